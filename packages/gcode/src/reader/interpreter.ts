/** Gives each line its meaning, in the order that RS274/NGC lays down. */
import { cutArc, hasArcWords } from './arcs.js';
import { letterOf, WORD, type Block } from './block.js';
import {
  AT_THE_END,
  BESIDE_A_MOVE,
  describeUnmapped,
  GROUP_OF,
  NEVER_READ,
  type Group,
} from './codes.js';
import { Drilling } from './drilling.js';
import { AXIS_WORDS, Frame } from './frame.js';
import { refuseLine, type ProblemList } from './problems.js';
import { MM_PER_INCH, type Dialect, type Plane, type Step } from './steps.js';
import { Tool } from './tool.js';

type Codes = Partial<Record<Group, string>>;

const PLANES: Readonly<Record<string, Plane>> = { G17: [0, 1, 2], G18: [2, 0, 1], G19: [1, 2, 0] };
/** The words that the machine's own codes may bring, as in `G43 H1`. */
const ARGUMENTS = [WORD.D, WORD.H, WORD.L, WORD.P, WORD.Q];
/** The codes that the reader knows and a machine may still switch off. */
const OPTIONAL = ['M0', 'M1', 'G28'];
/** Some controls count P in milliseconds. */
const DOUBTFUL_DWELL = 100;

export class Interpreter {
  readonly frame: Frame;
  readonly tool: Tool;
  /** M2 or M30 has come. */
  ended = false;
  /** The last T. */
  toolNumber: number | undefined;
  readonly #modes = { plane: PLANES.G17!, absoluteCenters: false, retractFully: false };
  #motion: string | undefined;
  #drilling: Drilling | undefined;

  constructor(
    private readonly dialect: Dialect,
    private readonly problems: ProblemList,
    private readonly warnings: ProblemList,
  ) {
    this.frame = new Frame(dialect);
    this.tool = new Tool(dialect.start);
  }

  /** Throws a `BadLine` for a problem that leaves the rest of the line without meaning. */
  execute(block: Block, line: number): Step[] {
    const { tool } = this;
    tool.line = line;
    tool.steps = [];
    const hasAxes = AXIS_WORDS.some((word) => block.has(word));
    const { codes, own } = this.#sort(block, hasAxes);
    this.#setModes(block, codes);
    this.#setValues(block);
    if (own.length > 0) this.#perform(own);
    if (codes.once === 'G4') this.#dwell(block, hasAxes);
    if (codes.corners) this.#setCorners(block, codes.corners);
    this.#move(block, codes, hasAxes);
    if (codes.stop) this.#stop(codes.stop);
    if (own.length > 0) for (const word of ARGUMENTS) block.take(word);
    const { leftOver } = block;
    if (leftOver !== undefined)
      refuseLine(
        `Nothing on this line uses ${letterOf(leftOver)}. Remove it, or add the code that it belongs to.`,
      );
    return tool.steps;
  }

  /** The steps with which every program ends. */
  finish(line: number): Step[] {
    const { tool } = this;
    tool.line = line;
    tool.steps = [];
    for (const code of AT_THE_END)
      if (typeof this.dialect.codes[code] === 'object') this.#perform([code]);
    return tool.steps;
  }

