import { asGesture, endGesture } from '../../../state/document/document-store';
import type { AnyForm, Control, ControlOptions, Form, Scope } from '../form';
import { Select } from './chosen';
import { Nested } from './nested';

export type Variants<Value extends { kind: string }> = {
  [Kind in Value['kind']]: {
    label: string;
    help?: string;
    /** It may add to the diagram what it needs. */
    create: (scope: Scope, before: Value | undefined) => Extract<Value, { kind: Kind }>;
    form: Form<Extract<Value, { kind: Kind }>>;
  };
};

/** One of several kinds of object, each with its own form. */
export function variant<Value extends { kind: string }, Owner>(
  label: string,
  variants: Variants<NoInfer<Value>>,
  options: NoInfer<ControlOptions<Value, Owner> & { none: string }>,
): Control<Value, Owner> {
  const kinds = variants as unknown as Record<
    string,
    {
      label: string;
      help?: string;
      create: (scope: Scope, before: Value | undefined) => Value;
      form: AnyForm;
    }
  >;
  const entries = Object.entries(kinds);
  return {
    ...options,
    label,
    layout: 'block',
    shape: { kind: 'variants', forms: Object.fromEntries(entries.map(([kind, { form }]) => [kind, form])) },
    Input: ({ id, value, scope, onChange }) => {
      const chosen = value && kinds[value.kind];
      const choose = (kind: string | undefined): void => {
        asGesture(id, () => onChange(kind === undefined ? undefined : kinds[kind]?.create(scope, value)));
        endGesture();
      };
      return (
        <>
          <div className="labelled">
            <label className="label" htmlFor={id}>
              {label}
            </label>
            <Select
              id={id}
              scope={scope}
              value={value?.kind}
              none={options.none}
              options={entries.map(([kind, each]) => [kind, each.label])}
              onChange={choose}
            />
            {chosen?.help && <p className="help">{chosen.help}</p>}
          </div>
          {chosen && (
            <Nested
              className="form indented"
              label={label}
              form={chosen.form}
              value={value}
              scope={scope}
              onChange={onChange}
            />
          )}
        </>
      );
    },
  };
}
