import type { Diagram } from '../diagram';
import { emptySchema, type Table } from '../postgres';
import { printMermaid } from '../print/print-mermaid';
import { map } from '../targets/registry';
import type { Change, Difference } from './diff';
import { HAZARDS } from './migration';
import { plainName } from './side';

/** GitHub draws no picture that is much larger. */
const MAX_PICTURED_TABLES = 40;

const warnings = ({ hazards }: Change): string[] => [
  ...new Set(hazards.map(({ kind, message }) => `${HAZARDS[kind]}: ${message}`)),
];

/** A line for each change, and under it one for each hazard. */
export function printDifference({ changes }: Difference): string {
  return changes
    .flatMap((change) => [`${change.text}\n`, ...warnings(change).map((line) => `  ${line}\n`)])
    .join('');
}

/** For a pull request: the same as a list, and a picture of the tables that it touches. */
export function printDifferenceMarkdown({ changes }: Difference, before: Diagram, after: Diagram): string {
  if (changes.length === 0) return 'The schema is unchanged.\n';
  const text = (line: string): string =>
    line
      .replace(/\s+/g, ' ')
      .replace(/[\\`*_[\]<>|~&$]/g, '\\$&')
      .replace(/[@#]/g, '$&&#8203;');
  const list = changes.flatMap((change) => [
    `- ${text(change.text)}`,
    ...warnings(change).map((line) => `  - ${text(line).replace(/^[^:]*:/, '**$&**')}`),
  ]);
  const tables = pictured(changes, before, after);
  const picture =
    tables.length > 0 && tables.length <= MAX_PICTURED_TABLES
      ? ['', '```mermaid', `${printMermaid({ ...emptySchema(), tables })}\`\`\``]
      : [];
  return [
    `### ${changes.length} schema ${changes.length === 1 ? 'change' : 'changes'}`,
    '',
    ...list,
    ...picture,
    '',
  ].join('\n');
}

/** The changed tables, each with its keys and the columns that changed. Their comments say how. */
function pictured(changes: readonly Change[], before: Diagram, after: Diagram): Table[] {
  const [old, now] = [before, after].map(
    (each) => new Map(map(each).schema.tables.map((table) => [plainName(table), table])),
  );
  return [...new Set(changes.flatMap(({ table }) => table ?? []))].flatMap((name) => {
    const own = changes.filter(({ table }) => table === name);
    const whole = own.find(({ object }) => object === 'table');
    const [was, is] = [old?.get(whole?.oldName ?? name), now?.get(name)];
    const table = is ?? was;
    if (!table) return [];
    const kindOf = (column: { name: string }): string | undefined =>
      whole && whole.kind !== 'renamed'
        ? whole.kind
        : own.find((each) => each.object === 'column' && each.name === plainName(table, column))?.kind;
    const columns = [
      ...table.columns,
      ...(is && was ? was.columns.filter((each) => kindOf(each) === 'removed') : []),
    ]
      .filter((each) => kindOf(each) ?? table.primaryKey?.columns.includes(each.name))
      .map((each) => ({ ...each, comment: kindOf(each) }));
    const isTouched = (key: Table['foreignKeys'][number]): boolean =>
      own.some((each) => each.name === key.name) || key.columns.some((each) => kindOf({ name: each }));
    return { ...table, columns, foreignKeys: table.foreignKeys.filter(isTouched) };
  });
}
