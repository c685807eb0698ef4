export * from './catalogue';
export * from './type-text';
export * from './type-family';
export * from './extension-types';
export { nearestType } from './nearest-type';
