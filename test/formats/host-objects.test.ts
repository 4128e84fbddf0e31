import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { rawClient, startHost } from '../../packages/host/test/rig.js';

it("answers a stored exchange with the host's objects as version 1 of the protocol says", async () => {
  const file = new URL('./fixtures/1/host-objects.json', import.meta.url);
  const { ask } = await rawClient((await startHost()).host.address);
  for (const { code, request, reply } of JSON.parse(readFileSync(file, 'utf8')))
    expect(JSON.parse((await ask(code, request)).text), request.name).toMatchObject(reply);
});
