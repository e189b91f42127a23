import type { Data } from '../contract/entry.ts';
import type { Checks, EntrySchema, LoaderOptions } from '../contract/options.ts';
import type { Source } from '../contract/source.ts';
import { commonChecks, MAX_BYTES } from './common.ts';
import { type RemoteSettings, remoteChecks, remoteSettings } from './remote.ts';

export type AnyOptions = LoaderOptions<EntrySchema<Data>, Data>;

/** The options of one loader, with their defaults. */
export interface Settings extends AnyOptions, RemoteSettings {
  maxBytes: number;
}

type Described = Pick<Source, 'remote' | 'options'>;

export function checksOf({ remote, options }: Described): Checks {
  return { ...commonChecks, ...(remote === undefined && remoteChecks), ...options };
}

export function settingsOf({ remote, options: checks }: Described, options: object, mode: 'build' | 'live'): Settings {
  const trust = remote === false && { sanitize: false, allowMdx: true };
  // A source's own option may share its name with a remote one that the loader does not take.
  const takesMaxAge = checks?.maxAge === remoteChecks.maxAge;
  const own = Object.entries(options).filter(
    ([name]) => remote === undefined || name in commonChecks || (name === 'maxAge' && takesMaxAge),
  );
  const settings: AnyOptions & RemoteSettings = remoteSettings(
    { ...Object.fromEntries(own), ...remote, ...trust },
    mode,
  );
  return { ...settings, maxBytes: settings.maxBytes ?? MAX_BYTES };
}
