import type { Edit } from '../../api/index.js';
import { codeOf } from '../../toolkit/datasources/ruby/ruby-code.js';
import { applyEdits } from '../../toolkit/files/edits.js';
import { moveClause, normalClause, rubyVersioning } from '../../toolkit/versioning/ruby.js';

const DECLARATION =
  /(?:(?<![\w.])gem|\.add_(?:runtime_|development_)?dependency)[ \t]*\(?\s*(["'])([\w.-]+)\1((?:\s*,[\s[]*(["'])[^"'\n]*\4[ \t\]]*)*)/dg;

/**
 * The requirement strings of the `gem` and `add_dependency` lines that say in plain text what Bundler read for this
 * gem. A line that computes its requirement, or stands in a branch not taken and says something else, is not among them.
 */
export function findClauses(text: string, name: string, requirement: readonly string[]): Edit[] {
  const keyOf = (clauses: readonly string[]): string => [...new Set(clauses.map(normalClause))].sort().join();
  return [...codeOf(text).matchAll(DECLARATION)].flatMap((declaration) => {
    if (declaration[2] !== name) return [];
    const offset = (declaration.indices?.[3]?.[0] ?? 0) + 1;
    const clauses = [...(declaration[3] ?? '').matchAll(/["']([^"']*)["']/g)].map(
      ({ 1: clause = '', index }) => ({
        start: offset + index,
        end: offset + index + clause.length,
        text: clause,
      }),
    );
    return keyOf(clauses.map((clause) => clause.text)) === keyOf(requirement) ? clauses : [];
  });
}

/** With `keepsFloor`, the clauses that admit `wanted` stay. */
export function moveRequirement(
  text: string,
  name: string,
  requirement: readonly string[],
  wanted: string,
  keepsFloor = false,
): string {
  const clauses = findClauses(text, name, requirement).filter(
    (clause) => !(keepsFloor && rubyVersioning.admits(clause.text, wanted)),
  );
  return applyEdits(
    text,
    clauses.map((clause) => ({ ...clause, text: moveClause(clause.text, wanted) })),
  );
}

export interface Pin {
  name: string;
  clauses: string[];
  /** The address of the source that the lock has it from, without credentials. */
  remote?: string;
}

/**
 * The Gemfile, narrowed for one resolution: Bundler's command line cannot ask for a version. A gem that it does
 * not name keeps its source, so that no other source can stand in.
 */
export function withPins(text: string, pins: readonly Pin[]): string {
  // Hex, so that nothing from a registry is ever read as Ruby.
  const rows = pins.map(({ name, remote = '', clauses }) => [name, remote, ...clauses].join('\t'));
  const code = `
["${Buffer.from(rows.join('\n')).toString('hex')}"].pack("H*").force_encoding("UTF-8").split("\\n").each do |row|
  name, remote, *clauses = row.split("\\t")
  declared = @dependencies.select { |dependency| dependency.name == name }
  if declared.empty?
    gem(name, *clauses)
    origin = @sources.rubygems_sources.find do |source|
      source.remotes.any? { |uri| uri.to_s.sub(%r{//[^/]*@}, "//") == remote }
    end
    @dependencies.last.source = origin if origin && !origin.equal?(@sources.default_source)
  end
  declared.each do |dependency|
    dependency.instance_variable_set(:@requirement, Gem::Requirement.new(dependency.requirement.as_list + clauses))
  end
end
`;
  const end = /^__END__\r?$/m.exec(text)?.index ?? text.length;
  return text.slice(0, end) + code + text.slice(end);
}
