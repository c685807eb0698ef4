import type { Fix, Id } from '../../diagram';
import type { QualifiedName } from '../../postgres';

/** Something in the diagram that the ORM cannot say as drawn. */
export interface OrmNote {
  /** The kind of limit, in kebab-case: `joined-as-one-to-one`. */
  code: string;
  element: Id;
  /** One sentence: what the ORM lacks, and what the export does instead. */
  message: string;
  /** Set where the ORM proposes to change a column's default, until `adopt.sql` has run. */
  drift?: {
    table: QualifiedName;
    column: string;
    /** The keys and indexes that it drops on the way: one from each list. */
    drops: string[][];
  };
  fix?: Fix;
}

/** Users' names stay text, whatever marks they hold. */
function markdownText(text: string): string {
  return text.replace(/\s+/g, ' ').replace(/[\\`*[\]<>&]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu, '\\$&');
}

export function printNotes(orm: string, notes: readonly OrmNote[]): string {
  const section = (title: string, lead: string, list: readonly OrmNote[]): string[] =>
    list.length === 0
      ? []
      : [`## ${title}`, lead, list.map(({ message }) => `- ${markdownText(message)}`).join('\n')];
  const blocks = [
    `# What ${orm} cannot express`,
    `Build a new database from \`schema.sql\`, which holds all of the design, and not with ${orm}'s schema synchronisation.`,
    ...section(
      'Run adopt.sql on an existing database',
      `A database that is built from \`schema.sql\` needs nothing more. On any other, run \`adopt.sql\` once, before ${orm} generates a migration or synchronises. It respells these defaults to what means the same, touches no row, constraint or index, and can be run again. After it, ${orm} proposes nothing.`,
      notes.filter(({ drift }) => drift),
    ),
    ...section(
      'Written another way',
      'None of these shows up in its schema diff.',
      notes.filter(({ drift }) => !drift),
    ),
  ];
  return `${blocks.join('\n\n')}\n`;
}
