import { locate, type Diagram, type Located } from '@entiform/core';
import { entityById } from '@entiform/editing';
import { ChevronRight, X } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { ActionButton } from '../../parts/action-button';
import { ProblemRow } from '../../parts/problem-row';
import { headingOf, type Summary } from '../../parts/summaries';
import { SELECTION_ACTIONS } from '../../state/actions/edit-actions';
import { useProblems } from '../../state/compiler/problems-store';
import { edit, update, useDocument } from '../../state/document/document-store';
import { select, useSelectedElements } from '../../state/view/view-store';
import { IconButton } from '../../ui/button';
import { counted } from '../../ui/wording';
import { Appearance } from './appearance';
import { erased, type Scope } from './form';
import { FormView } from './form-view';
import { formFor } from './forms';
import { DIAGRAM } from './forms/diagram';
import { MemberRules } from './member-rules';
import { SectionPath } from './section';
import './inspector.css';

const MAX_PROBLEMS = 4;

export function Inspector(): ReactNode {
  const diagram = useDocument((state) => state.diagram);
  const readOnly = useDocument((state) => state.readOnly);
  const selected = useSelectedElements();
  const [first, second] = selected;
  const holder = first?.list === 'entities' ? first.element.id : first?.parent;
  const entity = entityById(diagram, holder);
  const scope: Scope = { diagram, readOnly, element: first?.element, entity, near: entity?.id };

  return (
    <aside className="inspector" aria-label="Inspector" data-own-keys>
      {!first ? (
        <Heading title="Diagram" />
      ) : second ? (
        <Heading title={`${counted(selected.length, 'element')} selected`} selected />
      ) : (
        <Heading {...headingOf(first)} parent={parentOf(diagram, first)} selected />
      )}
      <div
        key={second ? 'several' : first?.element.id}
        className="inspector-body"
        tabIndex={readOnly ? 0 : undefined}
      >
        {first && !second && <ElementProblems id={first.element.id} />}
        <div className="form">
          {!first && (
            <FormView
              form={erased(DIAGRAM)}
              value={diagram}
              scope={scope}
              onPatch={(patch) => edit((current) => ({ ...current, ...patch }))}
            />
          )}
          {first && !second && (
            <SectionPath value={first.list}>
              <FormView
                form={formFor(first)}
                value={first.element}
                scope={scope}
                onPatch={(patch) => update(first.element.id, patch)}
              />
            </SectionPath>
          )}
          <MemberRules selected={selected} scope={scope} />
          {!readOnly && <Appearance />}
        </div>
      </div>
    </aside>
  );
}

function parentOf(diagram: Diagram, { list, element, parent }: Located): Located | undefined {
  return locate(diagram, (list === 'entities' ? element.partitionOf?.parent : parent) ?? '');
}

function Heading({
  title,
  detail,
  parent,
  selected,
}: Summary & { parent?: Located; selected?: boolean }): ReactNode {
  const readOnly = useDocument((state) => state.readOnly);
  return (
    <div className="inspector-heading">
      {parent && (
        <>
          <button
            type="button"
            className="inspector-parent truncate"
            onClick={() => select(parent.element.id)}
          >
            {headingOf(parent).title}
          </button>
          <ChevronRight className="muted" />
        </>
      )}
      <h2 className="truncate" title={title}>
        {title}
      </h2>
      <span className="inspector-kind truncate">{detail}</span>
      {selected && !readOnly && <ActionButton action={SELECTION_ACTIONS.remove} className="small" />}
      {selected && <IconButton small icon={X} label="Clear the selection" onClick={() => select()} />}
    </div>
  );
}

function ElementProblems({ id }: { id: string }): ReactNode {
  const all = useProblems((problems) => problems.all);
  const own = useMemo(() => all.filter(({ element }) => element === id), [all, id]);
  return own.slice(0, MAX_PROBLEMS).map((problem) => <ProblemRow key={problem.message} problem={problem} />);
}
