// Web Crypto runs wherever a live loader does, but in Node each call waits for another thread.
const nodeHash = globalThis.process?.getBuiltinModule?.('node:crypto')?.hash;

/** 128 bits of SHA-256, in hexadecimal. */
export async function hash(text: string): Promise<string> {
  if (nodeHash) return nodeHash('sha256', text).slice(0, 32);
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(text));
  return Array.from(new Uint8Array(digest, 0, 16), (byte) => byte.toString(16).padStart(2, '0')).join('');
}
