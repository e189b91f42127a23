import type { Registry } from '@asciidoctor/core';
import type { Asciidoctor } from '../asciidoctor/load.ts';
import type { Functions } from './registry.ts';

/** What a registry holds for each block, macro or processor. */
interface Registered {
  kind: string;
  config: unknown;
  instance: { name?: string; regexp?: RegExp; handles?(...given: unknown[]): unknown };
  processMethod(...given: unknown[]): unknown;
}

function registeredIn(registry: Registry): Registered[] {
  const all = [
    registry.preprocessors(),
    registry.includeProcessors(),
    registry.blocks(),
    registry.blockMacros(),
    registry.inlineMacros(),
    registry.treeProcessors(),
    registry.postprocessors(),
  ].flat() as unknown as (Registered | null)[];
  return all.filter((registered): registered is Registered => Boolean(registered));
}

/** Whether the options have a function, or the site has registered one with Asciidoctor itself. */
export function hasUserCode({ Extensions }: Asciidoctor, functions: Functions): boolean {
  const { extensions, blocks, blockMacros, inlineMacros } = functions;
  return [extensions, blocks, blockMacros, inlineMacros, Extensions.groups()].some(
    (all) => Object.keys(all).length > 0,
  );
}

/** Calls `onRun` whenever a block, macro or processor other than our `own` takes part in the registry's document. */
export function watchUserCode(registry: Registry, own: unknown, onRun: () => void): void {
  const activate = registry.activate.bind(registry);
  // Those that the site has registered with Asciidoctor itself join only now.
  registry.activate = (document) => {
    activate(document);
    for (const registered of registeredIn(registry)) if (registered !== own) watch(registered, onRun);
    return registry;
  };
}

function watch(registered: Registered, onRun: () => void): void {
  const { instance, processMethod } = registered;
  registered.processMethod = (...given) => {
    onRun();
    return processMethod(...given);
  };
  if (!instance.handles) return;
  // To decline an include is a decision too. The instance may serve other documents, so it stays as it is.
  const handles = (...given: unknown[]): unknown => {
    onRun();
    return instance.handles?.(...given);
  };
  registered.instance = Object.create(instance, { handles: { value: handles } });
}

/** What decides whether a document runs any of them. An extension may register other things from one build to the next. */
export function describeUserCode(registry: Registry): string {
  return JSON.stringify(
    registeredIn(registry).map(({ kind, config, instance }) => [
      kind,
      instance.name,
      String(instance.regexp),
      [...(Object(config).contexts ?? [])],
    ]),
  );
}
