// Generated from spec/examples/ and spec/functions/37-security.yaml. Do not edit: change the spec and run `generate`.
import { ErrorCode, SecurityAccess } from '@pci-dmc/ffi';
import { expect, test } from 'vitest';
import { between, failure } from '../matchers.js';
import { describeOnEachRoute } from '../routes.js';

describeOnEachRoute('37. Security memory', (route) => {
  test('readSecurity gives [65_535, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 32_768] [derived]', () => {
    const { api } = route.start('cardWritable');
    api.writeSecurity({ card: 0 }, {
      page: 15,
      words: [65_535, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 32_768],
    });
    api.writeSecurity({ card: 0 }, {
      page: 14,
      words: [9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9],
    });
    expect(api.readSecurity({ card: 0 }, { page: 15 })).toEqual([65_535, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 32_768]);
  });

  test('readSecurityStatus gives SecurityAccess.ReadOnly [derived]', () => {
    const { api } = route.start('cardLoggedIn');
    expect(api.readSecurityStatus({ card: 0 })).toEqual(SecurityAccess.ReadOnly);
  });

  test('writeSecurity shows in readSecurity [derived]', () => {
    const { api } = route.start('cardWritable');
    api.writeSecurity({ card: 0 }, {
      page: 3,
      words: [65_535, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 32_768],
    });
    expect(api.readSecurity({ card: 0 }, { page: 3 })).toEqual([65_535, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 32_768]);
  });

  test('writeSecurityStatus shows in writeSecurity [derived]', () => {
    const { api } = route.start('cardWritable');
    expect(api.readSecurityStatus({ card: 0 })).toEqual(SecurityAccess.ReadWrite);
    api.writeSecurityStatus({ card: 0 }, { writable: false });
    expect(() => api.writeSecurity({ card: 0 }, {
      page: 3,
      words: [65_535, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 32_768],
    })).toThrow(failure(ErrorCode.CardSecurityWrite));
  });

  test('checkUserpassword gives true [derived]', () => {
    const { api } = route.start('ring');
    expect(api.checkUserpassword({ card: 0 }, { password: [4_294_967_295, 4_294_967_295] })).toEqual(true);
    expect(api.checkUserpassword({ card: 0 }, { password: [4_294_967_295, 0] })).toEqual(false);
  });

  test('writeUserpassword shows in checkUserpassword [derived]', () => {
    const { api } = route.start('cardLoggedIn');
    api.writeUserpassword({ card: 0 }, { password: [2_309_737_967, 7] });
    expect(api.checkUserpassword({ card: 0 }, { password: [4_294_967_295, 4_294_967_295] })).toEqual(false);
    expect(api.checkUserpassword({ card: 0 }, { password: [2_309_737_967, 7] })).toEqual(true);
  });

  // The last of the four words differs.
  test('checkVerifykey gives false [derived]', () => {
    const { api } = route.start('cardLoggedIn');
    api.writeVerifykey({ card: 0 }, { key: [2_147_483_649, 2, 3, 4_294_967_294] });
    expect(api.checkVerifykey({ card: 0 }, { key: [2_147_483_649, 2, 3, 4_294_967_293] })).toEqual(false);
    expect(api.checkVerifykey({ card: 0 }, { key: [2_147_483_649, 2, 3, 4_294_967_294] })).toEqual(true);
  });

  test('writeVerifykey shows in checkVerifykey [derived]', () => {
    const { api } = route.start('cardLoggedIn');
    expect(api.checkVerifykey({ card: 0 }, { key: [2_147_483_649, 2, 3, 4_294_967_294] })).toEqual(false);
    api.writeVerifykey({ card: 0 }, { key: [2_147_483_649, 2, 3, 4_294_967_294] });
    expect(api.checkVerifykey({ card: 0 }, { key: [2_147_483_649, 2, 3, 4_294_967_294] })).toEqual(true);
  });

  // Each card has a number of its own, so the example asks only that there is one, and only after
  // a login.
  test('readSerialno gives [1 or more, 0 or more] [derived]', () => {
    const { api } = route.start('ring');
    expect(() => api.readSerialno({ card: 0 })).toThrow(failure(ErrorCode.PasswordFirst));
    api.checkUserpassword({ card: 0 }, { password: [4_294_967_295, 4_294_967_295] });
    expect(api.readSerialno({ card: 0 })).toEqual([between(1, Infinity), between(0, Infinity)]);
  });

  test('slaveCheckUserpassword gives true [derived]', () => {
    const { api } = route.start('ring');
    expect(api.slaveCheckUserpassword({ card: 0, node: 9 }, {
      password: [4_294_967_295, 4_294_967_295],
    })).toEqual(true);
    expect(api.slaveCheckUserpassword({ card: 0, node: 9 }, { password: [4_294_967_295, 0] })).toEqual(false);
  });

  test('slaveWriteUserpassword shows in slaveCheckUserpassword [derived]', () => {
    const { api } = route.start('moduleLoggedIn');
    api.slaveWriteUserpassword({ card: 0, node: 9 }, { password: [2_309_737_967, 7] });
    expect(api.slaveCheckUserpassword({ card: 0, node: 9 }, {
      password: [4_294_967_295, 4_294_967_295],
    })).toEqual(false);
    expect(api.slaveCheckUserpassword({ card: 0, node: 9 }, { password: [2_309_737_967, 7] })).toEqual(true);
  });

  // Each module has a number of its own.
  test('slaveGetSerialno gives [1 or more, 1 or more] [derived]', () => {
    const { api } = route.start('moduleLoggedIn');
    expect(api.slaveGetSerialno({ card: 0, node: 9 })).toEqual([between(1, Infinity), between(1, Infinity)]);
  });

  // Delta's algorithm is unknown, and its library gives other keys. These follow the assumption
  // keyAlgorithm.
  test('security gives key0, key1, key2, key3 [derived]', () => {
    const { api } = route.start();
    expect(api.security({ secret0: 1, secret1: 2, serial0: 2_147_483_651, serial1: 4 })).toMatchObject({ key0: 389_456_981, key1: 3_584_283_025, key2: 2_267_227_626, key3: 2_059_345_249 });
  });

  test('slaveWriteVerifykey shows in slaveCheckVerifykey [derived]', () => {
    const { api } = route.start('moduleLoggedIn');
    expect(api.slaveCheckVerifykey({ card: 0, node: 9 }, {
      key: [2_147_483_649, 2, 3, 4_294_967_294],
    })).toEqual(false);
    api.slaveWriteVerifykey({ card: 0, node: 9 }, {
      key: [2_147_483_649, 2, 3, 4_294_967_294],
    });
    expect(api.slaveCheckVerifykey({ card: 0, node: 9 }, {
      key: [2_147_483_649, 2, 3, 4_294_967_294],
    })).toEqual(true);
  });

  // The last of the four words differs.
  test('slaveCheckVerifykey gives false [derived]', () => {
    const { api } = route.start('moduleLoggedIn');
    api.slaveWriteVerifykey({ card: 0, node: 9 }, {
      key: [2_147_483_649, 2, 3, 4_294_967_294],
    });
    expect(api.slaveCheckVerifykey({ card: 0, node: 9 }, {
      key: [2_147_483_649, 2, 3, 4_294_967_293],
    })).toEqual(false);
    expect(api.slaveCheckVerifykey({ card: 0, node: 9 }, {
      key: [2_147_483_649, 2, 3, 4_294_967_294],
    })).toEqual(true);
  });

  test('slaveUserDataBufferRead gives 3_405_643_781 [derived]', () => {
    const { api } = route.start('moduleLoggedIn');
    api.slaveUserDataBufferWrite({ card: 0, node: 9 }, { offset: 5, value: 3_405_643_781 });
    api.slaveUserDataBufferWrite({ card: 0, node: 9 }, { offset: 6, value: 6 });
    expect(api.slaveUserDataBufferRead({ card: 0, node: 9 }, { offset: 5 })).toEqual(3_405_643_781);
  });

  test('slaveUserDataBufferWrite shows in slaveUserDataBufferRead [derived]', () => {
    const { api } = route.start('moduleLoggedIn');
    api.slaveUserDataBufferWrite({ card: 0, node: 9 }, { offset: 20, value: 4_294_967_294 });
    expect(api.slaveUserDataBufferRead({ card: 0, node: 9 }, { offset: 20 })).toEqual(4_294_967_294);
  });

  // What was written before the call outlasts a reset, and what came after does not.
  test('slaveUserDataToFlash shows in slaveUserDataBufferRead [derived]', () => {
    const { api } = route.start('moduleLoggedIn');
    api.slaveUserDataBufferWrite({ card: 0, node: 9 }, { offset: 5, value: 111 });
    api.slaveUserDataToFlash({ card: 0, node: 9 });
    api.slaveUserDataBufferWrite({ card: 0, node: 9 }, { offset: 5, value: 222 });
    api.resetCard({ card: 0 });
    api.pciInitial({ card: 0 });
    api.initialBus({ card: 0 });
    api.startRing({ card: 0 }, { ring: 0 });
    api.slaveCheckUserpassword({ card: 0, node: 9 }, {
      password: [4_294_967_295, 4_294_967_295],
    });
    expect(api.slaveUserDataBufferRead({ card: 0, node: 9 }, { offset: 5 })).toEqual(111);
  });
});
