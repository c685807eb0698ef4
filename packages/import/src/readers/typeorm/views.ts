import { tokenize } from '@entiform/core';
import { Options } from '../typescript/options';
import { useOf, type SourceClass } from '../typescript/source-classes';
import { snake, splitTableName } from './naming';
import type { Project } from './project';

/** Why a view cannot be in the diagram: its query is no text, or it reads a view whose query is none. */
export function unreadableViews(project: Project, sources: Iterable<SourceClass>): Map<SourceClass, string> {
  const views = [...sources].flatMap((source) => {
    const use = project.hasSql ? undefined : useOf(source, 'ViewEntity');
    if (!use) return [];
    const options = Options.of(project, use);
    const stated = [use.args[0], options.raw('name')].find((each) => typeof each === 'string');
    const sql = options.raw('expression');
    const reads = tokenize(typeof sql === 'string' ? sql : '').flatMap(({ value }, at, all) =>
      ['from', 'join', ',', '.'].includes(all[at - 1]?.value ?? '') ? value : [],
    );
    return { source, sql, reads, name: splitTableName(stated ?? snake(source.name)).table };
  });
  const reasons = new Map<SourceClass, string>();
  const lost = views.filter(({ sql }) => typeof sql !== 'string');
  for (const { source, sql } of lost)
    reasons.set(
      source,
      sql === undefined ? 'Its query is not in the class' : 'Its query is built when the code runs',
    );
  // The list grows as it is walked.
  for (const { name } of lost) {
    for (const view of views.filter(({ source, reads }) => !reasons.has(source) && reads.includes(name))) {
      reasons.set(view.source, `It reads the view ${name}, which is left out`);
      lost.push(view);
    }
  }
  return reasons;
}
