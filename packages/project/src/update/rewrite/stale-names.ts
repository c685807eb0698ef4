import { camelCase } from '@entiform/core';
import ts from 'typescript';
import { isSame, parse, referencesTo, type Declared } from '../syntax/sources';
import { within } from '../syntax/spans';
import type { Remark } from '../update';
import type { Round, Stale } from './round';

// No program is built, as that would take the project's packages and seconds. So these are likely uses, by their words.

const isImplements = ({ token }: ts.HeritageClause): boolean => token === ts.SyntaxKind.ImplementsKeyword;

/** The words that stand for an object of a class: the names of it, its subclasses, its interfaces and what holds one. */
export function namesOf(round: Round, declared: Declared): string[] {
  const family = round.classes.filter((each) => isSame(each.declared, declared));
  for (const { before: above } of family)
    family.push(...round.classes.filter(({ before }) => above && before?.extends === above.name));
  const names = family.flatMap((each) =>
    [each.declared?.name, each.before?.name, each.wanted?.name].flatMap((name) => name ?? []),
  );
  const holders = round.before.classes
    .flatMap(({ properties }) => properties)
    .filter(({ imports }) => imports.some(({ name }) => names.includes(name)));
  const interfaces = family
    .flatMap((each) => round.sources.classAt(each.declared)?.heritageClauses ?? [])
    .filter(isImplements)
    .flatMap(({ types }) => types.map(({ expression }) => expression.getText()));
  return [...new Set([declared.name, ...names, ...interfaces, ...holders.map(({ name }) => name)])];
}

export function findUses(files: ReadonlyMap<string, string>, stale: readonly Stale[]): Remark[] {
  const found = new Map<string, Remark>();
  for (const [file, text] of files) {
    let parsed: ts.SourceFile | undefined;
    for (const { name, owners, reason, includesItself } of stale) {
      const words = owners?.flatMap((each) => [each, camelCase(each.replace(/Entity$/, ''))]);
      if (!text.includes(name) || words?.some((each) => text.includes(each)) === false) continue;
      parsed ??= parse(file, text);
      const nodes = words
        ? [...within(parsed)].filter((node) => mayBeProperty(node, name, words, includesItself))
        : typeUses(parsed, name);
      for (const node of nodes) {
        const line = parsed.getLineAndCharacterOfPosition(node.getStart()).line + 1;
        found.set(`${file} ${line} ${name}`, { file, line, reason });
      }
    }
  }
  return [...found.values()].sort(
    (a, b) => (a.file < b.file ? -1 : Number(a.file > b.file)) || a.line - b.line,
  );
}

function typeUses(file: ts.SourceFile, name: string): ts.Node[] {
  const nodes = [...within(file)];
  const isDeclared = nodes.some(
    (node) => node.parent === file && (node as ts.NamedDeclaration).name?.getText() === name,
  );
  const named = nodes.filter((node) =>
    ts.isImportSpecifier(node)
      ? (node.propertyName ?? node.name).text === name
      : ts.isStringLiteralLike(node) && node.text === name,
  );
  return isDeclared ? [] : [...named, ...referencesTo(name, file)];
}

function mayBeProperty(
  node: ts.Node,
  name: string,
  owners: readonly string[],
  includesItself = false,
): boolean {
  const isOwner = (text: string): boolean =>
    owners.some((each) => text.toLowerCase().includes(each.toLowerCase()));
  const { text } = node.getSourceFile();
  // In a file that names the class, anything may be one of it. Elsewhere, only what is called like one.
  const namesClass = (): boolean => owners.some((each) => /^\p{Lu}/u.test(each) && text.includes(each));
  if (ts.isStringLiteralLike(node) || ts.isTemplateLiteralToken(node)) {
    const path = node.text
      .split(/[^\w.$]+/)
      .find((each) => each.endsWith(`.${name}`) || each.startsWith(`${name}.`));
    return (
      !ts.isImportDeclaration(node.parent) &&
      !(/^(?:name|fieldName):/.test(node.parent.getText()) && ts.findAncestor(node, ts.isDecorator)) &&
      (node.text === name ? namesClass() : path !== undefined && (isOwner(path) || namesClass()))
    );
  }
  if (!ts.isIdentifier(node) || node.text !== name) return false;
  const { parent } = node;
  if (ts.isPropertyAccessExpression(parent) && parent.name === node) {
    const around =
      parent.expression.kind === ts.SyntaxKind.ThisKeyword
        ? ts.findAncestor(node, ts.isClassLike)
        : undefined;
    const head = around
      ?.getText()
      .slice(0, around.members.pos - around.getStart())
      .replace(/^[^]*\bclass\b/, '');
    return head === undefined
      ? namesClass() || isOwner(parent.expression.getText())
      : owners.some((each) => head.split(/\W+/).includes(each));
  }
  if (ts.isPropertySignature(parent))
    return owners.includes((parent.parent as ts.NamedDeclaration).name?.getText() ?? '');
  if (ts.isPropertyDeclaration(parent)) {
    const { name: owner, heritageClauses } = parent.parent;
    return (
      owners.includes(owner?.text ?? '') && (includesItself || heritageClauses?.some(isImplements) === true)
    );
  }
  const isKey =
    ts.isShorthandPropertyAssignment(parent) ||
    ts.isBindingElement(parent) ||
    (ts.isPropertyAssignment(parent) && parent.name === node);
  return isKey && !ts.findAncestor(node, ts.isDecorator) && namesClass();
}
