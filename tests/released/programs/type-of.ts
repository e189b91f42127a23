type Same<A, B> = [A, B] extends [B, A] ? (0 extends 1 & B ? false : true) : false;

/** `typeOf(value).is<string>(true)` compiles only if the type is exactly that. */
export function typeOf<Actual>(_value: Actual) {
  return { is<Expected>(_same: Same<Expected, Actual>): void {} };
}

/** Stands for `entry.data` of a build loader, for `typeOf`. */
export type DataOf<Loader> = Loader extends { schema: { _output: infer Data } } ? Data : never;
