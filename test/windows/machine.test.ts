import { describeMachine } from '../native/machine-suite.js';
import { installStandInCard, runOnWindows } from './wine.js';

describeMachine(runOnWindows, installStandInCard);
