export * from './column-references';
export * from './expression';
export * from './parse-expression';
