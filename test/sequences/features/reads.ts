/** Reads, which must change nothing: some sequences are played again without them. */

const PROPERTIES = [
  'position',
  'command',
  'velocity',
  'status',
  'alarm',
  'moving',
  'paused',
  'homed',
  'state',
];

export const reads = {
  /** A listener has the cycle watch the idle axes too. */
  choices: { listens: [false, false, true] },

  watch({ setup, session, referee }) {
    if (!setup.listens) return;
    session.system('server').onEvent(({ kind, message }) => {
      if (kind === 'error' && message.startsWith('Watching')) referee.reported(message);
    });
  },

  calls: {
    read: {
      weight: 2,
      anyone: true,
      reads: true,
      run({ system, referee }) {
        const readings = [
          ...system.axes.flatMap((axis) => PROPERTIES.map((name) => () => axis[name])),
          ...[...system.inputs, ...system.outputs].map((point) => () => point.value),
          () => system.interlocks?.map(({ active }) => active),
        ];
        for (const read of readings) {
          try {
            read();
          } catch (error) {
            referee.refused(error);
          }
        }
      },
    },
  },
};
