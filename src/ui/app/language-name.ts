const NAMES = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });

function knownName(tag: string): string | undefined {
  try {
    return NAMES.of(tag);
  } catch {
    // Data can hold tags that are not well-formed.
    return undefined;
  }
}

/** "French (fr)". A tag with parts that the browser does not know is named after those before them. */
export function languageName(tag: string): string {
  const parts = tag.split(/[-_]/);
  const names = parts.map((_, dropped) => knownName(parts.slice(0, parts.length - dropped).join('-')));
  return `${names.find(Boolean) ?? 'Unknown language'} (${tag})`;
}
