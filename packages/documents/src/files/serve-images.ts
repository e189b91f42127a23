import { type ImageFile, imageType, sharedWithSite } from '@loadstar/core/internal';
import { sizeOf } from '@loadstar/core/internal/node';
import { defineSource, toLiveLoader } from '@loadstar/core/live';
import { digestOfImage, recentImages, servedBytes, type TreePlace, treeKeyOf } from './live-images.ts';
import { openFolder } from './open-folder.ts';

type Place = TreePlace & { maxBytes?: number | undefined };

/** Lets the server give the images of a tree. Call it when a live loader is made: an image may be the first request. */
export function serveImagesOf(place: Place): void {
  let loader: ReturnType<typeof imageLoader> | undefined;
  sharedWithSite().imageReaders.set(treeKeyOf(place), async (address): Promise<ImageFile | undefined> => {
    const [, wanted, ...encodedPath] = address.split('/').slice(0, -1);
    const type = imageType(address);
    const path = Buffer.from(encodedPath.join(''), 'base64url').toString();
    if (!type || !imageType(path)) return undefined;

    let bytes = recentImages.get(address);
    if (!bytes) {
      loader ??= imageLoader(place);
      const found = await loader.loadEntry({ filter: { id: path }, collection: 'images' });
      if (found && 'error' in found) throw found.error;
      bytes = found && Buffer.from(found.data.base64, 'base64');
      if (!bytes || digestOfImage(bytes) !== wanted) return undefined;
    }
    // The address must not pass one kind of file off as another.
    const { format = '' } = (await sizeOf(bytes, path)) ?? {};
    return address.endsWith(`.${format}`) ? { bytes, type } : undefined;
  });
}

/** A tree's images as a collection, which has the tree's credentials, its cache and its way with outages. */
function imageLoader({ from, root, maxBytes }: Place) {
  const source = defineSource<unknown, { base64: string }>({
    name: 'images',
    url: from?.url,
    headers: from?.headers,
    settings: [from?.name, from?.settings],
    remote: from ? (from.remote ?? {}) : false,
    isLocal: !from,
    load: () => [],
    // Without this, each made-up address would be a request to the tree.
    listIds:
      from && (async (context) => ((await (await from.open(context)).list('', ['**/*'])) ?? []).filter(imageType)),
    async loadEntry(id, context) {
      const folder = await openFolder({ from, root }, context);
      const path = await folder.findImage(id);
      const bytes = path === undefined ? undefined : await servedBytes(path, folder.files, { from });
      return bytes && { id, data: { base64: Buffer.from(bytes).toString('base64') } };
    },
  });
  return toLiveLoader(source, maxBytes === undefined ? {} : { maxBytes });
}
