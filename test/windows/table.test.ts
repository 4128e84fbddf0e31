import { buildTableCard, describeTableWriter } from '../native/table-suite.js';
import { MINGW_64 } from './install.js';
import { install, runOnWindows, windowsPath } from './wine.js';

describeTableWriter(runOnWindows, () =>
  windowsPath(install(buildTableCard({ compiler: MINGW_64 }))),
);
