import { expect } from 'vitest';
import { elementAt, type ImportCase } from './harness';

/** Each file is given the imports of the major that it is tried with. */
export interface MikroormCase extends ImportCase {
  /** Both unless stated. */
  major?: '6' | '7';
  /** The real MikroORM is no judge of it, mostly as it is broken or incomplete on purpose. */
  unjudged?: boolean;
  /** What MikroORM's catalog has and ours does not, as the docs say. */
  onlyTheirs?: RegExp;
}

const ID = '@PrimaryKey() id!: number;';
const configured = (options: string, source: string) => ({
  'entities.ts': source,
  'mikro-orm.config.ts': `export default { dbName: 'shop', ${options} };`,
});

export const MIKROORM_CASES: Record<string, MikroormCase> = {
  'default names, and types from annotations': {
    source: `enum Size { Big = 'big' } type Mail = string;
      @Entity() export class HTTPLog2Entry { ${ID} @Property() firstName!: string; @Property() userID!: number; @Property() active!: boolean; @Property({ nullable: true }) seenAt?: Date;
      @Property() size!: Size; @Property({ unique: true }) mail!: Mail; @Property() tags!: string[]; @Property() views!: bigint; @Property() asked?: string; scratch = 0;
      @Property({ persist: false }) get shown(): string { return ''; } @Property({ name: 'label' }) describe() { return ''; } }`,
    catalog: [
      'httplog2entry.first_name character varying(255) not null',
      'httplog2entry_mail_unique: UNIQUE (mail)',
    ],
    model: {
      'HTTPLog2Entry.scratch': { kind: 'transient' },
      'HTTPLog2Entry.shown': { kind: 'transient' },
      'HTTPLog2Entry.mail': { unique: true },
    },
  },
  'stated types': {
    source: `@Entity({ tableName: 'things', comment: "It's all" }) export class Thing { @PrimaryKey({ type: 'uuid', defaultRaw: 'gen_random_uuid()' }) id!: string;
      @Property({ type: 'decimal' }) a!: string; @Property({ type: types.decimal, precision: 8, scale: 2 }) b!: string; @Property({ type: TextType, lazy: true }) c!: string; @Property({ type: new BigIntType('string') }) d!: string;
      @Property({ type: 'date' }) e!: string; @Property({ type: Date, length: 3 }) f!: Date; @Property({ type: 'timestamp' }) g!: Date; @Property({ columnType: 'timestamp' }) h!: Date; @Property({ type: 'time' }) i!: string;
      @Property({ type: 'json' }) j!: object; @Property({ type: 'varchar', length: 9, fieldName: 'K' }) k!: string; @Property({ type: 'string', length: -1, name: 'ell' }) l!: string; @Property({ type: 'character', length: 2 }) m!: string;
      @Property({ type: 'float' }) n!: number; @Property({ type: 'double' }) o!: number; @Property({ type: 'inet', comment: 'Whence' }) p!: string; @Property({ type: 'number[]' }) q!: number[];
      @Property({ type: ArrayType, columnType: 'int[]' }) r!: number[]; @Property({ type: 'blob' }) s!: Buffer; @Property({ type: 'interval' }) t!: string; @Property({ type: 'tinyint' }) u!: number; @Property({ type: 'varchar(20)' }) v!: string; }`,
    model: { 'Thing.id': { generation: { kind: 'uuid' } }, 'Thing.c': { lazy: true } },
  },
  'custom types': {
    source: `class PointType extends Type<string, string> { getColumnType() { return 'point'; } }
      class Money extends Type<string, string> { getColumnType(prop: any) { return \`numeric(\${prop.precision ?? 12},2)\`; } }
      class Blocks extends Type<object, string> { getColumnType(prop: any, platform: any) { return platform.getJsonDeclarationSQL(); } }
      class Secret extends Type<string, string> {} class Settings extends JsonType {} class Spot extends PointType {}
      @Entity() export class A { ${ID} @Property({ type: PointType }) a!: string; @Property({ type: new Money(), precision: 9 }) b!: string; @Property({ type: Money }) c!: string;
      @Property({ type: new Blocks() }) d!: object; @Property({ type: Secret }) e!: string; @Property({ type: Settings }) f!: object; @Property({ type: Spot }) g!: string; }`,
    catalog: ['a.b numeric(9,2) not null'],
  },
  'defaults, stated and from initial values': {
    source: `const START = 5; @Entity() export class A { ${ID} @Property() count = START; @Property() title = ''; @Property() on = true; @Property({ type: 'text' }) gone: string | null = null; @Property() made = new Date();
      @Property() list: string[] = []; @Property() bag: object = {}; @Property({ default: "it''s" }) quoted!: string; @Property({ default: 1.5, type: 'decimal', scale: 1 }) price!: string; @Property({ type: ArrayType, default: ['a', 'b c'] }) tags!: string[];
      @Property({ defaultRaw: 'now()' }) a!: Date; @Property({ default: raw('now()') }) b!: Date; @Property({ default: sql\`current_date\`, type: 'date' }) c!: string; @Property({ default: sql.now() }) d!: Date;
      @Property({ type: 'json', default: '{}' }) e!: object; @Property({ type: 'json', defaultRaw: "'[]'::jsonb" }) f!: object; @Property({ default: null, nullable: true }) g?: string; @Property({ type: 'bigint' }) at = Date.now(); }`,
    catalog: ['a.count integer not null default 5', 'a.gone text'],
  },
  'initial values that the constructor sets, clears or never reaches': {
    source: `@Entity() export class A { ${ID} @Property() body: string = ''; @Property() kept = 1; @Property() rank: number; @Property() mood: string;
        constructor(body: string, mood = 'calm') { this.body = body; this.rank = 3; this.mood = mood; } }
      @Entity() export class B { ${ID} @Property() count: number = 1; @Property() name: string; constructor(given: { name: string }) { this.name = given.name; } }
      @Entity() export class C { ${ID} @Property() count: number = 1; @Property() name!: string; constructor(given?: { name: string }) { if (!given) return; this.name = given.name; } }`,
    catalog: [
      'a.rank integer not null default 3',
      'b.count integer not null',
      'c.count integer not null default 1',
    ],
  },
  'ids, versions, timestamps and generated columns': {
    source: `@Entity() export class A { @PrimaryKey({ type: 'bigint' }) id!: string; @Property({ version: true }) version!: number; @Property({ autoincrement: true }) no!: number;
        @Property({ onCreate: () => new Date(), length: 3 }) born!: Date; @Property({ onUpdate: () => new Date() }) changed: Date = new Date(); }
      @Entity() export class B { @PrimaryKey({ autoincrement: false }) id!: number; @Property({ version: true }) stamp!: Date; @Property({ generated: '(id * 2) stored' }) twice!: number;
        @Property({ generated: (cols: any) => \`(\${cols.id} + 1) stored\` }) next!: number; @Property({ columnType: 'int generated always as (id - 1) stored' }) last!: number;
        @Formula((alias: any) => \`\${alias}.id * 3\`) thrice?: number; }
      @Entity() export class C { @PrimaryKey({ generated: 'identity' }) id!: number; } @Entity() export class D { @PrimaryKey({ generated: 'by default as identity' }) id!: number; }
      @Entity() export class E { @PrimaryKey() row!: number; @PrimaryKey() seat!: string; }`,
    model: {
      'A.version': { role: 'version' },
      'A.born': { role: 'createdAt' },
      'A.changed': { role: 'updatedAt' },
      'B.thrice': { kind: 'formula', sql: 'id * 3' },
    },
  },
  enums: {
    source: `enum Mood { Calm = 'calm', Cross = 'cross' } enum Rank { Low, High = 5 } const Size = { Big: 'big', Small: 'small' } as const; const KINDS = ['a', 'b'] as const;
      @Entity() export class A { ${ID} @Enum(() => Mood) mood: Mood = Mood.Calm; @Enum({ items: () => Mood, nativeEnumName: 'mood' }) native!: Mood; @Enum(() => Rank) rank: Rank = Rank.High;
      @Enum({ items: ['x', 'y'], nullable: true }) inline?: 'x' | 'y'; @Enum(() => Size) size!: string; @Enum({ items: [...KINDS] }) kind!: string;
      @Enum({ items: () => Mood, array: true, default: [Mood.Calm] }) moods!: Mood[]; @Enum({ items: () => Mood, array: true, nativeEnumName: 'mood' }) natives!: Mood[]; }
      @Entity({ schema: 'far' }) export class B { ${ID} @Enum({ items: ['p'], nativeEnumName: 'letter' }) letter!: string; }`,
    model: { 'A.mood': { type: { kind: 'enum', storage: 'text' } } },
    check: ({ enums }) =>
      expect(enums.map(({ name }) => name)).toEqual(['Mood', 'AInline', 'Size', 'AKind', 'BLetter']),
  },
  'to-one relations and their rules': {
    source: `@Entity() export class Author { ${ID} @OneToMany(() => Book, (book) => book.author, { orphanRemoval: true, orderBy: { title: QueryOrder.DESC } }) books = new Collection<Book>(this);
        @OneToOne(() => Book, (book) => book.favouriteOf) favourite?: Rel<Book>; }
      @Entity() export class Book { ${ID} @Property() title!: string; @ManyToOne() author!: Author; @ManyToOne(() => Author, { nullable: true, ref: true, index: true }) editor?: Ref<Author>;
      @ManyToOne({ entity: () => Author, cascade: [Cascade.ALL] }) a!: Author; @ManyToOne(() => Author, { cascade: [], fieldName: 'bee', eager: true }) b!: Author;
      @ManyToOne(() => Author, { deleteRule: 'restrict', updateRule: 'no action', foreignKeyName: 'by_c', deferMode: DeferMode.INITIALLY_DEFERRED, joinColumn: 'cee' }) c!: Author;
      @ManyToOne(() => Author, { createForeignKeyConstraint: false }) d!: Author; @OneToOne(() => Author, { inversedBy: 'favourite', nullable: true }) favouriteOf?: Author;
      @OneToOne(() => Author, { unique: false }) e!: Author; @ManyToOne(() => Author, { columnType: 'bigint' }) f!: Author; @ManyToOne(() => Author, { default: 1, comment: 'Gee' }) g!: Author; }`,
    model: {
      'Book.author': { inverse: { name: 'books', orphanRemoval: true, orderBy: [{ descending: true }] } },
      'Book.editor': { fetch: 'lazy' },
      'Book.favouriteOf': { cardinality: 'oneToOne', inverse: { name: 'favourite' } },
    },
  },
  'keys made of relations': {
    source: `@Entity() export class Hall { @PrimaryKey({ length: 4 }) code!: string; } @Entity() export class Plan { @OneToOne(() => Hall, { primary: true }) hall!: Hall; }
      @Entity() export class Seat { @ManyToOne(() => Hall, { primary: true }) hall!: Hall; @PrimaryKey() no!: number; }
      @Entity() export class Pair { @ManyToOne(() => Seat, { primary: true }) seat!: Seat; @ManyToOne(() => Plan, { primary: true }) plan!: Plan; }
      @Entity() export class Ticket { ${ID} @ManyToOne(() => Seat) seat!: Seat; @OneToOne(() => Seat, { joinColumns: ['h', 'n'], nullable: true }) spare?: Seat; @Property({ persist: false }) h?: string; }`,
    model: { 'Ticket.h': { kind: 'field', type: { length: 4 } } },
  },
  "the foreign key's id beside a relation, or in its place": {
    source: `@Entity() export class Shop { @PrimaryKey({ type: 'uuid' }) id!: string; @OneToMany(() => Cart, 'owner') carts = new Collection<Cart>(this); }
      @Entity() export class Cart { ${ID} @ManyToOne(() => Shop, { nullable: true }) shop?: Shop; @Property({ persist: false }) shopId?: string;
      @ManyToOne(() => Shop, { mapToPk: true, fieldName: 'owner_id', deleteRule: 'cascade' }) ownerId!: string; @ManyToOne(() => Shop, { persist: false }) owner!: Shop;
      @Property({ type: 'uuid' }) looseId!: string; @ManyToOne(() => Shop, { persist: false }) loose!: Shop; @ManyToOne(() => Shop, { mapToPk: true, index: true }) maker!: string; }`,
    model: {
      'Cart.shopId': { kind: 'field', nullable: true, type: { name: 'uuid' } },
      'Cart.owner': { foreignKey: { onDelete: 'cascade' }, inverse: { name: 'carts' } },
      'Cart.loose': { noConstraint: true },
      'Cart.maker': { kind: 'field', column: 'maker_id' },
    },
    check: (diagram) =>
      expect(elementAt(diagram, 'Cart.shop')).toMatchObject({
        joinColumns: [{ field: elementAt(diagram, 'Cart.shopId')?.id }],
      }),
  },
  'pivot tables and pivot entities': {
    source: `@Entity({ tableName: 'labels' }) export class Tag { ${ID} @ManyToMany(() => Post, (post) => post.tags) posts = new Collection<Post>(this); @ManyToMany(() => Tag) seeAlso = new Collection<Tag>(this); }
      @Entity({ tableName: 'articles' }) export class Post { ${ID} @ManyToMany(() => Tag, 'posts', { owner: true }) tags = new Collection<Tag>(this); @ManyToMany(() => Post) related = new Collection<Post>(this);
      @ManyToMany({ entity: () => Tag, pivotTable: 'hidden', joinColumn: 'p', inverseJoinColumn: 't', deleteRule: 'restrict' }) hiddenTags = new Collection<Tag>(this);
      @ManyToMany({ entity: () => Tag, fixedOrder: true }) ranked = new Collection<Tag>(this); @ManyToMany({ entity: () => Tag, pivotEntity: () => Vote }) voted = new Collection<Tag>(this); }
      @Entity() export class Vote { @ManyToOne(() => Post, { primary: true }) post!: Post; @ManyToOne(() => Tag, { primary: true }) tag!: Tag; @Property() weight = 1; }`,
    model: {
      'Post.tags': { cardinality: 'manyToMany', inverse: { name: 'posts' } },
      Vote: { kind: 'entity' },
    },
    skipped: ['Post.voted: It goes through Vote'],
  },
  'base classes': {
    source: `abstract class Stamped { @Property({ index: true }) createdAt: Date = new Date(); note = ''; }
      @Entity({ abstract: true }) @Unique({ properties: ['code'] }) export abstract class Owned extends Stamped { ${ID} @Property() code!: string; @Property() size!: number; @ManyToOne(() => User, { nullable: true }) owner?: Rel<User>; }
      @Entity() export class User extends Owned {} @Entity() export class Car extends Owned { @Property({ type: 'bigint' }) declare size: number; }
      @Entity() export class Van extends Car { @Property() load!: number; } @Entity({ abstract: true }) export abstract class Spare { ${ID} }`,
    model: {
      Owned: { kind: 'mappedSuperclass' },
      'Owned.code': { kind: 'field' },
      'Car.owner': { kind: 'relation' },
      Spare: { kind: 'mappedSuperclass' },
    },
  },
  embeddables: {
    source: `@Embeddable() export class Spot { @Property() lat!: number; @Property({ fieldName: 'Lng' }) lng!: number; }
      @Embeddable() export class Address { @Property({ index: true }) zipCode!: string; @Embedded(() => Spot) spot!: Spot; @Embedded(() => Spot, { prefix: 'gate_' }) gate!: Spot; }
      @Embeddable() export class Abroad extends Address { @Property() country!: string; } @Embeddable() export class Note { @Property() text!: string; }
      @Entity() @Index({ properties: ['home.zipCode', 'id'] }) export class A { ${ID} @Embedded(() => Abroad, { nullable: true }) home?: Abroad; @Embedded(() => Spot, { prefix: false }) at!: Spot;
      @Embedded({ entity: () => Spot, prefix: 'lastSeen' }) seen!: Spot; @Embedded(() => Note, { object: true }) note!: Note; @Embedded(() => Note, { array: true }) notes: Note[] = []; }`,
    model: { 'A.notes': { type: { name: 'jsonb' }, jsonType: { text: 'Note[]' } } },
    skipped: ['class Note: It is kept as JSON'],
  },
  'single-table inheritance': {
    source: `@Entity() export class Vet { ${ID} } @Entity({ discriminatorColumn: 'kind', abstract: true }) export abstract class Pet { ${ID} @Property() name!: string; }
      @Entity({ discriminatorValue: 'woof' }) @Index({ properties: ['name'] }) export class Dog extends Pet { @Property({ unique: true }) chip!: string; @ManyToOne(() => Vet) vet!: Vet; }
      @Entity() export class BigCat extends Pet { @Property() lives!: number; @ManyToOne(() => Vet) vet!: Vet; } @Entity() export class Lion extends BigCat { @Enum(() => ['a', 'b']) pride!: string; }
      @Entity({ discriminatorColumn: 'type', discriminatorMap: { p: 'Person', e: 'Employee' } }) export class Person { ${ID} @Enum() type!: 'p' | 'e'; } @Entity() export class Employee extends Person {}
      @Entity({ discriminatorColumn: 'sort', discriminatorValue: 'any' }) export class Tool { ${ID} @Property({ length: 8, index: 'by_sort' }) sort!: string; } @Entity() export class Saw extends Tool {}`,
    model: {
      Pet: { abstract: true },
      Dog: { discriminatorValue: 'woof' },
      Lion: { discriminatorValue: 'lion' },
      Employee: { discriminatorValue: 'e' },
    },
  },
  'joined inheritance': {
    major: '7',
    source: `@Entity({ inheritance: 'tpt' }) export abstract class Pet { ${ID} @Property({ index: true }) name!: string; } @Entity() export class Dog extends Pet { @Property({ unique: true }) chip!: string; }
      @Entity({ tableName: 'pups' }) export class Pup extends Dog { @ManyToOne(() => Dog) mother!: Dog; }`,
    onlyTheirs: /^sequence (?:dog|pups)_id_seq .*| default nextval\('(?:dog|pups)_id_seq'::regclass\)/,
    model: { Pet: { inheritance: 'joined', abstract: true } },
  },
  'indexes, unique constraints and checks': {
    source: `@Entity() @Index({ properties: ['name', 'age'] }) @Unique({ name: 'one_each', properties: ['name', 'boss'], deferMode: DeferMode.INITIALLY_DEFERRED }) @Check({ expression: 'age < 200' })
      @Index({ name: 'by_lower', expression: 'create index "by_lower" on "person" using btree (lower("name") text_pattern_ops, "age" desc) include (id) where age > 1;' })
      @Unique({ name: 'once', expression: 'alter table "person" add constraint "once" unique nulls not distinct ("age", "name")' }) @Index({ properties: 'extra.size.code' })
      @Index({ name: 'odd', expression: 'create index odd on person (age); comment on index odd is \\'Odd\\'' }) @Check({ name: 'named', expression: (columns: any) => \`\${columns.lastName} <> ''\` })
      export class Person { ${ID} @Property() @Index() @Unique() name!: string; @Property({ check: 'age > 0', index: 'by_age' }) age!: number; @Index({ type: 'fulltext' }) @Property() lastName!: string;
      @ManyToOne(() => Person, { unique: true }) boss!: Rel<Person>; @Index({ type: 'gin' }) @Property({ type: 'json' }) extra!: object; }`,
    check: ({ rawStatements }) => expect(rawStatements).toHaveLength(1),
  },
  'what only 7 can say': {
    major: '7',
    source: `@Entity() @Index({ name: 'a', columns: [{ name: 'rank', sort: 'DESC', nulls: 'LAST' }], include: ['mail'], fillFactor: 70 }) @Unique({ properties: ['rank'], where: 'rank > 0' })
      @Check({ name: 'apart', expression: 'exclude using btree (rank with =)' }) @Index({ name: 'b', expression: (columns: any, table: any, name: string) => quote\`create index \${name} on \${table} (\${columns.mail})\` })
      export class User { ${ID} @Property({ unique: true, collation: 'C' }) mail!: string; @Property() rank!: number; @Property({ type: types.integer, array: true }) marks!: number[];
        @ManyToOne(() => User, { targetKey: 'mail' }) sponsor!: Rel<User>; @ManyToMany({ entity: () => User, index: true }) friends = new Collection<User>(this); }
      @Entity({ view: true, expression: 'select id, rank from "user"' }) export class Rank { ${ID} @Property() rank!: number; }
      @Entity({ expression: 'select 1 as n' }) export class Count { @Property() n!: number; }`,
    skipped: ['class Count: It is a virtual entity'],
  },
  'names that are too long': {
    source: `@Entity() export class SubscriptionRenewalReminderTemplate { ${ID} @Property({ unique: true, index: true }) theRatherLongNameOfItsSubjectLine!: string;
      @ManyToOne(() => SubscriptionRenewalReminderTemplate) theTemplateThatThisOneReplaces!: Rel<SubscriptionRenewalReminderTemplate>;
      @ManyToMany(() => SubscriptionRenewalReminderTemplate) others = new Collection<SubscriptionRenewalReminderTemplate>(this); }`,
  },
  'a table whose name is too long for its key': {
    major: '7',
    source: `@Entity({ tableName: '${'long_'.repeat(12)}' }) export class A { ${ID} }`,
  },
  'decorators that replace each other, accessors, and rules that depend on the columns': {
    source: `@Entity() export class Site { @PrimaryKey() @Property() tenant!: string; @PrimaryKey() no!: number; } @Entity() export class User { ${ID} }
      @Embeddable() export class Review { @ManyToOne(() => User) by!: User; }
      @Entity() export class Page { ${ID} @Embedded(() => Review, { nullable: true }) review?: Review; @Property({ accessor: 'title' }) private _title!: string;
      @ManyToOne(() => Site, { nullable: true, deleteRule: 'set null ("site_no")' }) site?: Site; }`,
    catalog: ['page.title character varying(255) not null'],
  },
  'standard decorators': {
    major: '7',
    source: `import * as es from '@mikro-orm/decorators/es';
      @es.Entity() export class A { @es.PrimaryKey({ type: 'integer' }) id!: number; @es.Property({ type: 'text' }) note = 'x'; @es.ManyToOne(() => A, { nullable: true }) next?: A; }`,
    catalog: ["a.note text not null default 'x'::text"],
  },
  'what a diagram holds otherwise is reported': {
    unjudged: true,
    major: '7',
    source: `@Entity({ discriminatorColumn: 'kind' }) export class Pet { ${ID} @Property() kind: string = 'pet'; @ManyToOne(() => [Cat, Dog]) friend!: object; }
      @Entity() export class Cat extends Pet { @Enum({ items: ['a'] }) coat!: string; @OneToOne(() => Pet) mate!: Pet; }
      @Entity() export class Dog extends Pet { @Enum({ items: ['b'] }) coat!: string; @OneToOne(() => Pet) mate!: Pet; }`,
    problems: [
      'so it is without: default',
      'Pet.friend: It is polymorphic',
      'its check holds only for rows of Dog',
      'unique only with the discriminator',
    ],
  },
  'the options': {
    source: configured(
      `namingStrategy: EntityCaseNamingStrategy, schema: 'shop', discovery: { inferDefaultValues: false }`,
      `@Entity() export class OrderLine { ${ID} @Property() unitPrice: number = 1; @ManyToOne(() => OrderLine) partOf!: Rel<OrderLine>; @ManyToMany(() => GiftCard) giftCards = new Collection<GiftCard>(this); }
      @Entity({ tableName: 'other.Cards' }) export class GiftCard { @PrimaryKey() a!: number; @PrimaryKey() b!: number; }`,
    ),
    catalog: ['shop."OrderLine"."unitPrice" integer not null'],
  },
  'types as ts-morph reads them': {
    source: configured(
      'metadataProvider: TsMorphMetadataProvider',
      `export enum Mood { Calm = 'calm', Cross = 'cross' }
      @Entity() export class A { ${ID} @Property() note?: string; @Property() seen!: Date | null; @Property() count!: Opt<number>; @Property() on: boolean & Opt = false; @Enum() mood!: Mood; @Property() tags!: string[];
      @Property() bag!: Record<string, number>; @Property({ nullable: false }) sure?: number; @ManyToOne() b?: Ref<B>; @OneToOne() only!: Rel<B>; @ManyToMany() many = new Collection<B>(this); }
      @Entity() export class B { ${ID} @OneToMany({ mappedBy: 'b' }) all = new Collection<A>(this); }`,
    ),
    catalog: ['a.note character varying(255)'],
  },
  EntitySchema: {
    source: `export const Base = new EntitySchema({ name: 'Base', abstract: true, properties: { id: { type: 'number', primary: true } } }); export class Book { pages = 1; }
      export const Spot = new EntitySchema({ name: 'Spot', embeddable: true, properties: { lat: { type: 'float' } } });
      export const BookSchema = new EntitySchema({ class: Book, extends: Base, tableName: 'books', uniques: [{ properties: ['title'] }], properties: { title: { type: String, length: 9 }, pages: { type: 'integer' },
        mood: { enum: true, items: ['a', 'b'] }, author: { kind: 'm:1', entity: () => Author, nullable: true }, at: { kind: ReferenceKind.EMBEDDED, entity: () => Spot } } });
      export const Author = new EntitySchema({ name: 'Author', extends: Base, properties: { books: { kind: '1:m', entity: () => Book, mappedBy: 'author' } } });`,
    model: { 'Book.author': { inverse: { name: 'books' } } },
  },
  defineEntity: {
    source: `const p = defineEntity.properties; const stamps = { createdAt: p.datetime(3).onCreate(() => new Date()) };
      export const Tag = defineEntity({ name: 'Tag', properties: (b) => ({ id: b.integer().primary(), label: b.string().length(9).unique(), ...stamps }) });
      export const Post = defineEntity({ name: 'Post', indexes: [{ properties: ['mood', 'tag'] }], properties: { id: p.bigint('number').primary(), body: p.text().nullable().default('x'), price: p.decimal().precision(6).scale(2),
        mood: p.enum(['a', 'b']), extra: p.json<{ a: 1 }>(), tag: () => p.manyToOne(Tag).cascade(Cascade.ALL).deleteRule('restrict'), tags: () => p.manyToMany(Tag), ...stamps } });`,
    model: { 'Post.createdAt': { role: 'createdAt' } },
    check: ({ settings }) => expect(settings.bigintAs).toBe('number'),
  },
  'soft deletes': {
    source: `@Filter({ name: 'live', cond: { goneAt: { $eq: null } }, default: true }) abstract class Soft { ${ID} @Property({ nullable: true }) goneAt?: Date; } @Entity() export class A extends Soft {}
      @Entity() @Filter({ name: 'live', cond: { goneAt: null } }) export class B { ${ID} @Property({ nullable: true }) goneAt?: Date; }`,
    model: { 'Soft.goneAt': { role: 'deletedAt' } },
    check: (diagram) => expect(elementAt(diagram, 'B.goneAt')).not.toHaveProperty('role'),
  },
  'what the files do not settle is reported where it stands': {
    unjudged: true,
    major: '7',
    source: `import { Base, Cash, Far, Mood, size } from 'elsewhere';
      @Entity({ triggers: [] }) export class A extends Base {
      @Property({ type: Cash }) a!: string;
      @Property({ length: size }) b!: string;
      @Enum(() => Mood) c!: Mood;
      @ManyToOne(() => Far) d!: Far;
      @Embedded(() => Far) e!: Far;
      @Index({ properties: ['nothing'] }) @Property() f!: Far; }
      export function make() { @Entity() class Inner { ${ID} } return Inner; }`,
    problems: [
      'Its superclass Base is not in these files',
      'Its triggers option is not read',
      'Its id must be in the missing superclass',
      '4:33 A.a: Its type depends on Cash',
      '5:7 @Property on A.b: Its length depends on size',
      "A.c: The enum's values are not in these files",
      'A.d: Far is not an entity in these files, so d_id is a plain column',
      'A.e: Far is not an embeddable',
      'A has no column for nothing',
      'A.f: It states no type',
      'class Inner: It is declared inside a function',
    ],
  },
  "a naming strategy of the project's own": {
    unjudged: true,
    major: '7',
    source: configured(
      'namingStrategy: class extends UnderscoreNamingStrategy {}',
      `@Entity() export class A { ${ID} }`,
    ),
    problems: ["MikroORM's options: A naming strategy of the project's own is not applied"],
  },
};
