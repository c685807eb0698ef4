import type { Id } from '@entiform/core';
import { reorderElement } from '@entiform/editing';
import { ROW_HEIGHT, rowTop, UNIQUE_BADGES, type ChangeKind, type Row } from '@entiform/scene';
import { KeyRound, Link2 } from 'lucide-react';
import { memo, useState, type CSSProperties, type PointerEvent, type ReactNode } from 'react';
import { usePlanLights } from '../../state/canvas/plan-lights';
import { useScene } from '../../state/canvas/scene-store';
import { toDiagramPoint } from '../../state/canvas/viewport';
import type { Severity } from '../../state/compiler/problems-store';
import { edit } from '../../state/document/document-store';
import { classNames } from '../../ui/class-names';

interface BoxRowProps {
  box: Id;
  row: Row;
  selected: boolean;
  mark?: Severity;
  change?: ChangeKind;
  editable: boolean;
}

/** Where a dragged row would land: before which of the box's own rows, and how far from where it is. */
function dropPlace(box: Id, row: Row, event: PointerEvent): { before?: Id; offset: number } | undefined {
  const shape = useScene.getState().shapes.get(box);
  if (shape?.kind !== 'box') return undefined;
  const own = shape.box.rows.filter(({ origin }) => origin === 'own');
  const top = shape.rect.y + rowTop(shape.box.rows.findIndex(({ origin }) => origin === 'own'));
  const pointer = toDiagramPoint({ x: event.clientX, y: event.clientY });
  const gap = Math.max(0, Math.min(own.length, Math.round((pointer.y - top) / ROW_HEIGHT)));
  return {
    before: own[gap]?.element,
    offset: (gap - own.findIndex(({ key }) => key === row.key)) * ROW_HEIGHT,
  };
}

export const BoxRow = memo(function BoxRow({
  box,
  row,
  selected,
  mark,
  change,
  editable,
}: BoxRowProps): ReactNode {
  const [dropOffset, setDropOffset] = useState<number>();
  const [hovered, setHovered] = useState(false);
  const inPlan = usePlanLights(({ lit }) => row.element !== box && lit.has(row.element));
  const Icon = row.primary ? KeyRound : row.foreign ? Link2 : undefined;
  return (
    <li
      className={classNames(
        'box-row',
        row.origin,
        selected && 'selected',
        inPlan && 'in-plan',
        mark && `marked-${mark}`,
        change && `was-${change}`,
        dropOffset !== undefined && 'reordering',
      )}
      style={dropOffset === undefined ? undefined : ({ '--drop': `${dropOffset}px` } as CSSProperties)}
      onPointerEnter={row.values && (() => setHovered(true))}
      onPointerLeave={row.values && (() => setHovered(false))}
      data-element={row.element}
      data-origin={row.origin}
      aria-label={row.name}
      aria-current={selected || undefined}
      title={row.origin === 'inherited' ? 'Inherited' : undefined}
    >
      <span className={classNames('row-key', row.primary && 'primary')}>
        {Icon && (
          <Icon role="img" aria-hidden={false} aria-label={row.primary ? 'Primary key' : 'Reference'} />
        )}
      </span>
      <span className="row-name truncate">{row.name}</span>
      {row.unique && <abbr title={UNIQUE_BADGES[row.unique].title}>{UNIQUE_BADGES[row.unique].text}</abbr>}
      {row.indexed && <abbr title="Indexed">I</abbr>}
      {row.hub !== undefined && (
        <span className="row-hub truncate" title={`Refers to ${row.hub}. Select it to see the line.`}>
          {row.hub}
        </span>
      )}
      <span className={classNames('row-type truncate', row.values && 'has-values')}>
        {row.type !== row.hub && row.type}
        {row.nullable && <b title="Nullable">?</b>}
      </span>
      {row.values && (hovered || selected) && <EnumValues type={row.type} values={row.values} />}
      {mark && <span className="visually-hidden">has {mark === 'error' ? 'an error' : 'a warning'}</span>}
      {change && <span className="visually-hidden">{change}</span>}
      {editable && row.origin === 'own' && (
        <span
          className="row-grip nodrag nopan"
          title="Drag to reorder"
          onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
          onPointerMove={(event) => {
            if (event.currentTarget.hasPointerCapture(event.pointerId))
              setDropOffset(dropPlace(box, row, event)?.offset);
          }}
          onPointerUp={(event) => {
            const place = dropOffset === undefined ? undefined : dropPlace(box, row, event);
            if (place) edit((diagram) => reorderElement(diagram, row.element, place.before));
          }}
          onLostPointerCapture={() => setDropOffset(undefined)}
        />
      )}
    </li>
  );
});

const MAX_VALUES = 40;

function EnumValues({ type, values }: { type: string; values: string[] }): ReactNode {
  return (
    <span className="row-values floating" role="status" aria-label={`Values of ${type}`}>
      {values.slice(0, MAX_VALUES).map((value, at) => (
        <code key={at}>{value} </code>
      ))}
      {values.length > MAX_VALUES && `and ${values.length - MAX_VALUES} more`}
      {values.length === 0 && 'No values'}
    </span>
  );
}
