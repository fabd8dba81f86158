// Lets `npm start` and `npm test` work straight after a clone, a pull or a change of Node.
import './check-node.js';
import { execSync, spawnSync } from 'node:child_process';
import { existsSync, lstatSync, readFileSync } from 'node:fs';

const packagesIn = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')).packages : {});

function matchesLockfile() {
  const installed = packagesIn('node_modules/.package-lock.json');
  return Object.entries(packagesIn('package-lock.json')).every(
    ([path, { version, optional }]) =>
      path === '' || (installed[path] ? installed[path].version === version : optional),
  );
}

/** npm silently leaves out the native bindings that do not suit the Node that it runs on. */
function suitsThisNode() {
  return spawnSync(process.execPath, ['--input-type=module', '--eval', "import 'vite'"]).status === 0;
}

// `npm ci` would empty a linked folder, which other checkouts use.
const isLinked = existsSync('node_modules') && lstatSync('node_modules').isSymbolicLink();

if (!isLinked && !(matchesLockfile() && suitsThisNode())) {
  console.error(`Installing the packages for Node ${process.versions.node}.`);
  execSync('npm ci --include=dev --ignore-scripts', { stdio: 'inherit' });
}
