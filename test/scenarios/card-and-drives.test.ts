import {
  BusProtocol,
  CONSTANTS,
  ErrorCode,
  HomeMethod,
  MotionStage,
  OperatingMode,
  SdoAbort,
  SdoReply,
  SdoRequest,
  SecurityAccess,
} from '@pci-dmc/ffi';
import { expect, test } from 'vitest';
import { between, failure } from '../conformance/matchers.js';
import { startWorkbench } from '../conformance/workbench.js';
import { CARD, RAMP, SPINDLE, X, Y } from './machine.js';

test('3.1 opens a card, finds its nodes, and shuts it down again', () => {
  const { api } = startWorkbench();
  expect(api.open()).toBe(1);
  const card = { card: api.getCardNoSeq({ sequence: 0 }) };
  expect(api.checkCardRunning(card)).toBe(false);
  api.pciInitial(card);
  api.initialBus(card);
  api.startRing(card, { ring: 0 });
  expect(api.checkCardRunning(card)).toBe(true);
  expect(api.getNodeTable(card)).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9]);
  expect(api.getDeviceTable(card)).toEqual(api.getNodeTable(card));

  api.resetCard(card);
  expect(api.checkCardRunning(card)).toBe(false);
  api.close();
  expect(() => api.pciInitial(card)).toThrow(failure(ErrorCode.NoCardFound));
});

test('3.2 writes a parameter of one drive and reads it back', () => {
  const { api } = startWorkbench('ring');
  const gearNumerator = { group: 1, index: 44 };
  for (const drive of [X, Y]) api.setPdoMode(drive, { protocol: BusProtocol.Sdo });
  const delivered = api.readServoParameter(X, gearNumerator);
  api.writeServoParameter(X, { ...gearNumerator, value: delivered + 127 });
  expect(api.readServoParameter(X, gearNumerator)).toBe(delivered + 127);
  expect(api.readServoParameter(Y, gearNumerator)).toBe(delivered);
});

test('3.3 writes and reads an object by SDO, and is refused one that does not exist', () => {
  const { api, sim } = startWorkbench('ring');
  api.setPdoMode(X, { protocol: BusProtocol.Sdo });
  const exchange = (index: number, command: SdoRequest, byte0 = 0, byte1 = 0) => {
    api.sendMessage(X, { index, subIndex: 0, command, byte0, byte1, byte2: 0, byte3: 0 });
    sim.advance(10);
    return api.readMessage(CARD);
  };
  expect(exchange(0x212c, SdoRequest.Write4Bytes, 0x34, 0x12).command).toBe(SdoReply.Written);
  const stored = { command: SdoReply.Read4Bytes, objectIndex: 0x212c, byte0: 0x34, byte1: 0x12 };
  expect(exchange(0x212c, SdoRequest.Read)).toMatchObject(stored);
  expect(api.getMessage(X, { index: 0x212c, subIndex: 0 })).toMatchObject(stored);

  const { command, byte0, byte1, byte2, byte3 } = exchange(0x7777, SdoRequest.Read);
  expect(command).toBe(SdoReply.Abort);
  expect(Buffer.from([byte0, byte1, byte2, byte3]).readUInt32LE()).toBe(SdoAbort.NoSuchObject);
});

test('3.4 abandons one search for home, and finishes the next', () => {
  const { api, sim, expectTravel } = startWorkbench('servos');
  const method = HomeMethod.PositiveLimit;
  api.setHomeConfig(X, { method, offset: 0, lowSpeed: 10, highSpeed: 60, accelTime: 0.1 });
  api.setHomeMove(X);
  sim.advance(300);
  expect(api.motionDone(X)).toBe(MotionStage.Homing);
  api.escapeHomeMove(X);
  sim.advance(300);
  expect(api.motionStatus(X).homed).toBe(false);

  api.setHomeMove(X);
  expectTravel([X], { end: [0] });
  expect(api.motionStatus(X)).toMatchObject({ mode: OperatingMode.Homing, homed: true });
  expect(sim.axis(X).position).toEqual(between(1_999_990, 2_000_000));
});

