/** Resolves in a later task, at the earliest after `ms`. */
export const pause = (ms = 0): Promise<void> => new Promise((resume) => setTimeout(resume, ms));
