import { expect, it } from '@jest/globals';
import plugin from '../../../src/adapters/cargo/index.js';

it('finds workspaces and lone packages, but not members', () => {
  const files = {
    'broken/Cargo.toml': '[package',
    'rust/Cargo.toml': '[workspace]\nmembers = ["crates/*", "extra/kept"]\nexclude = ["extra"]',
    'rust/crates/a/Cargo.toml': '[package]',
    'rust/by-path/Cargo.toml': '[package]',
    'rust/extra/kept/Cargo.toml': '[package]',
    'rust/extra/left/Cargo.toml': '[package]',
    'rust/fuzz/Cargo.toml': '[package]\n[workspace]',
    'rust-member/Cargo.toml': '[package]\nworkspace = "../rust"',
    'rust-tool/Cargo.toml': '[package]',
  };
  expect(plugin.detect({ paths: Object.keys(files), read: (path) => files[path] })).toEqual([
    'broken',
    'rust',
    'rust-tool',
    'rust/fuzz',
    'rust/extra/left',
  ]);
});
