import type { CodeEditorProps } from './code-editor-props';

export function languageOf(path: string): CodeEditorProps['language'] {
  return path.endsWith('.sql') ? 'sql' : path.endsWith('.md') ? 'markdown' : 'typescript';
}
