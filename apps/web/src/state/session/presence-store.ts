import type { Point } from '@entiform/scene';
import { MAX_NAME_LENGTH } from '@entiform/sync';
import type { DiagramConnection } from '@entiform/sync/client';
import * as z from 'zod';
import { create } from 'zustand';
import { drawnTab, useTab, WHOLE } from '../view/tabs';
import { useView } from '../view/view-store';
import { useIdentity } from './identity';

const MAX_SELECTED = 100;
const SEND_EVERY_MS = 60;

const presenceSchema = z.object({
  id: z.string().max(64),
  name: z.string().max(MAX_NAME_LENGTH),
  viewer: z.boolean(),
  /** In the diagram's units, while the pointer is over the canvas. */
  cursor: z.object({ x: z.number(), y: z.number() }).optional(),
  /** Whose canvas the cursor is on. An older page sends none, and has only the whole diagram. */
  tab: z.string().max(64).default(WHOLE),
  selection: z.array(z.string()).max(MAX_SELECTED),
});
type Presence = z.infer<typeof presenceSchema>;

/** Another page that has the diagram open. */
export interface Peer extends Presence {
  client: number;
}

export const usePeers = create<{ peers: Peer[] }>(() => ({ peers: [] }));

const usePointer = create<{ cursor?: Point }>(() => ({}));

export function pointAt(point: Point | undefined): void {
  usePointer.setState({ cursor: point && { x: Math.round(point.x), y: Math.round(point.y) } });
}

/** Tells the others who this is and what they point at, and hears the same from them. Returns the way to stop. */
export function sharePresence({ provider: { awareness } }: DiagramConnection, viewer: boolean): () => void {
  if (!awareness) throw new Error('The connection carries no presence.');
  const hasCompany = (): boolean => usePeers.getState().peers.length > 0;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const send = (): void => {
    timer = undefined;
    const { id, name } = useIdentity.getState();
    const selection = useView.getState().selection.slice(0, MAX_SELECTED);
    awareness.setLocalState({
      id,
      name,
      viewer,
      tab: drawnTab(),
      selection,
      ...usePointer.getState(),
    } satisfies Presence);
  };
  const sendSoon = (): void => {
    timer ??= setTimeout(send, SEND_EVERY_MS);
  };
  const peers = new Map<number, Peer>();
  const receive = (changes: Record<'added' | 'updated' | 'removed', number[]>): void => {
    const clients = Object.values(changes)
      .flat()
      .filter((client) => client !== awareness.clientID);
    for (const client of clients) {
      const { data } = presenceSchema.safeParse(awareness.getStates().get(client));
      if (data) peers.set(client, { ...data, client });
      else peers.delete(client);
    }
    if (clients.length > 0) usePeers.setState({ peers: [...peers.values()] });
  };
  awareness.on('change', receive);
  send();
  const stops = [
    useIdentity.subscribe(sendSoon),
    useView.subscribe((next, last) => next.selection !== last.selection && sendSoon()),
    useTab.subscribe(() => pointAt(undefined)),
    useTab.subscribe(sendSoon),
    usePointer.subscribe(() => hasCompany() && sendSoon()),
  ];
  return () => {
    clearTimeout(timer);
    for (const stop of stops) stop();
    awareness.off('change', receive);
    usePeers.setState({ peers: [] });
    pointAt(undefined);
  };
}
