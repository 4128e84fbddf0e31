import { describeInterrupts } from '../native/interrupt-suite.js';
import { installStandInCard, runOnWindows } from './wine.js';

describeInterrupts(runOnWindows, installStandInCard);
