import {
  compile,
  isFault,
  parseType,
  type Diagram,
  type Entity,
  type Field,
  type Relation,
} from '@entiform/core';
import { fromChoices, type Choices, validDiagrams } from '@entiform/core/testing';
import { entity, field, id, literal, relation } from '@entiform/core/builder';
import type fc from 'fast-check';
import { followRenames, removeElements } from '../../src';

interface Parts {
  diagram: Diagram;
  choose: Choices;
  fresh: string;
  entity: Entity;
  field?: Field;
  relation?: Relation;
}

const swap = (a: { name: string } | undefined, b: { name: string } | undefined) =>
  a && b && ([a.name, b.name] = [b.name, a.name]);
const TYPES = [
  'text',
  'varchar(200)',
  'bigint',
  'numeric(20,2)',
  'text[]',
  'jsonb',
  'integer',
  'timestamptz',
];

/** Each changes a copy in place, or gives the ids to delete. */
const EDITS: Record<string, (parts: Parts) => unknown> = {
  renameEntity: ({ entity, fresh }) => (entity.name = `Renamed${fresh}`),
  renameMember: ({ entity, choose, fresh }) =>
    entity.members.length > 0 && (choose.one(entity.members).name = `renamed${fresh}`),
  swapEntities: ({ entity, diagram, choose }) => void swap(entity, choose.one(diagram.entities)),
  swapMembers: ({ entity, choose }) => void swap(choose.one(entity.members), choose.one(entity.members)),
  moveSchema: ({ entity, choose }) => (entity.schema = choose.one([undefined, 'sales', 'archive'])),
  describe: ({ entity, field, choose }) =>
    ((choose.chance(50) && field ? field : entity).description = choose.one([undefined, 'New words.'])),
  addField: ({ entity, fresh, choose }) =>
    entity.members.push(
      field(`added${fresh}`, 'integer', choose.one([{ nullable: true }, { default: literal(4) }])),
    ),
  addEntity: ({ diagram, entity: parent, fresh }) =>
    diagram.entities.push(
      entity(`Added${fresh}`, [field('extra', 'text', { name: `extra${fresh}` })], { extends: parent.id }),
    ),
  removeMember: ({ entity, choose }) => ({ remove: choose.one(entity.members)?.id }),
  removeEntity: ({ entity }) => ({ remove: entity.id }),
  removeRule: ({ entity, choose }) => ({
    remove: choose.one([...entity.constraints, ...entity.indexes])?.id,
  }),
  retype: ({ field, choose }) =>
    field &&
    Object.assign(field, {
      type: parseType(choose.one(TYPES)),
      default: undefined,
      generation: undefined,
      validation: undefined,
      collation: undefined,
    }),
  toggleNullable: ({ field, relation, choose }) =>
    ((each) => each && (each.nullable = !each.nullable))(choose.one([field, relation])),
  toggleUnique: ({ field }) => field && (field.unique = !field.unique),
  clearDefault: ({ field }) => field && (field.default = undefined),
  regenerate: ({ entity, choose }) => {
    const key = entity.members.find((each): each is Field => each.kind === 'field' && each.primary === true);
    const generation = choose.one([
      undefined,
      { kind: 'serial' },
      { kind: 'identity', always: true },
      { kind: 'auto' },
      { kind: 'table' },
      { kind: 'sequence', sequence: 'numbers' },
    ] as const);
    const counts = key?.type.kind === 'builtin' && /int/.test(key.type.name) && !key.type.array;
    return key && (counts || generation?.kind !== 'sequence') && (key.generation = generation);
  },
  addIndex: ({ entity, field, fresh }) =>
    field && entity.indexes.push({ id: `index${fresh}`, parts: [{ column: field.id }] }),
  changeAction: ({ relation, choose }) =>
    relation && (relation.foreignKey = { onDelete: choose.one(['cascade', 'restrict'] as const) }),
  changeCardinality: ({ relation, choose }) =>
    relation && (relation.cardinality = choose.one(['manyToOne', 'oneToOne', 'manyToMany'] as const)),
  changeTarget: ({ relation, diagram, choose }) =>
    relation && (relation.target = choose.one(diagram.entities).id),
  addRelation: ({ entity, diagram, choose, fresh }) =>
    entity.members.push(
      relation(
        `linked${fresh}`,
        choose.one(['manyToOne', 'manyToMany'] as const),
        choose.one(diagram.entities).id,
        {
          nullable: true,
        },
      ),
    ),
  addRoot: ({ diagram, entity: target, fresh }) =>
    diagram.entities.push(entity(`Root${fresh}`, [id(), relation('owner', 'manyToOne', target.id)])),
  changeParent: ({ entity, diagram, choose }) => (entity.extends = choose.one(diagram.entities).id),
  toggleAbstract: ({ entity }) => (entity.abstract = !entity.abstract),
  togglePrimary: ({ field }) => field && (field.primary = !field.primary),
  moveField: ({ entity, field, diagram, choose }) => {
    const kin = choose.one(
      diagram.entities.filter(({ id, extends: parent }) => id === entity.extends || parent === entity.id),
    );
    if (field && kin) kin.members.push(...entity.members.splice(entity.members.indexOf(field), 1));
  },
  changeStrategy: ({ diagram, choose }) => {
    const roots = diagram.entities.filter(
      ({ id, inheritance }) => inheritance && diagram.entities.some((each) => each.extends === id),
    );
    return (
      roots.length > 0 &&
      (choose.one(roots).inheritance = choose.one(['singleTable', 'joined', 'tablePerClass'] as const))
    );
  },
  moveToSecondaryTable: ({ entity, field, fresh }) => {
    if (!field || field.primary) return;
    (entity.secondaryTables ??= []).push({ id: `side${fresh}`, name: `side${fresh}` });
    field.secondaryTable = `side${fresh}`;
  },
  changeStorage: ({ field, choose }) =>
    field?.type.kind === 'enum' && (field.type.storage = choose.one(['native', 'text', 'ordinal'] as const)),
  changeEnum: ({
    diagram: {
      enums: [first],
    },
    choose,
    fresh,
  }) =>
    first &&
    choose.one([
      () => first.values.splice(choose.upTo(3), 0, { id: `value${fresh}`, label: `value ${fresh}` }),
      () => (first.values.at(-1)!.label = `label ${fresh}`),
      () => first.values.reverse(),
      () => first.values.pop(),
      () => (first.name = `Enum${fresh}`),
    ])(),
  changeSequence: ({
    diagram: {
      sequences: [first],
    },
    choose,
    fresh,
  }) =>
    first &&
    Object.assign(
      first,
      choose.one([{ name: `numbers${fresh}` }, { options: { increment: '5' } }, { schema: 'sales' }]),
    ),
  changeNaming: ({ diagram: { settings } }) =>
    (settings.naming = settings.naming === 'asTyped' ? 'snake_case' : 'asTyped'),
};
const WEIGHTED = [
  ...Object.keys(EDITS),
  ...Array(4).fill('changeStrategy'),
  'changeEnum',
  'changeStorage',
  'retype',
];

function edited(source: Diagram, choose: Choices) {
  let current = source;
  const edits: string[] = [];
  for (let left = 1 + choose.upTo(7); left > 0; left--) {
    const name = choose.one(WEIGHTED);
    const diagram = structuredClone(current);
    const target = choose.one(diagram.entities);
    const result = EDITS[name]({
      diagram,
      choose,
      fresh: String(left),
      entity: target,
      field: choose.one(target.members.filter((each) => each.kind === 'field')),
      relation: choose.one(target.members.filter((each) => each.kind === 'relation')),
    }) as { remove?: string } | undefined;
    const next = followRenames(current, result?.remove ? removeElements(diagram, [result.remove]) : diagram);
    if (next.entities.length === 0 || compile(next).diagnostics.some(isFault)) continue;
    current = next;
    edits.push(name);
  }
  return { before: source, after: current, edits };
}

/** A diagram, and the same after a few edits of the kind that people make over the years. */
export function editedDiagrams(
  sources = validDiagrams(),
): fc.Arbitrary<{ before: Diagram; after: Diagram; edits: string[] }> {
  return sources.chain((source) => fromChoices((choose) => edited(source, choose)));
}
