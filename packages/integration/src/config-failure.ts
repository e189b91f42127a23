import { type Failure, watchContentConfig } from '@loadstar/core/internal/node';
import { LoaderError } from '@loadstar/core/live';
import type { AstroIntegrationLogger } from 'astro';

const RESTART = 'Astro loads no content after a start with a broken config. Restart the dev server';

/** A wrong option is thrown while the content config runs, so no loader is there to report it. */
export interface ConfigFailure {
  current(): Failure | undefined;
  onChange(listener: () => void): void;
}

export function watchConfigFailure(
  root: URL,
  logger: AstroIntegrationLogger,
  hasStarted: () => boolean,
): ConfigFailure {
  let failure: Failure | undefined;
  let needsRestart = false;
  const listeners: (() => void)[] = [];

  watchContentConfig(root, (error) => {
    const before = failure;
    failure = LoaderError.is(error) ? failureOf(error) : undefined;
    if (!hasStarted()) needsRestart = failure !== undefined;
    if (needsRestart && failure) failure.hint = `${failure.hint}\n${RESTART} when this is mended.`;
    else if (needsRestart)
      failure = { message: `${RESTART}.`, hint: undefined, namesSubject: true, stack: undefined, place: undefined };

    if (failure && failure.message !== before?.message)
      logger.error([failure.message, failure.hint].filter(Boolean).join('\n'));
    for (const listener of listeners) listener();
  });
  return { current: () => failure, onChange: (listener) => listeners.push(listener) };
}

// The stack of an option's error has only the site's own lines. The first is the call of the loader.
function failureOf({ message, hint, stack = '' }: LoaderError): Failure {
  const [, file, line] = /^\s+at (?:[^(\n]*\()?(.+):(\d+):\d+\)?$/m.exec(stack) ?? [];
  return {
    message,
    hint,
    namesSubject: true,
    stack: undefined,
    place: file ? { file, line: Number(line) } : undefined,
  };
}
