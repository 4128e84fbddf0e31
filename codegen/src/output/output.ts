import type { Model } from '../model/model.js';

export interface OutputFile {
  /** From the repository's root, with forward slashes, inside a folder named `generated`. */
  readonly path: string;
  readonly content: string;
}

export type Emitter = (model: Model) => OutputFile[] | Promise<OutputFile[]>;

/** The first line of every output, without its comment marks. */
export function generatedHeader(source: string): string {
  return `Generated from ${source}. Do not edit: change the spec and run \`generate\`.`;
}
