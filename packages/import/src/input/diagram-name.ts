import { kebabCase } from '@entiform/core';

/** They say what kind of thing a file or folder is, and nothing of whose. */
const PLAIN_WORD =
  /^(v?\d+|src|lib|main|java|resources|app|internal|priv|repo|data|db|databases?|dump|sql|ddl|pg|postgres|postgresql|schemas?|structure|tables|migrate|migrations?|init|initial|full|up|domain|entity|entities|models?|orm|typeorm|prisma|drizzle|supabase|flyway)$/;

/**
 * One file's name without its endings, or the name of the folder that holds them all. If that is one such as
 * `migrations`, it is the first of `projectNames`, and then of the folders around, that says more.
 */
export function diagramName(paths: readonly string[], projectNames: readonly string[] = []): string {
  const [first = [], ...others] = paths.map((path) => path.split(/[\\/]/));
  const differs = first.findIndex((part, at) => others.some((parts) => parts[at] !== part));
  const [own = '', ...around] = first.slice(0, differs < 0 ? undefined : differs).reverse();
  const names = [differs < 0 ? own.replace(/(?:\.[a-z]{2,8}){1,2}$/i, '') : own, ...projectNames, ...around];
  const tells = (name: string): boolean =>
    kebabCase(name)
      .split('-')
      .some((word) => word !== '' && !PLAIN_WORD.test(word));
  return names.find(tells) ?? 'Imported schema';
}
