import { expect, it } from 'vitest';
import { map, printMermaid } from '../src';
import { diagram, entity, field, id, relation } from '../src/builder';

it('prints tables, keys and the cardinality of each foreign key', () => {
  const source = diagram('d', [
    entity('Author', [id(), field('email', 'varchar(120)', { unique: true, description: 'Login' })]),
    entity('Profile', [relation('author', 'oneToOne', 'Author', { primary: true })], { schema: 'web' }),
    entity('Book', [
      id(),
      field('price', 'numeric(10,2)'),
      relation('author', 'manyToOne', 'Author', { nullable: true }),
    ]),
  ]);
  expect(printMermaid(map(source).schema)).toBe(`erDiagram
  "author" {
    bigint id PK
    varchar(120) email UK "Login"
  }
  "web.profile" {
    bigint author_id PK, FK
  }
  "book" {
    bigint id PK
    numeric(10_2) price "numeric(10,2)"
    bigint author_id FK "nullable"
  }
  "author" ||--o| "web.profile" : "author_id"
  "author" |o..o{ "book" : "author_id"
`);
});

it('keeps names and comments from being read as Mermaid', () => {
  const members = [
    field('a', 'text', { column: 'pk' }),
    field('b', 'double precision', { column: '2 "x"', description: '%%{init}%%\n<b>direction LR' }),
  ];
  expect(printMermaid(map(diagram('d', [entity('T', members, { table: 'a"} b' })])).schema)).toBe(`erDiagram
  "a#34;} b" {
    text _pk "pk"
    double_precision _2_x_ "2 #34;x#34;, double precision, #37;#37;{init}#37;#37; #60;b#62;direction#32;LR"
  }
`);
});
