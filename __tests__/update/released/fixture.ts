import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { type FakeForge, type ForgeKind, startForge } from '../../support/forges/index.js';
import { git, tempDir } from '../../support/repository.js';

const ADDRESS = '{{forge}}';
const fileOf = (name: string) => new URL(name, import.meta.url);

/** What the registry holds when the fixture's saved run is made. */
export const NEWER = {
  TOY_REGISTRY: JSON.stringify({ declined: ['1.1.0'], offered: ['1.0.1', '1.0.2'], bad: ['2.0.0'] }),
};

const refsOf = (repository: string) =>
  git(repository, 'for-each-ref', '--format=%(refname) %(objectname)').split('\n');

/** Writes all that the forge holds, and the file of a `--save`, into this folder. */
export function store(forge: FakeForge, saved: string) {
  const { kind, repository, mergeRequests, issues } = forge;
  const state = { madeAt: new Date(), refs: refsOf(repository), mergeRequests, issues, saved };
  writeFileSync(fileOf(`${kind}.json`), `${JSON.stringify(state, null, 2).replaceAll(forge.url, ADDRESS)}\n`);
  writeFileSync(
    fileOf(`${kind}.fast-export`),
    execFileSync('git', ['fast-export', '--all'], { cwd: repository }),
  );
}

/** A forge in the stored state, with the very same commits. */
export async function restore(kind: ForgeKind) {
  const from = tempDir();
  git(from, 'init', '--quiet', '--bare');
  execFileSync('git', ['fast-import', '--quiet'], {
    cwd: from,
    input: readFileSync(fileOf(`${kind}.fast-export`)),
  });
  const forge = await startForge(kind, { from });
  git(from, 'push', '--quiet', forge.repository, 'refs/*:refs/*');

  const state = JSON.parse(readFileSync(fileOf(`${kind}.json`), 'utf8').replaceAll(ADDRESS, forge.url));
  for (const request of state.mergeRequests) forge.person.openMergeRequest(request);
  for (const issue of state.issues) forge.person.openIssue(issue);
  if (refsOf(forge.repository).join() !== state.refs.join()) {
    await forge.close();
    throw new Error(`${kind}.fast-export no longer gives the commits that ${kind}.json names.`);
  }
  return { forge, madeAt: Date.parse(state.madeAt), saved: state.saved as string };
}
