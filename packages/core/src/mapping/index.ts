export * from './map';
export * from './mapping';
