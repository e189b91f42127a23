import { type ImageFile, sharedWithSite } from '@loadstar/core/internal';

// This runs in the server.

/** An image's address has the digest of its bytes. */
const FOR_GOOD = 'public, max-age=31536000, immutable';

/** What follows the route of live images in a path, or `undefined` if the path is not one of those. */
export function addressIn(path: string): string | undefined {
  const { imageRoute } = sharedWithSite().site ?? {};
  return imageRoute && path.startsWith(`${imageRoute}/`) ? path.slice(imageRoute.length + 1) : undefined;
}

/** Answers with what `respond` makes of the image at an address. */
export async function withImage(address: string, respond: (image: ImageFile) => Promise<Response>): Promise<Response> {
  const [tree = ''] = address.split('/');
  let image: ImageFile | undefined;
  try {
    const { imageReaders, pendingReaders } = sharedWithSite();
    await Promise.all(pendingReaders);
    image = await imageReaders.get(tree)?.(address);
  } catch {
    // The loader has logged the outage.
    return new Response('The image cannot be read now', { status: 503 });
  }
  return image ? respond(image) : new Response('Not found', { status: 404 });
}

export function imageResponse(bytes: Uint8Array, type: string): Response {
  const headers = {
    'content-type': type,
    'cache-control': FOR_GOOD,
    'x-content-type-options': 'nosniff',
    // An SVG that is opened by itself runs no script.
    'content-security-policy': 'sandbox',
  };
  return new Response(bytes as BodyInit, { headers });
}
