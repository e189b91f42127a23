import { Replacer } from './replacer.ts';
import {
  isCredentialName,
  isHarmlessHeader,
  isHarmlessParameter,
  isKnownCredential,
  looksLikeToken,
  type Place,
} from './secret-names.ts';

const SHORTEST = 6;
const SHORTEST_BARE_KEY = 16;
// A private-use character opens and closes a placeholder. Where the text has one itself, it is doubled.
const MARK = '\uf8f0';

/**
 * A name and a value that are hidden like a credential, but may select content: `X-Preview: true`, or
 * `?spaceKey=DOCS`. `forKey` leaves them out, so a key must hold them besides.
 */
export type Selector = [name: string, value: string];

/**
 * The secrets of one load. Servers echo them, in paging links above all, so every text that leaves passes here.
 *
 * A value that may be secret is hidden in logs and in the cache, from where it comes back unchanged. Only a known
 * credential is taken out of content.
 */
export class Secrets {
  /** The values that are known to be credentials. */
  readonly credentials = new Set<string>();
  readonly #declared: string[];
  readonly #valuesByName = new Map<string, Set<string>>();
  readonly #textsByLabel = new Map<string, string>();
  /** The values that only a guess hides: no name marks them as a credential, and they look like no token. */
  readonly #plainValues = new Set<string>();
  readonly #inLogs = new Replacer();
  readonly #inCache = new Replacer();
  readonly #inKeys = new Replacer();
  readonly #inContent = new Replacer();

  /** `declared` is the `secrets` option. */
  constructor(declared: readonly (string | undefined)[] = []) {
    this.#declared = declared.filter((value): value is string => Boolean(value));
    for (const value of this.#declared) {
      this.#hide('secret', value, true);
      this.credentials.add(value);
      if (value.length >= SHORTEST) for (const text of spellingsOf(value)) this.#inContent.add(text, '***');
    }
  }

  addUrl(url: URL): Selector[] {
    const selectors = [...url.searchParams].flatMap(([name, value]) =>
      isHarmlessParameter(name, value) ? [] : this.#add(name, value, 'query'),
    );
    if (url.username || url.password) this.#add('password', decodeUserInfo(url.password || url.username), 'query');
    return selectors;
  }

  addHeader(name: string, value: string): Selector[] {
    if (isHarmlessHeader(name)) return [];
    if (name !== 'cookie') {
      const bare = value.replace(/^[\w-]+ +/, '');
      this.#hide(name, bare);
      return this.#learn(name, bare, 'header') ? [] : this.#selector(name, value);
    }
    return value.split(';').flatMap((pair) => {
      const [cookie, content] = [pair.split('=', 1)[0]?.trim() ?? '', pair.slice(pair.indexOf('=') + 1).trim()];
      this.#hide(name, content);
      return !cookie || this.#learn(cookie, content, 'cookie') ? [] : this.#selector(name, pair.trim());
    });
  }

