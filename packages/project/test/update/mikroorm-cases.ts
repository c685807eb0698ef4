import { parseType } from '@entiform/core';
import type { Case } from './case';

export const MIKROORM_CASES: Record<string, Case> = {
  'options change in the spelling that they have, and an initial value follows its default': {
    edit: (edit) =>
      edit
        .set('Book.title', { type: parseType('varchar(200)'), column: 'heading' })
        .set('Book.pages', { default: { kind: 'literal', value: '2' } })
        .set('Book.note', { default: undefined })
        .set('Book.state', { nullable: true }),
    files: {
      'book.entity.ts': `
 import { Entity, Enum, PrimaryKey, Property } from '@mikro-orm/core';

 export enum State {
   Kept = 'kept',
 }

 @Entity()
 export class Book {
   @PrimaryKey()
   id!: number;

-  @Property({ name: 'book_title', columnType: 'varchar(80)', hidden: true })
+  @Property({ type: 'string', name: 'heading', hidden: true, length: 200 })
   title!: string;

-  @Property({ default: 1 })
-  pages: number = 1;
+  @Property({ default: 2 })
+  pages: number = 2;

   @Property()
-  note: string = '';
+  note!: string;

-  @Enum(() => State)
-  state!: State;
+  @Enum({ type: 'text', items: () => State, nullable: true })
+  state!: State | null;
 }
`,
    },
  },
  'a relation comes with its inverse side, from the module that the neighbours use': {
    edit: (edit) =>
      edit.add('members', 'Book', {
        kind: 'relation',
        name: 'shelf',
        cardinality: 'manyToOne',
        target: edit.id('Shelf'),
        inverse: { name: 'books' },
      }),
    files: {
      'book.entity.ts': `
-import { Entity, PrimaryKey } from '@mikro-orm/postgresql';
+import { Entity, ManyToOne, PrimaryKey, type Rel } from '@mikro-orm/postgresql';
+import { Shelf } from './shelf.entity.js';

 @Entity()
 export class Book {
   @PrimaryKey()
   id!: number;
+
+  @ManyToOne(() => Shelf, {
+    inversedBy: 'books',
+    foreignKeyName: 'book_shelf_id_fkey',
+    updateRule: 'no action',
+  })
+  shelf!: Rel<Shelf>;
 }
`,
      'shelf.entity.ts': `
-import { Entity, PrimaryKey } from '@mikro-orm/postgresql';
+import {
+  Collection,
+  Entity,
+  OneToMany,
+  PrimaryKey,
+} from '@mikro-orm/postgresql';
+import { Book } from './book.entity.js';

 @Entity()
 export class Shelf {
   @PrimaryKey()
   id!: number;
+
+  @OneToMany(() => Book, 'shelf')
+  books = new Collection<Book>(this);
 }
`,
    },
  },
  'renames and removals reach the lists that inform the compiler': {
    edit: (edit) =>
      edit
        .set('Book.isbn', { name: 'code', column: 'isbn' })
        .remove('Book.pages')
        .remove('Book.book_title_index'),
    files: {
      'book.entity.ts': `
 import { OptionalProps, PrimaryKeyProp } from '@mikro-orm/core';
 import { Entity, PrimaryKey, Property, Unique } from '@mikro-orm/decorators/legacy';

 @Entity()
-@Unique({ name: 'one_each', properties: ['isbn', 'title'] })
+@Unique({ name: 'one_each', properties: ['code', 'title'] })
 export class Book {
-  [PrimaryKeyProp]?: 'isbn';
-  [OptionalProps]?: 'pages' | 'title';
+  [PrimaryKeyProp]?: 'code';
+  [OptionalProps]?: 'title';

-  @PrimaryKey()
-  isbn!: string;
+  @PrimaryKey({ fieldName: 'isbn' })
+  code!: string;

-  @Property({ index: true })
+  @Property()
   title!: string;
-
-  @Property()
-  pages!: number;
 }
`,
    },
  },
  'properties that a constructor sets do not tell how others are marked': {
    edit: (edit) => edit.type('Book', 'pages: number'),
    files: {
      'book.entity.ts': `
 import { Entity, PrimaryKey, Property } from '@mikro-orm/core';

 @Entity()
 export class Book {
   @PrimaryKey()
   isbn: string;

   @Property()
   shown: boolean;
+
+  @Property({ type: 'integer' })
+  pages!: number;

   constructor(isbn: string) {
     this.isbn = isbn;
     this.shown = false;
   }
 }
`,
    },
  },
  'a type of the project’s own is not replaced': {
    edit: (edit) => edit.set('Book.price', { type: parseType('integer') }),
    files: {
      'book.entity.ts': `
 import { Entity, PrimaryKey, Property, Type } from '@mikro-orm/core';

 class MoneyType extends Type {
   getColumnType() {
     return 'text';
   }
 }

 @Entity()
 export class Book {
   @PrimaryKey()
   id!: number;

   @Property({ type: MoneyType })
   price!: Money;
 }
`,
    },
    left: ["book.entity.ts:14 Its type is the project's own code"],
  },
};
