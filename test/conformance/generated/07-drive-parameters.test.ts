// Generated from spec/examples/ and spec/functions/07-drive-parameters.yaml. Do not edit: change the spec and run `generate`.
import { expect, test } from 'vitest';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('7. Drive parameters', (route) => {
  // P3-00 is the drive's node ID.
  test('readServoParameter gives 3 [derived]', () => {
    const { api } = route.start('ring');
    expect(api.readServoParameter({ card: 0, node: 3 }, { group: 3, index: 0 })).toEqual(3);
  });

  // P1-44 is the numerator of the electronic gear, and also object 0x212C.
  test('writeServoParameter shows in readServoParameter and getMessage [derived]', () => {
    const { api } = route.start('ring');
    api.writeServoParameter({ card: 0, node: 2 }, { group: 1, index: 44, value: 66_176 });
    expect(api.readServoParameter({ card: 0, node: 2 }, { group: 1, index: 44 })).toEqual(66_176);
    expect(api.getMessage({ card: 0, node: 2 }, { index: 8492, subIndex: 0 })).toMatchObject({ byte0: 128, byte1: 2, byte2: 1, byte3: 0 });
  });
});
