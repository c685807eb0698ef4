/** A name's prefix and its number, which may come in groups: `V7_1`, `2026-01-02-030405`. */
export const VERSIONED = /^([a-z]{0,10}[-_]?)(\d+(?:[-._]\d+(?![^\W_]))*)/i;

/** Enough to tell a habit from an exception. */
export const RECENT = 5;

const DATE = /^20\d\d(?:0[1-9]|1[0-2])[0-3]\d/;

const groupsOf = (name: string): string[] => VERSIONED.exec(name)?.[2]?.split(/(?=\D)/) ?? [];

/** The start of the last name that is its version. In `0007_2024_report`, the earlier ones tell that the year is not. */
export function versionOfLast(names: readonly string[]): string {
  const last = names.at(-1) ?? '';
  const [whole = '', prefix = ''] = VERSIONED.exec(last) ?? [];
  const groups = groupsOf(last);
  const count = (name: string): number => groupsOf(name).length;
  const isWhole = last.startsWith('__', whole.length) || DATE.test(groups.join('').replace(/\D/g, ''));
  return isWhole ? whole : prefix + groups.slice(0, Math.min(...names.slice(-RECENT).map(count))).join('');
}

/**
 * The time in the form of this version, if it is one and that is later, or else the next number.
 *
 * @example nextVersion('V7_09', date) // V7_10
 */
export function nextVersion(version: string, date: Date): string {
  const digits = version.replace(/\D/g, '');
  const time = DATE.test(digits)
    ? date.toISOString().replace(/\D/g, '').slice(0, 14)
    : /^(?:\d{10}|\d{13})$/.test(digits) && !digits.startsWith('0')
      ? String(date.getTime())
      : '';
  const now = time.padEnd(digits.length, '0').slice(0, digits.length);
  let at = 0;
  return now > digits
    ? version.replace(/\d/g, () => now.charAt(at++))
    : version.replace(/\d+$/, (last) => String(BigInt(last) + 1n).padStart(last.length, '0'));
}
