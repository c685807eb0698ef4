import { ImportError } from '../reading/import-error';
import type { ReportEntry } from '../reading/reader';
import { placeAt, type TextFile } from '../reading/text-file';
import type { InputFile } from '../result';
import { refuseKnownBinary } from './binary-kinds';
import { declaredStretches } from './declared-encoding';

export interface DecodedFile extends TextFile {
  /** Says that the encoding had to be guessed. */
  note?: ReportEntry;
}

const NOT_ASCII = /[\u0080-\uffff]/;

interface Decoding {
  text: string;
  /** Why the user should check the letters, from the first that is not ASCII in `from` on. */
  doubt?: { reason: string; from: number };
}

/**
 * Reads a file's text. The encoding is that of a byte-order mark, else the one given for a file that is not UTF-8,
 * else what the script declares, else UTF-8 if the bytes are valid in it, else Windows-1252 with a note.
 */
export function decodeFile(input: InputFile, encoding?: string): DecodedFile {
  refuseKnownBinary(input);
  const { text, doubt } = decode(input, encoding);
  const file = { path: input.path, text: withoutFence(tidy(text)) };
  if (file.text.includes('\0')) {
    throw new ImportError('binary', 'This is not a text file.', placeAt(file, file.text.indexOf('\0')));
  }
  if (!doubt) return file;
  const place = placeAt(
    { ...file, text },
    doubt.from + Math.max(0, text.slice(doubt.from).search(NOT_ASCII)),
  );
  return {
    ...file,
    note: { ...place, outcome: 'understood', subject: 'Text encoding', reason: doubt.reason, problem: true },
  };
}

function decode(input: InputFile, encoding: string | undefined): Decoding {
  const { bytes } = input;
  const wide = wideEncoding(bytes);
  if (wide) return { text: decodeWide(bytes, wide) };
  const utf8 = decodeUtf8(bytes);
  if (utf8 !== undefined && (encoding !== undefined || bytes[0] === 0xef || !NOT_ASCII.test(utf8)))
    return { text: utf8 };
  if (encoding !== undefined) return { text: decodeAs(input, encoding) };

  const damaged = utf8 === undefined ? decodeDamagedUtf8(bytes) : undefined;
  if (damaged) return damaged;

  const decoding: Decoding = { text: '' };
  for (const stretch of declaredStretches(bytes)) {
    const from = decoding.text.length;
    const unicode = utf8 !== undefined || !stretch.encoding ? decodeUtf8(stretch.bytes) : undefined;
    const text =
      (stretch.encoding ? undefined : unicode) ??
      decodeAs({ ...input, ...stretch }, stretch.encoding ?? 'windows-1252');
    decoding.text += text;
    if (unicode !== undefined && unicode !== text) {
      const reason = `The file looks like UTF-8 but declares ${stretch.encoding}, which is how PostgreSQL reads it. If letters look wrong, state its encoding as utf-8.`;
      decoding.doubt ??= { reason, from };
    } else if (unicode === undefined && !stretch.encoding) {
      const reason =
        'The file is not UTF-8, so it was read as Windows-1252. If letters look wrong, state its encoding.';
      decoding.doubt ??= { reason, from };
    }
  }
  return decoding;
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

/** Text in a legacy encoding is seldom valid UTF-8 by chance, so mostly valid text is UTF-8 with stray bytes. */
function decodeDamagedUtf8(bytes: Uint8Array): Decoding | undefined {
  const text = new TextDecoder().decode(bytes);
  let balance = 0;
  for (const [character] of text.matchAll(new RegExp(NOT_ASCII, 'g')))
    balance += character === '\uFFFD' ? -3 : 1;
  const reason = 'The file is UTF-8 but for a few bytes, each of which was read as \uFFFD.';
  return balance > 0 ? { text, doubt: { reason, from: text.indexOf('\uFFFD') } } : undefined;
}

function decodeAs({ path, bytes }: InputFile, encoding: string): string {
  let decoder: InstanceType<typeof TextDecoder>;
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

/** Text copied from Markdown may come in a code fence. Its lines stay, so that the others keep their numbers. */
function withoutFence(text: string): string {
  const trimmed = text.trim();
  const isFenced = /^```\w*\n/.test(trimmed) && trimmed.endsWith('\n```');
  return isFenced ? text.slice(0, text.lastIndexOf('```')).replace(/```\w*/, '') : text;
}
