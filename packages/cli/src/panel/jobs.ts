/** The paths that run, as the panel shows them. */
import type { Axis } from '@pci-dmc/core';
import { runningPaths } from '@pci-dmc/core/internal';
import type { Host } from '@pci-dmc/host';
import type { JobReading } from './messages.js';

interface Job {
  readonly id: number;
  path: object;
  tag: JobReading['tag'];
  readonly controller: unknown;
}

/** G-code runs as a path for each stretch between its pauses. While its lines rise, that is one job. */
function goesOn(job: Job, tag: Job['tag'], controller: unknown): boolean {
  const rising = typeof tag === 'number' && typeof job.tag === 'number' && tag >= job.tag;
  return rising && controller === job.controller;
}

/** Gives a function that reads them. */
export function jobReader(machineAxes: readonly Axis[], host: Host): () => JobReading[] {
  /** The last job of each group of axes. */
  const jobs = new Map<string, Job>();
  let count = 0;
  return () =>
    runningPaths(machineAxes).map(({ identity: path, axes, progress }) => {
      const { tag } = progress;
      const { controller } = host;
      const last = jobs.get(axes.join());
      const isSame = last && (last.path === path || goesOn(last, tag, controller));
      const id = isSame ? last.id : ++count;
      jobs.set(axes.join(), { id, path, tag, controller });
      return { id, axes, tag, segment: progress.completed + 1 };
    });
}
