import { subjects as cases } from './cases';
import { CONTROLS } from './controls';
import type { Subject } from './harness/subject';
import { subjects as random } from './random-subjects';
import { subjects as scripts } from './script-cases';

export async function subjects(seed: number, count: number): Promise<Subject[]> {
  return [...cases(), ...(await scripts()), ...(await random(seed, count)), ...CONTROLS];
}
