import { type Limits, limitsOf } from './limits.ts';

type Method<This, Given extends unknown[], Result> = (this: This, ...given: Given) => Result;

/** A node of a document, its reader, or the parser of one of its tables. */
interface Owner {
  document?: unknown;
  _document?: unknown;
  table?: { document?: unknown };
}

/**
 * Puts `around` in the place of one of Asciidoctor's methods, for the documents that have limits. `run` is the method as
 * it was. Asciidoctor has no limits of its own, and no extension runs early enough.
 */
export function wrap<This, Given extends unknown[], Result = unknown>(
  owner: { prototype: object } | undefined,
  name: string,
  around: (limits: Limits, self: This, given: Given, run: () => Result) => Result,
): void {
  const prototype = Object(owner?.prototype);
  const method: Method<This, Given, Result> | undefined = prototype[name];
  if (!method) return;
  prototype[name] = function (this: This & Owner, ...given: Given): Result {
    const limits = limitsOf(this.document ?? this._document ?? this.table?.document);
    return limits ? around(limits, this, given, () => method.apply(this, given)) : method.apply(this, given);
  };
}

/** The classes that Asciidoctor keeps on `Table`, which it does not export. */
export type TableClasses = Partial<Record<'ParserContext' | 'Cell', { prototype: object }>>;
