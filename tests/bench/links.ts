import { join } from 'node:path';
import { createSite } from '../support/site.ts';
import { fillWith } from './content.ts';
import { ROUNDS, ratio, row, seconds, sideBySide, whole } from './measure.ts';

// One collection for each language, at the URLs that the corpus links to. Without its `stages`, and with anchors ignored,
// a source notes no link and no id, waits for no other collection, and saves no backlinks.
const config = (hasLinks: boolean) => `import { defineCollection } from 'astro:content';
  import { toLoader } from 'loadstar/core';
  import { documentsSource, plainLayout } from 'loadstar/documents';
  function collection(language) {
    const route = ({ id }) => \`/\${language === 'en' ? '' : language}/\${id.replace(/(^|\\/)_index$/, '')}/\`;
    const options = { base: \`content/\${language}\`, route, onBrokenLink: 'warn', onBrokenAnchor: '${hasLinks ? 'warn' : 'ignore'}' };
    const source = documentsSource(options, plainLayout('documents', route), 'build');
    return defineCollection({ loader: toLoader(${hasLinks ? 'source' : '{ ...source, stages: undefined }'}, options) });
  }
  export const collections = { en: collection('en'), es: collection('es'), ja: collection('ja') };`;

export default async function (corpora?: string) {
  const sites = [true, false].map((hasLinks) => createSite({ 'src/content.config.ts': config(hasLinks) }));
  try {
    for (const site of sites) fillWith('opentelemetry', corpora, join(site.root, 'content'));
    for (const [state, rounds] of [
      ['cold', ROUNDS],
      ['warm', ROUNDS * 2 + 1],
    ] as const) {
      const { on, off } = await sideBySide(
        { on: whole(sites[0], 'sync', state), off: whole(sites[1], 'sync', state) },
        rounds,
      );
      const work = `Links, anchors and backlinks, ${state}: times a sync without them`;
      row(work, ratio(on, off), { atMost: 1.05 }, seconds(on, off));
    }
  } finally {
    await Promise.all(sites.map((site) => site.remove()));
  }
}
