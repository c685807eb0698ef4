export * from './follow-renames';
export * from './relation-to-entity';
export { neighbourhood } from './neighbourhood';
