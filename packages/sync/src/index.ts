export { decodeDiagram, diagramName, encodeDiagram } from './encoding';
export { SharedDiagram, type Change, type WriteOptions } from './shared-diagram';
