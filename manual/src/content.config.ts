import { defineCollection } from 'astro:content';
import { docsSchema } from '@astrojs/starlight/schema';
import { starlightLoader } from 'loadstar/starlight';

const docs = defineCollection({
  loader: starlightLoader({
    mount: {
      '/': { base: '..', pattern: ['README.md', 'CHANGELOG.md'] },
      docs: { base: '../docs' },
    },
    onBrokenLink: 'fail',
    onBrokenAnchor: 'fail',
  }),
  schema: docsSchema(),
});

export const collections = { docs };
