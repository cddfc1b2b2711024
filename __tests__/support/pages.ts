import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import { parse } from 'parse5';

/** What a browser makes of HTML: each element's path, the links, and the text outside and inside code. */
export function readHtml(html: string) {
  const page = { elements: [] as string[], links: [] as string[], prose: '', code: [] as string[] };
  const walk = (node, path: string[]) => {
    const isCode = path.includes('code') || path.includes('pre');
    if (node.nodeName === '#text' && isCode) page.code.push(node.value);
    else if (node.nodeName === '#text') page.prose += node.value;
    else if (node.tagName) {
      path = [...path, node.tagName];
      page.elements.push([path.join('>'), ...node.attrs.map(({ name }) => name)].join(' '));
      page.links.push(...node.attrs.filter(({ name }) => name === 'href').map(({ value }) => value));
      page.prose += '\n';
    }
    for (const child of node.childNodes ?? []) walk(child, path);
    if (node.tagName) page.prose += '\n';
  };
  walk(parse(html), []);
  return page;
}

/** The same for Markdown, through a parser that pmbot does not use. */
export function readMarkdown(text: string) {
  return readHtml(
    micromark(text, { allowDangerousHtml: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] }),
  );
}

/** What a forge would act on: mentions and references in the prose, commands and closing words in the raw text. */
export function triggersIn(text: string) {
  const { prose } = readMarkdown(text);
  return [
    ...prose.matchAll(/@\w+|[#!]\d+|\bGH-\d+|https?:\/\/\S*/gi),
    ...text.replaceAll('\r', '').matchAll(/^\/(close|merge)(?= |$)/gm),
    ...text.matchAll(/\b(closes|fixes|resolved):? +(issue +)?([\w/]*#\d+|GH-\d+|https?:\S+)/gi),
  ].map(([match]) => match);
}
