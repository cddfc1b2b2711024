import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from '@jest/globals';
import { findSuspects } from '../../src/bisect/suspects.js';

const suspectsIn = (log, names) =>
  findSuspects(
    log,
    names.map((name) => ({ id: name, names: [name] })),
  );

const planned = `
  react react-dom @types/react lodash jest debug config http-errors left
  github.com/gin-gonic/gin github.com/BurntSushi/toml cloud.google.com/go cloud.google.com/go/storage
  com.fasterxml.jackson.core:jackson-databind com.fasterxml.jackson.core:jackson-core org.slf4j:slf4j-api
  org.apache.commons:commons-lang3 requests PyYAML python-dateutil typing-extensions google-cloud-pubsub six
  serde serde-json tokio_util rack rack-test monolog/monolog symfony/console
  typescript some-name @scope/user-event axios is-array assertion-error path Pillow scikit-learn
  com.google.guava:guava github.com/pkg/errors github.com/redis/go-redis/v9 gopkg.in/ini.v1
`
  .trim()
  .split(/\s+/);

it.each([
  ['react-dom', '    at render (/app/node_modules/react-dom/cjs/react.js:10:3)'],
  ['@types/react', "node_modules/@types/react/index.d.ts(3,1): error TS1005: ';' expected."],
  ['lodash', '  at map (C:\\app\\node_modules\\.pnpm\\lodash@4.17.21\\node_modules\\lodash\\map.js:1:1)'],
  ['jest', '  at run (file:///app/node_modules/jest/node_modules/unplanned/index.js:1:1)'],
  ['debug', "Error: Cannot find module 'debug'"],
  ['lodash', "Error: Cannot find module 'lodash/fp'"],
  ['react', 'npm error peer react@"^18" from unplanned@1.0.0'],
  ['left', '2026-01-02T03:04:05.0000000Z \u001b[31mleft\u001b[0m is broken.'],
  ['left', 'left 1.2.0 misbehaves'],
  ['github.com/gin-gonic/gin', 'github.com/gin-gonic/gin.(*Context).Next(0xc0001)'],
  ['github.com/BurntSushi/toml', '\t/go/pkg/mod/github.com/!burnt!sushi/toml@v1.4.0/decode.go:33 +0x1d'],
  ['cloud.google.com/go/storage', 'main.go:5:2: could not import cloud.google.com/go/storage/internal'],
  ['github.com/gin-gonic/gin', 'vendor/github.com/gin-gonic/gin/tree.go:12:3: undefined: min'],
  ['org.slf4j:slf4j-api', '[ERROR] Could not find artifact org.slf4j:slf4j-api:jar:2.0.9 in central'],
  ['org.slf4j:slf4j-api', 'java.lang.NoClassDefFoundError: org/slf4j/impl/StaticLoggerBinder'],
  [
    'com.fasterxml.jackson.core:jackson-databind',
    '\tat com.fasterxml.jackson.databind.Mapper.read(Mapper.java:4)',
  ],
  [
    'org.apache.commons:commons-lang3',
    '[ERROR] App.java:[3,1] package org.apache.commons.lang3 does not exist',
  ],
  [
    'org.slf4j:slf4j-api',
    'bad class file: /home/ci/.m2/repository/org/slf4j/slf4j-api/2.0.9/slf4j-api-2.0.9.jar',
  ],
  ['org.slf4j:slf4j-api', '   > Could not resolve org.slf4j:slf4j-api:2.0.9.'],
  ['requests', 'requests.exceptions.InvalidURL: no host'],
  ['PyYAML', '  File "/venv/lib/python3.12/site-packages/yaml/loader.py", line 3, in load'],
  ['six', '  File "/venv/lib/python3.12/site-packages/six.py", line 3, in load'],
  ['python-dateutil', "ModuleNotFoundError: No module named 'dateutil.tz'"],
  ['typing-extensions', "ImportError: cannot import name 'Self' from 'typing_extensions'"],
  ['google-cloud-pubsub', "AttributeError: module 'google.cloud.pubsub' has no attribute 'Client'"],
  ['serde-json', 'error[E0432]: unresolved import `serde_json::Value`'],
  ['tokio_util', ' --> /home/ci/.cargo/registry/src/index-6f17/tokio-util-0.7.1/src/lib.rs:3:1'],
  ['rack-test', "/app/vendor/bundle/ruby/3.3.0/gems/rack-test-2.1.0/lib/rack/test.rb:3:in 'get'"],
  ['rack', 'NameError: uninitialized constant Rack::File'],
  [
    'symfony/console',
    'PHP Fatal error: Uncaught TypeError in /app/vendor/symfony/console/Application.php:12',
  ],
  ['typescript', "tsconfig.json(3,5): error TS5108: Option 'target=ES3' has been removed."],
  ['jest', '● Validation Error:'],
  ['some-name', 'TypeError: someName is not a function'],
  ['some-name', 'TypeError: SomeName.create is not a function'],
  ['some-name', 'TypeError: (0 , _someName.default) is not a function'],
  ['some-name', 'TypeError: (0 , some_name_1.default) is not a function'],
  ['some-name', 'TypeError: (0 , import_some_name.default) is not a function'],
  ['some-name', 'TypeError: some_name__WEBPACK_IMPORTED_MODULE_0___default(...) is not a function'],
  ['some-name', '    > 12 |   expect(someName(1)).toBe(2);'],
  ['lodash', 'TypeError: (0 , lodash_1.pluck) is not a function'],
  ['@scope/user-event', 'TypeError: userEvent.setup is not a function'],
  ['axios', 'AxiosError: timeout of 10ms exceeded'],
  ['scikit-learn', "ImportError: cannot import name 'joblib' from 'sklearn.externals'"],
  ['com.google.guava:guava', 'java.lang.NoClassDefFoundError: com/google/common/base/Objects'],
  ['github.com/redis/go-redis/v9', './main.go:9:2: undefined: redis.Z'],
  ['gopkg.in/ini.v1', './main.go:9:2: undefined: ini.Load'],
])('finds %s in: %s', (name, log) => {
  expect(suspectsIn(log, planned)).toEqual([name]);
});