test('3.5 builds up a torque on its slope, reverses it, and lets go', () => {
  const { api, sim } = startWorkbench('servos');
  api.setTorqueMode(SPINDLE, { slope: 500 });
  api.setTorque(SPINDLE, { torque: 100 });
  sim.advance(25);
  expect(api.getTorque(SPINDLE)).toEqual(between(48, 52));
  sim.advance(30);
  expect(api.getTorque(SPINDLE)).toBe(100);
  api.setTorque(SPINDLE, { torque: -100 });
  sim.advance(105);
  expect(api.getTorque(SPINDLE)).toBe(-100);
  api.setTorqueStop(SPINDLE, { stop: true });
  sim.advance(5000);
  expect([api.getTorque(SPINDLE), api.getRpm(SPINDLE)]).toEqual([0, 0]);
});

test('3.6 turns a shaft once a second in each direction, and stops it', () => {
  const { api, sim } = startWorkbench('servos');
  for (const sign of [1, -1]) {
    api.setVelocityMode(SPINDLE, { accelTime: 0.1, decelTime: 0.1 });
    api.setVelocity(SPINDLE, { speed: sign * 600 });
    sim.advance(500);
    const before = api.getPosition(SPINDLE);
    sim.advance(1000);
    expect(api.getRpm(SPINDLE)).toBe(sign * 600);
    expect(api.getPosition(SPINDLE) - before).toBe(sign * CONSTANTS.encoderPulsesPerTurn);
  }
  api.setVelocityStop(SPINDLE, { stop: true });
  sim.advance(200);
  expect(api.getRpm(SPINDLE)).toBe(0);
});

test('3.26 logs in, binds a key to the serial number, and stores a page', () => {
  const { api } = startWorkbench('ring');
  const { factoryPasswordWord: word } = CONSTANTS;
  expect(() => api.readSerialno(CARD)).toThrow(failure(ErrorCode.PasswordFirst));
  expect(api.checkUserpassword(CARD, { password: [word, 0] })).toBe(false);
  expect(api.checkUserpassword(CARD, { password: [word, word] })).toBe(true);

  const [serial0, serial1] = api.readSerialno(CARD);
  const keyFor = (secret0: number) => {
    const { key0, key1, key2, key3 } = api.security({ secret0, secret1: 2, serial0, serial1 });
    return { key: [key0, key1, key2, key3] as const };
  };
  api.writeVerifykey(CARD, keyFor(1));
  expect(api.checkVerifykey(CARD, keyFor(3))).toBe(false);
  expect(api.checkVerifykey(CARD, keyFor(1))).toBe(true);

  const words = Array.from({ length: 16 }, (_, i) => 0xff00 + i);
  api.writeSecurityStatus(CARD, { writable: true });
  expect(api.readSecurityStatus(CARD)).toBe(SecurityAccess.ReadWrite);
  api.writeSecurity(CARD, { page: 9, words });
  expect(api.readSecurity(CARD, { page: 9 })).toEqual(words);
  expect(api.readSecurity(CARD, { page: 8 })).not.toEqual(words);
});

test('3.33 logs the calls that are made while the log is on', () => {
  const { api, scratchFile, readScratchFile } = startWorkbench('servos');
  const path = scratchFile('log-output.txt');
  api.setRecordDebuging({ enabled: true });
  api.openRecordDebugingFile(CARD, { path, open: true });
  api.startTrMove(X, { distance: 4321, ...RAMP });
  api.setRecordDebuging({ enabled: false });
  api.emgStop(X);
  api.openRecordDebugingFile(CARD, { path, open: false });

  const log = readScratchFile('log-output.txt');
  expect(log).toMatch(/start_tr_move.*4321/);
  expect(log).not.toContain('emg_stop');
});
