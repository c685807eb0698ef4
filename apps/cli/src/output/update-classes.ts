import { join } from 'node:path';
import type { Diagram } from '@entiform/core';
import { displayName, followClasses, pathFrom, type Project } from '@entiform/project';
import { applyUpdate, planUpdate, type Remark, type Update } from '@entiform/project/update';
import { counted, say } from './messages';

/** `export --update`. Returns 1 if the classes are not as the design when it ends. */
export async function updateClasses(design: Diagram, folder: string, check: boolean): Promise<0 | 1> {
  const update = await planUpdate(design, folder);
  if (!check) await applyUpdate(update, folder);
  return tell(update, folder, check);
}

/** The same in a project, where what has been edited in the classes goes into the diagram instead of being undone. */
export async function updateProject(project: Project, folder: string, check: boolean): Promise<0 | 1> {
  const followed = await followClasses(project, 'design');
  const update = await followed.plan();
  if (!check) {
    await followed.save();
    await followed.write(update);
  }
  if (followed.changed)
    say(`${pathFrom('.', project.diagram)}: ${check ? 'Out of date.' : 'Updated from the classes.'}`);
  return tell(update, folder, check) || (check && followed.changed ? 1 : 0);
}

function tell({ changes, done, left, uses }: Update, folder: string, check: boolean): 0 | 1 {
  const shown = (path: string): string => displayName(join(folder, path));
  const remark = ({ file, line, reason }: Remark): string =>
    `${shown(file)}${file === '.' ? '' : `:${line}`}: ${reason}`;
  if (check)
    for (const { path, after } of changes)
      say(`${shown(path)}: ${after === undefined ? 'No longer needed.' : 'Out of date.'}`);
  else {
    for (const sentence of done) say(sentence);
    if (uses.length > 0) say(['', 'Code of yours that may need to follow:', ...uses.map(remark)].join('\n'));
  }
  if (left.length > 0) say('\nLeft to you:');
  for (const each of left)
    say([remark(each), ...(each.text?.split('\n').map((line) => `    ${line}`) ?? [])].join('\n'));
  const rest = left.length > 0 ? `; ${counted(left.length, 'edit')} left to you` : '';
  if (!check)
    say(
      changes.length + left.length > 0
        ? `${folder}: ${counted(changes.length, 'file')} changed${rest}.`
        : `${folder}: Up to date.`,
    );
  return left.length > 0 || (check && changes.length > 0) ? 1 : 0;
}
