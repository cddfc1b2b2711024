import { randomBytes } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { strToU8, zipSync } from 'fflate';
import { readWheelMetadata } from '../../../../src/toolkit/datasources/python/wheel.js';

const METADATA = 'Name: a\nRequires-Dist: b<2\n';
const wheel = zipSync({
  'a/_vendor/b-1.dist-info/METADATA': strToU8('Name: b\n'),
  'a-1.dist-info/METADATA': strToU8(METADATA),
  'a/data': randomBytes(100_000),
  ...Object.fromEntries(
    Array.from({ length: 600 }, (_value, at) => [`a/${'m'.repeat(80)}${at}.py`, strToU8('')]),
  ),
});

test.each([
  ['takes ranges', true, 3],
  ['sends the whole file', false, 1],
])(
  'finds the metadata at the start of a large wheel, on a server that %s',
  async (_how, takesRanges, requests) => {
    const asked: string[] = [];
    const get = (range: string) => {
      asked.push(range);
      const [from, to] = range.match(/\d+/g)!.map(Number);
      const part = {
        body: wheel.subarray(from, to! + 1),
        headers: { 'content-range': `bytes ${from}-${to}/*` },
      };
      return Promise.resolve({ text: '', ...(takesRanges ? part : { body: wheel, headers: {} }) });
    };
    expect([await readWheelMetadata(get, wheel.length), asked.length]).toEqual([METADATA, requests]);
  },
);
