import { crc32, deflateRawSync } from 'node:zlib';

/** A zip archive of these files. SheetJS's own writer compresses far less than other programs do. */
export function zipOf(files: [name: string, content: Buffer][]): Buffer {
  const bodies: Buffer[] = [];
  const directory: Buffer[] = [];
  let offset = 0;
  for (const [name, content] of files) {
    const packed = deflateRawSync(content);
    const sizes = [long(crc32(content)), long(packed.length), long(content.length), short(name.length), short(0)];
    const common = Buffer.concat([short(20), short(0), short(8), long(0), ...sizes]);
    const body = Buffer.concat([long(0x04034b50), common, Buffer.from(name), packed]);
    directory.push(long(0x02014b50), short(20), common, Buffer.alloc(10), long(offset), Buffer.from(name));
    bodies.push(body);
    offset += body.length;
  }
  const list = Buffer.concat(directory);
  const end = [long(0x06054b50), long(0), short(files.length), short(files.length), long(list.length), long(offset)];
  return Buffer.concat([...bodies, list, ...end, short(0)]);
}

const short = (value: number) => Buffer.from(Uint16Array.of(value).buffer);
const long = (value: number) => Buffer.from(Uint32Array.of(value).buffer);
