import { readFileSync } from 'node:fs';
import { LIGHT } from '@entiform/scene/picture';
import { expect, it } from 'vitest';

it("pictures made without a browser have the light theme's colours", () => {
  const [light = ''] = readFileSync(new URL('../src/ui/tokens.css', import.meta.url), 'utf8').split(
    'data-theme',
  );
  const tokens = Array.from(light.matchAll(/--([\w-]+): (#\w+);/g), ([, name, value]) => [name, value]);
  expect(Object.fromEntries(tokens)).toMatchObject(LIGHT);
});
