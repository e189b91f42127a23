import { posix } from 'node:path';
import type { PreprocessorReader, Registry } from '@asciidoctor/core';
import { charsetOption } from '@loadstar/core/internal';
import { LoaderError } from '@loadstar/core/live';
import type { FileReader, Position, RenderContext, SourceFile } from '@loadstar/documents/live';
import type { AntoraFile } from '../antora/module.ts';
import { hasCoordinates } from '../antora/resource-id.ts';
import type { Limits } from '../limits/limits.ts';
import { select } from './selection.ts';

const MOST_DEPTH = 64;
// Files that each include the next one twice stay shallow, and still never end.
const MOST_INCLUDES = 10_000;

export type Reporter = Pick<RenderContext, 'missing'>;

type IncludingFile = SourceFile & { antora: AntoraFile | undefined };

/** Reads includes through the tree. Asciidoctor itself runs in its secure mode, in which it reads no file and no URL. */
export class TreeIncludes {
  /** The document and each file that it has included, by their paths. */
  readonly texts = new Map<string, string>();
  readonly #path: string;
  readonly #files: FileReader;
  readonly #antora: AntoraFile | undefined;
  readonly #limits: Limits;
  readonly #reporter: Reporter | undefined;
  #count = 0;

  constructor({ path, text, antora }: IncludingFile, files: FileReader, limits: Limits, reporter?: Reporter) {
    this.texts.set(path, text);
    this.#path = path;
    this.#files = files;
    this.#antora = antora;
    this.#limits = limits;
    this.#reporter = reporter;
  }

  /** One of Asciidoctor's cursors as a place in the tree. */
  position(cursor: { file?: unknown; lineno?: number } | null | undefined): Position {
    return { path: this.texts.has(String(cursor?.file)) ? String(cursor?.file) : this.#path, line: cursor?.lineno };
  }

  /** Takes every include that no processor before it in `registry` has claimed, and gives the new processor. */
  register(registry: Registry): unknown {
    const include = this.#include.bind(this);
    return registry.includeProcessor(function () {
      this.process((_document, reader, target, attributes) => include(reader, target, attributes));
    });
  }

  async #include(reader: PreprocessorReader, target: string, attributes: Record<string, string>): Promise<void> {
    const { path: from = this.#path, line = 2 } = this.position(reader.cursor);
    const position = { path: from, line: line - 1 };
    if (++this.#count > MOST_INCLUDES) throw endless(`has more than ${MOST_INCLUDES} includes`, target);
    if (reader.includeStack.length >= MOST_DEPTH)
      throw endless(`has includes nested more than ${MOST_DEPTH} deep`, target);
    const written = Object.entries(attributes).flatMap(([name, value]) =>
      /^\d|-option$/.test(name) ? [] : [`${name}=${value}`],
    );
    const resolved = hasCoordinates(target) ? this.#antora?.resolve(target, 'page', from) : undefined;
    if (!resolved && /^[a-z][a-z\d+.-]+:/i.test(target)) {
      if (!('optional-option' in attributes))
        this.#reporter?.missing(
          `the include ${target} is a URL, which is never read; keep a copy beside the file`,
          position,
        );
      reader.unshiftLine(`link:${target}[${['role=include', ...written]}]`);
      return;
    }

    // `{docdir}` is empty in secure mode, which makes `{docdir}/a.adoc` look absolute.
    const path = resolved?.file ?? posix.join(posix.dirname(target.startsWith('/') ? this.#path : from), target);
    const { encoding } = attributes;
    const isKnown = !encoding || charsetOption.safeParse(encoding).success;
    if (!isKnown) this.#reporter?.missing(`the include "${target}" names the unknown encoding "${encoding}"`, position);
    const text = await this.#files.read(path, { charset: (isKnown && encoding) || undefined });
    if (text === undefined) {
      if ('optional-option' in attributes) return;
      const problem =
        resolved && !resolved.file
          ? `is in ${this.#antora?.whereIs(resolved.resource)}, which cannot be read from here`
          : 'does not exist, is a dotfile, or is outside the tree';
      this.#reporter?.missing(`the include "${target}" ${problem}`, position);
      reader.unshiftLine(`Unresolved directive in ${this.#relative(from)} - include::${target}[${written}]`);
      return;
    }

    this.#limits.searchFile(text);
    const { lines, firstLine, missingTags } = select(text, attributes);
    for (const tag of missingTags) this.#reporter?.missing(`the include "${target}" has no tag "${tag}"`, position);
    if (lines.length === 0) return;
    const shown = lines.join('\n');
    this.#limits.checkText(shown);
    this.#limits.growth.include(path, text, shown);
    this.texts.set(path, text);
    const isPart = 'lines' in attributes || 'tag' in attributes || 'tags' in attributes;
    reader.pushInclude(
      lines,
      path,
      this.#relative(path),
      firstLine,
      isPart ? { ...attributes, 'partial-option': '' } : attributes,
    );
  }

  #relative(path: string): string {
    return posix.relative(posix.dirname(this.#path), path);
  }
}

function endless(problem: string, target: string): LoaderError {
  return new LoaderError('LIMIT_EXCEEDED', `${problem}, at ${target}`, {
    hint: 'Look for a file that includes itself.',
  });
}
