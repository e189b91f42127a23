import { block, camelCase } from './code.ts';
import type { Request } from './request.ts';
import type { Sample } from './sample.ts';
import { distinctive } from './secrets.ts';

/** The text of a `src/content.config.ts` with this one collection. */
export function writeConfig(
  { url, urlCode, headersCode, variables }: Request,
  { kind, prefix, options }: Sample,
): string {
  const schema = options.find(([name]) => name === 'schema')?.[1] ?? '';
  const imports = [
    "import { defineCollection } from 'astro:content';",
    schema && "import { z } from 'astro/zod';",
    /(?<!\.)date\(\)/.test(schema) && `import { date } from '${prefix}/core';`,
    `import { ${kind}Loader } from '${prefix}/${kind}';`,
  ];
  const headers: [string, string][] = headersCode ? [['headers', headersCode]] : [];
  const loader = `${kind}Loader(${block([['url', urlCode], ...headers, ...options])})`;
  const collection = `defineCollection(${block([['loader', loader]])})`;
  const text = `${imports.filter(Boolean).join('\n')}\n\nexport const collections = ${block([[nameOf(url), collection]])};`;
  // The path of the list comes from the server, which may have made a key of a secret.
  return distinctive(variables.values()).reduce((rest, secret) => rest.replaceAll(secret, '***'), text);
}

/** The last word of the path: `posts` for `/v2/posts.json`. */
function nameOf(url: string): string {
  const parts = new URL(url).pathname.split('/').map((part) => part.replace(/\.\w+$/, ''));
  return camelCase(parts.findLast((part) => /^[a-z][a-z_-]{2,23}$/i.test(part)) ?? 'entries');
}
