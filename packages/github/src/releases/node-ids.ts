import { fromBase64, toBase64 } from '@loadstar/core/internal';

/**
 * A release from before late 2021 has two node ids. REST gives the old one, `07:Release123` in Base64. GraphQL is
 * asked for the new one: `RE_`, and then `[0, repository, release]` in MessagePack and Base64.
 */
export function newNodeId(id: string, repositoryNumber: number | null | undefined): string {
  const release = numberInOldId(id);
  if (release === undefined || !repositoryNumber) return id;
  const packed = new Uint8Array([0x93, 0, ...pack(repositoryNumber), ...pack(release)]);
  return `RE_${toBase64(packed).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

function numberInOldId(id: string): number | undefined {
  if (!/^MDc6UmVsZWFzZ[A-Za-z\d]+={0,2}$/.test(id) || id.length % 4 !== 0) return undefined;
  const digits = /^07:Release(\d{1,9})$/.exec(new TextDecoder().decode(fromBase64(id)))?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/** MessagePack's shortest form of a whole number below 2^32. */
function pack(number: number): number[] {
  const bytes = [24, 16, 8, 0].map((shift) => (number >>> shift) & 0xff);
  if (number < 0x80) return [number];
  if (number < 0x100) return [0xcc, number];
  return number < 0x10000 ? [0xcd, ...bytes.slice(2)] : [0xce, ...bytes];
}
