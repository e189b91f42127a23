import { posix } from 'node:path';
import { decodeFile, decodeLeniently, imageType, notDeployedHint } from '@loadstar/core/internal';
import { digest, measurableImage, safeImage } from '@loadstar/core/internal/node';
import { decode, LoaderError, type SourceContext, type TreeFiles } from '@loadstar/core/live';
import type { Document } from './document.ts';
import { liveImage, type TreePlace } from './live-images.ts';

interface FileText {
  text: string;
  /** Whether a credential of the tree stood in the file, and has been replaced. */
  isScrubbed: boolean;
}

interface FolderSettings {
  root: string;
  charset: string | undefined;
  /** Whether an outsider wrote the files. */
  isRemote: boolean;
  /** Which tree the files are of. */
  place: TreePlace;
  /** For the site's own files: the paths that a name may mean through an alias. */
  aliased?: ((name: string) => Promise<string[]>) | undefined;
}

// An absolute path, or one that only some systems would read as one.
const UNSAFE = /^\/|^[a-z]:|\\|\0/i;

// Asterisks would be markup, in every format.
const REDACTED = 'REDACTED';

/** Reads on from the file's name. */
export const HOLDS_CREDENTIAL = `holds a credential. It was replaced with ${REDACTED}.`;

/** The `base` folder of a tree, in one load: what is in it, and what its files may reach. */
export class Folder {
  readonly files: TreeFiles;
  readonly base: string;
  /** The project's root, as an absolute path. */
  readonly root: string;
  readonly charset: string | undefined;
  readonly isRemote: boolean;
  readonly #context: SourceContext;
  readonly #place: TreePlace;
  readonly #aliased: FolderSettings['aliased'];
  readonly #includes = new Map<string, Promise<Uint8Array | undefined>>();
  readonly #imageFiles = new Map<string, Promise<string | undefined>>();

  constructor(files: TreeFiles, base: string, context: SourceContext, settings: FolderSettings) {
    this.files = files;
    this.base = base;
    this.root = settings.root;
    this.charset = settings.charset;
    this.isRemote = settings.isRemote;
    this.#context = context;
    this.#place = settings.place;
    this.#aliased = settings.aliased;
  }

  /** The files under `base`: at least those that the patterns match. */
  async list(patterns: readonly string[], mayBeMissing = false): Promise<Pick<Document, 'path' | 'name'>[]> {
    this.#watch(this.base);
    const paths = await this.files.list(this.base, patterns);
    if (!paths && mayBeMissing) return [];
    if (!paths) {
      throw new LoaderError('INVALID_OPTIONS', `The folder ${this.files.describe(this.base)} does not exist`, {
        hint:
          this.files.fileOf && !this.#context.site
            ? notDeployedHint('base')
            : `Correct \`base\`, which starts from the root of the ${this.files.fileOf ? 'project' : 'tree'}.`,
      });
    }
    return paths.map((path) => ({ path, name: this.nameOf(path) }));
  }

  /** A path of the tree as a path under `base`. One that lies outside starts with `../`. */
  nameOf(path: string): string {
    const name = path.normalize('NFC');
    if (this.base === '') return name;
    const prefix = `${this.base.normalize('NFC')}/`;
    return name.startsWith(prefix) ? name.slice(prefix.length) : `../${name}`;
  }

  /** A file on this machine, for Astro to import. A remote one is downloaded. */
  async localFile(path: string): Promise<string> {
    const { files } = this;
    if (files.fileOf || !this.#context.site) return files.fileOf?.(path) ?? path;
    return this.#context.site.keepFile(`${await files.version(path)}/${path}`, () => files.read(path));
  }

  /** The text of a file. `declared` is the encoding that something other than the options says it has. */
  decode(bytes: Uint8Array, declared?: string, place?: string): FileText {
    const text = declared ? decode(bytes, declared, place).text : decodeFile(bytes, this.charset, place);
    // Before any format sees it: in HTML, a highlighter may have cut it into pieces.
    const clean = this.#context.scrub(text, REDACTED);
    return { text: clean.includes('\r') ? clean.replace(/\r\n?/g, '\n') : clean, isScrubbed: clean !== text };
  }

  /**
   * An image as a file that Astro can import, or `undefined` if it is damaged. A remote SVG loses its scripts. Live, it
   * is the JSON of the image's `ImageMetadata`.
   */
  imageFile(path: string): Promise<string | undefined> {
    const { site } = this.#context;
    if (!site) return liveImage(path, this.files, this.#place);
    const prepare = this.isRemote ? safeImage : measurableImage;
    const file = this.#imageFiles.get(path) ?? this.localFile(path).then((local) => prepare(local, site.keepFile));
    this.#imageFiles.set(path, file);
    return file;
  }

  /** The path of a file that an include may use, as the tree spells it. */
  find(wanted: string): Promise<string | undefined> {
    return this.#find(wanted, (path) => this.#mayUse(path));
  }

  /** The same for an image, which is no secret. It may be in a dot folder, and the site's own may be outside the project. */
  findImage(wanted: string): Promise<string | undefined> {
    const isInReach = (path: string): boolean =>
      !UNSAFE.test(path) && (this.#aliased !== undefined || !path.startsWith('../'));
    return this.#find(wanted, (path) => this.#mayUse(path) || (imageType(path) !== undefined && isInReach(path)));
  }

  async findAliased(name: string): Promise<string | undefined> {
    for (const path of (await this.#aliased?.(name)) ?? []) {
      const found = await this.findImage(path);
      if (found) return found;
    }
    return undefined;
  }

  async #find(wanted: string, isAllowed: (path: string) => boolean): Promise<string | undefined> {
    const normal = posix.normalize(wanted);
    if (!isAllowed(normal)) return undefined;
    for (const path of new Set([normal, normal.normalize('NFC'), normal.normalize('NFD')])) {
      this.#watch(path);
      if ((await this.files.version(path)) === undefined) continue;
      return isAllowed((await this.files.realPath?.(path)) ?? path) ? path : undefined;
    }
    return undefined;
  }

  /** The text of an included file. */
  async text(wanted: string, charset?: string): Promise<FileText | undefined> {
    const bytes = await this.#include(wanted);
    return bytes && this.decode(bytes, charset, this.files.describe(wanted));
  }

  /** Changes whenever the text of an included file does. */
  async digestOf(wanted: string): Promise<string | undefined> {
    const bytes = await this.#include(wanted);
    if (!bytes) return undefined;
    // Its encoding is not known here. The lenient text still shows where `secrets` changes it.
    return digest([digest(bytes), this.charset, this.#context.scrub(decodeLeniently(bytes))].join());
  }

  // Each is read once in a load.
  #include(wanted: string): Promise<Uint8Array | undefined> {
    const bytes =
      this.#includes.get(wanted) ?? this.find(wanted).then((path) => (path ? this.files.read(path) : undefined));
    this.#includes.set(wanted, bytes);
    return bytes;
  }

  // Inside `base` or the tree's root, and not through a dot folder, unless `base` itself lies in one.
  #mayUse(path: string): boolean {
    const rest = this.base && path.startsWith(`${this.base}/`) ? path.slice(this.base.length + 1) : path;
    return !UNSAFE.test(rest) && !rest.split('/').some((segment) => segment.startsWith('.'));
  }

  #watch(path: string): void {
    if (this.files.fileOf) this.#context.site?.watch(this.files.fileOf(path));
  }
}
