import { clip } from './markup/markup.js';

/** How much a report shows. */
export interface Detail {
  /** Rows of each list that matters most: updates and held-back ones. */
  rows: number;
  /** Rows of each other list. */
  sideRows: number;
  links: 'all' | 'source' | 'none';
  /** Characters of each log. */
  logLength: number;
}

const FULL: Detail = { rows: 10_000, sideRows: 1000, links: 'all', logLength: 10_000 };

// What is given up, in order. Naming every update comes last.
const ECONOMIES: Partial<Detail>[] = [
  {},
  { sideRows: 200 },
  { sideRows: 50, logLength: 3000 },
  { links: 'source' },
  { sideRows: 20, logLength: 1000 },
  { links: 'none' },
  { sideRows: 5, logLength: 300 },
  { logLength: 0 },
  { sideRows: 0 },
  ...[2000, 1000, 700, 500, 350, 250, 100, 50, 20, 10, 5, 0].map((rows) => ({ rows })),
];

/** In bytes, which is the strictest way in which a forge counts. */
export function sizeOf(text: string): number {
  return Buffer.byteLength(text);
}

/** The most detailed rendering that fits. */
export function fit(limit: number, render: (detail: Detail) => string): string {
  let detail = FULL;
  let text = '';
  for (const economy of ECONOMIES) {
    detail = { ...detail, ...economy };
    text = render(detail);
    if (sizeOf(text) <= limit) return text;
  }
  // A cut anywhere else could leave foreign text outside its code span.
  return clip(text.split('\n', 1)[0] ?? '', Math.max(Math.floor(limit / 3), 1));
}
