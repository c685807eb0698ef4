import type { ImportCase } from './harness';

const TAG = '@Entity class Tag { @Id long id; }';

export const JPA_STRUCTURE_CASES: Record<string, ImportCase> = {
  'many-to-one with its other end': {
    source: `@Entity class Team { @Id @Column(name = "no") int id; @OneToMany(mappedBy = "homeTeam", cascade = CascadeType.ALL, orphanRemoval = true, fetch = EAGER) @OrderBy("name desc") List<Player> players; }
      @Entity class Player { @Id int id; String name; @ManyToOne(optional = false, fetch = FetchType.LAZY, cascade = {PERSIST}) Team homeTeam; @ManyToOne Player coach; }`,
    catalog: [
      'player.home_team_no integer not null',
      'player_home_team_no_fkey: FOREIGN KEY (home_team_no) REFERENCES team(no)',
      'player.coach_id integer',
      'table team (no)',
    ],
    model: {
      'Player.homeTeam': {
        fetch: 'lazy',
        cascade: ['persist'],
        inverse: {
          name: 'players',
          cascade: ['persist', 'merge', 'remove'],
          orphanRemoval: true,
          fetch: 'eager',
          orderBy: [{ descending: true }],
        },
      },
    },
  },
  'foreign key options': {
    source: `${TAG} @Entity class A { @Id int id;
      @ManyToOne @JoinColumn(name = "T1", nullable = false, foreignKey = @ForeignKey(name = "FK_ONE")) @OnDelete(action = OnDeleteAction.CASCADE) Tag one;
      @ManyToOne @JoinColumn(foreignKey = @ForeignKey(ConstraintMode.NO_CONSTRAINT)) Tag loose;
      @ManyToOne(targetEntity = Tag.class) @JoinColumn(foreignKey = @ForeignKey(foreignKeyDefinition = "foreign key (late_id) references tag on update cascade deferrable initially deferred")) Taggable late; }`,
    catalog: [
      'fk_one: FOREIGN KEY (t1) REFERENCES tag(id) ON DELETE CASCADE',
      'a.loose_id bigint',
      'a_late_id_fkey: FOREIGN KEY (late_id) REFERENCES tag(id) ON UPDATE CASCADE DEFERRABLE INITIALLY DEFERRED',
    ],
    lacks: ['KEY (loose_id)'],
  },
  'one-to-one by foreign key, shared key and join table': {
    source: `@Entity class User { @Id @GeneratedValue(strategy = IDENTITY) long id; @OneToOne(mappedBy = "user") Card card; @OneToOne @JoinTable(name = "seats") Card seat; }
      @Entity class Card { @Id long id; @OneToOne User user; }
      @Entity class Profile { @Id Long id; @OneToOne @MapsId User user; }
      @Entity class Vault { @Id Long id; @OneToOne(optional = false) @PrimaryKeyJoinColumn User user; }`,
    catalog: [
      'card_user_id_key: UNIQUE (user_id)',
      'table profile (user_id)',
      'profile_pkey: PRIMARY KEY (user_id)',
      'profile_user_id_fkey: FOREIGN KEY (user_id) REFERENCES "user"(id)',
      'vault_id_fkey: FOREIGN KEY (id) REFERENCES "user"(id)',
      'table seats (user_id, seat_id)',
      'seats_seat_id_key: UNIQUE (seat_id)',
    ],
    model: { 'Card.user': { inverse: { name: 'card' } } },
  },
  'one-way one-to-many by join table and by foreign key': {
    source: `${TAG} @Entity class Post { @Id long id; @OneToMany List<Tag> extraTags; @OneToMany @JoinColumn(name = "post_id") @OrderColumn List<Tag> tags; }`,
    catalog: [
      'table post_extra_tags (post_id, extra_tags_id)',
      'post_extra_tags_extra_tags_id_key: UNIQUE (extra_tags_id)',
      'table tag (id, tags_order, post_id)',
      'tag_post_id_fkey: FOREIGN KEY (post_id) REFERENCES post(id)',
    ],
  },
  "many-to-many, whose owner's column is named after the other end": {
    source: `@Entity class Student { @Id long id; @ManyToMany Set<Course> courses; } @Entity class Course { @Id long id; @ManyToMany(mappedBy = "courses") Set<Student> pupils; }`,
    catalog: [
      'table student_courses (pupils_id, courses_id)',
      'student_courses_pupils_id_fkey: FOREIGN KEY (pupils_id) REFERENCES student(id)',
    ],
    lacks: ['CREATE INDEX'],
  },
  'a stated join table, mapped from both sides': {
    source: `@Entity class A { @Id long id; @ManyToMany(targetEntity = B.class) @JoinTable(name = "AB", joinColumns = @JoinColumn(name = "a"), inverseJoinColumns = @JoinColumn(name = "b"),
        foreignKey = @ForeignKey(name = "to_a"), inverseForeignKey = @ForeignKey(name = "to_b"), indexes = @Index(name = "by_b", columnList = "b"), uniqueConstraints = @UniqueConstraint(name = "back", columnNames = {"b", "a"})) Set bs; }
      @Entity class B { @Id long id; @ManyToMany @JoinTable(name = "AB", joinColumns = @JoinColumn(name = "b"), inverseJoinColumns = @JoinColumn(name = "a")) Set<A> as; }`,
    catalog: [
      'table ab (a, b)',
      'to_a: FOREIGN KEY (a) REFERENCES a(id)',
      'to_b: FOREIGN KEY (b) REFERENCES b(id)',
      'CREATE INDEX by_b ON ab USING btree (b)',
      'back: UNIQUE (b, a)',
    ],
    model: { 'A.bs': { inverse: { name: 'as' } } },
  },
  'composite keys, and a column that is not the id': {
    source: `@Entity class Part { @Id int maker; @Id int no; String sku; }
      @Entity class Use { @Id int id; @ManyToOne Part plain; @ManyToOne @JoinColumn(referencedColumnName = "sku") Part bySku;
        @ManyToOne @JoinColumns({@JoinColumn(name = "n", referencedColumnName = "no"), @JoinColumn(name = "m", referencedColumnName = "maker")}) Part named; }`,
    catalog: [
      'table use (id, plain_maker, plain_no, by_sku_sku, n, m)',
      'use_n_m_fkey: FOREIGN KEY (n, m) REFERENCES part(no, maker)',
      'part_sku_key: UNIQUE (sku)',
    ],
  },
  'ids made of foreign keys, three deep': {
    source: `@Entity class Leaf { @Id @ManyToOne Branch branch; @Id int n; } @Entity class Branch { @Id @ManyToOne @JoinColumn(name = "t") Tag tag; } ${TAG}
      @Entity class Link { @EmbeddedId LinkId id; @ManyToOne @MapsId("tagId") @JoinColumn(name = "the_tag") Tag tag; } @Embeddable class LinkId { Long tagId; int n; }`,
    catalog: [
      'leaf_pkey: PRIMARY KEY (branch_t, n)',
      'link_pkey: PRIMARY KEY (the_tag, n)',
      'table link (the_tag, n)',
      'link_the_tag_fkey: FOREIGN KEY (the_tag) REFERENCES tag(id)',
    ],
  },
  'one column mapped twice': {
    source: `@Entity class Post { @Id long id; @OneToMany(cascade = REMOVE) @JoinColumn(name = "parent_id") List<Note> notes; }
      @Entity class Note { @Id long id; @Column(name = "post_id", insertable = false, updatable = false) Long postId; @ManyToOne @JoinColumn(name = "post_id", nullable = false) Post post;
        @ManyToOne @JoinColumn(name = "parent_id") Post parent; }`,
    catalog: ['table note (id, post_id, parent_id)', 'note.post_id bigint not null'],
    lacks: ['fkey1'],
    model: { 'Note.parent': { inverse: { name: 'notes', cascade: ['remove'] } } },
  },
  'a snippet without the classes that it names': {
    source:
      '@Entity public class Pet extends BaseEntity { @ManyToOne Owner owner; @OneToMany(mappedBy = "pet") Set<Visit> visits; Kind kind; }',
    catalog: ['table pet (id, owner_id)'],
    problems: [
      'Its superclass BaseEntity is not in',
      'taken to be a generated bigint',
      'Owner is not an entity',
      'Visit is not an entity',
      'Kind is not in these files',
    ],
  },
  'single table': {
    source: `@Entity @DiscriminatorColumn(name = "KIND", length = 8) @Table(indexes = @Index(columnList = "doors")) abstract class Vehicle { @Id long id; @Column(name = "kind", insertable = false, updatable = false) String kind; }
      @Entity @DiscriminatorValue("car") class Car extends Vehicle { @NotNull Integer doors; } @Entity(name = "Fast") class Racer extends Car { @ManyToOne Vehicle rival; }`,
    catalog: [
      'table vehicle (id, kind, doors, rival_id)',
      'vehicle.kind character varying(8) not null',
      'vehicle.doors integer',
      'CREATE INDEX vehicle_doors_idx ON vehicle USING btree (doors)',
    ],
    model: {
      Vehicle: { abstract: true },
      Car: { discriminatorValue: 'car' },
      Racer: { discriminatorValue: 'Fast' },
    },
  },
  'a number as discriminator': {
    source:
      '@Entity @DiscriminatorColumn(discriminatorType = INTEGER) @DiscriminatorValue("1") class A { @Id long id; } @Entity class B extends A {}',
    catalog: ['a.dtype integer not null', 'a_dtype_check: CHECK (dtype = ANY (ARRAY[1, 66]))'],
  },
  joined: {
    source: `@Entity @Inheritance(strategy = InheritanceType.JOINED) class Pay { @Id @GeneratedValue long id; }
      @Entity @PrimaryKeyJoinColumn(name = "pay_id", foreignKey = @ForeignKey(name = "is_pay")) class Card extends Pay { String no; }
      @Entity class Debit extends Card {} @Entity class Refund { @Id long id; @ManyToOne Card card; }`,
    catalog: [
      'table card (pay_id, no)',
      'is_pay: FOREIGN KEY (pay_id) REFERENCES pay(id)',
      'table debit (pay_id)',
      'refund_card_pay_id_fkey: FOREIGN KEY (card_pay_id) REFERENCES card(pay_id)',
    ],
  },
  'table per class': {
    source:
      '@Entity @Inheritance(strategy = TABLE_PER_CLASS) abstract class Shape { @Id @GeneratedValue long id; String tint; } @Entity class Disc extends Shape { int r; } @Entity class Bar extends Shape {}',
    catalog: ['table disc (id, tint, r)', "bar.id bigint not null default nextval('shape_seq'::regclass)"],
    lacks: ['table shape'],
  },
  'mapped superclasses with overrides, through a plain class': {
    source: `@MappedSuperclass abstract class Base { @Id Long id; String name; String code; @ManyToOne Tag tag; } class Plain extends Base { String lost; } ${TAG}
      @Entity @AttributeOverride(name = "id", column = @Column(name = "a_id")) class A extends Plain {}
      @Entity @AttributeOverrides(@AttributeOverride(name = "code", column = @Column(name = "c", length = 3))) @AssociationOverride(name = "tag", joinColumns = @JoinColumn(name = "t")) class B extends Base {}`,
    catalog: [
      'table a (a_id, name, code, tag_id)',
      'table b (id, name, c, t)',
      'b.c character varying(3)',
      'a.code character varying(255)',
    ],
    model: { Base: { kind: 'mappedSuperclass', members: [{ name: 'id' }, { name: 'name' }] } },
  },
  'generic base classes': {
    source: `@MappedSuperclass abstract class Keyed<K extends Serializable> { @Id K id; } @MappedSuperclass abstract class Node<K extends Serializable, T extends Node<K, T>> extends Keyed<K> { @ManyToOne T parent; }
      @Entity class Menu extends Node<UUID, Menu> {} @Entity class Folder extends Node<Long, Folder> {}
      @MappedSuperclass class Same<N> { @Id N id; } @Entity class One extends Same<Integer> {} @Entity class Two extends Same<Integer> {} @Entity class Spring extends AbstractPersistable<Long> {}`,
    catalog: [
      'menu.id uuid not null',
      'menu.parent_id uuid',
      'folder_parent_id_fkey: FOREIGN KEY (parent_id) REFERENCES folder(id)',
      'two.id integer not null',
      'spring.id bigint not null identity by default',
    ],
    model: { 'Same.id': { type: { name: 'integer' } } },
  },
  'a sequence for each subclass of one base': {
    source: `@MappedSuperclass class Base { @Id @GeneratedValue(strategy = SEQUENCE, generator = "own") Long id; }
      @Entity @SequenceGenerator(name = "own", sequenceName = "a_ids") class A extends Base {} @Entity @SequenceGenerator(name = "own", sequenceName = "b_ids") class B extends Base {}`,
    catalog: [
      "a.id bigint not null default nextval('a_ids'::regclass)",
      "b.id bigint not null default nextval('b_ids'::regclass)",
    ],
  },
  'embeddables, nested and used twice': {
    source: `@Embeddable class Point { Double x; } @Embeddable class Address { @Column(nullable = false) String city; Point at; }
      @Entity class Firm { @Id int id; Address home;
        @Embedded @AttributeOverride(name = "city", column = @Column(name = "work_city", nullable = true)) @AttributeOverride(name = "at.x", column = @Column(name = "work_x")) Address work; }
      @Entity class Shop { @Id int id; @Embedded @AttributeOverride(name = "city", column = @Column(name = "town", length = 20)) Address site; }`,
    catalog: [
      'table firm (id, city, x, work_city, work_x)',
      'firm.city character varying(255) not null',
      'firm.work_city character varying(255)',
      'shop.town character varying(20)',
    ],
  },
  'element collections': {
    source: `@Embeddable class Phone { String no; } enum Role { A, B } @Entity class AppUser { @Id long id; @ElementCollection Set<String> nickNames;
      @ElementCollection @Enumerated(EnumType.STRING) @CollectionTable(name = "roles", joinColumns = @JoinColumn(name = "uid")) @Column(name = "role") Set<Role> roles;
      @ElementCollection @OrderColumn(name = "pos") @AttributeOverride(name = "no", column = @Column(name = "number")) List<Phone> phones;
      @ElementCollection @MapKeyColumn(name = "k", length = 9) @Column(name = "v") Map<String, Integer> scores; }`,
    catalog: [
      'table app_user_nick_names (app_user_id, nick_names)',
      'table roles (uid, role)',
      'table app_user_phones (app_user_id, pos, number)',
      'app_user_scores_pkey: PRIMARY KEY (app_user_id, k)',
      'app_user_scores.k character varying(9) not null',
      'app_user_scores.v integer',
    ],
  },
  'classes that extend and embed each other in a circle': {
    source:
      '@Entity class A extends B { @Id int id; } @Entity class B extends A { static final int N = M; static final int M = N; @Id int id; @Column(length = N) String s; } @Embeddable class E { E again; }',
    problems: ['A superclass maps a property of this name', 'The constant N', 'would make E contain itself'],
  },
};
