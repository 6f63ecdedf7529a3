// Stands for src/runtime/program.ts, so that the code under test starts git by way of the launcher.
// The end-to-end tests use the real one.
import * as real from '../../../src/runtime/program.js';
import { canLaunch, launch } from '../launcher.js';

export * from '../../../src/runtime/program.js';

export async function runProgram(program, args, place, input = '') {
  if (!canLaunch(args, place)) return real.runProgram(program, args, place, input);
  const { code, stdout, stderr } = await launch(program, args, place, input);
  return { ok: code === 0, stdout, stderr };
}
