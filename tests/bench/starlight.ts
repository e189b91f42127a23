import assert from 'node:assert/strict';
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

async function localPages() {
  const files = pagesIn('src/content/docs', PAGES);
  const ours = starlightSite({ files });
  const imports = "import { docsLoader } from '@astrojs/starlight/loaders';";
  const theirs = starlightSite({ loader: 'docsLoader()', imports, files, hasIntegration: false });
  try {
    for (const state of ['cold', 'warm'] as const) {
      const times = await sideBySide({ ours: whole(ours, 'build', state), theirs: whole(theirs, 'build', state) });
      for (const site of [ours, theirs])
        assert.equal(filesIn(join(site.root, 'dist')).filter((file) => file.endsWith('index.html')).length, PAGES);
      const measured = ratio(times.ours, times.theirs);
      const work = `${state === 'cold' ? 'Cold' : 'Warm'} build of ${PAGES} pages: times docsLoader()'s time`;
      row(work, measured, { atMost: 1.05 }, seconds(times.ours, times.theirs));
    }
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

export default async function () {
  await localPages();
  await unchangedMounts();
}
