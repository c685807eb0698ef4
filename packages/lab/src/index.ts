export { indexCandidates, type Candidate } from './advice/candidates';
export { diagramIndex } from './advice/diagram-index';
export { bestOf, isFaster } from './advice/verdict';
export { estimateRatio, planFindings, roughCount } from './plan/findings';
export { parsePlan } from './plan/parse-plan';
export type { Plan, PlanNode } from './plan/plan';
export { planElements } from './plan/plan-elements';
export { completeSql } from './query/completions';
export { bindParameters, parameterNames } from './query/parameters';
export { starterQueries } from './query/starters';
export { fillOrder, type FillGroup } from './seed/fill-order';
export {
  failuresSql,
  insertRowsSql,
  keyOffsetSql,
  keySetSql,
  passRateSql,
  reserveIdsSql,
} from './seed/fill-statements';
export { planRows, type RowOptions, type RowPlan } from './seed/row-plan';
export type { KeyFacts, KeySet, SeedCheck, SeedTable, TypeFacts } from './seed/seed-table';
export { seedTables } from './seed/seed-tables';
