import { getConfiguredImageService, imageConfig } from 'astro:assets';
import { hasLogger, GET as original } from 'virtual:loadstar/image-endpoint';
import 'virtual:loadstar/live-config';
import { imageType } from '@loadstar/core/internal';
import type { APIRoute, LocalImageService } from 'astro';
import { addressIn, imageResponse, withImage } from './image-files.ts';

/**
 * Astro's `/_image`, which on Node reads a local image from the build's folder. A live loader's is not there, so this
 * hands it to the site's image service. All other requests go on as they came.
 * @see https://github.com/withastro/astro/blob/astro@7.5.1/packages/astro/src/assets/endpoint/node.ts
 */
export const GET: APIRoute = async (context) => {
  const address = addressIn(context.url.searchParams.get('href') ?? '');
  if (address === undefined) return original(context);
  const service = (await getConfiguredImageService()) as LocalImageService;
  if (!service.transform) return original(context);

  // Astro 6 warns each time that its logger is read, and its image services take none.
  const logger = (hasLogger ? context.logger : undefined) as typeof context.logger;
  const config = imageConfig as Parameters<LocalImageService['transform']>[2];
  const transform = await service.parseURL(context.url, config, logger);
  return withImage(address, async ({ bytes, type }) => {
    if (!transform || (transform.format === 'svg' && !address.endsWith('.svg')))
      return new Response('Invalid request', { status: 400 });
    const { data, format } = await service.transform(bytes, transform, config, logger);
    return imageResponse(data, imageType(`.${format}`) ?? type);
  });
};
