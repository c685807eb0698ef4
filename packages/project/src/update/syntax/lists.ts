import ts from 'typescript';
import { deletion, endOfLine, indentAt, indented, insertion, removal, startsLine, type Span } from './spans';

// Items between brackets, with commas: arguments, options, imported names, an enum's members.

type List = ts.NodeArray<ts.Node>;

/** Just after the comma that follows an item, if one does. */
function afterComma(item: ts.Node, list: List): number | undefined {
  const next = list[list.indexOf(item) + 1];
  return next?.pos ?? (list.hasTrailingComma ? list.end : undefined);
}

/** @param pad What stands between a bracket and the only item. */
export function itemInsertion(holder: ts.Node, list: List, item: string, at = list.length, pad = ''): Span[] {
  const { text } = holder.getSourceFile();
  const [next, last] = [list[at], list.at(-1)];
  if (!last) {
    const isBare = text.slice(list.pos, holder.end - 1).trim() === '';
    return [
      {
        start: list.pos,
        end: isBare ? holder.end - 1 : list.pos,
        text: pad + indented(item, indentAt(text, list.pos)) + pad,
      },
    ];
  }
  const start = (next ?? last).getStart();
  const indent = indentAt(text, start);
  const written = indented(item, indent);
  if (next) return [insertion(start, `${written},${startsLine(text, start) ? `\n${indent}` : ' '}`)];
  const end = endOfLine(text, afterComma(last, list) ?? last.end);
  if (end === undefined || !startsLine(text, start)) return [insertion(last.end, `, ${written}`)];
  return list.hasTrailingComma
    ? [insertion(end, `\n${indent}${written},`)]
    : [insertion(last.end, ','), insertion(end, `\n${indent}${written}`)];
}

export function itemRemoval(holder: ts.Node, list: List, item: ts.Node): Span[] {
  const { text } = holder.getSourceFile();
  const [start, comma] = [item.getStart(), afterComma(item, list)];
  const previous = list[list.indexOf(item) - 1];
  const around = text.slice(item.pos, start) + text.slice(comma ?? item.end, holder.end - 1);
  if (list.length === 1 && around.trim() === '') return [deletion(list.pos, holder.end - 1)];
  if (item !== list.at(-1) || !previous) return [removal(text, start, comma ?? item.end)];
  if (!startsLine(text, start)) return [deletion(previous.end, item.end)];
  return [
    ...(comma === undefined ? [deletion(item.pos - 1, item.pos)] : []),
    removal(text, start, comma ?? item.end),
  ];
}

/** Where a name goes: in its place if the list is in alphabetical order, and otherwise last. */
export function placeInOrder(names: readonly string[], name: string): number {
  const orders = [(text: string) => text, (text: string) => text.toLowerCase()];
  const fold = orders.find((each) =>
    names.every((one, at) => at === 0 || each(names[at - 1] ?? '') <= each(one)),
  );
  const at = fold ? names.findIndex((each) => fold(each) > fold(name)) : -1;
  return at < 0 ? names.length : at;
}

export function hasComment(node: ts.Node, isExcused: (comment: string) => boolean = () => false): boolean {
  const { text } = node.getSourceFile();
  const children = node.getChildren();
  if (children.length > 0) return children.some((child) => hasComment(child, isExcused));
  const ranges = [
    ...(ts.getLeadingCommentRanges(text, node.pos) ?? []),
    ...(ts.getTrailingCommentRanges(text, node.end) ?? []),
  ];
  return ranges.some(({ pos, end }) => !isExcused(text.slice(pos, end)));
}
