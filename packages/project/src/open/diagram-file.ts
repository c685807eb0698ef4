import { readFile } from 'node:fs/promises';
import { serializeDiagram, type Diagram, type Id } from '@entiform/core';
import type { Project } from '../config/config';
import { unlessMissing, writeWhole } from '../disk/files';
import { InputError } from '../disk/input-error';
import { diagramFrom } from '../disk/inputs';
import { pathFrom, refuseOutside } from '../disk/inside';

/** A project's diagram file, which other programs change too. */
export class DiagramFile {
  /** From the project's root. */
  readonly name: string;
  /** As last read or written. */
  #known: { text: string; diagram: Diagram } | undefined;

  constructor(private readonly project: Project) {
    this.name = pathFrom(project.root, project.diagram);
  }

  /**
   * The same object for as long as the file is unchanged.
   *
   * @throws InputError if it is missing or broken.
   */
  async read(): Promise<Diagram> {
    const text = await this.#text();
    if (text === undefined) throw new InputError(`${this.name}: There is no such file.`);
    if (text !== this.#known?.text) this.#known = { text, diagram: diagramFrom(text, this.name) };
    return this.#known.diagram;
  }

  /**
   * Keeps the file's line ends, byte order mark and `$schema`. Returns what `read` now gives, or nothing if the file
   * is no longer as it was last read, and so was left alone.
   */
  async write(next: Diagram): Promise<Diagram | undefined> {
    const old = this.#known;
    const diagram = old ? inPlacesOf(old.diagram, next) : next;
    const text = inStyleOf(old?.text ?? '', serializeDiagram(diagram));
    if (old && text === inStyleOf(old.text, serializeDiagram(old.diagram))) return old.diagram;
    if ((await this.#text()) !== old?.text) return undefined;
    await writeWhole(this.project.diagram, text);
    this.#known = { text, diagram };
    return diagram;
  }

  async #text(): Promise<string | undefined> {
    await refuseOutside(this.project.root, this.project.diagram);
    return unlessMissing(readFile(this.project.diagram, 'utf8'));
  }
}

/** A file's new text, with the line ends, byte order mark and `$schema` of its old one. */
export function inStyleOf(old: string, text: string): string {
  const schema = /^\s*\{\s*("\$schema"\s*:\s*"(?:[^"\\]|\\.)*")/.exec(old)?.[1];
  const whole =
    (old.startsWith('\uFEFF') ? '\uFEFF' : '') + (schema ? `{\n  ${schema},${text.slice(1)}` : text);
  return old.includes('\r\n') ? whole.replaceAll('\n', '\r\n') : whole;
}

/**
 * Git finds a conflict wherever two branches append to one list. So in the lists whose order means nothing, what the
 * file has stays where it is, and something new goes where its random id falls among the others.
 */
function inPlacesOf(old: Diagram, next: Diagram): Diagram {
  const arranged = <Item extends { id: Id }>(before: Item[], items: Item[]): Item[] => {
    const fresh = new Map(items.map((item) => [item.id, item]));
    const list = before.flatMap(({ id }) => fresh.get(id) ?? []);
    for (const { id } of before) fresh.delete(id);
    for (const item of fresh.values()) list.splice(list.filter(({ id }) => id < item.id).length, 0, item);
    return list;
  };
  return {
    ...next,
    entities: arranged(old.entities, next.entities),
    enums: arranged(old.enums, next.enums),
    sequences: arranged(old.sequences, next.sequences),
    notes: arranged(old.notes, next.notes),
    groups: arranged(old.groups, next.groups),
  };
}
