import type { Simulator, SimulatorOptions } from '@pci-dmc/sim';

export interface Screen extends NodeJS.WritableStream {
  readonly isTTY?: boolean;
  readonly columns?: number | undefined;
  readonly rows?: number | undefined;
  /** Much that was written has not been taken yet: the console is held, or the pipe is full. */
  readonly behind?: boolean;
}

/** All that the command takes from its process, so that a test can stand in for that. */
export interface Environment {
  readonly stdin: NodeJS.ReadableStream & {
    readonly isTTY?: boolean;
    setRawMode?(raw: boolean): void;
  };
  readonly stdout: Screen;
  readonly stderr: Screen;
  readonly variables: NodeJS.ProcessEnv;
  readonly version: string;
  /** The folder of the built scripts and styles of the pages. */
  readonly assets: URL;
  createSimulator(options: SimulatorOptions): Simulator;
  /** Ends the process soon, even if nobody reads what is left of its output. */
  abandonOutput?(): void;
  /** Until the result is called, Ctrl-C and its like call the handler and do not end the process. */
  onInterrupt(handler: (signal: NodeJS.Signals) => void): () => void;
}
