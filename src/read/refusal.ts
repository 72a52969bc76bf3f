/** Input that cannot be opened. The message continues a sentence that begins with the file's name. */
export class Refusal extends Error {}

/** Input that holds no RDF at all. Inside an archive or beside other files it is passed over. */
export class NotRdf extends Refusal {}

/** A JSON-LD file that cannot be read without a remote context. */
export class MissingContext extends Refusal {
  readonly url: string;

  constructor(url: string, why: string) {
    super(`cannot be read without its JSON-LD context, ${url}. ${why}`);
    this.url = url;
  }
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
