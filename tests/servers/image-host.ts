import { hash } from 'node:crypto';
import type { RequestListener } from 'node:http';

type Served = string | Uint8Array | RequestListener;

/** Serves `files` by path, with an ETag and a content type that says nothing. A function answers for itself. */
export function imageHost(files: Record<string, Served>): RequestListener {
  return (request, response) => {
    const file = files[new URL(request.url, 'http://127.0.0.1').pathname];
    if (typeof file === 'function') return file(request, response);
    if (file === undefined) return void response.writeHead(404).end();
    const etag = `"${hash('sha1', file)}"`;
    if (request.headers['if-none-match'] === etag) return void response.writeHead(304, { etag }).end();
    response.writeHead(200, { etag, 'content-type': 'application/octet-stream' }).end(file);
  };
}

export const answer =
  (status: number, headers = {}): RequestListener =>
  (_request, response) =>
    void response.writeHead(status, headers).end();
