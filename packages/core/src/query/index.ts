export * from './completions';
export * from './parameters';
export * from './starters';
