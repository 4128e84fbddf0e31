/**
 * Runs the machine layer's own tests by the second route: each `openSystem` on a simulator opens a
 * host on this thread, and gives that host's client.
 */
import { beforeEach, vi } from 'vitest';

/** Tests of what only a system in the program's own process does. */
const IN_PROCESS_ONLY: readonly string[] = [
  // A client's close leaves the servos and the cards to the host.
  'that is on outlasts the close',
  'then turns servos off, resets and closes',
  // A client fetches frames each `batchMs`, and so gets the last ones later than these look.
  'gives every cycle, with what the axis itself reads',
  'delivers the last frames on stopSignal',
  'errors if onStart throws',
  'and with a work offset that changes',
  'linkErrors counts the failures in a row',
  'on a sampler that ends in its first frame',
  'in every frame, if the batch',
  'if the batch only ever gives zeros',
  'if the dispatcher has the batch',
  'a failure is reported as that of a single read',
  // A client's source is read from its event loop, which `sim.advance` does not turn.
  'that has no end is followed for as long as one likes',
  'may itself call',
  // A client's table has 40 rows in the card, and not 100.
  'a stop takes the time that it is given',
  'loads its rows before it turns the mode on',
  'never goes on at speed after the table has run dry',
  // These change the client's driver, wrappers or objects, which the host does not use.
  'if an axis does not follow its rows',
  'sends many segments',
  'is refused by a handwheel, which the card would turn',
  // Events name the client, and not the program.
  'tell what happened, in order',
];

beforeEach(({ task, skip }) => skip(IN_PROCESS_ONLY.some((name) => task.name.includes(name))));

vi.mock('../packages/core/src/machine/open-system.js', async (original) => {
  const { openSystem } = await original();
  let hosts = 0;

  async function openThroughHost(options) {
    if (!options?.advance) return openSystem(options);
    const { machine, ...rest } = options;
    const { connect } = await import('../packages/host/src/connect.js');
    const { addressOf } = await import('../packages/host/src/protocol/address.js');
    const { localHosts } = await import('../packages/host/src/protocol/local-hosts.js');
    const { Service } = await import('../packages/host/src/server/service.js');
    const bare = { cards: [], axes: [], assumptions: machine?.assumptions };
    const served = await openSystem({ ...rest, machine: bare, stopOnExit: false });
    // No socket, whose real time would pass into the simulator's.
    const name = `route-${++hosts}`;
    localHosts().set(addressOf(name), new Service(served, name, true));
    try {
      const system = await openSystem({ ...options, ...(await connect({ name })) });
      const { close } = system;
      system.close = () => close().finally(() => served.close());
      return system;
    } catch (error) {
      await served.close();
      throw error;
    }
  }
  return { openSystem: openThroughHost };
});

// Loading takes real time, which a test's `sim.run` would count.
await import('../packages/host/src/index.js');
