import type { Format } from '../../reading/format';

export const DIAGRAM: Format = {
  title: 'Entiform diagram',
  extensions: ['.entiform.json'],
  recognises: ({ text }) => /^\s*\{/.test(text) && text.includes('"formatVersion"'),
};
