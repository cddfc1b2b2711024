import type { Link } from '../../../api/index.js';
import { linkInStep } from '../../../toolkit/links.js';
import type { Releases } from './releases.js';
import type { ListedPackage, PackageMeta } from './types.js';

const majorOf = (version: string): string => String(parseInt(version));

/** What must agree though its metadata need not say so. A wrong entry blocks good updates, so these are few. */
const FAMILIES: [names: RegExp, why: string, keyOf?: (version: string) => string][] = [
  [
    /^(@angular\/(core|cli|build|ssr|cdk|material)|@angular-devkit\/(build-angular|core|schematics)|@schematics\/angular)$/,
    'must be on the same major version',
    majorOf,
  ],
  [
    /^(playwright(-core|-chromium|-firefox|-webkit)?|@playwright\/(test|browser-\w+))$/,
    'must be on the same version',
  ],
  [/^react(-dom)?$/, 'must be on the same version'],
  [/^(prisma|@prisma\/client)$/, 'must be on the same version'],
  [/^vue(-template-compiler)?$/, 'must be on the same version'],
];

export function typesNameOf(name: string): string {
  return `@types/${name.replace(/^@(.+)\//, '$1__')}`;
}

/** A package that pins another at its own version, release after release. Once could be chance. */
function linkByPins(
  from: ListedPackage,
  others: Map<string, ListedPackage[]>,
  releases: Releases,
): Link<PackageMeta>[] {
  const { name, current } = from;
  const needsOf = (version: string): Record<string, string> =>
    releases.recall({ name, version })?.dependencies ?? {};
  const pins = (version: string, other: string): boolean => needsOf(version)[other] === version;
  return Object.keys(needsOf(current))
    .filter((other) => pins(current, other) && from.releases?.some(({ version }) => pins(version, other)))
    .flatMap((other) => others.get(other) ?? [])
    .map((to) => ({
      from,
      to,
      findConflict: (a, b) =>
        a !== b && pins(a, to.name) ? `${name} ${a} is released in step with ${to.name} ${a}.` : undefined,
    }));
}

/** Types that follow their package's major version do not run ahead of it. */
function linkToTypes(from: ListedPackage, others: Map<string, ListedPackage[]>): Link<PackageMeta>[] {
  return (others.get(typesNameOf(from.name)) ?? [])
    .filter((to) => majorOf(to.current) === majorOf(from.current))
    .map((to) => ({
      from,
      to,
      findConflict: (a, b) =>
        parseInt(b) > parseInt(a) ? `${to.name} ${b} describes ${from.name} ${majorOf(b)}.` : undefined,
    }));
}

/** The links between what is released in step. `byName` holds no alias, which is there to differ. */
export function findStepLinks(byName: Map<string, ListedPackage[]>, releases: Releases): Link<PackageMeta>[] {
  const all = [...byName.values()].flat();
  return [
    ...FAMILIES.flatMap(([names, why, keyOf]) =>
      linkInStep(
        all.filter(({ name }) => names.test(name)),
        why,
        keyOf,
      ),
    ),
    ...all.flatMap((from) => [...linkByPins(from, byName, releases), ...linkToTypes(from, byName)]),
  ].filter(({ from, to }) => from.name !== to.name);
}
