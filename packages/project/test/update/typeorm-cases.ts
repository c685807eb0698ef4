import { newId, parseType } from '@entiform/core';
import type { Case } from './case';

const SHELF = `
 import { Entity, PrimaryGeneratedColumn } from 'typeorm';

 @Entity()
 export class Shelf {
   @PrimaryGeneratedColumn()
   id: number;
 }
`;

export const TYPEORM_CASES: Record<string, Case> = {
  'one option changes, and all of the user’s stays': {
    edit: (edit) => edit.set('Book.title', { type: parseType('varchar(200)') }),
    files: {
      'book.ts': `
 import { IsNotEmpty } from 'class-validator';
 import { BeforeInsert, Column, Entity, PrimaryColumn } from 'typeorm';
 import { trimmed } from './trimmed';

 @Entity( 'books' ) // spaces and all
 export class Book {
   @PrimaryColumn() isbn!: string

   /** As on the spine. */
   @IsNotEmpty()
   @Column('character varying', {
-    length: 80, // the label's width
+    length: 200, // the label's width
     transformer: trimmed
   })
   title!: Title

   @BeforeInsert()
   tidy() { this.title = this.title.trim() }
 }
`,
    },
  },
  'new code has the neighbours’ quotes, indentation, marks and way with a type': {
    edit: (edit) =>
      edit.type('Book', 'blurb?: string\nindex (blurb)').set('Book.blurb', { type: parseType('text') }),
    files: {
      'Book.ts': `
-import {Column, Entity, PrimaryColumn} from "typeorm"
+import {Column, Entity, Index, PrimaryColumn} from "typeorm"

 @Entity()
+@Index("book_blurb_idx", ["blurb"])
 export default class Book {
 \t@PrimaryColumn() public isbn: string
 \t@Column("int", {nullable: true}) public pages?: number // if known
+\t@Column("text", {nullable: true}) public blurb?: string
 \tpublic toString() {}
 }
`,
    },
  },
  'a property that turns nullable states its type, which TypeORM cannot take from a union': {
    edit: (edit) => edit.set('Book.title', { nullable: true }).set('Book.pages', { nullable: undefined }),
    files: {
      'book.ts': `
 import * as orm from 'typeorm';

 @orm.Entity()
 export class Book {
   @orm.PrimaryColumn()
   isbn!: string;

-  @orm.Column()
-  title!: Title;
+  @orm.Column({ type: 'varchar', nullable: true })
+  title!: Title | null;

   @orm.Column({
     type: 'int',
-    nullable: true,
   })
-  pages: number | null = null;
+  pages!: number;
 }
 type Title = string;
`,
    },
    uses: [],
  },
  'a renamed field keeps its column, and takes the mapping that names it along': {
    edit: (edit) =>
      edit.set('Book.title', { name: 'heading', column: 'title' }).set('Book.shelf', {
        name: 'place',
        joinColumns: [{ name: 'shelfId' }],
        inverse: { name: 'volumes' },
      }),
    files: {
      'book.ts': `
-import { Column, Entity, Index, ManyToOne, PrimaryColumn, RelationId } from 'typeorm';
+import { Column, Entity, Index, JoinColumn, ManyToOne, PrimaryColumn, RelationId } from 'typeorm';
 import { Shelf } from './shelf';

 @Entity()
-@Index(['title', 'shelf'])
-@Index('by_title', (b: Book) => [b.title])
+@Index(['heading', 'place'])
+@Index('by_title', (b: Book) => [b.heading])
 export class Book {
   @PrimaryColumn()
   isbn: string;

-  @Column()
-  title: string;
+  @Column({ name: 'title' })
+  heading: string;

-  @ManyToOne(type => Shelf, s => s.books, { onDelete: 'CASCADE', eager: true, cascade: true })
-  shelf: Shelf;
+  @ManyToOne(type => Shelf, s => s.volumes, { onDelete: 'CASCADE', eager: true, cascade: true })
+  @JoinColumn({ name: 'shelfId' })
+  place: Shelf;

-  @RelationId((book: Book) => book.shelf)
+  @RelationId((book: Book) => book.place)
   shelfKey: number;

   toString() {
     return this.title;
   }
 }
`,
      'shelf.ts': `
 import { Entity, OneToMany, PrimaryGeneratedColumn } from 'typeorm';
 import type { Book } from './book';

 @Entity()
 export class Shelf {
   @PrimaryGeneratedColumn()
   id: number;

-  @OneToMany('Book', 'shelf')
-  books: Book[];
+  @OneToMany('Book', 'place')
+  volumes: Book[];
 }
`,
      'report.ts': `
 export const first = (shelf: any) => shelf.books[0];
 export const query = 'book.title = :title';
 export const unrelated = (page: any) => page.title;
`,
    },
    uses: ['book.ts:22', 'report.ts:1', 'report.ts:2'],
  },
  'a naming strategy’s names are not stated, unless the design departs from them': {
    edit: (edit) =>
      edit
        .set('Book.printRun', { name: 'runSize' })
        .set('Book.pageCount', { column: 'pageCount' })
        .type('Book', 'soldOut: boolean'),
    files: {
      'source.ts': `
 export const options = { namingStrategy: new SnakeNamingStrategy() };
`,
      'book.ts': `
 import { Column, Entity, PrimaryColumn } from 'typeorm';

 @Entity()
 export class Book {
   @PrimaryColumn()
   isbn: string;

   @Column()
-  printRun: number;
+  runSize: number;

-  @Column()
+  @Column({ name: 'pageCount' })
   pageCount: number;
+
+  @Column({ type: 'boolean' })
+  soldOut: boolean;
 }
`,
    },
  },
  'a renamed class stays in its file, and lists of entities follow': {
    edit: (edit) => edit.set('Shelf', { name: 'Rack', table: 'shelf' }),
    files: {
      'shelf.ts': `
 import { Entity, PrimaryGeneratedColumn } from 'typeorm';

-@Entity()
-export class Shelf {
+@Entity('shelf')
+export class Rack {
   @PrimaryGeneratedColumn()
   id: number;
 }
`,
      'source.ts': `
 import { Book } from './book';
-import { Shelf } from './shelf';
+import { Rack } from './shelf';

-export const options = { entities: [Book, Shelf] };
+export const options = { entities: [Book, Rack] };
`,
      'book.ts': `
 import { Entity, ManyToOne, PrimaryColumn } from 'typeorm';

 @Entity()
 export class Book {
   @PrimaryColumn()
   isbn: string;

-  @ManyToOne(() => require('./shelf').Shelf)
-  shelf: import('./shelf').Shelf;
+  @ManyToOne(() => require('./shelf').Rack)
+  shelf: import('./shelf').Rack;
 }
`,
      'service.ts': `
 import { Shelf } from './shelf';

 export const make = () => new Shelf();
`,
    },
    uses: ['service.ts:1', 'service.ts:3'],
  },
  'a new entity gets a folder, a file name and imports like its neighbours’': {
    edit: (edit) =>
      edit
        .entity('ReadingList')
        .type('ReadingList', 'id serial primary key')
        .add('members', 'ReadingList', {
          kind: 'relation',
          name: 'books',
          cardinality: 'manyToMany',
          target: edit.id('Book'),
        }),
    files: {
      'shelves/entities/shelf.entity.ts': SHELF,
      'books/entities/book.entity.ts': `
 import { Entity, ManyToOne, PrimaryColumn } from 'typeorm';
 import { Shelf } from '@app/shelves/entities/shelf.entity';

 @Entity()
 export class Book {
   @PrimaryColumn()
   isbn: string;

   @ManyToOne(() => Shelf)
   shelf: Shelf;
 }
`,
      'reading-lists/entities/reading-list.entity.ts': `
+import { Entity, JoinTable, ManyToMany, PrimaryGeneratedColumn } from 'typeorm';
+import { Book } from '@app/books/entities/book.entity';
+
+@Entity('reading_list')
+export class ReadingList {
+  @PrimaryGeneratedColumn()
+  id: number;
+
+  @ManyToMany(() => Book, { onUpdate: 'NO ACTION' })
+  @JoinTable({
+    name: 'reading_list_books',
+    joinColumn: {
+      name: 'reading_list_id',
+      foreignKeyConstraintName: 'reading_list_books_reading_list_id_fkey',
+    },
+    inverseJoinColumn: {
+      name: 'book_isbn',
+      foreignKeyConstraintName: 'reading_list_books_book_isbn_fkey',
+    },
+  })
+  books: Book[];
+}
`,
    },
  },
  'a removed entity’s file goes, unless the user has code in it': {
    edit: (edit) => edit.remove('Shelf').remove('Book'),
    files: {
      'shelf.ts': SHELF.replace(/^ |^(?=\n.)/gm, '-').slice(1),
      'index.ts': `
 export * from './book';
-export * from './shelf';
`,
      'book.ts': `
-import { Entity, PrimaryColumn } from 'typeorm';
-
-@Entity()
 export class Book {
-  @PrimaryColumn()
   isbn: string;

   isOld = () => this.isbn.length === 10;
 }
`,
    },
  },
  'a removed field takes its decorators, its doc and what indexes it, and leaves other comments': {
    edit: (edit) => edit.remove('Book.title').set('Book.code', { unique: undefined, uniqueName: undefined }),
    files: {
      'book.ts': `
-import { Length } from 'class-validator';
 import {
   Column,
   Entity,
-  Index,
-  PrimaryColumn,
-  Unique
+  PrimaryColumn
 } from 'typeorm';

 @Entity()
-@Index(['title', 'code'])
-@Unique(['code'])
 export class Book {
   @PrimaryColumn()
   isbn: string;

   // What is printed on it
-  /** As on the spine. */
-  @Length(1, 80)
-  @Column()
-  title: string; // trimmed

   @Column()
   code: string;
 }
`,
    },
  },
  'enums change where they are written, in their own letter case': {
    edit: (edit) =>
      edit
        .set('State.on loan', { label: 'lent out' })
        .add('values', 'State', { label: 'lost' })
        .remove('BookCover.soft')
        .add('values', 'BookCover', { label: 'spiral' }),
    files: {
      'book.ts': `
 import { Column, Entity, PrimaryColumn } from 'typeorm';

 export enum State {
   ON_SHELF = 'on shelf', // the usual
-  ON_LOAN = 'on loan'
+  LENT_OUT = 'lent out',
+  LOST = 'lost'
 }

 @Entity()
 export class Book {
   @PrimaryColumn()
   isbn: string;

   @Column({ type: 'enum', enum: State, default: State.ON_SHELF })
   state: State;

-  @Column({ type: 'enum', enum: ['hard', 'soft', 'none'] })
-  cover: 'hard' | 'soft' | 'none';
+  @Column({ type: 'enum', enum: ['hard', 'none', 'spiral'] })
+  cover: 'hard' | 'none' | 'spiral';

   isOut = () => this.state === State.ON_LOAN;
 }
`,
    },
    uses: ['book.ts:20'],
  },
  'values with comments are not reordered': {
    edit: (edit) => edit.set('State', { values: edit.diagram.enums[0].values.toReversed() }),
    files: {
      'book.ts': `
 import { Column, Entity, PrimaryColumn } from 'typeorm';

 export enum State {
   Kept = 'kept', // the usual
   Lent = 'lent',
 }

 @Entity()
 export class Book {
   @PrimaryColumn({ type: 'enum', enum: State })
   state: State;
 }
`,
    },
    left: ['book.ts:3 have comments'],
  },
  'a spread and a decorator of the project’s own are left, and the rest is done': {
    edit: (edit) =>
      edit
        .set('Book.title', { nullable: true })
        .set('Book.price', { nullable: true })
        .set('Book.code', { type: parseType('varchar(9)') }),
    files: {
      'book.ts': `
 import { Column, Entity, PrimaryColumn } from 'typeorm';

 const SHORT = { type: 'varchar', length: 40 } as const;
 const Money = () => Column({ type: 'numeric' });

 @Entity()
 export class Book {
   @PrimaryColumn()
   isbn: string;

   @Column({ ...SHORT })
   title: string;

   @Money()
   price: string;

-  @Column({ ...SHORT, length: 5 })
+  @Column({ ...SHORT, length: 9 })
   code: string;
 }
`,
    },
    left: ['book.ts:11 Its options come from ...SHORT', "book.ts:14 a decorator of the project's own"],
  },
  'a base class is edited once for all, and not for one': {
    edit: (edit) =>
      edit.set('Row.note', { nullable: true }).type('Row', 'version: number').remove('Book.IDX_*'),
    files: {
      'all.ts': `
 import { Column, Entity, Index, PrimaryColumn } from 'typeorm';

 abstract class Row {
   @PrimaryColumn()
   id: string;

   @Index()
-  @Column('text')
-  note: string;
+  @Column('text', { nullable: true })
+  note: string | null;
+
+  @Column('integer')
+  version: number;
 }

 @Entity()
 export class Book extends Row {}

 @Entity()
 export class Shelf extends Row {}
`,
    },
    left: ['all.ts:7 Book has it from Row'],
  },
  'a half-finished entity and a broken file are left alone, with what refers to them': {
    edit: (edit) =>
      edit.set('Shelf.id', { primary: undefined, generation: undefined }).type('Book', 'pages: number'),
    files: {
      'shelf.ts': SHELF,
      'broken.ts': `
 @Entity()
 export class Broken { @Column( }
`,
      'book.ts': `
-import { Entity, ManyToOne, PrimaryColumn } from 'typeorm';
+import { Column, Entity, ManyToOne, PrimaryColumn } from 'typeorm';
 import { Shelf } from './shelf';

 @Entity()
 export class Book {
   @PrimaryColumn()
   isbn: string;

+  @Column({ type: 'integer' })
+  pages: number;
+
   @ManyToOne(() => Shelf)
   shelf: Shelf;
 }
`,
    },
    left: ['shelf.ts:3 Shelf is left as it is', 'book.ts:12 Book.shelf is not written'],
  },
  'a class gains a subclass and a superclass': {
    edit: (edit) =>
      edit
        .entity('Stamped', { kind: 'mappedSuperclass' })
        .type('Stamped', 'stamp text not null')
        .set('Shelf', { extends: edit.id('Stamped') })
        .entity('Cart', { extends: edit.id('Shelf') })
        .type('Cart', 'wheels?: number'),
    files: {
      'shelf.ts': `
-import { Entity, PrimaryGeneratedColumn } from 'typeorm';
+import { Check, Entity, Index, PrimaryGeneratedColumn, TableInheritance } from 'typeorm';
+import { Stamped } from './stamped.js';

 @Entity()
-export class Shelf {
+@TableInheritance({ column: { name: 'dtype', type: 'varchar', length: 31 } })
+@Check('shelf_dtype_check', "dtype IN ('Shelf', 'Cart')")
+@Index('shelf_dtype_idx', ['dtype'])
+export class Shelf extends Stamped {
   @PrimaryGeneratedColumn()
   id: number;
 }
`,
      'stamped.ts': `
+import { Column } from 'typeorm';
+
+export abstract class Stamped {
+  @Column({ type: 'text' })
+  stamp: string;
+}
`,
      'cart.ts': `
+import { ChildEntity, Column } from 'typeorm';
+import { Shelf } from './shelf.js';
+
+@ChildEntity('Cart')
+export class Cart extends Shelf {
+  @Column({ type: 'integer', nullable: true })
+  wheels: number | null;
+}
`,
    },
  },
  'users’ text stays text': {
    edit: (edit) =>
      edit.add('members', 'Shelf', {
        kind: 'field',
        id: newId(),
        name: 'a b',
        column: 'x"\'\\',
        description: '*/ evil() /*\n`${x}`',
        type: parseType('text'),
      }),
    files: {
      'shelf.ts': `
-import { Entity, PrimaryGeneratedColumn } from "typeorm";
+import { Column, Entity, PrimaryGeneratedColumn } from "typeorm";

 @Entity()
 export class Shelf {
   @PrimaryGeneratedColumn()
   id: number;
+
+  /**
+   * *\\/ evil() /*
+   * \`\${x}\`
+   */
+  @Column({ name: 'x"\\'\\\\', type: "text", comment: "*/ evil() /*\\n\`\${x}\`" })
+  aB: string;
 }
`,
    },
  },
};
