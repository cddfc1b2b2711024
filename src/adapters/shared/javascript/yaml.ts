import { type Document, isAlias, isScalar, parseDocument, stringify } from 'yaml';
import { type AdapterContext, PmbotError } from '../../../api/index.js';
import { lineAt } from '../../../system/text-file.js';
import { applyEdits } from '../edits.js';
import { setJsonStrings } from '../json.js';
import { recordAt } from './data.js';
import type { SetStrings } from './draft.js';
import { labelOf, readProjectFile } from './manifests.js';
import type { Declaration } from './types.js';

/** A YAML file in which every scalar is read as text. */
export interface YamlFile {
  file: string;
  document: Document;
  data: Record<string, unknown>;
}

export function parseYaml(text: string, label: string): Omit<YamlFile, 'file'> {
  const document = parseDocument(text, { schema: 'failsafe', merge: true, uniqueKeys: false });
  try {
    if (document.errors.length === 0) return { document, data: recordAt(document.toJS()) };
  } catch {
    // An alias without its anchor.
  }
  // The parser's message quotes the file, which may hold a token.
  const line = lineAt(text, document.errors[0]?.pos[0] ?? 0);
  throw new PmbotError(`${label}:${line}: not valid YAML.`, 'bad-manifest', {
    remedy: 'Mend the file and commit it.',
  });
}

/** A file that is not there reads as empty. */
export function readYamlFile(context: AdapterContext, file: string): YamlFile {
  return { file, ...parseYaml(readProjectFile(context, file) ?? '', labelOf(context, file)) };
}

/** A value that others share through an anchor cannot move alone, so it gets a specifier that is no range. */
export function declarationAt(
  { file, document }: YamlFile,
  path: string[],
  role: Declaration['role'],
): Declaration | undefined {
  const node = document.getIn(path, true);
  if (isAlias(node)) return { file, path, role, spec: `&${node.source}` };
  return isScalar(node)
    ? { file, path, role, spec: node.anchor ? `&${node.anchor}` : String(node.value) }
    : undefined;
}

/** The entry that `catalog:` or `catalog:<name>` stands for. */
export function findInCatalog(yaml: YamlFile, name: string, spec: string): Declaration | undefined {
  if (!spec.startsWith('catalog:')) return undefined;
  const catalog = spec.slice('catalog:'.length).trim() || 'default';
  const named = declarationAt(yaml, ['catalogs', catalog, name], 'dependency');
  return named ?? (catalog === 'default' ? declarationAt(yaml, ['catalog', name], 'dependency') : undefined);
}

/** Replaces the scalars at these paths and no other byte. Quotes are added only where they are needed. */
export function setYamlStrings(
  text: string,
  changes: readonly { path: readonly string[]; value: string }[],
): string {
  const { document } = parseYaml(text, 'YAML');
  const edits = changes.map(({ path, value }) => {
    const node = document.getIn(path, true);
    if (!isScalar(node) || !node.range) throw new Error(`There is no string at ${path.join('.')}.`);
    const [start, end] = node.range;
    if (node.type?.startsWith('QUOTE')) return { start: start + 1, end: end - 1, text: value };
    const ending = /\s*$/.exec(text.slice(start, end))?.[0] ?? '';
    return { start, end, text: stringify(value, { singleQuote: true, lineWidth: 0 }).trimEnd() + ending };
  });
  return applyEdits(text, edits);
}

export const setJsonOrYamlStrings: SetStrings = (file, text, edits) =>
  file.endsWith('.json') ? setJsonStrings(text, edits) : setYamlStrings(text, edits);
