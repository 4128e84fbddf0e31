/** Runs commands as a user would, with nothing of this checkout in their environment. */
import { execFile } from 'node:child_process';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const PNPM = ['npx', '--yes', 'pnpm@10'];

/** What a package manager sets for its scripts. The way to the registry stays. */
const INHERITED = /^(NODE_PATH|INIT_CWD|PNPM_SCRIPT_SRC_DIR|PCI_DMC_LIBRARY|DMC_MACHINE|p?npm_)/;
const KEPT = /^npm_config_.*(registry|proxy|ca|cafile|ssl|cache|userconfig)$/;

export function tool(name: string): string {
  return join(ROOT, 'node_modules/.bin', name);
}

/** The PATH without this checkout's tools. `node` is the Node that is to be found first. */
export function pathWith(node?: string): string {
  const folders = process.env.PATH!.split(delimiter).filter((folder) => !folder.startsWith(ROOT));
  return [...(node ? [dirname(node)] : []), ...folders].join(delimiter);
}

/** Gives the standard output, or fails with all output. */
export function run(
  cwd: string,
  [command, ...args]: readonly string[],
  variables = {},
): Promise<string> {
  const own = Object.entries(process.env).filter(
    ([name]) => !INHERITED.test(name) || KEPT.test(name),
  );
  const env = { ...Object.fromEntries(own), PATH: pathWith(), ...variables };
  return new Promise((resolve, reject) => {
    execFile(command!, args, { cwd, env, maxBuffer: 2 ** 26 }, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
    );
  });
}
