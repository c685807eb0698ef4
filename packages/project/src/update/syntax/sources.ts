import { posix } from 'node:path';
import ts from 'typescript';
import { applySpans, nameOf, within, type Span } from './spans';

/** Something at the top of a file. An edit parses the file again, so this is what is kept, and never a node. */
export interface Declared {
  path: string;
  name: string;
}

/** What a name in a file is imported as. `imported` is `default` or `*` for those kinds. */
export interface Binding {
  local: string;
  imported: string;
  from: string;
  typeOnly: boolean;
  node: ts.ImportSpecifier | ts.ImportClause | ts.NamespaceImport;
  statement: ts.ImportDeclaration;
}

interface File {
  text: string;
  parsed?: ts.SourceFile;
  names?: Set<string>;
}

const DECLARED_NAME = /\b(?:class|enum|const|type|interface)\s+([\p{L}\p{N}_$]+)/gu;

export const isSame = (a?: Declared, b?: Declared): boolean =>
  a !== undefined && a.path === b?.path && a.name === b.name;

/** A module's path as an import may spell it. */
export const stem = (path: string): string => path.replace(/(?:(?:^|\/)index)?(?:\.[cm]?[jt]sx?)?$/, '');

export function parse(path: string, text: string): ts.SourceFile {
  const options = {
    languageVersion: ts.ScriptTarget.Latest,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
  };
  return ts.createSourceFile(path, text, options, true);
}

const knownBindings = new WeakMap<ts.SourceFile, Map<string, Binding>>();

/** By local name. */
export function bindingsOf(file: ts.SourceFile): Map<string, Binding> {
  let found = knownBindings.get(file);
  if (found) return found;
  knownBindings.set(file, (found = new Map<string, Binding>()));
  for (const statement of file.statements.filter(ts.isImportDeclaration)) {
    const { importClause: clause, moduleSpecifier } = statement;
    if (!clause || !ts.isStringLiteral(moduleSpecifier)) continue;
    const add = (node: Binding['node'], local: string, imported: string): void => {
      const typeOnly = ts.isTypeOnlyImportDeclaration(node);
      found.set(local, { local, imported, from: moduleSpecifier.text, typeOnly, node, statement });
    };
    const { name, namedBindings: named } = clause;
    if (name) add(clause, name.text, 'default');
    if (named && ts.isNamespaceImport(named)) add(named, named.name.text, '*');
    else
      for (const each of named?.elements ?? [])
        add(each, each.name.text, (each.propertyName ?? each.name).text);
  }
  return found;
}

export function declarationsOf(file: ts.SourceFile, name: string): ts.Node[] {
  return file.statements
    .flatMap((each): readonly ts.Node[] =>
      ts.isVariableStatement(each) ? each.declarationList.declarations : [each],
    )
    .filter((each) => nameOf(each as ts.NamedDeclaration) === name);
}

export function hasModifier(node: ts.Node, kind: ts.SyntaxKind): boolean {
  const holder = ts.isVariableDeclaration(node) ? node.parent.parent : node;
  return ts.canHaveModifiers(holder) && (ts.getModifiers(holder) ?? []).some((each) => each.kind === kind);
}

/** The name that a file exports by default. */
export function defaultExport({ statements }: ts.SourceFile): string | undefined {
  const assigned = statements.find(ts.isExportAssignment)?.expression;
  const declared = statements.find((each) => hasModifier(each, ts.SyntaxKind.DefaultKeyword));
  return assigned ? assigned.getText() : declared && nameOf(declared as ts.DeclarationStatement);
}

/** The identifiers that stand for what is declared or imported under a name, and are not a property's name. */
export function referencesTo(name: string, root: ts.Node): ts.Identifier[] {
  if (!root.getFullText().includes(name)) return [];
  return [...within(root)].filter((node): node is ts.Identifier => {
    if (!ts.isIdentifier(node) || node.text !== name) return false;
    const { parent } = node;
    if (ts.isQualifiedName(parent)) return parent.left === node;
    const mayRefer = ts.isShorthandPropertyAssignment(parent) || ts.isExportSpecifier(parent);
    return mayRefer || (!ts.isImportSpecifier(parent) && (parent as ts.NamedDeclaration).name !== node);
  });
}

/** The TypeScript files of a folder while they are being edited, each parsed when it is first needed. */
export class Sources {
  readonly #files: Map<string, File>;
  readonly #mentions = new Map<string, Set<string>>();

