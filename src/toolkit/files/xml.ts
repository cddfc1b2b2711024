import { SaxesParser } from 'saxes';
import { PmbotError, type Span } from '../../api/index.js';

export interface XmlElement {
  name: string;
  children: XmlElement[];
  /** Trimmed, with entities resolved. */
  text: string;
  /** Where `text` stands in the file; absent if it is written in pieces. */
  span?: Span;
  /** From the start of its opening tag to the end of its closing one. */
  whole: Span;
}

function locate(source: string, { start, end }: Span, text: string): Span | undefined {
  const blanked = source
    .slice(start, end)
    .replace(/<!--[^]*?-->|<\?[^]*?\?>|<!\[CDATA\[|\]\]>/g, (markup) => ' '.repeat(markup.length));
  if (blanked.trim() !== text) return undefined;
  const offset = start + blanked.indexOf(text);
  return { start: offset, end: offset + text.length };
}

/** Gives the root element. `label` names the file in the error. */
export function parseXml(source: string, label: string): XmlElement {
  const parser = new SaxesParser();
  const document: XmlElement = { name: '', children: [], text: '', whole: { start: 0, end: source.length } };
  const open: { element: XmlElement; start: number }[] = [];
  const current = (): XmlElement => open.at(-1)?.element ?? document;
  const addText = (text: string): void => {
    current().text += text;
  };
  // Maven knows HTML's entities too, and authors' names often use them.
  parser.ENTITIES = new Proxy(parser.ENTITIES, { get: (known, name: string) => known[name] ?? `&${name};` });
  parser.on('error', ({ message }) => {
    const fault = message.replace(/^[\d:]+ |\.$/g, '');
    throw new PmbotError(`${label}:${parser.line}: not valid XML: ${fault}.`, 'bad-manifest', {
      remedy: 'Mend the file and commit it.',
    });
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('opentag', ({ name }) => {
    const whole = { start: source.lastIndexOf('<', parser.position - 1), end: parser.position };
    const element: XmlElement = { name, children: [], text: '', whole };
    current().children.push(element);
    open.push({ element, start: parser.position });
  });
  parser.on('closetag', () => {
    const { element = document, start = 0 } = open.pop() ?? {};
    element.whole.end = parser.position;
    element.text = element.text.trim();
    if (element.text === '' || element.children.length > 0) return;
    element.span = locate(
      source,
      { start, end: source.lastIndexOf('</', parser.position - 1) },
      element.text,
    );
  });
  parser.write(source).close();
  return document.children[0] ?? document;
}

/** The elements at a path such as `build/plugins/plugin`, where `*` is any name. */
export function findAll(from: XmlElement | undefined, path: string): XmlElement[] {
  let found = from ? [from] : [];
  for (const name of path.split('/')) {
    found = found.flatMap(({ children }) => children.filter((child) => name === '*' || child.name === name));
  }
  return found;
}

export function textAt(from: XmlElement | undefined, path: string): string | undefined {
  const text = findAll(from, path).at(-1)?.text;
  return text === '' ? undefined : text;
}

export function escapeXml(text: string): string {
  return text.replace(/[<>&]/g, (character) => `&#${character.charCodeAt(0)};`);
}
