/** Builds the site into /site, and fails on any warning or broken link. */
import { join } from 'node:path';
import { ROOT } from './markdown-files.js';
import { buildSite } from './site.js';

const site = join(ROOT, 'site');
const problems = await buildSite(ROOT, site);
for (const problem of problems) console.error(problem);
if (problems.length > 0) process.exitCode = 1;
else console.log(`Open ${join(site, 'index.html')}`);
