import { quoteLiteral } from '../postgres';
import { step, type MigrationStep } from './migration';

export function commentChange(
  target: string,
  old: { comment?: string } | undefined,
  now: { origin: string; comment?: string },
): MigrationStep[] {
  if (old?.comment === now.comment) return [];
  return [step(now.origin, `COMMENT ON ${target} IS ${now.comment ? quoteLiteral(now.comment) : 'NULL'}`)];
}
