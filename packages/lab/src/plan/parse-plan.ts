import { DEFAULT_SCHEMA } from '@entiform/core';
import { detailsOf, labelOf } from './describe-node';
import { explainSchema, type ExplainNode } from './explain-json';
import { assignOwnTimes } from './own-time';
import type { Plan, PlanActual, PlanNode } from './plan';

/**
 * Reads the text of `EXPLAIN (FORMAT JSON)`, with or without ANALYZE. Schemas are known only with VERBOSE.
 *
 * @example parsePlan(json).costliest.label // Seq Scan
 */
export function parsePlan(json: string): Plan {
  const { data: explained } = explainSchema.safeParse([JSON.parse(json) as unknown].flat()[0]);
  if (!explained) throw new Error('This statement has no plan.');
  // PostgreSQL 18 gives rows to two decimals, which only the text shows when they are zeros.
  const rowStep = /"Actual Rows":\s*\d+\./.test(json) ? 0.01 : 1;
  const nodes: PlanNode[] = [];
  const sources: ExplainNode[] = [];

  function read(source: ExplainNode, processes: number): PlanNode {
    const node = describe(source, nodes.length, actualOf(source, processes, rowStep));
    nodes.push(node);
    sources.push(source);
    node.children = (source.Plans ?? []).map((child) => read(child, processesOf(child, source) ?? processes));
    node.ownCost = Math.max(
      0,
      node.totalCost - node.children.reduce((sum, child) => sum + child.totalCost, 0),
    );
    return node;
  }

  const root = read(explained.Plan, 1);
  assignOwnTimes(root, (node, subplan) => mentions(sources[node.id], subplan));
  const weight = (node: PlanNode): number => node.actual?.ownTime ?? node.ownCost;
  return {
    root,
    nodes,
    costliest: nodes.reduce((most, node) => (weight(node) > weight(most) ? node : most)),
    planningTime: explained['Planning Time'],
    executionTime: explained['Execution Time'],
    triggers: (explained.Triggers ?? []).map((trigger) => ({
      name: trigger['Constraint Name'] ?? trigger['Trigger Name'] ?? '',
      time: trigger.Time ?? 0,
      calls: trigger.Calls,
    })),
  };
}

/** Each process that takes part runs a Gather's child once, so its loops count them, leader or no leader. */
function processesOf(child: ExplainNode, parent: ExplainNode): number | undefined {
  if (!parent['Node Type'].startsWith('Gather') || child['Parent Relationship'] !== 'Outer') return undefined;
  return Math.max(1, (child['Actual Loops'] ?? 1) / Math.max(1, parent['Actual Loops'] ?? 1));
}

function mentions(node: ExplainNode | undefined, subplan: string): boolean {
  if (subplan.startsWith('CTE '))
    return node?.['Node Type'] === 'CTE Scan' && node['CTE Name'] === subplan.slice(4);
  // PostgreSQL 17 writes `(InitPlan 1).col1`; before it, `InitPlan 1 (returns $0)` was used as `$0`.
  const names = subplan.match(/\$\d+/g) ?? [`(${subplan})`];
  const text = JSON.stringify({ ...node, Plans: undefined, 'Subplan Name': undefined });
  return names.some((name) => text.includes(name));
}

function describe(node: ExplainNode, id: number, actual: PlanActual | undefined): PlanNode {
  const name = node['Relation Name'];
  return {
    id,
    type: node['Node Type'],
    label: labelOf(node),
    subplan: node['Subplan Name'],
    relation: name === undefined ? undefined : { schema: node.Schema ?? DEFAULT_SCHEMA, name },
    alias: node.Alias,
    index: node['Index Name'],
    source: node['CTE Name'] ?? node['Function Name'],
    details: detailsOf(node),
    output: node.Output ?? [],
    estimatedRows: node['Plan Rows'] ?? 0,
    totalCost: node['Total Cost'] ?? 0,
    ownCost: 0,
    actual,
    children: [],
  };
}

function actualOf(node: ExplainNode, processes: number, rowStep: number): PlanActual | undefined {
  const { 'Actual Loops': loops, 'Actual Rows': rowsPerLoop = 0, 'Shared Hit Blocks': hit } = node;
  if (loops === undefined) return undefined;
  const removed = [
    node['Rows Removed by Filter'],
    node['Rows Removed by Join Filter'],
    // Listed for every index, also one that never has to check again.
    node['Rows Removed by Index Recheck'] || undefined,
  ].filter((average) => average !== undefined);
  const marginOf = (step: number): number => (loops > 1 ? Math.floor((step * loops) / 2) : 0);
  const onDisk = [node, ...(node.Workers ?? [])].some(
    (part) =>
      [part['Sort Space Type'], part.Storage].includes('Disk') ||
      part['Disk Usage'] ||
      part['Full-sort Groups']?.['Sort Space Disk'] ||
      part['Pre-sorted Groups']?.['Sort Space Disk'],
  );
  return {
    loops,
    rows: Math.round(rowsPerLoop * loops),
    rowsPerLoop,
    totalTime: ((node['Actual Total Time'] ?? 0) * loops) / processes,
    ownTime: 0,
    rowsRemoved: Math.round(removed.reduce((sum, average) => sum + average, 0) * loops),
    margin: { rows: marginOf(rowStep), rowsRemoved: marginOf(removed.length) },
    heapFetches: node['Heap Fetches'],
    buffers: hit === undefined ? undefined : { hit, read: node['Shared Read Blocks'] ?? 0 },
    lossyPages: node['Lossy Heap Blocks'],
    spilled: onDisk || (node['Hash Batches'] ?? 1) > 1,
  };
}
