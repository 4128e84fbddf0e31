/**
 * The ways by which a sequence's calls reach the card. A route's `open` gives `system(caller)` and
 * `close()`, and its `pickCaller` draws who makes a call.
 */
import { openSystem } from '@pci-dmc/core';
import { connect, serve } from '@pci-dmc/host';
import { localHosts } from '../../packages/host/src/protocol/local-hosts.js';

const inProcess = {
  name: 'process',
  async open(sim, options) {
    const system = await sim.run(openSystem(options));
    return { system: () => system, isClient: () => false, close: () => system.close() };
  },
};

/** What a client says of the machine. With `namesOnly`, all that protects it is the host's. */
function clientMachine({ cards, axes, inputs, outputs, interlocks, gcode }, namesOnly) {
  const own = axes.map(({ softLimits, ...axis }) => axis);
  if (!namesOnly) return { cards, axes: own, inputs, outputs, interlocks, gcode };
  return {
    cards,
    axes: own.map(({ maxVelocity, maxAcceleration, brake, ...axis }) => axis),
    gcode,
    inputs,
    outputs: outputs.map(({ safe, whenPaused, ...output }) => output),
  };
}

/** Notes the lines that a host accepts on this thread, so that they can be cut. */
function tapLines(host) {
  const service = localHosts().get(host.address);
  const [accept, lines] = [service.accept.bind(service), []];
  service.accept = (client) => {
    const server = accept(client);
    lines.push({ cut: () => (server.hangUp(), client.hangUp()) });
    return server;
  };
  return lines;
}

let hosts = 0;

/** The program is a host's client. The serving program and a watcher call too. */
const throughHost = {
  name: 'host',
  pickCaller: (random, { anyone }) =>
    random.pick([undefined, undefined, 'server', anyone ? 'watcher' : undefined]),

  async open(sim, options, setup) {
    const server = await sim.run(openSystem(options));
    const host = await serve(server, { name: `sequences-${process.pid}-${++hosts}` });
    const lines = tapLines(host);
    const machine = clientMachine(options.machine, setup.namesOnly);
    const join = async (role) => {
      const connection = await connect({ name: host.name, role });
      return openSystem({ ...connection, machine, clock: options.clock, stopOnExit: false });
    };
    const watcher = await join('watch');
    lines.length = 0;
    let program = await join('control');
    // While no program has control, the server makes its calls.
    const system = (by) => ({ server, watcher })[by] ?? program ?? server;
    return {
      system,
      isClient: (by) => system(by) !== server,
      /** Ends the program as a kill does, or in good order, and starts another. */
      async replaceProgram(killed) {
        const old = program;
        program = undefined;
        if (killed) for (const { cut } of lines) cut();
        else await old.close().catch(() => undefined);
        lines.length = 0;
        // A module that is off the ring keeps a program from opening.
        for (; !server.closed && !program; await sim.clock.sleep(20))
          program = await join('control').catch(() => undefined);
      },
      close: () => server.close(),
    };
  },
};

export const ROUTES = { process: inProcess, host: throughHost };
