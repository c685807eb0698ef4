import type { Subject } from '../../code/findings';
import { placeAt } from '../../reading/text-file';
import type { SourceClass, SourceProperty, Use } from '../typescript/source-classes';
import type { Sources } from '../typescript/sources';
import {
  entriesOf,
  entryOf,
  is,
  listOf,
  memberName,
  structure,
  unsettled,
  type Call,
  type Value,
} from '../typescript/values';

/** By a property's `kind`, as text or as a member of `ReferenceKind`, and by the builder of `defineEntity`. */
const DECORATORS = new Map(
  Object.entries({
    ManyToOne: 'm:1 MANY_TO_ONE manyToOne',
    OneToOne: '1:1 ONE_TO_ONE oneToOne',
    OneToMany: '1:m ONE_TO_MANY oneToMany',
    ManyToMany: 'm:n MANY_TO_MANY manyToMany',
    Embedded: 'embedded EMBEDDED',
  }).flatMap(([decorator, kinds]) => kinds.split(' ').map((kind) => [kind, decorator] as const)),
);
const TAKES_A_LIST = /^(?:cascade|orderBy|\w+(?:Names|Types|Columns))$/;
const BUILDERS: Value = { kind: 'library', name: 'p' };

/** `new EntitySchema({ ... })` and `defineEntity({ ... })` say what decorators say, so they are read as those. */
export function readEntitySchema(
  { args: [options] }: Call,
  at: Subject,
  sources: Sources,
): SourceClass | undefined {
  const { evaluator } = sources;
  const called = (value: Value, ...args: Value[]): Value =>
    is(value, 'function') ? evaluator.call(value, args) : value;
  const own = entryOf(options, 'class');
  const stated = is(own, 'class') ? own.node.name?.text : (unsettled(own) ?? entryOf(options, 'name'));
  if (typeof stated !== 'string') return undefined;
  const subject = { ...at, label: `EntitySchema ${stated}` };
  const use = (name: string, argument: Value, where: Subject = subject): Use => ({
    name,
    args: [argument],
    subject: where,
  });
  const declared = called(entryOf(options, 'properties'), BUILDERS);
  const members = is(own, 'class') ? sources.classOf(own) : undefined;

  const listed = unsettled(declared) === undefined ? entriesOf(declared) : [['...', declared] as const];
  const properties = listed.map(([name, value]): SourceProperty => {
    const key = is(declared, 'object') ? declared.keys?.get(name) : undefined;
    const where = {
      place: key ? placeAt(key.file, key.name.getStart()) : at.place,
      label: `${stated}.${name}`,
    };
    const result = called(value);
    const settings = is(result, 'object') ? result : built(result);
    const kind = entryOf(settings, 'kind');
    const decorator =
      DECORATORS.get(typeof kind === 'string' ? kind : (memberName(kind) ?? '')) ?? 'Property';
    return {
      name,
      subject: where,
      uses: [settings ? use(decorator, settings, where) : { name, args: [], opaque: true, subject: where }],
      declaration: members?.properties.find((each) => each.name === name)?.declaration,
    };
  });
  const each = (key: string, decorator: string): Use[] =>
    listOf(entryOf(options, key)).map((item) => use(decorator, item));
  return {
    name: stated,
    subject,
    properties,
    value: members?.value,
    extended: called(entryOf(options, 'extends')) ?? members?.base?.value,
    uses: [
      use(entryOf(options, 'embeddable') === true ? 'Embeddable' : 'Entity', options),
      ...each('indexes', 'Index'),
      ...each('uniques', 'Unique'),
      ...each('checks', 'Check'),
      ...entriesOf(entryOf(options, 'filters')).map(([, filter]) => use('Filter', filter)),
    ],
  };
}

/** The options that `p.string().length(40).nullable()` builds. */
function built(value: Value): Value {
  const steps = (is(value, 'unknown') && value.chain?.steps) || [];
  const [first, ...rest] = steps.filter(({ args }) => args);
  if (!first) return undefined;
  const [argument] = first.args ?? [];
  const start: Record<string, Value> = DECORATORS.has(first.name)
    ? { kind: first.name, entity: argument }
    : first.name === 'enum'
      ? { enum: true, items: argument }
      : first.name === 'type' || first.name === 'formula'
        ? { [first.name]: argument }
        : typeof argument === 'number'
          ? { type: first.name, length: argument }
          : { type: first.name, runtimeType: argument };
  return structure([
    ...Object.entries(start),
    ...rest.map(({ name, args = [] }): [string, Value] => [
      name === 'strictNullable' ? 'nullable' : name,
      TAKES_A_LIST.test(name) ? args : args.length > 0 ? args[0] : true,
    ]),
  ]);
}
