import type { FormulaProperty } from '../../mapping/mapping';
import { columnReferences, quoteIdentifier } from '../../postgres';
import { templateText } from '../../print/typescript/text';
import { code, type Code } from '../../print/typescript/values';
import type { Site } from './plan';

/** A formula as a function of the table's alias. */
export function formulaFunction(site: Site, { sql }: FormulaProperty, parameter: string): Code {
  let text = '';
  let done = 0;
  const references = columnReferences(sql, site.owner.mapped.table.name);
  for (const { token, qualifier, name } of references) {
    text += `${templateText(sql.slice(done, (qualifier ?? token).start))}\${${parameter}}.${templateText(quoteIdentifier(name))}`;
    done = token.end;
  }
  text += templateText(sql.slice(done) + (sql.includes('--') ? '\n' : ''));
  return code(`(${references.length > 0 ? parameter : ''}) => \`(${text})\``);
}
