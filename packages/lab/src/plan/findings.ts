import type { Plan, PlanActual, PlanNode } from './plan';

/** Something that is wrong with a plan, in plain words. */
export interface Finding {
  /** Absent where it is about the whole plan. */
  node?: number;
  kind:
    | 'discards'
    | 'rescans'
    | 'misestimate'
    | 'spill'
    | 'heap-fetches'
    | 'lossy'
    | 'table-visits'
    | 'sort-for-few'
    | 'long-sort'
    | 'trigger'
    | 'empty';
  text: string;
}

/** Below this many rows, nothing is slow. */
const MANY = 1000;
const FAR_OFF = 10;

const count = (value: number): string => Math.round(value).toLocaleString('en');
const rows = (value: number, margin = 0): string =>
  `${roughCount(value, margin)} ${roughCount(value, margin) === '1' ? 'row' : 'rows'}`;
const titleOf = ({ label, relation }: PlanNode): string =>
  relation ? `The ${label} on ${relation.name}` : `The ${label}`;

/** A count that says no more than is known of it: `20,000`, `about 20,000` or `up to 100`. */
export function roughCount(value: number, margin: number): string {
  if (margin <= Math.max(1, value / 100)) return count(value);
  return value > margin ? `about ${count(value)}` : `up to ${count(value + margin)}`;
}

/** How many times too few (above 1) or too many (below 1) rows the planner expected. */
export function estimateRatio({ estimatedRows, actual }: PlanNode): number {
  return actual?.loops ? Math.max(actual.rowsPerLoop, 1) / Math.max(estimatedRows, 1) : 1;
}

/** What a plan that was run shows to be wrong, the costliest node's first. */
export function planFindings(plan: Plan): Finding[] {
  const found: Finding[] = [];
  const visit = (node: PlanNode, stopsEarly: boolean): boolean => {
    // A Sort, a Hash or an aggregate reads all of its input, whatever is above it.
    const readsAll = /^(?:Sort|Hash|Aggregate)$/.test(node.type);
    const cutsShort = node.details.some(({ label }) => label === 'Run Condition');
    const early = cutsShort || /Limit|Merge Join|Semi|Anti/.test(node.label) || (stopsEarly && !readsAll);
    const offBelow = node.children
      .map((child) => visit(child, early || child.subplan !== undefined))
      .includes(true);
    if (!node.actual?.loops) return offBelow;
    const off = offBelow ? undefined : misestimate(node, node.actual, stopsEarly);
    // The planner's estimate leaves a Run Condition out, here and above, whatever the statistics.
    const named = off && !(cutsShort && estimateRatio(node) < 1) ? [off] : [];
    for (const finding of [...nodeFindings(node, node.actual), ...named])
      found.push({ node: node.id, ...finding });
    return offBelow || off !== undefined;
  };
  visit(plan.root, false);
  const timeOf = ({ node = 0 }: Finding): number => plan.nodes[node]?.actual?.ownTime ?? 0;
  return [...wholePlanFindings(plan), ...found.sort((a, b) => timeOf(b) - timeOf(a))];
}

