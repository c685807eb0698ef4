import { subjects as cases } from './cases';
import { subjects as commonJs } from './commonjs-subjects';
import { CONTROLS } from './controls';
import type { Subject } from './harness/subject';
import { subjects as random } from './random-subjects';
import { subjects as scripts } from './script-cases';

export async function subjects(seed: number, count: number, isWhole: boolean): Promise<Subject[]> {
  const written = [...cases(), ...commonJs(), ...(await scripts())];
  const listed = isWhole
    ? [...written, ...(await random(seed, count))]
    : written.map((each) => ({ ...each, brief: true }));
  return [...listed, ...CONTROLS];
}
