import { openSystem } from '@pci-dmc/core';
import { serve } from '@pci-dmc/host';
import { createSimulator } from '@pci-dmc/sim';

await serve(await openSystem(createSimulator()), { name: process.argv[2] });
console.log('ready');
