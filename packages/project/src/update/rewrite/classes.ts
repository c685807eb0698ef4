import { docComment, type OrmClass } from '@entiform/core';
import ts from 'typescript';
import { hasComment } from '../syntax/lists';
import { decoratorsOf, extendedBy, hasModifier, isSame, type Declared } from '../syntax/sources';
import { deletion, indented, insertion, nameOf } from '../syntax/spans';
import { useIn, usesOn } from '../syntax/uses';
import { changeDecorators, removeUse, type Holder } from './decorators';
import { removeDeclaration, writeModule } from './modules';
import { parseHead } from './printed';
import { hasUsersCode, isDocOf, leaveUndeclared, redocument } from './properties';
import { register, unregister } from './registries';
import { leave, tell, type ClassPair, type Round } from './round';
import { changeRules } from './rules';
import { LATE_BOUND, Writer } from './writer';

function holderOf(round: Round, declared: Declared): Holder {
  return {
    writer: new Writer(round, declared.path),
    label: declared.name,
    find: () => round.sources.classAt(declared),
  };
}

export function addClass(round: Round, declared: Declared, wanted: OrmClass): void {
  const writer = new Writer(round, declared.path);
  const { gap, indent, semicolon, export: way } = writer.habits;
  const head = parseHead(wanted);
  const above = extendedBy(head)?.expression;
  const body = wanted.properties
    .filter((each) => !round.stuck.has(each.origin ?? ''))
    .map((each) => writer.property(each))
    .join(gap);
  const words = [
    { named: 'export ', default: 'export default ' }[way] ?? '',
    wanted.abstract ? 'abstract ' : '',
    `class ${declared.name} `,
    above ? `extends ${writer.code(above)} ` : '',
  ];
  const lines = [
    ...docComment(wanted.doc),
    ...decoratorsOf(head).map((each) => writer.anyDecorator(each)),
    `${words.join('')}{${body && `${indented(`\n${body}`, indent)}\n`}}`,
    ...(way === 'last' ? ['', `export default ${declared.name}${semicolon}`] : []),
  ];
  writeModule(writer, lines.join('\n'));
  const isListed = register(round, declared, wanted.listed) || !wanted.listed;
  tell(
    round,
    declared.name,
    `Added ${declared.name} in ${declared.path}.${isListed ? '' : ' If the ORM is given a list of entities, add it there.'}`,
  );
}

/** A class with anything of the user's in it stays, as a plain class. */
export function removeClass(round: Round, declared: Declared, before: OrmClass): void {
  const { sources, orm } = round;
  const holder = holderOf(round, declared);
  const node = sources.classAt(declared);
  if (!node) return;
  const docOf = (member: ts.ClassElement): string | undefined =>
    before.properties.find(({ name }) => name === nameOf(member))?.doc;
  const isExtended = round.classes.some(
    (each) =>
      each.wanted &&
      each.declared &&
      sources.text(each.declared.path)?.includes(`extends ${declared.name}`) &&
      sources.chainOf(each.declared).some((above) => isSame(above, declared)),
  );
  const isUsers =
    usesOn(orm, node).length < decoratorsOf(node).length ||
    node.heritageClauses?.some(({ token }) => token === ts.SyntaxKind.ImplementsKeyword) === true ||
    node.members.some(
      (each) =>
        hasUsersCode(round, each, docOf(each)) ||
        (decoratorsOf(each).length === 0 && !nameOf(each)?.startsWith('[')),
    ) ||
    hasComment(node, (comment) =>
      [before.doc, ...node.members.map(docOf)].some((doc) => isDocOf(doc, comment)),
    );
  if (!isUsers && !isExtended) {
    removeDeclaration(round, declared);
    round.stale.push({ name: declared.name, reason: `${declared.name} is gone.` });
    return tell(round, declared.name, `Removed ${declared.name}.`);
  }
  if (!before.listed || isExtended) return;
  if (!useIn(usesOn(orm, node), 'entity'))
    return leave(
      round,
      node,
      `The design no longer has ${declared.name}, which a decorator of the project's own makes an entity.`,
    );
  const first = (): ReturnType<typeof usesOn>[number] | undefined => {
    const now = sources.classAt(declared);
    return [now, ...(now?.members ?? [])].flatMap((each) => usesOn(orm, each))[0];
  };
  for (let use = first(); use; use = first()) removeUse(holder, use);
  unregister(round, declared);
  round.stale.push({ name: declared.name, reason: `${declared.name} is no longer an entity.` });
  tell(
    round,
    declared.name,
    `${declared.name} is no longer an entity. It has code of yours, so only the ORM's decorators were removed.`,
  );
}

/** What a class has besides its properties. */
export function changeClass(round: Round, pair: ClassPair): void {
  const { before, wanted, declared } = pair;
  if (!before || !wanted || round.frozen.has(wanted.name) || round.lastExport?.unchanged.has(wanted.origin))
    return;
  const [was, is] = [before, wanted].map(({ decorators, abstract, epilogue }) =>
    JSON.stringify([decorators, abstract, epilogue]),
  );
  const [view, wantedView] = (['before', 'wanted'] as const).map((side) =>
    round[side].diagram.entities.find(({ id }) => id === pair[side]?.origin),
  );
  const sql = wantedView?.view?.sql.trim();
  if (was === is && (!view?.view?.sql || view.view.sql.trim() === sql)) return;
  if (!declared) return leaveUndeclared(round, pair);
  const holder = { ...holderOf(round, declared), pins: wantedView?.outside ? { synchronize: 'false' } : {} };
  const text = round.sources.text(declared.path);
  changeDecorators(holder, parseHead(before), parseHead(wanted));
  redocument(holder.writer, holder.find(), before.doc, wanted.doc);
  const node = round.sources.classAt(declared);
  const keyword = node?.getChildren().find(({ kind }) => kind === ts.SyntaxKind.ClassKeyword);
  if (
    node &&
    keyword &&
    before.abstract !== wanted.abstract &&
    hasModifier(node, ts.SyntaxKind.AbstractKeyword) !== wanted.abstract
  ) {
    const own = node.modifiers?.find(({ kind }) => kind === ts.SyntaxKind.AbstractKeyword);
    round.sources.edit(
      declared.path,
      own ? deletion(own.getStart(), keyword.getStart()) : insertion(keyword.getStart(), 'abstract '),
    );
  }
  if (round.sources.text(declared.path) !== text) tell(round, declared.name, `Changed ${declared.name}.`);
  if (!round.stuck.has(wanted.origin)) changeRules(round, pair, holder, before, wanted);
  const now = holder.find() ?? declared.path;
  const expression = useIn(usesOn(round.orm, holder.find()), 'entity')?.slots.get('expression');
  if (view?.view?.sql && view.view.sql.trim() !== sql && expression && !round.isExport)
    leave(round, expression.value, `The design gives the view ${declared.name} another query:`, sql);
  const epilogue =
    round.isExport || !wanted.imports.some(({ name }) => name === LATE_BOUND)
      ? wanted.epilogue.join('\n')
      : '';
  if (
    epilogue !== '' &&
    epilogue !== before.epilogue.join('\n') &&
    !round.sources.text(declared.path)?.replace(/\s/g, '').includes(epilogue.replace(/\s/g, ''))
  )
    leave(round, now, `${declared.name} needs this after its class:`, epilogue);
}
