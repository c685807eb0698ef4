/** A stretch of a script's bytes, with the encoding that the script says it has. */
export interface Stretch {
  bytes: Uint8Array;
  /** A WHATWG label. Left out before the first declaration, and for UTF-8. */
  encoding?: string;
}

const DECLARATION = /^[ \t]*(?:SET\s+client_encoding\s*(?:=|TO\b)|\\encoding)[ \t]*'?([\w-]+)/gim;

/** The names that PostgreSQL has for encodings, where they are no WHATWG labels. */
const POSTGRES_ENCODINGS = new Map([
  ['latin7', 'iso-8859-13'],
  ['latin8', 'iso-8859-14'],
  ['latin9', 'iso-8859-15'],
  ['latin10', 'iso-8859-16'],
  ['koi8r', 'koi8-r'],
  ['koi8u', 'koi8-u'],
  ['win866', 'ibm866'],
  ['uhc', 'euc-kr'],
  ['euc_cn', 'gbk'],
]);

/** Cuts a script at each `SET client_encoding`. */
export function declaredStretches(bytes: Uint8Array): Stretch[] {
  // One character for each byte, so that offsets are those of the bytes.
  const text = new TextDecoder('latin1').decode(bytes);
  const starts = [
    { at: 0, name: 'utf8' },
    ...Array.from(text.matchAll(DECLARATION), ({ index, 1: name = '' }) => ({ at: index, name })),
  ];
  return starts.map(({ at, name }, position) => ({
    bytes: bytes.subarray(at, starts[position + 1]?.at),
    encoding: labelOf(name.toLowerCase()),
  }));
}

function labelOf(name: string): string | undefined {
  if (['utf8', 'utf-8', 'unicode', 'sql_ascii', 'default'].includes(name)) return undefined;
  return POSTGRES_ENCODINGS.get(name) ?? name.replace(/^win(?=\d)/, 'windows-').replaceAll('_', '-');
}
