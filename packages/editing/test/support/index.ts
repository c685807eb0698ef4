export { editedDiagrams } from './edited-diagrams';
