// Generated from spec/examples/ and spec/functions/29-analog-output.yaml. Do not edit: change the spec and run `generate`.
import { AnalogOutputRange } from '@pci-dmc/ffi';
import { expect, test } from 'vitest';
import { between } from '../matchers.js';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('29. RM04DA analog outputs', (route) => {
  // Four fifths of the way from -10 V to 10 V.
  test('rm04daSetOutputValue shows in analog.output [derived]', () => {
    const { api, sim } = route.start('analogOut');
    api.rm04daSetOutputValue({ card: 0, node: 7 }, { channel: 2, value: 52_428 });
    sim.advance(2);
    expect(sim.analog({ card: 0, node: 7 }).output(2)).toEqual(between(5.9999, 6.0001));
  });

  test('rm04daGetOutputValue gives 13_107 [derived]', () => {
    const { api } = route.start('analogOut');
    expect(api.rm04daGetOutputValue({ card: 0, node: 7 }, { channel: 2 })).toEqual(13_107);
  });

  test('rm04daGetReturnCode gives range, overrange, holdOnLinkLoss [derived]', () => {
    const { api } = route.start('analogOut');
    expect(api.rm04daGetReturnCode({ card: 0, node: 7 }, { channel: 2 })).toMatchObject({ range: AnalogOutputRange.VoltsPlusMinus10, overrange: false, holdOnLinkLoss: false });
  });

  // A fifth of the way from 4 mA to 20 mA.
  test('rm04daSetOutputRange shows in analog.output [derived]', () => {
    const { api, sim } = route.start('analogOut');
    api.rm04daSetOutputEnable({ card: 0, node: 7 }, { channel: 2, enabled: false });
    api.rm04daSetOutputRange({ card: 0, node: 7 }, {
      channel: 2,
      range: AnalogOutputRange.Milliamps4To20,
    });
    api.rm04daSetOutputEnable({ card: 0, node: 7 }, { channel: 2, enabled: true });
    api.rm04daSetOutputValue({ card: 0, node: 7 }, { channel: 2, value: 13_107 });
    sim.advance(100);
    expect(sim.analog({ card: 0, node: 7 }).output(2)).toEqual(between(7.1999, 7.2001));
  });

  test('rm04daSetOutputEnable shows in analog.output [derived]', () => {
    const { api, sim } = route.start('analogOut');
    expect(sim.analog({ card: 0, node: 7 }).output(2)).toEqual(between(-6.0001, -5.9999));
    api.rm04daSetOutputEnable({ card: 0, node: 7 }, { channel: 2, enabled: false });
    sim.advance(2);
    expect(sim.analog({ card: 0, node: 7 }).output(2)).toEqual(0);
  });

  test('rm04daSetOutputOverrange shows in analog.output and rm04daGetReturnCode [derived]', () => {
    const { api, sim } = route.start('analogOut');
    api.rm04daSetOutputOverrange({ card: 0, node: 7 }, { channel: 2, enabled: true });
    sim.advance(2);
    expect(sim.analog({ card: 0, node: 7 }).output(2)).toEqual(between(-6.6001, -6.5999));
    expect(api.rm04daGetReturnCode({ card: 0, node: 7 }, { channel: 2 })).toMatchObject({ overrange: true });
  });

  test('rm04daSetOutputErrorClear shows in analog.output [derived]', () => {
    const { api, sim } = route.start('analogOut');
    sim.node({ card: 0, node: 7 }).loseLink();
    sim.advance(10);
    sim.node({ card: 0, node: 7 }).restoreLink();
    sim.advance(10);
    expect(sim.analog({ card: 0, node: 7 }).output(2)).toEqual(0);
    api.rm04daSetOutputErrorClear({ card: 0, node: 7 }, { channel: 2, clear: true });
    sim.advance(2);
    expect(sim.analog({ card: 0, node: 7 }).output(2)).toEqual(between(-6.0001, -5.9999));
  });

  test('rm04daReadData gives 13_107 [derived]', () => {
    const { api } = route.start('analogOut');
    expect(api.rm04daReadData({ card: 0, node: 7 }, { channel: 2 })).toEqual(13_107);
  });

  test('rm04daSetOutputErrorHandle shows in analog.output [derived]', () => {
    const { api, sim } = route.start('analogOut');
    api.rm04daSetOutputErrorHandle({ card: 0, node: 7 }, { channel: 2, hold: true });
    sim.node({ card: 0, node: 7 }).loseLink();
    sim.advance(10);
    expect(sim.analog({ card: 0, node: 7 }).output(2)).toEqual(between(-6.0001, -5.9999));
  });

  // 100 counts of a 20 V range are 30.5 mV.
  test('rm04daSetOutputOffsetValue shows in rm04daGetOutputValue and analog.output [derived]', () => {
    const { api, sim } = route.start('analogOut');
    api.rm04daSetOutputOffsetValue({ card: 0, node: 7 }, { channel: 2, offset: -100 });
    sim.advance(2);
    expect(api.rm04daGetOutputValue({ card: 0, node: 7 }, { channel: 2 })).toEqual(13_007);
    expect(sim.analog({ card: 0, node: 7 }).output(2)).toEqual(between(-6.0306, -6.0304));
  });

  test('rm04daGetOutputOffsetValue gives -100 [derived]', () => {
    const { api } = route.start('analogOut');
    api.rm04daSetOutputOffsetValue({ card: 0, node: 7 }, { channel: 2, offset: -100 });
    expect(api.rm04daGetOutputOffsetValue({ card: 0, node: 7 }, { channel: 2 })).toEqual(-100);
  });
});
