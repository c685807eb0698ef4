/** Lines and columns count from 1. */
export interface Place {
  file: string;
  line: number;
  column: number;
}

/** A decoded file, with no byte-order mark and with `\n` line ends. */
export interface TextFile {
  path: string;
  text: string;
}

const lineStarts = new WeakMap<TextFile, number[]>();

/** The line and column of a UTF-16 offset. The first call on a file indexes it. */
export function placeAt(file: TextFile, offset: number): Place {
  let starts = lineStarts.get(file);
  if (!starts) {
    starts = [0];
    for (let at = file.text.indexOf('\n'); at >= 0; at = file.text.indexOf('\n', at + 1)) starts.push(at + 1);
    lineStarts.set(file, starts);
  }
  let low = 0;
  for (let high = starts.length - 1; low < high;) {
    const middle = (low + high + 1) >> 1;
    if ((starts[middle] ?? 0) <= offset) low = middle;
    else high = middle - 1;
  }
  return { file: file.path, line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
}
