import { isMachineFault, machineError } from './fatal.ts';
import { LoaderError, messageOf } from './loader-error.ts';

const MOST_CAUSES = 4;

/** Anything that a load threw, as a `LoaderError` with no secret in its message, hint, stack or causes. */
export function redactError(error: unknown, source: string, secrets?: { redact(text: string): string }): LoaderError {
  const redact = (text: string): string => secrets?.redact(text) ?? text;
  if (!LoaderError.is(error)) {
    if (isMachineFault(error)) return redactError(machineError(`The ${source} source failed`, error), source, secrets);
    return new LoaderError('PARSE_ERROR', redact(`The ${source} source failed: ${messageOf(error)}`), {
      hint: 'One of its functions threw. The data may not have the shape that it expects.',
      isUnforeseen: true,
      cause: redactCause(error, redact, MOST_CAUSES),
    });
  }
  return new LoaderError(error.code, redact(error.message), {
    ...error,
    hint: redact(error.hint),
    cause: redactCause(error.cause, redact, MOST_CAUSES),
  });
}

// A copy, since the errors of HTTP libraries carry their whole request in other properties.
function redactCause(cause: unknown, redact: (text: string) => string, left: number): Error | undefined {
  if (cause === undefined || left === 0) return undefined;
  if (!(cause instanceof Error)) return new Error(redact(String(cause)));
  const inner = redactCause(cause.cause, redact, left - 1);
  const copy = new Error(redact(cause.message), inner && { cause: inner });
  return Object.assign(
    copy,
    { name: cause.name, stack: redact(cause.stack ?? '') },
    'code' in cause && { code: cause.code },
  );
}
