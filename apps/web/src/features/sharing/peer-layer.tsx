import { overlaps } from '@entiform/scene';
import { useViewportStore } from '@xyflow/react';
import { MousePointer2 } from 'lucide-react';
import type { CSSProperties, ReactNode } from 'react';
import { tintFor } from '../../parts/avatar';
import { rectOf, useScene } from '../../state/canvas/scene-store';
import { useDrawnArea } from '../../state/canvas/viewport';
import { nameOf } from '../../state/session/identity';
import { usePeers, type Peer } from '../../state/session/presence-store';
import { drawnTab } from '../../state/view/tabs';
import './presence.css';

/** The others' cursors, and what they have selected. */
export function PeerLayer(): ReactNode {
  const peers = usePeers((state) => state.peers);
  return peers.length > 0 && <Peers peers={peers} />;
}

function Peers({ peers }: { peers: Peer[] }): ReactNode {
  const scene = useScene();
  const area = useDrawnArea((drawn) => drawn.area);
  const zoom = useViewportStore(({ transform }) => transform[2]);
  return peers.map((peer) => {
    const name = nameOf(peer);
    const rects = peer.selection
      .flatMap((id) => rectOf(id, scene) ?? [])
      .filter((rect) => overlaps(rect, area));
    return (
      <div
        key={peer.client}
        className="peer"
        style={{ ...tintFor(peer), '--unzoom': 1 / zoom } as CSSProperties}
      >
        {rects.map(({ x, y, width, height }, at) => (
          <div
            key={at}
            className="peer-selection"
            role="img"
            aria-label={`Selected by ${name}`}
            style={{ left: x, top: y, width, height }}
          >
            {at === 0 && <span className="peer-name">{name}</span>}
          </div>
        ))}
        {peer.cursor && peer.tab === drawnTab() && !scene.gathered && (
          <div
            className="peer-cursor"
            role="img"
            aria-label={`Cursor of ${name}`}
            style={{ translate: `${peer.cursor.x}px ${peer.cursor.y}px` }}
          >
            <MousePointer2 />
            <span className="peer-name">{name}</span>
          </div>
        )}
      </div>
    );
  });
}