function* nodeFindings(node: PlanNode, actual: PlanActual): Generator<Finding> {
  const title = titleOf(node);
  const { margin } = actual;
  const read = actual.rows + actual.rowsRemoved;
  const readRows = rows(read, margin.rows + margin.rowsRemoved);
  const surelyRemoved = actual.rowsRemoved - margin.rowsRemoved;
  const rescanned = node.label === 'Seq Scan' && actual.loops >= FAR_OFF && read >= FAR_OFF * MANY;
  if (rescanned) {
    yield {
      kind: 'rescans',
      text: `${title} runs ${count(actual.loops)} times and reads ${readRows} in all. An index on the joined column would find them directly.`,
    };
  } else if (surelyRemoved >= MANY && surelyRemoved >= 4 * (actual.rows + margin.rows)) {
    const advice =
      node.type === 'Seq Scan'
        ? 'No index serves its filter.'
        : node.relation
          ? 'Its index covers only part of the condition.'
          : 'Its condition is tested row by row.';
    yield {
      kind: 'discards',
      text: `${title} reads ${readRows} to keep ${roughCount(actual.rows, margin.rows)}. ${advice}`,
    };
  }
  if (actual.spilled) {
    const advice = node.type.includes('Sort')
      ? 'An index in that order, fewer columns or more work_mem would avoid it.'
      : 'Fewer rows or more work_mem would avoid it.';
    yield { kind: 'spill', text: `${title} does not fit in memory and spills to disk. ${advice}` };
  }
  if (actual.heapFetches !== undefined && actual.heapFetches >= Math.max(MANY / 10, actual.rows / 10)) {
    yield {
      kind: 'heap-fetches',
      text: `${title} still visits the table ${count(actual.heapFetches)} times, since those rows changed after the last VACUUM.`,
    };
  }
  if (actual.lossyPages && actual.rowsRemoved >= MANY) {
    yield {
      kind: 'lossy',
      text: `${title} knows only the pages for ${count(actual.lossyPages)} of its matches, and checks every row on them.`,
    };
  }
  const sorted = node.type === 'Sort' ? (node.children[0]?.actual?.rows ?? 0) : 0;
  if (sorted >= MANY && sorted >= FAR_OFF * actual.rows) {
    yield {
      kind: 'sort-for-few',
      text: `${title} goes through ${rows(sorted)} to return ${count(actual.rows)}. An index in that order could stop early.`,
    };
  } else if (sorted >= FAR_OFF * MANY && !actual.spilled && node.children[0]?.relation) {
    yield {
      kind: 'long-sort',
      text: `${title} puts ${rows(sorted)} in order before the first comes out. An index in that order would need no sort.`,
    };
  }
  if (/^(?:Bitmap Heap|Index) Scan$/.test(node.type) && actual.rows >= FAR_OFF * MANY) {
    yield {
      kind: 'table-visits',
      text: `${title} goes from its index to the table for ${rows(actual.rows, margin.rows)}. An index that holds every column used would spare that.`,
    };
  }
}

/** Only the lowest such node is named: those above it inherit the error. */
function misestimate(node: PlanNode, { rowsPerLoop }: PlanActual, stopsEarly: boolean): Finding | undefined {
  const ratio = estimateRatio(node);
  const isOff =
    ratio >= FAR_OFF || (ratio <= 1 / FAR_OFF && !stopsEarly && !/^Bitmap(?:And|Or)$/.test(node.type));
  if (!isOff || Math.max(rowsPerLoop, node.estimatedRows) < MANY / 10) return undefined;
  const cause =
    'The statistics may be stale (run ANALYZE), or its conditions depend on each other or hide a column in an expression.';
  return {
    kind: 'misestimate',
    text: `${titleOf(node)} was expected to give ${rows(node.estimatedRows)} and gave ${count(rowsPerLoop)}. ${cause}`,
  };
}

function wholePlanFindings({ nodes, triggers, executionTime = 0 }: Plan): Finding[] {
  const scans = nodes.filter(({ type, actual }) => type === 'Seq Scan' && actual?.loops);
  const isEmpty =
    scans.length > 0 &&
    nodes.every(({ actual, relation }) => !relation || !(actual?.rows || actual?.rowsRemoved));
  const slow = triggers.filter(({ time }) => time >= 1 && time >= executionTime / 3);
  return [
    ...(isEmpty
      ? [
          {
            kind: 'empty',
            text: 'The tables are empty, so this plan says little. Fill them with test data first.',
          } as const,
        ]
      : []),
    ...slow.map(({ name, time }): Finding => ({
      kind: 'trigger',
      text: `${name} takes ${count((100 * time) / executionTime)}% of the time. If it is a foreign key, the columns that refer may need an index.`,
    })),
  ];
}
