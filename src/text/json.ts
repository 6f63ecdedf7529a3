import { UserError } from '../runtime/errors.js';

/** Parses JSON, allowing the comments and trailing commas that editing by hand leaves behind. */
export async function parseJson(name: string, text: string, nextStep: string): Promise<unknown> {
  try {
    return JSON.parse(text);
  } catch {
    const { parse, printParseErrorCode } = await import('jsonc-parser');
    const errors: Parameters<typeof parse>[1] = [];
    const value: unknown = parse(text, errors, { allowTrailingComma: true });
    const [error] = errors;
    if (!error) return value;
    const lines = text.slice(0, error.offset).split('\n');
    const fault = printParseErrorCode(error.error)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase();
    throw new UserError(
      `${name} is not valid JSON: ${fault} at line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}.`,
      nextStep,
    );
  }
}
