import type { Findings, Subject } from '../../code/findings';
import { placeAt } from '../../reading/text-file';
import type { Constants } from './constants';
import {
  simpleName,
  type AnnotationSyntax,
  type Constant,
  type Expression,
  type JavaClass,
  type JavaType,
} from './syntax';

export interface AnnotationContext {
  findings: Findings;
  constants: Constants;
  /** Each annotation that has been asked for, so that the rest can be reported. */
  consulted: Set<AnnotationSyntax>;
}

/** An annotation whose values are worked out when they are asked for. */
export class Annotation {
  readonly syntax: AnnotationSyntax;
  readonly #scope: JavaClass;
  readonly #context: AnnotationContext;

  constructor(syntax: AnnotationSyntax, scope: JavaClass, context: AnnotationContext) {
    this.syntax = syntax;
    this.#scope = scope;
    this.#context = context;
  }

  get subject(): Subject {
    return {
      place: placeAt(this.#scope.unit.file, this.syntax.offset),
      label: `@${this.syntax.name} in ${this.#scope.name}`,
    };
  }

  has(key: string): boolean {
    return this.#items(key).length > 0;
  }

  /** An empty string is every annotation's way to say nothing. */
  text(key = 'value'): string | undefined {
    return this.texts(key)[0];
  }

  texts(key = 'value'): string[] {
    return this.#constants(key)
      .map(String)
      .filter((text) => text.trim() !== '');
  }

  number(key = 'value'): number | undefined {
    const number = Number(this.text(key));
    return Number.isFinite(number) ? number : undefined;
  }

  whole(key = 'value'): number | undefined {
    const number = this.number(key);
    return Number.isSafeInteger(number) ? number : undefined;
  }

  flag(key: string): boolean | undefined {
    return this.#constants(key).find((value) => typeof value === 'boolean');
  }

  /** The name of an enum constant: `LAZY` for `FetchType.LAZY`. */
  symbol(key = 'value'): string | undefined {
    return this.symbols(key)[0];
  }

  symbols(key = 'value'): string[] {
    return this.#items(key).flatMap((item) => (item.kind === 'name' ? simpleName(item.name) : []));
  }

  type(key = 'value'): JavaType | undefined {
    const [item] = this.#items(key);
    return item?.kind === 'class' && item.name !== 'void'
      ? { name: item.name, args: [], dimensions: 0, scope: this.#scope }
      : undefined;
  }

  nested(key = 'value'): Annotation[] {
    return this.#items(key).flatMap((item) =>
      item.kind === 'annotation' ? new Annotation(item.annotation, this.#scope, this.#context) : [],
    );
  }

  #items(key: string): Expression[] {
    const values = this.syntax.values();
    if (!values)
      this.#context.findings.lost(this.subject, 'Syntax error in its arguments, which are left out.');
    const value = values?.get(key);
    return value?.kind === 'list' ? value.items : value ? [value] : [];
  }

  #constants(key: string): Constant[] {
    const { constants, findings } = this.#context;
    return this.#items(key).flatMap((item) => {
      const value = constants.evaluate(item, this.#scope);
      const what =
        item.kind === 'name'
          ? `The constant ${item.name} is not in these files`
          : `Its ${key} could not be worked out`;
      if (value === undefined) findings.inexact(this.subject, `${what}, so the default ${key} is used.`);
      return value ?? [];
    });
  }
}

/** The annotations of a class or a property. */
export class Annotations {
  readonly list: readonly Annotation[];
  readonly #context: AnnotationContext;

  constructor(list: readonly Annotation[], context: AnnotationContext) {
    this.list = list;
    this.#context = context;
  }

  static of(list: readonly AnnotationSyntax[], scope: JavaClass, context: AnnotationContext): Annotations {
    return new Annotations(
      list.map((syntax) => new Annotation(syntax, scope, context)),
      context,
    );
  }

  /** Those of a name, whether they are repeated or gathered in its plural. */
  all(name: string): Annotation[] {
    return this.list.flatMap((each) => {
      if (each.syntax.name !== name && each.syntax.name !== `${name}s`) return [];
      this.#context.consulted.add(each.syntax);
      return each.syntax.name === name ? each : each.nested();
    });
  }

  /** The first that has any of the names. */
  get(...names: string[]): Annotation | undefined {
    return names.flatMap((name) => this.all(name))[0];
  }

  has(...names: string[]): boolean {
    return this.get(...names) !== undefined;
  }

  /** With other annotations in place of those of some names, as an override puts them. */
  replacing(names: readonly string[], others: readonly Annotation[]): Annotations {
    return new Annotations(
      [...others, ...this.list.filter(({ syntax }) => !names.includes(syntax.name))],
      this.#context,
    );
  }
}
