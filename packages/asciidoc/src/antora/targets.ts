import { posix } from 'node:path';
import { hasScheme } from '@loadstar/core/internal';
import type { Position, RenderContext } from '@loadstar/documents/live';
import type { Settings } from '../settings.ts';
import type { AntoraFile } from './module.ts';
import { type AntoraResource, hasCoordinates } from './resource-id.ts';

/** A page of this loader by its relative path, an address that `antoraUrl` gave, or nothing, which has been reported. */
type XrefTarget = { kind: 'file'; path: string } | { kind: 'url'; url: string } | { kind: 'broken' };

/** Finds what the cross references and images of one Antora page mean. Targets and results are plain text. */
export class AntoraTargets {
  readonly #path: string;
  readonly #antora: AntoraFile;
  readonly #context: RenderContext;
  readonly #settings: Settings;

  constructor(path: string, antora: AntoraFile, context: RenderContext, settings: Settings) {
    this.#path = path;
    this.#antora = antora;
    this.#context = context;
    this.#settings = settings;
  }

  /** `plain` is what the target means without Antora. It gives `undefined` if that is to be used. */
  async xref(
    id: string,
    plain: string,
    exists: (path: string) => Promise<boolean>,
    position: Position,
  ): Promise<XrefTarget | undefined> {
    const { resource, file } = this.#antora.resolve(id, 'page') ?? {};
    if (!resource) return undefined;
    const own = file !== undefined && resource.family === 'page' ? this.#relative(file) : undefined;
    const found = await this.#choose(own, hasCoordinates(id) ? undefined : plain, exists);
    if (found) return found === own ? { kind: 'file', path: own } : undefined;
    if (own && !hasCoordinates(id)) return this.#antora.isCertain ? { kind: 'file', path: own } : undefined;

    const url = this.#urlOf(resource);
    if (typeof url === 'string') return { kind: 'url', url };
    const place = file ? `Antora's ${resource.family}s, which are not published` : this.#antora.whereIs(resource);
    const problem = own ? 'leads to no entry' : `leads to ${place}; give its address with \`antoraUrl\``;
    this.#context.broken(`the link "${id}" ${problem}`, position);
    return { kind: 'broken' };
  }

  /** The `src` of an image. `plain` is what it would be without Antora. */
  async image(target: string, plain: string, position: Position): Promise<string> {
    const { resource, file } = this.#antora.resolve(target, 'image') ?? {};
    if (!resource) return plain;
    if (!file) {
      const url = this.#urlOf(resource);
      if (typeof url === 'string') return url;
      const place = this.#antora.whereIs(resource);
      this.#context.missing(`the image "${target}" is in ${place}; give its address with \`antoraUrl\``, position);
      return plain;
    }

    const own = this.#relative(file);
    if (hasCoordinates(target)) return own;
    // An `imagesdir` that is a URL, or a folder of `public/`, says that the images are served from there.
    if (hasScheme(plain) || plain.startsWith('/')) return plain;
    return (await this.#choose(own, plain, this.#context.hasImage)) ?? (this.#antora.isCertain ? own : plain);
  }

  #urlOf(resource: AntoraResource): string | undefined {
    const { antoraUrl, version } = this.#settings;
    if (antoraUrl && version === undefined) this.#context.doNotCache();
    return antoraUrl?.(resource);
  }

  async #choose(
    own: string | undefined,
    plain: string | undefined,
    exists: (path: string) => Promise<boolean>,
  ): Promise<string | undefined> {
    for (const path of this.#antora.isCertain ? [own, plain] : [plain, own])
      if (path !== undefined && (await exists(path))) return path;
    return undefined;
  }

  // Both start with the same folders, so any `../` at their start cancels out.
  #relative(file: string): string {
    return posix.relative(posix.dirname(`/${this.#path}`), `/${file}`);
  }
}
