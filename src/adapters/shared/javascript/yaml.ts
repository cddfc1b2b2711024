import { type Document, isAlias, isScalar } from 'yaml';
import type { AdapterContext } from '../../../api/index.js';
import { setJsonStrings } from '../../../toolkit/files/json.js';
import { parseYaml, setYamlStrings } from '../../../toolkit/files/yaml.js';
import type { SetStrings } from './draft.js';
import { labelOf, readProjectFile } from './manifests.js';
import type { Declaration } from './types.js';

/** A YAML file in which every scalar is read as text. */
export interface YamlFile {
  file: string;
  document: Document;
  data: Record<string, unknown>;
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

export const setJsonOrYamlStrings: SetStrings = (file, text, edits) =>
  file.endsWith('.json') ? setJsonStrings(text, edits) : setYamlStrings(text, edits);
