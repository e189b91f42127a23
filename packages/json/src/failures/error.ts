import { isRecord, LoaderError, preview } from '@loadstar/core/live';
import { snakeCase } from '../reply/envelope.ts';
import { isStatusField } from './reports.ts';

const RATE_LIMIT = /rate_?limit|throttl|too_many_requests|over_[a-z]+_limit|quota/;
const BAD_CREDENTIALS =
  /unauthori[sz]ed|unauthenticated|forbidden|not_auth(ed|ori[sz]ed|enticated)|(request|access|permission)_denied|(invalid|missing|bad|no)_(auth|credentials|(access_)?token|api_?key)|(token|api_?key)_(is_|has_)?(invalid|expired|revoked)/;
const MISSING = /not_?found|no_[a-z]+_found|no_such|not_exist|(^|_)(404|410)(_|$)/;
const BAD_REQUEST = /graphql_(validation|parse)_failed|bad_user_input|(bad|invalid)_request/;

const HINTS = {
  RATE_LIMITED: 'Wait, or ask less often: set `rate` or `maxAge`.',
  UNAUTHORIZED: 'Check the credentials, and that they may read this.',
  NOT_FOUND: 'Check the URL.',
  INVALID_OPTIONS: 'The server refused the request. Check its URL, method and body.',
  UNAVAILABLE:
    'Data that comes with an error may be incomplete, so it is not used. Try again later, or check the request.',
};

export const TRUST_HINT = 'If complete replies of this API look like this, set trustReplies: true.';

/** A failure that the server has put into a reply with status 200. */
export class ReportedFailure extends LoaderError {}

/**
 * The error for a failure that came with status 200. It is an outage, unless it names a cause that does not pass by
 * itself, which old content would hide. Where one item was asked for and none came, "not found" is such a cause.
 */
export function failureError(
  failure: unknown,
  place: string,
  { lacksItem = false, hasData = false } = {},
): LoaderError {
  const shown = preview(failure, 300);
  const code = codeOf(failure, snakeCase(shown), lacksItem);
  const hint = hasData ? `${HINTS[code]} ${TRUST_HINT}` : HINTS[code];
  // Notion stops at 10,000 results. To wait does not help, and the last result would hide that the list has outgrown it.
  if (Object(Object(failure).request_status).type === 'incomplete') {
    return new LoaderError('LIMIT_EXCEEDED', `${place} has stopped before the end of the list: ${shown}`, {
      hint: 'Split the query by a filter, such as a range of dates, and load each part by itself.',
    });
  }
  return new ReportedFailure(code, `${place} answered with an error: ${shown}`, { hint });
}

function codeOf(failure: unknown, words: string, lacksItem: boolean): keyof typeof HINTS {
  const status = statusIn(failure) ?? 0;
  if (status === 429 || RATE_LIMIT.test(words)) return 'RATE_LIMITED';
  if (status === 401 || status === 403 || BAD_CREDENTIALS.test(words)) return 'UNAUTHORIZED';
  if (status === 404 || status === 410 || (lacksItem && MISSING.test(words))) return 'NOT_FOUND';
  const isRefusal = status >= 400 && status < 500 && status !== 408;
  return isRefusal || BAD_REQUEST.test(words) || isWrongQuery(failure) ? 'INVALID_OPTIONS' : 'UNAVAILABLE';
}

/** The HTTP status that the failure gives itself: `{ code: 401 }`, `{ error: { code: 401 } }` or `[{ status: '401' }]`. */
function statusIn(failure: unknown): number | undefined {
  const reports = [failure, Object(failure).error].flat().filter(isRecord);
  const fields = reports.flatMap((report) => Object.entries(report));
  const field = fields.find(([key, value]) => isStatusField(key) && /^[45]\d\d$/.test(String(value)));
  return field && Number(field[1]);
}

// In GraphQL, an error that arose while the query ran has a `path`. One with only a place in the query is a mistake in it.
function isWrongQuery(failure: unknown): boolean {
  if (!Array.isArray(failure)) return false;
  return failure.some((error) => isRecord(error) && !error.path && Object(error.locations).length > 0);
}
