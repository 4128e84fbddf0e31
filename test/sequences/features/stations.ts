/** A second station on the card, whose paths share the table with those of the first. */
import { DeviceType } from '@pci-dmc/core';
import { axisOf, motorNodeOf } from './machine.js';
import { plannedBeadOf, tableOf } from './paths.js';

const AB = ['a', 'b'];
const hasStation = ({ station, ring }) => station && ring !== 'module';
const onStation = (call) => ({
  ...call,
  weight: 2 * call.weight,
  needs: (setup) => hasStation(setup) && call.needs(setup),
});

export const stations = {
  choices: { station: [false, false, true] },

  build(machine, setup) {
    if (!hasStation(setup)) return;
    for (const [i, name] of AB.entries()) {
      machine.cards[0].nodes.push(motorNodeOf(setup, 5 + i, DeviceType.ServoA2));
      machine.axes.push(axisOf(setup, name, { node: 5 + i }));
    }
  },

  draws: ({ axis, group, chance, pick }, setup) =>
    hasStation(setup) && {
      axis: () => (chance(0.3) ? pick(AB) : axis()),
      group: () => (chance(0.3) ? 'ab' : group()),
    },

  calls: {
    stationBead: onStation(plannedBeadOf(AB, 'purge')),
    stationTable: onStation(tableOf(AB)),
  },
};
