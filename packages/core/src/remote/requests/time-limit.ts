/** What `work` gives, or else the error of `onLate` once that many milliseconds have passed. */
export async function withTimeLimit<Value>(
  work: Promise<Value>,
  milliseconds: number,
  onLate: () => Error,
): Promise<Value> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(onLate()), Math.max(0, milliseconds));
  });
  try {
    return await Promise.race([late, work]);
  } finally {
    clearTimeout(timer);
  }
}
