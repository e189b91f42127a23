import { LRUCache } from 'lru-cache';
import type { Warn } from '../contract/warning.ts';

const QUIET_MS = 60_000;

/** Astro gives a live loader no logger. Every request would repeat a warning, so each is printed once a minute. */
export function liveWarner(name: string): Warn {
  const printedAt = new LRUCache<string, number>({ max: 1000 });
  return (message, { subject = message, level = 'warn' } = {}) => {
    if (Math.abs(Date.now() - (printedAt.get(subject) ?? 0)) < QUIET_MS) return;
    printedAt.set(subject, Date.now());
    console[level](`[${name}] ${message}`);
  };
}
