// An action that posts one line of plain text, as push services such as ntfy take it.
import { defineAction } from 'pmbot-action';

class Notify {
  constructor(context) {
    this.http = context.tools.http;
  }

  async execute({ url }, { packageManagerUpdateState: { slug, dependencyUpdates }, repeated }) {
    if (repeated) return { skipped: 'Nothing is new.' };
    const count = (status) => dependencyUpdates.filter((update) => update.status === status).length;
    const body = `${slug}: ${count('success')} updated, ${count('failure')} held back`;
    const { status } = await this.http({ url, method: 'POST', body });
    if (status >= 300) throw new Error(`The service answered ${status}.`);
    return { sent: body };
  }
}

export default defineAction({
  name: 'notify',
  core: Notify,
  // writeOnly makes a secret of it, which no log will show.
  configSchema: { required: ['url'], properties: { url: { type: 'string', writeOnly: true } } },
});
