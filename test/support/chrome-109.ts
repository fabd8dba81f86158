// What Chrome 109 lacks, from MDN's compatibility data.
import { createRequire } from 'node:module';

const OLDEST_CHROME = 109;

const { api, css, javascript } = createRequire(import.meta.url)('@mdn/browser-compat-data');

const isWhole = ({ version_added, flags, prefix, alternative_name }) =>
  version_added && !flags && !prefix && !alternative_name;
const isNewer = ({ __compat }) =>
  __compat !== undefined &&
  ![__compat.support.chrome]
    .flat()
    .some((support) => isWhole(support) && Number.parseFloat(support.version_added.replace('≤', '')) <= OLDEST_CHROME);
const childrenOf = (feature) => Object.entries(feature).filter(([name]) => name !== '__compat');
const newerIn = (feature) => childrenOf(feature).flatMap(([name, child]) => (isNewer(child) ? [name] : []));

/** Pairs of an owner and a member; the owner of a global is `Window`. */
function newerMembers(owners) {
  const members = childrenOf(owners).flatMap(([owner, feature]) =>
    newerIn(feature).map((member) => [owner, member.replace(/_static$/, '')]),
  );
  return [...members, ...newerIn(owners).map((name) => ['Window', name])];
}

export const NEWER_BUILT_INS = newerMembers(javascript.builtins);

/** A script that takes the newer globals and members out of a page or a worker. */
export const REMOVE_NEWER = `{
  const hidden = {
    Window: globalThis,
    TypedArray: Object.getPrototypeOf(Int8Array),
    Iterator: { prototype: Object.getPrototypeOf(Object.getPrototypeOf([].values())) },
  };
  for (const [owner, member] of ${JSON.stringify([...NEWER_BUILT_INS, ['Window', 'Iterator'], ...newerMembers(api)])}) {
    const holder = hidden[owner] ?? globalThis[owner];
    for (const place of [holder, holder?.prototype]) if (place) Reflect.deleteProperty(place, member);
  }
}`;

const functionsIn = (feature) =>
  childrenOf(feature).flatMap(([, child]) => {
    const name = /^<code>([\w-]+)\(\)/.exec(child.__compat?.description)?.[1];
    return name && isNewer(child) ? [name] : functionsIn(child);
  });

const NEWER_CSS = new RegExp(
  [
    `(?<=[{;])(?:${newerIn(css.properties).join('|')})(?=:)`,
    `(?<![\\w-])(?:${functionsIn(css.types).join('|')})\\(`,
    `:(?!-moz-)(?:${newerIn(css.selectors).join('|')})(?![\\w-])(?=[^;{}]*\\{)`,
    `@(?:${newerIn(css['at-rules']).join('|')})(?![\\w-])`,
    // Nesting, relative colours and filtered counting, which have no name of their own to look for.
    '&|\\(from |nth-[\\w-]+\\([^)]* of ',
  ].join('|'),
  'g',
);

/** The newer properties, functions, selectors and rules in a minified style sheet. */
export const newerCssIn = (sheet) => [...new Set(sheet.match(NEWER_CSS))];
