import js from '@eslint/js';

export default [
  js.configs.recommended,
  {
    rules: { eqeqeq: ['error', 'smart'], 'no-var': 'error', 'prefer-const': 'error' },
  },
  {
    // tsc checks the names in scripts against texgen.d.ts, which knows every operator.
    files: ['scripts/**', 'repl/src/main/**', '.ci/node/types-sample.js'],
    rules: { 'no-undef': 'off' },
  },
  {
    files: ['.ci/**'],
    languageOptions: { globals: { console: 'readonly', process: 'readonly' } },
  },
];
