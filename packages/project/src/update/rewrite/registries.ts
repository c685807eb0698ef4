import { posix } from 'node:path';
import ts from 'typescript';
import { exportedAs } from '../syntax/imports';
import { itemInsertion, itemRemoval, placeInOrder } from '../syntax/lists';
import { stem, type Declared } from '../syntax/sources';
import { endOfLine, insertion, removal, within } from '../syntax/spans';
import type { Round } from './round';
import { Writer } from './writer';

// A list that has nearly all the entities, such as a data source's or an index file, is kept so.

const NEARLY_ALL = 0.75;

function entitiesOf({ classes }: Round): Declared[] {
  return classes.flatMap(({ before, declared }) =>
    before?.listed && !before.abstract && declared ? declared : [],
  );
}

function itemsOf(node: ts.Node): ts.NodeArray<ts.Node> | undefined {
  return ts.isArrayLiteralExpression(node)
    ? node.elements
    : ts.isObjectLiteralExpression(node)
      ? node.properties
      : undefined;
}

export function listsEntities(round: Round, node: ts.Node): boolean {
  const list = ts.isShorthandPropertyAssignment(node) ? node.parent : node;
  const names = new Set(itemsOf(list)?.map((each) => each.getText()));
  if (names.size === 0) return false;
  const entities = entitiesOf(round);
  const count = entities.filter(({ name }) => names.has(name)).length;
  const isCalledSo = /entities$/i.test((list.parent as ts.NamedDeclaration).name?.getText() ?? '');
  return count >= entities.length * NEARLY_ALL && count > (isCalledSo ? 0 : 2);
}

function listsIn(round: Round, path: string): ts.Node[] {
  return [...within(round.sources.parse(path))].filter((node) => itemsOf(node) && listsEntities(round, node));
}

/** The files that mention nearly all of some entities. */
function likely(round: Round): string[] {
  const words = entitiesOf(round)
    .slice(0, 8)
    .map(({ name }) => name);
  const mentions = (text: string): number => words.filter((each) => text.includes(each)).length;
  return [...round.sources.texts()].flatMap(([path, text]) =>
    words.length > 0 && mentions(text) * 2 > words.length ? path : [],
  );
}

function reexports(
  { sources }: Round,
  path: string,
): { node: ts.ExportDeclaration; specifier: string; target: string }[] {
  return sources
    .parse(path)
    .statements.filter(ts.isExportDeclaration)
    .flatMap((node) => {
      const specifier = node.moduleSpecifier?.getText().slice(1, -1);
      return specifier?.startsWith('.')
        ? { node, specifier, target: stem(posix.join(posix.dirname(path), specifier)) }
        : [];
    });
}

/** Returns whether there was a list to put it in. */
export function register(round: Round, declared: Declared, isEntity: boolean): boolean {
  const { sources } = round;
  const folder = posix.dirname(declared.path);
  const siblings = entitiesOf(round).filter(({ path }) => posix.dirname(path) === folder);
  const index = posix.join(folder, 'index.ts');
  const exported = reexports(round, index);
  const isIndex =
    siblings.filter(({ path }) => exported.some(({ target }) => target === stem(path))).length >=
    Math.max(1, siblings.length * NEARLY_ALL);
  const own = `./${stem(posix.basename(declared.path))}`;
  const at = placeInOrder(
    exported.map(({ specifier }) => stem(specifier)),
    own,
  );
  const model = exported[at - 1] ?? exported[0];
  if (isIndex && model) {
    const { habits } = new Writer(round, index);
    const name = exportedAs(sources, declared) === 'default' ? `default as ${declared.name}` : declared.name;
    const quote = model.node.moduleSpecifier?.getText().charAt(0) ?? habits.quote;
    const from = own + model.specifier.slice(stem(model.specifier).length).replace(/^\/index/, '');
    const line = `export ${model.node.exportClause || name !== declared.name ? `{${habits.pad}${name}${habits.pad}}` : '*'} from ${quote}${from}${quote}${model.node.getText().endsWith(';') ? ';' : ''}`;
    const { text } = sources.parse(index);
    sources.edit(
      index,
      at === 0
        ? insertion(model.node.getStart(), `${line}\n`)
        : insertion(endOfLine(text, model.node.end) ?? model.node.end, `\n${line}`),
    );
  }
  const lists = isEntity
    ? likely(round).flatMap((path) => listsIn(round, path).map((_, place) => ({ path, place })))
    : [];
  for (const { path, place } of lists) {
    const name = new Writer(round, path).refer(declared, 'value');
    const node = listsIn(round, path)[place];
    const items = node && itemsOf(node);
    if (node && items)
      sources.edit(
        path,
        ...itemInsertion(
          node,
          items,
          name,
          placeInOrder(
            items.map((each) => each.getText()),
            name,
          ),
        ),
      );
  }
  return lists.length > 0 || isIndex;
}

export function unregister(round: Round, declared: Declared): void {
  const { sources } = round;
  const isGone = sources.text(declared.path) === undefined;
  for (const path of sources.mentioning(declared.name)) {
    for (const node of listsIn(round, path).reverse()) {
      const items = itemsOf(node);
      const item = items?.find((each) => each.getText() === declared.name);
      if (items && item) sources.edit(path, ...itemRemoval(node, items, item));
    }
  }
  for (const path of isGone ? sources.mentioning(posix.basename(stem(declared.path))) : []) {
    const gone = reexports(round, path).filter(({ target }) => target === stem(declared.path));
    sources.edit(
      path,
      ...gone.map(({ node }) => removal(node.getSourceFile().text, node.getStart(), node.end)),
    );
  }
}
