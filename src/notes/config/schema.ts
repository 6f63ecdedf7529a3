import * as z from 'zod/mini';
import { DEEPEST_TITLE } from '../../document/model.js';
import { described, text } from '../../text/schema.js';
import { connectorSchema } from '../connector/schema.js';
import { PRESETS } from '../options.js';

const names = z.union([text, z.array(text)]);
const badDepth = `must be a whole number from 1 to ${DEEPEST_TITLE}`;

const rule = z.object({
  match: described(
    z.object({
      label: described(names, "Matches any of the item's labels, or its type."),
      'work-item-type': described(names, "Matches the tracker's issue type, or the item's type."),
      author: described(names, 'Matches the author of the item, or of a pull request that closes it.'),
      title: described(
        names,
        'Matches the whole title of the item, or of a pull request that closes it. * is any text.',
      ),
      breaking: described(z.boolean(), 'Matches a breaking change, or with false anything else.'),
    }),
    'What the rule applies to. Without it, the rule applies to every item.',
  ),
  route: described(
    text,
    'The id of a section, or suppressed to leave the item out. If unset, the first section.',
  ),
});

const section = z.object({
  id: text,
  title: text,
  fold: described(z.boolean(), 'Make one line of the bumps of each dependency.'),
});

const WEB_ADDRESS = 'must be an http or https address that has <num> after its host';
const autolink = z.object({
  prefix: z
    .string()
    .check(
      z.regex(/^\S+$/, 'must be text with no space, such as PUMP-'),
      z.describe("What stands before a key's number."),
    ),
  url: z.string().check(
    z.regex(/^[Hh][Tt][Tt][Pp][Ss]?:\/\/[^\s/?#<]+[/?#]\S*<num>\S*$/, { error: WEB_ADDRESS, abort: true }),
    z.refine((url) => URL.canParse(url), WEB_ADDRESS),
    z.describe("The key's address, with <num> for its number."),
  ),
});

export const configSchema = z.object({
  preset: described(z.enum(PRESETS), 'Ready-made sections and rules, which your own add to.'),
  connector: described(connectorSchema, 'The source of the items.'),
  report: described(
    z.object({
      file: described(text, 'Where to write the report.'),
      depth: described(
        z.int(badDepth).check(z.gte(1, badDepth), z.lte(DEEPEST_TITLE, badDepth)),
        'The heading level of the title.',
      ),
      'include-known-issues': described(z.boolean(), 'Add the Known Issues section.'),
      'known-issues': described(
        z.enum(['open', 'unfixed']),
        'Which bugs are known issues. unfixed adds the closed ones whose fix this version lacks.',
      ),
      'release-notes': described(z.boolean(), 'Let a release-note block in a body replace the title.'),
      contributors: described(z.boolean(), 'Add the Contributors section.'),
    }),
    'Defaults, which flags and inputs override.',
  ),
  links: described(z.array(autolink), 'The keys of outside trackers, which become links.'),
  sections: described(z.array(section), 'The sections of the report, in order.'),
  rules: described(z.array(rule), 'The first rule that matches an item decides its section.'),
});

export type Config = z.infer<typeof configSchema>;
export type Rule = z.infer<typeof rule>;
