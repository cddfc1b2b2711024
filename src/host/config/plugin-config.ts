import type { JsonSchema, PluginDefinition, ValidationError } from '../../api/index.js';
import type { ConfigPath, Problem } from '../../config/problems.js';
import type { SchemaChecker } from '../../config/validate.js';
import { isRecord, messageOf } from '../../system/errors.js';
import { isSecretName } from '../../system/secrets.js';

function flatten(errors: readonly ValidationError[], parent: ConfigPath): Problem[] {
  return errors.flatMap(({ property, value, constraints, children = [] }) => {
    const path = [...parent, /^\d+$/.test(property) ? Number(property) : property];
    const isShown = ['string', 'number', 'boolean'].includes(typeof value);
    const isSecret = path.some((step) => isSecretName(String(step)));
    const given = isShown ? ` (it is ${isSecret ? '***' : JSON.stringify(value)})` : '';
    const messages = Object.values(constraints ?? {});
    if (messages.length + children.length === 0) messages.push('is not valid');
    return [...messages.map((message) => ({ path, message: message + given })), ...flatten(children, path)];
  });
}

/** Every adapter takes `bumpConfig`, whether or not its schema says so. */
export function withBumpConfig(schema: JsonSchema): JsonSchema {
  return { ...schema, properties: { bumpConfig: {}, ...(isRecord(schema.properties) && schema.properties) } };
}

/** Runs an adapter's or an action's config through its schema, parser and validator. */
export async function parsePluginConfig(
  plugin: PluginDefinition<unknown>,
  config: Record<string, unknown>,
  path: ConfigPath,
  checker: SchemaChecker,
): Promise<{ parsed?: unknown; problems: Problem[] }> {
  let step = 'configSchema';
  try {
    const problems = plugin.configSchema ? await checker.check(config, plugin.configSchema, path) : [];
    if (problems.length > 0) return { problems };
    step = 'parser';
    const copy = structuredClone(config);
    const parsed = plugin.parser ? plugin.parser(copy) : copy;
    if (parsed instanceof Promise) throw new Error('it must not be asynchronous.');
    step = 'validator';
    const errors: unknown = plugin.validator ? await plugin.validator(parsed) : [];
    if (!Array.isArray(errors) || !errors.every(isRecord)) {
      throw new Error('it must give a list of { property, constraints }, empty when all is well.');
    }
    return { parsed, problems: flatten(errors as unknown as ValidationError[], path) };
  } catch (error) {
    return {
      problems: [{ path, message: `the ${step} of the plugin ${plugin.name} failed: ${messageOf(error)}` }],
    };
  }
}
