// Generated from spec/examples/ and spec/functions/30-analog-input.yaml. Do not edit: change the spec and run `generate`.
import { AnalogAveraging, AnalogBandwidth, AnalogInputRange } from '@pci-dmc/ffi';
import { expect, test } from 'vitest';
import { between } from '../matchers.js';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('30. RM04AD analog inputs', (route) => {
  // 2.5 V is half of this range.
  test('set04adInputRange shows in get04adData [derived]', () => {
    const { api, sim } = route.start('analogIn');
    api.set04adInputRange({ card: 0, node: 1 }, {
      channel: 1,
      range: AnalogInputRange.Volts0To5,
    });
    sim.advance(20);
    expect(api.get04adData({ card: 0, node: 1 }, { channel: 1 })).toEqual(32_768);
  });

  test('get04adInputRange gives AnalogInputRange.Volts0To10 [derived]', () => {
    const { api } = route.start('analogIn');
    expect(api.get04adInputRange({ card: 0, node: 1 }, { channel: 1 })).toEqual(AnalogInputRange.Volts0To10);
  });

  test('set04adZeroScale shows in get04adData [derived]', () => {
    const { api, sim } = route.start('analogIn');
    sim.analog({ card: 0, node: 1 }).setInput(1, 0.05);
    sim.advance(20);
    api.set04adZeroScale({ card: 0, node: 1 }, { channel: 1 });
    sim.advance(1000);
    expect(api.get04adData({ card: 0, node: 1 }, { channel: 1 })).toEqual(0);
  });

  test('get04adZeroScaleStatus gives true [derived]', () => {
    const { api, sim } = route.start('analogIn');
    expect(api.get04adZeroScaleStatus({ card: 0, node: 1 }, { channel: 1 })).toEqual(false);
    api.set04adZeroScale({ card: 0, node: 1 }, { channel: 1 });
    sim.advance(1000);
    expect(api.get04adZeroScaleStatus({ card: 0, node: 1 }, { channel: 1 })).toEqual(true);
  });

  // With 8 V as full scale, 4 V reads half.
  test('set04adFullScale shows in get04adData [derived]', () => {
    const { api, sim } = route.start('analogIn');
    sim.analog({ card: 0, node: 1 }).setInput(1, 8);
    sim.advance(20);
    api.set04adFullScale({ card: 0, node: 1 }, { channel: 1 });
    sim.advance(1000);
    sim.analog({ card: 0, node: 1 }).setInput(1, 4);
    sim.advance(20);
    expect(api.get04adData({ card: 0, node: 1 }, { channel: 1 })).toEqual(between(32_767, 32_768));
  });

  test('get04adFullScaleStatus gives true [derived]', () => {
    const { api, sim } = route.start('analogIn');
    expect(api.get04adFullScaleStatus({ card: 0, node: 1 }, { channel: 1 })).toEqual(false);
    api.set04adFullScale({ card: 0, node: 1 }, { channel: 1 });
    sim.advance(1000);
    expect(api.get04adFullScaleStatus({ card: 0, node: 1 }, { channel: 1 })).toEqual(true);
  });

  test('set04adConversionTime shows in get04adConversionTime [derived]', () => {
    const { api } = route.start('analogIn');
    api.set04adConversionTime({ card: 0, node: 1 }, { bandwidth: AnalogBandwidth.Hz6200 });
    expect(api.get04adConversionTime({ card: 0, node: 1 })).toEqual(AnalogBandwidth.Hz6200);
  });

  test('get04adConversionTime gives AnalogBandwidth.Hz1300 [derived]', () => {
    const { api } = route.start('analogIn');
    expect(api.get04adConversionTime({ card: 0, node: 1 })).toEqual(AnalogBandwidth.Hz1300);
  });

  // 2.5 V is a quarter of the range.
  test('get04adData gives 16_384 [derived]', () => {
    const { api } = route.start('analogIn');
    expect(api.get04adData({ card: 0, node: 1 }, { channel: 1 })).toEqual(16_384);
  });

  // Just after a step from 2.5 V to 7.5 V, the mean lies between the two.
  test('set04adAverageMode shows in get04adData [derived]', () => {
    const { api, sim } = route.start('analogIn');
    api.set04adAverageMode({ card: 0, node: 1 }, {
      channel: 1,
      averaging: AnalogAveraging.Samples32,
    });
    sim.advance(200);
    sim.analog({ card: 0, node: 1 }).setInput(1, 7.5);
    sim.advance(10);
    expect(api.get04adData({ card: 0, node: 1 }, { channel: 1 })).toEqual(between(17_000, 48_000));
    sim.advance(200);
    expect(api.get04adData({ card: 0, node: 1 }, { channel: 1 })).toEqual(49_152);
  });

  test('get04adAverageMode gives AnalogAveraging.Samples8 [derived]', () => {
    const { api } = route.start('analogIn');
    api.set04adAverageMode({ card: 0, node: 1 }, {
      channel: 1,
      averaging: AnalogAveraging.Samples8,
    });
    expect(api.get04adAverageMode({ card: 0, node: 1 }, { channel: 1 })).toEqual(AnalogAveraging.Samples8);
  });

  test('set04adInputEnable shows in get04adData [derived]', () => {
    const { api, sim } = route.start('analogIn');
    api.set04adInputRange({ card: 0, node: 1 }, {
      channel: 3,
      range: AnalogInputRange.VoltsPlusMinus10,
    });
    sim.analog({ card: 0, node: 1 }).setInput(3, 5);
    sim.advance(20);
    expect(api.get04adData({ card: 0, node: 1 }, { channel: 3 })).toEqual(between(-Infinity, 32_768));
    api.set04adInputEnable({ card: 0, node: 1 }, { channel: 3, enabled: true });
    sim.advance(20);
    expect(api.get04adData({ card: 0, node: 1 }, { channel: 3 })).toEqual(49_152);
  });
});
