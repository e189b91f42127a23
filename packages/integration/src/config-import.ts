import type { VitePlugin } from './modules-plugin.ts';

const CONTENT_CONFIG = /\/content\.config\.m?[jt]s$/;

/**
 * Where `astro:content` has its `defineCollection` from.
 * @see https://github.com/withastro/astro/blob/astro@7.5.1/packages/astro/src/content/config.ts
 */
const DEFINITIONS = 'astro/content/config';

/** As much of a module's statement as tells what it imports. */
interface Statement {
  type: string;
  source?: { value: unknown; start: number; end: number };
  specifiers?: { imported?: { name?: string } }[];
}

/**
 * `astro:content` imports all of Astro's renderer, which Vite then transforms at each start. A content config that takes
 * only `defineCollection` from it gets that function directly.
 */
export function configImportPlugin(): VitePlugin {
  return {
    name: 'loadstar:config-import',
    async transform(code, id) {
      if (!CONTENT_CONFIG.test(id)) return undefined;
      const { source } = (this.parse(code).body as Statement[]).find(importsOnlyDefineCollection) ?? {};
      // Vite throws if this Astro has no such export.
      if (!source || !(await this.resolve(DEFINITIONS, id).catch(() => undefined))) return undefined;
      // No line moves, so the source map still holds.
      return { code: `${code.slice(0, source.start)}'${DEFINITIONS}'${code.slice(source.end)}`, map: null };
    },
  };
}

function importsOnlyDefineCollection({ type, source, specifiers = [] }: Statement): boolean {
  if (type !== 'ImportDeclaration' || source?.value !== 'astro:content') return false;
  return specifiers.length === 1 && specifiers[0]?.imported?.name === 'defineCollection';
}
