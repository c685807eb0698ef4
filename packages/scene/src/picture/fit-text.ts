export interface Font {
  family: string;
  size: number;
  weight?: number;
}

export type Ruler = (text: string, font: Font) => number;

/** SVG neither cuts text nor wraps it. */
export function cutToWidth(text: string, font: Font, width: number, widthOf: Ruler): string {
  if (widthOf(text, font) <= width) return text;
  const letters = Array.from(text).slice(0, Math.ceil(width / 2));
  while (letters.length > 0 && widthOf(`${letters.join('')}…`, font) > width) letters.pop();
  return `${letters.join('')}…`;
}

export function wrapToWidth(text: string, font: Font, width: number, widthOf: Ruler): string[] {
  return text.split('\n').flatMap((paragraph) => {
    const lines = [''];
    const words = paragraph
      .split(/(?<= )/)
      .flatMap((word) => (widthOf(word, font) > width ? Array.from(word) : word));
    for (const word of words) {
      const longer = (lines.at(-1) ?? '') + word;
      if (widthOf(longer.trimEnd(), font) > width) lines.push(word);
      else lines[lines.length - 1] = longer;
    }
    return lines;
  });
}
