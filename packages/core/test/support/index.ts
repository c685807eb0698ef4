export { brokenDiagrams } from './broken-diagrams';
export { Choices, fromChoices } from './choices';
export { validDiagrams } from './valid-diagrams';
