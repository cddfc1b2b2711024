import type { JsonSchema } from './config.js';
import type { ValidationError } from './context.js';
/** What the modules of adapters and actions have in common. */
export interface PluginDefinition<Config> {
    /** What `.pmbot.yml` calls it. */
    name: string;
    version?: string;
    /**
     * JSON Schema for `config`. Its problems are shown with file and line, and where it expects a list,
     * a single item is accepted. An adapter's need not mention `bumpConfig`.
     */
    configSchema?: JsonSchema;
    parser?: (config: Record<string, unknown>) => Config;
    validator?: (config: Config) => Promise<ValidationError[]>;
}
