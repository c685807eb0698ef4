import type { Diagram } from '@entiform/core';
import { CONFIG_FILE, type Project } from '../config/config';
import { InputError } from '../disk/input-error';
import type { Update } from '../update';
import { Classes } from './classes';
import { DiagramFile } from './diagram-file';
import { differencesOf } from '../merge/three-way';

export interface Followed {
  /** The project's diagram, with what has changed in the classes since they were last read. */
  design: Diagram;
  /** Whether that is more than the file has. */
  changed: boolean;
  /** Writes it to the file. */
  save: () => Promise<void>;
  plan: () => Promise<Update>;
  /** Writes a plan to the classes. Save first. */
  write: (update: Update) => Promise<void>;
}

/**
 * What an open project does all the time, done once for a command. Where the diagram and the code conflict, `code`
 * takes the code's side, and `design` the diagram's if the classes have not been read before.
 *
 * @throws InputError with the conflicts that remain.
 */
export async function followClasses(project: Project, prefer?: 'code' | 'design'): Promise<Followed> {
  if (project.classes === undefined) throw new InputError(`${CONFIG_FILE}: It names no "classes".`);
  const [file, classes] = [new DiagramFile(project), new Classes(project, project.classes)];
  const saved = await file.read();
  await classes.read(saved);
  let design = classes.merge(saved);
  const side = prefer === 'code' ? 'code' : prefer && classes.isFirstMeeting ? 'canvas' : undefined;
  if (side)
    design = classes.merge(design, Object.fromEntries(classes.conflicts.map(({ key }) => [key, side])));
  if (classes.conflicts.length > 0) {
    const lines = classes.conflicts.map(
      ({ subject, canvas, code }) => `  ${subject}: in the diagram, ${canvas}; in the code, ${code}`,
    );
    const advice =
      'Nothing was written. Choose with entiform open, or take the code with entiform import --force.';
    throw new InputError(['The diagram and the classes differ:', ...lines, advice].join('\n'));
  }
  const changed = design !== saved && differencesOf({ base: saved, ours: saved, theirs: design }).length > 0;
  return {
    design,
    changed,
    async save() {
      if (changed && !(await file.write(design)))
        throw new InputError(`${file.name}: It has changed meanwhile. Try again.`);
      await classes.remember();
    },
    plan: () => classes.plan(design),
    write: (update) => classes.write(design, update),
  };
}
