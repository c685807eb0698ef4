export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** @example counted(1200, 'entity', 'entities') // 1,200 entities */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString('en')} ${count === 1 ? one : many}`;
}

/** @example timeAgo(lastEdit) // 5 minutes ago */
export function timeAgo(time: Date): string {
  const minutes = Math.floor((Date.now() - time.getTime()) / 60_000);
  if (minutes < 1) return 'just now';
  if (minutes < 60) return `${counted(minutes, 'minute')} ago`;
  if (minutes < 24 * 60) return `${counted(Math.floor(minutes / 60), 'hour')} ago`;
  return time.toLocaleDateString('en', { dateStyle: 'medium' });
}
