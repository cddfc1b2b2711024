import { type AdapterContext, PmbotError, type RunOptions, UpdateError } from '../../../api/index.js';
import { tryTool } from '../../tool.js';
import { RUBY } from './bundler.js';

export interface Declaration {
  name: string;
  requirement: string[];
  groups: string[];
  /** The gemspec that declares it, if one does. */
  gemspec: string | null;
  /** The last part of its source's class name: `Rubygems`, `Git`, `Path` or a plugin's. */
  kind: string;
  remotes: string[];
}

/** What Bundler makes of the Gemfile and its settings. Paths are absolute. */
export interface Evaluation {
  declarations: Declaration[];
  gemfiles: string[];
  /** Each source's address, and where Bundler really goes for it: to its mirror, with its credentials. */
  remotes: Record<string, string>;
  /** Those for a gem that names no source. */
  defaultRemotes: string[];
  /** The sources that RubyGems has when nothing is set. */
  builtInRemotes: string[];
  secrets: string[];
  certificates: string | null;
  cachePath: string;
  /** Where the project asks for a Ruby, and the range. */
  rubies: [origin: string, range: string][];
  runningRuby: string;
}

// A Gemfile is a program, so only Bundler can say what it declares. Nothing is fetched or installed here.
const SCRIPT = String.raw`
require "bundler"
begin
  definition = Bundler::Definition.build(Bundler.default_gemfile, nil, nil)
  sources = definition.send(:sources)
  bare = ->(uri) { uri.to_s.sub(%r{//[^/]*@}, "//") }
  gemspecs = sources.path_sources.grep(Bundler::Source::Gemspec).map(&:gemspec)
  describe = lambda do |dependency, gemspec, groups, source|
    source ||= sources.default_source
    { name: dependency.name, requirement: dependency.requirement.as_list, groups: groups,
      gemspec: gemspec && gemspec.loaded_from, kind: source.class.name.split("::").last,
      remotes: source.respond_to?(:remotes) ? source.remotes.map(&bare) : [] }
  end
  from_gemspec = ->(d) { d.respond_to?(:gemspec_dev_dep?) ? d.gemspec_dev_dep? : d.type == :development }
  own = definition.dependencies.reject { |d| from_gemspec.(d) || gemspecs.any? { |s| s.name == d.name } }
  declarations = own.map { |d| describe.(d, nil, d.groups, d.source) } + gemspecs.flat_map do |spec|
    spec.dependencies.select { |d| d.runtime? || own.none? { |other| other.name == d.name } }
        .map { |d| describe.(d, spec, [d.runtime? ? :default : :development], nil) }
  end
  remotes = sources.rubygems_sources.flat_map(&:remotes)
                   .map { |uri| [bare.(uri), Bundler::Source::Rubygems::Remote.new(uri).uri.to_s] }.to_h
  rubies = gemspecs.map { |spec| [File.basename(spec.loaded_from), spec.required_ruby_version.to_s] }
  rubies << ["the Gemfile", definition.ruby_version.versions.join(", ")] if definition.ruby_version
  logins = Bundler.settings.all.grep(/\A(?!(build|local|mirror|gem)\.).*\./).map { |key| Bundler.settings[key].to_s }
  logins -= %w[true false]
  result = { declarations: declarations, gemfiles: definition.gemfiles.map(&:to_s), remotes: remotes,
             defaultRemotes: sources.default_source.respond_to?(:remotes) ? sources.default_source.remotes.map(&bare) : [],
             secrets: logins + remotes.values.map { |uri| uri[%r{//([^/]*)@}, 1] }.compact,
             certificates: Bundler.settings[:ssl_ca_cert], cachePath: Bundler.settings.app_cache_path,
             builtInRemotes: Gem.default_sources, rubies: rubies, runningRuby: RUBY_VERSION }
rescue Bundler::BundlerError => error
  result = { error: error.message }
end
require "json"
puts "", JSON.generate(result)
`;

/** The last line of a script's output, as the Gemfile may print too. */
export function resultOf(stdout: string): unknown {
  return JSON.parse(stdout.trimEnd().split('\n').at(-1) ?? '');
}

export async function evaluateGemfile(context: AdapterContext, options: RunOptions): Promise<Evaluation> {
  const { exitCode, stdout, output } = await tryTool(context, RUBY, ['-'], { ...options, input: SCRIPT });
  if (exitCode !== 0) {
    throw new UpdateError('fatal', 'Ruby could not load Bundler or its settings.', {
      remedy: RUBY.install,
      log: output,
    });
  }
  const result = resultOf(stdout) as Evaluation | { error: string };
  if ('error' in result) {
    const message = result.error.replaceAll(`${context.workdir}/`, '');
    const place = /# {2}from (\S+:\d+)/.exec(message)?.[1] ?? 'Gemfile';
    const fault = message.trim().replace(/^\[!\]\s*|\n[^]*/g, '');
    throw new PmbotError(`${place}: ${fault}`, 'bad-manifest', {
      remedy: 'Mend the file and commit it, or install the Bundler that it was written for.',
    });
  }
  for (const login of result.secrets) {
    // The token is the password, or the user's name where the password is a placeholder or missing.
    const secret = login.replace(/:(x-oauth-basic)?$/, '').replace(/^[^:]*:/, '');
    const decoded = new URLSearchParams(`=${secret}`).get('') ?? secret;
    for (const form of [secret, decoded]) context.tools.addSecret(form);
  }
  return result;
}
