import { expect, test } from 'vitest';
import { importSql } from './sql-input';

/** Each class with its properties: `name`, or `name: cardinality Target.inverse` for a relation. */
async function classesOf(sql: string) {
  const { entities } = (await importSql(sql)).diagram;
  const nameOf = (id: string) => entities.find((entity) => entity.id === id)?.name;
  return Object.fromEntries(
    entities.map(({ name, members }) => [
      name,
      members.map((member) =>
        member.kind === 'relation'
          ? `${member.name}: ${member.cardinality} ${nameOf(member.target)}.${member.inverse?.name}`
          : member.name,
      ),
    ]),
  );
}

test('classes are singular, distinct and start with a letter', async () => {
  const tables = [
    'order_lines',
    'people',
    'statuses',
    'address',
    '"2024"',
    'shop.people',
    'person',
    '"UserSettings"',
  ];
  expect(Object.keys(await classesOf(tables.map((table) => `CREATE TABLE ${table} ();`).join('')))).toEqual([
    'OrderLine',
    'Person',
    'Status',
    'Address',
    'Table2024',
    'ShopPerson',
    'Person2',
    'UserSetting',
  ]);
});

test('relations are named for their columns, and their other ends for their classes', async () => {
  expect(
    await classesOf(`CREATE TABLE users (id int PRIMARY KEY, parent_id int REFERENCES users);
      CREATE TABLE profiles (user_id int PRIMARY KEY REFERENCES users);
      CREATE TABLE desks (id int PRIMARY KEY, user_id int UNIQUE REFERENCES users);
      CREATE TABLE posts (id int PRIMARY KEY, "authorId" int REFERENCES users, editor bigint REFERENCES users)`),
  ).toEqual({
    User: ['id', 'parent: manyToOne User.children'],
    Profile: ['user: oneToOne User.profile'],
    Desk: ['id', 'user: oneToOne User.desk'],
    Post: ['id', 'author: manyToOne User.authorPosts', 'editorId', 'editor: manyToOne User.editorPosts'],
  });
});

test('a join table is a many-to-many only if it holds nothing else', async () => {
  expect(
    await classesOf(`CREATE TABLE film (film_id int PRIMARY KEY); CREATE TABLE actor (actor_id int PRIMARY KEY);
      CREATE TABLE film_actor (film_id int REFERENCES film, actor_id int REFERENCES actor, PRIMARY KEY (film_id, actor_id));
      CREATE TABLE awards (film_id int REFERENCES film, actor_id int REFERENCES actor, year int, PRIMARY KEY (film_id, actor_id))`),
  ).toEqual({
    Film: ['filmId', 'actors: manyToMany Actor.films'],
    Actor: ['actorId'],
    Award: ['film: manyToOne Film.awards', 'actor: manyToOne Actor.awards', 'year'],
  });
});

test('what follows from a name or a default is not stated', async () => {
  const { diagram } = await importSql(
    `CREATE TABLE tag (id serial PRIMARY KEY, tag_name text NOT NULL UNIQUE DEFAULT 'x'::text, key uuid DEFAULT gen_random_uuid())`,
  );
  const id = expect.any(String);
  const type = (name: string) => ({ kind: 'builtin', name });
  expect(diagram.entities).toStrictEqual([
    {
      kind: 'entity',
      id,
      name: 'Tag',
      constraints: [],
      indexes: [],
      members: [
        {
          kind: 'field',
          id,
          name: 'id',
          type: type('integer'),
          primary: true,
          generation: { kind: 'serial' },
        },
        {
          kind: 'field',
          id,
          name: 'tagName',
          type: type('text'),
          unique: true,
          default: { kind: 'literal', value: 'x' },
        },
        { kind: 'field', id, name: 'key', type: type('uuid'), nullable: true, generation: { kind: 'uuid' } },
      ],
    },
  ]);
});

test('a partition points at its parent and repeats nothing of it', async () => {
  const { diagram } =
    await importSql(`CREATE TABLE m (a int NOT NULL) PARTITION BY LIST (a); CREATE TABLE m1 (a int NOT NULL);
    ALTER TABLE m ATTACH PARTITION m1 FOR VALUES IN (1); CREATE INDEX ON m (a)`);
  const [parent, partition] = diagram.entities;
  expect(partition).toMatchObject({
    partitionOf: { parent: parent?.id, bound: 'FOR VALUES IN (1)' },
    members: [],
    indexes: [],
  });
});
