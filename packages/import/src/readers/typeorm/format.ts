import type { Format } from '../../reading/format';

const TYPEORM_CLASS =
  /(?:^|[;)}])[ \t]*(?:export\s+)?@(?:\w+\.)?(?:Child|View)?Entity\s*[(<]|\bnew EntitySchema\b/m;
export const TYPESCRIPT =
  /\bfrom\s+['"]typeorm['"]|^[ \t]*export\s|@Primary(?:Generated)?Column\s*\(|@\w+\(\s*[{(]\s*[\w)]+\s*[:=]/m;

export const TYPEORM: Format = {
  title: 'TypeORM entities',
  extensions: ['.ts', '.mts', '.cts'],
  companion: /(?:^|\/)(?:schema|support|adopt)\.sql$/,
  recognises: ({ text }) => TYPEORM_CLASS.test(text) && TYPESCRIPT.test(text),
};
