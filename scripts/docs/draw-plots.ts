/** Draws the plots of the guides again from the simulator. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './markdown-files.js';
import { drawFigures } from './plots/figures.js';

for (const [path, svg] of Object.entries(await drawFigures())) {
  writeFileSync(join(ROOT, path), svg);
  console.log(`Drew ${path}`);
}
