// Sets something going through a host, says so, and then waits for what the test does to it.
import { once } from 'node:events';
import { readFileSync, writeSync } from 'node:fs';
import { openSystem } from '@pci-dmc/core';
import { connect } from '@pci-dmc/host';

const [scene, terms, machine] = process.argv.slice(2);
const system = await openSystem({
  ...(await connect(JSON.parse(terms))),
  machine: JSON.parse(machine),
});
const x = system.axis('x');
const go = () => once(process.stdin, 'data');

async function jog() {
  await x.enable();
  system.output('valve').set(true);
  const motion = await x.jog(1, { accelTime: 0.01, decelTime: 0.2 });
  console.log('ready');
  return motion;
}

const scenes = {
  jog: () => jog().then(go),
  async hang() {
    const { ended } = await jog();
    readFileSync(0);
    await ended.catch(() => undefined);
    await x.moveBy(1).catch((error) => console.log(error.message));
    await system.close();
  },
  async 'hang-and-exit'() {
    await x.enable();
    console.log('ready');
    readFileSync(0);
    process.exit();
  },
  async 'stand-still'() {
    writeSync(1, 'ready\n');
    readFileSync(0);
    await x.enable();
    console.log('enabled');
  },
  async watch() {
    console.log('ready');
    await go();
  },
};
await scenes[scene]();
