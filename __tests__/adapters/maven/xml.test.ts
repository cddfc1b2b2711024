import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { writeVersions } from '../../../src/adapters/maven/edit.js';
import { detect } from '../../../src/adapters/maven/reactor.js';
import { findAll, parseXml } from '../../../src/toolkit/files/xml.js';
import { encodeText, readText } from '../../../src/system/text-file.js';
import { parent, pom } from '../../support/registries/maven.js';
import { tempDir, writeFiles } from '../../support/repository.js';

test("an edit changes only the version's bytes, however the file is written", () => {
  const pieces = (...choices: string[]) =>
    fc.array(fc.constantFrom(...choices), { maxLength: 4 }).map((it) => it.join(''));
  const blank = [' ', '\t', '\n', '\r\n', '<!-- <version>1.0</version> é -->'];
  const [padding, noise] = [
    pieces(...blank),
    pieces(...blank, '<name a="1.0>">Ø &oslash;&amp; 1.0 😀</name>', '<v/>'),
  ];
  const form = fc.record({
    encoding: fc.constantFrom('utf8', 'utf16le', 'utf16be', 'legacy'),
    bom: fc.boolean(),
  });
  const dir = tempDir();
  const path = join(dir, 'pom.xml');
  const property = fc.property(
    noise,
    padding,
    padding,
    noise,
    fc.boolean(),
    form,
    (a, b, c, d, cdata, { encoding, bom }) => {
      const bytesWith = (version: string) => {
        const text = `<project>${a}<version >${b}${cdata ? `<![CDATA[${version}]]>` : version}${c}</version\n>${d}</project>`;
        const isLegacy = encoding === 'legacy';
        return encodeText(isLegacy ? text.replaceAll('😀', '\x80') : text, {
          encoding,
          bom: bom && !isLegacy,
        });
      };
      writeFiles(dir, { 'pom.xml': bytesWith('1.0') });
      const [{ span }] = findAll(parseXml(readText(path), 'pom.xml'), 'version');
      const update = { current: '1.0', wanted: '1.10.1', meta: { sites: [{ file: 'pom.xml', ...span }] } };

      writeVersions({ rootDir: dir, workdir: dir } as never, [update as never]);

      expect(readFileSync(path).equals(bytesWith('1.10.1'))).toBe(true);
    },
  );
  fc.assert(property, { seed: 5, numRuns: 200 });
});

test.each([
  ['<project>\n<a>\n</b></project>', 3],
  ['<project>\n<a>', 2],
  ['', 1],
])('%j is refused with its line', (text, line) => {
  expect(() => parseXml(text, 'a/pom.xml')).toThrow(`a/pom.xml:${line}: not valid XML`);
});

test('detects each project once, without its modules, parents or test data', () => {
  const files = {
    'pom.xml': pom(
      'g:top:1',
      '<modules><module>a/</module></modules><profiles><profile><modules><module>b/pom.xml</module></modules></profile></profiles>',
    ),
    'a/pom.xml': pom(':a', parent('g:base:1', '<relativePath>../base</relativePath>')),
    'a/src/it/sample/pom.xml': pom('g:sample:1'),
    'b/pom.xml': pom('g:b:1'),
    'base/pom.xml': pom('g:base:1'),
    'broken/pom.xml': '<project>',
    'tools/x/pom.xml': pom('g:x:1'),
  };
  expect(detect({ paths: Object.keys(files), read: (path) => files[path] })).toEqual([
    '.',
    'broken',
    'tools/x',
  ]);
});
