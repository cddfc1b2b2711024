export const releasedBefore = new Date('2025-01-01');
export const BUMP = { bumpConfig: { defaultBumpRule: 'major' } };
export const GEMS = {
  left: {
    '1.0.0': { needs: { deep: '~> 1.0' } },
    '1.1.0': { needs: { deep: '>= 1.1&< 2' } },
    '1.2.0': { needs: { deep: '>= 1.3' } },
    '1.3.0': { ruby: '>= 3.0' },
    '1.4.0-java': {},
    '1.5.0.rc1': {},
    '2.0.0': { needs: { right: '~> 2.0' } },
  },
  right: { '1.0.0': {}, '1.1.0': {}, '1.2.0': {}, '2.0.0': {} },
  deep: { '1.0.0': {}, '1.1.0': {}, '1.2.0': { ruby: '>= 3.0' }, '1.3.0': { date: '2030-01-01T00:00:00Z' } },
  native: { '1.0.0-arm64-darwin': {}, '1.1.0-arm64-darwin': {}, '1.1.0': {} },
};

export const section = (title: string, ...lines: string[]) =>
  `${title}\n${lines.map((line) => `  ${line}\n`).join('')}`;
export const gemSection = (remote: string, ...specs: string[]) =>
  section('GEM', `remote: ${remote}/`, 'specs:', ...specs.map((spec) => `  ${spec}`));
/** Written by a Bundler that is not installed. */
export const lockOf = (sources: string[], dependencies: string[], platform = 'ruby') =>
  [
    ...sources,
    section('PLATFORMS', platform),
    section('DEPENDENCIES', ...dependencies),
    section('BUNDLED WITH', ' 2.2.1'),
  ].join('\n');
export const gemspec = (name: string, more = '') =>
  `Gem::Specification.new("${name}", "0.1.0") do |s|\n  s.summary = "x"\n  s.authors = ["x"]\n${more}end\n`;
