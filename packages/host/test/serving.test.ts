import { chmodSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { createApi, openSystem } from '@pci-dmc/core';
import { ErrorCode } from '@pci-dmc/ffi';
import { connect, findHost, serve } from '@pci-dmc/host';
import { createSimulator } from '@pci-dmc/sim';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { hostError, rawClient, startHost, startProgram, until, X } from './rig.js';

const onUnix = process.platform !== 'win32';

describe('a host', () => {
  it('answers start-up and closing by itself, and the card sees none of it', async () => {
    const { sim, system, join } = await startHost();
    await system.axes[0].enable();
    for (const role of ['control', 'watch']) {
      sim.calls.length = 0;
      const api = createApi((await join({ role })).driver);
      expect([api.open(), api.getCardNoSeq({ sequence: 0 })]).toEqual([1, 0]);
      api.pciInitial(X);
      api.initialBus(X);
      api.initialBus2();
      api.startRing(X, { ring: 0 });
      api.resetCard(X);
      expect(sim.calls).toEqual([]);
      expect(() => api.getCardNoSeq({ sequence: 1 })).toThrow('ERR_CardNo');
      api.close();
    }
    expect(sim.axis(X).servoOn).toBe(true);
  });

  it('gives control to one client, and tells the next who has it', async () => {
    const { host, join } = await startHost();
    const changed = vi.fn();
    host.onChange(changed);
    const first = await join({ label: 'gantry\u001b[2J' });
    await join({ role: 'watch', label: 'scope' });
    await expect(join()).rejects.toEqual(
      hostError('control-taken', `gantry?[2J (process ${process.pid})`),
    );
    expect(() => host.takeControl('the panel')).toThrow(hostError('control-taken'));
    expect(await findHost({ name: host.name })).toMatchObject({
      simulated: true,
      controller: { label: 'gantry?[2J' },
      watchers: [{ label: 'scope' }],
    });
    expect(changed).toHaveBeenCalledTimes(2);

    first.close();
    const control = host.takeControl('the panel');
    await expect(join()).rejects.toEqual(hostError('control-taken', 'the panel'));
    control.release();
    await join({ label: 'second' });
    control.release();
    expect(host.controller.label).toBe('second');
  });

  it('lets a closed connection open again', async () => {
    const { host, join } = await startHost();
    const api = createApi((await join({ role: 'watch' })).driver);
    api.close();
    expect(() => api.getPosition(X)).toThrow(hostError('lost', 'is closed'));
    expect(host.watchers).toEqual([]);
    expect([api.open(), api.getPosition(X)]).toEqual([1, 0]);
  });

  it('never passes a simulator for a card, nor an unknown driver for a simulator', async () => {
    const { host, join } = await startHost();
    await expect(join({ simulated: false })).rejects.toEqual(
      hostError('wrong-kind', 'has a simulator'),
    );
    expect(host.controller).toBeUndefined();

    const sim = createSimulator({ time: 'fast' });
    const driver = Object.fromEntries(Object.entries(sim.driver));
    await using system = await openSystem({ ...sim, driver });
    await serve(system, { name: 'unknown' });
    await expect(connect({ name: 'unknown', simulated: true })).rejects.toEqual(
      hostError('wrong-kind', 'has a real card'),
    );
  });

  it("keeps each client's hidden code for that client", async () => {
    const { sim, join } = await startHost();
    const [mine, other] = [await join(), await join({ role: 'watch' })];
    sim.failCall('_DMC_01_emg_stop', ErrorCode.HiddenCode, { hiddenCode: ErrorCode.Mailbox });
    expect(mine.driver._DMC_01_emg_stop(0, 1, 0)).toBe(ErrorCode.HiddenCode);
    expect(() => createApi(other.driver).getPosition({ card: 0, node: 20 })).toThrow('NodeID');
    other.driver._DMC_01_clear_cardtype_errorcode();
    expect(createApi(mine.driver).getCardtypeErrorcode()).toEqual([ErrorCode.Mailbox, 0]);
  });

  it('refuses a name that is taken, and a second host for one system', async () => {
    const { system, host } = await startHost();
    await using other = await openSystem(createSimulator({ time: 'fast' }));
    await expect(serve(other, { name: host.name })).rejects.toEqual(hostError('name-taken'));
    await expect(serve(system, { name: 'second' })).rejects.toEqual(hostError('name-taken'));
    expect((await rawClient(host.address, 'watch')).socket.destroyed).toBe(false);
    await serve(other, { name: 'second' });
  });

  it('ends with its system', async () => {
    const { system, host, join } = await startHost();
    const { driver } = await join();
    await system.close();
    expect(() => driver._DMC_01_emg_stop(0, 1, 0)).toThrow(hostError('lost', 'has ended'));
    expect(await findHost({ name: host.name })).toBeUndefined();
    await expect(join()).rejects.toEqual(hostError('no-host', 'dmc serve'));
  });

  it.each([
    [{ name: '../up' }, 'name'],
    [{ name: '' }, 'name'],
    [{ role: 'admin' }, 'role'],
    [{ silenceMs: 0 }, 'silenceMs'],
    [{ rol: 'watch' }, 'rol'],
  ])('is not looked for with the options %j', async (options, word) => {
    await expect(connect(options)).rejects.toMatchObject({
      name: 'ArgumentError',
      message: expect.stringContaining(word),
    });
  });

  it.runIf(onUnix)('listens where only its user can reach it, or not at all', async () => {
    const { host } = await startHost();
    const folder = dirname(host.address);
    expect([statSync(folder).mode & 0o777, statSync(host.address).mode & 0o777]).toEqual([
      0o700, 0o600,
    ]);
    chmodSync(folder, 0o755);
    onTestFinished(() => chmodSync(folder, 0o700));
    await using other = await openSystem(createSimulator({ time: 'fast' }));
    await expect(serve(other)).rejects.toEqual(hostError('unsafe-folder'));
  });
});

describe('a host in another process', () => {
  async function startElsewhere() {
    const name = `far-${process.pid}`;
    const host = startProgram('host.mjs', name);
    await host.line();
    return { name, ...host };
  }

  it('runs a program with interrupts, fails it when killed, and can be started again', async () => {
    const { name, child, ended } = await startElsewhere();
    const system = await openSystem({ ...(await connect({ name })), stopOnExit: false });
    const x = system.card(0).axis(1);
    const stops = vi.fn();
    x.onInterrupt({ normalStop: true }, stops);
    await x.enable();
    await x.moveTo(-2000, { velocity: 100_000, accelTime: 0.01 });
    expect(x.command).toBe(-2000);
    await until(() => stops.mock.calls.length === 1);

    const move = x.moveTo(1_000_000, { velocity: 1000 });
    child.kill('SIGKILL');
    await expect(move).rejects.toThrow(`The host "${name}" has ended.`);
    expect(() => x.position).toThrow(hostError('lost'));
    await expect(system.close()).rejects.toThrow('has ended');
    await ended;
    expect(await findHost({ name })).toBeUndefined();

    await using own = await openSystem(createSimulator({ time: 'fast' }));
    expect((await serve(own, { name })).name).toBe(name);
  });

  it.runIf(onUnix)('that is frozen does not hang its clients', async () => {
    const { name, child } = await startElsewhere();
    const { driver } = await connect({ name, timeoutMs: 1500 });
    child.kill('SIGSTOP');
    expect(() => {
      for (;;) driver._DMC_01_emg_stop(0, 1, 0);
    }).toThrow(hostError('lost', 'gave no answer in 1500 ms'));
  });
});
