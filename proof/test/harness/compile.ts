import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import ts from 'typescript';

/** What a property's declared type admits: `string`, `null`, `Date`, `number[]`, `any`. */
export type Declared = Record<string, Record<string, string[]>>;

export interface Compiled {
  errors: string[];
  /** By class, then by property. */
  declared: Declared;
  modules: string[];
}

export const BUILDS = { plain: false, metadata: true };

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  experimentalDecorators: true,
  verbatimModuleSyntax: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  noImplicitOverride: true,
  skipLibCheck: true,
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2022,
  types: ['node'],
};

/** A folder with this file is compiled as a new NestJS project is. */
export const COMMONJS_PACKAGE = { path: 'package.json', content: '{ "type": "commonjs" }' };
const NEST_OPTIONS: ts.CompilerOptions = {
  ...OPTIONS,
  verbatimModuleSyntax: false,
  isolatedModules: true,
  target: ts.ScriptTarget.ES2023,
};

type Folder = [path: string, files: { path: string; content: string }[]];

/** Compiles each folder's files into its `plain` and `metadata` folders. */
export function compileAll(folders: Map<string, Folder[1]>): Map<string, Compiled> {
  const isCommonJs = ([, files]: Folder) => files.includes(COMMONJS_PACKAGE);
  return new Map([
    ...compileTogether(
      [...folders].filter((each) => !isCommonJs(each)),
      OPTIONS,
    ),
    ...compileTogether([...folders].filter(isCommonJs), NEST_OPTIONS),
  ]);
}

/** One program holds them all, for speed. */
function compileTogether(folders: Folder[], options: ts.CompilerOptions): Map<string, Compiled> {
  const results = new Map<string, Compiled>();
  const roots: string[] = [];
  for (const [folder, files] of folders) {
    const sources = files.filter(({ path }) => path.endsWith('.ts'));
    for (const build of Object.keys(BUILDS)) mkdirSync(join(folder, build), { recursive: true });
    for (const { path, content } of files) writeFileSync(join(folder, path), content);
    roots.push(...sources.map(({ path }) => join(folder, path)));
    results.set(folder, {
      errors: [],
      declared: {},
      modules: sources.map(({ path }) => `${path.slice(0, -3)}.js`),
    });
  }
  if (roots.length === 0) return results;
  const host = ts.createCompilerHost(options);
  const parsed = new Map<string, ts.SourceFile | undefined>();
  const parse = host.getSourceFile.bind(host);
  host.getSourceFile = (name, ...rest) => {
    if (!parsed.has(name)) parsed.set(name, parse(name, ...rest));
    return parsed.get(name);
  };
  for (const [build, emitDecoratorMetadata] of Object.entries(BUILDS)) {
    const program = ts.createProgram(roots, { ...options, emitDecoratorMetadata }, host);
    const general = [...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics()];
    if (general.length > 0) throw new Error(ts.formatDiagnostics(general, host));
    for (const root of roots) {
      const file = program.getSourceFile(root)!;
      const result = results.get(dirname(root))!;
      for (const each of [
        ...program.getSyntacticDiagnostics(file),
        ...program.getSemanticDiagnostics(file),
      ]) {
        const { line } = file.getLineAndCharacterOfPosition(each.start ?? 0);
        const message = `${basename(root)}:${line + 1} ${ts.flattenDiagnosticMessageText(each.messageText, ' ')}`;
        if (!result.errors.includes(message)) result.errors.push(message);
      }
      program.emit(file, (name, text) => writeFileSync(join(dirname(name), build, basename(name)), text));
      if (!emitDecoratorMetadata)
        Object.assign(result.declared, declaredTypes(program.getTypeChecker(), file));
    }
  }
  return results;
}

function declaredTypes(checker: ts.TypeChecker, file: ts.SourceFile): Declared {
  const tags = (type: ts.Type): string[] => {
    if (type.isUnion()) return type.types.flatMap(tags);
    if (type.isIntersection()) return tags(type.types[0]);
    if (checker.isArrayType(type))
      return tags(checker.getTypeArguments(type as ts.TypeReference)[0]).map((tag) => `${tag}[]`);
    const is = (flags: ts.TypeFlags) => (type.flags & flags) !== 0;
    if (is(ts.TypeFlags.Unknown)) return ['any'];
    if (is(ts.TypeFlags.StringLike)) return ['string'];
    if (is(ts.TypeFlags.NumberLike)) return ['number'];
    if (is(ts.TypeFlags.BigIntLike)) return ['bigint'];
    if (is(ts.TypeFlags.BooleanLike)) return ['boolean'];
    if (is(ts.TypeFlags.Null | ts.TypeFlags.Undefined)) return [checker.typeToString(type)];
    const name = type.getSymbol()?.name ?? '';
    if (name === 'Promise') return tags(checker.getTypeArguments(type as ts.TypeReference)[0]);
    return [['Date', 'Buffer'].includes(name) ? name : 'object'];
  };
  return Object.fromEntries(
    file.statements.filter(ts.isClassDeclaration).map((declaration) => {
      const properties = checker.getTypeAtLocation(declaration).getProperties();
      const named = properties.filter(({ name }) => !name.startsWith('__@'));
      return [
        declaration.name!.text,
        Object.fromEntries(named.map((each) => [each.name, tags(checker.getTypeOfSymbol(each))])),
      ];
    }),
  );
}

export function admits(tags: string[], value: unknown): boolean {
  if (tags.includes('any')) return true;
  if (Array.isArray(value)) {
    const inner = tags.filter((tag) => tag.endsWith('[]')).map((tag) => tag.slice(0, -2));
    return inner.length > 0 && value.every((each) => admits(inner, each));
  }
  if (value instanceof Date) return tags.includes('Date');
  if (Buffer.isBuffer(value)) return tags.includes('Buffer');
  return tags.includes(value === null ? 'null' : typeof value);
}
