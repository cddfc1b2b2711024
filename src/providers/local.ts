import { basename } from 'node:path';
import type { Provider } from '../api/index.js';

/** No forge: the update branch goes into the checkout's own repository. */
export const local: Provider = {
  connect({ repositoryDir, project }) {
    const id = project ?? basename(repositoryDir);
    return {
      project: { id, gitProviderProjectId: id, name: basename(id) },
      url: '',
      apiUrl: '',
      remote: { url: repositoryDir },
    };
  },
};
