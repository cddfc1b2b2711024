import { describe, expect, test } from '@jest/globals';
import { forgesFor } from '../../support/forges/index.js';
import { toyProject } from '../../support/toy.js';
import { apiWrites, withForge } from '../../support/toy-forge.js';
import { deleteMemory, moveMain, pausableCheck, registry, statesOf } from './story.js';

const NOTES = ['Wait for Friday.', 'I checked this part.', '<!-- review-bot -->\nSummary by a bot'];

/** Writes before, inside and after the body, with the line ends that a browser sends. */
function edit(item) {
  const [first, ...rest] = item.body.split('\n\n');
  item.title = 'My own title';
  item.body = [NOTES[0], first, NOTES[1], ...rest, NOTES[2]].join('\n\n').replaceAll('\n', '\r\n');
}

function expectEditsKept({ title, body }) {
  expect(title).toBe('My own title');
  expect(NOTES.map((note) => body.replaceAll('\r', '').split(note).length - 1)).toEqual([1, 1, 1]);
}

describe.each(forgesFor('github'))('on %s', (kind) => {
  test("what people and bots write into a request outlives each rewrite, and pmbot's close", () =>
    withForge(kind, toyProject({ releases: { left: ['1.1.0'] } }), async (forge, run) => {
      await run();
      const [request] = forge.mergeRequests;
      edit(request);
      moveMain(forge);
      await run([], registry({ left: ['1.2.0'] }));
      expectEditsKept(request);
      expect(request.body).toContain('1.2.0');
      expect(request.body).not.toContain('1.1.0');

      await run([], registry({ left: ['1.2.0'] }));
      expect(forge.writes()).toEqual([]);

      await run([], registry({ left: [] }));
      expect(statesOf(forge.mergeRequests)).toEqual(['closed']);
      expectEditsKept(request);

      // That close was pmbot's own, and so declined nothing.
      await run([], registry({ left: ['1.2.0'] }));
      expect(statesOf(forge.mergeRequests)).toEqual(['closed', 'open']);
    }));

  test('a note written during a trial is kept, and a close still declines with text after the marker', () => {
    const { command, during } = pausableCheck();
    const files = toyProject({ releases: { left: ['1.1.0'] }, entry: { ci: { command } } });
    return withForge(kind, files, async (forge, run) => {
      await run();
      const [request] = forge.mergeRequests;
      const newer = registry({ left: ['1.2.0'] });
      await during(
        () => run([], newer),
        () => edit(request),
      );
      expectEditsKept(request);

      request.body += '\n\nDeployed to a preview.';
      forge.person.close(request);
      deleteMemory(forge);
      expect((await run([], newer)).updates.left.reason?.code).toBe('declined');
      expect(statesOf(forge.mergeRequests)).toEqual(['closed']);
    });
  });

  test('an issue keeps its edits, and once closed returns only for a package that it did not list', () => {
    const files = toyProject({
      releases: { bad: ['2.0.0'], worse: [], worst: [] },
      broken: ['bad@2.0.0', 'worse@3.0.0', 'worse@4.0.0', 'worst@5.0.0'],
      entry: { actions: [{ name: 'create-issue', on: ['partial', 'failure'] }] },
    });
    const worse = (...versions: string[]) => registry({ bad: ['2.0.0'], worse: versions, worst: [] });
    return withForge(kind, files, async (forge, run) => {
      await run();
      const [issue] = forge.issues;
      edit(issue);
      await run([], worse('3.0.0'));
      expect(forge.issues).toMatchObject([{ state: 'open', body: expect.stringContaining('3.0.0') }]);
      expectEditsKept(issue);

      // Fewer are held back than it listed, which is no news.
      forge.person.close(issue);
      deleteMemory(forge);
      await run([], worse());
      expect([statesOf(forge.issues), apiWrites(forge)]).toEqual([['closed'], []]);

      // Nor is another release that is as broken.
      await run([], worse('4.0.0'));
      expect(statesOf(forge.issues)).toEqual(['closed']);

      await run([], registry({ bad: ['2.0.0'], worse: [], worst: ['5.0.0'] }));
      expect(forge.issues.filter(({ state }) => state === 'open')).toMatchObject([
        { body: expect.stringContaining('5.0.0') },
      ]);
    });
  });
});
