import type { StateCore, StateInline, Token } from 'markdown-it';
import { isInBrackets } from './links.ts';

// Bare addresses, by GitHub's rules: https://github.github.com/gfm/#autolinks-extension-
// They are found in the source, so that a `_` or `*` in one is no emphasis. Those that this misses, such as one
// between brackets that turn out to be no link, are then found in the finished text.

/** The start of an address, or a character at which another rule may start. */
const STOP =
  /(?<email>(?<![\w+\-./])[\w+\-.]+@(?=[\w\-.]))|(?<web>(?<![a-z])https?:\/\/(?=[^\s\p{P}\p{S}\p{Cc}])|(?<![^(*_[\]~ \t\n])www\.(?=.))|[\n!&*<[\\\]_`~]/gisu;
const EMAIL_DOMAIN = /(?:[\w-]|\.(?=[a-z\d]))*/iy;
const DOMAIN = /(?:[-._]|[^\s\p{P}\p{S}]){0,255}/uy;
const PUNCTUATION = /(?:[!"')*,.:;?_~]|&[a-z]+;|\](?![([]))*/iy;
const ADDRESS_IN_TEXT =
  /(?<![^\s\p{P}\p{S}])(?:https?:\/\/(?![-._])|(?=www\.))(?<domain>[\w-]{0,255}\.[\w\-.]{0,255})|(?<![\w+\-.])(?<scheme>mailto:|xmpp:)?[\w+\-.]+@[\w-]+(?:\.[\w-]+)+/giu;
const NOT_SPACE = /[^ \t\n]*/y;

function matchAt(pattern: RegExp, text: string, position: number): string {
  pattern.lastIndex = position;
  return pattern.exec(text)?.[0] ?? '';
}

/** Where a URL ends: at a space, less the punctuation before it, and less a `)` that it did not open. */
function urlEnd(text: string, from: number): number {
  let parentheses = 0;
  let checked = from;
  for (let end = from; ; end++) {
    const character = text[end];
    if (character === '(') parentheses++;
    if (character === ')' && parentheses-- > 0) continue;
    if (end < checked) continue;
    checked = end + matchAt(PUNCTUATION, text, end).length;
    if (/[\s<\]]/.test(text[checked] ?? ' ')) return end;
  }
}

function webEnd(text: string, from: number): number | undefined {
  const domain = matchAt(DOMAIN, text, from);
  const after = from + domain.length;
  const isLast = urlEnd(text.slice(after, after + 32), 0) === 0;
  const labels = (isLast ? domain.replace(/[._]+$/, '') : domain).split('.');
  return labels.slice(-2).join('').includes('_') ? undefined : urlEnd(text, from);
}

function emailEnd(text: string, from: number): number | undefined {
  const domain = matchAt(EMAIL_DOMAIN, text, from);
  return domain.includes('.') && /[a-z]$/i.test(domain) ? from + domain.length : undefined;
}

const webHref = (address: string) => (/^w/i.test(address) ? `http://${address}` : address);

/** Takes plain text up to the next thing of interest, or a bare address. */
export function textOrAddress(state: StateInline): boolean {
  const { src, pos } = state;
  STOP.lastIndex = pos;
  const stop = STOP.exec(src);
  if (stop?.index !== pos) {
    state.pos = stop?.index ?? src.length;
    state.pending += src.slice(pos, state.pos);
    return true;
  }
  const { email, web } = stop.groups ?? {};
  if (!(email || web) || isInBrackets(state)) return false;
  const end = email ? emailEnd(src, pos + email.length) : webEnd(src, web?.endsWith('/') ? pos + web.length : pos);
  if (!end) return false;
  const address = src.slice(pos, end);
  state.push('link_open', 'a', 1).attrSet('href', email ? `mailto:${address}` : webHref(address));
  state.push('text', '', 0).content = address;
  state.push('link_close', 'a', -1);
  state.pos = end;
  return true;
}

function withoutTrailingPunctuation(url: string): string {
  let end = url.length;
  while (/[!"&'),.:;<>?\]}]/.test(url[end - 1] ?? '')) end--;
  const kept = url.slice(0, end);
  for (let open = kept.split('(').length - kept.split(')').length; open > 0 && url.includes(')', end); open--) {
    end = url.indexOf(')', end) + 1;
  }
  return url.slice(0, end);
}

function* addressesIn(text: string): Generator<{ start: number; address: string; href: string }> {
  ADDRESS_IN_TEXT.lastIndex = 0;
  for (let found = ADDRESS_IN_TEXT.exec(text); found; found = ADDRESS_IN_TEXT.exec(text)) {
    const { domain, scheme } = found.groups ?? {};
    const start = found.index;
    const lastLabels = domain?.split('.').slice(-2);
    if (!lastLabels) {
      if (/[a-z]$/i.test(found[0])) yield { start, address: found[0], href: scheme ? found[0] : `mailto:${found[0]}` };
    } else if (lastLabels.every((label) => !label || (!label.includes('_') && /\w/.test(label)))) {
      const address = withoutTrailingPunctuation(matchAt(NOT_SPACE, text, start));
      ADDRESS_IN_TEXT.lastIndex = start + address.length;
      yield { start, address, href: webHref(address) };
    } else ADDRESS_IN_TEXT.lastIndex = start + 1;
  }
}

export function linkRemainingAddresses(state: StateCore): void {
  for (const block of state.tokens) {
    if (!block.children) continue;
    const tokens: Token[] = [];
    const add = (type: string, tag: string, nesting: Token['nesting'], content = '') => {
      const token = Object.assign(new state.Token(type, tag, nesting), { content });
      tokens.push(token);
      return token;
    };
    let openLinks = 0;
    for (const token of block.children) {
      if (token.tag === 'a' || token.tag === 'img') openLinks += token.nesting;
      if (token.type === 'text' && !openLinks && /@|:\/\/|www\./i.test(token.content)) {
        let done = 0;
        for (const { start, address, href } of addressesIn(token.content)) {
          add('text', '', 0, token.content.slice(done, start));
          add('link_open', 'a', 1).attrSet('href', href);
          add('text', '', 0, address);
          add('link_close', 'a', -1);
          done = start + address.length;
        }
        token.content = token.content.slice(done);
      }
      tokens.push(token);
    }
    block.children = tokens;
  }
}
