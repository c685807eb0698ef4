import { posix } from 'node:path';
import { docComment, isIdentifier, snakeCase, stringLiteral, type OrmProperty } from '@entiform/core';
import ts from 'typescript';
import { declaredValues } from '../syntax/enum-values';
import type { Habits } from '../syntax/habits';
import { exportedAs, specifierFor, type Need } from '../syntax/imports';
import {
  bindingsOf,
  declarationsOf,
  decoratorsOf,
  hasModifier,
  isSame,
  type Declared,
} from '../syntax/sources';
import { applySpans, indented, type Span } from '../syntax/spans';
import { nameIn, usesOn, type Slot, type Use } from '../syntax/uses';
import { parseProperty } from './printed';
import type { EnumPair, Round } from './round';

/** Where an export keeps the classes that a superclass refers to and must not import. */
export const LATE_BOUND = 'lateBound';

const WRAPPER = /^Rel(?:ation)?$/;

/** Writes what the printers wrote as one of the user's files would have it, and notes what that file must import. */
export class Writer {
  readonly habits: Habits;

  constructor(
    readonly round: Round,
    readonly path: string,
  ) {
    this.habits = round.habits(path);
  }

  literal(value: string | number): string {
    if (typeof value === 'number') return String(value);
    const printed = stringLiteral(value);
    return this.habits.quote === "'" || value.includes('"') ? printed : `"${printed.slice(1, -1)}"`;
  }

  /** On one line if that fits in `room`. Further lines are indented as if the first were not. */
  code(node: ts.Node, room = this.habits.width - 3 * this.habits.indent.length): string {
    if (ts.isStringLiteral(node)) return this.literal(node.text);
    if (ts.isObjectLiteralExpression(node)) return this.#list('{}', node.properties, room);
    if (ts.isArrayLiteralExpression(node)) return this.#list('[]', node.elements, room);
    if (ts.isIdentifier(node)) return this.#identifier(node);
    if (ts.isPropertyAssignment(node))
      return `${ts.isIdentifier(node.name) ? node.name.text : this.code(node.name)}: ${this.code(node.initializer, room - node.name.getWidth() - 3)}`;
    const late =
      ts.isPropertyAccessExpression(node) && node.expression.getText() === LATE_BOUND && !this.round.isExport
        ? this.#declared(node.name.text)
        : undefined;
    if (late) return this.refer(late, 'value');
    if (ts.isPropertyAccessExpression(node))
      return this.#enumMember(node) ?? `${this.code(node.expression)}.${node.name.text}`;
    if (ts.isArrowFunction(node)) {
      const parameters = node.parameters.map((each) => each.getText()).join(', ');
      const head = /^\w+$/.test(parameters)
        ? this.habits.parameter.replace('#', parameters)
        : `(${parameters})`;
      return `${head} => ${this.code(node.body)}`;
    }
    if (
      ts.isTypeReferenceNode(node) &&
      WRAPPER.test(node.typeName.getText()) &&
      this.habits.wrapper === 'dropped' &&
      // In ES modules, a bare class that closes a circle of imports fails as they load.
      this.habits.extension === '' &&
      node.typeArguments?.[0]
    )
      return this.code(node.typeArguments[0]);
    const start = node.getStart();
    const spans: Span[] = [];
    node.forEachChild(
      (child) =>
        void spans.push({ start: child.getStart() - start, end: child.end - start, text: this.code(child) }),
    );
    return applySpans(node.getText(), spans);
  }

