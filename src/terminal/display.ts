/** Draws frames with blessed. Only its `program` layer is loaded; its widgets would slow start-up. */
import { EventEmitter } from 'node:events';
import { createRequire } from 'node:module';
import type { WriteStream } from 'node:tty';
import type { BlessedProgram } from 'blessed';
import type { Colour } from '../host/contract.js';
import type { Frame, Run, Style, WindowSize } from './frame.js';

/** The types leave out this method, which styles text by a list such as `bold, red fg`. */
type Painter = BlessedProgram & { text(text: string, attributes: string): string };

const require = createRequire(import.meta.url);
const BRACKETED_PASTE = '?2004';
const AUTOWRAP = '?7';

const BASIC_COLOURS: Record<Colour, string> = {
  blue: 'light blue',
  red: 'light red',
  pink: 'light magenta',
  green: 'green',
  turquoise: 'cyan',
  yellow: 'yellow',
  white: 'white',
};
/** The usual ANSI blue is hard to read on black. */
const RICH_COLOURS: Record<Colour, string> = { ...BASIC_COLOURS, blue: '75', pink: '213' };

function startBlessed(output: WriteStream, isRich: boolean): Painter {
  // blessed misreads current terminfo files and complains on stderr, so it gets only its own.
  (require('blessed/lib/tput.js') as { ipaths: string[] }).ipaths = [];
  const Program = require('blessed/lib/program.js') as new (options: object) => Painter;
  const terminal = isRich ? 'xterm-256color' : 'xterm';
  // It gets no real input, because the keys are decoded elsewhere.
  return new Program({
    input: new EventEmitter(),
    output,
    terminal,
    buffer: true,
    extended: false,
  });
}

export class Display {
  private readonly program: Painter;
  private readonly palette: Record<Colour, string> | undefined;
  private drawn: string[] = [];

  constructor(
    private readonly output: WriteStream,
    environment: NodeJS.ProcessEnv,
  ) {
    const isRich = /256|direct/.test(environment.TERM ?? '') || Boolean(environment.COLORTERM);
    this.program = startBlessed(output, isRich);
    const colours = isRich ? RICH_COLOURS : BASIC_COLOURS;
    this.palette = environment.NO_COLOR ? undefined : colours;
  }

  /** A serial line reports no size; it is taken to be the usual one. */
  get size(): WindowSize {
    return { rows: this.output.rows || 24, columns: this.output.columns || 80 };
  }

  enter(): void {
    this.program.alternateBuffer();
    this.program.setMode(BRACKETED_PASTE);
    this.program.resetMode(AUTOWRAP);
    this.wipe();
  }

  leave(): void {
    this.program.resetMode(BRACKETED_PASTE);
    this.program.setMode(AUTOWRAP);
    this.program.showCursor();
    this.program.normalBuffer();
    this.program.flush();
  }

  /** Makes the next `draw` a whole one. */
  wipe(): void {
    this.program.clear();
    this.drawn = [];
  }

  draw(frame: Frame): void {
    const { program } = this;
    const lines = frame.rows.map((runs) => runs.map((run) => this.styled(run)).join(''));
    program.hideCursor();
    for (const [row, line] of lines.entries()) {
      if (line === this.drawn[row]) continue;
      this.moveTo(row, 0);
      program.print(line);
    }
    this.drawn = lines;
    if (frame.cursor) {
      this.moveTo(frame.cursor.row, frame.cursor.column);
      program.showCursor();
    }
    program.flush();
  }

  beep(): void {
    this.program.bell();
  }

  private moveTo(row: number, column: number): void {
    // blessed clamps moves to the size it last saw, which lags behind a resize.
    Object.assign(this.program, { rows: this.size.rows, cols: this.size.columns });
    this.program.cup(row, column);
  }

  private styled({ text, style }: Run): string {
    const attributes = this.attributesOf(style);
    return attributes.length > 0 ? this.program.text(text, attributes.join(', ')) : text;
  }

  private attributesOf({ colour, bold, highlight }: Style): string[] {
    const attributes = this.palette ? [`${this.palette[colour]} fg`, 'black bg'] : [];
    if (bold) attributes.push('bold');
    if (highlight) attributes.push(highlight === 'reverse' ? 'inverse' : 'underline');
    return attributes;
  }
}
