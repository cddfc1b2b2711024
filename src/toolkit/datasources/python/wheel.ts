import { inflateRawSync } from 'node:zlib';
import type { RegistryReply } from '../../../api/index.js';

// A wheel is a zip archive whose METADATA lies near its end, so one range request usually gets it.

const TAIL = 64 * 1024;
const LARGEST_METADATA = 4e6;
const END_OF_DIRECTORY = Buffer.from('PK\x05\x06', 'latin1');
/** The fixed parts of an entry in the directory, and of the header before a file's data. */
const [ENTRY, HEADER] = [46, 30];
/** Room for the name and the extra field in that header, whose lengths only the header tells. */
const HEADER_SLACK = 1024;

/** Reads a wheel's METADATA. `get` asks for a `Range`, and may answer with the whole file. */
export async function readWheelMetadata(
  get: (range: string) => Promise<RegistryReply | undefined>,
  size: number | undefined,
): Promise<string | undefined> {
  const fetchPart = async (range: string): Promise<{ start: number; bytes: Buffer }> => {
    const reply = await get(`bytes=${range}`);
    const start = Number(/^bytes (\d+)-/.exec(reply?.headers['content-range'] ?? '')?.[1] ?? 0);
    return { start, bytes: Buffer.from(reply?.body ?? []) };
  };
  // Not every server takes a range that is counted from the end.
  const tail = await fetchPart(size === undefined ? `-${TAIL}` : `${Math.max(size - TAIL, 0)}-${size - 1}`);
  const read = async (from: number, length: number): Promise<Buffer> => {
    const { start, bytes } = from >= tail.start ? tail : await fetchPart(`${from}-${from + length - 1}`);
    return bytes.subarray(from - start, from - start + length);
  };
  const end = tail.bytes.lastIndexOf(END_OF_DIRECTORY);
  if (end === -1) return undefined;
  const directory = await read(tail.bytes.readUInt32LE(end + 16), tail.bytes.readUInt32LE(end + 12));
  for (let at = 0; at + ENTRY <= directory.length;) {
    const entry = directory.subarray(at);
    const nameLength = entry.readUInt16LE(28);
    at += ENTRY + nameLength + entry.readUInt16LE(30) + entry.readUInt16LE(32);
    if (!/^[^/]+\.dist-info\/METADATA$/.test(entry.toString('utf8', ENTRY, ENTRY + nameLength))) continue;
    const [isDeflated, length] = [entry.readUInt16LE(10) !== 0, entry.readUInt32LE(20)];
    const file = await read(entry.readUInt32LE(42), HEADER + HEADER_SLACK + length);
    const data = file.subarray(HEADER + file.readUInt16LE(26) + file.readUInt16LE(28)).subarray(0, length);
    return (isDeflated ? inflateRawSync(data, { maxOutputLength: LARGEST_METADATA }) : data).toString();
  }
  return undefined;
}
