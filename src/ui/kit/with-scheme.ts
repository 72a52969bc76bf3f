/** People leave out the scheme, as they do in the address bar. */
export function withScheme(text: string): string {
  if (/^(localhost|127\.[\d.]+)([:/]|$)/.test(text)) return `http://${text}`;
  return /^[\w-]+(\.[\w-]+)+(:\d+)?(\/|$)/.test(text) ? `https://${text}` : text;
}
