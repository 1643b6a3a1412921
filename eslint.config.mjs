import js from '@eslint/js';
import { configs as lit } from 'eslint-plugin-lit';
import { configs as wc } from 'eslint-plugin-wc';
import globals from 'globals';
import typescript from 'typescript-eslint';

const tests = ['**/*.test.ts', 'test/**'];

export default typescript.config(
  { ignores: ['lib', 'dist', '**/.tagbook', '**/*.g.ts', '**/*.expected.*'] },
  js.configs.recommended,
  typescript.configs.recommended,
  lit['flat/recommended'],
  wc['flat/recommended'],
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['src/**/*.ts', 'components/**/*.ts'],
    ignores: [...tests, '**/*.stories.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: tests, rules: { '@typescript-eslint/no-unused-expressions': 'off' } },
  {
    files: ['components/**', 'site/**'],
    ignores: tests,
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '^(\\.\\./)+(src|lib)/', message: 'Import "tagbook", as a user does.' }] },
      ],
    },
  },
);
