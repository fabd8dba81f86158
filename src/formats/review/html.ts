import { escapeMarkup } from '../../drawing/markup';
import type { Language, Phrase } from '../../profile/phrase';

/** Markup that is written out once the language is known. */
export type Html = (language: Language) => string;

/** Anything but `Html` is escaped, so users' text cannot become markup by an oversight. */
export type Content = Html | Phrase | string | number | null | undefined | false | Content[];

function write(content: Content, language: Language): string {
  if (content === null || content === undefined || content === false) return '';
  if (typeof content === 'function') return content(language);
  if (Array.isArray(content)) return content.map((part) => write(part, language)).join('');
  return escapeMarkup(typeof content === 'object' ? content[language] : String(content));
}

export function html(markup: TemplateStringsArray, ...contents: Content[]): Html {
  return (language) => markup.map((part, index) => part + write(contents[index], language)).join('');
}

export const paragraph = (content: Content): Html => html`<p>${content}</p>\n`;
export const aside = (content: Content): Html => html`<p class="aside">${content}</p>\n`;
export const list = (items: Content[]): Html => html`<ul>${items.map((item) => html`<li>${item}</li>`)}</ul>\n`;
export const section = (title: Phrase, ...contents: Content[]): Html => html`<h3>${title}</h3>\n${contents}`;

/** What is too wide for a phone scrolls by itself, and the keyboard can reach it. */
export const sideways = (content: Content): Html => html`<div class="sideways" tabindex="0">${content}</div>\n`;

/** Names beside their values; one without a value is left out. */
export function facts(entries: [name: Phrase, value: Content][]): Html {
  const given = entries.filter(([, value]) => value || value === 0);
  return html`<dl>${given.map(([name, value]) => html`<dt>${name}</dt><dd>${value}</dd>`)}</dl>\n`;
}
