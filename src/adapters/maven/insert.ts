import type { Edit } from '../../api/index.js';
import { findAll, type XmlElement } from '../../toolkit/files/xml.js';

const FOLLOWERS = ['dependencies', 'repositories', 'pluginRepositories', 'build', 'reporting', 'profiles'];

/** Lines in which each leading tab stands for one level. */
export function wrap(tag: string, lines: readonly string[]): string[] {
  return [`<${tag}>`, ...lines.map((line) => `\t${line}`), `</${tag}>`];
}

/** The blanks before this offset, if nothing else stands before it on its line. */
function indentAt(text: string, offset: number): string | undefined {
  const before = text.slice(text.lastIndexOf('\n', offset - 1) + 1, offset);
  return /^[ \t]*$/.test(before) ? before : undefined;
}

/** Adds lines to an element in the file's own indentation and line ends: after the child `after`, or else last. */
export function insertInto(
  text: string,
  root: XmlElement,
  parent: XmlElement,
  lines: readonly string[],
  after?: XmlElement,
): Edit {
  const childIndent = ({ children }: XmlElement): string | undefined =>
    children.map(({ whole }) => indentAt(text, whole.start)).find((it) => it !== undefined);
  const newline = text.includes('\r\n') ? '\r\n' : '\n';
  const step = [childIndent(root), /^[ \t]+(?=<\w)/m.exec(text)?.[0]].find(Boolean) ?? '  ';
  const outer = indentAt(text, parent.whole.start) ?? '';
  const indent = childIndent(parent) ?? outer + step;
  const block = lines
    .map((line) => newline + indent + line.replace(/^\t+/, (tabs) => step.repeat(tabs.length)))
    .join('');
  const { start, end } = parent.whole;
  if (text.slice(start, end).endsWith('/>'))
    return { start: end - 2, end, text: `>${block}${newline}${outer}</${parent.name}>` };
  const close = text.lastIndexOf('</', end - 1);
  // A comment on the same line belongs to what stands before it.
  const trailing = after && /^([ \t]*<!--.*?-->)*/.exec(text.slice(after.whole.end))?.[0];
  const at = after ? after.whole.end + (trailing?.length ?? 0) : text.slice(0, close).trimEnd().length;
  return { start: at, end: at, text: at === close ? block + newline + outer : block };
}

/** Adds `<dependency>` entries to the POM's `dependencyManagement`, which is made where Maven's convention puts it. */
export function insertManaged(text: string, root: XmlElement, entries: readonly string[]): Edit {
  const [management] = findAll(root, 'dependencyManagement');
  const [list] = findAll(management, 'dependencies');
  if (list) return insertInto(text, root, list, entries);
  const dependencies = wrap('dependencies', entries);
  if (management) return insertInto(text, root, management, dependencies);
  const next = root.children.findIndex(({ name }) => FOLLOWERS.includes(name));
  const isSpaced = root.children
    .slice(1)
    .some(({ whole }) => /\n\s*\n\s*$/.test(text.slice(Math.max(0, whole.start - 40), whole.start)));
  const edit = insertInto(
    text,
    root,
    root,
    wrap('dependencyManagement', dependencies),
    root.children[next - 1],
  );
  return isSpaced ? { ...edit, text: (/^\r?\n/.exec(edit.text)?.[0] ?? '') + edit.text } : edit;
}
