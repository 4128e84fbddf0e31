/** The checks that only read. */
import {
  CONSTANTS,
  ErrorCode,
  MonitorIndex,
  SdoReply,
  SdoRequest,
  type Address,
} from '@pci-dmc/ffi';
import { hex } from '../../terminal/words.js';
import type { Bench, Checks } from '../bench/bench.js';
import { figure, Inconclusive, yesOrNo } from '../bench/finding.js';
import type { Steps } from '../bench/pace.js';
import { refusalOf } from '../bench/refusal.js';

/** P3-00, the node ID, which has two bytes; and P1-44. */
const STATION = { group: 3, index: 0 };
const GEAR = { group: 1, index: 44 };
type Parameter = typeof STATION;

const objectOf = ({ group, index }: Parameter): { index: number; subIndex: number } => ({
  index: CONSTANTS.parameterObjectBase + 0x100 * group + index,
  subIndex: 0,
});

function anyServo({ card }: Bench): Required<Address> {
  const node = card.nodes.find(({ kind }) => kind === 'servo');
  if (!node) throw new Inconclusive('It needs a servo drive on the ring.');
  return { card: card.id, node: node.id, slot: 0 };
}

function request({ api }: Bench, at: Address, parameter: Parameter): void {
  const empty = { byte0: 0, byte1: 0, byte2: 0, byte3: 0 };
  api.sendMessage(at, { ...objectOf(parameter), command: SdoRequest.Read, ...empty });
}

function reply(bench: Bench, at: Address): Steps<number> {
  return bench.until(() => !bench.api.checkCanopenLock(at), 'an SDO reply', 1000);
}

export const RING_CHECKS: Checks = {
  linkStatus: {
    motors: 0,
    *measure(bench) {
      const { api, card } = bench;
      if (card.nodes.length === 0) throw new Inconclusive('It needs a node on the ring.');
      const read = (): number[] =>
        card.nodes.map(({ id }) => api.slaveError({ card: card.id, node: id }));
      const before = read();
      yield* bench.wait(500);
      const counts = read();
      const alarm = api.masterAlmCode({ card: card.id });
      const connection = api.getMasterConnectStatus({ card: card.id });
      const healthy = alarm === 0 && connection === 1 && String(counts) === String(before);
      const detail = `alarm ${alarm}, connection ${connection}, counts ${[...new Set([...before, ...counts])].join(' ')}`;
      return yesOrNo(healthy && counts.every((count) => count === 0), detail, healthy);
    },
  },

  sdoChannel: {
    motors: 0,
    *measure(bench) {
      const { api } = bench;
      const at = anyServo(bench);
      const station = api.readServoParameter(at, STATION);
      request(bench, at, GEAR);
      yield* reply(bench, at);
      request(bench, at, STATION);
      const locked = api.checkCanopenLock(at);
      const fresh = api.getMessage(at, objectOf(STATION)).byte0 === station;
      yield* reply(bench, at);
      const detail = `after a request: ${locked ? 'locked' : 'free'}, reply ${fresh ? 'there' : 'not there'}`;
      return yesOrNo(!locked && fresh, detail, locked);
    },
  },

  sdoReplyHead: {
    motors: 0,
    *measure(bench) {
      const at = anyServo(bench);
      const object = objectOf(STATION);
      request(bench, at, STATION);
      yield* reply(bench, at);
      const { command, objectIndex, objectSubIndex } = bench.api.getMessage(at, object);
      const head = [command, objectIndex, objectSubIndex];
      const holds = String(head) === String([SdoReply.Read2Bytes, object.index, 0]);
      return yesOrNo(holds, head.map((value) => hex(value, 2)).join(' '));
    },
  },

  sdoFrame: {
    motors: 0,
    *measure(bench) {
      const at = anyServo(bench);
      const station = bench.api.readServoParameter(at, STATION);
      const { index } = objectOf(STATION);
      request(bench, at, STATION);
      yield* reply(bench, at);
      const frame = bench.api.getCanopenRet(at).frame.slice(0, 8);
      const start = [SdoReply.Read2Bytes, index & 0xff, index >> 8, 0, station];
      return yesOrNo(
        String(frame.slice(0, 5)) === String(start),
        Buffer.from(frame).toString('hex'),
      );
    },
  },

  broadcastSdo: {
    motors: 0,
    *measure(bench) {
      const { api } = bench;
      const at = anyServo(bench);
      if (at.node > CONSTANTS.maxAxes) throw new Inconclusive('It needs a servo on nodes 1-12.');
      const station = api.readServoParameter(at, STATION);
      const each = (value: number): number[] => Array<number>(CONSTANTS.maxAxes).fill(value);
      request(bench, at, GEAR);
      yield* reply(bench, at);
      const before = api.readMessage2(at);
      // Every entry is a read, so that nothing is written if they are laid out otherwise.
      api.sendMessage3(at, {
        indices: each(0).with(at.node - 1, objectOf(STATION).index),
        subIndices: each(0),
        commands: each(SdoRequest.Read),
        ...{ bytes0: each(0), bytes1: each(0), bytes2: each(0), bytes3: each(0) },
      });
      yield* bench.wait(50);
      const choked = api.checkCanopenLock(at);
      if (choked) api.resetSdoChoke(at);
      const after = api.readMessage2(at);
      const changed =
        String(Object.values(after).slice(0, -1)) !== String(Object.values(before).slice(0, -1));
      const answered = changed && after.byte0 === station;
      const detail = `node ${at.node} ${answered ? 'answered' : 'did not answer'}${choked ? ', and the channel choked' : ''}`;
      return yesOrNo(answered && !choked, detail);
    },
  },

  monitorLatencyMs: {
    motors: 0,
    *measure(bench) {
      const { api, clock } = bench;
      const at = anyServo(bench);
      // A standing motor's speed is near 0, and a powered drive's bus voltage is not.
      const showsVolts = (): boolean => (api.getMonitor(at) << 16) >> 16 > 100;
      api.setMonitor(at, { index: MonitorIndex.MotorSpeed });
      yield* bench.wait(300);
      yield* bench.until(() => !showsVolts(), 'the monitor of the speed');
      api.setMonitor(at, { index: MonitorIndex.BusVoltage });
      if (showsVolts()) return figure(0, 'at once');
      const from = clock.now();
      let staleMs = 0;
      const arrived = (): boolean => {
        const ms = clock.now() - from;
        if (showsVolts()) return true;
        staleMs = ms;
        return false;
      };
      const ms = Math.ceil(yield* bench.until(arrived, 'the monitor of the bus voltage'));
      return figure(ms, `${ms} ms`, staleMs + 0.5, ms);
    },
  },

  identityObject: {
    motors: 0,
    measure(bench) {
      const { identity } = bench.api.getDevicetype(anyServo(bench));
      return figure(identity, hex(identity, 2));
    },
  },

  wrongDevice: {
    motors: 0,
    measure(bench) {
      const at = anyServo(bench);
      const status = refusalOf(() => bench.api.getRmInputValue(at, { port: 0 })) ?? 0;
      return yesOrNo(status === ErrorCode.ControlValue, `a port of a servo answers ${status}`);
    },
  },

  stallErrorPulses: {
    motors: 0,
    measure(bench) {
      const value = bench.api.readServoParameter(anyServo(bench), { group: 2, index: 35 });
      return figure(value, `P2-35 is ${value}`);
    },
  },

  a01Version: {
    motors: 0,
    measure({ card }) {
      if (card.model !== 'A01') throw new Inconclusive('It needs an A01.');
      return figure(card.version, hex(card.version, 2));
    },
  },
};
