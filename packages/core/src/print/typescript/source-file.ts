import { docComment, stringLiteral } from './text';
import { decoratorLines, INDENT, LINE_WIDTH, type Decorator } from './values';

export interface Import {
  name: string;
  from: string;
  typeOnly: boolean;
}

/** Notes the imports that a piece of code needs while it is being written. Each method gives the name to write. */
export class Imports {
  readonly list: Import[] = [];

  value(name: string, from: string): string {
    this.list.push({ name, from, typeOnly: false });
    return name;
  }

  type(name: string, from: string): string {
    this.list.push({ name, from, typeOnly: true });
    return name;
  }
}

export interface PropertySource {
  name: string;
  doc?: string;
  decorators: Decorator[];
  /** `!`: always set once loaded. `?`: may be absent. `declare`: the compiler emits no field for it. */
  mark: '!' | '?' | 'declare';
  type: string;
  /** Takes the place of the mark and the type. */
  initializer?: string;
  abstract?: boolean;
  imports: Import[];
  /** The part of `imports` that the type alone needs. */
  typeImports: Import[];
}

export interface ClassSource {
  name: string;
  doc?: string;
  abstract: boolean;
  extends?: string;
  decorators: Decorator[];
  properties: PropertySource[];
  /** Statements after the class. */
  epilogue?: string[];
  imports: Import[];
}

/** A module's text: its imports, less those of its own names, then blocks with an empty line between them. */
export function printModule(
  imports: readonly Import[],
  own: string | undefined,
  blocks: readonly string[][],
): string {
  const all = [importLines(imports.filter(({ name }) => name !== own)), ...blocks];
  return `${all
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n')}\n`;
}

function importLines(imports: readonly Import[]): string[] {
  const modules = new Map<string, Map<string, boolean>>();
  for (const { name, from, typeOnly } of imports) {
    const names = modules.get(from) ?? new Map<string, boolean>();
    modules.set(from, names.set(name, typeOnly && (names.get(name) ?? true)));
  }
  const order = (from: string): string => (from.startsWith('.') ? `1${from}` : `0${from}`);
  return [...modules]
    .sort(([a], [b]) => (order(a) < order(b) ? -1 : 1))
    .flatMap(([from, names]) => {
      const allTypes = [...names.values()].every(Boolean);
      const items = [...names.keys()]
        .sort()
        .map((name) => (names.get(name) && !allTypes ? `type ${name}` : name));
      return bracedLines(allTypes ? 'import type' : 'import', items, ` from ${stringLiteral(from)};`);
    });
}

export function bracedLines(keyword: string, items: readonly string[], after: string): string[] {
  const line = `${keyword} { ${items.join(', ')} }${after}`;
  if (line.length <= LINE_WIDTH || items.length === 1) return [line];
  return [`${keyword} {`, ...items.map((item) => `${INDENT}${item},`), `}${after}`];
}

export function printClass(source: ClassSource): string {
  const { name, doc, decorators, properties, epilogue = [] } = source;
  const head = `export ${source.abstract ? 'abstract ' : ''}class ${name}${source.extends ? ` extends ${source.extends}` : ''}`;
  const body = properties.flatMap((property, at) => [...(at > 0 ? [''] : []), ...propertyLines(property)]);
  const declaration = [
    ...docComment(doc),
    ...decorators.flatMap((each) => decoratorLines('', each)),
    ...(body.length === 0 ? [`${head} {}`] : [`${head} {`, ...body, '}']),
  ];
  return printModule([...source.imports, ...properties.flatMap(({ imports }) => imports)], name, [
    declaration,
    epilogue,
  ]);
}

export function propertyLines({
  name,
  doc,
  decorators,
  mark,
  type,
  initializer,
  abstract,
}: PropertySource): string[] {
  const declaration = abstract
    ? `abstract ${name}${mark === '?' ? mark : ''}: ${type};`
    : initializer
      ? `${name} = ${initializer};`
      : mark === 'declare'
        ? `declare ${name}: ${type};`
        : `${name}${mark}: ${type};`;
  return [
    ...docComment(doc).map((line) => INDENT + line),
    ...decorators.flatMap((each) => decoratorLines(INDENT, each)),
    INDENT + declaration,
  ];
}
