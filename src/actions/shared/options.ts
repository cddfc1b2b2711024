import type { JsonSchema, PackageManagerUpdateState } from '../../api/index.js';
import { clip } from '../../report/markup/markup.js';
import { STATUS_EMOJI } from '../../report/phrases.js';
import { renderTemplate } from '../../system/template.js';

const DEFAULT_TITLE = 'Automated update of {{slug}} dependencies {{statusEmoji}}';
/** GitLab admits 255 characters, a draft's prefix included. */
const LONGEST_TITLE = 240;

export function optionsSchema(properties: Record<string, JsonSchema>, required: string[] = []): JsonSchema {
  return { type: 'object', additionalProperties: false, properties, required };
}

export function flagOption(description: string): JsonSchema {
  return { type: 'boolean', description };
}

export function namesOption(description: string): JsonSchema {
  return { type: 'array', items: { type: 'string', minLength: 1 }, description };
}

export function secretOption(description: string): JsonSchema {
  return { type: 'string', writeOnly: true, description };
}

export const TEMPLATE: JsonSchema = {
  type: 'string',
  format: 'template',
  description: 'Handlebars, with slug, status and statusEmoji.',
};

export interface Wording {
  title?: string;
  additionalText?: string;
}

export const ADDITIONAL_TEXT: JsonSchema = {
  type: 'string',
  description: 'Your own text, added at the end.',
};
export const WORDING: Record<keyof Wording, JsonSchema> = {
  title: TEMPLATE,
  additionalText: ADDITIONAL_TEXT,
};

export function fillIn(template: string, { slug, status }: PackageManagerUpdateState): Promise<string> {
  return renderTemplate(template, { slug, status, statusEmoji: STATUS_EMOJI[status] });
}

/** One line that every medium admits. A template that comes out empty gives way to the default. */
export async function titleOf(
  template: string | undefined,
  entry: PackageManagerUpdateState,
): Promise<string> {
  const given = (await fillIn(template ?? '', entry)).trim() || (await fillIn(DEFAULT_TITLE, entry));
  return clip(given.replace(/[\s\p{Cc}]+/gu, ' '), LONGEST_TITLE);
}
