/** What a spec may hold. Each is many times what the real one needs, and keeps a refusal quick. */
export const SPEC_LIMITS = {
  files: 1000,
  fileBytes: 1024 * 1024,
  totalBytes: 16 * 1024 * 1024,
  /** Mappings and lists inside each other. */
  nesting: 32,
  /** In one mapping or list. */
  entries: 5000,
  /** In one file. */
  aliases: 100,
  /** In one file, with each alias counted as what it stands for. */
  values: 200_000,
  /** Groups, targets or set-ups that build on each other. */
  chain: 16,
  /** Of one function, group or target. */
  params: 64,
  /** Checking stops after this many. */
  problems: 200,
} as const;

export function mebibytes(bytes: number): string {
  return `${bytes / 1024 / 1024} MiB`;
}
