/** Reads `8000`, `8,000` or `8k`. Gives `NaN` for anything else. */
export function parseTokenCount(text: string): number {
  const match = /^(\d[\d,_]*(?:\.\d+)?)([km]?)$/i.exec(text);
  const scale = { k: 1e3, m: 1e6 }[match?.[2]?.toLowerCase() ?? ''] ?? 1;
  return Math.round(Number(match?.[1]?.replace(/[,_]/g, '')) * scale);
}
