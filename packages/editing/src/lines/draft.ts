import {
  allElements,
  applyEdits,
  columnReferences,
  databaseName,
  entityColumns,
  map,
  perObject,
  quoteIdentifier,
  replaceSpans,
  type Compilation,
  type Diagram,
  type Edit,
  type Entity,
  type EntityColumn,
  type Field,
  type Id,
} from '@entiform/core';
import { removeElements } from '../operations/remove';
import { entityById } from '../refactor/family';
import { neighbourhood } from '../refactor/neighbourhood';
import { refuse } from './definition';

const mappedParts = perObject((_: Diagram) => new Map<Id, Compilation>());

/** A copy without the keys that are undefined, at any depth. */
export function defined<Data>(data: Data): Data {
  return JSON.parse(JSON.stringify(data)) as Data;
}

/** The diagram while one line is applied to one of its entities, and what to tell the user about that line. */
export class Draft {
  /** What the line becomes. */
  readonly preview: string[] = [];
  readonly omitted: string[] = [];
  /** The type that it names, if that is no built-in type, enum or class. */
  unknownType?: string;

  constructor(
    public diagram: Diagram,
    private readonly id: Id,
  ) {}

  get entity(): Entity {
    return entityById(this.diagram, this.id) ?? refuse('The entity has been deleted.');
  }

  /** The id that every new entity starts with, while it is as it was made. */
  get firstId(): Field | undefined {
    const { members } = this.entity;
    const [first, second] = members.filter((member) => 'primary' in member && member.primary);
    const isUntouched =
      first?.kind === 'field' &&
      first.name === 'id' &&
      first.generation?.kind === 'auto' &&
      first.type.kind === 'builtin' &&
      first.type.name === 'integer';
    return isUntouched && !second ? first : undefined;
  }

  apply(...edits: Edit[]): void {
    this.diagram = applyEdits(this.diagram, edits);
  }

  /** Takes the first id out of the key, and out of the entity unless something would go with it. */
  dropFirstId(): void {
    const { firstId } = this;
    if (!firstId) return;
    const without = removeElements(this.diagram, [firstId.id]);
    const takesOthers = allElements(without).length < allElements(this.diagram).length - 1;
    if (takesOthers) this.apply({ op: 'update', id: firstId.id, patch: { primary: undefined } });
    else this.diagram = without;
    this.preview.push('in place of id');
  }

  storedName(name: string): string {
    return databaseName(name, this.diagram.settings.naming);
  }

  /** Only as much of the diagram is mapped as decides this entity's columns. */
  mapped(entity: Entity): Compilation {
    const known = mappedParts(this.diagram);
    const compilation = known.get(entity.id) ?? map(neighbourhood(this.diagram, [entity.id]));
    known.set(entity.id, compilation);
    return compilation;
  }

  /** By the name of a column or of a member. A relation or an embedded value may have several. */
  findColumns(name: string, entity = this.entity): EntityColumn[] {
    const columns = entityColumns(this.mapped(entity), entity.id);
    const tests: ((column: EntityColumn) => boolean)[] = [
      (column) => column.name === name,
      ({ label }) => label === name || label.startsWith(`${name}.`),
      (column) => column.name === this.storedName(name),
      (column) => column.name.toLowerCase() === name.toLowerCase(),
    ];
    return tests.map((test) => columns.filter(test)).find((found) => found.length > 0) ?? [];
  }

  columns(names: readonly string[], entity = this.entity): EntityColumn[] {
    return names.flatMap((name) => {
      const found = this.findColumns(name, entity);
      return found.length > 0 ? found : refuse(`${entity.name} has no field or column “${name}”.`);
    });
  }

  /** People write `unitPrice` for the column `unit_price`. */
  withColumnNames(sql: string): string {
    const renames = columnReferences(sql).flatMap(({ token: { kind, value, start, end } }) => {
      const written = kind === 'word' ? sql.slice(start, end) : value;
      const name = this.findColumns(written)[0]?.name ?? this.storedName(written);
      return name === value ? [] : { start, end, text: quoteIdentifier(name) };
    });
    return replaceSpans(sql, renames);
  }
}
