import { ImportError } from '../import-error';
import type { InputFile, ReportEntry } from '../result';
import { refuseKnownBinary } from './binary-kinds';
import { placeAt, type TextFile } from './text-file';

export interface DecodedFile extends TextFile {
  /** Says that the encoding had to be guessed. */
  note?: ReportEntry;
}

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

/**
 * Reads a file's text. The encoding is that of a byte-order mark, else UTF-8 if the bytes are valid in it, else the
 * one given, else the one that a dump declares, else Windows-1252 with a note.
 */
export function decodeFile(input: InputFile, encoding?: string): DecodedFile {
  refuseKnownBinary(input);
  const { path, bytes } = input;
  const wide = wideEncoding(bytes);
  const unicode = wide ? decodeWide(bytes, wide) : decodeUtf8(bytes);
  const stated = unicode === undefined ? (encoding ?? declaredEncoding(bytes)) : undefined;
  const file = { path, text: tidy(unicode ?? decodeAs(input, stated ?? 'windows-1252')) };
  if (file.text.includes('\0')) {
    throw new ImportError('binary', 'This is not a text file.', placeAt(file, file.text.indexOf('\0')));
  }
  if (unicode !== undefined || stated !== undefined) return file;
  const place = placeAt(file, Math.max(0, file.text.search(/[\u0080-\uffff]/)));
  const reason =
    'The file is not UTF-8, so it was read as Windows-1252. If letters look wrong, state its encoding.';
  return {
    ...file,
    note: { ...place, outcome: 'understood', subject: 'Text encoding', reason, problem: true },
  };
}

type WideEncoding = 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be';

/** By the byte-order mark, or by the zero bytes that the first characters have when they are ASCII. */
function wideEncoding([a, b, c, d]: Uint8Array): WideEncoding | undefined {
  if (a && (b === 0 || b === 0xfe) && c === 0 && d === 0) return 'utf-32le';
  if (a === 0 && b === 0 && (c === 0 || c === 0xfe) && d) return 'utf-32be';
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf-16le';
  return (a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d) ? 'utf-16be' : undefined;
}

function decodeWide(bytes: Uint8Array, encoding: WideEncoding): string {
  if (encoding.startsWith('utf-16')) return new TextDecoder(encoding).decode(bytes);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let text = '';
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const codePoint = view.getUint32(at, encoding === 'utf-32le');
    text += String.fromCodePoint(codePoint > 0x10ffff ? 0xfffd : codePoint);
  }
  return text;
}

function decodeUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  const head = new TextDecoder().decode(bytes.subarray(0, 4096));
  const name = /^(?:SET client_encoding (?:=|TO)|\\encoding) '?(\w+)/im.exec(head)?.[1]?.toLowerCase();
  if (name === undefined || ['utf8', 'unicode', 'sql_ascii'].includes(name)) return undefined;
  return POSTGRES_ENCODINGS.get(name) ?? name.replace(/^win/, 'windows-').replaceAll('_', '-');
}

function decodeAs({ path, bytes }: InputFile, encoding: string): string {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(encoding);
  } catch {
    const advice = 'State one such as windows-1251, or save the file as UTF-8.';
    throw new ImportError('encoding', `The encoding ${encoding} is not known. ${advice}`, { file: path });
  }
  // Unless it streams, Node 20 reads Windows-1252 as Latin-1 and loses the euro sign and the curly quotes.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** In a file whose first line ends in a bare line feed, a carriage return within a string is part of that string. */
function tidy(text: string): string {
  const bare = text.replace(/^\uFEFF+/, '').replace(/\n\uFEFF/g, '\n');
  const content = bare.endsWith('\x1a') ? bare.slice(0, -1) : bare;
  const firstLineEnd = /\r*\n|\r/.exec(content.slice(0, 1_000_000).replace(/\r{3,}/g, '\r'))?.[0] ?? '\n';
  if (firstLineEnd === '\n') return content;
  return firstLineEnd === '\r' ? content.replace(/\r\n?/g, '\n') : content.replaceAll(firstLineEnd, '\n');
}
