import { posix } from 'node:path';
import type { FileReader } from '@loadstar/documents/live';
import type { Settings } from '../settings.ts';
import { type Descriptor, parseDescriptor } from './descriptor.ts';
import { type AntoraResource, FAMILIES, type Family, hasCoordinates, parseResourceId } from './resource-id.ts';

/** Where a file lies in Antora's layout: `<root>modules/<module>/<family>s/<path>`. */
interface Location {
  root: string;
  module: string;
  /** `undefined` for a file in the module's own folder, such as `nav.adoc`. */
  family: Family | undefined;
  path: string;
}

const LAYOUT = new RegExp(`^((?:[^/]+/)*?)modules/([^/]+)/(?:(${FAMILIES.join('|')})s/(.+)|([^/]+))$`);

function locate(file: string): Location | undefined {
  const [, root, module = '', family, inFamily, own = ''] = LAYOUT.exec(file) ?? [];
  return root === undefined ? undefined : { root, module, family: family as Family | undefined, path: inFamily ?? own };
}

/** What a target means to Antora. It has no `file` if it is in another component or version. */
interface Resolved {
  resource: AntoraResource;
  /** From the root of the tree. */
  file: string | undefined;
}

/** A document that lies in the folders of an Antora module. */
export class AntoraFile {
  /**
   * Whether more than the names of its folders says that this is Antora. If not, the document is read as plain AsciiDoc
   * first, and Antora's rules are only for what would otherwise be broken.
   */
  readonly isCertain: boolean;
  readonly descriptor: Descriptor | undefined;
  readonly descriptorPath: string;
  readonly #location: Location;

  static async of(file: string, files: FileReader, { antora }: Settings): Promise<AntoraFile | undefined> {
    const location = antora === false ? undefined : locate(file);
    if (!location) return undefined;
    const path = `${location.root}antora.yml`;
    return new AntoraFile(location, path, await files.read(path), antora === true);
  }

  private constructor(location: Location, path: string, text: string | undefined, isForced: boolean) {
    this.#location = location;
    this.descriptorPath = path;
    this.descriptor = text === undefined ? undefined : parseDescriptor(text);
    this.isCertain = isForced || text !== undefined;
  }

  get isPartial(): boolean {
    const { module, family, path } = this.#location;
    if (!this.isCertain) return false;
    if (family) return family !== 'page';
    return /^nav\b/.test(path) || Boolean(this.descriptor?.nav.includes(`modules/${module}/${path}`));
  }

  get attributes(): Descriptor['attributes'] {
    const { module, path } = this.#location;
    return {
      partialsdir: 'partial$@',
      examplesdir: 'example$@',
      'page-module': `${module}@`,
      'page-relative-src-path': `${path}@`,
      ...this.descriptor?.attributes,
    };
  }

  /** By this name, Asciidoctor tells a reference to the page itself. In `tips/index.adoc`, `index.adoc` is another. */
  get docname(): string | undefined {
    return this.isCertain ? this.#location.path.replace(/\.[^./]*$/, '') : undefined;
  }

  /** `modules/cli/pages/a.adoc` is `cli/a.adoc`, as in Antora's URLs, where `ROOT` has no name. `name` is under `base`. */
  pageName(name: string): string {
    const { module, family, path } = this.#location;
    if (family !== 'page') return name;
    const folders = name.split('/').slice(0, -path.split('/').length);
    // `base` may be one of the three folders, or lie below them.
    const isNamed = folders.length >= 2 && module !== 'ROOT';
    const rest = name.split('/').slice(folders.length);
    return [...folders.slice(0, -3), ...(isNamed ? [module] : []), ...rest].join('/');
  }

  /** `from` is the file whose module counts, if that is an included one. */
  resolve(target: string, family: Family, from?: string): Resolved | undefined {
    const here = (from && locate(from)) || this.#location;
    const resource = parseResourceId(target, here.module, family);
    if (!resource) return undefined;
    if (resource.path.startsWith('./')) resource.path = posix.join(posix.dirname(here.path), resource.path);
    const { name, version } = this.descriptor ?? {};
    const isOwn = (resource.component ?? name) === name && (resource.version ?? version) === version;
    if (isOwn) return { resource, file: fileOf(here.root, resource) };
    // What stands before the @ of `logo@2x.png` is no version.
    if (family !== 'image' || hasCoordinates(target)) return { resource, file: undefined };
    const image = { ...resource, version: undefined, path: target };
    return { resource: image, file: fileOf(here.root, image) };
  }

  /** What a resource with no `file` belongs to, in words that can follow "is in". */
  whereIs({ component, version }: AntoraResource): string {
    const isOther = component !== undefined && component !== this.descriptor?.name;
    const place = isOther ? `another Antora component, "${component}"` : `another version, "${version}"`;
    return this.descriptor ? place : `${place} (no antora.yml in reach names this one)`;
  }
}

function fileOf(root: string, { module, family, path }: AntoraResource): string {
  return posix.join(`${root}modules`, module, `${family}s`, path);
}
