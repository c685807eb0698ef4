import { FORMAT_VERSION, formatOf, type Diagram } from '@entiform/core';
import * as Y from 'yjs';
import { difference } from './difference';
import { rootsOf, type Roots } from './document';
import { guarded } from './guarded-doc';
import { layoutEntries } from './layout';
import { Reader } from './reader';
import { writeDifference, writeEntries } from './writer';

export interface WriteOptions {
  /** Writes in a row that name the same gesture are one undo step, until `endGesture`. Others are a step each. */
  gesture?: string;
  /** False for a change that the user did not make, such as placing boxes that have no position. */
  undoable?: boolean;
  /** It completes the last undo step, and is undone with that. */
  amends?: boolean;
}

export interface Change {
  diagram: Diagram;
  /** Made through this object, by `write`, `undo` or `redo`. */
  local: boolean;
}

/**
 * A Yjs document seen as an immutable diagram.
 *
 * @example
 * const shared = new SharedDiagram(provider.document);
 * shared.write(applyEdits(shared.diagram, [{ op: 'update', id, patch: { name: 'email' } }]));
 */
export class SharedDiagram {
  readonly doc: Y.Doc;
  readonly #roots: Roots;
  readonly #reader: Reader;
  readonly #history: Y.UndoManager;
  readonly #listeners = new Set<(change: Change) => void>();
  readonly #stopObserving: () => void;
  #gesture: string | undefined;
  #announced: unknown[] = [];

  constructor(doc: Y.Doc) {
    this.doc = doc;
    this.#roots = rootsOf(doc);
    this.#reader = new Reader(this.#roots);
    this.#stopObserving = this.#reader.observe();
    this.#history = new Y.UndoManager([this.#roots.diagram, this.#roots.elements, this.#roots.layout], {
      trackedOrigins: new Set([this]),
      captureTimeout: Infinity,
    });
    doc.on('afterAllTransactions', this.#announce);
  }

  /** Always valid by `diagramSchema`: what is malformed in the document is left out. Blank while `empty`. */
  get diagram(): Diagram {
    return this.#reader.diagram;
  }

  /** `empty` until the document has loaded or been written. A `newer` format can be looked at but not written. */
  get state(): 'empty' | 'ready' | 'newer' {
    const version = this.#roots.diagram.get('formatVersion');
    if (version === undefined && this.#roots.elements.size === 0) return 'empty';
    return typeof version === 'number' && version > FORMAT_VERSION ? 'newer' : 'ready';
  }

  get canUndo(): boolean {
    return this.#history.canUndo();
  }

  get canRedo(): boolean {
    return this.#history.canRedo();
  }

  /** Writes what differs between `diagram` and `next`. If `next` is not valid, throws and writes nothing. */
  write(next: Diagram, { gesture, undoable = true, amends }: WriteOptions = {}): void {
    if (this.state === 'newer')
      throw new Error('This diagram was saved by a newer Entiform. Upgrade to edit it.');
    // So a link to a deleted element, which `diagram` only hides, goes with the next write.
    const current = this.#reader.stored;
    const changes = difference(
      this.state === 'empty' ? undefined : current,
      { ...next, formatVersion: current.formatVersion },
      (id) => this.#reader.placeOf(id),
    );
    const placements = layoutEntries(current.layout, next.layout);
    // The format only rises, and is no part of undo: someone else may have come to need it meanwhile.
    const format = formatOf(next);
    if (format > current.formatVersion) {
      delete changes.top.formatVersion;
      this.#roots.diagram.set('formatVersion', format);
    }
    if (undoable && !amends) {
      if (gesture === undefined || gesture !== this.#gesture) this.#history.stopCapturing();
      this.#gesture = gesture;
    }
    this.doc.transact(
      () => {
        writeDifference(this.#roots, changes);
        writeEntries(this.#roots.layout, placements);
      },
      undoable ? this : null,
    );
  }

  endGesture(): void {
    this.#gesture = undefined;
  }

  /** Takes back my last step, but for the properties that someone else has changed since. */
  undo(): void {
    this.endGesture();
    this.#history.undo();
  }

  redo(): void {
    this.endGesture();
    this.#history.redo();
  }

  /** Calls `listener` whenever `diagram`, `state`, `canUndo` or `canRedo` has changed. Returns the way to stop. */
  subscribe(listener: (change: Change) => void): () => void {
    this.#announced = this.#snapshot();
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** Lets go of the document, without destroying it. */
  destroy(): void {
    this.doc.off('afterAllTransactions', this.#announce);
    this.#stopObserving();
    this.#history.destroy();
  }

  #snapshot(): unknown[] {
    return [this.diagram, this.state, this.canUndo, this.canRedo];
  }

  readonly #announce = (_: Y.Doc, transactions: Y.Transaction[]): void => {
    if (this.#listeners.size === 0) return;
    const snapshot = this.#snapshot();
    if (snapshot.every((value, at) => value === this.#announced[at])) return;
    this.#announced = snapshot;
    const local = transactions.every((transaction) => transaction.local);
    for (const listener of [...this.#listeners]) guarded(listener)({ diagram: this.diagram, local });
  };
}
