import ts from 'typescript';
import { propertyPaths } from '../typescript/property-paths';
import type { SourceClass } from '../typescript/source-classes';
import { is, unsettled, type Value } from '../typescript/values';
import type { Project } from './project';
import type { Property } from './properties';

export const SEVERAL = 'A choice of several classes';

type Known = Pick<Project, 'evaluator' | 'sources' | 'byName'>;

/** The class that `() => Book`, `'Book'` or a schema object stands for, or its name if it is not in the files. */
export function classAt(project: Known, stated: Value, depth = 0): SourceClass | string {
  const { evaluator, sources, byName } = project;
  // `() => classes.Book`, of an object that is filled when the code runs, names it all the same.
  const value = is(stated, 'function')
    ? (evaluator.call(stated, []) ?? propertyPaths(stated)[0]?.split('.').at(-1))
    : stated;
  if (Array.isArray(value)) return SEVERAL;
  if (is(value, 'unknown') && value.chain?.steps[0]?.name === 'class')
    return classAt(project, value.chain.root);
  if (is(value, 'class') && !ts.getDecorators(value.node)) {
    // A schema object describes it, or it extends the class of one.
    const above = value.node.heritageClauses?.[0]?.types[0]?.expression;
    const named = byName.get(value.node.name?.text ?? '');
    if (named ?? (above?.getText().endsWith('.class') && depth === 0))
      return named ?? classAt(project, above && evaluator.evaluate(above, value.scope), 1);
  }
  const name = typeof value === 'string' ? value : (unsettled(value) ?? 'Its target');
  return sources.classOf(value) ?? byName.get(name) ?? name;
}

/** The class at the other end of a relation, or the embedded one. */
export function targetOf(project: Known, { options, annotation }: Property): SourceClass | string {
  return classAt(
    project,
    options.raw('entity') ?? options.raw('type') ?? annotation.value ?? annotation.name,
  );
}
