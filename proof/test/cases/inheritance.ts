import assert from 'node:assert/strict';
import { parseType, type BuiltinType, type Entity, type InheritanceStrategy } from '@entiform/core';
import { check, embedded, entity, field, id, index, literal, relation, unique } from '@entiform/core/builder';
import { feature } from './case';

const animals = (inheritance: InheritanceStrategy, root: Partial<Entity> = {}, values: string[] = []) => [
  entity('Animal', [id(), field('name', 'text')], { inheritance, ...root }),
  entity('Cat', [field('lives', 'integer')], { extends: 'Animal', discriminatorValue: values[0] }),
  entity('Dog', [field('breed', 'text', { nullable: true })], {
    extends: 'Animal',
    discriminatorValue: values[1],
  }),
  entity('GuideDog', [field('school', 'text')], { extends: 'Dog', discriminatorValue: values[2] }),
];
const kept = (inheritance: InheritanceStrategy) => [
  entity(
    'Animal',
    [
      id(),
      field('tag', 'text', { unique: true }),
      relation('mother', 'manyToOne', 'Animal', { nullable: true }),
      relation('rival', 'manyToOne', 'Cat', { nullable: true }),
    ],
    { inheritance, indexes: [index(['mother'])] },
  ),
  entity(
    'Cat',
    [field('lives', 'integer', { default: literal(9) }), field('chip', 'text'), embedded('home', 'Place')],
    {
      extends: 'Animal',
      constraints: [check('lives > 0'), unique(['chip', 'lives'])],
      indexes: [index(['lives'])],
    },
  ),
  entity('Place', [field('city', 'text')], { kind: 'embeddable' }),
];
const audited = entity('Audited', [id(), field('createdAt', 'timestamptz', { role: 'createdAt' })], {
  kind: 'mappedSuperclass',
});

const AS_ONE_TO_ONE = { typeorm: ['joined-as-one-to-one'], 'mikroorm 6': ['joined-as-one-to-one'] };

