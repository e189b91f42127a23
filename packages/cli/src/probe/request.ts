import { LoaderError, urlOption } from '@loadstar/core';
import { isCredentialName } from '@loadstar/core/internal';
import { block, inTemplate, quote } from './code.ts';
import { distinctive, holdsToken } from './secrets.ts';

const PLAIN_HEADER = /^(accept(-language)?|content-type|user-agent|prefer|.*version)$/i;
const PASSWORD = /^(pw|pwd|pin)$/i;
const SCHEME = /^(Bearer|Basic|Token) +/i;
// Long, with no space or comma, and with both letters and digits.
const LIKE_A_TOKEN = /^(?=.*\d)(?=.*[a-z])[\w+/=.~-]{24,}$/i;

/** What the user has asked for. In its code, each credential is read from the environment. */
export interface Request {
  url: string;
  headers: Record<string, string>;
  urlCode: string;
  headersCode: string | undefined;
  /** The secret that each environment variable stands for. */
  variables: Map<string, string>;
}

export function parseRequest(address: string, headerLines: string[]): Request {
  // Neither error quotes its input, which may be a credential.
  if (!urlOption.safeParse(address).success) throw wrong('The URL must start with http:// or https://');
  const url = new URL(address);
  if (url.username || url.password) throw wrong('The URL has a user name. Give an Authorization header instead');
  const headers = Object.fromEntries(headerLines.map(parseHeader));

  const variables = new Map<string, string>();
  const fromEnvironment = (name: string, secret: string): string => {
    const plain = name
      .toUpperCase()
      .replace(/^X-/, '')
      .replace(/[^A-Z\d]+/g, '_')
      .replace(/^(API)?_/, '');
    let variable = `API_${plain === 'AUTHORIZATION' ? 'TOKEN' : plain}`;
    while ((variables.get(variable) ?? secret) !== secret) variable += '_';
    variables.set(variable, secret);
    return `import.meta.env.${variable}`;
  };

  const headerCodes = Object.entries(headers).map(([name, value]): [string, string] => {
    if (PLAIN_HEADER.test(name) && !isCredentialName(name)) return [name, quote(value)];
    const scheme = SCHEME.exec(value)?.[0];
    const secret = fromEnvironment(name, value.slice(scheme?.length ?? 0));
    return [name, scheme ? `\`${scheme}\${${secret}}\`` : secret];
  });

  return {
    url: url.href,
    headers,
    urlCode: urlCodeOf(url, [...variables.values()], fromEnvironment),
    headersCode: headerCodes.length > 0 ? block(headerCodes) : undefined,
    variables,
  };
}

function urlCodeOf(url: URL, inHeaders: string[], fromEnvironment: (name: string, secret: string) => string): string {
  const named = [...url.searchParams].filter(([name]) => isCredentialName(name) || PASSWORD.test(name));
  const known = [...inHeaders, ...named.map(([, value]) => value)];
  const holdsSecret = (text: string): boolean =>
    holdsToken(text) || distinctive(known).some((secret) => text.includes(secret));

  const segments = url.pathname.split('/').map((segment) => {
    const stem = segment.replace(/\.[a-z]{2,5}$/, '');
    if (!holdsSecret(stem)) return inTemplate(segment);
    return `\${${fromEnvironment('path', stem)}}${segment.slice(stem.length)}`;
  });
  const pairs = url.search
    .slice(1)
    .split('&')
    .map((pair) => {
      const [name, value] = [...new URLSearchParams(pair)][0] ?? ['', ''];
      if (value === '' && holdsSecret(name)) return `\${${fromEnvironment('query', pair)}}`;
      const isSecret = known.includes(value) || LIKE_A_TOKEN.test(value) || holdsSecret(value);
      if (!isSecret || /^(|true|false)$/.test(value)) return inTemplate(pair);
      return `${inTemplate(pair.slice(0, pair.indexOf('=')))}=\${encodeURIComponent(${fromEnvironment(name, value)})}`;
    });
  const plain = url.origin + url.pathname + url.search;
  const template = inTemplate(url.origin) + segments.join('/') + (url.search ? `?${pairs.join('&')}` : '');
  return template === inTemplate(plain) ? quote(plain) : `\`${template}\``;
}

function parseHeader(line: string): [string, string] {
  const [, name, value] = /^([\w-]+):(.*)$/.exec(line) ?? [];
  if (name === undefined || value === undefined) throw wrong('A --header must have the form "Name: value"');
  return [name, value.trim()];
}

function wrong(message: string): LoaderError {
  return new LoaderError('INVALID_OPTIONS', message, {
    hint: "For example: loadstar probe 'https://api.example.com/posts' --header 'Authorization: Bearer …'",
  });
}
