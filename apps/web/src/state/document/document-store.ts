import { applyEdits, emptyDiagram, type Diagram, type Edit, type Element, type Id } from '@entiform/core';
import { followRenames } from '@entiform/editing';
import type { SharedDiagram } from '@entiform/sync';
import type { SaveStatus } from '@entiform/sync/client';
import { create } from 'zustand';
import { toast } from '../../ui/toast';
import { messageOf } from '../../ui/wording';
import type { Access } from '../access/library';
import { SqlFollower } from './sql-follower';

interface DocumentState {
  access: Access;
  status: SharedDiagram['state'];
  connection: SaveStatus;
  /** Whether this browser has a copy with every edit. */
  keptLocally: boolean;
  /** Why the server refused an edit, if it has. */
  refusal?: string;
  /** The limit of the server's that keeps the diagram from opening or saving, while one does. */
  obstacle?: string;
  /** Set for the diagram of an open project. It rises when the project's status may have changed. */
  projectNews?: number;
  /** What the editor shows: `latest`, unless an earlier version is being previewed. */
  diagram: Diagram;
  latest: Diagram;
  /** The diagram as it was when something that compiles last changed. Moving a box leaves this alone. */
  model: Diagram;
  readOnly: boolean;
  canUndo: boolean;
  canRedo: boolean;
}

export const MODEL_KEYS = [
  'name',
  'settings',
  'namespaces',
  'enums',
  'sequences',
  'entities',
  'rawStatements',
] as const;

const blank = emptyDiagram('');

export const useDocument = create<DocumentState>(() => ({
  access: { id: '', token: '', role: 'view' },
  status: 'empty',
  connection: 'connecting',
  keptLocally: false,
  diagram: blank,
  latest: blank,
  model: blank,
  readOnly: true,
  canUndo: false,
  canRedo: false,
}));

let shared: SharedDiagram | undefined;
let previewed: Diagram | undefined;
let currentGesture: string | undefined;

const follower = new SqlFollower({
  current: () => useDocument.getState().latest,
  amend: (diagram) => shared?.write(diagram, { amends: true }),
  onError: (error) => toast(`Views and raw statements may still use an old name. ${messageOf(error)}`),
});

function publish(): void {
  if (!shared) return;
  const { diagram: latest, state, canUndo, canRedo } = shared;
  const diagram = previewed ?? latest;
  useDocument.setState(({ access, model }) => ({
    diagram,
    latest,
    model: MODEL_KEYS.every((key) => model[key] === diagram[key]) ? model : diagram,
    status: state,
    readOnly: access.role === 'view' || state !== 'ready' || previewed !== undefined,
    canUndo,
    canRedo,
  }));
}

/** Shows another diagram, read-only, until this is called with none. */
export function showInstead(diagram: Diagram | undefined): void {
  previewed = diagram;
  publish();
}

/** Makes `next` the open diagram. Returns the way to close it. */
export function attachDocument(next: SharedDiagram, access: Access): () => void {
  shared = next;
  useDocument.setState({ ...useDocument.getInitialState(), access }, true);
  const stop = next.subscribe(publish);
  return () => {
    stop();
    follower.stop();
    shared = previewed = undefined;
    useDocument.setState(useDocument.getInitialState());
  };
}

/** Whether an edit would have to wait for the server or its database to come back. */
export function editsMustWait({ access, status, connection }: DocumentState): boolean {
  return (
    access.role !== 'view' && status === 'ready' && (connection === 'offline' || connection === 'delayed')
  );
}

export function currentDiagram(): Diagram {
  return useDocument.getState().diagram;
}

interface EditOptions {
  /** False for a change that the user did not make. */
  undoable?: boolean;
  /** The change brings its own SQL, or its entities' own, so that is not rewritten for renamed columns. */
  verbatim?: boolean | 'entities';
}

/** The one way to change the diagram. Each call is an undo step, unless it is made {@link asGesture}. */
export function edit(change: (diagram: Diagram) => Diagram, { undoable, verbatim }: EditOptions = {}): void {
  const { diagram, readOnly } = useDocument.getState();
  if (!shared || readOnly) return;
  try {
    const next = change(diagram);
    if (next === diagram) return;
    const mayRename = !verbatim && (next.entities !== diagram.entities || next.settings !== diagram.settings);
    shared.write(mayRename ? followRenames(diagram, next) : next, { gesture: currentGesture, undoable });
    if (verbatim !== true) follower.edited(diagram, next, currentGesture);
  } catch (error) {
    toast(`That change was not made. ${messageOf(error)}`);
  }
}

export function commit(...edits: Edit[]): void {
  edit((diagram) => applyEdits(diagram, edits));
}

/** A key set to `undefined` is removed. */
export function update<Item extends Element>(id: Id, patch: Partial<Item>): void {
  commit({ op: 'update', id, patch } as Edit);
}

/** Edits made in a row under one name, such as the keystrokes in one input, undo together. */
export function asGesture(name: string, run: () => void): void {
  currentGesture = name;
  try {
    run();
  } finally {
    currentGesture = undefined;
  }
}

export function undo(): void {
  shared?.undo();
  follower.endGesture();
}

export function redo(): void {
  shared?.redo();
}

export function endGesture(): void {
  shared?.endGesture();
  follower.endGesture();
}
