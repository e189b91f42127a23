// The cache's keys are made with this pattern, so a change to it loses what earlier releases stored.
const MAYBE_CREDENTIAL =
  /auth(?!or(?!i[sz]))|token|secret|pass(word|wd|phrase|$)|pwd|credential|cookie|session|jwt|sig(nature)?$|key$|^app_?id$|^code$/i;
const HARMLESS_PARAMETER =
  /^[_$]?(id|slug|(content_?)?type|kind|lang|locale|state|status|format|category|tags?|sort|order|order_?by|fields|select|populate|include|embed)$/i;
const HARMLESS_HEADER = /^(accept(-.+)?|content-type|user-agent|.*version)$/i;

// These are matched against a name's letters and digits, in lower case: `X-Api-Key` is `xapikey`.
const CREDENTIAL_ENDING =
  /(authori[sz]ation|authentication|token|secret|password|passwd|passphrase|pwd|credentials?|jwt)$|^(x?auth|pass)$/;
const API_KEY =
  /(api|access|secret|private|auth|subscription|app|application|client|consumer|master|admin|licen[sc]e|functions?)key$/;
const PAGING_TOKEN = /(page|paging|pagination|next|prev|previous|continuation|cursor|scroll|skip|sync|delta)token$/;
const SIGNATURE = /^(sig|(x(amz|goog)|oauth)?signature)$/;
const SESSION_COOKIE = /sess|sid$|auth|login|logged/;

export type Place = 'header' | 'cookie' | 'query' | 'body';

/**
 * Whether a header, a parameter or a field of this name may hold a credential. It is a guess, which is also true of
 * `session` and `projectKey`: use it to hide a value, and never to change content.
 */
export function isCredentialName(name: string): boolean {
  return MAYBE_CREDENTIAL.test(name);
}

/** Whether this is a credential beyond doubt. Only those are taken out of content, or replaced by `cacheKey`. */
export function isKnownCredential(name: string, value: string, place: Place): boolean {
  const letters = name.toLowerCase().replace(/[^a-z\d]/g, '');
  if (place === 'cookie' && SESSION_COOKIE.test(letters)) return true;
  if (!isCredentialName(name) || /^(true|false)$/.test(value)) return false;
  if (API_KEY.test(letters) || (CREDENTIAL_ENDING.test(letters) && !PAGING_TOKEN.test(letters))) return true;
  if (place === 'header') return /(auth|signature)$/.test(letters);
  // Many APIs take `?key=AIza…`, while `?key=DOCS` selects content.
  const mayBeKey = place === 'query' && (SIGNATURE.test(letters) || /^(key|appid)$/.test(letters));
  return mayBeKey && looksLikeToken(value) && !isInWords(value);
}

/** A name such as `release-notes-2024` or `spring2024`, unless it calls itself a secret. */
function isInWords(value: string): boolean {
  const parts = value.split(/[-_.:/ ]|(?<=^[a-z]{4,12})(?=(?:19|20)\d\d$)/i);
  const isWord = (part: string): boolean => /^([A-Z]?[a-z]{1,15}|[A-Z]{1,15}|v?\d{1,4})$/.test(part);
  // A licence key, such as `QXZT-4821-PLMW-0937`, has groups of one length.
  const isInGroups = parts.length > 2 && parts.every((part) => part.length === parts[0]?.length);
  return parts.length > 1 && parts.every(isWord) && !isInGroups && !parts.some(isCredentialName);
}

/** Too unlike a word to stand in a text by chance. */
export function looksLikeToken(value: string): boolean {
  return value.length >= 16 || (value.length >= 8 && /\d/.test(value));
}

export function isHarmlessParameter(name: string, value: string): boolean {
  return !isCredentialName(name) && (HARMLESS_PARAMETER.test(name) || /^(\d{1,7}|true|false)$/.test(value));
}

export function isHarmlessHeader(name: string): boolean {
  return HARMLESS_HEADER.test(name);
}
