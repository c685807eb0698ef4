import ts from 'typescript';
import type { Findings, Subject } from '../../code/findings';
import { placeAt } from '../../reading/text-file';
import { propertyName } from '../typescript/declarations';
import type { Evaluator } from '../typescript/evaluator';
import { is, listOf, type ClassValue, type Scope, type Value } from '../typescript/values';

/** A decorator with its arguments. */
export interface Use {
  name: string;
  args: Value[];
  subject: Subject;
  /** It is the project's own, and what it does could not be worked out. */
  opaque?: boolean;
}

export interface SourceProperty {
  name: string;
  subject: Subject;
  uses: Use[];
  /** What TypeScript's decorator metadata would give: `String`, `Number`, `Promise`. */
  designType?: string;
  declaration?: { node: ts.ClassElement; scope: Scope };
}

/** A class or an `EntitySchema`, as its decorators describe it. */
export interface SourceClass {
  name: string;
  subject: Subject;
  uses: Use[];
  properties: SourceProperty[];
  base?: SourceClass;
  abstract?: boolean;
  /** It extends something that is not in the files. */
  lacksBase?: boolean;
  value?: ClassValue;
  /** What a schema object says that it extends, which may be declared after it. */
  extended?: Value;
}

export function useOf({ uses }: { uses: readonly Use[] }, ...names: string[]): Use | undefined {
  return uses.find(({ name }) => names.includes(name));
}

export function usesOf({ uses }: { uses: readonly Use[] }, name: string): Use[] {
  return uses.filter((use) => use.name === name);
}

/** The class and its bases, outermost first. */
export function chainOf(source: SourceClass): SourceClass[] {
  return source.base ? [...chainOf(source.base), source] : [source];
}

const MAX_BASES = 100;

/** Sees the decorators of each property, and may rename those that it knows by other means. */
export type Guesser = (uses: readonly Use[], findings: Findings) => void;

export class SourceClasses {
  readonly #evaluator: Evaluator;
  readonly #findings: Findings;
  readonly #guess?: Guesser;
  readonly #known = new Map<ClassValue, SourceClass>();

  constructor(evaluator: Evaluator, findings: Findings, guess?: Guesser) {
    this.#guess = guess;
    this.#evaluator = evaluator;
    this.#findings = findings;
  }

