import {
  applyEdits,
  compile,
  emptyDiagram,
  entityColumns,
  map,
  newId,
  parseType,
  quoteIdentifier,
  TYPE_CATALOGUE,
  type Diagram,
  type Edit,
  type Entity,
  type Field,
} from '@entiform/core';
import type { Choices } from '@entiform/core/testing';
import {
  canExtend,
  extendEntity,
  followRenames,
  newEntity,
  newRelation,
  newSequence,
  removeElements,
  typeLines,
} from '../../src';

const words = (text: string) => text.trim().split(/\s*\|\s*/);
const CLASSES = words('Order | User | Path | Name | Date | Item | OrderItem | Text | Status | Event | Group');
const NAMES = words(
  'name | qty | at | userId | user_id | order | xmin | kind | tags | data | id | item | dtype',
);
const COMMON = words(
  'text | int | bigint | varchar(20) | numeric(8,2) | boolean | timestamptz | date | jsonb | uuid',
);
const TYPES = [
  ...TYPE_CATALOGUE.map(({ name }) => name),
  ...words(`text[] | int[] | json[] | string | varchr(9) | int(11) | email | vector(3) | cube | name | float(30) |
    serial | interval day | timestamp(9) | varchar(0) | numeric(5,2000) | order_item | datetime | enum(a, b)`),
];
const VALUES =
  words(`0 | 1.5 | true | 'a' | '' | '{}' | '{a}' | '2020-01-31' | '0000-00-00' | now() | current_date | null |
  gen_random_uuid() | uuid_generate_v4() | '1 day' | '[1,2)' | 99999999999 | '12' | nextval('new_sequence') | made()`);
const OPERATORS = words('> | = | <> | + | - | * | like | ~ | @> | && | ->> | and | is distinct from').concat(
  '||',
);
const CALLS =
  words(`lower(#) | length(#) | abs(#) | trim(#) | coalesce(#, #) | #::text | #::date | #::int | date_trunc('day', #) |
  extract(year from #) | to_tsvector('english', #) | cardinality(#) | (# at time zone 'utc') | sum(#) | (not #) | round(#, 2)`);
const METHODS = words('btree | btree | hash | gin | gist | brin | spgist | hnsw');
const CLASS_NAMES = words('text_pattern_ops | gin_trgm_ops | jsonb_path_ops | inet_ops | int4_ops | my_ops');
const ACTIONS = ['cascade', 'restrict', 'set null', 'set default'] as const;
const OPTIONS = [
  { start: '0' },
  { increment: '0' },
  { increment: '-1' },
  { min: '5', max: '99999' },
  { cache: '0' },
];

/** What a person has at hand: an entity, one of its fields, and SQL about its columns. */
class Hand {
  readonly entity: Entity;
  readonly other: Entity;
  readonly field?: Field;

  constructor(
    readonly diagram: Diagram,
    readonly choose: Choices,
  ) {
    this.entity = choose.one(diagram.entities);
    this.other = choose.one(diagram.entities);
    this.field = choose.one(this.entity.members.filter((member) => member.kind === 'field'));
  }

