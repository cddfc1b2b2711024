export const MAX_VARIABLE_DEPTH = 32;

/** Text with variables in it. */
export type Template = (string | Variable)[];

export interface Reference {
  source: string;
  params: Template[];
  address?: Template;
}

export interface Variable {
  /** As it was written, for messages. */
  written: string;
  /** The first that has a value counts. */
  choices: (Reference | { literal: unknown })[];
}

// `${HOME}`, `${A:-b}`, `${A:0:2}` and `${{ x }}` are the shell's or the workflow's.
const VARIABLE_START = /\$\{\s*(env\.|[a-z][a-zA-Z0-9-]*(\(|:(?![-=+?])))/y;
const SOURCE = /[a-z][a-zA-Z0-9-]*/y;
const QUOTED = /'([^']*)'|"((?:[^"\\]|\\.)*)"/y;
const CONSTANT = /(-?\d+(\.\d+)?|true|false|null)(?=\s*[,}])/y;

class Parser {
  private at = 0;

  constructor(private readonly text: string) {}

  /** Reads up to one of the `stops`, or to the end. */
  template(stops: string, depth: number): Template {
    const parts: Template = [];
    let plain = '';
    while (this.at < this.text.length && !stops.includes(this.text.charAt(this.at))) {
      if (this.skip('\\${')) plain += '${';
      else if (this.text[this.at] === '$' && this.peek(VARIABLE_START)) {
        parts.push(plain, this.variable(depth + 1));
        plain = '';
      } else plain += this.text.charAt(this.at++);
    }
    return [...parts, stops ? plain.trimEnd() : plain].filter((part) => part !== '');
  }

  private variable(depth: number): Variable {
    if (depth > MAX_VARIABLE_DEPTH)
      throw new Error(`variables nest deeper than ${MAX_VARIABLE_DEPTH} levels.`);
    const start = this.at;
    const choices: Variable['choices'] = [];
    this.skip('${');
    do choices.push(this.choice(depth));
    while (this.skipToken(','));
    if (!this.skipToken('}'))
      throw new Error('a variable is not closed. Add }, or write \\${ for plain text.');
    return { written: this.text.slice(start, this.at), choices };
  }

  private choice(depth: number): Variable['choices'][number] {
    const quoted = this.quoted();
    if (quoted !== undefined) return { literal: quoted };
    const constant = this.take(CONSTANT);
    if (constant) return { literal: JSON.parse(constant[0]) as unknown };
    // A whole variable as a fallback has no source of its own.
    if (this.peek(VARIABLE_START)) return { source: '', params: [], address: [this.variable(depth + 1)] };

    const source = this.take(SOURCE)?.[0];
    const params: Template[] = [];
    const hasParams = this.skip('(');
    while (hasParams && !this.skipToken(')') && this.at < this.text.length) {
      params.push(this.argument(',)', depth));
      this.skipToken(',');
    }
    const hasAddress = this.skip(':') || (source === 'env' && this.skip('.'));
    if (source === undefined || (!hasParams && !hasAddress)) {
      throw new Error("a fallback must be a variable, a number or text in quotes, as in ${env:A, 'text'}.");
    }
    return { source, params, address: hasAddress ? this.argument(',}', depth) : undefined };
  }

  private argument(stops: string, depth: number): Template {
    const quoted = this.quoted();
    return quoted === undefined ? this.template(stops, depth) : [quoted];
  }

  private quoted(): string | undefined {
    this.take(/\s*/y);
    const match = this.take(QUOTED);
    return match?.[1] ?? match?.[2]?.replace(/\\(["\\])/g, '$1');
  }

  private peek(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    return pattern.exec(this.text);
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    const match = this.peek(pattern);
    this.at += match?.[0].length ?? 0;
    return match;
  }

  private skip(expected: string): boolean {
    const found = this.text.startsWith(expected, this.at);
    if (found) this.at += expected.length;
    return found;
  }

  private skipToken(expected: string): boolean {
    this.take(/\s*/y);
    return this.skip(expected);
  }
}

/** Whether the text holds a variable, well-formed or not. */
export function usesVariable(text: string): boolean {
  try {
    return text.includes('${') && parseTemplate(text).some((part) => typeof part !== 'string');
  } catch {
    return true;
  }
}

export function parseTemplate(text: string): Template {
  return new Parser(text).template('', 0);
}
