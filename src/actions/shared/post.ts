import { type JsonSchema, PmbotError, type Tools, type ValidationError } from '../../api/index.js';
import { clip, oneLine } from '../../report/markup/markup.js';
import { Masker } from '../../system/secrets.js';
import { SECOND } from '../../system/time.js';
import { secretOption } from './options.js';

const TIMEOUT = 30 * SECOND;
const MOST_REPLY_BYTES = 65_536;
const SHORTEST_KEY = 8;

export const URL_OPTION: JsonSchema = secretOption("The webhook's address.");

/** Does not show the value: a mistyped address is still a secret. */
export function validateUrl({ url }: { url?: unknown }): Promise<ValidationError[]> {
  const isValid = typeof url !== 'string' || (/^https?:\/\//i.test(url.trim()) && URL.canParse(url));
  const isUrl =
    'must be an address that starts with https:// or http://. If it is a variable, check its value.';
  return Promise.resolve(isValid ? [] : [{ property: 'url', constraints: { isUrl } }]);
}

/** A refusal often quotes the path or a header, which is where the secret is. */
function quotableReply(reply: string, url: URL, headers: Record<string, string>): string {
  const masker = new Masker();
  const parts = [...url.pathname.split('/'), ...url.searchParams.values(), url.password];
  for (const part of [url.pathname + url.search, url.pathname, ...Object.values(headers)]) masker.add(part);
  for (const part of [...parts, ...Object.values(headers).flatMap((value) => value.split(' '))]) {
    if (part.length >= SHORTEST_KEY) masker.add(part);
  }
  return clip(oneLine(masker.mask(reply).replace(/<[^<>]*>/g, ' ')).trim(), 200);
}

/** Is not repeated after a server error or a lost answer, as the message may have arrived. */
export async function postJson(
  tools: Tools,
  address: string,
  payload: unknown,
  headers: Record<string, string> = {},
): Promise<void> {
  const url = new URL(address);
  const response = await tools.http({
    url: url.href,
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify(payload),
    timeout: TIMEOUT,
    maxBytes: MOST_REPLY_BYTES,
    keepTail: true,
    // A chat service sends a mistyped address on to its home page, which answers 200.
    follows: ({ pathname }, status) =>
      status >= 307 || pathname.replace(/\/$/, '') === url.pathname.replace(/\/$/, ''),
  });
  const { status } = response;
  if (status >= 200 && status < 300) return;
  // The start of a long reply is gone, and with it perhaps the start of a secret.
  const reply = response.body.length < MOST_REPLY_BYTES ? quotableReply(response.text(), url, headers) : '';
  throw new PmbotError(
    `${url.host} answered ${status}${status < 400 ? ', a redirect to another page' : ''}${reply && `: ${reply}`}`,
    'message-refused',
    {
      remedy:
        status >= 500 || status === 429
          ? 'The next run sends the message again.'
          : "Check this action's url and other options, and that the webhook still exists.",
    },
  );
}
