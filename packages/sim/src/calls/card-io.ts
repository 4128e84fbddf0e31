/** The inputs and outputs on the card's own connector. */
import { hasBit, withBit } from '../bits.js';
import type { Card } from '../card/card.js';
import { bitNumber } from '../refusal.js';
import { give, onCard, type Behaviour, type Output } from './targets.js';

const POINTS = 32;

function setOutput(card: Card, bit: number, on: number): void {
  card.outputs = withBit(card.outputs, bitNumber(bit, POINTS), on !== 0);
}

const readBit = (word: 'inputs' | 'outputs') => (card: Card, bit: number, out: Output) => {
  out[0] = Number(hasBit(card[word], bitNumber(bit, POINTS)));
};

export const CARD_IO_CALLS = {
  _DMC_01_set_dio_output: onCard((card, on) => setOutput(card, 0, on)),
  _DMC_01_get_dio_output: onCard(give((card) => hasBit(card.outputs, 0))),
  _DMC_01_get_dio_input: onCard(give((card) => hasBit(card.inputs, 0))),

  _DMC_01_set_dio_output_DW: onCard((card, outputs) => void (card.outputs = outputs)),
  _DMC_01_get_dio_output_DW: onCard(give((card) => card.outputs)),
  _DMC_01_get_dio_input_DW: onCard(give((card) => card.inputs)),

  _DMC_01_set_dio_single_output: onCard(setOutput),
  _DMC_01_get_dio_single_output: onCard(readBit('outputs')),
  _DMC_01_get_dio_single_input: onCard(readBit('inputs')),
  _DMC_01_set_dio_single_output_DW: onCard(setOutput),
  _DMC_01_get_dio_single_output_DW: onCard(readBit('outputs')),
  _DMC_01_get_dio_single_input_DW: onCard(readBit('inputs')),
} satisfies Partial<Behaviour>;
