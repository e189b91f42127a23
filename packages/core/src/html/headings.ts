import Slugger from 'github-slugger';
import type { Heading } from '../contract/entry.ts';
import type { Copies } from '../text/growth.ts';
import type { Change, Changes } from './changes.ts';
import { textReader } from './inner-text.ts';
import { attributesOf, type HtmlElement, type Visitor } from './parse.ts';

/**
 * Returns a function that gives the id for a heading's text, as on GitHub and in Astro. No id is given twice. Where
 * those give an empty id, as for `## 🎉`, it is `forNoWords`.
 */
export function headingIds(taken: Iterable<string> = [], forNoWords = 'section'): (text: string) => string {
  const slugger = new Slugger();
  for (const id of taken) slugger.slug(id, true);
  return (text) => slugger.slug(text) || (forNoWords && slugger.slug(forNoWords));
}

/**
 * A heading's link to itself. It wraps the heading's own words, so that its accessible name stays the same. Links
 * cannot nest, so a heading that has one gets a sibling.
 */
export function headingLink(id: string, hasLink: boolean): Change {
  const link = { class: 'heading-link', href: `#${id}` };
  return hasLink ? { linkAfter: { ...link, 'aria-labelledby': id } } : { linkInside: link };
}

export interface HeadingSettings {
  /** The renderer's own list. With it, no heading gets an id. */
  known: Heading[] | undefined;
  withLinks: boolean;
  /** The ids that the page has already. */
  ids: string[];
  /** Whether the content of an element will be on the page. */
  isShown: NonNullable<Visitor['enter']>;
  copies: Copies;
}

/** Gives each heading an id, and a link if wanted, as `changes`. */
export function resolveHeadings(elements: HtmlElement[], settings: HeadingSettings, changes: Changes): Heading[] {
  const { known, withLinks, ids, isShown, copies } = settings;
  if (known && !withLinks) return known;
  const idFor = headingIds(ids);
  const textOf = textReader(copies);
  const found = elements.map((element) => {
    const hrefs: (string | undefined)[] = [];
    const text = textOf(element, (inner) => {
      if (inner.tagName === 'a') hrefs.push(attributesOf(inner).href);
      return isShown(inner);
    }).trim();
    const attributes = attributesOf(element);
    const id = attributes.id || (known ? '' : idFor(text));
    // A link in a heading for screen readers alone would hide the focus.
    const wantsLink = withLinks && id && !attributes.class?.includes('sr-only') && !hrefs.includes(`#${id}`);
    const isNew = id !== '' && id !== attributes.id;
    if (isNew || wantsLink) {
      changes.set(element, {
        ...(isNew && { attributes: { ...attributes, id } }),
        ...(wantsLink && headingLink(id, hrefs.length > 0)),
      });
    }
    return { depth: Number(element.tagName[1]), slug: id, text };
  });
  return known ?? found;
}
