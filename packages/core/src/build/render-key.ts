import type { LoaderContext } from 'astro/loaders';
import { collectionMetadataOf } from '../astro/entry-types.ts';
import { findIntegration } from '../astro/integration.ts';
import type { Data } from '../contract/entry.ts';
import type { Content } from '../contract/source-entry.ts';
import { type PendingEntry, usersData } from '../pipeline/pending-entry.ts';
import { findUnstorable } from '../pipeline/storable.ts';
import { digestOf } from '../store/digest.ts';
import { contentConfigKey, setupKey } from '../store/setup-key.ts';
import { otherHostOf } from './other-host.ts';

/** The fields that a render can see. The loader's own are left out, or a new first entry would render all again. */
export class RenderFields {
  readonly #pending: PendingEntry;
  #data: Data | undefined;
  /** As with glob(), plugins read a file's front matter as it was written, and the validated fields of any other entry. */
  readonly frontMatter: Data;

  constructor(content: Content, pending: PendingEntry) {
    this.#pending = pending;
    this.frontMatter = 'render' in content && pending.origin ? storable(pending.origin.data as Data) : this.data;
  }

  get data(): Data {
    this.#data ??= storable(usersData(this.#pending));
    return this.#data;
  }
}

function storable(fields: Data): Data {
  return findUnstorable(fields, 'any') ? {} : fields;
}

type KeyOf = (content: Content, entry: PendingEntry, fields: RenderFields, imagePolicy?: string) => Promise<string>;

/** Returns a function that gives the key of an entry's render: a digest of all that is known before it runs. */
export function renderKeys(context: LoaderContext, settings: object): KeyOf {
  const { config, collection } = context;
  let shared: Promise<string> | undefined;
  let usersCode: Promise<string> | undefined;

  async function keyOfCollection(): Promise<string> {
    const hasIntegration = findIntegration(config) !== undefined;
    return digestOf(await setupKey(config), collection, collectionMetadataOf(context), settings, hasIntegration);
  }

  async function inputsOf(content: Content, fields: RenderFields): Promise<unknown[]> {
    if ('render' in content) {
      if (content.key !== undefined) return [content.key, fields.frontMatter];
      usersCode ??= contentConfigKey(config, otherHostOf(context)?.configFile);
      return [await usersCode, content.body, fields.frontMatter, fields.data];
    }
    const folder = content.baseUrl ? new URL('.', content.baseUrl).href : '';
    if ('html' in content) return ['html', folder, content.html];
    return 'mdx' in content ? ['mdx', folder, content.mdx] : ['markdown', folder, content.markdown, fields.data];
  }

  return async (content, { id, origin }, fields, imagePolicy) => {
    shared ??= keyOfCollection();
    return digestOf(await shared, id, origin?.file, origin?.appearsAt, imagePolicy, await inputsOf(content, fields));
  };
}
