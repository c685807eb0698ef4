/** A `DO` statement, between quotes that its body does not hold. */
export function doBlock(body: string): string {
  let tag = '$$';
  for (let number = 1; body.includes(tag); number++) tag = `$q${number}$`;
  return `DO ${tag} ${body} ${tag}`;
}
