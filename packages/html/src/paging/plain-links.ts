import type { HTMLElement } from 'node-html-parser';
import type { ParsedPage } from '../page/page.ts';
import { select } from '../page/select.ts';
import { plainTextOf } from '../page/text.ts';
import { type Lead, pageOnSite } from './next-links.ts';

const NEXT_WORDS = `next older more suivant suivante suivants weiter nächste ältere siguiente siguientes próxima próximo
  seguinte successiva successivo avanti volgende nästa næste neste następna další далее следующая 次へ 次のページ 下一页 下一頁 다음`;
const OTHER_WORDS = 'go to load show page posts entries results articles items seite página pagina страница';
const [SAYS_NEXT, MAY_GO_WITH] = [NEXT_WORDS, OTHER_WORDS].map((words) => new Set(words.split(/\s+/))) as [
  Set<string>,
  Set<string>,
];
const ARROW = /^[>›»→❯▶►⟩]{1,2}$/;
const NEXT_CLASS = /^(?:[a-z]+[_-]+)*next(?:[_-]+[a-z]+)*$|^next(page|postslink)$/i;

const LONGEST_LABEL = 40;
const MOST_LEADS = 3;

/**
 * The links of a list's first page that look as if they led to its second, without `rel=next`. They are guesses, until
 * the page behind one has shown new items.
 */
export function plainLeadsOf(page: ParsedPage, items: HTMLElement[], declared: Lead[]): Lead[] {
  const inItems = new Set(items.flatMap((item) => [item, ...select(item, 'a[href]')]));
  const named: Lead[] = [];
  const numbered: Lead[] = [];
  for (const link of select(page.root, 'a[href]')) {
    if (inItems.has(link)) continue;
    const text = plainTextOf(link).trim();
    const selector = selectorOfNamed(link, text) ?? (text === '2' ? selectorOfNumbered(link) : undefined);
    const url = selector && pageOnSite(page.resolve(link.getAttribute('href')?.trim() ?? ''), page);
    if (selector && url) (text === '2' ? numbered : named).push({ url, selector });
  }
  const leads = new Map<string, Lead>();
  for (const lead of [...named, ...numbered]) if (!leads.has(lead.url.href)) leads.set(lead.url.href, lead);
  for (const { url } of declared) leads.delete(url.href);
  // An address with a number in it is the likelier one.
  const hasNumber = ({ url }: Lead): number => Number(/\d/.test(url.pathname + url.search));
  return [...leads.values()].sort((a, b) => hasNumber(b) - hasNumber(a)).slice(0, MOST_LEADS);
}

/** A `next` that matches this link, if its class, its label or its text says that it leads on. */
function selectorOfNamed(link: HTMLElement, text: string): string | undefined {
  const nextClassOf = (element: HTMLElement | null): string | undefined =>
    element?.classList.value.find((name) => name.length <= LONGEST_LABEL && NEXT_CLASS.test(name));
  const [own, parents] = [nextClassOf(link), nextClassOf(link.parentNode)];
  if (own) return `a.${own}`;
  if (parents) return `.${parents} > a`;
  for (const attribute of ['aria-label', 'title']) {
    const label = link.getAttribute(attribute) ?? '';
    if (saysNext(label)) return `a[${attribute}="${label}"]`;
  }
  // The white space within may differ from page to page.
  return saysNext(text) ? `a:contains("${text.split(/\s{2,}|[^\S ]/)[0]}")` : undefined;
}

function saysNext(label: string): boolean {
  if (label.length > LONGEST_LABEL * 5 || /["'\\]/.test(label)) return false;
  const words = label.toLowerCase().match(/\p{L}+/gu) ?? [];
  if (words.length === 0) return ARROW.test(label);
  return (
    words.some((word) => SAYS_NEXT.has(word)) && words.every((word) => SAYS_NEXT.has(word) || MAY_GO_WITH.has(word))
  );
}

/** For the "2" in a row of numbers: what its address has just before the number, such as `page=`. */
function selectorOfNumbered(link: HTMLElement): string | undefined {
  const href = link.getAttribute('href')?.slice(-200) ?? '';
  const numbers = [...href.matchAll(/([a-z_]+[=/-]?)(\d+)/gi)];
  const before = (numbers.find(([, , number]) => number === '2') ?? numbers.at(-1))?.[1];
  return before && `a[href*="${before}"]`;
}
