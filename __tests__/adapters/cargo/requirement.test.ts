import { expect, it } from '@jest/globals';
import fc from 'fast-check';
import { admits, moveRequirement, seriesOf } from '../../../src/toolkit/versioning/cargo.js';

it.each([
  ['1.2.3', '1.9.0', true],
  ['1.2.3', '2.0.0', false],
  ['0.1', '0.1.5', true],
  ['0.1', '0.2.0', false],
  ['0.0.3', '0.0.4', false],
  ['0', '0.9.0', true],
  ['1.2.*', '1.3.0', false],
  ['~1.2', '1.3.0', false],
  ['= 1.2', '1.2.7', true],
  ['>= 1.2, < 1.5', '1.5.0', false],
  ['1', '1.1.0-beta.1', false],
  ['1.1.0-beta.x', '1.2.0', true],
  ['0.9', '0.9.1+zlib.1.3', true],
])('%s admits %s: %s', (requirement, version, expected) => {
  expect(admits(requirement, version)).toBe(expected);
});

it.each([
  ['1', '1.4.2', '1'],
  ['1', '2.1.0', '2'],
  ['0.1', '0.2.3', '0.2'],
  ['^ 1.0.0', '1.4.2', '^ 1.4.2'],
  ['~1.2', '1.4.2', '~1.4'],
  ['=1.2.3', '2.0.1+spec.1', '=2.0.1'],
  ['1.*', '2.3.0', '2.*'],
  ['*', '2.3.0', '*'],
  ['>=1.0', '2.3.0', '>=1.0'],
  ['>=1.2, <1.5', '1.7.1', '>=1.2, <1.8'],
  ['>=1, <2.0.0', '2.1.3', '>=1, <3.0.0'],
  ['>=1,<=1.4', '1.7.1', '>=1,<=1.7'],
  ['1.0.0-rc.1', '1.0.0-rc.2', '1.0.0-rc.2'],
  ['1.0.0-rc.1', '1.0.0', '1.0.0'],
])('moves %s for %s to %s', (requirement, version, expected) => {
  expect(moveRequirement(requirement, version)).toBe(expected);
});

it('changes only digits, and then admits the new version', () => {
  const numbers = fc.array(fc.nat(12), { minLength: 3, maxLength: 3 });
  const form = fc.constantFrom('@', '^@', ' ~ @', '=@', '<@', '>=0.0.0 , <=@ ');
  const property = fc.property(
    form,
    numbers,
    fc.integer({ min: 1, max: 3 }),
    numbers,
    (shape, from, precision, to) => {
      const requirement = shape.replace('@', from.slice(0, precision).join('.'));
      const moved = moveRequirement(requirement, to.join('.'));
      expect(moved.replace(/\d+/g, '0')).toBe(requirement.replace(/\d+/g, '0'));
      expect(admits(moved, to.join('.'))).toBe(true);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 500 });
});

it('names the series of a version', () => {
  expect(['1.2.3', '0.2.3', '0.0.3', '2.0.0-rc.1'].map(seriesOf)).toEqual(['1', '0.2', '0.0.3', '2']);
});
