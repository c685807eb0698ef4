import type { Node, RangeVar, SelectStmt } from 'libpg-query';
import type { Catalog, SearchPath } from '../catalog/catalog';
import type { Fragment, Reference, Relation } from '../catalog/objects';
import { relationName } from '../syntax/ast';
import type { Range, Source } from '../syntax/source';
import type { Typing } from './common-type';
import { inLowerCase, tidyToken } from './keyword-case';
import { lookedUp, unnamedReference } from './references';
import { resultType } from './result-type';
import { type Fields, type Scope } from './scope';

/** A piece of SQL with the places that name objects, which becomes a fragment that follows those objects. */
export abstract class MarkedText {
  readonly results = new Map<SelectStmt, Fields>();
  private readonly holes = new Map<number, { to: number; reference: Reference }>();
  private readonly suffixes = new Map<number, Reference>();
  private readonly unnamed: Reference[] = [];

  constructor(
    readonly catalog: Catalog,
    readonly source: Source,
  ) {}

  /** The first reference made for a stretch of text is the one that counts. */
  hole(range: Range | undefined, make: (written: string) => Reference): void {
    if (range && !this.holes.has(range.from))
      this.holes.set(range.from, { to: range.to, reference: make(this.source.slice(range)) });
  }

  /** Text to be put after a token. */
  suffix(position: number, reference: Reference): void {
    this.suffixes.set(position, reference);
  }

  uses(...used: Parameters<typeof unnamedReference>): void {
    this.unnamed.push(unnamedReference(...used));
  }

  /** @param tidy Gives keywords and unquoted names one letter case. */
  fragment({ from, to }: Range, tidy = false): Fragment {
    const { source } = this;
    const parts: (string | Reference)[] = [];
    let text = '';
    const add = (reference: Reference | undefined): void => {
      if (!reference) return;
      parts.push(text, reference);
      text = '';
    };
    for (let at = from; at < to; at++) {
      if (at > from) text += source.text.slice(source.tokens[at - 1]?.end, source.tokens[at]?.start);
      const hole = this.holes.get(at);
      if (hole) {
        add(tidy ? inLowerCase(hole.reference) : hole.reference);
        at = hole.to - 1;
      } else text += tidy ? tidyToken(source, at) : source.slice({ from: at, to: at + 1 });
      add(this.suffixes.get(at));
    }
    return [...parts, text, ...this.unnamed];
  }

  typeOf(node: Node | undefined, scope: Scope | undefined): Typing {
    return resultType(node, { catalog: this.catalog, scope, results: this.results });
  }

  /** Marks every name in a tree. */
  abstract walk(tree: unknown, scope?: Scope): this;

  relation(relation: RangeVar): Relation | undefined {
    const name = relationName(relation);
    const find = (path?: SearchPath): Relation | undefined => this.catalog.findRelation(name, path);
    this.hole(this.nameAt(relation.location), (written) => lookedUp(this.catalog, name, written, find));
    return find();
  }

  tokenAt(location: number | undefined): Range {
    const from = this.source.at(location);
    return { from, to: from + 1 };
  }

  nameAt(location: number | undefined): Range | undefined {
    return location === -1 ? undefined : this.source.dottedName(this.source.at(location));
  }
}
