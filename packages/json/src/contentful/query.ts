import { resolveSchema, shapeAt } from '@loadstar/core/internal';
import type { Condition, SourceQuery } from '@loadstar/core/live';
import type { ContentfulOptions } from './options.ts';

type Fields = Pick<ContentfulOptions, 'schema' | 'computed'>;

interface Translation {
  /** For the entries endpoint. */
  parameters: Record<string, string>;
  /** The parts of the query that they do. */
  taken: Partial<SourceQuery>;
}

/** The default order follows edits, and the id settles ties. */
export const OLDEST_FIRST = ['sys.createdAt', 'sys.id'];

const SYS_DATES = ['sys.createdAt', 'sys.updatedAt'];
/** A field, or the id of the entry that it links to. */
const OWN_PATH = /^(?!sys\b|id$|draft$)[a-z]\w*(\.sys\.id)?$/i;
const SHORTEST_SEARCH = 2;

/** Returns a function that translates the parts of a query for which Contentful gives what the loader would. */
export function queryTranslator({ schema, computed = {} }: Fields): (query: SourceQuery) => Translation {
  const shapeOf = (path: string) => shapeAt(resolveSchema(schema, false), path);

  /** Contentful does not know the value of a field that is computed or changed, and must not tell of one that is stripped. */
  function pathOf(field: string): string | undefined {
    if (Object.hasOwn(computed, field.split('.')[0] as string)) return undefined;
    if (field === 'sys.id' || SYS_DATES.includes(field)) return field;
    const { isChanged, kinds } = shapeOf(field);
    return OWN_PATH.test(field) && !isChanged && kinds?.size !== 0 ? `fields.${field}` : undefined;
  }

  /** It has an order of its own for texts, and for entries that lack the field. */
  function orderOf(key: string): string | undefined {
    const field = key.replace(/^-/, '');
    const path = pathOf(field);
    const { kinds, isOptionalOrList } = shapeOf(field);
    const isNumeric = kinds?.size === 1 && (kinds.has('number') || kinds.has('date'));
    const isAlike = SYS_DATES.includes(field) || (isNumeric && !isOptionalOrList);
    return path && isAlike ? key.replace(field, path) : undefined;
  }

  return ({ where, search, sort, limit, offset }) => {
    const parameters: Record<string, string> = {};
    const taken: Partial<SourceQuery> = { limit, offset };
    taken.where = where.filter((condition) => {
      const path = pathOf(condition.field);
      const value = textOf(condition);
      const name = condition.operator === 'eq' ? `${path}` : `${path}[${condition.operator}]`;
      if (!path || value === undefined || name in parameters) return false;
      parameters[name] = value;
      return true;
    });
    if (search !== undefined && search.length >= SHORTEST_SEARCH) {
      parameters.query = search;
      taken.search = search;
    }
    const order = sort.map(orderOf);
    if (order.length > 0 && !order.includes(undefined)) {
      parameters.order = [
        ...order,
        ...OLDEST_FIRST.filter((path) => !sort.includes(path) && !sort.includes(`-${path}`)),
      ].join(',');
      taken.sort = sort;
    }
    return { parameters, taken };
  };
}

/** The value of a condition's parameter, if Contentful has its operator. */
function textOf({ operator, value }: Condition): string | undefined {
  // A link to an unpublished entry exists there, and not here.
  if (operator === 'exists') return value ? 'true' : undefined;
  if (operator === 'ne' || operator === 'contains' || operator === 'startsWith') return undefined;
  if (operator !== 'eq' && operator !== 'in' && typeof value === 'string') return undefined;
  const texts = [value].flat().map((item) => (item instanceof Date ? item.toISOString() : String(item ?? '')));
  // A comma would start another value.
  const isPlain = texts.length > 0 && texts.every((text) => text !== '' && !text.includes(','));
  return isPlain ? texts.join(',') : undefined;
}
