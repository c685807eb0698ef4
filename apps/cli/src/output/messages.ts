/** Names come from users' files; a control character in one must not reach the terminal as a command. */
export function printable(text: string): string {
  return text.replace(
    /[^\P{Cc}\n]/gu,
    (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
}

/** Messages go to standard error, so that standard output holds only results. */
export function say(message: string): void {
  console.error(printable(message));
}

export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${count} ${count === 1 ? singular : plural}`;
}
