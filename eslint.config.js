import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

// What each folder of src/ may import besides itself. Nothing points upward.
const layers = {
  entry: ['commands', 'host', 'config', 'adapters', 'actions', 'providers', 'report', 'system', 'api'],
  testing: ['host', 'config', 'update', 'system', 'api'],
  commands: ['host', 'config', 'update', 'report', 'system', 'api'],
  host: ['config', 'system', 'api'],
  config: ['system', 'api'],
  update: ['bisect', 'judges', 'system', 'api'],
  bisect: [],
  judges: ['system', 'api'],
  adapters: ['system', 'api'],
  actions: ['report', 'system', 'api'],
  providers: ['system', 'api'],
  report: ['system', 'api'],
  system: ['api'],
  api: [],
};

const layerRules = Object.entries(layers).map(([layer, allowed]) => {
  const forbidden = Object.keys(layers).filter((other) => other !== layer && !allowed.includes(other));
  const path = layer === 'api' ? '^(?!\\.\\u002F)' : `^(\\.\\.\\u002F)+(${forbidden.join('|')})\\u002F`;
  const importers = 'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration';
  return {
    files: [`src/${layer}/**/*.ts`],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: `:matches(${importers})[source][source.value=/${path}/]`,
          message: `src/${layer} may import only: ${allowed.join(', ') || 'itself'}. See docs/design.md.`,
        },
      ],
    },
  };
});

export default defineConfig(
  { ignores: ['dist/', '.tmp/', '.tools/', 'coverage/'] },
  { languageOptions: { globals: globals.node } },
  js.configs.recommended,
  { files: ['**/*.ts'], extends: [typescript.configs.recommended] },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  layerRules,
);
