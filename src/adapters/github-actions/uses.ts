import { isAlias, isMap, isScalar, isSeq, parseDocument, type Scalar } from 'yaml';
import { PmbotError, type Span } from '../../api/index.js';
import { lineAt } from '../../system/text-file.js';

const REMOTE = /^(\w[\w.-]*\/(?!\.+[/@])[\w.-]+)((?:\/[^@\s]*)?)@(\S+)$/;
// `# v1.2.3`, also after the labels that pinning tools write: `tag=`, `pin@`, `ratchet:owner/name@`.
const LABEL =
  /^((?:(?!uses\b)[^#\n])*#\s*?(?:renovate: *)?(?:tag *= *|pin *@|ratchet:\S+@|@)?)(\w[\w./+-]*\w|\w)(?![\w:=@])/;

export interface Word extends Span {
  text: string;
}

/** A reference to another repository's action or workflow. */
export interface RemoteUse {
  repository: string;
  /** Inside that repository; empty for its top. */
  path: string;
  ref: Word;
  /** The first word of the comment on its line, where a pinned commit's version stands. */
  label: Word | undefined;
}

export interface Use {
  value: string;
  /** Absent for a local action, an image, or anything else that is not `owner/name@ref` as plain text. */
  remote?: RemoteUse;
}

function remoteOf(text: string, value: string, node: Scalar): RemoteUse | undefined {
  const [, repository, path = '', ref] = REMOTE.exec(value) ?? [];
  const [start = 0, end = 0] = node.range ?? [];
  const at = text.slice(start, end).lastIndexOf(value);
  if (!repository || !ref || at === -1) return undefined;
  const refEnd = start + at + value.length;
  // A block scalar has its comment on the line before.
  const labelFrom = node.type?.startsWith('BLOCK') ? start : refEnd;
  const [, lead = '', label] = LABEL.exec(/^.*/.exec(text.slice(labelFrom))?.[0] ?? '') ?? [];
  const word = (found: string, from: number): Word => ({
    text: found,
    start: from,
    end: from + found.length,
  });
  return {
    repository,
    path: path.replace(/^\/+|\/+$/g, ''),
    ref: word(ref, refEnd - ref.length),
    label: label === undefined ? undefined : word(label, labelFrom + lead.length),
  };
}

/** The `uses` of jobs and steps. The same word under `with`, `env` or in a script is not one. */
export function findUses(text: string, label: string): Use[] {
  const document = parseDocument(text, { prettyErrors: false, uniqueKeys: false });
  const [fault] = document.errors;
  if (fault) {
    throw new PmbotError(
      `${label}:${lineAt(text, fault.pos[0])}: not valid YAML: ${fault.message}.`,
      'bad-manifest',
      {
        remedy: 'Mend the file and commit it.',
      },
    );
  }
  const follow = (node: unknown): unknown => (isAlias(node) ? node.resolve(document) : node);
  const child = (node: unknown, key: string): unknown =>
    isMap(node) ? follow(node.get(key, true)) : undefined;
  const jobs = child(document.contents, 'jobs');
  const holders = [
    child(document.contents, 'runs'),
    ...(isMap(jobs) ? jobs.items.map(({ value }) => follow(value)) : []),
  ];
  const nodes = holders.flatMap((holder) => {
    const steps = child(holder, 'steps');
    return [holder, ...(isSeq(steps) ? steps.items.map(follow) : [])].map((node) => child(node, 'uses'));
  });
  return [...new Set(nodes)].flatMap((node) => {
    if (!isScalar(node) || typeof node.value !== 'string') return [];
    const value = node.value.trim();
    return { value, remote: remoteOf(text, value, node) };
  });
}
