import { CODE_VERSION } from '@loadstar/core/internal';
import { digestOf } from '@loadstar/core/internal/node';
import type { RemoteOptions, SourceContext } from '@loadstar/core/live';
import type { HtmlMemo } from './html-field.ts';

/** Sanitised texts, by a digest of the text and the settings. `null` stands for a text that did not change. */
type Texts = Map<string, string | null>;

/** At build time: keeps the sanitised texts of one load for the next. */
export async function memoInCache({ cache, load }: SourceContext, options: RemoteOptions): Promise<HtmlMemo> {
  const name = `sanitised HTML of ${load.collection}`;
  const settings = digestOf(CODE_VERSION, options.sanitize);
  const stored: Texts = new Map(JSON.parse((await cache.read(name)) ?? '[]'));
  const used: Texts = new Map();
  let hasNew = false;
  return {
    get(html, sanitize) {
      const key = digestOf(settings, html);
      if (!stored.has(key)) {
        const clean = sanitize(html);
        stored.set(key, clean === html ? null : clean);
        hasNew = true;
      }
      used.set(key, stored.get(key) ?? null);
      return stored.get(key) ?? html;
    },
    async save() {
      if (hasNew || used.size < stored.size) await cache.write(name, JSON.stringify([...used]));
    },
  };
}
