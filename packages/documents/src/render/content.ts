import { digest } from '@loadstar/core/internal/node';
import type { OwnContent, Rendered } from '@loadstar/core/live';
import { markdown, mdx } from '../formats/built-in.ts';
import { isOwnFormat } from '../formats/own-formats.ts';
import type { PublishedEntry } from '../layout/layout.ts';
import { fillPage, findSkippedTargets, outlineOf, pageOf } from '../links/page.ts';
import { offerOf } from '../links/targets.ts';
import { renderMdx } from '../mdx/render.ts';
import { EntryRender } from './entry-render.ts';
import { renderHtml, type SharedConversion } from './html.ts';
import { decodeMemo, encodeMemo, type Outline } from './memo.ts';
import { deferMarkdown, renderModule } from './module.ts';
import { report } from './notes.ts';
import type { RenderScope } from './scope.ts';

/** Returns a function that gives the content of each entry of one load. A file of data alone has none. */
export function contentsOf(scope: RenderScope): (entry: PublishedEntry<unknown>) => OwnContent | undefined {
  const conversions = new Map<unknown, SharedConversion>();
  const { headingLinks = false, deferRender = false, retainBody, onBrokenLink, onBrokenAnchor } = scope.options;
  const settings = [headingLinks, deferRender, scope.formats.flatMap(({ extensions }) => extensions)].join();
  const pages = new Map(scope.publication.entries.map((entry) => [entry, pageOf(entry)]));
  // No entry is rendered before all collections have made their offers.
  scope.links?.collection.offers.set(scope.links.area, offerOf(scope, [...pages.values()]));

  return (entry) => {
    const { format, parsed, digest: documentDigest } = entry.source.placed.document;
    if (!parsed?.render && !parsed?.isModule && format.name !== mdx.name) return undefined;
    const shared = conversions.get(entry.source) ?? { users: 0 };
    conversions.set(entry.source, shared);
    shared.users++;
    const key = digest(documentDigest + settings).slice(0, 24);
    return {
      body: parsed?.body ?? '',
      retainBody,
      key: isOwnFormat(format) ? key : undefined,
      async render(tools) {
        const render = new EntryRender(entry, scope, tools);
        const { rendered, outline } = await renderIfChanged(render, key, shared);
        if (!outline) return rendered;
        const page = pages.get(entry) ?? pageOf(entry);
        const findBrokenAnchors = fillPage(page, outline, rendered.headings, render);
        if (onBrokenLink !== 'ignore')
          page.reportSkippedTargets = async () => void report(await findSkippedTargets(outline, render), render);
        if (onBrokenAnchor !== 'ignore')
          scope.anchorChecks.set(entry.id, async () => report(await findBrokenAnchors(), render));
        return rendered;
      },
    };
  };
}

async function renderIfChanged(
  render: EntryRender,
  key: string,
  shared: SharedConversion,
): Promise<{ rendered: Rendered; outline: Outline | undefined }> {
  const { previous } = render.tools;
  const old = decodeMemo(previous?.memo);
  if (previous && old?.isCacheable && old.key === key && (await render.dependencies.confirm(old.dependencies))) {
    if (--shared.users <= 0) shared.first = undefined;
    const problems = report(old.notes, render);
    const isSame = problems.length === 0 && !previous.problems?.length;
    return { rendered: isSame ? previous : { ...previous, problems }, outline: old.outline };
  }

  const rendered = await renderAnew(render, shared);
  const { dependencies, notes, isCacheable } = render;
  const outline = render.hasOutline ? outlineOf(render, rendered.headings) : undefined;
  const memo = encodeMemo({ key, dependencies: dependencies.all, notes, outline, isCacheable });
  return { rendered: { ...rendered, memo, problems: report(notes, render) }, outline };
}

async function renderAnew(render: EntryRender, shared: SharedConversion): Promise<Rendered> {
  const { document, scope } = render;
  const file = scope.folder.files.fileOf?.(document.path);
  if (document.parsed?.isModule && file) return renderModule(render, file);
  if (!document.parsed?.render) return renderMdx(render);
  const deferred = scope.options.deferRender && document.format === markdown ? await deferMarkdown(render) : undefined;
  return deferred ?? renderHtml(render, document.parsed.render, shared);
}
