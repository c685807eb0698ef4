import { textWidth } from '../box';
import type { Font, Ruler } from './fit-text';

/** What a picture takes from the place where it is made. */
export interface Look {
  color: (token: string) => string;
  widthOf: Ruler;
  /** CSS that carries the fonts, since an image cannot load anything. */
  fontFaces?: string;
}

export const SANS = "'Inter Variable', Inter, system-ui, sans-serif";
export const MONO = "'JetBrains Mono Variable', Menlo, Consolas, monospace";
export const FONTS = {
  title: { family: SANS, size: 13, weight: 600 },
  note: { family: SANS, size: 13 },
  name: { family: SANS, size: 12 },
  tag: { family: SANS, size: 10.5 },
  type: { family: MONO, size: 11 },
  badge: { family: MONO, size: 9, weight: 600 },
} satisfies Record<string, Font>;

export const FONT_STYLE = [
  'text{font-variant-ligatures:none}',
  ...Object.entries<Font>(FONTS).map(
    ([name, { family, size, weight = 400 }]) => `text.${name}{font:${weight} ${size}px ${family}}`,
  ),
].join('');

/** The editor's light theme. A test holds it equal to the style sheet. */
export const LIGHT: Readonly<Record<string, string>> = {
  canvas: '#f6f7f9',
  surface: '#ffffff',
  hover: '#eceef2',
  border: '#e1e4ea',
  'border-strong': '#c6cbd5',
  text: '#1b1e26',
  muted: '#5d6575',
  line: '#858d9e',
  accent: '#4f5bd5',
  'accent-text': '#434fc4',
  'accent-soft': '#eceefc',
  warning: '#8f5a00',
  red: '#e0524d',
  orange: '#e8853a',
  yellow: '#d9ae1f',
  green: '#3ea764',
  teal: '#22a5a0',
  blue: '#3f8ae0',
  purple: '#9068dd',
  pink: '#dc5fa3',
};

/** Where there is no browser to ask. The reader's own fonts are used, so widths are estimates. */
export const PLAIN_LOOK: Look = {
  color: (token) => LIGHT[token] ?? 'gray',
  widthOf: (text, { family, size }) =>
    family === MONO ? text.length * size * 0.6 : textWidth(text, size * 0.54),
};
