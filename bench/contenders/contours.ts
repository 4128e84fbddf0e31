/** Paths of lines, in millimetres, and the limits at which they are compared. */
type Point = readonly number[];

export const LIMITS = { velocity: 100, acceleration: 1000, deviation: 0.02 };

const TURN = 2 * Math.PI;

/** The ends of so many lines, as `t` goes from 0 to 1. */
function curve(lines: number, pointAt: (t: number, k: number) => Point): Point[] {
  return Array.from({ length: lines + 1 }, (_, k) => pointAt(k / lines, k));
}

const polar = (radius: number, angle: number): Point => [
  radius * Math.cos(angle),
  radius * Math.sin(angle),
];

export const circle = (radius: number, lines: number): Point[] =>
  curve(lines, (t) => polar(radius, TURN * t));

const printed = (points: Point[], decimals: number): Point[] =>
  points.map((point) => point.map((value) => Number(value.toFixed(decimals))));

const raster = (width: number, step: number, passes: number): Point[] =>
  curve(2 * passes - 1, (_, k) => [width * (((k + 1) >> 1) % 2), step * (k >> 1)]);

/** Seeded, from 0 to 1. */
function noise(seed: number): () => number {
  return () => (seed = (seed * 48271) % 2147483647) / 2147483647;
}

/** The circle of radius 25 mm, in lines of 0.01 to 0.39 mm. */
export function unevenCircle(): Point[] {
  const [next, points] = [noise(3), [polar(25, 0)]];
  for (let along = 0; along < 25 * TURN;) {
    along = Math.min(25 * TURN, along + 0.01 + 0.38 * next());
    points.push(polar(25, along / 25));
  }
  return points;
}

/** Rasters in steps of 0.15 mm over hills 2 mm high, with Z scattered over `roughness`. */
export function relief(roughness: number): Point[] {
  const next = noise(7);
  const points = curve(6 * 151 - 1, (_, k) => {
    const [pass, step] = [Math.floor(k / 151), k % 151];
    const x = 0.15 * (pass % 2 ? 150 - step : step);
    return [x, 0.15 * pass, Math.sin((TURN * x) / 12 + pass / 10) + roughness * (next() - 0.5)];
  });
  return printed(points, 3);
}

/** 100 teeth. Each edge is `run` long on X. */
export const zigzag = (height: number, run: number): Point[] =>
  curve(200, (_, k) => [run * k, height * (k % 2)]);

export const CONTOURS: Record<string, Point[]> = {
  'Circle of radius 25 mm, in 1,571 lines': circle(25, 1571),
  'The same, in 314 lines': circle(25, 314),
  'Square of 40 mm': curve(4, (_, k) => [k === 1 || k === 2 ? 40 : 0, k === 2 || k === 3 ? 40 : 0]),
  'Star of 9 tips, radii 20 and 8 mm': curve(18, (t, k) => polar(k % 2 ? 8 : 20, TURN * t)),
  'Circle in lines of 0.05 mm, printed to 0.001 mm': printed(circle(25, 3142), 3),
  'Circle of radius 2 mm, in 126 lines': circle(2, 126),
  'Raster of 30 passes, 20 mm long and 0.2 mm apart': raster(20, 0.2, 30),
  'Raster of 100 passes, 1 mm long and 0.05 mm apart': raster(1, 0.05, 100),
  'Zigzag of 200 teeth, 0.5 mm high': curve(400, (t, k) => [200 * t, 0.5 * (k % 2)]),
  'Ellipse of 30 by 4 mm': curve(1000, (t) => [30 * Math.cos(TURN * t), 4 * Math.sin(TURN * t)]),
  'Sine of 10 waves, 8 mm long': curve(1600, (t) => [80 * t, 2 * Math.sin(10 * TURN * t)]),
  'Spiral of 8 turns, out to 12 mm': curve(3000, (t) => polar(12 * t, 8 * TURN * t)),
  'Rose of 5 petals': curve(2000, (t) => polar(20 * Math.sin(2.5 * TURN * t), (TURN * t) / 2)),
};
