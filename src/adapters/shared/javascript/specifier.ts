import validRange from 'semver/ranges/valid.js';
import type { Reason } from '../../../api/index.js';

const PACKAGE_NAME = /^(@[\w~-][\w.~-]*\/)?[\w~-][\w.~!*'()-]*$/;

const NOT_FROM_A_REGISTRY: [pattern: RegExp, code: string, message: string][] = [
  [/^workspace:/, 'workspace', 'It is part of this workspace.'],
  [/^patch:/, 'patched', 'The project patches this version. Update it and its patch by hand.'],
  [/^(file:|link:|portal:|\.|~?\/)|^[^:]*\.(tgz|tar(\.gz)?)$/, 'path', 'It comes from a path.'],
  [
    /^(git[+:@]|github:|gitlab:|bitbucket:|gist:|[^:@/]+\/[^:]+(#|$))|\.git(#|$)/,
    'git',
    'It comes from git.',
  ],
  [/^https?:/, 'url', 'It comes from an address, not from a registry.'],
  [/^(npm:(.+@)?)?[a-z][\w.-]*$/i, 'dist-tag', 'It follows a tag, not a range of versions.'],
];

/** `prefix + range` is the specifier as written. */
export interface RegistrySpecifier {
  package: string;
  prefix: string;
  range: string;
}

/** `a@^1` and `@scope/a@npm:1` as name and the rest, which may be empty. */
export function splitDescriptor(descriptor: string): [name: string, spec: string] {
  const at = descriptor.indexOf('@', 1);
  return at === -1 ? [descriptor, ''] : [descriptor.slice(0, at), descriptor.slice(at + 1)];
}

/** `undefined` unless it is a range of a registry's versions, under this name or an alias. */
export function parseSpecifier(name: string, spec: string): RegistrySpecifier | undefined {
  const [, prefix = '', real = name, range = ''] = /^(npm:(?:(@?[^@]+)@)?)?(.*)$/s.exec(spec) ?? [];
  const isValid = PACKAGE_NAME.test(real) && validRange(range, { loose: true }) !== null;
  // Loose parsing finds a version even at the end of an address.
  return isValid && !/[:/#]/.test(range) ? { package: real, prefix, range } : undefined;
}

/** Why a specifier that `parseSpecifier` refuses is left alone. */
export function explainSpecifier(spec: string): Reason {
  const [, code = 'specifier', message = 'Its name or specifier is of a kind that pmbot does not update.'] =
    NOT_FROM_A_REGISTRY.find(([pattern]) => pattern.test(spec)) ?? [];
  return { code, message };
}
