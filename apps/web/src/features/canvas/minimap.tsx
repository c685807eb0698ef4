import { centre, contains, sceneBounds, type Rect, type Scene } from '@entiform/scene';
import { useViewport, useViewportStore } from '@xyflow/react';
import {
  startTransition,
  useEffect,
  useMemo,
  useRef,
  useState,
  type PointerEvent,
  type ReactNode,
} from 'react';
import { useScene } from '../../state/canvas/scene-store';
import { centreOn } from '../../state/canvas/viewport';
import { useView } from '../../state/view/view-store';
import { themeColors, useTheme } from '../../ui/theme';
import { paintMap } from './paint-map';

const SIZES = { roomy: { width: 152, height: 100 }, cramped: { width: 108, height: 68 } };
const ROOMY_HEIGHT = 480;
const REPAINT_MS = 250;

/** Falls a little behind while fields are reworded, so that typing does not paint every box again for each key. */
function useRecentScene(): Scene {
  const [scene, setScene] = useState(useScene.getState);
  useEffect(() => {
    let timer: number | undefined;
    const follow = (): void => {
      clearTimeout(timer);
      timer = undefined;
      startTransition(() => setScene(useScene.getState()));
    };
    follow();
    const stop = useScene.subscribe((next, last) => {
      if (next.links === last.links) timer ??= window.setTimeout(follow, REPAINT_MS);
      else follow();
    });
    return () => {
      stop();
      clearTimeout(timer);
    };
  }, []);
  return scene;
}

/** React Flow's own minimap knows only the nodes in view. This one is shown while part of the diagram is off screen. */
export function Minimap(): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const scene = useRecentScene();
  const theme = useTheme();
  const selection = useView((view) => view.selection);
  const { x, y, zoom } = useViewport();
  const width = useViewportStore((viewport) => viewport.width);
  const height = useViewportStore((viewport) => viewport.height);
  const frame = height < ROOMY_HEIGHT ? SIZES.cramped : SIZES.roomy;
  const { bounds, area, scale } = useMemo(() => {
    const bounds = sceneBounds(scene);
    const scale = Math.min(0.15, (frame.width - 16) / bounds.width, (frame.height - 16) / bounds.height);
    const size = { width: frame.width / scale, height: frame.height / scale };
    const area: Rect = {
      x: centre(bounds).x - size.width / 2,
      y: centre(bounds).y - size.height / 2,
      ...size,
    };
    return { bounds, area, scale };
  }, [scene, frame]);
  const view = { x: -x / zoom, y: -y / zoom, width: width / zoom, height: height / zoom };
  const needed = scene.shapes.size > 0 && !contains(view, bounds);

  useEffect(() => {
    if (canvas.current)
      paintMap(canvas.current, { scene, area, color: themeColors(), selection: new Set(selection) });
  }, [scene, area, theme, selection, needed]);
  if (!needed) return null;

  const steer = (event: PointerEvent): void => {
    if (event.type === 'pointerdown') event.currentTarget.setPointerCapture(event.pointerId);
    if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;
    const { left, top } = event.currentTarget.getBoundingClientRect();
    centreOn({ x: area.x + (event.clientX - left) / scale, y: area.y + (event.clientY - top) / scale });
  };
  return (
    <div
      className="minimap floating"
      style={frame}
      role="img"
      aria-label="Minimap"
      onPointerDown={steer}
      onPointerMove={steer}
    >
      <canvas ref={canvas} />
      <div
        style={{
          left: (view.x - area.x) * scale,
          top: (view.y - area.y) * scale,
          width: view.width * scale,
          height: view.height * scale,
        }}
      />
    </div>
  );
}
