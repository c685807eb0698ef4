import type { DiagramSummary, Role } from '@entiform/api';

export interface DiagramRow {
  id: string;
  name: string;
  updated_at: Date;
  deleted_at: Date | null;
  signed_in_only: boolean;
}

export function summaryOf(row: DiagramRow | undefined, role: Role): DiagramSummary {
  if (!row) throw new Error('The diagram was purged while in use.');
  return {
    id: row.id,
    name: row.name,
    role,
    updatedAt: row.updated_at.toISOString(),
    deletedAt: row.deleted_at?.toISOString(),
  };
}

/** The name as lists show it. The document has it whole; a text column takes no NUL. */
export function listedName(name: string): string {
  return name.slice(0, 500).replaceAll('\0', '');
}
