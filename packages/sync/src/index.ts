export { decodeDiagram, diagramName, encodeDiagram, setDiagramName } from './encoding';
export { SharedDiagram, type Change, type WriteOptions } from './shared-diagram';
export * from './comments';
