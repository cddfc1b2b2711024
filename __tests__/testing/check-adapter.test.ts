import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { checkAdapter } from '../../src/index.js';
import { textOf } from '../support/planning.js';
import { tempDir } from '../support/repository.js';

class Sound {
  constructor(readonly context) {}
  getPackageManagerType = () => 'sound';
  listTrackedFiles = () => ['version'];
  write = (file: string, text: string) => writeFileSync(`${this.context.workdir}/${file}`, text);
  async listDependencies(): Promise<object[]> {
    const [current] = readFileSync(`${this.context.workdir}/version`, 'utf8').split(' ');
    return [{ name: 'a', current, wanted: '2', latest: '2' }];
  }
  async update({ wanted }) {
    this.write('version', wanted);
  }
}

const directory = tempDir({ version: '1', lock: '1' });
const check = (methods: object = {}, fields: object = {}) => {
  class Changed extends Sound {
    constructor(context) {
      super(context);
      Object.assign(this, methods);
    }
  }
  return checkAdapter({ name: 'mine', type: 'pm', core: Changed, ...fields }, { directory });
};

test('a sound adapter passes, and its project stays as it was', async () => {
  expect(await check()).toEqual(['a@2']);
  expect(textOf(directory, 'version')).toBe('1');
});

const locked = { name: 'a', version: '1', isDirect: false, neededBy: [] };

test.each<[object, string, object?]>([
  [{}, 'has no name', { name: '' }],
  [{}, 'refuses the config:\n  config: url is missing', { configSchema: { required: ['url'] } }],
  [{ update: undefined }, 'has no method update'],
  [{ listDependencies: async () => [{ name: 'a' }] }, 'has no text as its current'],
  [{ listDependencies: async () => [] }, 'finds nothing to update'],
  [{ update: async () => {} }, 'was to move a to 2, but the tracked files then hold 1'],
  [{ listTrackedFiles: () => ['lock'] }, 'changes version, which listTrackedFiles does not name'],
  [{ listTrackedFiles: () => ['../version'] }, 'leads outside'],
  [{ findLinks: () => [['a', 'b']] }, 'must give a list of { from, to, findConflict }'],
  [{ listLocked: async () => [locked, locked] }, 'names a@1 twice'],
  [{ listLocked: async () => [locked] }, 'marks none of its listed dependencies as direct'],
  [
    {
      async listDependencies(this: Sound) {
        this.write('lock', 'fresh');
        return [];
      },
    },
    'changes lock while it only lists',
  ],
  [
    {
      calls: 0,
      async update(this: Sound & { calls: number }) {
        this.write('version', `2 ${this.calls++}`);
      },
    },
    'writes other bytes',
  ],
])('a breach is found (%#)', async (...[methods, message, fields]) => {
  await expect(check(methods, fields)).rejects.toThrow(message);
});
