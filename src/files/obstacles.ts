import { UserError } from '../runtime/errors.js';
import type { Logger } from '../runtime/host.js';
import { some } from '../text/words.js';
import type { Obstacle } from './folder-index.js';
import type { Selected, Selection } from './select.js';

const OBSTACLES: Readonly<Record<Obstacle, readonly [problem: string, nextStep: string]>> = {
  outside: [
    'Selected, but a link leading out of the tree',
    'Replace the link with what it leads to, or exclude it with a ! pattern.',
  ],
  skipped: [
    'Selected, but absent through a sparse checkout',
    'Widen the checkout, or run: git sparse-checkout disable',
  ],
  unreadable: [
    'Selected, but unreadable',
    'Fix the permissions, the link or the name, or exclude it with a ! pattern.',
  ],
  submodule: [
    'Selected, but a submodule that is not checked out, so its files do not count',
    'Run: git submodule update --init --recursive',
  ],
};

/** Refuses to go on if a selected file cannot be read as the tree's own. */
export function checkObstacles(selections: readonly Selection[], log: Logger): void {
  const isBlocked = ({ file }: Selected) => file.obstacle !== undefined;
  const blocked = selections.flatMap(({ files, opaque }) => [...files.filter(isBlocked), ...opaque]);
  for (const [obstacle, [problem, nextStep]] of Object.entries(OBSTACLES)) {
    const paths = new Set(blocked.filter(({ file }) => file.obstacle === obstacle).map(({ path }) => path));
    if (paths.size === 0) continue;
    const error = new UserError(`${problem}: ${some([...paths].sort())}.`, nextStep);
    if (obstacle !== 'submodule') throw error;
    log.warn(error.message);
  }
}
