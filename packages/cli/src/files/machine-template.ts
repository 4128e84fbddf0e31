import type { Card } from '@pci-dmc/core';
import { MACHINE_FILE_VERSION } from '@pci-dmc/core/machine-file';

/** A machine file for the hardware that was found. It guesses no unit, speed or homing method. */
export function formatMachineFile(cards: readonly Card[]): string {
  const cardLines = cards.flatMap(({ id, model, nodes }) => [
    `  - id: ${id}`,
    `    model: ${model}`,
    nodes.length > 0 ? '    nodes:' : '    nodes: []',
    ...nodes.map((node) => `      - { id: ${node.id}, type: ${node.typeName} }`),
  ]);
  const axes = cards.flatMap((card) => card.axes);
  const axisLines = axes.flatMap(({ card, address: { node, slot } }, index) => {
    const slotted = card.nodes.find(({ id }) => id === node)?.kind === 'pulseMode1';
    return [
      `  - name: ${cards.length > 1 ? `card${card.id}-` : ''}node${node}${slotted ? `-${slot}` : ''}`,
      `    card: ${card.id}`,
      `    node: ${node}`,
      ...(slotted ? [`    slot: ${slot}`] : []),
      ...(index === 0 ? HINTS : []),
    ];
  });
  return [
    '# yaml-language-server: $schema=./node_modules/@pci-dmc/core/dist/machine.schema.json',
    `version: ${MACHINE_FILE_VERSION}`,
    '',
    'cards:',
    ...cardLines,
    '',
    axes.length > 0 ? 'axes:' : 'axes: []',
    ...axisLines,
    '',
  ].join('\n');
}

const HINTS = [
  '    # Until an axis has a unit, its lengths are in pulses. For example:',
  '    # unit: mm',
  '    # pulsesPerUnit: 10000',
  '    # velocity: 20',
  '    # softLimits: { min: 0, max: 100 }',
  '    # homing: { method: NegativeLimit }',
];
