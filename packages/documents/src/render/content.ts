import { digest } from '@loadstar/core/internal/node';
import type { OwnContent, Problem, Rendered, RenderTools } from '@loadstar/core/live';
import { markdown, mdx } from '../formats/built-in.ts';
import type { PublishedEntry } from '../layout/layout.ts';
import { offerEntries } from '../links/other-sources.ts';
import { fillPage, findSkippedTargets, type Outline, outlineOf, pageOf } from '../links/page.ts';
import { renderMdx } from '../mdx/render.ts';
import type { Dependency } from './dependencies.ts';
import { EntryRender, type Note } from './entry-render.ts';
import { renderHtml, type SharedConversion } from './html.ts';
import { deferMarkdown, renderModule } from './module.ts';
import type { RenderScope } from './scope.ts';

/** What is stored with the HTML, to tell whether it still holds, and to repeat its warnings. */
type Memo = [key: string, dependencies: Dependency[], notes: Note[], outline: Outline | null, isCacheable: boolean];

/** Returns a function that gives the content of each entry of one load. A file of data alone has none. */
export function contentsOf<Fields>(
  scope: RenderScope<Fields>,
): (entry: PublishedEntry<Fields>) => OwnContent | undefined {
  const conversions = new Map<unknown, SharedConversion>();
  const { headingLinks = false, deferRender = false, retainBody } = scope.options;
  const settings = [headingLinks, deferRender, scope.formats.flatMap(({ extensions }) => extensions)].join();
  const pages = new Map(scope.publication.entries.map((entry) => [entry, pageOf(entry)]));
  if (scope.links) offerEntries(scope, [...pages.values()], scope.links);

  return (entry) => {
    const { format, parsed, digest: documentDigest } = entry.source.placed.document;
    if (!parsed?.render && !parsed?.isModule && format.name !== mdx.name) return undefined;
    const shared = conversions.get(entry.source) ?? { users: 0 };
    conversions.set(entry.source, shared);
    shared.users++;
    return {
      body: parsed?.body ?? '',
      retainBody,
      async render(tools: RenderTools) {
        const render = new EntryRender(entry, scope, tools);
        const [rendered, outline] = await renderIfChanged(
          render,
          digest(documentDigest + settings).slice(0, 24),
          shared,
        );
        if (!outline) return rendered;
        const page = pages.get(entry) ?? pageOf(entry);
        const findBrokenAnchors = fillPage(page, outline, rendered.headings, render);
        if (scope.options.onBrokenLink !== 'ignore')
          page.reportSkippedTargets = async () => void report(await findSkippedTargets(outline, render), render);
        if (scope.options.onBrokenAnchor !== 'ignore')
          scope.anchorChecks.set(entry.id, async () => report(await findBrokenAnchors(), render));
        return rendered;
      },
    };
  };
}

async function renderIfChanged<Fields>(
  render: EntryRender<Fields>,
  key: string,
  shared: SharedConversion,
): Promise<[Rendered, Outline | null]> {
  const { previous } = render.tools;
  const [oldKey, dependencies = [], notes = [], oldOutline = null, isCacheable]: Partial<Memo> =
    previous?.memo?.startsWith('[') ? JSON.parse(previous.memo) : [];
  if (previous && isCacheable && oldKey === key && (await render.dependencies.confirm(dependencies))) {
    if (--shared.users <= 0) shared.first = undefined;
    const problems = report(notes, render);
    return [problems.length > 0 || previous.problems?.length ? { ...previous, problems } : previous, oldOutline];
  }

  const rendered = await renderAnew(render, shared);
  const outline = render.hasOutline ? outlineOf(render, rendered.headings) : null;
  const memo: Memo = [key, render.dependencies.all, render.notes, outline, render.isCacheable];
  return [{ ...rendered, memo: JSON.stringify(memo), problems: report(render.notes, render) }, outline];
}

async function renderAnew<Fields>(render: EntryRender<Fields>, shared: SharedConversion): Promise<Rendered> {
  const { document, scope } = render;
  const file = scope.folder.files.fileOf?.(document.path);
  if (document.parsed?.isModule && file) return renderModule(render, file);
  if (!document.parsed?.render) return renderMdx(render);
  const deferred = scope.options.deferRender && document.format === markdown ? await deferMarkdown(render) : undefined;
  return deferred ?? renderHtml(render, document.parsed.render, shared);
}

/** Logs the notes that are warnings, and gives those that make the entry invalid. */
function report<Fields>(notes: Note[], { scope, document }: EntryRender<Fields>): Problem[] {
  const { options, folder, context } = scope;
  const problems: Problem[] = [];
  for (const [kind, message, path, line] of notes) {
    const action = actionFor(kind, scope);
    if (action === 'ignore') continue;
    const place = `${folder.files.describe(path)}${line ? `:${line}` : ''}`;
    if (kind === 'unrouted')
      context.warn('Some links lead to source files. Set `route`, so that they lead to their pages.');
    else if (action === 'warn') context.warn(`${place}: ${message}`, { kind: kind === 'warning' ? message : kind });
    else {
      const wayOut = kind === 'missing' && !options.onBrokenLink ? ". To publish it so, set onBrokenLink: 'warn'" : '';
      if (path === document.path) problems.push({ message: message + wayOut, line: line ?? undefined });
      else problems.push({ message: `${message} (${place})${wayOut}` });
    }
  }
  return problems;
}

function actionFor<Fields>(kind: Note[0], { options, folder }: RenderScope<Fields>): 'warn' | 'fail' | 'ignore' {
  if (kind === 'warning') return 'warn';
  if (kind === 'anchor') return options.onBrokenAnchor ?? 'warn';
  // A mistake in a remote tree is not one that the site's owner can mend.
  return options.onBrokenLink ?? (kind === 'missing' && !folder.isRemote ? 'fail' : 'warn');
}
