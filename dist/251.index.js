export const id = 251;
export const ids = [251];
export const modules = {

/***/ 6251:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   command: () => (/* binding */ command)
/* harmony export */ });
/* harmony import */ var _notes_config_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4063);
/* harmony import */ var _notes_job_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1587);
/* harmony import */ var _notes_render_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6313);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1670);
/* harmony import */ var _text_write_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(260);
/* harmony import */ var _options_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6901);






const FLAGS = {
    'build-version': { value: 'version', help: 'The version being built. Default: the version tag on HEAD.' },
    report: { value: 'file', help: 'Write the report there instead of to stdout.' },
    'report-depth': { value: 'n', also: ['--depth'], help: 'Heading level of the title, 1 to 5.' },
    'include-known-issues': { help: 'Add the bugs that this version is known to have.' },
    'include-commits': { help: 'Also list commits that came through no pull request.' },
    connector: { value: 'auto|github|git', help: 'Where items come from. git needs no token or network.' },
    from: { value: 'ref', help: 'Start the range there instead of at the previous version.' },
    to: { value: 'ref', help: 'End the range there.' },
    history: { value: 'auto|tags', help: 'tags: any version tag can be the baseline, released or not.' },
    path: { value: 'pathspec', repeats: true, help: 'Only changes that touch it. Repeatable.' },
    config: { value: 'file', help: `The configuration. Default: ${_notes_config_js__WEBPACK_IMPORTED_MODULE_0__/* .CONFIG_NAME */ .f}, if there is one.` },
};
const command = {
    about: 'Writes build notes: what changed in a version, which bugs it fixes, and which it is known to have.',
    flags: FLAGS,
    defaultFile: _notes_config_js__WEBPACK_IMPORTED_MODULE_0__/* .CONFIG_NAME */ .f,
    examples: [
        'buildmark --connector git',
        'buildmark --build-version v1.2.0 --report notes.md --include-known-issues',
        'buildmark --build-version api-v2.0.0 --path services/api --json notes.json',
    ],
    async lint({ flags, dir, host }) {
        const config = await (0,_notes_config_js__WEBPACK_IMPORTED_MODULE_0__/* .loadConfig */ .Z)(dir, flags.path('config'), host.log);
        host.log.info(config ? 'The configuration is valid.' : `There is no ${_notes_config_js__WEBPACK_IMPORTED_MODULE_0__/* .CONFIG_NAME */ .f} to check; the defaults apply.`);
    },
    async run({ flags, dir, host, terminal }) {
        const options = {
            ...(0,_options_js__WEBPACK_IMPORTED_MODULE_5__/* .notesOptions */ .O)(flags, dir),
            paths: flags.all('path'),
            depth: flags.depth('report-depth'),
        };
        const json = flags.path('json');
        const { report, depth, file } = await (0,_notes_job_js__WEBPACK_IMPORTED_MODULE_1__/* .makeNotes */ .q)(options, host);
        await (0,_text_write_js__WEBPACK_IMPORTED_MODULE_4__/* .writeFiles */ .h)([
            { path: file, content: () => (0,_notes_render_js__WEBPACK_IMPORTED_MODULE_2__/* .renderNotes */ .I)(report, depth) },
            { path: json, content: () => (0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .jsonText */ .s$)(report) },
        ]);
        if (file === undefined)
            terminal.print((0,_notes_render_js__WEBPACK_IMPORTED_MODULE_2__/* .renderNotes */ .I)(report, depth));
        else
            host.log.info(`Wrote the build notes to ${file}.`);
    },
};


/***/ }),

/***/ 6901:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  O: () => (/* binding */ notesOptions),
  z: () => (/* binding */ reviewOptions)
});

;// CONCATENATED MODULE: ./src/notes/options.ts
const CONNECTORS = ['auto', 'github', 'git'];
const HISTORIES = ['auto', 'tags'];

;// CONCATENATED MODULE: ./src/cli/options.ts

function notesOptions(values, dir) {
    return {
        dir,
        config: values.path('config'),
        buildVersion: values.text('build-version'),
        from: values.text('from'),
        to: values.text('to'),
        history: values.choice('history', HISTORIES),
        connector: values.choice('connector', CONNECTORS),
        includeKnownIssues: values.boolean('include-known-issues'),
        includeCommits: values.boolean('include-commits'),
        report: values.path('report'),
    };
}
function reviewOptions(values, dir) {
    return {
        dir,
        definition: values.path('definition'),
        definitionRef: values.text('definition-ref'),
        changedSince: values.text('changed-since'),
        evidence: values.pathOrUrl('evidence'),
        exact: values.boolean('exact'),
        includeIgnored: values.boolean('include-ignored'),
    };
}


/***/ }),

/***/ 6313:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ renderNotes)
/* harmony export */ });
/* harmony import */ var _text_escape_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7388);
/* harmony import */ var _text_markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6590);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1670);
/* harmony import */ var _report_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9067);




const NONE = 'N/A';
function entry(item) {
    return `${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .link */ .nf)((0,_report_js__WEBPACK_IMPORTED_MODULE_3__/* .labelOf */ .W)(item), item.url ?? undefined)} - ${(0,_text_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .prose */ .CS)(item.title)}`.trimEnd();
}
function entries(items, most) {
    const shown = items.slice(0, most).map(entry);
    const cut = items.length - shown.length;
    if (cut > 0)
        shown.push(`_${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(cut, 'more item')} cut to fit; the build notes file has them all._`);
    return (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .list */ .p_)(shown.length > 0 ? shown : [NONE]);
}
function renderNotes(report, depth, most = Infinity) {
    const { version, previousVersion, knownIssues, changelogUrl } = report;
    const facts = [
        ['**Version**', (0,_text_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .eu)(version)],
        ['**Commit Hash**', report.commit],
        ['**Previous Version**', (0,_text_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .eu)(previousVersion ?? NONE)],
        ['**Previous Commit Hash**', report.previousCommit ?? NONE],
    ];
    const sections = [
        ...report.sections,
        ...(knownIssues ? [{ title: 'Known Issues', items: knownIssues }] : []),
    ];
    return (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .document */ .Al)([
        (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .heading */ .R_)(depth, 'Build Report'),
        (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .heading */ .R_)(depth + 1, 'Version Information'),
        (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .table */ .tp)(['Field', 'Value'], facts, '-'),
        ...sections.flatMap(({ title, items }) => [(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .heading */ .R_)(depth + 1, (0,_text_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .prose */ .CS)(title)), entries(items, most)]),
        ...(changelogUrl === null
            ? []
            : [
                (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .heading */ .R_)(depth + 1, 'Full Changelog'),
                `See the full changelog at ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .link */ .nf)(`${previousVersion ?? ''}...${version}`, changelogUrl)}.`,
            ]),
    ]);
}


/***/ })

};
