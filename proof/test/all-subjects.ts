import { subjects as cases } from './cases';
import { CONTROLS } from './controls';
import type { Subject } from './harness/subject';
import { subjects as random } from './random-subjects';

export function subjects(seed: number, count: number): Subject[] {
  return [...cases(), ...random(seed, count), ...CONTROLS];
}
