/**
 * The path of an entry's URL, as Starlight makes it of its id: `guide/index` is at `guide`, and `index` at the root.
 * @see https://github.com/withastro/starlight/blob/@astrojs/starlight@0.43.1/packages/starlight/src/utils/slugs.ts
 */
export function routeOf(id: string): string {
  return id
    .replace(/^\/+|\/+$/g, '')
    .replace(/(^|\/)index$/, '')
    .normalize();
}
