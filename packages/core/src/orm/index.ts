export * from './export-orm';
export type { OrmNote } from './notes';
