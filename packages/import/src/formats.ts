import type { TextFile } from './input/text-file';

export interface Format {
  title: string;
  /** File name endings, in lower case. */
  extensions: readonly string[];
  /** The name of a file in another format that the reader takes too, when it lies among this format's. */
  companion?: RegExp;
  /** A cheap look at the text, with no parser: is this file surely of the format? */
  recognises: (file: TextFile) => boolean;
}

const SQL_STATEMENT =
  /(?:^|;)[ \t]*(?:create\s+(?:\w+\s+){0,4}?(?:table|type|schema|view|function|sequence|index|domain|extension)|alter\s+table)\b/im;

export function startsAsSql(text: string): boolean {
  const head = text.slice(0, 100_000).replace(/--.*|\/\*[^]*?(?:\*\/|$)/g, '');
  return /^\s*(?:\\|(?:create|alter|drop|set|begin|select|insert|do)\s)/i.test(head);
}

const JPA_ANNOTATION = /(?:^|[;)}])[ \t]*@(?:[\w.]+\.)?(?:Entity|MappedSuperclass|Embeddable)\b/m;
const TYPEORM_CLASS =
  /(?:^|[;)}])[ \t]*(?:export\s+)?@(?:\w+\.)?(?:Child|View)?Entity\s*[(<]|\bnew EntitySchema\b/m;
const TYPESCRIPT =
  /\bfrom\s+['"]typeorm['"]|^[ \t]*export\s|@Primary(?:Generated)?Column\s*\(|@\w+\(\s*[{(]\s*[\w)]+\s*[:=]/m;
const DBML_ELEMENT = /^[ \t]*(?:table|enum)[ \t]+[^\n(){};]{1,200}(?:\[[^\n]{0,500}\])?\s{0,20}\{/im;

/** Every format, in the order in which they are tried on text whose name says nothing. */
export const FORMATS = {
  diagram: {
    title: 'Entiform diagram',
    extensions: ['.entiform.json'],
    recognises: ({ text }) => /^\s*\{/.test(text) && text.includes('"formatVersion"'),
  },
  jpa: {
    title: 'JPA entities',
    extensions: ['.java'],
    recognises: ({ text }) => JPA_ANNOTATION.test(text) && !TYPESCRIPT.test(text),
  },
  typeorm: {
    title: 'TypeORM entities',
    extensions: ['.ts', '.mts', '.cts'],
    companion: /(?:^|\/)(?:schema|support|adopt)\.sql$/,
    recognises: ({ text }) => TYPEORM_CLASS.test(text) && TYPESCRIPT.test(text),
  },
  dbml: {
    title: 'DBML',
    extensions: ['.dbml'],
    recognises: ({ text }) => DBML_ELEMENT.test(text) && !startsAsSql(text),
  },
  sql: {
    title: 'PostgreSQL SQL',
    extensions: ['.sql', '.ddl', '.pgsql', '.psql'],
    recognises: ({ text }) => SQL_STATEMENT.test(text),
  },
} as const satisfies Record<string, Format>;

export type FormatId = keyof typeof FORMATS;

export const FORMAT_IDS = Object.keys(FORMATS) as FormatId[];

/** The formats that a file's name points to. */
export function formatsByName(path: string): FormatId[] {
  const name = path.toLowerCase();
  return FORMAT_IDS.filter((id) => FORMATS[id].extensions.some((extension) => name.endsWith(extension)));
}
