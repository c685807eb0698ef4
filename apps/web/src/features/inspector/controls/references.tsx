import type { ColumnPath, Entity, EntityColumn, Id } from '@entiform/core';
import { entityById } from '@entiform/editing';
import { ChevronLeft, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useCompiled } from '../../../state/compiler/compiler';
import { entitiesByName } from '../../../state/document/by-name';
import type { Control, ControlOptions, InputProps, Scope } from '../form';
import { Select, type Option } from './chosen';

// Controls that point at other elements, or at their columns.

type Candidates<Owner> = (scope: Scope, owner: Owner) => readonly { id: Id; name: string }[];

export function entitiesWhere(test: (entity: Entity, scope: Scope) => boolean): (scope: Scope) => Entity[] {
  return (scope) => entitiesByName(scope.diagram).filter((entity) => test(entity, scope));
}

export const tables = entitiesWhere(({ kind, partitionOf }) => kind === 'entity' && !partitionOf);
export const embeddables = entitiesWhere(
  ({ kind, id }, { entity }) => kind === 'embeddable' && id !== entity?.id,
);

interface ReferenceOptions<Owner> extends ControlOptions<string, Owner> {
  /** The label of having none. Without it, one is required. */
  none?: string;
}

export function reference<Owner>(
  label: string,
  candidates: Candidates<Owner>,
  options: NoInfer<ReferenceOptions<Owner>> = {},
): Control<Id, Owner> {
  const { none } = options;
  return {
    ...options,
    label,
    layout: 'row',
    shape: { kind: 'value', required: none === undefined },
    Input: (props) => {
      const { value, owner, scope } = props;
      const offered = candidates(scope, owner);
      // What an import or a teammate chose keeps its name, though it would not be offered.
      const current = offered.some((each) => each.id === value)
        ? []
        : (entityById(scope.diagram, value) ?? []);
      const choices = [current, offered].flat().map((each): Option => [each.id, each.name]);
      return <Select {...props} none={none} options={choices} />;
    },
  };
}

/** Each column by its name in the diagram. With `wholes`, a relation or an embedded value also stands for all its columns. */
function columnOptions(
  columns: EntityColumn[],
  wholes: boolean,
  chosen: readonly (ColumnPath | undefined)[],
): Option[] {
  const options = new Map<ColumnPath, string>();
  for (const { path, label } of columns) {
    const member = path.split('/', 1)[0] ?? path;
    const alone = columns.filter((other) => other.path.startsWith(`${member}/`)).length === 1;
    if (member !== path && (wholes || chosen.includes(member)))
      options.set(member, label.split('.', 1)[0] ?? label);
    if (!wholes || !alone || chosen.includes(path)) options.set(path, label);
  }
  return [...options];
}

export function useColumnOptions(
  entity: Id | undefined,
  wholes: boolean,
  chosen: readonly (ColumnPath | undefined)[],
): Option[] {
  const columns = useCompiled('columns', entity ?? '');
  return columns
    ? columnOptions(columns, wholes, chosen)
    : chosen.flatMap((path): Option[] => (path ? [[path, '…']] : []));
}

interface ColumnOptions {
  /** Whose columns: `near` unless stated. */
  of?: 'far';
  wholes?: boolean;
}

export function column<Owner>(
  label: string,
  options: NoInfer<ReferenceOptions<Owner> & ColumnOptions> = {},
): Control<ColumnPath, Owner> {
  const { none, of = 'near', wholes = false } = options;
  function ColumnSelect(props: InputProps<ColumnPath, Owner>): ReactNode {
    const choices = useColumnOptions(props.scope[of], wholes, [props.value]);
    return <Select {...props} none={none} options={choices} />;
  }
  return {
    ...options,
    label,
    layout: 'row',
    shape: { kind: 'value', required: none === undefined },
    Input: ColumnSelect,
  };
}

interface SeveralOptions<Value, Owner> extends ControlOptions<Value[], Owner> {
  required?: boolean;
}

interface ChipsProps extends Omit<InputProps<string[], unknown>, 'owner'> {
  options: readonly Option[];
  required?: boolean;
}

/** Several of the options, in an order. */
function Chips({ id, describedBy, value = [], options, required, scope, onChange }: ChipsProps): ReactNode {
  const change = (next: string[]): void => onChange(next.length > 0 || required ? next : undefined);
  const rest = options.filter(([option]) => !value.includes(option));
  return (
    <div className="chips">
      {value.map((chosen, at) => {
        const name = options.find(([option]) => option === chosen)?.[1] ?? '(missing)';
        return (
          <span key={at} className="chip">
            {at > 0 && !scope.readOnly && (
              <button
                type="button"
                aria-label={`Move ${name} earlier`}
                title="Move earlier"
                onClick={() => change(value.toSpliced(at, 1).toSpliced(at - 1, 0, chosen))}
              >
                <ChevronLeft />
              </button>
            )}
            <span className="truncate">{name}</span>
            {!scope.readOnly && (
              <button
                type="button"
                aria-label={`Remove ${name}`}
                title="Remove"
                onClick={() => change(value.toSpliced(at, 1))}
              >
                <X />
              </button>
            )}
          </span>
        );
      })}
      {!scope.readOnly && (
        <Select
          id={id}
          describedBy={describedBy}
          scope={scope}
          disabled={rest.length === 0}
          value={undefined}
          none="Add…"
          options={rest}
          onChange={(next) => next && change([...value, next])}
        />
      )}
    </div>
  );
}

function several<Value extends string, Owner>(
  label: string,
  options: SeveralOptions<Value, Owner>,
  useOptions: (props: InputProps<Value[], Owner>) => readonly Option[],
  all?: string[],
): Control<Value[], Owner> {
  function Several(props: InputProps<Value[], Owner>): ReactNode {
    return (
      <Chips
        {...props}
        options={useOptions(props)}
        required={options.required}
        onChange={(next) => props.onChange(next as Value[] | undefined)}
      />
    );
  }
  return {
    ...options,
    label,
    layout: 'row',
    shape: {
      kind: 'list',
      required: options.required,
      item: { kind: 'value', required: true, options: all },
    },
    Input: Several,
  };
}

export function columns<Owner>(
  label: string,
  options: NoInfer<SeveralOptions<ColumnPath, Owner> & ColumnOptions> = {},
): Control<ColumnPath[], Owner> {
  return several(label, options, function useColumns({ scope, value = [] }) {
    return useColumnOptions(scope[options.of ?? 'near'], true, value);
  });
}

export function references<Owner>(
  label: string,
  candidates: Candidates<Owner>,
  options: NoInfer<SeveralOptions<Id, Owner>> = {},
): Control<Id[], Owner> {
  return several(label, options, ({ scope, owner }) =>
    candidates(scope, owner).map(({ id, name }) => [id, name]),
  );
}

export function ordered<Value extends string, Owner>(
  label: string,
  labels: Record<NoInfer<Value>, string>,
  options: NoInfer<SeveralOptions<Value, Owner>>,
): Control<Value[], Owner> {
  return several(label, options, () => Object.entries(labels), Object.keys(labels));
}
