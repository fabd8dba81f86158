// The editor's manual: the pages that the README lists, turned into HTML when the site is built.
import { readFileSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import { Marked, type Tokens } from 'marked';
import { getHeadingList, gfmHeadingId } from 'marked-gfm-heading-id';
import type { Plugin } from 'vite';
import type { ManualPage } from '../src/ui/help/manual-page.ts';

const MODULE = 'virtual:manual';
const README = 'README.md';

export const isExternal = (href: string) => /^[a-z]+:/.test(href);

/** A link or picture of the page at `path`, as a path from the project's root with any anchor. */
export function targetOf(href: string, path: string): string {
  return href.startsWith('#') ? path + href : posix.join(posix.dirname(path), href);
}

/** The rows of the README's last table. One without a part belongs to that above it. */
function readContents(): Pick<ManualPage, 'part' | 'name' | 'path'>[] {
  const tokens = new Marked().lexer(readFileSync(README, 'utf8'));
  const { rows } = tokens.findLast(({ type }) => type === 'table') as Tokens.Table;
  let part = '';
  return rows.map(([partCell, pageCell]) => {
    const { text, href } = pageCell.tokens[0] as Tokens.Link;
    part = partCell.text || part;
    return { part, name: text, path: href };
  });
}

function renderPage(path: string): Pick<ManualPage, 'html' | 'sections'> {
  const marked = new Marked(gfmHeadingId({ prefix: `${path}#` }), {
    walkTokens(token) {
      if (token.type === 'image') token.href = targetOf(token.href, path);
    },
    renderer: {
      link({ href, tokens }) {
        const text = this.parser.parseInline(tokens);
        if (isExternal(href)) return `<a href="${href}" target="_blank" rel="noreferrer">${text}</a>`;
        const target = targetOf(href, path);
        // Other files of the checkout are not on the site.
        return /\.md(#|$)/.test(target) ? `<a href="#${target}">${text}</a>` : text;
      },
    },
  });
  const html = marked.parse(readFileSync(path, 'utf8'), { async: false });
  const sections = getHeadingList().filter(({ level }) => level === 2);
  return { html, sections: sections.map(({ id, raw }) => ({ id, name: raw })) };
}

export function readManual(): ManualPage[] {
  return [...readContents(), { part: 'About', name: 'Gradeline', path: README }].map((entry) => ({
    ...entry,
    language: entry.path.endsWith('.zh.md') ? 'zh' : 'en',
    ...renderPage(entry.path),
  }));
}

/** Pictures become imports, so that they are hashed, found under any sub-path and kept for offline use. */
function moduleOf(pages: ManualPage[]): string {
  const imports: string[] = [];
  const code = JSON.stringify(pages).replace(/(?<=<img src=\\")[^\\]+/g, (path) => {
    const name = `picture${imports.length}`;
    imports.push(`import ${name} from '/${path}';`);
    return `" + ${name} + "`;
  });
  return `${imports.join('\n')}\nexport default ${code};`;
}

export const manual: Plugin = {
  name: 'manual',
  resolveId: (id) => (id === MODULE ? `\0${MODULE}` : null),
  load(id) {
    if (id !== `\0${MODULE}`) return null;
    const pages = readManual();
    for (const { path } of pages) this.addWatchFile(resolve(path));
    return moduleOf(pages);
  },
};
