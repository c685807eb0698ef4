export const figure = (value: number): string => Math.round(value).toLocaleString('en');

export function duration(milliseconds: number): string {
  if (milliseconds >= 10_000) return `${(milliseconds / 1000).toFixed(1)} s`;
  return `${milliseconds >= 100 ? figure(milliseconds) : milliseconds.toFixed(milliseconds < 1 ? 3 : 1)} ms`;
}

export function size(bytes: number): string {
  return bytes < 2 ** 20 ? `${figure(bytes / 1024)} kB` : `${(bytes / 2 ** 20).toFixed(1)} MB`;
}
