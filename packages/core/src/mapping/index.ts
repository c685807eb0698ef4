export * from './map';
export * from './mapping';
export { sameNames } from './references';
