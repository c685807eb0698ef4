/**
 * The one replacement of whole lines that turns `before` into `after`. Monaco then colours and draws only those.
 *
 * @example changedLines('a\nb\nc', 'a\nx\nc') // { start: 2, end: 4, text: 'x\n' }
 */
export function changedLines(before: string, after: string): { start: number; end: number; text: string } {
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  for (let at = 0; at < shorter && before[at] === after[at]; at++) if (before[at] === '\n') start = at + 1;
  let kept = 0;
  for (let back = 1; back <= shorter - start && before.at(-back) === after.at(-back); back++)
    if (before.at(-back) === '\n') kept = back - 1;
  return { start, end: before.length - kept, text: after.slice(start, after.length - kept) };
}
