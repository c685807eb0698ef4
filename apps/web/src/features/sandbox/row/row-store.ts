import type { RowRequest, RowResult } from '@entiform/api';
import { quoteQualified, type Table } from '@entiform/core';
import { create } from 'zustand';
import { api } from '../../../state/access/api';
import { markRefusal } from '../../../state/compiler/problems-store';
import { currentDiagram, useDocument } from '../../../state/document/document-store';
import { toast } from '../../../ui/toast';
import { messageOf } from '../../../ui/wording';
import { createTask, onDiagramChange } from '../task';

interface RowForm {
  /** Its qualified name. */
  table?: string;
  action: RowRequest['action'];
  /** By column. An empty text leaves the column out. */
  values: ReadonlyMap<string, string | null>;
  keep: boolean;
}

export const useRowForm = create<RowForm>(() => ({ action: 'insert', values: new Map(), keep: false }));
onDiagramChange(() => useRowForm.setState(useRowForm.getInitialState(), true));

export const useRowTask = createTask<{ request: RowRequest; answer: RowResult }>();

export function setValue(column: string, value: string | null): void {
  useRowForm.setState(({ values }) => ({ values: new Map(values).set(column, value) }));
}

export async function tryRow({ schema, name, columns }: Table): Promise<void> {
  const { action, values, keep } = useRowForm.getState();
  const given = columns.flatMap(({ name: column, generation }) => {
    const value = values.get(column);
    return value === undefined || value === '' || (action === 'insert' && generation?.kind === 'computed')
      ? []
      : { column, value };
  });
  const request = { action, keep, table: { schema, name }, values: given };
  markRefusal(undefined);
  const result = await useRowTask.run('Trying', async (call) => ({
    request,
    answer: await api('tryRow', { ...call, body: { ...request, diagram: currentDiagram() } }),
  }));
  if (result?.answer.outcome === 'refused')
    markRefusal({ element: result.answer.element, message: result.answer.error.message });
}

/** For an insert, takes what the database would not number itself; for a delete, the key. */
export async function copyExistingRow(table: Table): Promise<void> {
  const body = {
    sql: `SELECT * FROM (SELECT * FROM ${quoteQualified(table)} LIMIT 1000) AS some_rows ORDER BY random() LIMIT 1`,
  };
  try {
    const answer = await api('query', { key: useDocument.getState().access, body });
    if (answer.outcome === 'failed') return toast(answer.error.message);
    const [row] = answer.rows;
    if (!row) return toast(`${table.name} has no rows. Fill the sandbox first.`);
    const wanted =
      useRowForm.getState().action === 'insert'
        ? table.columns.filter(({ generation }) => !generation).map(({ name }) => name)
        : (table.primaryKey?.columns ?? answer.columns);
    useRowForm.setState({
      values: new Map(wanted.map((column) => [column, row[answer.columns.indexOf(column)] ?? null])),
    });
  } catch (error) {
    toast(messageOf(error));
  }
}
