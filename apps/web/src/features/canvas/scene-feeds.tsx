import type { Schema } from '@entiform/core';
import { placeBoxes } from '@entiform/editing';
import { MAX_LOOSE_BOXES } from '@entiform/scene';
import { useEffect, useState, type ReactNode } from 'react';
import { layOutMissing } from '../../workers/auto-layout';
import { useScene, useSceneInputs } from '../../state/canvas/scene-store';
import { fitAll, stayFitted } from '../../state/canvas/viewport';
import { useCompiled } from '../../state/compiler/compiler';
import { currentDiagram, edit, useDocument } from '../../state/document/document-store';
import { useView } from '../../state/view/view-store';
import { Loading } from '../../ui/states';

/** Gives the scene what workers must work out: the tables, and places for boxes that came without any. */
export function SceneFeeds(): ReactNode {
  const mode = useView((view) => view.mode);
  const waiting = useScene(
    ({ unplaced, shapes }) =>
      unplaced.length > MAX_LOOSE_BOXES || (unplaced.length > 1 && unplaced.length === shapes.size),
  );
  const tables = useSceneInputs(({ schema }) => schema !== undefined);
  if (mode === 'tables') return <TablesFeed />;
  return waiting && !tables && <LayoutFeed />;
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
    layOutMissing(currentDiagram(), abort.signal).then(
      (places) => {
        if (useDocument.getState().readOnly)
          useSceneInputs.setState({ borrowed: placeBoxes(currentDiagram(), places).layout });
        else
          edit(
            (diagram) =>
              placeBoxes(
                diagram,
                [...places].filter(([id]) => !diagram.layout[id]),
              ),
            { undoable: false },
          );
        fitAll();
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
