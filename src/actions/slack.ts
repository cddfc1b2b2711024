import type { ActionPlugin } from '../api/index.js';
import { renderSlack } from '../report/chat.js';
import { type MessageArguments, Notifier } from './shared/base.js';
import { optionsSchema, titleOf, WORDING, type Wording } from './shared/options.js';
import { postJson, URL_OPTION, validateUrl } from './shared/post.js';

interface SlackConfig extends Wording {
  url: string;
}

class Slack extends Notifier<SlackConfig> {
  protected async send(
    config: SlackConfig,
    { packageManagerUpdateState: entry }: MessageArguments,
  ): Promise<void> {
    const wording = { title: await titleOf(config.title, entry), additionalText: config.additionalText };
    await postJson(this.context.tools, config.url, renderSlack(entry, this.context, wording));
  }
}

const plugin: ActionPlugin<SlackConfig> = {
  name: 'slack',
  type: 'action',
  core: Slack,
  configSchema: optionsSchema({ url: URL_OPTION, ...WORDING }, ['url']),
  validator: validateUrl,
};

export default plugin;
