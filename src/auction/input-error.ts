/** Where in a document something stands, such as `['bidders', 2, 'value']`. */
export type Path = readonly (string | number)[];

/** A mistake that the user can mend. Its message names the cure, and it is shown without a stack trace. */
export class InputError extends Error {
  constructor(
    message: string,
    readonly path: Path = [],
  ) {
    super(message);
    this.name = 'InputError';
  }
}

/** Runs `read`, and places any mistake that it finds under `path`. */
export function within<T>(path: Path, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) throw new InputError(error.message, [...path, ...error.path]);
    throw error;
  }
}

/** Runs `read`, and starts the message of any mistake that it finds with `label`. */
export function labelled<T>(label: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) throw new InputError(`${label}: ${error.message}`, error.path);
    throw error;
  }
}

/** The mistake that `read` finds, or undefined when it finds none. */
export function mistakeIn(read: () => unknown): string | undefined {
  try {
    read();
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}
