import { ORM_LABELS } from '../scene/model-labels';
import type { CodeEditorProps } from './code-editor-props';

export const LANGUAGES = { ...ORM_LABELS, sql: 'SQL' };

export function languageOf(path: string): CodeEditorProps['language'] {
  return path.endsWith('.sql') ? 'sql' : path.endsWith('.md') ? 'markdown' : 'typescript';
}
