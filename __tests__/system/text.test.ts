import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { tellingPart } from '../../src/system/logs.js';
import { isSecretName, Masker } from '../../src/system/secrets.js';
import { decodeText, encodeText } from '../../src/system/text-file.js';

test('any file of whole characters is written back byte for byte', () => {
  const starts = fc.constantFrom([], [0xef, 0xbb, 0xbf], [0xff, 0xfe], [0xfe, 0xff]);
  const property = fc.property(starts, fc.uint8Array(), (start, rest) => {
    const bytes = Buffer.from([...start, ...rest]);
    const { text, ...form } = decodeText(bytes);
    fc.pre(!form.encoding.startsWith('utf16') || bytes.length % 2 === 0);
    expect(encodeText(text, form)).toEqual(bytes);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('a secret is masked wherever it stands, plain or encoded', () => {
  const property = fc.property(
    fc.stringMatching(/^[\w+/:@%&=]{12,40}$/),
    fc.string(),
    fc.string(),
    (secret, before, after) => {
      const masker = new Masker();
      masker.add(secret);
      for (const encode of [
        String,
        encodeURIComponent,
        JSON.stringify,
        (text) => Buffer.from(text).toString('base64'),
      ]) {
        const encoded = encode(before + secret + after);
        expect(encoded.length + 3 - masker.mask(encoded).length).toBeGreaterThanOrEqual(secret.length);
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test('secrets are known by their names', () => {
  const secret = [
    'NPM_TOKEN',
    'pass',
    '_authToken',
    'DB_PASSWORD',
    'AWS_SECRET_ACCESS_KEY',
    'SLACK_WEBHOOK_URL',
  ];
  expect(
    [...secret, 'PATH', 'BYPASS', 'GIT_AUTHOR_NAME', 'TOKENIZER', 'CACHE_KEY'].filter(isSecretName),
  ).toEqual(secret);
});

test('the telling part of a log is its first error and its end, without boilerplate', () => {
  const chatter = (word: string) => Array.from({ length: 100 }, (_, index) => `${word} ${index}`);
  const maven = [
    '[INFO] ------',
    '[ERROR] ',
    '[ERROR] -> [Help 1]',
    '[ERROR] Re-run Maven using the -X switch',
  ];
  const log = [
    '0 errors',
    ...chatter('before'),
    '\x1b[31mTypeError: no\x1b[0m',
    ...chatter('after'),
    '10%\rDone',
    ...maven,
  ];
  const lines = tellingPart(log.join('\n')).split('\n');
  expect([lines.length, lines[0], lines[3], lines.at(-1)]).toEqual([
    30,
    'before 97',
    'TypeError: no',
    'Done',
  ]);
});

test("of Cargo's log it is the error, whatever crates, warnings and passing tests are called", () => {
  const crates = Array.from({ length: 40 }, (_, index) => `   Compiling quick-error v1.0.${index}`);
  const warning = ['warning: unused import', ' --> src/a.rs:1:5', '  |', '1 | use std::error::Error;', ''];
  const error = ['error[E0061]: this function takes 1 argument', ' --> src/main.rs:4:31'];
  const log = [
    '    Updating crates.io index',
    ...crates,
    ...warning,
    'test error::shows ... ok',
    ...error,
    '',
  ];
  expect(tellingPart(log.join('\n')).split('\n')).toEqual(error);
});

test("of pip-compile's log it is the conflict, while a test's traceback stays", () => {
  const traceback = (file: string) => [
    'Traceback (most recent call last):',
    ...Array(6).fill(`  File "/venv/site-packages/${file}", line 1, in resolve\n    raise error from e`),
  ];
  const told = [
    '  ERROR: Cannot install -r r.in (line 1) and b<1 because these package versions have conflicting dependencies.',
    "pip._vendor.resolvelib.ResolutionImpossible: [RequirementInformation(requirement=SpecifierRequirement('b<1'))]",
    'pip._internal.exceptions.DistributionNotFound: ResolutionImpossible',
  ];
  const log = [
    ...[told[0], ...traceback('pip/_internal/resolver.py'), told[1], ''],
    'The above exception was the direct cause of the following exception:\n',
    ...[...traceback('piptools/resolver.py'), told[2]],
  ];
  expect(tellingPart(log.join('\n')).split('\n')).toEqual(told);
  const own = [...traceback('jinja2/utils.py'), 'ImportError: no'].join('\n');
  expect(tellingPart(own)).toBe(own);
});
