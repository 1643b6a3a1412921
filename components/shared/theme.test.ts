import { expect } from 'chai';
import { theme } from './theme.js';

function declarations(source: string, pattern: RegExp): string[][] {
  return [...source.matchAll(pattern)].map(([, name, value]) => [name!, value!.trim()]);
}

describe('theme', () => {
  it('falls back to exactly the values of tokens.css', async () => {
    const source = await (await fetch(new URL('../tokens.css', import.meta.url))).text();
    const tokens = declarations(source, /(--demo-[\w-]+):([^;]+);/g);
    expect(tokens).not.to.be.empty;
    expect(declarations(theme.cssText, /var\(\s*(--demo-[\w-]+),([^;]+)\);/g)).to.deep.equal(tokens);
  });
});
