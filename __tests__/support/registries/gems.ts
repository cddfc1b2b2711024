import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { tempDir } from '../repository.js';
import { mustRun } from '../run.js';
import { startServer } from '../server.js';

interface Gem {
  needs?: Record<string, string>;
  ruby?: string;
  date?: string;
  /** The body of its one method. */
  code?: string;
}

/** Names, and their versions. A version may end in a platform: `1.0.0-java`. */
export type Gems = Record<string, Record<string, Gem>>;

interface Options {
  /** The value of the Authorization header without which it answers 401. */
  authorization?: string;
  /** Where it tells release dates: in the index, as newer servers do, or only through its API. */
  dates?: 'index' | 'api';
}

// Writes the archives, and the older index that a folder or a plain file server offers.
const BUILD = `
require "json"; require "rubygems/package"; require "fileutils"; require "zlib"
Gem::DefaultUserInteraction.ui = Gem::SilentUI.new
FileUtils.mkdir_p(%w[gems lib quick/Marshal.4.8])
specs = JSON.parse(File.read("gems.json")).flat_map do |name, versions|
  versions.map do |full, gem|
    version, platform = full.split("-", 2)
    File.write("lib/#{name}.rb", "def #{name}; #{gem["code"] || version.inspect}; end")
    spec = Gem::Specification.new(name, version) do |s|
      s.summary, s.authors, s.files = name, ["Test"], ["lib/#{name}.rb"]
      s.platform = platform || "ruby"
      s.required_ruby_version = gem["ruby"] if gem["ruby"]
      (gem["needs"] || {}).each { |needed, range| s.add_dependency(needed, *range.split("&")) }
    end
    Gem::Package.build(spec, true, false, "gems/#{spec.file_name}")
    File.binwrite("quick/Marshal.4.8/#{spec.full_name}.gemspec.rz", Zlib.deflate(Marshal.dump(spec)))
    [name, spec.version, spec.platform.to_s]
  end
end
early, released = specs.partition { |_, version| version.prerelease? }
{ "specs" => released, "prerelease_specs" => early }.each do |file, list|
  File.binwrite("#{file}.4.8.gz", Zlib.gzip(Marshal.dump(list)))
end
`;

const digest = (kind: string, data: string | Buffer) => createHash(kind).update(data).digest('hex');

/** Builds real gems in a folder, which is a `file:` source as it is. The gem `left` defines the method `left`. */
export async function buildGems(gems: Gems) {
  const folder = tempDir({ 'gems.json': gems });
  await mustRun('ruby', ['-e', BUILD], { cwd: folder });
  return folder;
}

/** Serves such a folder on loopback, with the compact index and the API. */
export function serveGems(folder: string, { authorization, dates = 'index' }: Options = {}) {
  const gems: Gems = JSON.parse(readFileSync(join(folder, 'gems.json'), 'utf8'));
  const dateOf = (gem: Gem) => gem.date ?? '2020-01-01T00:00:00Z';
  const infoOf = (name: string) => {
    const lines = Object.entries(gems[name]).map(([version, gem]) => {
      const needs = Object.entries(gem.needs ?? {}).map(([needed, range]) => `${needed}:${range}`);
      const checksum = digest('sha256', readFileSync(join(folder, `gems/${name}-${version}.gem`)));
      const facts = [
        `checksum:${checksum}`,
        gem.ruby && `ruby:${gem.ruby}`,
        dates === 'index' && `created_at:${dateOf(gem)}`,
      ];
      return `${version} ${needs.join(',')}|${facts.filter(Boolean).join(',')}\n`;
    });
    return `---\n${lines.join('')}`;
  };
  const answer = (path: string) => {
    const [, kind, name] = /^\/(info|api\/v1\/\w+)\/([\w-]+)(\.json)?$/.exec(path) ?? [];
    const summary = (gem: string) =>
      `${gem} ${Object.keys(gems[gem]).join(',')} ${digest('md5', infoOf(gem))}\n`;
    if (path === '/versions')
      return `created_at: 2020-01-01T00:00:00Z\n---\n${Object.keys(gems).map(summary).join('')}`;
    if (!gems[name]) return existsSync(join(folder, path)) ? readFileSync(join(folder, path)) : undefined;
    if (kind === 'info') return infoOf(name);
    if (kind === 'api/v1/gems')
      return JSON.stringify({ source_code_uri: `https://code.example.test/acme/${name}/tree/v1` });
    return JSON.stringify(
      Object.entries(gems[name]).map(([number, gem]) => ({ number, created_at: dateOf(gem) })),
    );
  };
  return startServer((request, response) => {
    if (authorization && request.headers.authorization !== authorization)
      return response.writeHead(401).end();
    const body = answer(request.url!);
    if (!body) return response.writeHead(404).end();
    response.writeHead(200, { etag: `"${digest('md5', body)}"` }).end(body);
  });
}

/** Settings, caches and installed gems of its own. */
export function bundlerEnv() {
  const home = tempDir();
  const inherited = Object.keys(process.env).filter((name) => name.startsWith('BUNDLE_'));
  return {
    ...Object.fromEntries(inherited.map((name) => [name, undefined])),
    BUNDLE_USER_HOME: home,
    BUNDLE_PATH: `${home}/gems`,
    GEM_SPEC_CACHE: `${home}/specs`,
    BUNDLE_RETRY: '0',
    BUNDLE_DISABLE_VERSION_CHECK: 'true',
    BUNDLE_SILENCE_ROOT_WARNING: 'true',
  };
}
