import ts from 'typescript';
import { is, structure, type Scope, type Value } from './values';

export interface Resolver {
  evaluate: (node: ts.Expression, scope: Scope) => Value;
  property: (holder: Value, name: string, text: string) => Value;
}

/** Works a value out once. One that is asked for while that is under way is defined by itself, and is unknown. */
function lazy(name: string, compute: () => Value): () => Value {
  let value: Value = { kind: 'unknown', text: name };
  let started = false;
  return () => {
    if (started) return value;
    started = true;
    return (value = compute());
  };
}

export function propertyName(name: ts.PropertyName): string | undefined {
  return ts.isComputedPropertyName(name) ? undefined : name.text;
}

/** Gives a name, or each name of a destructuring pattern, its value. */
export function bind(
  resolver: Resolver,
  scope: Scope,
  target: ts.BindingName,
  value: () => Value,
  fallback?: ts.Expression,
): void {
  const own = lazy(target.getText(), () => value() ?? (fallback && resolver.evaluate(fallback, scope)));
  if (ts.isIdentifier(target)) return void scope.names.set(target.text, own);
  for (const element of ts.isObjectBindingPattern(target) ? target.elements : []) {
    const key = (element.propertyName ?? element.name).getText();
    const taken = target.elements.flatMap((each) =>
      ts.isBindingElement(each) ? (each.propertyName ?? each.name).getText() : [],
    );
    const rest = (): Value => {
      const whole = own();
      return is(whole, 'object')
        ? structure([...whole.entries].filter(([name]) => !taken.includes(name)))
        : whole;
    };
    bind(
      resolver,
      scope,
      element.name,
      element.dotDotDotToken ? rest : () => resolver.property(own(), key, key),
      element.initializer,
    );
  }
}

/** Puts what a statement declares into a scope. */
export function declare(resolver: Resolver, scope: Scope, statement: ts.Statement): void {
  const define = (name: string, compute: () => Value): void =>
    void scope.names.set(name, lazy(name, compute));
  if (ts.isVariableStatement(statement)) {
    for (const { name, initializer } of statement.declarationList.declarations)
      bind(resolver, scope, name, () => initializer && resolver.evaluate(initializer, scope));
  } else if (ts.isClassDeclaration(statement) || (ts.isFunctionDeclaration(statement) && statement.body)) {
    const value: Value = ts.isClassDeclaration(statement)
      ? { kind: 'class', node: statement, scope }
      : { kind: 'function', node: statement, scope };
    if (statement.name) define(statement.name.text, () => value);
    if (statement.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.DefaultKeyword))
      define('default', () => value);
  } else if (ts.isEnumDeclaration(statement))
    define(statement.name.text, () => enumValue(resolver, scope, statement));
  else if (ts.isTypeAliasDeclaration(statement))
    (scope.aliases ??= new Map()).set(statement.name.text, statement.type);
  else if (ts.isExportAssignment(statement))
    define('default', () => resolver.evaluate(statement.expression, scope));
  else if (ts.isImportDeclaration(statement) && ts.isStringLiteral(statement.moduleSpecifier)) {
    const module: Value = { kind: 'module', specifier: statement.moduleSpecifier.text, from: scope.file };
    const { name, namedBindings } = statement.importClause ?? {};
    if (name) define(name.text, () => resolver.property(module, 'default', name.text));
    if (namedBindings && ts.isNamespaceImport(namedBindings)) define(namedBindings.name.text, () => module);
    for (const element of namedBindings && ts.isNamedImports(namedBindings) ? namedBindings.elements : []) {
      const { text } = element.propertyName ?? element.name;
      define(element.name.text, () => resolver.property(module, text, text));
    }
  }
}

function enumValue(resolver: Resolver, outer: Scope, { name, members }: ts.EnumDeclaration): Value {
  const result = { ...structure(), enumName: name.text };
  const scope: Scope = { file: outer.file, outer, names: new Map([[name.text, () => result]]) };
  let previous: Value = -1;
  for (const member of members) {
    const value: Value = member.initializer
      ? resolver.evaluate(member.initializer, scope)
      : typeof previous === 'number'
        ? previous + 1
        : previous;
    const key = propertyName(member.name) ?? '';
    result.entries.set(key, value);
    scope.names.set(key, () => value);
    previous = value;
  }
  return result;
}
