type Attributes = Record<string, string | number | false | undefined>;

/** XML has no way to write control characters or half a surrogate pair, so those are replaced. */
export function escapeXml(text: string): string {
  return text
    .replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`)
    .replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, ' ');
}

/** `children` is markup. */
export function tag(
  name: string,
  attributes: Attributes,
  ...children: (string | false | undefined)[]
): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined || value === false ? '' : ` ${key}="${escapeXml(String(value))}"`,
  );
  return `<${name}${written.join('')}>${children.filter(Boolean).join('')}</${name}>`;
}

export interface Font {
  family: string;
  size: number;
  weight?: number;
}

const ruler = new OffscreenCanvas(1, 1).getContext('2d');

export function widthOf(text: string, { family, size, weight = 400 }: Font): number {
  if (!ruler) return text.length * size * 0.6;
  ruler.font = `${weight} ${size}px ${family}`;
  return ruler.measureText(text).width;
}

/** SVG neither cuts text nor wraps it. */
export function cutToWidth(text: string, font: Font, width: number): string {
  if (widthOf(text, font) <= width) return text;
  const letters = Array.from(text).slice(0, Math.ceil(width / 2));
  while (letters.length > 0 && widthOf(`${letters.join('')}…`, font) > width) letters.pop();
  return `${letters.join('')}…`;
}

export function wrapToWidth(text: string, font: Font, width: number): string[] {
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
