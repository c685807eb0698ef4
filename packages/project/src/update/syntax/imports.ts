import { posix } from 'node:path';
import ts from 'typescript';
import type { Habits } from './habits';
import { itemInsertion, itemRemoval, placeInOrder } from './lists';
import {
  bindingsOf,
  declarationsOf,
  defaultExport,
  parse,
  referencesTo,
  stem,
  type Binding,
  type Declared,
  type Sources,
} from './sources';
import { deletion, endOfLine, insertion, lineStart, removal, replacement, type Span } from './spans';

/** A name that a file is to import. */
export interface Need extends Pick<Binding, 'local' | 'imported' | 'from'> {
  /** `type`: it is no value, or loading its module could close a circle. `either`: a value that is only used as a type. */
  as: 'value' | 'type' | 'either';
  /** It is from the project, and not from a package. */
  isOwn?: boolean;
}

/** How one file is to name another: by the alias that it uses for a third, or else by the way there. */
export function specifierFor(
  sources: Sources,
  from: string,
  to: string,
  neighbours: readonly string[],
  extension: string,
): string {
  for (const path of [from, ...neighbours]) {
    const known = [...bindingsOf(sources.parse(path)).values()].flatMap((binding) => {
      const found = /^\.|\//.test(binding.from) ? sources.resolve(path, binding.local) : undefined;
      return found &&
        sources.classAt(found) &&
        posix.basename(stem(found.path)) === posix.basename(stem(binding.from))
        ? { specifier: binding.from, target: found.path }
        : [];
    });
    if (known.length === 0) continue;
    if (known.filter(({ specifier }) => specifier.startsWith('.')).length * 2 >= known.length) break;
    for (const { specifier, target } of known.filter((each) => !each.specifier.startsWith('.'))) {
      const [alias, folder] = [stem(specifier).split('/'), stem(target).split('/')];
      while (alias.length > 1 && folder.length > 0 && alias.at(-1) === folder.at(-1))
        [alias, folder].forEach((each) => each.pop());
      const rest = posix.relative(folder.join('/'), to);
      if (!rest.startsWith('..'))
        return `${alias.join('/')}/${withExtension(rest, /\.[cm]?[jt]s$/.exec(specifier)?.[0] ?? '')}`;
    }
  }
  const way = withExtension(posix.relative(posix.dirname(from), to), extension);
  return way.startsWith('../') ? way : `./${way}`;
}

function withExtension(path: string, extension: string): string {
  return path.replace(/\.([cm]?)ts$/, (_, kind: string) =>
    kind ? `.${kind}${extension.endsWith('ts') ? 'ts' : 'js'}` : extension.replace(/[cm]/, ''),
  );
}

/** The name under which a file exports a declaration. */
export function exportedAs(sources: Sources, { path, name }: Declared): string {
  const file = sources.parse(path);
  const isNamed = declarationsOf(file, name).some((each) =>
    /\bexport\s+(?!default)/.test(each.getText().split(/\bclass\b/)[0] ?? ''),
  );
  return defaultExport(file) === name && !isNamed ? 'default' : name;
}

export function addImport(sources: Sources, path: string, need: Need, habits: Habits): void {
  const existing = bindingsOf(sources.parse(path)).get(need.local);
  if (existing && (!existing.typeOnly || need.as !== 'value')) return;
  if (existing) sources.edit(path, ...bindingRemoval(existing));
  const file = sources.parse(path);
  const { local, imported, from } = existing ?? need;
  const item = local === imported ? local : `${imported} as ${local}`;
  const lists = file.statements
    .filter(ts.isImportDeclaration)
    .flatMap(({ moduleSpecifier, importClause }) => {
      const named = importClause?.namedBindings;
      const isFrom = ts.isStringLiteral(moduleSpecifier) && moduleSpecifier.text === from;
      return isFrom && named && ts.isNamedImports(named)
        ? { named, typeOnly: ts.isTypeOnlyImportDeclaration(named.parent) }
        : [];
    });
  const list =
    (need.as === 'value' ? undefined : lists.find(({ typeOnly }) => typeOnly)) ??
    lists.find(({ typeOnly }) => !typeOnly);
  if (list && imported !== 'default') {
    const written = need.as === 'type' && !list.typeOnly ? `type ${item}` : item;
    return sources.edit(path, ...nameInsertion(list.named, written, imported, habits));
  }
  const { quote, pad, semicolon } = habits;
  const names = imported === 'default' ? local : `{${pad}${item}${pad}}`;
  const line = `import ${need.as === 'type' ? 'type ' : ''}${names} from ${quote}${from.replace(/['"\\]/g, '\\$&')}${quote}${semicolon}`;
  sources.edit(path, statementInsertion(file, line, need));
}

