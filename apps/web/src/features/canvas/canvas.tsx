import { GRID } from '@entiform/scene';
import { Background, ReactFlow, ReactFlowProvider, ViewportPortal, type NodeTypes } from '@xyflow/react';
import { useEffect, useRef, type CSSProperties, type ReactNode } from 'react';
import { useScene } from '../../state/canvas/scene-store';
import {
  fitAll,
  followResize,
  followViewport,
  MAX_ZOOM,
  MIN_ZOOM,
  mountViewport,
  useDrawnArea,
} from '../../state/canvas/viewport';
import { useDocument } from '../../state/document/document-store';
import { pointAt } from '../../state/session/presence-store';
import { usePreferences } from '../../state/view/preferences';
import { classNames } from '../../ui/class-names';
import { BoxNode } from './box-node';
import { CanvasControls } from './canvas-controls';
import { useDrawnNodes, useLighting, type ShapeNode } from './drawn-shapes';
import { GroupNode, NoteNode } from './frame-nodes';
import { InlineEditor, type InlineEditorProps } from './inline-editor';
import { LinkLayer, PendingLink } from './link-layer';
import { MapLayer } from './map-layer';
import { flowHandlers, hoverOnMap, pointOf, surfaceHandlers } from './pointer-handlers';
import { SceneFeeds } from './scene-feeds';
import '@xyflow/react/base.css';
import './box.css';
import './canvas.css';
import './change-marks.css';

const NODE_TYPES: NodeTypes = { box: BoxNode, note: NoteNode, group: GroupNode };
const SNAP_GRID: [number, number] = [GRID, GRID];

interface CanvasProps extends InlineEditorProps {
  /** Drawn over the boxes, in the diagram's units. */
  children: ReactNode;
  /** While a question is answered, the bar that takes the place of the tools. */
  answer: ReactNode;
}

export function Canvas(props: CanvasProps): ReactNode {
  return (
    <ReactFlowProvider>
      <section className="canvas" aria-label="Canvas">
        <Surface {...props} />
        <CanvasControls answer={props.answer} />
        <SceneFeeds />
      </section>
    </ReactFlowProvider>
  );
}

function Surface({ children, onPasteTables }: CanvasProps): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const { nodes, detail } = useDrawnNodes();
  const dimmed = useLighting(({ links }) => links.size > 0);
  const readOnly = useDocument((state) => state.readOnly);
  const gathered = useScene((scene) => scene.gathered);
  const snap = usePreferences((preferences) => preferences.snap);
  const scrollPans = usePreferences((preferences) => preferences.scrollPans);
  const zoom = useDrawnArea((drawn) => drawn.zoom);

  useEffect(() => {
    const observer = new ResizeObserver(followResize);
    if (element.current) observer.observe(element.current);
    return () => {
      observer.disconnect();
      mountViewport(undefined);
    };
  }, []);

  return (
    <div
      ref={element}
      tabIndex={-1}
      className={classNames(
        'surface',
        dimmed && !gathered && 'dimmed',

        detail === 'names' && 'far',
      )}
      style={{ '--hairline': `${Math.max(1, Math.round(0.7 / zoom))}px` } as CSSProperties}
      {...surfaceHandlers}
      onPointerMove={(event) => {
        pointAt(pointOf(event));
        if (detail === 'map') hoverOnMap(event);
      }}
      onPointerLeave={() => pointAt(undefined)}
    >
      {detail === 'map' && <MapLayer />}
      <ReactFlow<ShapeNode>
        aria-label="Diagram"
        nodes={nodes}
        nodeTypes={NODE_TYPES}
        {...flowHandlers}
        onInit={(flow) => {
          if (element.current) mountViewport({ flow, element: element.current });
          fitAll();
        }}
        onMove={followViewport}
        minZoom={MIN_ZOOM}
        maxZoom={MAX_ZOOM}
        snapToGrid={snap}
        snapGrid={SNAP_GRID}
        nodesDraggable={!readOnly && !gathered}
        nodesConnectable={false}
        nodesFocusable={false}
        nodeDragThreshold={3}
        paneDragThreshold={3}
        elevateNodesOnSelect={false}
        panOnScroll={scrollPans || gathered}
        zoomOnDoubleClick={false}
        deleteKeyCode={null}
        panActivationKeyCode={null}
        disableKeyboardA11y
        attributionPosition="top-right"
      >
        {detail === 'full' && zoom > 0.5 && <Background gap={GRID} size={1.2} color="var(--grid)" />}
        <ViewportPortal>
          {detail !== 'map' && <LinkLayer />}
          <PendingLink />
          {children}
          <InlineEditor onPasteTables={onPasteTables} />
        </ViewportPortal>
      </ReactFlow>
    </div>
  );
}
