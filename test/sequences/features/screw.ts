/** X behind a screw with slack or errors. Arrival and the soft limits are then the load's. */

const BACKLASH = 0.05;
/** The same in both directions, so that it also fits a reversed axis. */
const ERRORS = [
  [-20, -0.01],
  [-5, -0.04],
  [5, 0.04],
  [20, 0.01],
];
const hasScrew = ({ screw, ring }) => screw && ring !== 'module';

export const screw = {
  choices: { screw: ['', '', '', '', 'backlash', 'errors'] },

  build(machine, setup) {
    if (!hasScrew(setup)) return;
    const [[node], [x]] = [machine.cards[0].nodes, machine.axes];
    const pulses = (mm) => Math.round(mm * setup.pulsesPerUnit);
    [x.backlash, node.backlash] = [BACKLASH, pulses(BACKLASH)];
    if (setup.screw === 'errors')
      [x.screwErrors, node.screwErrors] = [ERRORS, ERRORS.map((row) => row.map(pulses))];
  },

  watch({ referee, setup }) {
    if (hasScrew(setup)) referee.planned.add('x');
  },
};
