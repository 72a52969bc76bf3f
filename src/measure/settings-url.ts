/** Reads typed values from a fragment. A bad value is noted in `problems` and read as absent. */
export class KeyReader {
  readonly problems: Problem[] = [];
  private readonly params: URLSearchParams;

  constructor(params: URLSearchParams) {
    this.params = params;
  }

  has(key: string): boolean {
    return this.params.has(key);
  }

  /** The last value wins, so that appending a key by hand overrides it. */
  text(key: string): string | undefined {
    return this.params.getAll(key).at(-1) || undefined;
  }

  all(key: string): string[] {
    return this.params.getAll(key).filter(Boolean);
  }

  list(key: string): string[] {
    return [...new Set(this.all(key))];
  }

  parsed<T>(key: string, expected: string, parse: (text: string) => T | undefined): T | undefined {
    const text = this.text(key);
    if (text === undefined) return undefined;
    return parse(text.trim()) ?? this.refuse(key, text, expected);
  }

  choice<T extends string>(key: string, choices: readonly T[]): T | undefined {
    return this.parsed(key, oneOf(choices), (text) => choices.find((choice) => choice === text));
  }

  flag(key: string): boolean | undefined {
    const text = this.choice(key, ['0', '1']);
    return text === undefined ? undefined : text === '1';
  }

  whole(key: string, min: number, max = Number.MAX_SAFE_INTEGER): number | undefined {
    const range = max === Number.MAX_SAFE_INTEGER ? `of ${min} or more` : `from ${min} to ${max}`;
    return this.parsed(key, `a whole number ${range}`, (text) => wholeNumber(text, min, max));
  }

  refuse(key: string, value: string, expected: string): undefined {
    const shown = value.length > 60 ? `${value.slice(0, 60)}…` : value;
    this.problems.push({ key, value, message: `“${key}” must be ${expected}, not “${shown}”.` });
  }
}

export interface Problem {
  key: string;
  value: string;
  message: string;
}

export const oneOf = (choices: readonly string[]): string =>
  `${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}`;

export function wholeNumber(text: string, min: number, max: number): number | undefined {
  const value = /^\d+$/.test(text) ? Number(text) : NaN;
  return value >= min && value <= max ? value : undefined;
}

/** Replaces every value of a key. A single value keeps its place, so that links stay recognisable. */
export function writeKey(params: URLSearchParams, key: string, values: readonly string[]): void {
  if (values.length === 1) return params.set(key, values[0]);
  params.delete(key);
  for (const value of values) params.append(key, value);
}
