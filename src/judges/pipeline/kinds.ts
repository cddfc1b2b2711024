import type { Check } from '../../api/index.js';
import { familyOf, namesOf } from './assess.js';

/**
 * What a check's name says that it does. That only decides what is waited for: any check that fails counts.
 * - `chore`: it prepares, deploys, labels or reads the title, and judges no file.
 * - `lint`: it judges files, but stands in for no test.
 */
export type Kind = 'test' | 'lint' | 'chore' | 'other';

const words = (list: string): RegExp => new RegExp(`(?<![a-z])(${list})(?![a-z])`);

/** The first match wins. */
const KINDS: [RegExp, Kind][] = [
  [/^(deploy|publish)(?![a-z])|^(setup|prepare)$/, 'chore'],
  [
    words(
      '(py|unit|vi|mini|doc|go|c)?test(s|ing|suite)?|r?specs?|e2e|unit|integration|jest|mocha|phpunit|tox|cypress|playwright',
    ),
    'test',
  ],
  [
    words(
      'deploy(s|ment)?|release|publish|previews?|pages|staging|production|review.app|vercel|netlify|cloudflare|readthedocs|' +
        'title|semantic|conventional|commitlint|label(s|l?er)?|cla|dco|wip|changelog|assign|triage|stale|notify|danger|' +
        'changes|filter|auto.?merge|mergify|kodiak(hq)?|bulldozer|dependabot|renovate|pmbot|codecov|coveralls',
    ),
    'chore',
  ],
  [
    words(
      '[a-z]*lint(s|ers?|ing)?|format(ting)?|(rust|go)?fmt|prettier|style|rubocop|ruff|flake8|clippy|pre.commit|spell(ing|check)?|typos|' +
        'docs?|licen[sc]es?|audit|codeql|sast|secrets?|security|snyk|sonar(cloud|qube)?|' +
        'gitguardian|gitleaks|trufflehog|semgrep|trivy|scan(s|ning)?',
    ),
    'lint',
  ],
];

const spaced = (name: string): string => name.replace(/([a-z])([A-Z][a-z])/g, '$1 $2').toLowerCase();

/** A job whose name says nothing is what its workflow is. */
export function kindOf(check: Check): Kind {
  // What builds a merge request judges it, even if it goes on to deploy a preview.
  const isBuild = check.isForRequest && words('build').test(check.name.toLowerCase());
  for (const name of namesOf(check)) {
    const found = KINDS.find(([pattern, kind]) => {
      // A matrix may have a value such as `release`.
      const text = kind === 'test' ? name : familyOf(name);
      return pattern.test(text.toLowerCase()) || pattern.test(spaced(text));
    });
    if (found) return isBuild && found[1] === 'chore' ? 'other' : found[1];
  }
  return 'other';
}

/** Projects often keep their tests in a job of such a name. */
export function mayHoldTests(check: Check): boolean {
  const kind = kindOf(check);
  const name = check.name.toLowerCase();
  const isGeneral = words('build|ci|verify|checks?|pipeline').test(name) && !words('docker|image').test(name);
  return kind === 'test' || (kind === 'other' && isGeneral);
}

/** It looks at the changed paths, so that other jobs can skip. */
export function isPathFilter({ name }: Check): boolean {
  return words('change[sd]|filter|paths?|affected').test(spaced(name));
}
