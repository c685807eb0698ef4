import {
  columnDefaultSql,
  quoteQualified,
  sameName,
  typeSql,
  type Column,
  type Schema,
} from '@entiform/core';
import { Dices } from 'lucide-react';
import { useId, type ReactNode } from 'react';
import { Button } from '../../../ui/button';
import { Segmented } from '../../../ui/segmented';
import { EmptyState } from '../../../ui/states';
import { RowOutcome } from './row-outcome';
import { copyExistingRow, setValue, tryRow, useRowForm } from './row-store';

const ACTIONS = { insert: 'Insert', delete: 'Delete' };

export function RowTab({ schema }: { schema: Schema }): ReactNode {
  const form = useRowForm();
  const table = schema.tables.find((each) => quoteQualified(each) === form.table) ?? schema.tables[0];
  if (!table)
    return <EmptyState title="No tables yet">Add an entity to the diagram, and apply it.</EmptyState>;
  const inserting = form.action === 'insert';
  return (
    <div className="sandbox-split">
      <form
        className="sandbox-input"
        aria-label="Row"
        onSubmit={(event) => {
          event.preventDefault();
          void tryRow(table);
        }}
      >
        <div className="sandbox-tools">
          <Segmented
            label="Change"
            value={form.action}
            options={ACTIONS}
            onChange={(action) => useRowForm.setState({ action, values: new Map() })}
          />
          <select
            className="input"
            aria-label="Table"
            value={quoteQualified(table)}
            onChange={({ target }) => useRowForm.setState({ table: target.value, values: new Map() })}
          >
            {schema.tables
              .map(quoteQualified)
              .sort()
              .map((name) => (
                <option key={name}>{name}</option>
              ))}
          </select>
        </div>
        <div className="sandbox-scroll padded sandbox-row-form">
          {table.columns
            .filter(({ generation }) => !inserting || generation?.kind !== 'computed')
            .map((column) => (
              <ValueInput
                key={column.name}
                column={column}
                schema={schema}
                value={form.values.get(column.name)}
                inserting={inserting}
              />
            ))}
        </div>
        <div className="sandbox-tools">
          <Button small variant="primary" type="submit">
            Try it
          </Button>
          <Button small icon={Dices} onClick={() => void copyExistingRow(table)}>
            Take a row
          </Button>
          <label className="check">
            <input
              type="checkbox"
              checked={form.keep}
              onChange={({ target }) => useRowForm.setState({ keep: target.checked })}
            />
            Keep the change
          </label>
        </div>
      </form>
      <section className="sandbox-output" aria-label="Outcome">
        <RowOutcome />
      </section>
    </div>
  );
}

interface ValueInputProps {
  column: Column;
  schema: Schema;
  value: string | null | undefined;
  inserting: boolean;
}

function ValueInput({ column, schema, value = '', inserting }: ValueInputProps): ReactNode {
  const id = useId();
  const { name, type, generation } = column;
  const labels = type.kind === 'enum' ? schema.enums.find((each) => sameName(each, type))?.values : undefined;
  const ifEmpty = !inserting
    ? 'any'
    : generation
      ? 'generated'
      : (columnDefaultSql(column) ?? (column.nullable ? 'optional' : 'required'));
  return (
    <>
      <label htmlFor={id} className="truncate">
        {name}
      </label>
      <input
        id={id}
        className="input mono"
        list={labels && `${id}-labels`}
        autoComplete="off"
        disabled={value === null}
        placeholder={value === null ? 'NULL' : `${typeSql(type)}, ${ifEmpty}`}
        value={value ?? ''}
        onChange={({ target }) => setValue(name, target.value)}
      />
      <Button
        small
        variant="quiet"
        aria-label={`Set ${name} to NULL`}
        aria-pressed={value === null}
        onClick={() => setValue(name, value === null ? '' : null)}
      >
        NULL
      </Button>
      {labels && (
        <datalist id={`${id}-labels`}>
          {labels.map(({ label }) => (
            <option key={label} value={label} />
          ))}
        </datalist>
      )}
    </>
  );
}
