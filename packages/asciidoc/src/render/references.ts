import { posix } from 'node:path';
import type { Block, Inline } from '@asciidoctor/core';
import { escapeHtml, type Position, type RenderContext } from '@loadstar/documents/live';
import type { AntoraTargets } from '../antora/targets.ts';
import { anchorsIn, plainText } from '../html.ts';
import { EXTENSIONS } from '../options.ts';
import type { Place, Places } from './places.ts';

/** The cross references and images of one document. */
export class References {
  readonly #path: string;
  readonly #context: RenderContext;
  readonly #places: Places;
  readonly #antora: AntoraTargets | undefined;
  readonly #unknown: { id: string; position: Position }[] = [];

  constructor(path: string, context: RenderContext, places: Places, antora: AntoraTargets | undefined) {
    this.#antora = antora;
    this.#path = path;
    this.#context = context;
    this.#places = places;
  }

  /**
   * Leads a reference to another document to its source file, and gives it that document's title. It gives `false` for
   * one that has no address, and is to be shown as text.
   */
  async resolve(node: Inline): Promise<boolean> {
    const { path, refid, fragment } = node.attributes as Record<string, string | undefined>;
    if (!refid) return true;
    // This is the path without `relfileprefix`, and without the extension if Asciidoctor knows it.
    const stem = path && fragment ? refid.slice(0, -fragment.length - 1) : refid;
    const place = this.#places.of(node, plainText(stem));
    if (!path) {
      if (!Object.hasOwn(node.document.catalog.refs, refid)) this.#unknown.push({ id: refid, position: place });
      return true;
    }

    const prefix = String(node.document.attributes.relfileprefix ?? '');
    const plain = plainText(await this.#fileOf(stem, path, prefix, place));
    const id = plainText(path.slice(prefix.length));
    const found = await this.#antora?.xref(id, plain, (file) => this.#exists(file), place);
    if (found && found.kind !== 'file') {
      node.text ||= escapeHtml(id);
      if (found.kind === 'url') node.target = escapeHtml(found.url) + (fragment ? `#${fragment}` : '');
      return found.kind === 'url';
    }

    if (!found && path.includes(':')) this.#context.broken(`the link "${path}" leads to no entry`, place);
    const file = found?.path ?? plain;
    node.target = escapeHtml(file) + (fragment ? `#${fragment}` : '');
    node.text ||= escapeHtml(this.#context.titleOf(file) ?? file.replace(/\.adoc$/, '.html'));
    return true;
  }

  /** Leads an image to where Antora keeps it. The converter asks the node for its `src`. */
  async resolveImage(node: Block | Inline, target: string): Promise<void> {
    if (!this.#antora) return;
    const plain = plainText(await node.imageUri(target));
    const src = await this.#antora.image(plainText(target), plain, this.#places.of(node, target));
    if (src !== plain) node.imageUri = async () => escapeHtml(src).replaceAll(' ', '%20');
  }

  /** Asciidoctor's catalog lacks the anchors in passed-through HTML and some inline ones, so the HTML has the last word. */
  reportBroken(html: string): void {
    if (this.#unknown.length === 0) return;
    const anchors = anchorsIn(html);
    for (const { id, position } of this.#unknown)
      if (!anchors.has(plainText(id)))
        this.#context.broken(`the reference "${id}" leads nowhere`, position, `#${plainText(id)}`);
  }

  // `relfileprefix` is about where Asciidoctor's pages are written, so the file beside the document comes first.
  async #fileOf(stem: string, path: string, prefix: string, { rest = '' }: Place): Promise<string> {
    const suffix = path.slice(prefix.length + stem.length);
    // Asciidoctor turns `<<b.asciidoc#s>>` and `<<b#s>>` alike into `b.adoc`.
    const written = EXTENSIONS.filter((extension) => rest.startsWith(extension));
    const possible = written.length > 0 ? written : EXTENSIONS;
    const extensions = suffix === '' ? [''] : possible;
    const files = [...new Set(['', prefix])].flatMap((start) => extensions.map((end) => start + stem + end));
    const [first = path] = files;
    if (files.length === 1) return first;
    for (const file of files) if (await this.#exists(plainText(file))) return file;
    return first;
  }

  // The title is asked for first, because a document that reads a file is rendered again after each edit of that file.
  async #exists(file: string): Promise<boolean> {
    if (this.#context.titleOf(file) !== undefined) return true;
    return (await this.#context.read(posix.join(posix.dirname(this.#path), file))) !== undefined;
  }
}
