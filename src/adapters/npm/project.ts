import type { AdapterContext } from '../../api/index.js';
import { recordAt, stringsAt } from '../../toolkit/files/data.js';
import { hasFile, hasPatchFile, readMembers, readRootManifest } from '../shared/javascript/manifests.js';
import { splitDescriptor } from '../shared/javascript/specifier.js';
import type { Declaration, Limit, Manifest, Project } from '../shared/javascript/types.js';
import { linkedFolders, LOCK_FILES, lockOwners, workspacePatterns } from '../shared/javascript/workspaces.js';

function readOverrides({ file, content }: Manifest): Map<string, Declaration> {
  const overrides = new Map<string, Declaration>();
  for (const [name, value] of Object.entries(recordAt(content, 'overrides'))) {
    const isPlain = typeof value === 'string';
    const spec = isPlain ? value : stringsAt(value)['.'];
    // `$name` follows the dependency by itself, and `*` changes nothing.
    if (spec === undefined || spec.startsWith('$') || spec === '*') continue;
    overrides.set(name, {
      file,
      path: ['overrides', name, ...(isPlain ? [] : ['.'])],
      spec,
      role: 'override',
    });
  }
  return overrides;
}

function readLimits(overrides: Record<string, unknown>, parent?: string): Limit[] {
  return Object.entries(overrides).flatMap(([key, value]) => {
    if (key === '.') return [];
    const [name] = splitDescriptor(key);
    const spec = typeof value === 'string' ? value : stringsAt(value)['.'];
    const own = spec === undefined ? [] : [{ name, spec, parent, origin: 'overrides in package.json' }];
    return [...own, ...readLimits(recordAt(value), name)];
  });
}

/** An override takes the place of a peer range too. */
function isOverridden({ content }: Manifest, dependent: string, host: string): boolean {
  const overrides = recordAt(content, 'overrides');
  return Object.entries(overrides).some(([key, value]) => {
    const [name] = splitDescriptor(key);
    const isPlain = typeof value === 'string' || '.' in recordAt(value);
    return (name === host && isPlain) || (name === dependent && host in recordAt(value));
  });
}

export function readProject(context: AdapterContext): Project {
  const root = readRootManifest(context, 'npm');
  const linked = linkedFolders(root.content).filter(
    (folder) => lockOwners((file) => hasFile(context, folder, file)).length === 0,
  );
  return {
    root,
    manifests: [root, ...readMembers(context, [...workspacePatterns(root.content), ...linked])],
    lockFile: LOCK_FILES.npm.find((file) => hasFile(context, file)) ?? 'package-lock.json',
    overrides: readOverrides(root),
    limits: readLimits(recordAt(root.content, 'overrides')),
    isPatched: (name, version) => hasPatchFile(context, name, version),
    peerRange: (dependent, host, range) => (isOverridden(root, dependent, host) ? '*' : range),
  };
}
