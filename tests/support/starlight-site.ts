import { astroConfig, createSite } from './site.ts';

/**
 * The files of a Starlight site. `loader`, `starlight` and `integration` (their settings) and `astro` (further settings)
 * are source text, and `imports` go into `content.config.ts`. Search is off unless `starlight` turns it on, since it takes seconds.
 */
export function starlightFiles({
  loader = 'starlightLoader()',
  imports = '',
  starlight = '',
  astro = '',
  files = {},
  hasIntegration = true,
  integration = '',
}) {
  return {
    // Astro bundles a package of components only if the site lists it.
    'package.json': JSON.stringify({
      type: 'module',
      dependencies: { '@astrojs/starlight': '*', astro: '*', loadstar: '*' },
    }),
    'astro.config.mjs': astroConfig(
      `integrations: [${hasIntegration ? `loadstar(${integration}), ` : ''}starlight({ title: 'Docs', pagefind: false, ${starlight} })], ${astro}`,
      `import starlight from '@astrojs/starlight';\n${hasIntegration ? "import loadstar from 'loadstar';" : ''}`,
    ),
    'src/content.config.ts': `import { defineCollection } from 'astro:content';
      import { docsSchema } from '@astrojs/starlight/schema';
      ${loader.includes('starlightLoader') ? "import { starlightLoader } from 'loadstar/starlight';" : ''}
      ${imports}
      export const collections = { docs: defineCollection({ loader: ${loader}, schema: docsSchema() }) };`,
    ...files,
  };
}

/** A real Starlight site. The caller removes it. */
export function starlightSite(settings: Parameters<typeof starlightFiles>[0]) {
  return createSite(starlightFiles(settings));
}
