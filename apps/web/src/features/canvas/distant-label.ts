import { textWidth, type Size } from '@entiform/scene';

const MAX_FONT_SIZE = 38;
const MAX_LINES = 3;

/** A title as large as its box has room for, broken between its words where that makes it larger. */
export function distantLabel(title: string, { width, height }: Size): { lines: string[]; fontSize: number } {
  const words = title.split(/(?<=[_. ])|(?<=\p{Ll})(?=[\p{Lu}\d])/u);
  let best = { lines: [title], fontSize: 0 };
  for (let count = 1; count <= Math.min(MAX_LINES, words.length); count++) {
    const lines = Array.from({ length: count }, () => '');
    let written = 0;
    for (const word of words) {
      const line = Math.floor(((written + word.length / 2) / title.length) * count) || 0;
      lines[line] = (lines[line] ?? '') + word;
      written += word.length;
    }
    const widest = Math.max(...lines.map((line) => textWidth(line, 0.56)));
    const fontSize = Math.min(MAX_FONT_SIZE, (width - 12) / widest, (height - 6) / (1.1 * count));
    if (fontSize > best.fontSize * 1.1) best = { lines: lines.filter(Boolean), fontSize };
  }
  return best;
}
