import { loadModule } from 'libpg-query';
import { ImportError } from '../../reading/import-error';
import { IMPORT_LIMITS, megabytes } from '../../reading/limits';
import type { Progress, ReportEntry } from '../../reading/reader';
import { placeAt, type TextFile } from '../../reading/text-file';
import type { Verdict } from './replay/replay';
import { dialectOfStatement, type Dialect } from './script/dialect';
import { downSectionStart, includedFile } from './script/file-order';
import { parseStatement, type Parsed } from './script/parse';
import { parseVariable, withEscapeStrings, withPlainSpaces, withVariables } from './script/rewrite';
import { nextPiece, type Piece } from './script/split';
import { subjectOf } from './script/subject';
import { Session } from './session';
import { Source } from './syntax/source';

const PROGRESS_STEP = 32_768;
/** How many times over the input may be read to get past open quotes, so that a file full of them is no slower. */
const MOST_REREADS = 10;
const DATA = 'Data is passed over.';
const INCLUDE = /^(?:ir?|include(?:_relative)?)$/;
const STARTS_DEFINITION = /^(?:create\s|alter\s+(?:table|type|sequence)\s|comment\s+on\s)/gim;

/** Takes scripts apart as psql would, hands each statement to a session, and reports on each part. */
export class ScriptReader {
  readonly session = new Session();
  readonly report: ReportEntry[] = [];
  /** The statements that do not parse, and what each looks like instead. */
  readonly failures: { entry: ReportEntry; dialect?: Dialect }[] = [];
  private readonly started = new Set<TextFile>();
  private readonly variables = new Map<string, string>();
  private readonly total: number;
  private done = 0;
  private reread = 0;
  private announced = -Infinity;

  constructor(
    private readonly files: readonly TextFile[],
    private readonly onProgress: (progress: Progress) => void,
  ) {
    this.total = files.reduce((sum, { text }) => sum + text.length, 0);
  }

  get gaveUp(): boolean {
    return this.failures.length > IMPORT_LIMITS.syntaxErrors;
  }

  /** Reads a file, unless that has been done. */
  async read(file: TextFile): Promise<void> {
    if (this.started.has(file)) return;
    this.started.add(file);
    const down = downSectionStart(file);
    const text = file.text.slice(0, down);
    for (let at = 0, piece; !this.gaveUp && (piece = nextPiece(text, at));) {
      let end = piece.end;
      if (piece.kind === 'data') this.passOver(file, piece);
      else if (piece.kind === 'command') await this.command(file, piece);
      else end = await this.statement(file, new Source(text, piece.tokens), piece);
      this.advance(file, end - at);
      at = end;
    }
    if (down !== undefined)
      this.add(file, down, 'The rest of the file', {
        outcome: 'skipped',
        reason: 'It undoes the migration.',
      });
  }

  add(
    file: TextFile,
    offset: number,
    subject: string,
    verdict: Verdict = { outcome: 'understood' },
  ): ReportEntry {
    const entry = { ...placeAt(file, offset), subject, ...verdict };
    this.report.push(entry);
    return entry;
  }

  private advance(file: TextFile, characters: number): void {
    this.done += characters;
    if (this.done - this.announced < PROGRESS_STEP) return;
    this.announced = this.done;
    this.onProgress({ file: file.path, fraction: Math.min(1, this.done / this.total) });
  }

  /** One entry stands for a run of data statements, of which there may be millions. */
  private passOver(file: TextFile, { verb, start }: Piece & { kind: 'data' }): void {
    const last = this.report.at(-1);
    if (last?.reason !== DATA || last.file !== file.path)
      this.add(file, start, verb.toUpperCase(), { outcome: 'skipped', reason: DATA });
    else
      last.subject = last.subject.replace(
        /(?: and (\d+) more)?$/,
        (_, count: string | undefined) => ` and ${Number(count ?? 0) + 1} more`,
      );
  }

