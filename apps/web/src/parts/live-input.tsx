import {
  useId,
  useState,
  type ChangeEvent,
  type InputHTMLAttributes,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import { asGesture, endGesture } from '../state/document/document-store';
import { classNames } from '../ui/class-names';

interface LiveInputProps extends Pick<
  InputHTMLAttributes<HTMLElement>,
  'id' | 'aria-label' | 'aria-describedby' | 'placeholder' | 'readOnly' | 'inputMode'
> {
  value: string;
  mono?: boolean;
  multiline?: boolean;
  /** Why a text cannot be taken. Such a text stays in the input, and out of the diagram. */
  validate?: (text: string) => string | undefined;
  onChange: (text: string) => void;
}

interface Draft {
  text: string;
  fault?: string;
  /** What `value` became after this text. If it changes again, someone else did that, and the draft gives way. */
  over?: string;
}

/** Changes the diagram with each keystroke. All that is typed in one visit is one undo step. */
export function LiveInput({
  value,
  mono,
  multiline,
  validate,
  onChange,
  ...rest
}: LiveInputProps): ReactNode {
  const gesture = useId();
  const [draft, setDraft] = useState<Draft>();
  if (draft && draft.over !== value)
    setDraft(draft.over === undefined ? { ...draft, over: value } : undefined);

  const Tag = multiline ? 'textarea' : 'input';
  return (
    <>
      <Tag
        {...rest}
        className={classNames('input', mono && 'mono')}
        autoComplete="off"
        spellCheck={multiline && !mono}
        data-live={draft?.fault === undefined}
        aria-invalid={draft?.fault !== undefined}
        value={draft?.text ?? value}
        onChange={({ target: { value: text } }: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) => {
          const fault = validate?.(text);
          setDraft({ text, fault });
          if (!fault) asGesture(gesture, () => onChange(text));
        }}
        onKeyDown={({ key, currentTarget }: KeyboardEvent<HTMLElement>) => {
          if (key === 'Escape' || (key === 'Enter' && !multiline && !draft?.fault)) currentTarget.blur();
        }}
        onBlur={() => {
          setDraft(undefined);
          endGesture();
        }}
      />
      {draft?.fault && (
        <span className="fault" role="alert">
          {draft.fault}
        </span>
      )}
    </>
  );
}
