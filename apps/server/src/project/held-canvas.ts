import { setTimeout as sleep } from 'node:timers/promises';
import type { ServerMessage } from '@entiform/api';
import { emptyDiagram, type Diagram } from '@entiform/core';
import { InputError, type Canvas } from '@entiform/project';
import { SharedDiagram } from '@entiform/sync';
import type { Document } from '@hocuspocus/server';

const RETRY_MS = 200;

/** A live diagram as the project sees it. A refused update destroys a document, and then this takes up the next. */
export class HeldCanvas implements Canvas {
  diagram = emptyDiagram('');
  #held: { document: Document; shared: SharedDiagram } | undefined;
  readonly #listeners = new Set<() => void>();
  #released = false;

  constructor(
    private readonly hold: () => Promise<Document | undefined>,
    readonly keepVersion: () => Promise<void>,
  ) {}

  async attach(): Promise<void> {
    let document: Document | undefined;
    while (!this.#released && !(document = await this.hold())) await sleep(RETRY_MS);
    if (!document) return;
    const shared = new SharedDiagram(document);
    const announce = (): void => {
      this.diagram = shared.diagram;
      for (const listener of this.#listeners) listener();
    };
    shared.subscribe(announce);
    document.once('destroy', () => {
      this.#held = undefined;
      void sleep(RETRY_MS).then(() => this.attach());
    });
    this.#held = { document, shared };
    announce();
  }

  /** Until then, `diagram` may lack edits that have been made. */
  async attached(): Promise<void> {
    while (!this.#held && !this.#released) await sleep(RETRY_MS);
  }

  write(next: Diagram): void {
    if (!this.#held) throw new InputError('The diagram is being reloaded.');
    this.#held.shared.write(next, { undoable: false });
  }

  subscribe(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  tell(message: ServerMessage): void {
    for (const connection of this.#held?.document.getConnections() ?? [])
      connection.sendStateless(JSON.stringify(message));
  }

  release(): void {
    this.#released = true;
    this.#held?.document.destroy();
  }
}
