import { MotionStage } from '@pci-dmc/ffi';
import { Line, type Path, type Point } from '../trajectory/paths.js';
import { gainsSpeed, Profile, type Phase } from '../trajectory/profile.js';
import { CYCLES_PER_SECOND } from '../units.js';

/** A path times a speed profile: where a move's axes belong at any time. */
export class Course {
  /** In the coordinates of the command counters. */
  path: Path = new Line([], []);
  profile = new Profile([]);
  /** When the profile begins, in cycles. It may lie within a cycle. */
  startedAt = 0;
  /** What `locate` last worked out, as demands. */
  readonly point: Float64Array;
  /** From counter coordinates to demands. */
  private readonly shift: Float64Array;
  /** The distance along the path at which the profile begins. */
  private base = 0;

  constructor(dimensions: number) {
    this.point = new Float64Array(dimensions);
    this.shift = new Float64Array(dimensions);
  }

  get covered(): number {
    return this.base + this.profile.distance;
  }

  get remaining(): number {
    return Math.max(0, this.path.length - this.covered);
  }

  get endsAt(): number {
    return this.startedAt + this.profile.duration * CYCLES_PER_SECOND;
  }

  get stage(): MotionStage {
    const { phase } = this.profile;
    if (phase && gainsSpeed(phase)) return MotionStage.Accelerating;
    return phase && phase.from === phase.to ? MotionStage.Cruising : MotionStage.Decelerating;
  }

  /** Lays a new path, and gives the whole demands at which it ends. */
  lay(path: Path, shift: Point, covered = 0): number[] {
    this.path = path;
    this.shift.set(shift);
    this.base = covered;
    this.profile = new Profile([]);
    return path.end.map((end, i) => Math.round(end) + shift[i]!);
  }

  /** False if a counter was overwritten between the laying of the two paths. */
  sharesCounters(other: Course): boolean {
    return this.shift.every((shift, i) => shift === other.shift[i]);
  }

  /** Goes on from the present place with new phases. */
  follow(phases: readonly Phase[], at: number): void {
    this.base = this.covered;
    this.profile = new Profile(phases);
    this.startedAt = at;
  }

  locate(now: number): void {
    const { point, shift, profile, path } = this;
    profile.time = (now - this.startedAt) / CYCLES_PER_SECOND;
    profile.seek();
    path.pointAt(this.base + profile.distance, point);
    for (let i = 0; i < point.length; i++) point[i]! += shift[i]!;
  }
}
