/** Reads the files that a screen or a lesson is built from, and names file and line when one is wrong. */
import { readFileSync } from 'node:fs';
import { type Document, isNode, LineCounter, parseDocument } from 'yaml';
import type { ZodType } from 'zod';
import { decodeText } from '../../../core/encoding.js';
import { Failure } from '../../../core/refusal.js';

type NodePath = readonly PropertyKey[];

export class Source<Content> {
  readonly content: Content;
  private readonly lines = new LineCounter();
  private readonly document: Document;

  /** With `failsafe`, every value is text, so that 471.10 and 0061 stay as they are written. */
  constructor(
    readonly file: string,
    schema: ZodType<Content>,
    values: 'core' | 'failsafe' = 'core',
  ) {
    const text = decodeText(readFileSync(file), file).replace(/\r\n?/g, '\n');
    this.document = parseDocument(text, {
      lineCounter: this.lines,
      prettyErrors: false,
      schema: values,
    });
    const [syntaxError] = this.document.errors;
    if (syntaxError) {
      this.failAtLine(this.lines.linePos(syntaxError.pos[0]).line, syntaxError.message);
    }
    const result = schema.safeParse(this.document.toJS());
    if (!result.success) {
      const [issue] = result.error.issues;
      const stranger = issue?.code === 'unrecognized_keys' ? issue.keys.slice(0, 1) : [];
      const { path = [], message = '' } = issue ?? {};
      this.fail(
        [...path, ...stranger],
        path.length > 0 ? `${path.join('.')}: ${message}` : message,
      );
    }
    this.content = result.data;
  }

  /** The line of a value, or of the nearest enclosing value that the file has. */
  lineOf(path: NodePath): number {
    const node: unknown = this.document.getIn(path, true);
    if (isNode(node) && node.range) return this.lines.linePos(node.range[0]).line;
    return path.length === 0 ? 1 : this.lineOf(path.slice(0, -1));
  }

  fail(path: NodePath, cause: string): never {
    return this.failAtLine(this.lineOf(path), cause);
  }

  failAtLine(line: number, cause: string): never {
    throw new Failure(`${this.file}:${line}: ${cause}`);
  }
}
