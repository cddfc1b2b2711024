import type { ProjectUpdateConfig } from './config.js';
import type { ProjectUpdateState } from './state.js';
import type { Tools } from './tools.js';
export interface ProjectIdentity {
    /** The full path, `owner/name`. */
    id: string;
    /** What the forge's API takes: `owner/name` on GitHub, the number on GitLab. */
    gitProviderProjectId: string;
    name: string;
}
export interface UpdateRunData {
    project: ProjectIdentity;
    gitProvider: {
        type: string;
        url: string;
        apiUrl: string;
    };
    uiUpdatePath: string;
}
/** What adapters and actions are built with. */
export interface PluginContext {
    /** The entry's directory in the scratch clone, where nothing is installed. */
    workdir: string;
    /** The top of the scratch clone. */
    rootDir: string;
    projectUpdateConfig: ProjectUpdateConfig;
    projectUpdateState: ProjectUpdateState | undefined;
    urls: {
        backend: string;
        update: string;
    };
    updateRunData: UpdateRunData;
    tools: Tools;
}
export interface ValidationError {
    property: string;
    value?: unknown;
    constraints?: Record<string, string>;
    children?: ValidationError[];
}
