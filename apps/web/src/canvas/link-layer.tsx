import { memo, useMemo, type ReactNode } from 'react';
import type { Change } from '../compare/changes';
import { boundsOf, centre, overlaps } from '../scene/geometry';
import { labelWidth, linkShape, LONG_LINK, type LinkShape } from '../scene/link-shape';
import { Router } from '../scene/router';
import type { Scene } from '../scene/scene';
import { useScene, useSceneInputs } from '../scene/scene-store';
import { classNames } from '../ui/class-names';
import { useLighting } from './drawn-shapes';
import { useGesture } from './gesture-store';
import { useDrawnArea } from './viewport';

/** With more links than this passing through the view, only those with an end in it are drawn. */
const MAX_PASSING_LINKS = 150;

let lastRouter: Router | undefined;

function routerFor(scene: Scene): Router {
  return (lastRouter = lastRouter?.suits(scene) ? lastRouter : new Router(scene));
}

/** The lines between boxes. They are anchored by arithmetic, so a line is right even if its far box is not drawn. */
export function LinkLayer(): ReactNode {
  const scene = useScene();
  const area = useDrawnArea((drawn) => drawn.area);
  const moving = useGesture((gesture) => gesture.moving);
  const lit = useLighting((lighting) => lighting.links);
  const changes = useSceneInputs(({ marked }) => marked?.marks);
  const router = useMemo(() => routerFor(scene), [scene]);
  const settled = useMemo(() => {
    const withEnds = scene.links.map((link) => ({
      link,
      ends: [link.from.box, link.to.box].flatMap((id) => scene.shapes.get(id)?.rect ?? []),
    }));
    const passing = withEnds.filter(({ ends }) => overlaps(boundsOf(ends), area));
    const drawn =
      passing.length > MAX_PASSING_LINKS
        ? passing.filter(({ ends }) => ends.some((rect) => overlaps(rect, area)))
        : passing;
    return drawn.map(({ link, ends }) => {
      const { width, height } = boundsOf(ends.map(centre));
      return {
        link,
        long: Math.hypot(width, height) > LONG_LINK,
        shape: linkShape(link, router.route(link)),
      };
    });
  }, [scene, area, router]);

  const paths = (wanted: boolean): ReactNode =>
    settled.map(({ link, long, shape }) => {
      if (lit.has(link.id) !== wanted) return null;
      const moves = moving?.has(link.from.box) || moving?.has(link.to.box);
      const { id, element, description, label, dashed } = link;
      return (
        <LinkPath
          key={id}
          {...(moves ? linkShape(link, router.route(link, moving)) : shape)}
          {...{ element, description, label, dashed, long }}
          lit={wanted}
          change={
            element === link.from.box && changes?.get(element) === 'changed'
              ? undefined
              : changes?.get(element)
          }
        />
      );
    });
  return (
    <svg className="links" role="group" aria-label="Links">
      {paths(false)}
      {paths(true)}
    </svg>
  );
}

interface LinkPathProps extends LinkShape {
  element: string;
  description: string;
  label?: string;
  dashed?: boolean;
  long: boolean;
  lit: boolean;
  change?: Change['kind'];
}

const LinkPath = memo(function LinkPath({
  element,
  description,
  label,
  dashed,
  long,
  lit,
  change,
  line,
  ends,
  labelX,
  labelY,
}: LinkPathProps): ReactNode {
  return (
    <g
      className={classNames('link', long && 'long', lit && 'lit', change && `was-${change}`)}
      role="img"
      aria-label={description}
      data-element={element}
    >
      <title>{description}</title>
      <path className="link-target" d={line} />
      <path className={classNames('link-line', dashed && 'dashed')} d={line} />
      <path className="link-ends" d={ends} />
      {label && (
        <>
          <rect
            x={labelX - labelWidth(label) / 2}
            y={labelY - 8}
            width={labelWidth(label)}
            height={16}
            rx={8}
          />
          <text x={labelX} y={labelY + 3.5}>
            {label}
          </text>
        </>
      )}
    </g>
  );
});

export function PendingLink(): ReactNode {
  const connecting = useGesture((gesture) => gesture.connecting);
  if (!connecting) return null;
  const { start, end } = connecting;
  return (
    <svg className="pending-link" aria-hidden>
      <path d={`M${start.x} ${start.y}L${end.x} ${end.y}`} />
      <circle cx={end.x} cy={end.y} r={4} />
    </svg>
  );
}
