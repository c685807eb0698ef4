import { setTimeout as sleep } from 'node:timers/promises';
import type { DiagramKey } from '@entiform/api';
import { DiagramConnection } from '@entiform/sync/client';
import * as Y from 'yjs';
import { NodeSocket } from '../apps/server/test/node-socket';

export interface Timings {
  /** Edits made before this moment are not counted. */
  from: number;
  /** Editing stops at this moment. */
  until: number;
  made: number;
  /** From an edit until it is in another editor's document, once for each of them. */
  reached: number[];
  /** From an edit until its author is shown "Saved". */
  saved: number[];
}

const EDIT_EVERY_MS = 1000;
const CURSOR_MOVES_PER_EDIT = 5;

/** Someone who keeps changing one field's description, and moving the cursor. Nothing is drawn or compiled. */
export class Editor {
  readonly #doc = new Y.Doc();
  readonly #connection: DiagramConnection;
  readonly #unsaved: number[] = [];

  constructor(
    origin: string,
    key: DiagramKey,
    private readonly field: string,
    private readonly timings: Timings,
  ) {
    this.#connection = new DiagramConnection({
      origin,
      key,
      doc: this.#doc,
      WebSocket: NodeSocket,
      onStatus: (status) => {
        if (status === 'saved')
          for (const at of this.#unsaved.splice(0)) timings.saved.push(performance.now() - at);
      },
    });
    this.#doc.getMap('elements').observeDeep((events, { local }) => {
      for (const { target } of local ? [] : events) {
        // An edit carries the time at which it was made.
        const at = Number((target as Y.Map<unknown>).get('description'));
        if (at >= timings.from) timings.reached.push(performance.now() - at);
      }
    });
  }

  get isSaved(): boolean {
    return this.#connection.status === 'saved';
  }

  /** `phase`, from 0 to 1, spreads the editors over the second. */
  async work(phase: number): Promise<void> {
    const field = this.#doc.getMap<Y.Map<unknown>>('elements').get(this.field);
    if (!field) throw new Error(`The document has no element ${this.field}.`);
    const start = performance.now() + phase * EDIT_EVERY_MS;
    for (
      let move = 0, at = start;
      at < this.timings.until;
      at = start + (++move * EDIT_EVERY_MS) / CURSOR_MOVES_PER_EDIT
    ) {
      await sleep(Math.max(0, at - performance.now()));
      this.#connection.provider.awareness?.setLocalState({
        name: 'Editor',
        cursor: { x: move, y: move },
        selection: [this.field],
      });
      if (move % CURSOR_MOVES_PER_EDIT > 0) continue;
      // The time that it was due: an edit that this process was too busy to make on time counts as late.
      const made = Math.min(at, performance.now());
      if (made >= this.timings.from) {
        this.timings.made++;
        this.#unsaved.push(made);
      }
      field.set('description', String(made));
    }
  }

  leave(): void {
    this.#connection.destroy();
  }
}
