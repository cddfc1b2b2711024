import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { unzipSync } from 'fflate';
import { PmbotError } from '../api/index.js';
import { isPmbotError, messageOf } from '../system/errors.js';
import { decodeText } from '../system/text-file.js';
import { type Advisory, isAdvisory, packageKey, readAdvisory } from './record.js';
import type { AdvisorySource, Query } from './source.js';

/** A whole ecosystem's zip unpacks to gigabytes, so it is read in parts of this many bytes. */
const PART = 64 * 2 ** 20;
const REMEDY = "advisories.source must be a folder or a zip of OSV's records, or the address of its API.";

const isRecordFile = (name: string): boolean => /\.json$/i.test(name) && !/(^|\/)\.|^__MACOSX\//.test(name);

function* filesInZip(path: string): Generator<[name: string, bytes: Uint8Array]> {
  const zip = readFileSync(path);
  for (let part = 0, hasMore = true; hasMore; part++) {
    let offset = 0;
    const files = unzipSync(zip, {
      filter({ name, originalSize }) {
        if (!isRecordFile(name)) return false;
        offset += originalSize;
        return Math.floor(offset / PART) === part;
      },
    });
    hasMore = Math.floor(offset / PART) > part;
    yield* Object.entries(files);
  }
}

function* filesIn(path: string): Generator<[name: string, bytes: Uint8Array]> {
  if (statSync(path).isDirectory()) {
    for (const name of readdirSync(path).filter((it) => !it.startsWith('.')))
      yield* filesIn(join(path, name));
  } else if (/\.zip$/i.test(path)) yield* filesInZip(path);
  else if (isRecordFile(basename(path))) yield [basename(path), readFileSync(path)];
}

/** A folder or a zip of OSV's records, for a closed network. */
export class RecordFiles implements AdvisorySource {
  readonly matchesVersions = false;
  private index: Promise<{ byPackage: Map<string, Advisory[]>; ecosystems: Set<string> }> | undefined;

  constructor(
    private readonly path: string,
    /** As the config names it. */
    private readonly label: string,
  ) {}

  async ask({ ecosystem, name }: Query): Promise<Advisory[]> {
    const { byPackage, ecosystems } = await (this.index ??= Promise.resolve().then(() => this.read()));
    // Another ecosystem's zip must not pass for a clean bill.
    if (!ecosystems.has(ecosystem)) {
      throw new PmbotError(`${this.label} holds no record for ${ecosystem}.`, 'advisories', {
        remedy: "Add that ecosystem's records to it.",
      });
    }
    return byPackage.get(packageKey(ecosystem, name)) ?? [];
  }

  private read(): Awaited<NonNullable<RecordFiles['index']>> {
    const byPackage = new Map<string, Advisory[]>();
    const ecosystems = new Set<string>();
    let current = '';
    try {
      for (const [name, bytes] of filesIn(this.path)) {
        current = ` (${name})`;
        const data: unknown = JSON.parse(
          decodeText(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)).text,
        );
        current = '';
        if (!isAdvisory(data)) continue;
        const record = readAdvisory({ ...data, withdrawn: undefined });
        for (const key of new Set(record?.affected.map((it) => it.key))) {
          ecosystems.add(key.slice(0, key.indexOf('\t')));
          if (record && !data.withdrawn) byPackage.set(key, [...(byPackage.get(key) ?? []), record]);
        }
      }
    } catch (error) {
      if (isPmbotError(error)) throw error;
      const cause = current ? 'it is not valid JSON' : messageOf(error).replaceAll(this.path, this.label);
      throw new PmbotError(`${this.label}${current} could not be read: ${cause}.`, 'advisories', {
        remedy: REMEDY,
      });
    }
    return { byPackage, ecosystems };
  }
}
