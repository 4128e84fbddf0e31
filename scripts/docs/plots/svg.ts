/** Just enough SVG for a line plot. It has its own background, so that it reads on a dark page. */
import type { Point } from './recordings.js';

export interface Scale {
  readonly title: string;
  /** From the lowest to the highest, in steps of `unit`. */
  readonly ticks: readonly number[];
  readonly unit?: number;
  /** Where the first and the last tick are drawn. */
  readonly pixels: readonly [number, number];
}

export interface Stroke {
  readonly color: string;
  readonly dashed?: boolean;
}

const INK = '#24292f';
const GRID = '#d8dee4';

const round = (pixel: number): number => Number(pixel.toFixed(1));

function pixel({ ticks, unit = 1, pixels: [from, to] }: Scale, value: number): number {
  return round(from + ((value / unit - ticks[0]!) / (ticks.at(-1)! - ticks[0]!)) * (to - from));
}

function text([x, y]: Point, content: string | number, attributes = ''): string {
  return `<text x="${x}" y="${y}"${attributes && ` ${attributes}`}>${content}</text>`;
}

export class Panel {
  readonly #parts: string[] = [];

  constructor(
    private readonly x: Scale,
    private readonly y: Scale,
  ) {
    const [left, right] = x.pixels;
    const [bottom, top] = y.pixels;
    for (const tick of x.ticks) {
      const at = pixel(x, tick * (x.unit ?? 1));
      this.#parts.push(`<path d="M${at} ${top}V${bottom}" stroke="${GRID}"/>`);
      this.#parts.push(text([at, bottom + 18], tick, 'text-anchor="middle"'));
    }
    for (const tick of y.ticks) {
      const at = pixel(y, tick * (y.unit ?? 1));
      this.#parts.push(`<path d="M${left} ${at}H${right}" stroke="${GRID}"/>`);
      this.#parts.push(text([left - 8, at + 4], tick, 'text-anchor="end"'));
    }
    this.#parts.push(text([(left + right) / 2, bottom + 38], x.title, 'text-anchor="middle"'));
    this.#parts.push(text([left, top - 12], y.title));
  }

  line(points: readonly Point[], { color, dashed }: Stroke): this {
    const path = points.map((point) => this.#place(point).join()).join(' ');
    const dashes = dashed ? ' stroke-dasharray="7 4"' : '';
    this.#parts.push(
      `<polyline points="${path}" fill="none" stroke="${color}" stroke-width="2.2"${dashes}/>`,
    );
    return this;
  }

  /** An arrowhead on `tip`, pointing away from `tail`. */
  arrow(tail: Point, tip: Point, { color }: Stroke): this {
    const degrees = round((Math.atan2(tail[1] - tip[1], tip[0] - tail[0]) * 180) / Math.PI);
    const transform = `translate(${this.#place(tip).join()}) rotate(${degrees})`;
    this.#parts.push(`<path d="M2 0L-12 -6V6Z" fill="${color}" transform="${transform}"/>`);
    return this;
  }

  dot(point: Point, name: string): this {
    const [x, y] = this.#place(point);
    this.#parts.push(`<circle cx="${x}" cy="${y}" r="4"/>`, text([x + 9, y - 7], name));
    return this;
  }

  label(point: Point, content: string, { color }: Stroke): this {
    this.#parts.push(text(this.#place(point), content, `fill="${color}" font-weight="bold"`));
    return this;
  }

  toString(): string {
    return this.#parts.join('\n');
  }

  #place([x, y]: Point): Point {
    return [pixel(this.x, x), pixel(this.y, y)];
  }
}

export function figure(title: string, [width, height]: Point, ...panels: Panel[]): string {
  const size = `width="${width}" height="${height}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${width} ${height}" role="img" font-family="sans-serif" font-size="13" fill="${INK}">`,
    '<!-- Drawn from the simulator. Do not edit: run `docs:plots`. -->',
    `<title>${title}</title>`,
    `<rect ${size} rx="6" fill="#fff"/>`,
    ...panels,
    '</svg>\n',
  ].join('\n');
}
