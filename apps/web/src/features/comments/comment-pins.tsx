import { locate, type Id } from '@entiform/core';
import { overlaps, type Point } from '@entiform/scene';
import { MessageSquare } from 'lucide-react';
import type { ReactNode } from 'react';
import { useGesture } from '../../state/canvas/gesture-store';
import { rectOf, shapeOf, useScene } from '../../state/canvas/scene-store';
import { useDrawnArea } from '../../state/canvas/viewport';
import { currentDiagram } from '../../state/document/document-store';
import { openComments, useComments } from '../../state/session/comments-store';
import { select } from '../../state/view/view-store';
import { counted } from '../../ui/wording';
import './comments.css';

interface Pin extends Point {
  element: Id;
  label: string;
  count: number;
}

/** A pin beside each box or row that has open threads. */
export function CommentPins(): ReactNode {
  const threads = useComments((state) => state.threads);
  const scene = useScene();
  const area = useDrawnArea((drawn) => drawn.area);
  const moving = useGesture((gesture) => (threads.length > 0 ? gesture.moving : undefined));
  const pins = new Map<string, Pin>();
  for (const { subject, comments, resolved } of threads) {
    const shape = !resolved && locate(currentDiagram(), subject.element) && shapeOf(subject.element, scene);
    const rect = shape && !moving?.has(shape.id) && (rectOf(subject.element, scene) ?? shape.rect);
    if (!rect || !overlaps(rect, area)) continue;
    // A box's own pin stands on its corner, clear of the dot that links it.
    const [x, y] =
      rect === shape.rect ? [rect.x + rect.width - 20, rect.y - 13] : [rect.x + rect.width - 5, rect.y - 5];
    const pin = pins.get(`${x} ${y}`) ?? { ...subject, x, y, count: 0 };
    pins.set(`${x} ${y}`, {
      ...pin,
      count: pin.count + comments.length,
      ...(rect === shape.rect && { element: shape.element }),
    });
  }
  return Array.from(pins, ([key, { element, label, count, x, y }]) => (
    <button
      key={key}
      type="button"
      className="comment-pin nopan"
      style={{ left: x, top: y }}
      aria-label={`${counted(count, 'comment')} on ${label}`}
      onClick={() => {
        select(element);
        openComments({ composing: false });
      }}
    >
      <MessageSquare />
      {count}
    </button>
  ));
}

export function OpenThreadCount(): ReactNode {
  const count = useComments(({ threads }) => threads.filter(({ resolved }) => !resolved).length);
  return (
    count > 0 && (
      <span className="count">
        {count}
        <span className="visually-hidden"> open</span>
      </span>
    )
  );
}
