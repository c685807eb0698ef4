import { blanked, pieces } from '../../code/scan';

export interface Outline {
  /** The source with nothing between the braces of methods and initializers. */
  text: string;
  /** Where each top-level class ends. */
  ends: number[];
}

const TYPE_KEYWORDS = new Set(['class', 'interface', 'enum']);

/**
 * Bodies say nothing about a schema, are most of the parser's work, and are where new syntax turns up first. Classes
 * are parsed one by one, so that an error costs only its own.
 */
export function outline(source: string): Outline {
  const bodies: { start: number; end: number }[] = [];
  const ends: number[] = [];
  let [classes, parentheses, braces, bodyStart] = [0, 0, 0, 0];
  let declaresType = false;
  let recent = ['', ''];
  for (const { text, start } of pieces(source)) {
    if (braces > 0) {
      braces += Number(text === '{') - Number(text === '}');
      if (braces === 0) bodies.push({ start: bodyStart, end: start });
      continue;
    }
    const isRecord =
      recent[0] === 'record' && (text === '(' || text === '<') && /^[\p{L}_$]/u.test(recent[1] ?? '');
    if (parentheses === 0 && (isRecord || (TYPE_KEYWORDS.has(text) && recent[1] !== '.')))
      declaresType = true;
    recent = [recent[1] ?? '', text];
    parentheses = text === ';' ? 0 : Math.max(0, parentheses + Number(text === '(') - Number(text === ')'));
    if (parentheses > 0) continue;
    if (text === '{' && declaresType) classes++;
    else if (text === '{') [braces, bodyStart] = [1, start + 1];
    else if (text === '}' && (classes = Math.max(0, classes - 1)) === 0) ends.push(start + 1);
    if (text === '{' || text === '}' || text === ';') declaresType = false;
  }
  return { text: blanked(source, bodies), ends };
}

const MAX_PARENTHESES = 4;
const MAX_TYPE_ARGUMENTS = 32;

/**
 * The parser's time doubles with each level of annotations or parentheses. So the arguments of the annotations that
 * begin at `from` or later are left out, to be parsed when they are needed, and a deep expression becomes a bare name.
 *
 * @throws RangeError for type arguments that are nested too deeply.
 */
export function flattened(source: string, from = 0): string {
  const hidden: { start: number; end: number }[] = [];
  const expressions: number[] = [];
  let [depth, angles] = [0, 0];
  let hiding: { start: number; depth: number } | undefined;
  let annotation: 'name' | 'dot' | undefined;
  for (const { text, start } of pieces(source)) {
    depth += Number(text === '(');
    if (text === '(' && !hiding && (annotation === 'dot' || depth > MAX_PARENTHESES)) {
      hiding = { start: start + 1, depth };
      if (annotation !== 'dot') expressions.push(start + 1);
    } else if (text === ')' && depth-- === hiding?.depth) {
      hidden.push({ start: hiding.start, end: start });
      hiding = undefined;
    }
    angles = text === ';' ? 0 : Math.max(0, angles + Number(text === '<') - Number(text === '>'));
    if (angles > MAX_TYPE_ARGUMENTS && !hiding) throw new RangeError('Type arguments are nested too deeply.');
    if (text === '@') annotation = start >= from ? 'name' : undefined;
    else
      annotation = annotation === 'name' ? 'dot' : annotation === 'dot' && text === '.' ? 'name' : undefined;
  }
  if (hiding) hidden.push({ start: hiding.start, end: source.length });
  const characters = blanked(source, hidden).split('');
  for (const at of expressions) if (characters[at] === ' ') characters[at] = '$';
  return characters.join('');
}
