import { openSystem } from '@pci-dmc/core';
import { observe, sample } from '@pci-dmc/rx';
import { createSimulator } from '@pci-dmc/sim';
import { firstValueFrom, filter, type Observable } from 'rxjs';

async function simulate(): Promise<number> {
  await using system = await openSystem(createSimulator({ time: 'fast' }));
  const x = system.card(0).axis(1);
  const position$: Observable<number> = observe(x).position$;
  const arrival = firstValueFrom(position$.pipe(filter((position) => position >= 5000)));
  await x.enable();
  await x.moveTo(5000, { velocity: 100_000 });
  return arrival;
}

/** Only a thread can take frames while this one is blocked. */
async function sampleNatively(): Promise<object> {
  await using system = await openSystem();
  const x = system.card(0).axis(1);
  await x.enable();
  await x.moveTo(700, { velocity: 100_000 });
  let [from, to] = [0, 0];
  for await (const { axes, timeMs, originMs } of sample(x, { signals: ['position'] })) {
    if (timeMs.some((time) => originMs + time > from && originMs + time < to))
      return { native: axes[0]!.position[0], sampledWhileBlocked: true };
    if (to > 0) break;
    from = system.clock.now() + 10;
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1000);
    to = system.clock.now() - 10;
  }
  return { sampledWhileBlocked: false };
}

async function main(): Promise<object> {
  return { simulated: await simulate(), ...(await sampleNatively()) };
}

void main().then((result) => console.log(JSON.stringify(result)));
