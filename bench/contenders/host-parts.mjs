// The processes of bench/host.ts. Usage: host-parts.mjs PART HOST [LIBRARY ECHO_ADDRESS]
import { createServer } from 'node:net';
import { openSystem } from '@pci-dmc/core';
import { connect, serve } from '@pci-dmc/host';
import { observe, sample } from '@pci-dmc/rx';

const [part, name, library, echoAddress] = process.argv.slice(2);

if (part === 'host') {
  await serve(await openSystem({ library }), { name });
  // In the host's own process, so that both are scheduled alike.
  createServer((socket) => socket.on('data', (bytes) => socket.write(bytes))).listen(echoAddress);
} else if (part === 'watcher') {
  const { axes } = await openSystem(await connect({ name, role: 'watch' }));
  for (const axis of axes) observe(axis).position$.subscribe();
  sample(axes, { signals: ['position'] }).subscribe();
} else {
  const [axis] = (await openSystem(await connect({ name }))).axes;
  await axis.enable();
  axis.moveBy(1_000_000, { velocity: 1000, accelTime: 0.001 });
}
console.log('ready');
process.stdin.resume().on('end', () => process.exit());
