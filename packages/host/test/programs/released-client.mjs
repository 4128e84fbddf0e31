// A program of the last release. It plays a scene through a host, and prints how that went.
import { pathToFileURL } from 'node:url';

const [bundle, scene, name, machine] = process.argv.slice(2);
const { connect, openSystem, sample } = await import(pathToFileURL(bundle));
const role = scene === 'watch' ? 'watch' : 'control';
const connection = await connect({ name, role });
const system = await openSystem({
  ...connection,
  machine: JSON.parse(machine) ?? connection.host.machine,
});
const [x, y] = [system.axis('x'), system.axis('y')];
const xy = system.group([x, y]);
const valve = system.output('valve');
const line = (...to) => ({ kind: 'line', to });
const print = (...values) => console.log(values.join(' '));
const outcomeOf = (motion) =>
  motion.then(
    () => 'done',
    (error) => `${error.reason}: ${error.message}`,
  );

const scenes = {
  async work() {
    await xy.enable();
    await x.home();
    x.setSoftLimits({ min: -1, max: 4 });
    await x.moveTo(1);
    await xy.follow([line(2, 1), line(2, 2)]);
    const open = { kind: 'output', output: valve, value: true };
    await xy.follow([line(3, 2), open, line(3, 3)], { deviation: 0.01 });
    print(x.command, y.command, valve.value);
  },
  names: () => print(x.settings.pulsesPerUnit, valve.safe),
  async watch() {
    const commands = [];
    await sample(x, { signals: ['command'], durationMs: 20 }).forEach(({ axes }) =>
      commands.push(...axes[0].command),
    );
    print(x.homed, x.softLimits.min, x.softLimits.max, commands[0]);
    await system.stop();
  },
  async dwell() {
    await xy.enable();
    valve.set(true);
    const path = xy.follow([{ kind: 'dwell', seconds: 600 }, line(1, 1)]);
    print('dwelling');
    print(await outcomeOf(path));
  },
  async table() {
    await xy.enable();
    valve.set(true);
    print(await outcomeOf(xy.follow([line(3000, 4000)], { deviation: 0.01 })));
    print(await outcomeOf(y.moveBy(1)));
  },
};
await scenes[scene]();
await system.close();
