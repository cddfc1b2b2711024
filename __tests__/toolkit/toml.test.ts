import { describe, expect, it } from '@jest/globals';
import fc from 'fast-check';
import { parseToml, setTomlStrings } from '../../src/toolkit/files/toml.js';

const LAYOUTS = [
  { path: ['deps', 'a'], lines: ['[deps]', 'b = "1.0"', 'a\t=  @ # "1.0"'] },
  { path: ['deps', 'a', 'version'], lines: ['[ deps . "a" ]', 'version = @'] },
  { path: ['deps', 'a.b', 'version'], lines: ["deps.'a.b'.version = @", 'deps.a.b.version = "1.0"'] },
  { path: ['deps', 'a', 'version'], lines: ['[deps]', 'a = { features = ["1.0"], version=@ }'] },
  { path: ['deps', 'a', 'version'], lines: ['[deps]', 'a = {', '  version = @,', '}'] },
  { path: ['list', 1, 0], lines: ['list = [', '  "1.0", # first', '  [@],', ']'] },
  { path: ['item', 1, 'in', 'v'], lines: ['[[item]]', 'in.v = "1.0"', '[[item]]', '[item.in]', 'v = @'] },
];

describe('setTomlStrings', () => {
  it('changes only the bytes inside the string', () => {
    const version = fc.stringMatching(/^[\^~=<>, ]{0,3}[0-9a-z.*-]{1,8}$/);
    const property = fc.property(
      fc.constantFrom(...LAYOUTS),
      fc.constantFrom('"', "'", '"""', "'''", '"""\n'),
      fc.constantFrom('\n', '\r\n'),
      version,
      version,
      ({ path, lines }, quote, lineEnd, from, value) => {
        const write = (text: string) =>
          ['# é 😀 1.0', ...lines]
            .join('\n')
            .replace('@', quote + text + quote.trim())
            .replaceAll('\n', lineEnd);
        expect(setTomlStrings(write(from), [{ path, value }])).toBe(write(value));
      },
    );
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it.each([
    [
      'escapes',
      String.raw`"\u0061>=1; os == \"1\""`,
      'a>=2; os == "1"',
      String.raw`"\u0061>=2; os == \"1\""`,
    ],
    ['a continued line', '"""a \\\n   >=1"""', 'a >=2', '"""a \\\n   >=2"""'],
    ['a quote to escape', '"a"', 'a"', String.raw`"a\""`],
    ['a quote that the style cannot hold', "'a'", "a'", `"a'"`],
  ])('copes with %s', (_name, before, value, after) => {
    expect(setTomlStrings(`v = ${before}\n`, [{ path: ['v'], value }])).toBe(`v = ${after}\n`);
  });

  it('refuses a path that holds no string', () => {
    expect(() => setTomlStrings('a.b = 1', [{ path: ['a', 'b'], value: '2' }])).toThrow('no string at a.b');
  });
});

describe('parseToml', () => {
  it('reads integers of 64 bits', () => {
    expect(parseToml('a = 9223372036854775807', 'x.toml').a).toBe(9223372036854775807n);
  });

  it('names the file and line of a fault, and quotes nothing', () => {
    expect(() => parseToml('token = "hidden"\n\nb = \n', 'sub/x.toml')).toThrow(
      expect.objectContaining({
        code: 'bad-manifest',
        message: expect.stringMatching(/^sub\/x\.toml:3: not valid TOML: [a-z ,:]+\.$/),
      }),
    );
  });
});
