import { mkdirSync, mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { TARGET_IDS, TARGETS, type Diagram, type OrmTarget } from '@entiform/core';

/** One major of one ORM. */
export interface Edition {
  orm: OrmTarget;
  major: string;
}

export const EDITIONS: Edition[] = TARGET_IDS.flatMap((orm) =>
  TARGETS[orm].majors.map((major) => ({ orm, major })),
);

export const isOlder = ({ orm, major }: Edition) => major !== TARGETS[orm].majors.at(-1);

/** A new folder, in which the ORM's name resolves to that major. */
export function folderFor(edition: Edition): string {
  const cache = join(import.meta.dirname, '../..', isOlder(edition) ? 'older' : '', '.cache');
  mkdirSync(cache, { recursive: true });
  return mkdtempSync(join(cache, `${edition.orm}-`));
}

export function aimedAt(diagram: Diagram, { orm, major }: Edition): Diagram {
  return { ...diagram, settings: { ...diagram.settings, target: orm, ormVersions: { [orm]: major } } };
}
