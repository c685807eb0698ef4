import type { Findings } from '../../code/findings';
import type { Use } from '../typescript/source-classes';

const MAPS_A_PROPERTY =
  /^(?:(?:Primary(?:Generated)?|\w{6}Date|Version|TreeLevel|Virtual|View|Join)?Column|(?:One|Many)To(?:One|Many))$/;

/** A decorator that cannot be followed, and is all that maps its property, is read as what its name suggests. */
export function guessWrapper(uses: readonly Use[], findings: Findings): void {
  if (uses.some(({ name }) => MAPS_A_PROPERTY.test(name))) return;
  const wrapper = uses.find(
    ({ name, opaque }) => /Column$|^Primary/.test(name) || (opaque && name.endsWith('Id')),
  );
  if (!wrapper) return;
  wrapper.name = wrapper.name.startsWith('Primary') ? 'PrimaryGeneratedColumn' : 'Column';
  findings.inexact(
    wrapper.subject,
    `These files do not tell what this decorator does, so it is taken to be a @${wrapper.name}.`,
  );
}
