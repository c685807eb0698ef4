import { editor, languages, Range } from 'monaco-editor/editor';
import 'monaco-editor/editor/contrib/suggest/browser/suggestController';
import 'monaco-editor/features/bracketMatching/register';
import 'monaco-editor/features/clipboard/register';
import 'monaco-editor/features/codicon/register';
import 'monaco-editor/features/comment/register';
import 'monaco-editor/features/find/register';
import 'monaco-editor/features/hover/register';
import 'monaco-editor/features/linesOperations/register';
import 'monaco-editor/features/placeholderText/register';
import 'monaco-editor/features/readOnlyMessage/register';
import 'monaco-editor/features/wordOperations/register';
import 'monaco-editor/languages/definitions/markdown/register';
import 'monaco-editor/languages/definitions/typescript/register';
import { themeColors, useTheme } from '../theme';
import type { CodeEditorProps, Completion } from './code-editor-props';
import { SQL_LANGUAGE } from './sql-language';

// Only the features above are bundled. TypeScript's language service, most of Monaco's weight, is not among them.
// They come before the SQL language, which starts Monaco's services: a feature registered later has none of its own.

self.MonacoEnvironment = {
  getWorker: () => new Worker(new URL('./monaco.worker.ts', import.meta.url), { type: 'module' }),
};

export const LANGUAGE_IDS: Record<CodeEditorProps['language'], string> = {
  typescript: 'typescript',
  sql: SQL_LANGUAGE,
  markdown: 'markdown',
};

const OPTIONS: editor.IStandaloneEditorConstructionOptions = {
  automaticLayout: true,
  fontSize: 12,
  lineHeight: 19,
  tabSize: 2,
  lineNumbersMinChars: 4,
  padding: { top: 8, bottom: 8 },
  minimap: { enabled: false },
  guides: { indentation: false },

  scrollbar: { verticalScrollbarSize: 10, horizontalScrollbarSize: 10, useShadows: false },
  overviewRulerLanes: 0,
  overviewRulerBorder: false,
  renderLineHighlight: 'none',
  scrollBeyondLastLine: false,
  fixedOverflowWidgets: true,
  wordBasedSuggestions: 'off',
  acceptSuggestionOnEnter: 'smart',
  // Tab leaves the editor, so that the keyboard is never trapped in it.
  tabFocusMode: true,
  readOnlyMessage: { value: 'This is made from the diagram. Change the diagram instead.' },
};

export function editorOptions(): editor.IStandaloneEditorConstructionOptions {
  return { ...OPTIONS, fontFamily: themeColors()('mono') };
}

const TOKEN_COLORS = {
  '': 'text',
  keyword: 'accent-text',
  predefined: 'code-type',
  'type.identifier': 'code-type',
  string: 'success',
  regexp: 'success',
  number: 'warning',
  comment: 'muted',
  delimiter: 'muted',
  operator: 'muted',
};

function applyTheme(): void {
  const color = themeColors();
  editor.defineTheme('entiform', {
    base: useTheme.getState() === 'dark' ? 'vs-dark' : 'vs',
    inherit: false,
    rules: Object.entries(TOKEN_COLORS).map(([token, name]) => ({ token, foreground: color(name) })),
    colors: {
      'editor.background': color('surface'),
      'editor.foreground': color('text'),
      'editor.placeholder.foreground': color('muted'),
      'editorLineNumber.foreground': color('muted'),
      'editorLineNumber.dimmedForeground': color('muted'),
      'editorLineNumber.activeForeground': color('text'),
      'editorWidget.background': color('surface'),
      'editorWidget.border': color('border-strong'),
      'editorSuggestWidget.selectedBackground': color('accent-soft'),
      'editorSuggestWidget.selectedForeground': color('text'),
      'editorSuggestWidget.selectedIconForeground': color('text'),
      'editorSuggestWidget.highlightForeground': color('accent-text'),
      'editorSuggestWidget.focusHighlightForeground': color('accent-text'),
      'scrollbarSlider.background': `${color('line')}40`,
      ...Object.fromEntries(
        [1, 2, 3].map((depth) => [`editorBracketHighlight.foreground${depth}`, color('muted')]),
      ),
      'diffEditor.insertedLineBackground': `${color('green')}1c`,
      'diffEditor.insertedTextBackground': `${color('green')}1c`,
      'diffEditor.removedLineBackground': `${color('red')}18`,
      'diffEditor.removedTextBackground': `${color('red')}18`,
      'diffEditor.unchangedRegionBackground': color('sunken'),
      'diffEditor.unchangedRegionForeground': color('muted'),
      'diffEditor.unchangedRegionShadow': '#00000000',
      focusBorder: '#00000000',
    },
  });
  editor.setTheme('entiform');
}

applyTheme();
useTheme.subscribe(applyTheme);
// Monaco measures letters once, which may be before the font has arrived.
document.fonts.addEventListener('loadingdone', () => editor.remeasureFonts());

/** Monaco has one list of providers for a language, so each text's own is looked up here. */
export const completers = new WeakMap<editor.ITextModel, NonNullable<CodeEditorProps['complete']>>();

const KINDS: Record<Completion['kind'], languages.CompletionItemKind> = {
  table: languages.CompletionItemKind.Struct,
  column: languages.CompletionItemKind.Field,
  keyword: languages.CompletionItemKind.Keyword,
};

languages.registerCompletionItemProvider(LANGUAGE_IDS.sql, {
  triggerCharacters: ['.'],
  provideCompletionItems: (model, position) => {
    const { startColumn, endColumn } = model.getWordUntilPosition(position);
    const range = new Range(position.lineNumber, startColumn, position.lineNumber, endColumn);
    const completions = completers.get(model)?.(model.getValue(), model.getOffsetAt(position)) ?? [];
    return {
      suggestions: completions.map(({ label, kind, insert = label, detail }, at) => ({
        label,
        detail,
        range,
        kind: KINDS[kind],
        insertText: insert,
        sortText: String(at).padStart(7, '0'),
      })),
    };
  },
});
