import { type ActionPlugin, PmbotError } from '../api/index.js';
import { renderMattermost } from '../report/chat.js';
import { isPmbotError } from '../system/errors.js';
import { type MessageArguments, Notifier } from './shared/base.js';
import { namesOption, optionsSchema, titleOf, WORDING, type Wording } from './shared/options.js';
import { postJson, URL_OPTION, validateUrl } from './shared/post.js';

interface MattermostConfig extends Wording {
  url: string;
  channels?: string[];
}

class Mattermost extends Notifier<MattermostConfig> {
  protected async send(
    { url, channels = [], title, additionalText }: MattermostConfig,
    { packageManagerUpdateState: entry }: MessageArguments,
  ): Promise<void> {
    const text = renderMattermost(entry, this.context, {
      title: await titleOf(title, entry),
      additionalText,
    });
    if (channels.length === 0) return postJson(this.context.tools, url, { text });

    const refusals: string[] = [];
    for (const channel of new Set(channels)) {
      try {
        await postJson(this.context.tools, url, { text, channel });
      } catch (error) {
        if (!isPmbotError(error) || error.code !== 'message-refused') throw error;
        refusals.push(`Not sent to ${channel}: ${error.message}`);
      }
    }
    if (refusals.length === 0) return;
    throw new PmbotError(refusals.join('\n'), 'message-refused', {
      remedy:
        'Name each channel as in its address (town-square), and check that the webhook is not locked to one.',
    });
  }
}

const plugin: ActionPlugin<MattermostConfig> = {
  name: 'mattermost',
  type: 'action',
  core: Mattermost,
  configSchema: optionsSchema(
    { url: URL_OPTION, channels: namesOption("In place of the webhook's own channel."), ...WORDING },
    ['url'],
  ),
  validator: validateUrl,
};

export default plugin;
