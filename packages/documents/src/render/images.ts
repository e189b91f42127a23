import { posix } from 'node:path';
import { withoutQuery } from '../files/images.ts';
import type { EntryRender } from './entry-render.ts';

/**
 * In a repository that is read as on GitHub, `/media/logo.png` may be one of its files, and then becomes a relative path.
 * Anywhere else it is a URL of the site.
 */
export async function relativeToEntry<Fields>(src: string, render: EntryRender<Fields>): Promise<string> {
  const { options, publication } = render.scope;
  if (!options.from || !publication.redirect || !/^\/[^/]/.test(src)) return src;
  const relative = `${posix.relative(posix.dirname(`/${render.document.path}`), '/') || '.'}${src}`;
  return (await render.dependencies.lookUp('image', withoutQuery(relative))) ? relative : src;
}
