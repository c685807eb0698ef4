import { boundsOf, type Rect, type Size } from '../geometry';

/** Packs boxes in their order, `gap` apart, trying several widths for the one that best fills a frame of this aspect. */
export function pack(sizes: readonly Size[], gap: number, aspect: number): Rect[] {
  const area = sizes.reduce((sum, { width, height }) => sum + (width + gap) * (height + gap), 0);
  const frameHeight = (rects: Rect[]): number => {
    const { width, height } = boundsOf(rects);
    return Math.max(width / aspect, height);
  };
  return [1, 1.1, 1.25, 1.5, 2, 0.85]
    .map((stretch) => packWithin(sizes, gap, Math.sqrt(area * aspect) * stretch))
    .reduce((best, rects) => (frameHeight(rects) < frameHeight(best) ? rects : best));
}

/** Each box goes as high as it can, then as far left. The skyline is the lower edge of what has been placed. */
function packWithin(sizes: readonly Size[], gap: number, limit: number): Rect[] {
  let skyline = [{ x: 0, y: 0 }];
  return sizes.map(({ width, height }) => {
    let best = { x: 0, y: Infinity };
    for (const { x } of skyline) {
      if (x > 0 && x + width > limit) break;
      const y = skyline.reduce(
        (low, step, at) =>
          step.x < x + width + gap && (skyline[at + 1]?.x ?? Infinity) > x ? Math.max(low, step.y) : low,
        0,
      );
      if (y < best.y) best = { x, y };
    }
    const right = best.x + width + gap;
    skyline = [
      ...skyline.filter(({ x }) => x < best.x),
      { x: best.x, y: best.y + height + gap },
      { x: right, y: skyline.findLast(({ x }) => x <= right)?.y ?? 0 },
      ...skyline.filter(({ x }) => x > right),
    ];
    return { ...best, width, height };
  });
}
