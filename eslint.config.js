import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import ts from 'typescript-eslint';
import { importsRule } from './scripts/lint/imports.js';

const electron = { regex: '^electron(/|$)', message: 'Only electron/shell and electron/main.ts import Electron.' };
const node = { regex: '^(node:|keytar|electron-store)', message: 'This folder also runs in the sandboxed page.' };
const forbid = (files, ...patterns) => ({ files, rules: { 'no-restricted-imports': ['error', { patterns }] } });

const main = (...names) => ['shared', ...names.map((name) => `electron/${name}`)];
const basics = ['async', 'parse', 'log', 'net', 'storage'];
const signIn = [...basics, 'community', 'accounts', 'profiles'];
const MAY_IMPORT = {
  shared: [],
  renderer: ['shared'],
  'electron/async': main(),
  'electron/parse': main('async'),
  'electron/log': main(),
  'electron/net': main('async', 'log'),
  'electron/storage': main('async', 'parse', 'log'),
  'electron/community': main(...basics),
  'electron/accounts': main(...basics),
  'electron/profiles': main(...basics, 'accounts'),
  'electron/providers/oauth': main(...signIn),
  'electron/providers/yggdrasil': main(...signIn, 'providers/oauth'),
  'electron/providers/microsoft': main(...signIn, 'providers/oauth'),
  'electron/game/files': main(...basics),
  'electron/game/plan': main(...basics, 'community', 'game/files'),
  'electron/game/packs': main(...basics, 'community', 'game/files'),
  'electron/game/server': main(...signIn),
  'electron/game/launch': main(...basics, 'game/files', 'game/plan', 'game/server'),
  'electron/game': main(...signIn),
  'electron/updates': main(...basics, 'community', 'game/files'),
  'electron/preferences': main(...signIn, 'game'),
  'electron/app': main(...signIn, 'providers', 'game', 'preferences', 'updates'),
  'electron/shell': main(...basics, 'community', 'app', 'game/launch'),
  'electron/main.ts': main(...basics, 'community', 'app', 'shell', 'updates'),
  operator: main(...signIn, 'providers', 'game', 'updates'),
  scripts: ['operator', 'electron', 'shared'],
};

export default defineConfig(
  { ignores: ['dist', 'release', '.demo', 'test-results'] },
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { plugins: { ashgate: { rules: { imports: importsRule(MAY_IMPORT) } } }, rules: { 'ashgate/imports': 'error' } },
  { rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] } },
  {
    files: ['{core,electron,renderer,shared,operator,scripts}/**/*.{ts,tsx}'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    rules: {
      'no-restricted-properties': [
        'error',
        { object: 'AbortSignal', property: 'timeout', message: 'Use withTimeLimit.' },
      ],
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'CallExpression[callee.name=/^(execFile|(exec|execFile|spawn)Sync)$/]:not(:has(Property[key.name="timeout"]))',
          message: 'Give every child process that is waited for a timeout.',
        },
      ],
    },
  },
  {
    files: ['renderer/**/*.{ts,tsx}'],
    extends: [reactHooks.configs.flat.recommended],
    rules: {
      'no-restricted-syntax': [
        'error',
        { selector: 'JSXText[value=/[A-Za-z]/]', message: 'Visible text goes through the translations.' },
        { selector: 'JSXAttribute[name.name="dangerouslySetInnerHTML"]', message: 'Outside text stays text.' },
      ],
    },
  },
  forbid(['shared/**', 'renderer/**'], electron, node),
  forbid(['electron/**', 'operator/**'], electron),
  forbid(['electron/shell/**', 'electron/main.ts']),
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  { files: ['shared/**'], rules: { 'no-restricted-globals': ['error', 'window', 'document', 'process', 'Buffer'] } },
);
