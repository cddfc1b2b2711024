import type { Finding, Forge, Provider } from '../../api/index.js';
import { codeOf } from '../../system/errors.js';
import { proposalsOf } from '../model/proposal.js';
import { forgeConnector, openRun, type RunSetup } from '../read/open.js';
import { inTime, lineFor, obstacleIn, ok, OVERDUE, TIME_LIMIT } from './findings.js';
import type { Subject } from './subject.js';

const ABOUT_TOKEN = /^(no-token|job-token|forge-refused)$/;
const NO_ANSWER = new RegExp(`^(network|forge-unavailable|rate-limited|${OVERDUE})$`);

export interface DoctorSetup extends Omit<RunSetup, 'provider' | 'readOnly'> {
  /** Absent if a broken config hides which forge is meant. */
  provider: Provider | undefined;
  /** Stands in for a forge that cannot be reached. */
  local: Provider;
}

interface Connection {
  forge?: Forge;
  /** A run would get this far. */
  isAccepted: boolean;
  findings: Finding[];
}

/** As a run connects. If that is refused, a connection that only reads may still tell the rest. */
async function connect({ provider, ...setup }: DoctorSetup): Promise<Connection> {
  if (!provider) return { isAccepted: false, findings: [] };
  const endsAt = Date.now() + TIME_LIMIT;
  const attempt = (readOnly: boolean): Promise<Forge> =>
    inTime('The forge', forgeConnector({ ...setup, provider, readOnly }), endsAt);
  try {
    return { forge: await attempt(false), isAccepted: true, findings: [] };
  } catch (error) {
    const code = codeOf(error) ?? '';
    return {
      forge: NO_ANSWER.test(code) ? undefined : await attempt(true).catch(() => undefined),
      isAccepted: false,
      findings: [{ topic: ABOUT_TOKEN.test(code) ? 'token' : 'repository', ...lineFor(error, 'problem') }],
    };
  }
}

/** Opens the project as a run would, and falls back on the checkout where that fails. */
export async function openSubject(setup: DoctorSetup): Promise<{ subject: Subject; findings: Finding[] }> {
  const { checkout, configured, state, local } = setup;
  const proposals = proposalsOf(configured.entries, state.sourceBranch);
  const { forge, isAccepted, findings } = await connect(setup);
  const open = (provider: Provider, more: Partial<RunSetup> = {}): ReturnType<typeof openRun> =>
    openRun({ ...setup, provider, readOnly: false, ...more }, proposals);

  let fetched: Awaited<ReturnType<typeof open>> | undefined;
  try {
    // Opening writes nothing. It is only that a read-only run would pass over a fetch that fails.
    fetched = forge && (await inTime('Git', () => open({ connect: () => forge })));
  } catch (error) {
    findings.push({ topic: 'repository', ...(isAccepted ? obstacleIn(error) : lineFor(error, 'unknown')) });
  }
  const inCheckout = forge ? { connect: () => ({ ...forge, remote: { url: checkout.topDir } }) } : local;
  // Without a branch, the checkout's HEAD will do if it lacks the source branch.
  const { run, base } =
    fetched ?? (await open(inCheckout, { readOnly: true, checkout: { ...checkout, branch: undefined } }));
  if (fetched) {
    const message = `${state.sourceBranch} of ${run.forge.project.id} can be read, and is at ${base.commit.slice(0, 7)}.`;
    findings.push({ topic: 'repository', ...ok(message) });
  }
  return {
    findings,
    subject: {
      ...{ base, proposals },
      run: { ...run, readOnly: true, logger: { ...run.logger, info: run.logger.debug } },
      lacksForge: !isAccepted && !forge?.pipelines,
      isFetched: fetched !== undefined,
      isLocal: setup.provider === local,
    },
  };
}
