/** A fault that the user can mend. Surfaces show the cause and the remedy, and no stack trace. */
export class UserError extends Error {
  constructor(cause: string, remedy: string) {
    super(`${cause} ${remedy}`);
    this.name = "UserError";
  }
}

/** The `code` of a system error, such as `ENOENT`. */
export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : undefined;
}

const NO_ACCESS = "Check its permissions, or keep codecarto's files elsewhere with --workspace <dir>.";
const NO_ROOM = "Free some disk space and run the command again.";
const SYSTEM_REMEDIES: Record<string, string> = {
  EACCES: NO_ACCESS,
  EPERM: NO_ACCESS,
  EROFS: NO_ACCESS,
  ENOSPC: NO_ROOM,
  EDQUOT: NO_ROOM,
};

/** What to tell a person about anything that was thrown. */
export function describeError(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  const remedy = SYSTEM_REMEDIES[errorCode(error) ?? ""];
  return remedy ? `${message}. ${remedy}` : message;
}
