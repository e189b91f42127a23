// For `node --import`: lets `loadstar/query` run outside a site, on a collection of two posts.
import { registerHooks } from 'node:module';

const source = `export const getCollection = async (collection) =>
  ['a', 'b'].map((id) => ({ id, collection, data: { title: id.toUpperCase(), tags: ['News'] } }));
export const getLiveCollection = () => { throw new Error('No released function reads a live collection'); };
export const render = () => { throw new Error('No released function renders an entry'); };`;

registerHooks({
  resolve: (specifier, context, next) =>
    specifier === 'astro:content'
      ? { url: `data:text/javascript,${encodeURIComponent(source)}`, shortCircuit: true }
      : next(specifier, context),
});
