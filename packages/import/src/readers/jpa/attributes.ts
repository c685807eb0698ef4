import { placeAt } from '../../reading/text-file';
import { Annotations, type Annotation } from './annotations';
import { bound } from './classes';
import { ancestry, type Attribute, type Mapped } from './project';
import { typeText, type JavaMember } from './syntax';

const MAPPING =
  /^(?:Id|EmbeddedId|Column|Basic|Embedded|ElementCollection|JoinColumns?|Version|Lob|Enumerated|Temporal|Formula|(?:One|Many)To(?:One|Many))$/;
const STORED_APART = ['OneToMany', 'ManyToMany', 'ElementCollection', 'JoinTable'];
const COLUMN_SHAPE = [
  'length',
  'precision',
  'scale',
  'columnDefinition',
  'unique',
  'insertable',
  'updatable',
  'table',
];

const annotated = (member: JavaMember, name: RegExp): boolean =>
  member.annotations.some((each) => name.test(each.name));

function propertyName({ kind, name }: JavaMember): string | undefined {
  if (kind === 'field') return name;
  const rest = kind === 'getter' ? /^(?:get|is)(\P{Ll}.*)$/u.exec(name)?.[1] : undefined;
  return rest === undefined || /^\p{Lu}{2}/u.test(rest) ? rest : rest.charAt(0).toLowerCase() + rest.slice(1);
}

/** Whether a class is mapped by its fields or by its getters. */
function accessOf({ source, annotations, parent }: Mapped): JavaMember['kind'] {
  const stated = annotations.get('Access')?.symbol();
  if (stated) return stated === 'PROPERTY' ? 'getter' : 'field';
  const plain = source.members.filter((member) => !annotated(member, /^Access$/));
  const id = plain.find((member) => annotated(member, /^(?:Embedded)?Id$/));
  const mapped = plain.filter((member) => annotated(member, MAPPING));
  const telling = id ?? mapped.find(({ kind }) => kind === 'field') ?? mapped[0];
  if (telling) return telling.kind === 'field' ? 'field' : 'getter';
  return parent && source.members.some(({ kind }) => kind === 'getter') ? accessOf(parent) : 'field';
}

/** The persistent properties that a class declares itself. */
function declaredAttributes(mapped: Mapped): Attribute[] {
  const { project, source } = mapped;
  const access = accessOf(mapped);
  const byName = new Map<string, JavaMember[]>();
  for (const member of source.members) {
    const name = member.modifiers.has('static') ? undefined : propertyName(member);
    if (name !== undefined) byName.set(name, [...(byName.get(name) ?? []), member]);
  }
  const hasLombokGetters = source.annotations.some(({ name }) => name === 'Data' || name === 'Getter');
  return [...byName].flatMap(([name, members]) => {
    const field = members.find(({ kind }) => kind === 'field');
    const stands = field && (hasLombokGetters || annotated(field, /^Getter$/) || annotated(field, MAPPING));
    const chosen =
      members.find((each) => annotated(each, /^Access$/)) ??
      members.find(({ kind }) => kind === access) ??
      (stands ? field : undefined);
    const subjectOf = ({ offset }: JavaMember): Attribute['subject'] => ({
      place: placeAt(source.unit.file, offset),
      label: `${source.name}.${name}`,
    });
    const others = members.filter((each) => each !== chosen);
    const isIgnored = (each: JavaMember): boolean => each.kind !== access && annotated(each, MAPPING);
    for (const other of others.filter((each) => isIgnored(each) && !annotated(each, /^Transient$/))) {
      project.findings.lost(
        subjectOf(other),
        `The class is mapped by its ${access}s, so JPA ignores the annotations on this ${other.kind}.`,
      );
    }
    if (!chosen || chosen.modifiers.has('transient')) return [];
    // Bean Validation reads both the field and the getter.
    const rules = others.flatMap((each) =>
      isIgnored(each) ? [] : each.annotations.filter((rule) => rule.name !== 'Transient'),
    );
    return {
      name,
      type: chosen.type,
      annotations: Annotations.of([...chosen.annotations, ...rules], source, project),
      subject: subjectOf(chosen),
      declarer: source,
    };
  });
}

