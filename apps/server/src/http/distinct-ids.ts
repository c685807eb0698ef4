import { repeatedId, type Diagram } from '@entiform/core';
import { HttpError } from './http-error';

/** The one rule of a valid diagram that its schema cannot state. */
export function withDistinctIds(diagram: Diagram): Diagram {
  const repeated = repeatedId(diagram);
  if (repeated !== undefined) throw new HttpError(400, `Two elements have the id "${repeated}".`);
  return diagram;
}
