import { EXAMPLES } from '@entiform/editing/examples';
import type { Case } from '../harness/subject';

const example = (id: string, expected: Omit<Case, 'name' | 'diagram'>): Case => ({
  name: `The ${id} example`,
  diagram: EXAMPLES.find((each) => each.id === id)!.build(),
  ...expected,
});
const email = (n: number) => `user${n}@example.org`;

export const EXAMPLE_CASES = [
  example('shop', {
    values: { email },
    catalog: [
      'table orders (id, customer_id, status, ship_to_street, ship_to_city, ship_to_postal_code, ship_to_country, created_at, updated_at)',
      'table product_tags (product_id, tag_id)',
    ],
    notes: [],
  }),
  example('inheritance', {
    catalog: [
      'table single_payment (id, amount, paid_at, dtype, last_four, expires_on, iban, reference)',
      'table joined_card (id, last_four, expires_on)',
      'table concrete_card (id, amount, paid_at, last_four, expires_on)',
    ],
    notes: {
      typeorm: ['joined-as-one-to-one', 'table-per-class-not-polymorphic'],
      'mikroorm 6': ['joined-as-one-to-one', 'table-per-class-not-polymorphic'],
      mikroorm: ['table-per-class-not-polymorphic'],
    },
  }),
  example('constraints', {
    values: { email, handle: (n) => `user${n}`, seats: () => 4, ends_at: () => new Date('2030-01-01') },
    catalog: [
      'booking_no_overlap: EXCLUDE USING gist (room_id WITH =, tstzrange(starts_at, ends_at) WITH &&) WHERE (NOT cancelled)',
    ],
    breaks: { member_live_handle: "UPDATE member SET deleted_at = NULL, handle = 'same'" },
    notes: { typeorm: ['index-left-alone', 'unique-simplified'] },
  }),
];
