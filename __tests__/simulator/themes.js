// A theme turns a seed into a plan with `planOf`. `play(plan, check)` gives its `story`, and a verdict for each thing
// that the model has an opinion on: what was `expected`, and the `fault` if the product says otherwise.
// `check(clone, args, env)` runs the release check, and gives its JSON report as `json`.
import { history } from './history/play.js';
import { rules } from './rules/play.js';

export const THEMES = { history, rules };
