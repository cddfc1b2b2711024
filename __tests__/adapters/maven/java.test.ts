import { expect, test } from '@jest/globals';
import { findJavaTarget } from '../../../src/adapters/maven/java.js';
import { Scope } from '../../../src/adapters/maven/properties.js';
import { parseXml } from '../../../src/toolkit/files/xml.js';

const setting = (option: string, java: number | string) =>
  `<configuration><${option}>${java}</${option}></configuration>`;
const execution = (id: string, goal: string, xml: string) =>
  `<execution><id>${id}</id><goals><goal>${goal}</goal></goals>${xml}</execution>`;
const compiler = (xml: string, ...executions: string[]) =>
  `<build><plugins><plugin><artifactId>maven-compiler-plugin</artifactId>${xml}
   <executions>${executions.join('')}</executions></plugin></plugins></build>`;
const profiles = (...all: string[]) =>
  `<profiles>${all.map((xml) => `<profile>${xml}</profile>`).join('')}</profiles>`;
const main = (java: number) => execution('default-compile', 'compile', setting('release', java));
const layer = execution('layer', 'compile', setting('release', 11));

test.each([
  ['the plugin', '8', [compiler(setting('target', '1.8'))]],
  ['the oldest execution', '8', [compiler('', layer, main(8))]],
  [
    'a second execution, under a module descriptor',
    '8',
    [compiler(setting('release', 9), execution('base', 'compile', setting('release', 8)))],
  ],
  ['the plugin, beside a layer for newer JDKs', '8', [compiler(setting('release', 8), layer)]],
  ["the module's execution, not its parent's", '17', [compiler('', main(17)), compiler('', main(8))]],
  [
    'no execution for tests',
    undefined,
    [compiler('', execution('tests', 'testCompile', setting('release', 17)))],
  ],
  ['profiles', '8', [profiles(compiler('', layer), compiler(setting('target', '1.8')))]],
  [
    'no profile, where the build itself names one',
    '11',
    [compiler(setting('release', 11)) + profiles(compiler('', main(7)))],
  ],
])('the Java of a module is read from %s', (_name, expected, poms) => {
  const lineage = poms.map((xml) => ({ root: parseXml(`<project>${xml}</project>`, 'pom.xml') }));
  expect(findJavaTarget([new Scope(lineage as never, new Map())])?.version).toBe(expected);
});
