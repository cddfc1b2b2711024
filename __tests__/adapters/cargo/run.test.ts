import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from '@jest/globals';
import { cargoProject, crateAt } from '../../support/cargo-project.js';
import { checkOut, git } from '../../support/repository.js';
import { describeWithTools, mustRun, pmbotJson } from '../../support/run.js';

describeWithTools(['cargo'], 'a whole run with cargo', () => {
  it('detects a workspace, holds back the crate that breaks its build, and delivers the rest', async () => {
    const { dir, env } = await cargoProject({
      files: {
        'Cargo.toml':
          '[workspace]\nresolver = "2"\nmembers = ["app"]\n[workspace.dependencies]\ngood = "0.1.0"\n',
        ...crateAt(
          'app',
          'publish = false\n[lib]\ndoctest = false\n[dependencies]\ngood.workspace = true\nbad = "1.0"',
        ),
        'app/src/lib.rs': '#[test]\nfn agree() { assert_eq!(good::answer(), bad::answer()); }\n',
      },
      before: { good: { '0.1.0': {} }, bad: { '1.0.0': {} } },
      after: {
        good: { '0.1.5': {}, '0.1.6': { young: true }, '0.2.0': {} },
        bad: { '1.1.0': { code: 'pub fn renamed() {}' } },
      },
    });
    const { code, state, entry, updates } = await pmbotJson(dir, [], env);
    expect([code, state.packageManagerUpdates.length]).toEqual([0, 1]);
    expect(entry).toMatchObject({
      status: 'partial',
      verification: { method: 'default-command', hasTests: true },
    });
    expect(updates.good).toMatchObject({ status: 'success', version: '0.1.5' });
    expect(updates.bad).toMatchObject({ status: 'failure', log: expect.stringContaining('`answer`') });
    expect(git(dir, 'diff', '--name-only', 'main', entry.updateBranch)).toBe('Cargo.lock\nCargo.toml');

    const cwd = checkOut(dir, entry.updateBranch);
    expect(readFileSync(join(cwd, 'Cargo.toml'), 'utf8')).toContain('good = "0.1.5"');
    expect(await mustRun('cargo', ['tree', '--locked'], { cwd, env })).toMatch(
      /bad v1\.0\.0[^]*good v0\.1\.5/,
    );
  });
});
