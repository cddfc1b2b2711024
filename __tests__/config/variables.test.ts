import { expect, test } from '@jest/globals';
import { VariableResolver } from '../../src/config/variables/resolve.js';
import { Masker } from '../../src/system/secrets.js';

async function resolve(value: string) {
  const config = { value, custom: { list: [1, 2], on: true, name: 'A', alias: '${self:custom.list}' } };
  const env = { A: 'a', EMPTY: '', YAML: 'x: [1', AGAIN: '${env:A}' };
  const scope = { env, options: { bump: 'major' }, sources: new Map(), masker: new Masker() };
  const [problem] = await new VariableResolver(config, scope).resolveAll();
  return problem ?? config.value;
}

test.each([
  ['${env.A}', 'a'],
  ['<${ env:A }-${opt:bump}>', '<a-major>'],
  ['${self:custom.list}', [1, 2]],
  ['${self:custom.on}', true],
  ['${self:custom.alias[1]}', 2],
  ['${env:${self:custom.name}}', 'a'],
  ["${env:NONE, env:NOR, 'x, y}'}", 'x, y}'],
  ['${env:NONE, ${env:A}}', 'a'],
  ['${env:NONE, 3}', 3],
  ["${env:EMPTY, 'x'}", ''],
  ['${env:YAML}', 'x: [1'],
  ['${env:AGAIN}', '${env:A}'],
  ['\\${env:A}', '${env:A}'],
  ['${HOME} ${A:-b} ${name:-b} ${{ x }} $A', '${HOME} ${A:-b} ${name:-b} ${{ x }} $A'],
])('%s is %j', async (written, expected) => {
  expect(await resolve(written)).toEqual(expected);
});

test.each([
  ['${env:NONE}', '${env:NONE} has no value.', true],
  ['${env:constructor}', 'has no value', true],
  ['${evn:A}', 'Did you mean "env"?', false],
  ['${env:A', 'not closed', false],
  ['${env:NONE, text}', 'text in quotes', false],
  ['x ${self:custom.list}', 'cannot be part of a text', false],
])('%s is a problem', async (written, message, missing) => {
  expect(await resolve(written)).toEqual({
    path: ['value'],
    message: expect.stringContaining(message),
    missing,
  });
});
