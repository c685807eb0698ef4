import type { DefElem, Node, RangeVar } from 'libpg-query';

// The parser wraps a node in an object whose one key is its kind, and leaves out every zero, false and empty value.

type KeysOf<Union> = Union extends unknown ? keyof Union : never;
export type NodeKind = KeysOf<Node>;
export type NodeOf<Kind extends NodeKind> = Extract<Node, Record<Kind, unknown>>[Kind];

/** A name as a statement gives it. */
export interface Name {
  schema?: string;
  name: string;
}

export function kindOf(node: Node): NodeKind {
  return Object.keys(node)[0] as NodeKind;
}

export function as<Kind extends NodeKind>(node: Node | undefined, kind: Kind): NodeOf<Kind> | undefined {
  return (node as Partial<Record<Kind, NodeOf<Kind>>> | undefined)?.[kind];
}

export function all<Kind extends NodeKind>(nodes: readonly Node[] | undefined, kind: Kind): NodeOf<Kind>[] {
  const found: NodeOf<Kind>[] = [];
  for (const node of nodes ?? []) {
    const inner = as(node, kind);
    if (inner !== undefined) found.push(inner);
  }
  return found;
}

export function strings(nodes: readonly Node[] | undefined): string[] {
  return all(nodes, 'String').map(({ sval }) => sval ?? '');
}

export function listItems(node: Node | undefined): Node[] {
  return as(node, 'List')?.items ?? [];
}

export function toName(parts: readonly string[]): Name {
  return { schema: parts.at(-2), name: parts.at(-1) ?? '' };
}

export function relationName(relation: RangeVar | undefined): Name {
  return { schema: relation?.schemaname, name: relation?.relname ?? '' };
}

export function nameText({ schema, name }: Name): string {
  return schema === undefined ? name : `${schema}.${name}`;
}

/** The dotted parts of what `DROP`, `COMMENT` and `ALTER` name. */
export function objectParts(node: Node | undefined): string[] {
  if (node && 'String' in node) return strings([node]);
  return strings(as(node, 'TypeName')?.names ?? as(node, 'ObjectWithArgs')?.objname ?? listItems(node));
}

/** A constant or an option's value as PostgreSQL would store its text. */
export function constantText(node: Node | undefined): string | undefined {
  if (!node) return undefined;
  if ('Integer' in node) return String(node.Integer.ival ?? 0);
  if ('Float' in node) return node.Float.fval;
  if ('Boolean' in node) return String(node.Boolean.boolval ?? false);
  if ('String' in node) return node.String.sval ?? '';
  if ('TypeName' in node) return strings(node.TypeName.names).join('.');
  const { ival, fval, boolval, sval } = as(node, 'A_Const') ?? {};
  return constantText(
    (ival && { Integer: ival }) ??
      (fval && { Float: fval }) ??
      (boolval && { Boolean: boolval }) ??
      (sval && { String: sval }),
  );
}

export function option(options: readonly Node[] | undefined, name: string): DefElem | undefined {
  return all(options, 'DefElem').find(({ defname }) => defname === name);
}

/** The offset of a tree's first token that has one: an operator's own offset is that of its sign. */
export function firstLocation(tree: unknown): number {
  if (typeof tree !== 'object' || tree === null) return Infinity;
  let first = Infinity;
  for (const [key, value] of Object.entries(tree)) {
    const location = key === 'location' && typeof value === 'number' ? value : firstLocation(value);
    if (location >= 0 && location < first) first = location;
  }
  return first;
}
