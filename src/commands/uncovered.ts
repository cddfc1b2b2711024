import { listRepositoryFiles } from '../host/config/detect.js';
import type { Host } from '../host/host.js';
import { listSome } from '../system/wording.js';

/** Kinds of dependency file for which there is no built-in adapter. */
const KNOWN_FILES: Record<string, RegExp> = {
  Gradle: /^(build\.gradle(\.kts)?|.*\.versions\.toml)$/,
  Poetry: /^poetry\.lock$/,
  Pipenv: /^Pipfile$/,
  PDM: /^pdm\.lock$/,
  Conda: /^environment\.ya?ml$/,
  Docker: /^((.*\.)?(Docker|Container)file(\.(?!dockerignore).*)?|(docker-)?compose(\..*)?\.ya?ml)$/,
  Bun: /^bun\.lockb?$/,
  Deno: /^deno\.jsonc?$/,
  NuGet: /^(.*\.(cs|fs|vb)proj|Directory\.Packages\.props|packages\.config)$/,
  sbt: /^build\.sbt$/,
  Swift: /^Package\.swift$/,
  CocoaPods: /^Podfile$/,
  Pub: /^pubspec\.yaml$/,
  Mix: /^mix\.exs$/,
  Helm: /^Chart\.yaml$/,
  Terraform: /^(\.terraform\.lock\.hcl|versions\.tf)$/,
  Nix: /^flake\.lock$/,
  Bazel: /^MODULE\.bazel$/,
  Conan: /^conanfile\.(txt|py)$/,
  vcpkg: /^vcpkg\.json$/,
  'pre-commit': /^\.pre-commit-config\.yaml$/,
  Submodules: /^\.gitmodules$/,
};

/** Names the files that pmbot recognises but cannot update, so that nobody believes they are covered. */
export async function describeUncovered(host: Host): Promise<string | undefined> {
  const { paths } = await listRepositoryFiles(host);
  const lines = Object.entries(KNOWN_FILES).flatMap(([kind, name]) => {
    const found = paths.filter((path) => name.test(path.slice(path.lastIndexOf('/') + 1)));
    const shown = found.map((path) => path.replace(/\p{Cc}/gu, '?'));
    return found.length > 0 && !host.extensions.find('pm', kind) ? `  ${kind}: ${listSome(shown)}` : [];
  });
  return lines.length > 0
    ? ['Not covered, as pmbot cannot update these yet:', ...lines].join('\n')
    : undefined;
}
