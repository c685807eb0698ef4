import type { ExplainNode } from './explain-json';
import type { PlanNode } from './plan';

const AGGREGATES: Partial<Record<string, string>> = {
  Sorted: 'GroupAggregate',
  Hashed: 'HashAggregate',
  Mixed: 'MixedAggregate',
};
const DETAIL =
  / (?:Cond|Key)$|Filter$|^(?:Order By|Run Condition|Sort Method|Workers Launched|Subplans Removed)$/;

export function labelOf(node: ExplainNode): string {
  const mode = node['Partial Mode'];
  return [
    node['Parallel Aware'] && 'Parallel',
    mode !== 'Simple' && mode,
    baseLabel(node),
    node['Scan Direction'] === 'Backward' && 'Backward',
  ]
    .filter(Boolean)
    .join(' ');
}

function baseLabel(node: ExplainNode): string {
  const { 'Node Type': type, 'Join Type': join } = node;
  if (join && join !== 'Inner') return `${type.replace(/ Join$/, '')} ${join} Join`;
  if (type === 'Aggregate') return AGGREGATES[node.Strategy ?? ''] ?? type;
  return type === 'ModifyTable' ? (node.Operation ?? type) : type;
}

export function detailsOf(node: ExplainNode): PlanNode['details'] {
  return Object.entries(node)
    .filter(([label, value]) => DETAIL.test(label) && !label.startsWith('Rows Removed') && value !== 0)
    .map(([label, value]) => ({ label, text: [value].flat().join(', ') }));
}
