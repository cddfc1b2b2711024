import type { Finding, Provider } from '../../api/index.js';
import type { ConfiguredRun } from '../../api/settings.js';
import { readConfigText } from '../../config/file.js';
import { configFor } from '../../host/config/index.js';
import type { Host } from '../../host/host.js';
import { messageOf } from '../../system/errors.js';
import { count, listSome } from '../../system/wording.js';
import { examine, lineFor, ok, unknown } from '../../update/doctor/index.js';
import { readCheckout } from '../../update/git/checkout.js';
import { providerOf, runSetupOf, sourceBranchOf } from '../start-run.js';

/** In the order in which they are shown. */
const TOPICS: Finding['topic'][] = [
  'config',
  'repository',
  'tools',
  'registry',
  'token',
  'rules',
  'checks',
  'duration',
  'memory',
  'schedule',
];
const NO_ENTRIES: ConfiguredRun = {
  entries: [],
  all: [],
  entriesVary: true,
  exclude: [],
  samples: [],
  signCommits: 'auto',
};

function describeConfig({ locate }: Host, { entries }: ConfiguredRun): Finding {
  const slugs = listSome(
    entries.map(({ settings }) => settings.slug),
    8,
  );
  const found = `${count(entries.length, 'entry', 'entries')}${slugs && `: ${slugs}`}`;
  const message = locate
    ? `It is valid, and has ${found}.`
    : `There is no config file. pmbot detects ${found}.`;
  const remedy = 'A run would update nothing. Commit the project, or list it under packageManagers.';
  return { topic: 'config', ...(slugs ? ok(message) : { status: 'warning', message, remedy }) };
}

/** As a run checks it. The entries can be examined even if an action lacks a variable. */
async function readConfig(host: Host): Promise<{ configured: ConfiguredRun; finding: Finding }> {
  try {
    if (host.earlyFailure) throw host.earlyFailure.error;
    const configured = await configFor(host, 'actions');
    return { configured, finding: describeConfig(host, configured) };
  } catch (error) {
    const configured = host.earlyFailure
      ? NO_ENTRIES
      : await configFor(host, 'entries').catch(() => NO_ENTRIES);
    return { configured, finding: { topic: 'config', ...lineFor(error, 'problem') } };
  }
}

/** The token must not go to one forge while a broken config may name another. */
function certainProvider(host: Host): Provider | undefined {
  const { earlyFailure, locate, service, setup } = host;
  if (!earlyFailure) return providerOf(host);
  try {
    const text = locate
      ? ''
      : readConfigText(setup.serviceDir, setup.options.config as string | undefined)?.text;
    const isInDoubt =
      /provider/.test(`${text ?? ''} ${messageOf(earlyFailure.error)}`) ||
      JSON.stringify(service.provider).includes('${');
    return isInDoubt ? undefined : providerOf(host);
  } catch {
    return undefined;
  }
}

async function examineProject(host: Host, configured: ConfiguredRun): Promise<Finding[]> {
  const { setup, state, providers } = host;
  try {
    const checkout = await readCheckout(setup.machine, setup.serviceDir);
    const local = providers.get('local')?.provider as Provider;
    state.sourceBranch = sourceBranchOf(host, checkout, false);
    return await examine({
      ...runSetupOf(host, checkout, configured),
      provider: certainProvider(host),
      local,
    });
  } catch (error) {
    host.interrupted.throwIfAborted();
    return [{ topic: 'repository', ...lineFor(error, 'problem') }];
  }
}

/** Entries of which the same is said share a line. */
function merged(findings: readonly Finding[]): Finding[] {
  const lines = new Map<string, Finding>();
  for (const { entries, ...finding } of findings) {
    const key = JSON.stringify([finding.status, finding.message, finding.remedy]);
    const all = [...(lines.get(key)?.entries ?? []), ...(entries ?? [])];
    lines.set(key, { ...finding, ...(all.length > 0 && { entries: [...new Set(all)] }) });
  }
  return [...lines.values()];
}

/** At least one finding for each topic. */
export async function examineHost(host: Host): Promise<Finding[]> {
  const { configured, finding } = await readConfig(host);
  const findings = [finding, ...(await examineProject(host, configured))];
  const hasProblem = findings.some(({ status }) => status === 'problem');
  const unchecked = unknown(
    hasProblem ? 'Not checked, because of a problem on another line.' : 'There is nothing to check.',
  );
  return TOPICS.flatMap((topic) => {
    const own = findings.filter((it) => it.topic === topic);
    return own.length > 0 ? merged(own) : { topic, ...unchecked };
  });
}
