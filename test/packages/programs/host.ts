import { openSystem } from '@pci-dmc/core';
import { connect, HostError, serve, type HostConnection } from '@pci-dmc/host';
import { createSimulator } from '@pci-dmc/sim';

async function main(): Promise<object> {
  await using served = await openSystem(createSimulator());
  await using host = await serve(served);
  const connection: HostConnection = await connect({ name: host.name });
  await using system = await openSystem(connection);
  const x = system.card(0).axis(1);
  await x.enable();
  await x.moveTo(2500, { velocity: 100_000 });
  const refused = await connect().catch((error) => error instanceof HostError && error.reason);
  return { command: x.command, refused };
}

void main().then((result) => console.log(JSON.stringify(result)));
