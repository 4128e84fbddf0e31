// Generated from spec/examples/ and spec/functions/05-startup.yaml. Do not edit: change the spec and run `generate`.
import { ErrorCode } from '@pci-dmc/ffi';
import { expect, test } from 'vitest';
import { between, failure } from '../matchers.js';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('5. Opening the library', (route) => {
  test('open gives 1 [manual 5.1]', () => {
    const { api } = route.start();
    expect(api.open()).toEqual(1);
  });

  test('close shows in checkCardRunning [derived]', () => {
    const { api } = route.start('ring');
    api.close();
    expect(() => api.checkCardRunning({ card: 0 })).toThrow(failure(ErrorCode.NoCardFound));
  });

  test('getCardNoSeq gives 5 [derived]', () => {
    const { api } = route.start('cardFive');
    expect(api.getCardNoSeq({ sequence: 0 })).toEqual(5);
  });

  test('pciInitial shows in checkCardRunning [manual 5.4]', () => {
    const { api } = route.start('opened');
    api.pciInitial({ card: 0 });
    expect(api.checkCardRunning({ card: 0 })).toEqual(true);
  });

  // The card is a B01.
  test('getCardVersion gives 112 to 127 [derived]', () => {
    const { api } = route.start('ring');
    expect(api.getCardVersion({ card: 0 })).toEqual(between(112, 127));
  });
});
