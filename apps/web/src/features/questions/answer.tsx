import { rawObject, shownName, type Compilation, type Id } from '@entiform/core';
import { entityById } from '@entiform/editing';
import { hubsOf, type Scene } from '@entiform/scene';
import {
  deletionOf,
  deletionScene,
  joinSql,
  pathsBetween,
  pathsScene,
  tablesTouched,
} from '@entiform/scene/questions';
import { SquareTerminal, Zap } from 'lucide-react';
import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { ActionButton } from '../../parts/action-button';
import { READ_ACTIONS } from '../../state/actions/read-actions';
import { useRoom, useSceneInputs } from '../../state/canvas/scene-store';
import { useCompiled } from '../../state/compiler/compiler';
import { useDocument } from '../../state/document/document-store';
import { openInConsole } from '../../state/view/console-request';
import { select } from '../../state/view/view-store';
import { Button } from '../../ui/button';
import { Menu } from '../../ui/menu';
import { Segmented } from '../../ui/segmented';
import { counted } from '../../ui/wording';
import './answer.css';

/** Works out the answer to the view's question, gives the canvas its drawing, and says it in a line. */
export function Answer({ ask }: { ask: string }): ReactNode {
  const compilation = useCompiled('compilation');
  const [from = '', to] = ask.split('.');
  return (
    <div className="floating canvas-tools answer" role="group" aria-label="Answer">
      {!compilation ? (
        <Summary text="Reading the diagram…" />
      ) : to === undefined ? (
        <DeletionAnswer compilation={compilation} id={from} />
      ) : (
        <PathsAnswer key={ask} compilation={compilation} from={from} to={to} />
      )}
      <ActionButton action={READ_ACTIONS.closeAnswer} />
    </div>
  );
}

function Summary({ text }: { text: string }): ReactNode {
  return (
    <p role="status" title={text}>
      {text}
    </p>
  );
}

function useDrawn(answer: Scene | undefined): void {
  useEffect(() => useSceneInputs.setState({ answer }), [answer]);
  useEffect(() => () => useSceneInputs.setState({ answer: undefined }), []);
}

function PathsAnswer({ compilation, from, to }: { compilation: Compilation; from: Id; to: Id }): ReactNode {
  const model = useDocument((state) => state.model);
  const room = useRoom((state) => state.room);
  const [number, setNumber] = useState('1');
  const paths = useMemo(
    () => pathsBetween(compilation, from, to, hubsOf(model)),
    [compilation, from, to, model],
  );
  const path = paths?.[Number(number) - 1] ?? paths?.[0];
  useDrawn(useMemo(() => pathsScene(paths ?? [], path, room), [paths, path, room]));
  if (!paths) return <Summary text="Only entities that have a table can be joined." />;
  const [a, b] = [from, to].map((id) => entityById(model, id)?.name);
  if (!path) return <Summary text={`No key or column name leads from ${a} to ${b}.`} />;
  const hubs = path.steps.slice(0, -1).filter((step) => hubsOf(model).has(step.to.origin));
  const guessed = path.steps.some(({ join }) => join.guessed) ? ', going by the names of columns' : '';
  const through =
    hubs.length > 0 ? `, only through ${hubs.map((step) => shownName(step.to)).join(' and ')}` : '';
  return (
    <>
      <Summary
        text={`${a} to ${b}: ${paths.length > 1 ? `${paths.length} paths of ` : ''}${counted(path.steps.length, 'join')}${through}${guessed}`}
      />
      {paths.length > 1 && (
        <Segmented
          label="Path"
          value={String(paths.indexOf(path) + 1)}
          options={Object.fromEntries(paths.map((_, at) => [at + 1, String(at + 1)]))}
          onChange={setNumber}
        />
      )}
      <Button
        variant="primary"
        icon={SquareTerminal}
        onClick={() => openInConsole({ name: `${a} to ${b}`, sql: joinSql(path) })}
      >
        JOIN in the console
      </Button>
    </>
  );
}

function DeletionAnswer({ compilation, id }: { compilation: Compilation; id: Id }): ReactNode {
  const room = useRoom((state) => state.room);
  const deletion = useMemo(() => deletionOf(compilation, id), [compilation, id]);
  useDrawn(useMemo(() => deletion && deletionScene(deletion, room), [deletion, room]));
  if (!deletion) return <Summary text="Only an entity that has a table has rows to delete." />;
  const { deleted, changed, blocking } = tablesTouched(deletion);
  const effects = [
    deleted > 0 && `deletes from ${counted(deleted, 'table')}`,
    changed > 0 && `changes ${counted(changed, 'table')}`,
    blocking > 0 && `can be blocked by ${counted(blocking, 'table')}`,
  ].filter(Boolean);
  const { table, triggers } = deletion;
  return (
    <>
      <Summary
        text={`Deleting a row of ${shownName(table)} ${effects.join(', ') || 'follows no foreign key'}.`}
      />
      {triggers.length > 0 && (
        <Menu
          entries={() => [
            { kind: 'heading', label: 'These run too, and may do more' },
            ...triggers.map(({ id: raw, sql }) => ({
              kind: 'item' as const,
              label: rawObject(sql)?.target ?? '',
              run: () => select(raw),
            })),
          ]}
        >
          <Button variant="quiet" icon={Zap}>
            {counted(triggers.length, 'trigger')}
          </Button>
        </Menu>
      )}
    </>
  );
}
