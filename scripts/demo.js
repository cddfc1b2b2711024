// Runs the committed bundle on a copy of examples/demo, with real packages from your npm registry.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const repository = mkdtempSync(join(tmpdir(), 'demo-'));
const identity = ['user.name=Demo', 'user.email=demo@localhost', 'commit.gpgSign=false'];
const git = (...args) =>
  execFileSync('git', [...identity.flatMap((setting) => ['-c', setting]), ...args], {
    cwd: repository,
    encoding: 'utf8',
  });

try {
  cpSync(here('../examples/demo'), repository, { recursive: true });
  git('init', '--quiet', '--initial-branch=main');
  git('add', '--all');
  git('commit', '--quiet', '--no-verify', '--message', 'Start');

  console.log(
    'A small project has six outdated dependencies and a vulnerable indirect one. One update breaks its test.\n',
  );
  // `npm run` hands this project's own settings down, and the demo is another project.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(package_|config_local_prefix$)/.test(name)),
  );
  const flags = ['--workdir', repository, '--provider', 'local', '--source-branch', 'main'];
  const { status } = spawnSync(process.execPath, [here('../dist/cli.js'), ...flags], {
    stdio: 'inherit',
    env,
  });
  process.exitCode = status ?? 1;
  if (status === 0) {
    console.log('\nThe update branch, from which a forge would get one merge request:\n');
    console.log(
      git('diff', '--unified=0', 'main', 'update/npm/main', '--', 'package.json')
        .match(/^[-+] .*/gm)
        .join('\n'),
    );
  }
} finally {
  rmSync(repository, { recursive: true, force: true });
}
