// Runs before anything that needs a native binding, and keeps to syntax that an old Node can parse.
import { readFileSync } from 'node:fs';

const { engines } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
const [major, minor] = process.versions.node.split('.').map(Number);

/** Each range in `engines` is `^` or `>=` and a version. */
const ranges = engines.node.split('||').map((range) => {
  const [, sign, fromMajor, fromMinor] = /^\s*(\^|>=)(\d+)\.(\d+)/.exec(range);
  return { isOpen: sign === '>=', fromMajor: Number(fromMajor), fromMinor: Number(fromMinor) };
});

const holds = ({ isOpen, fromMajor, fromMinor }) =>
  major === fromMajor ? minor >= fromMinor : isOpen && major > fromMajor;

if (!ranges.some(holds)) {
  const needed = (upTo, orLater) =>
    ranges.map(({ isOpen, fromMajor, fromMinor }) => {
      return `${fromMajor}.${fromMinor} ${isOpen ? orLater : `${upTo} ${fromMajor}.x`}`;
    });
  console.error(
    `Gradeline needs Node ${needed('to', 'or later').join(', or ')}; this is ${process.versions.node}.\n` +
      'Install one from https://nodejs.org, then run the same command again.\n' +
      `Gradeline 需要 Node ${needed('至', '及以上').join('，或 ')}；当前版本为 ${process.versions.node}。\n` +
      '请从 https://nodejs.org 安装后重新运行同一命令。',
  );
  process.exit(1);
}
