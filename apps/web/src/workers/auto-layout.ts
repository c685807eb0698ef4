import type { Area, Diagram } from '@entiform/core';
import { placeBoxes } from '@entiform/editing';
import {
  placeAll,
  placeArea,
  placeMissing,
  type Arranger,
  type Drawing,
  type Placements,
} from '@entiform/scene';
import type { arrange } from '@entiform/scene/arrange';
import { Channel } from './channel';

function startWorker(): Channel<{ arrange: typeof arrange }> {
  return new Channel(new Worker(new URL('./layout.worker.ts', import.meta.url), { type: 'module' }));
}

let spare: ReturnType<typeof startWorker> | undefined;

/** Starts the worker for a layout that is likely to be asked for. Returns the way to stop it, if it never is. */
export function prepareLayout(): () => void {
  spare ??= startWorker();
  return () => {
    spare?.close();
    spare = undefined;
  };
}

function inWorker(signal?: AbortSignal): Arranger {
  return (graph) => {
    signal?.throwIfAborted();
    const channel = spare?.closed === false ? spare : startWorker();
    spare = undefined;
    signal?.addEventListener('abort', () => channel.close());
    return channel.call('arrange', graph).finally(() => channel.close());
  };
}

export function layOutAll(diagram: Diagram, drawing: Drawing): Promise<Placements> {
  return placeAll(diagram, drawing, inWorker());
}

export function layOutMissing(diagram: Diagram, signal?: AbortSignal): Promise<Placements> {
  return placeMissing(diagram, inWorker(signal));
}

export function layOutArea(
  diagram: Diagram,
  area: Area,
  which: 'missing' | 'all',
  signal?: AbortSignal,
  draw?: (diagram: Diagram) => Drawing,
): Promise<Placements> {
  return placeArea(diagram, area, inWorker(signal), which, draw);
}

export async function withLayout(diagram: Diagram): Promise<Diagram> {
  return placeBoxes(diagram, await layOutMissing(diagram));
}
