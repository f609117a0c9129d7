// Markdown tables, printed a row at a time.

export const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`);

/** Prints nothing if there are no `cases`. */
export function printHead(cases, title, ...columns) {
  if (cases.length === 0) return;
  console.log(`\n${title}\n`);
  printRow(...columns);
  printRow(...columns.map(() => '---'));
}

export const figure = (x) => (x >= 100 ? x.toFixed(0) : x.toPrecision(x < 1 ? 2 : 3));

export const duration = (ms) => (ms < 0.1 ? `${figure(ms * 1000)} µs` : `${figure(ms)} ms`);

export const verdict = (value, limit) => `${limit}: ${value <= limit ? 'met' : 'MISSED'}`;
