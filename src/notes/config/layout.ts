import { unique } from '../../runtime/collections.js';
import { DEFAULT_SECTIONS, PRESET_SETTINGS, type Preset } from './presets.js';
import type { Config, Rule } from './schema.js';

export const SUPPRESSED = 'suppressed';
export const BUGS_FIXED = 'bugs-fixed';

interface SectionLayout {
  readonly id: string;
  readonly title: string;
  readonly fold?: boolean;
  /** True if it is left out when it is empty. */
  readonly isOptional?: boolean;
}

/** How items are sorted and worded, with the preset and the defaults filled in. */
export interface Layout {
  readonly sections: readonly SectionLayout[];
  readonly rules: readonly Rule[];
  readonly usesReleaseNotes: boolean;
  /** True if titles lose their Conventional Commits type. */
  readonly dropsTypes: boolean;
}

/** The project's own sections retitle the preset's, or else follow them. */
function declaredSections(own: Preset['sections'], preset: Preset | undefined): Preset['sections'] {
  if (!preset) return own.length > 0 ? own : DEFAULT_SECTIONS;
  const retitled = preset.sections.map((section) => ({
    ...section,
    ...own.find(({ id }) => id === section.id),
  }));
  return [...retitled, ...own.filter(({ id }) => !preset.sections.some((section) => section.id === id))];
}

export function isSuppressing(route: string, sectionIds: readonly unknown[]): boolean {
  return route.toLowerCase() === SUPPRESSED && !sectionIds.includes(route);
}

export function layoutOf(config: Config): Layout {
  const preset = config.preset && PRESET_SETTINGS[config.preset];
  const isConventional = config.preset === 'conventional';
  const declared = declaredSections(config.sections ?? [], preset);
  const ids = declared.map(({ id }) => id);
  const given = [...(config.rules ?? []), ...(preset?.rules ?? [])];
  const rules = given.map(({ match, route }) => ({
    match,
    route: route !== undefined && isSuppressing(route, ids) ? SUPPRESSED : route,
  }));
  const undeclared = unique(rules.flatMap(({ route }) => route ?? [])).filter(
    (id) => id !== SUPPRESSED && !ids.includes(id),
  );
  return {
    sections: [
      ...declared.map((section) => ({ ...section, isOptional: isConventional })),
      ...undeclared.map((id) => ({ id, title: id, isOptional: true })),
    ],
    rules,
    usesReleaseNotes: config.report?.['release-notes'] ?? isConventional,
    dropsTypes: isConventional,
  };
}
