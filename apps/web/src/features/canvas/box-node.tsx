import { ROW_HEIGHT, tintOf } from '@entiform/scene';
import type { NodeProps } from '@xyflow/react';
import { Plus } from 'lucide-react';
import type { CSSProperties, ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { useGesture } from '../../state/canvas/gesture-store';
import { usePlanLights } from '../../state/canvas/plan-lights';
import { useSceneInputs } from '../../state/canvas/scene-store';
import { startEditing } from '../../state/canvas/start-editing';
import { useDrawnArea } from '../../state/canvas/viewport';
import { useProblems } from '../../state/compiler/problems-store';
import { useDocument } from '../../state/document/document-store';
import { useView } from '../../state/view/view-store';
import { classNames } from '../../ui/class-names';
import { ToneIcon } from '../../ui/states';
import { BoxRow } from './box-row';
import { Connector } from './connector';
import { distantLabel } from './distant-label';
import { useLighting, type ShapeNode } from './drawn-shapes';

const ALWAYS_DRAWN = 60;

/** Of a tall box, only the rows near the view are drawn. `top` is the view's, from the top of the box. */
function rowsWithin(count: number, top: number, height: number): [first: number, end: number] {
  if (count <= ALWAYS_DRAWN) return [0, count];
  const clamp = (y: number): number => Math.max(0, Math.min(count, Math.floor(y / ROW_HEIGHT)));
  return [clamp(top), clamp(top + height)];
}

export function BoxNode({
  id,
  data: { shape, detail },
  selected,
  positionAbsoluteY,
}: NodeProps<ShapeNode>): ReactNode {
  const allRows = shape.kind === 'box' && detail === 'full' ? shape.box.rows : [];
  const [first, end] = useDrawnArea(
    useShallow(({ area }) => rowsWithin(allRows.length, area.y - positionAbsoluteY, area.height)),
  );
  const rows = allRows.slice(first, end);
  const lit = useLighting(({ boxes }) => boxes.has(id));
  const inPlan = usePlanLights((plan) => shape.kind === 'box' && plan.lit.has(shape.element));
  const isTarget = useGesture(({ connecting }) => connecting?.over === id);
  const readOnly = useDocument((state) => state.readOnly);
  const typing = useView(({ editing }) => editing?.box === id);
  const selectedRows = useView(
    useShallow(({ selection }) => rows.map(({ element }) => element !== id && selection.includes(element))),
  );
  const [mark, ...rowMarks] = useProblems(
    useShallow(({ marks }) => [
      marks.get(shape.element),
      ...rows.map(({ element, key }) =>
        element === id || key.startsWith('inverse:') ? undefined : marks.get(element),
      ),
    ]),
  );
  const changes = useSceneInputs(({ marked }) => marked?.marks);
  if (shape.kind !== 'box') return null;

  const { box, color } = shape;
  const change = changes?.get(shape.element);
  const editable = !readOnly && !box.brief && box.kind !== 'table' && useView.getState().mode === 'entities';
  const style = { '--tint': `var(--${tintOf(shape)})` } as CSSProperties;
  const className = classNames(
    'box',
    box.kind,
    box.outside && 'outside',
    box.brief && 'brief',
    (lit || inPlan) && 'lit',
    inPlan && 'in-plan',
    (selected || isTarget) && 'selected',
    color && 'tinted',
    change && `was-${change}`,
    mark === 'error' && 'faulty',
  );
  if (detail !== 'full') {
    const { lines, fontSize } = distantLabel(box.title, box);
    return (
      <div
        role="group"
        aria-label={box.title}
        title={box.title}
        className={classNames(className, 'distant')}
        style={style}
      >
        <span style={{ fontSize }}>{lines.join('\n')}</span>
      </div>
    );
  }
  return (
    <div role="group" aria-label={box.title} className={className} style={style}>
      <div className="box-header">
        <h3 className="truncate">{box.title}</h3>
        {mark && !box.brief && <ToneIcon tone={mark} />}
        {change && <span className="box-change">{change}</span>}
        {box.tag && <span className="box-tag truncate">{box.tag}</span>}
      </div>
      {rows.length > 0 && (
        <ul className="box-rows" style={{ marginTop: first * ROW_HEIGHT }}>
          {rows.map((row, at) => (
            <BoxRow
              key={row.key}
              box={id}
              row={row}
              selected={selectedRows[at] ?? false}
              mark={rowMarks[at]}
              change={row.element === id ? undefined : changes?.get(row.element)}
              editable={editable}
            />
          ))}
        </ul>
      )}
      {editable && box.kind !== 'enum' && <Connector box={id} title={box.title} />}
      {editable && !typing && (selected || selectedRows.includes(true)) && (
        <button
          type="button"
          className="box-add nodrag nopan"
          onClick={() => startEditing({ kind: 'newRow', box: id })}
        >
          <Plus />
          {box.kind === 'enum' ? 'Value' : 'Field'}
        </button>
      )}
    </div>
  );
}
