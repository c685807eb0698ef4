import type { Fix } from '../model/diagnostic';
import type { Id } from '../model/ids';

/** Something in the diagram that the ORM cannot say as drawn. */
export interface OrmNote {
  /** The kind of limit, in kebab-case: `joined-as-one-to-one`. */
  code: string;
  element: Id;
  /** One sentence: what the ORM lacks, and what the export does instead. */
  message: string;
  /** Set where the ORM will, or may, propose a change. */
  drift?: {
    /** The database objects in its statement. */
    names: string[];
    /** The keys and indexes that it drops, and may add again, in statements of their own. */
    along?: string[];
    certain: boolean;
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
    `Build the database from \`schema.sql\`, which holds all of the design, and not with ${orm}'s schema synchronisation.`,
    ...section(
      'Changes that it proposes',
      'These show up in its schema diff although the database is right. Delete them from generated migrations.',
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
