import type { FakeIssue } from '../support/forges/index.js';
import type { Change } from './history.js';
import { FIRST_VERSION, label } from './registry.js';
import type { Run } from './run.js';
import type { World } from './world.js';

export const nameOf = (item: FakeIssue) => `${'headBranch' in item ? 'request' : 'issue'} ${item.number}`;

export const listOf = (changes: Omit<Change, 'from'>[]) =>
  changes.map((change) => `${change.directory}:${label(change)}`).join(' ') || 'nothing';

function describeEntry({ slug, status, error, publication, dependencyUpdates, actions }: Run['entries'][0]) {
  const updates = dependencyUpdates
    .filter(({ reason }) => reason?.code !== 'up-to-date')
    .map(({ dependency: { name, wanted }, version, reason }) =>
      [`${name}@${version ?? wanted}`, reason && `(${version ? `${wanted} ` : ''}${reason.code})`].join(''),
    );
  const failures = actions.filter((action) => action.status === 'failure');
  return [
    `${slug}: ${[status, publication?.status].filter(Boolean).join(', ')}`,
    updates.join(' '),
    error && `${error.code}: ${error.message}`,
    ...failures.map(({ name, message }) => `${name} failed: ${message}`),
  ]
    .filter(Boolean)
    .join('; ');
}

export function describeRun({ history, openRequests, openIssues }: World, run: Run) {
  const moves = run.moves.map(({ branch, base, to }) =>
    to ? `puts ${listOf(history.changes(base!, to))} on ${branch}` : `deletes ${branch}`,
  );
  const writes = run.requests
    .filter(({ kind, isWrite, path }) => kind === 'api' && isWrite && !path.endsWith('/cancel'))
    .map(({ method, path, body = {}, status }) => {
      const comment = /(comments|notes)$/.test(path) && JSON.stringify(String(body.body).slice(0, 100));
      const detail = comment || body.state || body.state_event;
      const place = path.replace(/^\/(repos\/[^/]+|projects)\/[^/]+/, '');
      return [method, place, detail, status! >= 400 && `(${status})`].filter(Boolean).join(' ');
    });
  const open = [
    ...openRequests.map((it) => `${nameOf(it)} from ${it.headBranch}`),
    ...openIssues.map(nameOf),
  ];
  const tests = run.tests.map(({ check, fault, projects }) => {
    const moved = Object.entries(projects).flatMap(([directory, { manifest }]) =>
      Object.entries(manifest)
        .filter(([, version]) => version !== FIRST_VERSION)
        .map(([name, version]) => ({ directory, name, version })),
    );
    return `${check} on ${listOf(moved)}: ${fault ? `fails (${fault})` : 'passes'}`;
  });
  const failure = run.code !== 0 && run.code !== 'killed' ? run.stderr.trim().split('\n').slice(-3) : [];
  return [
    `  ${run.isRerun ? 'rerun' : 'run'}: ${run.code}, ${run.tests.length} tests; open: ${open.join(', ') || 'nothing'}`,
    ...[...tests, ...run.entries.map(describeEntry), ...moves, ...writes, ...failure].map(
      (line) => `      ${line}`,
    ),
  ];
}
