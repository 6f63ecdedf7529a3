import type { IndexEntry } from '../../../evidence/index-file.js';
import type { ChainReport } from '../../verdict/chain-report.js';
import { decideChain } from '../decide/chain.js';
import { conclude, failureGaps, gapOf, standingFailures } from '../decide/conclude.js';
import {
  entryOf,
  judgeRecords,
  withRecords,
  type JudgedRecords,
  type RecordCase,
} from '../decide/markdown-records.js';

type Report = Omit<ChainReport, 'criteria'>;

/** One set's records in Markdown, judged again from saved facts. It changes nothing for a set that takes none. */
export class SavedRecords {
  private readonly judged: JudgedRecords | undefined;

  constructor(private readonly subject: RecordCase) {
    this.judged = subject.rules.records === undefined ? undefined : judgeRecords(subject);
  }

  /** Those that no pass in Markdown supersedes. */
  get failures(): readonly IndexEntry[] {
    return this.judged?.failures ?? [];
  }

  /** The record in that file, if it counts. */
  passAt(path: string): IndexEntry[] {
    const passes = this.judged?.passes.filter((record) => record.path === path) ?? [];
    return passes.map((record) => entryOf(record, this.subject.history.prefix));
  }

  /** `start` is the path of the record that the chain starts from. */
  addedTo(report: Report, start: string | undefined): Report {
    if (!this.judged) return report;
    const unjoined = this.judged.all.flatMap(({ record: { path, version, result }, chain, problem }) => {
      const isApproved = chain?.links.some((link) => link.path === path && link.after === version);
      return result === 'pass' && chain && !problem && !isApproved ? path : [];
    });
    const gaps = unjoined.length > 0 ? [gapOf('records are not as they were approved', unjoined)] : [];
    return withRecords({ ...report, gaps: [...report.gaps, ...gaps] }, this.subject, this.judged, start);
  }

  /** What they say of a set that a pass in the store makes current. Undefined if there are none. */
  against(pass: IndexEntry): Report | undefined {
    const { history, rules, records, now } = this.subject;
    if (!this.judged || records.length === 0) return undefined;
    const chain = decideChain(history, {
      rules,
      records: [],
      isMember: () => false,
      isWhole: true,
      from: history.head,
    });
    const report = conclude(chain, failureGaps(standingFailures(this.failures, [pass], now)), history.prefix);
    return this.addedTo({ ...report, start: { ...report.start, kind: 'record' } }, undefined);
  }
}
