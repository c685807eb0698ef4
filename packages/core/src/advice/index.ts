export * from './candidates';
export * from './diagram-index';
export * from './verdict';
