import { expect } from 'vitest';
import type { ImportCase } from './harness';

export const JPA_COLUMN_CASES: Record<string, ImportCase> = {
  "JPA's defaults": {
    source: `@Entity class OrderLine { @Id Long id; String firstName; int count; Integer boxed; @Column(name = "n") long named; boolean paid; char grade; double ratio;
      java.math.BigDecimal price; Level level; static int shared; transient int cache; byte[] hash; UUID token; }
      enum Level { LOW, MID, HIGH }`,
    catalog: [
      'table order_line (id, first_name, count, boxed, n, paid, grade, ratio, price, level, hash, token)',
      'order_line.id bigint not null',
      'order_line.first_name character varying(255)',
      'order_line.count integer not null',
      'order_line.boxed integer',
      'order_line.n bigint not null',
      'order_line.paid boolean not null',
      'order_line.grade character(1) not null',
      'order_line.ratio double precision not null',
      'order_line.price numeric(38,2)',
      'order_line.level smallint',
      'order_line_level_check: CHECK (level >= 0 AND level <= 2)',
      'order_line.hash bytea',
      'order_line.token uuid',
    ],
    check: ({ entities }) => {
      expect(JSON.stringify(entities).match(/"(?:column|table)":"\w+"/g)).toEqual(['"column":"n"']);
    },
  },
  "Spring's snake_case, which changes stated names and leaves runs of capitals": {
    source:
      '@Entity(name = "Site") @Table(schema = "Web") class SiteImpl { @Id long id; String homeURL; @Column(name = "lastSeen") String seen; @Column(name = "`Order`") int rank; }',
    catalog: ['table web.site (id, homeurl, last_seen, "Order")'],
    model: { SiteImpl: { table: 'site', schema: 'web' } },
  },
  "Hibernate's own naming, which PostgreSQL folds to lower case": {
    options: { naming: 'asTyped' },
    source:
      '@Entity class BigPost { @Id long id; String firstName; @ManyToMany Set<Tag> labels; } @Entity @Table(name = "\\"Tags\\"") class Tag { @Id long id; }',
    catalog: [
      'table bigpost (id, firstname)',
      'table "Tags" (id)',
      'table "bigpost_Tags" (bigpost_id, labels_id)',
    ],
  },
  'column options': {
    source: `@Entity @Comment("All things") class Thing { @Id int id;
      @Column(length = 40, nullable = false, unique = true) @Comment("It's shown") @Collate("C") String code;
      @Column(precision = 10, scale = 2) @ColumnDefault("0.50") BigDecimal price;
      @Column(insertable = false, updatable = false) @ColumnDefault("now()") Instant seen;
      @GeneratedColumn("price * 2") BigDecimal twice;
      @Basic(optional = false, fetch = FetchType.LAZY) @Lob String body; @Lob byte[] scan; }`,
    catalog: [
      'table thing (id, code, price, seen, twice, body, scan) -- All things',
      "thing.code character varying(40) collate C not null -- It's shown",
      'thing_code_key: UNIQUE (code)',
      'thing.price numeric(10,2) default 0.50',
      'thing.seen timestamp with time zone default now()',
      'thing.twice numeric(38,2) stored (price * (2)::numeric)',
      'thing.body text not null',
      'thing.scan bytea',
    ],
    model: { 'Thing.seen': { insertable: false, updatable: false }, 'Thing.body': { lazy: true } },
  },
  'dates, arrays and JSON': {
    source: `import java.util.Date; @Entity class Event { @Id int id; @Temporal(TemporalType.DATE) Date day; @Temporal(TIME) Date hour; Date stamp;
      java.sql.Date due; LocalDateTime local; OffsetDateTime zoned; String[] tags; List<Integer> scores;
      @JdbcTypeCode(SqlTypes.JSON) Map<String, Object> extra; @Type(JsonBinaryType.class) Details details; }`,
    catalog: [
      'event.day date',
      'event.hour time without time zone',
      'event.stamp timestamp without time zone',
      'event.due date',
      'event.local timestamp without time zone',
      'event.zoned timestamp with time zone',
      'event.tags character varying(255)[]',
      'event.scores integer[]',
      'event.extra jsonb',
      'event.details jsonb',
    ],
  },
  "columnDefinition, MySQL's too": {
    source: `@Entity class Raw { @Id int id; @Column(columnDefinition = "varchar(8) default 'new' not null check (state <> '')") String state;
      @Column(columnDefinition = "TINYINT(1) DEFAULT 0") boolean flag; @Column(columnDefinition = "LONGTEXT") String body;
      @Column(columnDefinition = "timestamp(3) with time zone default now() on update now()") Instant at; }`,
    catalog: [
      "raw.state character varying(8) not null default 'new'::character varying",
      "raw_state_check: CHECK (state::text <> ''::text)",
      'raw.flag boolean not null default false',
      'raw.body text',
      'raw.at timestamp(3) with time zone default now()',
    ],
    problems: ['"on update now()" in its column definition was left out'],
  },
  'enums as text, ordinal and native type': {
    source: `@Entity class Task { enum State { NEW("n") { }, DONE("d"); State(String code) {} } @Id int id;
      @Enumerated(EnumType.STRING) @Column(length = 8) State text; @Enumerated State ordinal;
      @Enumerated(STRING) @JdbcTypeCode(SqlTypes.NAMED_ENUM) State typed; @Enumerated(STRING) Elsewhere other; }`,
    catalog: [
      'task.text character varying(8)',
      'task.ordinal smallint',
      'task.typed state',
      'enum state (NEW, DONE)',
      'task.other character varying(255)',
    ],
    model: { 'Task.text': { type: { storage: 'text' } } },
    problems: ['Elsewhere is not in these files'],
  },
  converters: {
    source: `@Entity class Pay { @Id int id; @Convert(converter = Cents.class) Money amount; Email mail; @Convert(converter = YesNoConverter.class) boolean ok; }
      abstract class ToLong<T> implements AttributeConverter<T, Long> {} class Cents extends ToLong<Money> {}
      @Converter(autoApply = true) class Mails implements AttributeConverter<Email, String> {}`,
    catalog: ['pay.amount bigint', 'pay.mail character varying(255)', 'pay.ok character(1) not null'],
  },
  'not stored': {
    source: `@Entity class Box { @Id int id; int width; @Transient String label; @Formula("width * 2") int twice;
      @Column(name = "width", insertable = false, updatable = false) int mirror; }`,
    catalog: ['table box (id, width)'],
    model: {
      'Box.label': { kind: 'transient' },
      'Box.twice': { kind: 'formula', sql: 'width * 2' },
      'Box.mirror': { kind: 'formula', sql: 'width' },
    },
  },
  bookkeeping: {
    source:
      '@Entity class Doc { @Id int id; @Version long version; @CreationTimestamp Instant made; @UpdateTimestamp Instant changed; }',
    model: {
      'Doc.version': { role: 'version' },
      'Doc.made': { role: 'createdAt' },
      'Doc.changed': { role: 'updatedAt' },
    },
    catalog: ['doc.version bigint not null default 1', 'doc.made timestamp with time zone default now()'],
  },
  'Bean Validation': {
    source: `@Entity class Form { @Id int id; @NotBlank @Size(min = 2, max = 30) String name; @NotNull @Min(1) @Max(9) Integer rank;
      @Email String mail; @Pattern(regexp = "\\\\d{3}|x") String code; @Positive BigDecimal sum; @Digits(integer = 5, fraction = 1) BigDecimal rate;
      @Pattern(regexp = "\\\\p{L}+") String word; @NotNull(groups = Later.class) String later; @Past LocalDate born; }`,
    catalog: [
      'form.name character varying(30) not null',
      'form_name_size: CHECK (length(name::text) >= 2)',
      'form.rank integer not null',
      'form_rank_range: CHECK (rank >= 1 AND rank <= 9)',
      "form_code_pattern: CHECK (code::text ~ '^(?:\\d{3}|x)$'::text)",
      'form_sum_check: CHECK (sum > 0::numeric)',
      'form.rate numeric(6,1)',
      'form.later character varying(255)',
    ],
    model: { 'Form.name': { validation: { notBlank: true } } },
    problems: ['PostgreSQL would not read this pattern'],
    skipped: ['@Past'],
  },
  'a size overrules the length of its column': {
    source: `@Entity class Note { @Id int id; @Size(max = 1000) @Column(length = 50) String a; @Length(max = 10) @Column(length = 50) String b; @Size(min = 1) @Column(length = 50) String c;
      @Size(max = 9, groups = Draft.class) String d; @Size(max = 1000) @Column(columnDefinition = "varchar(50)") String e; }`,
    catalog: [
      'a character varying(1000)',
      'b character varying(10)',
      'c character varying(50)',
      'd character varying(255)',
      'e character varying(50)',
    ].map((line) => `note.${line}`),
  },
  'sequences named with their schema': {
    source: `@Entity class A { @Id @GeneratedValue(generator = "g") @SequenceGenerator(name = "g", schema = "other", sequenceName = "app.mySeq") Long id; }
      @Entity class B { @Id @GeneratedValue(generator = "h") @GenericGenerator(name = "h", strategy = "sequence", parameters = @Parameter(name = "sequence_name", value = "shop.public.b_ids")) Long id; }`,
    catalog: ['sequence app.my_seq start 1 increment 50', 'sequence b_ids start 1 increment 50'],
  },
  "names with digits, which depend on Hibernate's version": {
    source: `@Entity class Site { @Id int id; String address1Line; String line2; @Column(name = "s3_key") String s3Key; @ManyToOne Site s3Mirror; }`,
    catalog: ['table site (id, address1_line, line2, s3_key, s3_mirror_id)'],
    problems: [
      "address1_line is Hibernate 7's. Up to Hibernate 6 and Spring Boot 3 it is address1line.",
      'it is s3mirror_id.',
    ],
  },
  'names with digits under javax, which Hibernate 7 does not read': {
    source: `import javax.persistence.*; @Entity class Site { @Id int id; String address1Line; String homeTown; }`,
    catalog: ['table site (id, address1line, home_town)'],
  },
  'generated ids': {
    source: `@Entity class A { @Id @GeneratedValue Long id; } @Entity class B { @Id @GeneratedValue(strategy = GenerationType.IDENTITY) Integer id; }
      @Entity class C { @Id @GeneratedValue(strategy = SEQUENCE, generator = "g") @SequenceGenerator(name = "g", sequenceName = "C_IDS", initialValue = 100, allocationSize = 5) Long id; }
      @Entity class D { @Id @GeneratedValue(strategy = SEQUENCE) Long id; } @Entity class E { @Id @GeneratedValue UUID id; }
      @Entity class F { @Id @GeneratedValue(strategy = TABLE, generator = "t") @TableGenerator(name = "t", table = "counters", pkColumnValue = "f") Long id; }
      @Entity class G { @Id @GeneratedValue(generator = "g") Long id; } @Entity class H { @Id @Column(columnDefinition = "serial") Integer id; }`,
    model: { 'A.id': { generation: { kind: 'auto' } } },
    catalog: [
      'b.id integer not null identity by default',
      "c.id bigint not null default nextval('c_ids'::regclass)",
      'sequence c_ids start 100 increment 5',
      'sequence d_seq start 1 increment 50',
      'e.id uuid not null default gen_random_uuid()',
      "f.id bigint not null default counters_next('f'::text)",
      "g.id bigint not null default nextval('c_ids'::regclass)",
      "h.id integer not null default nextval('h_id_seq'::regclass)",
    ],
  },
  'composite ids': {
    source: `@Entity @IdClass(Key.class) class A { @Id int x; @Id String y; } class Key {}
      @Entity class B { @EmbeddedId Pair id; } @Embeddable record Pair(int left, @Column(name = "r") int right) {}`,
    catalog: ['a_pkey: PRIMARY KEY (x, y)', 'b_pkey: PRIMARY KEY ("left", r)'],
  },
  'unique constraints, checks and indexes': {
    source: `@Entity @Check(name = "Sane", constraints = "low <= high") @Table(
      uniqueConstraints = { @UniqueConstraint(name = "one_each", columnNames = {"lastName", "boss_id"}), @UniqueConstraint(columnNames = "low", options = "nulls not distinct") },
      check = @CheckConstraint(name = "small", constraint = "high < 100"),
      indexes = { @Index(name = "by_name", columnList = "last_name DESC NULLS LAST, low"), @Index(columnList = "lower(last_name)", unique = true, options = "include (low) where high > 0") })
      class P { @Id int id; String lastName; Integer low; @Check(constraints = "high > 0") Integer high; @ManyToOne P boss; @NaturalId String isbn; }`,
    catalog: [
      'sane: CHECK (low <= high)',
      'small: CHECK (high < 100)',
      'p_high_check: CHECK (high > 0)',
      'one_each: UNIQUE (last_name, boss_id)',
      'p_low_key: UNIQUE NULLS NOT DISTINCT (low)',
      'p_isbn_key: UNIQUE (isbn)',
      'CREATE INDEX by_name ON p USING btree (last_name DESC NULLS LAST, low)',
      'CREATE UNIQUE INDEX p_lower_low_idx ON p USING btree (lower(last_name::text)) INCLUDE (low) WHERE high > 0',
    ],
  },
  'an index name used in two tables, and an index on no column': {
    source: `@Entity @Table(indexes = @Index(name = "ix", columnList = "n")) class A { @Id int id; int n; }
      @Entity @Table(indexes = {@Index(name = "ix", columnList = "n"), @Index(columnList = "gone")}) class B { @Id int id; int n; }`,
    catalog: ['CREATE INDEX ix ON a USING btree (n)', 'CREATE INDEX b_n_idx ON b USING btree (n)'],
    problems: ['B has no column gone', 'The name ix is taken'],
  },
  'secondary tables and views': {
    source: `@Entity @SecondaryTable(name = "BIO", pkJoinColumns = @PrimaryKeyJoinColumn(name = "who")) class Person { @Id int id; @Column(table = "BIO") String story; }
      @Entity @Immutable @Subselect("""
          select id
          from person""") class Head { @Id int id; }`,
    catalog: [
      'table person (id)',
      'table bio (who, story)',
      'bio_who_fkey: FOREIGN KEY (who) REFERENCES person(id)',
      'view head (id)',
    ],
    model: { Head: { view: { sql: 'select id\nfrom person' } } },
  },
  'annotations on getters': {
    source: `@Entity class Old { private long key; private String scratch; private boolean on;
      @Id public long getId() { return key; } @Column(length = 9) public String getURL() { return ""; } public boolean isActive() { return on; }
      @Transient public String getBoth() { return ""; } public String getWith(int n) { return ""; } }
      @Entity class Mixed { @Id long id; @Column(length = 3) public String getLate() { return ""; } @Access(AccessType.PROPERTY) public int getSize() { return 1; } }`,
    catalog: ['table old (id, url, active)', 'old.url character varying(9)', 'table mixed (id, size)'],
    problems: ['JPA ignores the annotations on this getter'],
  },
  'Lombok, javax, and constants from other files': {
    source: {
      'a/Account.java': `package a; import javax.persistence.*; import static b.Sizes.*; import b.Names; import lombok.*;
        @javax.persistence.Entity @Data @Builder @FieldNameConstants @Table(name = Names.PREFIX + "account", indexes = @Index(columnList = Account.Fields.note))
        public class Account implements Limits { @Id private Long id; @Column(length = SHORT * 2 + (int) 1L) @Builder.Default private String note = "x";
          @Column(length = WIDE) String wide; @Column(length = Missing.SIZE) String other; }`,
      'a/Limits.java': 'package a; interface Limits { int WIDE = 0x10; }',
      'b/Sizes.java': 'package b; public final class Sizes { public static final int SHORT = 1_0; }',
      'b/Names.java': 'package b; public class Names { public static final String PREFIX = "app" + \'_\'; }',
      'c/Names.java': 'package c; public class Names { public static final String PREFIX = "wrong"; }',
      'c/Service.java': 'package c; class Service { this does not parse }',
    },
    catalog: [
      'app_account.note character varying(21)',
      'app_account.wide character varying(16)',
      'CREATE INDEX app_account_note_idx ON app_account USING btree (note)',
    ],
    problems: ['The constant Missing.SIZE is not in these files'],
    skipped: ['no entity uses it'],
  },
  'query-time settings': {
    source: `@Entity @Cacheable @NamedEntityGraph(name = "g") @EntityListeners(Audit.class) @Filter(name = "f") @JsonInclude
      class A { @Id int id; @ManyToMany @BatchSize(size = 9) Set<A> peers; @PrePersist void stamp() {} }`,
    skipped: ['@Cacheable', '@NamedEntityGraph', '@EntityListeners', '@Filter', '@BatchSize', '@PrePersist'],
  },
  'a class that does not parse, among good ones': {
    source:
      '@Entity class A { @Id int id; void newer() { some ~~ syntax } }\n@Entity class B { @Id int int id; }\n@Entity class C { @Id int id; \n@Entity class D { @Id int id; }',
    catalog: ['table a (id)', 'table d (id)'],
    problems: ['2:19 class B: Syntax error', 'class C: Syntax error: the text ends before the class does'],
  },
  'an annotation that does not parse': {
    source:
      '@Entity class A { @Id int id; @Column(length = 5 name = "b") String a; @Column(length = ((2 + (1))) * 2) String c; }',
    catalog: ['a.a character varying(255)', 'a.c character varying(6)'],
    problems: ['1:31 @Column in A: Syntax error in its arguments'],
  },
  'a file nested too deeply, among good ones': {
    source: {
      'A.java': '@Entity class A { @Id int id; }',
      'B.java': `@Entity class B { int x = ${'('.repeat(5000)}1${')'.repeat(5000)}; }`,
    },
    catalog: ['table a (id)'],
    problems: ['Brackets are nested more than'],
  },
};