  /** Parts the reader's codes, by group, from the machine's own. */
  #sort(block: Block, hasAxes: boolean): { codes: Codes; own: string[] } {
    const codes: Codes = {};
    const own: string[] = [];
    for (const code of block.codes) {
      const group = GROUP_OF.get(code);
      const action = this.dialect.codes[code];
      if (group) {
        if (codes[group])
          refuseLine(`${codes[group]} and ${code} cannot share a line. Remove one.`);
        codes[group] = code;
        if (action && group !== 'stop' && !(action === 'ignore' && OPTIONAL.includes(code)))
          this.warnings.add(
            this.tool.line,
            `${code} keeps its usual meaning. Remove it from gcode.codes in the machine file.`,
          );
        continue;
      }
      if (NEVER_READ.has(code)) refuseLine(`${code}: ${NEVER_READ.get(code)}`);
      if (hasAxes && code.startsWith('G') && !BESIDE_A_MOVE.has(code))
        refuseLine(
          `${code} is not read, and the axis words of this line may belong to it. Remove the line, or give the move a line of its own.`,
        );
      if (!action) this.problems.add(this.tool.line, describeUnmapped(code));
      own.push(code);
    }
    return { codes, own };
  }

  #setModes(block: Block, codes: Codes): void {
    const { frame, tool } = this;
    if (block.codes.length === 0) return;
    if (codes.units) frame.mmPerUnit = codes.units === 'G20' ? MM_PER_INCH : 1;
    if (codes.distance) frame.incremental = codes.distance === 'G91';
    if (codes.plane) this.#modes.plane = PLANES[codes.plane]!;
    if (codes.centers) this.#modes.absoluteCenters = codes.centers === 'G90.1';
    if (codes.retract) this.#modes.retractFully = codes.retract === 'G98';
    if (codes.feedMode && tool.inverseTime !== (codes.feedMode === 'G93')) {
      tool.inverseTime = !tool.inverseTime;
      tool.feed = undefined;
    }
    if (codes.cancel) this.#motion = undefined;
    this.#motion = codes.motion ?? this.#motion;
    if (codes.cancel || codes.plane || !this.#motion?.startsWith('G8')) this.#drilling = undefined;
    if (codes.offset) frame.select(codes.offset);
  }

  #setValues(block: Block): void {
    const { tool } = this;
    const take = (word: number): number | undefined => {
      const value = block.take(word);
      return value! < 0 ? refuseLine(`${letterOf(word)} cannot be negative.`) : value;
    };
    const [feed, speed] = [take(WORD.F), take(WORD.S)];
    if (feed !== undefined) tool.feed = { value: feed, mmPerUnit: this.frame.mmPerUnit };
    else if (tool.inverseTime) tool.feed = undefined;
    if (speed !== undefined) tool.steps.push({ kind: 'speed', line: tool.line, speed });
    this.toolNumber = take(WORD.T) ?? this.toolNumber;
  }

  /** Pauses come first: in `M3 M6`, the tool is changed before the spindle starts. */
  #perform(codes: readonly string[]): void {
    const { line, steps } = this.tool;
    const values = new Map<string, boolean>();
    for (const code of codes) {
      const action = this.dialect.codes[code];
      if (action === 'pause') steps.push({ kind: 'pause', line, code, tool: this.toolNumber });
      for (const [name, value] of typeof action === 'object' ? Object.entries(action) : []) {
        if (values.get(name) === !value)
          refuseLine(`This line switches ${name} both on and off. Remove one code.`);
        values.set(name, value);
      }
    }
    for (const [name, value] of values) steps.push({ kind: 'output', line, name, value });
  }

  #dwell(block: Block, hasAxes: boolean): void {
    const seconds = block.take(WORD.P) ?? -1;
    if (seconds < 0) refuseLine('G4 needs P, the seconds to dwell, of 0 or more.');
    if (block.codes.includes('G64') || (hasAxes && !['G0', 'G1'].includes(this.#motion!)))
      refuseLine('P could belong to two codes here. Give G4 a line of its own.');
    if (seconds >= DOUBTFUL_DWELL)
      this.warnings.add(
        this.tool.line,
        `G4 dwells for ${seconds} seconds here, not milliseconds.`,
        'dwell',
      );
    this.tool.dwell(seconds);
  }

  #setCorners(block: Block, code: string): void {
    const { tool } = this;
    tool.exactStop = code !== 'G64';
    const given = tool.exactStop ? 0 : (block.take(WORD.P) ?? 0);
    if (given < 0) refuseLine('The P of G64 cannot be negative.');
    // Q lets a control merge short lines, which the planner does within the deviation.
    if (!tool.exactStop) block.take(WORD.Q);
    const deviation = given * this.frame.mmPerUnit || undefined;
    tool.steps.push({ kind: 'deviation', line: tool.line, deviation });
  }

  #move(block: Block, { once, motion: given }: Codes, hasAxes: boolean): void {
    const { frame, tool } = this;
    const motion = this.#motion;
    if (once === 'G92.1') frame.clearShift();
    if (once === 'G28' || once === 'G92') {
      // `G0 G28 Z0` is common, and can mean only one thing.
      if (given && hasAxes && !(given === 'G0' && once === 'G28'))
        refuseLine(`${once} and ${given} both want the axis words. Give each a line of its own.`);
      if (once === 'G28') return this.#goHome(block, hasAxes);
      if (!hasAxes) refuseLine('G92 needs an axis word, such as X0.');
      return frame.declare(block, tool.position);
    }
    const straight = motion === 'G0' || motion === 'G1';
    if (once === 'G53' && hasAxes && (!straight || frame.incremental))
      refuseLine('G53 needs G90, and G0 or G1.');
    if (motion === 'G2' || motion === 'G3') {
      if (hasAxes || hasArcWords(block))
        cutArc(block, frame, tool, this.#modes, motion === 'G3' ? 1 : -1);
    } else if (!hasAxes) {
      if (given && !straight) refuseLine(`${given} needs the place and the bottom of its hole.`);
    } else if (!motion) refuseLine('No move is in force for these axis words. Add G0 or G1.');
    else if (!straight)
      (this.#drilling ??= new Drilling(frame, tool)).drill(motion, block, this.#modes);
    else {
      const to = frame.target(block, tool.position, once === 'G53');
      if (motion === 'G0') tool.rapidTo(to);
      else tool.feedTo(to);
    }
  }

  /** G28 takes the named axes home by way of their words. With none named, it takes all. */
  #goHome(block: Block, hasAxes: boolean): void {
    const { frame, tool, dialect } = this;
    if (dialect.codes.G28 === 'ignore') return AXIS_WORDS.forEach((word) => block.take(word));
    tool.rapidTo(frame.target(block, tool.position));
    const to = tool.position.slice();
    for (const [axis, word] of AXIS_WORDS.entries()) {
      if (hasAxes ? !block.has(word) : dialect.unusable[axis]) continue;
      to[axis] = dialect.home[axis]!;
      frame.anchored[axis] = true;
    }
    tool.rapidTo(to);
  }

  #stop(code: string): void {
    const { line, steps } = this.tool;
    const action = this.dialect.codes[code];
    this.ended = code === 'M2' || code === 'M30';
    if (action) this.#perform([code]);
    if (!this.ended && typeof action !== 'string')
      steps.push({ kind: 'pause', line, code, tool: this.toolNumber });
  }
}
