import { hash } from 'node:crypto';
import { extname } from 'node:path';
import { UserError } from '../runtime/errors.js';
import { printable } from '../text/inert.js';

export interface TestResult {
  readonly name: string;
  readonly milliseconds: number;
  /** Absent for a test that passed. */
  readonly failure?: string;
}

export interface TestRun {
  readonly title: string;
  readonly machine: string;
  readonly started: Date;
  readonly results: readonly TestResult[];
}

function escape(text: string): string {
  return printable(text)
    .replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`)
    .replace(/[\ufffe\uffff]/g, '\ufffd');
}

function element(
  name: string,
  attributes: Readonly<Record<string, string | number>>,
  children: string | readonly string[] = [],
): string {
  const open = [
    name,
    ...Object.entries(attributes).map(([key, value]) => `${key}="${escape(String(value))}"`),
  ].join(' ');
  if (typeof children === 'string') return `<${open}>${escape(children)}</${name}>`;
  return children.length === 0
    ? `<${open} />`
    : `<${open}>\n${children.join('\n').replace(/^/gm, '  ')}\n</${name}>`;
}

function guid(name: string): string {
  return hash('sha256', name).replace(/^(.{8})(.{4})(.{4})(.{4})(.{12}).*/, '$1-$2-$3-$4-$5');
}

function tally({ results }: TestRun): { total: number; failed: number } {
  return { total: results.length, failed: results.filter(({ failure }) => failure !== undefined).length };
}

/** Visual Studio's fixed ids for the unit test type and for the list of tests that are in no list. */
const TEST_TYPE = '13cdc9d9-ddb5-4fa4-a97d-d965ccfc6d4b';
const TEST_LIST = '8c84fa94-04c1-424b-9868-57a2d4851a1d';
const CLASS_NAME = 'SelfValidation';

function trx(run: TestRun): string {
  const { total, failed } = tally(run);
  const start = run.started.toISOString();
  const tests = run.results.map((result) => ({
    ...result,
    ids: { testId: guid(result.name), executionId: guid(start + result.name) },
  }));
  const outcomes = tests.map(({ name, milliseconds, failure, ids }) => {
    const facts = {
      testName: name,
      computerName: run.machine,
      duration: new Date(milliseconds).toISOString().slice(11, 23),
    };
    const outcome = failure === undefined ? 'Passed' : 'Failed';
    const output =
      failure === undefined
        ? []
        : [element('Output', {}, [element('ErrorInfo', {}, [element('Message', {}, failure)])])];
    return element(
      'UnitTestResult',
      { ...ids, ...facts, outcome, testType: TEST_TYPE, testListId: TEST_LIST },
      output,
    );
  });
  // ReqStream takes a test's name from TestMethod alone.
  const definitions = tests.map(({ name, ids }) =>
    element('UnitTest', { name, id: ids.testId }, [
      element('Execution', { id: ids.executionId }),
      element('TestMethod', { codeBase: 'buildmark-action', className: CLASS_NAME, name }),
    ]),
  );
  return element(
    'TestRun',
    { id: guid(start), name: run.title, xmlns: 'http://microsoft.com/schemas/VisualStudio/TeamTest/2010' },
    [
      element('Times', { creation: start, start }),
      element('Results', {}, outcomes),
      element('TestDefinitions', {}, definitions),
      element(
        'TestEntries',
        {},
        tests.map(({ ids }) => element('TestEntry', { ...ids, testListId: TEST_LIST })),
      ),
      element('TestLists', {}, [element('TestList', { name: 'Results Not in a List', id: TEST_LIST })]),
      element('ResultSummary', { outcome: failed > 0 ? 'Failed' : 'Completed' }, [
        element('Counters', { total, executed: total, passed: total - failed, failed }),
      ]),
    ],
  );
}

function junit(run: TestRun): string {
  const { total, failed } = tally(run);
  const counts = { name: run.title, tests: total, failures: failed, errors: 0 };
  const cases = run.results.map(({ name, milliseconds, failure }) => {
    const children = failure === undefined ? [] : [element('failure', { message: failure })];
    return element(
      'testcase',
      { name, classname: CLASS_NAME, time: (milliseconds / 1000).toFixed(3) },
      children,
    );
  });
  return element('testsuites', counts, [
    element('testsuite', { ...counts, hostname: run.machine, timestamp: run.started.toISOString() }, cases),
  ]);
}

/** The writer that a results file's extension asks for. */
export function resultsWriter(file: string): (run: TestRun) => string {
  const write = { '.trx': trx, '.xml': junit }[extname(file).toLowerCase()];
  if (!write)
    throw new UserError(
      `The format of the results file ${file} is unknown.`,
      'End its name in .trx for TRX, or .xml for JUnit.',
    );
  return (run) => `<?xml version="1.0" encoding="utf-8"?>\n${write(run)}\n`;
}
