import { join } from 'node:path';
import type { DiagramKey } from '@entiform/api';
import type { Diagram } from '@entiform/core';
import { OpenProject, type Project, type ProjectStatus } from '@entiform/project';
import type { FastifyBaseLogger } from 'fastify';
import type { History } from '../history';
import type { LiveDiagrams } from '../live/live-diagrams';
import type { Diagrams } from '../store/diagrams';
import type { Links } from '../store/links';
import { packNew } from '../work/packed-diagram';
import { HeldCanvas } from './held-canvas';

export interface ProjectOptions {
  project: Project;
  /** What its file holds. */
  diagram: Diagram;
  /** The owner's link from the last run. With it, the history and the shared links go on. */
  key?: DiagramKey;
  onStatus?: (status: ProjectStatus) => void;
}

export interface HostedProject {
  key: DiagramKey;
  open: OpenProject;
  stop(): Promise<void>;
}

interface Services {
  diagrams: Diagrams;
  links: Links;
  live: LiveDiagrams;
  history: History;
  log: FastifyBaseLogger;
}

/** Gives a project's diagram a place in the store like any other, and keeps that in step with the disk. */
export async function hostProject(
  options: ProjectOptions,
  dataDir: string,
  services: Services,
): Promise<HostedProject> {
  const { live, history, log } = services;
  const key = await ownerKey(options, services);
  const canvas: HeldCanvas = new HeldCanvas(
    () => live.hold(key.id, (onDelay) => canvas.attached().then(() => open.saved(onDelay))),
    () => history.record(key.id),
  );
  await canvas.attach();
  const open: OpenProject = new OpenProject(options.project, canvas, {
    savedCopy: join(dataDir, `last-saved-${key.id}.json`),
    onStatus: (status) => {
      canvas.tell({ type: 'project' });
      options.onStatus?.(status);
    },
    onError: (error) => log.error({ err: error }, 'Could not follow the project'),
  });
  await open.start();
  return {
    key,
    open,
    async stop() {
      await open.stop();
      canvas.release();
    },
  };
}

async function ownerKey(
  { key, diagram }: ProjectOptions,
  { diagrams, links }: Services,
): Promise<DiagramKey> {
  if (!key || (await diagrams.living([key.id])).length === 0) {
    const { id, token } = await diagrams.create(await packNew(diagram));
    return { id, token };
  }
  // The link may have been renewed in the browser, which alone was given the new one.
  return (await links.resolve([key])).length > 0
    ? key
    : { id: key.id, token: await links.renewOwner(key.id) };
}
