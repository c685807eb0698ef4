import type { ReactNode } from 'react';
import { resolve, type Control, type ControlOptions, type Dynamic, type InputProps } from '../form';

// Controls that are ticked or picked from.

export type Option = readonly [value: string, label: string];

interface SelectProps extends Omit<InputProps<string, unknown>, 'label' | 'owner'> {
  options: readonly Option[];
  /** The label of having no value. Without it, one must be chosen. */
  none?: string;
  disabled?: boolean;
}

export function Select({
  id,
  describedBy,
  value = '',
  options,
  none,
  scope,
  disabled = scope.readOnly,
  onChange,
}: SelectProps): ReactNode {
  const known = options.some(([option]) => option === value) || (value === '' && none !== undefined);
  return (
    <select
      id={id}
      className="input"
      aria-describedby={describedBy}
      disabled={disabled}
      value={value}
      onChange={({ target }) => onChange(target.value || undefined)}
    >
      {!known && (
        <option value={value} disabled>
          {value === '' ? 'Choose…' : '(missing)'}
        </option>
      )}
      {none !== undefined && <option value="">{none}</option>}
      {options.map(([option, text]) => (
        <option key={option} value={option}>
          {text}
        </option>
      ))}
    </select>
  );
}

interface ChoiceOptions<Value, Owner> extends ControlOptions<Value, Owner> {
  none?: Dynamic<string | undefined, Owner>;
  /** The value that applies when there is none, and is shown as chosen. */
  implied?: Value;
}

export function choice<Value extends string, Owner>(
  label: string,
  labels: Record<NoInfer<Value>, string>,
  options: NoInfer<ChoiceOptions<Value, Owner>> = {},
): Control<Value, Owner> {
  const { none, implied } = options;
  return {
    ...options,
    label,
    layout: 'row',
    shape: {
      kind: 'value',
      required: none === undefined && implied === undefined,
      options: Object.keys(labels),
    },
    Input: ({ value, owner, onChange, ...rest }) => (
      <Select
        {...rest}
        value={value ?? implied}
        options={Object.entries(labels)}
        none={resolve(none, owner, rest.scope)}
        onChange={(next) => onChange(next === implied ? undefined : (next as Value | undefined))}
      />
    ),
  };
}

interface CheckboxProps {
  label: string;
  checked: boolean;
  disabled: boolean;
  describedBy?: string;
  onChange: (checked: boolean) => void;
}

export function Checkbox({ label, describedBy, onChange, ...state }: CheckboxProps): ReactNode {
  return (
    <label className="check">
      <input
        type="checkbox"
        {...state}
        aria-describedby={describedBy}
        onChange={({ target }) => onChange(target.checked)}
      />
      {label}
    </label>
  );
}

export function flag<Owner>(
  label: string,
  options: NoInfer<ControlOptions<boolean, Owner> & { implied?: boolean }> = {},
): Control<boolean, Owner> {
  const { implied = false } = options;
  return {
    ...options,
    label,
    layout: 'flag',
    shape: { kind: 'value' },
    Input: ({ describedBy, value, scope, onChange }) => (
      <Checkbox
        label={label}
        describedBy={describedBy}
        checked={value ?? implied}
        disabled={scope.readOnly}
        onChange={(next) => onChange(next === implied ? undefined : next)}
      />
    ),
  };
}

/** A checkbox for each of a few values. */
export function flags<Value extends string, Owner>(
  label: string,
  labels: Record<NoInfer<Value>, string>,
  options: NoInfer<ControlOptions<Value[], Owner>> = {},
): Control<Value[], Owner> {
  const all = Object.keys(labels) as Value[];
  return {
    ...options,
    label,
    layout: 'wide',
    shape: { kind: 'list', item: { kind: 'value', required: true, options: all } },
    Input: ({ value = [], scope, onChange }) => (
      <div className="checks" role="group" aria-label={label}>
        {all.map((one) => (
          <Checkbox
            key={one}
            label={labels[one]}
            checked={value.includes(one)}
            disabled={scope.readOnly}
            onChange={(checked) => {
              const next = all.filter((other) => (other === one ? checked : value.includes(other)));
              onChange(next.length > 0 ? next : undefined);
            }}
          />
        ))}
      </div>
    ),
  };
}

/** Yes, no, or not stated. */
export function yesNo<Owner>(label: string, none: string): Control<boolean, Owner> {
  const options = Object.entries({ true: 'Yes', false: 'No' });
  return {
    label,
    layout: 'row',
    shape: { kind: 'value' },
    Input: ({ id, value, scope, onChange }) => (
      <Select
        id={id}
        scope={scope}
        value={value?.toString()}
        options={options}
        none={none}
        onChange={(next) => onChange(next ? next === 'true' : undefined)}
      />
    ),
  };
}
