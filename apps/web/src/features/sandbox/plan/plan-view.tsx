import type { StandIn } from '@entiform/api';
import type { Schema } from '@entiform/core';
import { parsePlan, planElements, planFindings, type Plan } from '@entiform/lab';
import { Braces, Copy, Flame } from 'lucide-react';
import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { usePlanLights } from '../../../state/canvas/plan-lights';
import { Button, IconButton } from '../../../ui/button';
import { copyText } from '../../../ui/copy-text';
import { Notice } from '../../../ui/states';
import { duration } from '../figures';
import { TouchedStandIns } from '../stand-ins';
import { PlanTree } from './plan-tree';

/** Lights what the plan reads on the canvas, for as long as it is shown. */
export function useLights(plan: Plan, schema: Schema): void {
  useEffect(() => {
    const elements = plan.nodes.flatMap((node) => planElements(node, schema) ?? []);
    usePlanLights.setState({
      lit: new Set(elements.flatMap(({ table, parents, columns }) => [table, ...parents, ...columns])),
    });
    return () => usePlanLights.setState({ lit: new Set() });
  }, [plan, schema]);
}

export function PlanView({
  json,
  standIns,
  schema,
}: {
  json: string;
  standIns?: StandIn[];
  schema: Schema;
}): ReactNode {
  const plan = useMemo(() => parsePlan(json), [json]);
  const [raw, setRaw] = useState(false);
  const scroller = useRef<HTMLDivElement>(null);
  useLights(plan, schema);
  const { executionTime, planningTime = 0, triggers } = plan;
  // The rest follow the tree, which they would otherwise push out of a low panel.
  const [worst, ...others] = planFindings(plan).map(({ text }, at) => (
    <Notice key={at} tone="warning">
      {text}
    </Notice>
  ));
  return (
    <>
      <div className="sandbox-tools">
        <span className="grow muted truncate" role="status">
          {executionTime === undefined
            ? 'Estimates only. Analyze gives real times and rows.'
            : `Ran in ${duration(executionTime)}, planned in ${duration(planningTime)}`}
        </span>
        {!raw && plan.nodes.length > 1 && (
          <IconButton
            small
            icon={Flame}
            label="Go to the costliest node"
            onClick={() => scroller.current?.querySelector<HTMLElement>('.costliest > summary')?.focus()}
          />
        )}
        {raw && (
          <IconButton
            small
            icon={Copy}
            label="Copy the raw plan"
            onClick={() => void copyText(json, 'the plan')}
          />
        )}
        <Button small variant="quiet" icon={Braces} aria-pressed={raw} onClick={() => setRaw(!raw)}>
          Raw plan
        </Button>
      </div>
      <div
        ref={scroller}
        className="sandbox-scroll padded stack"
        role="group"
        aria-label={raw ? 'Raw plan' : 'Plan'}
        tabIndex={0}
      >
        {raw ? (
          <pre>{json}</pre>
        ) : (
          <>
            <TouchedStandIns standIns={standIns} />
            {worst}
            <PlanTree plan={plan} schema={schema} />
            {others}
            {triggers.map(({ name, time, calls }, at) => (
              <p key={at} className="muted">
                Trigger <code>{name}</code>: {duration(time)}, called{' '}
                {calls === 1 ? 'once' : `${calls.toLocaleString('en')} times`}
              </p>
            ))}
          </>
        )}
      </div>
    </>
  );
}
