import { createHash } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { startedCard } from './fixtures/raw-card.js';

describe('security', () => {
  const FACTORY = [0xffffffff, 0xffffffff];

  it("opens the card's memory to a login, and keeps it over a reset", () => {
    const card = startedCard();
    const page = Array.from({ length: 16 }, (_, i) => i * 1000);
    expect([
      card.try('read_security', 3),
      card.try('read_serialno'),
      card.call('check_userpassword', [1, 2]),
    ]).toEqual([42, 42, 0]);
    expect([card.call('check_userpassword', FACTORY), card.call('read_security_status')]).toEqual([
      1, 4,
    ]);
    expect([card.try('write_security', 3, page), card.try('read_security', 16)]).toEqual([40, 22]);
    card.call('write_security_status', 1);
    card.call('write_security', 3, page);
    card.call('write_userpassword', [1, 2]);
    card.call('write_verifykey', [5, 6, 7, 8]);
    expect(card.call('read_security_status')).toBe(6);
    card.call('reset_card');
    card.call('pci_initial');
    expect([
      card.try('read_security', 3),
      card.call('check_userpassword', FACTORY),
      card.call('check_userpassword', [1, 2]),
    ]).toEqual([42, 0, 1]);
    expect([card.call('read_security', 3), card.call('read_security', 4)]).toEqual([
      page,
      Array(16).fill(0),
    ]);
    expect([8, 9].map((last) => card.call('check_verifykey', [5, 6, 7, last]))).toEqual([1, 0]);
  });

  it("keeps a module's memory over a reset only once it is in flash", () => {
    const card = startedCard();
    const call = (name, ...args) => card.at(9).call(`_misc_slave_${name}`, ...args);
    expect(card.at(9).try('_misc_slave_get_serialno')).toBe(23);
    call('check_userpassword', FACTORY);
    call('write_userpassword', [3, 4]);
    call('write_verifykey', [1, 1, 1, 1]);
    call('user_data_buffer_write', 0, [11]);
    call('user_data_to_flash');
    call('user_data_buffer_write', 1, [22]);
    expect(call('user_data_buffer_read', 1)).toBe(22);
    for (const step of ['reset_card', 'pci_initial', 'initial_bus']) card.call(step);
    card.call('start_ring', 0);
    expect([call('check_userpassword', [3, 4]), call('check_verifykey', [1, 1, 1, 1])]).toEqual([
      1, 1,
    ]);
    expect([0, 1].map((address) => call('user_data_buffer_read', address))).toEqual([11, 0]);
    card.call('check_userpassword', FACTORY);
    expect(call('get_serialno')).not.toEqual(card.call('read_serialno'));
  });

  it('derives keys with its documented stand-in', () => {
    const digest = createHash('sha256').update('01000000020000000300000004000000', 'hex').digest();
    expect(startedCard().call('_misc_security', 1, 2, 3, 4)).toEqual(
      [0, 4, 8, 12].map((offset) => digest.readUInt32LE(offset)),
    );
  });
});
