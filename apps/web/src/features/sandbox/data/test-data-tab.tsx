import type { FilledTable } from '@entiform/api';
import { locate, type Diagram, type Entity, type Id, type Member, type Schema } from '@entiform/core';
import { useMemo, type ReactNode } from 'react';
import { goTo } from '../../../state/canvas/viewport';
import { useDocument } from '../../../state/document/document-store';
import { useView } from '../../../state/view/view-store';
import { classNames } from '../../../ui/class-names';
import { EmptyState, Notice } from '../../../ui/states';
import { VirtualList } from '../../../ui/virtual-list';
import { counted } from '../../../ui/wording';
import { duration, figure } from '../figures';
import { setTestData, useBuild, useSandbox, withOwnTestData, type TestData } from '../sandbox-store';
import { ShowOnCanvas } from '../sql-failure';
import { FieldSettings } from './field-settings';
import { NumberInput } from './number-input';

/** Something that has a number of rows: an entity, or a member with a table of its own. */
interface Counted {
  id: Id;
  name: string;
  entity: Entity;
  testData?: TestData;
}

const REMARKS_SHOWN = 20;

function countedElements({ entities }: Diagram, { tables }: Schema): Counted[] {
  const withTable = new Set(tables.map(({ origin }) => origin));
  const ownTable = (entity: Entity, member: Member): Counted[] =>
    withTable.has(member.id) && (member.kind === 'relation' || member.kind === 'collection')
      ? [{ id: member.id, name: `${entity.name}.${member.name}`, entity, testData: member.testData }]
      : [];
  return entities
    .toSorted((a, b) => a.name.localeCompare(b.name))
    .flatMap((entity) => [
      ...(entity.kind === 'entity' && !entity.abstract && !entity.partitionOf ? [{ ...entity, entity }] : []),
      ...entity.members.flatMap((member) => ownTable(entity, member)),
    ]);
}

export function TestDataTab({ schema }: { schema: Schema }): ReactNode {
  const { rows, seed, ownTestData } = useSandbox();
  const model = useDocument((state) => state.model);
  const diagram = useMemo(() => withOwnTestData(model, ownTestData), [model, ownTestData]);
  const elements = useMemo(() => countedElements(diagram, schema), [diagram, schema]);
  const selected = useView(({ selection }) => selection[0] ?? '');
  const result = useBuild((state) => (state.result?.outcome === 'applied' ? state.result : undefined));
  const filled = new Map(result?.tables?.map((table) => [table.element, table]));
  const subject = selected || (result?.tables?.find(({ remark }) => remark?.problem)?.element ?? '');
  const owner = locate(diagram, subject)?.parent ?? subject;
  const entity = diagram.entities.find(({ id }) => id === owner) ?? elements[0]?.entity;
  if (!entity) return <EmptyState title="Nothing to fill">Add an entity to the diagram first.</EmptyState>;

  return (
    <div className="sandbox-split narrow-input">
      <div className="sandbox-input">
        <div className="sandbox-tools">
          Rows{' '}
          <NumberInput
            label="Rows for each entity"
            value={rows}
            onChange={(next = 0) => useSandbox.setState({ rows: next })}
          />
          Seed{' '}
          <NumberInput
            label="Seed"
            value={seed}
            onChange={(next = 0) => useSandbox.setState({ seed: next })}
          />
        </div>
        <VirtualList label="Rows by entity" className="grow" items={elements} rowHeight={30}>
          {({ id, name, entity: holder, testData }) => (
            <div className={classNames('sandbox-count', id === entity.id && 'current')}>
              <button type="button" className="grow truncate" onClick={() => goTo(id)}>
                {name}
              </button>
              <FilledCount table={filled.get(id)} />
              <NumberInput
                label={`Rows of ${name}`}
                value={testData?.rows}
                placeholder={id === holder.id ? figure(rows) : 'auto'}
                onChange={(next) => setTestData(id, { ...testData, rows: next })}
              />
            </div>
          )}
        </VirtualList>
      </div>
      <section className="sandbox-output" aria-label="Generators">
        <div className="sandbox-scroll padded stack">
          {result?.tables && <Remarks tables={result.tables} milliseconds={result.milliseconds} />}
          <FieldSettings key={entity.id} entity={entity} />
        </div>
      </section>
    </div>
  );
}

function FilledCount({ table }: { table: FilledTable | undefined }): ReactNode {
  return (
    table && <span className={table.remark?.problem ? 'tone-error' : 'muted'}>{figure(table.rows)} made</span>
  );
}

function Remarks({ tables, milliseconds }: { tables: FilledTable[]; milliseconds: number }): ReactNode {
  const short = tables.flatMap(({ remark, ...table }) => (remark ? { ...table, ...remark } : []));
  return (
    <>
      <p className="muted" role="status">
        Made{' '}
        {counted(
          tables.reduce((sum, { rows }) => sum + rows, 0),
          'row',
        )}{' '}
        in {counted(tables.length, 'table')}, in {duration(milliseconds)}.
        {short.length > REMARKS_SHOWN && ` ${short.length} tables fell short; these are the first.`}
      </p>
      {short.slice(0, REMARKS_SHOWN).map(({ table, rows, wanted, message, element, problem }) => (
        <Notice key={table} tone={problem ? 'error' : 'info'}>
          <div className="row">
            <p className="grow">
              <strong>
                {table}: {figure(rows)} of {counted(wanted, 'row')}.
              </strong>{' '}
              {message}
            </p>
            <ShowOnCanvas element={element} />
          </div>
        </Notice>
      ))}
    </>
  );
}
