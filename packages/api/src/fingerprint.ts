/** A short digest of `printDdl`'s text. The sandbox is behind the diagram when its own differs. Not for security. */
export function ddlFingerprint(ddl: string): string {
  let [a, b] = [0x811c9dc5, ddl.length];
  for (let at = 0; at < ddl.length; at++) {
    const unit = ddl.charCodeAt(at);
    a = Math.imul(a ^ unit, 0x01000193);
    b = Math.imul((b ^ (b >>> 15)) + unit, 0x5bd1e995);
  }
  return [a, b].map((half) => (half >>> 0).toString(16).padStart(8, '0')).join('');
}
