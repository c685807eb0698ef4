import { byTarget, TARGETS, type OrmTarget } from '@entiform/core';

export const ORM_LABELS: Record<OrmTarget, string> = byTarget((id) => TARGETS[id].title);

export const LANGUAGES = { ...ORM_LABELS, sql: 'SQL' };
