import type { ColumnPath } from '@entiform/core';
import { ArrowUp, Plus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, IconButton } from '../../../ui/button';
import { erased, type Control, type ControlOptions, type Form, type InputProps, type Scope } from '../form';
import { Nested } from './nested';
import { useColumnOptions } from './references';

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
