import { applyEdits, type Diagram, type Edit, type Id } from '@entiform/core';
import { Channel } from '../../workers/channel';
import type { RenamesService } from './renames.worker';

const PAUSE_MS = 300;
const NAMING_KEYS = ['entities', 'enums', 'sequences', 'settings'] as const;

interface Followed {
  current: () => Diagram;
  /** Writes as part of the last undo step. */
  amend: (diagram: Diagram) => void;
  onError: (error: unknown) => void;
}

/** Edits in a row, which are followed as one. */
interface Run {
  base: Diagram;
  gesture?: string;
  isDue: boolean;
  /** The texts that have been written for it so far. */
  written: Map<Id, string>;
}

/**
 * Rewrites views and raw statements shortly after a rename. That takes PostgreSQL's parser, which an edit cannot wait for.
 * It starts from the text as it was before the typing began, since half a name may be another column's.
 */
export class SqlFollower {
  #run: Run | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #channel: Channel<RenamesService> | undefined;

  constructor(private readonly document: Followed) {}

  /** Call it for each of the user's edits that may rename something. */
  edited(before: Diagram, after: Diagram, gesture: string | undefined): void {
    if (NAMING_KEYS.every((key) => before[key] === after[key])) return;
    const last = this.#run;
    const goesOn = last && (last.isDue || (gesture !== undefined && gesture === last.gesture));
    if (!goesOn && scriptsOf(before).size === 0) return;
    this.#run = { ...(goesOn ? last : { base: before, written: new Map() }), gesture, isDue: true };
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.#follow().catch(this.document.onError), PAUSE_MS);
  }

  endGesture(): void {
    if (this.#run) this.#run.gesture = undefined;
  }

  stop(): void {
    this.#run = undefined;
    clearTimeout(this.#timer);
  }

  async #follow(): Promise<void> {
    const [run, after] = [this.#run, this.document.current()];
    if (!run) return;
    if (this.#channel?.closed !== false)
      this.#channel = new Channel(
        new Worker(new URL('./renames.worker.ts', import.meta.url), { type: 'module' }),
      );
    const edits = await this.#channel.call('edits', { before: run.base, after });
    if (run !== this.#run) return;
    const current = this.document.current();
    if (NAMING_KEYS.some((key) => current[key] !== after[key])) return this.#follow();
    run.isDue = false;
    const [was, wanted, now] = [
      scriptsOf(run.base),
      scriptsOf(applyEdits(run.base, edits)),
      scriptsOf(current),
    ];
    const changes = [
      ...new Set([...edits.flatMap((edit) => (edit.op === 'update' ? edit.id : [])), ...run.written.keys()]),
    ].flatMap((id): Edit[] => {
      const script = wanted.get(id);
      // Text that someone has changed meanwhile is theirs.
      if (!script || now.get(id)?.sql !== (run.written.get(id) ?? was.get(id)?.sql)) return [];
      run.written.set(id, script.sql);
      const view = current.entities.find((entity) => entity.id === id)?.view;
      return [{ op: 'update', id, patch: view ? { view: { ...view, ...script } } : script }];
    });
    if (changes.length > 0) this.document.amend(applyEdits(current, changes));
  }
}

type Script = Pick<Diagram['rawStatements'][number], 'sql' | 'mentions'>;

function scriptsOf({ entities, rawStatements }: Diagram): Map<Id, Script> {
  return new Map([
    ...entities.flatMap(({ id, view }): [Id, Script][] => (view ? [[id, { sql: view.sql }]] : [])),
    ...rawStatements.map(({ id, sql, mentions }): [Id, Script] => [id, { sql, mentions }]),
  ]);
}
