import type { Diagram } from '@entiform/core';
import {
  check,
  diagram,
  entity,
  exclusion,
  field,
  id,
  index,
  literal,
  relation,
  unique,
} from '@entiform/core/builder';

export function constraints(): Diagram {
  const member = entity(
    'Member',
    [
      id('uuid'),
      field('email', 'varchar(254)', { validation: { email: true } }),
      field('handle', 'varchar(30)', { validation: { minLength: 3, pattern: '^[a-z0-9_]+$' } }),
      field('fullName', 'text'),
      field('deletedAt', 'timestamptz', { nullable: true }),
    ],
    {
      indexes: [
        index([{ sql: 'lower(email)' }], {
          name: 'member_email_any_case',
          unique: true,
          description: 'Unique whatever the letter case.',
        }),
        index(['handle'], {
          name: 'member_live_handle',
          unique: true,
          where: 'deleted_at IS NULL',
          description: 'A deleted member frees the handle.',
        }),
        index([{ column: 'fullName', opclass: 'gin_trgm_ops' }], {
          name: 'member_name_search',
          method: 'gin',
          description: "Serves LIKE '%part%'.",
        }),
      ],
    },
  );
  const room = entity(
    'Room',
    [
      id('integer'),
      field('building', 'varchar(40)'),
      field('wing', 'varchar(20)', { nullable: true }),
      field('number', 'smallint'),
      field('seats', 'smallint', { validation: { min: 1, max: 500 } }),
      field('equipment', 'text[]', { default: literal('{}') }),
    ],
    {
      constraints: [
        unique(['building', 'wing', 'number'], {
          name: 'room_place',
          nullsNotDistinct: true,
          description: 'Holds for rooms with no wing too.',
        }),
      ],
      indexes: [index(['equipment'], { method: 'gin' })],
    },
  );
  const booking = entity(
    'Booking',
    [
      id(),
      relation('room', 'manyToOne', 'Room', {
        foreignKey: { onDelete: 'restrict' },
        inverse: { name: 'bookings' },
      }),
      relation('member', 'manyToOne', 'Member', {
        foreignKey: { onDelete: 'cascade' },
        inverse: { name: 'bookings' },
      }),
      field('startsAt', 'timestamptz'),
      field('endsAt', 'timestamptz'),
      field('duration', 'interval', { computed: { sql: 'ends_at - starts_at' } }),
      field('cancelled', 'boolean', { default: literal(false) }),
      field('createdAt', 'timestamptz', { role: 'createdAt' }),
    ],
    {
      constraints: [
        check('ends_at > starts_at', { name: 'booking_ends_after_start' }),
        exclusion(
          [
            { column: 'room', operator: '=' },
            { sql: 'tstzrange(starts_at, ends_at)', operator: '&&' },
          ],
          {
            name: 'booking_no_overlap',
            where: 'NOT cancelled',
            description: 'A room has one booking at a time.',
          },
        ),
      ],
      indexes: [
        index(['member', { column: 'startsAt', descending: true }], {
          name: 'booking_latest',
          include: ['room'],
          description: "A member's latest bookings, from the index alone.",
        }),
        index(['room', 'startsAt'], { clustered: true }),
        index(['createdAt'], { method: 'brin' }),
      ],
    },
  );
  return diagram('Constraints and indexes', [member, booking, room]);
}