  hasRead(node: ts.Node): boolean {
    return [...this.#known.keys()].some((each) => each.node === node);
  }

  read(value: ClassValue, below: readonly ClassValue[] = []): SourceClass {
    const known = this.#known.get(value);
    if (known) return known;
    const { node, scope } = value;
    const name = node.name?.text ?? 'Base';
    const subjectAt = (at: ts.Node, label: string): Subject => ({
      place: placeAt(scope.file, at.getStart()),
      label,
    });
    const subject = subjectAt(node.name ?? node, `class ${name}`);
    const usesOn = (holder: ts.Node, label: string): Use[] =>
      ((ts.canHaveDecorators(holder) && ts.getDecorators(holder)) || []).flatMap((decorator) =>
        this.#uses(
          this.#evaluator.evaluate(decorator.expression, scope),
          decorator,
          subjectAt(decorator, label),
        ),
      );
    const extended = node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)
      ?.types[0]?.expression;
    const above = extended && this.#evaluator.evaluate(extended, scope);
    const isUsable =
      is(above, 'class') && above !== value && !below.includes(above) && below.length < MAX_BASES;
    const lacksBase =
      extended !== undefined && !isUsable && !(is(above, 'library') && above.name === 'BaseEntity');
    if (lacksBase) {
      this.#findings.inexact(
        subject,
        `Its superclass ${extended.getText().slice(0, 60)} is not in these files, so any columns from there are missing.`,
      );
    }
    const source: SourceClass = {
      name,
      subject,
      lacksBase,
      value,
      uses: usesOn(node, name),
      base: isUsable ? this.read(above, [...below, value]) : undefined,
      abstract: node.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.AbstractKeyword),
      properties: node.members.flatMap((member) => {
        const own = member.name && propertyName(member.name);
        if (
          own === undefined ||
          !member.name ||
          ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static
        )
          return [];
        // Decorators apply from the lowest up, and TypeORM keeps the first that it meets.
        const uses = usesOn(member, `${name}.${own}`).reverse();
        if (ts.isPropertyDeclaration(member)) this.#guess?.(uses, this.#findings);
        else if (uses.every(({ opaque }) => opaque)) return [];
        const { type, initializer } = ts.isPropertyDeclaration(member)
          ? member
          : { type: ts.isGetAccessor(member) ? member.type : undefined, initializer: undefined };
        const designType = type
          ? this.#designType(type, scope, 0)
          : initializer && designTypeOf(this.#evaluator.evaluate(initializer, scope));
        return {
          name: own,
          subject: subjectAt(member.name, `${name}.${own}`),
          uses,
          designType,
          declaration: { node: member, scope },
        };
      }),
    };
    this.#known.set(value, source);
    return source;
  }

  /** A project's own decorator comes down to the ORM's, which NestJS's `applyDecorators` may have gathered. */
  #uses(value: Value, decorator: ts.Decorator, subject: Subject, depth = 0): Use[] {
    if (is(value, 'call') && value.name === 'applyDecorators' && depth < 3)
      return value.args.slice(0, 20).flatMap((each) => this.#uses(each, decorator, subject, depth + 1));
    const { expression } = decorator;
    const written = ts.isCallExpression(expression) ? expression.expression.getText() : expression.getText();
    if (is(value, 'call'))
      return [
        {
          name: value.name,
          args: value.args,
          subject: { ...subject, label: `@${value.name} on ${subject.label}` },
        },
      ];
    const applied = is(value, 'function') ? this.#appliedBy(value.node, value.scope) : [];
    const uses = applied.flatMap((each) =>
      is(each, 'call') ? this.#uses(each, decorator, subject, depth + 1) : [],
    );
    return uses.length > 0
      ? uses
      : [
          {
            name: written,
            args: [],
            opaque: true,
            subject: { ...subject, label: `@${written} on ${subject.label}` },
          },
        ];
  }

  /** The decorators that a function applies by hand, as in `Column(options)(target, key)`. */
  #appliedBy({ body }: ts.FunctionLikeDeclaration, scope: Scope): Value[] {
    const parts =
      body && ts.isBlock(body)
        ? body.statements.map((each) =>
            ts.isExpressionStatement(each) || ts.isReturnStatement(each) ? each.expression : undefined,
          )
        : [body];
    return parts.flatMap((part) =>
      part && ts.isCallExpression(part) ? listOf(this.#evaluator.evaluate(part.expression, scope)) : [],
    );
  }

  #designType(type: ts.TypeNode, scope: Scope, depth: number): string | undefined {
    const inner = (part: ts.TypeNode, within = scope): string | undefined =>
      depth < 4 ? this.#designType(part, within, depth + 1) : undefined;
    if (ts.isParenthesizedTypeNode(type)) return inner(type.type);
    if (ts.isArrayTypeNode(type)) return 'Array';
    if (ts.isLiteralTypeNode(type)) return designTypeOf(this.#evaluator.evaluate(type.literal, scope));
    if (ts.isUnionTypeNode(type)) {
      const present = type.types.filter((each) => !/^(?:null|undefined)$/.test(each.getText())).slice(0, 8);
      const kinds = new Set(present.map((each) => inner(each)));
      return kinds.size === 1 ? [...kinds][0] : undefined;
    }
    if (!ts.isTypeReferenceNode(type)) return KEYWORD_TYPES.get(type.kind);
    const name = ts.isIdentifier(type.typeName) ? type.typeName.text : type.typeName.left.getText();
    if (['Date', 'Buffer', 'Promise', 'String', 'Number', 'Boolean'].includes(name)) return name;
    const value = this.#evaluator.named(name, scope);
    if (is(value, 'object')) return designTypeOf([...value.entries.values()][0]);
    const alias = this.#evaluator.alias(name, scope.file);
    return alias && inner(alias.type, alias.scope);
  }
}

const KEYWORD_TYPES = new Map([
  [ts.SyntaxKind.StringKeyword, 'String'],
  [ts.SyntaxKind.TemplateLiteralType, 'String'],
  [ts.SyntaxKind.NumberKeyword, 'Number'],
  [ts.SyntaxKind.BooleanKeyword, 'Boolean'],
]);

function designTypeOf(value: Value): string | undefined {
  if (is(value, 'call') && value.name === 'Date') return 'Date';
  return typeof value === 'string'
    ? 'String'
    : typeof value === 'number'
      ? 'Number'
      : typeof value === 'boolean'
        ? 'Boolean'
        : undefined;
}
