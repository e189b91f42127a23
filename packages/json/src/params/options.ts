import { OPERATOR_NAMES } from '@loadstar/core/internal';
import { type Condition, functionOption } from '@loadstar/core/live';
import * as z from 'zod';

/** Parameters with their values, or `undefined` if the API cannot do this. */
export type ParamValues = Record<string, unknown> | undefined;

/**
 * The parts of a query that an API can do. Each is the name of a parameter, which in a body is a path such as
 * `variables.first`, or a function for an API with a syntax of its own.
 */
export interface JsonParams {
  /**
   * For each field, the parameter that it must equal, or one for each operator: `{ price: { gte: 'min_price' } }`. In a query
   * string, the parameter of `in` is repeated for each value. A function gets a list of conditions, and must do them all.
   */
  where?:
    | Record<string, string | { [Operator in Condition['operator']]?: string | undefined }>
    | ((conditions: Condition[]) => ParamValues)
    | undefined;
  /** Gets the visitor's words. */
  search?: string | ((text: string) => ParamValues) | undefined;
  /** Gets the fields as `-rating,name`. A function gets them as a list. */
  sort?: string | ((sort: string[]) => ParamValues) | undefined;
  /** Gets the most items to give. */
  limit?: string | ((limit: number) => ParamValues) | undefined;
  /** Gets the number of items to pass over. It needs `limit`. */
  offset?: string | ((offset: number, limit: number) => ParamValues) | undefined;
  /** @default 'body' if `body` is an object or a form, else 'query' */
  in?: 'query' | 'body' | undefined;
}

const name = z.string().min(1);
const param = z.union([name, functionOption], 'expected the name of a parameter, or a function').optional();
const byOperator = z.strictObject(Object.fromEntries(['eq', ...OPERATOR_NAMES].map((one) => [one, name.optional()])));

export const paramsOption = z
  .strictObject({
    // Not a union, whose error would not say which field is wrong.
    where: z
      .preprocess(
        (value) => (typeof value === 'function' ? undefined : value),
        z
          .record(
            z.string(),
            z.preprocess((value) => (typeof value === 'string' ? { eq: value } : value), byOperator),
          )
          .optional(),
      )
      .optional(),
    search: param,
    sort: param,
    limit: param,
    offset: param,
    in: z.enum(['query', 'body']).optional(),
  })
  .refine(({ limit, offset }) => limit || !offset, { path: ['offset'], error: 'expected `limit` beside it' });
