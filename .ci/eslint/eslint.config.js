import js from '@eslint/js';
import stylistic from '@stylistic/eslint-plugin';
import globals from 'globals';

const parsesMarkup = ['innerHTML', 'outerHTML', 'insertAdjacentHTML', 'html'];

export default [
  js.configs.recommended,
  stylistic.configs.customize({ semi: true, braceStyle: '1tbs', arrowParens: true, quoteProps: 'as-needed', jsx: false }),
  {
    languageOptions: { globals: { ...globals.browser, d3: 'readonly' } },
    linterOptions: { noInlineConfig: true },
    rules: {
      '@stylistic/max-len': ['error', 120],
      curly: 'error',
      eqeqeq: 'error',
      'max-depth': ['error', 3],
      'max-lines': ['error', 300],
      'max-lines-per-function': ['error', 70],
      'no-console': 'error',
      'no-eval': 'error',
      'no-implied-eval': 'error',
      'no-shadow': 'error',
      'no-var': 'error',
      'prefer-const': 'error',
      'no-restricted-properties': [
        'error',
        ...parsesMarkup.map((property) => ({ property, message: 'Users\' text must stay text: build nodes with h().' })),
      ],
    },
  },
  { files: ['testing/qsharp/*.js'], languageOptions: { globals: globals.node } },
];
