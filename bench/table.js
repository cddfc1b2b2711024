export const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`);

/** The names of the columns, with `|` between them. */
export function printHead(columns) {
  printRow(...columns.split('|'));
  printRow(...columns.split('|').fill('---'));
}
