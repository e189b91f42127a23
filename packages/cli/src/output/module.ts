import { basename } from 'node:path';
import { exportName, pascalCase } from '../config/names.ts';
import { type Plan, revive } from '../json-values.ts';

const NOTICE = '// Written by `loadstar build`. Edits are lost.';

/** `index.js`: each collection's JSON, with what JSON cannot hold revived by its plan. */
export function moduleText(plans: Map<string, Plan | undefined>, format: 'esm' | 'cjs'): string {
  const isEsm = format === 'esm';
  const names = [...plans.keys()];
  const exported = (name: string, value: string): string =>
    isEsm ? `export const ${name} = ${value};` : `const ${name} = ${value};\nexports.${name} = ${name};`;

  const imports = names.map((name, index) =>
    isEsm
      ? `import json${index} from './${name}.json' with { type: 'json' };`
      : `const json${index} = require('./${name}.json');`,
  );
  // The marks let a bundler leave out the collections that a program does not import.
  const lists = [...plans].map(([name, plan], index) =>
    exported(exportName(name), plan ? `/* @__PURE__ */ revive(json${index}, ${JSON.stringify(plan)})` : `json${index}`),
  );
  const all = exported('allDocuments', `/* @__PURE__ */ [].concat(${names.map(exportName).join(', ')})`);
  return [NOTICE, ...imports, '', `const revive = ${revive};`, '', ...lists, all, ''].join('\n');
}

/** `index.d.ts`. It infers from the config, so transforms and computed fields have their exact types. */
export function typesText(names: string[], configFile: string, format: 'esm' | 'cjs'): string {
  const config = JSON.stringify(`../${basename(configFile).replace(/\.([cm]?)ts$/, '.$1js')}`);
  const mode = format === 'cjs' ? ", { with: { 'resolution-mode': 'import' } }" : '';
  const typeOf = (name: string): string => `${pascalCase(name)}Document`;
  const lists = names.map(
    (name) => `export type ${typeOf(name)} = Published<DataOf<'${name}'>, '${name}'>;
export declare const ${exportName(name)}: ${typeOf(name)}[];
`,
  );

  return `${NOTICE}
type ConfigModule = typeof import(${config}${mode});

// A CommonJS config is one \`default\` deeper.
type LoadersOf<Module> = Module extends { default: { collections: infer Loaders } | { default: { collections: infer Loaders } } }
  ? Loaders
  : unknown;

type DataOf<Name extends string> =
  LoadersOf<ConfigModule> extends Record<Name, { schema: { parse(data: never): infer Data } }>
    ? Data
    : Record<string, unknown>;

interface Own<Name> {
  id: string;
  /** The name of the collection. */
  typeName: Name;
  /** The body as it was written, or \`''\` if there is none. */
  raw: string;
  /** The rendered body. MDX and data files have none. */
  html: string | undefined;
}

type Flat<Fields> = { [Key in keyof Fields]: Fields[Key] };

type Published<Data, Name> = Data extends unknown
  ? Flat<{ [Key in keyof Data as Key extends keyof Own<Name> ? never : Key]: Data[Key] } & Own<Name>>
  : never;

${lists.join('\n')}
export type DocumentTypes = ${names.map(typeOf).join(' | ')};
export declare const allDocuments: DocumentTypes[];

export {};
`;
}
