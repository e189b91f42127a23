import { hash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { messageOf } from '@loadstar/core/internal';
import { LoaderError, optionsError } from '@loadstar/core/live';
import type { ShikiTheme } from '@loadstar/documents/live';
import { asciidoctorVersion, importOutsideVite, loadAsciidoctor } from './asciidoctor/load.ts';
import { createRegistry, type Functions } from './extensions/registry.ts';
import { describeUserCode } from './extensions/user-code.ts';
import { type AsciidocOptions, asciidocChecks } from './options.ts';

/** The config file and the inline options, merged. */
export interface Settings extends Functions {
  /** As Asciidoctor takes them: `value@` is a default, and `false` one that is unset. */
  attributes: Record<string, string | false>;
  sourceHighlighter: 'shiki' | 'prism' | false;
  shikiTheme: ShikiTheme | undefined;
  prismLanguages: readonly string[] | undefined;
  antora: AsciidocOptions['antora'];
  antoraUrl: AsciidocOptions['antoraUrl'];
  version: AsciidocOptions['version'];
  /** All of the above as text, with the source of each function. */
  description: string;
  key: string;
}

const CONFIG_FILES = ['asciidoc.config.mjs', 'asciidoc.config.mts'];
const OPTIONS_AMONG_ATTRIBUTES = new Map([
  ['source-highlighter', 'sourceHighlighter'],
  ['shiki-theme', 'shikiTheme'],
  ['prism-languages', 'prismLanguages'],
]);

export async function settingsFor(
  inline: AsciidocOptions,
  root: string,
  watch: (path: string) => void,
  isDocsSite: boolean,
): Promise<Settings> {
  const paths = CONFIG_FILES.map((name) => join(root, name));
  paths.forEach(watch);
  const path = paths.find((candidate) => existsSync(candidate));
  const configHash = path ? hash('sha1', readFileSync(path)) : '';
  const layers = [path ? await importConfig(path, configHash) : {}, inline];

  const merged: AsciidocOptions = {};
  const attributes: Settings['attributes'] = {};
  for (const layer of layers) {
    for (const [name, value] of Object.entries(layer.attributes ?? {})) {
      const kebab = name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
      const option = OPTIONS_AMONG_ATTRIBUTES.get(kebab);
      if (value === undefined) continue;
      if (option) Object.assign(merged, { [option]: value });
      else attributes[kebab] = asDefault(value);
    }
    Object.assign(merged, Object.fromEntries(Object.entries(layer).filter(([, value]) => value !== undefined)));
  }

  const settings = {
    attributes,
    sourceHighlighter: isDocsSite ? (false as const) : (merged.sourceHighlighter ?? 'shiki'),
    shikiTheme: merged.shikiTheme,
    prismLanguages: merged.prismLanguages,
    blocks: Object.assign({}, ...layers.map((layer) => layer.blocks)),
    inlineMacros: Object.assign({}, ...layers.map((layer) => layer.macros?.inline)),
    blockMacros: Object.assign({}, ...layers.map((layer) => layer.macros?.block)),
    extensions: layers.flatMap((layer) => layer.extensions ?? []),
    antora: merged.antora ?? (isDocsSite || undefined),
    antoraUrl: merged.antoraUrl,
    version: merged.version,
  };
  const text = JSON.stringify(
    [await asciidoctorVersion(), configHash, settings, await registeredBy(settings)],
    (_, value) => (typeof value === 'function' ? String(value) : value),
  );
  return { ...settings, description: text, key: hash('sha1', text) };
}

function asDefault(value: unknown): string | false {
  if (value === false) return false;
  return value === true ? '@' : `${String(value).replace(/@$/, '')}@`;
}

// A file that ran no extension stays cached. That is right only while the extensions register the same things.
async function registeredBy(settings: Functions & Pick<Settings, 'version'>): Promise<string> {
  if (settings.extensions.length === 0 || settings.version !== undefined) return '';
  const asciidoctor = await loadAsciidoctor();
  try {
    return describeUserCode(createRegistry(asciidoctor, settings));
  } catch {
    // It fails again when a file is rendered, and is explained there.
    return 'failed';
  }
}

async function importConfig(path: string, configHash: string): Promise<AsciidocOptions> {
  // Node keeps a module for good, so an edited file needs a new address.
  const url = `${pathToFileURL(path)}?version=${configHash}`;
  let config: unknown;
  try {
    config = (await importOutsideVite<{ default?: unknown }>(url)).default;
  } catch (cause) {
    throw new LoaderError('INVALID_OPTIONS', `${path} could not be loaded: ${messageOf(cause)}`, {
      hint: 'Correct the file.',
      cause,
    });
  }
  const error = optionsError(`The default export of ${path}`, config, asciidocChecks);
  if (error) throw error;
  return config as AsciidocOptions;
}
