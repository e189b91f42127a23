import { fileURLToPath } from 'node:url';
import { SHARED_KEY } from '@loadstar/core/internal';
import type { AstroConfig } from 'astro';
import { type Carried, ENGINES } from './carry.ts';
import type { HighlighterData } from './highlighter.ts';
import type { PipelineData } from './pipeline.ts';
import { engineOf, type MarkdownSettings } from './plugin-lists.ts';

// The text of the modules that bring the site to its live loaders. Only what is picked here reaches the server.

export const VIRTUAL = 'virtual:loadstar/';
/** Imports a package of the site's Astro, whose name follows. */
export const FROM_ASTRO = `${VIRTUAL}from-astro/`;

export const HOST_MATCHER = '@astrojs/internal-helpers/remote';

const json = JSON.stringify;

function ownFile(name: string): string {
  return fileURLToPath(new URL(`./live/${name}.js`, import.meta.url));
}

export const IMAGE_ROUTE_FILE = ownFile('image-route');
export const IMAGE_ENDPOINT_FILE = ownFile('image-endpoint');

export interface SiteParts {
  hasMarkdown: boolean;
  /** Whether Astro may optimise the images of some other server. */
  hasHosts: boolean;
  imageRoute: string | undefined;
  /** The code of a function that gives them. */
  builtPages: string | undefined;
}

export function siteModule({ base, trailingSlash, site, i18n, image }: AstroConfig, parts: SiteParts): string {
  const { domains, remotePatterns } = image;
  const { hasHosts } = parts;
  const lazy = (name: string): string => `${name}: once(() => import('${VIRTUAL}${name}').then((m) => m.default))`;
  const fields = [
    `config: ${json({ base, trailingSlash, site, i18n })}`,
    parts.hasMarkdown && lazy('markdown'),
    (hasHosts || parts.imageRoute) && lazy('assets'),
    hasHosts && `isImageAllowed: (url) => isRemoteAllowed(url, ${json({ domains, remotePatterns })})`,
    parts.imageRoute && `imageRoute: ${json(parts.imageRoute)}`,
    parts.builtPages && `builtPages: ${parts.builtPages}`,
  ];
  return `${hasHosts ? `import { isRemoteAllowed } from '${FROM_ASTRO}${HOST_MATCHER}';` : ''}
const once = (make, value) => () => (value ??= make());
(globalThis[Symbol.for('${SHARED_KEY}')] ??= {}).site = { ${fields.filter(Boolean).join(', ')} };`;
}

export function assetsModule(): string {
  return `import { getImage, inferRemoteSize } from 'astro:assets';
export default { getImage, inferRemoteSize };`;
}

/** @param original The endpoint that the site would have without Loadstar. */
export function imageEndpointModule(original: string, astroMajor: number): string {
  return `export { GET } from ${json(original)};
export const hasLogger = ${astroMajor >= 7};`;
}

/** @param source The site's module of Markdown settings, or else what was taken from the config. */
export function pipelineModule(config: AstroConfig, source: string | Carried): string {
  const settings = config.markdown as MarkdownSettings;
  const carried = typeof source === 'string' ? undefined : source;
  const engine = engineOf(settings);
  const { features, gfm, smartypants, remarkRehype } =
    settings.processor?.options ?? (settings as Record<string, unknown>);
  // An integration that brings its own highlighter turns Astro's off. Without that plugin, Astro's is the next best.
  const lacksHighlighter = settings.syntaxHighlight === false && Boolean(carried?.missing.length);
  const shared = {
    image: { domains: config.image.domains, remotePatterns: config.image.remotePatterns },
    syntaxHighlight: lacksHighlighter ? (carried?.written.syntaxHighlight ?? 'shiki') : settings.syntaxHighlight,
    shikiConfig: { ...settings.shikiConfig, transformers: [] },
    gfm: settings.gfm,
    smartypants: settings.smartypants,
    experimentalHeadingIdCompat: Object(config.experimental).headingIdCompat,
  };
  // A directive that no plugin handles is dropped with its text, as in "10:30am". Starlight turns them on for its own.
  const hasAllPlugins = carried?.missing.length === 0;
  const directive = Object(hasAllPlugins ? features : carried?.written.processor?.options.features).directive;
  const options =
    engine in ENGINES ? { features: { ...Object(features), directive }, gfm, smartypants, remarkRehype } : {};
  const data: PipelineData = { engine, shared, options, isWrittenForLive: !carried };

  const written = carried ? carried.module?.id : source;
  const enginePackage = carried?.written.processor?.name === engine ? undefined : ENGINES[engine];
  return [
    `import { createPipeline } from ${json(ownFile('pipeline'))};`,
    written ? `import written from ${json(written)};` : 'const written = {};',
    enginePackage ? `import * as engine from '${FROM_ASTRO}${enginePackage}';` : 'const engine = undefined;',
    `const loadShiki = () => import('${FROM_ASTRO}shiki');`,
    `export default createPipeline(${json(data)}, written, engine, loadShiki).then((pipeline) => ({ pipeline }));`,
  ].join('\n');
}

/** @param languages Each is the name of one of Shiki's, or a grammar. */
export function highlighterModule({ markdown }: AstroConfig, languages: unknown[]): string {
  const { theme, themes, defaultColor, wrap, langAlias } = markdown.shikiConfig;
  const imports: string[] = [];
  const load = (kind: string, item: unknown): string => {
    if (item === 'css-variables') return "createCssVariablesTheme({ variablePrefix: '--astro-code-' })";
    if (typeof item !== 'string') return json(item);
    imports.push(`import part${imports.length} from ${json(`${FROM_ASTRO}shiki/${kind}/${item}.mjs`)};`);
    return `part${imports.length - 1}`;
  };
  const hasThemes = Object.keys(themes).length > 0;
  const loadedThemes = Object.entries(hasThemes ? themes : { theme }).map(
    ([name, one]) => `${json(name)}: ${load('themes', one)}`,
  );
  const grammars = languages.map((language) => load('langs', language));
  const excludeLangs = ['math', ...(Object(markdown.syntaxHighlight).excludeLangs ?? [])];
  const data: Omit<HighlighterData, 'colors'> = { wrap, langAlias, excludeLangs };
  return [
    `import { createCssVariablesTheme, createHighlighterCoreSync } from '${FROM_ASTRO}shiki/core';`,
    `import { createJavaScriptRegexEngine } from '${FROM_ASTRO}shiki/engine/javascript';`,
    `import { createHighlight } from ${json(ownFile('highlighter'))};`,
    ...imports,
    `const themes = { ${loadedThemes} };`,
    'const engine = createJavaScriptRegexEngine({ forgiving: true });',
    `const shiki = createHighlighterCoreSync({ themes: Object.values(themes), langs: [${grammars}], engine });`,
    `const colors = { ${hasThemes ? 'themes' : 'theme: themes.theme'}, defaultColor: ${json(defaultColor)} };`,
    `export default { highlight: createHighlight(shiki, { ...${json(data)}, colors }) };`,
  ].join('\n');
}
