// What a server sends is written into code here, where it must stay text.

export function quote(text: string): string {
  return `'${escaped(text).replaceAll("'", "\\'")}'`;
}

/** For a template literal. */
export function inTemplate(text: string): string {
  return escaped(text).replace(/`|\$\{/g, '\\$&');
}

function escaped(text: string): string {
  const hidden = /[\p{C}\u2028\u2029]/gu;
  return text.replaceAll('\\', '\\\\').replace(hidden, (one) => `\\u{${one.codePointAt(0)?.toString(16)}}`);
}

function key(name: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(name) ? name : quote(name);
}

/** An object with one line for each property. The values are code. */
export function block(properties: [name: string, code: string][]): string {
  const lines = properties.map(([name, code]) => `  ${key(name)}: ${code.replaceAll('\n', '\n  ')},\n`);
  return `{\n${lines.join('')}}`;
}

/** A text, a number, or an object of those. */
export function literal(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value !== 'object' || value === null) return String(value);
  const properties = Object.entries(value).map(([name, one]) => `${key(name)}: ${literal(one)}`);
  return `{ ${properties.join(', ')} }`;
}

/** `In stock` as `inStock`. */
export function camelCase(name: string): string {
  const words =
    name
      .replace(/([a-z\d])([A-Z])/g, '$1 $2')
      .toLowerCase()
      .match(/[a-z\d]+/g) ?? [];
  return words.map((word, index) => (index === 0 ? word : word.charAt(0).toUpperCase() + word.slice(1))).join('');
}
