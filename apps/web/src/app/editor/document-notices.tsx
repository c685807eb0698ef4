import type { ReactNode } from 'react';
import { ActionButton } from '../../parts/action-button';
import { editsMustWait, useDocument } from '../../state/document/document-store';
import { discardLocalCopy } from '../../state/session/local-copy';
import { Button } from '../../ui/button';
import { Notice } from '../../ui/states';
import { ACTIONS } from '../actions/registry';

/** What stands in the way of saving, where there is more to do than wait. */
export function DocumentNotices(): ReactNode {
  const id = useDocument(({ access }) => access.id);
  const newer = useDocument(({ status }) => status === 'newer');
  const refusal = useDocument((state) => state.refusal);
  const onlyInThisTab = useDocument((state) => editsMustWait(state) && !state.keptLocally);
  const obstacle = useDocument((state) => state.obstacle);
  const waiting = useDocument(editsMustWait);
  if (obstacle)
    return (
      <Notice tone="warning">
        {obstacle} {onlyInThisTab && 'Leave this tab open. '}
        {waiting && 'Your edits will be saved when there is room.'}
      </Notice>
    );
  if (onlyInThisTab)
    return (
      <Notice tone="warning">
        <div className="row">
          <span className="grow">
            This browser is not keeping a copy of the diagram. Leave this tab open, and your edits will be
            saved when the server is back.
          </span>
          <ActionButton action={ACTIONS.exportFile} text="Download my version" variant="plain" />
        </div>
      </Notice>
    );
  if (newer)
    return (
      <Notice tone="warning">
        A newer Entiform saved this diagram. You can look at it; upgrade to edit it.
      </Notice>
    );
  return (
    refusal && (
      <Notice tone="error">
        <div className="row">
          <span className="grow">
            The server refused an edit, and saves nothing more from this page. {refusal}
          </span>
          <ActionButton action={ACTIONS.exportFile} text="Download my version" variant="plain" />
          <Button onClick={() => void discardLocalCopy(id).then(() => location.reload())}>
            Discard unsaved edits
          </Button>
        </div>
      </Notice>
    )
  );
}
