import { expect, onTestFinished } from 'vitest';
import { eventually, type Tab } from './harness';

/** Edits without a break, until `stop`, and remembers which edits were shown as saved. */
export function startTyping(tab: Tab, prefix: string) {
  const typed: string[] = [];
  let saved = 0;
  const timer = setInterval(() => {
    const { status } = tab.connection;
    if (status === 'saved') saved = typed.length;
    // Edits come in runs, with the wait for "Saved" between them.
    if (status === 'saving' && typed.length % 3 === 0) return;
    typed.push(`${prefix}${typed.length}`);
    tab.addNote(typed.at(-1)!);
  }, 10);
  const stop = () => clearInterval(timer);
  onTestFinished(stop);
  return {
    typed,
    stop,
    shownAsSaved: () => typed.slice(0, saved),
    /** Waits until further edits have been shown as saved. */
    async savesMore() {
      const before = typed.length;
      await expect.poll(() => saved, eventually).toBeGreaterThan(before + 10);
    },
  };
}
