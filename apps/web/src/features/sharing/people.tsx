import { Popover } from 'radix-ui';
import type { ReactNode } from 'react';
import { Avatar } from '../../parts/avatar';
import { NameInput } from '../../parts/name-input';
import { centreOn, show } from '../../state/canvas/viewport';
import { nameOf } from '../../state/session/identity';
import { usePeers, type Peer } from '../../state/session/presence-store';
import { drawnTab, openTab } from '../../state/view/tabs';
import { Button } from '../../ui/button';
import { counted } from '../../ui/wording';
import './presence.css';

const MAX_AVATARS = 3;

function goToPeer({ tab, cursor, selection: [selected] }: Peer): void {
  if (tab !== drawnTab()) openTab(tab);
  if (selected) show(selected);
  else if (cursor) centreOn(cursor);
}

/** Who else has the diagram open. */
export function People(): ReactNode {
  const peers = usePeers((state) => state.peers);
  return (
    <Popover.Root>
      <Popover.Trigger asChild>
        <Button
          variant="quiet"
          className="people"
          aria-label={`${counted(peers.length, 'other')} here`}
          title={peers.map(nameOf).join(', ')}
        >
          {peers.slice(0, MAX_AVATARS).map((peer) => (
            <Avatar key={peer.client} person={peer} />
          ))}
          {peers.length > MAX_AVATARS && <span className="people-rest">+{peers.length - MAX_AVATARS}</span>}
        </Button>
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          className="menu people-list"
          aria-label="People"
          align="start"
          sideOffset={4}
          collisionPadding={8}
        >
          <NameInput />
          <ul>
            {peers.map((peer) => (
              <li key={peer.client}>
                <button
                  type="button"
                  className="menu-item"
                  title="Go to where they are"
                  onClick={() => goToPeer(peer)}
                >
                  <Avatar person={peer} />
                  <span className="grow truncate">{nameOf(peer)}</span>
                  <span className="menu-detail">{peer.viewer ? 'Viewing' : 'Editing'}</span>
                </button>
              </li>
            ))}
          </ul>
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
