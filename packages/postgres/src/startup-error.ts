/** A reason not to start that the user can put right. Its message is one line and needs no stack trace. */
export class StartupError extends Error {
  override readonly name = 'StartupError';
}