function nameInsertion(named: ts.NamedImports, item: string, name: string, habits: Habits): Span[] {
  const { elements } = named;
  const at = placeInOrder(
    elements.map((each) => (each.propertyName ?? each.name).text),
    name,
  );
  const statement = named.parent.parent.getText();
  if (/\n|\/\*/.test(statement) || statement.length + item.length + 2 <= habits.width)
    return itemInsertion(named, elements, item, at, habits.pad);
  const items = elements.map((each) => each.getText()).toSpliced(at, 0, item);
  return [
    replacement(named, `{\n${items.map((each) => habits.indent + each).join(',\n')}${habits.lastComma}\n}`),
  ];
}

/** Packages come before the project's own files, and each kind stays in order if it is. */
function statementInsertion(file: ts.SourceFile, line: string, { from, isOwn }: Need): Span {
  const { text } = file;
  const all = file.statements.filter(ts.isImportDeclaration);
  const specifier = (each: ts.ImportDeclaration): string => each.moduleSpecifier.getText().slice(1, -1);
  const start = (name: string): string | undefined => (name.startsWith('.') ? '.' : name.split('/')[0]);
  const alike = all.filter((each) =>
    isOwn ? start(specifier(each)) === start(from) : !specifier(each).startsWith('.'),
  );
  const next = alike[placeInOrder(alike.map(specifier), from)];
  const above = next ? all[all.indexOf(next) - 1] : (alike.at(-1) ?? (isOwn ? all.at(-1) : undefined));
  if (above && (!next || alike.includes(above)))
    return insertion(endOfLine(text, above.end) ?? above.end, `\n${line}`);
  const below = next ?? all[0];
  if (below) return insertion(below.getStart(), `${line}\n`);
  // What stands apart at the top, such as a licence, stays there.
  const header = (ts.getLeadingCommentRanges(text, 0) ?? []).findLast(({ end }) =>
    /^\r?\n\s*\n/.test(text.slice(end)),
  );
  return header ? insertion(header.end, `\n\n${line}`) : insertion(lineStart(text, 1), `${line}\n\n`);
}

function bindingRemoval({ node, statement }: Binding): Span[] {
  const { name, namedBindings: named } = statement.importClause ?? {};
  if (ts.isImportSpecifier(node) && node.parent.elements.length > 1)
    return itemRemoval(node.parent, node.parent.elements, node);
  if (!name || !named) return [removal(statement.getSourceFile().text, statement.getStart(), statement.end)];
  return [
    ts.isImportClause(node) ? deletion(name.getStart(), named.getStart()) : deletion(name.end, named.end),
  ];
}

/** Takes out the imports that the file used when it was `before`, and uses no more. */
export function dropUnusedImports(sources: Sources, path: string, before: string): void {
  let old: ts.SourceFile | undefined;
  for (const local of [...bindingsOf(sources.parse(path)).keys()]) {
    const file = sources.parse(path);
    const binding = bindingsOf(file).get(local);
    if (!binding || referencesTo(local, file).length > 0) continue;
    old ??= parse(path, before);
    if (referencesTo(local, old).length > 0) sources.edit(path, ...bindingRemoval(binding));
  }
}
