import 'reflect-metadata';
import { dirname } from 'node:path';
import ts from 'typescript';

type Exports = Record<string | symbol, unknown>;

/** The real ORM, as the entity files are to see it. */
export interface Library {
  /** What a specifier of one of its packages gives. */
  exportsOf: (specifier: string) => object | undefined;
  /** For a pasted class, which comes without its imports. */
  globals: object;
  compilerOptions?: ts.CompilerOptions;
}

const DECLARES_ENTITY =
  /@(?:\w+\.)?(?:\w*Entity|Embeddable)(?:<.*>)?\(|\bnew (?:\w+\.)?EntitySchema\b|\bdefineEntity\(/;
const IS_TEST = /\.(?:spec|test)\.ts$/;

/** Stands for every package but the ORM, Node's own too, and for all that comes out of one. */
export const absent: unknown = new Proxy(function () {}, {
  get: (_, key) =>
    key === Symbol.toPrimitive ? () => '' : key === Symbol.iterator ? [].values.bind([]) : absent,
  construct: (_, __, subclass) => (subclass === absent ? absent : Object.create(subclass.prototype)),
  // A decorator of a class or a property must return nothing.
  apply: (_, __, args) => (isDecorated(args) ? undefined : absent),
});

function isDecorated([target, key]: unknown[]): boolean {
  return typeof key === 'string'
    ? typeof target === 'object'
    : typeof target === 'function' && Function.prototype.toString.call(target).startsWith('class');
}

const libraries = new Map<string, ts.SourceFile | undefined>();

/** What the folder's own tsconfig.json says of paths and strictness. */
export function projectOptions(folder: string): ts.CompilerOptions {
  const config = ts.findConfigFile(folder, ts.sys.fileExists);
  const stated =
    config &&
    ts.parseJsonConfigFileContent(ts.readConfigFile(config, ts.sys.readFile).config, ts.sys, dirname(config));
  const { baseUrl, paths, pathsBasePath, strict = false, strictNullChecks } = stated ? stated.options : {};
  return { baseUrl, paths, pathsBasePath, strict, strictNullChecks };
}

function compile(folder: string, { compilerOptions }: Library, more: string[]): ts.Program {
  const options: ts.CompilerOptions = {
    ...projectOptions(folder),
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
    module: ts.ModuleKind.CommonJS,
    target: ts.ScriptTarget.ES2021,
    lib: ['lib.es2015.d.ts'],
    types: [],
    ...compilerOptions,
  };
  const host = ts.createCompilerHost(options);
  const parse = host.getSourceFile.bind(host);
  host.getSourceFile = (name, ...rest) => {
    if (!/\/lib\.[\w.]+\.d\.ts$/.test(name)) return parse(name, ...rest);
    if (!libraries.has(name)) libraries.set(name, parse(name, ...rest));
    return libraries.get(name);
  };
  const roots = ts.sys
    .readDirectory(folder, ['.ts'], ['**/node_modules'])
    .filter((path) => !IS_TEST.test(path) && DECLARES_ENTITY.test(ts.sys.readFile(path) ?? ''));
  return ts.createProgram([...roots, ...more], options, host);
}

/**
 * Compiles and runs the entity files under a folder, with no package installed. Another file runs only when one of
 * its exports is used, so the application does not start. Gives all that they, and any `more` files, export.
 */
export function loadEntities(folder: string, library: Library, more: string[] = []): unknown[] {
  const program = compile(folder, library, more);
  const globals = Object.keys(library.globals).filter((name) => /^[A-Z]\w+$/.test(name));
  const checker = program.getTypeChecker();
  const loaded = new Map<ts.SourceFile, Exports>();

  function run(file: ts.SourceFile): Exports {
    const known = loaded.get(file);
    if (known) return known;
    const exports = {};
    loaded.set(file, exports);
    let code = '';
    program.emit(file, (_, text) => (code = text));
    const body = `const { ${globals.join()} } = globals; (() => { ${code}\n})()\n//# sourceURL=${file.fileName}`;
    new Function('exports', 'require', '__dirname', 'globals', body)(
      exports,
      (specifier: string) => imported(specifier, file),
      dirname(file.fileName),
      library.globals,
    );
    return exports;
  }

  function imported(specifier: string, from: ts.SourceFile): unknown {
    const own = library.exportsOf(specifier);
    // What only another major has, such as @RelationCount, makes no schema.
    if (own) return new Proxy({}, { get: (_, name) => Reflect.get(own, name) ?? absent });
    const found = ts.resolveModuleName(specifier, from.fileName, program.getCompilerOptions(), ts.sys);
    const file = found.resolvedModule && program.getSourceFile(found.resolvedModule.resolvedFileName);
    const module = file && !file.isDeclarationFile && checker.getSymbolAtLocation(file);
    if (!module) return absent;
    const get = (_: unknown, name: string): unknown => {
      const declaration = checker.tryGetMemberInModuleExports(name, module)?.declarations?.[0];
      return name === '__esModule' || (declaration && run(declaration.getSourceFile())[name]);
    };
    return new Proxy({}, { get });
  }

  return program
    .getRootFileNames()
    .flatMap((path) => Object.values(run(program.getSourceFile(path)!)))
    .filter((each) => each !== absent);
}
