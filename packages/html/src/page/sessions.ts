// A server that gets no cookie may write the visitor's session into each link. Whoever has such a link has the session,
// and it is another in each build.

const SESSION_NAME =
  /^(phpsessid|jsessionid|aspsessionid\w*|asp\.net_sessionid|cgisessid|cftoken|oscsid|xtcsid|zenid|force_sid|fe_typo_user)$/i;
// These may also choose content, as `sid=12` does a story. They count only with a value such as servers make up.
const LIKELY_SESSION = /^(sid|sess(ion)?[_-]?id)=([a-f\d]{32}|[a-z\d]{26})$/i;
// ASP.NET's `/(S(lit3py55t21z5v55vlm25s55))/page.aspx`.
const SESSION_FOLDER = /\/\(([AFS]\([\w-]+\))+\)(?=\/|$)/;

/** An address without its session id. All else keeps its spelling. */
export function withoutSession(address: string): string {
  if (!address.includes('=') && !address.includes('/(')) return address;
  const [, path = '', query, fragment = ''] = /^([^?#]*)(?:\?([^#]*))?(.*)$/s.exec(address) ?? [];
  const ownPath = path
    .replace(SESSION_FOLDER, '')
    .replace(/;([^;/]*)/g, (whole, parameter) => (isSession(parameter) ? '' : whole));
  return ownPath + (query === undefined ? '' : queryWithoutSession(query)) + fragment;
}

function queryWithoutSession(query: string): string {
  // Each starts with its separator, which some forums write as a semicolon.
  const parameters = `&${query}`.split(/(?=[&;])/);
  // ColdFusion's session has two halves.
  const hasToken = parameters.some((parameter) => /^.cftoken=/i.test(parameter));
  const kept = parameters.filter(
    (parameter) => !isSession(parameter.slice(1)) && !(hasToken && /^.cfid=/i.test(parameter)),
  );
  return kept.length === 0 ? '' : `?${kept.join('').slice(1)}`;
}

function isSession(parameter: string): boolean {
  const [name = '', value] = parameter.split('=', 2);
  return value !== undefined && (SESSION_NAME.test(name) || LIKELY_SESSION.test(parameter));
}
