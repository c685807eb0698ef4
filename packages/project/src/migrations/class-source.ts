import ts from 'typescript';

const RUNS_SQL = /^(?:\w+\.query|this\.(?:addSql|execute))$/;

/** The SQL of a migration class's `up`, if that does nothing but run fixed texts. The class is parsed, never run. */
export function sqlOfClass(text: string): string | undefined {
  const file = ts.createSourceFile('migration.ts', text, ts.ScriptTarget.Latest);
  const find = (node: ts.Node): ts.Block | undefined =>
    ts.isMethodDeclaration(node) && node.name.getText(file) === 'up' ? node.body : node.forEachChild(find);
  const queries = find(file)?.statements.map((statement) => {
    if (!ts.isExpressionStatement(statement)) return undefined;
    const { expression } = statement;
    const call = ts.isAwaitExpression(expression) ? expression.expression : expression;
    if (!ts.isCallExpression(call) || !RUNS_SQL.test(call.expression.getText(file))) return undefined;
    const [sql] = call.arguments;
    return sql && ts.isStringLiteralLike(sql) ? `${sql.text}\n;\n` : undefined;
  });
  return queries?.includes(undefined) ? undefined : queries?.join('');
}

/** For a folder whose migrations are JavaScript. */
export function asJavaScript(text: string, isModule: boolean): string {
  const module = isModule ? ts.ModuleKind.ESNext : ts.ModuleKind.CommonJS;
  return ts.transpileModule(text, { compilerOptions: { module, target: ts.ScriptTarget.ES2022 } }).outputText;
}
