import ts from 'typescript';
import type { OrmSyntax } from './orm-syntax';
import { bindingsOf, decoratorsOf, hasModifier } from './sources';
import { indentAt, startsLine, within } from './spans';
import { mainUse, useIn, usesOn } from './uses';

/** How a project writes what could be written in several ways. These are the printers' own ways. */
const PRINTED = {
  quote: "'",
  semicolon: ';',
  indent: '  ',
  lineEnd: '\n',
  lastComma: ',',
  /** Inside braces on one line. */
  pad: ' ',
  parameter: '(#)',
  /** After the name of a property that is always set. */
  mark: '!',
  /** Of `?` and `null`, those that a nullable property has. */
  nullable: 'null',
  access: '',
  /** Between two properties, and between a decorator and its property. */
  gap: '\n\n',
  afterDecorator: '\n',
  /** Whether a related class stands in `Relation<>` or `Rel<>`. */
  wrapper: 'kept',
  target: 'function',
  columnType: 'option',
  extension: '.js',
  export: 'named',
  /** Where the decorators come from. */
  ormModule: '',
};

export type Habits = typeof PRINTED & { width: number };
type Question = keyof typeof PRINTED;
type Vote = (question: Question, answer: string) => void;

export function commonest<Item>(items: readonly Item[]): Item | undefined {
  const counts = new Map<Item, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0];
}

/** The habits of a file, and those of its neighbours in what it does not show. */
export function habitsOf(
  orm: OrmSyntax,
  own: readonly ts.SourceFile[],
  neighbours: readonly ts.SourceFile[],
  unshown: Partial<Habits>,
): Habits {
  const answers = (files: readonly ts.SourceFile[], question: Question): string[] =>
    files.flatMap((file) => votesOf(orm, file).get(question) ?? []);
  const longest = Math.max(
    0,
    ...[...own, ...neighbours].flatMap(
      ({ text }) => text.match(/^[ \t]*@.*, .*$/gm)?.map(({ length }) => length) ?? [],
    ),
  );
  const habits = {
    ...PRINTED,
    ...unshown,
    width: longest === 0 ? 100 : ([80, 100, 120, 140].find((each) => each >= longest) ?? 180),
  };
  for (const question of Object.keys(PRINTED) as Question[])
    habits[question] =
      commonest(answers(own, question)) ?? commonest(answers(neighbours, question)) ?? habits[question];
  return habits;
}

const knownVotes = new WeakMap<ts.SourceFile, Map<Question, string[]>>();

function votesOf(orm: OrmSyntax, file: ts.SourceFile): Map<Question, string[]> {
  const known = knownVotes.get(file);
  if (known) return known;
  const votes = new Map<Question, string[]>();
  knownVotes.set(file, votes);
  const vote: Vote = (question, answer) => votes.get(question)?.push(answer) ?? votes.set(question, [answer]);
  const lineEnd = /\r?\n/.exec(file.text);
  if (lineEnd) vote('lineEnd', lineEnd[0]);
  for (const { statement, from } of bindingsOf(file).values()) {
    voteOnLayout(statement, vote);
    vote('semicolon', statement.getText().endsWith(';') ? ';' : '');
    if (/^\.+\/.*\w$/.test(from) && !from.endsWith('.json'))
      vote('extension', /\.[cm]?[jt]s$/.exec(from)?.[0] ?? '');
  }
  for (const node of file.statements.filter(ts.isClassDeclaration)) {
    const entity = useIn(usesOn(orm, node), 'entity');
    if (entity) {
      vote('ormModule', bindingsOf(file).get(entity.call.expression.getText())?.from ?? '');
      const isDefault = hasModifier(node, ts.SyntaxKind.DefaultKeyword);
      vote(
        'export',
        isDefault ? 'default' : hasModifier(node, ts.SyntaxKind.ExportKeyword) ? 'named' : 'last',
      );
    }
    for (const member of node.members.filter(ts.isPropertyDeclaration)) voteOnProperty(orm, member, vote);
  }
  return votes;
}

function voteOnLayout(root: ts.Node, vote: Vote): void {
  for (const node of within(root)) {
    if (ts.isStringLiteral(node) && !/['"]/.test(node.text)) vote('quote', node.getText().charAt(0));
    if (ts.isArrowFunction(node) && node.parameters.length === 1 && !node.parameters[0]?.type)
      vote('parameter', node.getText().startsWith('(') ? '(#)' : '#');
    const list = ts.isObjectLiteralExpression(node)
      ? node.properties
      : ts.isNamedImports(node)
        ? node.elements
        : undefined;
    if (!list?.length) continue;
    if (node.getText().includes('\n')) vote('lastComma', list.hasTrailingComma ? ',' : '');
    else vote('pad', node.getText().charAt(1) === ' ' ? ' ' : '');
  }
}

function voteOnProperty(orm: OrmSyntax, node: ts.PropertyDeclaration, vote: Vote): void {
  const use = mainUse(usesOn(orm, node));
  if (!use) return;
  const { text } = node.getSourceFile();
  const [start, type] = [node.getStart(), node.type?.getText() ?? ''];
  voteOnLayout(use.node, vote);
  vote('semicolon', node.getText().endsWith(';') ? ';' : '');
  if (startsLine(text, start)) vote('indent', indentAt(text, start));
  vote('access', hasModifier(node, ts.SyntaxKind.PublicKeyword) ? 'public ' : '');
  if (node !== node.parent.members[0])
    vote('gap', /\n\s*\n/.test(text.slice(node.pos, start)) ? '\n\n' : '\n');
  vote(
    'afterDecorator',
    text.slice(decoratorsOf(node).at(-1)?.end, node.name.getStart()).includes('\n') ? '\n' : ' ',
  );
  const isConstructed = node.parent.members.some(
    (each) => ts.isConstructorDeclaration(each) && each.getText().includes(`this.${node.name.getText()} =`),
  );
  if (
    !node.questionToken &&
    !node.initializer &&
    !isConstructed &&
    !hasModifier(node, ts.SyntaxKind.DeclareKeyword)
  )
    vote('mark', node.exclamationToken ? '!' : '');
  if (use.slots.get('nullable')?.value.getText() === 'true' && !node.initializer)
    vote('nullable', (node.questionToken ? '?' : '') + (/\bnull\b/.test(type) ? 'null' : ''));
  const [columnType, target] = [use.slots.get('type'), use.slots.get('target')];
  if (columnType && use.name === 'Column') vote('columnType', columnType.isArgument ? 'argument' : 'option');
  if (target) vote('target', ts.isStringLiteralLike(target.value) ? 'string' : 'function');
  if (use.name.endsWith('ToOne') && !/^(?:Promise|Ref)</.test(type))
    vote('wrapper', /^Rel(?:ation)?</.test(type) ? 'kept' : 'dropped');
}
