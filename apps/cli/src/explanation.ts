const FILE_PROBLEMS: Partial<Record<string, string>> = {
  ENOENT: 'There is no such file or folder.',
  EACCES: 'Permission denied.',
  EISDIR: 'This is a folder, not a file.',
  ENOTDIR: 'Part of this path is a file, not a folder.',
  EEXIST: 'This is a file, not a folder.',
  ENOSPC: 'The disk is full.',
  EROFS: 'The file system is read-only.',
};

/** What to tell the user of a fault in the input or the surroundings. Any other error is thrown on. */
export function explanation(error: unknown): string {
  if (!(error instanceof Error)) throw error;
  // By name, since importing these classes would load their packages for every command.
  if (['ImportError', 'InputError', 'StartupError', 'StoreError'].includes(error.name)) return error.message;
  const { syscall, code = '', path } = error as NodeJS.ErrnoException;
  if (!syscall) throw error;
  const problem = FILE_PROBLEMS[code];
  return path && problem ? `${path}: ${problem}` : error.message;
}
