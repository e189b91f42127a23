type Kind = '' | 'Date' | 'URL' | 'RegExp' | 'Map' | 'Set' | 'BigInt' | 'Number' | 'undefined';

/** What a JSON value stands for, and the same for those of its members that stand for something. */
export type Plan = [kind: Kind, members?: Record<string, Plan>];

/** A value as plain JSON that any program can read. The plan, if JSON cannot hold it all, is for `revive`. */
export function flatten(value: unknown): [json: unknown, plan?: Plan] {
  if (value === undefined) return [null, ['undefined']];
  if (typeof value === 'bigint') return [String(value), ['BigInt']];
  if (typeof value === 'number' && !Number.isFinite(value)) return [String(value), ['Number']];
  if (typeof value !== 'object' || value === null) return [value];
  if (value instanceof Date) return [value.toJSON() ?? 'Invalid Date', ['Date']];
  if (value instanceof URL) return [value.href, ['URL']];
  if (value instanceof RegExp) return [[value.source, value.flags], ['RegExp']];

  const kind = collectionKind(value);
  const isList = kind !== '' || Array.isArray(value);
  const json = (isList ? [...(value as Iterable<unknown>)] : { ...value }) as Record<string, unknown>;
  let members: Record<string, Plan> | undefined;
  for (const [key, member] of Object.entries(json)) {
    if (member === undefined && !isList) continue;
    const [flat, plan] = flatten(member);
    json[key] = flat;
    if (!plan) continue;
    members ??= {};
    members[key] = plan;
  }
  if (members) return [json, [kind, members]];
  return kind ? [json, [kind]] : [json];
}

function collectionKind(value: object): Kind {
  if (value instanceof Map) return 'Map';
  return value instanceof Set ? 'Set' : '';
}

/** Undoes `flatten`, and leaves `json` as it is. Its text goes into `index.js`, so it may use nothing outside itself. */
export function revive(json: unknown, [kind, members]: Plan): unknown {
  let value = json;
  if (members) {
    const copy = (Array.isArray(json) ? [...json] : { ...(json as object) }) as Record<string, unknown>;
    for (const [key, plan] of Object.entries(members)) copy[key] = revive(copy[key], plan);
    value = copy;
  }
  if (kind === 'Date') return new Date(value as string);
  if (kind === 'URL') return new URL(value as string);
  if (kind === 'RegExp') return new RegExp(...(value as [string, string]));
  if (kind === 'Map') return new Map(value as [unknown, unknown][]);
  if (kind === 'Set') return new Set(value as unknown[]);
  if (kind === 'BigInt') return BigInt(value as string);
  if (kind === 'Number') return Number(value);
  return kind === 'undefined' ? undefined : value;
}
