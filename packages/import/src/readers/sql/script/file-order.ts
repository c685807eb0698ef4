import type { TextFile } from '../../../reading/text-file';

const FLYWAY_VERSIONED = /^[VB]\d[\d._]*__/;
const FLYWAY_REPEATABLE = /^R__/;
const UNDOES = /^U\d[\d._]*__|(?:^|[._-])(?:down|undo|rollback|revert)\.\w+$/i;
const NUMBERED = /^([a-z]{0,10}[-_]?)(\d+(?:[._]\d+)*)/i;
/** The line that starts the way back in a file of dbmate, goose, sql-migrate, node-pg-migrate, MyBatis or Play. */
const DOWN_MARKER =
  /^[ \t]*(?:--[ \t]*(?:migrate:down|\+goose down|\+migrate down|down migration[ \t]*$|\/\/@undo|!downs)|---- create above \/ drop below ----)/im;

let collator: Intl.Collator | undefined;

/** A collator is slow to make, and a single file needs none. */
function compareNaturally(one: string, other: string): number {
  return (collator ??= new Intl.Collator('en', { numeric: true })).compare(one, other);
}

function baseName({ path }: Pick<TextFile, 'path'>): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

export function undoesAMigration(file: Pick<TextFile, 'path'>): boolean {
  return UNDOES.test(baseName(file)) || /(?:^|\/)(?:down|revert)\/[^/]+$/.test(file.path);
}

/** Where the part of a migration that undoes it starts. */
export function downSectionStart({ text }: Pick<TextFile, 'text'>): number | undefined {
  return DOWN_MARKER.exec(text)?.index;
}

/** Numbered files go by their numbers, so that `V10` follows `V9` and `V1_1` follows `V1`. The others stay put. */
export function migrationOrder<File extends TextFile>(files: readonly File[]): File[] {
  const paths = files.map(({ path }) => path.split('/'));
  const [first = []] = paths;
  const shared = Math.max(
    0,
    first.findIndex((part, at) => paths.some((parts) => parts[at] !== part)),
  );
  // Flyway's versions count across folders.
  const partsOf = (file: TextFile): string[] =>
    FLYWAY_VERSIONED.test(baseName(file)) ? [baseName(file)] : file.path.split('/').slice(shared);
  const numbered = new Map(
    files.flatMap((file) =>
      partsOf(file).some((part) => NUMBERED.test(part)) ? [[file, partsOf(file)]] : [],
    ),
  );
  const sorted = [...numbered].sort(([, a], [, b]) => comparePaths(b, a));
  const ordered = files.map((file) => (numbered.has(file) ? (sorted.pop()?.[0] ?? file) : file));
  const repeatable = (file: TextFile): number => Number(FLYWAY_REPEATABLE.test(baseName(file)));
  return ordered.sort((a, b) => repeatable(a) - repeatable(b));
}

/** One series may have `20170305095748`, `2017-09-23-182408` and `201801021530`. */
function withWholeTimestamp(name = ''): string {
  return name.replace(/^20\d\d-?[01]\d-?[0-3]\d(?:[-_]?\d{4,6})?(?!\d)/, (time) =>
    time.replace(/\D/g, '').padEnd(14, '0'),
  );
}

function comparePaths(a: readonly string[], b: readonly string[]): number {
  const at = a.findIndex((part, position) => part !== b[position]);
  const [one = '', other = ''] = [a[at], b[at]].map(withWholeTimestamp);
  const [, prefix, version] = NUMBERED.exec(one) ?? [];
  const [, otherPrefix, otherVersion] = NUMBERED.exec(other) ?? [];
  const comparable = version && otherVersion && prefix === otherPrefix;
  return (
    (comparable && compareNaturally(version.replaceAll('_', '.'), otherVersion.replaceAll('_', '.'))) ||
    compareNaturally(one, other)
  );
}

/** The input file that psql's `\i` or `\ir` names: beside the including file if it is there, else anywhere. */
export function includedFile(
  files: readonly TextFile[],
  from: TextFile,
  argument: string,
): TextFile | undefined {
  const parts = argument.replace(/^['"]|['"]?;?$/g, '').split(/[\\/]/);
  const beside = from.path.split('/').slice(0, -1);
  for (const part of parts) {
    if (part === '..') beside.pop();
    else if (part !== '.') beside.push(part);
  }
  const ending = (count: number): string =>
    `/${parts
      .filter((part) => !/^\.*$/.test(part))
      .slice(-count)
      .join('/')}`;
  return (
    files.find(({ path }) => path === beside.join('/')) ??
    files.find(({ path }) => `/${path}`.endsWith(ending(parts.length))) ??
    files.find(({ path }) => `/${path}`.endsWith(ending(1)))
  );
}

/** The files that some other includes, which are read there and not on their own. */
export function includedFiles(files: readonly TextFile[]): Set<TextFile> {
  return new Set(
    files.flatMap((file) =>
      Array.from(file.text.matchAll(/^\\(?:ir?|include(?:_relative)?) +(.+)/gm)).flatMap(
        ([, argument = '']) => {
          const included = includedFile(files, file, argument.trim());
          return included && included !== file ? [included] : [];
        },
      ),
    ),
  );
}
