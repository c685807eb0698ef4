/** The request was not tried, through no fault of its SQL. The message is for the user; `cause` is for the log. */
export class SandboxUnavailable extends Error {
  override readonly name = 'SandboxUnavailable';
}
