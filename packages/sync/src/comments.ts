import { idSchema, newId, type Id } from '@entiform/core';
import type * as Y from 'yjs';
import * as z from 'zod';
import { guarded } from './guarded-doc';

export const MAX_COMMENT_LENGTH = 10_000;
export const MAX_NAME_LENGTH = 40;

const authorSchema = z.object({ id: z.string().max(64), name: z.string().max(MAX_NAME_LENGTH) });

/** Who a browser says that it is: the person who is signed in there, if anyone is. */
export type Author = z.infer<typeof authorSchema>;

const subjectSchema = z.object({
  element: idSchema,
  /** What the element was called, for when it has been deleted. */
  label: z.string(),
});
export type Subject = z.infer<typeof subjectSchema>;

const commentSchema = z.object({
  thread: idSchema,
  subject: subjectSchema,
  author: authorSchema,
  text: z.string().min(1).max(MAX_COMMENT_LENGTH),
  /** By its author's clock. */
  at: z.iso.datetime(),
  /** One more than that of any comment that its author had seen, since clocks disagree. */
  turn: z.int(),
});
export type Comment = z.infer<typeof commentSchema> & { id: Id };

export interface Thread {
  id: Id;
  subject: Subject;
  comments: Comment[];
  /** A reply opens it again, also one that was written while someone else resolved it. */
  resolved: boolean;
}

/**
 * The comment threads of a diagram's document. They are no part of the diagram: undo and restore leave them alone.
 *
 * The map holds each comment under its id, and `true` under `<id>.resolved`. Every comment names its thread and
 * subject, so a reply outlives the deletion of the rest.
 */
export class SharedComments {
  readonly #map: Y.Map<unknown>;

  constructor(private readonly doc: Y.Doc) {
    this.#map = doc.getMap('comments');
  }

  /** Oldest first. What is malformed in the document is left out. */
  get threads(): Thread[] {
    const comments = [...this.#map].flatMap(([id, value]) => {
      const { data } = commentSchema.safeParse(value);
      return data ? { ...data, id } : [];
    });
    const order = ({ at, id }: Comment): string => at + id;
    const threads = new Map<Id, Thread>();
    for (const comment of comments.sort((a, b) => a.turn - b.turn || (order(a) < order(b) ? -1 : 1))) {
      const { id, thread: key, subject } = comment;
      const thread = threads.get(key) ?? { id: key, subject, comments: [], resolved: true };
      thread.comments.push(comment);
      thread.resolved &&= this.#map.get(`${id}.resolved`) === true;
      threads.set(key, thread);
    }
    return [...threads.values()];
  }

  start(subject: Subject, author: Author, text: string): void {
    this.reply({ id: newId(), subject, comments: [] }, author, text);
  }

  /** Throws, and writes nothing, if the text is empty or too long. */
  reply({ id, subject, comments }: Omit<Thread, 'resolved'>, author: Author, text: string): void {
    const turn = (comments.at(-1)?.turn ?? -1) + 1;
    const at = new Date().toISOString();
    this.#map.set(newId(), commentSchema.parse({ thread: id, subject, author, text, at, turn }));
  }

  setResolved({ comments }: Thread, resolved: boolean): void {
    this.doc.transact(() => {
      for (const { id } of comments) this.#map.set(`${id}.resolved`, resolved);
    });
  }

  remove({ id }: Comment): void {
    this.doc.transact(() => {
      for (const key of [id, `${id}.resolved`]) this.#map.delete(key);
    });
  }

  /** Returns the way to stop. */
  subscribe(listener: () => void): () => void {
    const observer = guarded(listener);
    this.#map.observe(observer);
    return () => this.#map.unobserve(observer);
  }
}