  type = () => this.choose.one(this.choose.chance(55) ? COMMON : TYPES);
  pick = (of = this.entity) =>
    this.choose.one(entityColumns(map(this.diagram), of.id)) ?? { name: 'id', path: '' };
  column = (of = this.entity) => quoteIdentifier(this.pick(of).name);
  term = (): string =>
    this.choose.chance(70)
      ? this.column()
      : this.choose.one(CALLS).replace(/#/g, this.column.bind(this, this.entity));
  condition = () =>
    this.choose.one([
      () => `${this.term()} ${this.choose.one(OPERATORS)} ${this.choose.one(VALUES)}`,
      () => `${this.term()} ${this.choose.one(OPERATORS)} ${this.term()}`,
      () => `${this.term()} in (${this.choose.some(VALUES, 2).join()})`,
      () => `${this.term()} is not null`,
    ])();

  line = (text: string) => typeLines(this.diagram, this.entity.id, text).diagram;
  edit = (edit: Edit) => applyEdits(this.diagram, [edit]);
  /** Gives one element one of these changes. */
  set = (element: { id: string } | undefined, ...patches: object[]) =>
    element ? this.edit({ op: 'update', id: element.id, patch: this.choose.one(patches) }) : this.diagram;
}

const OPERATIONS: Record<string, (hand: Hand, choose: Choices) => Diagram> = {
  addClass: ({ diagram, edit }, choose) => {
    const kind = choose.one([
      'entity',
      'entity',
      'entity',
      'embeddable',
      'mappedSuperclass',
      'view',
    ] as const);
    return edit({
      op: 'add',
      list: 'entities',
      element: { ...newEntity(diagram, kind), name: choose.one(CLASSES) },
    });
  },
  addEnum: ({ line }, choose) => line(`enum ${choose.one(CLASSES)} { a b }`),
  addSequence: ({ diagram, edit }) => edit({ op: 'add', list: 'sequences', element: newSequence(diagram) }),
  addRawStatement: ({ diagram, edit }) => {
    const sql = 'CREATE DOMAIN email AS text';
    if (diagram.rawStatements.some((each) => each.sql === sql)) return diagram;
    return edit({ op: 'add', list: 'rawStatements', element: { id: newId(), sql, phase: 'end' } });
  },
  typeColumn: ({ line, type }, choose) =>
    line(
      `${choose.one(NAMES)} ${type()} ${choose.one(['', '', 'not null', 'unique', 'primary key', `default ${choose.one(VALUES)}`])}`,
    ),
  typeProperty: ({ line, diagram }, choose) => {
    const own = choose.one([...diagram.entities, ...diagram.enums]).name;
    const type = choose.one([
      own,
      `${own}[]`,
      'string',
      'number',
      'Date',
      "'a' | 'b'",
      "'a' | 'b' = 'a'",
      'string[] = []',
    ]);
    return line(`${choose.one(NAMES)}${choose.one(['', '?'])}: ${type}`);
  },
  typePrisma: ({ line }, choose) =>
    line(
      `${choose.one(NAMES)} ${choose.one(words('String | Int? | DateTime | Json | Boolean'))} ${choose.one(words('@id | @unique | @updatedAt | @default(uuid()) | @default(autoincrement()) | @default(1) | @db.Uuid'))}`,
    ),
  typeReference: ({ line, type, other, column }, choose) =>
    line(
      `${choose.one(NAMES)} ${choose.one(['', type()])} references ${choose.one([`"${other.name}"`, `"${other.name}" (${column(other)})`, 'auth.users'])} on delete ${choose.one(ACTIONS)}`,
    ),
  typeForeignKey: ({ line, other, column }) => line(`foreign key (${column()}) references "${other.name}"`),
  typeKey: ({ line, column }, choose) =>
    line(`${choose.one(['unique', 'primary key'])} (${column()}, ${column()})`),
  typeCheck: ({ line, condition }) => line(`check (${condition()})`),
  typeComputed: ({ line, type, term }, choose) =>
    line(
      `${choose.one(NAMES)} ${type()} generated always as (${term()}) ${choose.one(['stored', 'virtual'])}`,
    ),
  typeIndex: ({ line, term, condition }, choose) =>
    line(
      `${choose.one(['', '', 'unique'])} index using ${choose.one(METHODS)} ((${term()}) ${choose.one(['', '', '', 'desc', 'collate "C"', choose.one(CLASS_NAMES)])}) ${choose.chance(25) ? `where ${condition()}` : ''}`.replace(
        /\(\(("?\w+"?)\)/,
        '($1',
      ),
    ),
  typeExclusion: ({ line, column }, choose) =>
    line(`exclude using ${choose.one(METHODS)} (${column()} with ${choose.one(['=', '&&', '<>', '>'])})`),
  retype: ({ set, field, type }) => set(field, { type: parseType(type().replace(/^enum.*/, 'text')) }),
  changeField: ({ set, field, diagram }, choose) =>
    set(
      field,
      { name: choose.one(NAMES) },
      { column: choose.one(NAMES) },
      { primary: !field?.primary, nullable: undefined },
      { unique: !field?.unique },
      { nullable: !field?.nullable && !field?.primary },
      { role: choose.one(['version', 'createdAt']) },
      { collation: choose.one(['C', 'klingon']) },
      { default: { kind: 'literal', value: choose.one(VALUES).replaceAll("'", '') } },
      {
        generation: { kind: choose.one(['auto', 'identity', 'serial', 'uuid', 'table']) },
        default: undefined,
      },
      { generation: { kind: 'identity', options: choose.one(OPTIONS) }, default: undefined },
      { generation: { kind: 'sequence', sequence: diagram.sequences[0]?.id ?? 'gone' }, default: undefined },
      { validation: choose.one([{ min: 0 }, { maxLength: 9 }, { email: true }, { notBlank: true }]) },
      field?.type.kind === 'enum'
        ? { type: { ...field.type, storage: choose.one(['text', 'ordinal']) } }
        : {},
    ),
  changeEntity: ({ set, entity, other, column }, choose) =>
    set(
      entity,
      { name: choose.one(CLASSES) },
      { table: choose.one(NAMES) },
      { schema: choose.one(['sales', 'pg_sales', undefined]) },
      { abstract: !entity.abstract },
      { discriminatorValue: choose.one(['1', 'a']) },
      { discriminator: { type: parseType(choose.one(COMMON)) } },
      { physical: { unlogged: true } },
      { inherits: [other.id] },
      { partitionBy: `${choose.one(['RANGE', 'LIST', 'HASH'])} (${column()})` },
      entity.view
        ? { view: { sql: `SELECT 1 AS id FROM ${choose.one(CLASSES).toLowerCase()}s`, materialized: true } }
        : {},
    ),
  addPartition: ({ diagram, edit, entity }, choose) => {
    const bound = choose.one(['DEFAULT', "FOR VALUES IN ('1')", 'FOR VALUES WITH (MODULUS 2, REMAINDER 0)']);
    const element = {
      ...newEntity(diagram, 'entity'),
      members: [],
      partitionOf: { parent: entity.id, bound },
    };
    return entity.partitionBy ? edit({ op: 'add', list: 'entities', element }) : diagram;
  },
  connect: ({ diagram, edit, entity, other }, choose) => {
    const cardinality = choose.one(['manyToOne', 'oneToOne', 'oneToMany', 'manyToMany'] as const);
    return edit({
      op: 'add',
      list: 'members',
      parent: entity.id,
      element: newRelation(diagram, entity, other, cardinality),
    });
  },
  changeRelation: ({ set, entity, other }, choose) =>
    set(
      choose.one(entity.members.filter(({ kind }) => kind === 'relation')),
      { primary: true, nullable: undefined },
      { target: other.id },
      { joinTable: {} },
      { foreignKey: { onUpdate: choose.one(ACTIONS), name: choose.one(NAMES) } },
    ),
  addCollection: ({ edit, entity, type }, choose) => {
    const element = {
      kind: 'collection',
      id: newId(),
      name: choose.one(NAMES),
      element: parseType(type()),
    } as const;
    return edit({ op: 'add', list: 'members', parent: entity.id, element });
  },
  extend: ({ diagram, entity, other }, choose) =>
    canExtend(diagram, entity, other)
      ? extendEntity(diagram, entity, other, choose.one(['singleTable', 'joined', 'tablePerClass'] as const))
      : diagram,
  changeRule: ({ set, entity }, choose) =>
    set(choose.one([...entity.indexes, ...entity.constraints]), {
      name: choose.one([...NAMES, 'order_pkey', 'user_id_seq']),
    }),
  changeEnum: ({ set, diagram }, choose) =>
    set(choose.one(diagram.enums)?.values[0], { label: choose.one(['b', 'c']) }),
  changeSequence: ({ set, diagram, entity, pick }, choose) =>
    set(
      choose.one(diagram.sequences),
      { options: choose.one(OPTIONS) },
      { type: 'smallint' },
      { name: choose.one(['order_id_seq', 'status']) },
      { ownedBy: { entity: entity.id, column: pick().path || 'gone' } },
    ),
  changeSettings: ({ diagram }, choose) => ({
    ...diagram,
    settings: {
      target: choose.one(['typeorm', 'mikroorm'] as const),
      naming: choose.one(['snake_case', 'asTyped'] as const),
    },
  }),
  remove: ({ diagram, entity }, choose) => {
    const { id } = choose.one([...entity.members, ...diagram.enums, ...diagram.sequences, entity]);
    return removeElements(diagram, [id]);
  },
  fix: ({ diagram }, choose) =>
    applyEdits(diagram, choose.one(compile(diagram).diagnostics.filter(({ fix }) => fix))?.fix?.edits ?? []),
};
const WEIGHTED = [
  ...Object.keys(OPERATIONS),
  ...words('typeColumn | typeColumn | typeCheck | retype | changeField | changeField'),
];

export function firstDiagram(): Diagram {
  const empty = emptyDiagram('Edited');
  return { ...empty, entities: [{ ...newEntity(empty, 'entity'), name: 'Order' }] };
}

/** One thing that a person can do in the editor, wise or not. */
export function operate(diagram: Diagram, choose: Choices): { name: string; diagram: Diagram } {
  const name = choose.one(WEIGHTED);
  const next = followRenames(diagram, OPERATIONS[name](new Hand(diagram, choose), choose));
  return { name, diagram: next.entities.length > 0 ? next : diagram };
}
