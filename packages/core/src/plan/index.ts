export * from './parse-plan';
export * from './plan';
