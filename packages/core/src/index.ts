export * from './edit';
export * from './model';
export * from './naming';
export * from './schema';
export * from './sql';
export * from './types';
export * from './file';
export * from './plan';
