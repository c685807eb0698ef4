import type { Diagram } from '@entiform/core';
import { readManifest } from './read-manifest';

/**
 * The diagram with what it leaves open taken from the project around `folder`. It is for printing and not for saving,
 * since a saved setting would no longer follow the project.
 */
export async function withProjectSettings(diagram: Diagram, folder: string): Promise<Diagram> {
  const manifest = await readManifest(folder);
  if (!manifest) return diagram;
  const { settings } = diagram;
  const ormVersions = { ...manifest.ormVersions, ...settings.ormVersions };
  return {
    ...diagram,
    settings: { ...settings, ormVersions, modules: settings.modules ?? manifest.modules },
  };
}
