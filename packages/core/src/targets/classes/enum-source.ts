import type { Enum } from '../../diagram';
import { enumMemberIdentifier, NamePool } from '../../print/typescript/identifiers';
import { printModule } from '../../print/typescript/source-file';
import { docComment, stringLiteral } from '../../print/typescript/text';
import { INDENT } from '../../print/typescript/values';

export function enumMemberNames({ values }: Enum): string[] {
  const pool = new NamePool();
  return values.map(({ label }) => pool.take(enumMemberIdentifier(label)));
}

export function printEnum(source: Enum, name: string, numeric: boolean): string {
  const names = enumMemberNames(source);
  const lines = source.values.map(
    ({ label }, at) => `${INDENT}${names[at]} = ${numeric ? at : stringLiteral(label)},`,
  );
  const declaration =
    lines.length === 0 ? [`export enum ${name} {}`] : [`export enum ${name} {`, ...lines, '}'];
  return printModule([], undefined, [[...docComment(source.description), ...declaration]]);
}
