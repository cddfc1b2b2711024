/** Renders Handlebars without HTML escaping. The library is loaded only for more than plain `{{names}}`. */
export async function renderTemplate(template: string, values: Record<string, string>): Promise<string> {
  const placeholder = /(?<![\\{])\{\{\s*(\w+)\s*\}\}(?!\})/g;
  if (!template.replace(placeholder, '').includes('{{')) {
    return template.replace(placeholder, (_match, name: string) =>
      Object.hasOwn(values, name) ? (values[name] ?? '') : '',
    );
  }
  const { default: handlebars } = await import('handlebars');
  return handlebars.compile(template, { noEscape: true })(values);
}
