export * from './diagram-file-error';
export * from './json-schema';
export * from './parse';
export * from './serialize';
