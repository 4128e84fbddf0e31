/** How much longer a new process takes to its first call through core than through koffi alone. */
import { execFileSync } from 'node:child_process';
import { buildCard, contender } from './contenders/libraries.js';
import { report } from './measuring/report.js';
import { interleave, median, medianRatio } from './measuring/rounds.js';

const ROUNDS = 31;
const library = buildCard();

const firstCall = (name: string) => (): number =>
  Number(execFileSync(process.execPath, [contender(`first-call-${name}.mjs`), library]));

const times = await interleave(ROUNDS, { koffi: firstCall('koffi'), core: firstCall('core') });
const ratio = medianRatio(times.core, times.koffi);
report({
  name: `Importing core and making the first call, ${median(times.core).toFixed(1)} ms`,
  figure: `${ratio.toFixed(2)} ×`,
  baseline: `koffi alone, ${median(times.koffi).toFixed(1)} ms`,
});
