import { use, type ReactNode } from 'react';
import {
  erased,
  type AnyForm,
  type Control,
  type ControlOptions,
  type Form,
  type InputProps,
  type Plain,
  type Scope,
} from '../form';
import { FormView } from '../form-view';
import { SectionPath } from '../section';
import { Checkbox } from './chosen';

// Controls for objects within an element.

export function patched<Value>(value: Value | undefined, patch: Plain): Value {
  return Object.fromEntries(
    Object.entries({ ...value, ...patch }).filter(([, item]) => item !== undefined),
  ) as Value;
}

interface NestedProps<Value> extends Pick<InputProps<Value, unknown>, 'label' | 'value' | 'scope'> {
  form: AnyForm;
  className?: string;
  onChange: (value: Value) => void;
  children?: ReactNode;
}

export function Nested<Value>({
  label,
  form,
  value,
  scope,
  className = 'form',
  onChange,
  children,
}: NestedProps<Value>): ReactNode {
  const path = use(SectionPath);
  return (
    <div className={className} role="group" aria-label={label}>
      {children}
      <SectionPath value={`${path}/${label}`}>
        <FormView
          form={form}
          value={value ?? {}}
          scope={scope}
          onPatch={(patch) => onChange(patched(value, patch))}
        />
      </SectionPath>
    </div>
  );
}

/** An object that is there while anything in it is set. */
export function group<Value extends object, Owner>(
  label: string,
  form: Form<NoInfer<Value>>,
  options: NoInfer<ControlOptions<Value, Owner>> = {},
): Control<Value, Owner> {
  return {
    ...options,
    label,
    layout: 'block',
    shape: { kind: 'object', form: erased(form) },
    Input: ({ value, scope, onChange }) => (
      <Nested
        label={label}
        form={erased(form)}
        value={value}
        scope={scope}
        onChange={(next) => onChange(Object.keys(next).length > 0 ? next : undefined)}
      />
    ),
  };
}

/** A checkbox that makes the value, with its control under it. Emptying that control leaves the checkbox ticked. */
export function toggled<Value, Owner>(
  label: string,
  create: (owner: Owner, scope: Scope) => NoInfer<Value>,
  inner: Control<Value, Owner>,
  options: NoInfer<ControlOptions<Value, Owner>> = {},
): Control<Value, Owner> {
  const { shape } = inner;
  const form = { value: inner } as unknown as AnyForm;
  return {
    ...options,
    label,
    layout: 'block',
    shape,
    Input: ({ value, owner, scope, onChange }) => {
      return (
        <>
          <Checkbox
            label={label}
            checked={value !== undefined}
            disabled={scope.readOnly}
            onChange={(checked) => onChange(checked ? create(owner, scope) : undefined)}
          />
          {value !== undefined && (
            <div className="form indented">
              <FormView
                form={form}
                value={{ ...owner, value }}
                scope={scope}
                onPatch={(patch) => onChange((patch.value ?? (shape.kind === 'list' ? [] : {})) as Value)}
              />
            </div>
          )}
        </>
      );
    },
  };
}
