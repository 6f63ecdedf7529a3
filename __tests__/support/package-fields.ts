// Edits the fields of a package one by one, and holds each result to the verifier's promise. It knows that promise,
// and nothing of how the verifier keeps it.
import { Members } from './package.js';

const isDocument = (member) => member.startsWith('documents/');
const isHolder = (value) => typeof value === 'object' && value !== null;

/** Each value that holds no other, with the keys that lead to it. */
function leavesOf(value, keys = []) {
  if (!isHolder(value) || Object.keys(value).length === 0) return [{ keys, value }];
  return Object.entries(value).flatMap(([key, inner]) =>
    leavesOf(inner, [...keys, Array.isArray(value) ? Number(key) : key]),
  );
}

/** Every leaf of every JSON member. A `field` is named by its keys, with none for a list's items. */
export function leavesIn(members) {
  return Object.keys(members.files)
    .filter((member) => member.endsWith('.json'))
    .flatMap((member) => leavesOf(members.json(member)).map((leaf) => ({ member, ...leaf })))
    .map((leaf) => ({ ...leaf, field: leaf.keys.filter((key) => typeof key === 'string').join('.') }));
}

/** Another value of the same shape, so that it gets past a schema. `folder` is one that the source has. */
function otherThan(value, folder) {
  if (value === null) return folder;
  if (isHolder(value)) return Array.isArray(value) ? [folder] : { [folder]: [] };
  if (typeof value !== 'string') return typeof value === 'number' ? value + 1 : !value;
  if (/^\d{4}-\d\d-\d\d/.test(value)) return `${value.slice(0, 4) - 1}${value.slice(4)}`;
  if (/[0-9a-f]{40}$/.test(value)) return value.slice(0, -1) + (value.endsWith('0') ? '1' : '0');
  return `${value}x`;
}

/** Undefined deletes it. */
function withLeaf(members, { member, keys }, value) {
  return members.edit(member, (json) => {
    const holder = keys.slice(0, -1).reduce((outer, key) => outer[key], json);
    if (value !== undefined) holder[keys.at(-1)] = value;
    else if (Array.isArray(holder)) holder.splice(keys.at(-1), 1);
    else delete holder[keys.at(-1)];
  });
}

/** As a forger would, has the documents repeat an edit to the manifest, and say what the verifier worked out. */
function withAgreeingDocuments(members, { member, keys, value: old }, value, { reviews }) {
  for (const copy of leavesIn(members).filter((leaf) => isDocument(leaf.member)))
    if (
      member === 'manifest.json' &&
      copy.keys[0] === 'examined' &&
      copy.keys.at(-1) === keys.at(-1) &&
      copy.value === old
    )
      withLeaf(members, copy, value);
  for (const name of ['documents/review-plan.json', 'documents/review-report.json'])
    members.edit(name, (document) =>
      document.reviews.forEach((set, index) => {
        const { fingerprint, files, approvals, review } = reviews[index];
        Object.assign(set, { fingerprint, files });
        if (set.approvals) Object.assign(set.approvals, approvals);
        if (set.evidence && review) Object.assign(set.evidence, { date: review.date, match: review.match });
      }),
    );
  return members;
}

function expanded(pattern) {
  const [whole, names] = /\{(.*?)\}/.exec(pattern) ?? [];
  return whole ? names.split(',').flatMap((name) => expanded(pattern.replace(whole, name))) : [pattern];
}

/** Whether a list of Not Shown names a field, one that holds it with `*`, or those that a null stands in place of. */
export function isNamed(notShown, { member, field }) {
  return notShown
    .flatMap(({ fields }) => (fields[member] ?? []).flatMap(expanded))
    .some(
      (named) =>
        `${named}.`.startsWith(`${field}.`) ||
        (named.endsWith('*') && `${field}.`.startsWith(named.slice(0, -1))),
    );
}

/**
 * The edits that verify although they change a claim and Not Shown does not name their field. A document is a
 * claim itself. `verify(bytes)` gives undefined for a refusal, and else `{ ok, faults, reviews, notShown, claims }`.
 * Edits of a field that is named can only crash, so `isThorough` says whether to try more than one of those.
 */
export async function unnoticedEdits(bytes, verify, { folder, isThorough }) {
  const fresh = () => new Members(bytes);
  const sound = await verify(bytes);
  if (!sound?.ok) throw new Error(`The package does not verify: ${sound?.faults}`);
  const [unnoticed, tried] = [[], new Set()];
  for (const leaf of leavesIn(fresh())) {
    const name = `${leaf.member}: ${leaf.field.replace(/[0-9a-f]{40}/g, '<commit>')}`;
    const isTrusted = isNamed(sound.notShown, leaf);
    if (isTrusted && !isThorough && tried.has(name)) continue;
    tried.add(name);
    for (const value of [otherThan(leaf.value, folder), undefined]) {
      const edited = withLeaf(fresh(), leaf, value);
      let result = await verify(edited.resealed().zip());
      if (isTrusted) continue;
      if (!isDocument(leaf.member) && result?.ok === false && result.faults.every(isDocument))
        result = await verify(withAgreeingDocuments(edited, leaf, value, result).resealed().zip());
      const isSame = !isDocument(leaf.member) && result?.claims === sound.claims;
      if (result?.ok && !isSame && !isNamed(result.notShown, leaf))
        unnoticed.push(`${name} ${value === undefined ? 'deleted' : 'changed'}`);
    }
  }
  return [...new Set(unnoticed)];
}
