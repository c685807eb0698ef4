import ts from 'typescript';
import {
  declarationsOf,
  decoratorsOf,
  bindingsOf,
  isSame,
  memberOf,
  referencesTo,
  type Declared,
} from '../syntax/sources';
import { nameOf, respelling, within, type Span } from '../syntax/spans';
import { mainUse, nameIn, useIn, usesOn } from '../syntax/uses';
import { locateProperty } from './locate';
import { listsEntities } from './registries';
import { leave, tell, type ClassPair, type Round } from './round';
import { namesOf } from './stale-names';

// A rename reaches the declaration and whatever tells the ORM about it. All are found before any is made, since two
// names may change places.

export class Renames {
  readonly #spans = new Map<string, Map<number, Span>>();

  constructor(readonly round: Round) {}

  add(node: ts.Node, text: string, span = respelling(node, text)): void {
    const path = node.getSourceFile().fileName;
    this.#spans.set(path, (this.#spans.get(path) ?? new Map<number, Span>()).set(span.start, span));
  }

  /** Returns whether there were any. */
  apply(): boolean {
    for (const [path, spans] of this.#spans) this.round.sources.edit(path, ...spans.values());
    return this.#spans.size > 0;
  }
}

/** Whether a node is in a decorator of the ORM's, in a mapped property's type or value, or in what an entity extends. */
export function isMapping({ orm }: Round, node: ts.Node): boolean {
  const part = ts.findAncestor(
    node,
    (each) => ts.isDecorator(each) || ts.isClassElement(each) || ts.isHeritageClause(each),
  );
  if (!part) return false;
  if (ts.isDecorator(part)) return usesOn(orm, part.parent).some((use) => use.node === part);
  if (ts.isHeritageClause(part))
    return (
      ts.isClassDeclaration(part.parent) &&
      [part.parent, ...part.parent.members].some((each) => usesOn(orm, each).length > 0)
    );
  return (
    ts.isPropertyDeclaration(part) &&
    decoratorsOf(part).length > 0 &&
    usesOn(orm, part.parent).length + usesOn(orm, part).length > 0
  );
}

export function renameDeclaration(
  renames: Renames,
  declared: Declared,
  to: string,
  leaving: ReadonlySet<string>,
): void {
  const { round } = renames;
  const { sources } = round;
  const { name } = declared;
  const isTaken = (file: ts.SourceFile): boolean =>
    !leaving.has(to) && (bindingsOf(file).has(to) || declarationsOf(file, to).length > 0);
  const home = sources.parse(declared.path);
  const nodes = declarationsOf(home, name);
  if (isTaken(home))
    return leave(
      round,
      nodes[0] ?? declared.path,
      `The design calls ${name} ${to}, and this file has that name for something else.`,
    );
  for (const node of nodes) renames.add((node as ts.NamedDeclaration).name ?? node, to);
  for (const path of sources.mentioning(name)) {
    const file = sources.parse(path);
    const isHome = path === declared.path;
    const follows = (node: ts.Node): boolean =>
      isMapping(round, node) ||
      listsEntities(round, node.parent) ||
      (isHome &&
        (ts.isExportAssignment(node.parent) ||
          ts.isTypeQueryNode(node.parent) ||
          ts.isExportSpecifier(node.parent)));
    for (const node of within(file)) {
      if (
        ts.isStringLiteralLike(node) &&
        node.text === name &&
        isMapping(round, node) &&
        isTarget(round, node)
      )
        renames.add(node, to);
      // As in `models.User`, `require('./user').User` and `import('./user').User`.
      const isReached =
        ts.isIdentifier(node) &&
        node.text === name &&
        (ts.isImportTypeNode(node.parent) ||
          (ts.isQualifiedName(node.parent) && node.parent.right === node) ||
          (ts.isPropertyAccessExpression(node.parent) && node.parent.name === node && isTarget(round, node)));
      if (isReached && isMapping(round, node)) renames.add(node, to);
      if (
        ts.isExportSpecifier(node) &&
        node.parent.parent.moduleSpecifier &&
        (node.propertyName ?? node.name).text === name
      )
        renames.add(node.propertyName ?? node.name, to);
    }
    const binding = [...bindingsOf(file).values()].find(
      ({ local, imported }) =>
        (imported === name || (local === name && imported === 'default')) &&
        isSame(sources.resolve(path, local), declared),
    );
    if (!isHome && !binding) continue;
    const all = referencesTo(binding?.local ?? name, file);
    const mapped = all.filter(follows);
    if (!isHome && mapped.length === 0) continue;
    if (binding && ts.isImportSpecifier(binding.node) && (binding.node.propertyName ?? isTaken(file))) {
      renames.add(
        binding.node.propertyName ?? binding.node.name,
        binding.node.propertyName ? to : `${to} as ${name}`,
      );
      continue;
    }
    // A default import's name is the importer's own, and can stay for the sake of code that uses it.
    if (binding?.imported === 'default' && (mapped.length < all.length || isTaken(file))) continue;
    if (binding?.node.name) renames.add(binding.node.name, to);
    for (const node of mapped) renames.add(node, to);
  }
  tell(round, to, `Renamed ${name} to ${to}.`);
  round.stale.push({ name, reason: `${name} is now ${to}.` });
}

function isTarget({ orm }: Round, node: ts.Node): boolean {
  const holder = ts.findAncestor(node, ts.isDecorator)?.parent;
  return usesOn(orm, holder).some(
    ({ slots }) => nameIn(slots.get('target')) === node || nameIn(slots.get('pivotEntity')) === node,
  );
}

export function renameProperties(renames: Renames): void {
  const { round } = renames;
  const { sources } = round;
  const byPlace = new Map<
    string,
    { declared: Declared; name: string; to: Set<string>; owners: ClassPair[] }
  >();
  const renamed = round.classes
    .flatMap(({ properties }) => properties)
    .flatMap(({ before, wanted }) => (before && wanted && before.name !== wanted.name ? before.name : []));
  for (const owner of round.classes) {
    for (const { before, wanted } of owner.properties) {
      if (
        !before ||
        !wanted ||
        !owner.declared ||
        !renamed.includes(before.name) ||
        round.frozen.has(owner.wanted?.name ?? '')
      )
        continue;
      const declared = locateProperty(round, owner.declared, before);
      if (!declared) continue;
      const key = `${declared.path}\0${declared.name}\0${before.name}`;
      const known = byPlace.get(key) ?? { declared, name: before.name, to: new Set(), owners: [] };
      byPlace.set(key, { ...known, to: known.to.add(wanted.name), owners: [...known.owners, owner] });
    }
  }
  for (const { declared, name, to: names, owners } of byPlace.values()) {
    const [to = name] = [...names].filter((each) => each !== name);
    const node = memberOf(sources.classAt(declared), name);
    if (to === name || !node) continue;
    const classes = owners.flatMap((each) => (each.declared ? sources.chainOf(each.declared) : []));
    const label = `${declared.name}.${name}`;
    if (names.size > 1)
      leave(
        round,
        node,
        `The design calls ${label} ${to} in only some of the classes that have it from here.`,
      );
    else if (!renamed.includes(to) && classes.some((each) => memberOf(sources.classAt(each), to)))
      leave(round, node, `The design calls ${label} ${to}, and the class has that name for something else.`);
    else {
      renameProperty(
        renames,
        classes,
        name,
        to,
        owners.every(({ before }) => before?.table === undefined),
      );
      tell(round, `${declared.name}.${to}`, `Renamed ${label} to ${to}.`);
      round.stale.push({ name, owners: namesOf(round, declared), reason: `${label} is now ${to}.` });
    }
  }
}

/** Options of a relation that name properties of the class at its other end. */
const OF_TARGET = [
  'inverse',
  'orderBy',
  'targetKey',
  'referencedColumnName',
  'columns',
  'inverseJoinColumn',
  'inverseJoinColumns',
];
/** Those of any decorator that name the class's own. */
const OF_OWN = /^(?:fields|columns|include|expression|orderBy|discriminatorColumn|cond|joinColumns?)$/;

function renameProperty(
  renames: Renames,
  classes: readonly Declared[],
  name: string,
  to: string,
  isEmbedded: boolean,
): void {
  const { round } = renames;
  const { sources, orm } = round;
  const respell = (root: ts.Node | undefined, skipsFirst = false): void => {
    for (const node of root ? within(root) : []) {
      const key =
        ts.isPropertyAssignment(node.parent) && node.parent.name !== node ? nameOf(node.parent) : undefined;
      // In a join column, all but this are names in the database.
      const isColumnName =
        key !== undefined &&
        key !== 'referencedColumnName' &&
        /^Join/.test(ts.findAncestor(node, ts.isDecorator)?.expression.getText() ?? '');
      const depth =
        ts.isIdentifier(node) && ts.isPropertyAccessExpression(node.parent) && node.parent.name === node
          ? Number(!ts.isIdentifier(node.parent.expression))
          : undefined;
      const isKey =
        ts.isIdentifier(node) &&
        ts.isPropertyAssignment(node.parent) &&
        node.parent.name === node &&
        !/^(?:name|sort|nulls)$/.test(name);
      if (ts.isIdentifier(node) && node.text === name && (skipsFirst ? depth === 1 : depth === 0 || isKey))
        renames.add(node, to);
      if (!ts.isStringLiteralLike(node) || isColumnName) continue;
      const steps = node.text.split('.');
      const at = steps.indexOf(name, Number(skipsFirst));
      if (skipsFirst ? at > 0 : at === 0) renames.add(node, steps.with(at, to).join('.'));
    }
  };
  const mapped = new Set(round.classes.map(({ declared }) => declared?.path));
  for (const path of sources
    .mentioning(name)
    .filter((each) => mapped.has(each) || classes.some((own) => own.path === each))) {
    for (const node of sources.parse(path).statements.filter(ts.isClassDeclaration)) {
      const isOwn = classes.some((each) => isSame(each, { path, name: nameOf(node) ?? '' }));
      for (const member of isOwn ? node.members : []) {
        if (member.name && member === memberOf(node, name)) renames.add(member.name, to);
        else if (member.name && ts.isAccessor(member) && nameOf(member) === name)
          renames.add(member.name, to);
        else if (ts.isPropertyDeclaration(member) && ts.isComputedPropertyName(member.name))
          respell(member.type);
      }
      for (const holder of [node, ...node.members]) {
        const uses = usesOn(orm, holder);
        const target =
          nameIn((useIn(uses, 'relation') ?? useIn(uses, 'ForeignKey'))?.slots.get('target'))?.text ??
          relatedIn(holder);
        const found =
          target === undefined ? undefined : (sources.resolve(path, target) ?? sources.declaring(target)[0]);
        const leadsHere = classes.some((each) => isSame(each, found));
        for (const use of uses) {
          const isRelation = mainUse(uses)?.family === 'relation' && /^(?:relation|Join)/.test(use.family);
          if (isOwn && use.name === 'RelationId') respell(use.call.arguments[0]);
          for (const [key, { value }] of use.slots) {
            if (
              isRelation && OF_TARGET.includes(key)
                ? leadsHere
                : key === 'references'
                  ? leadsHere
                  : isOwn && OF_OWN.test(key) && use.family !== 'relation'
            ) {
              if (key !== 'expression' || ts.isArrowFunction(value)) respell(value);
            } else if (isEmbedded && key === 'fields') respell(value, true);
          }
        }
      }
    }
  }
}

/** The class in the type of a relation that does not state it. */
function relatedIn(holder: ts.Node): string | undefined {
  const written = ts.isPropertyDeclaration(holder)
    ? (holder.type ?? holder.initializer)?.getText()
    : undefined;
  return written
    ?.match(/\p{Lu}[\p{L}\p{N}_]*/gu)
    ?.find((each) => !/^(?:Collection|Ref|Rel|Relation|Promise|Opt)$/.test(each));
}
