/** Input that cannot be opened. The message continues a sentence that begins with the file's name. */
export class Refusal extends Error {}

/** Input that holds no RDF at all. */
export class NotRdf extends Refusal {}

/** Input that is too large for a browser tab. */
export class PastLimit extends Refusal {}

/** A JSON-LD file that cannot be read without a remote context. */
export class MissingContext extends Refusal {
  readonly url: string;

  constructor(url: string, why: string) {
    super(`cannot be read without its JSON-LD context, ${url}. ${why}`);
    this.url = url;
  }
}

/** Whether the error concerns one file only, which is then passed over if there are others. */
export const isLocal = (error: unknown): error is Refusal =>
  error instanceof Refusal && !(error instanceof PastLimit || error instanceof MissingContext);

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
