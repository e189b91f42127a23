import { bodyOf } from './listen.ts';

const KINDS = ['tea', 'cups', 'pots', 'trays'];
const ADJECTIVES = ['green', 'black', 'white', 'smoked', 'glazed', 'plain', 'tall', 'round', 'rare', 'aged', 'fine'];

export function products(length: number) {
  return Array.from({ length }, (_, index) => {
    const [id, slug] = [index + 1, KINDS[index % KINDS.length]];
    return {
      id,
      name: `${ADJECTIVES[index % ADJECTIVES.length]} ${slug} ${id}`,
      price: ((id * 37) % 100) + 1,
      rating: id % 5,
      category: { slug },
      tags: id % 3 === 0 ? ['sale'] : [],
    };
  });
}

export const LIST_QUERY = `query ($after: String, $category: String, $first: Int) {
  products(first: $first, after: $after, category: $category) { nodes { id name } totalCount pageInfo { hasNextPage endCursor } }
}`;
export const ENTRY_QUERY = 'query ($id: ID!) { product(id: $id) { id name } }';

/** A shop that gives 50 products at a time, and at most `mostAtOnce`. It has `/products`, `/products/{id}` and `/graphql`. */
export function shopApi(items: ReturnType<typeof products>, mostAtOnce = 100) {
  const byId = (id) => items.find((item) => String(item.id) === id) ?? null;

  function list({ q, category, min_price, sort, skip, per_page }) {
    let matches = items.filter(
      (item) =>
        (!q || item.name.includes(q)) &&
        (!category || [category].flat().includes(item.category.slug)) &&
        (!min_price || item.price >= Number(min_price)),
    );
    for (const key of sort?.split(',').reverse() ?? []) {
      const [field, direction] = key.startsWith('-') ? [key.slice(1), -1] : [key, 1];
      matches = matches.toSorted((a, b) => direction * (a[field] - b[field]));
    }
    const start = Number(skip ?? 0);
    const end = start + Math.min(Number(per_page ?? 50), mostAtOnce);
    return { products: matches.slice(start, end), total: matches.length, end };
  }

  function graphQl({ query, variables = {} }) {
    if (query.includes('product(')) return { product: byId(variables.id) };
    const { products: nodes, total, end } = list({ ...variables, skip: variables.after, per_page: variables.first });
    return { products: { nodes, totalCount: total, pageInfo: { hasNextPage: end < total, endCursor: String(end) } } };
  }

  const api = {
    /** The JSON of each POST. */
    bodies: [],
    isDown: false,
    async handler(request, response) {
      const { pathname, searchParams } = new URL(request.url, 'http://127.0.0.1');
      const send = (value, status = 200) =>
        response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(value));
      if (api.isDown) return send({}, 503);
      if (pathname === '/graphql') {
        const body = JSON.parse(await bodyOf(request));
        api.bodies.push(body);
        return send({ data: graphQl(body) });
      }
      if (pathname !== '/products') {
        const item = byId(pathname.split('/')[2]);
        return send(item ?? {}, item ? 200 : 404);
      }
      const category = searchParams.has('category') ? searchParams.getAll('category') : undefined;
      const { end: _end, ...page } = list({ ...Object.fromEntries(searchParams), category });
      send(page);
    },
  };
  return api;
}