  /** Finds credentials by their names, anywhere in a request's body. */
  addFields(value: unknown, name = ''): Selector[] {
    if (typeof value === 'string' && isCredentialName(name)) return this.#add(name, value, 'body');
    if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value) || Symbol.asyncIterator in value)
      return [];
    const isForm = value instanceof URLSearchParams || value instanceof FormData;
    return (isForm ? [...value] : Object.entries(value)).flatMap(([key, child]) => this.addFields(child, key));
  }

  /** For a value that a later load will not have, such as a cookie, and so cannot fill into a placeholder. */
  hideInLogs(value: string): void {
    if (looksLikeToken(value)) this.#inLogs.add(value, '***');
  }

  /** Shows again in logs each plain value that is part of one of these names, which are no secret. `?expand=author` must not hide the field `author`. */
  spare(names: readonly string[]): void {
    for (const value of this.#plainValues) if (names.some((name) => name.includes(value))) this.#inLogs.remove(value);
  }

  /** Whether `scrub` can change anything. */
  get hasDistinctive(): boolean {
    return !this.#inContent.isEmpty;
  }

  /** For content: each known credential becomes `***`. */
  scrub(text: string, replacement?: string): string {
    return this.#inContent.replace(text, replacement);
  }

  /** For the cache: each secret becomes a placeholder, which `reveal` undoes. */
  conceal(text: string): string {
    return this.#inCache.replace(text.replaceAll(MARK, MARK + MARK));
  }

  /** `undefined` when the text names a secret that this load does not have. */
  reveal(text: string): string | undefined {
    if (!text.includes(MARK)) return text;
    const pieces = text.split(MARK).map((piece, index) => {
      if (index % 2 === 0) return piece;
      return piece === '' ? MARK : this.#textsByLabel.get(piece);
    });
    return pieces.includes(undefined) ? undefined : pieces.join('');
  }

  /** For keys that must outlive a change of credentials: all that may be one is replaced by its name and number. */
  forKey(text: string): string {
    return this.#inKeys.replace(text);
  }

  /** For messages and logs. */
  redact(text: string): string {
    const pieces = this.#inLogs.replace(text).split('…');
    // A preview may have been cut in the middle of a secret.
    return pieces.map((piece, index) => (index < pieces.length - 1 ? this.#redactEnd(piece) : piece)).join('…');
  }

  #add(name: string, value: string, place: Place): Selector[] {
    this.#hide(name, value);
    return !isCredentialName(name) || this.#learn(name, value, place) ? [] : this.#selector(name, value);
  }

  /** Teaches `scrub` the value if it is a known credential, and says whether it is. */
  #learn(name: string, value: string, place: Place): boolean {
    if (!this.#declared.includes(value) && !isKnownCredential(name, value, place)) return false;
    if (value === '') return true;
    this.credentials.add(value);
    const isDistinctive = /^(key|app_?id)$/i.test(name) ? value.length >= SHORTEST_BARE_KEY : looksLikeToken(value);
    // After its name, even a short or plain value is unmistakable.
    for (const text of spellingsOf(value)) this.#inContent.add(isDistinctive ? text : `${name}=${text}`, '***');
    return true;
  }

  // The labels are in stored keys and bodies. They must be the same in a later run that has other values.
  #hide(name: string, value: string, isDeclared = false): void {
    const values = this.#valuesByName.get(name) ?? new Set();
    if (value === '' || values.has(value)) return;
    const label = `${encodeURIComponent(name)}.${values.size}`;
    this.#valuesByName.set(name, values.add(value));
    const mayBeCredential = isDeclared || isCredentialName(name);
    if (mayBeCredential) this.#plainValues.delete(value);
    else if (!this.#inLogs.has(value) && !(looksLikeToken(value) && /\d/.test(value))) this.#plainValues.add(value);
    const hide = (text: string, spelling: string): void => {
      this.#textsByLabel.set(`${label}.${spelling}`, text);
      this.#inLogs.add(text, '***');
      this.#inCache.add(text, `${MARK}${label}.${spelling}${MARK}`);
      if (mayBeCredential) this.#inKeys.add(text, MARK + label);
    };
    spellingsOf(value).forEach((text, form) => {
      if (value.length >= SHORTEST) hide(text, `${form}`);
      if (mayBeCredential && !isDeclared && !looksLikeToken(value)) hide(`${name}=${text}`, `${form}=`);
    });
  }

  #selector(name: string, value: string): Selector[] {
    return [[name, this.#declared.reduce((rest, secret) => rest.replaceAll(secret, MARK), value)]];
  }

  #redactEnd(piece: string): string {
    let longest = 0;
    for (const text of this.#inLogs.texts()) {
      for (let length = Math.min(text.length - 1, piece.length); length > longest; length--) {
        if (text[length - 1] === piece.at(-1) && piece.endsWith(text.slice(0, length))) longest = length;
      }
    }
    return longest ? `${piece.slice(0, -longest)}***` : piece;
  }
}

/** As it is, in a URL's path, in a query, and in JSON. */
function spellingsOf(value: string): string[] {
  if (/^[\w.-]*$/.test(value)) return [value, value, value, value];
  return [
    value,
    encodeURIComponent(value.replace(/\p{Cs}/gu, '\ufffd')),
    new URLSearchParams({ v: value }).toString().slice(2),
    JSON.stringify(value).slice(1, -1).replaceAll('/', '\\/'),
  ];
}

/** A URL keeps a lone `%` in a password as it is, and `decodeURIComponent` throws on that. */
export function decodeUserInfo(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
