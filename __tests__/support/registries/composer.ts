import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { tempDir } from '../repository.js';
import { mustRun } from '../run.js';
import { startServer } from '../server.js';

/** Names, their versions, and what each version's metadata adds. `code` is the body of its one function. */
export type Packages = Record<string, Record<string, { code?: string; [field: string]: unknown }>>;

interface Options {
  /** The value of the Authorization header without which it answers 401. */
  authorization?: string;
  /** Lists everything in one included file, as Satis does, in place of a file per package. */
  includes?: boolean;
  /** Speaks only the older protocol, in which each file's address holds its hash. */
  providers?: boolean;
  /** More for packages.json. */
  root?: object;
}

/** Each version as its difference from the one before. */
function minify(versions: object[]) {
  return versions.map((version, index) => {
    const previous = versions[index - 1] ?? {};
    const changed = Object.entries(version).filter(
      ([key, value]) => JSON.stringify(previous[key]) !== JSON.stringify(value),
    );
    const gone = Object.keys(previous).filter((key) => !(key in version));
    return Object.fromEntries([...changed, ...gone.map((key) => [key, '__unset'])]);
  });
}

/** A Composer repository on loopback. `acme/left` defines the function `left()`. */
export async function startComposerRepository(
  packages: Packages,
  { authorization, includes, providers, root }: Options = {},
) {
  const versionsOf = (name: string) =>
    Object.entries(packages[name])
      .reverse()
      .map(([version, fields]) => ({
        name,
        version,
        time: '2020-01-01T00:00:00+00:00',
        dist: { type: 'tar', url: `${server.url}/dist/${name}/${version}.tar` },
        autoload: { files: ['index.php'] },
        ...fields,
        code: undefined,
      }));
  const hashedFiles = () => {
    const files = {};
    const add = (template: string, document: object) => {
      const sha256 = createHash('sha256').update(JSON.stringify(document)).digest('hex');
      files[template.replace('%hash%', sha256)] = document;
      return { sha256 };
    };
    const listed = Object.keys(packages).map((name) => {
      const versions = versionsOf(name).map((it) => [it.version, { ...it, uid: `${name} ${it.version}` }]);
      return [name, add(`/p/${name}/%hash%.json`, { packages: { [name]: Object.fromEntries(versions) } })];
    });
    files['/packages.json'] = {
      'providers-url': '/p/%package%/%hash%.json',
      'provider-includes': {
        'p/all/%hash%.json': add('/p/all/%hash%.json', { providers: Object.fromEntries(listed) }),
      },
    };
    return files;
  };
  const answer = (path: string) => {
    if (providers && !path.startsWith('/dist/')) return hashedFiles()[path];
    const [, kind, name, version] =
      /^\/(p2|dist)\/(.+?\/.+?)(?:(?:~dev)?\.json|\/(.+)\.tar)$/.exec(path) ?? [];
    if (path === '/packages.json')
      return {
        ...(includes ? { includes: { 'all.json': {} } } : { 'metadata-url': '/p2/%package%.json' }),
        ...root,
      };
    if (path === '/all.json')
      return { packages: Object.fromEntries(Object.keys(packages).map((key) => [key, versionsOf(key)])) };
    if (!packages[name]) return undefined;
    if (kind === 'p2') return { minified: 'composer/2.0', packages: { [name]: minify(versionsOf(name)) } };
    const code = packages[name][version].code ?? `return '${version}';`;
    const cwd = tempDir({ 'package/index.php': `<?php function ${name.split('/')[1]}() { ${code} }\n` });
    return execFileSync('tar', ['-cf', '-', 'package'], { cwd });
  };
  const server = await startServer((request, response) => {
    if (authorization && request.headers.authorization !== authorization)
      return response.writeHead(401).end();
    const body = answer(request.url!);
    if (!body) return response.writeHead(404).end();
    response.end(Buffer.isBuffer(body) ? body : JSON.stringify(body));
  });
  return server;
}

/** A home and cache of its own, in which the public repository is off. */
export function composerEnv(repositories: object = {}) {
  const settings = {
    config: { 'secure-http': false },
    repositories: { ...repositories, 'packagist.org': false },
  };
  const home = tempDir({ 'config.json': settings });
  return {
    COMPOSER_HOME: home,
    COMPOSER_CACHE_DIR: `${home}/cache`,
    COMPOSER_AUTH: undefined,
    COMPOSER_ALLOW_SUPERUSER: '1',
  };
}

/** Locks the project at these versions, as it was before newer ones came out. */
export function lockAt(cwd: string, env, versions: Record<string, string>, flags = ['--no-install']) {
  const pins = Object.entries(versions).map(([name, version]) => `--with=${name}:${version}`);
  return mustRun('composer', ['update', '--no-audit', '--no-scripts', '-n', ...flags, ...pins], { cwd, env });
}
