import { DISCRIMINATOR_PATH, type BuiltinType } from '../../diagram';
import { cutIdentifier, typeFamily, type Column } from '../../postgres';
import { addGroup, claimColumn } from '../draft/columns';
import type { ClassDraft } from '../draft/drafts';
import { reportClassFault, reportError } from '../draft/report';
import type { Source } from '../draft/stages';
import { withDescendants, type ClassMapping } from '../mapping';

const DEFAULT_COLUMN = 'dtype';
const DEFAULT_LENGTH = 31;

/** Gives the root of a single-table hierarchy its discriminator, and each class a value. */
export function mapDiscriminator(context: Source, cls: ClassDraft): void {
  const { entity, strategy, parent } = cls.mapped;
  if (strategy !== 'singleTable' || parent || !entity) return;
  const classes = withDescendants(cls.mapped);
  const longest = Math.max(DEFAULT_LENGTH, ...classes.map((each) => textValue(each).length));
  const type: BuiltinType = entity.discriminator?.type ?? {
    kind: 'builtin',
    name: 'varchar',
    length: longest,
  };
  const name = cutIdentifier(entity.discriminator?.column || DEFAULT_COLUMN);
  const path = DISCRIMINATOR_PATH;
  const column = claimColumn(context, cls, { origin: entity.id, path, name, type, nullable: false });
  addGroup(cls.draft, {
    path,
    cls,
    primary: false,
    memberColumns: () => [{ path, label: name, column, names: [name] }],
  });
  assignValues(context, classes, column, type);
}

function textValue({ entity, name }: ClassMapping): string {
  return entity?.discriminatorValue || name;
}

function assignValues(context: Source, classes: ClassMapping[], column: Column, type: BuiltinType): void {
  const holders = new Map<string, string>();
  const numeric = typeFamily(type) === 'integer';
  const isChecked = !classes[0]?.entity?.discriminator?.unchecked;
  const limit = type.length ?? (type.name === 'char' ? 1 : Infinity);
  for (const mapped of classes) {
    const value = mapped.entity?.abstract ? undefined : textValue(mapped);
    mapped.discriminator = { column, value };
    if (value === undefined) continue;
    const fail = (code: string, why: string, isRefused = false): void =>
      (isRefused ? reportError : reportClassFault)(
        context,
        code,
        mapped.origin,
        `The discriminator value of ${mapped.name}, ${value}, ${why}.`,
      );
    const holder = holders.get(value);
    if (holder !== undefined) fail('duplicate-discriminator', `is also that of ${holder}`);
    else if (numeric && !/^(0|-?[1-9]\d{0,8})$/.test(value))
      fail('bad-discriminator', `is no ${type.name}`, isChecked && !/^[+-]?\d+$/.test(value.trim()));
    else if (Array.from(value).length > limit)
      fail('bad-discriminator', `is longer than its column's ${limit}`);
    holders.set(value, mapped.name);
  }
}
