import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { moveRequirement } from '../../../src/adapters/ruby/gemfile.js';
import { moveClause, rubyVersioning } from '../../../src/toolkit/versioning/ruby.js';

describe('gem versions', () => {
  test("are in RubyGems' order", () => {
    const sorted = ['1.0.0.beta2', '1.0.0.pre.rc.1', '1.0.0.rc1', '1.0', '1.0.0.1', '1.9', '1.10'];
    expect(sorted.toReversed().sort(rubyVersioning.compare)).toEqual(sorted);
    expect(sorted.map(rubyVersioning.channel).filter(Boolean)).toEqual(['beta', 'rc', 'rc']);
    expect([rubyVersioning.bump('0.3.0', '0.4.0'), rubyVersioning.bump('7.0.4', '7.0.4.1')]).toEqual([
      'major',
      'patch',
    ]);
    expect(['>= 2.7, < 3.4.dev', '~> 3.1', '3.2.2', '< 4'].map(rubyVersioning.lowest)).toEqual([
      '2.7',
      '3.1',
      '3.2.2',
      '0',
    ]);
  });

  test.each([
    ['~> 1.0', '2.3.4', '~> 2.3'],
    ['~>1.0.0', '1.3.4.1', '~>1.3.4'],
    ['1.0', '1.3.4', '1.3.4'],
    ['>= 1.0', '1.3.4', '>= 1.3'],
    ['>= 0', '1.3.4', '>= 0'],
    ['< 2', '1.3.4', '< 2'],
    ['< 2.0', '3.3.4', '< 4.0'],
    ['< 1.3', '1.3.4', '< 1.4'],
    ['!= 1.3.4', '1.3.4', '!= 1.3.4'],
    ['~> 2.0.0.rc1', '2.0.0.rc2', '~> 2.0.0.rc2'],
    ['~> 2.0.0.rc1', '2.0.1', '~> 2.0.1'],
  ])('%s moved to %s is %s', (clause, wanted, moved) => {
    expect(moveClause(clause, wanted)).toBe(moved);
  });
});

describe('editing a Gemfile', () => {
  const DECOYS = [
    "# gem 'a', '~> 1.0', '>= 1.0.1'",
    "gem 'a-b', '~> 1.0', '>= 1.0.1'",
    "gem 'b' # unlike gem 'a', '~> 1.0', '>= 1.0.1'",
    "=begin\ngem 'a', '~> 1.0', '>= 1.0.1'\n=end",
    "gem 'a', '~> 0.9' if ENV['LEGACY']",
    'gem "a", "~> #{version}"',
    "# it's naïve",
    '',
  ];
  const FORMS = [
    "gem 'a', '~> X', '>= Y'",
    'gem("a","~>X",">=Y", require: "1.0")',
    "\tgem 'a',  # why\n\t  '>= Y',\n\t  '~> X', :require => false",
    "group(:test) { gem 'a', ['~> X', '>= Y'] } # 1.0",
    "git_source(:x) { |repo| \"#{repo}.git\" }; gem 'a', '~> X', '>= Y'",
  ];

  test("changes the version's bytes and no other", () => {
    const decoys = fc.array(fc.constantFrom(...DECOYS));
    const parts = fc.tuple(decoys, fc.constantFrom(...FORMS), decoys, fc.constantFrom('\n', '\r\n'));
    const property = fc.property(
      parts,
      fc.nat(20),
      fc.nat(20),
      ([above, form, below, lineEnd], minor, patch) => {
        const at = (x: string, y: string) =>
          [...above, form.replace('X', x).replace('Y', y), ...below].join('\n').replaceAll('\n', lineEnd);
        const wanted = `2.${minor}.${patch}`;
        expect(moveRequirement(at('1.0', '1.0.1'), 'a', ['~> 1.0', '>= 1.0.1'], wanted)).toBe(
          at(`2.${minor}`, wanted),
        );
      },
    );
    fc.assert(property, { seed: 5 });
  });
});
