import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { crc32 } from 'node:zlib';
import { tempDir } from '../repository.js';
import { startServer } from '../server.js';

export interface PythonRelease {
  requires?: string[];
  python?: string;
  /** The module's source. */
  code?: string;
  yanked?: boolean;
  uploaded?: Date;
  repository?: string;
  /** No wheel, but a source archive whose build creates this file. */
  buildLeaves?: string;
}

export type PythonPackages = Record<string, Record<string, PythonRelease>>;

const LONG_AGO = new Date('2020-01-01T00:00:00Z');
const JSON_TYPE = 'application/vnd.pypi.simple.v1+json';
const sha256 = (data: Buffer | string) => createHash('sha256').update(data).digest('hex');

function numbers(...fields: [bytes: number, value: number][]) {
  return Buffer.concat(
    fields.map(([bytes, value]) => {
      const field = Buffer.alloc(bytes);
      field.writeUIntLE(value, 0, bytes);
      return field;
    }),
  );
}

/** A zip archive without compression. */
// prettier-ignore
function zip(files: Record<string, string>) {
  let [entries, directory] = [Buffer.alloc(0), Buffer.alloc(0)];
  for (const [path, text] of Object.entries(files)) {
    const [name, data] = [Buffer.from(path), Buffer.from(text)];
    const common = numbers([2, 20], [6, 0], [2, 33], [4, crc32(data)], [4, data.length], [4, data.length], [2, name.length], [2, 0]);
    directory = Buffer.concat([directory, numbers([4, 0x02014b50], [2, 20]), common, numbers([6, 0], [4, 0], [4, entries.length]), name]);
    entries = Buffer.concat([entries, numbers([4, 0x04034b50]), common, name, data]);
  }
  const count = Object.keys(files).length;
  const end = numbers([4, 0x06054b50], [4, 0], [2, count], [2, count], [4, directory.length], [4, entries.length], [2, 0]);
  return Buffer.concat([entries, directory, end]);
}

/** A build backend that shows that it ran. */
export function tellTaleProject(trace: string) {
  return {
    'pyproject.toml': '[build-system]\nrequires = []\nbuild-backend = "backend"\nbackend-path = ["."]\n',
    'backend.py': `import os, shutil
open(${JSON.stringify(trace)}, "w").close()
def prepare_metadata_for_build_wheel(directory, config_settings=None):
    info = "-".join(line.split()[1] for line in list(open("PKG-INFO"))[1:3]) + ".dist-info"
    os.mkdir(os.path.join(directory, info))
    shutil.copy("PKG-INFO", os.path.join(directory, info, "METADATA"))
    return info
`,
  };
}

export function buildDistribution(name: string, version: string, release: PythonRelease = {}) {
  const module = name.replaceAll('-', '_');
  const stem = `${module}-${version}`;
  const metadata = [
    `Metadata-Version: 2.1\nName: ${name}\nVersion: ${version}`,
    ...(release.python ? [`Requires-Python: ${release.python}`] : []),
    ...(release.repository ? [`Project-URL: Source, ${release.repository}`] : []),
    'Provides-Extra: fast',
    ...(release.requires ?? []).map((requirement) => `Requires-Dist: ${requirement}`),
    '',
  ].join('\n');
  if (release.buildLeaves) {
    const files = Object.entries({ ...tellTaleProject(release.buildLeaves), 'PKG-INFO': metadata });
    const cwd = tempDir(Object.fromEntries(files.map(([path, text]) => [`${stem}/${path}`, text])));
    return { filename: `${stem}.tar.gz`, data: execFileSync('tar', ['czf', '-', stem], { cwd }) };
  }
  const files = {
    [`${module}.py`]: release.code ?? `def version():\n    return "${version}"\n`,
    [`${stem}.dist-info/METADATA`]: metadata,
    [`${stem}.dist-info/WHEEL`]: 'Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n',
  };
  const record = [...Object.keys(files), `${stem}.dist-info/RECORD`].map((path) => `${path},,\n`).join('');
  const data = zip({ ...files, [`${stem}.dist-info/RECORD`]: record });
  return { filename: `${stem}-py3-none-any.whl`, data, metadata };
}

