import { useEffect, useState } from 'react';
import type { Pair } from '../../../state/canvas/preview';
import { Channel } from '../../../workers/channel';
import type { compareService } from './compare-service';

type Service = typeof compareService;
type Question = Exclude<keyof Service, 'load'>;

let worker: { channel: Channel<Service>; loaded?: Pair } | undefined;

async function ask<Name extends Question>(
  pair: Pair,
  name: Name,
  input: Parameters<Service[Name]>[0],
): Promise<ReturnType<Service[Name]>> {
  if (!worker || worker.channel.closed)
    worker = {
      channel: new Channel(new Worker(new URL('./compare.worker.ts', import.meta.url), { type: 'module' })),
    };
  const loading = worker.loaded === pair ? undefined : worker.channel.call('load', pair);
  worker.loaded = pair;
  const [answer] = await Promise.all([worker.channel.call(name, input), loading]);
  return answer;
}

/** Frees the worker and its copies of the diagrams. */
export function stopComparing(): void {
  worker?.channel.close();
  worker = undefined;
}

interface Answered<Name extends Question> {
  /** The pair that the answer is about. */
  pair: Pair;
  answer: ReturnType<Service[Name]>;
  /** Another question has been asked since. */
  stale: boolean;
}

/** The latest answer about two diagrams, kept while the next is worked out. A failure goes to the nearest boundary. */
export function useComparison<Name extends Question>(
  pair: Pair,
  name: Name,
  ...input: Parameters<Service[Name]>
): Answered<Name> | undefined {
  const asked = JSON.stringify(input);
  const [state, setState] = useState<(Omit<Answered<Name>, 'stale'> & { asked: string }) | Error>();
  useEffect(() => {
    let overtaken = false;
    ask(pair, name, (JSON.parse(asked) as Parameters<Service[Name]>)[0]).then(
      (answer) => overtaken || setState({ pair, asked, answer }),
      (error: Error) => overtaken || setState(error),
    );
    return () => {
      overtaken = true;
    };
  }, [pair, name, asked]);
  if (state instanceof Error) throw state;
  return state && { ...state, stale: state.pair !== pair || state.asked !== asked };
}
