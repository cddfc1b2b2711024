import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { mavenVersioning } from '../../../src/toolkit/versioning/maven.js';
import { findReleases } from '../../../src/toolkit/releases.js';
import { mavenEnv } from '../../support/registries/maven.js';
import { describeWithTools, mustRun } from '../../support/run.js';

test.each([
  ['1.4.10', '1.4.10-java7 1.4.11-java7 1.4.11', '1.4.11'],
  ['6.4.0.jre8', '6.5.2.jre9-preview 6.5.2.jre8-preview 7.0.0.jre10 7.0.0.jre8', '7.0.0.jre8'],
  ['31.0-jre', '32.0-android 32.0-jre 32.1', '32.0-jre'],
  ['2.1-groovy-3.0', '2.3-groovy-4.0 2.3-groovy-3.0 2.4-M1-groovy-3.0', '2.3-groovy-3.0'],
  ['9.4.50.v20221201', '9.4.51.v20230217 10.0.0.beta1 10.0.1', '9.4.51.v20230217 10.0.1'],
  ['5.2.9.RELEASE', '5.2.10.RELEASE 5.3.0 5.4.0-M1 5.4.0-RC1 5.4.0-SNAPSHOT', '5.2.10.RELEASE 5.3.0'],
  ['4.1.0.Final', '4.1.0 4.1.0.SP1 4.2.0.CR1 4.2.0.Alpha1 4.1.1.Final-redhat-00001', '4.1.0.SP1'],
  ['3.0.0-M4', '3.0.0-M10 3.0.0-M11-SNAPSHOT 3.0.0 3.1.0-beta-1', '3.0.0-M10 3.0.0'],
  ['3.2', '3.2.0 3.2.2 20040616 20030418.083655', '3.2.2'],
  ['1.0', '1.0-20050927.133100 1.0-20050927.133100-3 1.0.20050927.133100 1.0-20081211 1.0-4711815', ''],
  ['1.0', '1.0.1-atlassian-2 1.0.1.redhat-00001 1.1-PFD 1.1-b01 99.0-does-not-exist 1.1.v20140518', ''],
  ['1.0-20050927.133100', '1.1-SNAPSHOT 1.1', '1.1'],
  ['v3-rev20240101-2.0.0', 'v3-rev20250101-2.0.0', 'v3-rev20250101-2.0.0'],
  ['0.9-incubating', '0.10-incubating 1.0', '0.10-incubating 1.0'],
  ['20230227', '20231013', '20231013'],
  ['1.5.5-1', '1.5.5-11 1.5.6-2', '1.5.5-11 1.5.6-2'],
  ['17', '18-ea+5 17.0.1 2.4.0-b180830.0359', '17.0.1'],
])('from %s, of %s the targets are %s', (current, all, expected) => {
  const published = all.split(' ').map((version) => ({ version }));
  const { releases } = findReleases({ versioning: mavenVersioning, current, published });
  expect(releases!.map(({ version }) => version).join(' ')).toBe(expected);
});

describeWithTools(['mvn', 'java'], 'the order of versions', () => {
  test("is that of Maven's own comparator", async () => {
    const numbers = fc
      .array(fc.constantFrom(0, 1, 1, 10), { minLength: 1, maxLength: 3 })
      .map((parts) => parts.join('.'));
    const suffixes = [
      '',
      '-1',
      '-alpha-1',
      '-a2',
      '-beta',
      '-M1',
      '-M10',
      '-RC1',
      '-cr1',
      '-SNAPSHOT',
      '-sp1',
      '-jre',
      '-jre8',
      '.Final',
      '.RELEASE',
    ];
    const version = fc.tuple(numbers, fc.constantFrom(...suffixes)).map((parts) => parts.join(''));
    const versions = fc.sample(version, { seed: 5, numRuns: 2000 });
    const home = /Maven home: (.*)/.exec(await mustRun('mvn', ['-B', '--version'], { env: mavenEnv() }))![1];
    const jar = readdirSync(join(home, 'lib')).find((name) => name.startsWith('maven-artifact'))!;
    const comparator = 'org.apache.maven.artifact.versioning.ComparableVersion';

    const output = await mustRun('java', ['-cp', join(home, 'lib', jar), comparator, ...versions]);

    const sign = (a: string, b: string) => ['<', '==', '>'][Math.sign(mavenVersioning.compare(a, b)) + 1];
    expect(
      versions.slice(1).map((next, index) => `${versions[index]} ${sign(versions[index], next)} ${next}`),
    ).toEqual(output.match(/\S+ (<|==|>) \S+/g));
  });
});
