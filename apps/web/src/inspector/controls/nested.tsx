import type { ColumnPath } from '@entiform/core';
import { ArrowUp, Plus, X } from 'lucide-react';
import { use, type ReactNode } from 'react';
import { asGesture, endGesture } from '../../document/document-store';
import { Button, IconButton } from '../../ui/button';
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
import { Checkbox, Select } from './chosen';
import { useColumnOptions } from './references';

// Controls for objects and lists within an element.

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

interface ListOptions<Item, Owner> extends ControlOptions<Item[], Owner> {
  required?: boolean;
  /** What one is called: `key`. */
  noun: string;
  /** `column` is one that the items do not name yet, for those that need one. Nothing is added if none can be made. */
  create: (column: ColumnPath | undefined, scope: Scope) => NoInfer<Item> | undefined;
  /** Whether `column` may stand for all the columns of a member. */
  wholes?: boolean;
}

export function list<Item extends object, Owner>(
  label: string,
  form: Form<NoInfer<Item>>,
  options: NoInfer<ListOptions<Item, Owner>>,
): Control<Item[], Owner> {
  const { required, noun, create, wholes = false } = options;
  function List({ value = [], scope, onChange }: InputProps<Item[], Owner>): ReactNode {
    const change = (next: Item[]): void => onChange(next.length > 0 || required ? next : undefined);
    const paths = useColumnOptions(scope.near, wholes, []).map(([path]) => path);
    const used = value.flatMap((item): unknown[] => Object.values(item));
    const fresh = create(paths.find((path) => !used.includes(path)) ?? paths[0], scope);
    return (
      <div className="form" role="group" aria-label={label}>
        <div className="list-title">
          <h3 className="form-title">{label}</h3>
          {!scope.readOnly && (
            <Button
              small
              variant="quiet"
              icon={Plus}
              aria-label={`Add ${noun}`}
              disabled={!fresh}
              onClick={() => fresh && change([...value, fresh])}
            >
              Add
            </Button>
          )}
        </div>
        {value.map((item, at) => {
          const name = `${noun} ${at + 1}`;
          return (
            <Nested
              key={at}
              className="form card"
              label={name}
              form={erased(form)}
              value={item}
              scope={scope}
              onChange={(next) => change(value.with(at, next))}
            >
              <div className="card-title">
                <span className="grow">{name}</span>
                {!scope.readOnly && at > 0 && (
                  <IconButton
                    small
                    icon={ArrowUp}
                    label={`Move ${name} up`}
                    onClick={() => change(value.toSpliced(at, 1).toSpliced(at - 1, 0, item))}
                  />
                )}
                {!scope.readOnly && (
                  <IconButton
                    small
                    icon={X}
                    label={`Remove ${name}`}
                    onClick={() => change(value.toSpliced(at, 1))}
                  />
                )}
              </div>
            </Nested>
          );
        })}
      </div>
    );
  }
  return {
    ...options,
    label,
    layout: 'block',
    shape: { kind: 'list', required, item: { kind: 'object', form: erased(form) } },
    Input: List,
  };
}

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
              disabled={scope.readOnly}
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
