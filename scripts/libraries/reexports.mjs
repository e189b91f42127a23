import { isModuleNamespaceObject } from 'node:util/types';
import { EVERYTHING } from './imports.mjs';

const firstPartOf = (name) => name.split('.')[0];

/** The text of a module that passes on, from the module `from`, the exports of a library that we use. */
export async function reexport({ specifier, names }, from) {
  if (!names.has(EVERYTHING))
    return `export { ${[...new Set([...names].map(firstPartOf))].join(', ')} } from '${from}';`;
  const hasDefault = 'default' in (await import(specifier));
  return `export * from '${from}';${hasDefault ? `\nexport { default } from '${from}';` : ''}`;
}

/** The same, but of an export that is a whole module itself, as Zod's `core` is, only the members that we use. */
export async function narrowReexport(library) {
  const { specifier, names } = library;
  const chains = [...names].filter((name) => name.includes('.')).map((name) => name.split('.'));
  if (names.has(EVERYTHING) || chains.length === 0) return reexport(library, specifier);

  const exported = await import(specifier);
  const modules = new Set(
    chains.map(([first]) => first).filter((one) => isModuleNamespaceObject(exported[one]) && !names.has(one)),
  );
  const others = new Set([...names].filter((name) => !modules.has(firstPartOf(name))));
  const lines = [await reexport({ specifier, names: others }, specifier), `import * as all from '${specifier}';`];
  for (const module of modules) {
    const members = new Set(chains.filter(([first]) => first === module).map(([, member]) => member));
    lines.push(
      `export const ${module} = { ${[...members].map((member) => `${member}: all.${module}.${member}`).join(', ')} };`,
    );
  }
  return lines.join('\n');
}
