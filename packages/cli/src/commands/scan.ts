import type { Card } from '@pci-dmc/core';
import { deviceInfo } from '@pci-dmc/ffi';
import type { Command } from 'commander';
import { formatMachineFile } from '../files/machine-template.js';
import { checkOutput, writeWhole } from '../files/output.js';
import { WATCH } from '../machine/session.js';
import { table } from '../terminal/table.js';
import { count, hex } from '../terminal/words.js';
import { addHelp, ONLY_LOOKS, type Begin } from './definition.js';

function describeCard({ id, model, version, nodes }: Card): string[] {
  const heading = `Card ${id}: PCI-DMC-${model}, version ${hex(version, 2)}, ${count(nodes.length, 'node')}`;
  if (nodes.length === 0)
    return [
      '',
      heading,
      "  Check the ring's cables and terminator, and that the devices have power.",
    ];
  const rows = nodes.map(({ id, type, typeName, firmware }) => [
    String(id),
    typeName,
    firmware === undefined ? 'unknown' : hex(firmware, 4),
    deviceInfo(type)?.summary ?? 'A device that this release does not know.',
  ]);
  return [
    '',
    heading,
    ...table(['Node', 'Type', 'Firmware', 'Device'], rows).map((line) => `  ${line}`),
  ];
}

export function addScan(program: Command, begin: Begin): void {
  const command = program
    .command('scan')
    .description('list the cards and their nodes')
    .option('-o, --output <file>', 'write a machine file for what was found')
    .option('--force', 'replace that file if it exists');
  addHelp(command, `With a machine file, a ring that differs from it is an error.\n${ONLY_LOOKS}`, [
    'dmc scan',
    'dmc scan --output machine.yaml',
  ]).action(({ output, force }: { output?: string; force?: boolean }) => {
    const session = begin();
    if (output !== undefined) checkOutput(output, force);
    return session.use(({ cards }) => {
      if (output !== undefined) writeWhole(output, (write) => write(formatMachineFile(cards)));
      const found = cards.map(({ id, model, version, nodes }) => ({ id, model, version, nodes }));
      session.terminal.report({ cards: found, file: output }, [
        ...cards.flatMap(describeCard),
        ...(output === undefined
          ? []
          : ['', `Wrote ${output}. Name its axes, and give them units.`]),
      ]);
    }, WATCH);
  });
}
