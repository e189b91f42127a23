import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { TOKEN } from '../servers/github/model.ts';
import { githubApi } from '../servers/github/server.ts';
import { listen } from '../servers/listen.ts';
import { filesIn } from '../support/files.ts';
import { starlightSite } from '../support/starlight-site.ts';
import { ratio, row, sampleOf, seconds, sideBySide, timed, whole } from './measure.ts';

const PAGES = Number(process.env.PAGES ?? 300);
const PROSE = 'The collector receives, processes and exports what the services of a system report about themselves. ';

function page(index: number): string {
  const code = `\`\`\`js title="step.js"\nconst span = tracer.startSpan('step-${index}');\nspan.end();\n\`\`\``;
  const parts = [':::note\nRead this first.\n:::', code, '[The first page](/part-0/page-0/#step-0)'];
  const sections = parts.map((part, step) => `## Step ${step}\n\n${PROSE.repeat(8)}\n\n${part}\n`);
  return `---\ntitle: Page ${index}\n---\n\n${sections.join('\n')}`;
}

function pagesIn(folder: string, length: number): Record<string, string> {
  const nameOf = (index: number) => `${folder}/part-${index % 10}/page-${index}.${index % 10 === 9 ? 'mdx' : 'md'}`;
  return Object.fromEntries(Array.from({ length }, (_, index) => [nameOf(index), page(index)]));
}

function bothSites(files: Record<string, string>) {
  const imports = "import { docsLoader } from '@astrojs/starlight/loaders';";
  return [starlightSite({ files }), starlightSite({ loader: 'docsLoader()', imports, files, hasIntegration: false })];
}

function builtPages(site: ReturnType<typeof starlightSite>): string[] {
  const names = filesIn(join(site.root, 'dist')).filter((file) => file.endsWith('index.html'));
  assert.equal(names.length, PAGES);
  return names.sort().map((name) => readFileSync(name, 'utf8'));
}

async function localPages() {
  const [ours, theirs] = bothSites(pagesIn('src/content/docs', PAGES));
  try {
    for (const state of ['cold', 'warm'] as const) {
      const times = await sideBySide({ ours: whole(ours, 'build', state), theirs: whole(theirs, 'build', state) });
      for (const site of [ours, theirs]) builtPages(site);
      const measured = ratio(times.ours, times.theirs);
      const work = `${state === 'cold' ? 'Cold' : 'Warm'} build of ${PAGES} pages: times docsLoader()'s time`;
      row(work, measured, { atMost: 1.05 }, seconds(times.ours, times.theirs));
    }
  } finally {
    await Promise.all([ours.remove(), theirs.remove()]);
  }
}

const SAMPLES = {
  js: (name) =>
    `import { trace } from '@acme/api';\n\nconst span = trace.getTracer('${name}').startSpan('step');\nspan.end();`,
  yaml: (name) => `receivers:\n  ${name}:\n    endpoint: localhost:4317\nservice:\n  pipelines: [traces, metrics]`,
  sh: (name) => `npm install @acme/${name}\nexport SERVICE_NAME="${name}"\nnode --require ./setup.js app.js`,
  python: (name) => `def handle(request):\n    with tracer.start_span("${name}") as span:\n        return span.id`,
};

/** With eight blocks of code, no two alike, as a guide has. */
function mdxPage(index: number): string {
  const sections = [0, 1].flatMap((part) =>
    Object.entries(SAMPLES).map(([language, code]) => {
      const block = `\`\`\`${language}\n${code(`step-${index}-${part}`)}\n\`\`\``;
      return `## Step ${part} in ${language}\n\n${PROSE.repeat(3)}\n\n${block}\n`;
    }),
  );
  const start = "import { Aside } from '@astrojs/starlight/components';\n\n<Aside>Read this first.</Aside>\n";
  return `---\ntitle: Page ${index}\n---\n\n${start}\n${sections.join('\n')}`;
}

/** Hugo's Markdown as MDX. The code stays as it is. The prose loses its links, and what MDX would take for code. */
function asMdx(markdown: string, index: number): string {
  let isCode = false;
  const lines = markdown.replace(/^---\n.*?\n---\n/s, '').split('\n');
  const body = lines.map((line) => {
    const isFence = line.trimStart().startsWith('```');
    if (isFence) isCode = !isCode;
    if (isFence || isCode) return line;
    return line.replace(/[{}<[]/g, '').replace(/^(import|export) /, 'To $1 ');
  });
  return `---\ntitle: Page ${index}\n---\n\n${body.join('\n')}`;
}

function mdxTexts(corpora: string | undefined): string[] {
  if (!corpora) return Array.from({ length: PAGES }, (_, index) => mdxPage(index));
  const paths = filesIn(join(corpora, 'opentelemetry')).filter((path) => path.endsWith('.md'));
  const texts = paths.sort().map((path) => readFileSync(path, 'utf8'));
  return texts
    .filter((text) => text.includes('\n```'))
    .slice(0, PAGES)
    .map(asMdx);
}

async function mdxPages(corpora: string | undefined) {
  const nameOf = (index: number) => `src/content/docs/part-${index % 10}/page-${index}.mdx`;
  const files = Object.fromEntries(mdxTexts(corpora).map((text, index) => [nameOf(index), text]));
  const [ours, theirs] = bothSites(files);
  try {
    for (const site of [ours, theirs]) await whole(site, 'build', 'cold')();
    const times = await sideBySide({ ours: whole(ours, 'build', 'warm'), theirs: whole(theirs, 'build', 'warm') });
    assert.deepEqual(builtPages(ours), builtPages(theirs));
    row(
      `Warm build of ${PAGES} MDX pages: times as fast as docsLoader()`,
      ratio(times.theirs, times.ours),
      { atLeast: 2 },
      seconds(times.ours, times.theirs),
    );
  } finally {
    await Promise.all([ours.remove(), theirs.remove()]);
  }
}

async function unchangedMounts() {
  const names = ['a', 'b', 'c', 'd', 'e'];
  const server = await listen(
    githubApi(names.map((name) => ({ name: `acme/${name}`, files: pagesIn('docs', 9) }))).handler,
  );
  const connection = `baseUrl: '${server.url}/api/v3', githubToken: '${TOKEN}'`;
  const mounts = names.map(
    (name) => `${name}: { from: githubTree({ repo: 'acme/${name}', ${connection} }), base: 'docs' }`,
  );
  const site = starlightSite({
    imports: `import { githubTree } from 'loadstar/github';\n${timed}`,
    loader: `timed(starlightLoader({ mount: { ${mounts} } }))`,
    starlight: 'lastUpdated: true',
  });
  try {
    await sampleOf(site.astro('sync'));
    server.take();
    const { writes, entries } = await sampleOf(site.astro('sync'));
    assert.equal(entries, 45);
    row('Five mounted repositories, unchanged: requests', server.take().length, { atMost: 5 });
    row('Five mounted repositories, unchanged: pages written again', writes, { atMost: 0 });
  } finally {
    await Promise.all([site.remove(), server.close()]);
  }
}

export default async function (corpora?: string) {
  await localPages();
  await mdxPages(corpora);
  await unchangedMounts();
}
