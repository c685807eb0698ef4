import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

const FROM_THE_CALLER =
  /^(?:npm_(?!config_)|npm_config_(?:user_agent|local_prefix)$|GIT_|ENTIFORM_|NODE_PATH$|HOST$|(?:SANDBOX_)?DATABASE_URL$|REDIS_URL$|PUBLIC_URL$)/;

/** As in a user's terminal: without what a package script, git or a deployment has set. */
export const ENV = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !FROM_THE_CALLER.test(name)),
);

/** Gives the standard output, and fails unless the exit code is 0. */
export async function run(cwd: string, program: string, ...args: string[]): Promise<string> {
  return (await promisify(execFile)(program, args, { cwd, env: ENV, maxBuffer: 2 ** 26 })).stdout;
}
