import { fileURLToPath } from 'node:url';
import { ArgumentError, createApi } from '@pci-dmc/core';
import { createStreams } from '@pci-dmc/rx';
import { firstValueFrom, skip } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { readSpecFiles } from '../../../codegen/src/spec/files.js';
import { loadModel } from '../../../codegen/src/model/load.js';
import { openRig, record, X } from './rig.js';

describe('the generated streams', () => {
  it('exist for each function that only reads, and each polls its own function', async () => {
    const { system } = await openRig();
    const { functions } = loadModel(
      readSpecFiles(fileURLToPath(new URL('../../..', import.meta.url))),
    );
    const getters = functions.filter(({ readsOnly }) => readsOnly);
    const echo = Object.fromEntries(Object.keys(system.api).map((name) => [name, () => name]));
    const streams = createStreams({ api: echo as never, clock: system.clock });
    const polled = Object.entries(streams).map(([name, of]) => [
      name,
      record(of(X, undefined)).values[0],
    ]);
    expect(Object.fromEntries(polled)).toEqual(
      Object.fromEntries(
        getters.flatMap((fn) => [fn.name, ...fn.formerNames].map((name) => [`${name}$`, fn.name])),
      ),
    );
    for (const name of ['getIntStatus$', 'checkUserpassword$', 'open$', 'startTrMove$'])
      expect(streams).not.toHaveProperty([name]);
  });

  it('give typed values, share their reads, and complete on close', async () => {
    const { sim, system, x } = await openRig();
    const streams = createStreams(system, { periodMs: 5 });
    const status = record(streams.motionStatus$(X));
    record(createStreams(system).motionStatus$({ node: 1, card: 0 }, { periodMs: 5 }));
    sim.advance(50);
    expect(sim.calls).toHaveLength(1 + 10);
    await sim.run(x.disable());
    await sim.run(system.close());
    expect(status.values.map(({ servoOn }) => servoOn)).toEqual([true, false]);
    expect(status.completed).toBe(true);
  });

  it('pass parameters on, and keep them as they were given', async () => {
    const { sim, system } = await openRig();
    const params = { port: 1 };
    const port$ = createStreams(system).getRmInputValue$({ card: 0, node: 5 }, params);
    params.port = 0;
    const seen = record(port$);
    sim.digital({ card: 0, node: 5 }).setInputs(1, 0xbeef);
    sim.advance(10);
    expect(seen.values).toEqual([0, 0xbeef]);
  });

  it("work on bare wrappers, on the computer's time", async () => {
    const { sim, x } = await openRig();
    const streams = createStreams({ api: createApi(sim.driver) });
    const changed = firstValueFrom(streams.getPosition$(X).pipe(skip(1)));
    x.setPosition(12);
    expect(await changed).toBe(12);
  });

  it('refuse bad input before it reaches the card', async () => {
    const { sim, system } = await openRig();
    for (const address of [{ card: 0, node: NaN }, { ...X, slto: 1 }, undefined]) {
      const seen = record(createStreams(system).getPosition$(address as never));
      expect(seen.error).toBeInstanceOf(ArgumentError);
    }
    expect(sim.calls).toEqual([]);
    expect(() => createStreams(system.api as never)).toThrow('source must be a System');
  });
});
