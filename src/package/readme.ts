import { printable } from '../text/inert.js';
import type { Manifest } from './format.js';

const GUIDE = `What is here

  manifest.json   The commit, the options and the verdict.
  documents/      The documents, each as PDF/A, Markdown and JSON. Start with review-report.pdf, or
                  open review-report.html in a browser to look up a file.
  rules/          The definition of the review sets, and the certificates and criteria that it names.
  files.json      Each file that needs review or is in a set, with its SHA-256.
  evidence/       The index of reviews, and the record that each set rests on.
  records/        The review records in Markdown, under their paths in the repository.
  approvals.json  Where approvals count: what GitHub said of each pull request, and what each changed.
  attachments/    Further files, if any. Only their checksums are checked.
  SHA256SUMS      The SHA-256 of every other file.

To check it

  reviewmark --verify <this zip> --trust <your certificates.pem> --source <the unpacked source>

That needs no network. It works the verdict out again, and says what each claim rests on.

To check it by hand

  1. Unpack the zip, and run: sha256sum -c SHA256SUMS
  2. Hold the hashes in files.json against the source.
  3. Hold the files of each set in the Review Plan against the patterns in rules/definition.yaml.
  4. Sort the hashes of a set's files, join them with nothing between, and take the SHA-256 of that
     text. This is the set's fingerprint. If the report says that other line ends matched, take each
     file's "lf" or "crlf" hash where it has one.
  5. Open the set's record in a PDF reader. Check its signature, and that its Keywords give the
     set's id, this fingerprint and result=pass.
  6. For a set that rests on approvals, read its steps in the report and in approvals.json.

What this cannot show

Whoever edits a file here can rewrite SHA256SUMS too. A signature protects its record, and the source
protects the file list and the rules. Only an attestation of the zip, or its SHA-256 from someone you
trust, protects the rest: the documents, the attachments, what GitHub said, and that no failed review
was left out.
`;

export function readme({ repository, version, commit, verdict, toolVersion }: Manifest): string {
  const facts = {
    Repository: repository,
    Version: version,
    Commit: commit,
    Verdict: verdict,
    'Made with': `reviewmark ${toolVersion}`,
  };
  const lines = Object.entries(facts).flatMap(([label, value]) =>
    value === null ? [] : `  ${label.padEnd(16)}${printable(value)}`,
  );
  return ['Evidence package', '', ...lines, '', GUIDE].join('\n');
}
