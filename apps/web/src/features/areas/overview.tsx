import { colorSchema, type Id } from '@entiform/core';
import {
  overviewMap,
  overviewOf,
  roundedLine,
  type AreaSummary,
  type Rect,
  type Size,
} from '@entiform/scene';
import { useLayoutEffect, useMemo, useRef, useState, type CSSProperties, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { focusCanvas } from '../../state/canvas/viewport';
import { useDocument } from '../../state/document/document-store';
import { openTab, WHOLE } from '../../state/view/tabs';
import { classNames } from '../../ui/class-names';
import { counted } from '../../ui/wording';

const LINE_HEIGHT = 17;
/** A card's padding, name and count. */
const HEAD_HEIGHT = 56;

/** The areas as cards, with the links between them. */
export function Overview(): ReactNode {
  const diagram = useDocument((state) => state.diagram);
  const element = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState<Size>();
  const [active, setActive] = useState<Id>();
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => setRoom(entry?.contentRect));
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, []);
  const overview = useMemo(() => overviewOf(diagram), [diagram]);
  const map = useMemo(() => room && overviewMap(overview, room), [overview, room]);
  const { areas, links, elsewhere } = overview;
  const partners = (id: Id | undefined): Map<Id, number> =>
    new Map(
      links.flatMap(({ between: [a, b], weight }) =>
        a === id ? [[b, weight]] : b === id ? [[a, weight]] : [],
      ),
    );
  const linked = partners(active);
  const nameOf = (id: Id): string | undefined => areas.find((area) => area.id === id)?.name;
  const inReadingOrder = areas
    .flatMap((area, at) => {
      const rect = map?.cards.get(area.id);
      return rect ? { area, rect, tint: colorSchema.options[(at * 3 + 5) % colorSchema.options.length] } : [];
    })
    .sort((a, b) => a.rect.y - b.rect.y || a.rect.x - b.rect.x);
  return (
    <section className="overview" aria-label="Overview">
      <p className="overview-key muted">
        {counted(areas.length, 'area')}.{' '}
        {links.length > 0 && 'Lines show the strongest links; point at an area for all of its own. '}
        {links.some(({ guessed }) => guessed) && 'Dashed ones are guessed from column names. '}
        {elsewhere.length > 0 && (
          <button
            type="button"
            onClick={() =>
              openTab(
                WHOLE,
                elsewhere.map(({ id }) => id),
              )
            }
          >
            {counted(elsewhere.length, 'entity is', 'entities are')} in no area
          </button>
        )}
      </p>
      <div ref={element} className="overview-room">
        <div className="overview-map" style={{ width: map?.width, height: map?.height }}>
          <svg aria-hidden>
            {map?.lines.map(({ between, weight, guessed, points, major }) => {
              const isLit = between.includes(active ?? '');
              return (
                (isLit || major) && (
                  <path
                    key={String(between)}
                    className={classNames(isLit ? 'lit' : active && 'faint')}
                    strokeDasharray={guessed ? '6 4' : undefined}
                    d={roundedLine(points)}
                    strokeWidth={Math.min(5, 0.5 + Math.sqrt(weight))}
                  />
                )
              );
            })}
          </svg>
          {inReadingOrder.map(({ area, rect, tint }) => (
            <Card
              key={area.id}
              {...{ area, rect, tint }}
              links={linked.get(area.id)}
              linkedTo={Array.from(partners(area.id), ([id, weight]) => `${nameOf(id)} (${weight})`).join(
                ', ',
              )}
              onActive={(isActive) => setActive(isActive ? area.id : undefined)}
            />
          ))}
        </div>
      </div>
    </section>
  );
}

interface CardProps {
  area: AreaSummary;
  rect: Rect;
  tint?: string;
  /** How many relations join it to the area that is pointed at. */
  links?: number;
  linkedTo: string;
  onActive: (isActive: boolean) => void;
}

function Card({ area: { id, name, entities }, rect, tint, links, linkedTo, onActive }: CardProps): ReactNode {
  const { x, y, width, height } = rect;
  const main = entities.slice(0, Math.floor((height - HEAD_HEIGHT) / LINE_HEIGHT));
  const views = entities.filter(({ kind }) => kind === 'view').length;
  const counts = [
    (views === 0 || views < entities.length) && counted(entities.length - views, 'entity', 'entities'),
    views > 0 && counted(views, 'view'),
  ];
  return (
    <button
      type="button"
      className={classNames('area-card', links !== undefined && 'linked')}
      style={{ left: x, top: y, width, height, '--tint': `var(--${tint})` } as CSSProperties}
      onClick={() => {
        flushSync(() => openTab(id));
        focusCanvas();
      }}
      onPointerEnter={() => onActive(true)}
      onPointerLeave={() => onActive(false)}
      onFocus={() => onActive(true)}
      onBlur={() => onActive(false)}
    >
      <span className="area-card-head">
        <strong>{name}</strong> <span className="muted truncate">{counts.filter(Boolean).join(', ')}</span>
      </span>{' '}
      <span className="area-card-main">
        {main.map((entity) => (
          <span key={entity.id} className="truncate" title={entity.name}>
            {entity.name}{' '}
          </span>
        ))}
      </span>
      {linkedTo && <span className="visually-hidden">Linked to {linkedTo}</span>}
      {links !== undefined && (
        <span className="area-card-links" aria-hidden>
          {counted(links, 'link')}
        </span>
      )}
    </button>
  );
}
