import { isRecord } from '@loadstar/core/live';
import { snakeCase } from '../reply/envelope.ts';

// GraphQL, Slack, Elasticsearch and many others report a failure with status 200, at times beside a part of the data.
// This file finds the fields that do. Names and texts are compared in snake_case.

/** The fields by which a reply reports a failure, with those that explain it. */
export type Failure = Record<string, unknown>;

const SUCCESS = /^(is_|was_)?(ok|success(ful)?|succeeded)$/;
const ERROR = /^(has_|is_)?(err(ors?)?|exception|fault)(_?(code|id|no|message|msg|description|name|type))?$/;
const STATUS = /^((http|response|request)_)?(status|stat|result|code|status_code|ack)$/;
const FAILED_STATUS =
  /^([45]\d\d|(\w+_)?(error|failed|failure)|fail|not_?ok|partial(_\w+)?|incomplete|timeout|timed_out|over_\w*(limit|quota)|\w+_exceeded|rate_limited|throttled|(request|access)_denied|invalid_request|service_unavailable|unauthorized)$/;
const FAILED_MESSAGE = /(^|_)(error|failed|failure|busy|unavailable|timeout|timed_out|denied|notok|rate_limit)(_|$)/;
const PARTIAL = /^(is_|has_)?(partial|incomplete)(_(results?|search|response|success|failures?|data))?$/;
const STOPPED = /^(timed_?out|timeout|timeout_hits|search_cutoff|(segment_)?terminated_early|early_terminated)$/;
const FINISHED = /^(job|query|search)_completed?$/;
/** Objects in which a reply says how the request went: `meta: { code: 500 }`. */
const REPORT = /^((response|result|request|search)_?)?(meta(data)?|status|header)$/;
const EXPLANATION = /^(message|msg|reason|details?|description|type|request_id|timestamp)$/;
// What APIs put into an error field when all is well.
const NO_ERROR = /^(0+|200|ok|none|null|false|success(ful)?|no[ _]?errors?)?$/i;
const ITEMS = '(records?|results?|data|items?|entries|rows|pages)';
// How APIs that take an empty list for an error word it.
const NO_ITEMS = new RegExp(
  `^((no|zero)_(more_|matching_)?${ITEMS}(_were|_was)?(_found|_available)?|${ITEMS}_not_found|page_(is_)?out_of_range)$`,
);
const ENDED_STATUS = /^(2\d\d|empty|done|eof|end(_of_\w+)?|completed?|finished|last_page|no_content|no_more)$/;

/** Whether the field's name is one for a status. An item has such fields too. */
export function isStatusField(key: string): boolean {
  return STATUS.test(snakeCase(key));
}

/** The reply, and the objects in it that say how the request went. */
export function reportsIn(reply: unknown): Record<string, unknown>[] {
  if (!isRecord(reply)) return [];
  const inner = Object.entries(reply).flatMap(([key, value]) => (REPORT.test(snakeCase(key)) ? [value] : []));
  return [reply, ...inner.filter(isRecord)];
}

/** The two forms that can only be a failure, whatever else the reply has. */
export function errorsIn(reply: unknown): unknown {
  if (!isRecord(reply) || 'id' in reply) return undefined;
  if (Array.isArray(reply.errors) && reply.errors.length > 0) return reply.errors;
  const isAlone = Object.keys(reply).length === 1;
  return reply.error && (isAlone || reply.ok === false || reply.success === false) ? reply.error : undefined;
}

