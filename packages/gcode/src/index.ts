export { Job, loadGcode, parseGcode } from './job/job.js';
export type {
  CheckOptions,
  GcodeOptions,
  GcodePoint,
  JobOptions,
  JobPause,
  JobProgress,
  JobSummary,
  RunOptions,
} from './job/types.js';
export { GcodeError, type GcodeProblem } from './reader/problems.js';
