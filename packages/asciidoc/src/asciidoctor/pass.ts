import { posix } from 'node:path';
import type { Registry } from '@asciidoctor/core';
import { LoaderError } from '@loadstar/core/live';
import type { ParseContext, SourceFile } from '@loadstar/documents/live';
import type { AntoraFile } from '../antora/module.ts';
import { createRegistry, type Functions } from '../extensions/registry.ts';
import { hasUserCode, watchUserCode } from '../extensions/user-code.ts';
import { type Reporter, TreeIncludes } from '../includes/includes.ts';
import { installHooks } from '../limits/install.ts';
import { Limits } from '../limits/limits.ts';
import type { Settings } from '../settings.ts';
import { type Asciidoctor, loadAsciidoctor } from './load.ts';

/** An AsciiDoc file with all that decides how it is read. */
export interface AsciidocFile extends SourceFile {
  settings: Settings;
  antora: AntoraFile | undefined;
}

/** One pass of Asciidoctor over one file, to read its header or to convert all of it. */
export class Pass {
  readonly limits: Limits;
  readonly includes: TreeIncludes;
  readonly #file: AsciidocFile;
  readonly #context: ParseContext;

  constructor(file: AsciidocFile, context: ParseContext, reporter?: Reporter) {
    this.limits = new Limits(file.text, context.isRemote);
    this.includes = new TreeIncludes(file, context, this.limits, reporter);
    this.#file = file;
    this.#context = context;
  }

  /** Calls Asciidoctor's `load` or `convert` with `options`, in its secure mode and within the limits. */
  async run<Result>(
    method: (text: string, options: object) => Promise<Result>,
    functions: Functions,
    options: object,
  ): Promise<Result> {
    const asciidoctor = await loadAsciidoctor();
    await installHooks(asciidoctor, this.limits.isRemote);
    try {
      const registry = this.#registry(asciidoctor, functions);
      return await method(this.#file.text, {
        safe: 'secure',
        loadstarLimits: this.limits,
        extension_registry: registry,
        ...options,
      });
    } catch (error) {
      throw causeOf(error);
    }
  }

  // Most files need none, and are parsed faster without one.
  #registry(asciidoctor: Asciidoctor, functions: Functions): Registry | undefined {
    const { text, settings } = this.#file;
    const mayRunUserCode = hasUserCode(asciidoctor, functions);
    if (!mayRunUserCode && !text.includes('include::')) return undefined;
    const registry = createRegistry(asciidoctor, functions);
    // After the user's, so that theirs can claim a target first.
    const own = this.includes.register(registry);
    if (mayRunUserCode && settings.version === undefined)
      watchUserCode(registry, own, () => this.#context.doNotCache());
    return registry;
  }
}

/** The attributes that a file starts with, over `defaults`. */
export function attributesOf({ path, settings, antora }: AsciidocFile, defaults?: object): Record<string, unknown> {
  const extension = posix.extname(path);
  return {
    // Secure mode would lock icons out, and cut values at 4,096 bytes.
    icons: false,
    ...defaults,
    ...antora?.attributes,
    'max-attribute-value-size': null,
    ...settings.attributes,
    'allow-uri-read': null,
    'source-highlighter': null,
    docname: antora?.docname ?? posix.basename(path, extension),
    docfilesuffix: extension,
    // A cross reference then names a source file, which becomes a route like any other link.
    relfilesuffix: '.adoc',
  };
}

/** Asciidoctor wraps whatever an extension throws, which would hide an outage or a limit. */
function causeOf(error: unknown): unknown {
  const isWrapped = error instanceof Error && error.message.startsWith('asciidoctor: FAILED');
  const cause = isWrapped ? (error.cause ?? error) : error;
  if (!String(cause).includes('Opal is not defined')) return cause;
  return new LoaderError('INVALID_OPTIONS', 'One of the "extensions" was written for Asciidoctor.js 3', {
    hint: 'Use a release of it that supports Asciidoctor.js 4.',
    cause,
  });
}
