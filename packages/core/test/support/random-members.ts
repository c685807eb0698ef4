import type { Default, Entity, Field, Member, Relation } from '../../src';
import { expression, field, literal, relation } from '../../src/builder';
import type { Choices } from './choices';

const WORDS = [
  'name',
  'title',
  'order',
  'user',
  'price',
  'createdOn',
  'kind',
  'group',
  'value',
  'größe',
  'URL',
  'line1',
  'select',
  'owner',
  'item',
  'tag',
];
export const DESCRIPTIONS = ['A note.', "It's */ odd", 'Two\nlines'];

const TYPES: [type: string, ...defaults: Default[]][] = [
  ['integer', literal(0), literal(-3)],
  ['bigint', literal(7)],
  ['smallint', literal(1)],
  ['numeric(10,2)', literal('1.50'), literal(0)],
  ['numeric', literal('-2.5')],
  ['double precision', literal('0.25')],
  ['boolean', literal(true), literal(false)],
  ['text', literal(''), literal("it's"), expression("upper('a')")],
  ['varchar(40)', literal('new')],
  ['varchar', literal('a b')],
  ['char(2)', literal('NL')],
  ['uuid', expression('gen_random_uuid()')],
  ['date', literal('2020-02-03'), expression('CURRENT_DATE')],
  ['timestamptz', expression('now()'), expression('CURRENT_TIMESTAMP')],
  ['timestamp(3)', expression('now()')],
  ['time', literal('08:30')],
  ['interval', literal('2 days')],
  ['jsonb', literal('{}'), literal('{"a": 1}')],
  ['text[]', literal('{}')],
  ['integer[]', literal('{1,2}')],
  ['bytea'],
  ['inet'],
  ['citext'],
];
const ACTIONS = ['no action', 'restrict', 'cascade'] as const;

/** Makes members whose names differ in the whole diagram, so that no hierarchy or embedding repeats one. */
export class RandomMembers {
  private readonly used = new Map<string, number>();

  constructor(
    private readonly choose: Choices,
    private readonly enums: string[],
  ) {}

  name(): string {
    const word = this.choose.one(WORDS);
    const count = this.used.get(word) ?? 0;
    this.used.set(word, count + 1);
    return count === 0 ? word : `${word}No${count}`;
  }

  private base(): { id: string; name: string } {
    const name = this.name();
    return { id: `m${[...this.used.values()].reduce((sum, count) => sum + count)}`, name };
  }

  key(spread: boolean): Field[] {
    const { choose } = this;
    const column = (type: string, generation?: Field['generation']) =>
      field('id', type, { primary: true, ...(generation && { generation }) });
    const integer = choose.one(['integer', 'bigint']);
    return choose.one([
      [column(integer, { kind: 'auto' })],
      [column(integer, spread ? { kind: 'auto' } : { kind: 'identity', always: choose.chance(50) })],
      [column(integer, spread ? { kind: 'table' } : { kind: 'serial' })],
      [column(integer, { kind: 'sequence', sequence: 'numbers' })],
      [column('uuid', { kind: 'uuid' })],
      [column(choose.one(['text', 'varchar(20)', 'integer', 'date', 'numeric(6,0)', 'char(3)']))],
      [column(integer), field('part', choose.one(['text', 'smallint']), { primary: true })],
    ]);
  }

  field(): Field {
    const { choose } = this;
    const common = {
      ...this.base(),
      ...choose.maybe(35, 'nullable', true),
      ...choose.maybe(10, 'description', choose.one(DESCRIPTIONS)),
    };
    if (this.enums.length > 0 && choose.chance(15)) {
      const type = {
        kind: 'enum',
        enum: choose.one(this.enums),
        storage: choose.one(['native', 'text', 'ordinal'] as const),
      } as const;
      return field('', type, { ...common, ...choose.maybe(40, 'default', literal('on')) });
    }
    const [type, ...defaults] = choose.one(TYPES);
    const isText = /^(text|varchar.*)$/.test(type);
    return field('', type, {
      ...common,
      ...(defaults.length > 0 && choose.maybe(35, 'default', choose.one(defaults))),
      ...choose.maybe(12, 'unique', true),
      ...choose.maybe(4, 'lazy', true),
      ...(isText && choose.maybe(10, 'collation', 'C')),
      ...(isText &&
        choose.maybe(20, 'validation', choose.one([{ notBlank: true }, { maxLength: 9 }, { email: true }]))),
      ...(/^(integer|numeric.*)$/.test(type) && choose.maybe(20, 'validation', { min: -5, max: 100 })),
    });
  }

  relation(targets: Entity['id'][]): Relation {
    const { choose } = this;
    const cardinality = choose.one([
      'manyToOne',
      'manyToOne',
      'oneToOne',
      'oneToMany',
      'manyToMany',
    ] as const);
    const throughTable = cardinality === 'manyToMany' || choose.chance(12);
    const key = {
      onDelete: choose.one(ACTIONS),
      onUpdate: choose.one(ACTIONS),
      ...choose.maybe(25, 'deferrable', choose.one(['immediate', 'deferred'] as const)),
    };
    return relation('', cardinality, choose.one(targets), {
      ...this.base(),
      ...choose.maybe(50, 'inverse', { name: this.name() }),
      ...(throughTable
        ? { joinTable: choose.maybe(30, 'targetKey', key) }
        : { ...choose.maybe(60, 'nullable', true), ...choose.maybe(40, 'foreignKey', key) }),
      ...(cardinality === 'oneToOne' && !throughTable && choose.maybe(25, 'keyOnTarget', true)),
      ...choose.maybe(6, 'noConstraint', true),
      ...choose.maybe(15, 'cascade', ['persist'] as Relation['cascade']),
      ...choose.maybe(10, 'fetch', 'lazy'),
    });
  }

  value(embeddables: Entity['id'][]): Member {
    const { choose } = this;
    if (embeddables.length > 0 && choose.chance(65))
      return {
        kind: 'embedded',
        ...this.base(),
        embeddable: choose.one(embeddables),
        ...choose.maybe(30, 'nullable', true),
      };
    return {
      kind: 'collection',
      ...this.base(),
      element: { kind: 'builtin', name: choose.one(['text', 'integer']) },
      ...choose.maybe(40, 'orderColumn', 'position'),
    };
  }
}
