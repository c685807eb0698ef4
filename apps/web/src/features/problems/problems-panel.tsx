import { findingKey, isSerious, type Diagnostic, type ProblemKind } from '@entiform/core';
import { useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { useProblems } from '../../state/compiler/problems-store';
import { useDocument } from '../../state/document/document-store';
import { classNames } from '../../ui/class-names';
import { EmptyState, Loading } from '../../ui/states';
import { VirtualList } from '../../ui/virtual-list';
import { FindingLine, Heading, KindLine, SilencedLine } from './problem-lines';
import './problems.css';

/** A list no longer than this is open at first. In a longer one, only the errors are. */
const FEW = 5;
const HELD_BACK = 'held back';

export function ProblemsPanel(): ReactNode {
  const { all, kinds, turnedOff, accepted, lint } = useProblems();
  const silenced = useDocument(({ diagram }) => diagram.silenced);
  const [opened, setOpened] = useState<Record<string, boolean>>({});
  const panel = useRef<HTMLDivElement>(null);
  // The button that was pressed has gone with its line, and the keyboard must not be left with nothing.
  const hadFocus = useRef(false);
  useLayoutEffect(() => {
    if (hadFocus.current && document.activeElement === document.body)
      panel.current?.querySelector<HTMLElement>('[role=group]')?.focus();
  });
  if (!lint) return <Loading>Checking the diagram…</Loading>;
  const entries = Object.entries(silenced ?? {}).sort(
    ([a], [b]) => Number(a.includes(':')) - Number(b.includes(':')),
  );
  if (all.length + entries.length === 0)
    return (
      <EmptyState title="No problems">
        The diagram is checked as you edit. Errors stop Apply; warnings do not.
      </EmptyState>
    );

  const fold = (key: string, atFirst: boolean): { isOpen: boolean; onToggle: () => void } => {
    const isOpen = opened[key] ?? atFirst;
    return { isOpen, onToggle: () => setOpened({ ...opened, [key]: !isOpen }) };
  };
  const linesOf = (kind: ProblemKind): Line[] => {
    const key = `${kind.weight} ${kind.code}`;
    const state = fold(key, kind.weight === 'error' || all.length <= FEW);
    const finding =
      (problem: Diagnostic): Line =>
      () => <FindingLine key={problem.message} problem={problem} />;
    return [
      () => <KindLine key={key} kind={kind} {...state} />,
      ...(state.isOpen ? kind.problems.map(finding) : []),
    ];
  };
  const heldBack = fold(HELD_BACK, all.length === 0);
  const silencedLine =
    ([entry, reason]: [string, string]): Line =>
    () => (
      <SilencedLine
        key={entry}
        entry={entry}
        reason={reason}
        held={
          entry.includes(':')
            ? accepted.filter((each) => findingKey(each) === entry)
            : turnedOff.filter(({ code }) => code === entry)
        }
      />
    );
  const lines = kinds.flatMap(linesOf);
  if (entries.length > 0) {
    const count = turnedOff.length + accepted.length;
    lines.push(() => (
      <Heading {...heldBack} title="Held back" count={count} meaning="Turned off or accepted" />
    ));
    if (heldBack.isOpen) lines.push(...entries.map(silencedLine));
  }
  return (
    <div
      ref={panel}
      className="problems"
      onFocus={() => (hadFocus.current = true)}
      onBlur={() => (hadFocus.current = false)}
    >
      <VirtualList className="grow" label="List of problems" items={lines} rowHeight={33}>
        {(line) => line()}
      </VirtualList>
    </div>
  );
}

/** Drawn only once it is in view. */
type Line = () => ReactNode;

export function ProblemCounts(): ReactNode {
  const all = useProblems((state) => state.all);
  return (['error', 'warning'] as const).map((severity) => {
    const own = all.filter((problem) => problem.severity === severity);
    return (
      own.length > 0 && (
        <span
          key={severity}
          className={classNames('count', own.some(isSerious) && `tone-${severity}`)}
          title={`${severity}s`}
        >
          {own.length}
          <span className="visually-hidden"> {own.length === 1 ? severity : `${severity}s`}</span>
        </span>
      )
    );
  });
}
