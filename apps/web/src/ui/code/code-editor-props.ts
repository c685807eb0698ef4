export interface Completion {
  label: string;
  kind: 'table' | 'column' | 'keyword';
  /** What replaces the word being typed, where that is not the label: a quoted name. */
  insert?: string;
  detail?: string;
}

/** Offsets count UTF-16 units in `value`. */
export interface CodeEditorProps {
  /** For a screen reader. */
  label: string;
  language: 'typescript' | 'sql' | 'markdown';
  value: string;
  /** Without it, the text cannot be edited. */
  onChange?: (text: string) => void;
  /** Ctrl/Cmd-Enter. */
  onSubmit?: () => void;
  /** What may be typed at `offset`, the best first. Monaco narrows it by the word being typed. */
  complete?: (text: string, offset: number) => Completion[];
  placeholder?: string;
  /** Lines to mark. They are scrolled to when `subject` changes. */
  highlight?: { start: number; end: number };
  /** Names what is shown. While it stays the same, a new `value` keeps the scroll position. */
  subject?: string;
  /** Underlines the word at `offset`. */
  fault?: { offset: number; message: string };
}
