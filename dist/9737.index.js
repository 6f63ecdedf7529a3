"use strict";
exports.id = 9737;
exports.ids = [9737];
exports.modules = {

/***/ 9146:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  parseTrust: () => (/* reexport */ parseTrust),
  proveEntry: () => (/* binding */ proveEntry)
});

// EXTERNAL MODULE: ./src/runtime/errors.ts
var errors = __webpack_require__(9541);
// EXTERNAL MODULE: ./src/evidence/read-record.ts + 9 modules
var read_record = __webpack_require__(4843);
// EXTERNAL MODULE: ./src/evidence/index-file.ts + 1 modules
var index_file = __webpack_require__(4401);
// EXTERNAL MODULE: ./src/evidence/stores/store.ts
var stores_store = __webpack_require__(6929);
// EXTERNAL MODULE: ./node_modules/asn1js/build/index.js + 3 modules
var build = __webpack_require__(4723);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./node_modules/pkijs/build/index.js + 9 modules
var pkijs_build = __webpack_require__(9701);
// EXTERNAL MODULE: ./src/text/decode.ts
var decode = __webpack_require__(4261);
// EXTERNAL MODULE: ./src/text/words.ts
var words = __webpack_require__(1670);
// EXTERNAL MODULE: ./src/evidence/signatures/algorithms.ts
var algorithms = __webpack_require__(4299);
// EXTERNAL MODULE: ./src/evidence/signatures/names.ts
var names = __webpack_require__(6985);
;// CONCATENATED MODULE: ./src/evidence/signatures/trust.ts








const KEY_USAGE = '2.5.29.15';
const BASIC_CONSTRAINTS = '2.5.29.19';
const NAME_CONSTRAINTS = '2.5.29.30';
const EXTENDED_KEY_USAGE = '2.5.29.37';
const TIME_STAMPING = '1.3.6.1.5.5.7.3.8';
const UNDERSTOOD = [KEY_USAGE, BASIC_CONSTRAINTS, EXTENDED_KEY_USAGE, '2.5.29.17', '2.5.29.32'];
const SIGNING_BITS = 0b1100_0000;
const CERTIFYING_BIT = 0b0000_0100;
const LONGEST_CHAIN = 8;
function certificatesIn(bytes) {
	const blocks = (0,decode/* decodeText */.g7)(bytes).match(/-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----/g);
	// Windows exports a single certificate as DER by default.
	const encoded = blocks?.map((block) => Buffer.from(block.replace(/-----[A-Z ]+-----/g, ''), 'base64')) ?? [
		bytes,
	];
	return encoded.map((der) => pkijs_build/* Certificate */.usT.fromBER(new Uint8Array(new external_node_crypto_.X509Certificate(der).raw)));
}
function parseTrust(files) {
	return files.flatMap(({ name, bytes }) => {
		try {
			return certificatesIn(bytes);
		}
		catch {
			throw new errors/* UserError */.yo(`The trust file ${name} holds no readable certificate.`, 'Export the certificate again as PEM.');
		}
	});
}
function extension(certificate, id) {
	return certificate.extensions?.find(({ extnID }) => extnID === id)?.parsedValue;
}
function allows(certificate, bits) {
	const usage = extension(certificate, KEY_USAGE);
	return !(usage instanceof build/* BitString */.Rq) || ((usage.valueBlock.valueHexView[0] ?? 0) & bits) !== 0;
}
function isSame(a, b) {
	return Buffer.compare(a.tbsView, b.tbsView) === 0;
}
function hasIssued(issuer, subject, below) {
	const constraints = extension(issuer, BASIC_CONSTRAINTS);
	if (!(constraints instanceof pkijs_build/* BasicConstraints */.N71 && constraints.cA) || !allows(issuer, CERTIFYING_BIT))
		return false;
	if (typeof constraints.pathLenConstraint === 'number' && constraints.pathLenConstraint < below)
		return false;
	const signature = {
		algorithm: subject.signatureAlgorithm,
		bytes: subject.signatureValue.valueBlock.valueHexView,
	};
	try {
		return subject.issuer.isEqual(issuer.subject) && (0,algorithms/* isSignedBy */.s3)(issuer, subject.tbsView, signature);
	}
	catch {
		// A link that cannot be checked is no link.
		return false;
	}
}
function faultOf(certificate, time) {
	const whose = `the certificate of ${(0,names/* nameOf */.V)(certificate)}`;
	if (certificate.notAfter.value < time)
		return `${whose} had expired when it was signed, at ${(0,words/* timeText */.Tc)(time)}`;
	if (certificate.notBefore.value > time)
		return `${whose} was not yet valid when it was signed, at ${(0,words/* timeText */.Tc)(time)}`;
	const unknown = certificate.extensions?.find(({ critical, extnID }) => (critical || extnID === NAME_CONSTRAINTS) && !UNDERSTOOD.includes(extnID));
	return unknown && `${whose} has a restriction that cannot be checked here (extension ${unknown.extnID})`;
}
function chainFault({ certificate: signer, certificates }, trust, time) {
	const unused = new Set([...trust, ...certificates].filter((certificate) => !isSame(certificate, signer)));
	let fault;
	let reached = [{ certificate: signer, flaw: faultOf(signer, time) }];
	for (let depth = 0; depth < LONGEST_CHAIN; depth++) {
		const issuers = [];
		// Sound paths first, so that an issuer is not used up by a flawed one.
		for (const { certificate, flaw } of reached.sort((a, b) => Number(Boolean(a.flaw)) - Number(Boolean(b.flaw)))) {
			if (trust.some((anchor) => isSame(anchor, certificate))) {
				if (!flaw)
					return undefined;
				fault ??= flaw;
			}
			for (const issuer of unused) {
				if (!hasIssued(issuer, certificate, depth))
					continue;
				unused.delete(issuer);
				issuers.push({ certificate: issuer, flaw: flaw ?? faultOf(issuer, time) });
			}
		}
		reached = issuers;
	}
	return (fault ??
		`its signer, ${(0,names/* nameOf */.V)(signer)}, is not trusted: no chain leads to a certificate in evidence-source.trust`);
}
function trustedTime(stamp, trust) {
	if (!stamp?.time || stamp.usesSha1)
		return undefined;
	const purposes = extension(stamp.certificate, EXTENDED_KEY_USAGE);
	const mayStamp = purposes instanceof pkijs_build/* ExtKeyUsage */.KdO && purposes.keyPurposes.includes(TIME_STAMPING);
	return mayStamp && !chainFault(stamp, trust, stamp.time) ? stamp.time : undefined;
}
function judgeSigner(seal, trust, now) {
	const time = trustedTime(seal.timestamp, trust) ?? seal.time;
	if (seal.usesSha1)
		return { time, fault: 'it is signed with SHA-1, which can be forged' };
	if (!allows(seal.certificate, SIGNING_BITS))
		return { time, fault: `the certificate of ${(0,names/* nameOf */.V)(seal.certificate)} is not for signing` };
	return { time, fault: chainFault(seal, trust, time ?? now) };
}

