export {
  MAX_COMMENT_LENGTH,
  MAX_NAME_LENGTH,
  SharedComments,
  type Author,
  type Comment,
  type Subject,
  type Thread,
} from './comments';
export { holds } from './contents';
export { decodeDiagram, diagramName, encodeDiagram, setDiagramName } from './encoding';
export { GuardedDoc } from './guarded-doc';
export { splitMessage } from './parts';
export { SharedDiagram } from './shared-diagram';
