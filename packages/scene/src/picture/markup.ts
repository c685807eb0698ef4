type Attributes = Record<string, string | number | false | undefined>;

/** XML has no way to write control characters or half a surrogate pair, so those are replaced. */
export function escapeXml(text: string): string {
  return text
    .replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`)
    .replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, ' ');
}

/** `children` is markup. */
export function tag(
  name: string,
  attributes: Attributes,
  ...children: (string | false | undefined)[]
): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined || value === false ? '' : ` ${key}="${escapeXml(String(value))}"`,
  );
  return `<${name}${written.join('')}>${children.filter(Boolean).join('')}</${name}>`;
}
