import { findHost, type HostInfo } from '@pci-dmc/host';
import type { Environment } from '../environment.js';
import { CommandError, ExitCode } from '../failures.js';

interface HostOptions {
  readonly sim?: boolean;
  readonly name?: string;
}

export function hostName({ variables }: Environment, { name }: HostOptions): string | undefined {
  return name ?? (variables.PCI_DMC_HOST || undefined);
}

/**
 * The running host that a command goes through. One of the other kind is never used: `--sim` must
 * not reach a real card, nor a real command a simulator.
 */
export async function chooseHost(
  environment: Environment,
  options: HostOptions,
): Promise<HostInfo | undefined> {
  const host = await findHost({ name: hostName(environment, options) });
  if (host?.simulated === (options.sim === true)) return host;
  const otherKind = host?.simulated
    ? 'is a simulator, which needs --sim'
    : 'has the real card, which --sim never reaches';
  if (options.name !== undefined) {
    const problem = host ? otherKind : 'does not run. Start it with "dmc serve"';
    throw new CommandError(`The host "${options.name}" ${problem}.`, ExitCode.NoHardware);
  }
  if (host)
    environment.stderr.write(`dmc: the host "${host.name}" ${otherKind}. It is not used.\n`);
  return undefined;
}
