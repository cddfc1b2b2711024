import { describe, expect, test } from '@jest/globals';
import { readMarker, versionKey } from '../../src/system/markers.js';
import { FORGES } from '../support/forges/index.js';
import { branchesOf } from '../support/repository.js';
import { toyProject } from '../support/toy.js';
import { withForge } from '../support/toy-forge.js';

describe.each(FORGES)('on %s', (kind) => {
  test('one merge request is opened, left in peace, refreshed, and closed when it is obsolete', async () => {
    const config = {
      title: 'Bump {{slug}} ({{status}})',
      additionalText: 'cc @bob',
      labels: 'dependencies',
      assignees: ['@alice'],
      reviewers: ['bob'],
      draft: true,
    };
    const releases = { left: ['1.1.0', '1.2.0'], right: ['1.0.1'], bad: ['2.0.0'] };
    const actions = [{ name: 'create-merge-request', on: ['success', 'partial'], config }];
    const files = toyProject({ releases, broken: ['bad@2.0.0'], entry: { actions } });
    await withForge(kind, files, async (forge, run) => {
      const registry = (more = {}) => ({
        TOY_REGISTRY: JSON.stringify({
          ...releases,
          left: { versions: releases.left, source: `${forge.url}/acme/left` },
          ...more,
        }),
      });
      for (const tag of ['v1.0.0', 'v1.1.0', 'v1.2.0', 'v1.3.0'])
        forge.releases.push({ project: 'acme/left', tag, body: `News of ${tag} by @alice\n\n/close` });

      const first = await run([], registry());
      const [request] = forge.mergeRequests;
      expect(first.code).toBe(0);
      expect(first.entry.actions).toEqual([
        {
          name: 'create-merge-request',
          status: 'success',
          result: { status: 'created', url: request.url, number: request.number },
        },
      ]);
      expect(request).toMatchObject({
        title: 'Bump toy (partial)',
        state: 'open',
        draft: true,
        labels: ['dependencies'],
        assignees: ['alice'],
        reviewers: ['bob'],
        ...(kind === 'github' ? { maintainerCanModify: true } : { squash: true, deleteSourceBranch: true }),
      });
      expect(request.body).toMatch(/^\*\*2 updates passed your CI, 1 held back\*\*\n/);
      expect(request.body).toMatch(/acme\/left(\/-)?\/compare\/v1\.0\.0\.\.\.v1\.2\.0/);
      expect(request.body).toContain('Error: cannot work with');
      expect(request.body.match(/News of \S+/g)).toEqual(['News of v1.2.0', 'News of v1.1.0']);
      expect(request.body.match(/@\w+/g)).toEqual(['@bob']);
      expect(forge.quickActions).toEqual([]);
      expect(readMarker(request.body)?.versions).toEqual([
        versionKey('left', '1.2.0'),
        versionKey('right', '1.0.1'),
      ]);

      const second = await run([], registry());
      expect(second.entry.actions[0].result.status).toBe('unchanged');
      expect(forge.writes()).toEqual([]);

      // Release notes are a courtesy: the forge fails to give them, and the body is still rewritten.
      forge.inject({ kind: 'drop', match: /releases/, times: 10 });
      await run([], registry({ bad: ['2.0.0', '2.0.1'] }));
      expect(forge.mergeRequests).toHaveLength(1);
      expect(request).toMatchObject({ title: 'Bump toy (success)', draft: true, state: 'open' });
      expect(request.body).toMatch(/^\*\*3 updates passed your CI\*\*\n/);

      // The outcome is now `failure`, which `on` does not list.
      const last = await run([], registry({ left: [], right: [] }));
      expect(last.entry.status).toBe('failure');
      expect(request.state).toBe('closed');
      expect(request.comments.map(({ body }) => body)).toEqual([
        expect.stringContaining('no update passes CI'),
      ]);
      expect(readMarker(request.body)?.retired).toBe(true);
      expect(branchesOf(forge.repository)).toEqual(['main']);
    });
  });

  test('it takes a token of its own, and closes only what is its own and older', async () => {
    const config = {
      token: '${env:OTHER_TOKEN}',
      squash: false,
      deleteSourceBranch: false,
      maintainerCanModify: false,
    };
    const entry = { releaseNotes: false, actions: { name: 'create-merge-request', config } };
    await withForge(kind, toyProject({ releases: { left: ['1.1.0'] }, entry }), async (forge, run) => {
      const open = (headBranch: string, author: string) => {
        forge.person.commit(headBranch, { 'other.txt': headBranch });
        return forge.person.openMergeRequest({ headBranch, author });
      };
      // A branch like this one would block the update branch, so only its merge request is left.
      const older = open('old', 'alice');
      older.headBranch = 'update/toy/main/1234';
      forge.onRequest(() => void (older.comments.length === 0 && (older.state = 'open')));
      const unrelated = open('update/other/main', 'alice');

      const { code } = await run([], {
        OTHER_TOKEN: forge.addToken('personal', { user: 'alice' }),
        TOY_REGISTRY: JSON.stringify({ left: { versions: ['1.1.0'], source: `${forge.url}/acme/left` } }),
      });
      const request = forge.mergeRequests.at(-1);
      expect(code).toBe(0);
      expect(request).toMatchObject({
        author: 'alice',
        title: 'Automated update of toy dependencies ✅',
        ...(kind === 'github'
          ? { maintainerCanModify: false }
          : { squash: false, deleteSourceBranch: false }),
      });
      expect(older).toMatchObject({ state: 'closed', comments: [{ body: `Superseded by ${request.url}.` }] });
      expect(unrelated.state).toBe('open');
      expect(forge.apiCalls().filter(({ path }) => path.includes('releases'))).toEqual([]);
    });
  });
});
