// Scenes with a host, in which this file plays each of the processes.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { openSystem } from '@pci-dmc/core';
import { connect, serve } from '@pci-dmc/host';
import { sample } from '@pci-dmc/rx';
import { createSimulator } from '@pci-dmc/sim';
import koffi from 'koffi';
import { lastValueFrom } from 'rxjs';

function start(command, ...args) {
  const child = spawn(command, args, { stdio: ['ignore', 'pipe', 'ignore'] });
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  const ended = once(child, 'exit');
  return {
    line: async () => (await lines.next()).value,
    kill: () => (child.kill('SIGKILL'), ended),
  };
}

const play = (...args) => start(process.execPath, process.argv[1], ...args);
const stay = () => new Promise(() => setInterval(() => undefined, 1000));
const reasonOf = (step) =>
  Promise.resolve()
    .then(step)
    .catch((error) => error.reason);

function securityOf(pipe) {
  const [readControl, openExisting, dacl] = [0x20000, 3, 4];
  const advapi = koffi.load('advapi32.dll');
  const open = koffi
    .load('kernel32.dll')
    .func('void* CreateFileW(str16, uint, uint, void*, uint, uint, void*)');
  const [descriptor, text] = [Buffer.alloc(4096), [null]];
  const handle = open(pipe, readControl, 0, null, openExisting, 0, null);
  advapi.func('int GetKernelObjectSecurity(void*, uint, void*, uint, _Out_ uint*)')(
    handle,
    dacl,
    descriptor,
    4096,
    [0],
  );
  advapi.func(
    'int ConvertSecurityDescriptorToStringSecurityDescriptorA(void*, uint, uint, _Out_ str*, void*)',
  )(descriptor, 1, dacl, text, null);
  return text[0];
}

const parts = {
  async scene() {
    const sim = createSimulator();
    const { address } = await serve(await openSystem(sim));
    const second = await reasonOf(async () => serve(await openSystem(createSimulator())));
    const security = securityOf(address);
    const client = play('client');
    const printed = [await client.line(), await client.line(), await client.line()];
    const x = sim.axis({ card: 0, node: 1 });
    const moved = x.moving;
    await client.kill();
    while (x.moving) await sleep(10);

    const host = play('host');
    await host.line();
    const { driver } = await connect({ name: 'doomed' });
    await host.kill();
    const afterHostsDeath = await reasonOf(() => driver._DMC_01_emg_stop(0, 1, 0));
    return {
      second,
      security,
      printed,
      stoppedAfterKill: moved,
      servoOn: x.servoOn,
      afterHostsDeath,
    };
  },

  async client() {
    const x = (await openSystem(await connect())).card(0).axis(1);
    let interrupts = 0;
    x.onInterrupt({ normalStop: true }, () => interrupts++);
    await x.enable();
    await x.moveTo(2000, { velocity: 100_000 });
    while (interrupts === 0) await sleep(10);
    console.log(`moved to ${x.command} with ${interrupts} interrupt`);
    const { stats } = await lastValueFrom(sample(x, { signals: ['position'], durationMs: 100 }));
    console.log(`sampled ${stats.frames} periods`);
    await x.jog(1000);
    console.log('jogging');
    await stay();
  },

  async host() {
    await serve(await openSystem(createSimulator()), { name: 'doomed' });
    console.log('ready');
    await stay();
  },

  async 'serve-for'(program) {
    await serve(await openSystem(createSimulator()));
    const { line } = start(program);
    let stdout = '';
    for (let text; (text = await line()) !== undefined;) stdout += `${text}\n`;
    return { stdout };
  },

  async claim(first, second) {
    const attempt = () =>
      openSystem({ library: second }).then(
        () => 'opened',
        ({ reason, message }) => `${reason}: ${message}`,
      );
    const holder = play('holder', first);
    await holder.line();
    const whileHeld = await attempt();
    await holder.kill();
    return { whileHeld, afterKill: await attempt() };
  },

  async holder(library) {
    await openSystem({ library });
    console.log('ready');
    await stay();
  },
};

const [part, ...args] = process.argv.slice(2);
console.log(JSON.stringify(await parts[part](...args)));
process.exit();
