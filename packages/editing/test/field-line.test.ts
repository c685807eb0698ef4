import type { Field, Member } from '@entiform/core';
import { entity, field, literal } from '@entiform/core/builder';
import { describe, expect, it } from 'vitest';
import { completeType, printFieldLine, typeLines } from '../src';
import { shop } from '../src/examples/shop';

const diagram = shop();

function typed(line: string, retyped?: Field) {
  const holder = entity('Holder', retyped ? [retyped] : []);
  const result = typeLines(
    { ...diagram, entities: [...diagram.entities, holder] },
    holder.id,
    line,
    retyped && (holder.members[0] as Field),
  );
  return { ...result, member: result.diagram.entities.at(-1)?.members[0] as Member };
}

const read = (line: string) => ({ ...typed(line).member, id: undefined });

const builtin = (name: string, more = {}) => ({ kind: 'builtin', name, ...more });

describe('a line of SQL', () => {
  it.each([
    [
      'email varchar(120) unique not null',
      { name: 'email', type: builtin('varchar', { length: 120 }), unique: true },
    ],
    ['bio', { name: 'bio', type: builtin('text'), nullable: true }],
    [
      'createdAt: timestamp with time zone NOT NULL DEFAULT now(),',
      { name: 'createdAt', type: builtin('timestamptz'), default: { kind: 'expression', sql: 'now()' } },
    ],
    [
      'price numeric(10, 2) default -1.5 not null',
      { name: 'price', type: builtin('numeric', { precision: 10, scale: 2 }), default: literal('-1.5') },
    ],
    [
      "motto text not null default 'it''s not null'",
      { name: 'motto', type: builtin('text'), default: literal("it's not null") },
    ],
    ['"first name" text[]', { name: 'first name', type: builtin('text', { array: 1 }), nullable: true }],
    [
      'id bigserial primary key',
      { name: 'id', type: builtin('bigint'), primary: true, generation: { kind: 'serial' } },
    ],
    [
      'n int generated always as identity',
      { name: 'n', type: builtin('integer'), generation: { kind: 'identity', always: true } },
    ],
    ['state orderstatus not null', { name: 'state', type: { kind: 'enum', enum: 'OrderStatus' } }],
    ['place geometry(Point) not null', { name: 'place', type: { kind: 'custom', sql: 'geometry(Point)' } }],
    ['größe real not null', { name: 'größe', type: builtin('real') }],
  ])('reads %s', (line, expected) => {
    expect(read(line)).toEqual({ kind: 'field', ...expected });
  });

  it.each([
    [
      'buyer Customer not null',
      { kind: 'relation', name: 'buyer', cardinality: 'manyToOne', target: 'Customer' },
    ],
    [
      'owner Customer unique',
      { kind: 'relation', name: 'owner', cardinality: 'oneToOne', target: 'Customer', nullable: true },
    ],
    ['labels Tag[]', { kind: 'relation', name: 'labels', cardinality: 'manyToMany', target: 'Tag' }],
    ['home Address not null', { kind: 'embedded', name: 'home', embeddable: 'Address' }],
    [
      'homes Address[]',
      { kind: 'collection', name: 'homes', element: { kind: 'embeddable', embeddable: 'Address' } },
    ],
  ])('takes a class as the type in %s', (line, expected) => {
    expect(read(line)).toEqual(expected);
  });

  it.each([
    ['(x) text', 'Start with the name'],
    ["a text default 'open", 'Is a quote left open?'],
    ['a varchar(', 'is not a type'],
    ['a text unique sometimes', 'Did not understand “sometimes”'],
    ['a text default', 'Give a value'],
    ['a int primary key null', 'cannot be null'],
    ['a int identity default 1', 'cannot also have a default'],
    ['a int check (a >)', 'does not parse'],
    ['a int references nowhere', 'no entity or table “nowhere”'],
    ['a int references tag (colour)', 'Tag has no field or column “colour”'],
    ['unique (nothing)', 'Holder has no field or column “nothing”'],
    ['a String @uniqe', 'Prisma has no attribute @uniqe'],
    ['@@fulltext([a])', 'nothing for @@fulltext'],
    ['total(): number', 'not a method'],
    ['a enum()', 'Give the enum a value'],
    ['a Tag[] unique', 'A collection cannot be unique'],
  ])('says what is wrong with %s', (line, message) => {
    expect(typed(line).refused).toEqual([{ text: line, number: 1, why: expect.stringContaining(message) }]);
  });
});

describe('retyping a field', () => {
  const retyped = (before: Field, line: string) => ({ ...typed(line, before).member, id: before.id });
  const fields = [
    ...diagram.entities.flatMap(({ members }) => members.filter((member) => member.kind === 'field')),
    field('odd "name"', 'text', { nullable: true, default: literal("'") }),
    field('code', 'uuid', { primary: true, generation: { kind: 'uuid' } }),
    field('state', { kind: 'enum', enum: 'OrderStatus', storage: 'text', length: 20 }),
    field('flag', 'text', { default: literal('TRUE') }),
  ];

  it.each(fields)('leaves $name as it is when its line is not changed', (before) => {
    expect(retyped(before, printFieldLine(before, diagram))).toEqual(before);
  });

  it('keeps what a line cannot say', () => {
    const before = field('email', 'text', {
      description: 'Login',
      validation: { email: true },
      unique: true,
    });
    expect(retyped(before, 'mail citext')).toEqual({
      ...before,
      name: 'mail',
      type: builtin('citext'),
      nullable: true,
      unique: undefined,
    });
  });
});

describe('completeType', () => {
  const texts = (prefix: string, withClasses = true) =>
    completeType(prefix, diagram, withClasses).map(({ text }) => text);

  it('puts the usual types first, and an exact match before them', () => {
    expect(texts('ti')).toEqual(['timestamptz', 'timestamp', 'time', 'timetz']);
    expect(texts('time')[0]).toBe('time');
  });

  it('offers enums, and classes where they may be used', () => {
    expect(texts('Ord')).toEqual(['OrderStatus', 'Order', 'OrderItem']);
    expect(texts('Ord', false)).toEqual(['OrderStatus']);
  });
});
