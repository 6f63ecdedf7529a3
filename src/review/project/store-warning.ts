import type { Problem } from '../../text/problems.js';
import type { YamlFile } from '../../text/yaml.js';
import type { EvidenceSettings } from './definition-schema.js';

/** For a definition with approvals, whose store lets an author do without one. `verify: none` says that this is meant. */
export function storeWarnings(yaml: YamlFile, source: EvidenceSettings | undefined): Problem[] {
  if (!source || source.type === 'none' || source.verify === 'signatures' || source.verify === 'none')
    return [];
  return [
    {
      severity: 'warning',
      text: "the store takes unsigned records, so an author's own PDF can replace a colleague's approval. Set 'verify: signatures' with 'trust', or 'verify: none' to accept that.",
      at: yaml.locate(['evidence-source'], 'key'),
    },
  ];
}
