import { basename, dirname, posix } from 'node:path';
import { decodeFile, liveSite, notDeployedHint } from '@loadstar/core/internal';
import { type Content, LoaderError, type SourceContext } from '@loadstar/core/live';
import { type DocumentEntry, fieldImage, openFolder, toPath } from '@loadstar/documents/internal';
import { formatOfName } from '../formats/detect.ts';
import type { AnyTableOptions } from '../options.ts';
import { type Input, withPlace } from './input.ts';

interface OpenFile {
  /** Changes whenever the file does. */
  version: string;
  read(): Promise<Input>;
}

/** Finds `file` in the project or in the tree of `from`, and watches it. */
export async function openFile(options: AnyTableOptions, context: SourceContext): Promise<OpenFile> {
  const { file = '', from, root, charset } = options;
  const written = from ? String(file) : toPath(file);
  const folder = await openFolder({ base: dirname(written), from, root, charset }, context);
  const { files } = folder;
  const path = posix.join(folder.base, basename(written));
  const place = files.describe(path);
  const absolute = files.fileOf?.(path);
  if (absolute) context.site?.watch(absolute);

  const version = await files.version(path);
  if (version === undefined) {
    throw new LoaderError('INVALID_OPTIONS', `The file ${place} does not exist`, {
      hint:
        !from && !context.site
          ? notDeployedHint('file')
          : `Correct \`file\`, which names one file, from the root of the ${from ? 'tree' : 'project'}.`,
    });
  }

  const findImage = (src: string) => fieldImage(src, { document: { path } } as DocumentEntry<unknown>, folder);

  async function read(): Promise<Input> {
    const body = await files.read(path).catch((error) => {
      // A tree leaves it to its caller to name a file that is too large.
      throw LoaderError.is(error) && error.code === 'LIMIT_EXCEEDED' ? withPlace(error, place) : error;
    });
    return {
      place,
      format: formatOfName(path),
      body,
      text: () => decodeFile(body, charset, place),
      file: absolute,
      findImage,
      withImages: (content) =>
        context.site || liveSite()?.imageRoute ? withImages(content, findImage, context) : content,
    };
  }
  return { version, read };
}

/** Has Astro optimise the images beside the file. Text that can have none is left to the engine, which caches it. */
function withImages(content: Content, findImage: (src: string) => Promise<string>, { scrub }: SourceContext): Content {
  if (!('markdown' in content || 'html' in content)) return content;
  const body = 'markdown' in content ? content.markdown : content.html;
  if (!/!\[|<img/i.test(body)) return content;
  const isRelative = (src: string) => src !== '' && !src.startsWith('/') && !src.startsWith('#') && !URL.canParse(src);
  const image = async (src: string) => (isRelative(src) ? { file: await findImage(src) } : undefined);
  return {
    body,
    async render({ markdown, publish }) {
      if ('html' in content) return publish(scrub(body), { image });
      const { html, frontmatter, ...known } = await markdown(scrub(body));
      return { ...(await publish(html, { ...known, image })), ...(frontmatter && { frontmatter }) };
    },
  };
}