/** A package index with real wheels. It speaks PEP 691, or only PEP 503 with `html`. */
export async function startPythonIndex(
  packages: PythonPackages,
  { html = false, login }: { html?: boolean; login?: string } = {},
) {
  const files = Object.entries(packages).flatMap(([name, releases]) =>
    Object.entries(releases).map(([version, release]) => ({
      name,
      version,
      ...release,
      ...buildDistribution(name, version, release),
    })),
  );
  const state = { down: false };
  const asJson = (file: (typeof files)[number]) => ({
    filename: file.filename,
    url: `../../files/${file.filename}`,
    hashes: { sha256: sha256(file.data) },
    'requires-python': file.python,
    'core-metadata': file.metadata ? { sha256: sha256(file.metadata) } : false,
    'upload-time': (file.uploaded ?? LONG_AGO).toISOString(),
    size: file.data.length,
    yanked: file.yanked ?? false,
  });
  const asLink = ({ filename, data, python, yanked }: (typeof files)[number]) =>
    `<a href="../../files/${filename}#sha256=${sha256(data)}"` +
    (python ? ` data-requires-python="${python.replaceAll('>', '&gt;').replaceAll('<', '&lt;')}"` : '') +
    `${yanked ? ' data-yanked=""' : ''}>${filename}</a><br>`;

  const server = await startServer((request, response) => {
    const send = (type: string, body: string | Buffer) =>
      response.writeHead(200, { 'content-type': type, 'content-length': Buffer.byteLength(body) }).end(body);
    if (state.down) return response.writeHead(503).end();
    if (login && request.headers.authorization !== `Basic ${btoa(login)}`)
      return response.writeHead(401).end();
    const [, area, wanted] = decodeURIComponent(request.url!).split('/');
    const listed = area === 'simple' ? files.filter(({ name }) => name === wanted) : [];
    if (listed.length > 0 && html)
      return send('text/html', `<!DOCTYPE html>\n${listed.map(asLink).join('\n')}`);
    if (listed.length > 0) {
      const versions = listed.map(({ version }) => version);
      const page = { meta: { 'api-version': '1.1' }, name: wanted, versions, files: listed.map(asJson) };
      return send(JSON_TYPE, JSON.stringify(page));
    }
    const file = files.find(({ filename }) => wanted?.replace(/\.metadata$/, '') === filename);
    const body = wanted?.endsWith('.metadata') ? file?.metadata : file?.data;
    const [, from, to] = /^bytes=(\d*)-(\d+)$/.exec(request.headers.range ?? '') ?? [];
    if (Buffer.isBuffer(body) && to) {
      const start = from ? Number(from) : Math.max(body.length - Number(to), 0);
      const part = body.subarray(start, from ? Number(to) + 1 : undefined);
      const range = `bytes ${start}-${start + part.length - 1}/${body.length}`;
      return response.writeHead(206, { 'content-range': range }).end(part);
    }
    return body ? send('application/octet-stream', body) : response.writeHead(404).end();
  });

  const simple = `${server.url}/simple`;
  const hashOf = (name: string, version: string) =>
    sha256(files.find((file) => file.name === name && file.version === version)!.data);
  return { ...server, simple, state, hashOf, env: pythonEnv(simple) };
}

/** Points pip, pip-compile and uv at one index, away from this machine's settings and caches. */
export function pythonEnv(index: string): Record<string, string | undefined> {
  const own = tempDir({ netrc: '' });
  const inherited = Object.keys(process.env).filter((name) => /^(PIP_|UV_|VIRTUAL_ENV$)/.test(name));
  return {
    ...Object.fromEntries(inherited.map((name) => [name, undefined])),
    XDG_CONFIG_HOME: own,
    XDG_CONFIG_DIRS: own,
    XDG_CACHE_HOME: own,
    NETRC: `${own}/netrc`,
    PIP_CONFIG_FILE: '/dev/null',
    PIP_INDEX_URL: index,
    PIP_DISABLE_PIP_VERSION_CHECK: '1',
    PIP_RETRIES: '0',
    UV_DEFAULT_INDEX: index,
    UV_HTTP_RETRIES: '0',
    UV_PYTHON_DOWNLOADS: 'never',
  };
}
