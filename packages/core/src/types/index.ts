export * from './catalogue';
export * from './type-text';
export * from './type-family';
