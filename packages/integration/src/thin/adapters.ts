import type { AstroAdapter, AstroConfig } from 'astro';

const WITH_FILES = ['@astrojs/node', '@astrojs/vercel', '@astrojs/netlify'];

/**
 * Call it while integrations are set up. Once the config is done, the result tells whether all of the site's code will
 * run in Node, with files to read.
 */
export function watchAdapter({ adapter, integrations }: AstroConfig): (hasServer: boolean) => boolean {
  const hooks = integrations.find(({ name }) => WITH_FILES.includes(name))?.hooks;
  const onConfigDone = hooks?.['astro:config:done'];
  if (!hooks || !onConfigDone) {
    const hasAdapter = adapter !== undefined || integrations.some(({ name }) => name === '@astrojs/cloudflare');
    return (hasServer) => !hasAdapter && !hasServer;
  }

  // An adapter tells only Astro that middleware is to run at the edge.
  // https://github.com/withastro/astro/blob/astro@7.5.1/packages/astro/src/integrations/hooks.ts
  let described: AstroAdapter | undefined;
  hooks['astro:config:done'] = (parameters) => {
    hooks['astro:config:done'] = onConfigDone;
    return onConfigDone({
      ...parameters,
      setAdapter(given) {
        described = given;
        parameters.setAdapter(given);
      },
    });
  };
  return () => {
    const { edgeMiddleware, middlewareMode } = described?.adapterFeatures ?? {};
    return described !== undefined && !edgeMiddleware && middlewareMode !== 'edge';
  };
}
