import type { Format } from '../../reading/format';

const SQL_STATEMENT =
  /(?:^|;)[ \t]*(?:create\s+(?:\w+\s+){0,4}?(?:table|type|schema|view|function|sequence|index|domain|extension)|alter\s+table)\b/im;

export function startsAsSql(text: string): boolean {
  const head = text.slice(0, 100_000).replace(/--.*|\/\*[^]*?(?:\*\/|$)/g, '');
  return /^\s*(?:\\|(?:create|alter|drop|set|begin|select|insert|do)\s)/i.test(head);
}

export const SQL: Format = {
  title: 'PostgreSQL SQL',
  extensions: ['.sql', '.ddl', '.pgsql', '.psql'],
  tablesOnly: true,
  recognises: ({ text }) => SQL_STATEMENT.test(text),
};
