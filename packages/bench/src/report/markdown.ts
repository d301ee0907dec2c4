// A Markdown table, padded so that it also reads well in a terminal.

/** The first row is the header. The first column is set left, and the others right. */
export function markdownTable(rows: string[][]): string {
  const widths = rows[0].map((_, column) => Math.max(3, ...rows.map((row) => row[column].length)));
  const rule = widths.map((width, column) => (column ? ':' : '').padStart(width, '-'));
  const pad = (cell: string, column: number) =>
    column ? cell.padStart(widths[column]) : cell.padEnd(widths[column]);
  return [rows[0], rule, ...rows.slice(1)]
    .map((row) => `| ${row.map(pad).join(' | ')} |\n`)
    .join('');
}
