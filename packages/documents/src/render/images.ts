import { posix } from 'node:path';
import { decodePath, imageType, liveSite } from '@loadstar/core/internal';
import { DAMAGED, isAlias, looksLikeImage, withoutQuery } from '../files/images.ts';
import type { Position } from '../formats/format.ts';
import { isRelative } from '../links/paths.ts';
import type { EntryRender } from './entry-render.ts';

interface ImageUse {
  position?: Position;
  /** What messages quote. */
  written?: string;
  /** Whether a `src` that names no usable file is left to the browser. */
  staysIfMissing?: boolean;
}

/** The path in the tree of a relative image, or an alias. One that is missing or unusable is reported. */
export async function checkImage(
  src: string,
  render: EntryRender,
  { position, written = src, staysIfMissing }: ImageUse,
): Promise<{ path: string } | { alias: string } | undefined> {
  if (!isRelative(src)) return undefined;
  const { path, isDamaged } = (await lookUpImage(src, render)) ?? {};
  if (path && imageType(path) && !isDamaged) return { path };
  if (!path && render.tools.build && isAlias(src, render.scope.folder)) return { alias: src };
  const unusable = isDamaged ? DAMAGED : 'is of a kind that Astro cannot read; move it to public/';
  const message = `the image "${decodePath(written)}" ${path ? unusable : 'does not exist, or is outside the tree'}`;
  position ??= await render.positionOf(src);
  if (staysIfMissing) await leaveToBrowser(src, render, message, position);
  else render.note('missing', message, position);
  return undefined;
}

/** Reports a relative `src` that stays as it is written, unless it leads to a file of `public/`, as it may with `glob()`. */
export async function leaveToBrowser(src: string, render: EntryRender, message: string, at: Position): Promise<void> {
  const isServed = await render.dependencies.lookUp('publicFile', src);
  if (isServed !== 'yes') render.note(isServed === 'maybe' ? 'broken' : 'missing', message, at);
}

/** Whether an image would stop the build if it were left to Astro: it is missing or damaged, or needs a copy. */
export async function wouldFailInAstro(src: string, render: EntryRender): Promise<boolean> {
  if (!isRelative(src)) return false;
  const found = await lookUpImage(src, render);
  if (!found) return !isAlias(src, render.scope.folder);
  return !imageType(found.path) || Boolean(found.isDamaged || found.version);
}

/** What an `<img>` shows: a file for Astro to optimise, or a URL. */
export async function imageInHtml(
  src: string,
  render: EntryRender,
  staysIfMissing: boolean,
): Promise<{ file: string } | { url: string } | undefined> {
  const { folder, options } = render.scope;
  const image = await checkImage(await relativeToEntry(src, render), render, { staysIfMissing });
  if (!image) return undefined;
  if ('alias' in image) return { file: image.alias };
  if (render.tools.build) return { file: (await folder.imageFile(image.path)) as string };
  const url = options.imageUrl?.(image.path);
  if (url !== undefined) return { url };
  const found = liveSite()?.imageRoute ? await servedImage(image.path, render) : await inlinedImage(image.path, render);
  if (!found) render.note('missing', `the image "${decodePath(src)}" ${DAMAGED}`, await render.positionOf(src));
  return found;
}

async function servedImage(path: string, render: EntryRender): Promise<{ file: string } | undefined> {
  const file = await render.scope.folder.imageFile(path);
  return file === undefined ? undefined : { file };
}

/** Without the integration, a server has no URL for a file. */
async function inlinedImage(path: string, render: EntryRender): Promise<{ url: string } | undefined> {
  const copy = render.dataUrls.get(path);
  if (copy) {
    render.imageCopies.add(copy.length, 'Each use of an image holds all of it. Serve the images, and set `imageUrl`.');
    return { url: copy };
  }
  const bytes = Buffer.from(await render.scope.folder.files.read(path));
  if (!looksLikeImage(bytes)) return undefined;
  const url = `data:${imageType(path)};base64,${bytes.toString('base64')}`;
  render.dataUrls.set(path, url);
  return { url };
}

/**
 * In a repository that is read as on GitHub, `/media/logo.png` may be one of its files, and then becomes a relative path.
 * Anywhere else it is a URL of the site.
 */
export async function relativeToEntry(src: string, render: EntryRender): Promise<string> {
  const { options, publication } = render.scope;
  if (!options.from || !publication.redirect || !/^\/[^/]/.test(src)) return src;
  const relative = `${posix.relative(posix.dirname(`/${render.document.path}`), '/') || '.'}${src}`;
  return (await lookUpImage(relative, render)) ? relative : src;
}

function lookUpImage(src: string, render: EntryRender) {
  return render.dependencies.lookUp('image', withoutQuery(src));
}
