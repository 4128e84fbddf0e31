// npm runs `prepare` for an install from git, and pnpm after each install in a checkout. Only the
// first needs the standalone build; the second shows in pnpm's links. It is plain JavaScript so
// that the second costs nothing.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

if (!existsSync(new URL('../packages/core/node_modules/@pci-dmc/ffi', import.meta.url)))
  execSync('tsx scripts/build-standalone.ts', { stdio: 'inherit' });
