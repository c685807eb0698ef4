import { pictureOf, PLAIN_LOOK, type Look, type Picture } from '@entiform/scene/picture';
import inter from '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?inline';
import jetBrainsMono from '@fontsource-variable/jetbrains-mono/files/jetbrains-mono-latin-wght-normal.woff2?inline';
import { placeMissingIn } from '../../state/canvas/lay-out';
import { wholeScene } from '../../state/canvas/scene-store';
import { currentDiagram } from '../../state/document/document-store';
import { drawnArea, drawnTab, OVERVIEW, WHOLE } from '../../state/view/tabs';
import { themeColors } from '../../ui/theme';

const fontFaces = [
  `@font-face{font-family:'Inter Variable';font-weight:100 900;src:url(${inter})}`,
  `@font-face{font-family:'JetBrains Mono Variable';font-weight:100 800;src:url(${jetBrainsMono})}`,
].join('');

const ruler = new OffscreenCanvas(1, 1).getContext('2d');

const widthOf: Look['widthOf'] = (text, font) => {
  if (!ruler) return PLAIN_LOOK.widthOf(text, font);
  ruler.font = `${font.weight ?? 400} ${font.size}px ${font.family}`;
  return ruler.measureText(text).width;
};

/** What the canvas shows, in the current theme. */
export async function canvasPicture(): Promise<Picture> {
  // From the overview it is the whole diagram, which may never have been laid out.
  if (drawnTab() === OVERVIEW) await placeMissingIn(WHOLE);
  return pictureOf(wholeScene(), drawnArea()?.name ?? currentDiagram().name, {
    color: themeColors(),
    widthOf,
    fontFaces,
  });
}
