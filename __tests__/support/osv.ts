import semver from 'semver';
import { startServer } from './server.js';

const ECOSYSTEMS = ['npm', 'PyPI', 'Go', 'Maven', 'crates.io', 'Packagist', 'RubyGems', 'GitHub Actions'];
const MOST_QUERIES = 1000;

/** An OSV record. `events` are those of one range, as in `{ introduced: '0', fixed: '1.2.0' }`, or a list of them. */
export function advisory(
  id: string,
  name: string,
  events: object | object[],
  more: Record<string, unknown> = {},
) {
  const { ecosystem = 'npm', type = 'ECOSYSTEM', severity = 'HIGH', versions, ...rest } = more;
  const listed = [events].flat().flatMap((it) => Object.entries(it).map(([kind, at]) => ({ [kind]: at })));
  return {
    id,
    modified: '2024-01-01T00:00:00Z',
    affected: [
      { package: { ecosystem, name }, ranges: listed.length > 0 ? [{ type, events: listed }] : [], versions },
    ],
    database_specific: severity ? { severity } : undefined,
    ...rest,
  };
}

/** Every version below `fixed` is affected. */
export const fixedIn = (id: string, name: string, fixed: string, more?: Record<string, unknown>) =>
  advisory(id, name, { introduced: '0', fixed }, more);

const compare = (a: string, b: string) =>
  semver.compare(semver.valid(a) ?? semver.coerce(a)!, semver.valid(b) ?? semver.coerce(b)!);

/** The evaluation of the OSV schema, for versions that order as SemVer does. */
function covers({ versions = [], ranges = [] }, version: string) {
  const isInRange = ({ type, events }) => {
    const limits = events.filter((it) => it.limit);
    if (
      type === 'GIT' ||
      (limits.length > 0 && limits.every((it) => it.limit !== '*' && compare(version, it.limit) >= 0))
    )
      return false;
    const at = (event) => Object.values<string>(event)[0];
    let isAffected = false;
    for (const event of events.filter((it) => !it.limit).sort((a, b) => compare(at(a), at(b)))) {
      if (event.introduced && (event.introduced === '0' || compare(version, event.introduced) >= 0))
        isAffected = true;
      if (event.fixed && compare(version, event.fixed) >= 0) isAffected = false;
      if (event.last_affected && compare(version, event.last_affected) > 0) isAffected = false;
    }
    return isAffected;
  };
  return versions.includes(version) || ranges.some(isInRange);
}

/** OSV's API on loopback, after its published description. Change `records` and `status` between runs. */
export async function startOsv(records = [], { pageSize = 1000 } = {}) {
  const osv = { records, status: 200, batches: [] };
  const answer = ({ package: { ecosystem, name }, version, page_token: token = '0' }) => {
    // The service cannot order the versions of actions, and finds nothing for one.
    const isHit = (entry) =>
      entry.package.ecosystem === ecosystem &&
      entry.package.name === name &&
      (version === undefined || (ecosystem !== 'GitHub Actions' && covers(entry, version)));
    const hits = osv.records.filter((it) => !it.withdrawn && it.affected.some(isHit));
    const end = Number(token) + pageSize;
    const vulns = hits.slice(Number(token), end).map(({ id, modified }) => ({ id, modified }));
    return {
      vulns: vulns.length > 0 ? vulns : undefined,
      next_page_token: end < hits.length ? String(end) : undefined,
    };
  };
  const server = await startServer(({ method, url }, response, body) => {
    const send = (status: number, data: object) =>
      response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(data));
    if (osv.status !== 200) return send(osv.status, { message: 'Unavailable' });
    if (method === 'POST' && url === '/v1/querybatch') {
      const { queries } = JSON.parse(body.toString());
      osv.batches.push(queries);
      if (queries.length > MOST_QUERIES) return send(400, { code: 3, message: 'Too many queries.' });
      if (queries.some((it) => !ECOSYSTEMS.includes(it.package.ecosystem)))
        return send(400, { code: 3, message: 'Invalid ecosystem.' });
      return send(200, { results: queries.map(answer) });
    }
    const record = osv.records.find(({ id }) => url === `/v1/vulns/${id}`);
    return record ? send(200, record) : send(404, { code: 5, message: 'Not found.' });
  });
  return Object.assign(osv, server);
}
