import { type Content, hash } from '@loadstar/core/live';

export interface ItemContent {
  html: string;
  /** What the addresses in it are relative to. */
  base: string;
}

export function contentOf({ html, base }: ItemContent): Content {
  return {
    body: html,
    async render({ previous, publish }) {
      const memo = await hash(`${base} ${html}`);
      if (previous?.memo === memo) return previous;
      const anchors = new Set<string>();
      const rendered = await publish(html, {
        baseUrl: base,
        anchor: (id) => anchors.add(`#${id}`),
        // A link to a footnote stays within the content.
        link: (href) => (anchors.has(href) || URL.canParse(href) ? undefined : URL.parse(href, base)?.href),
      });
      return { ...rendered, memo };
    },
  };
}
