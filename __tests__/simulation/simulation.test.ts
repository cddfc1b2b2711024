import { expect, test } from '@jest/globals';
import { run } from '../support/run.js';

// Outside Jest, whose large process makes every start of git slow.
test('weeks of a moving repository break no invariant', async () => {
  const { code, stdout, stderr } = await run(process.execPath, ['scripts/simulate.js', '1-4']);
  expect(stderr + stdout).toMatch(/^4 of 4 seeds held/m);
  expect(code).toBe(0);
});
