export * from './column-references';
export * from './expression';
export * from './parse-expression';
export { ExpressionSyntaxError, TokenCursor } from './token-cursor';
