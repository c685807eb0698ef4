import type { Schema } from '@entiform/core';
import { estimateRatio, planElements, roughCount, type Plan, type PlanNode } from '@entiform/lab';
import { useState, type CSSProperties, type ReactNode } from 'react';
import { Button } from '../../../ui/button';
import { classNames } from '../../../ui/class-names';
import { counted } from '../../../ui/wording';
import { duration, figure } from '../figures';
import { ShowOnCanvas } from '../sql-failure';
import './plan.css';

interface TreeProps {
  plan: Plan;
  schema: Schema;
}

const weightOf = (node: PlanNode): number => node.actual?.ownTime ?? node.ownCost;
const holds = (node: PlanNode, wanted: PlanNode): boolean =>
  node === wanted || node.children.some((child) => holds(child, wanted));

/** An Append has a child for each partition, and they would bury the rest of the plan. */
const CHILDREN_SHOWN = 5;

function heaviest(children: PlanNode[], { costliest }: Plan): PlanNode[] {
  if (children.length <= CHILDREN_SHOWN + 1) return children;
  const whole = ({ actual, totalCost }: PlanNode): number => actual?.totalTime ?? totalCost;
  const top = children.toSorted((a, b) => whole(b) - whole(a)).slice(0, CHILDREN_SHOWN);
  return children.filter((child) => top.includes(child) || holds(child, costliest));
}

export function PlanTree({ plan, schema }: TreeProps): ReactNode {
  const total = plan.nodes.reduce((sum, node) => sum + weightOf(node), 0);
  return (
    <ul className="plan-tree">
      <Branch node={plan.root} plan={plan} schema={schema} total={total} />
    </ul>
  );
}

function Branch({ node, total, ...tree }: TreeProps & { node: PlanNode; total: number }): ReactNode {
  const { label, relation, source, index, subplan, actual, estimatedRows, children } = node;
  const share = total > 0 ? weightOf(node) / total : 0;
  const costliest = node === tree.plan.costliest && tree.plan.nodes.length > 1;
  const subject = relation?.name ?? source;
  const elements = planElements(node, tree.schema);
  const [unfolded, setUnfolded] = useState(false);
  const shown = unfolded ? children : heaviest(children, tree.plan);
  return (
    <li>
      <details
        className={classNames('plan-node', costliest && 'costliest', actual?.loops === 0 && 'idle')}
        style={{ '--share': `${share * 100}%` } as CSSProperties}
      >
        <summary>
          <span
            className="plan-time"
            title={
              actual ? 'Its own time, without its children' : 'Its own estimated cost, without its children'
            }
          >
            {actual ? duration(actual.ownTime) : `cost ${figure(node.ownCost)}`}{' '}
            <span className="muted">{figure(share * 100)}%</span>
          </span>
          <span className="plan-title">
            {subplan && <span className="muted">{subplan}: </span>}
            <strong>{label}</strong>
            {subject && (
              <>
                {' '}
                on <code>{subject}</code>
              </>
            )}
            {index && (
              <>
                {' '}
                using <code>{index}</code>
              </>
            )}
          </span>
          <span className="plan-facts">
            {costliest && <span className="plan-badge hot">costliest</span>}
            {!actual
              ? `${counted(estimatedRows, 'row')} estimated`
              : actual.loops === 0
                ? 'never ran'
                : `${roughCount(actual.rows, actual.margin.rows)} ${actual.rows === 1 ? 'row' : 'rows'}, ${figure(estimatedRows * actual.loops)} estimated`}
            {badgesOf(node).map(([text, warns]) => (
              <span key={text} className={classNames('plan-badge', warns && 'warns')}>
                {text}
              </span>
            ))}
          </span>
        </summary>
        <dl>
          {factsOf(node).map(([term, text]) => (
            <div key={term}>
              <dt>{term}</dt>
              <dd className="mono">{text}</dd>
            </div>
          ))}
        </dl>
        {elements && <ShowOnCanvas element={elements.index ?? elements.table} />}
      </details>
      {children.length > 0 && (
        <ul>
          {shown.map((child) => (
            <Branch key={child.id} node={child} total={total} {...tree} />
          ))}
          {shown.length < children.length && (
            <li>
              <Button small onClick={() => setUnfolded(true)}>
                Show {figure(children.length - shown.length)} cheaper ones
              </Button>
            </li>
          )}
        </ul>
      )}
    </li>
  );
}

function badgesOf(node: PlanNode): [text: string, warns: boolean][] {
  const { loops = 0, rows = 0, rowsRemoved = 0, margin, heapFetches, spilled } = node.actual ?? {};
  const ratio = estimateRatio(node);
  const badges: [string | false | undefined, boolean][] = [
    [loops > 1 && counted(loops, 'loop'), false],
    [
      rowsRemoved > 0 && `${roughCount(rowsRemoved, margin?.rowsRemoved ?? 0)} removed`,
      rowsRemoved - (margin?.rowsRemoved ?? 0) > rows + (margin?.rows ?? 0),
    ],
    [heapFetches !== undefined && counted(heapFetches, 'heap fetch', 'heap fetches'), Boolean(heapFetches)],
    [spilled && 'spilled to disk', true],
    [ratio >= 10 && `${figure(ratio)}× more than estimated`, true],
  ];
  return badges.flatMap(([text, warns]) => (text ? [[text, warns]] : []));
}

function factsOf({ details, actual, totalCost }: PlanNode): [term: string, text: string][] {
  const facts = details.map(({ label, text }): [string, string] => [label, text]);
  if (actual) facts.push(['Time with children', duration(actual.totalTime)]);
  if (actual?.buffers)
    facts.push(['Buffers', `${figure(actual.buffers.hit)} hit, ${figure(actual.buffers.read)} read`]);
  return [...facts, ['Cost with children', totalCost.toFixed(2)]];
}
