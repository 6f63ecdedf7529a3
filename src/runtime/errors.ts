/** A failure that the user can fix. Its message gives the cause and then the next step. */
export class UserError extends Error {
  constructor(
    readonly problem: string,
    nextStep: string,
  ) {
    super(`${problem} ${nextStep}`);
  }
}

// Errors are read by shape because those from other realms, such as threads, fail `instanceof`.
function field(error: unknown, name: string): unknown {
  return typeof error === 'object' && error !== null ? Reflect.get(error, name) : undefined;
}

export function errorCode(error: unknown): string | undefined {
  const code = field(error, 'code');
  return typeof code === 'string' ? code : undefined;
}

export function isMissingFile(error: unknown): boolean {
  return errorCode(error) === 'ENOENT' || errorCode(error) === 'ENOTDIR';
}

const SYSTEM_ERRORS: Readonly<Record<string, string>> = {
  ENOENT: 'it does not exist',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EBUSY: 'another program has it open',
  ENAMETOOLONG: 'its name is too long',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of its path is a file',
  EEXIST: 'a file is in the way',
  ENOSPC: 'the disk is full',
  EROFS: 'the disk is read-only',
  ELOOP: 'its links form a loop',
  ECONNREFUSED: 'connection refused',
  ECONNRESET: 'the connection was dropped',
  ENOTFOUND: 'no such host',
};

/** The innermost cause of an error, as a phrase with no full stop. */
export function causeOf(error: unknown): string {
  const known = SYSTEM_ERRORS[errorCode(error) ?? ''];
  if (known) return known;
  const cause = field(error, 'cause');
  if (cause) return causeOf(cause);
  const message = error instanceof UserError ? error.problem : field(error, 'message');
  return (typeof message === 'string' ? message : String(error)).trim().replace(/\.$/, '');
}

export function describeError(error: unknown): string {
  if (error instanceof UserError) return error.message;
  return `Unexpected failure: ${causeOf(error)}. If it happens again, report it with the command that you ran.`;
}
