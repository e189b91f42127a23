import 'virtual:loadstar/live-config';
import type { APIRoute } from 'astro';
import { addressIn, imageResponse, withImage } from './image-files.ts';

/** The image files of live loaders, as they are. */
export const GET: APIRoute = ({ url }) =>
  withImage(addressIn(url.pathname) ?? '', async ({ bytes, type }) => imageResponse(bytes, type));
