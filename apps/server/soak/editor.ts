import type { DiagramKey } from '@entiform/api';
import type { Diagram } from '@entiform/core';
import { GuardedDoc, SharedDiagram } from '@entiform/sync';
import { DiagramConnection } from '@entiform/sync/client';
import { NodeSocket } from '../test/node-socket';

const EDIT_EVERY_MS = 100;
const NOTES_KEPT = 20;
const DELETED = Infinity;

/** A note's text counts its edits, so a copy shows how many of them it has. */
type Edit = [note: string, count: number];

/** A tab that keeps no copy. It writes notes of its own, and moves the others', so that edits rest on each other. */
export class Editor {
  readonly shared = new SharedDiagram(new GuardedDoc());
  readonly connection: DiagramConnection;
  /** The edits to its notes that were shown as saved. */
  readonly saved: Edit[] = [];
  readonly #unsaved: Edit[] = [];
  readonly #deleted = new Set<string>();
  readonly #timer = setInterval(() => this.#edit(), EDIT_EVERY_MS);
  #notes = 0;

  constructor(
    private readonly name: string,
    origin: string,
    readonly key: DiagramKey,
    private readonly below: (limit: number) => number,
  ) {
    this.connection = new DiagramConnection({
      origin,
      key,
      doc: this.shared.doc,
      WebSocket: NodeSocket,
      onStatus: (status) => {
        if (status === 'saved') this.saved.push(...this.#unsaved.splice(0));
      },
    });
  }

  /** Those of the first `count` saved edits that `diagram` lacks. */
  missingFrom({ notes }: Diagram, count: number): Edit[] {
    const counts = new Map(notes.map(({ id, text }) => [id, Number(text)]));
    const has = (note: string): number => counts.get(note) ?? (this.#deleted.has(note) ? DELETED : 0);
    return this.saved.slice(0, count).filter(([note, wanted]) => has(note) < wanted);
  }

  stopEditing(): void {
    clearInterval(this.#timer);
  }

  /** What was not saved is gone, and what was cannot be sent again from here. */
  close(): void {
    this.stopEditing();
    this.connection.destroy();
  }

  #edit(): void {
    const { diagram, state } = this.shared;
    // With no pause, "Saved" might never show.
    if (state !== 'ready' || this.below(2) === 0) return;
    const { notes, layout } = diagram;
    const own = notes.filter(({ id }) => id.startsWith(`${this.name}-`));
    const [mine, any] = [own[this.below(own.length)], notes[this.below(notes.length)]];
    const write = (change: Partial<Diagram>, edit?: Edit): void => {
      if (edit) this.#unsaved.push(edit);
      this.shared.write({ ...diagram, ...change }, { undoable: false });
    };
    const choice = this.below(10);
    if (choice === 0) write({ name: `${this.name} ${this.below(1000)}` });
    else if (choice <= 2 && any) write({ layout: { ...layout, [any.id]: { x: this.below(1000), y: 0 } } });
    else if (choice <= 6 && mine) {
      const count = Number(mine.text) + 1;
      write({ notes: notes.map((note) => (note === mine ? { ...note, text: `${count}` } : note)) }, [
        mine.id,
        count,
      ]);
    } else if (mine && own.length > this.below(NOTES_KEPT)) {
      this.#deleted.add(mine.id);
      write({ notes: notes.filter((note) => note !== mine) }, [mine.id, DELETED]);
    } else {
      const id = `${this.name}-${this.#notes++}`;
      write({ notes: [...notes, { id, text: '1' }] }, [id, 1]);
    }
  }
}
