/** The five kinds of file in an Antora module. Each has a folder, named in the plural. */
export const FAMILIES = ['page', 'partial', 'example', 'image', 'attachment'] as const;
export type Family = (typeof FAMILIES)[number];

/** The parts of one of Antora's resource ids, such as `2.0@server:cli:page$tips/a.adoc`. */
export interface AntoraResource {
  /** `undefined` unless the id names one. */
  version: string | undefined;
  /** `undefined` unless the id names one. */
  component: string | undefined;
  module: string;
  family: Family;
  /** From the folder of the family. */
  path: string;
}

const RESOURCE_ID = new RegExp(
  `^(?:([^@:$/]+)@)?(?:(?:([^@:$/]+):)?([^@:$/]*):)?(?:(${FAMILIES.join('|')})\\$)?([^:$]+)$`,
);

/** Fills in what `id` leaves out. With a component and no module, that is `ROOT`. A URL gives `undefined`. */
export function parseResourceId(id: string, module: string, family: Family): AntoraResource | undefined {
  const [, version, component, named, written, path] = RESOURCE_ID.exec(id) ?? [];
  if (path === undefined || /^data:\w+\/[\w+.-]+[;,]/.test(id)) return undefined;
  // `{partialsdir}/a.adoc` is `partial$/a.adoc`.
  if (path.startsWith('/') && !written) return undefined;
  return {
    version,
    component,
    module: named || (component ? 'ROOT' : module),
    family: (written as Family | undefined) ?? family,
    path: path.replace(/^\//, ''),
  };
}

/** Whether a target can only be a resource id. `logo@2x.png` and `a.adoc` may be plain paths too. */
export function hasCoordinates(target: string): boolean {
  return /[:$]/.test(target);
}
