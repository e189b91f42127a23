import { posix } from 'node:path';
import type { Inline } from '@asciidoctor/core';
import { escapeHtml, type Position, type RenderContext } from '@loadstar/documents/live';
import type { AntoraTargets } from '../antora/targets.ts';
import { EXTENSIONS } from '../asciidoctor/options.ts';
import { anchorsIn, plainText } from '../html.ts';
import type { Place, Places } from './places.ts';

/** The cross references of one document. */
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
    const extensions = suffix === '' ? [''] : written.length ? written : EXTENSIONS;
    const files = [...new Set(['', prefix])].flatMap((start) => extensions.map((end) => start + stem + end));
    const [first = path] = files;
    if (files.length === 1) return first;
    for (const file of files) if (await this.#exists(plainText(file))) return file;
    return first;
  }

  // The title is asked for first, since to read a file is to be rendered again after each edit of it.
  async #exists(file: string): Promise<boolean> {
    if (this.#context.titleOf(file) !== undefined) return true;
    return (await this.#context.read(posix.join(posix.dirname(this.#path), file))) !== undefined;
  }
}
