import { isOutage, LoaderError, type LoaderErrorCode, messageOf } from './loader-error.ts';

const NO_ENTRY_CAUSES: LoaderErrorCode[] = ['INVALID_OPTIONS', 'DISALLOWED', 'UNAUTHORIZED', 'SYSTEM_ERROR'];
const MACHINE_CODES = ['EACCES', 'EPERM', 'EROFS', 'ENOSPC', 'EDQUOT', 'EMFILE', 'ENFILE', 'ENOMEM', 'EIO', 'EBUSY'];

/** Whether the machine has failed, as when a disk is full or a file may not be read. */
export function isMachineFault(error: unknown): boolean {
  return ['SYSTEM_ERROR', ...MACHINE_CODES].includes(Object(error).code);
}

/** Whether an error is no entry's fault, so that `onInvalid` must not skip it: an outage, a wrong set-up, or the machine. */
export function failsWholeLoad(error: unknown): boolean {
  return isOutage(error) || isMachineFault(error) || (LoaderError.is(error) && NO_ENTRY_CAUSES.includes(error.code));
}

export function machineError(what: string, cause: unknown): LoaderError {
  return new LoaderError('SYSTEM_ERROR', `${what}: ${messageOf(cause)}`, {
    hint: "Check the permissions and the free space there. Astro's `cacheDir` says where Loadstar writes.",
    cause,
  });
}
