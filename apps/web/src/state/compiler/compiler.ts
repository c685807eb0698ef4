import type { Diagram } from '@entiform/core';
import { useEffect, useState } from 'react';
import { Channel } from '../../workers/channel';
import { MODEL_KEYS, useDocument } from '../document/document-store';
import type { compilerService, ModelPatch } from './compiler-service';

type Service = typeof compilerService;
type Question = Exclude<keyof Service, 'patch'>;
type Answer<Name extends Question> = ReturnType<Service[Name]>;

/** A worker with its own copy of the model. */
interface Compiler {
  channel?: Channel<Service>;
  sent?: Diagram;
  queue: Promise<unknown>;
}

const thorough: Compiler = { queue: Promise.resolve() };
/** In a large diagram, questions about one class have a worker of their own, so that they never wait for the whole. */
const quick: Compiler = { queue: Promise.resolve() };
const ABOUT_ONE_CLASS: Question[] = ['columns', 'classFile'];
const LARGE = 60;
/** In a large diagram, questions about the whole wait for a pause in the typing. */
const PAUSE_MS = 300;

export function isLarge({ entities }: Diagram): boolean {
  return entities.length > LARGE;
}

function compilerFor(name: Question): Compiler {
  return ABOUT_ONE_CLASS.includes(name) && isLarge(useDocument.getState().model) ? quick : thorough;
}

function patchFor(model: Diagram, sent: Diagram | undefined): ModelPatch {
  const patch: ModelPatch = Object.fromEntries(
    MODEL_KEYS.flatMap((key) => (model[key] === sent?.[key] ? [] : [[key, model[key]]])),
  );
  if (!patch.entities) return patch;
  const before = sent?.entities ?? [];
  const entities = model.entities.map((entity, at) => {
    const was = before[at] === entity ? at : before.indexOf(entity);
    return was < 0 ? entity : was;
  });
  return { ...patch, entities };
}

/** Asks about the model as it is now. */
export async function askCompiler<Name extends Question>(
  name: Name,
  ...[input]: Parameters<Service[Name]>
): Promise<Answer<Name>> {
  const compiler = compilerFor(name);
  if (!compiler.channel || compiler.channel.closed) {
    compiler.channel = new Channel(
      new Worker(new URL('./compiler.worker.ts', import.meta.url), { type: 'module' }),
    );
    compiler.sent = undefined;
  }
  const { channel, sent } = compiler;
  const { model } = useDocument.getState();
  const patched = model === sent ? undefined : channel.call('patch', patchFor(model, sent));
  compiler.sent = model;
  const [answer] = await Promise.all([channel.call(name, input), patched]);
  return answer;
}

interface Following<Name extends Question> {
  answer?: Answer<Name>;
  /** The model that it is about. */
  basis?: Diagram;
  /** The diagram has been edited since. */
  stale: boolean;
}

/**
 * An answer that follows the model, keeping the last one while the next is worked out. Questions go one at a time, and
 * those that an edit has overtaken are never asked. A failure goes to the nearest boundary.
 *
 * @param input The question's arguments. Without them, nothing is asked.
 */
export function useFollowing<Name extends Question>(
  name: Name,
  input: Parameters<Service[Name]> | undefined,
): Following<Name> {
  const model = useDocument((state) => state.model);
  const asked = input && JSON.stringify(input);
  const [state, setState] = useState<{
    asked: string;
    model: Diagram;
    answer?: Answer<Name>;
    error?: Error;
  }>();
  const answered = state !== undefined && state.asked === asked;
  const current = answered && state.model === model;
  useEffect(() => {
    if (asked === undefined || current) return undefined;
    const compiler = compilerFor(name);
    let overtaken = false;
    const ask = (): void => {
      compiler.queue = compiler.queue.then(async () => {
        if (overtaken) return;
        await askCompiler(name, ...(JSON.parse(asked) as Parameters<Service[Name]>)).then(
          (answer) => setState({ asked, model, answer }),
          (error: Error) => setState({ asked, model, error }),
        );
      });
    };
    const timer =
      answered && compiler === thorough && isLarge(model) ? setTimeout(ask, PAUSE_MS) : void ask();
    return () => {
      overtaken = true;
      clearTimeout(timer);
    };
  }, [model, name, asked, answered, current]);
  if (state?.error) throw state.error;
  return answered ? { answer: state.answer, basis: state.model, stale: !current } : { stale: true };
}

export function useCompiled<Name extends Question>(
  name: Name,
  ...input: Parameters<Service[Name]>
): Answer<Name> | undefined {
  return useFollowing(name, input).answer;
}