;// CONCATENATED MODULE: ./src/evidence/proof.ts






async function fetchBacking(entry, store) {
	if (entry.file === '')
		throw new Error('the entry names no file');
	const path = (0,stores_store/* pathInStore */.Wr)(entry.file);
	if (path === undefined)
		throw (0,stores_store/* leavesStore */.Qc)();
	const bytes = await store.readDocument(path);
	if (!bytes)
		throw new Error('it is not in the store');
	const document = await (0,read_record/* readDocument */.u0)(bytes);
	const key = (0,index_file/* differingKey */.QM)(document.claim, entry);
	if (key)
		throw new Error(`it does not back the index entry: it says ${key}=${document.claim[key]}, and the entry ${entry[key]}`);
	const { wholeSet, reviewer } = document.claim;
	// An older index names no reviewer, and only a --form record can gainsay one that it does name.
	if (wholeSet && entry.reviewer !== undefined && entry.reviewer !== reviewer) {
		throw new Error(`it does not back the index entry: it names ${reviewer ?? 'no reviewer'}, and the entry ${entry.reviewer}`);
	}
	return document;
}
function trustedSeals({ seals, unsupported }, trust, now) {
	const judged = seals.map((seal) => ({ ...seal, ...judgeSigner(seal, trust, now) }));
	const trusted = judged.filter(({ fault }) => fault === undefined);
	if (trusted.length === 0)
		throw new Error(judged[0]?.fault ?? unsupported[0] ?? 'it is not signed');
	return trusted;
}
async function proveEntry(entry, store, trust, now) {
	try {
		const document = await fetchBacking(entry, store);
		const { wholeSet = false, reviewer } = document.claim;
		const seals = trust ? trustedSeals(document, trust, now) : document.seals;
		const change = (0,read_record/* changeAfter */.$D)(seals);
		if (change !== undefined)
			throw new Error(change);
		return { signature: (0,read_record/* signatureOf */.yK)(seals), wholeSet, reviewer };
	}
	catch (error) {
		return { reason: [entry.file, (0,errors/* causeOf */.rl)(error)].filter(Boolean).join(': ') };
	}
}


/***/ }),

/***/ 6642:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ay: () => (__WEBPACK_DEFAULT_EXPORT__),
/* harmony export */   Hs: () => (/* binding */ converter),
/* harmony export */   Z6: () => (/* binding */ NodeType),
/* harmony export */   hd: () => (/* binding */ fetch),
/* harmony export */   kT: () => (/* binding */ ProxyAgent),
/* harmony export */   qg: () => (/* binding */ parse)
/* harmony export */ });
// The bundle takes this in place of parts of libraries that nothing here uses. See "paths" in tsconfig.json.
function leftOut() {
  throw new Error('This part of a library is not in the bundle.');
}

// The PDF libraries' readers of WOFF2 fonts, CSS colours and HTML, which weigh over a megabyte.
/* harmony default export */ const __WEBPACK_DEFAULT_EXPORT__ = (leftOut);
const parse = leftOut;
const converter = () => leftOut;
const NodeType = {};

// The toolkit's own HTTP client, which every run would otherwise load. It makes an agent as it is imported.
const fetch = leftOut;
class ProxyAgent {}


/***/ })

};
;