import { createHash } from 'node:crypto';
import { expect } from 'vitest';
import type { ImportCase } from './harness';

export interface TypeormCase extends ImportCase {
  /** The real TypeORM is no judge of it, mostly as it is broken or incomplete on purpose. */
  unjudged?: boolean;
}

const ID = '@PrimaryGeneratedColumn() id: number;';
const hashed = (key: string) => `PK_${createHash('sha1').update(key).digest('hex').slice(0, 27)}`;

export const TYPEORM_CASES: Record<string, TypeormCase> = {
  'default names and types': {
    source: `@Entity() export class User { ${ID} @Column() firstName: string; @Column() age: number; @Column() active: boolean; @Column({ nullable: true }) seenAt?: Date;
      @Column('bytea') photo: Buffer; @Column({ unique: true }) mail: string; scratch = 0; }
      @Entity() export class HTTPLog2Entry { @PrimaryColumn('text') key: string; }`,
    catalog: [
      'table "user" (id, "firstName", age, active, "seenAt", photo, mail)',
      'PK_cace4a159ff9f2512dd42373760: PRIMARY KEY (id)',
      '"user"."firstName" character varying not null',
    ],
    model: { 'User.scratch': { kind: 'transient' }, 'User.mail': { unique: true } },
  },
  'column options and defaults': {
    source: `@Entity('things', { comment: "It's all" }) export class Thing { @PrimaryColumn({ length: 8, primaryKeyConstraintName: 'thing_key' }) code: string;
      @Column('decimal', { precision: 8, scale: 2, default: 1.5 }) price: string; @Column({ type: 'int', array: true, default: [1, 2] }) counts: number[];
      @Column('jsonb', { default: { a: [1, "it's"] } }) extra: object; @Column('simple-array', { default: '' }) tags: string[]; @Column('simple-json', { nullable: true }) blob: object;
      @Column({ name: 'made_at', type: 'timestamptz', precision: 3, default: () => 'CURRENT_TIMESTAMP' }) made: Date; @Column({ default: false, comment: 'On sale' }) sale: boolean;
      @Column({ type: 'text', collation: 'C', select: false, update: false, default: () => "'x'" }) secret: string; @Column({ type: String, length: '12', nullable: true, default: null }) short: string | null;
      @Column({ type: 'int', generatedType: 'STORED', asExpression: 'length(code)' }) size: number; @Column('float') ratio: number;
      @VirtualColumn({ type: 'int', query: (alias) => \`SELECT count(*) FROM things t WHERE t.code < \${alias}.code\` }) rank: number; }`,
    model: {
      'Thing.secret': { lazy: true, updatable: false },
      'Thing.rank': { sql: '(SELECT count(*) FROM things t WHERE t.code < things.code)' },
    },
  },
  'generated and special columns': {
    source: `@Entity() export class A { @PrimaryGeneratedColumn('uuid') id: string; @Column() @Generated('increment') no: number; @Column() @Generated('uuid') token: string;
      @CreateDateColumn() made: Date; @UpdateDateColumn({ type: 'timestamptz' }) changed: Date; @DeleteDateColumn() gone: Date; @VersionColumn() version: number; }
      @Entity() export class B { @PrimaryGeneratedColumn('identity', { generatedIdentity: 'ALWAYS', type: 'bigint' }) id: string; }
      @Entity() export class C { @PrimaryGeneratedColumn({ type: 'smallint', name: 'no' }) id: number; }`,
    model: { 'A.made': { role: 'createdAt' }, 'A.version': { role: 'version' } },
  },
  enums: {
    source: `enum Role { Admin = 'admin', Guest = 'guest' } enum Level { Low, Mid = 5, High } const SIZES = ['s', 'm'] as const; type Tone = 'a' | 'b';
      @Entity({ schema: 'app' }) export class A { ${ID} @Column({ type: 'enum', enum: Role, default: Role.Guest }) mainRole: Role; @Column({ type: 'enum', enum: Role, enumName: 'role', array: true }) roles: Role[];
        @Column('enum', { enum: Level, default: Level.High }) level: Level; @Column({ type: 'simple-enum', enum: [...SIZES, 'l'] }) size: string; @Column() plain: Role; @Column() count: Level; @Column() tone: Tone; }`,
    catalog: ['enum app.a_mainrole_enum (admin, guest)', 'enum app.a_level_enum (0, 5, 6)'],
  },
  'indexes, uniques, checks and exclusions': {
    source: `@Entity() @Index(['b', 'a']) @Index('named', (row: T) => [row.a], { unique: true, where: '"b" > 0' }) @Index(['other', 'a'], { where: 'a > 1' }) @Unique(['b', 'a']) @Unique('late', ['b'], { deferrable: 'INITIALLY DEFERRED' })
      @Check('"a" < 10') @Check('named_check', 'b < 10') @Exclusion('USING gist (span WITH &&) WHERE (a > 0)')
      export class T { ${ID} @Index() @Column() a: number; @Column({ name: 'b' }) b: number; @Index({ type: 'gin' }) @Column('jsonb') doc: object; @Column('int4range') span: string;
        @Index({ unique: true }) @ManyToOne(() => T) other: unknown; }`,
  },
  relations: {
    source: `@Entity() export class Team { @PrimaryGeneratedColumn('uuid') id: string; @Column({ unique: true, length: 5 }) code: string; @OneToMany(() => Player, (player) => player.homeTeam, { cascade: true, eager: true }) players: Player[]; }
      @Entity() export class Player { ${ID} @ManyToOne(() => Team, (team) => team.players, { nullable: false, onDelete: 'CASCADE', orphanedRowAction: 'delete' }) homeTeam: Team;
        @Column({ nullable: true }) awayId: string; @ManyToOne('Team', { onDelete: 'SET NULL', onUpdate: 'CASCADE', deferrable: 'INITIALLY DEFERRED' }) away: Promise<Team>;
        @ManyToOne(() => Team) @JoinColumn({ name: 'team_code', referencedColumnName: 'code', foreignKeyConstraintName: 'by_code' }) coded: Team;
        @OneToOne(() => Team) @JoinColumn() captainOf: Team; @OneToOne(() => Team, { createForeignKeyConstraints: false }) @JoinColumn() loose: Team;
        @Column() @ForeignKey(() => Player, { onDelete: 'RESTRICT' }) mentor: number; }`,
    catalog: ['player."awayId" uuid'],
    model: {
      'Player.homeTeam': {
        inverse: {
          name: 'players',
          cascade: ['persist', 'merge', 'remove'],
          fetch: 'eager',
          orphanRemoval: true,
        },
      },
      'Player.away': { fetch: 'lazy' },
    },
  },
  'composite and shared keys': {
    source: `@Entity() export class Part { @PrimaryColumn() maker: string; @PrimaryColumn({ name: 'part_no' }) no: number; }
      @Entity() export class Spec { @PrimaryColumn() m: string; @PrimaryColumn() n: number; @OneToOne(() => Part) @JoinColumn([{ name: 'm', referencedColumnName: 'maker' }, { name: 'n', referencedColumnName: 'no' }]) part: Part; }
      @Entity() @ForeignKey(() => Part, ['x', 'y'], ['maker', 'no']) export class Use { ${ID} @ManyToOne(() => Part) part: Part; @Column() x: string; @Column() y: number; @ManyToMany(() => Part) @JoinTable() spares: Part[]; }`,
  },
  'many-to-many': {
    source: `@Entity('blog_posts') export class Post { ${ID} @ManyToMany(() => Tag, (tag) => tag.posts) @JoinTable() mainTags: Tag[]; @ManyToMany(() => Post) @JoinTable() related: Post[];
        @ManyToMany(() => Tag, { onDelete: 'RESTRICT' }) @JoinTable({ name: 'pins', joinColumn: { name: 'p', foreignKeyConstraintName: 'pin_post' }, inverseJoinColumn: { name: 't', referencedColumnName: 'id' } }) pins: Tag[]; }
      @Entity() export class Tag { ${ID} @ManyToMany(() => Post, (post) => post.mainTags, { onDelete: 'NO ACTION' }) posts: Post[]; }`,
    model: { 'Post.mainTags': { inverse: { name: 'posts' } } },
  },
  'base classes, mixins and concrete inheritance': {
    source: `@Entity() export class Owner { ${ID} }
      abstract class Base extends BaseEntity { ${ID} @Index() @Column({ unique: true }) slug: string; @ManyToOne(() => Owner) owner: Owner; @Column({ type: 'enum', enum: ['x'] }) kind: string; }
      function Stamped<T extends new (...args: any[]) => object>(Parent: T) { class WithStamp extends Parent { @Column() stamp: Date; } return WithStamp; }
      @Entity() export class A extends Base {} @Entity() export class B extends Base { @Column() more: number; } @Entity() export class C extends B {} @Entity() export class D extends Stamped(Owner) {}`,
    model: { Base: { kind: 'mappedSuperclass', members: [{ name: 'id' }, { name: 'slug' }] } },
  },
  'single table': {
    source: `@Entity() @TableInheritance({ column: { type: 'varchar', name: 'type' } }) export class Content { ${ID} @Column() title: string; }
      @ChildEntity() export class Photo extends Content { @Index() @Column() size: number; @ManyToOne(() => Content, { nullable: true }) cover: Content; }
      @ChildEntity('q') export class Question extends Content { @Column({ unique: true }) answers: number; @Index() @ManyToOne(() => Content) about: Content; }
      @ChildEntity() export class Review extends Content { @ManyToOne(() => Content) about: Content; }`,
    model: { Question: { discriminatorValue: 'q' } },
  },
  'a default of null makes a column nullable': {
    source: `@Entity() export class A { ${ID} @Column({ default: null }) a: string; @Column({ default: null, nullable: false }) b: string; @CreateDateColumn({ default: null }) c: Date;
        @Column({ default: null }) bId: number; @ManyToOne(() => A, { onDelete: 'SET NULL' }) @JoinColumn({ name: 'bId' }) other: unknown; }
      export const B = new EntitySchema({ name: 'B', columns: { id: { type: Number, primary: true }, note: { type: String, default: null } } });`,
    catalog: ['a.a character varying', 'a.b character varying not null', 'b.note character varying'],
  },
  'quotes and clocks in defaults': {
    source: `@Entity() export class A { ${ID} @Column({ default: "it''s" }) a: string; @Column('text', { array: true, default: ["o''er"] }) b: string[]; @Column('jsonb', { default: { a: "''" } }) c: object;
      @Column({ default: () => 'CURRENT_TIMESTAMP(3)' }) d: Date; @Column('date', { default: () => 'current_date' }) e: string; @Column('time', { default: () => 'LOCALTIME(0)' }) f: string;
      @Column('timetz', { default: () => 'CURRENT_TIME' }) g: string; @Column({ default: () => 'LOCALTIMESTAMP' }) h: Date; }`,
    model: { 'A.a': { default: { value: "it's" } } },
  },
  'options that TypeORM overrules or ignores': {
    source: `@Entity() export class A { @PrimaryColumn({ unique: true }) a: number; @PrimaryGeneratedColumn('uuid', { type: 'text' }) b: string; @Column({ type: 'varchar' }) @Generated('uuid') c: string; @Column('text', { generated: 'uuid' }) d: string;
        @CreateDateColumn({ unique: true }) e: Date; @UpdateDateColumn({ unique: true }) f: Date; @DeleteDateColumn({ unique: true }) g: Date; @VersionColumn({ unique: true }) h: number; }
      export const B = new EntitySchema({ name: 'B', columns: { id: { type: Number, primary: true }, made: { type: Date, createDate: true, unique: true } } });`,
    catalog: ['a.c uuid not null default uuid_generate_v4()'],
  },
  'a join table on a relation that has none': {
    source: `@Entity() export class A { ${ID} @ManyToOne(() => A) @JoinTable() up: unknown; @OneToOne(() => A) @JoinTable() @JoinColumn() twin: unknown; }`,
    catalog: ['table a (id, "upId", "twinId")'],
  },
  "a subclass's default for its base class's column": {
    source: `abstract class Base { ${ID} @Column('text', { default: 'a' }) kind: string; @Column({ default: 1 }) rank: number; }
      @Entity() export class A extends Base {} @Entity() export class B extends Base { @Column('varchar', { default: 'b', nullable: true }) kind: string; @Column({ default: 0 }) rank: number; }`,
    catalog: [
      "a.kind text not null default 'a'::text",
      "b.kind text not null default 'b'::text",
      'b.rank integer not null default 1',
    ],
  },
  "a schema in a table's name": {
    source: `@Entity('app.thing') export class Thing { ${ID} @Index() @Column({ type: 'enum', enum: ['x'] }) kind: string; @ManyToMany(() => Tag) @JoinTable({ name: 'pins' }) pins: unknown; }
      @Entity() export class Tag { ${ID} @ManyToOne('app.thing') thing: Thing; }`,
    catalog: ['table app.thing (id, kind)'],
  },
  "a schema in a join table's name, whose keys TypeORM forgets": {
    unjudged: true,
    source: `@Entity() export class Tag { ${ID} @ManyToMany(() => Tag) @JoinTable({ name: 'app.likes' }) likes: Tag[]; }`,
    catalog: ['table app.likes ("tagId_1", "tagId_2")'],
  },
  'join tables with long names': {
    source: `@Entity() export class WarehouseReplenishmentRequest { ${ID} @ManyToMany(() => WarehouseReplenishmentRequest) @JoinTable() supersededBy: unknown;
      @ManyToMany(() => WarehouseReplenishmentRequest) @JoinTable({ name: 'requestsThatWereMerged_into_one_another_by_the_nightly_planning_run' }) merged: unknown; }`,
    catalog: [
      'table war_rep_req_sup_by_war_rep_req ("warehouseReplenishmentRequestId_1", "warehouseReplenishmentRequestId_2")',
    ],
  },
  'tables that TypeORM leaves alone': {
    source: `@Entity({ schema: 'auth', name: 'users', synchronize: false }) export class Account { @PrimaryColumn('uuid') uid: string; @Column({ type: 'enum', enum: ['x'] }) role: string; }
      export const Old = new EntitySchema({ name: 'Old', synchronize: false, columns: { no: { type: Number, primary: true } } });
      @Entity() export class Memo { ${ID} @ManyToOne(() => Account) owner: Account; @ManyToMany(() => Account) @JoinTable({ name: 'readers' }) readers: Account[]; }
      @Entity('readers', { synchronize: false }) export class Reader { @PrimaryColumn() memoId: number; @PrimaryColumn('uuid') usersUid: string; }`,
    before: `CREATE SCHEMA auth; CREATE TYPE auth.users_role_enum AS ENUM ('x'); CREATE TABLE auth.users (role auth.users_role_enum NOT NULL, uid uuid CONSTRAINT "${hashed('users_uid')}" PRIMARY KEY); CREATE TABLE old (no int CONSTRAINT "${hashed('old_no')}" PRIMARY KEY)`,
    model: { Account: { outside: true }, Old: { outside: true } },
    problems: ['class Reader: The table readers is mapped elsewhere too'],
    check: ({ formatVersion }) => expect(formatVersion).toBe(2),
  },
  'siblings that share a column': {
    source: `@Entity() @TableInheritance({ column: { type: 'varchar', name: 'kind' } }) export class Entry { ${ID} @ManyToOne(() => Entry) pin: unknown; }
      @ChildEntity() export class Quote extends Entry { @Column({ nullable: true }) sourceId: number; @ManyToOne(() => Entry, { onDelete: 'SET NULL' }) source: Entry; @Column('text', { default: 'a' }) url: string;
        @Column() pinId: number; @ManyToOne(() => Entry) @JoinColumn({ name: 'up' }) parent: Entry; @ManyToOne(() => Entry) next: Entry; }
      @ChildEntity() export class Repost extends Entry { @Index() @Column({ nullable: true }) sourceId: number; @ManyToOne(() => Entry, { onDelete: 'SET NULL' }) source: Entry; @Column({ unique: true }) url: string;
        @Index() @ManyToOne(() => Entry) parent: Entry; @Column({ default: 1 }) nextId: number; }
      @ChildEntity() @Unique(['url', 'sourceId']) export class Boost extends Repost {}`,
    catalog: ['entry."sourceId" integer'],
    model: {
      'Quote.source': {},
      'Repost.source': {},
      'Repost.url': { type: { name: 'text' } },
      'Entry.nextId': {},
    },
  },
  "a subclass's required relation": {
    source: `@Entity() @TableInheritance({ column: { type: 'varchar', name: 'kind' } }) export class Entry { ${ID} } @Entity() export class Site { ${ID} }
      @ChildEntity() export class Quote extends Entry { @Index() @ManyToOne(() => Site, { nullable: false }) source: Site; @Column() ownId: number; @ManyToOne(() => Site, { nullable: false }) own: Site; }
      @ChildEntity() export class Repost extends Entry { @ManyToOne(() => Site) source: Site; @OneToOne(() => Site, { nullable: false }) @JoinColumn() twin: Site; }`,
    catalog: ['entry."sourceId" integer not null', 'entry."ownId" integer'],
  },
  'siblings that name one key differently': {
    source: `@Entity() @TableInheritance({ column: { type: 'text', name: 'kind' } }) export class Entry { ${ID} }
      ${['A', 'B'].map((name) => `@ChildEntity() export class ${name} extends Entry { @ManyToOne(() => Entry) @JoinColumn({ foreignKeyConstraintName: 'up_${name}' }) up: Entry; }`).join(' ')}`,
    lacks: ['up_B'],
  },
  'a discriminator in the primary key': {
    source: `@Entity() @TableInheritance({ column: { type: 'text', name: 'kind' } }) export class Follow { @PrimaryColumn() ref: number; @PrimaryColumn('text') kind: string; }
      @ChildEntity('tag') export class TagFollow extends Follow { @Index() @Column() tag: string; @ManyToOne(() => Log) log: unknown; }
      @ChildEntity('pin') export class PinFollow extends TagFollow { @Column() pin: number; }
      @Entity() export class Log { ${ID} @ManyToOne('PinFollow') follow: Follow; }`,
    catalog: ['table follow (ref, kind, tag, "logId", pin)'],
    problems: ['TagFollow: A diagram cannot have a discriminator in a primary key', 'PinFollow'],
  },
  'what a discriminator cannot have': {
    unjudged: true,
    source: `@Entity() @TableInheritance({ column: { type: 'text', name: 'kind' } }) export class Entry { ${ID} @Column({ default: 'a', comment: 'Which' }) kind: string; }
      @ChildEntity('a') export class A extends Entry {}`,
    problems: ['so it is without: default, comment.'],
  },
  'discriminator values that are not in the files': {
    source: `import { Kind } from '@acme/kinds';
      @Entity() @TableInheritance({ column: { type: 'int', name: 'kind' } }) export class Offer { ${ID} }
      @ChildEntity(Kind.Job) export class Job extends Offer {} @ChildEntity(1) export class Gig extends Offer {}
      @Entity() @TableInheritance({ column: { type: 'text', name: 'kind' } }) export class Note { ${ID} } @ChildEntity(Kind.Memo) export class Memo extends Note {}`,
    model: { Offer: { abstract: true }, Job: { discriminatorValue: '2' } },
    problems: [
      'depends on Kind.Job, which these files do not settle, so it is taken to be 2',
      'taken to be Memo',
    ],
  },
  'relations in embedded classes': {
    source: `@Entity() export class Land { @PrimaryColumn() code: string; } @Entity() export class Town { @PrimaryColumn() zip: number; @PrimaryColumn() part: number; }
      class Place { @ManyToOne(() => Land) land: Land; @ManyToOne(() => Town) town: Town; @ManyToOne(() => Land) @JoinColumn({ name: 'post_land' }) post: Land; }
      @Entity() export class Firm { ${ID} @Column(() => Place) seat: Place; }`,
    catalog: ['firm."seatLandcode" character varying'],
  },
  'embedded classes': {
    source: `class Point { @Column() lat_deg: number; } class Address { @Index() @Column() zipCode: string; @Column(() => Point) at: Point; } class Key { @PrimaryColumn() a: number; @PrimaryColumn() b: number; }
      @Entity() @Unique(['home.zipCode', 'work.at.lat_deg']) export class Firm { @Column(() => Key, { prefix: false }) key: Key; @Column(() => Address) home: Address; @Column(() => Address, { prefix: 'job_site' }) work: Address; }`,
    catalog: ['table firm (a, b, "homeZipcode", "homeAtLat_deg", "jobSiteZipcode", "jobSiteAtLat_deg")'],
  },
  trees: {
    source: ['closure-table', 'nested-set', 'materialized-path']
      .map(
        (kind, at) =>
          `@Entity() @Tree('${kind}') export class Node${at} { ${ID} @TreeChildren() children: Node${at}[]; @TreeParent({ onDelete: 'CASCADE' }) parent: unknown; }`,
      )
      .join('\n'),
    model: { 'Node0.parent': { inverse: { name: 'children' } } },
  },
  'views and entity schemas': {
    source: `export const Tag = new EntitySchema({ name: 'Tag', tableName: 'tags', columns: { id: { type: Number, primary: true, generated: true }, label: { type: 'text', unique: true }, made: { type: Date, createDate: true } },
        relations: { parent: { type: 'many-to-one', target: 'Tag', joinColumn: { name: 'up' } } }, indices: [{ name: 'by_made', columns: ['made'] }] });
      @ViewEntity({ name: 'labels', expression: 'SELECT label FROM tags' }) export class Label { @ViewColumn() label: string; }`,
    catalog: ['view labels (label)'],
  },
  'views that read a view whose query is built by code': {
    unjudged: true,
    source: `@Entity() export class A { ${ID} } @ViewEntity({ expression: 'SELECT id FROM a' }) export class Kept { @ViewColumn() id: number; }
      @ViewEntity({ expression: 'SELECT id FROM public."second"' }) export class Third { @ViewColumn() id: number; }
      @ViewEntity({ expression: 'SELECT id FROM a JOIN first USING (id)' }) export class Second { @ViewColumn() id: number; }
      @ViewEntity({ expression: (source) => source.createQueryBuilder().from(A, 'a') }) export class First { @ViewColumn() id: number; }`,
    catalog: ['view kept (id)'],
    problems: ['It reads the view second', 'It reads the view first', 'built when the code runs'],
  },
  "constants and the project's own decorators": {
    source: `const PREFIX = 'app'; const SIZES = { name: 2 * 20 }; const optional = { nullable: true }; const isPostgres = process.env.DB !== 'sqlite';
      function Money(options = {}) { return Column({ type: 'numeric', precision: 12, ...options }); }
      const When = (options: any) => { if (isPostgres) { options.type = 'timestamptz'; } return Column(options); };
      const Short = () => (target: object, key: string) => { Column({ length: 3 })(target, key); };
      @Entity(\`\${PREFIX}_bill\`) export class Bill { ${ID} @Column({ length: SIZES.name, ...optional }) name: string; @Money({ scale: 2 }) sum: string; @When({ type: 'datetime' }) due: Date; @Short() code: string;
        @BeforeInsert() stamp() {} }`,
    catalog: [
      'app_bill.sum numeric(12,2) not null',
      'app_bill.due timestamp with time zone not null',
      'app_bill.code character varying(3) not null',
    ],
    skipped: ['@BeforeInsert'],
  },
  'imports of every kind, and a data source with snake_case names': {
    unjudged: true,
    source: {
      'src/entity/post.ts': `import * as orm from 'typeorm'; import { Column as Col } from 'typeorm'; import Writer from './user'; import { State } from '@app/shared';
        @orm.Entity() export class BlogPost { @orm.PrimaryGeneratedColumn('uuid') id: string; @Col({ default: State.Open }) postState: State; @orm.ManyToOne(() => Writer) mainAuthor: Writer;
          @orm.ManyToMany(() => require('./user').default) @orm.JoinTable() likedBy: Writer[]; }`,
      'src/entity/user.ts': `import { Entity, PrimaryGeneratedColumn } from 'typeorm'; @Entity() class User { ${ID} } export default User;`,
      'src/shared/index.ts': "export * from './state';",
      'src/shared/state.ts': "export enum State { Open = 'open' }",
      'src/data-source.ts':
        "export default new DataSource({ type: 'postgres', namingStrategy: new SnakeNamingStrategy(), uuidExtension: 'pgcrypto' });",
    },
    catalog: [
      'table blog_post (id, post_state, main_author_id)',
      "blog_post.post_state character varying not null default 'open'::character varying",
      'table blog_post_liked_by_user (blog_post_id, user_id)',
      'blog_post.id uuid not null default gen_random_uuid()',
    ],
  },
  "0.3's options": {
    unjudged: true,
    source: `@Entity() export class A { ${ID} @Column({ readonly: true, width: 4 }) n: number; @RelationCount((a: A) => a.id) count: number; }`,
    model: { 'A.n': { updatable: false } },
    skipped: ['@RelationCount'],
  },
  'what the files do not settle, in code that must not be run': {
    unjudged: true,
    source: `import { Entity, Column, ManyToOne, PrimaryGeneratedColumn } from 'typeorm'; import { Kind, Owner, Price, StampColumn } from './elsewhere';
      process.exit(1); const forever = (): number => forever() + forever();
      @Entity() export class A { ${ID} @Column({ length: forever() }) a: string;
      @Column({ type: 'enum', enum: Kind }) kind: Kind;
      @ManyToOne(() => Owner) owner: Owner;
      @StampColumn({ type: 'date' }) day: string; }`,
    catalog: ['table a (id, a, kind, "ownerId", day)'],
    problems: [
      'Its length depends on',
      'Its enum depends on Kind',
      "The enum's values are not in",
      'Owner is not an entity',
      'taken to be a @Column',
    ],
  },
  'a missing base class, and decorators that only act at run time': {
    unjudged: true,
    source: `import { Entity, ManyToOne } from 'typeorm'; import { Base } from './base';
      const later = (kind: string) => () => (target: object, key: string) => registry.add(kind, target, key);
      const PrimaryKey = later('key'), OtherId = later('id'), Price = later('price');
      @Entity() export class A extends Base {}
      @Entity() export class B { @PrimaryKey() no: number; @OtherId() aId: string; @ManyToOne(() => A) a: A; @Price() sum: number; }`,
    catalog: ['table a (id)', 'table b (no, "aId")', 'b."aId" integer not null'],
    problems: [
      'Its superclass Base is not in',
      'taken to be a generated integer',
      'taken to be a @PrimaryGeneratedColumn',
      'taken to be a @Column',
      '@Price on B.sum',
    ],
  },
  'a class that does not parse, among good ones': {
    unjudged: true,
    source: `@Entity()\nexport class A { ${ID} }\n@Entity()\nexport class B { @Column({ a: ) b: string;\n@Entity()\nexport class C { ${ID} }`,
    catalog: ['table a (id)', 'table c (id)'],
    problems: ['4:31 class B: Syntax error'],
  },
};