/** The failure that an object's own fields report. `isData` tells a status that is not about the request. */
export function failureIn(
  report: Record<string, unknown>,
  isData: (status: string) => boolean = () => false,
): Failure | undefined {
  const entries = Object.entries(report);
  const failed = entries.filter(([key, value]) => {
    const name = snakeCase(key);
    if (SUCCESS.test(name)) return value === false || value === 'false' || value === 0;
    if (ERROR.test(name)) return isError(value);
    if (!STATUS.test(name) || typeof value === 'object' || isData(String(value))) return false;
    if (name === 'status' && value === false) return true;
    return isError(value) && FAILED_STATUS.test(snakeCase(String(value)));
  });
  if (failed.length === 0) return undefined;
  return Object.fromEntries([...failed, ...entries.filter(([key]) => EXPLANATION.test(snakeCase(key)))]);
}

/** The fields by which a reply says that it has only a part of what was asked for. */
export function partialIn(reply: unknown): Failure | undefined {
  const fields = reportsIn(reply).flatMap((report) => Object.entries(report));
  const partial = fields.filter(([key, value]) => saysPartial(snakeCase(key), value));
  return partial.length > 0 ? Object.fromEntries(partial) : undefined;
}

/** Whether the field may be about the thing that has it: a job can time out, and its record be whole. */
export function isOwnState(key: string): boolean {
  const name = snakeCase(key);
  return (
    STOPPED.test(name) || FINISHED.test(name) || ['incomplete', 'is_incomplete', 'unreachable', 'remark'].includes(name)
  );
}

function saysPartial(name: string, value: unknown): boolean {
  if (PARTIAL.test(name) || STOPPED.test(name)) return value === true || value === 'true';
  if (FINISHED.test(name)) return value === false || value === 'false';
  // Overpass.
  if (name === 'remark') return typeof value === 'string' && value.startsWith('runtime error');
  // Google Cloud names the regions that did not answer.
  if (name === 'unreachable') return Array.isArray(value) && value.length > 0;
  if (!isRecord(value)) return false;
  // Elasticsearch. A skipped shard could not have matched, but a skipped cluster is one that was down.
  if (name === 'shards') return Number(value.failed) > 0;
  if (name === 'clusters') return [value.failed, value.skipped, value.partial].some((amount) => Number(amount) > 0);
  // Notion.
  return name === 'request_status' && value.type === 'incomplete';
}

/** A message such as "Internal server error". Beside data it may be about anything, so only an empty reply is asked. */
export function failedMessageIn(report: Record<string, unknown>): Failure | undefined {
  const message = report.message ?? report.msg;
  if (typeof message !== 'string' || !isError(message)) return undefined;
  return FAILED_MESSAGE.test(snakeCase(message)) ? { message } : undefined;
}

/** Whether the reply only says that the list is empty, as `{ success: false, message: 'No records found' }` does. */
export function saysNoItems(reply: unknown): boolean {
  const texts = reportsIn(reply).flatMap((report) => [...Object.values(report), Object(report.error).message]);
  return texts.some((text) => typeof text === 'string' && NO_ITEMS.test(snakeCase(text)));
}

/**
 * The statuses of an empty page that the page before it did not have. Each API has its own words and numbers for a
 * failure, but where `0` turns into `-1`, the page is one.
 */
export function newStatusIn(reply: unknown, before: unknown): Failure | undefined {
  if (saysNoItems(reply)) return undefined;
  const known = new Map(statusesIn(before));
  const changed = statusesIn(reply).filter(([key, value]) => known.get(key) !== value);
  return changed.length > 0 ? Object.fromEntries(changed) : undefined;
}

function statusesIn(reply: unknown): [string, unknown][] {
  return reportsIn(reply)
    .flatMap((report) => Object.entries(report))
    .filter(([key]) => isStatusField(key) || /^(ret|(ret|return|result)_?code)$/.test(snakeCase(key)))
    .filter(([, value]) => typeof value !== 'object' && isError(value) && !ENDED_STATUS.test(snakeCase(String(value))));
}

function isError(value: unknown): boolean {
  if (typeof value !== 'object') return !NO_ERROR.test(String(value));
  if (isRecord(value) && value.code !== undefined && value.code !== null) return isError(value.code);
  return value !== null && Object.values(value).some(isError);
}
