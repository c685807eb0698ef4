export * from './fill-order';
export * from './fill-statements';
export { planRows, type RowOptions, type RowPlan, type Shortage } from './row-plan';
export type * from './seed-table';
export * from './seed-tables';
