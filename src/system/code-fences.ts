/** A fenced block of Markdown code, by the indexes of its lines. An unclosed one has no `end`. */
export interface CodeFence {
  start: number;
  end?: number;
  /** The line that closes it. */
  rule: string;
}

/** The block that this line opens, if it opens one. */
export function fenceAt(lines: readonly string[], start: number): CodeFence | undefined {
  const [rule, signs] = /^ {0,3}(`{3,}(?=[^`]*$)|~{3,})/.exec(lines[start] ?? '') ?? [];
  if (!rule || !signs) return undefined;
  const closing = new RegExp(`^ {0,3}${signs}+\\s*$`);
  for (let end = start + 1; end < lines.length; end++) {
    if (closing.test(lines[end] ?? '')) return { start, end, rule };
  }
  return { start, rule };
}

export function codeFences(lines: readonly string[]): CodeFence[] {
  const fences: CodeFence[] = [];
  for (let index = 0; index < lines.length; index++) {
    const fence = fenceAt(lines, index);
    if (!fence) continue;
    fences.push(fence);
    index = fence.end ?? lines.length;
  }
  return fences;
}

/** The line that would close the block which these lines leave open. */
export function missingFence(lines: readonly string[]): string | undefined {
  return codeFences(lines).find(({ end }) => end === undefined)?.rule;
}
