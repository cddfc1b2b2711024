import type { ListedDependency, LockedPackage, Release } from './dependency.js';
import type { Versioning } from './versioning.js';
/** What `advisories` and `refresh` need to know of a project's packages, direct or not. */
export interface Ecosystem<Meta = unknown> {
    /** As OSV calls it, such as `npm`. */
    name: string;
    versioning: Versioning;
    /** The package and exact version that a direct dependency stands for. Nothing if it is not from a registry. */
    packageOf: (dependency: ListedDependency<Meta>) => LockedPackage | undefined;
    /** Whether it comes from the registry that the tool uses when nothing is set. Only such names go to the public service. */
    isPublic: (locked: LockedPackage) => boolean | Promise<boolean>;
    /** A version as OSV's API wants it. Nothing if the service cannot order it: pmbot then asks by name, and matches by itself. */
    toQuery?: (version: string) => string | undefined;
    /** The release that a floating version, such as an action's `v4`, stands for now. Records are matched against that. */
    standsFor?: (locked: LockedPackage) => string;
    /** For an adapter that has `listLocked`. */
    indirect?: IndirectPackages;
}
export interface IndirectPackages {
    /** Every valid target newer than the locked version, oldest first. */
    releasesOf: (locked: LockedPackage) => Promise<Release[]>;
    /** Fills in what costs a request for each version. */
    inspect?: (locked: LockedPackage, version: string) => Promise<Pick<Release, 'publishedAt' | 'blocked'>>;
    /** The range that this release of `user` asks of the package `name`. Nothing if it does not need it. Rejects if that is not known. */
    rangeOf: (user: LockedPackage, name: string) => Promise<string | undefined>;
    admits: (range: string, version: string) => boolean;
    /** False where a move leaves a lasting override, so that it is made only for a fix. */
    canRefresh?: boolean;
    /** The same for one package. */
    isRefreshable?: (locked: LockedPackage) => boolean;
}
