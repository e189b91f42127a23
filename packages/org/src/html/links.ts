import { escapeHtml, type Position } from '@loadstar/documents/live';
import { slug } from 'github-slugger';
import type { Link } from 'uniorg';
import { fileOf, IMAGE, isName } from '../links/addresses.ts';
import { targetId } from '../links/targets.ts';
import { lineOf } from '../parser/nodes.ts';
import type { Page } from './page.ts';

/** `label` is HTML, and empty if the link has no description. `attributes` are those of `#+ATTR_HTML`. */
export function linkHtml(link: Link, label: string, page: Page, attributes: Record<string, string> = {}): string {
  const target = page.addressOf(link);
  const position = { line: lineOf(link) };
  const anchor = (href: string, text: string): string => {
    // What is not written in the link comes from the heading or file that it leads to.
    const borrowed = href.length + (label ? 0 : text.length) - 2 * target.length;
    page.copies.add(Math.max(borrowed, 0), 'Look for many links to a heading with a long title or id.');
    return `<a href="${escapeHtml(href)}">${label || escapeHtml(text)}</a>`;
  };
  const image = (src: string): string => {
    const written = Object.entries({ src, alt: '', ...attributes }).map(
      ([name, value]) => `${name}="${escapeHtml(value)}"`,
    );
    return `<img ${written.join(' ')}>`;
  };

  if (/^(https?|ftp|mailto|tel|news):/i.test(target))
    return !label && IMAGE.test(target) ? image(target) : anchor(target, target);

  const file = fileOf(target);
  if (file) {
    const { path, search } = file;
    const href = path.split('/').map(encodeURIComponent).join('/');
    if (!label && IMAGE.test(path)) return image(href);
    const fragment = fragmentOf(path, href, search, page, position);
    return anchor(href + fragment, (label ? undefined : page.context.titleOf(href)) ?? path);
  }

  const local = page.index.find(target);
  if (local) return anchor(`#${local.id}`, local.text);
  const elsewhere = target.startsWith('id:') ? page.context.findAnchor(target) : undefined;
  if (elsewhere) return anchor(elsewhere, (label ? undefined : page.context.titleOf(elsewhere)) ?? target);

  // A type that only someone's Emacs knows, such as `elisp:`. Its text stays.
  const [, type, rest = target] = /^(?!id:)([a-z][\w+-]*):(.*)/is.exec(target) ?? [];
  const details = { ...position, kind: 'org-link-type' };
  if (type) page.context.warn(`the link type "${type}:" is not supported; define it with #+LINK`, details);
  else page.context.broken(`the link "${target}" leads nowhere`, position);
  return label || escapeHtml(rest);
}

function fragmentOf(path: string, href: string, search: string, page: Page, position: Position): string {
  if (!isName(search)) return search.startsWith('#') ? search : '';
  const other = page.linked.get(path);
  const found = other?.find(search);
  if (found) return `#${found.id}`;
  // The check of anchors reports this one.
  if (search.startsWith('*')) return `#${slug(search.slice(1).trim())}`;
  const fragment = `#${targetId(search)}`;
  if (other)
    page.context.broken(`the link "${path}::${search}" leads to no heading or target`, position, href + fragment);
  return fragment;
}
