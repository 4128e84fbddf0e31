// Generated from spec/examples/ and spec/functions/25-digital-io.yaml. Do not edit: change the spec and run `generate`.
import { expect, test } from 'vitest';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('25. Digital modules', (route) => {
  test('getRmInputValue gives 42_241 [derived]', () => {
    const { api, sim } = route.start('ring');
    sim.digital({ card: 0, node: 5 }).setInputs(0, 255);
    sim.digital({ card: 0, node: 5 }).setInputs(1, 42_241);
    sim.advance(2);
    expect(api.getRmInputValue({ card: 0, node: 5 }, { port: 1 })).toEqual(42_241);
  });

  // At level 9 an input must be steady for 10 ms.
  test('setRmInputFilter shows in getRmInputValue [derived]', () => {
    const { api, sim } = route.start('ring');
    api.setRmInputFilterEnable({ card: 0, node: 5 }, { port: 1, mask: 65_535 });
    api.setRmInputFilter({ card: 0, node: 5 }, { port: 1, level: 9 });
    sim.digital({ card: 0, node: 5 }).setInputs(1, 4);
    sim.advance(8);
    expect(api.getRmInputValue({ card: 0, node: 5 }, { port: 1 })).toEqual(0);
    sim.advance(4);
    expect(api.getRmInputValue({ card: 0, node: 5 }, { port: 1 })).toEqual(4);
  });

  // The four lowest inputs lag behind the others.
  test('setRmInputFilterEnable shows in getRmInputValue [derived]', () => {
    const { api, sim } = route.start('ring');
    api.setRmInputFilter({ card: 0, node: 5 }, { port: 0, level: 9 });
    api.setRmInputFilterEnable({ card: 0, node: 5 }, { port: 0, mask: 15 });
    sim.digital({ card: 0, node: 5 }).setInputs(0, 255);
    sim.advance(3);
    expect(api.getRmInputValue({ card: 0, node: 5 }, { port: 0 })).toEqual(240);
  });

  test('setRmOutputValue shows in digital.outputs [derived]', () => {
    const { api, sim } = route.start('outputs');
    api.setRmOutputValue({ card: 0, node: 6 }, { port: 1, value: 49_155 });
    sim.advance(2);
    expect(sim.digital({ card: 0, node: 6 }).outputs(1)).toEqual(49_155);
    expect(sim.digital({ card: 0, node: 6 }).outputs(0)).toEqual(165);
  });

  // Port 0 keeps its outputs, and port 1 drops them.
  test('setRmOutputValueErrorHandle shows in digital.outputs [derived]', () => {
    const { api, sim } = route.start('outputs');
    api.setRmOutputValueErrorHandle({ card: 0, node: 6 }, { port: 0, hold: true });
    api.setRmOutputValueErrorHandle({ card: 0, node: 6 }, { port: 1, hold: false });
    sim.node({ card: 0, node: 6 }).loseLink();
    sim.advance(10);
    expect(sim.digital({ card: 0, node: 6 }).outputs(0)).toEqual(165);
    expect(sim.digital({ card: 0, node: 6 }).outputs(1)).toEqual(0);
  });

  test('getRmOutputValue gives 33_024 [derived]', () => {
    const { api } = route.start('outputs');
    expect(api.getRmOutputValue({ card: 0, node: 6 }, { port: 1 })).toEqual(33_024);
  });

  test('getRmOutputValueErrorHandle gives true [derived]', () => {
    const { api } = route.start('ring');
    api.setRmOutputValueErrorHandle({ card: 0, node: 6 }, { port: 0, hold: false });
    api.setRmOutputValueErrorHandle({ card: 0, node: 6 }, { port: 1, hold: true });
    expect(api.getRmOutputValueErrorHandle({ card: 0, node: 6 }, { port: 1 })).toEqual(true);
    expect(api.getRmOutputValueErrorHandle({ card: 0, node: 6 }, { port: 0 })).toEqual(false);
  });

  test('setRmOutputActive shows in digital.outputs [derived]', () => {
    const { api, sim } = route.start('ring');
    api.setRmOutputValue({ card: 0, node: 6 }, { port: 0, value: 7 });
    sim.advance(2);
    expect(sim.digital({ card: 0, node: 6 }).outputs(0)).toEqual(0);
    api.setRmOutputActive({ card: 0, node: 6 }, { active: true });
    sim.advance(2);
    expect(sim.digital({ card: 0, node: 6 }).outputs(0)).toEqual(7);
  });
});
