import { CONTOUR, recordContour } from './contour.js';
import { RADIUS, recordArc, recordSpeed, slopes, type Point } from './recordings.js';
import { figure, Panel, type Scale, type Stroke } from './svg.js';

const BLUE: Stroke = { color: '#0b62c4' };
const ORANGE: Stroke = { color: '#bc4c00', dashed: true };

function ramps(): string {
  const time = (pixels: Point): Scale => ({
    title: 'Time (s)',
    ticks: [0, 0.2, 0.4, 0.6, 0.8],
    pixels,
  });
  const vertical = { unit: 1e6, pixels: [230, 40] } as const;
  const trapezoid = recordSpeed('startTrMove');
  const sCurve = recordSpeed('startSrMove');
  const speed = new Panel(time([50, 340]), {
    title: 'Speed (million pulses/s)',
    ticks: [0, 0.25, 0.5, 0.75, 1],
    ...vertical,
  })
    .line(trapezoid, BLUE)
    .line(sCurve, ORANGE)
    .label([0.29, 0.58e6], 'Trapezoid', BLUE)
    .label([0.29, 0.33e6], 'S-curve', ORANGE);
  const acceleration = new Panel(time([410, 700]), {
    title: 'Acceleration (million pulses/s²)',
    ticks: [-10, -5, 0, 5, 10],
    ...vertical,
  })
    .line(slopes(trapezoid), BLUE)
    .line(slopes(sCurve), ORANGE);
  return figure(
    'One move with trapezoidal and with S-curve ramps',
    [720, 285],
    speed,
    acceleration,
  );
}

function arcDirection(): string {
  const panel = new Panel(
    { title: 'X (thousand pulses)', ticks: [0, 100, 200, 300], unit: 1000, pixels: [60, 450] },
    { title: 'Y (thousand pulses)', ticks: [-100, 0, 100], unit: 1000, pixels: [300, 40] },
  );
  const arcs = [
    { angle: 135, name: 'clockwise', stroke: BLUE },
    { angle: -135, name: 'counter-clockwise', stroke: ORANGE },
  ];
  for (const { angle, name, stroke } of arcs) {
    const path = recordArc(angle);
    const [x, y] = path.at(-1)!;
    panel
      .line(path, stroke)
      .arrow(path.at(-40)!, [x, y], stroke)
      .label([x + RADIUS / 8, y], `angle: ${angle}`, stroke)
      .label([x + RADIUS / 8, y - RADIUS / 7], name, stroke);
  }
  panel.dot([0, 0], 'start').dot([RADIUS, 0], 'centre');
  return figure('Two arcs from one start, with a positive and a negative angle', [480, 355], panel);
}

async function bothWays(): Promise<string> {
  const shape = new Panel(
    { title: 'X (mm)', ticks: [-10, 0, 10, 20, 30, 40, 50], pixels: [45, 255] },
    { title: 'Y (mm)', ticks: [-10, 0, 10, 20, 30, 40], pixels: [220, 45] },
  )
    .line(CONTOUR, { color: '#57606a' })
    .dot([0, 0], 'start');
  const card = { color: ORANGE.color };
  const speed = new Panel(
    { title: 'Time (s)', ticks: [0, 1, 2, 3, 4, 5], pixels: [315, 700] },
    { title: 'Speed along the path (mm/s)', ticks: [0, 25, 50, 75, 100, 125], pixels: [220, 45] },
  )
    .line(await recordContour({}), card)
    .line(await recordContour({ deviation: 0.02 }), BLUE)
    .label([0.1, 108], 'deviation: 0.02', BLUE)
    .label([1.58, 40], "The card's own moves", card);
  return figure('One contour, planned and as the moves of the card', [720, 275], shape, speed);
}

/** Each plot, by its path from the repository's root. */
export async function drawFigures(): Promise<Record<string, string>> {
  return {
    'docs/images/ramps.svg': ramps(),
    'docs/images/arc-direction.svg': arcDirection(),
    'docs/images/both-ways.svg': await bothWays(),
  };
}
