import type { Schema } from '@entiform/core';
import { entityById } from '@entiform/editing';
import { MAX_LOOSE_BOXES } from '@entiform/scene';
import { useEffect, useState, type ReactNode } from 'react';
import { placeMissingIn } from '../../state/canvas/lay-out';
import { useScene, useSceneInputs } from '../../state/canvas/scene-store';
import { fitAll, show, stayFitted } from '../../state/canvas/viewport';
import { useCompiled } from '../../state/compiler/compiler';
import { currentDiagram } from '../../state/document/document-store';
import { drawnArea, drawnTab, useTab, WHOLE } from '../../state/view/tabs';
import { useView } from '../../state/view/view-store';
import { Loading } from '../../ui/states';

/** Gives the scene what workers must work out: the tables, and places for boxes that came without any. */
export function SceneFeeds(): ReactNode {
  const mode = useView((view) => view.mode);
  const tab = useTab((state) => state.tab);
  const focused = useView(({ focus }) => focus !== undefined);
  const waiting = useScene(({ unplaced, shapes }) => {
    // A table that is no entity's own, such as a join table, goes beside those that it joins.
    const { length } =
      mode === 'tables' ? unplaced.filter((id) => entityById(currentDiagram(), id)) : unplaced;
    return length > MAX_LOOSE_BOXES || (length > 1 && unplaced.length === shapes.size);
  });
  return (
    <>
      {mode === 'tables' && <TablesFeed />}
      {waiting && <LayoutFeed key={focused ? WHOLE : tab} />}
    </>
  );
}

function showTables(schema: Schema | undefined): void {
  useSceneInputs.setState({ schema });
  stayFitted();
}

function TablesFeed(): null {
  const schema = useCompiled('schema');
  useEffect(() => showTables(schema), [schema]);
  useEffect(() => () => showTables(undefined), []);
  return null;
}

function LayoutFeed(): ReactNode {
  const [failure, setFailure] = useState<Error>();
  useEffect(() => {
    const abort = new AbortController();
    placeMissingIn(drawnTab(), abort.signal).then(
      () => {
        const [selected] = useView.getState().selection;
        fitAll();
        if (selected && drawnArea()) show(selected);
      },
      (error: Error) => !abort.signal.aborted && setFailure(error),
    );
    return () => abort.abort();
  }, []);
  if (failure) throw failure;
  return (
    <div className="canvas-message">
      <Loading>Laying out the diagram…</Loading>
    </div>
  );
}