  /** A relation's class and its other end are strings where the neighbours have them so. */
  slot(key: string, slot: Slot): string {
    const name =
      this.habits.target === 'string' && /^(?:target|inverse)$/.test(key) ? nameIn(slot)?.text : undefined;
    return name === undefined ? this.code(slot.value) : this.literal(this.#declared(name)?.name ?? name);
  }

  /** @param extra Options of the user's to keep. */
  decorator(use: Use, extra: readonly string[] = [], omitted: readonly string[] = []): string {
    const { indent, width } = this.habits;
    const slots = [...use.slots].filter(([key]) => !omitted.includes(key));
    const movesType = use.name === 'Column' && this.habits.columnType === 'argument';
    const isArgument = ([key, slot]: [string, Slot]): boolean =>
      slot.isArgument || (movesType && key === 'type');
    const given = slots
      .filter(isArgument)
      .map(([key, slot]) => (use.family === 'relation' ? this.slot(key, slot) : this.code(slot.value)));
    const options = [
      ...slots
        .filter((each) => !isArgument(each))
        .map(([, { item }]) => this.code(item, width - 2 * indent.length)),
      ...extra,
    ];
    if (use.opaque) given.push(this.code(use.opaque));
    const head = `@${this.code(use.call.expression)}(`;
    const hugged = head + given.map((each) => `${each}, `).join('');
    const room = width - indent.length;
    const whole =
      options.length > 0
        ? `${hugged}${this.braces(options, room - hugged.length - 1)})`
        : `${head}${given.join(', ')})`;
    if ((whole.split('\n')[0] ?? '').length <= room) return whole;
    const all = [...given, ...(options.length > 0 ? [this.braces(options, room - indent.length - 1)] : [])];
    return head + this.#broken(all) + ')';
  }

  anyDecorator(node: ts.Decorator, omitted?: readonly string[]): string {
    const use = usesOn(this.round.orm, node.parent).find((each) => each.node === node);
    return use ? this.decorator(use, [], omitted) : `@${this.code(node.expression)}`;
  }

  braces(items: readonly string[], room: number, brackets = '{}'): string {
    const pad = brackets === '{}' && items.length > 0 ? this.habits.pad : '';
    const line = pad + items.join(', ') + pad;
    const inside =
      items.length === 0 || (line.length + 2 <= room && !line.includes('\n')) ? line : this.#broken(items);
    return brackets.charAt(0) + inside + brackets.charAt(1);
  }

  /** What follows a property's name. */
  declaration(node: ts.PropertyDeclaration): string {
    if (node.initializer) return ` = ${this.code(node.initializer)}`;
    const { mark, nullable } = this.habits;
    const parts =
      node.type && ts.isUnionTypeNode(node.type) ? [...node.type.types] : node.type ? [node.type] : [];
    const isNullable = parts.some((each) => each.getText() === 'null');
    const kept = parts.filter((each) => each.getText() !== 'null' || nullable.includes('null'));
    const sign =
      node.questionToken || (isNullable && nullable.includes('?')) ? '?' : node.exclamationToken ? mark : '';
    return `${sign}: ${kept.map((each) => this.code(each)).join(' | ')}`;
  }

  property(printed: OrmProperty): string {
    const { access, afterDecorator, semicolon, mark } = this.habits;
    const node = parseProperty(printed);
    const isImplied =
      printed.kind === 'column' && printed.columns[0] === snakeCase(printed.name) && this.#hasSnakeNaming();
    const decorators = decoratorsOf(node).map(
      (each) => this.anyDecorator(each, isImplied ? ['name'] : []) + afterDecorator,
    );
    const declare = mark && hasModifier(node, ts.SyntaxKind.DeclareKeyword) ? 'declare ' : '';
    const name = ts.isComputedPropertyName(node.name)
      ? this.code(node.name)
      : access + declare + printed.name;
    return [...docComment(printed.doc), decorators.join('') + name + this.declaration(node) + semicolon].join(
      '\n',
    );
  }

  /** The name that this file has for a declaration, or will have. */
  refer(declared: Declared, as: Need['as']): string {
    const { sources, neighbours } = this.round;
    if (declared.path === this.path) return declared.name;
    const known = [...bindingsOf(sources.parse(this.path)).values()].find(
      ({ local, imported }) =>
        (imported === declared.name || imported === 'default') &&
        isSame(sources.resolve(this.path, local), declared),
    );
    if (known) return this.#need({ ...known, as });
    const isLastDefault =
      sources.text(declared.path) === undefined &&
      this.habits.export !== 'named' &&
      this.round.wanted.byName.has(declared.name);
    const from = specifierFor(
      sources,
      this.path,
      declared.path,
      neighbours(this.path),
      this.habits.extension,
    );
    return this.#need({
      local: this.#freeName(declared.name),
      imported: isLastDefault ? 'default' : exportedAs(sources, declared),
      from,
      as,
      isOwn: true,
    });
  }

  #hasSnakeNaming(): boolean {
    return this.round.sources.mentioning('new SnakeNamingStrategy').length > 0;
  }

  #list(brackets: string, items: readonly ts.Node[], room: number): string {
    const inner = this.habits.width - 3 * this.habits.indent.length;
    return this.braces(
      items.map((each) => this.code(each, inner)),
      room,
      brackets,
    );
  }

  #broken(items: readonly string[]): string {
    return `${indented(`\n${items.join(',\n')}${this.habits.lastComma}`, this.habits.indent)}\n`;
  }

  #declared(name: string): Declared | undefined {
    return this.round.classes.find(({ wanted }) => wanted?.name === name)?.declared;
  }

  #enum(name: string): EnumPair | undefined {
    return this.round.enums.find(({ wanted }) => wanted?.name === name);
  }

  #identifier(node: ts.Identifier): string {
    const { round } = this;
    const binding = bindingsOf(node.getSourceFile()).get(node.text);
    if (!binding || (node.parent as ts.NamedDeclaration).name === node) return node.text;
    const isType = ts.isTypeReferenceNode(node.parent) || ts.isQualifiedName(node.parent);
    const declared = this.#declared(node.text);
    if (declared)
      return this.refer(
        declared,
        !isType ? 'value' : binding.typeOnly || this.habits.target === 'string' ? 'type' : 'either',
      );
    const pair = this.#enum(node.text);
    if (pair) return this.#enumName(pair, isType);
    const as = isType ? 'type' : 'value';
    const companion = round.wanted.companions.find(({ module }) => module === binding.from);
    if (!companion) return this.#fromPackage(node.text, binding.from, as);
    const path = posix.join(posix.dirname(this.path), `${posix.basename(binding.from, '.js')}.ts`);
    const [found] = round.sources.declaring(node.text);
    if (!found && round.sources.text(path) === undefined) round.sources.write(path, companion.content);
    return this.refer(found ?? { path, name: node.text }, as);
  }

  #fromPackage(name: string, printed: string, as: Need['as']): string {
    const { orm, sources } = this.round;
    const isOrms = orm.module.test(printed);
    const bindings = [...bindingsOf(sources.parse(this.path)).values()].filter(
      ({ from }) => from === printed || (isOrms && orm.module.test(from)),
    );
    const known = bindings.find(({ imported }) => imported === name);
    if (known) return this.#need({ ...known, as });
    const { ormModule } = this.habits;
    const follows =
      isOrms && ormModule !== '' && (!ormModule.includes('/decorators') || printed.includes('/decorators'));
    const from = follows ? ormModule : printed;
    const space = bindings.find((each) => each.imported === '*' && (each.from === from || ormModule === ''));
    return space
      ? `${space.local}.${name}`
      : this.#need({ local: this.#freeName(name), imported: name, from, as });
  }

  #enumName({ declared, wanted }: EnumPair, isType: boolean): string {
    const { sources } = this.round;
    const values = wanted?.members.map(({ value }) => this.literal(value)) ?? [];
    const nodes = declared ? declarationsOf(sources.parse(declared.path), declared.name) : [];
    const hasType = nodes.length === 0 || !nodes.every(ts.isVariableDeclaration);
    if (declared && (hasType || !isType)) return this.refer(declared, isType ? 'either' : 'value');
    return isType ? values.join(' | ') : `[${values.join(', ')}]`;
  }

  /** The code may have another name for the value, or none. */
  #enumMember({ expression, name }: ts.PropertyAccessExpression): string | undefined {
    const pair = this.#enum(expression.getText());
    const value = pair?.wanted?.members.find((each) => each.name === name.text)?.value;
    if (!pair || value === undefined) return undefined;
    const own = declaredValues(this.round.sources, pair.declared)?.values.find(
      (each) => each.value === value,
    )?.name;
    return pair.declared && own !== undefined && isIdentifier(own)
      ? `${this.refer(pair.declared, 'value')}.${own}`
      : this.literal(value);
  }

  #freeName(name: string): string {
    const file = this.round.sources.parse(this.path);
    let free = name;
    while (bindingsOf(file).has(free) || declarationsOf(file, free).length > 0) free = `Orm${free}`;
    return free;
  }

  #need(need: Need): string {
    const needs = this.round.needs.get(this.path) ?? new Map<string, Need>();
    this.round.needs.set(this.path, needs);
    if (needs.get(need.local)?.as !== 'value') needs.set(need.local, need);
    return need.local;
  }
}
