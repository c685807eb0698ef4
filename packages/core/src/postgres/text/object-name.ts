/** PostgreSQL cuts a longer identifier without a word. */
export const MAX_IDENTIFIER_BYTES = 63;

const BEYOND_ASCII = /[\u0080-\uffff]/;

function utf8Width(codePoint: number): number {
  return codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
}

export function byteLength(text: string): number {
  if (!BEYOND_ASCII.test(text)) return text.length;
  let bytes = 0;
  for (const character of text) bytes += utf8Width(character.codePointAt(0) ?? 0);
  return bytes;
}

/** The name as PostgreSQL stores it: at most `limit` bytes, cut between characters. */
export function cutIdentifier(name: string, limit = MAX_IDENTIFIER_BYTES): string {
  if (name.length * 3 <= limit || byteLength(name) <= limit) return name;
  let bytes = 0;
  let end = 0;
  for (const character of name) {
    bytes += utf8Width(character.codePointAt(0) ?? 0);
    if (bytes > limit) break;
    end += character.length;
  }
  return name.slice(0, end);
}

/**
 * The name that PostgreSQL gives an unnamed constraint, index or sequence: table, columns and label, with the longer
 * of the first two shortened until all fit, and a number after the label while the name is taken.
 *
 * @example objectName('orders', ['customer_id'], 'fkey') // orders_customer_id_fkey
 */
export function objectName(
  table: string,
  columns: readonly string[],
  label: string,
  isTaken: (name: string) => boolean = () => false,
): string {
  const middle = columns.join('_');
  for (let attempt = 0; ; attempt++) {
    const suffix = attempt === 0 ? label : `${label}${attempt}`;
    const room = MAX_IDENTIFIER_BYTES - suffix.length - (middle ? 2 : 1);
    let tableBytes = byteLength(table);
    let middleBytes = byteLength(middle);
    while (tableBytes + middleBytes > room) {
      if (tableBytes > middleBytes) tableBytes--;
      else middleBytes--;
    }
    const name = `${cutIdentifier(table, tableBytes)}_${middle && `${cutIdentifier(middle, middleBytes)}_`}${suffix}`;
    if (!isTaken(name)) return name;
  }
}
