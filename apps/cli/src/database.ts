import type { Settings } from '@entiform/core';
import { ImportError, pullSchema, type ImportResult } from '@entiform/import';
import { InputError } from '@entiform/project';
import { UsageError } from './command';

// Reading the user's database, and keeping its password out of messages.

export const isUrl = (argument: string): boolean => /^[a-z][\w+]+:\/\//i.test(argument);

export async function pull(url: string, naming?: Settings['naming']): Promise<ImportResult> {
  const { ConnectionSettingError, withClient } = await import('@entiform/postgres');
  return withClient(url, (client) => pullSchema(client, { naming })).catch((error: unknown) => {
    if (error instanceof ImportError || !(error instanceof Error)) throw error;
    if (error instanceof ConnectionSettingError) throw new UsageError(`Cannot connect: ${error.message}.`);
    // The server's and the network's messages name the host, user and database, and never the password.
    throw new InputError(`The database could not be read: ${error.message}.`);
  });
}

export function hidingArguments<Result>(args: readonly string[], parse: () => Result): Result {
  try {
    return parse();
  } catch (error) {
    const { message } = error as Error;
    const repeatsUrl = args.some((argument) => argument.includes('://') && message.includes('://'));
    throw repeatsUrl ? new UsageError('The URL is in the place of an option or its value.') : error;
  }
}
