import { create } from 'zustand';

export type Theme = 'light' | 'dark';

const STORAGE_KEY = 'entiform.theme';
const systemDark = matchMedia('(prefers-color-scheme: dark)');

function currentTheme(): Theme {
  const chosen = localStorage.getItem(STORAGE_KEY);
  const theme = chosen === 'dark' || (chosen !== 'light' && systemDark.matches) ? 'dark' : 'light';
  document.documentElement.dataset.theme = theme;
  return theme;
}

/** The system's theme, until the user picks one. */
export const useTheme = create<Theme>(currentTheme);
systemDark.addEventListener('change', () => useTheme.setState(currentTheme(), true));

export function toggleTheme(): void {
  localStorage.setItem(STORAGE_KEY, useTheme.getState() === 'dark' ? 'light' : 'dark');
  useTheme.setState(currentTheme(), true);
}

/** Reads the colour tokens, for what CSS does not paint: Monaco, the minimap, exported images. */
export function themeColors(): (token: string) => string {
  const style = getComputedStyle(document.documentElement);
  // The CSS minifier shortens #ffffff, and Monaco takes only the long form.
  return (token) =>
    style
      .getPropertyValue(`--${token}`)
      .trim()
      .replace(/^#(\w)(\w)(\w)$/, '#$1$1$2$2$3$3');
}
