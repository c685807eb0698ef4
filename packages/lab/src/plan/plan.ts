import type { QualifiedName } from '@entiform/core';

/** What a node really did. Counts are totals over all its loops; times are milliseconds on the clock. */
export interface PlanActual {
  /** 0 if the node never ran. */
  loops: number;
  rows: number;
  /** As PostgreSQL prints it, and so the figure to hold against `estimatedRows`. */
  rowsPerLoop: number;
  /** With its children. Processes that ran side by side count once. */
  totalTime: number;
  /** Without its children. The own times of a plan add up to the total time of its root. */
  ownTime: number;
  /** By a filter, a join filter or an index recheck. */
  rowsRemoved: number;
  /** How far `rows` and `rowsRemoved` may be from the truth: PostgreSQL gives only a rounded average for each loop. */
  margin: { rows: number; rowsRemoved: number };
  heapFetches?: number;
  /** Shared buffers, with its children. */
  buffers?: { hit: number; read: number };
  /** A sort, a hash, an aggregate or a store of rows did not fit in `work_mem`. */
  spilled: boolean;
  /** Pages of a bitmap that did not fit in `work_mem`, whose every row had to be checked again. */
  lossyPages?: number;
}

export interface PlanNode {
  /** Its position in `Plan.nodes`. */
  id: number;
  /** PostgreSQL's node type: `Seq Scan`, `Hash Join`, `Aggregate`. */
  type: string;
  /** As text EXPLAIN names it: `Parallel Seq Scan`, `Hash Left Join`, `Partial HashAggregate`. */
  label: string;
  /** For the top node of a subplan: `InitPlan 1`, `SubPlan 2`, `CTE recent`. */
  subplan?: string;
  relation?: QualifiedName;
  alias?: string;
  index?: string;
  /** The CTE or function that it scans. */
  source?: string;
  /** Conditions and keys, under PostgreSQL's own labels: `Filter`, `Index Cond`, `Sort Key`. */
  details: { label: string; text: string }[];
  /** The expressions that it passes up. Only with VERBOSE. */
  output: string[];
  /** For each loop. */
  estimatedRows: number;
  totalCost: number;
  ownCost: number;
  /** Only with ANALYZE. */
  actual?: PlanActual;
  children: PlanNode[];
}

export interface Plan {
  root: PlanNode;
  /** Every node, parents first. */
  nodes: PlanNode[];
  /** The node with the most own time; without ANALYZE, the most own cost. */
  costliest: PlanNode;
  planningTime?: number;
  executionTime?: number;
  /** Their time, foreign key checks included, is in `executionTime` but in no node. */
  triggers: { name: string; time: number; calls: number }[];
}
