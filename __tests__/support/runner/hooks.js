const here = (name) => new URL(name, import.meta.url).href;

export async function resolve(specifier, context, next) {
  if (specifier === '@jest/globals') return next(here('globals.js'), context);
  if (specifier.endsWith('/runtime/program.js') && context.parentURL !== here('program.js'))
    return next(here('program.js'), context);
  const found = await next(specifier, context);
  // GitHub's workflow parser is written for bundlers, and imports JSON without saying so.
  return found.url.endsWith('.json') ? { ...found, importAttributes: { type: 'json' } } : found;
}
