import { useViewport, useViewportStore } from '@xyflow/react';
import { useLayoutEffect, useRef, type ReactNode } from 'react';
import { useGesture } from '../../state/canvas/gesture-store';
import { usePlanLights } from '../../state/canvas/plan-lights';
import { useScene } from '../../state/canvas/scene-store';
import { visibleArea } from '../../state/canvas/viewport';
import { useView } from '../../state/view/view-store';
import { themeColors, useTheme } from '../../ui/theme';
import { useLighting } from './drawn-shapes';
import { paintMap } from './paint-map';

export function MapLayer(): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const scene = useScene();
  const theme = useTheme();
  const { x, y, zoom } = useViewport();
  const size = useViewportStore(({ width, height }) => `${width} ${height}`);
  const selection = useView((view) => view.selection);
  const moving = useGesture((gesture) => gesture.moving);
  const litLinks = useLighting((lighting) => lighting.links);
  const inPlan = usePlanLights((plan) => plan.lit);
  useLayoutEffect(() => {
    if (canvas.current)
      paintMap(canvas.current, {
        scene,
        area: visibleArea(),
        color: themeColors(),
        selection: new Set(selection),
        moving,
        litLinks,
        inPlan,
      });
  }, [scene, theme, x, y, zoom, size, selection, moving, litLinks, inPlan]);
  return (
    <canvas
      ref={canvas}
      className="map-layer"
      role="img"
      aria-label="Map of the diagram. Zoom in to read it."
    />
  );
}
