import { compileWithoutWarnings, locate, type Diagram, type Id } from '@entiform/core';
import { ImportError } from '../reading/import-error';
import type { Reading, ReportEntry } from '../reading/reader';
import type { Place } from '../reading/text-file';

/** A part of the input, as the report names it. */
export interface Subject {
  place: Place;
  label: string;
}

/** The report of a reader that meets its input out of order, and some of it several times. */
export class Findings {
  readonly #entries = new Map<string, ReportEntry>();
  readonly #sources = new Map<Id, Subject>();

  understood(subject: Subject, remark?: string): void {
    this.#add(subject, 'understood', remark, false);
  }

  /** It is in the diagram, but not quite as the input has it. */
  inexact(subject: Subject, reason: string): void {
    this.#add(subject, 'understood', reason, true);
  }

  /** It is kept as SQL. */
  raw(subject: Subject): void {
    this.#add(subject, 'raw', undefined, false);
  }

  /** It is no part of a schema. */
  passedOver(subject: Subject, reason: string): void {
    this.#add(subject, 'skipped', reason, false);
  }

  lost(subject: Subject, reason: string): void {
    this.#add(subject, 'skipped', reason, true);
  }

  /** It is code for another tool, which is no fault in the files that are read. */
  otherKind({ place, label }: Subject, reason: string): void {
    const entry = { ...place, outcome: 'skipped', subject: label, reason, problem: true } as const;
    this.#entries.set(JSON.stringify(entry), { ...entry, unreadKind: true });
  }

  inexactElement(id: Id, reason: string): void {
    const subject = this.#sources.get(id);
    if (subject) this.inexact(subject, reason);
  }

  lostElement(id: Id, reason: string): void {
    const subject = this.#sources.get(id);
    if (subject) this.lost(subject, reason);
  }

  /** Notes where an element came from, so that an error in it can name the line. */
  source(id: Id, subject: Subject): void {
    this.#sources.set(id, subject);
  }

  /**
   * The finished reading. What lint finds wrong with the diagram is reported where the input says it.
   *
   * @throws ImportError with the first problem, or with `ifEmpty`, when nothing was read.
   */
  finish(diagram: Diagram, ifEmpty: string): Reading {
    for (const { element, message } of compileWithoutWarnings(diagram, true).diagnostics) {
      const subject = this.#sources.get(element) ?? this.#sources.get(locate(diagram, element)?.parent ?? '');
      if (subject) this.inexact(subject, message);
    }
    const report = this.entries();
    const places = new Map(Array.from(this.#sources, ([id, { place }]) => [id, place]));
    if (diagram.entities.length + diagram.enums.length > 0) return { diagram, report, places };
    const first = report.find(({ problem }) => problem);
    throw first?.reason ? new ImportError('invalid', first.reason, first) : new ImportError('empty', ifEmpty);
  }

  entries(): ReportEntry[] {
    return [...this.#entries.values()].sort(
      (a, b) => (a.file < b.file ? -1 : Number(a.file > b.file)) || a.line - b.line || a.column - b.column,
    );
  }

  #add(
    { place, label }: Subject,
    outcome: ReportEntry['outcome'],
    reason: string | undefined,
    problem: boolean,
  ): void {
    const entry = {
      ...place,
      outcome,
      subject: label,
      ...(reason !== undefined && { reason }),
      ...(problem && { problem }),
    };
    this.#entries.set(JSON.stringify(entry), entry);
  }
}
