/** The path of an entry's URL, as Starlight makes it of its id: `guide/index` is at `guide`, and `index` at the root. */
export function routeOf(id: string): string {
  return id
    .replace(/^\/+|\/+$/g, '')
    .replace(/(^|\/)index$/, '')
    .normalize();
}
