import type { Warning } from '../../contract/warning.ts';
import { messageOf } from '../../errors/loader-error.ts';
import { duration } from '../../errors/wording.ts';
import type { RemoteSettings } from '../../options/remote.ts';

// Replies and images are used alike: the copy while it is fresh, then the network, and in an outage the copy again.

/** Whether a copy that was confirmed at this time may be used without asking. */
export function isFresh(checkedAt: number, { maxAge }: RemoteSettings): boolean {
  const age = Date.now() - checkedAt;
  return age >= 0 && age < maxAge * 1000;
}

/** Whether it is young enough to stand in for a source that fails. */
export function isWithinMaxStale(checkedAt: number, { maxStale }: RemoteSettings): boolean {
  return Date.now() - checkedAt <= maxStale * 1000;
}

/** Says that `copy`, such as `the last complete result`, has stood in. */
export function staleWarning(failure: unknown, copy: string, checkedAt: number): Warning {
  const subject = messageOf(failure);
  return [`${subject}. Using ${copy}, which is ${duration(Date.now() - checkedAt)} old.`, { kind: copy, subject }];
}
