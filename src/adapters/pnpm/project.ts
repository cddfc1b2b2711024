import picomatch from 'picomatch';
import { type AdapterContext, PmbotError } from '../../api/index.js';
import { recordAt, stringsAt, stringsIn } from '../../toolkit/files/data.js';
import {
  hasFile,
  hasPatchFile,
  labelOf,
  readMembers,
  readRootManifest,
} from '../shared/javascript/manifests.js';
import { admits } from '../shared/javascript/ranges.js';
import { splitDescriptor } from '../shared/javascript/specifier.js';
import type { Declaration, Manifest, Project } from '../shared/javascript/types.js';
import { declarationAt, findInCatalog, readYamlFile, type YamlFile } from '../shared/javascript/yaml.js';

export const WORKSPACE_FILE = 'pnpm-workspace.yaml';
const LOCK_FILE = 'pnpm-lock.yaml';

/** Of two for one name, the later place wins. */
function readOverrides({ file, content }: Manifest, workspace: YamlFile): Map<string, Declaration> {
  const inManifest = [['resolutions'], ['pnpm', 'overrides']].flatMap((section) =>
    Object.entries(stringsAt(content, ...section)).map(([name, spec]): Declaration => ({
      file,
      path: [...section, name],
      spec,
      role: 'override',
    })),
  );
  const inWorkspace = Object.keys(recordAt(workspace.data, 'overrides')).flatMap(
    (name) => declarationAt(workspace, ['overrides', name], 'override') ?? [],
  );
  // `$name` follows the dependency by itself.
  const stated = [...inWorkspace, ...inManifest].filter(({ spec }) => !spec.startsWith('$'));
  return new Map(stated.map((override) => [override.path.at(-1) ?? '', override]));
}

/** Overrides and `peerDependencyRules` both take the place of what a package asks. */
function readPeerRules({ content }: Manifest, workspace: YamlFile): Project['peerRange'] {
  const places = [recordAt(content, 'pnpm'), workspace.data];
  const overridden = [
    recordAt(content, 'resolutions'),
    ...places.map((it) => recordAt(it, 'overrides')),
  ].flatMap(Object.keys);
  const rules = places.map((it) => recordAt(it, 'peerDependencyRules'));
  const allowed = rules.flatMap((it) => Object.entries(stringsAt(it, 'allowedVersions')));
  const anyOf = rules.flatMap((it) => stringsIn(it.allowAny)).filter(Boolean);
  const allowsAny = picomatch(anyOf, { bash: true });
  return (dependent, host, range) => {
    // `host`, or `dependent>host`, each with or without a range.
    const applies = (selector: string): boolean => {
      const [child, parent = dependent] = selector
        .split(/(?<![ |@])>/)
        .map((it) => splitDescriptor(it.trim())[0])
        .reverse();
      return child === host && parent === dependent;
    };
    if (allowsAny(host) || overridden.some(applies)) return '*';
    return [range, ...allowed.flatMap(([selector, more]) => (applies(selector) ? more : []))].join(' || ');
  };
}

export function readProject(context: AdapterContext): Project {
  const root = readRootManifest(context, 'pnpm');
  const workspace = readYamlFile(context, WORKSPACE_FILE);
  const members = readMembers(context, stringsIn(workspace.data.packages));
  const apart = members.find(({ directory }) => hasFile(context, directory, LOCK_FILE));
  if (apart && !hasFile(context, LOCK_FILE)) {
    throw new PmbotError(
      `${labelOf(context, apart.directory)} has a lock file apart from its workspace.`,
      'unsupported',
      {
        remedy: 'pmbot needs one lock file for the workspace: remove the shared-workspace-lockfile setting.',
      },
    );
  }
  const patched = Object.keys({
    ...recordAt(root.content, 'pnpm', 'patchedDependencies'),
    ...recordAt(workspace.data, 'patchedDependencies'),
  }).map(splitDescriptor);
  return {
    root,
    manifests: [root, ...members],
    lockFile: LOCK_FILE,
    overrides: readOverrides(root, workspace),
    findInCatalog: (name, spec) => findInCatalog(workspace, name, spec),
    peerRange: readPeerRules(root, workspace),
    isPatched: (name, version) =>
      patched.some(([other, range]) => other === name && admits(range, version)) ||
      hasPatchFile(context, name, version),
  };
}