  private async command(
    file: TextFile,
    { name, argument, start }: Piece & { kind: 'command' },
  ): Promise<void> {
    const skip = (reason: string, problem?: true): void =>
      void this.add(file, start, `\\${name}`, { outcome: 'skipped', reason, ...(problem && { problem }) });
    if (name === 'set') this.variables.set(...parseVariable(argument));
    if (name === 'if') return skip('The condition is not evaluated: every branch is read.', true);
    if (!INCLUDE.test(name))
      return skip(
        name === 'copy' ? 'Data is passed over, with its psql command.' : 'It is a command of psql.',
      );
    const included = includedFile(this.files, file, argument);
    if (!included) return skip(`It includes ${argument.slice(0, 200)}, which is not among the files.`, true);
    this.add(file, start, `\\${name} ${argument}`);
    await this.read(included);
  }

  /** @returns Where to read on. */
  private async statement(
    file: TextFile,
    written: Source,
    piece: Piece & { kind: 'statement' },
  ): Promise<number> {
    let source = withVariables(withPlainSpaces(written), this.variables);
    if (source.tokens.length === 0) return piece.end;
    if (this.session.catalog.defaults.backslashEscapes) source = withEscapeStrings(source);
    const parsed = parseWithinLimits(source, piece.depth);
    if (parsed.error !== undefined) {
      if (parsed.crash) await loadModule();
      return this.fail(
        file,
        written,
        source === written ? parsed : { ...parsed, offset: piece.start },
        piece,
      );
    }
    this.session.run(parsed.node, source, this.add(file, piece.start, subjectOf(source)));
    const reason = 'A semicolon was assumed here.';
    if (piece.cut)
      this.add(file, piece.end, 'Missing semicolon', { outcome: 'understood', reason, problem: true });
    return piece.end;
  }

  /** A quote that is never closed would take the statements after it along, so reading goes on at the next definition. */
  private fail(
    file: TextFile,
    source: Source,
    failure: Parsed & { error: string },
    { start, end }: Piece,
  ): number {
    const next = this.reread < MOST_REREADS * this.total ? nextDefinition(source, start, end) : undefined;
    this.reread += end - (next ?? end);
    const dialect = dialectOfStatement(source.slice());
    const cause = failure.error.charAt(0).toUpperCase() + failure.error.slice(1);
    const reason = `${cause}.${dialect ? ` It looks like ${dialect}.` : ''}`;
    const entry = this.add(file, failure.offset, subjectOf(source), {
      outcome: 'skipped',
      reason,
      problem: true,
    });
    this.failures.push({ entry, dialect });
    return next ?? end;
  }
}

/** Within a statement's text, but not in a function's body. */
function nextDefinition({ text, tokens }: Source, start: number, end: number): number | undefined {
  const bodies = tokens.filter(({ kind, start: at }) => kind === 'string' && text[at] === '$');
  for (const { index } of text.slice(start + 1, end).matchAll(STARTS_DEFINITION)) {
    const at = start + 1 + index;
    if (text[at - 1] === '\n' && !bodies.some((body) => body.start < at && at < body.end)) return at;
  }
  return undefined;
}

function parseWithinLimits(source: Source, depth: number): Parsed {
  const offset = source.tokens[0]?.start ?? 0;
  const { nesting, statementLength } = IMPORT_LIMITS;
  const last = source.tokens.at(-1);
  if (depth > nesting) return { error: `it has parentheses more than ${nesting} deep`, offset };
  if (!last || last.end - offset <= statementLength) return parseStatement(source);
  if (last.kind === 'invalid') return { error: 'this quote or comment is never closed', offset: last.start };
  return { error: `it is longer than ${megabytes(statementLength)}`, offset };
}

export function failureAsError({ file, line, column, reason = '' }: ReportEntry): ImportError {
  return new ImportError('invalid', reason, { file, line, column });
}
