import { isRecord, LoaderError, preview } from '@loadstar/core/live';

export interface ProseProps {
  /** A whole entry, as `getEntry`, `getCollection` or their live twins give it. */
  entry: { id: string; data: unknown };
  /**
   * CSS selectors, each with the component that replaces the elements it matches. The first that matches wins. A
   * component gets the element's attributes as props, and its children as the default slot.
   */
  components?: Record<string, unknown> | undefined;
  /** For MDX: what you would give to `<Content components={…} />`, such as the components that it uses without an import. */
  mdxComponents?: Record<string, unknown> | undefined;
}

// By hand and not with Zod, because this runs once for each page.
export function checkProps({ entry, components = {}, mdxComponents = {} }: ProseProps): void {
  if (typeof entry?.id !== 'string' || !isRecord(entry.data))
    throw wrongProp('entry', entry, 'a whole entry, as getEntry and getLiveEntry give it');
  if (!isRecord(mdxComponents)) throw wrongProp('mdxComponents', mdxComponents, 'an object of names and components');
  if (!isRecord(components)) throw wrongProp('components', components, 'an object of selectors and components');
  for (const [selector, component] of Object.entries(components))
    if (Object(component) !== component) throw wrongProp(`components['${selector}']`, component, 'a component');
}

function wrongProp(name: string, value: unknown, wanted: string): LoaderError {
  return new LoaderError('INVALID_OPTIONS', `<Prose>: ${name} is ${preview(value)}`, { hint: `It must be ${wanted}.` });
}
