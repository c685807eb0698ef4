import { edit } from '../../state/document/document-store';

/** Holds back a kind or one finding, by its key, or with no reason lets it through again. */
export function silence(key: string, reason: string | undefined): void {
  edit((diagram) => {
    const entries = Object.entries(diagram.silenced ?? {}).filter(([other]) => other !== key);
    if (reason !== undefined) entries.push([key, reason]);
    return { ...diagram, silenced: entries.length > 0 ? Object.fromEntries(entries) : undefined };
  });
}
