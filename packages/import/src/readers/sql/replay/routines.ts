import type {
  AlterFunctionStmt,
  CreateFunctionStmt,
  DefineStmt,
  FunctionParameter,
  Node,
  ObjectWithArgs,
} from 'libpg-query';
import type { Binder } from '../bind/binder';
import { readType } from '../bind/read-type';
import { nameReference } from '../bind/references';
import type { Catalog } from '../catalog/catalog';
import type { RawObject } from '../catalog/objects';
import { duplicate, missing } from '../catalog/refusal';
import { all, as, listItems, nameText, option, strings, toName } from '../syntax/ast';
import { findBySignature, findObject } from './find-object';
import { createRaw, forget, keepRaw } from './raw';
import type { Replay } from './replay';

/** Options of an aggregate, an operator or a type whose value is a function. */
const NAMES_A_FUNCTION =
  /func$|^(?:function|procedure|restrict|join|input|output|receive|send|canonical|subtype_diff|analyze)$/;
const GLOBALLY_SEARCHED = [
  'OBJECT_OPERATOR',
  'OBJECT_COLLATION',
  'OBJECT_TSCONFIGURATION',
  'OBJECT_TSDICTIONARY',
];

export function createFunction(replay: Replay, statement: CreateFunctionStmt): void {
  const { catalog } = replay;
  const name = toName(strings(statement.funcname));
  const signature = signatureOf(catalog, all(statement.parameters, 'FunctionParameter'));
  const existing = findBySignature(
    catalog.findRaw('OBJECT_FUNCTION', { ...name, schema: catalog.home(name.schema).name }),
    signature.types,
  );
  if (existing && !statement.replace) duplicate(`the function ${name.name}`);
  if (existing) forget(catalog, existing, 'settings');
  createRaw(replay, statement, {
    ...{ type: 'OBJECT_FUNCTION', name, stage: 'early', existing, signature },
    valueType:
      statement.returnType && !statement.returnType.pct_type
        ? readType(catalog, statement.returnType)
        : undefined,
    body: strings(listItems(option(statement.options, 'as')?.arg))[0],
  });
}

export function alterFunction(replay: Replay, statement: AlterFunctionStmt): void {
  const { func = {}, objtype, actions } = statement;
  const names = toName(strings(func.objname));
  const owner =
    findObject(replay.catalog, objtype, { ObjectWithArgs: func }) ??
    missing(`the function ${nameText(names)}`);
  const changed = all(actions, 'DefElem').map(
    ({ defname, arg }) => as(arg, 'VariableSetStmt')?.name ?? defname,
  );
  keepRaw(replay, func.objargs, { owner, names, stage: 'early', topic: `settings ${changed.join()}` });
}

/** Aggregates, operators, base types, collations and text search objects. */
export function define(replay: Replay, statement: DefineStmt): void {
  const { catalog } = replay;
  const { kind = 'OBJECT_TYPE', definition, args } = statement;
  const name = toName(strings(statement.defnames));
  const namespace = catalog.home(name.schema);
  const type = kind === 'OBJECT_AGGREGATE' ? 'OBJECT_FUNCTION' : kind;
  const operands = ['leftarg', 'rightarg'].flatMap(
    (side) => as(option(definition, side)?.arg, 'TypeName') ?? [],
  );
  const parameters =
    kind === 'OBJECT_OPERATOR'
      ? operands.map((argType) => ({ argType }))
      : all(listItems(args?.[0]), 'FunctionParameter');
  const signature = parameters.length > 0 ? signatureOf(catalog, parameters) : undefined;
  const existing = findBySignature(
    catalog.findRaw(type, { ...name, schema: namespace.name }),
    signature?.types ?? [],
  );
  if (existing && !statement.replace && !statement.if_not_exists) duplicate(name.name);
  if (GLOBALLY_SEARCHED.includes(kind) && catalog.searchPath.includes(namespace.name))
    catalog.searchedSchemas.add(namespace);
  const bind = (binder: Binder): void => bindFunctionOptions(binder, definition);
  const shell = findShell(catalog, kind === 'OBJECT_TYPE' ? statement.defnames : undefined);
  if (shell) keepRaw(replay, statement, { owner: shell, names: name, stage: 'early', bind });
  else createRaw(replay, statement, { type, name, stage: 'early', signature, existing, bind });
}

/** A base or range type may be declared by name first, so that its functions can mention it. */
export function findShell(catalog: Catalog, names: readonly Node[] | undefined): RawObject | undefined {
  const name = toName(strings(names));
  const type = names && catalog.home(name.schema).types.get(name.name);
  return type?.kind === 'raw' ? type : undefined;
}

/** The parser reads a function's name in an option as a type's. */
export function bindFunctionOptions(binder: Binder, options: readonly Node[] | undefined): void {
  for (const { defname = '', arg } of all(options, 'DefElem')) {
    const { names, location } = as(arg, 'TypeName') ?? {};
    if (names && NAMES_A_FUNCTION.test(defname))
      binder.routine(binder.nameAt(location), toName(strings(names)));
  }
}

/** Binds a function given with its argument types, as casts and operator classes give them. */
export function bindFunction(binder: Binder, routine: ObjectWithArgs | undefined): void {
  const parts = strings(routine?.objname);
  const target = routine && findObject(binder.catalog, 'OBJECT_FUNCTION', { ObjectWithArgs: routine });
  if (target)
    binder.hole(
      binder.source.locate(parts, binder.source.find(['function', 'procedure', 'routine'], 0)),
      (written) => nameReference(target, toName(parts), written),
    );
}

function signatureOf(
  catalog: Catalog,
  parameters: readonly FunctionParameter[],
): NonNullable<RawObject['signature']> {
  const inputs = parameters.filter(({ mode }) => mode !== 'FUNC_PARAM_OUT' && mode !== 'FUNC_PARAM_TABLE');
  return {
    types: inputs.map(({ argType }) => readType(catalog, argType)),
    min: inputs.filter(({ defexpr }) => !defexpr).length,
    max: inputs.some(({ mode }) => mode === 'FUNC_PARAM_VARIADIC') ? Infinity : inputs.length,
  };
}
