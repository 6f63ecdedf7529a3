/** Chooses among things, the same way for the same seed. */
export function picker(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b9);
  return (choices) => {
    state = (state + 0x6d2b79f5) | 0;
    const mixed = Math.imul(state ^ (state >>> 15), state | 1);
    const more = mixed ^ (mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61));
    return choices[((more ^ (more >>> 14)) >>> 0) % choices.length];
  };
}

/** Leaves out every step and setting that a failure does not need. `fails` plays a plan. */
export async function shrink(plan, settings, fails) {
  const attempt = async (smaller) => (await fails(smaller)) && (plan = smaller);
  for (const simpler of settings) await attempt({ ...plan, ...simpler });
  for (const size of [8, 4, 2, 1, 1])
    for (let end = plan.steps.length; end > 0; end -= size)
      await attempt({ ...plan, steps: plan.steps.filter((_, at) => at >= end || at < end - size) });
  return plan;
}
