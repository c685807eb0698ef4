import {
  centre,
  labelWidth,
  linkShape,
  LONG_LINK,
  overlaps,
  reuser,
  Router,
  type AnchoredLink,
  type ChangeKind,
  type LinkShape,
  type Point,
  type Rect,
  type Scene,
} from '@entiform/scene';
import { memo, useMemo, type ReactNode } from 'react';
import { useGesture } from '../../state/canvas/gesture-store';
import { useScene, useSceneInputs } from '../../state/canvas/scene-store';
import { useDrawnArea } from '../../state/canvas/viewport';
import { classNames } from '../../ui/class-names';
import { useLighting } from './drawn-shapes';

/** With more links than this passing through the view, only those with an end in it are drawn. */
const MAX_PASSING_LINKS = 150;

let lastRouter: Router | undefined;

function routerFor(scene: Scene): Router {
  return (lastRouter = lastRouter?.after(scene) ?? new Router(scene));
}

const reuse = reuser<LinkShape>();

function settledShape(link: AnchoredLink, points: Point[]): LinkShape {
  return reuse(link, [points], () => linkShape(link, points));
}

/** Whether the smallest rectangle around two boxes overlaps an area. */
function spans(a: Rect, b: Rect, area: Rect): boolean {
  return (
    Math.min(a.x, b.x) < area.x + area.width &&
    Math.min(a.y, b.y) < area.y + area.height &&
    Math.max(a.x + a.width, b.x + b.width) > area.x &&
    Math.max(a.y + a.height, b.y + b.height) > area.y
  );
}

/** The lines between boxes. They are anchored by arithmetic, so a line is right even if its far box is not drawn. */
export function LinkLayer(): ReactNode {
  const scene = useScene();
  const area = useDrawnArea((drawn) => drawn.area);
  const moving = useGesture((gesture) => gesture.moving);
  const lit = useLighting((lighting) => lighting.links);
  const changes = useSceneInputs(({ marked }) => marked?.marks);
  const router = useMemo(() => routerFor(scene), [scene]);
  const litBadged = scene.links.some(({ id, badged }) => badged && lit.has(id)) ? lit : undefined;
  const settled = useMemo(() => {
    const passing: { link: AnchoredLink; ends: [Rect, Rect] }[] = [];
    for (const link of scene.links) {
      if (link.badged && !litBadged?.has(link.id)) continue;
      const [from, to] = [scene.shapes.get(link.from.box)?.rect, scene.shapes.get(link.to.box)?.rect];
      if (from && to && (scene.gathered || spans(from, to, area))) passing.push({ link, ends: [from, to] });
    }
    const drawn =
      passing.length > MAX_PASSING_LINKS && !scene.gathered
        ? passing.filter(({ ends }) => ends.some((rect) => overlaps(rect, area)))
        : passing;
    return drawn.map(({ link, ends: [from, to] }) => ({
      link,
      long:
        !scene.gathered &&
        Math.hypot(centre(from).x - centre(to).x, centre(from).y - centre(to).y) > LONG_LINK,
      shape: settledShape(link, router.route(link)),
    }));
  }, [scene, area, router, litBadged]);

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
    <>
      {scene.captions?.map(({ text, rect: { x, y, width, height }, framed }) => (
        <p
          key={`${x} ${y}`}
          className={classNames('caption', framed && 'framed')}
          style={{ left: x, top: y, width, height }}
        >
          {text}
        </p>
      ))}
      <svg className="links" role="group" aria-label="Links">
        {paths(false)}
        {paths(true)}
      </svg>
    </>
  );
}

interface LinkPathProps extends LinkShape {
  element: string;
  description: string;
  label?: string;
  dashed?: boolean;
  long: boolean;
  lit: boolean;
  change?: ChangeKind;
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
