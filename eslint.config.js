import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import ts from 'typescript-eslint';
import { importsRule } from './scripts/lint/imports.js';

const electron = { regex: '^electron(/|$)', message: 'Only electron/shell and electron/main.ts import Electron.' };
const node = { regex: '^(node:|keytar|electron-store)', message: 'This folder also runs in the sandboxed page.' };
const forbid = (files, ...patterns) => ({ files, rules: { 'no-restricted-imports': ['error', { patterns }] } });

const core = (...names) => ['shared', ...names.map((name) => `core/${name}`)];
const main = (...names) => ['shared', 'core', ...names.map((name) => `electron/${name}`)];
const basics = ['async', 'parse', 'log', 'net', 'disk'];
const signIn = ['log', 'storage', 'accounts', 'profiles'];
const MAY_IMPORT = {
  shared: [],
  renderer: ['shared'],
  'core/async': core(),
  'core/log': core(),
  'core/parse': core('async'),
  'core/net': core('async', 'log'),
  'core/disk': core('async', 'parse', 'log'),
  'core/download': core(...basics),
  'core/community': core(...basics),
  'core/yggdrasil': core(...basics),
  'core/minecraft': core(...basics, 'community', 'download'),
  'core/feed': core(...basics, 'community'),
  'core/mods': core(...basics),
  'core/packs': core(...basics, 'community', 'download', 'mods'),
  'electron/log': main(),
  'electron/storage': main('log'),
  'electron/accounts': main('log', 'storage'),
  'electron/profiles': main(...signIn),
  'electron/providers/oauth': main(...signIn),
  'electron/providers/yggdrasil': main(...signIn, 'providers/oauth'),
  'electron/providers/microsoft': main(...signIn, 'providers/oauth'),
  'electron/connection-test': main(...signIn),
  'electron/install': main(),
  'electron/preferences': main(...signIn, 'install'),
  'electron/mods': main('preferences'),
  'electron/bring': main(),
  'electron/play': main(...signIn, 'bring', 'install', 'mods', 'preferences'),
  'electron/updates': main('log', 'storage'),
  'electron/app': main(...signIn, 'providers', 'connection-test', 'install', 'mods', 'play', 'preferences', 'updates'),
  'electron/shell': main('log', 'storage', 'app', 'play/launch'),
  'electron/main.ts': main('log', 'storage', 'app', 'shell', 'updates'),
  operator: ['core', 'shared'],
  scripts: ['operator', 'core', 'shared'],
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
  forbid(['core/**', 'electron/**', 'operator/**'], electron),
  forbid(['electron/shell/**', 'electron/main.ts']),
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  { files: ['shared/**'], rules: { 'no-restricted-globals': ['error', 'window', 'document', 'process', 'Buffer'] } },
);
