import { LoaderError } from '../../errors/loader-error.ts';
import { toBase64 } from '../../text/base64.ts';

/** A request's body in a form that can be sent again, after a redirect or an outage. */
export interface EncodedBody {
  content: string | Uint8Array<ArrayBuffer> | FormData;
  /** `undefined` for a multipart form, whose type `fetch` completes with a boundary. */
  type: string | undefined;
  /** Tells it from any other body, in the cache's keys. */
  signature: string;
}

export async function encodeBody(body: string | object): Promise<EncodedBody> {
  if (body instanceof FormData) {
    const fields = [...body].map(async ([name, value]) =>
      typeof value === 'string' ? [name, value] : [name, value.name, value.type, toBase64(await bytesOf(value))],
    );
    return { content: body, type: undefined, signature: JSON.stringify(await Promise.all(fields)) };
  }
  if (isBinary(body)) {
    const content = await bytesOf(body);
    const type = (body instanceof Blob && body.type) || 'application/octet-stream';
    return { content, type, signature: toBase64(content) };
  }
  const isForm = body instanceof URLSearchParams;
  const text = typeof body === 'object' && !isForm ? JSON.stringify(body, refuseWhatJsonDrops) : String(body);
  return { content: text, type: isForm ? 'application/x-www-form-urlencoded' : 'application/json', signature: text };
}

type Binary = Blob | ArrayBuffer | ArrayBufferView;

function isBinary(value: unknown): value is Binary {
  return value instanceof Blob || value instanceof ArrayBuffer || ArrayBuffer.isView(value);
}

async function bytesOf(value: Binary): Promise<Uint8Array<ArrayBuffer>> {
  return new Uint8Array(await new Blob([value as BlobPart]).arrayBuffer());
}

// JSON would turn each of these into `{}`, or into an object of its private fields.
function refuseWhatJsonDrops(name: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  const isStream = Symbol.asyncIterator in value || value instanceof ReadableStream;
  if (!isStream && !isBinary(value) && !(Symbol.iterator in value) && !(value instanceof Promise)) return value;
  const what = isStream ? 'a stream' : `of the type ${Object.prototype.toString.call(value).slice(8, -1)}`;
  throw new LoaderError('INVALID_OPTIONS', `${name ? `"${name}" in a` : 'A'} request's body is ${what}`, {
    hint: isStream
      ? 'A stream cannot be sent again after a failure. Read it into a string or a Blob first.'
      : 'JSON cannot hold that. Give plain objects and arrays, or a FormData, a Blob or bytes as the whole body.',
  });
}
