import { locate } from '@entiform/core';
import type { SharedComments, Subject, Thread } from '@entiform/sync';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { NameInput } from '../../parts/name-input';
import { elementLabel } from '../../parts/summaries';
import { useDocument } from '../../state/document/document-store';
import { useComments } from '../../state/session/comments-store';
import { useSelectedElements } from '../../state/view/view-store';
import { Segmented } from '../../ui/segmented';
import { EmptyState } from '../../ui/states';
import { Composer } from './composer';
import { ThreadCard } from './thread-card';
import './comments.css';

export function CommentsPanel(): ReactNode {
  const threads = useComments((state) => state.threads);
  const writer = useComments((state) => state.writer);
  const diagram = useDocument((state) => state.diagram);
  const [first, second] = useSelectedElements();
  const selected = second ? undefined : first;
  const [tab, setTab] = useState<'open' | 'resolved'>('open');
  const composing = useComments((state) => state.composing);
  if (composing && tab !== 'open') setTab('open');

  const lists = {
    open: threads.filter(({ resolved }) => !resolved),
    resolved: threads.filter(({ resolved }) => resolved),
  };
  const isCurrent = ({ subject: { element } }: Thread): boolean =>
    selected !== undefined && [element, locate(diagram, element)?.parent].includes(selected.element.id);
  const listed = lists[tab].toReversed().sort((a, b) => Number(isCurrent(b)) - Number(isCurrent(a)));
  const subject = selected &&
    tab === 'open' && { element: selected.element.id, label: elementLabel(diagram, selected) };

  return (
    <>
      <div className="dock-bar">
        <Segmented
          label="Threads"
          value={tab}
          options={{ open: `Open ${lists.open.length}`, resolved: `Resolved ${lists.resolved.length}` }}
          onChange={setTab}
        />
        <span className="grow" />
        {writer && <NameInput />}
      </div>
      {listed.length > 0 || (writer && subject) ? (
        <div className="threads" tabIndex={0} role="group" aria-label="List of threads">
          {writer && subject && <NewThread subject={subject} writer={writer} />}
          {listed.map((thread) => (
            <ThreadCard key={thread.id} thread={thread} current={isCurrent(thread)} />
          ))}
        </div>
      ) : (
        <EmptyState title={`No ${tab} threads`}>
          {tab === 'resolved'
            ? 'A thread that is resolved leaves the canvas and is kept here.'
            : writer
              ? 'Select an entity or a field to comment on it.'
              : 'Commenting needs the edit link.'}
        </EmptyState>
      )}
    </>
  );
}

function NewThread({ subject, writer }: { subject: Subject; writer: SharedComments }): ReactNode {
  const input = useRef<HTMLTextAreaElement>(null);
  const composing = useComments((state) => state.composing);
  useEffect(() => {
    if (!composing) return;
    input.current?.focus();
    useComments.setState({ composing: false });
  }, [composing]);
  return (
    <div className="thread new">
      <h3 className="thread-heading truncate">New thread on {subject.label}</h3>
      <Composer
        ref={input}
        about={subject.element}
        verb="Comment"
        onSend={(author, text) => writer.start(subject, author, text)}
      />
    </div>
  );
}
