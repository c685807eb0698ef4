export { brokenDiagrams } from './broken-diagrams';
export { validDiagrams } from './valid-diagrams';
export { editedDiagrams } from './edited-diagrams';
export { fromChoices, type Choices } from './choices';
