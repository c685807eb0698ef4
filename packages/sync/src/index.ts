export { decodeDiagram, diagramName, encodeDiagram, setDiagramName } from './encoding';
export { holds } from './contents';
export { GuardedDoc } from './guarded-doc';
export { splitMessage } from './parts';
export { SharedDiagram, type Change, type WriteOptions } from './shared-diagram';
export * from './comments';
