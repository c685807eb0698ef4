import { centre, linkShape, type Point, type Stub } from '@entiform/scene';
import type { ReactNode } from 'react';
import { bringInto } from '../../state/actions/area-actions';
import { useGesture } from '../../state/canvas/gesture-store';
import { useScene } from '../../state/canvas/scene-store';
import { bringIntoView, focusCanvas, focusOn, goTo } from '../../state/canvas/viewport';
import { useDocument } from '../../state/document/document-store';
import { drawnArea } from '../../state/view/tabs';
import { useView } from '../../state/view/view-store';
import { classNames } from '../../ui/class-names';

/** Someone who cannot change the area is taken to the entity instead. */
function follow({ box, target, rect }: Stub): void {
  const area = drawnArea();
  focusCanvas();
  if (!target) focusOn(box);
  else if (area && !useDocument.getState().readOnly) bringInto(area, [target], centre(rect));
  else goTo(target);
}

/** The ends of the links that leave the open area. */
export function StubLayer(): ReactNode {
  const { stubs = [], shapes } = useScene();
  const moving = useGesture((gesture) => gesture.moving);
  const selection = useView((view) => view.selection);
  const readOnly = useDocument((state) => state.readOnly);
  const shiftOf = ({ box }: Stub): Point => {
    const [from, to] = [shapes.get(box)?.rect, moving?.get(box)];
    return from && to ? { x: to.x - from.x, y: to.y - from.y } : { x: 0, y: 0 };
  };
  const isLit = ({ box, link }: Stub): boolean => selection.includes(box) || selection.includes(link.element);
  return (
    <>
      <svg className="links" aria-hidden>
        {stubs.map((stub) => {
          const [{ line, ends }, { x, y }] = [linkShape(stub.link, stub.points), shiftOf(stub)];
          return (
            <g
              key={stub.id}
              className={classNames('link', isLit(stub) && 'lit')}
              transform={`translate(${x} ${y})`}
            >
              <path className={classNames('link-line', stub.link.dashed && 'dashed')} d={line} />
              <path className="link-ends" d={ends} />
            </g>
          );
        })}
      </svg>
      {stubs.map((stub) => {
        const [{ id, title, target, rect, link }, { x, y }] = [stub, shiftOf(stub)];
        const label = target ? `${readOnly ? 'Go to' : 'Bring in'} ${title}` : `Show ${title} neighbours`;
        return (
          <button
            key={id}
            type="button"
            className={classNames('stub truncate nopan', isLit(stub) && 'lit')}
            style={{ left: rect.x + x, top: rect.y + y, width: rect.width, height: rect.height }}
            aria-label={label}
            title={target ? `${link.description}\n${label}` : label}
            onFocus={({ target: button }) => button.matches(':focus-visible') && bringIntoView(rect)}
            onClick={() => follow(stub)}
          >
            {title}
          </button>
        );
      })}
    </>
  );
}
