import type { Id } from '@entiform/core';
import { MAX_COMMENT_LENGTH, type Author } from '@entiform/sync';
import type { ReactNode, Ref } from 'react';
import { useComments } from '../../state/session/comments-store';
import { useIdentity } from '../../state/session/identity';
import { Button } from '../../ui/button';

interface ComposerProps {
  /** The thread or element that its draft is kept under. */
  about: Id;
  verb: 'Comment' | 'Reply';
  ref?: Ref<HTMLTextAreaElement>;
  onSend: (author: Author, text: string) => void;
}

export function Composer({ about, verb, ref, onSend }: ComposerProps): ReactNode {
  const draft = useComments(({ drafts }) => (Object.hasOwn(drafts, about) ? drafts[about] : undefined) ?? '');
  const setDraft = (text: string): void =>
    useComments.setState(({ drafts }) => ({ drafts: { ...drafts, [about]: text } }));
  const text = draft.trim();
  const excess = text.length - MAX_COMMENT_LENGTH;
  const send = (): void => {
    if (text === '' || excess > 0) return;
    onSend(useIdentity.getState(), text);
    setDraft('');
  };
  return (
    <>
      <div className="composer">
        <textarea
          ref={ref}
          className="input"
          aria-label={verb}
          aria-invalid={excess > 0}
          placeholder={`${verb}…`}
          value={draft}
          onChange={({ target }) => setDraft(target.value)}
          onKeyDown={(event) => {
            if (event.key !== 'Enter' || event.shiftKey || event.nativeEvent.isComposing) return;
            event.preventDefault();
            send();
          }}
        />
        {text !== '' && (
          <Button
            variant="primary"
            title="Enter sends; Shift-Enter starts a line"
            disabled={excess > 0}
            onClick={send}
          >
            Send
          </Button>
        )}
      </div>
      {excess > 0 && (
        <p className="fault" role="alert">
          A comment holds {MAX_COMMENT_LENGTH.toLocaleString('en')} characters; this has{' '}
          {excess.toLocaleString('en')} more.
        </p>
      )}
    </>
  );
}
