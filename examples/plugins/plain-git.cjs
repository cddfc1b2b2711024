// A provider for any git server: `--provider plain-git` pushes the update branch to origin.
const { basename } = require('node:path');

module.exports = class PlainGit {
  constructor(pmbot) {
    pmbot.setProvider('plain-git', {
      connect({ originUrl, token }) {
        if (!originUrl) throw new pmbot.classes.Error('The checkout has no remote called origin.');
        const name = basename(originUrl, '.git');
        // With mergeRequests, issues and pipelines, the built-in actions and pipeline trials work too.
        return {
          project: { id: name, gitProviderProjectId: name, name },
          url: originUrl,
          apiUrl: '',
          remote: { url: originUrl, credentials: token ? { username: 'git', password: token } : undefined },
        };
      },
    });
  }
};