  constructor(files: ReadonlyMap<string, string>) {
    this.#files = new Map(Array.from(files, ([path, text]) => [path, { text }]));
  }

  texts(): Map<string, string> {
    return new Map(Array.from(this.#files, ([path, { text }]) => [path, text]));
  }

  text(path: string): string | undefined {
    return this.#files.get(path)?.text;
  }

  mentioning(word: string): string[] {
    const paths =
      this.#mentions.get(word) ??
      new Set([...this.#files].flatMap(([path, { text }]) => (text.includes(word) ? path : [])));
    this.#mentions.set(word, paths);
    return [...paths];
  }

  isParsed(path: string): boolean {
    return this.#files.get(path)?.parsed !== undefined;
  }

  parse(path: string): ts.SourceFile {
    const file = this.#files.get(path) ?? { text: '' };
    return (file.parsed ??= parse(path, file.text));
  }

  /** No text removes the file. */
  write(path: string, text: string | undefined): void {
    if (text === undefined) this.#files.delete(path);
    else if (text !== this.text(path)) this.#files.set(path, { text });
    for (const [word, paths] of this.#mentions) paths[text?.includes(word) ? 'add' : 'delete'](path);
  }

  edit(path: string, ...spans: Span[]): void {
    if (spans.length > 0) this.write(path, applySpans(this.text(path) ?? '', spans));
  }

  classAt(declared: Declared | undefined): ts.ClassDeclaration | undefined {
    return declared && declarationsOf(this.parse(declared.path), declared.name).find(ts.isClassDeclaration);
  }

  declaring(name: string): Declared[] {
    return this.mentioning(name).flatMap((path) => {
      const file = this.#files.get(path) ?? { text: '' };
      file.names ??= new Set(Array.from(file.text.matchAll(DECLARED_NAME), ([, each = '']) => each));
      return file.names.has(name) && declarationsOf(this.parse(path), name).length > 0 ? { path, name } : [];
    });
  }

  /** What a name in a file stands for. Aliases and re-exports make a specifier only a hint, so the likest path wins. */
  resolve(path: string, local: string): Declared | undefined {
    const file = this.parse(path);
    const binding = bindingsOf(file).get(local);
    if (!binding) return declarationsOf(file, local).length > 0 ? { path, name: local } : undefined;
    const { from, imported } = binding;
    const parts = stem(from.startsWith('.') ? posix.join(posix.dirname(path), from) : from)
      .split('/')
      .reverse();
    const likeness = (other: string): number => {
      const own = stem(other).split('/').reverse();
      const differs = parts.findIndex((part, at) => part !== own[at]);
      return differs < 0 ? parts.length + 1 : differs;
    };
    const likest = (paths: string[]): string | undefined =>
      paths.sort((a, b) => likeness(b) - likeness(a))[0];
    if (imported !== 'default') {
      const found = likest(this.declaring(imported).flatMap((each) => (each.path === path ? [] : each.path)));
      return found === undefined ? undefined : { path: found, name: imported };
    }
    const found = likest(
      [...this.#files.keys()].filter((each) => each.includes(parts[0] ?? '') && likeness(each) > 0),
    );
    const name = found === undefined ? undefined : defaultExport(this.parse(found));
    return found === undefined || name === undefined ? undefined : { path: found, name };
  }

  /** A class and those that it extends, nearest first. */
  chainOf(declared: Declared): Declared[] {
    const chain = [declared];
    for (const each of chain) {
      const above = extendedBy(this.classAt(each))?.expression;
      const found = above && ts.isIdentifier(above) ? this.resolve(each.path, above.text) : undefined;
      if (found && !chain.some((known) => isSame(known, found))) chain.push(found);
    }
    return chain;
  }
}

export function extendedBy(
  node: ts.ClassDeclaration | undefined,
): ts.ExpressionWithTypeArguments | undefined {
  return node?.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0];
}

/** Of a getter and a setter, it is the one with the decorators. */
export function memberOf(node: ts.ClassDeclaration | undefined, name: string): ts.ClassElement | undefined {
  const named = node?.members.filter(
    (each) => nameOf(each) === name && !hasModifier(each, ts.SyntaxKind.StaticKeyword),
  );
  return named?.find((each) => decoratorsOf(each).length > 0) ?? named?.[0];
}

export function decoratorsOf(node: ts.Node): readonly ts.Decorator[] {
  return (ts.canHaveDecorators(node) && ts.getDecorators(node)) || [];
}
