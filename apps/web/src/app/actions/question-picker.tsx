import { locate, type Id } from '@entiform/core';
import { entityById } from '@entiform/editing';
import { memberTypeText } from '@entiform/scene';
import { usesOf, usesOfType } from '@entiform/scene/questions';
import { useMemo, type ReactNode } from 'react';
import { memberEntries, topLevelEntries } from '../../features/outline/entries';
import { elementLabel } from '../../parts/summaries';
import { ask, hasRows, QUESTION_ACTIONS, typeOf } from '../../state/actions/question-actions';
import { goTo } from '../../state/canvas/viewport';
import { useCompiled } from '../../state/compiler/compiler';
import { currentDiagram, useDocument } from '../../state/document/document-store';
import { openInConsole } from '../../state/view/console-request';
import { openOverlay, type Question } from '../../state/view/view-store';
import { Picker, type Choice } from './palette';

/** Asks for what a question still lacks; or, for where something is used, lists the answer. */
export function QuestionPicker({ question, about }: { question: Question; about?: Id }): ReactNode {
  const isUses = question === 'uses' || question === 'typeUses';
  const choices = useMemo(() => {
    const diagram = currentDiagram();
    const fields = diagram.entities.flatMap((entity) =>
      isUses
        ? memberEntries(diagram, entity).map((entry) => ({ ...entry, name: `${entity.name}.${entry.name}` }))
        : [],
    );
    const entries = topLevelEntries(diagram).filter(({ id }) =>
      isUses ? ['entities', 'enums', 'rawStatements'].includes(locate(diagram, id)?.list ?? '') : hasRows(id),
    );
    const choose = (id: Id): void => {
      if (question === 'deletion') ask(id);
      else if (question === 'related' && about !== undefined) ask(about, id);
      else openOverlay({ kind: 'question', question, about: id });
    };
    return [...entries, ...fields].map((entry): Choice => ({ ...entry, run: () => choose(entry.id) }));
  }, [question, about, isUses]);
  if (isUses && about !== undefined) return <Uses id={about} ofType={question === 'typeUses'} />;
  const from = entityById(currentDiagram(), about)?.name;
  const placeholder = isUses
    ? 'Where is which field, enum or type used?'
    : question === 'deletion'
      ? 'Deleting a row of which entity?'
      : from
        ? `How is ${from} related to…`
        : 'Start from which entity?';
  return <Picker title={QUESTION_ACTIONS[question].label} placeholder={placeholder} choices={choices} />;
}

function Uses({ id, ofType }: { id: Id; ofType: boolean }): ReactNode {
  const diagram = useDocument((state) => state.diagram);
  const compilation = useCompiled('compilation');
  const located = locate(diagram, id);
  const choices = useMemo(() => {
    if (!compilation) return [];
    const type = ofType ? typeOf(id) : undefined;
    const uses = type ? usesOfType(diagram, compilation, type) : usesOf(diagram, compilation, id);
    return uses.map(({ kind, element, name, sql }): Choice => {
      const query = diagram.queries.find((each) => each.id === element);
      return { name, group: kind, comment: sql, run: () => (query ? openInConsole(query) : goTo(element)) };
    });
  }, [diagram, compilation, id, ofType]);
  const name =
    ofType && located?.list === 'members'
      ? memberTypeText(located.element, diagram).replace(/[([].*/, '')
      : located && elementLabel(diagram, located);
  return (
    <Picker
      title={`Uses of ${name}`}
      placeholder={
        compilation ? `Uses of ${name}: ${choices.length}. Type to narrow them…` : `Uses of ${name}`
      }
      choices={choices}
      none={compilation ? 'Nothing in the diagram uses it.' : 'Reading the diagram…'}
    />
  );
}
