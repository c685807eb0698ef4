import assert from 'node:assert/strict';
import { parseType, type ElementCollection } from '@entiform/core';
import { embedded, entity, enumeration, field, id, index, relation, unique } from '@entiform/core/builder';
import { feature } from './case';

const address = entity(
  'Address',
  [field('street', 'text'), field('zipCode', 'varchar(10)', { nullable: true })],
  { kind: 'embeddable' },
);
const collection = (
  name: string,
  element: ElementCollection['element'],
  options: Partial<ElementCollection> = {},
): ElementCollection => ({ kind: 'collection', id: name, name, element, ...options });

export const VALUE_CASES = [
  ...feature('Embeddable', {
    'with no prefix': {
      entities: [address, entity('Shop', [id(), embedded('address', 'Address', { prefix: '' })])],
      catalog: ['table shop (id, street, zip_code)', 'shop.street text not null'],
    },
    'twice, once optional, in a unique and an index': {
      entities: [
        address,
        entity(
          'Person',
          [
            id(),
            embedded('home', 'Address'),
            embedded('work', 'Address', { prefix: 'job_', nullable: true }),
          ],
          { constraints: [unique(['home'])], indexes: [index(['work/Address-zipCode'])] },
        ),
      ],
      catalog: [
        'table person (id, home_street, home_zip_code, job_street, job_zip_code)',
        'person.job_street text',
        'person_home_street_home_zip_code_key: UNIQUE (home_street, home_zip_code)',
        'CREATE INDEX person_job_zip_code_idx ON person USING btree (job_zip_code)',
      ],
    },
    'with capitals in the prefix': {
      entities: [address, entity('Shop', [id(), embedded('site', 'Address', { prefix: 'mainSite_' })])],
      catalog: ['table shop (id, "mainSite_street", "mainSite_zip_code")'],
    },
    'with overrides': {
      entities: [
        address,
        entity('Person', [
          id(),
          embedded('home', 'Address', {
            overrides: [{ path: 'Address-zipCode', column: 'postcode', nullable: false }],
          }),
          embedded('work', 'Address'),
        ]),
      ],
      catalog: [
        'table person (id, home_street, postcode, work_street, work_zip_code)',
        'person.postcode character varying(10) not null',
      ],
    },
    nested: {
      entities: [
        address,
        entity('Contact', [field('phone', 'text', { unique: true }), embedded('address', 'Address')], {
          kind: 'embeddable',
        }),
        entity('Company', [
          id(),
          embedded('sales', 'Contact'),
          embedded('support', 'Contact', { nullable: true }),
        ]),
      ],
      catalog: [
        'table company (id, sales_phone, sales_address_street, sales_address_zip_code, support_phone, support_address_street, support_address_zip_code)',
        'company_support_phone_key: UNIQUE (support_phone)',
      ],
    },
    'that extends another': {
      entities: [
        address,
        entity('WorldAddress', [field('country', 'char(2)')], { kind: 'embeddable', extends: 'Address' }),
        entity('Shop', [id(), embedded('site', 'WorldAddress'), embedded('depot', 'Address')]),
      ],
      catalog: ['table shop (id, site_street, site_zip_code, site_country, depot_street, depot_zip_code)'],
    },
    'that holds a relation': {
      entities: [
        entity('Money', [field('amount', 'numeric(12,2)'), relation('currency', 'manyToOne', 'Currency')], {
          kind: 'embeddable',
        }),
        entity('Currency', [id()]),
        entity('Offer', [id(), embedded('price', 'Money')]),
      ],
      catalog: ['offer_price_currency_id_fkey: FOREIGN KEY (price_currency_id) REFERENCES currency(id)'],
      notes: ['embedded-flattened'],
    },
  }),
  ...feature('Element collection', {
    'a set of text': {
      entities: [entity('Person', [id(), collection('nicknames', parseType('varchar(30)'))])],
      catalog: [
        'person_nicknames_pkey: PRIMARY KEY (person_id, nickname)',
        'person_nicknames_person_id_fkey: FOREIGN KEY (person_id) REFERENCES person(id) ON DELETE CASCADE',
      ],
      notes: ['collection-as-entity'],
      async use({ make, link, held, save, load, classes, sql }) {
        const person = make('Person');
        link(
          person,
          'nicknames',
          ['Al', 'Bo'].map((nickname) => make('PersonNickname', { nickname })),
        );
        await save(person);
        const loaded = await load(classes.Person, person, ['nicknames']);
        link(
          loaded,
          'nicknames',
          held(loaded, 'nicknames')!.filter(({ nickname }) => nickname === 'Bo'),
        );
        await save(loaded);
        assert.deepEqual(await sql('SELECT nickname FROM person_nicknames'), ['Bo']);
      },
    },
    'a set of enum values, in a named table': {
      with: { enums: [enumeration('Role', ['reader', 'writer'])] },
      entities: [
        entity('Person', [
          id('uuid'),
          collection(
            'roles',
            { kind: 'enum', enum: 'Role' },
            { table: 'grants', column: 'granted', joinColumns: [{ name: 'holder' }] },
          ),
        ]),
      ],
      catalog: ['grants_pkey: PRIMARY KEY (holder, granted)', 'grants.granted role not null'],
      notes: ['collection-as-entity'],
    },
    'a list of embeddables': {
      entities: [
        address,
        entity('Person', [
          id(),
          collection('addresses', { kind: 'embeddable', embeddable: 'Address' }, { orderColumn: 'position' }),
        ]),
      ],
      catalog: [
        'table person_addresses (person_id, "position", street, zip_code)',
        'person_addresses_pkey: PRIMARY KEY (person_id, "position")',
      ],
      notes: { typeorm: ['collection-as-entity', 'no-relation-order'], mikroorm: ['collection-as-entity'] },
    },
  }),
];
