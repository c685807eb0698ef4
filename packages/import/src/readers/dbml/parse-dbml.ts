import {
  BlockExpressionNode,
  CompileErrorCode,
  Compiler,
  DEFAULT_ENTRY,
  ElementDeclarationNode,
  ListExpressionNode,
  MemoryProjectLayout,
  type CompileError,
  type Database,
  type SyntaxNode,
} from '@dbml/parse';
import type { Findings, Subject } from '../../code/findings';
import { blanked, isStackOverflow, pieces, TOO_DEEP } from '../../code/scan';
import { ImportError } from '../../reading/import-error';
import { placeAt, type TextFile } from '../../reading/text-file';

interface Span {
  start: number;
  end: number;
}

export interface DbmlSource {
  database: Database;
  /** The files, one after another, as the parser's offsets count them. */
  text: string;
  subject: (offset: number, label: string) => Subject;
}

/** Each round of repair parses everything again, and uncovers the errors that the last one's hid or caused. */
const MAX_ROUNDS = 12;

const ELEMENT_START =
  /^[ \t]*(?:(?:table|tablegroup|tablepartial|enum|project|records)[ \t]+[^\n]*\{|ref\b[^\n:{[]*[:{])/gim;

/**
 * Parses the files as one document. The parser gives nothing for a document with an error, so each setting, line or
 * element at fault is reported and blanked out, and the rest is parsed again.
 */
export function parseDbml(files: readonly TextFile[], findings: Findings): DbmlSource | undefined {
  const text = files.map((file) => `${file.text}\n`).join('');
  const subject = (offset: number, label: string): Subject => {
    let rest = Number.isFinite(offset) ? offset : text.length;
    for (const [at, file] of files.entries()) {
      if (rest <= file.text.length || at === files.length - 1)
        return { place: placeAt(file, Math.min(rest, file.text.length)), label };
      rest -= file.text.length + 1;
    }
    throw new ImportError('empty', 'There is nothing to import.');
  };
  let source = text;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const layout = new MemoryProjectLayout();
    layout.setSource(DEFAULT_ENTRY, source);
    const compiler = new Compiler(layout);
    let faults: (Span & { error?: CompileError })[];
    try {
      const parsed = compiler.parseFile(DEFAULT_ENTRY);
      const { ast } = parsed.getValue();
      if (parsed.getErrors().length > 0) faults = brokenElements(source, parsed.getErrors());
      // Every file is in this one document, so there is nothing for `use` to fetch.
      else if (ast.uses.length > 0) faults = ast.uses;
      else {
        const result = compiler.interpretFile(DEFAULT_ENTRY);
        const database = result.getValue();
        if (database && result.getErrors().length === 0) return { database, text, subject };
        faults = withoutFirstOfTwins(result.getErrors()).map((error) => ({
          ...partAt(ast.declarations, error.start),
          error,
        }));
      }
    } catch (error) {
      const cause = isStackOverflow(error) ? TOO_DEEP : 'The DBML parser failed on this input.';
      throw new ImportError('invalid', cause, { file: files[0]?.path });
    }
    for (const { start, end, error } of faults) {
      const label =
        text
          .slice(start, Math.min(end, start + 60))
          .trim()
          .split('\n')[0] ?? '';
      if (error)
        findings.lost(
          subject(error.start < end ? error.start : start, label),
          `${error.diagnostic.replace(/\.$/, '')}.`,
        );
    }
    source = blanked(source, faults);
  }
  return undefined;
}

/** After a syntax error the tree cannot be trusted, so the element is taken to last until the next one begins. */
function brokenElements(source: string, errors: readonly CompileError[]): (Span & { error: CompileError })[] {
  const starts = Array.from(source.matchAll(ELEMENT_START), ({ index }) => index);
  const depthAt = (from: number, to: number): number =>
    Array.from(pieces(source.slice(from, to))).reduce(
      (depth, { text }) => depth + Number(text === '{') - Number(text === '}'),
      0,
    );
  const spans = starts.map((start, at) => ({ start, end: starts[at + 1] ?? source.length }));
  // What is left open swallows the elements after it, whose errors are then not their own.
  const open = spans.flatMap((span) => {
    const error =
      depthAt(span.start, span.end) > 0 ? errors.find(({ start }) => start >= span.start) : undefined;
    return error ? { ...span, error } : [];
  });
  if (open.length > 0) return open;
  const faults = new Map<number, Span & { error: CompileError }>();
  for (const each of errors.toSorted((a, b) => a.start - b.start)) {
    const span = spans.findLast(({ start }) => start <= each.start) ?? {
      start: 0,
      end: starts[0] ?? source.length,
    };
    const lineStart = source.lastIndexOf('\n', each.start - 1) + 1;
    // Stray text after an element has closed costs only itself.
    const start = lineStart > span.start && depthAt(span.start, lineStart) <= 0 ? lineStart : span.start;
    if (!faults.has(span.start)) faults.set(span.start, { start, end: span.end, error: each });
  }
  return [...faults.values()];
}

/** A repeat is reported at both places, and only the later one should go. */
function withoutFirstOfTwins(errors: readonly CompileError[]): CompileError[] {
  const kept: CompileError[] = [];
  let previous: CompileError | undefined;
  for (const error of errors) {
    const isRepeat =
      /^DUPLICATE|^CIRCULAR_REF/.test(CompileErrorCode[error.code]) &&
      error.code !== CompileErrorCode.DUPLICATE_NAME;
    const twin = isRepeat && previous?.diagnostic === error.diagnostic ? previous : undefined;
    if (!twin) kept.push(error);
    else if (twin.start < error.start) kept.splice(-1, 1, error);
    previous = twin ? undefined : error;
  }
  return kept;
}

/** The smallest part around an offset that can be taken out: a setting, a line or an element. */
function partAt(
  nodes: readonly SyntaxNode[],
  offset: number,
  outer: Span = { start: offset, end: offset + 1 },
): Span {
  const node = nodes.find(({ start, end }) => start <= offset && offset < end);
  if (!node) return outer;
  const own = { start: node.start, end: node.end };
  const isElement = node instanceof ElementDeclarationNode;
  const lists = isElement
    ? [node.attributeList]
    : 'args' in node && Array.isArray(node.args)
      ? (node.args as unknown[])
      : [];
  for (const list of lists) {
    if (!(list instanceof ListExpressionNode) || offset < list.start || offset >= list.end) continue;
    const at = list.elementList.findIndex((setting) => offset < setting.end);
    const [before, setting, after] = [
      list.elementList[at - 1],
      list.elementList[at],
      list.elementList[at + 1],
    ];
    if (!setting || (!before && !after)) return { start: list.start, end: list.end };
    return after
      ? { start: setting.start, end: after.start }
      : { start: before?.end ?? setting.start, end: setting.end };
  }
  return isElement && node.body instanceof BlockExpressionNode ? partAt(node.body.body, offset, own) : own;
}
