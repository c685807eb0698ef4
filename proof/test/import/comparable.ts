import { inAnyColumnOrder } from '../harness/catalog';

const QUOTED_NUMBER =
  / default '(-?[\d.]+)'::(?:smallint|integer|bigint|numeric|real|double precision)(?= --|$)/;
const DEFAULT_NULL = / default NULL::[\w ]+?(?= --|$)/;
const LIST_IN_CHECK = /(?<=: CHECK \(\S+ = ANY \(ARRAY\[).*(?=\]\)\)$)/;

/**
 * A catalog without what means nothing: the ORMs order columns and a discriminator's values in their own way, and quote
 * a number that is a default, and PostgreSQL keeps a `DEFAULT NULL` on a type with a limit.
 */
export function comparable(lines: string[]): string[] {
  return inAnyColumnOrder(
    lines.map((line) =>
      line
        .replace(QUOTED_NUMBER, ' default $1')
        .replace(DEFAULT_NULL, '')
        .replace(LIST_IN_CHECK, (list) => list.split(', ').sort().join(', ')),
    ),
  );
}
