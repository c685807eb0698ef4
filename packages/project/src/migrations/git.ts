import { execFile } from 'node:child_process';
import { IMPORT_LIMITS } from '@entiform/import';
import { pathFrom } from '../disk/inside';

/** Reads a project's past. Each answer is undefined where there is no git, no repository or no such thing. */
export class Git {
  constructor(private readonly root: string) {}

  file(revision: string, path: string): Promise<string | undefined> {
    return this.#ask('cat-file', 'blob', `${revision}:./${pathFrom(this.root, path)}`);
  }

  /** Paths from the folder. */
  async files(revision: string, folder: string): Promise<string[]> {
    const tree = `${revision}:./${pathFrom(this.root, folder)}`;
    return (await this.#ask('ls-tree', '-r', '-z', '--name-only', '--full-tree', tree))?.split('\0') ?? [];
  }

  /** The commits that added something there, the latest first. */
  async additions(path: string): Promise<string[]> {
    const log = await this.#ask('log', '--format=%h', '--diff-filter=A', '--', pathFrom(this.root, path));
    return log?.match(/^\w+$/gm) ?? [];
  }

  #ask(...args: string[]): Promise<string | undefined> {
    const options = { cwd: this.root, maxBuffer: IMPORT_LIMITS.bytes };
    return new Promise((resolve) =>
      execFile('git', ['--literal-pathspecs', ...args], options, (error, stdout) =>
        resolve(error ? undefined : stdout),
      ),
    );
  }
}
