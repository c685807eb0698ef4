export { afterFieldEdit } from './after-field-edit';
export { type AnchoredLink } from './anchors';
export { areaScene, joinArea, placeArea } from './areas/area-scene';
export { overviewOf, type AreaSummary, type Overview } from './areas/overview';
export { overviewMap } from './areas/overview-map';
export {
  anchorY,
  HEADER_HEIGHT,
  ROW_HEIGHT,
  rowTop,
  textWidth,
  typeLabel,
  UNIQUE_BADGES,
  type Box,
  type Drawing,
  type Row,
} from './box';
export { focusScene } from './focus';
export { USUAL_ROOM } from './gather';
export {
  boundsOf,
  centre,
  contains,
  freeSpot,
  GRID,
  GROUP_PADDING,
  inflate,
  overlaps,
  snap,
  type Point,
  type Rect,
  type Size,
} from './geometry';
export { hubsOf } from './hubs';
export { layoutEdges, type LayoutGraph } from './layout/graph';
export { placeAll, placeMissing, type Arranger, type Placements } from './layout/placements';
export { labelWidth, linkShape, LONG_LINK, roundedLine, type LinkShape } from './link-shape';
export { markedDiagram, type ChangeKind, type ChangeMark, type MarkedDiagram } from './marked-diagram';
export {
  CARDINALITY_LABELS,
  ENTITY_KIND_LABELS,
  holdsMany,
  isHeldByMany,
  MEMBER_KIND_LABELS,
  memberTypeText,
  STRATEGY_LABELS,
} from './model-labels';
export { reuser } from './reuse';
export { Router } from './router';
export {
  buildScene,
  entityDrawing,
  MAX_LOOSE_BOXES,
  NOTE_SIZE,
  sceneBounds,
  takenRects,
  tintOf,
  type Caption,
  type Scene,
  type Shape,
} from './scene';
export type { Stub } from './stubs';
export { tableDrawing } from './table-drawing';
