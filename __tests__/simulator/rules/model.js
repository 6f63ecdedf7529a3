// The manual's rules, worked out for a history with one line of merges. It knows nothing of how the product decides.
// A history is the list of what reached main: each with the project `before` and `after`, and its `pull` if any.
import { fingerprintOf, pathsOf, rulesOf, SETS } from './state.js';

const isSame = (a, b) => JSON.stringify(a) === JSON.stringify(b);
const isFailure = ({ result }) => result === 'fail';

/** `left` are the people who can no longer push. */
export function isApproved({ at, pull }, rules, left, least = 1) {
  const earlier = rules.earlier.filter(({ upTo }) => at <= upTo.at).sort((a, b) => a.upTo.at - b.upTo.at);
  const counts = (login) =>
    earlier.some(({ reviewers }) => reviewers?.includes(login)) ||
    (rules.reviewers ? rules.reviewers.includes(login) : !left.includes(login));
  const required = earlier.find((entry) => entry.required)?.required ?? rules.required;
  return pull !== undefined && pull.approvers.filter(counts).length >= Math.max(required, least);
}

function isAccepted(merge, rules, left) {
  const isExcused = ({ upTo, only }) => merge.at <= upTo?.at || merge.at === only?.at;
  return rules.exceptions.some(isExcused) || isApproved(merge, rules, left);
}

function needsApproval({ before, after }, path, { exceptions }) {
  const [old, now] = [before?.code[path], after.code[path]];
  const isListed = exceptions.some(({ bumps }) => bumps?.some((set) => path === `${set}/version.c`));
  return isListed ? !isSame(old?.lines, now?.lines) : !isSame(old, now);
}

/** Every record in Markdown that main has had, with the merge that brought it. */
function recordsOf(history, set) {
  return history.flatMap((merge) =>
    merge.after.records
      .filter((record) => record.id === set && !merge.before.records.includes(record))
      .map((record) => ({ ...record, merge, isPresent: history.at(-1).after.records.includes(record) })),
  );
}

export function countsAsPass({ result, answered, merge, isPresent }, rules, left) {
  return (
    result === 'pass' &&
    isPresent &&
    merge.after.criteria.every((item) => answered.includes(item)) &&
    isApproved(merge, rules, left, merge.pull?.author.endsWith('[bot]') ? 2 : 1)
  );
}

/** True if every change to a set's files, other than those that `pass` covers, was accepted. */
function isUnbroken(history, set, pass, left) {
  const final = history.at(-1).after;
  const rules = rulesOf(final, set);
  const start = pass && history.findLast(({ after }) => fingerprintOf(after, set) === pass.fingerprint);
  const isCovered = (merge, path) => merge.at <= start?.at && pathsOf(start.after, set).includes(path);
  return pathsOf(final, set).every((path) =>
    history.every(
      (merge) =>
        isCovered(merge, path) || !needsApproval(merge, path, rules) || isAccepted(merge, rules, left),
    ),
  );
}

/** Whether a set passes the release check. Undefined where line ends or the order of odd records decide. */
export function passes(history, set, left) {
  const final = history.at(-1).after;
  const rules = rulesOf(final, set);
  const stored = final.index.filter(({ id }) => id === set);
  const records = recordsOf(history, set);
  const isPinned = history.some(({ after }) => after.attributes.includes(set));
  if (isPinned && stored.length + records.length > 0) return undefined;
  const exact = stored.filter(({ fingerprint }) => fingerprint === fingerprintOf(final, set));
  const newest = exact.toSorted((a, b) => a.date.localeCompare(b.date)).at(-1);
  if (!rules) return newest?.result === 'pass';

  const counted = records.filter((record) => countsAsPass(record, rules, left));
  const changesRecords = ({ before, after }) =>
    !isSame(...[before, after].map((state) => state?.records.filter(({ id }) => id === set) ?? []));
  const sinceLastPass = history.slice(Math.max(0, ...counted.map(({ merge }) => merge.at + 1)));
  if (sinceLastPass.some((merge) => changesRecords(merge) && !isAccepted(merge, rules, left))) return false;

  const supersedes = (pass, failure) => pass.date > failure.date && !(failure.merge?.at > pass.merge?.at);
  const failures = [...stored, ...records]
    .filter(isFailure)
    .filter((failure) => !failure.merge || !counted.some((pass) => supersedes(pass, failure)));
  const starts = [undefined, ...counted, ...stored.filter((entry) => !isFailure(entry))];
  const whole = starts.filter((pass) => isUnbroken(history, set, pass, left));
  const sound = whole.filter((pass) => failures.every((failure) => pass && supersedes(pass, failure)));
  if (sound.length === 0) return newest?.result === 'pass' && failures.length > 0 ? undefined : false;
  // The chain starts from one record, and that one must supersede the failures.
  return failures.length > 0 && sound.length < whole.filter(Boolean).length ? undefined : true;
}

/** The base's rules that a change to the rules must meet: those of each set whose rules it alters. */
export function rulesToMeet({ before, after }) {
  const named = (rules) =>
    JSON.stringify(rules, (key, value) => (key === 'upTo' || key === 'only' ? value.at : value));
  const isAltered = (set) =>
    named(rulesOf(before, set)) !== named(rulesOf(after, set)) ||
    before.wide[set] !== after.wide[set] ||
    !isSame(before.criteria, after.criteria);
  return SETS.filter(isAltered).flatMap((set) => rulesOf(before, set) ?? []);
}
