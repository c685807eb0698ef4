import { watch, type FSWatcher } from 'node:fs';

/** For where the system tells of no changes, or has run out of watches. */
const POLL_MS = 1000;

/** A log that is written all the time must not keep a save waiting. */
const MAY_MATTER = /\.(?:[cm]?ts|json|gitignore)$/;

/**
 * Watches folders, each without its subfolders: an IDE or git saves a file by renaming another over it, and a
 * recursive watch would enter `node_modules`.
 */
export class FolderWatch {
  readonly #watchers = new Map<string, FSWatcher>();
  #poll: NodeJS.Timeout | undefined;

  /** `name` is that of the entry which changed, if it is known. */
  constructor(private readonly onChange: (name?: string) => void) {}

  /** Returns whether any is new, and so may have changed unheard. */
  follow(folders: readonly string[]): boolean {
    const wanted = new Set(folders);
    for (const folder of this.#watchers.keys()) if (!wanted.has(folder)) this.#drop(folder);
    const known = this.#watchers.size;
    for (const folder of wanted) if (!this.#watchers.has(folder)) this.#add(folder);
    return this.#watchers.size > known;
  }

  close(): void {
    clearInterval(this.#poll);
    this.follow([]);
  }

  #add(folder: string): void {
    try {
      const watcher = watch(folder, { persistent: false }, (event, name) => {
        // The folder itself may be gone, and one made in its place needs a watch of its own.
        if (event === 'rename' && name && folder.endsWith(name)) this.#drop(folder);
        if (!name || event === 'rename' || MAY_MATTER.test(name)) this.onChange(name ?? undefined);
      });
      watcher.on('error', () => {
        this.#drop(folder);
        this.onChange();
      });
      this.#watchers.set(folder, watcher);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ENOENT')
        this.#poll ??= setInterval(() => this.onChange(), POLL_MS).unref();
    }
  }

  #drop(folder: string): void {
    this.#watchers.get(folder)?.close();
    this.#watchers.delete(folder);
  }
}
