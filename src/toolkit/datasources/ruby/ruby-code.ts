const COMMENT_OR_STRING =
  /^=begin\b[^]*?^=end\b.*|^__END__\r?$[^]*|#.*|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/gm;

/** The same offsets, with comments blanked. */
export function codeOf(text: string): string {
  return text.replace(COMMENT_OR_STRING, (part) => (/^["']/.test(part) ? part : part.replace(/./g, ' ')));
}

/** The variables that a Gemfile reads, as for a source's token. */
export function variablesIn(text: string): string[] {
  return [...codeOf(text).matchAll(/\bENV(?:\[|\.fetch[( ])\s*["'](\w+)["']/g)].map(([, name = '']) => name);
}
