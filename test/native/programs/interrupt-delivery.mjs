// Prints the interrupts that handlers get under each kind of stress.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { driver, stallFor, until } from './stand-in.mjs';

const link = (card, handler) => driver._DMC_01_link_interrupt(card, handler);
const warnings = [];
process.on('warning', ({ name, cause }) => warnings.push([name, cause.message]));

// Nothing but the driver refers to these handlers.
const numbers = [[], []];
link(0, (card, number) => {
  numbers[card].push(number);
  if (number === 3) throw new Error('thrown');
  if (number === 5) return Promise.reject(new Error('rejected'));
});
link(1, (card, number) => numbers[card].push(number));
for (let round = 1; round <= 5; round++) {
  globalThis.gc();
  await until(() => numbers[1].length >= round * 20);
}

const beforeStall = numbers[0].length;
const duringStall = stallFor(200);
await until(() => numbers[0].length >= beforeStall + 100);

let replaced = 0;
link(0, (card, number) => (numbers[card].push(number), replaced++));
await until(() => replaced >= 10);

// Interrupts are waiting in the queue at the moment of each removal.
stallFor(10);
link(0, null);
const atUnlink = numbers.map(({ length }) => length);
const relinked = [];
link(0, (card, number) => relinked.push(number));
await until(() => numbers[1].length >= atUnlink[1] + 30 && relinked.length > 0);
const afterUnlink = numbers[0].length - atUnlink[0];
const skipped = relinked[0] - numbers[0].at(-1) - 1;

stallFor(10);
driver._DMC_01_close();
const atClose = numbers[1].length;
for (let turn = 0; turn < 20; turn++) await nextTurn();
const afterClose = numbers[1].length - atClose;

driver._DMC_01_open(new Int16Array(1));
const reopened = await new Promise((resolve) => {
  const alive = setInterval(() => {}, 1000);
  link(1, (card) => (clearInterval(alive), resolve(card)));
});

const result = { numbers, warnings, duringStall, replaced, afterUnlink, skipped, afterClose };
console.log(JSON.stringify({ ...result, reopened }));
