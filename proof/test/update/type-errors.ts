import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const PROOF = fileURLToPath(new URL('../..', import.meta.url));

/** The compiler suggests another name only for the first few that it misses, and then under another code. */
const WITHOUT_SUGGESTION: Record<number, number> = { 2552: 2304 };

/** Type-checks some of a folder's files as they would be, by the project's own settings and with the real ORM's types. */
export function typeChecker(folder: string, isOlder: boolean) {
  const config = ts.findConfigFile(folder, ts.sys.fileExists);
  const own =
    config &&
    ts.parseJsonConfigFileContent(
      ts.readConfigFile(config, ts.sys.readFile).config,
      { ...ts.sys, readDirectory: () => [] },
      dirname(config),
    ).options;
  const options: ts.CompilerOptions = {
    strict: !own,
    ...own,
    target: ts.ScriptTarget.ES2022,
    lib: undefined,
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    experimentalDecorators: true,
    noEmit: true,
    importHelpers: false,
    skipLibCheck: true,
    types: [],
  };
  let texts: ReadonlyMap<string, string> = new Map();
  let roots: string[] = [];
  const inside = (path: string) =>
    path.startsWith(`${folder}/`) && /\.ts$/.test(path) && !path.includes('/node_modules/')
      ? path.slice(folder.length + 1)
      : undefined;
  const parsed = new Map<string, ts.SourceFile>();
  const host = ts.createCompilerHost(options);
  host.fileExists = (path) =>
    inside(path) === undefined ? ts.sys.fileExists(path) : texts.has(inside(path)!);
  host.directoryExists = undefined;
  host.getSourceFile = (path, version) => {
    const text =
      inside(path) === undefined
        ? (parsed.get(path)?.text ?? ts.sys.readFile(path))
        : texts.get(inside(path)!);
    if (text !== undefined && parsed.get(path)?.text !== text)
      parsed.set(path, ts.createSourceFile(path, text, version));
    return text === undefined ? undefined : parsed.get(path);
  };
  const packages = new Map<string, ts.ResolvedModuleWithFailedLookupLocations>();
  host.resolveModuleNameLiterals = (literals, from) =>
    literals.map(({ text }) => {
      const isOrm = /^(?:typeorm|@mikro-orm\/)/.test(text) && !from.includes('/node_modules/');
      const key = isOrm ? text : from.includes('/node_modules/') ? `${dirname(from)} ${text}` : undefined;
      const found =
        packages.get(key ?? '') ??
        ts.resolveModuleName(
          text,
          isOrm ? join(PROOF, isOlder ? 'older' : '', 'index.ts') : from,
          options,
          host,
        );
      if (key) packages.set(key, found);
      return found;
    });
  return (files: ReadonlyMap<string, string>, paths: readonly string[]) => {
    [texts, roots] = [files, paths.filter((path) => files.has(path)).map((path) => `${folder}/${path}`)];
    const program = ts.createProgram(roots, options, host);
    return roots.flatMap((root) => {
      const file = program.getSourceFile(root)!;
      return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
        ({ start = 0, length = 0, code, messageText }) => {
          // One stale name can bring several errors in its method.
          const around = (node: ts.Node): ts.Node | undefined =>
            node.forEachChild((child) =>
              child.pos <= start && start < child.end
                ? ts.isFunctionLike(child)
                  ? child
                  : around(child)
                : undefined,
            );
          const method = around(file);
          const [line, firstLine, lastLine] = [
            start,
            method?.getStart(file) ?? start,
            method?.end ?? start + length,
          ].map((at) => file.getLineAndCharacterOfPosition(at).line + 1);
          const text = file.text.split('\n')[line - 1].trim();
          return {
            file: inside(root)!,
            line,
            firstLine,
            lastLine,
            code: WITHOUT_SUGGESTION[code] ?? code,
            text,
            message: ts.flattenDiagnosticMessageText(messageText, ' ').slice(0, 200),
          };
        },
      );
    });
  };
}
