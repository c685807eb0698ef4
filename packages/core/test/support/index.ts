export { brokenDiagrams } from './broken-diagrams';
export { validDiagrams } from './valid-diagrams';
