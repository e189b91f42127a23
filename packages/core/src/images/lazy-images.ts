/** Where libraries for lazy images keep the real `src` and `srcset`. */
export const LAZY_ATTRIBUTES = {
  src: ['data-src', 'data-lazy-src', 'data-original', 'data-lazy'],
  srcset: ['data-srcset', 'data-lazy-srcset', 'data-original-set'],
};

/** What a script is to fill in: `a_{width}x.jpg`, `{{ image }}`, `<%= url %>`, `__SIZE__`. Or its settings, as JSON. */
export function isTemplate(source: string): boolean {
  return /(\{|%7B)[a-z_][\w.]*(\}|%7D)|\{\{|\{\s*"|<%|__(width|height|size)__/i.test(source);
}

export function isPlaceholder(source: string | undefined): boolean {
  return source === undefined || /^\s*(data:|about:|#?$)/i.test(source);
}

/** The values that an element has for a lazy `src` or `srcset`, templates included. */
export function lazyValues(name: 'src' | 'srcset', read: (attribute: string) => string | undefined): string[] {
  const values = LAZY_ATTRIBUTES[name].flatMap((attribute) => read(attribute) ?? []);
  // Some libraries put a mere flag there.
  return values.filter((value) => !isPlaceholder(value) && !/^(true|false|[01]|lazy|loaded)$/.test(value));
}
