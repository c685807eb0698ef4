export * from './catalogue';
export * from './type-text';
