// Lets `npm start` and `npm test` work straight after a clone.
import { execSync } from 'node:child_process';
import { statSync } from 'node:fs';

const changedAtMs = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (changedAtMs('node_modules/.package-lock.json') < changedAtMs('package-lock.json')) {
  execSync('npm ci --include=dev --ignore-scripts', { stdio: 'inherit' });
}
