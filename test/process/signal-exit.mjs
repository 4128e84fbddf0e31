// What execa and ora do on being used.
import { writeSync } from 'node:fs';
import { onExit } from 'signal-exit';

onExit((_, signal) => void writeSync(1, `signal-exit ${signal}\n`));
