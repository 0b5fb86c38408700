import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import ts from 'typescript-eslint';

const folders = (...names) => ({
  regex: `^(\\.\\./)+(${names.join('|')})/`,
  message: 'This crosses a folder boundary; see docs/architecture.md.',
});
const electron = { regex: '^electron(/|$)', message: 'Only electron/shell and electron/main.ts import Electron.' };
const node = { regex: '^(node:|keytar|electron-store)', message: 'This folder also runs in the sandboxed page.' };
const forbid = (files, ...patterns) => ({ files, rules: { 'no-restricted-imports': ['error', { patterns }] } });
const outsideMain = ['renderer', 'scripts', 'tests'];

export default defineConfig(
  { ignores: ['dist', 'release', '.demo', '.stage', 'test-results'] },
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] } },
  {
    files: ['{electron,renderer,shared,scripts}/**/*.{ts,tsx}'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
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
  forbid(['shared/**'], folders('electron', ...outsideMain), electron, node),
  forbid(['renderer/**'], folders('electron', 'scripts', 'tests'), electron, node),
  forbid(['scripts/**'], folders('renderer', 'tests')),
  forbid(['electron/**'], folders('shell', ...outsideMain), electron),
  forbid(
    ['electron/accounts/**'],
    folders('shell', 'yggdrasil', 'microsoft', 'oauth', 'game', ...outsideMain),
    electron,
  ),
  forbid(['electron/shell/**', 'electron/main.ts'], folders(...outsideMain)),
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  { files: ['shared/**'], rules: { 'no-restricted-globals': ['error', 'window', 'document', 'process', 'Buffer'] } },
);
