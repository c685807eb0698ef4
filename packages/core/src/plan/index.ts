export * from './parse-plan';
export * from './plan';
export * from './findings';
export * from './plan-elements';
