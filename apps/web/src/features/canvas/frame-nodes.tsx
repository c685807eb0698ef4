import type { Note } from '@entiform/core';
import { tintOf } from '@entiform/scene';
import { NodeResizer, type NodeProps } from '@xyflow/react';
import type { CSSProperties, ReactNode } from 'react';
import { useGesture } from '../../state/canvas/gesture-store';
import { moveShapes } from '../../state/canvas/move-shapes';
import { stopEditing } from '../../state/canvas/start-editing';
import { asGesture, update, useDocument } from '../../state/document/document-store';
import { useView } from '../../state/view/view-store';
import { classNames } from '../../ui/class-names';
import type { ShapeNode } from './drawn-shapes';

function Resizer({ id, selected }: { id: string; selected: boolean }): ReactNode {
  const readOnly = useDocument((state) => state.readOnly);
  return (
    <NodeResizer
      isVisible={selected && !readOnly}
      minWidth={96}
      minHeight={48}
      onResize={(_, { x, y, width, height }) =>
        useGesture.setState({ moving: new Map([[id, { x, y, width, height }]]) })
      }
      onResizeEnd={dropMoving}
    />
  );
}

export function dropMoving(): void {
  const { moving } = useGesture.getState();
  if (moving) moveShapes(moving);
  useGesture.setState({ moving: undefined });
}

export function NoteNode({ id, data: { shape }, selected }: NodeProps<ShapeNode>): ReactNode {
  const typing = useView(({ editing }) => editing?.box === id);
  if (shape.kind !== 'note') return null;
  return (
    <>
      <div
        role="note"
        className={classNames('note', selected && 'selected')}
        style={{ '--tint': `var(--${tintOf(shape)})` } as CSSProperties}
      >
        {!typing && (shape.text || <span className="muted">Double-click to write</span>)}
      </div>
      <Resizer id={id} selected={selected} />
    </>
  );
}

export function NoteEditor({
  id,
  text,
  style,
}: {
  id: string;
  text: string;
  style: CSSProperties;
}): ReactNode {
  return (
    <textarea
      className="note-editor nodrag nopan nowheel"
      style={style}
      aria-label="Note text"
      autoFocus
      defaultValue={text}
      onFocus={({ target }) => target.setSelectionRange(target.value.length, target.value.length)}
      onChange={({ target }) => asGesture(`note ${id}`, () => update<Note>(id, { text: target.value }))}
      onKeyDown={({ key }) => key === 'Escape' && stopEditing()}
      onBlur={() => useView.setState({ editing: undefined })}
    />
  );
}

export function GroupNode({ id, data: { shape }, selected }: NodeProps<ShapeNode>): ReactNode {
  if (shape.kind !== 'group') return null;
  const style = { '--tint': `var(--${tintOf(shape)})` } as CSSProperties;
  return (
    <>
      <div
        role="group"
        aria-label={shape.text}
        className={classNames('group-frame', selected && 'selected')}
        style={style}
      >
        <h3 className="truncate">{shape.text}</h3>
      </div>
      <Resizer id={id} selected={selected} />
    </>
  );
}