export const INHERITANCE_CASES = [
  ...feature('Single table', {
    'three levels under a concrete root': {
      entities: animals('singleTable'),
      catalog: [
        'table animal (id, name, dtype, lives, breed, school)',
        'animal.dtype character varying(31) not null',
        'animal.lives integer',
        "animal_lives_required: CHECK (dtype::text <> 'Cat'::text OR lives IS NOT NULL)",
      ],
      lacks: ['table cat'],
      accepts: ["INSERT INTO animal (name, dtype) VALUES ('Rex', 'Dog')"],
      refuses: [["INSERT INTO animal (name, dtype) VALUES ('Tom', 'Cat')", 'animal_lives_required']],
    },
    'an abstract root, a named discriminator and stated values': {
      entities: animals(
        'singleTable',
        {
          abstract: true,
          discriminator: { column: 'animal_kind', type: parseType('char(1)') as BuiltinType },
        },
        ['C', 'D', 'G'],
      ),
      catalog: [
        'animal.animal_kind character(1) not null',
        'CREATE INDEX animal_animal_kind_idx ON animal USING btree (animal_kind)',
      ],
      refuses: [["INSERT INTO animal (name, animal_kind) VALUES ('x', 'A')", 'animal_animal_kind_check']],
      async use({ make, save, sql }) {
        await save(make('GuideDog', { name: 'Rex', school: 'a' }));
        assert.deepEqual(await sql('SELECT animal_kind FROM animal'), ['G']);
      },
    },
    'an integer discriminator with a value for the root': {
      entities: animals(
        'singleTable',
        {
          discriminatorValue: '0',
          discriminator: { column: 'kind', type: parseType('integer') as BuiltinType },
        },
        ['1', '2', '3'],
      ),
      catalog: ['animal_kind_check: CHECK (kind = ANY (ARRAY[0, 1, 2, 3]))'],
    },
    'siblings that share a column': {
      entities: [
        entity('Shape', [id()], { abstract: true }),
        entity('Square', [field('width', 'integer')], { extends: 'Shape' }),
        entity('Oblong', [field('width', 'integer'), field('height', 'integer')], { extends: 'Shape' }),
      ],
      catalog: ['table shape (id, dtype, width, height)'],
    },
    'an abstract class in the middle': {
      entities: animals('singleTable').map((each) =>
        each.name === 'Dog' ? { ...each, abstract: true } : each,
      ),
      catalog: ['table animal (id, name, dtype, lives, breed, school)'],
      refuses: [["INSERT INTO animal (name, dtype) VALUES ('x', 'Dog')", 'animal_dtype_check']],
    },
    'constraints, a value and relations at each level': {
      entities: kept('singleTable'),
      catalog: [
        'animal_rival_id_fkey: FOREIGN KEY (rival_id) REFERENCES animal(id)',
        'animal_chip_lives_key: UNIQUE (chip, lives)',
        'animal.home_city text',
      ],
      notes: { typeorm: ['embedded-flattened'] },
    },
  }),
  ...feature('Joined', {
    'three levels under a concrete root': {
      entities: animals('joined'),
      catalog: {
        typeorm: [
          'table cat (id, lives)',
          'cat.id bigint not null',
          'cat.lives integer not null',
          'guide_dog_id_fkey: FOREIGN KEY (id) REFERENCES dog(id) ON DELETE CASCADE',
        ],
        mikroorm: [
          'table cat (id, lives)',
          'cat.id bigint not null',
          'guide_dog_id_foreign: FOREIGN KEY (id) REFERENCES dog(id) ON UPDATE CASCADE ON DELETE CASCADE',
        ],
      },
      lacks: ['dtype'],
      notes: AS_ONE_TO_ONE,
    },
    'an abstract root': {
      entities: animals('joined', { abstract: true }),
      catalog: ['table animal (id, name)', 'guide_dog_pkey: PRIMARY KEY (id)'],
      notes: AS_ONE_TO_ONE,
      async use({ orm, major, make, save, sql }) {
        await save(
          make(
            'Cat',
            orm === 'typeorm' || major === '6'
              ? { lives: 9, animal: make('Animal', { name: 'Tom' }) }
              : { lives: 9, name: 'Tom' },
          ),
        );
        assert.deepEqual(await sql('SELECT name || lives FROM cat JOIN animal USING (id)'), ['Tom9']);
      },
    },
    'an identity that takes given values': {
      entities: animals('joined').map((each) =>
        each.name === 'Animal'
          ? entity('Animal', [id('bigint', { generation: { kind: 'identity' } })], { inheritance: 'joined' })
          : each,
      ),
      catalog: ['animal.id bigint not null identity by default', 'cat.id bigint not null'],
      notes: { ...AS_ONE_TO_ONE, mikroorm: ['table-left-out'] },
    },
    'a subclass in another schema': {
      entities: animals('joined').map((each) => (each.name === 'Dog' ? { ...each, schema: 'kennel' } : each)),
      catalog: ['table kennel.dog (id, breed)'],
      notes: ['joined-as-one-to-one'],
    },
    'a key column of its own name': {
      entities: animals('joined').map((each) =>
        each.name === 'Cat'
          ? {
              ...each,
              parentKey: { joinColumns: [{ name: 'cat_id' }], foreignKey: { name: 'cat_is_animal' } },
            }
          : each,
      ),
      catalog: ['table cat (cat_id, lives)', 'cat_pkey: PRIMARY KEY (cat_id)'],
      notes: ['joined-as-one-to-one'],
    },
    'constraints, a value and relations at each level': {
      entities: kept('joined'),
      catalog: [
        'animal_rival_id_fkey: FOREIGN KEY (rival_id) REFERENCES cat(id)',
        'cat_lives_check: CHECK (lives > 0)',
        'cat.home_city text not null',
      ],
      notes: AS_ONE_TO_ONE,
    },
  }),
  ...feature('Table per class', {
    'three levels under a concrete root': {
      entities: animals('tablePerClass'),
      catalog: [
        'table animal (id, name)',
        'table guide_dog (id, name, breed, school)',
        "cat.id bigint not null default nextval('animal_seq'::regclass)",
        "dog.id bigint not null default nextval('animal_seq'::regclass)",
      ],
      lacks: ['FOREIGN KEY'],
      notes: ['table-per-class-not-polymorphic'],
    },
    'an abstract root': {
      entities: animals('tablePerClass', { abstract: true }),
      catalog: ['table cat (id, name, lives)'],
      lacks: ['table animal'],
      notes: ['table-per-class-not-polymorphic'],
    },
    'constraints, a value and relations at each level': {
      entities: kept('tablePerClass'),
      catalog: [
        'cat_tag_key: UNIQUE (tag)',
        'animal_tag_key: UNIQUE (tag)',
        'CREATE INDEX cat_mother_id_idx ON cat USING btree (mother_id)',
        'cat_rival_id_fkey: FOREIGN KEY (rival_id) REFERENCES cat(id)',
      ],
      lacks: ['REFERENCES animal'],
      notes: ['relation-as-columns', 'table-per-class-not-polymorphic'],
    },
    'each class has its own copy of an inherited join or collection table': {
      entities: [
        entity(
          'Page',
          [
            id(),
            relation('links', 'manyToMany', 'Post', { inverse: { name: 'linkedFrom' } }),
            { kind: 'collection', id: 'tags', name: 'tags', element: parseType('text') },
          ],
          { inheritance: 'tablePerClass' },
        ),
        entity('Post', [], { extends: 'Page' }),
      ],
      catalog: [
        'page_links_page_id_fkey: FOREIGN KEY (page_id) REFERENCES page(id) ON DELETE CASCADE',
        'table post_links (post_id, link_id)',
        'post_tags_post_id_fkey: FOREIGN KEY (post_id) REFERENCES post(id) ON DELETE CASCADE',
      ],
      notes: ['collection-as-entity', 'table-per-class-not-polymorphic'],
    },
  }),
  ...feature('Mapped superclass', {
    'two deep, with an override': {
      entities: [
        audited,
        entity('Named', [field('name', 'text', { unique: true })], {
          kind: 'mappedSuperclass',
          extends: 'Audited',
        }),
        entity('City', [], { extends: 'Named' }),
        entity('Film', [field('year', 'integer')], {
          extends: 'Named',
          overrides: [{ path: 'Named-name', column: 'title' }],
        }),
      ],
      catalog: [
        'table city (id, created_at, name)',
        'table film (id, created_at, title, year)',
        'film_title_key: UNIQUE (title)',
      ],
      lacks: ['table named'],
    },
    'with relations to one of its own subclasses': {
      entities: [
        entity(
          'Owned',
          [
            id(),
            relation('creator', 'manyToOne', 'User', { nullable: true }),
            relation('watchers', 'manyToMany', 'User'),
          ],
          { kind: 'mappedSuperclass', indexes: [index(['creator'])] },
        ),
        entity('User', [], { extends: 'Owned' }),
        entity('Post', [], { extends: 'Owned' }),
      ],
      catalog: [
        'post_creator_id_fkey: FOREIGN KEY (creator_id) REFERENCES "user"(id)',
        'table post_watchers (post_id, user_id)',
        'CREATE INDEX user_creator_id_idx ON "user" USING btree (creator_id)',
      ],
    },
    'above and inside a hierarchy': {
      entities: [
        audited,
        entity('Vehicle', [], { extends: 'Audited' }),
        entity('Motorised', [field('power', 'integer')], { kind: 'mappedSuperclass', extends: 'Vehicle' }),
        entity('Car', [], { extends: 'Motorised' }),
        entity('Van', [], { extends: 'Motorised' }),
      ],
      catalog: ['table vehicle (id, created_at, dtype, power)'],
      notes: ['superclass-flattened'],
    },
    'that nothing extends': {
      entities: [audited, entity('Other', [id()])],
      catalog: ['table other (id)'],
      lacks: ['audited'],
    },
  }),
];
