import { locate } from '@entiform/core';
import type { Comment, Thread } from '@entiform/sync';
import { Check, RotateCcw, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Avatar } from '../../parts/avatar';
import { elementLabel } from '../../parts/summaries';
import { goTo } from '../../state/canvas/viewport';
import { useDocument } from '../../state/document/document-store';
import { useComments } from '../../state/session/comments-store';
import { nameOf, useIdentity } from '../../state/session/identity';
import { Button, IconButton } from '../../ui/button';
import { timeAgo } from '../../ui/wording';
import { Composer } from './composer';

export function ThreadCard({ thread, current }: { thread: Thread; current: boolean }): ReactNode {
  const { id, subject, comments, resolved } = thread;
  const writer = useComments((state) => state.writer);
  const label = useDocument(({ diagram }) => {
    const located = locate(diagram, subject.element);
    return located && elementLabel(diagram, located);
  });
  return (
    <article
      className="thread"
      aria-label={`Thread on ${label ?? subject.label}`}
      aria-current={current || undefined}
    >
      <div className="row thread-heading">
        {label === undefined ? (
          <span className="grow truncate muted">{subject.label} (deleted)</span>
        ) : (
          <button type="button" className="grow truncate" onClick={() => goTo(subject.element)}>
            {label}
          </button>
        )}
        {writer && (
          <Button
            small
            variant="quiet"
            icon={resolved ? RotateCcw : Check}
            onClick={() => writer.setResolved(thread, !resolved)}
          >
            {resolved ? 'Reopen' : 'Resolve'}
          </Button>
        )}
      </div>
      <ol className="stack">
        {comments.map((comment) => (
          <CommentItem key={comment.id} comment={comment} />
        ))}
      </ol>
      {writer && !resolved && (
        <Composer about={id} verb="Reply" onSend={(author, text) => writer.reply(thread, author, text)} />
      )}
    </article>
  );
}

function CommentItem({ comment }: { comment: Comment }): ReactNode {
  const { author, at, text } = comment;
  const writer = useComments((state) => state.writer);
  const mine = useIdentity(({ id }) => id === author.id);
  const isOwner = useDocument(({ access }) => access.role === 'owner');
  const [asking, setAsking] = useState(false);
  return (
    <li className="comment">
      <Avatar person={author} />
      <div className="row">
        <strong className="truncate">{nameOf(author)}</strong>
        <time className="grow muted" dateTime={at} title={new Date(at).toLocaleString()}>
          {timeAgo(new Date(at))}
        </time>
        {asking ? (
          <Button small autoFocus onBlur={() => setAsking(false)} onClick={() => writer?.remove(comment)}>
            Delete for good
          </Button>
        ) : (
          writer &&
          (mine || isOwner) && (
            <IconButton small icon={Trash2} label="Delete this comment" onClick={() => setAsking(true)} />
          )
        )}
      </div>
      <p>{text}</p>
    </li>
  );
}
