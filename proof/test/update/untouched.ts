import { flatProperties, map, type Diagram } from '@entiform/core';
import ts from 'typescript';

const ORM_DECORATOR =
  /^@(?:\w*Column|\w*Entity|Embed\w+|\w+To(?:One|Many)|Join\w+|Index|Unique|Check|Exclusion|ForeignKey|Relation(?:Id|Count)|Property|PrimaryKey|Enum|Formula|TableInheritance|Generated|Filter|(?:Before|After|On)\w+)\(/;

const LISTS_ENTITIES = /entities|forFeature/i;

/** The words of all that differs between two designs: classes, properties, columns, enums and their values. */
export function touchedWords(before: Diagram, after: Diagram): Set<string> {
  const parts = (diagram: Diagram) => {
    const { mapping } = map(diagram);
    const plain = (value: unknown) =>
      JSON.stringify(value, (key, item: unknown) =>
        ['declaredBy', 'target', 'owner', 'inverse', 'join', 'embeddable', 'properties'].includes(key)
          ? Boolean(item)
          : item,
      );
    return new Map<string, string[]>([
      ...diagram.enums.map(
        (each) => [plain(each), [each.name, ...each.values.map(({ label }) => label)]] as [string, string[]],
      ),
      ...mapping.classes.flatMap(({ name, table, origin, properties }): [string, string[]][] => [
        [`${origin} ${name} ${table.name}`, [name]],
        ...flatProperties(properties).map((each): [string, string[]] => {
          const columns =
            each.kind === 'column'
              ? [each.column.name]
              : each.kind === 'reference'
                ? each.columns.map((column) => column.name)
                : [];
          const rules = [...table.indexes, ...table.uniques, ...table.checks].filter((rule) =>
            columns.some((column) => plain(rule).includes(column)),
          );
          return [`${origin} ${table.name} ${plain(each)} ${plain(rules)}`, [each.name, ...columns]];
        }),
      ]),
    ]);
  };
  const [old, now] = [parts(before), parts(after)];
  return new Set(
    [...[...old].filter(([key]) => !now.has(key)), ...[...now].filter(([key]) => !old.has(key))].flatMap(
      ([, words]) => words,
    ),
  );
}

/** The pieces of a file that the edit had no business with, and that are no longer there byte for byte. */
export function lostText(before: string, after: string | undefined, touched: ReadonlySet<string>): string[] {
  const file = ts.createSourceFile('before.ts', before, ts.ScriptTarget.Latest, true);
  const isTouched = (node: ts.Node) =>
    node
      .getText()
      .split(/[^\w$]+/)
      .some((word) => touched.has(word));
  const pieces: string[] = [];
  const comments = (node: ts.Node) =>
    (ts.getLeadingCommentRanges(before, node.pos) ?? []).map(({ pos, end }) => before.slice(pos, end));
  const users = (node: ts.Node) =>
    (ts.canHaveDecorators(node) ? (ts.getDecorators(node) ?? []) : [])
      .map((each) => each.getText())
      .filter((each) => !ORM_DECORATOR.test(each) && !LISTS_ENTITIES.test(each));
  for (const statement of file.statements) {
    if (
      !isTouched(statement) &&
      !ts.isImportDeclaration(statement) &&
      !ts.isClassDeclaration(statement) &&
      !LISTS_ENTITIES.test(statement.getText())
    )
      pieces.push(statement.getText());
    if (!ts.isClassDeclaration(statement)) continue;
    pieces.push(...users(statement));
    for (const member of statement.members) {
      const name = member.name?.getText() ?? '';
      if (!ts.isPropertyDeclaration(member))
        pieces.push(
          ...(member.getText().startsWith('@') && 'body' in member
            ? [(member.body as ts.Node).getText()]
            : [member.getText()]),
        );
      else if (!isTouched(member) && !touched.has(statement.name?.text ?? '')) pieces.push(member.getText());
      // Those of a property that went, went with it.
      if (!touched.has(name)) pieces.push(...users(member), ...comments(member));
    }
  }
  const isMixed = (text: string) => text.includes('\r\n') && /(?<!\r)\n/.test(text);
  return [
    ...pieces.filter((piece) => !after?.includes(piece)),
    ...(after && isMixed(after) && !isMixed(before) ? ['its line ends'] : []),
  ];
}
