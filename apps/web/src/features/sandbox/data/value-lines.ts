import type { FieldTestData } from '@entiform/core';

type Values = FieldTestData['values'];

/** @example readValueLines('paid * 8\nnew') // [{ value: 'paid', weight: 8 }, { value: 'new' }] */
export function readValueLines(text: string): Values {
  const values = text.split('\n').flatMap((line) => {
    const [, value, weight] = /^(.*?)\s*\*\s*(\d+(?:\.\d+)?)$/.exec(line.trim()) ?? [];
    if (value !== undefined && Number(weight) > 0) return { value, weight: Number(weight) };
    return line.trim() === '' ? [] : { value: line.trim() };
  });
  return values.length > 0 ? values : undefined;
}

export function valueLines(values: Values = []): string {
  return values
    .map(({ value, weight }) => (weight === undefined ? value : `${value} * ${weight}`))
    .join('\n');
}
