import type { Reference } from '../catalog/objects';
import type { Source } from '../syntax/source';

const UPPER_CASE = new Set(
  `all and any array as between case cast coalesce collate current_date current_time current_timestamp current_user
  default distinct else end escape extract for from greatest hash ilike in is least like list localtime localtimestamp
  maxvalue minvalue modulus not null nullif or range remainder row session_user similar some symmetric then to values
  when with`.split(/\s+/),
);

/** A token of an expression in one spelling, so that the same schema gives the same diagram however it was typed. */
export function tidyToken(source: Source, position: number): string {
  const token = source.tokens[position];
  if (token?.kind !== 'word') return source.slice({ from: position, to: position + 1 });
  const inTypeName = token.value === 'with' && source.is(position + 1, 'time');
  const inAtTimeZone = [0, 1, 2].some((back) =>
    ['at', 'time', 'zone'].every((word, step) => source.is(position - back + step, word)),
  );
  const isKeyword = UPPER_CASE.has(token.value) && !inTypeName && !source.is(position - 1, '.');
  return isKeyword || inAtTimeZone ? token.value.toUpperCase() : token.value;
}

/** The same for a name that is bound to an object. */
export function inLowerCase(reference: Reference): Reference {
  const { written, render } = reference;
  if (!/^[\w.]*[A-Z][\w.]*$/.test(written)) return reference;
  const lower = written.toLowerCase();
  return {
    ...reference,
    written: lower,
    render: render && ((target) => (render(target) === written ? lower : render(target))),
  };
}
