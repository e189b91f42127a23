/**
 * Astro drops every key of a loader's result but `entries` and `cacheHint`, and hands the filter on as it is. So a page that
 * wants the total puts a function into its filter, under this key.
 */
export const ON_TOTAL = Symbol.for('loadstar.onTotal');

export type OnTotal = (total: number | undefined) => void;
