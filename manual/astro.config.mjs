import starlight from '@astrojs/starlight';
import { defineConfig } from 'astro/config';
import loadstar from 'loadstar';

export default defineConfig({
  integrations: [
    loadstar(),
    starlight({
      title: 'Loadstar',
      sidebar: [
        { label: 'Overview', slug: 'index' },
        { label: 'Manual', items: [{ autogenerate: { directory: 'docs' } }] },
        { slug: 'changelog' },
      ],
    }),
  ],
});
