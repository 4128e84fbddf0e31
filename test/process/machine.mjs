// A program that ends in the way its argument names, while an axis moves. It prints the commands
// that reach the card, with the speed of the axis at that moment.
import { writeSync } from 'node:fs';
import { parentPort } from 'node:worker_threads';
import { openSystem } from '@pci-dmc/core';
import { createSimulator } from '@pci-dmc/sim';

const [ending, time = 'real'] = process.argv.slice(2);
const say = (line) => writeSync(1, `${line}\n`);
const sim = createSimulator({
  time,
  cards: [{ id: 0, nodes: [{ id: 1, type: 'ServoA2', limits: false }] }],
});
const driver = { ...sim.driver };
for (const name of ['sd_stop', 'emg_stop', 'ipo_set_svon', 'reset_card', 'close']) {
  const symbol = `_DMC_01_${name}`;
  driver[symbol] = (...args) => {
    const speed = new Int32Array(1);
    sim.driver._DMC_01_get_current_speed(0, 1, 0, speed);
    if (name !== 'ipo_set_svon' || args[3] === 0)
      say(`${name} ${speed[0] === 0 ? 'at rest' : 'moving'}`);
    return sim.driver[symbol](...args);
  };
}

const system = await openSystem({ driver, clock: sim.clock, stopOnExit: ending !== 'unguarded' });
const x = system.card(0).axis(1).configure({ velocity: 10_000, accelTime: 0.05 });
await x.enable();

/** Moves for a long time, and calls `then` once the axis is at speed. */
async function during(then) {
  const move = x.moveTo(2e9);
  while (x.velocity < 10_000) await sim.clock.sleep(5);
  then();
  await move;
}

const endings = {
  signal: () => during(() => say('ready')),
  unguarded: () => during(() => say('ready')),
  exit: () => during(() => process.exit(7)),
  throws: () => during(() => setImmediate(() => JSON.parse('{'))),
  rejects: () => during(() => void Promise.reject(new Error('unhandled'))),
  async ownSignalHandler() {
    process.once('SIGINT', () => say('own handler'));
    await endings.signal().catch(({ reason }) => say(reason));
    process.exitCode = 42;
  },
  async ownExceptionHandler() {
    process.on('uncaughtException', () => say('own handler'));
    await endings.throws().catch(({ reason }) => say(reason));
  },
  async signalExitLater() {
    await import('./signal-exit.mjs');
    await endings.signal();
  },
  inWorker: () => during(() => parentPort.postMessage('moving')).catch(() => undefined),
  idle: () => say('done'),
  pendingMove: () => void x.moveTo(2000).then(() => say(`arrived at ${x.position}`)),
  forgottenJog: () => x.jog(1000),
  async closed() {
    await system.close();
    say(
      `listeners ${process.listenerCount('SIGINT') + process.listenerCount('uncaughtExceptionMonitor')}`,
    );
  },
};
await endings[ending]();
