import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { composerVersioning, moveConstraint } from '../../../src/toolkit/versioning/composer.js';

describe('Composer versions', () => {
  test('are in the order of their stability', () => {
    const sorted = [
      '1.0.0-alpha2',
      '1.0.0-b1',
      '1.0.0-beta10',
      'v1.0.0-RC1',
      '1.0',
      '1.0.0-p1',
      '1.0.0.1',
      'v1.10.0',
    ];
    expect(sorted.toReversed().sort(composerVersioning.compare)).toEqual(sorted);
    expect(sorted.map(composerVersioning.channel).filter(Boolean)).toEqual(['alpha', 'beta', 'beta', 'rc']);
    expect(['dev-main', '2.x-dev', '2.0.0-dev'].filter(composerVersioning.isValid)).toEqual([]);
    expect([composerVersioning.bump('0.3.0', '0.4.0'), composerVersioning.bump('v1.3.0', '1.4.0')]).toEqual([
      'major',
      'minor',
    ]);
  });

  test.each([
    ['^1.2', '1.9.0', '2.0.0-beta1'],
    ['^0.3', '0.3.9', '0.4.0'],
    ['^0.0.3', '0.0.3', '0.0.4'],
    ['^0', '0.9.0', '1.0.0'],
    ['~1.2', '1.9.0', '2.0.0'],
    ['~1.2.3', '1.2.9', '1.3.0'],
    ['~1', '1.9.0', '2.0.0'],
    ['1.2.*', 'v1.2.7', '1.3.0'],
    ['1.2', '1.2.0', '1.2.1'],
    ['>= 1.0, <2.0', '1.0.0-beta1', '2.0.0-beta1'],
    ['>1.0 <=1.5 !=1.3.0', '1.5.0', '1.3.0'],
    ['1.0 - 2.0', '2.0.9', '2.1.0'],
    ['1.0.0 - 2.1.0', '1.5.0', '2.1.1'],
    ['^1.0|^3.0', '3.1.0', '2.0.0'],
    ['^2.0-beta2@beta', '2.0.0-RC1', '2.0.0-beta1'],
    ['@dev', '4.0.0', 'dev-main'],
  ])('%s admits %s, not %s', (constraint, inside, outside) => {
    expect([inside, outside].map((version) => composerVersioning.admits(constraint, version))).toEqual([
      true,
      false,
    ]);
  });

  test.each([
    ['^8.0 || ^7.2.5', '7.2.5'],
    ['>=7.1 <8.4', '7.1'],
    ['8.1.* | 8.2.*', '8.1'],
    ['7.4 - 8.3', '7.4'],
    ['*', '0'],
  ])('%s starts at %s', (constraint, lowest) => {
    expect(composerVersioning.lowest(constraint)).toBe(lowest);
  });
});

describe('moving a constraint', () => {
  test.each([
    ['^1.0', 'v2.3.4', '^2.3'],
    ['~1.0.0', '1.3.4', '~1.3.4'],
    ['v1.0.*', '1.3.4', 'v1.3.*'],
    ['1.0', 'v1.3.4', '1.3.4'],
    ['^1.0@beta', '1.3.4', '^1.3@beta'],
    ['^2.0-beta1', '2.0.0-beta2', '^2.0-beta2'],
    ['^2.0.0-RC1', '2.0.1', '^2.0.1'],
    ['>=1.0, <2.0', '3.1.0', '>=3.1, <4.0'],
    ['>=1.0 <3', '2.1.0', '>=2.1 <3'],
    ['1.0 - 2.0', '3.1.0', '3.1 - 3.1'],
    ['^1.0 || ^2.0', '2.5.0', '^1.0 || ^2.0'],
    ['^2.0|^1.0', '3.5.0', '^2.0|^1.0|^3.5'],
    ['*', '2.0.0', '*'],
    ['@stable', '2.0.0', '@stable'],
  ])('%s to %s gives %s', (constraint, wanted, moved) => {
    expect(moveConstraint(constraint, wanted)).toBe(moved);
  });

  test('changes only numbers, and admits the version', () => {
    const numbers = (minLength: number) =>
      fc.array(fc.nat(12), { minLength, maxLength: 3 }).map((parts) => parts.join('.'));
    const forms = ['^#', '~#', '#.*', 'v#.x', '>= #', '>=#,<#', '>=#  <#', '^#@beta', '~v#@RC'];
    const constraints = fc
      .tuple(fc.constantFrom(...forms), numbers(1))
      .map(([form, version]) => form.replaceAll('#', version));
    const property = fc.property(constraints, numbers(3), (constraint, wanted) => {
      const moved = moveConstraint(constraint, wanted);
      expect(moved.replace(/\d+/g, '0')).toBe(constraint.replace(/\d+/g, '0'));
      expect(composerVersioning.admits(moved, wanted)).toBe(true);
    });
    fc.assert(property, { seed: 5 });
  });
});
