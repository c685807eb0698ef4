import { extensionType, type ColumnType } from '@entiform/core';
import type { Dice } from '../dice';
import { PLENTY, type Source } from './source';

const USUAL_DIMENSIONS = 3;
const CLUSTERS = 20;
const SPARSE_VALUES = 20;

/** Vectors, also for the array that stands in for one, and shapes. Undefined for any other type. */
export function extensionSource(type: ColumnType, held: ColumnType, dice: Dice): Source | undefined {
  const known = extensionType(type);
  const isReal = held.kind === 'custom';
  // A plain type that stands in for a shape has values of its own.
  if (!known || type.array || (!isReal && (known.extension !== 'vector' || known.name === 'sparsevec')))
    return undefined;
  const [first = '', second] = known.modifiers;
  const make = (index: string): string => {
    if (known.extension === 'postgis')
      return shape(first, Number(second ?? 0), known.name === 'geography', dice, index);
    const dimensions = Number(first) || USUAL_DIMENSIONS;
    if (known.name === 'sparsevec') return sparse(dimensions, dice, index);
    return dense(dimensions, !isReal && known.name === 'halfvec' ? 10_000 : 1, dice, index);
  };
  return { any: make(dice.named('index').below(PLENTY)), nth: make, capacity: PLENTY };
}

const fraction = (dice: Dice, of: string): string => `(${dice.scramble(of)} % 1000000 / 1e6::float8)`;

/** Around a few centres, as embeddings lie: among evenly spread vectors, none is much nearer than the others. */
function dense(dimensions: number, scale: number, dice: Dice, index: string): string {
  const centre = fraction(dice.named('centre'), `"#i" % ${CLUSTERS} * 20000 + "#d"`);
  const value = `(${centre} + ${fraction(dice, `"#i" * 20000 + "#d"`)} / 2 - 0.75) * ${scale}`;
  return `ARRAY(SELECT (${value})::real FROM (SELECT (${index})::bigint AS "#i" OFFSET 0) "#v", generate_series(1, ${dimensions}) "#d")`;
}

function sparse(dimensions: number, dice: Dice, index: string): string {
  const count = Math.min(SPARSE_VALUES, dimensions);
  const stride = Math.floor(dimensions / count);
  const seed = `(${index}) * ${SPARSE_VALUES} + "#d"`;
  const entry = `("#d" * ${stride} + 1 + ${dice.scramble(seed)} % ${stride}) || ':' || (${fraction(dice, seed)} + 0.01)::real`;
  return `'{' || (SELECT string_agg(${entry}, ',') FROM generate_series(0, ${count - 1}) "#d") || '}/${dimensions}'`;
}

/** Each in well-known text, where 0 to 3 stand for the corners of a small square. */
const SHAPES: Partial<Record<string, string>> = {
  point: '(0)',
  linestring: '(0,1,2)',
  circularstring: '(0,1,2)',
  compoundcurve: '((0,1,2))',
  polygon: '((0,1,2,3,0))',
  curvepolygon: '((0,1,2,3,0))',
  triangle: '((0,1,2,0))',
  multipoint: '((0),(2))',
  multilinestring: '((0,1),(2,3))',
  multicurve: '((0,1),(2,3))',
  multipolygon: '(((0,1,2,3,0)))',
  multisurface: '(((0,1,2,3,0)))',
  polyhedralsurface: '(((0,1,2,3,0)))',
  tin: '(((0,1,2,0)))',
  geometrycollection: '(POINT(0))',
};

/** Degrees for the systems that count in them, which are numbered from 4000, and otherwise metres. */
function shape(modifier: string, srid: number, isGlobe: boolean, dice: Dice, index: string): string {
  const [, kind = '', extra = ''] = /^(.*?)(zm|z|m)?$/.exec(modifier) ?? [];
  const [name, text] = SHAPES[kind] ? [kind, SHAPES[kind]] : ['point', '(0)'];
  const scale = isGlobe || srid < 1 || (srid >= 4000 && srid < 5000) ? 1 : 10_000;
  const [x, y] = [
    `${fraction(dice.named('x'), index)} * 40 - 10`,
    `${fraction(dice.named('y'), index)} * 25 + 35`,
  ];
  const corners = ['%1$s %2$s', '%3$s %2$s', '%3$s %4$s', '%1$s %4$s'];
  const body = text.replace(
    /\d/g,
    (corner) => `${corners[Number(corner)] ?? ''}${' 0'.repeat(extra.length)}`,
  );
  const tagged = `${name}${body}`
    .toUpperCase()
    .replace(/(?<=[A-Z]{3})\(/g, ` ${extra.toUpperCase()}(`)
    .replaceAll('$S', '$s');
  const coordinates = [x, y, `${x} + 0.01`, `${y} + 0.01`].map((each) => `(${each}) * ${scale}`);
  return `format('${srid > 0 ? `SRID=${srid};` : ''}${tagged}', ${coordinates.join(', ')})`;
}
