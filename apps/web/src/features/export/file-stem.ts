/** A diagram's name as a file's: letters and digits of any script, joined by hyphens. */
export function fileStem(name: string): string {
  const words = name.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['diagram'];
  return Array.from(words.join('-')).slice(0, 60).join('');
}
