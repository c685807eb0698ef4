export { brokenDiagrams } from './broken-diagrams';
export { Choices, fromChoices } from './choices';
export { refusal } from './refusal';
export { validDiagrams } from './valid-diagrams';