it.each([
  '',
  "Error: Cannot find module 'preact'",
  "Error: Cannot find module 'react-router'",
  "Error: Cannot find module '@other/react'",
  '  at x (/app/node_modules/lodash.merge/index.js:1:1)',
  'npm error notarget lodash.merge@9.0.0',
  '  at x (/app/node_modules/unplanned/lib/react/index.js:1:1)',
  'Error in src/debug.js:3 and config/app.rb:4 and left.py',
  'Error: the config is wrong; see the debug output',
  'Installing collected packages: exceptiongroup, requests',
  '> jest --ci',
  'cannot find package github.com/gin-gonic/gin/v2',
  '[ERROR] Could not find artifact org.slf4j:slf4j-simple:jar:2.0.9',
  "index.ts(1,7): error TS2322: Type 'string' is not assignable to type 'number'.",
  '    at someName (src/shop.js:1:1)',
  'Error in someName.js:3',
  'Error: somename is taken',
  'TypeError: isArray is not a function',
  'AssertionError: 1 is not 2',
  'PathError: no such route',
  './main.go:9:2: undefined: errors.Join',
  'Error: cannot reach redis.internal',
  'platform linux -- Python 3.11.7, requests-8.2.0',
  '    Found existing installation: Pillow 9.5.0',
])('finds nothing in: %s', (log) => {
  expect(suspectsIn(log, planned)).toEqual([]);
});

it.each([
  (name) => `+ ${name} 1.2.3`,
  (name) => `go: downloading ${name} v1.2.3`,
  (name) => `   Compiling ${name} v1.2.3`,
  (name) => `  - Installing ${name} (1.2.3): Extracting archive`,
  (name) => `Requirement already satisfied: ${name} in /venv/site-packages/${name} (1.2.3)`,
  (name) => `2026-01-02T03:04:05.0000000Z [INFO] Downloaded from central: ${name}`,
  (name) => `npm warn deprecated ${name}@1.2.3: does not work`,
  (name) => `├── ${name}@1.2.${name.length}`,
  (name) => `some tool of our own got ${name} in ${name.length} ms`,
])('is not fooled by an install log (%#)', (row) => {
  const install = [...planned.map(row), `packages: ${planned.join(', ')}`].join('\n');
  expect(suspectsIn(`${install}\n1 test failed`, planned)).toEqual([]);
  expect(suspectsIn(`${install}\nTypeError: lodash.pluck is not a function`, planned)).toEqual(['lodash']);
});

it('ranks the error first, then the stack from its top, however often a package is in it', () => {
  const frames = ['react', 'jest', 'jest', 'jest'].map(
    (name) => `  at f (/app/node_modules/${name}/index.js:1:1)`,
  );
  const log = [...frames, "Error: Cannot find module 'lodash'"].join('\n');
  expect(suspectsIn(log, planned)).toEqual(['lodash', 'react', 'jest']);
});

it("ranks Python's frames from the innermost, which it prints last", () => {
  const frames = ['requests', 'yaml'].map(
    (name) => `  File "/venv/site-packages/${name}/api.py", line 3, in f`,
  );
  expect(suspectsIn(frames.join('\n'), planned)).toEqual(['PyYAML', 'requests']);
});

it('names each unit that holds the package, once', () => {
  const units = [
    { id: 'ui', names: ['react', 'react-dom'] },
    { id: 'legacy', names: ['react'] },
    { id: 'other', names: ['left'] },
  ];
  expect(findSuspects("Error: 'react-dom' does not match 'react'", units)).toEqual(['ui', 'legacy']);
});

it('finds one of 500 in 600 KB, beside long unbroken lines', () => {
  const names = Array.from({ length: 500 }, (_, index) => `package-${index}`);
  const rows = Array.from(
    { length: 10_000 },
    (_, index) => `linked ${names[index % 500]}@1.0.${index} into the store`,
  );
  const unbroken = ['a.', '/', 'node_modules/', ' ', 'Ab', '_', 'File "'].map(
    (piece) => `${piece.repeat(50_000 / piece.length)}x left`,
  );
  const log = [...rows, ...unbroken, '  at f (node_modules/package-49/index.js:1:1)'].join('\n');
  expect(log.length).toBeGreaterThan(600_000);
  expect(suspectsIn(log, names)).toEqual(['package-49']);
});

// Excerpts of what small projects printed after one real update, each under its culprit and its other dependencies.
const realLogs = new URL('logs/', import.meta.url);
const nameless = ['cargo-semver.txt', 'go-exp.txt', 'maven-servlet.txt'];
const alsoNamed = {
  'npm-uuid.txt': ['mocha'],
  'python-markupsafe.txt': ['Jinja2'],
  'python-pyjwt.txt': ['six'],
  'python-werkzeug.txt': ['Flask'],
};

it.each(readdirSync(realLogs))('puts no innocent first in the real log %s', (file) => {
  const text = readFileSync(new URL(file, realLogs), 'utf8');
  const [, culprit, rivals, log] = /^culprit: (\S+)\nrivals: (.+?)\n\n(.*)$/s.exec(text);
  expect(suspectsIn(log, [...rivals.split(' '), culprit])).toEqual(
    nameless.includes(file) ? [] : [culprit, ...(alsoNamed[file] ?? [])],
  );
});
