export * from './keywords';
export * from './quote';
export * from './tokens';
