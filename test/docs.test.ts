import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { Marked } from 'marked';
import { expect, test } from 'vitest';
import { isExternal, readManual, targetOf } from '../scripts/manual';

const pages = readManual();

function targetsIn({ path }) {
  const marked = new Marked();
  const hrefs = [];
  marked.walkTokens(marked.lexer(readFileSync(path, 'utf8')), ({ href }) => href && hrefs.push(href));
  return hrefs.filter((href) => !isExternal(href)).map((href) => targetOf(href, path));
}

test.each(pages)('every link and picture of $path leads somewhere', (page) => {
  const isThere = (target) =>
    target.includes('#') ? pages.some(({ html }) => html.includes(`id="${target}"`)) : existsSync(target);
  expect(targetsIn(page).filter((target) => !isThere(target))).toEqual([]);
});

test('the README lists every page, and every picture is used', () => {
  const files = readdirSync('docs', { recursive: true }).filter((name) => name.includes('.'));
  const known = [...pages.map(({ path }) => path), ...pages.flatMap(targetsIn).filter((to) => !to.includes('.md'))];
  expect(files.length).toBeGreaterThan(20);
  expect(files.map((name) => `docs/${name.replace('\\', '/')}`).filter((path) => !known.includes(path))).toEqual([]);
});
