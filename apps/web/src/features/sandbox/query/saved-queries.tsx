import { locate, quoteQualified, type Schema, type Table } from '@entiform/core';
import { starterQueries } from '@entiform/lab';
import { ChevronDown, Plus, Table2, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { commit, currentDiagram, useDocument } from '../../../state/document/document-store';
import { useView } from '../../../state/view/view-store';
import { Button, IconButton } from '../../../ui/button';
import { Menu, type MenuEntry } from '../../../ui/menu';
import { changeDraft, openQuery, saveDraft, usedParameters, useDraft } from './query-store';

const TABLES_OFFERED = 40;

/** Those selected on the canvas come first, so that any table of a large diagram can be reached. */
function offeredTables({ tables }: Schema): Table[] {
  const selected = new Set(
    useView.getState().selection.flatMap((id) => [id, locate(currentDiagram(), id)?.parent]),
  );
  return tables
    .filter(({ partitionOf, role }) => !partitionOf && role !== 'generator')
    .sort(
      (a, b) =>
        Number(selected.has(b.origin)) - Number(selected.has(a.origin)) || a.name.localeCompare(b.name),
    );
}

function menuEntries(schema: Schema, open: string | undefined): MenuEntry[] {
  const { queries } = currentDiagram();
  const tables = offeredTables(schema);
  const heading = (label: string, shown: boolean): MenuEntry[] => (shown ? [{ kind: 'heading', label }] : []);
  return [
    { kind: 'item', label: 'New query', icon: Plus, run: () => openQuery({}) },
    ...heading('Saved with the diagram', queries.length > 0),
    ...queries.map((query): MenuEntry => ({
      kind: 'item',
      label: query.name,
      checked: query.id === open,
      run: () => openQuery(query),
    })),
    ...heading('Starters', tables.length > 0),
    ...tables.slice(0, TABLES_OFFERED).map((table): MenuEntry => ({
      kind: 'submenu',
      label: quoteQualified(table),
      icon: Table2,
      entries: starterQueries(table).map((starter) => ({
        kind: 'item',
        label: starter.name,
        run: () => openQuery(starter),
      })),
    })),
    ...heading('For another table, select it on the canvas', tables.length > TABLES_OFFERED),
  ];
}

export function SavedQueries({ schema }: { schema: Schema }): ReactNode {
  const draft = useDraft();
  const readOnly = useDocument((state) => state.readOnly);
  const saved = useDocument(({ diagram }) => diagram.queries.find(({ id }) => id === draft.id));
  const unchanged =
    saved?.name === draft.name &&
    saved.sql === draft.sql &&
    JSON.stringify(usedParameters(saved)) === JSON.stringify(usedParameters(draft));
  return (
    <div className="sandbox-tools">
      <Menu align="start" entries={() => menuEntries(schema, saved?.id)}>
        <Button small>
          Queries <ChevronDown />
        </Button>
      </Menu>
      <input
        className="input"
        aria-label="Query name"
        placeholder="Unnamed query"
        readOnly={readOnly}
        value={draft.name}
        onChange={({ target }) => changeDraft({ name: target.value })}
      />
      {!readOnly && (
        <Button small disabled={unchanged || draft.sql.trim() === ''} onClick={saveDraft}>
          {unchanged ? 'Saved' : 'Save'}
        </Button>
      )}
      {!readOnly && saved && (
        <IconButton
          small
          icon={Trash2}
          label="Delete the saved query"
          onClick={() => commit({ op: 'remove', id: saved.id })}
        />
      )}
    </div>
  );
}
