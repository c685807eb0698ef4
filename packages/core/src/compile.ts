import { map } from './mapping/map';
import type { Compilation } from './mapping/mapping';
import type { Diagram } from './model/diagram';

/** Maps a diagram and lints the result. Errors come first among the diagnostics. */
export function compile(diagram: Diagram): Compilation {
  return map(diagram);
}
