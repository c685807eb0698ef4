import { LiveInput } from '../../../parts/live-input';
import { resolve, type Control, type ControlOptions, type Dynamic, type Scope } from '../form';
import { SuggestInput } from './suggest-input';

// Controls that are typed in. An empty input removes the property, unless the model requires it.

interface TypedOptions<Value, Owner> extends ControlOptions<Value, Owner> {
  required?: boolean;
  /** What applies while it is empty, or an example. */
  placeholder?: Dynamic<string | undefined, Owner>;
  validate?: (text: string, owner: Owner, scope: Scope) => string | undefined;
  mono?: boolean;
  multiline?: boolean;
}

interface Notation<Value> {
  print: (value: Value) => string;
  parse: (text: string) => Value | undefined;
  fault?: (text: string) => string | undefined;
}

export function typed<Value, Owner>(
  label: string,
  { print, parse, fault }: Notation<Value>,
  options: NoInfer<TypedOptions<Value, Owner>>,
): Control<Value, Owner> {
  const { required, placeholder, validate, mono, multiline } = options;
  return {
    ...options,
    label,
    layout: multiline && mono ? 'wide' : 'row',
    shape: { kind: 'value', required },
    Input: ({ id, describedBy, value, owner, scope, onChange }) => (
      <LiveInput
        id={id}
        aria-describedby={describedBy}
        readOnly={scope.readOnly}
        mono={mono}
        multiline={multiline}
        placeholder={resolve(placeholder, owner, scope)}
        value={value === undefined ? '' : print(value)}
        validate={(entered) =>
          (entered === '' ? undefined : fault?.(entered)) ?? validate?.(entered, owner, scope)
        }
        onChange={(entered) => onChange(entered === '' && !required ? undefined : parse(entered))}
      />
    ),
  };
}

const AS_IT_IS: Notation<string> = { print: String, parse: String };

export function text<Owner>(
  label: string,
  options: NoInfer<TypedOptions<string, Owner>> = {},
): Control<string, Owner> {
  return typed(label, AS_IT_IS, options);
}

/** A name in the database, or a few words of SQL. */
export function code<Owner>(
  label: string,
  options: NoInfer<TypedOptions<string, Owner>> = {},
): Control<string, Owner> {
  return text(label, { mono: true, ...options });
}

export function sql<Owner>(
  label: string,
  options: NoInfer<TypedOptions<string, Owner>> = {},
): Control<string, Owner> {
  return code(label, { multiline: true, ...options });
}

export function description<Owner>(
  options: NoInfer<TypedOptions<string, Owner>> = {},
): Control<string, Owner> {
  return text('Description', { multiline: true, placeholder: 'Becomes a comment', ...options });
}

export function integer<Owner>(
  label: string,
  options: NoInfer<TypedOptions<number, Owner> & { min?: number }> = {},
): Control<number, Owner> {
  const { min = 0 } = options;
  const fault = (entered: string): string | undefined =>
    /^\s*-?\d{1,9}\s*$/.test(entered) && Number(entered) >= min
      ? undefined
      : `Enter a whole number, ${min} or more.`;
  return typed(label, { print: String, parse: Number, fault }, options);
}

export function decimal<Owner>(
  label: string,
  options: NoInfer<TypedOptions<number, Owner>> = {},
): Control<number, Owner> {
  const fault = (entered: string): string | undefined =>
    entered.trim() !== '' && Number.isFinite(Number(entered)) ? undefined : 'Enter a number.';
  return typed(label, { print: String, parse: Number, fault }, options);
}

/** A whole number kept as text, since it may be too large for JavaScript. */
export function bigInteger<Owner>(
  label: string,
  options: NoInfer<TypedOptions<string, Owner>> = {},
): Control<string, Owner> {
  const fault = (entered: string): string | undefined =>
    /^-?\d{1,19}$/.test(entered.trim()) ? undefined : 'Enter a whole number.';
  return typed(label, { print: String, parse: (entered) => entered.trim(), fault }, options);
}

export function commaSeparated(entered: string): string[] {
  return entered.split(',').flatMap((word) => word.trim() || []);
}

/** Free text, with the usual values on offer. */
export function suggested<Owner>(
  label: string,
  offers: (scope: Scope, owner: NoInfer<Owner>) => readonly string[],
  options: NoInfer<TypedOptions<string, Owner>> = {},
): Control<string, Owner> {
  const { required, placeholder } = options;
  return {
    ...options,
    label,
    layout: 'row',
    shape: { kind: 'value', required },
    Input: ({ id, describedBy, value, owner, scope, onChange }) => (
      <SuggestInput
        id={id}
        aria-describedby={describedBy}
        readOnly={scope.readOnly}
        placeholder={resolve(placeholder, owner, scope)}
        value={value ?? ''}
        suggest={(entered) =>
          offers(scope, owner).flatMap((offer) =>
            offer.startsWith(entered) ? { text: offer, detail: '' } : [],
          )
        }
        onCommit={(entered) => void onChange(entered === '' && !required ? undefined : entered)}
      />
    ),
  };
}
