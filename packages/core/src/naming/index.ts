export * from './letter-case';
export * from './object-name';
