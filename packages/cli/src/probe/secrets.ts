import { isRecord } from '@loadstar/core';

const UUID = /[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/i;

/** Whether some part of the text looks drawn at random. `annual-report-2024-final` does not. */
export function holdsToken(text: string): boolean {
  const words = text.match(/[a-z\d]{16,}/gi) ?? [];
  if (UUID.test(text) || words.some((word) => /\d/.test(word) && /[a-z]/i.test(word))) return true;
  const runs = text.match(/[\w-]{20,}/g) ?? [];
  return runs.some((run) => /\d/.test(run) && /[a-z][A-Z]/.test(run));
}

/** The secrets that can be searched for. A short one may be an ordinary word too. */
export function distinctive(secrets: Iterable<string>): string[] {
  return [...secrets].filter((secret) => secret.length >= 12 || (secret.length >= 6 && /\d/.test(secret)));
}

/** A server may use a secret as a key. The schema leaves such a field out. */
export function withoutSecretKeys(value: unknown, secrets: string[]): unknown {
  if (secrets.length === 0 || value instanceof Date) return value;
  if (Array.isArray(value)) return value.map((one) => withoutSecretKeys(one, secrets));
  if (!isRecord(value)) return value;
  const kept = Object.entries(value).filter(([key]) => !secrets.some((secret) => key.includes(secret)));
  return Object.fromEntries(kept.map(([key, one]) => [key, withoutSecretKeys(one, secrets)]));
}
