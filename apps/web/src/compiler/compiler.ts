import type { Diagram } from '@entiform/core';
import { useEffect, useState } from 'react';
import { MODEL_KEYS, useDocument } from '../document/document-store';
import { Channel } from '../workers/channel';
import type { compilerService, ModelPatch } from './compiler-service';

type Service = typeof compilerService;
type Question = Exclude<keyof Service, 'patch'>;
type Answer<Name extends Question> = ReturnType<Service[Name]>;

let channel: Channel<Service> | undefined;
let sent: Diagram | undefined;
let queue: Promise<unknown> = Promise.resolve();

function patchFor(model: Diagram): ModelPatch {
  const patch: ModelPatch = Object.fromEntries(
    MODEL_KEYS.flatMap((key) => (model[key] === sent?.[key] ? [] : [[key, model[key]]])),
  );
  if (!patch.entities) return patch;
  const unchanged = new Set(sent?.entities);
  return { ...patch, entities: model.entities.map((entity) => (unchanged.has(entity) ? entity.id : entity)) };
}

/** Asks about the model as it is now. */
export async function askCompiler<Name extends Question>(
  name: Name,
  ...[input]: Parameters<Service[Name]>
): Promise<Answer<Name>> {
  if (!channel || channel.closed) {
    channel = new Channel(new Worker(new URL('./compiler.worker.ts', import.meta.url), { type: 'module' }));
    sent = undefined;
  }
  const { model } = useDocument.getState();
  const patched = model === sent ? undefined : channel.call('patch', patchFor(model));
  sent = model;
  const [answer] = await Promise.all([channel.call(name, input), patched]);
  return answer;
}

/**
 * An answer that follows the model, keeping the last one while the next is worked out. Questions go one at a time, and
 * those that an edit has overtaken are never asked. A failure goes to the nearest boundary.
 */
export function useCompiled<Name extends Question>(
  name: Name,
  ...input: Parameters<Service[Name]>
): Answer<Name> | undefined {
  const model = useDocument((state) => state.model);
  const [argument] = input;
  const [state, setState] = useState<{ argument: unknown; answer?: Answer<Name>; error?: Error }>();
  useEffect(() => {
    let overtaken = false;
    queue = queue.then(async () => {
      if (overtaken) return;
      await askCompiler(name, ...([argument] as Parameters<Service[Name]>)).then(
        (answer) => setState({ argument, answer }),
        (error: Error) => setState({ argument, error }),
      );
    });
    return () => {
      overtaken = true;
    };
  }, [model, name, argument]);
  if (state?.error) throw state.error;
  return state?.argument === argument ? state?.answer : undefined;
}
