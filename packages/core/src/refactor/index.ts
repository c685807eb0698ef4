export * from './follow-renames';
export * from './relation-to-entity';
