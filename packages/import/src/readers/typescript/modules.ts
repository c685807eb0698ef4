import ts from 'typescript';
import type { Findings } from '../../code/findings';
import { isStackOverflow, TOO_DEEP, withinLimits } from '../../code/scan';
import { placeAt, type TextFile } from '../../reading/text-file';

export interface ParsedModule {
  file: TextFile;
  /** Without those that have a syntax error. */
  statements: ts.Statement[];
}

/** `import { type Relation }` declares nothing. */
const DECLARED_NAME =
  /\b(?:class|enum|const|let|var|function|type(?=\s+[^\s,}]+?\s*[=<]))\s+([\p{L}\p{N}_$]+)/gu;
const DECORATED_CLASS = /(?<=\n)(?=@(?:Child|View)?Entity\b)/;

const stem = (path: string): string => path.replace(/(?:\/index)?\.[cm]?[jt]s$/, '');

/** The last reading's trees, by their texts. An open project is read again whenever one of its files is saved. */
let lastTrees = new Map<string, ReturnType<typeof parseText>>();

/** The TypeScript files, each parsed when it is first needed. */
export class Modules {
  readonly #files: readonly TextFile[];
  readonly #findings: Findings;
  readonly #byName = new Map<string, Set<TextFile>>();
  readonly #parsed = new Map<TextFile, ParsedModule>();
  readonly #earlierTrees = lastTrees;
  readonly #trees = (lastTrees = new Map<string, ReturnType<typeof parseText>>());

  constructor(files: readonly TextFile[], findings: Findings) {
    this.#files = files;
    this.#findings = findings;
    for (const file of files) {
      for (const [, name = ''] of file.text.matchAll(DECLARED_NAME))
        this.#byName.set(name, (this.#byName.get(name) ?? new Set()).add(file));
    }
  }

  isParsed(file: TextFile): boolean {
    return this.#parsed.has(file);
  }

  /**
   * The files that may declare a name, the likeliest first. Path aliases and re-exports make a specifier no more than
   * a hint, and a folder of entities comes without the configuration that would explain it.
   */
  declaring(name: string, from: TextFile, specifier?: string): TextFile[] {
    const candidates = name === 'default' ? this.#files : [...(this.#byName.get(name) ?? [])];
    if (specifier === undefined) return [...candidates];
    const parts = specifier.startsWith('.') ? from.path.split('/').slice(0, -1) : [];
    for (const part of stem(specifier).split('/')) {
      if (part === '..') parts.pop();
      else if (part !== '.') parts.push(part);
    }
    const likeness = ({ path }: TextFile): number => {
      const own = stem(path).split('/');
      const differs = parts.toReversed().findIndex((part, at) => part !== own.at(-1 - at));
      return differs < 0 ? parts.length + 1 : differs;
    };
    const ranked = candidates
      .map((file) => ({ file, rank: likeness(file) }))
      .filter(({ file, rank }) => file !== from && (name !== 'default' || rank > 0));
    return ranked
      .sort((a, b) => b.rank - a.rank)
      .slice(0, name === 'default' ? 1 : undefined)
      .map(({ file }) => file);
  }

  parse(file: TextFile): ParsedModule {
    const parsed = this.#parsed.get(file) ?? {
      file,
      statements: withinLimits(file, this.#findings) ? this.#statements(file) : [],
    };
    this.#parsed.set(file, parsed);
    return parsed;
  }

  #statements(file: TextFile): ts.Statement[] {
    try {
      const whole = this.#earlierTrees.get(file.text) ?? parseText(file.text);
      this.#trees.set(file.text, whole);
      if (whole.errors.length === 0) return [...whole.statements];
      // The parser's recovery runs one broken class into the next, so each is parsed apart, at its own offset.
      let offset = 0;
      return file.text.split(DECORATED_CLASS).flatMap((text) => {
        const { statements, errors } = parseText(' '.repeat(offset) + text);
        offset += text.length;
        const [error] = errors;
        if (!error) return statements;
        const before = statements.filter(({ end }) => end < error.start);
        const name = statements.slice(before.length).find(ts.isClassDeclaration)?.name?.text;
        const reason = `Syntax error: ${ts.flattenDiagnosticMessageText(error.messageText, ' ').replace(/\.?$/, '.')}`;
        this.#findings.lost(
          { place: placeAt(file, error.start), label: name ? `class ${name}` : 'TypeScript source' },
          reason,
        );
        return before;
      });
    } catch (error) {
      if (!isStackOverflow(error)) throw error;
      this.#findings.lost({ place: placeAt(file, 0), label: 'The whole file' }, TOO_DEEP);
      return [];
    }
  }
}

function parseText(text: string): {
  statements: readonly ts.Statement[];
  errors: readonly ts.DiagnosticWithLocation[];
} {
  const source = ts.createSourceFile(
    'source.ts',
    text,
    { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone },
    true,
  );
  // The parser's own list is not public, but where it is there and empty it saves making a program.
  if (
    'parseDiagnostics' in source &&
    Array.isArray(source.parseDiagnostics) &&
    source.parseDiagnostics.length === 0
  )
    return { statements: source.statements, errors: [] };
  // The public way to a file's syntax errors is through a program; this one has no other file.
  const host: ts.CompilerHost = {
    getSourceFile: () => source,
    getDefaultLibFileName: () => '',
    writeFile: () => undefined,
    getCurrentDirectory: () => '',
    getCanonicalFileName: (name) => name,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => '\n',
    fileExists: () => false,
    readFile: () => undefined,
  };
  const program = ts.createProgram([source.fileName], { noLib: true, noResolve: true, types: [] }, host);
  return { statements: source.statements, errors: program.getSyntacticDiagnostics(source) };
}
