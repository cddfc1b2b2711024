import type { ActionPlugin, ValidationError } from '../api/index.js';
import { isSecretName } from '../system/secrets.js';
import { type MessageArguments, Notifier } from './shared/base.js';
import { optionsSchema } from './shared/options.js';
import { postJson, URL_OPTION, validateUrl } from './shared/post.js';

interface WebhookConfig {
  url: string;
  headers?: { name: string; value: string }[];
  extraData?: unknown;
}

const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/;
const HEADER_VALUE = /^[\t\x20-\x7e\x80-\xff]*$/;

class Webhook extends Notifier<WebhookConfig> {
  protected async send(
    { url, headers = [], extraData }: WebhookConfig,
    { packageManagerUpdateState: state }: MessageArguments,
  ): Promise<void> {
    const { tools } = this.context;
    const merged = new Headers();
    for (const { name, value } of headers) {
      if (isSecretName(name)) tools.addSecret(value);
      merged.append(name, value.trim());
    }
    await postJson(tools, url, { state, extraData }, Object.fromEntries(merged));
  }
}

/** Shows no value, as any of them may be a secret. */
async function validate(config: WebhookConfig): Promise<ValidationError[]> {
  const children = (config.headers ?? []).flatMap(({ name, value }, index) => {
    const constraints = {
      ...(!HEADER_NAME.test(name) && {
        name: 'has a name that HTTP does not admit. Leave out spaces and the colon.',
      }),
      ...(!HEADER_VALUE.test(value.trim()) && {
        value: 'has a line break or a character outside Latin-1 in its value.',
      }),
    };
    return Object.keys(constraints).length > 0 ? [{ property: String(index), constraints }] : [];
  });
  return [
    ...(await validateUrl(config)),
    ...(children.length > 0 ? [{ property: 'headers', children }] : []),
  ];
}

const HEADER = optionsSchema({ name: { type: 'string' }, value: { type: 'string' } }, ['name', 'value']);

const plugin: ActionPlugin<WebhookConfig> = {
  name: 'webhook',
  type: 'action',
  core: Webhook,
  configSchema: optionsSchema(
    {
      url: URL_OPTION,
      headers: { type: 'array', items: HEADER, description: 'Sent with the request.' },
      extraData: { description: 'Anything; sent beside the state.' },
    },
    ['url'],
  ),
  validator: validate,
};

export default plugin;
