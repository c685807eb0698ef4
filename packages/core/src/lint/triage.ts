import { findingKey, type Diagnostic, type Silenced } from '../diagram';

/** The most serious first. The last two break nothing. */
const WEIGHTS = ['error', 'breaksClasses', 'warning', 'ormLimit', 'taste'] as const;
export type Weight = (typeof WEIGHTS)[number];

/** Designs that work as drawn, and that a team may well have chosen. Those that most often do harm come first. */
const TASTE = [
  'money-in-float',
  'unindexed-foreign-key',
  'ordinal-enum',
  'eager-collection',
  'nullable-unique',
  'redundant-index',
  'no-id',
  'timestamp-without-zone',
  'orm-index-left-alone',
];

function weightOf({ severity, breaksClasses, code }: Diagnostic): Weight {
  if (severity === 'error') return 'error';
  if (breaksClasses) return 'breaksClasses';
  return TASTE.includes(code) ? 'taste' : code.startsWith('orm-') ? 'ormLimit' : 'warning';
}

/** Whether it is worth a mark on its element. */
export function isSerious(problem: Diagnostic): boolean {
  return WEIGHTS.indexOf(weightOf(problem)) <= WEIGHTS.indexOf('warning');
}

/** What one rule found, of one weight. */
export interface ProblemKind {
  code: string;
  weight: Weight;
  problems: Diagnostic[];
}

export interface Triage {
  /** The most serious first. */
  kinds: ProblemKind[];
  turnedOff: Diagnostic[];
  accepted: (Diagnostic & { reason: string })[];
}

/** Sorts problems into kinds, apart from those that the diagram holds back. No error is held back. */
export function triage(problems: readonly Diagnostic[], silenced: Silenced = {}): Triage {
  const kinds = new Map<string, ProblemKind>();
  const { turnedOff, accepted }: Omit<Triage, 'kinds'> = { turnedOff: [], accepted: [] };
  for (const problem of problems) {
    const [{ code }, weight] = [problem, weightOf(problem)];
    const reason = silenced[findingKey(problem)];
    if (weight !== 'error' && reason !== undefined) accepted.push({ ...problem, reason });
    else if (weight !== 'error' && Object.hasOwn(silenced, code)) turnedOff.push(problem);
    else if (!kinds.get(`${weight} ${code}`)?.problems.push(problem))
      kinds.set(`${weight} ${code}`, { code, weight, problems: [problem] });
  }
  const rank = ({ weight, code }: ProblemKind): number =>
    WEIGHTS.indexOf(weight) + (weight === 'taste' ? TASTE.indexOf(code) : 0);
  return { kinds: [...kinds.values()].sort((a, b) => rank(a) - rank(b)), turnedOff, accepted };
}
