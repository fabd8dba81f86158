// The browser tests' server: the command's own, on any built copy of the site.
import { serveSite } from '../../src/cli/server';

await serveSite(process.argv[2], Number(process.argv[3]));