/** The mapped superclasses whose columns a class stores, outermost first. */
function basesOf({ parent }: Mapped): Mapped[] {
  return parent?.entity.kind === 'mappedSuperclass' ? [...basesOf(parent), parent] : [];
}

export function changesShape(override: Annotation): boolean {
  return (
    override.syntax.name === 'AssociationOverride' ||
    COLUMN_SHAPE.some((key) => override.nested('column')[0]?.has(key))
  );
}

/** The overrides that a class gives its mapped superclasses' properties, nearest first. */
export function classOverrides(mapped: Mapped): Annotation[] {
  const stated = [mapped, ...basesOf(mapped).reverse()].map(({ annotations }) => annotations);
  return [
    ...mapped.overrides,
    ...stated.flatMap((each) => [...each.all('AttributeOverride'), ...each.all('AssociationOverride')]),
  ];
}

/** A property as one class has it: with type parameters filled in, and with the overrides that replace annotations. */
function seenFrom(mapped: Mapped, attribute: Attribute): Attribute {
  const override = classOverrides(mapped).find(
    (each) => each.text('name') === attribute.name && changesShape(each),
  );
  const annotations = override
    ? attribute.annotations.replacing(
        ['Column', 'JoinColumn', 'JoinColumns', 'JoinTable'],
        ['column', 'joinColumns', 'joinTable'].flatMap((key) => override.nested(key)),
      )
    : attribute.annotations;
  return { ...attribute, annotations, type: bound(mapped.bindings, attribute.type) };
}

/** What may make a mapped superclass's property differ between its subclasses. */
function variation(user: Mapped, attribute: Attribute): string {
  const { annotations, type } = seenFrom(user, attribute);
  const generated = annotations.get('GeneratedValue');
  const generator = generated?.text('generator');
  const isOwnSequence =
    generated?.symbol('strategy') === 'SEQUENCE' &&
    generator === undefined &&
    !annotations.has('SequenceGenerator');
  const defines = (each: Mapped): boolean =>
    each.annotations.list.some(
      (own) => /^(?:Sequence|Table)Generator$/.test(own.syntax.name) && own.text('name') === generator,
    );
  const isOwn =
    annotations.has(...STORED_APART) ||
    annotations.get('OneToOne')?.has('mappedBy') ||
    annotations !== attribute.annotations ||
    isOwnSequence;
  return isOwn
    ? user.entity.id
    : `${typeText(type)} ${generated ? (ancestry(user).find(defines)?.entity.id ?? '') : ''}`;
}

/**
 * The members that a class gets in the diagram, each with the class from which it is to be read. A mapped superclass
 * keeps what is the same in all its subclasses, and each of them gets its own copy of the rest.
 */
export function attributesOf(mapped: Mapped): { attribute: Attribute; viewer: Mapped }[] {
  const usersOf = (base: Mapped): Mapped[] =>
    [...mapped.project.mapped.values()].filter(
      (each) => each.entity.kind !== 'mappedSuperclass' && basesOf(each).includes(base),
    );
  const varies = (users: Mapped[], attribute: Attribute): boolean => {
    const kinds = new Set(users.map((user) => variation(user, attribute)));
    return kinds.size > 1 || users.some(({ entity }) => kinds.has(entity.id));
  };
  const own = declaredAttributes(mapped);
  if (mapped.entity.kind === 'mappedSuperclass') {
    const users = usersOf(mapped);
    const [viewer = mapped] = users;
    return own.flatMap((each) => (varies(users, each) ? [] : { attribute: seenFrom(viewer, each), viewer }));
  }
  const copies = basesOf(mapped).flatMap((base) => {
    const users = usersOf(base);
    return declaredAttributes(base).filter(
      (each) => varies(users, each) && !own.some(({ name }) => name === each.name),
    );
  });
  return [...copies, ...own].map((each) => ({ attribute: seenFrom(mapped, each), viewer: mapped }));
}
