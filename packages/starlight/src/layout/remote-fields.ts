import { type Data, isRecord, sanitizeHtml } from '@loadstar/core';
import { escapeHtml } from '@loadstar/core/internal';
import { NO_ORIGIN } from '@loadstar/documents/internal';

const HARMLESS_ATTRIBUTE = /^(class|id|title|lang|hreflang|rel|target|download|aria-[a-z]+)$/;

function isHarmlessLink(link: unknown): boolean {
  if (typeof link !== 'string') return true;
  return ['http:', 'https:', 'mailto:', 'tel:'].includes(URL.parse(link, NO_ORIGIN)?.protocol ?? '');
}

function isPlainMeta(element: unknown): boolean {
  const { tag, attrs = {}, content } = Object(element);
  if (tag !== 'meta' || content) return false;
  return Object.keys(Object(attrs)).every((name) => ['name', 'property', 'content'].includes(name));
}

/**
 * An outsider's front matter, without what could run in the page. Starlight writes some fields as HTML, as attributes or
 * as links. `onDropped` learns the name of each that is left out.
 * @see https://github.com/withastro/starlight/blob/@astrojs/starlight@0.43.1/packages/starlight/src/components/Hero.astro
 */
export function sanitizeFields(given: Data, onDropped: (field: string) => void): Data {
  const data = structuredClone(given);
  const drop = (parent: Data, name: string, path: string): void => {
    delete parent[name];
    onDropped(path);
  };
  const cleanHtml = (parent: unknown, name: string): void => {
    if (isRecord(parent) && typeof parent[name] === 'string') parent[name] = sanitizeHtml(parent[name]);
  };
  const cleanAttributes = (parent: unknown, path: string): void => {
    const { attrs } = Object(parent);
    for (const name of isRecord(attrs) ? Object.keys(attrs) : [])
      if (!HARMLESS_ATTRIBUTE.test(name)) drop(attrs, name, `${path}.attrs.${name}`);
  };
  const harmless = (list: unknown[], isHarmless: (item: unknown) => boolean, path: string): unknown[] =>
    list.filter((item, index) => isHarmless(item) || onDropped(`${path}[${index}]`));

  const { head, hero } = data;
  if (Array.isArray(head)) data.head = harmless(head, isPlainMeta, 'head');
  if (!isHarmlessLink(data.editUrl)) drop(data, 'editUrl', 'editUrl');
  for (const name of ['prev', 'next']) if (!isHarmlessLink(Object(data[name]).link)) drop(data, name, name);
  cleanHtml(data.banner, 'content');
  cleanAttributes(data.sidebar, 'sidebar');
  if (!isRecord(hero)) return data;

  // A hero with no title shows the page's, as HTML.
  if (hero.title === undefined && typeof data.title === 'string') hero.title = escapeHtml(data.title);
  cleanHtml(hero, 'title');
  cleanHtml(hero, 'tagline');
  cleanHtml(hero.image, 'html');
  if (!Array.isArray(hero.actions)) return data;
  const actions = harmless(hero.actions, (action) => isHarmlessLink(Object(action).link), 'hero.actions');
  for (const action of actions) {
    cleanAttributes(action, 'hero.actions');
    if (String(Object(action).icon).startsWith('<')) cleanHtml(action, 'icon');
  }
  hero.actions = actions;
  return data;
}
