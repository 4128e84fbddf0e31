/** Fails on an import that points the wrong way, or closes a ring. It checks the current folder. */
import { existsSync, readdirSync } from 'node:fs';
import { cruise, type ICruiseResult } from 'dependency-cruiser';
import extractTSConfig from 'dependency-cruiser/config-utl/extract-ts-config';
import { IMPORT_RULES } from './import-rules.js';
import { ringsOf, type Import } from './rings.js';

const sources = [...readdirSync('packages').map((name) => `packages/${name}/src`), 'codegen/src'];
const tsConfig = { fileName: 'tsconfig.json' };
// The resolver takes the paths of the packages from here.
const ruleSet = { forbidden: IMPORT_RULES, options: { tsConfig } };
const { output } = await cruise(
  sources.filter((folder) => existsSync(folder)),
  {
    validate: true,
    ruleSet,
    tsPreCompilationDeps: true,
    includeOnly: '^(packages|codegen)/',
    exclude: 'node_modules',
  },
  {},
  { tsConfig: extractTSConfig(tsConfig.fileName) },
);
const { modules, summary } = output as ICruiseResult;
const imports = modules.flatMap(({ source, dependencies }) =>
  dependencies.map(({ resolved }): Import => [source, resolved]),
);

const problems = [
  ...summary.violations.map(({ rule, from, to }) => `${rule.name}: ${from} → ${to}`),
  ...ringsOf(imports).map((ring) => `ring: ${ring.map((step) => step.join(' → ')).join(', ')}`),
];
for (const problem of problems) console.error(problem);
if (problems.length > 0) process.exitCode = 1;
else console.log(`All ${imports.length} imports point one way.`);
