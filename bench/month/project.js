// The busy repository on a fake GitLab, with its CI, its people and its webhook, on a clock that is set by hand.
import { CI_TIME, MINUTE, PACKAGES } from './calendar.js';
import {
  ADAPTER,
  FIRST_VERSION,
  formatManifest,
  History,
  Runner,
  startForge,
  startServer,
  tempDir,
  writeFiles,
} from './support.js';

const CONFIG = {
  version: '1',
  plugins: ['./toy.cjs'],
  packageManagers: [
    {
      packageManager: { name: 'toy', config: { bumpConfig: { defaultBumpRule: 'major' } } },
      minimumReleaseAge: '0d',
      ci: { wait: false, pollInterval: '1ms' },
      actions: [
        { name: 'create-merge-request' },
        { name: 'webhook', config: { url: '${env:CHAT_WEBHOOK}' } },
      ],
    },
  ],
};

export async function startProject(month) {
  let now = month.start - CI_TIME;
  const files = {
    '.pmbot.yml': CONFIG,
    'toy.cjs': ADAPTER,
    'code.txt': 'start\n',
    'deps.txt': formatManifest(Object.fromEntries(PACKAGES.map((name) => [name, FIRST_VERSION]))),
  };
  const forge = await startForge('gitlab', { files, clock: { now: () => now } });
  const webhook = await startServer((_request, response) => response.end('ok'));
  const history = new History(forge.repository);
  const home = tempDir();
  const runner = new Runner(process.env.TEST_DIST, home);
  const releases = [];
  const checkouts = new Map();

  const versionsAt = (commit) => history.project(commit, '.').manifest;
  const culpritsAt = (commit) =>
    Object.entries(versionsAt(commit)).filter(([name, version]) => month.breaks(name, version));
  const openRequest = () =>
    forge.mergeRequests.find(({ state, headBranch }) => state === 'open' && !headBranch.includes('--trial-'));

  function test(branch) {
    const culprits = culpritsAt(history.tip(branch));
    const named = culprits.filter(([name]) => month.breakages.get(name).isNamedInLog);
    const log = [
      ...named.map(([name]) => `TypeError: not a function\n    at node_modules/${name}/index.js:1:1`),
      '1 test failed',
    ].join('\n');
    return {
      name: 'test',
      minutes: CI_TIME / MINUTE,
      ...(culprits.length > 0 ? { result: 'fail', log } : { result: 'pass' }),
    };
  }
  forge.workflows.push({ jobs: ({ branch }) => [test(branch)] });
  forge.runCi();

  const happenings = {
    release: (release) => releases.push(release),
    commit({ at, addsDependency }) {
      const manifest = { ...versionsAt(history.tip('main')), [`added-${at}`]: FIRST_VERSION };
      const files = addsDependency ? { 'deps.txt': formatManifest(manifest) } : { 'code.txt': `${at}\n` };
      history.commitOnMain(files, 'Work', at);
      forge.runCi();
    },
    merge() {
      const request = openRequest();
      if (!request || culpritsAt(request.headCommit).length > 0) return;
      forge.person.merge(request, { removeBranch: true });
      forge.runCi();
    },
  };

  return {
    ...{ forge, webhook, versionsAt, culpritsAt, openRequest },
    hasTrials: () => [...history.refs().keys()].some((branch) => branch.includes('--trial-')),
    happen(event) {
      now = event.at;
      happenings[event.kind](event);
    },
    runPmbot(at) {
      now = at;
      const main = history.tip('main');
      if (!checkouts.has(main)) checkouts.set(main, forge.checkout());
      writeFiles(home, { 'registry.json': { releases, failing: [] } });
      forge.nextJob();
      const { PATH, TEST_TEMP } = process.env;
      const env = {
        ...forge.env,
        PATH,
        HOME: home,
        TMPDIR: TEST_TEMP,
        WORLD: home,
        CHAT_WEBHOOK: webhook.url,
      };
      return runner.run({ cwd: checkouts.get(main), args: ['--json'], env, now });
    },
    close: () => Promise.all([runner.close(), forge.close(), webhook.close()]),
  };
}
