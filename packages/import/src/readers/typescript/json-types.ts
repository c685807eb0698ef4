import type { Field } from '@entiform/core';
import ts from 'typescript';

interface Origin {
  from: string;
  /** What the module calls it. Empty for the module as a whole. */
  exported: string;
}

const MAX_INLINED = 400;
const printer = ts.createPrinter({ removeComments: true });

const oneLine = (node: ts.Node): string =>
  printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/\s*\n\s*/g, ' ')
    .replace(/; \}/g, ' }');

/** The first name of each reference in a type. */
function namesIn(type: ts.Node): string[] {
  const nodes = [type];
  // The list grows as it is walked.
  for (const node of nodes) ts.forEachChild(node, (child) => void nodes.push(child));
  return nodes.flatMap((node) => {
    const name = ts.isTypeReferenceNode(node) ? node.typeName : ts.isTypeQueryNode(node) && node.exprName;
    return name ? (name.getText().split('.')[0] ?? []) : [];
  });
}

function imported({ statements }: ts.SourceFile, name: string): Origin | undefined {
  for (const { importClause, moduleSpecifier } of statements.filter(ts.isImportDeclaration)) {
    if (!ts.isStringLiteral(moduleSpecifier)) continue;
    const [from, bindings] = [moduleSpecifier.text, importClause?.namedBindings];
    if (importClause?.name?.text === name) return { from, exported: 'default' };
    if (bindings && ts.isNamespaceImport(bindings) && bindings.name.text === name)
      return { from, exported: '' };
    const found =
      bindings && ts.isNamedImports(bindings) && bindings.elements.find((each) => each.name.text === name);
    if (found) return { from, exported: (found.propertyName ?? found.name).text };
  }
  return undefined;
}

function declared({ statements }: ts.SourceFile, name: string): ts.Statement | undefined {
  const namesOf = (each: ts.Statement): (ts.Node | undefined)[] =>
    ts.isVariableStatement(each)
      ? each.declarationList.declarations.map((declaration) => declaration.name)
      : ts.isInterfaceDeclaration(each) ||
          ts.isTypeAliasDeclaration(each) ||
          ts.isClassDeclaration(each) ||
          ts.isEnumDeclaration(each)
        ? [each.name]
        : [];
  return statements.find((each) => namesOf(each).some((own) => own?.getText() === name));
}

/** A small type that lies beside the class and needs nothing else. An export has no file for it, so it is spelled out. */
function spelledOut(statement: ts.Statement): string | undefined {
  const file = statement.getSourceFile();
  if (namesIn(statement).some((name) => imported(file, name) ?? declared(file, name))) return undefined;
  const text =
    ts.isInterfaceDeclaration(statement) && !statement.heritageClauses && !statement.typeParameters
      ? oneLine(statement).replace(/^[^{]*/, '')
      : ts.isTypeAliasDeclaration(statement) && !statement.typeParameters
        ? oneLine(statement.type)
        : undefined;
  if (text === undefined || text.length > MAX_INLINED) return undefined;
  return ts.isTypeAliasDeclaration(statement) && !ts.isTypeLiteralNode(statement.type) && /[|&]/.test(text)
    ? `(${text})`
    : text;
}

/**
 * The type of a JSON column's value, from the parts of its annotation and the path of the file that has them. An export
 * imports the diagram's own `enums` by itself.
 */
export function jsonTypeOf(
  parts: readonly ts.TypeNode[],
  path: string,
  enums: ReadonlySet<string>,
): Field['jsonType'] {
  const file = parts[0]?.getSourceFile();
  const written = parts.map(oneLine).join(' | ');
  if (!file || written === 'unknown') return undefined;
  const own = `./${path.replace(/^.*\/|\.[cm]?ts$/g, '')}${/from ['"]\.[^'"]*\.js['"]/.test(file.text) ? '.js' : ''}`;
  let from: string | undefined;
  const spellings = new Map<string, string>();
  for (const name of new Set(parts.flatMap(namesIn).filter((each) => !enums.has(each)))) {
    const local = declared(file, name);
    const inline = local && spelledOut(local);
    const origin = local ? { from: own, exported: name } : imported(file, name);
    if (inline !== undefined) spellings.set(name, inline);
    else if (origin?.exported === name && (from ?? origin.from) === origin.from) from = origin.from;
    else if (origin)
      spellings.set(
        name,
        `import(${JSON.stringify(origin.from).replaceAll('"', "'")})${origin.exported && `.${origin.exported}`}`,
      );
  }
  const text = written.replace(
    /'[^']*'|"[^"]*"|\.?[\p{ID_Continue}$]+(?:\??:)?/gu,
    (word) => spellings.get(word) ?? word,
  );
  return { text, from };
}
