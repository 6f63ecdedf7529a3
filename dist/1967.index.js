exports.id = 1967;
exports.ids = [1967];
exports.modules = {

/***/ 1860:
/***/ ((module) => {

/******************************************************************************
Copyright (c) Microsoft Corporation.

Permission to use, copy, modify, and/or distribute this software for any
purpose with or without fee is hereby granted.

THE SOFTWARE IS PROVIDED "AS IS" AND THE AUTHOR DISCLAIMS ALL WARRANTIES WITH
REGARD TO THIS SOFTWARE INCLUDING ALL IMPLIED WARRANTIES OF MERCHANTABILITY
AND FITNESS. IN NO EVENT SHALL THE AUTHOR BE LIABLE FOR ANY SPECIAL, DIRECT,
INDIRECT, OR CONSEQUENTIAL DAMAGES OR ANY DAMAGES WHATSOEVER RESULTING FROM
LOSS OF USE, DATA OR PROFITS, WHETHER IN AN ACTION OF CONTRACT, NEGLIGENCE OR
OTHER TORTIOUS ACTION, ARISING OUT OF OR IN CONNECTION WITH THE USE OR
PERFORMANCE OF THIS SOFTWARE.
***************************************************************************** */
/* global global, define, Symbol, Reflect, Promise, SuppressedError, Iterator */
var __extends;
var __assign;
var __rest;
var __decorate;
var __param;
var __esDecorate;
var __runInitializers;
var __propKey;
var __setFunctionName;
var __metadata;
var __awaiter;
var __generator;
var __exportStar;
var __values;
var __read;
var __spread;
var __spreadArrays;
var __spreadArray;
var __await;
var __asyncGenerator;
var __asyncDelegator;
var __asyncValues;
var __makeTemplateObject;
var __importStar;
var __importDefault;
var __classPrivateFieldGet;
var __classPrivateFieldSet;
var __classPrivateFieldIn;
var __createBinding;
var __addDisposableResource;
var __disposeResources;
var __rewriteRelativeImportExtension;
(function (factory) {
	var root = typeof global === "object" ? global : typeof self === "object" ? self : typeof this === "object" ? this : {};
	if (typeof define === "function" && define.amd) {
		define("tslib", ["exports"], function (exports) { factory(createExporter(root, createExporter(exports))); });
	}
	else if ( true && typeof module.exports === "object") {
		factory(createExporter(root, createExporter(module.exports)));
	}
	else {
		factory(createExporter(root));
	}
	function createExporter(exports, previous) {
		if (exports !== root) {
			if (typeof Object.create === "function") {
				Object.defineProperty(exports, "__esModule", { value: true });
			}
			else {
				exports.__esModule = true;
			}
		}
		return function (id, v) { return exports[id] = previous ? previous(id, v) : v; };
	}
})
(function (exporter) {
	var extendStatics = Object.setPrototypeOf ||
		({ __proto__: [] } instanceof Array && function (d, b) { d.__proto__ = b; }) ||
		function (d, b) { for (var p in b) if (Object.prototype.hasOwnProperty.call(b, p)) d[p] = b[p]; };

	__extends = function (d, b) {
		if (typeof b !== "function" && b !== null)
			throw new TypeError("Class extends value " + String(b) + " is not a constructor or null");
		extendStatics(d, b);
		function __() { this.constructor = d; }
		d.prototype = b === null ? Object.create(b) : (__.prototype = b.prototype, new __());
	};

	__assign = Object.assign || function (t) {
		for (var s, i = 1, n = arguments.length; i < n; i++) {
			s = arguments[i];
			for (var p in s) if (Object.prototype.hasOwnProperty.call(s, p)) t[p] = s[p];
		}
		return t;
	};

	__rest = function (s, e) {
		var t = {};
		for (var p in s) if (Object.prototype.hasOwnProperty.call(s, p) && e.indexOf(p) < 0)
			t[p] = s[p];
		if (s != null && typeof Object.getOwnPropertySymbols === "function")
			for (var i = 0, p = Object.getOwnPropertySymbols(s); i < p.length; i++) {
				if (e.indexOf(p[i]) < 0 && Object.prototype.propertyIsEnumerable.call(s, p[i]))
					t[p[i]] = s[p[i]];
			}
		return t;
	};

	__decorate = function (decorators, target, key, desc) {
		var c = arguments.length, r = c < 3 ? target : desc === null ? desc = Object.getOwnPropertyDescriptor(target, key) : desc, d;
		if (typeof Reflect === "object" && typeof Reflect.decorate === "function") r = Reflect.decorate(decorators, target, key, desc);
		else for (var i = decorators.length - 1; i >= 0; i--) if (d = decorators[i]) r = (c < 3 ? d(r) : c > 3 ? d(target, key, r) : d(target, key)) || r;
		return c > 3 && r && Object.defineProperty(target, key, r), r;
	};

	__param = function (paramIndex, decorator) {
		return function (target, key) { decorator(target, key, paramIndex); }
	};

	__esDecorate = function (ctor, descriptorIn, decorators, contextIn, initializers, extraInitializers) {
		function accept(f) { if (f !== void 0 && typeof f !== "function") throw new TypeError("Function expected"); return f; }
		var kind = contextIn.kind, key = kind === "getter" ? "get" : kind === "setter" ? "set" : "value";
		var target = !descriptorIn && ctor ? contextIn["static"] ? ctor : ctor.prototype : null;
		var descriptor = descriptorIn || (target ? Object.getOwnPropertyDescriptor(target, contextIn.name) : {});
		var _, done = false;
		for (var i = decorators.length - 1; i >= 0; i--) {
			var context = {};
			for (var p in contextIn) context[p] = p === "access" ? {} : contextIn[p];
			for (var p in contextIn.access) context.access[p] = contextIn.access[p];
			context.addInitializer = function (f) { if (done) throw new TypeError("Cannot add initializers after decoration has completed"); extraInitializers.push(accept(f || null)); };
			var result = (0, decorators[i])(kind === "accessor" ? { get: descriptor.get, set: descriptor.set } : descriptor[key], context);
			if (kind === "accessor") {
				if (result === void 0) continue;
				if (result === null || typeof result !== "object") throw new TypeError("Object expected");
				if (_ = accept(result.get)) descriptor.get = _;
				if (_ = accept(result.set)) descriptor.set = _;
				if (_ = accept(result.init)) initializers.unshift(_);
			}
			else if (_ = accept(result)) {
				if (kind === "field") initializers.unshift(_);
				else descriptor[key] = _;
			}
		}
		if (target) Object.defineProperty(target, contextIn.name, descriptor);
		done = true;
	};

	__runInitializers = function (thisArg, initializers, value) {
		var useValue = arguments.length > 2;
		for (var i = 0; i < initializers.length; i++) {
			value = useValue ? initializers[i].call(thisArg, value) : initializers[i].call(thisArg);
		}
		return useValue ? value : void 0;
	};

	__propKey = function (x) {
		return typeof x === "symbol" ? x : "".concat(x);
	};

	__setFunctionName = function (f, name, prefix) {
		if (typeof name === "symbol") name = name.description ? "[".concat(name.description, "]") : "";
		return Object.defineProperty(f, "name", { configurable: true, value: prefix ? "".concat(prefix, " ", name) : name });
	};

	__metadata = function (metadataKey, metadataValue) {
		if (typeof Reflect === "object" && typeof Reflect.metadata === "function") return Reflect.metadata(metadataKey, metadataValue);
	};

	__awaiter = function (thisArg, _arguments, P, generator) {
		function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
		return new (P || (P = Promise))(function (resolve, reject) {
			function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
			function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
			function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
			step((generator = generator.apply(thisArg, _arguments || [])).next());
		});
	};

	__generator = function (thisArg, body) {
		var _ = { label: 0, sent: function() { if (t[0] & 1) throw t[1]; return t[1]; }, trys: [], ops: [] }, f, y, t, g = Object.create((typeof Iterator === "function" ? Iterator : Object).prototype);
		return g.next = verb(0), g["throw"] = verb(1), g["return"] = verb(2), typeof Symbol === "function" && (g[Symbol.iterator] = function() { return this; }), g;
		function verb(n) { return function (v) { return step([n, v]); }; }
		function step(op) {
			if (f) throw new TypeError("Generator is already executing.");
			while (g && (g = 0, op[0] && (_ = 0)), _) try {
				if (f = 1, y && (t = op[0] & 2 ? y["return"] : op[0] ? y["throw"] || ((t = y["return"]) && t.call(y), 0) : y.next) && !(t = t.call(y, op[1])).done) return t;
				if (y = 0, t) op = [op[0] & 2, t.value];
				switch (op[0]) {
					case 0: case 1: t = op; break;
					case 4: _.label++; return { value: op[1], done: false };
					case 5: _.label++; y = op[1]; op = [0]; continue;
					case 7: op = _.ops.pop(); _.trys.pop(); continue;
					default:
						if (!(t = _.trys, t = t.length > 0 && t[t.length - 1]) && (op[0] === 6 || op[0] === 2)) { _ = 0; continue; }
						if (op[0] === 3 && (!t || (op[1] > t[0] && op[1] < t[3]))) { _.label = op[1]; break; }
						if (op[0] === 6 && _.label < t[1]) { _.label = t[1]; t = op; break; }
						if (t && _.label < t[2]) { _.label = t[2]; _.ops.push(op); break; }
						if (t[2]) _.ops.pop();
						_.trys.pop(); continue;
				}
				op = body.call(thisArg, _);
			} catch (e) { op = [6, e]; y = 0; } finally { f = t = 0; }
			if (op[0] & 5) throw op[1]; return { value: op[0] ? op[1] : void 0, done: true };
		}
	};

	__exportStar = function(m, o) {
		for (var p in m) if (p !== "default" && !Object.prototype.hasOwnProperty.call(o, p)) __createBinding(o, m, p);
	};

	__createBinding = Object.create ? (function(o, m, k, k2) {
		if (k2 === undefined) k2 = k;
		var desc = Object.getOwnPropertyDescriptor(m, k);
		if (!desc || ("get" in desc ? !m.__esModule : desc.writable || desc.configurable)) {
			desc = { enumerable: true, get: function() { return m[k]; } };
		}
		Object.defineProperty(o, k2, desc);
	}) : (function(o, m, k, k2) {
		if (k2 === undefined) k2 = k;
		o[k2] = m[k];
	});

	__values = function (o) {
		var s = typeof Symbol === "function" && Symbol.iterator, m = s && o[s], i = 0;
		if (m) return m.call(o);
		if (o && typeof o.length === "number") return {
			next: function () {
				if (o && i >= o.length) o = void 0;
				return { value: o && o[i++], done: !o };
			}
		};
		throw new TypeError(s ? "Object is not iterable." : "Symbol.iterator is not defined.");
	};

	__read = function (o, n) {
		var m = typeof Symbol === "function" && o[Symbol.iterator];
		if (!m) return o;
		var i = m.call(o), r, ar = [], e;
		try {
			while ((n === void 0 || n-- > 0) && !(r = i.next()).done) ar.push(r.value);
		}
		catch (error) { e = { error: error }; }
		finally {
			try {
				if (r && !r.done && (m = i["return"])) m.call(i);
			}
			finally { if (e) throw e.error; }
		}
		return ar;
	};

	/** @deprecated */
	__spread = function () {
		for (var ar = [], i = 0; i < arguments.length; i++)
			ar = ar.concat(__read(arguments[i]));
		return ar;
	};

	/** @deprecated */
	__spreadArrays = function () {
		for (var s = 0, i = 0, il = arguments.length; i < il; i++) s += arguments[i].length;
		for (var r = Array(s), k = 0, i = 0; i < il; i++)
			for (var a = arguments[i], j = 0, jl = a.length; j < jl; j++, k++)
				r[k] = a[j];
		return r;
	};

	__spreadArray = function (to, from, pack) {
		if (pack || arguments.length === 2) for (var i = 0, l = from.length, ar; i < l; i++) {
			if (ar || !(i in from)) {
				if (!ar) ar = Array.prototype.slice.call(from, 0, i);
				ar[i] = from[i];
			}
		}
		return to.concat(ar || Array.prototype.slice.call(from));
	};

	__await = function (v) {
		return this instanceof __await ? (this.v = v, this) : new __await(v);
	};

	__asyncGenerator = function (thisArg, _arguments, generator) {
		if (!Symbol.asyncIterator) throw new TypeError("Symbol.asyncIterator is not defined.");
		var g = generator.apply(thisArg, _arguments || []), i, q = [];
		return i = Object.create((typeof AsyncIterator === "function" ? AsyncIterator : Object).prototype), verb("next"), verb("throw"), verb("return", awaitReturn), i[Symbol.asyncIterator] = function () { return this; }, i;
		function awaitReturn(f) { return function (v) { return Promise.resolve(v).then(f, reject); }; }
		function verb(n, f) { if (g[n]) { i[n] = function (v) { return new Promise(function (a, b) { q.push([n, v, a, b]) > 1 || resume(n, v); }); }; if (f) i[n] = f(i[n]); } }
		function resume(n, v) { try { step(g[n](v)); } catch (e) { settle(q[0][3], e); } }
		function step(r) { r.value instanceof __await ? Promise.resolve(r.value.v).then(fulfill, reject) : settle(q[0][2], r); }
		function fulfill(value) { resume("next", value); }
		function reject(value) { resume("throw", value); }
		function settle(f, v) { if (f(v), q.shift(), q.length) resume(q[0][0], q[0][1]); }
	};

	__asyncDelegator = function (o) {
		var i, p;
		return i = {}, verb("next"), verb("throw", function (e) { throw e; }), verb("return"), i[Symbol.iterator] = function () { return this; }, i;
		function verb(n, f) { i[n] = o[n] ? function (v) { return (p = !p) ? { value: __await(o[n](v)), done: false } : f ? f(v) : v; } : f; }
	};

	__asyncValues = function (o) {
		if (!Symbol.asyncIterator) throw new TypeError("Symbol.asyncIterator is not defined.");
		var m = o[Symbol.asyncIterator], i;
		return m ? m.call(o) : (o = typeof __values === "function" ? __values(o) : o[Symbol.iterator](), i = {}, verb("next"), verb("throw"), verb("return"), i[Symbol.asyncIterator] = function () { return this; }, i);
		function verb(n) { i[n] = o[n] && function (v) { return new Promise(function (resolve, reject) { v = o[n](v), settle(resolve, reject, v.done, v.value); }); }; }
		function settle(resolve, reject, d, v) { Promise.resolve(v).then(function(v) { resolve({ value: v, done: d }); }, reject); }
	};

	__makeTemplateObject = function (cooked, raw) {
		if (Object.defineProperty) { Object.defineProperty(cooked, "raw", { value: raw }); } else { cooked.raw = raw; }
		return cooked;
	};

	var __setModuleDefault = Object.create ? (function(o, v) {
		Object.defineProperty(o, "default", { enumerable: true, value: v });
	}) : function(o, v) {
		o["default"] = v;
	};

	var ownKeys = function(o) {
		ownKeys = Object.getOwnPropertyNames || function (o) {
			var ar = [];
			for (var k in o) if (Object.prototype.hasOwnProperty.call(o, k)) ar[ar.length] = k;
			return ar;
		};
		return ownKeys(o);
	};

	__importStar = function (mod) {
		if (mod && mod.__esModule) return mod;
		var result = {};
		if (mod != null) for (var k = ownKeys(mod), i = 0; i < k.length; i++) if (k[i] !== "default") __createBinding(result, mod, k[i]);
		__setModuleDefault(result, mod);
		return result;
	};

	__importDefault = function (mod) {
		return (mod && mod.__esModule) ? mod : { "default": mod };
	};

	__classPrivateFieldGet = function (receiver, state, kind, f) {
		if (kind === "a" && !f) throw new TypeError("Private accessor was defined without a getter");
		if (typeof state === "function" ? receiver !== state || !f : !state.has(receiver)) throw new TypeError("Cannot read private member from an object whose class did not declare it");
		return kind === "m" ? f : kind === "a" ? f.call(receiver) : f ? f.value : state.get(receiver);
	};

	__classPrivateFieldSet = function (receiver, state, value, kind, f) {
		if (kind === "m") throw new TypeError("Private method is not writable");
		if (kind === "a" && !f) throw new TypeError("Private accessor was defined without a setter");
		if (typeof state === "function" ? receiver !== state || !f : !state.has(receiver)) throw new TypeError("Cannot write private member to an object whose class did not declare it");
		return (kind === "a" ? f.call(receiver, value) : f ? f.value = value : state.set(receiver, value)), value;
	};

	__classPrivateFieldIn = function (state, receiver) {
		if (receiver === null || (typeof receiver !== "object" && typeof receiver !== "function")) throw new TypeError("Cannot use 'in' operator on non-object");
		return typeof state === "function" ? receiver === state : state.has(receiver);
	};

	__addDisposableResource = function (env, value, async) {
		if (value !== null && value !== void 0) {
			if (typeof value !== "object" && typeof value !== "function") throw new TypeError("Object expected.");
			var dispose, inner;
			if (async) {
				if (!Symbol.asyncDispose) throw new TypeError("Symbol.asyncDispose is not defined.");
				dispose = value[Symbol.asyncDispose];
			}
			if (dispose === void 0) {
				if (!Symbol.dispose) throw new TypeError("Symbol.dispose is not defined.");
				dispose = value[Symbol.dispose];
				if (async) inner = dispose;
			}
			if (typeof dispose !== "function") throw new TypeError("Object not disposable.");
			if (inner) dispose = function() { try { inner.call(this); } catch (e) { return Promise.reject(e); } };
			env.stack.push({ value: value, dispose: dispose, async: async });
		}
		else if (async) {
			env.stack.push({ async: true });
		}
		return value;
	};

	var _SuppressedError = typeof SuppressedError === "function" ? SuppressedError : function (error, suppressed, message) {
		var e = new Error(message);
		return e.name = "SuppressedError", e.error = error, e.suppressed = suppressed, e;
	};

	__disposeResources = function (env) {
		function fail(e) {
			env.error = env.hasError ? new _SuppressedError(e, env.error, "An error was suppressed during disposal.") : e;
			env.hasError = true;
		}
		var r, s = 0;
		function next() {
			while (r = env.stack.pop()) {
				try {
					if (!r.async && s === 1) return s = 0, env.stack.push(r), Promise.resolve().then(next);
					if (r.dispose) {
						var result = r.dispose.call(r.value);
						if (r.async) return s |= 2, Promise.resolve(result).then(next, function(e) { fail(e); return next(); });
					}
					else s |= 1;
				}
				catch (e) {
					fail(e);
				}
			}
			if (s === 1) return env.hasError ? Promise.reject(env.error) : Promise.resolve();
			if (env.hasError) throw env.error;
		}
		return next();
	};

	__rewriteRelativeImportExtension = function (path, preserveJsx, extraExtensions, ignoreCase) {
		if (typeof path === "string" && /^\.\.?\//.test(path)) {
			if (extraExtensions) {
				for (var extension in extraExtensions) {
					var suffix = path.slice(-extension.length);
					if (suffix === extension || ignoreCase && suffix.toLowerCase() === extension.toLowerCase()) {
						var output = extraExtensions[extension];
						return output === extension ? path : path.slice(0, -extension.length) + output;
					}
				}
			}
			return path.replace(/\.(tsx)$|((?:\.d)?)((?:\.[^./]+?)?)\.([cm]?)ts$/i, function (m, tsx, d, ext, cm) {
				return tsx ? preserveJsx ? ".jsx" : ".js" : d && (!ext || !cm) ? m : (d + ext + "." + cm.toLowerCase() + "js");
			});
		}
		return path;
	};

	exporter("__extends", __extends);
	exporter("__assign", __assign);
	exporter("__rest", __rest);
	exporter("__decorate", __decorate);
	exporter("__param", __param);
	exporter("__esDecorate", __esDecorate);
	exporter("__runInitializers", __runInitializers);
	exporter("__propKey", __propKey);
	exporter("__setFunctionName", __setFunctionName);
	exporter("__metadata", __metadata);
	exporter("__awaiter", __awaiter);
	exporter("__generator", __generator);
	exporter("__exportStar", __exportStar);
	exporter("__createBinding", __createBinding);
	exporter("__values", __values);
	exporter("__read", __read);
	exporter("__spread", __spread);
	exporter("__spreadArrays", __spreadArrays);
	exporter("__spreadArray", __spreadArray);
	exporter("__await", __await);
	exporter("__asyncGenerator", __asyncGenerator);
	exporter("__asyncDelegator", __asyncDelegator);
	exporter("__asyncValues", __asyncValues);
	exporter("__makeTemplateObject", __makeTemplateObject);
	exporter("__importStar", __importStar);
	exporter("__importDefault", __importDefault);
	exporter("__classPrivateFieldGet", __classPrivateFieldGet);
	exporter("__classPrivateFieldSet", __classPrivateFieldSet);
	exporter("__classPrivateFieldIn", __classPrivateFieldIn);
	exporter("__addDisposableResource", __addDisposableResource);
	exporter("__disposeResources", __disposeResources);
	exporter("__rewriteRelativeImportExtension", __rewriteRelativeImportExtension);
});

0 && (0);


/***/ }),

/***/ 1967:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

"use strict";

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  GoM: () => (/* reexport */ FileEmbedder_AFRelationship),
  BoZ: () => (/* reexport */ embedders_CustomFontSubsetEmbedder),
  y3g: () => (/* reexport */ objects_PDFArray),
  RiT: () => (/* reexport */ objects_PDFDict),
  UL4: () => (/* reexport */ PDFDocument_PDFDocument),
  lvW: () => (/* reexport */ objects_PDFHexString),
  j6E: () => (/* reexport */ objects_PDFInvalidObject),
  S56: () => (/* reexport */ objects_PDFName),
  qQZ: () => (/* reexport */ objects_PDFNull),
  iuu: () => (/* reexport */ objects_PDFNumber),
  YAV: () => (/* reexport */ objects_PDFObject),
  npY: () => (/* reexport */ parser_PDFObjectParser),
  etb: () => (/* reexport */ structures_PDFObjectStream),
  gSy: () => (/* reexport */ parser_PDFParser),
  T9A: () => (/* reexport */ objects_PDFRawStream),
  sos: () => (/* reexport */ objects_PDFRef),
  h0g: () => (/* reexport */ objects_PDFStream),
  mAw: () => (/* reexport */ objects_PDFString),
  q2P: () => (/* reexport */ PageSizes),
  jYL: () => (/* reexport */ decodePDFRawStream)
});

// UNUSED EXPORTS: AcroButtonFlags, AcroChoiceFlags, AcroFieldFlags, AcroTextFlags, AnnotationFlags, AppearanceCharacteristics, BlendMode, Cache, CharCodes, ColorTypes, CombedTextLayoutError, CorruptPageTreeError, CustomFontEmbedder, DefaultDocumentSnapshot, Duplex, EncryptedPDFError, ExceededMaxLengthError, FACTUR_X_EXTENSION_SCHEMA, FACTUR_X_NAMESPACE_URI, FieldAlreadyExistsError, FieldExistsAsNonTerminalError, FileEmbedder, FillRule, FontkitNotRegisteredError, ForeignPageError, ImageAlignment, IncrementalDocumentSnapshot, IndexOutOfBoundsError, InvalidAcroFieldValueError, InvalidFieldNamePartError, InvalidMaxLengthError, InvalidPDFDateStringError, InvalidTargetIndexError, JpegEmbedder, LineCapStyle, LineJoinStyle, MethodNotImplementedError, MissingCatalogError, MissingDAEntryError, MissingKeywordError, MissingOnValueCheckError, MissingPDFHeaderError, MissingPageContentsEmbeddingError, MissingTfOperatorError, MultiSelectValueError, NextByteAssertionError, NoSuchFieldError, NonFullScreenPageMode, NumberParsingError, OptionalContentProperties, PDFAcroButton, PDFAcroCheckBox, PDFAcroChoice, PDFAcroComboBox, PDFAcroField, PDFAcroForm, PDFAcroListBox, PDFAcroNonTerminal, PDFAcroPushButton, PDFAcroRadioButton, PDFAcroSignature, PDFAcroTerminal, PDFAcroText, PDFAnnotation, PDFArrayIsNotRectangleError, PDFBool, PDFButton, PDFCatalog, PDFCheckBox, PDFContentStream, PDFContext, PDFCrossRefSection, PDFCrossRefStream, PDFDropdown, PDFEmbeddedPage, PDFField, PDFFlateStream, PDFFont, PDFForm, PDFHeader, PDFImage, PDFInvalidObjectParsingError, PDFJavaScript, PDFJavaScriptAction, PDFObjectCopier, PDFObjectParsingError, PDFObjectStreamParser, PDFOperator, PDFOperatorNames, PDFOptionList, PDFPage, PDFPageEmbedder, PDFPageLeaf, PDFPageTree, PDFParsingError, PDFRadioGroup, PDFSecurity, PDFSignature, PDFStreamParsingError, PDFStreamWriter, PDFSvg, PDFTextField, PDFTrailer, PDFTrailerDict, PDFWidgetAnnotation, PDFWriter, PDFXRefStreamParser, PageEmbeddingMismatchedContextError, ParseSpeeds, PdfPathBuilder, PngEmbedder, PrintScaling, PrivateConstructorError, ReadingDirection, RemovePageFromEmptyDocumentError, ReparseError, RichTextFieldReadError, RotationTypes, StalledParserError, StandardFontEmbedder, StandardFontValues, StandardFonts, TextAlignment, TextRenderingMode, UnbalancedParenthesisError, UnexpectedFieldTypeError, UnexpectedObjectTypeError, UnrecognizedStreamTypeError, UnsupportedEncodingError, ViewerPreferences, addRandomSuffix, adjustDimsForRotation, appendBezierCurve, appendQuadraticCurve, arrayAsString, asNumber, asPDFName, asPDFNumber, assertEachIs, assertInteger, assertIs, assertIsOneOf, assertIsOneOfOrUndefined, assertIsSubset, assertMultiple, assertOrUndefined, assertPositive, assertRange, assertRangeOrUndefined, backtick, beginMarkedContent, beginText, breakTextIntoLines, buildFacturXDescription, buildPDFAMetadata, byAscendingId, byteArrayToHexString, bytesFor, canBeConvertedToUint8Array, charAtIndex, charFromCode, charFromHexCode, charSplit, cleanText, clip, clipEvenOdd, closePath, cmyk, cmykCss, colorString, colorToComponents, componentsToColor, concatTransformationMatrix, copyStringIntoBuffer, createPDFAcroField, createPDFAcroFields, createTypeErrorMsg, createValueErrorMsg, decodeFromBase64, decodeFromBase64DataUri, decodeXfaXml, defaultButtonAppearanceProvider, defaultCheckBoxAppearanceProvider, defaultDocumentSnapshot, defaultDropdownAppearanceProvider, defaultOptionListAppearanceProvider, defaultRadioGroupAppearanceProvider, defaultTextFieldAppearanceProvider, degrees, degreesToRadians, drawButton, drawCheckBox, drawCheckMark, drawEllipse, drawImage, drawLine, drawLinesOfText, drawObject, drawOptionList, drawPage, drawRadioButton, drawRectangle, drawSvgPath, drawText, drawTextField, drawTextLines, embedFacturX, encodeToBase64, endMarkedContent, endPath, endText, error, escapeRegExp, escapedNewlineChars, extractAdditionalActions, extractForeignXmpDescriptions, extractImageBytes, extractPageContents, fill, fillAndStroke, fillEvenOdd, findLastMatch, getDefaultSRGBProfile, getType, grayCss, grayscale, hasSurrogates, hasUtf16BOM, highSurrogate, isArrayEqual, isNewlineChar, isStandardFont, isType, isWithinBMP, last, layoutCombedText, layoutMultilineText, layoutSinglelineText, lineSplit, lineTo, lowSurrogate, mergeIntoTypedArray, mergeLines, mergeUint8Arrays, mergeXmpExtensionFragments, moveText, moveTo, newlineChars, nextLine, normalizeAppearance, numberToString, padStart, parseConformance, parseContentStream, parseDate, parsePDFAConformanceFromXmp, parseToUnicode, pdfDocEncodingDecode, pluckIndices, popGraphicsState, pushGraphicsState, radians, radiansToDegrees, range, rectangle, rectanglesAreEqual, reduceRotation, restoreDashPattern, reverseArray, rgb, rgbCss, rotateAndSkewTextDegreesAndTranslate, rotateAndSkewTextRadiansAndTranslate, rotateDegrees, rotateInPlace, rotateRadians, rotateRectangle, scale, setCharacterSpacing, setCharacterSqueeze, setDashPattern, setFillingCmykColor, setFillingColor, setFillingGrayscaleColor, setFillingRgbColor, setFontAndSize, setGraphicsState, setLineCap, setLineHeight, setLineJoin, setLineWidth, setStrokingCmykColor, setStrokingColor, setStrokingGrayscaleColor, setStrokingRgbColor, setTextMatrix, setTextRenderingMode, setTextRise, setWordSpacing, showText, singleQuote, sizeInBytes, skewDegrees, skewRadians, sortedUniq, square, stringAsByteArray, stroke, sum, toCharCode, toCodePoint, toDegrees, toHexString, toHexStringOfMinLength, toRadians, toUint8Array, translate, typedArrayFor, utf16Decode, utf16Encode, utf8Encode, values, waitForTick

// EXTERNAL MODULE: ./scripts/left-out.js
var left_out = __webpack_require__(6642);
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/utils/base64.js
/*
 * The `chars`, `lookup`, `encode`, and `decode` members of this file are
 * licensed under the following:
 *
 *     base64-arraybuffer
 *     https://github.com/niklasvh/base64-arraybuffer
 *
 *     Copyright (c) 2012 Niklas von Hertzen
 *     Licensed under the MIT license.
 *
 */
const chars = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
// Use a lookup table to find the index.
const lookup = new Uint8Array(256);
for (let i = 0; i < chars.length; i++) {
	lookup[chars.charCodeAt(i)] = i;
}
const encodeToBase64 = (bytes) => {
	let base64 = '';
	const len = bytes.length;
	for (let i = 0; i < len; i += 3) {
		base64 += chars[bytes[i] >> 2];
		base64 += chars[((bytes[i] & 3) << 4) | (bytes[i + 1] >> 4)];
		base64 += chars[((bytes[i + 1] & 15) << 2) | (bytes[i + 2] >> 6)];
		base64 += chars[bytes[i + 2] & 63];
	}
	if (len % 3 === 2) {
		base64 = base64.substring(0, base64.length - 1) + '=';
	}
	else if (len % 3 === 1) {
		base64 = base64.substring(0, base64.length - 2) + '==';
	}
	return base64;
};
const decodeFromBase64 = (base64) => {
	let bufferLength = base64.length * 0.75;
	const len = base64.length;
	let i;
	let p = 0;
	let encoded1;
	let encoded2;
	let encoded3;
	let encoded4;
	if (base64[base64.length - 1] === '=') {
		bufferLength--;
		if (base64[base64.length - 2] === '=') {
			bufferLength--;
		}
	}
	const bytes = new Uint8Array(bufferLength);
	for (i = 0; i < len; i += 4) {
		encoded1 = lookup[base64.charCodeAt(i)];
		encoded2 = lookup[base64.charCodeAt(i + 1)];
		encoded3 = lookup[base64.charCodeAt(i + 2)];
		encoded4 = lookup[base64.charCodeAt(i + 3)];
		bytes[p++] = (encoded1 << 2) | (encoded2 >> 4);
		bytes[p++] = ((encoded2 & 15) << 4) | (encoded3 >> 2);
		bytes[p++] = ((encoded3 & 3) << 6) | (encoded4 & 63);
	}
	return bytes;
};
// This regex is designed to be as flexible as possible. It will parse certain
// invalid data URIs.
const DATA_URI_PREFIX_REGEX = /^(data)?:?([\w/+]+)?;?(charset=[\w-]+|base64)?.*,/i;
const decodeFromBase64DataUri = (dataUri) => {
	const trimmedUri = dataUri.trim();
	const prefix = trimmedUri.substring(0, 100);
	const res = prefix.match(DATA_URI_PREFIX_REGEX);
	// Assume it's not a data URI - just a plain base64 string
	if (!res)
		return decodeFromBase64(trimmedUri);
	// Remove the data URI prefix and parse the remainder as a base64 string
	const [fullMatch] = res;
	const data = trimmedUri.substring(fullMatch.length);
	return decodeFromBase64(data);
};
//# sourceMappingURL=base64.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/utils/strings.js
const toCharCode = (character) => character.charCodeAt(0);
const toCodePoint = (character) => character.codePointAt(0);
const toHexStringOfMinLength = (num, minLength) => padStart(num.toString(16), minLength, '0').toUpperCase();
const toHexString = (num) => toHexStringOfMinLength(num, 2);
const charFromCode = (code) => String.fromCharCode(code);
const charFromHexCode = (hex) => charFromCode(parseInt(hex, 16));
const padStart = (value, length, padChar) => {
	let padding = '';
	for (let idx = 0, len = length - value.length; idx < len; idx++) {
		padding += padChar;
	}
	return padding + value;
};
const stringAsByteArray = (str) => {
	const buffer = new Uint8Array(str.length);
	copyStringIntoBuffer(str, buffer, 0);
	return buffer;
};
const copyStringIntoBuffer = (str, buffer, offset) => {
	const length = str.length;
	for (let idx = 0; idx < length; idx++) {
		buffer[offset++] = str.charCodeAt(idx);
	}
	return length;
};
const addRandomSuffix = (prefix, suffixLength = 4) => `${prefix}-${Math.floor(Math.random() * Math.pow(10, suffixLength))}`;
const escapeRegExp = (str) => str.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
const cleanText = (text) => text.replace(/\t|\u0085|\u2028|\u2029/g, '    ').replace(/[\b\v]/g, '');
const escapedNewlineChars = ['\\n', '\\f', '\\r', '\\u000B'];
// eslint-disable-next-line no-control-regex
const isNewlineChar = (text) => /^[\n\f\r\u000B]$/.test(text);
// eslint-disable-next-line no-control-regex
const lineSplit = (text) => text.split(/[\n\f\r\u000B]/);
const mergeLines = (text) => 
// eslint-disable-next-line no-control-regex
text.replace(/[\n\f\r\u000B]/g, ' ');
// JavaScript's String.charAt() method doesn work on strings containing UTF-16
// characters (with high and low surrogate pairs), such as 💩 (poo emoji). This
// `charAtIndex()` function does.
//
// Credit: https://github.com/mathiasbynens/String.prototype.at/blob/master/at.js#L14-L48
const charAtIndex = (text, index) => {
	// Get the first code unit and code unit value
	const cuFirst = text.charCodeAt(index);
	let cuSecond;
	const nextIndex = index + 1;
	let length = 1;
	if (
	// Check if it's the start of a surrogate pair.
	cuFirst >= 0xd800 &&
		cuFirst <= 0xdbff && // high surrogate
		text.length > nextIndex // there is a next code unit
	) {
		cuSecond = text.charCodeAt(nextIndex);
		if (cuSecond >= 0xdc00 && cuSecond <= 0xdfff)
			length = 2; // low surrogate
	}
	return [text.slice(index, index + length), length];
};
const charSplit = (text) => {
	const chars = [];
	for (let idx = 0, len = text.length; idx < len;) {
		const [c, cLen] = charAtIndex(text, idx);
		chars.push(c);
		idx += cLen;
	}
	return chars;
};
const buildWordBreakRegex = (wordBreaks) => {
	const newlineCharUnion = escapedNewlineChars.join('|');
	const escapedRules = ['$'];
	for (let idx = 0, len = wordBreaks.length; idx < len; idx++) {
		const wordBreak = wordBreaks[idx];
		if (isNewlineChar(wordBreak)) {
			throw new TypeError(`\`wordBreak\` must not include ${newlineCharUnion}`);
		}
		escapedRules.push(wordBreak === '' ? '.' : escapeRegExp(wordBreak));
	}
	const breakRules = escapedRules.join('|');
	return new RegExp(`(${newlineCharUnion})|((.*?)(${breakRules}))`, 'gm');
};
const breakTextIntoLines = (text, wordBreaks, maxWidth, computeWidthOfText) => {
	const regex = buildWordBreakRegex(wordBreaks);
	const words = cleanText(text).match(regex);
	let currLine = '';
	let currWidth = 0;
	const lines = [];
	const pushCurrLine = () => {
		if (currLine !== '')
			lines.push(currLine);
		currLine = '';
		currWidth = 0;
	};
	for (let idx = 0, len = words.length; idx < len; idx++) {
		const word = words[idx];
		if (isNewlineChar(word)) {
			pushCurrLine();
		}
		else {
			const width = computeWidthOfText(word);
			if (currWidth + width > maxWidth)
				pushCurrLine();
			currLine += word;
			currWidth += width;
		}
	}
	pushCurrLine();
	return lines;
};
// See section "7.9.4 Dates" of the PDF specification
const dateRegex = /^D:(\d\d\d\d)(\d\d)?(\d\d)?(\d\d)?(\d\d)?(\d\d)?([+\-Z])?(\d\d)?'?(\d\d)?'?$/;
const parseDate = (dateStr) => {
	const match = dateStr.match(dateRegex);
	if (!match)
		return undefined;
	const [, year, month = '01', day = '01', hours = '00', mins = '00', secs = '00', offsetSign = 'Z', offsetHours = '00', offsetMins = '00',] = match;
	// http://www.ecma-international.org/ecma-262/5.1/#sec-15.9.1.15
	const tzOffset = offsetSign === 'Z' ? 'Z' : `${offsetSign}${offsetHours}:${offsetMins}`;
	const date = new Date(`${year}-${month}-${day}T${hours}:${mins}:${secs}${tzOffset}`);
	return date;
};
const findLastMatch = (value, regex) => {
	var _a;
	let position = 0;
	let lastMatch;
	while (position < value.length) {
		const match = value.substring(position).match(regex);
		if (!match)
			return { match: lastMatch, pos: position };
		lastMatch = match;
		position += ((_a = match.index) !== null && _a !== void 0 ? _a : 0) + match[0].length;
	}
	return { match: lastMatch, pos: position };
};
const decodeXfaXml = (bytes) => {
	try {
		return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
	}
	catch (_a) {
		return new TextDecoder('latin1').decode(bytes);
	}
};
//# sourceMappingURL=strings.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/utils/arrays.js


const last = (array) => array[array.length - 1];
// export const dropLast = <T>(array: T[]): T[] =>
// array.slice(0, array.length - 1);
const typedArrayFor = (value) => {
	if (value instanceof Uint8Array)
		return value;
	const length = value.length;
	const typedArray = new Uint8Array(length);
	for (let idx = 0; idx < length; idx++) {
		typedArray[idx] = value.charCodeAt(idx);
	}
	return typedArray;
};
const mergeIntoTypedArray = (...arrays) => {
	const arrayCount = arrays.length;
	const typedArrays = [];
	for (let idx = 0; idx < arrayCount; idx++) {
		const element = arrays[idx];
		typedArrays[idx] =
			element instanceof Uint8Array ? element : typedArrayFor(element);
	}
	let totalSize = 0;
	for (let idx = 0; idx < arrayCount; idx++) {
		totalSize += arrays[idx].length;
	}
	const merged = new Uint8Array(totalSize);
	let offset = 0;
	for (let arrIdx = 0; arrIdx < arrayCount; arrIdx++) {
		const arr = typedArrays[arrIdx];
		for (let byteIdx = 0, arrLen = arr.length; byteIdx < arrLen; byteIdx++) {
			merged[offset++] = arr[byteIdx];
		}
	}
	return merged;
};
const mergeUint8Arrays = (arrays) => {
	let totalSize = 0;
	for (let idx = 0, len = arrays.length; idx < len; idx++) {
		totalSize += arrays[idx].length;
	}
	const mergedBuffer = new Uint8Array(totalSize);
	let offset = 0;
	for (let idx = 0, len = arrays.length; idx < len; idx++) {
		const array = arrays[idx];
		mergedBuffer.set(array, offset);
		offset += array.length;
	}
	return mergedBuffer;
};
const arrayAsString = (array) => {
	let str = '';
	for (let idx = 0, len = array.length; idx < len; idx++) {
		str += charFromCode(array[idx]);
	}
	return str;
};
const byAscendingId = (a, b) => a.id - b.id;
const sortedUniq = (array, indexer) => {
	const uniq = [];
	for (let idx = 0, len = array.length; idx < len; idx++) {
		const curr = array[idx];
		const prev = array[idx - 1];
		if (idx === 0 || indexer(curr) !== indexer(prev)) {
			uniq.push(curr);
		}
	}
	return uniq;
};
const isArrayEqual = (arr1, arr2) => {
	if (arr1.length !== arr2.length) {
		return false;
	}
	for (let i = 0, ii = arr1.length; i < ii; i++) {
		if (arr1[i] !== arr2[i]) {
			return false;
		}
	}
	return true;
};
// Arrays and TypedArrays in JS both have .reverse() methods, which would seem
// to negate the need for this function. However, not all runtimes support this
// method (e.g. React Native). This function compensates for that fact.
const reverseArray = (array) => {
	const arrayLen = array.length;
	for (let idx = 0, len = Math.floor(arrayLen / 2); idx < len; idx++) {
		const leftIdx = idx;
		const rightIdx = arrayLen - idx - 1;
		const temp = array[idx];
		array[leftIdx] = array[rightIdx];
		array[rightIdx] = temp;
	}
	return array;
};
const sum = (array) => {
	let total = 0;
	for (let idx = 0, len = array.length; idx < len; idx++) {
		total += array[idx];
	}
	return total;
};
const range = (start, end) => {
	const arr = new Array(end - start);
	for (let idx = 0, len = arr.length; idx < len; idx++) {
		arr[idx] = start + idx;
	}
	return arr;
};
const pluckIndices = (arr, indices) => {
	const plucked = new Array(indices.length);
	for (let idx = 0, len = indices.length; idx < len; idx++) {
		plucked[idx] = arr[indices[idx]];
	}
	return plucked;
};
const canBeConvertedToUint8Array = (input) => typeof input === 'string' ||
	input instanceof ArrayBuffer ||
	ArrayBuffer.isView(input);
const arrays_toUint8Array = (input) => {
	if (typeof input === 'string') {
		return decodeFromBase64DataUri(input);
	}
	else if (input instanceof ArrayBuffer) {
		return new Uint8Array(input);
	}
	else if (ArrayBuffer.isView(input)) {
		// Node Buffer is a Uint8Array subclass; keep the zero-copy path for views
		// that are already Uint8Array, and normalize other TypedArrays/DataViews.
		if (input instanceof Uint8Array) {
			return input;
		}
		return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
	}
	else {
		throw new TypeError('`input` must be one of `string | ArrayBuffer | ArrayBufferView`');
	}
};
// Precompute hex octets for best performance
// Credit: https://stackoverflow.com/questions/40031688/javascript-arraybuffer-to-hex/40031979#40031979
const byteToHex = [];
for (let byte = 0x00; byte <= 0xff; ++byte) {
	byteToHex[byte] = byte.toString(16).padStart(2, '0');
}
const byteArrayToHexString = (array) => {
	const hexOctets = new Array(array.length);
	for (let idx = 0; idx < array.length; ++idx) {
		hexOctets[idx] = byteToHex[array[idx]];
	}
	return hexOctets.join('');
};
//# sourceMappingURL=arrays.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/utils/async.js
const waitForTick = () => new Promise((resolve) => {
	setTimeout(() => resolve(), 0);
});
//# sourceMappingURL=async.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/utils/unicode.js

const utf8Encode = (input, byteOrderMark = true) => {
	const encoded = [];
	if (byteOrderMark)
		encoded.push(0xef, 0xbb, 0xbf);
	for (let idx = 0, len = input.length; idx < len;) {
		const codePoint = input.codePointAt(idx);
		// One byte encoding
		if (codePoint < 0x80) {
			const byte1 = codePoint & 0x7f;
			encoded.push(byte1);
			idx += 1;
		}
		// Two byte encoding
		else if (codePoint < 0x0800) {
			const byte1 = ((codePoint >> 6) & 0x1f) | 0xc0;
			const byte2 = (codePoint & 0x3f) | 0x80;
			encoded.push(byte1, byte2);
			idx += 1;
		}
		// Three byte encoding
		else if (codePoint < 0x010000) {
			const byte1 = ((codePoint >> 12) & 0x0f) | 0xe0;
			const byte2 = ((codePoint >> 6) & 0x3f) | 0x80;
			const byte3 = (codePoint & 0x3f) | 0x80;
			encoded.push(byte1, byte2, byte3);
			idx += 1;
		}
		// Four byte encoding (surrogate pair)
		else if (codePoint < 0x110000) {
			const byte1 = ((codePoint >> 18) & 0x07) | 0xf0;
			const byte2 = ((codePoint >> 12) & 0x3f) | 0x80;
			const byte3 = ((codePoint >> 6) & 0x3f) | 0x80;
			const byte4 = ((codePoint >> 0) & 0x3f) | 0x80;
			encoded.push(byte1, byte2, byte3, byte4);
			idx += 2;
		}
		// Should never reach this case
		else
			throw new Error(`Invalid code point: 0x${toHexString(codePoint)}`);
	}
	return new Uint8Array(encoded);
};
const utf16Encode = (input, byteOrderMark = true) => {
	const encoded = [];
	if (byteOrderMark)
		encoded.push(0xfeff);
	for (let idx = 0, len = input.length; idx < len;) {
		const codePoint = input.codePointAt(idx);
		// Two byte encoding
		if (codePoint < 0x010000) {
			encoded.push(codePoint);
			idx += 1;
		}
		// Four byte encoding (surrogate pair)
		else if (codePoint < 0x110000) {
			encoded.push(highSurrogate(codePoint), lowSurrogate(codePoint));
			idx += 2;
		}
		// Should never reach this case
		else
			throw new Error(`Invalid code point: 0x${toHexString(codePoint)}`);
	}
	return new Uint16Array(encoded);
};
const isWithinBMP = (codePoint) => codePoint >= 0 && codePoint <= 0xffff;
const hasSurrogates = (codePoint) => codePoint >= 0x010000 && codePoint <= 0x10ffff;
// From Unicode 3.0 spec, section 3.7:
//   http://unicode.org/versions/Unicode3.0.0/ch03.pdf
const highSurrogate = (codePoint) => Math.floor((codePoint - 0x10000) / 0x400) + 0xd800;
// From Unicode 3.0 spec, section 3.7:
//   http://unicode.org/versions/Unicode3.0.0/ch03.pdf
const lowSurrogate = (codePoint) => ((codePoint - 0x10000) % 0x400) + 0xdc00;
var ByteOrder;
(function (ByteOrder) {
	ByteOrder["BigEndian"] = "BigEndian";
	ByteOrder["LittleEndian"] = "LittleEndian";
})(ByteOrder || (ByteOrder = {}));
const REPLACEMENT = '�'.codePointAt(0);
const utf16Decode = (input, byteOrderMark = true) => {
	// Need at least 2 bytes of data in UTF-16 encodings
	if (input.length <= 1)
		return String.fromCodePoint(REPLACEMENT);
	const byteOrder = byteOrderMark ? readBOM(input) : ByteOrder.BigEndian;
	// Skip byte order mark if needed
	let idx = byteOrderMark ? 2 : 0;
	const codePoints = [];
	while (input.length - idx >= 2) {
		const first = decodeValues(input[idx++], input[idx++], byteOrder);
		if (isHighSurrogate(first)) {
			if (input.length - idx < 2) {
				// Need at least 2 bytes left for the low surrogate that is required
				codePoints.push(REPLACEMENT);
			}
			else {
				const second = decodeValues(input[idx++], input[idx++], byteOrder);
				if (isLowSurrogate(second)) {
					codePoints.push(first, second);
				}
				else {
					// Low surrogates should always follow high surrogates
					codePoints.push(REPLACEMENT);
				}
			}
		}
		else if (isLowSurrogate(first)) {
			// High surrogates should always come first since `decodeValues()`
			// accounts for the byte ordering
			idx += 2;
			codePoints.push(REPLACEMENT);
		}
		else {
			codePoints.push(first);
		}
	}
	// There shouldn't be extra byte(s) left over
	if (idx < input.length)
		codePoints.push(REPLACEMENT);
	return String.fromCodePoint(...codePoints);
};
const isHighSurrogate = (codePoint) => codePoint >= 0xd800 && codePoint <= 0xdbff;
const isLowSurrogate = (codePoint) => codePoint >= 0xdc00 && codePoint <= 0xdfff;
const decodeValues = (first, second, byteOrder) => {
	// Append the binary representation of the preceding byte by shifting the
	// first one 8 to the left and than applying a bitwise or-operator to append
	// the second one.
	if (byteOrder === ByteOrder.LittleEndian)
		return (second << 8) | first;
	if (byteOrder === ByteOrder.BigEndian)
		return (first << 8) | second;
	throw new Error(`Invalid byteOrder: ${byteOrder}`);
};
// prettier-ignore
const readBOM = (bytes) => (hasUtf16BigEndianBOM(bytes) ? ByteOrder.BigEndian
	: hasUtf16LittleEndianBOM(bytes) ? ByteOrder.LittleEndian
		: ByteOrder.BigEndian);
const hasUtf16BigEndianBOM = (bytes) => bytes[0] === 0xfe && bytes[1] === 0xff;
const hasUtf16LittleEndianBOM = (bytes) => bytes[0] === 0xff && bytes[1] === 0xfe;
const hasUtf16BOM = (bytes) => hasUtf16BigEndianBOM(bytes) || hasUtf16LittleEndianBOM(bytes);
//# sourceMappingURL=unicode.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/utils/numbers.js
// tslint:disable radix
const numberToString = (num) => {
	let numStr = String(num);
	if (Math.abs(num) < 1.0) {
		const e = parseInt(num.toString().split('e-')[1]);
		if (e) {
			const negative = num < 0;
			if (negative)
				num *= -1;
			num *= Math.pow(10, e - 1);
			numStr = '0.' + new Array(e).join('0') + num.toString().substring(2);
			if (negative)
				numStr = '-' + numStr;
		}
	}
	else {
		let e = parseInt(num.toString().split('+')[1]);
		if (e > 20) {
			e -= 20;
			num /= Math.pow(10, e);
			numStr = num.toString() + new Array(e + 1).join('0');
		}
	}
	return numStr;
};
const sizeInBytes = (n) => Math.ceil(n.toString(2).length / 8);
const bytesFor = (n) => {
	const bytes = new Uint8Array(sizeInBytes(n));
	for (let i = 1; i <= bytes.length; i++) {
		bytes[i - 1] = n >> ((bytes.length - i) * 8);
	}
	return bytes;
};
//# sourceMappingURL=numbers.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/utils/errors.js
const error = (msg) => {
	throw new Error(msg);
};
//# sourceMappingURL=errors.js.map
// EXTERNAL MODULE: ./node_modules/fflate/esm/index.mjs
var esm = __webpack_require__(1306);
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/packages/standard-fonts/utils.js
/*
 * The `chars`, `lookup`, and `decodeFromBase64` members of this file are
 * licensed under the following:
 *
 *     base64-arraybuffer
 *     https://github.com/niklasvh/base64-arraybuffer
 *
 *     Copyright (c) 2012 Niklas von Hertzen
 *     Licensed under the MIT license.
 *
 */

const utils_chars = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
// Use a lookup table to find the index.
const utils_lookup = new Uint8Array(256);
for (let i = 0; i < utils_chars.length; i++) {
	utils_lookup[utils_chars.charCodeAt(i)] = i;
}
const utils_decodeFromBase64 = (base64) => {
	let bufferLength = base64.length * 0.75;
	const len = base64.length;
	let i;
	let p = 0;
	let encoded1;
	let encoded2;
	let encoded3;
	let encoded4;
	if (base64[base64.length - 1] === '=') {
		bufferLength--;
		if (base64[base64.length - 2] === '=') {
			bufferLength--;
		}
	}
	const bytes = new Uint8Array(bufferLength);
	for (i = 0; i < len; i += 4) {
		encoded1 = utils_lookup[base64.charCodeAt(i)];
		encoded2 = utils_lookup[base64.charCodeAt(i + 1)];
		encoded3 = utils_lookup[base64.charCodeAt(i + 2)];
		encoded4 = utils_lookup[base64.charCodeAt(i + 3)];
		bytes[p++] = (encoded1 << 2) | (encoded2 >> 4);
		bytes[p++] = ((encoded2 & 15) << 4) | (encoded3 >> 2);
		bytes[p++] = ((encoded3 & 3) << 6) | (encoded4 & 63);
	}
	return bytes;
};
const arrayToString = (array) => {
	let str = '';
	for (let i = 0; i < array.length; i++) {
		str += String.fromCharCode(array[i]);
	}
	return str;
};
const decompressJson = (compressedJson) => arrayToString((0,esm/* unzlibSync */.a8)(utils_decodeFromBase64(compressedJson)));
const utils_padStart = (value, length, padChar) => {
	let padding = '';
	for (let idx = 0, len = length - value.length; idx < len; idx++) {
		padding += padChar;
	}
	return padding + value;
};
//# sourceMappingURL=utils.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/packages/standard-fonts/Courier-Bold.compressed.json
const Courier_Bold_compressed_namespaceObject = "eJyFWVtz2jgU/iuMn3ZnyA7k1oY3QmjLNoUshKRNpw/CFkYb2aK6pCGd/vc9dkhnuvqO+sLg78jSuX46kr9nI1NVsvbZILv5EJwoZee43z8665wc9k+Ps272xtR+KipJA0YmWCXtwbnRRSMJWv8q6bxIRKX07lcZwbdSlZtmpf2wiRda5cO61DSuR8/ujXqUxZXy+SYbeBtkNxtthBW5l3YhmzfHj17WhSzmphL1Xrvzc/OYDT4fkNrdg8OTXvfV8Vn3da//pZstaazVqpZXximvTJ0NDvo9Wuqn4Hqj8vtaOpcN6M3sRlrXDst6vaO/er0erTE1XuXPlmx3tjGh80f+Z6d/9vqsS79nvfa33/4etb+vOsPCrGRnsXNeVq4zqXNjt8YKL4u/Op2h1p15M4/rzKWT9oFQWmdMowpVl4t8I1vPtZMsvKgLYYsXKQ0cie27vStPTg+72ceXp+Ojs242dHnjIpsNTg/p8UL+fD7on7zqZgtfvLvNBq+P27839LffO3129AfprcrJFZ+/Z7cfaYLGVVPSxG0FeeBH93+wfMy1qGL8azBk6UrHkjpUq8bFZR3LCqO1sDG+lZYs8LFAVCRy5B5GgzZWYD5hZa3lmhMxrwmKpVXuHrylg4vRnApLxPBmt91IYD2ZogywxGnhNjH8JK2JUVODKPlvYKTfWAnGrqlYAaoewFinHgEoH5B1zwkapwNVIPKcphIEU1eKEemmgONFvwYBcrC0kgoRmPk1SNeSRBx7oPswhs5jaBRDFzE0jqE3MfQ2ht7F0CSG/o6h9zF0GUMfYmgaQ7MYuoqhf2JoHkOLGLqOoWUM3cTQbQx9jKFPMXQXQyvahe6lx7SxIhlTp/v3WE7JlcqVzQNg0dCwtqOdA5RIy29YGcA5K1BjgH9BBQEuAAUFWC6GVAz9G0OAXkEJA2+BqgW0twWujCHADYBegO9DDD3E0LcYAky6A6SP84tJhBXaTNvxqWz0ShfsVl+Yb8DPeHdutkvqsEByrJuODvLsDu0da22sgvsBM0seLG3jOXBgWzaOlKKOk+1asDfLoEhSGYYCGnE78W/EjOvXoDrWIPGpk4M0U4iyRFvaMw5bseeGo4mdtBLUPvVCorRii0iNOn9qxxPuXQmX8HBayrjoZwAYudRabZ0ChUqW+o2hww3uFJ83fZza5ADU+og8eNS4tEy+1hKUM1NXlcgtyuGVpUYK9che5LjeCjpkkfOB/VQ9oApzWZBDUYca6lLYUGkRwDKmpCYTsHQuoB2ywgk7BC2PscWaejzcFF4yG+yMw/ECFZFcaA5+IKjY301vCapTM+saDgezU2nSMZZSHgRtwsdTMuknmKQJ6YhKJnSfeA0K9aBQNn9iNBumKkMwLy1TL+2Yl6hfomMXVyMyNeUS18mSd4PgimHJaBe4F8b8IhdEEOj8kTQ0f7mqAEtxlJMzeSCwX6ZJBTSXowyjXidnG3GzMaw6TvCkY8ykaxKGEBWzujZPsi6BYM4s8TZpZEgWSUo45EJqGUVIA8bWu4TnrjfGgslm3Opzxm8LBi8YbZfcAnSxiDKzvdtwoW1wQE80Y1JwyOEMrVZBe7XVoM0MjIHXjIHUankldKHW4HS146lhyqyzP1LiZBkn0yyx6/CinNGj5miQC+iUcdCEmai5eaOGAV2/ray5lzU8A1lZquZ0grret0ywJylGCVTV+CgyZnKKTkDQILrWxp65Y164Yzy2v+RirsDGHnQoI5YUdJK3PNf6sbsjJxhy7UMiKxkHP3Glwa094yLCbT1cpBy3Mm/ELNmWMBZeSO1BrOikg0iaLoETjMirVoErDcVoZNJ95phzfcF0OC2PUwJbSmSg2iKRrzgj3yfz+JIJnLeikJWwQHOZYIUJ46UJlziXjNbktI3QYGdoTiZMgZtURtVM17T8TfwY/5BvsEElw6Vk0D6qKKjYCYtk6GZpzQtiCfS1wzAhGjFKBJbNC5WjMFwwE9mkNVMmPvQdEuLzdFonpUNmziHL0bjnmjHzPCUqZMzt9tza90lTmEZgkiwFRgWfPtyYsol3bdD9CM+lgRfRVNzXqvSBFm3kT4xR9AU5MRW5nN8hFFfj49B8h6RP7e+lra+EIqIefP7y4z/UfBK2";
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/packages/standard-fonts/Courier-BoldOblique.compressed.json
const Courier_BoldOblique_compressed_namespaceObject = "eJyFWV1z0zgU/SsZP+3OpDtpoZ9vaRogS0m6TdNCGR4UW3G0la0g26Upw3/fa7cwsDpHvGTic2Xpfh5dyV+TkSsKXdbJSXL9rqlUrnu7h/t7x73D472XL5N+8sqV9VQVWgaMXOON9junzmazpTWfG90OaKz9dUCvHdD7aYQqjN3+OkbgG23ydbtwO1yeJ7WyJh2WuZVxO7t7glSvzIPOLkydrpOT2je6n4zWyqu01n6u23fHD7UuM51dukKVz+qenrqH5OTjzv5hf2dvf9A/OjjuHw12P/WThQz11pT6wlWmNq5sFxoMfhJcrU16V+qqSk7kzeRa+6oblgwGL/4aDAayxNTVJn0yZbP1rQ29P9I/e7vHR8d9+T0edL+73e+L7vewN8zcUvfm26rWRdWblKnzG+dVrbO/er2htb3Ldp6qd6kr7e8FlXXGMiozZT5P17pzXTfJvFZlpnz2XSoDR2rz5tmX+wfitvffn16+OO4nwyptPeSTk4M9eTzTP553dsVDybzO3twkJ0cvu7/X8nd3cPDk53e69iYVV3z8mty8lwlaV01Fk2qjxAPf+v+D9UNqVRHinxsnli5tKCmbYtm6OC9DWeasVT7EN9qLBXUoUIWIKnEP0aCLFZhPeV1avWIi8pqSWHpT3YG3bFOFaCqFpkJ4vd2sNbBeTDEOWFJZVa1D+FF7F6KuBFGqv4CR9dprMHYl1QpQcw/GVuYBgPoeWfeUoGE6SAUiz1kpQTB1YYjItgUcLvq5USAHc6+lEIGZwl5VRxJh7IHuwxA6DaFRCJ2F0DiEXoXQ6xB6E0KTEPo7hN6G0HkIvQuhaQjNQugihP4JocsQmofQVQgtQug6hG5C6H0IfQih2xBayiZ0p2tMG0uRkTp9fo9ySmpManzaABZtWtauZOcAJdLxG1YGcM4S1BjgX1BBgAtAQQGWCyETQv+GEKBXUMLAW6BqAe1tgCtDCHADoBfg+yaE7kPoSwgBJt0C0sf5RRJhiTbTbnwsG2tjM7rVZ+4L8DPendvtUjoskByrtqGDPLtFe8fKOm/gfkBmSRsv23gKHNiVTSVKSctJuxbszbwxIikcoYBW3E38GzFx/QpUxwokvnRykGYyledoS3vCYSv21HC0sdNeg9qXXkjlXm0QqckRQLrxiHuXqop4OC4lLvoRACLX1ppNZUChiqX12slhB3eKT5s+Tm1xAGp9VNrUqHHpmHxlNShnUleFSj3K4aWXRgr1yLVKcb1lcsoS5wP7pXpAFaY6E4eiDrUpc+WbwqoGLONyaTIBS6cK2qELnLBD0PI4n62kx8NN4TnZYGcMxwsUQnJNe/ADQcX+bntLUJ2WrOsYDmaX0pRTrKQ8CNqEx1OT9FMkaZp4RDUJ3QeuQWbuDcrmD0SzYawyFHlpEXtpS16SfkmOXaxGdGzKBa6TBXeDYsWwINo17IUxX+RMCAKdP6KGpt+vKsBSjHJSkgcK+2UaVcCyHCWMehWdbcRmI6w6jvBkRcyUaxJCiIasbt2jLnMguCRLvI4a2USLJCYcspB6oohoQGy9jXjuau08mGzGVr8kfpsTPCPaLtgCcrOIMrO726iarsEBPdGMpOCQ4YRWi8bWZmNBm9kQA6+IgdJq1UbZzKzA6WrLqWFK1nk+UuJkGUfTLLLrcFFK9CgZDbKATomDJmSi9uZNGgZ0/bb07k6X8AzkdW7a0wnqel+TYE9ijNJIVeOjyJjklJyAoEFyq409c0teuCUee77kIldg4xp0KCNKCjbKWzVr/ejuyARD1j5EspI4+JGVBlt7xiLCth4WqYqtzI2YRdsSYuGZtjWIlZx0EEnLJXCEEblqBbjSMEQjF+8zx8z1GelwOh6XBPaSyEC1eSRfcUa+jebxOQlc7VWmC+WB5jrCChPipQlLnHOitThtrSzYGdqTCSlwF8uoknRNi9/Ej/hHfIMNygmXikHPUUVBxU6YR0M3i2ueCUugrx2OhGhElGgom2cmRWE4IxP5qDVTEh/5Dgnxy3haR6VDMueQcjTuuWZknsdIhYzZbs/WvouaQhqBSbQUiAp1/HDj8jbepUP3I5xLGy6SqdjXqviBFm3kj8Qo+YIcmUpczncIw2p83LTfIeVT+1vtywtlhKhPPn769h8a5xjA";
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/packages/standard-fonts/Courier-Oblique.compressed.json
const Courier_Oblique_compressed_namespaceObject = "eJyFWV1T2zgU/SsZP+3OhJ1Ay+dbGtI2W0hYQqCl0wfFVhwtspXKNiV0+t/32tBOuzpHfcnAufq4n0dX8tdk5IpCl3VyklyfN5XKdW/3YO/lUe9w/2jvOOknr11ZT1WhZcDINd5ovzNbWvO50a2wsfZXYe8noSqM3f4qFvhGm3zd7neuM9MUgkxqZU06LHMrI3d29wSpXpsHnV2YOl0nJ7VvdD8ZrZVXaa39XLezxw+1LjOdXbpClc96vnrlHpKTjzt7h/2dvf1B/+jlcf9osP+pnyxkqLem1BeuMrVxZbvRYPCT4Gpt0rtSV1VyIjOTa+2rblgyGLz4azAYyBZTV5v0yZjN1rdW9P5I/+ztHh8d9+X3eND97na/e93vi+73sDfM3FL35tuq1kXVm5Sp8xvnVa2zv3q9obW9y3a1qnepK+3vBZXdxjIqM2U+T9e6c2G3yLxWZaZ89l0qA0dq8/bZp/sH4rz33/97uXfQT4ZV2vrJJycHe8f95FT/+H9nd/+wn8zr7O2NzNzt/rx+/rN19rmuvUnFHx+/JjfvZX7rr6koUm2UuOFb/3+wfkitKkL8c+PE0KUNJWVTLFs/52Uoy5y1yof4RnsxoA4FqhBRJd4hGnQBA+spr0urV0xEpikJpTfVHZhlmypEUykzFcLr7WatgfViinHAksqqah3Cj9q7EHUliFL9BYys116DsSspWoCaezC2Mg8A1PfIuqf8DNNByhB5zkodgqULQ0S2reJw08+NAjmYey11CMwUEqs6pghjD3QfhtCrEBqF0GkIjUPodQi9CaG3ITQJob9D6F0InYXQeQhNQ2gWQhch9E8IXYbQPISuQmgRQtchdBNC70PoQwjdhtBSTqI7XWPaWIqM1OnzPMopqTGp8amcioGwaUm7koMDlEjHb1gZwDlLUGOAf0EFAS4ABQVYLoRMCP0bQoBeQQkDb4GqBbS3Aa4MIcANgF6A75sQug+hLyEEmHQLSB/nF0mEJTpMu/GxbKyNzehRn7kvwM/4dG6PS2mzQHKs2q4O8uwWnR0r67yB5wFZJW28HOMpcGBXNpUoJX0n7VqwN/PGiKRwhAJacbfwb8TE9StQHSuQ+NLIQZrJVJ6jI+0Jh63YU8PRxk57DWpfeiGVe7VBpCaXAGnJI+5dqiri4biUuOhHAIhcW2s2lQGFKpbWaydXHdwpPh36OLXFAaj1UWlTo8alY/KV1aCcSV0VKvUoh5deGinUI9cqxfWWyWVLnA/sl+oBVZjKZUwabsDdTZkr3xRWNWAbl0uTCVg6VdAOXeCEHYKWx/lsJT0ebgrPyAE7YzjeoBCSa9rbHwgq9nfbW4LqtGRfx3CwupSmXGUl5UHQJjyemqSfIknTxCOqSeg+cA0yc29QNn8gmg1jlaHIpEVs0pZMkn5Jrl2sRnRsyQWukwV3g2LFsCDaNWzCmG9yKgSB7h9RQ9Pv7xVgK0Y5KckDhf0yjSpgWY4SRr2KrjZiqxFWHUd4siJmyisJIURDdrfuUZc5EFySLd5EjWyiRRITDllIPVFENCC23kY8d7V2Hiw2Y7tfEr/NCZ4RbRdsA3lgRJnZvW1UTdfggJ5oRlJwyHBCq0Vja7OxoM1siIFXxEBptWqjbGZW4Ha15dQwJfs8XylxsoyjaRY5dbgoJXqUjAZZQKfEQROyUPvyJg0Den5benenS3gH8jo37e0Edb1vSLAnMUZppKrxVWRMckpuQNAgedrGnrklE26Jx54fucgT2LgGHcqIkoKN8lbNWj96OjLBkLUPkawkDn5kpcH2nrGIsKOHRapiO3MjZtG2hFh4qm0NYiU3HUTS8ggcYUSuWgGeNAzRyMX7zDFzfUY6nI7HJYG9JDJQbR7JV5yR76J5fEYCV3uV6UJ5oLmOsMKEeGnCEueMaC1OWysLTob2ZkIK3MUyqiRd0+I38SP+Ed9gg3LCpWLQc1RRULET5tHQzeKaZ8IS6GuHIyEaESUayuaZSVEYTslCPmrNlMRHPkZC/DKe1lHpkKw5pByNe64ZWecxUiFjdtqzve+ippBGYBItBaJCHb/cuLyNd+nQ+wjn0oaLZCn2tSp+oUUH+SMxSj4gR5YSl/MTwrAaHzftd0j53v5O+/JCGSHqk4+fvv0H80UXZQ==";
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/packages/standard-fonts/Courier.compressed.json
const Courier_compressed_namespaceObject = "eJyFWV1T2zgU/SsZP+3OhE6AUgpvaUjbbCFhCYGWTh8UW3G0yFYq25TQ6X/fa5P2oTpHffEk51rS/Ty6kr8nI1cUuqyT0+TmoqlUrnuHJ8dHL3tHg+Pjk6SfvHVlPVWFlhdGrvFG+xZsrA1BVRi7DeBbbfJ1O/+FzkxTCDKplTXpsMytvDmQ/9Vb86izS1On6+S09o3uJ6O18iqttZ/rduz4sdZlprMrV6hyp9WbN+4xOf28d3DY3zs4GvSP94/6rwdHX/rJQl711pT60lWmNq5MTvf2B7LSL8H12qT3pa6q5FRGJjfaV91ryWBw+GIwGMgSU1eb9NmUzda3NvT+Sv/u7Z+8PunL82TQPfe750H3POyex71h5pa6N99WtS6q3qRMnd84r2qdvej1htb2rtrZqt6VrrR/EFRWG8tbmSnzebrWnQO7Sea1KjPls59SeXGkNu93Hj16ddBPPv789/LgVT8ZVmnrJ5+cvjo46Sdn+tf/vf2j434yr7P3tzJyv/t5s/vZOvtC196k4o/P35PbjzK+9ddUFKk2Stzwo/8brB9Tq4oQ/9o4MXRpQ0nZFMvWz3kZyjJnrfIhvtFeDKhDgSpEVIl3iAZdwMB8yuvS6hUTkWFKQulNdQ9G2aYK0VSKSoXwertZa2C9mGIcsKSyqlqH8JP2LkRdCaJUfwNv1muvwbsrKVmAmgfwbmUeAagfkHXP+Rmmg5Qh8pyVOgRTF4aIbFvF4aJfGwVyMPda6hCY+bXRVccUYeyB7sMQehNCoxA6C6FxCL0NoXch9D6EJiH0Twh9CKHzELoIoWkIzULoMoT+DaGrEJqH0HUILULoJoRuQ+hjCH0KobsQWspOdK9rTBtLkZE63Y2jnJIakxqfyp4YCJuWtCvZOECJdPyGlQGcswQ1BvgXVBDgAlBQgOVCyITQfyEE6BWUMPAWqFpAexvgyhAC3ADoBfi+CaGHEPoWQoBJt4D0cX6RRFiizbR7P5aNtbEZ3eoz9w34Ge/O7XYpbRZIjlXb1UGe3aK9Y2WdN3A/ILOkjZdtPAUO7MqmEqWk66RdC/Zm3hiRFI5QQCvuJv6DmLh+BapjBRJfGjlIM5nKc7SlPeOwFXtuONrYaa9B7UsvpHKvNojUpPWXljzi3qWqIh6OS4mLfgWAyLW1ZlMZUKhiab12crDBneLzpo9TWxyAWh+VNjVqXDomX1kNypnUVaFSj3J46aWRQj1yrVJcb5kctcT5wH6pHlCFqRzFpOEG3N2UufJNYVUDlnG5NJmApVMF7dAFTtghaHmcz1bS4+Gm8JxssDOG4wUKIbmmPf2BoGJ/t70lqE5L1nUMB7NLacpRVlIeBG3C46lJ+imSNE08opqE7hPXIDMPBmXzJ6LZMFYZigxaxAZtySDpl+TYxWpEx6Zc4DpZcDcoVgwLol3DBoz5ImdCEOj8ETU0/XlfAZZilJOSPFDYL9OoApblKGHU6+hsIzYbYdVxhCcrYqbckhBCNGR16550mQPBFVniXdTIJlokMeGQhdQTRUQDYutdxHPXa+fBZDO2+hXx25zgGdF2wRaQ60WUmd3dRtV0DQ7oiWYkBYcMJ7RaNLY2GwvazIYYeE0MlFarNspmZgVOV1tODVOyzu5IiZNlHE2zyK7DRSnRo2Q0yAI6JQ6akInamzdpGND129K7e13CM5DXuWlPJ6jrfUeCPYkxSiNVjY8iY5JTcgKCBsnVNvbMHRlwRzy2u+QiV2DjGnQoI0oKNspbNWv96O7IBEPWPkSykjj4iZUGW3vGIsK2Hhapiq3MjZhF2xJi4Zm2NYiVnHQQScslcIQRuWoFuNIwRCMX7zPHzPUZ6XA6HpcE9pLIQLV5JF9xRn6I5vE5CVztVaYL5YHmOsIKE+KlCUucc6K1OG2tLNgZ2pMJKXAXy6iSdE2LP8SP+Ed8gw3KCZeKQbuooqBiJ8yjoZvFNc+EJdDXDkdCNCJKNJTNM5OiMJyRiXzUmimJj3yMhPhVPK2j0iGZc0g5GvdcMzLPU6RCxmy3Z2vfR00hjcAkWgpEhTp+uHF5G+/SofsRzqUNF8lU7GtV/ECLNvInYpR8QI5MJS7nO4RhNT5u2u+Q8r39g/blpTJC1Kefv/z4H9vbEQ4=";
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/packages/standard-fonts/Helvetica-Bold.compressed.json
const Helvetica_Bold_compressed_namespaceObject = "eJyNnduSHMeRtF9lbK7+3wzU4kSC5B1EUYcVRXFJitRKpovGTAPo5RygnhketLbvvpVRFR4eHpGNvSCM9XlNd2ZkpGdlVWb1f59/dnt9vb+5P//0/Ls/Pdzt3uzPnr148tEnZ88/fvLJ8/NH57+9vbn/cne9X074/f7qx/394WL3wa9vry6H9nB1pdqZa7vrw9Uvqi7C9/vDm7fj+7YT/3C/uzpcvLx5c7Wc+Xg5vvvt4ef95VeH+4u355/eHx/2j84/e7s77i7u98dv9uMvP//5fn9zub/8+vZ6d7OV8de/vv35/NO/f/DkxeNHHzx9+vGjJ48fP3v0yUdP//Ho/C/Lycerw83+q9u7w/3h9ub80w8WmYRv3x4ufrjZ392df/rhwr/bH+/stPPHj5/+6vHjx8uXfHm7VGBU5rPbd78cRx3O/t/F/z978snHHz4a/76wfz8Z/37y2P59cfby8vbV/uybX+7u99d3Z3+4ubg9vrs97u73l786O3t5dXX29ficu7Ov93f7448LjTAe7s52Z/fH3eX+enf84ez29dkXh5vb+1/e7T9YTro6e/m7s93N5b/dHs8OywfcPby6O1wedsfD/u5XS2E/X77q8nDz5puLt3trASvJN/fLn+yOl64uJ362e/f7rUFePPn40flf/ejDZ08fnb+8uxiBPm7ib/Y4/uDp4xePzr+5v/z99+efPhni8v/fjf9/vsRvtNef9vfHw8US0L//9/n3fz3/9OmL5aQvl6LcvdstcfyfRyt+9uzZivc/X1ztrsGfv3i+8n8+3C7xenUF5cMPP1qVm4frV6Oh3txU7fL26mp3BP94aRjj7/bHpQr3EF48Xao5hN31It0t8YGEAlsJrMVrqd/tjvubq/3rmSR/5sXYLRlxPNz9EAX/eKvuu6uHu1qEi6WX7upXvP3l3dt91B6nL1U53DY1ubva3b2twfrX/nhb6e1NtBLg/U/Nmfdvj/vm3Ne3D9ECQQ8/NufeHX5u4P5Hqh3wmqE1HZZ+XEN0cXu1dOSC7/bXhyyhBa6GDRS6/+fDjnLQ8ZvjfunOUc2PnjzxpNnfmdW48smLD7e2b7LvZUW/ruizin4T3/zR0iEH+rwW5rfxh54Kv6uf9fuaMH+oYf73+od/rN/4RXQ9D/mf6h9+Wcv151qhr+pZ/1E/6+v6h9/Ucn1b//Av9Q+/i1Z7vjX09/Wsv1b0n/Ub/1aT79UymP2wv0+2gZC/WrTcT/XvsqcgFXd3F4fDxeF48RAuilZ7GLZ9t4w/0UWyv6XC4M/Cc1CfV/Wsi3pWmE9021qh1/UP31QUkUCRDxX9V/3GsFecFV0YQ0JEC98YvRYobA/oXdPrq9U3Fhj2gkhE7PFZD/UPf6w94ad6VuOkvwQa1z1m+rWoI79yIjz9eDv7FQ2m+fxT2Xh/uLqcDvWXtz815p5G54jY4rHLdVokxxPvca/HhSH7bNS5GzteX90eDw2/208+5eLhuAzjFxHAp8+429wthVouXEt0/aql71ZvHg6Lcn2bLQDxGbJ98HvkHHokzuvoHcGa66flUq69HLjcvXlDQ5pwvhSTC47Rdvvjvun7y7XQ7s1x945MbVxnWxItk4jlqr53Javmq93diQifViU7SwNkfZkUbH+/XGIf3t0doqeGtNT1/u3tMleia8Uy7KfkjpY77ujiB3h38XDfXbqYl7++2keHDr/oe9b17uLYXe68Oi6XUhVf3t7vLlKPC+mwtCQHAMrSf6IfRmH3l0tIu2vUh5s3u+PD9dXuofma2zfLZWb4dHzcjutB7XKdcjaEl3HZ82yZAq4ffrx8vVznpQvDuELJg2xcgGQe3/Bn+oaPtmu55RuuF6d7GHPIOrLsmsF2Cfm4wGwGsKv8xTHyZI4rktumUkv/XKbES943c4g/lCYNJ8gZGMN/zpsYmtpGjY/LrRdXR7UEPlxcHn48UELHn+SSxQVz0zmi2JM/+supP/plEoPlommZe0k3oarWj4zvS10l8LwhdtIf4m9y6aIl5A9iFlC+JOYMi0fQJOSpO3FX0RfPts+78LsezVeJ68TYmfMgatnH5cuuANE9ZjmaTTWu9NvqYCo1+7RsrBTOYpWUIX01l5sl2RPj8jV/+/NPfOp5+6/9zZsmc7/OXxGzuK6SkRwnO8mpzH2pAwmuZid1XUqQ6xrznxo5RPXbt7fHplZ/lm+PMEgvwERPOvxzH8QkbOhN8gURsX5wsxscdw92lRMXRlHenIIRxRnPtgoTvH64uj+8u4przSjXpPt/myuIRFqut+4Pu6vLw+uYYoXTza3hy/w9kbBNskTfOJlmJ0aduXQxqe/NzAZnGfNlDlAMhtL/+fbbcsXA9+AwBTre/rC/4YkQzPG4f3MYUxS69I0umhubhuPaL/xS4+5h6dVpPhLBlmtIdMxJZJZb5H2q/23yB3+THv58+4LtTle+D4Y4f35Pl1Iw2akBXnW+hbrcT0xmPx0dZ8LL2eXDiazMAY758qxr6HfDFWYtMht6ZsPo3eybaz/Gd5+8LNER068L9lf3jYEvkx0y6fDEn25POGIpGj7uOu5rRE0mY/hte50ZfUEvfnD3KV/hfPxs693m40sCH5dEpqJhGNF8fe6NfzUZSP54cvz9IjdcTCXwXKczxWILYRk5TMFnffyLXGzEYYna290VDQ3eycfUJPfwaItuCIAv58umSLX3NOCkKyyx6Sv0JpspV2hr1q5V+9nIN+0FIjK4LTkS4nKxCXrmEVGaDPmfSSEwcInbeEMsCbI8BWyM9jf5g+jC7NTl7pdyWYviTtrt69N5ffK7Xk4+8+XUpPN0AC2QPyeM+MQF5eez4V6+O24Rt7M7XJDlKwF82smuIA0Evzz5TVe3b0Z7L094m0aam+lDHcc8g5aPmvTkNycbd08jecR8kr7Lg+RmHMfNneWJug4R4fmz4e7zh/E0cnls/8f98ear3WFx6k///vflEdnyXPn80QfPH//j0Xa0ukdCazkz2kyd4e+Wow/jaHWVhLhiLPw5fc42xidEyZE4mirRtf8nlJwnKVvIElvvDiW0dhxG/5GOvl2OPokjjxmjVPsQ/pJisd2USCjVnjjVnqjXnpDUnhTUntjWrxMzO2Hy3XL0MY6+X44+wtF/LkdPnsShV4kZlZ3ww3L4LI78DwmlWBCnzyPqsSAksSAFsSCGWBDbYhHkx5QJPyXtl3xUaxQzR9DtJO6aQNI5wKWTBtee6gp1VyDps+Btx3WVei/QpJRtP4ZYOzMk6dHgfbeGrH0bgnRwcOnlzqmrO6L+DiSdPnjX812l7g8kHgDeGQHE6gaQxBLAe1+ArOYAQR0CQrYJx+QVjsgwHLFrgKl1QGj8wzUyESDpd+CdnUCc90w1FvDeXSCrxUBQn4GQzcYxOY4jsh1H5D1Ak0A0LrSZAbsQkPRvcHGh4OpCrpALAYkLgbcu5Cq5ENCklK0LQawuBElcCLx3IcjqQhDEhcDFhZyTCzkiFwISFwreuZCr5EJA4kLgnQtBrC4ESVwIvHchyOpCENSFIGQXckwu5IhcyBG7EJi6EITGhVwjFwKSzgfeuRDEec9UFwLvXQiyuhAEdSEI2YUckws5IhdyRC4ENAlE40IcGraizKWnZ1FMSUR1piSTPWUuHpXF1qjSKeRWmZ+qSOtb+YxqXlkXB8tib2P5HPWyrIqhZVFcLYlkbYmTv2UuJidi53TpFLK7zMXzstgZXz6jul/WxQKz2PtgPkfNMKvqiFnNtpg08sbEySATZ5fMglplVhu/TCeQaWYuhpHFzj7zGe/xFTXSLPZums9RS82q+mpWs7kmjRw2cbLZxMlrMz8Vv8Z1g7DnMhWjYkn8NknqtiSS1zIVp2Wp9Vk6gVyW6bzorcOyXv2VVXFXlnpv5TPUWVkTX2VJXJUk8lSi5KhMxU+T1LkpnUBeylSclKXOR1mvLsqqeChLvYPyGeqfrKl7spa9kxRyTqLkm0TZNRmrZ7LWOCbJ5JdMpbez1Hkl6ye9QH2Spd4l+Qz1SNbUIVnL/kgKuSNR8kai5IxM55FqXHGrPVsikJgKuJhhcHVCV8gGgcQDwVsDdJXcD2hSytb3IFbTgySOB97bHWT1OghidODics7J4hyRvwGJuQXvnM1VsjUg8TTwztAgVjeDJFYG3vsYZDUxCOpgELJ9OSbvckTG5YhdC0wtC0LjV66RWQFJ/wPvbArivGeqQYH37gRZrQmC+hKEbEqOyZEckR05Ii8CmgSicSEvK9tQMOnhIYgRkaBOBImsKJh4UQitGUEmNwo2K2zrR6FWQwpNHCmE3pJCV08KRUwpBHElCGRLYORLwcSYSOicCTJZUzDxphA6cwq1ulNoYk8h9P4UuhpUKOpQoWSLAiePAiOTAmOXCqg2FUrjUxDJqIJJBw2hs6pQT/RfNasQercKXe0qFPWrULJhgZNjgZFlgZFnBZvFpHEtLxi7VjAxghDEtUhQ14JErhVMXCuE1rUgk2sFmxW2da1Qq2uFJq4VQu9aoatrhSKuFYK4FgRyLTByrWDiWiR0rgWZXCuYuFYInWuFWl0rNHGtEHrXCl1dKxR1rVCya4GTa4GRa4GxawVU1wqlcS2I5FrBpIeG0LlWqCf6r7pWCL1rha6uFYq6VijZtcDJtcDItcDItYLNYtK41vr17FlOxAQci18Bq1ttAnmVE3Eqx61PbSK5lJO+eK1DuVb9yRVxJ8e9N7mqzuRcfMmxuNKGyZM2Qo7kRPwIuHOjTSQvciJO5LjzIdeqC7kiHuS4dyBX1X+cq/s4z96zUXKejZDvbIRdx5F6jvPGcTaJ/MaJ9CzHnde4Nu1z6jOOe5dxVT3GuTqM8+wvGyV32Qh5y0bIWZz0tW9cZct1thUg6bjgYizB1VlcIWsBEm8Bb83FVXIXoEkpW3+BWA0GkjgMeG8xkNVjIIjJgIvLOCebcUQ+AyRGE7xzGlfJaoDEa8A7s4FY3QaS2A147zeQ1XAgqONAyJbjmDzHEZmOI3YdMLUdCI3vuEbGAyR9D7yzHojznqnmA967D2S1HwjqPxCyATkmB3JEFuSIPAhoEojqQr9e6LL+lI/y3xpyxyDUhNR4/w05kIYkSMYkPsZSaIx49w00eteaHnaEdAqUikucEyyoF5eQNDkpqAgxVITYVpGV/GaL+9q8dpTd1JDHnVDjrcaLrRrNjmpI3NIYiktsKy6RbJsDjS4fR6O3x9Ho6C/iyGtHiIocdH0fmzfuINsr14A2/+XwAUkMwSWQ4F00IdaQQpK4gmtwIWiEIeQwA0usnVPAHVHUHVHogST+4LURXJKWcFyawzYE5uZwpM3hXJvDedscLjbN4ZI2h/PSHC6U5nBBmsOxNsfGuTk2xM2xIW4OR9oczpvm2CRtjg1Lc/x2a4l1ILYj/ypCHn9CKfTEqUBEPeCEEGtiCDOxLcJEPLiBRj2fxpHXgJDXgFCqAXGqAVGvASHUgBhqQGyrARGvQSBvrWVnqiO01Mb+fWuq9Y/sKFfUUK6ooaaixktFjeaKGpKKGpOKGksVNZIrOpBXNAjqGWhcq9FRrWa+QiPe1gnXZYRkfCalqW1ciBFLtf3jQsaUZ+1VdpSviww1F0HGy0WQ0XwRZKi9kDRFLo+M+XyGUL4WGsiuWz7EEa6FAvkEhlG6PArOl0dEsU00YVw1BYpro2BxbQR2O2oQR4h0oBzp4BzpoIh0II10KBHpYIh0IEQaKGYgdlTzo5t3GG/zQ2Ybhqb5oXMMY3L5bCxdPg8ypgvrAGVHeYg2VAbatBc/9QsRJASidtGQU2pg5ASJkah9uOQkjZzI0slElf6WVUp+EaQXiiodUtWmb8optZvqCbXHyhnSeUXVfiyyduksU+8WQTq6qF2fl1Nq95cTxAlE7U1BTlJ/EFmsQlRxjaySgYhwsiO1tiKnvK8jqdmI+n/pSMWCRFY3EjkbUxbJo0QQuxK1ONcXC417eHaUb9+tqLlzN4Rxeb/ddhqH49J+vUYdR3Yja71YsEN0cWLcLwPnN2guUpSVXoieeNzjsaOcHoZKg2+vSEn1n+xRJd5Fgjdwejh4B+cWk7SDc6tt3cGpQhMi12ZxSvpMpIhNdj0Gr7HLeUURFEHiqGoXzXwOxzQrFNkscHxF0SiL3MQ6nzGLeHPW6VMo+pMO3Ku1JTZ75TYAkugH7+LuKkfcGcXaEUcZTOMLoYmsa7OYJn0mUhyBJILgJXbLdZpNMNf79HaUHzkYyk+DDDUPIIyXZw9G82MHQ/JIwZg8TTCWHiQY8fEy0Gj4NSp2lJ+ArSg1dwijpeNzRhvH0V/TUdyhsaN8c8ZQuS8zqM994ysx992QWww1A5C0Bbg0CHjXKhBr00CS9gHXRoKgLQUhNxewtBmPOxIGbb3JuCMqtSMPO4KoRXkk2lqrDETKawO7JK3sWJs6baai9s5cGj2L0vJZ7Jo/n1FzIOuSCFnUbMiqpkRWc15kTZKj7OvsoqdpcmpfZ3cKJUzZx9hxSp2yv3FLhn57YyvWTEq6pFPSNKdoIwplFFPJJ5Ykm1jqcon1mkmsSh6xpFnEmuYQazmDWJH8kT1sNU6aO/M9bPUEyhvZxVUp5Yzs7doavdva1Ug1W0iVXCFFM8V3ClCaAEmOgEuCgHfZAbGmBiTJC3BNCgiaERByOgBLLvBmHwmDZsFks4+o1P68E0YQtTxvjtlar+yNUV4b3CVpbcfa1Hluzi2uijS8ytL+KndpoOfUbNAzJClU1txQXVNE9ZwpqkrCiEx5o4qkT5G7LJKTKJlEoZwShVJLFMowVSTRVK75JmdI2omq2YfV/ZR3wSTjQpBcC6HLslBrfoUmmRWC5lQomk2h5DwKLhmUNvJoRDRrZht5VKZMSZtblFF2pA0vW7PW/S5FqLkATbIAXNvfp5vU/EDS+uDS+OBd20OsTQ9JWh5cGx6CtjuE3OzA0up8D0LCoG0+uQchKrU434IQRO3NdyW2lis3JZTXxnZJ2tqxNrWvGqOmBpKmBpemBu+aGmJtakjS1ODa1BC0qSHkpgaWpuaFnxIGberJwk9Rqal5VaQgampeKLm1W1knqbw2tUvS1I6lqb/aWnlbmWCHsYgumLcuM1lZF0JaWhc41tYFoyV0AWkNXUAsogvkLUgs1snYUb5jZiivaDTUPFUxXu6rGc3PTwzJ8xBj8hDEWHryYSQ/VRwI60fWu4kD5RPwSJGQJyijvlL8xJApPSYkXOsaDwSJNXUdj/4ixfC8j1Cz5Mt4eZRjNC/0MtQuDjdFVn8Zy0vCDeW1XQPFSp01+svCcFpiakd5iamhZomp8bLE1GheYmqoXWJqiiwxNSZLTI2lJaaDbGkU1fCqreTrhYyn+XSU1+YYatbmGC9rc4zmtTmG2rU5psjaHGPeRITysqOBhj/TkWc+o+TKIYyGpKNa39yQxNv6oiEJTesbDUlM1iIZS2uRBolhZBzFIsNxNEaK0DBIECoD7PZzP6n1gSQk4F1cINbgQJIIgfdhgqyxgiAJAi5ZwvehFUm+TO5Di0qZAzSJVZtDEOex0mwCPx2rklcQNLkg5Ayrt9qBKNf4vrqcpVnX3VffJF9ITKkHJOEE78IJsYYTkoQTvA8nZA0nBEk9cEk955R6QJJ6wbvUc5VSD2gSqzb1IM5jpakHfjpWJfUgaOpByKnHS9slQyj1eGm7nKWp1y1td6msY/NC9OvYerUN8HQdW3+CBvvkOrb+pBL4fh1br2rClvUOvaDJe2q9Q3sOJ3IWTsa8T+p8yvtiXhI8q/+XmNdkz3JJ+SxL4peFIG2Wcico60DavygdYroKZD1haW6b/a0LJezIP4GQz5gIpUYhTt9A1MNPCOEkhhgS2wJHxPM3UGxQtaM81TDUTDWMl6mG0TzVMNRONUyRqYaxPNUwlKcaA4053rryxI7yXg1Dea+GoWavhvGyV8No3qthSPZqGJO9GsbSXg0jea/GQBe3V1Jzn7vGOeMv1n2gduS1JOTGwohrSZxqyZSmroS98oRQeWKofLC3v7x7u/zOOSaBg43pbNQK01lCk6bh6SzR2jQ6nSWlaTRMZwnVFsJ0NtAxH9WKpB+9YuFu+dnn2uRjJWt0RSxfJTTxCl6oSrR6hS5JJaVxkVh8Sqy4yNhMGw0+1lrRUU1SXmG1Ud6LuH0ukASh7EVU3kWo24uoksSq7kVUQWOjexEVi9fy9fuWAeX6XXlnvd31u0piwrPrd5XVjsv1u3IxZufkYkDSV8DFp8E7R4BYbQGSeAO42gAENXAI2cWBxShi22fq3LobVM6mHgIkPQdcPD54Y/QQ532us3xo4vvgav4QdARwoQwDLtBYADTJjXZUgDjPAR0fwPtBAvIsRXS4AJ+kgg4czmn0AJpUvR9HXG0GE5doRAGaOGo7tkCcO6eOMuD9UAN5Zqxl0IHQGysNP45oDAKadKduNEoX+jwmZUHjmFUdn7Laxjqf0kQ8n6Bxz2oJb5ZLkLMsoc6ijmTldoAnYX87oFfbsW16O6A/Qce5k7cD+pPKmNffDuhVHf+SyrafBe30WdURMautJ+ZTGmfMJ6g/ZrXYYJbLeJllGTWzqIaZVHU0EfM4mjfSzfpyGVOzqiPriQ2E/Snv85J2rM1n6Iib1TLuZrmMvkmuY3DeZDcLZxmPs/r+DOzG5nzCyQycjdP5pNNpWsbsrJ5MxDJ+J5VH8SycDNtkRE/ndON6OoFH937nY6++f/Tpxvt8wsnRZzb255NOD1H1OiDLp4YoviYoO6p64aQ11KuE5Q4sreixo3y/0FBex2OoWcJjvNxPNJoX7hiSNTvGZLmOsbRSx0hepDNQfhvKIPIiFL+fzHWdbL0JLrUG76o+33oTkgRhtvUmBA1Hv/UmsARGt6xIKDREky0rwiVYp7asiNiF7T1bVkSXAJ7csiKqhvLElhXRJKjt7o0ughredvdGohLa+e6NJHVhPbl7I6kSUpY0oCd2byQtB3O+e4MlCWS3tWGT6taGQBLAydaG4F3o5lsbQpKgzbY2hKDh6rc2BJZA6ZYACYWGaLoloCgSsNNbAorche+9WwLKGRLM92wJKLqG9uSWgKJKoCdr4fu4atibtfDEJNSztfAkdOE9sRaeNAnpdC08KRrGUHIAZ2vhQ5Cg1aXjm4BXbFO4gkm4QpBwhdCFK9QartAkXCFouELRcIWSwxVcwgVBwgWu4dreHEzBciKhciyBctyFybUaJFckRI41QM41PM5zcJxKaDYsgdmohGV5Tk4vuLOjPF0xlG89GGpme8bLFM9ontcZknmaMbmHYGyrMpE8SRsoXstsR7nlDOVZVgjjLhUd5VQw1LS38dLWRnM7G2rfF2yKtL4xn58Sys070GjWdfphR3nKYshDQKi5b2G8TGmM5vsPhuSmgzG502BsazEiXoNAeTq7krREe6Bcady0IeR3ahj17cX3ZJjSjRjCtRnjlgsx6aaD4eZKZOe4obLOTu0oT8kNNfNw42XybTTPuA2102xTZG5tzHOMUL6VO5Cu2h6s3ogYdNx9iJbFLQdCk9TjmwtEa+rpbQRSmqSMGwbEUlIui4DM9egol9pQ7kOGmooYLxUxmitiSIprTIprrBY396GBYsGdHeUVX4aaZV7Gy9ouo3lBl6F2FZcpsnTLWF4jZygvjBsots/YUX4YYCi/ztZQ81DAeHkSYDTf/jckt/ONyVtrjaUX1hrJ9/IH8h6w7gtYCd+FHmT8xfqSMjvC7pJA2F1CqL6hzXh5LdtKeXdJ4PyKNkPyyjVjsbsEDNYVVR3WFQkH6yI06RFsXURrj1DrIqXpK7AuQrVjyI3agdi5ot2Gcz1H/eFchHLiBefEC4rEC6QPm0KJlAwWKRnMUxJk3LuM/oQbloRK/14WN6470ta62yH23BDDjjRieSMOCbwThzC24hCLHTcEY8sNQd9zQwg70oIN61u35tlR3shnKJWaeNnbZ9TLTEgajhRUhpjnJSEvdqBhEesAa0f5QsBQflhsqLk2MF6uDYzmawNDcgVgTG6pG0v30Y3ki4KBvAut1zsrSW9mHiiuze0ozycMufcxqvMJ42U+sVLyPsJ5mmFIphnGZJox2DA6qgKcjlm3NdOEujXTsGzNNFY2pYWkuzYNel4xkx2ag+nLsAdjy4v2GpZHJ8HzmM0qyq7HuKmo+h5LXUXD+Rjm7am+EDs5GZjaWXkKUYTW2LrnEEVTi6tPIopSzE6fRRSutsd7zDZPARID7PeYqVitsOwxU96bYt1jpoLYY9ljJpyMEkjcElwsE7zzTYjVPCGJg4KrjUJQL4WQDRVYXDUeMqWuqs+etA+QzQGJ04KL3QZvPBdiNd6QqvtCEwsGVx+GoGbsAjsymLoVhNayoDa+BU3NC8LEwaAXG4Oipg1Bnbs8SVSh8XCX2MjBZvHpLR3qifgUc4fwnvhUm4dSvB6KGL488nMnZKy23z3067TW/CeP/TpZhwDWyijQPvnrRBkLumd/jUYjAlMZFFjqxgXW69DAqowOLPUDBJ+hYwRrMkywJCMFSTRYMJXxgiUZMljqRg3W68DBqowdLOnwwZqOIKzlQYQVGUfSw+DkGM1j4qaDkWkzlTGFJRlWktSMLKzXwSWpdXxhWYYYlnSUYU0HGtJ4rGGsdspa66h8QmOqLKuvsjaxVj6luCuLOgCxpmNQt1Sg0ZqRiFQejBifCGA/JPEJpwNYBibW3h/AOjyxWEYoFvMgtXSn83hLiB3Fe32A8vOnEMZvEq6/8jCOxnK1OIr7PHaU7/MYoght1EdSKhGQFAu8LZurVEBHVEpHVNTyenjltdBbwbjQQFJo8LbQrlKhHVGhHVGhgaTQ4LXQaa0SlTxzKX4W2zqkU6giiVNtEqcqZS71ymKtHKU7VY2pVIyltlp0AlWKKFWJKFWIqVSHpVoZX+ZDNQGSaoC3dXCVKuCISu+Iig4k5QavhcayDyp1MCl2CG25IVPBwajkYFT0YFL2EGrhsQiDCh9MCh9CW/j08/RbQdPP0yujwtefpy9CLfy2UIKK7kQK7rgtNv3q9VZA+tXrTKjA+qvXgmth/Q10VFogKS54W17+kdytePwjuYKoyOVHcpWXQr9a6BW+2Y7iOgGoK6UJcXHjKH4Pz45yQQw1D0KNt2WT38Mz1D4INUUehBqTF1cYS2+rGGREOo4ionZU61DjeLHQCMQ4iq+0o+4FIkMYwaej/F2Gpn+ZH/EONAoeJUDBCaXrOKN+LUCld0RVAGpL4ypVBkhqBH76g6RufG0jhdRadtc2m4SNrxVRVYHaErpKVQWSqoKf/iCpKu+XlEJqVbv9ki75r+anygJydQP25YTOVQ6olQ7lfR+nFYfCVQ+olQ+lVn+dHJ3fvdtdjD9ZH6JvE+76szVbAVieaPkDl+nZ+G/7Ujta/Gf8di2hMPFxFP49jqyicYQaBuKqrdR/HZe+GEi+3TkVwRGVwxEVBkhKBF6KNXrcFqT1y/lW6hrDPKLlwWwcxW8AoqfHUS5I6d8r9a6fC6I3drfS1EkVEJXLERUueZEgKWbrRaskLx/Yyqrb07eyOqay8k5rQVTWZCaCpKytmWxSs03EC9ztEvFS97OnzLn8zLkSOqtquVZnNqva9HojbqsRCVKfdtrElOpClGoik6mGSi0mkylX496cVoIUrQVJXA3CXA/CXBHCXBPGWhXWal1kW8hWD90VstWhTv6AqOyOqNw8H1Qk5e3mg5uk2wO2wpbdAVtpmylfMCovGBU4TQMLkyK308BN0zX6W5nLEv2tzM1MLxiVGYzKnGZ/hUmZ29nfqr1ON8mdxCWAHeWrAkN+L5xRfYGx8XLlsFL+SdnA+b3GhuTtxcbk7cWDjXvaa2DtKF8yGWomRcbLRMNonhQZaidFpsikyFi+9DKUV4cORLegHcml07pvAUKiY5K8fN76t3awVZvI1lJMKA6EIwwMo5mIbrEh4gEg5G0UKCbtze0FQ90k2M+jmoLk6gLnOgeuFYdWah9KCQGkHAdgCQa4RKTeBg4ksTl5GzhDClP/EohezCE78QqI/owSvvkLIPoTcignr3/oVQlrVim4IkiIRe0C7T+puXZfO8o2oz+kudLhvPbEzRzXjrJBG8r2GbxYtlH4ZCB9BhRKOGgw3FUKhCdlK6pvyegFqcupt2T0p9QaTt6S0at9vWdvyehlicbkLRmrukzRaXQeRzEG21EOiKFSRZ/S8yfVSU8g+cz5pCffEeCPry+E6AX5qvkLIbYT/Pdf6Kv492cVycd3vz+7StcLjTuddpR7m6FmUDdeeqHRPKgbagd1U2RQNyZ3Oo2lO52DxM/u2pGXmhCVbqXjinJ9qIyjfNVlqLnEMl4usYzmaylD7W9EmCJXWcbkKstY+o0Iv+Beb9XkJynNM5T+6cmNJzPVv1nglXkXCYg1HM3qrsz7wHRru7KgIaoruxKmYNVHyYEkbPNHyTf8vrvtu8r77pR3seved6eSxG72vjuVNXb1fXcq5NjxjZktdnzLRQKhsetuubhU3ink39i/U6hX22hO3ynUn6CRPflOof6kEuXJO4V6WSKeRI57GULaUJY2mA4h2wn+7IzaAEiiD97FHWKNOCSJNXgfZcgaXwgaWQg5pvy8cYtmfbgYSCI4f7i4XJfRk7VxFOPwOIofbhpH8VV2lL/FUP0C9i5B9FV8E3f7vupwgeSb5w6XLiC5DJM7nJlTaSbrRoRLud6zboQuXbloRKlgcrtyK1a79iNRKdLJtR9+qcylqXftgKgcdRVHICnBfBWHXItzKUShwohCZRKFiqaKlFDlWtB0v1AZFS7dL9yK1SwbISZFObFsxGcdXIZ6MQ1EJeDra/lD/f7u+nqT2JIE0dc7oq+vxhVIvn5uXO/S/MCO8tTAUJkV+A2z2RPGrM/E/IxRPgrqunDW1Kv966HQ/3/w/COo/oexBzdjf2bYaPHAN+Mcx6zlexPdGfneY9JSXJo6jPc6UliAvUCd5neDWy0VtjljtO26lzlj/8JOy28sFc0fWvdqKk53Rm18l6KjLEEaaz34KDeYofxzNytC4Qhu99/Xwgwy8ih0pE8gu7Cw/mBHuJUVSO5fQcCm9/iwuHNuR7Ui3Z1z46VTG82TbEPtJNsUmWQby9lrKN85Hwh3ziNs/0wnhGfYUTYXQ3iIQQjtw3ASy+Uovu4+nRV8SZr1EnAcLIZHB+mGrBG9jeq9jpMNSBoKXNIuuOae7rnbIumYshBIUhFrqiMudfm18DaaWCEl6emccrRsjlPeZSvEmrKQJG/B++SFrBkMQdIYXHK5bIqTZqCsdkSpDST5DS5JHlwzPZRTDRS5DdIlPk0aJJOjC+hkQHHpDFjPEREBkmQAl84QXDsDlNwZHFNnAJLO4Jw6A5B0BvA21uXHI+QLqDMATerfdobutyNUks4w++0IlbUzlN+OUC6dofx2hDQDdQb8CkQNnHYGcOkMwbUzhHKqgSLfQbrOQHewJJOjM+j9K8W1M6SbKtwlsqCJkVXtHqKWTpJ16SpJ5A6TBe029XndFuXJ87pW7dspnVO6U1K5U/UPuHq17WDTB1z9CdrZTj7g6k8qHa9/wNWr2gmTWrpiUrlDJoG7ZRa0c2ZVu6iopaOK/v40oH6Zedt19VZo2/uoG7c3QntRu3S+X+RhYlQXJEZAEpw8A6RNjTIF3o7stzu3jX5AsdZHeI51VscPUq5TKCfjlygzGT9Buc3MgZAcwvlGQJZ89r5Ny/NX8IR9zd+lDW0L9fohdpQ7uCE3G0JNRzdeerfR3KUNSRc1Js8TjaXniUZy/xwov4FtkOFf6/0ZO8oPHQ01P+ZvvDyMNJp/td+QGBEp8nv+xtxyCHk9Asmry5ZURdXWxBwkrNmOcnMZatrGeGkbo7ltDLUea4q0mrHspoZyEw2Eqq0VGXeQLbHjKD/aMJTX1a2oPugwXp5xrLSsqzOcn3oYkicaxuRhxuJr1lfW9rKjnFeGvK8QalLNeEk1oznVDElCGYtX+AXb+gqRnGMD5b4ySETCjnI7GMrtsKLaDsZLO6y0tIPh3A6GpB2MNe1gncBc3I7QCQLlThCcO0FQdIJA2glCiU4QDJ0gEDoBkPRvHxA5q8obj5RLfoF3SQaxZhokSTdwzTkImngQcvYBSwrqbRYJBaVDebORcknL/s1GKtYEbd9spJqkKrjmKwRN2nTvZs2Ieu9GeJfDEGsi13s3wvuUbu7diCDJXe/dZK5pTg/pKNO717U0kuQ7S13Ks16znlVJfJY091nT9Gct9wBWpBM0L2WpsaJ0697J0kjSIabvZGn02i1m72RpZOkcLGn/YE27CGnUS7pXsjRS11dYr92FVekxLPWdhs/QfsOadB2WpPd0r2JZk+JfvI7ZDtJMykhasbySskzZsM6zVqgLko2mVchG8tJjQ3m98b/Ix5XkQquLF1yL33h4UUpF1MEVS5WKf28cv21bSa4XcK5X+wO9qpV6dT/Pq1KuF7DUC1zqxZuk4lMSzfVLUq5jlmo9k17qmtVS3yTnOidJ6p00qvs//ud/AftV3UY=";
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/packages/standard-fonts/Helvetica-BoldOblique.compressed.json
const Helvetica_BoldOblique_compressed_namespaceObject = "eJyNnV2THEWStf9Km67e10zMSkIgwZ1gmI8dBlhgYHbG5qLUXZJq6Q9NdTegWdv/vhme6cePH/co7QUy8jnZVREeHicyMiOy/vvB5zdXV/vruwefPvjhz/e3u9f7s8dPnz5/cvbx84+ef/zg4YPf3VzffbW72i8n/GF/+fP+7nC+++Czm8uLr19eHv55vx+n3F9e6iln45QzOmd3dbh8p2ctwo/7w+s34+vHHyzHf7zbXR7OX1y/vlzO/ODxk4Xc/u7w6/7im8Pd+ZsHn94d7/cPH3z+Znfcnd/tj9/tx99+8evd/vpif/HtzdXueiv0Z5/d/Prg079/8PjZ04cfPHny/OHjx4+fPvzk4yf/ePjgL8vJx8vD9f6bm9vD3eHmenzVo0ckfP/mcP7T9f729sGnHy38h/3x1k578OjRk988evRo+ZKvbpYqjOp8fvP23XHU4uz/nf//s8efPP/o4fj3mf37yfj3k0f277OzFxc3L/dn3727vdtf3Z798fr85vj25ri721/85uzsxeXl2bfjc27Pvt3f7o8/LzQCerg9253dHXcX+6vd8aezm1dnXx6ub+7evd1/sJx0efbi92e764t/uzmeHZYPuL1/eXu4OOyOh/3tb5bCfrF81cXh+vV352/21gZWku/ulj/ZHS9cXU78fPf2D1uTPHv8/OGDv/rRRx8ubfHi9nwE+riJv93j+IMnj549fPDd3cUffnzw6eMhLv//w/j/p0v8Rnv9eX93PJwvAf37fz/48a8PPn3ybDnpq6Uot293Sxz/5+GKP/zwwxXvfz2/3F2BP13a0fg/72+WeL28hPLRRx+vyvX91cvRUK+vq3Zxc3m5O4I/XxrG+Nv9canCHYRnT5ZqDmF3tUi3S3wgocBWAmvxWuq3u+P++nL/aibJn3kxdktGHA+3P0XBn2/VfXt5f1uLcL502139ijfv3r7ZR+1x+lKVw01Tk9vL3e2bGqx/7Y83ld5cRysB3v3SnHn35rhvzn11cx8tEPTwc3Pu7eHXBu5/ptoBrxla02HpxzVE5zeXS0cu+HZ/dcgSWuBy2ECh+3/e7ygHHb8+7pfuHNX8+PFjT5r9rVmNK588+2hr+yb7XlT0WUWfV/Tb+OaPlw450Be1ML+LP/RU+H39rD/UhPljDfO/1z/8U/3GL6Precj/XP/wq1qur2uFvqln/Uf9rG/rH35Xy/V9/cO/1D/8IVrt6dbQP9az/lrRf9Zv/FtNvpfLYPbT/i7ZBkL+ctFyP9W/y56CVNzdnh8O54fj+X24KFrtftj27TL+RBfJ/pYKgz8Lz0F9XtazzutZYT7RbWuFXtU/fF1RRAJFPlT0X/Ubw15xVnRhDAkRLXxj9FqgsD2gt02vr1bfWGDYCyIRscdn3dc//Ln2hF/qWY2Tvgs0rnvM9GtRR37lRHjyfDv7JQ2m+fxT2Xh3uLyYDvUXN7805p5G54jY4rHLdVokx2Pvca/GhSH7bNS5GzteXd4cDw2/3U8+5fz+uAzj5xHAJx9yt7ldCrVcupbo+lVL361e3x8W5eomWwDiM2T74PfIOfRInFfRO4I110/LpVx7OXCxe/2ahjThfCkmFxyj7fbHfdP3l2uh3evj7i2Z2rjOtiRaphPLVX3vSlbNl7vbExE+rUp2lgbI+jIp2P5+ucQ+vL09RE8Naanr3ZubZfJE14pl2E/JHS133NHFD/Du/P6uu3QxL391uY8OHX7R96yr3fmxu9x5eVwupSq+uLnbnaceF9JhaUkOAJSl/0Q/jMLuL5aQdteo99evd8f7q8vdffM1N6+Xy8zw6fi4HdeD2uUq5WwIL+Ky58NnG7s5XrxarvPShWFcoeRBNi5AMo9v+Jq+4ePtWm75hqvF6e7HHLKOLLtmsF1CPi4wmwHsMn9xjDyZ44rkpqnU0j+XKfGS980c4o+lScMJcgbG8J/zJoamtlHj43LrxdVRLYEPFxeHnw+U0PEnuWRxwdx0jij25I/+cuqP3k1isFw0LXMv6SZU1fqR8X2pqwSeN8RO+kP8TS5dtIT8QcwCypfEnGHxCJqEPHEn7ir67MPt8879rkfzVeI6MXbmPIha9nH5qitAdI9ZjmZTjSv9tjqYSs0+LRsrhbNYJWVIX83lZkn2xLh8zd/+9BOfet78a3/9usncb/NXxCyuq2Qkx8lOcipzX+hAgqvZSV2XEuS6xvynRg5R/f7NzbGp1dfy7REG6QWY6EmHf+qDmIQNvUm+ICLWD252g+P23q5y4sIoyptTMKI449lWYYJX95d3h7eXca0Z5Zp0/+9zBZFIy/XW3WF3eXF4FVOscLq5NXyVvycStkmW6Bsn0+zEqDOXzif1vZ7Z4CxjvsoBisFQ+j/ffluuGPgeHKZAx5uf9tc8EYI5HvevD2OKQpe+0UVzY9NwXPuFX2rc3i+9Os1HIthyDYmOOYnMcou8T/W/Tf7gb9LDn25fsN3pyvfBEOcv7uhSCiY7NcDLzrdQl7uJyeyno+NMeDG7fDiRlTnAMV+edQ39brjCrEVmQ89sGL2dfXPtx/juk5clOmL6dcH+8q4x8GWyQyYdnvjLzQlHLEXDx13FfY2oyWQMv2mvM6Mv6MUP7j7lK5znH26923x8SeDjkshUNAwjmq9PvfEvJwPJn06Ov1/mhoupBJ7rdKZYbCEsI4cp+KyPf5mLjTgsUXuzu6ShwTv5mJrkHh5t0Q0B8OV82RSp9p4GnHSFJTZ9hV5nM+UKbc3atWo/G/muvUBEBrclR0JcLDZBzzwiSpMh/3MpBAYucRtviCVBlqeAjdH+Nn8QXZidutz9Si5rUdxJu317Oq9PfteLyWe+mJp0ng6gBfLnhBGfuKD8Yjbcy3fHLeJ2docLsnwlgE872RWkgeCXJ7/p8ub1aO/lCW/TSHMzva/jmGfQ8lGTnvz6ZOPuaSSPmE/Sd3mQ3IzjuLmzPFHXISI8fzbcfXE/nkYuj+3/tD9ef7M7LE796d//vjwiW54rP3j4wdNH/3i4Ha3ukdBazow2U2f4++XoozhaXSUhrhgLX6fP2cb4hCg5EkdTJbr2/4SS8yRlC1li692hhNaOw+g/0tH3y9EnceQxY5RqH8JfUiy2mxIJpdoTp9oT9doTktqTgtoT2/p1YmYnTH5Yjp7j6Mfl6GMc/edy9PhxHHqVmFHZCd8vhx/Gkf8hoRQL4vR5RD0WhCQWpCAWxBALYlssgvycMuGXpL3LR7VGMXME3U7irgkknQNcOmlw7amuUHcFkj4L3nZcV6n3Ak1K2fZjiLUzQ5IeDd53a8jatyFIBweXXu6curoj6u9A0umDdz3fVer+QOIB4J0RQKxuAEksAbz3BchqDhDUISBkm3BMXuGIDMMRuwaYWgeExj9cIxMBkn4H3tkJxHnPVGMB790FsloMBPUZCNlsHJPjOCLbcUTeAzQJRONCmxmwCwFJ/wYXFwquLuQKuRCQuBB460KukgsBTUrZuhDE6kKQxIXAexeCrC4EQVwIXFzIObmQI3IhIHGh4J0LuUouBCQuBN65EMTqQpDEhcB7F4KsLgRBXQhCdiHH5EKOyIUcsQuBqQtBaFzINXIhIOl84J0LQZz3THUh8N6FIKsLQVAXgpBdyDG5kCNyIUfkQkCTQDQuxKFhK8pcenoWxZREVGdKMtlT5uJRWWyNKp1CbpX5qYq0vpXPqOaVdXGwLPY2ls9RL8uqGFoWxdWSSNaWOPlb5mJyInZOl04hu8tcPC+LnfHlM6r7ZV0sMIu9D+Zz1Ayzqo6Y1WyLSSNvTJwMMnF2ySyoVWa18ct0Aplm5mIYWezsM5/xHl9RI81i76b5HLXUrKqvZjWba9LIYRMnm02cvDbzU/FrXDcIey5TMSqWxG+TpG5LInktU3FallqfpRPIZZnOi946LOvVX1kVd2Wp91Y+Q52VNfFVlsRVSSJPJUqOylT8NEmdm9IJ5KVMxUlZ6nyU9eqirIqHstQ7KJ+h/smauidr2TtJIeckSr5JlF2TsXoma41jkkx+yVR6O0udV7J+0gvUJ1nqXZLPUI9kTR2SteyPpJA7EiVvJErOyHQeqcYVt9qzJQKJqYCLGQZXJ3SFbBBIPBC8NUBXyf2AJqVsfQ9iNT1I4njgvd1BVq+DIEYHLi7nnCzOEfkbkJhb8M7ZXCVbAxJPA+8MDWJ1M0hiZeC9j0FWE4OgDgYh25dj8i5HZFyO2LXA1LIgNH7lGpkVkPQ/8M6mIM57phoUeO9OkNWaIKgvQcim5JgcyRHZkSPyIqBJIBoX8rKyDQWTHh6CGBEJ6kSQyIqCiReF0JoRZHKjYLPCtn4UajWk0MSRQugtKXT1pFDElEIQV4JAtgRGvhRMjImEzpkgkzUFE28KoTOnUKs7hSb2FELvT6GrQYWiDhVKtihw8igwMikwdqmAalOhND4FkYwqmHTQEDqrCvVE/1WzCqF3q9DVrkJRvwolGxY4ORYYWRYYeVawWUwa1/KCsWsFEyMIQVyLBHUtSORawcS1QmhdCzK5VrBZYVvXCrW6VmjiWiH0rhW6ulYo4lohiGtBINcCI9cKJq5FQudakMm1golrhdC5VqjVtUIT1wqhd63Q1bVCUdcKJbsWOLkWGLkWGLtWQHWtUBrXgkiuFUx6aAida4V6ov+qa4XQu1bo6lqhqGuFkl0LnFwLjFwLjFwr2CwmjWutX8+e5URMwLH4FbC61SaQVzkRp3Lc+tQmkks56YvXOpRr1Z9cEXdy3HuTq+pMzsWXHIsrbZg8aSPkSE7Ej4A7N9pE8iIn4kSOOx9yrbqQK+JBjnsHclX9x7m6j/PsPRsl59kI+c5G2HUcqec4bxxnk8hvnEjPctx5jWvTPqc+47h3GVfVY5yrwzjP/rJRcpeNkLdshJzFSV/7xlW2XGdbAZKOCy7GElydxRWyFiDxFvDWXFwldwGalLL1F4jVYCCJw4D3FgNZPQaCmAy4uIxzshlH5DNAYjTBO6dxlawGSLwGvDMbiNVtIIndgPd+A1kNB4I6DoRsOY7JcxyR6Thi1wFT24HQ+I5rZDxA0vfAO+uBOO+Zaj7gvftAVvuBoP4DIRuQY3IgR2RBjsiDgCaBqC702UKX9ad8lP/WkDsGoSakxvtvyIE0JEEyJvExlkJjxLtvoNG71vSwI6RToFRc4pxgQb24hKTJSUFFiKEixLaKrOS3W9zX5rWj7KaGPO6EGm81XmzVaHZUQ+KWxlBcYltxiWTbHGh0+TgavT2ORkd/FkdeO0JU5KDr+9i8cQfZXrkGtPkvhw9IYggugQTvogmxhhSSxBVcgwtBIwwhhxlYYu2cAu6Iou6IQg8k8QevjeCStITj0hy2ITA3hyNtDufaHM7b5nCxaQ6XtDmcl+ZwoTSHC9IcjrU5Ns7NsSFujg1xczjS5nDeNMcmaXNsWJrjd1tLrAOxHflXEfL4E0qhJ04FIuoBJ4RYE0OYiW0RJuLBDTTq+SSOvAaEvAaEUg2IUw2Ieg0IoQbEUANiWw2IeA0CeWstO1MdoaU29u9bU61/ZEe5ooZyRQ01FTVeKmo0V9SQVNSYVNRYqqiRXNGBvKJBUM9A41qNjmo18xUa8bZOuC4jJOMzKU1t40KMWKrtnxYypjxrr7KjfF1kqLkIMl4ugozmiyBD7YWkKXJ5ZMznM4TytdBAdt3yEY5wLRTIJzCM0uVRcL48IoptognjqilQXBsFi2sjsJtRgzhCpAPlSAfnSAdFpANppEOJSAdDpAMh0kAxA7Gjmh/dvMN4mx8y2zA0zQ+dYxiTy2dj6fJ5kDFdWAcoO8pDtKEy0Ka9+KlfiCAhELWLhpxSAyMnSIxE7cMlJ2nkRJZOJqr0t6xS8osgvVBU6ZCqNn1TTqndVE+oPVbOkM4rqvZjkbVLZ5l6twjS0UXt+rycUru/nCBOIGpvCnKS+oPIYhWiimtklQxEhJMdqbUVOeV9HUnNRtT/S0cqFiSyupHI2ZiySB4lgtiVqMW5vlxo3MOzo3z7bkXNnbshjMv77bbTOByX9us16jiyG1nrxYIdoosT434ZOL9Bc5GirPRC9MTjHo8d5fQwVBp8e0VKqv9kjyrxLhK8gdPDwTs4t5ikHZxbbesOThWaELk2i1PSZyJFbLLrMXiNXc4riqAIEkdVu2jmczimWaHIZoHjK4pGWeQm1vmMWcSbs06fQtGfdOBerS2x2Su3AZBEP3gXd1c54s4o1o44ymAaXwhNZF2bxTTpM5HiCCQRBC+xW67TbIK53qe3o/zIwVB+GmSoeQBhvDx7MJofOxiSRwrG5GmCsfQgwYiPl4FGw69RsaP8BGxFqblDGC0dnzPaOI7+mo7iDo0d5Zszhsp9mUF97htfibnvhtxiqBmApC3ApUHAu1aBWJsGkrQPuDYSBG0pCLm5gKXNeNyRMGjrTcYdUakdedgRRC3KI9HWWmUgUl4b2CVpZcfa1GkzFbV35tLoWZSWz2LX/PmMmgNZl0TIomZDVjUlsprzImuSHGVfZxc9TZNT+zq7Uyhhyj7GjlPqlP2NWzL02xtbsWZS0iWdkqY5RRtRKKOYSj6xJNnEUpdLrNdMYlXyiCXNItY0h1jLGcSK5I/sYatx0tyZ72GrJ1DeyC6uSilnZG/X1ujd1q5GqtlCquQKKZopvlOA0gRIcgRcEgS8yw6INTUgSV6Aa1JA0IyAkNMBWHKBN/tIGDQLJpt9RKX2550wgqjleXPM1nplb4zy2uAuSWs71qbOc3NucVWk4VWW9le5SwM9p2aDniFJobLmhuqaIqrnTFFVEkZkyhtVJH2K3GWRnETJJArllCiUWqJQhqkiiaZyzTc5Q9JOVM0+rO6nvAsmGReC5FoIXZaFWvMrNMmsEDSnQtFsCiXnUXDJoLSRRyOiWTPbyKMyZUra3KKMsiNteNmate53KULNBWiSBeDa/j7dpOYHktYHl8YH79oeYm16SNLy4NrwELTdIeRmB5ZW53sQEgZt88k9CFGpxfkWhCBqb74rsbVcuSmhvDa2S9LWjrWpfdUYNTWQNDW4NDV419QQa1NDkqYG16aGoE0NITc1sDQ1L/yUMGhTTxZ+ikpNzasiBVFT80LJrd3KOknltaldkqZ2LE39zdbK28oEO4xFdMG8dZnJyroQ0tK6wLG2LhgtoQtIa+gCYhFdIG9BYrFOxo7yHTNDeUWjoeapivFyX81ofn5iSJ6HGJOHIMbSkw8j+aniQFg/st5NHCifgEeKhDxBGfWV4ieGTOkxIeFa13ggSKyp63j0FymG532EmiVfxsujHKN5oZehdnG4KbL6y1heEm4or+0aKFbqrNFfFobTElM7yktMDTVLTI2XJaZG8xJTQ+0SU1NkiakxWWJqLC0xHWRLo6iGV20l3y5kPM2no7w2x1CzNsd4WZtjNK/NMdSuzTFF1uYY8yYilJcdDTT8mY488xklVw5hNCQd1frmhiTe1hcNSWha32hIYrIWyVhaizRIDCPjKBYZjqMxUoSGQYJQGWC3n/tJrQ8kIQHv4gKxBgeSRAi8DxNkjRUESRBwyRK+D61I8mVyH1pUyhygSazaHII4j5VmE/jpWJW8gqDJBSFnWL3VDkS5xvfV5SzNuu6++ib5QmJKPSAJJ3gXTog1nJAknOB9OCFrOCFI6oFL6jmn1AOS1AvepZ6rlHpAk1i1qQdxHitNPfDTsSqpB0FTD0JOPV7aLhlCqcdL2+UsTb1uabtLZR2bF6Jfx9arbYCn69j6EzTYJ9ex9SeVwPfr2HpVE7asd+gFTd5T6x3acziRs3Ay5n1S51PeF/OS4Fn9v8S8JnuWS8pnWRK/LARps5Q7QVkH0v5F6RDTVSDrCUtz2+xvXShhR/4JhHzGRCg1CnH6BqIefkIIJzHEkNgWOCKev4Fig6od5amGoWaqYbxMNYzmqYahdqphikw1jOWphqE81RhozPHWlSd2lPdqGMp7NQw1ezWMl70aRvNeDUOyV8OY7NUwlvZqGMl7NQY6v7mUmvvcNc4Zf7HuA7UjryUhNxZGXEviVEumNHUl7JUnhMoTQ+WDvXn39s3yO+eYBA42prNRK0xnCU2ahqezRGvT6HSWlKbRMJ0lVFsI09lAx3xUK5J+9IqF2+Vnn2uTj5Ws0RWxfJXQxCt4oSrR6hW6JJWUxkVi8Smx4iJjM200+FhrRUc1SXmF1UZ5L+L2uUAShLIXUXkXoW4vokoSq7oXUQWNje5FVCxey9fvWwaU63flnfV21+8qiQnPrt9VVjsu1+/KxZidk4sBSV8BF58G7xwBYrUFSOIN4GoDENTAIWQXBxajiG2fqXPrblA5m3oIkPQccPH44I3RQ5z3uc7yoYnvg6v5Q9ARwIUyDLhAYwHQJDfaUQHiPAd0fADvBwnIsxTR4QJ8kgo6cDin0QNoUvV+HHG1GUxcohEFaOKo7dgCce6cOsqA90MN5JmxlkEHQm+sNPw4ojEIaNKdutEoXejzmJQFjWNWdXzKahvrfEoT8XyCxj2rJbxZLkHOsoQ6izqSldsBnoT97YBebce26e2A/gQd507eDuhPKmNefzugV3X8Syrbfha002dVR8Sstp6YT2mcMZ+g/pjVYoNZLuNllmXUzKIaZlLV0UTM42jeSDfry2VMzaqOrCc2EPanvM9L2rE2n6EjblbLuJvlMvomuY7BeZPdLJxlPM7q+zOwG5vzCSczcDZO55NOp2kZs7N6MhHL+J1UHsWzcDJskxE9ndON6+kEHt37nY+9+v7Rpxvv8wknR5/Z2J9POj1E1euALJ8aoviaoOyo6oWT1lCvEpY7sLSix47y/UJDeR2PoWYJj/FyP9FoXrhjSNbsGJPlOsbSSh0jeZHOQPltKIPIi1D8fjLXdbL1JrjUGryr+nzrTUgShNnWmxA0HP3Wm8ASGN2yIqHQEE22rAiXYJ3asiJiF7b3bFkRXQJ4csuKqBrKE1tWRJOgtrs3ughqeNvdG4lKaOe7N5LUhfXk7o2kSkhZ0oCe2L2RtBzM+e4NliSQ3daGTapbGwJJACdbG4J3oZtvbQhJgjbb2hCChqvf2hBYAqVbAiQUGqLploCiSMBObwkoche+924JKGdIMN+zJaDoGtqTWwKKKoGerIXv46phb9bCE5NQz9bCk9CF98RaeNIkpNO18KRoGEPJAZythQ9BglaXjm8CXrFN4Qom4QpBwhVCF65Qa7hCk3CFoOEKRcMVSg5XcAkXBAkXuIZre3MwBcuJhMqxBMpxFybXapBckRA51gA51/A4z8FxKqHZsARmoxKW5Tk5veDOjvJ0xVC+9WCome0ZL1M8o3leZ0jmacbkHoKxrcpE8iRtoHgtsx3lljOUZ1khjLtUdJRTwVDT3sZLWxvN7WyofV+wKdL6xnx+Sig370CjWdfphx3lKYshDwGh5r6F8TKlMZrvPxiSmw7G5E6Dsa3FiHgNAuXp7ErSEu2BcqVx04aQ36lh1LcX35NhSjdiCNdmjFsuxKSbDoabK5Gd44bKOju1ozwlN9TMw42XybfRPOM21E6zTZG5tTHPMUL5Vu5Aump7sHojYtBx9yFaFrccCE1Sj28uEK2pp7cRSGmSMm4YEEtJuSwCMtejo1xqQ7kPGWoqYrxUxGiuiCEprjEprrFa3NyHBooFd3aUV3wZapZ5GS9ru4zmBV2G2lVcpsjSLWN5jZyhvDBuoNg+Y0f5YYCh/DpbQ81DAePlSYDRfPvfkNzONyZvrTWWXlhrJN/LH8h7wLovYCV8F3qQ8RfrS8rsCLtLAmF3CaH6hjbj5bVsK+XdJYHzK9oMySvXjMXuEjBYV1R1WFckHKyL0KRHsHURrT1CrYuUpq/AugjVjiE3agdi54p2G871FPWHcxHKiRecEy8oEi+QPmwKJVIyWKRkME9JkHHvMvoTblgSKv17Wdy47khb626H2HNDDDvSiOWNOCTwThzC2IpDLHbcEIwtNwR9zw0h7EgLNqxv3ZpnR3kjn6FUauJlb59RLzMhaThSUBlinpeEvNiBhkWsA6wd5QsBQ/lhsaHm2sB4uTYwmq8NDMkVgDG5pW4s3Uc3ki8KBvIutF7vrCS9mXmguDa3ozyfMOTex6jOJ4yX+cRKyfsI52mGIZlmGJNpxmDD6KgKcDpm3dZME+rWTMOyNdNY2ZQWku7aNOh5xUx2aA6mL8MejC0v2mtYHp0Ez2M2qyi7HuOmoup7LHUVDedjmLen+kLs5GRgamflKUQRWmPrnkMUTS2uPokoSjE7fRZRuNoe7zHbPAVIDLDfY6ZitcKyx0x5b4p1j5kKYo9lj5lwMkogcUtwsUzwzjchVvOEJA4KrjYKQb0UQjZUYHHVeMiUuqo+e9I+QDYHJE4LLnYbvPFciNV4Q6ruC00sGFx9GIKasQvsyGDqVhBay4La+BY0NS8IEweDXmwMipo2BHXu8iRRhcbDXWIjB5vFp7d0qCfiU8wdwnviU20eSvF6KGL48sjPnZCx2n730K/TWvOfPPbrZB0CWCujQPvkrxNlLOie/TUajQhMZVBgqRsXWK9DA6syOrDUDxB8ho4RrMkwwZKMFCTRYMFUxguWZMhgqRs1WK8DB6sydrCkwwdrOoKwlgcRVmQcSQ+Dk2M0j4mbDkamzVTGFJZkWElSM7KwXgeXpNbxhWUZYljSUYY1HWhI47GGsdopa62j8gmNqbKsvsraxFr5lOKuLOoAxJqOQd1SgUZrRiJSeTBifCKA/ZDEJ5wOYBmYWHt/AOvwxGIZoVjMg9TSnR7EW0LsKN7rA5SfP4UwfpNw/ZWHcTSWq8VR3Oexo3yfxxBFaKM+klKJgKRY4G3ZXKUCOqJSOqKiltfDK6+F3grGhQaSQoO3hXaVCu2ICu2ICg0khQavhU5rlajkmUvxs9jWIZ1CFUmcapM4VSlzqVcWa+Uo3alqTKViLLXVohOoUkSpSkSpQkylOizVyvgyH6oJkFQDvK2Dq1QBR1R6R1R0ICk3eC00ln1QqYNJsUNoyw2ZCg5GJQejogeTsodQC49FGFT4YFL4ENrCp5+n3wqafp5eGRW+/jx9EWrht4USVHQnUnDHbbHpV6+3AtKvXmdCBdZfvRZcC+tvoKPSAklxwdvy8o/kbsXjH8kVREUuP5KrvBT65UIv8c12FNcJQF0pTYiLG0fxe3h2lAtiqHkQarwtm/wenqH2Qagp8iDUmLy4wlh6W8UgI9JxFBG1o1qHGsfzhUYgxlF8pR11LxAZwgg+HeXvMjT9y/yId6BR8CgBCk4oXccZ9WsBKr0jqgJQWxpXqTJAUiPw0x8kdeNrGymk1rK7ttkkbHytiKoK1JbQVaoqkFQV/PQHSVV5v6QUUqva7Zd0yX81P1UWkKsbsC8ndK5yQK10KO/7OK04FK56QK18KLX66+Towe3b3fn4k/Uh+jbhrj9bsxWA5YmWP3CZno3/ti+1o8V/xm/XEgoTH0fh3+PIKhpHqGEgrtpK/ddx6YuB5NudUxEcUTkcUWGApETgpVijx21BWr+cb6WuMcwjWh7MxlH8BiB6ehzlgpT+vVLv+rkgemN3K02dVAFRuRxR4ZIXCZJitl60SvLyga2suj19K6tjKivvtBZEZU1mIkjK2prJJjXbRLzA3S4RL3U/e8qcy8+cK6GzqpZrdWazqk2vN+K2GpEg9WmnTUypLkSpJjKZaqjUYjKZcjXuzWklSNFakMTVIMz1IMwVIcw1YaxVYa3WRbaFbPXQXSFbHerkD4jK7ojKzfNBRVLebj64Sbo9YCts2R2wlbaZ8gWj8oJRgdM0sDApcjsN3DRdo7+VuSzR38rczPSCUZnBqMxp9leYlLmd/a3aq3ST3ElcAthRviow5PfCGdUXGBsvVw4r5Z+UDZzfa2xI3l5sTN5ePNi4p70G1o7yJZOhZlJkvEw0jOZJkaF2UmSKTIqM5UsvQ3l16EB0C9qRXDqt+xYgJDomycvnrX9rB1u1iWwtxYTiQDjCwDCaiegWGyIeAELeRoFi0t7cXjDUTYL9PKopSK4ucK5z4FpxaKX2oZQQQMpxAJZggEtE6m3gQBKbk7eBM6Qw9S+B6MUcshOvgOjPKOGbvwCiPyGHcvL6h16VsGaVgiuChFjULtD+k5pr97WjbDP6Q5orHc5rT9zMce0oG7ShbJ/Bi2UbhU8G0mdAoYSDBsNdpUB4Urai+paMXpC6nHpLRn9KreHkLRm92td79paMXpZoTN6SsarLFJ1G53EUY7Ad5YAYKlX0KT1/Up30BJLPnE968h0B/vj6QohekK+avxBiO8F//4W+in9/VpF8fPf7s6t0tdC402lHubcZagZ146UXGs2DuqF2UDdFBnVjcqfTWLrTOUj87K4deakJUelWOq4o14fKOMpXXYaaSyzj5RLLaL6WMtT+RoQpcpVlTK6yjKXfiPAL7vVWTX6S0jxD6Z+eXHsyU/2bBV6Zd5GAWMPRrO7KvA9Mt7YrCxqiurIrYQpWfZQcSMI2f5R8ze+7276rvO9OeRe77n13KknsZu+7U1ljV993p0KOHd+Y2WLHt1wkEBq77paLS+WdQv6N/TuFerWN5vSdQv0JGtmT7xTqTypRnrxTqJcl4knkuJchpA1laYPpELKd4M/OqA2AJPrgXdwh1ohDkliD91GGrPGFoJGFkGPKzxu3aNaHi4EkgvOHi8t1GT1ZG0cxDo+j+OGmcRRfZUf5WwzVL2DvEkRfxTdxt++rDhdIvnnucOkCksswucOZOZVmsm5EuJTrPetG6NKVi0aUCia3K7ditWs/EpUinVz74ZfKXJp61w6IylFXcQSSEsxXcci1OJdCFCqMKFQmUahoqkgJVa4FTfcLlVHh0v3CrVjNshFiUpQTy0Z81sFlqBfTQFQCvr6WP9Tv766vN4ktSRB9vSP6+mpcgeTr58b1Ns0P7ChPDQyVWYHfMJs9Ycz6TMzPGOWjoK4LZ0293L8aCv3/B08/hup/GHtwM/Znho0WD3wzznHMWr430Z2R7z0mLcWlqcN4ryOFBdgL1Gl+N7jVUmGbM0bbrnuZM/Yv7LT8xlLR/KF1r6bidGfUxncpOsoSpLHWg49ygxnKP3ezIhSO4Hb/fS3MICOPQkf6BLILC+sPdoRbWYHk/hUEbHqPD4s753ZUK9LdOTdeOrXRPMk21E6yTZFJtrGcvYbynfOBcOc8wvbPdEJ4hh1lczGEhxiE0D4MJ7FcjuLr7tJZwZekWS8Bx8FieHSQbsga0duo3us42YCkocAl7YJr7umeuy2SjikLgSQVsaY64lKXXwtvo4kVUpKezilHy+Y45V22QqwpC0nyFrxPXsiawRAkjcEll8umOGkGympHlNpAkt/gkuTBNdNDOdVAkdsgXeLTpEEyObqATgYUl86A9RwRESBJBnDpDMG1M0DJncExdQYg6QzOqTMASWcAb2NdfjxCvoA6A9Ck/m1n6H47QiXpDLPfjlBZO0P57Qjl0hnKb0dIM1BnwK9A1MBpZwCXzhBcO0Mopxoo8h2k6wx0B0syOTqD3r9SXDtDuqnCXSILmhhZ1e4haukkWZeukkTuMFnQblOf121Rnjyva9W+ndI5pTsllTtV/4CrV9sONn3A1Z+gne3kA67+pNLx+gdcvaqdMKmlKyaVO2QSuFtmQTtnVrWLilo6qujvTwPql5m3XVdvhba9j7pxeyO0F7VL5/tFHiZGdUFiBCTByTNA2tQoU+DtyH67c9voBxRrfYTnWGd1/CDlOoVyMn6JMpPxE5TbzBwIySGcbwRkyWfv27Q8fwVP2Nf8XdrQtlCvH2JHuYMbcrMh1HR046V3G81d2pB0UWPyPNFYep5oJPfPgfIb2AYZ/rXen7Gj/NDRUPNj/sbLw0ij+Vf7DYkRkSK/52/MLYeQ1yOQvLpsSVVUbU3MQcKa7Sg3l6GmbYyXtjGa28ZQ67GmSKsZy25qKDfRQKjaWpFxB9kSO47yow1DeV3diuqDDuPlGcdKy7o6w/mphyF5omFMHmYsvmZ9ZW0vO8p5Zcj7CqEm1YyXVDOaU82QJJSxeIVfsK2vEMk5NlDuK4NEJOwot4Oh3A4rqu1gvLTDSks7GM7tYEjawVjTDtYJzMXtCJ0gUO4EwbkTBEUnCKSdIJToBMHQCQKhEwBJ//YBkbOqvPFIueQXeJdkEGumQZJ0A9ecg6CJByFnH7CkoN5mkVBQOpQ3GymXtOzfbKRiTdD2zUaqSaqCa75C0KRN927WjKj3boR3OQyxJnK9dyO8T+nm3o0Iktz13k3mmub0kI4yvXtdSyNJvrPUpTzrNetZlcRnSXOfNU1/1nIPYEU6QfNSlhorSrfunSyNJB1i+k6WRq/dYvZOlkaWzsGS9g/WtIuQRr2keyVLI3V9hfXaXViVHsNS32n4DO03rEnXYUl6T/cqljUp/sXrmO0gzaSMpBXLKynLlA3rPGuFuiDZaFqFbCQvPTaU1xv/i3xcSS60unjBtfiNhxelVEQdXLFUqfj3xvHbtpXkegHnerU/0KtaqVf387wq5XoBS73ApV68SSo+JdFcvyTlOmap1jPppa5ZLfVNcq5zkqTeSaO6/+N//hdqGeNv";
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/packages/standard-fonts/Helvetica-Oblique.compressed.json
const Helvetica_Oblique_compressed_namespaceObject = "eJyNnVtzHMeRhf8KAk+7EZSX4J16o2X5spYlrWhLvoQfhsAQHGuAoWcASZTD/32rsiszT57MavpBDPV3Gt1dWVmnqrurev51/tnh5mZ7e3f+6fm3f7g/ba63ZxdPXj57ePbs5eMnz84fnP/6cHv35eZm23b47Xb/w/Zud7n55Ks3+90/77ddvt/vWT4DeXOz23/gHZrw3XZ3/a6f9Q/bq939TSO/u9vsd5evbq/3bd9PLh41cvr17qft1de7u8t355/eHe+3D84/e7c5bi7vtsfX2/7Xn/90t7292l59c7jZ3I6r/eUvDz+df/q3Ty6eP3zwyaNHTx9cXFw8e/Dy8cXfH5z/qe183O9ut18fTru73eG2n+rhQxD++G53+f3t9nQ6//Rp499ujyfZ7fzhw0e/ePjwYTvJl4dWiF6gzw7vPxx7Oc7+6/K/zy5evnj6oP/7XP592f99+VD+fX726urwZnv2+sPpbntzOvvd7eXh+P5w3Nxtr35xdvZqvz/7ph/ndPbN9rQ9/tCoR3N3Otuc3R03V9ubzfH7s8Pbsy92t4e7D++3n7Sd9mevfnO2ub36n8PxbNcOcLp/c9pd7TbH3fb0i3axn7dTXe1ur19fvttKLciVvL5rf7I5Xqnadvxs8/63o1KeX7x4cP5n3Xr66PGD81enyx7o4xB/tbXtTx49fP7g/PXd1W+/a+Iz+d9v2/++aLv12vrD9u64u2zh/Nu/zr/78/mnj5434ct2Iaf3mxbFfz8gvP3pcr+5Mf746dOF//P+0KL1Zm/K06ftZF25vb9506vp+jZrV4f9fnM0/qJVi/D322MrwJ0Jz561QnRhc9OkU4uOX9mjlot2BVLffnWPW2zkeJvj9na/fTuT6M/0MjYtH4670/d+4S+ejL/a359ycC5ba93kU7z78P7d1ktvu7ei7A5QEgv9fnN6l4P18/Z4yPRw67Vk8O7HYs+7d8dtse/bw73XgNPdD8W+p91PBdz+AKUzvORnTofWiqvI7VszzpHY3uyiZDWw7yaQ6Paf9xvIQcXXx21rzEUxmw+exGhUuXh4MTJ6U6Tfq4x+aei5ZuJnGf0q/+Hnji4uFvRr/0ONwG/ysX6b4/Q7L1m3y47+N5/x97n8X3jb02z9Qz7jl/m6vsqH/zrv9X/5WN/kP3ydI/HH/Id/yn/4raGXT0ZNf5f3+nNGf8ln/GuO6pvWl32/vQu+4WLTYkPlv4um8uSZmcrlbne5O162fjXVx3137VPrfqCNBIMLF2N/5qZj6E1OicvCgIt2mwv0Nu91nRFEQi95l9E/8nW5v9pe3oYtL4toFa5T+N77otlnkwZz0OsqHL6I/X3+wx9y9v6Y9wIrVfQho5/hUkeO9/yKifDo2dj7DfSmcf+YjeaMko13u/2VV7uFZOnrrw4/FnEO3bN3Bc1k2zDNk+NCW9zbPi5Eo7W/+VB1Hm/3h+Ou4Kft5CiX98fWj196AC9ejoYtzebULqqNXFMRddhSN6vr+11Tbg7RAuyPuywH/ohModeafeutw1kxgGojuXI8cLW5vq76tIXjWIxGHL3utscttP3Ho5baYGhzfdy897M97sNsSaJ2K9EG9bUrSTHfbE4rEV5XKUSpAqLe7gnGVbUR9u79aect1aVW1rt3h3bTBINFc3vt90Nye80dNzD6Mby5vL8r8OLlb/dbb9CmTVrWzebyCFls/M2xjaUyvjrcbS5Di3Np12oSA+CGhu3QL7bd0LUxdzFIvb+93hzvb/ab++I0h+s2znSf9sNtsBxQLzchZ1145cOex+0OcDn48eptG+iFkaGPUGIn6wOQyP0MX8EZno2xXDvDTXO6+34Lme82NkWX10LeR5hFB7aPJ7aUOkRuI5KDH932be2z3RG3vC+6mN+lKnUniBno3X/MG++aykr1w8Xa89FRvgLtLq52P+wgof1P4pX5gLloHH7Z8Y98pFf9kXWRFAPrrOXmi5oJFDUf0s8XmorjeUVsqD3430xq6J7+wO8C0kn8nqF5BNyEPFInrgr6XB38Uh96FKci1/FxYcwDL2Udly+rC/DmMcvRaKo+0i+LY7dSs6NFY4VwJquEDInFdE6eaE1xF8/+5Pm45v3h5+3tdZG538RT+F3canLerzaSQvTmNetIjpOytiuIZfX7nxw5O80f3x2ORam+orN7GCZu8Jr4E+3EKGzWmjhjLWJ15yZPOE73MsrxgZFfL6WgRXHGyVbVBG/u93e793sYrNt1UQE9yUMBn/QHcWO8dbfb7K92b+EWy5xubg1fxvN4wq4ly+erabbS62TJ0mnSPG9nNjjLmC9jgLwzpAPh87c2YsCHcHYLdDx8v73FGyEzx+P2etdvUWDo6000VjZ0x7ldmHPct1Yd7kc82JMxZLsNKiPTnpCHyHi7nKTUX6mFPxmDmfGoKz4Iszh/fgdDKTPZZIBm5pVvPb4YZbyb9Bvbae846wVfzYYPK1kZA+z3y9Q07FEEX5S5wqxGZl3PrBs9zRplbsd27tVhCfeYOi7Y7u+KBz7tZgdM2j3xx8OKI87je+PPNbwkFHMLVTnO9LZAofc71TjCeaEPLMTHWwIfWyL7pXk3kvL15Uj+/WRE+/vV/veLWHF+K2GvdSpTTLbglhHD5HzWnX0RL9vi0KL2brOHrkEbeb81oUfdVhdrLn8bh02eah+pwElTaLGpC3QdzRQLNKq1qtW67l6XA0TL4PLKn2gNXjWbqF56HGIVgRXWlnYf93/y1Oz8qr0ELIz2V/FAMDBbG+5+GevHL3dSb9+s53WlurdOhtCvpiYdbwesBuiazYhXBpSfz7p7dgp7RFwW1AZkcSRgR1ttCpNLuFs90/5w3eu7veAtKmlupvdZ0qbcDjVpydfrd7TQk3vMJ+nb3iMX/bg93Gkv1LmLcM+ftfHP7/vryPbW/vfb4+3Xm11z6k//9rf2iqy9WD5/8Mnjh39/MLYW9whouc6Ihqkj/E3cWlwlICwYCl/FrXwJ2PUGblUV6NL+AwrOE5QRssCWp0MBLQ0H0f+FrT+2rYtHvqlBCyyUH5Q/tc2nvqUBABQCABwCAFQDAIgCAIoFANho2oGJoyD5tm09t63vgvaXXsCHvqlFQgbXDvg+hHXcpAU0SQZvt4HmZIhP2oJSJIM+DQpsxMLJD23riW39GLY+xC0tESC48kHHTtg6DVFIjFM7dc6NVRVosYao2Rov266q0IANTa6ybMom5io0ierReF2ZJnONmkBt3Dg1dOXQ2hVhkzfG7d6FsvGrDA5giGzAeOUFJmZDMIlcwXhtDSazP5jAJmFCdArFYBeKwDMUoXEYY/cwobAQ1cBHDE1ysnQUE+c5yd5ifD0nk8uYwFZjQvQbxWA6isB5FIH9GCIPMp6NaPgBGpEhCqdxMiLnbESqgBEZIiMyXhqRqmBEhiZXWRqRibnSTaJKN15Xuslc6SaQERknI1IORqQIjcgYG5ELpRGpDEZkiIzIeGVEJmYjMomMyHhtRCazEZnARmRCNCLFYESKwIgUoREZYyMyoTAi1cCIDE1ysjQiE+c5yUZkfD0nkxGZwEZkQjQixWBEisCIFIERGSIjMp6NCEODbhQ5BTaK5EsksjkFGRwqcrKpKJZeFXYBw4p8rSCldcU9cq5EnRIminXWxH04daJKnhZFMrYggrsFjhYXBfY5UkuzC/uA40VOthfFyvviHtkAo04uGMXaCuM+7IdRZVOManTGoIE9Bg4eGTgaZRTYLaNaWGbYAXwz8rWmUTpo3OMjTYO9NIr/QdNIrhpVttaoRn8NGphs4OC0gYPdRk6eG8VsvE7QdpFShaBElhskNlwQwW6RktmiVFot7ABGi3R+6aXJop7zCFXKIpTqHMI9OINQI2tFiYwVJLBVoGiqiNlSg1YaKuwBdoqUzBSlykpRz0aKKtkoSrWJ4h5soaixgaIW7RMUME+gYJ1A0TgRs22iVpgmyGCZSOdJXtol6qtJzlaJ0keTPNkkamySqEWLBAUMEijYI1AwR6RkjShlYxylR1c0RCE3Tn7onM1QFXBCQ2SDxksPVBUM0NDkKkvrMzGnhEmUD8brZDCZM8EE8jrjZHTKweUUocUZY39zoTQ3lcHZDJGtGa88zcRsaCaRmxmvrcxk9jET2MRMiA6mGOxLEXiXIjQuY+xaJhSWpRr4laFJTpZOZeI8J9mjjK/nZHInE9iaTIi+pBhMSRE4kiKwI0PkRcazEem1ohM5o4C6QF4EApuRSeBGzsiOXCj9yGQwJGeziy0tydVc/65RArhQZ4DrnAKukC+5QMZkAjiTMbQmh+xNoJTmZDq4kzOyJxcqf3I1G5Rr5FAu1BblOnuUK2xSrkSXMg42ZQx8yhgalUN2KlcKqzIRvMrZLF1Lt3J1JV3Zr1z4SLomx3KFLcuV6FnGwbSMgWsZA9tyRr7lQjYuvTA0LmcUXBfIuEBg4zIJjMsZGZcLpXGZDMblbHaxpXG5mjPBNcoEF+pMcJ0zwRUyLhfIuEwA4zKGxuWQjQuU0rhMB+NyRsblQmVcrmbjco2My4XauFxn43KFjcuVaFzGwbiMgXEZQ+NyyMblSmFcJoJxOZula2lcrq6kKxuXCx9J12RcrrBxuRKNyzgYlzEwLmNgXM7IuFzIxrWcHm1LCQVWMVmWYTasIYBdKSGzUlxa1RDBqJTUl1ealGq5zlWhGldc17eqXNvKyZoUkzENDLY0CJqSIrYk46UhDRXsSAmZkeLKilTLRqQK2ZDi2oRUZQtSzgakPNrPoGA+g4D1DILGo4htR3lhOkMCy1FSJ15pN6pNE4+tRvFq4iWbUc4mozxazKBgMIOAvQwC5qKErEVxNpaR7ugshiiExslbnLO5qALuYojsxXjpL6qCwRiaXGVpMSbmqjaJ6tp4Xdkmc22bQD5jnIxGOTiNIrQaY+w1LpRmozK4jSGyG+OV35iYDcckchzjteWYzJ5jApuOCdF1FIPtKALfUYTGY4ydx4TCelQD7zE0ycnSfUyc5yT7j/H1nEwOZAJbkAnRgxSDCSkCF1IENmSIfMh4MqJfjty88C2vDEMhfsBD9RjVqAGigIFisQJmYQI2IuRk+a5X+1ydkfHpLkXNWm2nJbCd2E4D6ZQ42lMx7z6aP++uOO2u1pz+wAT6k1811OYKj+qRrViZgtTFAYU6Ap6qXKjWESCrCWBWE8BGTQBRS3XkXtC3ug241h3gpW9p6QDBJTvVAPphLXIDaSVA+AxRDI1TII1X0TQxh9QkiqtxDq4JHGETYpgNU6yVQ8AVQdQVQegNUfyN50rg3KfzpeqQdYSxOhRxdSjn6lBeVoeKRXWoxNWhPFWHCqk6VKDqUMzVMThWx0BYHQNhdSji6lBeVMeQuDoGpur49aiJF76lpwKk8QcUQg8cLgioBhyQxRqYhRnYiDAQDa6jXs5lQCFbcQQlSEsAqBhPCU9DKaFxFCWIRkjCaHAkLIyLhGgJHGltXTjyEYZsxUGMoDjyX1Ae0ghPo5mF2rK/gOP4RhCNXYTRsKWzQ9zK14xLXgMvL3As/QyoHGSJUlzj+NBPQHGk35G1CYj+sbfLp7ZlzuRIo48oDPYX4X9HC1tGH7KlBwOk+QkoRAo4RAqoRgqQxQOY1RmwkZ9ANESOfEglW7kE1sIATUqALQxoLoG3MGBFCbSFAckliCOtTmiI1VG/e/A/sRsHQJMy4e0C0FwmvkkApSit3xoAC6X9fSP9PnzJXNmK9ieo8DrhyeuERq8TVN4sikIuKExbHaBoeR15/yhbse8XZC0MUO7xhafOfqHgb4Bj9y+Ien5h1Ol31v0NtvI1R38DXl6g+RsgijQoxTWavwGKY4+O/J5YtqIrCypcWXhyZaHRlQWVriwKubIw6jmEhXvdTvoNrGeL3bsCytkbDBjbBQl0MFKr1kK7fPTU1IZIrZsT7cQti2RqZKRSe4sqpAcJlNGkUoNktUh92iW3At4ht1jag5oMqdxGSOYmHWVo3SSshqVs87TLxwrOTkBqbQq003rZ2SpIJdeIKhgICeQlpFa2Qrtkh6EdyGxIrX2HdmILIpndiORoTFEEjyJh1WGyc33RqDxYXp5kyaY9U0YWHye70m8tYbPfVi53eH1Lnq4uNSub9iwPGD60cxw/+pol48+M95gswZKtmCGCUp2Pr/rEEOQ11Ukog4ELjplBWMKK41GqvOKYhSJKqs1CFXSOF67SpVhw5KpVukPSZy0YPmMcPhfK8KmM4cNnRyN8+OxIS5oeHiWhCJ9qs/AFncOnIoTPEIXPeBG+0DhDEKOSQklyHdCwUwhrUDC4QQghjkoKdJSrcIc9pkHPe6XQJyMso5mqYWqEY4fRTYVqMMYV4EIZepUx6Mog3Iow0MY4xCYUwVVtFtagc0BVhFAaoiAaT+FrQ1542iBb8SZWULxXF1Tc1wpP97VC432tILp7FUZ3r8LC3auQeK/eUa/7JWSyFYedC4pPWkzoNb30qH2r17HH5c9ta4l13+qVvdS/bGmUAEHRnepjBD+lPUYYSH0aqsEQ1YVxqhDjVa2YmKvGJKof41xJJnBNmRCryzDVGfbfFAauvUnvTSrUI/bdozIVQY1idz5qK/XmzHMFq0S1nF77DR7WTkJ9R06VHkWq+ShW1R/3yDkQdUqEKHI2RJVTIqoxL6JGyZFWclfR4zRZW8dd7QIJk5Ytj6wJHFInLWceyVCvZi7FnElBp3QKGucULDqDjEJK+YQSZRNKVS6hnjMJVcojlDiLUOMcQi1mECqUP7RkNceJc2e+YDXvAHlDKzZH1gCFnKF1nKPSq2WchZSzBVTKFVA4U3RJEKSJIcoR45QgxqvsMDGnhkmUF8Y5KUzgjDAhpoNhygVc2Edh4CyYLOsjFeofl7yNylcENY+r4EbtpUVwzHOFq0S1rZirOj7mwBpnhSqeZap/lqs04H1yNvAelBQsc26wzinCeswUVilhSIa8YYXSJ8lVFtFOkEykQE6RAqlFCmQYK5RoLOd8oz0o7Ujl7LM1PJB3zijjXKBcc6HKMldzfrlGmeUC55QrnE2uxDxyThkUVuxxRDhrZuv1WIZMCUvYRo4Yg+wIy9pGteZVbUnIuWAaZYFxrn+93YTqN0S1b5wq33hV9ybmqjeJat44V7wJXO8mxGo3TLWOjyEoDFznk4cQpEKN4yOIUeGKoL7xqcSoufRQgnmubJWorhVzVeuUUKhqQ1TVxqmqjVdVbWKuapOoqo1zVZvAVW1CrGrDVNU4sZvCwFU9mdZNKlQ1TnkeVa0IqhpnQY96S5OgmeeqVomqWjFV9dejlseUdNm0Z13AtHaRxYm/IOAzMcA29ReYz/AF6FN8AeocX0Bag8C8xLIV39gJirMIBRVv7oSn13VC4zs6QfTOTRi9ZBQW5gkKiS/cOrI5YMvEto76DksmyVZ8qSRIExRRfn0tPL10Wii8cQUc318LovfRwmi+W2f9LSps5WuO70uBlxdob0YBla/PRSmu0V58AopvxzvyOWBL9NvCD5gBL1txBrygYga88DQDXmicAS+onAEvCs2AF0Yz4IWFGfDfNNJnPSzNQraiawsqjFl48mSh0Y4FlXOYRCGPFqbxBxQduKNuvotBylac2rigYilSF3otLY1ItmLDF1S0cuGplQuNrVxQ+fpdFGr/wqj9CwvtvxPvI/qWdw99q3cDrlkPACi1lPEzXqH2DVEKGK/ywMScDCZRRhiv08Jkzg0TKEGMU5bgQ+YRrPSQOfEqaVSFzDFE6WO8yiETcyKZRNlkvE4pkzmvTODkMiFmWH6ObghyDR+a016cddVD8yHpm1VIPUOUesar1DMxp55JlHrG69QzmVPPBEo945R6+IJ9xC69X0+8Sj1VIfUMUeoZr1LPxJx6JlHqGa9Tz2ROPRM49UyIqYcTCChDIPVw/gDtxalXzR5QKc330wqr5/vVapmM0/l+9Q6cmKvz/eqdUpLW8/1qlRM2TWnQuNczGiZqmcJhH0zkKHA6R7VM6rhLkdpxB07wqE7SPO6Ukj3KKeWjTImfJnqUWYqNIM3zKP8iNYjpLI9lh9eNxnWQndA6yPEDn2nP9K5zcF7mRTjtnpY4JiH9SSgW/1kQ6U9bfuO9rGzSvawwupcVVt3LipDvZQXTvawwvpcVyPeyAuO9rCC6l+2sG9mSVLIVW5KgovkIT21GaGwogsrWIQo1CWFx7qigeP/akdy7eiHsFhyZ1sDy4EPQrALwJhxxUQF+Gw7HreKv9+GItCD+p5eHPfjwQsatuSO6BLs3R0ZfBVjYpLh4ex4w3J8j1zD4ZfsNOrAqCu8+vH+3levyyut37bCL3bYjm1063rgjLmqKb91RKi7f7t1xv1xhfvPuu/UFXLhZFMiWcAUW+jxQTu1373Nm9KnRsJNNiEY2ixtOfkZcxI0nOqNUxM3nNOOOOfn7dwNgs089w82iMDjlbJwPF1jrnsb4EGmJdRLKaFWLrJPGccvLrJOS4sQLrRNnu8a7n9Gc0t0P88q9q7sflsjHZ3c/LLOjp7sf5uTtytEBjc0qmK3e+Gr9VqZv2qx+k/2bMK1e7giMk7n4qCc0fB4M8WGqq0w9hAlsQy6sharqMFwreg0TqeswPgtj7kRUST2JCtidGJsFoO5YTF0pZ+piTJj4pemzsqYex4RJZqS+RwXsgIzNQpC6IhfK/kjlolNSCXsmY7Pz132UqStVkHorEz5SBanfMmGabtyDKcduDJcEJDYrftWrhRuO0LdFJR0zyqmfi3Id97hPFf24R6qDKOf+L+o54FHnsEc19YjpoYyaQ/1QplbLPnL6UKbegfvL1Ycy9U6p76wfytQq96NBDf1GVNZTKvWsUf0PMqrsZeMe6xmVe9wofyShUu8bVXZaei4Q3a58aFAfeF6e3DdHObnzysrXyT4fDXndZ8dduOeO6nqlFL140HNfHuTQo9erYyfyfxCdso+Pe6wn5LS/j3utRyj3/VFezcs8DghyGA1EZT18eWRAcj0+CDtVo4SwQxgr1Ct8J/J/ULnl6CHusV6505FE3Gu9cotRRdRXPSmMMIISxhn10reJnMYc7Vk6fBZLtmIfKShOYxFU9JXCUwcpNPaKgqiXE0bPvoWFB95CYhfXUZx+1AnNPNI3A1jWtEKKOZXaeFX0aoUUSxSEvEKKBQ4Hr5BiTIGpVxYZ5hCllUUlp2DVK4tKsQrbdGVRqVMAJyuLSpVDWa4sKjUK6soim6hxeGmRTUEptNUim0KqwjpZZFOoFFKUOKDlIptCi8GsFtlkiQI5X4GiL+AwhmkFCnOKXr0ChcUct7QChTlHzAQOF69AYUyBqlduGOYQFSs3JgoFbLZyYyJX4VtZuTHZg4I5Xbkx0Tm0k5UbE5UCvbpkgVUOe1iykBiFOi9ZSEIV3nLJQtIopMWShaRwGF2JAcxLFligoM1m+Nt7bgyXMwqXCxQuF6pwuZrD5RqFywUOlyscLldiuJxTuEygcBnncI0PuEOwlFCoFFOgFFdhUi0HSRUKkWIOkHIOj/IYHKUUmoEpMINSWNqMB/iWqGxpOADFb4kKKr4lKjx9S1Ro/JaoIPqWqDD6lqiwUWQg8VuiHfWv43t57MP4gOIdlwv+pEu2YioIKupbeKprobGeBZWPrESh2hcWH04JitXbkX8jVrbicgNBGgJAoSDA06IEoVoQQHa5wKzGgI0aA6IlcKR3tl4mfwwkn+DsKFayPe8BpPfZiOrExGc5SOH5DeCcr/6gBliRr/ZExlF/CgNbuRjxaQvw8prtqQogyjFQisu2RyaAcpuCZyNWIfhMwmuuP4jwmrWHD4AmqYcPGYDm1OOHCaAUSelPDYCFpGzTucT1lqlXshWnawmK3x8WVKyCEJ6mcwmNqyAE0VoHYbQeQ1j4/rCQuPyhI586KVtxvqSgYpKk8DQzUmicDimonAMpCk18FBZnOwqKUxw78i5JtqLjCor2LagwYeHJhIVGExZEViuMOllhoYMVEt23I3Wqpa100vVleqBsaZkAxTmbC8of2hOevg+00PTZZ8HxS3uC6Mt5wuhzeZ2ZUXnB/EvQspWLUX0JWnh5zfQlaEHlt/9EKS6bvgQtKH4JuiMzKq8P//ahbOWCVF85FF4WhL5nKGhaEP5yobAi/vEbhZ30p5LeTuxJJKDUbtv00+U157KUSDbtCSYwe6EJLD4FBgEf/QK2573A/CUlQH9oC1Cf1AKyd5DOuqW9kO5GtqyrdBS7SufYVTq1rtIRd5WueFfpzLpKR9ZVGpJhy9KMZNNqAFgckAmKFQD75q+UCbYKAEbdnzCPP+yo8Qdk8XemnfvybHshY1jmO9Hf+Hs4YPYCBNmkvOE1G2J8twa8iIObnscB3p35jvzCrLNdaE672O4E0WLlzuTVmh/D36cBmxU4vDkDXBQsvSMDyRsfQHsdBqyoaB/dOcPRnSeAvGbyFurvloDNrCS8RQJcWEl6XwRS5TLwaggguQy+tEiMC5JeWyShLGb14iJpXOD86iIpqXz88iJx9lNcXjjMyhA5a728kMXssWl5IfPabfPyQhbId9PyQuLoUMa4SZpAXmy8bK+mFo3WNG65JrAvmZDMyRRyauPxJto4tVh+Z8WHqa4yObgJbOMurIWqMnTXClc3cRbH5O8mTOOYnF4FsHtD5PnG2fhVQPc3Noti3Q+YuhKs1COYMOkWTJ/FK/UPJnAnkd5yslB0Fyphn2Fs5rd172Hqiq2mfsSESWdi+tR2c7diCtkuvY6sMJe4eiFZaWVAJq8kK5nDgloqeflWshJXys89D2jQ+SCl/gelqgtCPfdCqFJHhFLdF+Ee3B2hRj0SStQpgYQOjJitAjXqnVAqjQR3KLwEZbYT1NgxUEsmiyL1VyhRlxXeVwfjKN5kF8ebXHrqvlDjHixoHwln1Y8FuejKUF8Jd+rQUFsLd+rWQIOeDSl1bihx/wYadnGIV4Jdd3S4w3pAU3eH2qTHw13SDRGK3PGhxn1fNX2i0IoeEFTsBBGv9Ap1V4g7rDt/6hBRm/SJuMta55B7RhRj59BXCvdfvF2yqm/1uXi+5Z9Ll634fE4QlHNQ7YfhuIrg4IrgDJPfZnCezzUsGM+lCM6lCM5liM5lPJ8rzHmCEwYOZw0cTh05nT+K+SKgKuESgMIFAIXTI6WTo5RPrZNw4LyK4KSK4IyG6HTG87lsLgWczBiczRiczhmdz4V8QpuNACc0Bic0Bid0Rid0IZ8QfvN+HBp+8z4SOJUSOlHxm/dDwZ+1HkfFn7UmBGdKP2vNPJ3rTaPtv/GxrL4VJzZ0srdzylbs8ATF9/8gxHdWHdEMiY78JwZlKx+/+olB4emJvdD4pk1Q+aZNFHrTJoz6bWHhw4mdeOX0LX+7IFu5DPntwiUOx2Rs24mfVraqyF6mpxDLXyuGQxgqj5PWbC7HUQzHMVQfJ33ZQo9kAh7LYXm0pcs/P73fXPYQLm9kx4Hz74gsP3YfZNJypOKNt6Feo0uriC2tb/mLLG1yrlFtc0MbtK40w3w92CGPE+cO2RBcHvbRtBdfaNVHD6lODcN8tcrhanElIh0UrhbXJtJefLXVykSVqlnPemnlrOdKxIuvhweRYzF42FDtnwo0GzYMvbptWy4bFC4RjTXG9ZVjDaRQFhqB5H25HJMRiKp+G5eKAVIqB2hYEMBYEsBYFMBYFsRcGNRyaXiu87jaNNeZOJQgD78MwZXjiIz24iuuRmRDSrNex2XlWa8swAUXQzhncMlhWMf78UWXw7qhpcmn4+Ly5FMW4KqLcaAzuOowNuT9+KrLseGivW3Uf0xZtuIgTJA+fQJUzJUQnoZqQuNcCUE0I0IYzYgQFmZECImzPTrSiDtp7WG/PZ3k4ccLhfGPaEaOoDgjZ0F1QfOMnIWmGTmCc/l5Ro6wovw+/Ua28jVX02+ElxdI028ElbNWRCmukabfCMoVQr/I3RENgZZHIyYMuoya+v2FLLP0LXs+4sge4gGKSygXQW+z4YiG6LDG6djOqxMU60NLgU42Wx1aq8WJ42/MFT8vV/+yXDcCNwfZin4hSC8HUb6dEZ5MZaHQEgDHuxxBdC8jjO5lOustAbbyNceWALy8QGsJgMr7LVGKa7SWACjObIw3Chj0yaL1WqWqWFuyXu+Sy7+yYL3eg4I1W69ey1yZeT16LayGpazt+WL0eofVYk3SYbYSvZYpSSYL0Rf1piF5QOxb0TMEFZ8qF45PgZ3GT5ULKj9VLgp9qlwYfapcWPhUeSeydlpGNbJlV+0Ir06ofAbGDiJbsbCCisIKT4UVGgsrqCysKFRYYVRYYaGw8TmhfZ7GSkRF56HioHoHC+XPb8SJV5EwMYcjvw4nXgemeBlOAocovQqPGIKFt/gUCA5bdYs/pPBVpOXA+aNIxKvYlZ9EIoliN/0gEskcu+J7SCTE2OFjiRG78DGkGAiOXfXAQaX8rYhx+MmnIkq1jOb8QxHlDhzZ9c9ElDulKM++ElHKFPEgYtzzJyKqUKY6mH4gYuygj7ahDgxR9I1XcTcxR9wkirXxOsomc3xN4MiaEGOaXwcYgjimZ//MU+zaeIGe9ndCD+g76if2P5EPf9iW3yv1LR9Fy1YcRQtKo2gdnPClTL4DYRwuCh+MEoLLyy8vHdGFzl9ehsESX/LaBxaiCBefHjVWHIoxeUNJnAr0kTeUML7jMoHCJaJHjeO66VFjplCW8mVnoFSO1ZedOgjlIkw+RGAcLh4fzhGCy86vSx3RBc9fl9KgmC96fTU/y1AEUqAkpECBSIFysULFYzmXcrLw3jmXLDyCHFceHkEyg3IUb5aB0bWvvFnWmw15ovd0OZ8hPQxzW9BIPK5qJBFOzZKtbyTuixxJ8JWOJOhyR8K25jHy/jqYUHsVmdAkDPqqMHN97ZeUkRgvI+4pQXtetYJveg9LvLgM/2Ew4pPLo58II3FeS/HHwkib1CD8bBgJsxpsT/cYFRWqT9cSj8+8SJXfAYuoP+xlNInnbi1uu3ncdpPY7Gax8cl0JPwjo2IvetVMap/hwGhSYJrrwKr9slrk7c6dUVFGvVtLfJK0cXSc1En7ll+jIzQ5Mf0uHYnz2vVfqCPOP1NH8qzy/QfriE+K+L5A2s2Qzfwz79ofPDOaBMgeNie+VjNFxE6TE5wmJzhN7fS0euoKrf5Bv69iNLnWeF/F4jxb7L6K+Xq2+H0VCzOr0Psqwn2gscwTNtTHGYR8vryhPsqgvWyQwRyKT9LP+Yp+nkT450k2/Fz0QvVvnxrmYRfeZI4RFs45IwRjrjwNzRGNuObT0FqD9XePcqpO/OWXIT+LbMUTCMrHHkeZzR2K+kzU6UjL6zY6lKlLMEXdb992Bf7/k6fPTdU/lFGO/5FhG+lkLVxmcUixr/xnbmGFZnlVadEe8h7SpAu8ckK3tUpza6vUj17OqIulmbVoLOtEfCs+FhJk64UcFQ+JhKfnQ0LjoyFB9NhHGD3xERYe9gixCfOGxqS4JaEXsDSWpfydtEHb0khlY5QRCJYHsBcH4CgNEC0MIC2Lo7gRKsp5G2vBRrrOOL4CPrzOSRtTLd/O6Rvt0mBjHBXIyDckeB7gI/hOmqt43M2SPPCwTsH3a8dcvEA2wrmct77Vi6O9KpC6yqAnBZiqjHpPEHJdWo8JaElLB61j8OI1G4aNceVA/BIH1Cdq0BTzSmLi1CiNVy3TxNw8TaI2apwbqgncWk2ITdYwtVtaQ0yRoBas2JsxL59lXGSHaSlFTIl5YphywjglBkwxZlK1WxW9zRupC1W2fhOjBSh2H1DiDd1IdATD0RYcF95gYjQIe0ydKpitQnn2C1XcHIxUzgEvPSkU5CHlK0/WpqlCljJ538nqJJHYYehlJ1H3GnhozyS6TvHIfijht5oIkfWkX2piXllP+UNNJJH15J9pYoGtJ/1KE2GyHvqRJooEWY9itx4jMZ8MF/lkWsonU2I+GaaMMU4ZA6sSmFSmoaJbj5G6UKX1mBitR7FbjxI3EyPRegxH63FcWI+J0XpsMn6qYLae4reR6C/cXYxU1gNzBigUZD3ljAHWpqlC1jOZLsDqJJHYemiuAFG3HpgpwCRaTzFPQJXw9hoNKApsQ1FlM4pqaUlxl8KY4g5sT1FNJhXlZFVRJsOKIttWUClTy5+10QQPIhhZ5JSjUawyNe6R8zXqlLVR5OyMKudoUKe8tKywC9hf5GuhqK0w7kKGGESwxcDB7iIni4wiGSWJlV3GXcg0gwjWWf90TZlfhY0GHfwy8tJSeSpRGVK21/lEonqPj6QuG+7aLKJ6n9X0ThZcTSEqNbBjnkBUc7Lm2fShRc9Lqzqh5SU6k2H8Sb2OzzD/Mc5NGUeo19YZ5iPgQjo9wmTBJQjpKKbgceqfCht/Mfkxp0qFY3rboCWcY0t+ep9IfBrouHjUp6L/mLyS/ivyS5tS0n8+/mUk2tMShh4yKvqgdzzBHWVEcSjLc+GWrtLNL2YjW3pGQNqhA4pzsJ3jxGunNtvakc+edubTxZ3pOmYnNnXaUPwEbydR92n2jmxuPaC6TGEWPVCcOu84FxUmyTsriirT4X0rXzNNfHdeXqBPcXfE89pdKa7RXmICyrGn7+22hrWMG2UH2Yrz+wTZCNFRHBY6T7MAhdoA0JGP+pz5UM+Zju+c2KDOkCbU0kg68UGfbMUBsKC4jGdBeagrPI1vF4rfD3Icx7qCaIArjEa1nck3e3wrXzN9ocd5eYH+PR5H5UxSUYpr9I/uOIoD6o4soZbg9wmAfYfFyWQrvkQTFJfvLSivjhOe3rctNC3fExwXzQmipXHCaPle6+wXV/Uta82OzFUdFStbhKflLELjGhZBtCZFGC3CERa+DiEkLkjpyLrX5c1iR3EHWr0kKC5ZWlBdqLw4aaFpRZLgXFZeeySsKKuvMpKtfM3VeiLh5QXSyiFB5XIhUYprpIVBgnLwffgyoo8vJMZu6YUEc8ow41WBqxcSLFHR8wsJFrg6+IUEY4pDGrpSLIpdOSeNU2LWny5lcR6LKk9Nm8QpZawJszhB7qbvijJfK0iRyiZNLnaS1CbPysLpbXxStynRYco05Hr1ucRCooxHqYoP6jlEqFKUUOJIoMYVi1psA6hQqKrvauRg1X/A7QElahLTbyEW+mqwqraB8jyWqYWgthJLaCfVxwkL6SMFLBoMqvMSTJoN7rFSRm48KM2TgptQm6C1jFdlPCtbcQwuyMargPIYXHgagy8Ux6uO49BcEA3NhdHQvDMZr/pWvmYarzovL9DHq454vOpKcY0+XnUU7xV03huGO39GmzgFfvIRbRJzCetPaJNGIcg9EQtcLeET14QmBSxrqfy+NUmTi51UWu6JWKDqy9+2Xrg+r6oQFdE41aHzougm5qK7lOvQNAqLcS63CVyHKkAdGpoUsKxDE+cF4To0XtehybOycB0apzrEryDNMBU1aFSfUStCEXbI4YhyrtugU8iCxnEJItczilDXAa8EoazzsMN6Qbnug1bXf9hlraycB0GDXPj7v/8fJ4VKrw==";
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/packages/standard-fonts/Helvetica.compressed.json
const Helvetica_compressed_namespaceObject = "eJyNnVuX3Laxhf/KrHk6Zy05R/eL3xTHuTqOYyW2E688tGZao457puXuGdtyVv77AYqoql27CpQfrGV+m0MShcIGSALs/5x/cri+3t7cnn98/tWf706bq+3Zo2f3n744e/z8/ovH5/fOf3u4uf18c71tO/x+u/9he7u72HR8t99XeHO9278vhK+3u6u3/Sx/3l7u7q4b+cPtZr+7eHlztW/73m/bp9/uftpefrG7vXh7/vHt8W577/yTt5vj5uJ2e3y17X/76U+325vL7eWXh+vNzbi2X//68NP5x99+9ODp03sfPXz45N6D+/fv33vx6MG/7p3/ve183O9utl8cTrvb3eHm/OOPmgzC397uLr672Z5O5x8/afyr7fEku53fv//wV+1A7SSfH1oRenE+Obx7f+ylOPufi/89e/Di+ZN7/d9n8u+L/u+L+/Lvs7OXl4fX27NX70+32+vT2R9uLg7Hd4fj5nZ7+auzs5f7/dmX/Tinsy+3p+3xh0YtVGe709nm7Pa4udxeb47fnR3enH22uzncvn+3/ajttD97+buzzc3l/x2OZ7t2gNPd69Pucrc57ranX7WL/bSd6nJ3c/Xq4u1W6kCu5NVt+5PN8VLVtuMnm3e/H1Xy7MHze+ff6NaTh4/unb88XfRAH4f4m61tf/Tw/rN7569uL3//dROfyv9+1f73edut19aft7fH3UUL57f/Of/6m/OPHz5rwuftQk7vNi2K/71HePvTxX5zbfzRkycL//7u0KL1em/KkyftZF25ubt+3avp6iZrl4f9fnM0/rxVi/B322MrwK0JT5+2QnRhc92kU4uOX9nDh3AFUt9+dY9abOR4m+P2Zr99M5Poz/QyNi0fjrvTd37hzx+Pv9rfnXJwLlrb3ORTvH3/7u3WS2+7t6LsDlASC/1+c3qbg/Xz9njI9HDjtWTw9sdiz9u3x22x75vDndeA090Pxb6n3U8F3P4ApTO85GdOh9aKq8jtWzPOkdhe76JkNbDvJpDo9vu7DeSg4qvjtjXmopjf321PYjSqPLj/YGT0pki/lxn92tAzzcRPMvpN/sNPHT14sKDf+h9qBH6Xj/X7HKc/eMm6XXb0x3zGP+Xyf+ZtT7P1z/mMn+fr+ks+/Bd5r7/mY32Z//BVjsTf8h/+Pf/hV4ZePB41/XXe65uM/pHP+M8c1detL/tuext8w8WmxYbKfxdN5fFTM5WL3e5id7xovWqqj7vu2qfW/UAbCQYXLsb+zE3H0OucEheFARftNhfoTd7rKiOIhF7yLqN/5+tyf7W9vA1bXhbRKlyn8L13RbPPJg3moNdVOHwR+7v8hz/k7P0x7wVWquh9Rj/DpY4c7/kVE+Hh07H3a+hN4/4xG80ZJRtvd/tLr3YLydLXXx5+LOIcumfvCprJtmGaJ8cDbXFv+rgQjdb+5n3VebzZH467gp+2k6Nc3B1bP37hAXzwYjRsaTandlFt3JqKqMOWulld3e2acn2IFmB/3GU58AdkCr3W7BtvHc6KAVQbyZXjgcvN1VXVpy0cx2I04uh1tz1uoe0/GrXUBkObq+PmnZ/tUR9mSxK1G4g2qK9dSYr5enNaifC6SiFKFRB1uWVYYrPf796ddt5SXWplvX17aLdIMFg0t9d+PyS319xxA6Mfw5uLu9sCL17+Zr/1Bm3apGVdby6OkMXGXx/bWCrjy8Pt5iK0OJd2rSYxAG5o2A79YtvtXBtzF4PUu5urzfHuer+5K05zuGrjTPdpP9wGywH1ch1y1oWXPuxp963j4MfLN22gF0aGPkKJnawPQCL3M/wFzvB0jOXaGa6b0931W8h8t7EpurwW8j7CLDqwfTyxpdQhchuRHPzotm9rn+2OuOV90cX8IVWpO0HMQO/+Y95411RWqh8u1p6PjvIVaHdxufthBwntfxKvzAfMRePwy45/5CO96o+si6QYWGctN1/UTKCo+ZB+vtBUHM8rYkPtwf9mUkN39Ad+F5BO4vcMzSPgJuShOnFV0Gfq4Bf60KM4FbmOjwtjHngp67h8Xl2AN49ZjkZT9ZF+WRy7lZodLRorhDNZJWRILKZz8kRrirt49sfPxjXvDz9vb66KzP0ynsLv4laT8261kRSiN69ZR3KclLVdQSyr3//kyNlp/vb2cCxK9Rc6u4dh4gaviD/WTozCZq2JM9YiVndu8oTjdCejHB8Y+fVSCloUZ5xsVU3w+m5/u3u3h8G6XRcV0JM8FPBxfxA3xlu3u83+cvcGbrHM6ebW8Hk8jyfsWrJ8uppmK71OliydJs3zZmaDs4z5PAbIO0M6ED5/ayMGfAhnt0DHw3fbG7wRMnM8bq92/RYFhr7eRGNlQ3ec24U5x11r1eF+xIM9GUO226AyMu0JeYiMt8tJSv2TWvjjMZgZj7rigzCL86e3MJQyk00GaGZe+dajB6OMt5N+YzvtHWe94MvZ8GElK2OA/X6ZmoY9iuCLMleY1cis65l1o6dZo8zt2M69OizhHlPHBdv9bfHAp93sgEm7J/54WHHEeXyv/bmGl4RibqEqx5neFij0fqcaRzjP9YGF+HhL4GNLZL8070ZSvr4Yyb+fjGj/tNr/fhYrzm8l7LVOZYrJFtwyYpicz7qzz+JlWxxa1N5u9tA1aCPvtyb0qNvqYs3lb+KwyVPtAxU4aQotNnWBrqKZYoFGtVa1Wtfdq3KAaBlcXvljrcHLZhPVS49DrCKwwtrS7uL+j5+YnV+2l4CF0f4mHggGZmvD3c9j/fjlTurty/W8rlT31skQ+uXUpOPtgNUAXbMZ8cqA8tNZd89OYY+Iy4LagCyOBOxoq01hcgm3q2faH656fbcXvEUlzc30LkvalNuhJi35av2OFnpyj/kkfdt75KIft4c77YU6dxHu+bM2/uldfx3Z3tr/aXu8+WKza0798bfftldk7cXy+b2PHt3/172xtbhHQMt1RjRMHeHv4tbiKgFhwVD4S9zKl4Bdb+BWVYEu7T+g4DxBGSELbHk6FNDScBD9NWz9rW09eOibGrTAQvlB+XvbfOJbGgBAIQDAIQBANQCAKACgWACAjaYdmDgKkq/a1jPb+jpo/+gFvO+bWiRkcO2A70JYx01aQJNk8HYbaE6G+KQtKEUy6NOgwEYsnPzQth7b1o9h633c0hIBgisfdOyErdMQhcQ4tVPn3FhVgRZriJqt8bLtqgoN2NDkKsumbGKuQpOoHo3XlWky16gJ1MaNU0NXDq1dETZ5Y9zuXSgbv8rgAIbIBoxXXmBiNgSTyBWM19ZgMvuDCWwSJkSnUAx2oQg8QxEahzF2DxMKC1ENfMTQJCdLRzFxnpPsLcbXczK5jAlsNSZEv1EMpqMInEcR2I8h8iDj2YiGH6ARGaJwGicjcs5GpAoYkSEyIuOlEakKRmRocpWlEZmYK90kqnTjdaWbzJVuAhmRcTIi5WBEitCIjLERuVAakcpgRIbIiIxXRmRiNiKTyIiM10ZkMhuRCWxEJkQjUgxGpAiMSBEakTE2IhMKI1INjMjQJCdLIzJxnpNsRMbXczIZkQlsRCZEI1IMRqQIjEgRGJEhMiLj2YgwNOhGkVNgo0i+RCKbU5DBoSInm4pi6VVhFzCsyNcKUlpX3CPnStQpYaJYZ03ch1MnquRpUSRjCyK4W+BocVFgnyO1NLuwDzhe5GR7Uay8L+6RDTDq5IJRrK0w7sN+GFU2xahGZwwa2GPg4JGBo1FGgd0yqoVlhh3ANyNfaxqlg8Y9PtA02Euj+AuaRnLVqLK1RjX6a9DAZAMHpw0c7DZy8twoZuN1graLlCoEJbLcILHhggh2i5TMFqXSamEHMFqk80svTRb1nEeoUhahVOcQ7sEZhBpZK0pkrCCBrQJFU0XMlhq00lBhD7BTpGSmKFVWino2UlTJRlGqTRT3YAtFjQ0UtWifoIB5AgXrBIrGiZhtE7XCNEEGy0Q6T/LSLlFfTXK2SpQ+mOTJJlFjk0QtWiQoYJBAwR6BgjkiJWtEKRvjKD26oiEKuXHyQ+dshqqAExoiGzReeqCqYICGJldZWp+JOSVMonwwXieDyZwJJpDXGSejUw4upwgtzhj7mwuluakMzmaIbM145WkmZkMzidzMeG1lJrOPmcAmZkJ0MMVgX4rAuxShcRlj1zKhsCzVwK8MTXKydCoT5znJHmV8PSeTO5nA1mRC9CXFYEqKwJEUgR0ZIi8yno1IrxWdyBkF1AXyIhDYjEwCN3JGduRC6UcmgyE5m11saUmu5vp3jRLAhToDXOcUcIV8yQUyJhPAmYyhNTlkbwKlNCfTwZ2ckT25UPmTq9mgXCOHcqG2KNfZo1xhk3IlupRxsClj4FPG0KgcslO5UliVieBVzmbpWrqVqyvpyn7lwgfSNTmWK2xZrkTPMg6mZQxcyxjYljPyLReycemFoXE5o+C6QMYFAhuXSWBczsi4XCiNy2QwLmeziy2Ny9WcCa5RJrhQZ4LrnAmukHG5QMZlAhiXMTQuh2xcoJTGZToYlzMyLhcq43I1G5drZFwu1MblOhuXK2xcrkTjMg7GZQyMyxgal0M2LlcK4zIRjMvZLF1L43J1JV3ZuFz4QLom43KFjcuVaFzGwbiMgXEZA+NyRsblQjau5fRoW0oosIrJsgyzYQ0B7EoJmZXi0qqGCEalpL680qRUy3WuCtW44rq+VeXaVk7WpJiMaWCwpUHQlBSxJRkvDWmoYEdKyIwUV1akWjYiVciGFNcmpCpbkHI2IOXRfgYF8xkErGcQNB5FbDvKC9MZEliOkjrxSrtRbZp4bDWKVxMv2YxyNhnl0WIGBYMZBOxlEDAXJWQtirOxjHRHZzFEITRO3uKczUUVcBdDZC/GS39RFQzG0OQqS4sxMVe1SVTXxuvKNplr2wTyGeNkNMrBaRSh1Rhjr3GhNBuVwW0Mkd0Yr/zGxGw4JpHjGK8tx2T2HBPYdEyIrqMYbEcR+I4iNB5j7DwmFNajGniPoUlOlu5j4jwn2X+Mr+dkciAT2IJMiB6kGExIEbiQIrAhQ+RDxpMR/Xrk5gPf8sowFOIHPFSPUY0aIAoYKBYrYBYmYCNCTpbverXP1RkZn+5S1KzVdloC24ntNJBOiaM9FfPuo/nz7orT7mrN6Q9MoD/5TUNtrvCoHtmKlSlIXRxQqCPgqcqFah0BspoAZjUBbNQEELVUR+4FfavbgGvdAV74lpYOEFyyUw2gH9YiN5BWAoTPEMXQOAXSeBVNE3NITaK4GufgmsARNiGG2TDFWjkEXBFEXRGE3hDF33iuBM59Ol+qDllHGKtDEVeHcq4O5WV1qFhUh0pcHcpTdaiQqkMFqg7FXB2DY3UMhNUxEFaHIq4O5UV1DImrY2Cqjt+OmnjuW3oqQBp/QCH0wOGCgGrAAVmsgVmYgY0IA9HgOurlXAYUshVHUIK0BICK8ZTwNJQSGkdRgmiEJIwGR8LCuEiIlsCR1tYDRz7CkK04iBEUR/4LykMa4Wk0s1Bb9hdwHN8IorGLMBq2dHaIW/macclr4OUFjqWfAZWDLFGKaxwf+gkojvQ7sjYB0T/2dvnEtsyZHGn0EYXB/iL8cbSwZfQhW3owQJqfgEKkgEOkgGqkAFk8gFmdARv5CURD5MiHVLKVS2AtDNCkBNjCgOYSeAsDVpRAWxiQXII40uqEhlgd9bsH/xO7cQA0KRPeLgDNZeKbBFCK0vqtAbBQ2j810u/Dl8yVrWh/ggqvE568Tmj0OkHlzaIo5ILCtNUBipbXkfePshX7fkHWwgDlHl946uwXCv4GOHb/gqjnF0adfmfd32ArX3P0N+DlBZq/AaJIg1Jco/kboDj26MjviWUrurKgwpWFJ1cWGl1ZUOnKopArC6OeQ1i41+2k38B6tti9K6CcvcGAsV2QQAcjtWottMsHT01tiNS6OdFO3LJIpkZGKrW3qEJ6kEAZTSo1SFaL1KddcivgHXKLpT2oyZDKbYRkbtJRhtZNwmpYyjZPu3yo4OwEpNamQDutl52tglRyjaiCgZBAXkJqZSu0S3YY2oHMhtTad2gntiCS2Y1IjsYURfAoElYdJjvXZ43Kg+XlSZZs2jNlZPFxsiv91hI2+23lcofXt+Tp6lKzsmnP8oDhQzvH8aOvWTL+1HiPyRIs2YoZIijV+fiqTwxBXlOdhDIYuOCYGYQlrDgepcorjlkooqTaLFRB53jhKl2KBUeuWqU7JH3WguEzxuFzoQyfyhg+fHY0wofPjrSk6eFREorwqTYLX9A5fCpC+AxR+IwX4QuNMwQxKimUJNcBDTuFsAYFgxuEEOKopEBHuQp32GMa9LxXCn0ywjKaqRqmRjh2GN1UqAZjXAEulKFXGYOuDMKtCANtjENsQhFc1WZhDToHVEUIpSEKovEUvjbkhacNshVvYgXFe3VBxX2t8HRfKzTe1wqiu1dhdPcqLNy9Con36h31ul9CJltx2Lmg+KTFhF7TS4/at3ode1y+aVtLrPtWr+yl/mVLowQIiu5UHyP4Ke0xwkDq01ANhqgujFOFGK9qxcRcNSZR/RjnSjKBa8qEWF2Gqc6w/6YwcO1Nem9SoR6x7x6VqQhqFLvzUVupN2eeK1glquX02m/wsHYS6jtyqvQoUs1Hsar+uEfOgahTIkSRsyGqnBJRjXkRNUqOtJK7ih6nydo67moXSJi0bHlkTeCQOmk580iGejVzKeZMCjqlU9A4p2DRGWQUUsonlCibUKpyCfWcSahSHqHEWYQa5xBqMYNQofyhJas5Tpw78wWreQfIG1qxObIGKOQMreMclV4t4yyknC2gUq6AwpmiS4IgTQxRjhinBDFeZYeJOTVMorwwzklhAmeECTEdDFMu4MI+CgNnwWRZH6lQ/7jkbVS+Iqh5XAU3ai8tgmOeK1wlqm3FXNXxMQfWOCtU8SxT/bNcpQHvk7OB96CkYJlzg3VOEdZjprBKCUMy5A0rlD5JrrKIdoJkIgVyihRILVIgw1ihRGM55xvtQWlHKmefreGBvHNGGecC5ZoLVZa5mvPLNcosFzinXOFsciXmkXPKoLBijyPCWTNbr8cyZEpYwjZyxBhkR1jWNqo1r2pLQs4F0ygLjHP96+0mVL8hqn3jVPnGq7o3MVe9SVTzxrniTeB6NyFWu2GqdXwMQWHgOp88hCAVahwfQYwKVwT1jU8lRs2lhxLMc2WrRHWtmKtap4RCVRuiqjZOVW28qmoTc1WbRFVtnKvaBK5qE2JVG6aqxondFAau6sm0blKhqnHK86hqRVDVOAt61FuaBM08V7VKVNWKqaq/GLU8pqTLpj3rAqa1iyxO/AUBn4kBtqm/wHyGL0Cf4gtQ5/gC0hoE5iWWrfjGTlCcRSioeHMnPL2uExrf0Qmid27C6CWjsDBPUEh84daRzQFbJrZ11HdYMkm24kslQZqgiPLra+HppdNC4Y0r4Pj+WhC9jxZG8906629RYStfc3xfCry8QHszCqh8fS5KcY324hNQfDvekc8BW6LfFn7ADHjZijPgBRUz4IWnGfBC4wx4QeUMeFFoBrwwmgEvLMyA/7KRPuthaRayFV1bUGHMwpMnC412LKicwyQKebQwjT+g6MAddfNdDFK24tTGBRVLkbrQa2lpRLIVG76gopULT61caGzlgsrX76JQ+xdG7V9YaP+deB/Rt7x76Fu9G3DNegBAqaWMn/EKtW+IUsB4lQcm5mQwiTLCeJ0WJnNumEAJYpyyBB8yj2Clh8yJV0mjKmSOIUof41UOmZgTySTKJuN1SpnMeWUCJ5cJMcPyc3RDkGv40Jz24qyrHpoPSd+sQuoZotQzXqWeiTn1TKLUM16nnsmceiZQ6hmn1MMX7CN26f164lXqqQqpZ4hSz3iVeibm1DOJUs94nXomc+qZwKlnQkw9nEBAGQKph/MHaC9OvWr2gEppvp9WWD3fr1bLZJzO96t34MRcne9X75SStJ7vV6ucsGlKg8a9ntEwUcsUDvtgIkeB0zmqZVLHXYrUjjtwgkd1kuZxp5TsUU4pH2VK/DTRo8xSbARpnkf5F6lBTGd5LDu8ajSug+yE1kGOH/hMe6Z3nYPzMi/Cafe0xDEJ6U9CsfjPgkh/2vIb72Vlk+5lhdG9rLDqXlaEfC8rmO5lhfG9rEC+lxUY72UF0b1sZ93IlqSSrdiSBBXNR3hqM0JjQxFUtg5RqEkIi3NHBcX7147k3tULYbfgyLQGlgcfgmYVgDfhiIsK8NtwOG4Vf70PR6QF8T+9OOzBhxcybs0d0SXYvTky+irAwibFxdvzgOH+HLmGwS/bb9CBVVF4+/7d261cl1dev2uHXey2Hdns0vHGHXFRU3zrjlJx+XbvjvvlCvObd9+tL+DCzaJAtoQrsNDngXJqv3ufM6NPjYadbEI0slnccPIz4iJuPNEZpSJuPqcZd8zJ378bAJt96hluFoXBKWfjfLjAWvc0xodIS6yTUEarWmSdNI5bXmadlBQnXmidONs13v2M5pTufphX7l3d/bBEPj67+2GZHT3d/TAnb1eODmhsVsFs9cZX67cyfdNm9Zvs34Rp9XJHYJzMxUc9oeHzYIgPU11l6iFMYBtyYS1UVYfhWtFrmEhdh/FZGHMnokrqSVTA7sTYLAB1x2LqSjlTF2PCxC9Nn5U19TgmTDIj9T0qYAdkbBaC1BW5UPZHKhedkkrYMxmbnb/uo0xdqYLUW5nwgSpI/ZYJ03TjHkw5dmO4JCCxWfGrXi3ccIS+LSrpmFFO/VyU67jHfaroxz1SHUQ5939RzwGPOoc9qqlHTA9l1BzqhzK1WvaR04cy9Q7cX64+lKl3Sn1n/VCmVrkfDWroN6KynlKpZ43qL8iospeNe6xnVO5xo/yBhEq9b1TZaem5QHS78qFBfeB5eXLfHOXkzisrXyf7fDDkdZ8dd+GeO6rrlVL04kHPfXmQQ49er46dyL8gOmUfH/dYT8hpfx/3Wo9Q7vujvJqXeRwQ5DAaiMp6+PLIgOR6fBB2qkYJYYcwVqhX+E7kX1C55egh7rFeudORRNxrvXKLUUXUVz0pjDCCEsYZ9dK3iZzGHO1ZOnwWS7ZiHykoTmMRVPSVwlMHKTT2ioKolxNGz76FhQfeQmIX11GcftQJzTzSNwNY1rRCijmV2nhV9GqFFEsUhLxCigUOB6+QYkyBqVcWGeYQpZVFJadg1SuLSrEK23RlUalTACcri0qVQ1muLCo1CurKIpuocXhpkU1BKbTVIptCqsI6WWRTqBRSlDig5SKbQovBrBbZZIkCOV+Boi/gMIZpBQpzil69AoXFHLe0AoU5R8wEDhevQGFMgapXbhjmEBUrNyYKBWy2cmMiV+FbWbkx2YOCOV25MdE5tJOVGxOVAr26ZIFVDntYspAYhTovWUhCFd5yyULSKKTFkoWkcBhdiQHMSxZYoKDNZvjbe24MlzMKlwsULheqcLmaw+UahcsFDpcrHC5XYricU7hMoHAZ53CND7hDsJRQqBRToBRXYVItB0kVCpFiDpByDo/yGBylFJqBKTCDUljajAf4lqhsaTgAxW+JCiq+JSo8fUtUaPyWqCD6lqgw+paosFFkIPFboh31r+N7eezD+IDiHZcL/qRLtmIqCCrqW3iqa6GxngWVj6xEodoXFh9OCYrV25F/I1a24nIDQRoCQKEgwNOiBKFaEEB2ucCsxoCNGgOiJXCkd7ZeJn8MJJ/g7ChWsj3vAaT32YjqxMRnOUjh+Q3gnK/+oAZYka/2RMZRfwoDW7kY8WkL8PKa7akKIMoxUIrLtkcmgHKbgmcjViH4TMJrrj+I8Jq1hw+AJqmHDxmA5tTjhwmgFEnpTw2AhaRs07nE9ZapV7IVp2sJit8fFlSsghCepnMJjasgBNFaB2G0HkNY+P6wkLj8oSOfOilbcb6koGKSpPA0M1JonA4pqJwDKQpNfBQWZzsKilMcO/IuSbai4wqK9i2oMGHhyYSFRhMWRFYrjDpZYaGDFRLdtyN1qqWtdNL1ZXqgbGmZAMU5mwvKH9oTnr4PtND02WfB8Ut7gujLecLoc3mdmVF5wfxL0LKVi1F9CVp4ec30JWhB5bf/RCkum74ELSh+CbojMyqvD//2oWzlglRfORReFoS+ZyhoWhD+cqGwIv7xG4Wd9KeS3k7sSSSg1G7b9NPlNeeylEg27QkmMHuhCSw+BQYBH/0Ctue9wPwlJUB/aAtQn9QCsneQzrqlPZfuRrasq3QUu0rn2FU6ta7SEXeVrnhX6cy6SkfWVRqSYcvSjGTTagBYHJAJihUA++avlAm2CgBG3Z8wjz/sqPEHZPF3pp378mx7IWNY5jvR3/h7OGD2AgTZpLzhNRtifLcGvIiDm57HAd6d+Y78wqyzXWhOu9juBNFi5c7k1Zofw9+nAZsVOLw5A1wULL0jA8kbH0B7HQasqGgf3TnD0Z0ngLxm8hbq75aAzawkvEUCXFhJel8EUuUy8GoIILkMvrRIjAuSXlskoSxm9eIiaVzg/OoiKal8/PIicfZTXF44zMoQOWu9vJDF7LFpeSHz2m3z8kIWyHfT8kLi6FDGuEmaQF5svGyvphaN1jRuuSawL5mQzMkUcmrj8SbaOLVYfmfFh6muMjm4CWzjLqyFqjJ01wpXN3EWx+TvJkzjmJxeBbB7Q+T5xtn4VUD3NzaLYt0PmLoSrNQjmDDpFkyfxSv1DyZwJ5HecrJQdBcqYZ9hbOa3de9h6oqtpn7EhElnYvrUdnO3YgrZLr2OrDCXuHohWWllQCavJCuZw4JaKnn5VrISV8rPPQ9o0Pkgpf4HpaoLQj33QqhSR4RS3RfhHtwdoUY9EkrUKYGEDoyYrQI16p1QKo0Edyi8BGW2E9TYMVBLJosi9VcoUZcV3lcH4yjeZBfHm1x66r5Q4x4saB8IZ9WPBbnoylBfCXfq0FBbC3fq1kCDng0pdW4ocf8GGnZxiFeCXXd0uMN6QFN3h9qkx8Nd0g0RitzxocZ9XzV9otCKHhBU7AQRr/QKdVeIO6w7f+oQUZv0ibjLWueQe0YUY+fQVwr3X7xdsqpv9bl4vuWfS5et+HxOEJRzUO2H4biK4OCK4AyT32Zwns81LBjPpQjOpQjOZYjOZTyfK8x5ghMGDmcNHE4dOZ0/ivkioCrhEoDCBQCF0yOlk6OUT62TcOC8iuCkiuCMhuh0xvO5bC4FnMwYnM0YnM4Znc+FfEKbjQAnNAYnNAYndEYndCGfEH7zfhwafvM+EjiVEjpR8Zv3Q8GftR5HxZ+1JgRnSj9rzTyd63Wj7b/xsay+FSc2dLK3c8pW7PAExff/IMR3Vh3RDImO/CcGZSsfv/qJQeHpib3Q+KZNUPmmTRR60yaM+m1h4cOJnXjl9C1/uyBbuQz57cIFDsdkbNuJn1a2qshepKcQy18rhkMYKo+T1mwux1EMxzFUHyd92UKPZAIey2F5tKXLPz+921z0EC5vZMeB8++ILD92H2TScqTijbehXqNLq4gtrW/5iyxtcq5RbXNDG7SuNMN8PdghjxPnDtkQXB720bQXX2jVRw+pTg3DfLXK4WpxJSIdFK4W1ybSXny11cpElapZz3pp5aznSsSLr4cHkWMxeNhQ7Z8KNBs2DL26bVsuGxQuEY01xvWVYw2kUBYageR9uRyTEYiqfhuXigFSKgdoWBDAWBLAWBTAWBbEXBjUcml4rvO42jTXmTiUIA+/DMGV44iM9uIrrkZkQ0qzXsdl5VmvLMAFF0M4Z3DJYVjH+/FFl8O6oaXJp+Pi8uRTFuCqi3GgM7jqMDbk/fiqy7Hhor1p1H9MWbbiIEyQPn0CVMyVEJ6GakLjXAlBNCNCGM2IEBZmRAiJsz060og7ae1hvz2d5OHHc4Xxj2hGjqA4I2dBdUHzjJyFphk5gnP5eUaOsKL8Pv1GtvI1V9NvhJcXSNNvBJWzVkQprpGm3wjKFUK/yN0RDYGWRyMmDLqMmvr9hSyz9C17PuLIHuIBiksoF0Fvs+GIhuiwxunYzqsTFOtDS4FONlsdWqvFieNvzBU/L1f/slw3AjcH2Yp+IUgvB1G+nRGeTGWh0BIAx7scQXQvI4zuZTrrLQG28jXHlgC8vEBrCYDK+y1Rimu0lgAozmyMNwoY9Mmi9Vqlqlhbsl7vksu/smC93oOCNVuvXstcmXk9ei2shqWs7fli9HqH1WJN0mG2Er2WKUkmC9EX9boheUDsW9EzBBWfKheOT4Gdxk+VCyo/VS4KfapcGH2qXFj4VHknsnZaRjWyZVftCK9OqHwGxg4iW7GwgorCCk+FFRoLK6gsrChUWGFUWGGhsPE5oX2exkpEReeh4qB6Bwvlz2/EiVeRMDGHI78OJ14HpngZTgKHKL0KjxiChbf4FAgOW3WLP6TwVaTlwPmjSMSr2JWfRCKJYjf9IBLJHLvie0gkxNjhY4kRu/AxpBgIjl31wEGl/K2IcfjJpyJKtYzm/EMR5Q4c2fXPRJQ7pSjPvhJRyhTxIGLc8yciqlCmOph+IGLsoI+2oQ4MUfSNV3E3MUfcJIq18TrKJnN8TeDImhBjml8HGII4pmf/zFPs2niBnvZ3Qg/oO+on9j+RD3/Ylt8r9S0fRctWHEULSqNoHZzwpUy+A2EcLgofjBKCy8svLx3Rhc5fXobBEl/y2gcWoggXnx41VhyKMXlDSZwK9IE3lDC+4zKBwiWiR43juulRY6ZQlvJlZ6BUjtWXnToI5SJMPkRgHC4eH84RgsvOr0sd0QXPX5fSoJgven01P8tQBFKgJKRAgUiBcrFCxWM5l3Ky8N45lyw8ghxXHh5BMoNyFG+WgdG1r7xZ1psNeaL3ZDmfIT0Mc1vQSDyuaiQRTs2SrW8k7oscSfCVjiTockfCtuYx8v46mFB7FZnQJAz6qjBzfe2XlJEYLyLuKUF7XraCb3oPS7y4DP9hMOKTy6OfCCNxXkvxx8JIm9Qg/GwYCbMabE/3GBUVqk/XEo/PvEiV3wGLqD/sZTSJ524tbrt53HaT2OxmsfHJdCT8O6NiL3rVTGqf4cBoUmCa68Cq/bJa5O3OnVFRRr1bS3yStHF0nNRJ+5ZfoyM0OTH9Lh2J89r1X6gjzj9TR/Ks8v0H64hPiviuQNrNkM18n3ftD54ZTQJkD5sTX6uZImKnyQlOkxOcpnZ6Wj11hVb/oN9XMZpca7yvYnGeLXZfxXw9W/y+ioWZVeh9FeE+0FjmCRvq4wxCPl/eUB9l0F42yGAOxSfp53xFP08i/PMkG34ueqH6t08N87ALbzLHCAvnnBGCMVeehuaIRlzzaWitwfq7RzlVJ/7yy5CfRbbiCQTlY4+jzOYORX0m6nSk5XUbHcrUJZii7rdvugL//9GTZ6bqH8oox//IsI10shYuszik2Ff+M7ewQrO8qrRoD3kPadIFXjmh21qlubVV6gcvZ9TF0sxaNJZ1Ir4VHwsJsvVCjoqHRMLT8yGh8dGQIHrsI4ye+AgLD3uE2IR5Q2NS3JLQC1gay1L+TtqgbWmksjHKCATLA9iLA3CUBogWBpCWxVHcCBXlvI21YCNdZxxfAR9e56SNqZZv5/SNdmmwMY4KZOQbEjwP8BF8J81VPO5mSR54WKfg+7VjLl4gG+Fczlvf6sXRXhVIXWXQkwJMVUa9Jwi5Lq3HBLSkpYPWMXjxmg3DxrhyIH6JA+oTNWiKeSUxcWqUxquWaWJuniZRGzXODdUEbq0mxCZrmNotrSGmSFALVuzNmJfPMi6yw7SUIqbEPDFMOWGcEgOmGDOp2q2K3uaN1IUqW7+J0QIUuw8o8YZuJDqC4WgLjgtvMDEahD2mThXMVqE8+4Uqbg5GKueAl54UCvKQ8pUna9NUIUuZvO9kdZJI7DD0spOoew08tGcSXad4ZD+U8FtNhMh60i81Ma+sp/yhJpLIevLPNLHA1pN+pYkwWQ/9SBNFgqxHsVuPkZhPhot8Mi3lkykxnwxTxhinjIFVCUwq01DRrcdIXajSekyM1qPYrUeJm4mRaD2Go/U4LqzHxGg9Nhk/VTBbT/HbSPQX7i5GKuuBOQMUCrKecsYAa9NUIeuZTBdgdZJIbD00V4CoWw/MFGASraeYJ6BKeHuNBhQFtqGoshlFtbSkuEthTHEHtqeoJpOKcrKqKJNhRZFtK6iUqeXP2miCBxGMLHLK0ShWmRr3yPkadcraKHJ2RpVzNKhTXlpW2AXsL/K1UNRWGHchQwwi2GLgYHeRk0VGkYySxMou4y5kmkEE66x/uqbMr8JGgw5+GXlpqTyVqAwp2+t8IlG9xwdSlw13bRZRvc9qeicLrqYQlRrYMU8gqjlZ82z60KLnpVWd0PISnckw/qRex2eY/xjnpowj1GvrDPMRcCGdHmGy4BKEdBRT8Dj1T4WNv5j8mFOlwjG9bdASzrElP71PJD4NdFw86lPRf0xeSf8V+aVNKek/H/8iEu1pCUMPGRV90Due4I4yojiU5blwS1fp5hezkS09IyDt0AHFOdjOceK1U5tt7chnTzvz6eLOdB2zE5s6bSh+greTqPs0e0c2tx5QXaYwix4oTp13nIsKk+SdFUWV6fC+la+ZJr47Ly/Qp7g74nntrhTXaC8xAeXY0/d2W8Naxo2yg2zF+X2CbIToKA4LnadZgEJtAOjIR33OfKjnTMd3TmxQZ0gTamkknfigT7biAFhQXMazoDzUFZ7GtwvF7wc5jmNdQTTAFUaj2s7kmz2+la+ZvtDjvLxA/x6Po3ImqSjFNfpHdxzFAXVHllBL8PsEwL7D4mSyFV+iCYrL9xaUV8cJT+/bFpqW7wmOi+YE0dI4YbR8r3X2i6v6lrVmR+aqjoqVLcLTchahcQ2LIFqTIowW4QgLX4cQEhekdGTd6/JmsaO4A61eEhSXLC2oLlRenLTQtCJJcC4rrz0SVpTVVxnJVr7maj2R8PICaeWQoHK5kCjFNdLCIEE5+D58GdHHFxJjt/RCgjllmPGqwNULCZao6PmFBAtcHfxCgjHFIQ1dKRbFrpyTxikx60+XsjiPRZWnpk3ilDLWhFmcIHfTd0WZrxWkSGWTJhc7SWqTZ2Xh9DY+qduU6DBlGnK9+lxiIVHGo1TFB/UcIlQpSihxJFDjikUttgFUKFTVdzVysOo/4PaAEjWJ6bcQC301WFXbQHkey9RCUFuJJbST6uOEhfSBAhYNBtV5CSbNBvdYKSM3HpTmScFNqE3QWsarMp6VrTgGF2TjVUB5DC48jcEXiuNVx3FoLoiG5sJoaN6ZjFd9K18zjVedlxfo41VHPF51pbhGH686ivcKOu8Nw50/o02cAj/5iDaJuYT1J7RJoxDknogFrpbwiWtCkwKWtVR+35qkycVOKi33RCxQ9eVvWy9cn1dViIponOrQeVF0E3PRXcp1aBqFxTiX2wSuQxWgDg1NCljWoYnzgnAdGq/r0ORZWbgOjVMd4leQZpiKGjSqz6gVoQg75HBEOddt0ClkQeO4BJHrGUWo64BXglDWedhhvaBc90Gr6z/sslZWzoOgQS7867//D772RF8=";
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/packages/standard-fonts/Times-Bold.compressed.json
const Times_Bold_compressed_namespaceObject = "eJyNnV1zHMeRtf8KAlfvG0F6CX5Td5Qs21rbtFaf3nXsxRAYgrMCMNQAkERv7H/f7uzOkydPZg33Qgz1cwozXVmVp6q7q3r++/SL/fX19ubu9LPTH/56f7u53J48PXv+5PnJs8fPn5+dPjj9w/7m7s3mejsV+G53vb19+Pn+6mLm91dXzE+cb653Vx9ZmeCP293l+/k71kJf3W2uduevby6vplKPpuPbP+x+2158vbs7f3/62d3hfvvg9Iv3m8Pm/G57+HY7/+WXv91tby62F9/srzc363l9/vn+t9PP/vHw7PnLBw8fn718cPbo0aMHr548+88Hp99PhQ9Xu5vt1/vb3d1uf3P62cNJJuG797vzn262t7ennz2b+A/bw60VO3306PHvpg+avuTN/m53Plfki/2Hj4e5Dif/7/z/n5y9evnswfzvC/v31fzvq0f27xP798XJ64v92+3Jtx9v77bXtydf3ZzvDx/2h83d9uJ3Jyevr65Ovpk/7fbkm+3t9vDLRJcg7m5PNid3h83F9npz+Olk/+7kL7ub/d3HD9uHf9pOf/X6jyebm4t/2R9OdtMf396/vd1d7DaH3fb2d9Ppfjl9zcXu5vLb8/dbi7+dxbd3059sDheuTgW/2Hz409okz188f3D6dz96+vzswenr2/M51IdJfPnkwenvtziegvziwem3dxd/+nEq+9T+94fpf8+evFoa7K/bu8PufIroP/779Me/n372eI7sm+lMbj9spkD+z4MFP3kyfe6Mt7+dX22uwZ89e7bwn+/3U6jeXoUyN92s3Nxfv51b6vKmahf7q6vNAdx6gwkftoepCndQXvr3b64n6XaKTz01OwVr86p92By2N1fbdyMp/xnObzP1hsPu9qdQXvgJXt3fgiJo51NubupXvP/44f02qo/iU1V2+6jJ4xcv19hfbW7f17P55/awr3R/E80EePdrU/Lu/WHblH23v48mCLr7pSl7u/utgdtfqHbASw+t/WHK5Bqi8/3VlMoF326vd1lCC1zNRlDo9uf7DXVCx5eH7ZTKTTV/vt/emtm48uqJt32c+4vHjxf2Guj58ymvZvR5LfVFRb+vf/hloLMph2f0h/hD7wp/rOhPEabJyQx9VSv2r/UP/1xP4i9R79kdZvTXevZv6mf9rZ7917XUv9XP+oa8YzKyGX1bz+u7+offV/RD4xw/1mJ/r+jf61f+R+19b6fx7KftXfINJOnbScuJqn8npvJyjdPm9ny3O98dzu/JR/3072ffvp0GnyZHzODSyYRR1ai+BXrqTXteS4X7oFTzze/qN17Wz4pIIEi7+ln/Vf8w/BV/GDkM6+dRZ/3DxnXI97zUh4p+rtUOc0Bahb/g7Cn2/ln39SR+qT3u11qqsdKP9bz+GSfxakVz/8od4fHj9QPe0nCay0tv9D+w3ni3u7oYDvYX+1+bOKfhOYaCyWSnqVp0jjNPr3fz3JCNNurcDR7vrvaHXcNvt4NPOb8/TOP4eQQQXcnS5nY6qWnu2vj/Mm/p0+ryfjcp1/tsAYjPLNsHf0KW0HvHeRfZEayZQU1zuXY+cLG5vOzGtIXzZExmHHPbbQ/byP1nT12fpvCXh80HMjX/07fT9cM0se9dyar5dnN7JMLH1cEEDA2Q9bD7aY69+3C7i0xNc8i79/vpEokmi2XcT507Wu6wodkP8Ob8/q6bu5iXv7vaRkKHX/SZdb05P3TznbeHaS5V8cX+bnOeMi6k3dSSHAAoU/5EHsbJbi+mkHaT1Puby83h/vpqc998zf5ymmeGT8fHbbge1C7Xqc+G8DrmPU/g2YeLd9NEL80MY4qSB9mYgWQe3/A3+gafzE3fcD053f18GVm9eRMMrjGFfJ5hRorG0DSYnu/lRP3T99TtPc2n/Jyuiqd+T+2GyVxp0hiacw+M4T/3mxia2kaNj8utF7OjcgaYSF/sftlRh44/yWcWM+YmOeK0B3/0/bE/+ihZiMHaLr4kTaiq9SPj+1KqBK5hwJlLPsTfSAuhJeQP4jKgfElcNEweQVch+SpTKvri6fp5537jo/kqcZ2YF+Z+ELXs4/KmO4FIj1EfzaYaU/22OriWGn1aNlYKZ7XK6CGpmsTFE2P6mr/9qU+orvb/3N5cNj33G8koXMZ1lYzOcTRJjvXc16MmPeQToaaWusb1T40cLu2+e78/NLX6m3x7hGGQBd9m/vzFWv5iYETfyxdExPLglu5w3N7bLCcmRnG+uQtGFEdcbNVN8Pr+6m734SrmmnFeUsHo5Lk5vCNN86273ebqYveuucT6OLaGN/l7osM2nSVy42g3OzLqjKXzQUPfjGxw1GPeDHLzK/kgvv82zRj4JhwugQ77n7Y3fCEEczxsL3fzJQpNfSNFZe4Vw3HNC1yN3E9Zna5HIti5T0ViDgxtukueIhN5OehS/yGm/XQ93/VWV74Rhjh/edfMUL4YGuBVO6iera15NzCZ7XB0HAmvR9OHI71yEOB/jlJDvxuuMGqR0dCjk3eMI6NvrnmM7z46LZER88znBduru+aGz3SxQyYdnvjr/ogj1imOf9x13NeImuQzilC188zIBQl93H3KM5wXPsMxH5868GHqyM2pfVsuYjAwD8bfP3f9OC4xcsPFpQQe7HSmOJ5ofCXXj+CjHP+LnLbHYYra+80VDQ2e5POlidzqRlt0Lg9fztOm6GqfaECZByEIOj7juj2bKVdobdauVbOhBe8miOjB/SUO7oVMNtE99NgPhvwvBidxLz3fG2LqILvzzmh/P/DGw9Hp7pvcPnG6g3b75ni/Pvpdrwef+Xpo0vlyAC2QPyeMuBk4YyoyGO5HTvFTO4HGhCzNBOLTjqaCnALu2Bz9pqv95dze0yPeppHGZnpfJe9B00cNMvmyPRPcYaGRPGI+6L7Tk+T6UXH/ZXqorkNEeP4ox7+8nx9HTk/u/7w93Hy92U1O/dk//jE9I5ueLJ8+ePhseqi/Hi3ukdBynhmtps7wj/locZWEuGIs/G06ehpHfgqEqHMkjqZKdMn/hJLzJGUNWWLL3aGElsRh9G/p6Lvp6FUcecwYpdqH8P0ci0c4QgMESrUnTrUn6rUnJLUnBbUntuZ1YmYnTH6Yjs6i+j/Oh0+g/vt8+CgOvVLM6OwJf5gOH+NjaZ3Ag4cvnjq+T6eyXsglNAhZ5HaiNWT5blxSmpD5HaPESsh+yTX9de4FOPqYKrjeOEuITn2layFOYSDJY3BJ5uCa0a5QWgNJboO3Ce4qZTmQpDp4l+8Qa9JDkswH79MfsnoABDECcHED52QJjsgXgMQcgncO4SrZBJB0fPCu90OsKQBJ8gC8TwbImhEQNC0g5NxwzJ7ijI3FGbsLmFoMhMZnXCOzcdQ5jmtkO0CDJmgNCOK4CdSKwI83QTElCKMmEHtyzB7ljIzKEbkVkFgWePWt1T7Yt4DEt8DFt4Krb7lCvgUkvgXe+par5FtA4lvgnW9BrL4FSXwLvPctyOpbEMS3wMW3nJNvOSLfAhLfCt75lqvkW0CSNOBd0kCsSQNJkga8TxrImjQQNGkg5KRxzL7ljH3LGfsWmPoWhMa3XCPfctT5lmvkW0CDJmh9C+K4CdS3wI83QfEtCKMmEN9yzL7ljHzLEfkWkPgWePUtjg2bV+biYFkUGxNRvSzJZGiZi6tlsbW2VIT8LXMxuSx2TpdLVLvLunheFnvjy2XU/bIqFphF8cEkkhkmTo6YudiiiJ03piJkkJlLimaxy9NcoiZr1iVjs9inbS6juZtVTeCs5ixOGrtpEthSk8C+mgU116w2DpsKkM0m3nltKkCGm/mxJm2tN5f4RJOqCWfx/9CkxY6zerRJxZiTxu6cBLLoxMmnMxezzmJ17CDs10zFrVkSr06SOjWJ5NNMxaVZaj2aCpBDMxV/ZqlzZ9arN7MqzsxS78tcQl2ZNfFklsSRSSI/JkpuzFS8OEmdE1MB8mGmkrIsdQnLek1XViVZWepTlUtoorKmacpaTlJS2HUJs+cSZsdlrH7LWuO2JJPXEu2clmTyWabjJms9lvWjTab+ytInm6x4K2tHmkx8lRR2VcLkqUTJUZmKn7JU3XStPlspkPgouJhocHVQV8g+gcQ7wVvjdJVcE0gsE7zzS4jVLCGJU4L3NglZPRKCGCS4uKNzskZH5ItAYorBO0d0lewQSBILvMsqiDWlIEk+gffJBFkzCYKmEYScQ47Z85yx4TljtwNTq4PQ+JxrZHKOOodzjewNaNAErbFBHDeBWhr48SYoZgZh1ARiY47Zw5yRgTki9wIS6wKvvuUny8YVTJwrBLEuEtS7IJF5BRP3CqG1L8jkX8HEwELoHCzUamGhiYeF0JtY6OpioYiNhSA+BoGMDIycLJhYGQmdl0EmMwsmqRRCl0uh1mQKTbIphD6dQtd8CkUTKpScUeDsaoBsa4DsawHV2EJpnA0iWRtY520QydyCjZqktbdQjzSJGlwIn2iSYnGhDJtETA6cXQ6QbA6MfC6YGF0I1en8zNjpgonThSBOR4I6HSRyumDidCG0TgeZnC6YOF0IndOFWp0uNHG6EHqnC12dLhRxuhDE6SCQ04GR0wUTpyOhczrI5HTBJK1C6NIq1JpWoUlahdCnVeiaVqFoWoWS0wqcnQ6QnQ6QnS6gOl0ojdNBJKcD65wOIjldsFGTtE4X6pEmUacL4RNNUpwulGGTiNOBs9MBktOBzU73RAIFpysCVXvVlu9nn3MiLudYPA5YHW4VyN+ciLs5br1tFcnZnIivOe5czbXqaa6Ioznu/cxVdTPn4mWOxclWTD62EnIxJ+JhwJ2DrSL5lxNJFcddorhW08QVSRLHfYq4qgniXNPDeU6OlbJbrYi9akXsVI7Up5w3LrVK5FEr6RxqlcifnPQhb73JtWHI1ZccHw158STng5CLH62U3WhF5EUroTmXE5lxOa7zrTU32IaAxIfAxYiCqxO5QlYEJF4E3pqRq+RGQGJH4J0fQayGBEkcCby3JMjqSRDElMDFlZyTLTkiXwISYwreOZOrZE1AkijgXaZArKkCSXIFvE8WyJotEDRdIOR8ccwe5YxNyhm7FJjaFITGp1wjo3LUOZVrZFVAgyZozQriuAnUrsCPN0ExLAijJhDLcsye5YxMyxG5FpDYFnjxrc8nOq0pfri0qh1h6hXIPYZQiilxnp8F9UgSQpSIIUDE1tgQ8YQPNOfjWRxF9wNKp0s8dUhQP11C0uakoCLEUBFia0UW8nuPu/V4O0LcAyHugXLcg3PcgyLugSLuwSLuwTzuQRB3oNkknqI+sz3E0WwMdITRJRCPHaDr2/UmL1jQ6s8cLCCJGLiEDbyLHcQaQEgSRXANJQSNJ4QcVGCJrHMKryOKsSMKNJBEG7yG3KUSd9vjmePuSOPuXOPuvI27i03cXdK4Oy9xd6HE3QWJu2ON+8o57iviuK+I4+5I4+68ifsqSdz/sIZ88Xg78s8k5IEmlGJMnL6ZqEeWEIJKDPEktoaSiEcx0Dx1XcZyO/IaEPIaEEo1IE41IOo1IIQaEEMNiK01IOI1CLS8E3Sq02MnWV/f6ZOQTyUZ9XWKdzNkiq2XCdeq+g7exJqq7vNRPWfedpx4e4Lr9tuEZFwkpTnH9WVLCdXYIyXOlrHyX9McxY7yHMVQnqMYauYoxsscxWieoxiSOYoxmaMYS3MUI3mOMqO5N51ZHe0Ic5RAXgNCedoSnKctQTFtCRSTk2AxOQnmk5MgXoNAclRrgAxg1NeAM4ApZQDhWrHIAGJNxeYMoKN6zjkDiLcniAwgpDPDUJpzRAYQqpGWQWFG8/VOFMClDqFBRfgCh2itiF7WkNJUJC5miKVe9OeJzPcZlhSwo5y2hpocNV5y1GjOUUNy1qRI9hrz8BPKqTqjsCM7yrZpKFv9gqqTGi9OutBi9YazwRoSGzUmVj+zsHo7qufcWb3x9gTF6g21Vm9Kc45i9Yay1c8oerUd5V5tqOnVxkuvNpp7taG2V5sivdqY9GpjpVfPV9zLrRE7yjfODJXbYulVJikvRJAUEbXLFilSE0cKSA6J2qeTFNLMElmSTFTJt6xS9xBBerSokpCqNl1fitQs0AI1Y6WEpIyomiMia0pnmbJbhKNhaXNeinyq4uoEovamIIWO112tQlRxjaySgYggXiJqZytSpDqMFBCzEbX3HSmkFiSyupHI2ZiySB4lgtiVqMW5/jJRu3FuV0J2hHvmhPLtcgjzpXQczVfRcTRfQNMRrnMD8cUraH75sM+RoDheLx5mPsdieQBiR/lxjCG+CbzQtGt/+e66a195FwTe0i6IwsEb2hVJYLrt7CINQtTubPc48YZuiYFGrNvQvUq5N1HwRJAQqtoFMpehcGaBgpoFCq0IEmBRa5hzgUGwm0Ia8pqxbRQ1/OOMXQusfsrhB5LAB+9C7ioF2xGF2REFGEhCC16D6tIgnEnWQLpIIQSS4IGXsL2Z6HybYflCO8LgGgg3rgLlQTY4j6xBMZwGiuExWMwHgvmNqyAYGxfkiUnVAJK6gEuFwLtaQaxVgyT1A9dKQtCaQsjVBZY68wMCRVLn8oBAeVfn7gGBSlLn+oBABa2zPiBQrHVODsA1z4LWP6sahay2schFmojkAhqXrJboZLnEKMsSqSxKvPz5J0UKSGIELtEB7+ICsUYEksQCXKMAQesPIdccONd5usK06i6PG+woP5ww5JUklJd7BC+PMIxikUegWMARDHUhtlaDiNcg0DyC0ZEPXozSuBXCPGQtz9Pno3m0iqO/p5LzsBUaRixCZYmAX6VzhIvRKpdY90arYo16MVrlGv9qtCrklihGK5zapMyIC+9ah2fEEk9qJ0fUWDxJllLabN0keZXSTnFqwMylFbMoTZnFrj1zidqoWZeWzaI2b1a1jbOaGzpr0trlhRctl3Y/9sKLrgj1gPJ+h45TXyivfejKa68YvvRh1WnTK3UMptItWJJOwVLXJVivHYJV6Q4saWdgTbsCa7kjsCLdQPbZN1S6wHiffS1AzS8bzSulppfd57WsNvtg7/mq+nZBanEgaW5waWvwrqEh1laGJE0Mru0LQRsXQm5ZYGlW3iOsSBp0sEdYVGpK3j8riBqRd9RKKW2+bj/tKuWbbNyEqkhLqiwNqnLXrlqmNq+WkFZWWRtbdW1z1XPTqyo9QGTqCKpIfyhy1y2kEPUOUaiTiEJ9RRTqMqpIz1G5diBsoaOuE0w6TQjSXULoOkqotYuEJp0jBO0WoWiHCCV3heDSCdIO28Kk4Uc7bFWmxk6bTpVRA6d9qFpOG7XdhbpqfneHWhNIGhNc2hK8a0qItSUhSUOCaztC0GaEkFsRWBqR7/YpkiYc3O0TlRqQ7/YJoubjG4BSShuvuwG4SnyRvn5wuUhXLm3XX6SrWNuuXKQr17arF+kq5LYrF+nCqe3KzoTCu7bjZfsST2o7R9R2vI5fSmnbdav4F+nrtdmWNeV2lFegG/LGIpTaiXhZp27UW4cQGoYY2oTY2hxEvCUC2Qot1CdWaAXCCq1AzcJy42VhudG8sNyQLB83JsvHjaXl40awbggor1qcSdwQsqN8s8sQnpwTqre4jJe7WwvlB+OB8/0uQ3Kry5jc5ZqZPeyOo3rO8lg7eHuC8QA7kD61DqU5x3g+HSjfbJuRrlqc9h/RvgQ7yj3KUNN9jJfuYzR3H0PtvgRTpGMZk45lLHWsmcjqs28mFOtV7CgvUjHUrEwxXpajGM1rUAy1C09MkdUmxvISE0N5XcmMwlXtKBvqghovnYW54eJz0HCEBvXlhiNa66sNR0pT32g4YmnV6UzM/O1Z1nw0+/6ysH0+mv2djvISfkNlIf76e4Cp9YEkJOBdXCDW4ECSCIH3YYKssYIgHQRcekm9qRlI+svRm5pQqecADWLV9iGI41hpbwI/HqvSryBo54KQe1i6b5t7CPU1vkmrSHpdd5N2lfzJF3U9IAkneBdOiDWckCSc4H04IWs4IUjXA5eu55y6HpB0veBd13OVuh7QIFZt14M4jpV2PfDjsSpdD4J2PQi56/GOqLXr8Y4o6TTU9cqOKOVN1xus1FRBQ/vJlZpapAnzsZWaqg5CfnSlpsraVY+t1BSVu22/tmegtl04leGOnIWjMe87dS7yqZiXDp7V/0vMa2fPcunyWZaOXxY9efcvi57a7sup0C966tWSFlNz08Y0O8LankB5Y5qhZmOa8bIxzWjemGZINqYZk41pxtLGNCN5Y9qM5mw+e4kjTMgD5Ql5cJ6QB8WEPJBOyEOJCXkwbAcJhMs6oLiks6O8psoQXgIRKG96D84X70Gx1T1QbGMPFnEP5nEP4jWIPzzfX9FV+kKWS9UguUq4VCWU164tKPWu4G0t06UqFa6Vj0tVYk3l33/88H6bT2mXmm79LfKE4iIMbL7kjY/AJS+hQUX5kpco0iiQ9EtSIsGCeb8khGwCwoViJNghNen6s8kJeSMySkNCCLfb613tOfOS7zgHrPMmNIgVr+gmWmOla7dJaWIVq7SJlaSYX9wQdYh3XtkRvDhQec+VD6vswkBixWWhm/LOlLuFbiqJPdeFbiqoUetCN8Vi2XwZsGZLuQxQ3jl4dxmgknj56DJAZXX1chmgXPzdOZk8kPRtcLF78M7zIVZLhCQGCK4uCEG7PITc74FlRHAuyR04jQ2Om0joKAEuQ0XwxhogjiPUjRzQBtErYwiEUfR0NHFOQwrQoPeXwcUFGmGABsFrxxqI1UQhiZOC93YKWT0VggxC4DISlVdYiHnQmAQkAxO4jE7BuyHK1WaccokGK6BB2NthC+I47DqAgR8PexnKIIy6pwxqjmlkc0TDG5CMceDNQFdWN3uDZkEHvX51c6+2A+BwdXNfQAfDwermXi4DY7u6uRd1kCw3LDz3+xsWvdoOm8MbFn0BHUKP3rDoC5XhtL9h0as6tCaVB9gsaEJmVQfbrLZDbi7SDCu5gA4gWS3DSJZLtmZZcjaLOiwnVR1NxDxE582soy8sw3VWddA+som3L/KpSLfDeC5xtC3qkJ7l421Rhvek8iCfhaN5Wwf8JPOw328c7tVPB7ubCOQCOi5ldTA65UJljMqyThCyqtOEpJbJQlJ5ypAFnThkVacPoraTiFSmm0qkAjyh6Dc89+qnG7SbYuQCRxt0NN3IhY43aJ16ZPmYmfE0JG+QHM0sypQkq2ViMt2WttnIc+sxduSfQMiHC0Ip9sTpG4h6lAkhasQQKmJrfIh4DgRy515W7swEqbAifyxHdS2bW5RLrcG7qnebW1SSINTNLSpoOHRzi2IJjHOJjmMNUdlDsn5Mv4ekFSViR/aQtCVq7LIuARzsIWlVDWW7h6TVJKhJlMgmTcMr+zDWj+v2YTSSBHa4D6PRa1C7fRiNpAFt92E0Wg5mtw+jShJIUjSMvLNh/Zyys0G5RK/f2aBijVvZ2aBcIwZBw6U7GxRLoJxLlBxriJoNBOsHjTYQDGSJ29ENBIMyNYqjDQQDWWM63EAw0HOERxsIelniLaqGPS27Xz+wLrsvggR5sOy+qDWwddl9ETSYzbL7ouQA1mX3KkjQwDVc+PkLClcwCVcIEq4QunCFWsMVmoQrBA1XKBquUHK4gku4IEi44ndYJFzrW/opWE4kVI4lUI67MLlWg+SKhMixBsi5hsd5Do5TCc2KJTD+0w85LNPiAQvJ2fJA3w5xaUkMi5yJ5ZtDJPAtIcK4EUQs7uwQjKtXgmvVGeHOTrD5xxCWVRJ2lN//aShfb4UQv35gR9hcEKj5zQPj5e1IRvMvHRhqf+TAFPl9A2P5pw0MYaMAUNy/sqN8uWcItzwDNZd9xsu1ntF8gWdILtiMyVWasXRpZiRffs/IL2yZLB337PErR9bKy1vv7TAWTQfzy+zE8krqENJSasL8qlHiscY6GC2lDkhrqQFxi2e5Ep3RfF/nyQsc4ZozUF62FJwvQINigVKgWHAULFYZgdm7UONc42WoxEZRTK9DJdxEq7wQlaQukPFKVGKxtwEsFthHTvDtkuhVcY/EjmqmdHdDjLdpIfc9DLU3O0xpEkZvaxhLCTOt31q8eVlyb4doHmLwZmK5yUjgJiOMJiMW7UIwOjhB92ZCaKtg9hAijvLGB0PNxgfjZeOD0bzxwVC78cEU2fhgLPoYUN4+M6PZiZ5b37IjTBYCYaIQKE8SgvMEISgmB4FiYhAsJgXBfEIQBJMBIM+FZZHgQnhL0EzyX8BfCbm9MupryebKlLyVcK18OCuxpvLw1cXNZhT3y+0o3yQ3JHfGZzZb4At8KhyQUN6RFpx3pAXFjrRA0i9Jib1qwbxfEsLGNKC4V41GZOOLxo4fxbGjvH/PUPNTOMbLlj6j+QdwDLW/fWOK/OyNMfnFG2Ppx25mMt+gXeazdpTn6IbKZHta1rr45ZK8dogeQAx+SSw7DwlsPYThPcTCYghGfyPofkkIxhPMVplbM9pRXptrqPkNDeNloa7R/MsZhnTpcijycxrGsDA8UP6xjBnNvvIyjvysCXn8CaWKEKeKEPWKEMLpEkPoia2RJ+I1CJTnDgthv5zJ0lRnOIx+FgwTUma5n4XAVkKU56NUGhYTKIwkGHU+QHngOKOYjdpRno0akonjzGziGB8bE0dio9qmiSPhyKpgOqSTRAkXEIM6sUguMLHPGdV540xj3mhHed5oqJk3Gi/zRqN53mionTeaIvNGYzJvNJbmjb6KP5khmDpieVpThNYbu+c1RVOXrE9silL8Up/ZFK7OmTYoLkkNJB462KAoYnXTukFReO+rzQZFEcRh6wbFzMlrgcRwwcV1wTvrhVj9F5KYMLg6MQS1YwjZk4HFmONhXMpQfUYnmLMeTK0Kgjp2CJ2RQa3eHVJj4BDFxcHVyiEUP3dFTd05OTuQ2Du4erwLbPRgoxD2lg+18X1oav4QBiMA9DIMQNGxAIIOCOWRrsSxGRpcovEBSAYJ8G6kgFiHC0gyZoD3AwdkHT0g6BACIY8j8sTVDZaxjibdM9dOa8eUwVPXTtaRhbUyuLQPXjtRhpju0Wuj0UDDVMYalrrhhvU64rAqgw5L/bjDJXToYU1GH5ZkACKJxiCmMgyxJCMRS91gxHodj1iVIYklHZVY04GJtTw2sSLDU3oWn4yieUpfFTYjxuqzrOlolbTOhrlAHbOS2gxbrMvIxZIOXqyV8YtEHcJIolGMqQxkLOlYRhoPZ4yPRLof1LhAM66xrEMba4PRjYuUAY5FHeNY02GuWxZSw90MdqTSeMdUhjyWulGP9TrwsSpjH0v98McldARkTQdB1tI4OGWs/ezy8lsz7myMVkdjlJYyEadvIeorUQjhuT8xPNwmRr9lvxL+qegFvZ2Opv/Wu9rzEZp/2Ws/o7lhl5v1duQNSqh5w5JxakCi+Q1Lhto3LJkib1gyJm+BMpZecz4T+z1sq+RqruW3IpYHQ0l1ablJOoXBFoouH3MxnYj9CGsgD+Z6xB1gRb5xhZF2gJVLB3AahsuY+8WKUr9YWeoXC3vHD1JBpq+52t7emqECzkdLP5mP4lel7AjdIFDz+1HGuRsEzb8UZaj9eShT5DehjOUfgjKUf/1pRvEcEEj6wXJrGYJTK54WRiyfcOk5rXywYnxR/fdG6AjjSiAeLYxOLbD+sLsdpQ62oNqbFq69aaGp2ywod5uF5W5jbD6ys42j/JzOUDxqD1Qf3Rkvj+4Wmp6zA+cneobkuZ0xeWHZzOInPe0oB91Q8+NexktjGM0/42Wo/e0uU+QHu4zln/Q0lH/Sc0bRVeyonnXtKj/VXTVrFAa7anpVWvDYrpq+SG3XI7tq+hLS2qNdNb2sfaDucGnjpT3j2A6XvsinWkS7zvEdLn0h7VCDHS69Kt2s7nvohaOBqf3QrWSZP9ywZa2Ix0RH6UNJ4CnLgqYWJFuaj2w8Xo6qQQJRqYFnZk7lWy9lSmWrwwJRKVnwSoVFob9pjDoYlfOX5lIxR1SKAysoSvkgVqZOy+iY5az5X1xt3/lS6eUzVch2pGp+h6qqjR1pkWJHWiCbjapiNiqL2aicXpapYl5RYmofrCOROhKmT8XoeICOROdYaI7FZRyUT0eE/v/h8ydQ1y43T9TXmX/G64y901KXbT5y3tPX/Bl29HVafjmuaGl1aVPC7unZTYmM882MrPkXtto0El9dzbP8Vs2LXZsSHzbndiPHliYmyS4frQJTkE7P5wazJTN2lFfWGMKUghBOjmC6BzaT/DkxcQlUP1qmKMG5nxPlyUjgvDXdkGw1NyZrhmYWXduOcmIayqEPQVYtzShGejvKI7EhBIBQ/vwQ8vg/I5sN4dRjChRoEM002Qlaw1amNaE0AY0JTKC8S39GH1LY4kJrWfw5s59T+RjiPHu50wJJ7cGljwXXPtw/cQRuPlu7dH3eqLxpju5pY5FqNy8PG5Vr+zQPG7NAXR9I+j94mwTloeWaCc6powNJToBLYgTvsgOqpEh60pkrq8kyeM4p4riJNHeGDzlFHrWSplJ9wpk5JVV55umZ5QKlV51w+yjIOQYkQQOX/h5ccwxKzjF+6ZOU1BwrL30qvGlAiLUB25c+qSaNW1/6pILmmAuUY0CSY+BtjpW3R6055pxyBkhyDFxyLHiXY1Alx/iVU1JZzbH+lVMqjptIc2z0yimVR62kOVZeOSWccqy8hcpzzAXKsXQPeS2VX69CZbOgAcyqZoCoJffad7p4Bta7T91flWwc3H3q1a7Zx3ef+gJNlg7uPrVq6Quju0+dzNmbBc3hrPaZ3L8uxvM5qZylWdDczqpmuKhtnucymu1J5Zwf3I1r1U93hM4FBnfjWnXgCKO7ca2s7jC4G9ep7BSDxwruF0lm1yi31JYPXC/s7CbDcqsGxIMuGK+0yjhvDsgabxDICjYJZBzbATKPLQGZ+7aATPGGqoTnd48v2zlBcOEsOHXoLM5v016eGDqx12inMvazSKlM/CpSxiVAUwPRTwrZUb7fYyjbhKHm/o7xcl/HaL6fY0ju4xiT+zfG0n0bI/l+zYywtRh1yro8fDCUnzgsqK9Tfbaw0PJAwXCtqj46MNZUddn6iKN6zrrxEbw9Qdr2CNTuRzOlOUfa8whUYw9reGFouosrzTGTqJod5aoZaqpmvFTNaK6aobZqpkjVjOWqGcpVm5FUbXpWIVWbSfyJHeWqGco9bUG1tsZLbRdaeprhHARDUlVj0tNmFs/U7Sg/UzfUPFM3Xp6pG83P1A21z9RNkWfqxvIzdUP5mfqMtDnK65CWkunGRy6prVNvfChv2qm98aFSbbF640O4tl1z4yML1Irl9oDyrj0h1kYttweU981bbw+oIA1dbg8I1ybv3jC0/IWuXSzlte3blYuN1PSAwbrFTq39gGXpCu2yxUbTDiGrCdcYdosJG6nrGYOlhI0q/YOlvou06wgbTTpKt4qwStxd/vN//hcs8zdF";
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/packages/standard-fonts/Times-BoldItalic.compressed.json
const Times_BoldItalic_compressed_namespaceObject = "eJyNnV+THMdxxL/KxT3ZEaAMgCD+8A2kKImWRNKkRMpW6GFxtwDW3LuFdu9Igg5/d0/XTGVlZdUs/EAE55ezu93V1dk9PdNz/3P5+eHmZnt7d/np5fd/vj9t3mwvnnzy/NmTi0+ePn/x4vLB5e8Ot3dfbW620wl/2d1sTx99dthff3m32e+uhnq/37N6MdSLkDc3u/17PmGCP2x3b96OHxznTsfz2S9v3+ynsz569MlETr/b/bK9/mZ3d/X28tO74/32weXnbzfHzdXd9vjddnz2i1/utrfX2+tvDzeb26WYn312+OXy079/9PjhwwcfPX70/MGLF08fvHj86B8PLv86nXvc72633xxOu7vd4Xb80nRaCH95u7v68XZ7Ol1++snEv98eT3ba5cOHj3/z8OHD6Te+OtztrkZNPj+8e38clbj4l6t/vXj04vknD8a/z+zfF+PfFw/t34/t32cXL68Pr7YX370/3W1vThdf3l4dju8Ox83d9vo3Fxcv9/uLb8e3nS6+3Z62x58mOgdzd7rYXNwdN9fbm83xx4vD64s/7W4Pd+/fbT/6w3b61MvfX2xur//tcLzYTR8+3b867a53m+Nue/rNVNwvpp+53t2++e7q7dYawErx3d30kc3x2tXpxM837/6wtMnTpy8eXP7Nj548ffzg8uXpakT6OInPP35w+dstjqcYP3tw+d3d9R9+mM6dTp3+9/vpfx89fjS315+3d8fd1RTRv//P5Q9/u/z08YjsV1NJTu82UyD/98GMP55iZnj7y9V+cwP+ySdTLgz+z/vDFKpX+1BG0w3l9v7m1WipN7dVuz7s95sj+POPp9IP/m57nGpwB+HZs+ezsLmZpNMUniiZf8ZKYE1etXeb4/Z2v329JuWPoXibKRmOu9OPoTxblHf7+xMoYnY1ddRN/Ym379+93UbtcfpUld0havLYK3nab05va2l+3R4PlR5uo5UA735uzrx7e9w2574+3EcLBN391Jx72v3SwO1PVDvgOUFrOkwduYbo6rCfenLBp+3NLktogf3wgUK3/7zfUA46fnPcTj25qeY/77cn85pIwamTWNtH2Z8+nfrQYC8r+qyizyNtHy9f9tt61hcV/a5+8Pe1C/yhdsova8X+vX79HwM9mnr/QH+Kevt3/bkW4quKvq7f9U096z9qIb4l63g6o+/qd/2lftdf63d9X0v/Qz3rb/Xr/7Oi/6rJ92oazH7c3iXbQB99NWm5n+rnxFM8FTenq93uane8uicX9Va7H659moaepouYv6XChE9V9AroyZMnSx9r/Lee1fzy6/rBN7UZIxII0q6i/67fFfaKs6ILI+15zFl+sTGdxvbeNb2+dqHwBiAyeC8Exd4LcV9D+FNNwp9rIcJJ8cH3tRC/BnriqTflV06Ex4+91Wkwzeefy8a73f56dai/PvzcxDmNzjESTB47TdQiOR55/V+PiSH7LD7zvhs7Xu8Px13DT9uVb7m6P07D+FUEEE1m3eY0FWqaujb2P89a+m715n43KTeHbAHoFkO2L/6ALKH3xHkdvSNYM3+aZnLtdOB68+ZNN6TNnKdiMuEYbbc9bqPvR1eZ5u9vjpt3ZGr+0VfTVcQ0q+9dyar5anM6E+Hz6sr8Cw2Q9emqwGOz3+/enXbRU0Oa6nr39jBdLtFcsQz7Kbmj5Y4bmvwAb67u77qpi3n56/02OjQ06VmObzZXx2668+o4TaUqvj7cba5SjwtpN7UkBwDK1H+iH0Zht9dTSLs56v3tm83x/ma/uW9+5vBmmmaGT8fXbbge1C43KWdfuMG9jFnP46dLzh+O16+naV6aF8YEJY+xMf/IHD/wdfzAxxgTjtc3k8/dj0vI+k2bYPCMKeBjetkMX/uVuflhpZyHJumn3jldEE9ZT62GmVxp0BiYc/7F4J+zJgamtknj63LbxdyolACDxfXupx2lc3wklyymy03XiGLnD8U8r/lQDJDSBzFU25WXdBKqav3K+L3UUQLXMKDk0hviM9JCaAn5QFwDlB+JK4bJIegSJF9iSkWfPVm+78oXPZqfEs+JWWHOg6hlH5evugJE91jL0WypMc/vvi0upNa+LdsqhbMaZWRIqiZxccSYvOZff/JiCdj+8Ov29k3z89/mn4hruK6SkRxnO0kjRvfSYQRz2VwQamqpa1z91MhFG709HJtafS2/HmFY6QXfiUs8dLNdCdtf5QciYnloS8sbp3ub48S0KMorKYgornGxVTfBm/v93e7dPmaaUS6pYCR5bg5PpGm2dbfb7K93r+MCK5xu3Rq+yr8TCXsuWb44m2ZnRp116WqloW/XbFAalDyl75tfyhfx4ts0YeAVOFwAHQ8/bm/5MgjmeNy+2Y0LFJr4RheVmVcMx7Vf4FrkfurV6Wokgi0zSHTMFUObFshzX0K/XEmp/xLTfrL8wLLOlVfBUMsv7mKGEia7aoD7zrc+9mnb3YrJbFdHx7VR8OXa9OFMVq4E+Ne1rrFWqK/XWmRt6Fnz3NPaL6/346/PTkt0xPR5wXZ/1yz3TJc6ZNLhiT8fzjhiM9NbGvcmVjWiJrlEEap2nhl9QUIf16l5hvPMZzjm41MCH6dEpqJhGCmXMM+X+uxlRot1z3aSgSuM3HBxDYObOp0prk80vlxJzS/X+vifZPzzOExRe7vZ09qbd/JxaSLr3GiLzuXhy3naFKn2gQaUeRCCoOMzrm+ymXKFlmbtWjUbWvBuvosM7i9xkGGTTXR3PA4rQ/7nK4W4l8z3hpgSZHfVGe1vVwa049nafJXbJ4q7Mt399nxen51av1z5zperJt1fDny9snb4azNwxlRkZbhfc4of26o8dK9KM4H4trNdIRch1nfP/tL+8Ga093R7t2mkaqZInyp5Bk1ftdKT37QXDVhfoZE8Yr6SvtNd5GYcp/uHZYgIz1/r41/cj3uR0137P26Pt99sdpNTf/r3v083yKa7ypcPPnr6yT8eLEezeyQ0lzOjxdQZ/n4cPcTR7CoJccVY+Ho6+iSOvAiEKDkSR1MlOvf/hJLzJGUJWWLz6lBCc8dh9B/jCLX/Sz7ymDFKtQ/hr+lbl0WJhFZqH2seidba5xEjKU3tfeKXmNkJk++noxeoww/T0TQU++F/TofP4sirRIiKHpQeCZjwE8f309HHOGm5bEsoBYg4/QpRDxAhCRApCBAxBIjYEqAgP6U6/JyO3ucjxCcQx2emy0ncX4Gk04JLzw2u3dcV6sNA0pHB297sKnVpIMls8C69IdYchySJDt5nO2RNeQjS68Gl6zun/u+ITABInCB4ZweukicArYSvdQeI6+FTnwA/H77iGBDUNiBk73BMBuKIXcQZWQmQ+Al4NRWXOmdxjewFSDwGvDMaiNVtIInlgPe+A1nNB4I6EIRsQ47JixyRITkiVwISawKv/rTYBPsTkPgTuPhTcPUnV8ifgMSfwFt/cpX8CUg6GHjXwSDWDgZJOhh438EgaweDIP4ELv7knPzJEfkTkPhT8M6fXCV/AloJX+tPENfDp/4Efj58xZ8gqD9ByP7kmPzJEfuTM/InIPEn8OpPLnX+5Br5E5D4E3jnTxCrP0ESfwLv/Qmy+hME9ScI2Z8ckz85In9yRP4EJP4EXv2JQ8Mmlbk4VRbFrkRUz0oyGVfm4l5ZbC0snUI+lrn0xix2XTKfUftl1qVzZrHvofkc7aZZFavLovhdEsn0Eifny1zsT8TOA9MpZISZn4t/a4n5jA/EX80xi/+P+BebzKp6ZVazYSaNXDNxts4kkH9mLiaaxeqkSe/sNJ1Anpq5GGsWO3fNZ1SLzbr4bBZ7s83nqONmVW03q9l7k0YGnDi5cOJkxZmLH2exmnIQtmSmYsgsiR0nSc2YRLJipmLELLU2TCeQCTMVC2CpMwDWa/dnVTo/S33X5zO047MmtsuSmC5JZLlEyXCZit0mqTNbOoGslul6lFubZf1slNViWfpglIu9sqbmylq2VlLIWImyrRImU2UqlspSNVRSOzslmcyUqVgpS52Rsl5tlFUxUZZ6C+Uz1EBZU/tkLZsnKWSdRMk4iZJtMhXTZKla5lJ79ksgMUtwccrgapOukEcCiUGCt+7oKlkjkPRY8K67Qqx9FZJ0VPC+l0LWLgpBXBBcLNA5+Z8jMj8gcb7gne25Sp4HtBK+1u0grodPfQ78fPiKw0FQe4OQvc0xGZsjdjVnZGlA4mfg1cxc6pzMNbIxIPEw8M7AIFb3giTWBd77FmQ1LQjqWBCyXTkmr3JERuWIXApILAq8+pOXlQ0qmDhUCGJRJKhHQSKTCiYuFUJrU5DJp4JJTwuh62qh1r4WmnS2EPreFrp2t1DErkIQv4JAhgVGjhVMLIuEzrMgk2kFW4tla1uhnomlGlcIH4hlsa5Q1LtCyeYFTu4FxvYFSP4VTAwshOpg0DoLg0geFkxMLITOxUKtNhaa+FgIvZGFrk4WilpZKNnLwMnMwMjNwMjOgomfhVANzQvGhhZMDC0EMTQS1NAgkaEFE0MLoTU0yGRowaQThtB1wlBrJwxNOmEIfScMXTthKGJoIYihQSBDAyNDCyaGRkJnaJDJ0IKtxbI1tFDPxFINLYQPxLIYWihqaKFkQwMnQwNjQwMkQwsmhhZCNTRonaFBJEMLJoYWQmdooVZDC00MLYTe0EJXQwtFDS2UbGjgZGhgZGhgw9A+VoaYqMC1nrX559nOnIiZORYrA1YjWwSyMSdiYo5bC1tEMjAn0uUcdx3OtdrdXJHO5rjvaq5qR3MuluVYDGvBZFcLIbNyIlYF3BnVIpJNOekj1lqUa6sRU3tyfDZixZqcqzE5z7a0UDKlhbAlLYgMyYnYkeNqRovSWdEikRE5ERty3JmQa9WCXBEDctzbj6tqPs7Vepxn41ko2c5CyHQWQnMoJzKDclznT0snYL8BEsMBF8cJrpbjCnkOkJgOeOs6rpLtAEkvAu+6EcTajyBJRwLvexJk7UoQxH3AxX6ck/84IgMCEgcK3lmQq+RBQCvha10I4nr41IfAz4evOBEEtSII2Ysckxk5YjdyRnYEJH4EXg3Jpc6RXCNLAhJPAu9MCWJ1JUhiS+C9L0FWY4KgzgQhW5Nj8iZHZE6OyJ2AxJ7Aiz99NtHpkduPHluT2pF/lpB7CaEUUuL0C0Q9kIQQJGKID7ElNES8Ywca/e6Rxc6OvAaEUnGJU3GJenEJSZOTgooQQ0WILRWZyW9T3O0ox91QjruhJu7GS9yN5rgbkrgbk7gbS3E3kuM+0DCD2R/G0fCBJzgaDhAaOj+hYnLLTqQUGSAJD7jECLwLFMQaLUgSMnCNGwQNHoQcQWAJo3OKpSMKqCOKKpCEFryJr21izPF1pPF1rvF13sbXxSa+Lml8nZf4ulDi64LE17HGd+Ec3wVxfBfE8XWk8XVe4vu7JbTLYGiH4UXBPKTMxKBCSA4VOCwqGDlRQLKigPCiQB42YmOmOY/1duRVIeQ1IZQqQpzqQdSrQQi1IIZKEFvqQMSrEGh+x+VUqccvHEkdlxfVZOaTv8RWGijeOSAYewozbxrON6dm2DXcDhlrR152QqmYxKmURL0whFAWYihKsANma3aU53aGUkmIl+meUS8JIRlySUEZifllACHPh0DLS0xTQhxT/13eepAQrgUI5csAE/49OasdZVM1lP3UUGOlxouLGs0Gaki805jYprHkmEayWQ40usvczHaUU8yQ14BQk3XGS9YZzVlnSLLOmGSdsaUGRLwGgdDpQbKOLk/Im5hRXyfu70ypuxOuVY3OTqyp6uhgdFTLnDsY8baA6GCEpIOR0pQRHYxQjX10MKBxoRYn4BqN0EpF+MqMaK2IXo+R0lQkrsKIpbz640TGSsh8OWZH+crSUHNRabxcTxrNl5KG2qtIU+QC0piHn5CHP1B0ZTvK9mPIE51RtR/jxX5mSolOOLuSIXElY+JKg41Ep6Na5pzoxNsCItEJSaRJacqIRCeUbXKgkdWPEXdkNaFc6uBc6qAodSAtdShR6mAR2WDu9yBjrYCOaql5hWChaajjfiGCdBFRu94ip9SOIydIHxK1705ykvYskaWTiSr9LauUHiJIRosqHVLVJvXllNoL9ITaY+UM6TKiah8RWbt0lql3i3A2LG2fl1M+VHF1AlF7U5CTztddrUJUcY2skoGIIL1S1M5W5JQP9WE1G1F735GT1IJEVjcSORtTFsmjRDgbmOpcf5roWNp/9BxHuLAjlGbyIYz1go+f+dFYKoijsUpAR3C+QOxloGk5e751MLDd0cZJcS87UP023nO/lLnsuS+8qylvSJfvpjrzfnRFUt5uP7pIXRx4G7acrhHptmEvUk4JCo4IEiJVu0DlcyhcWaCgZYFCJ4JUT9QPVbILZu1Q7Uc1sOsdajlhsTsOLJCENHgXTFcpjI4ogI4odEBSdPD1QneBco1CBLTyCzUsX010XPfP0wI7ynMhQ37VTKiZExkvEyGjefZjSGYzxuQek7F0e8lInsosL+lM1QCSuoBLhcC7WkGsVYMk9QPXSkLQmkLI1QWWOvPNBkVS53KzQXlX5+5mg0pS53qzQQWts95sUKx1Tj2ca54FrX9WNQpZbWORT2kikk/QuGS1RCfLJUZZlkhlUeLlN04pUkASI3CJDngXF4g1IpAkFuAaBQhafwi55sC5ztMFnlV3Xgqxo7xkYyivARpqVnGMl1Uco3kVx5Cs1RiTtRpjaa3GiNcg0Bih6Cgv780ojUshxH2icTRGozj6Wzoz7hXZUV44NlTuEPlFMke4GK1yiXVvtCrWqBejVa7xr0arQm6JYrTCqU3KXLXwrnV4rirxpHZyRI3F01c5S5utm74uUtrOTQ2YubRiFqUps9i1Zz6jNmrWpWWzqM2bVW3jrOaGzpq0dnnxRMul3c+9eKI7hTKgvGih45QL5f0L3fmaFavvX1h02rRKicFU0oIlSQqWupRgvSYEq5IOLGkysKapwFpOBFYkDWQzfEMlBdY3w9cTqPllO3il1PSyR7yeq82+skd8UX0bILU4kDQ3uLQ1eNfQEGsrQ5ImBtf2haCNCyG3LLA0K+/xVSQNurLHV1RqSt4AK4gakbfEylnafN2W2EXKa1zchKpIS6osDapy1656Tm1ePUNaWWVtbNW1zVXPTa+qZIDIlAiqSD4UuUsLOYmyQxRKElEoV0ShlFFFMkflmkDYM0epE0ySJgRJlxC6RAm1pkhokhwhaFqEogkRSk6F4JIEaedsYdLwaztnVabGTrtJlVEDpw2mep42arvBdNF8dYdaE0gaE1zaErxrSoi1JSFJQ4JrO0LQZoSQWxFYGpFX8xRJE66s5olKDcireYKo+XiBT87SxusW+BaJL9KXLy4X6cql7fqLdBVr25WLdOXadvUiXYXcduUiXTi1Xdm6UHjXdvxcv8ST2s4RtR0/6S9nadt1T/rP0jdLsz235Vg78s8S8sYilNqJOP0CUW8dQmgYYmgTYktzEPGWCBSPTNlRzjlDOd0MNZlmvCSZ0ZxfhiS1jElWGUsJZSTn0kDynORA0X52lJvUUH4sbkZ1U4vxtuHTjWnCeYeLIdm9Ykw2rgw2bjbPK/t2hDIHygUMzgUMipIE0m02oUQZg2FvUiBsSwLShxKnHUq0o8GO8o4GQ82OBuNlR4PRvKPBULujwRTZ0WBMdjQYSzsavp3IeDhkTio7yh3BUJP1xkvWG81Zb6h91MsU6Q/G8jNrhnLyDzQ8dF77tCNPa0bJOUMYrRTfg1YitFJfbiWitb7aSqQ09Y1WIpb6/yDD6uf7cOPIdm/haLg5HSHvAnF+zdSXzKj1gSQk4F1cINbgQJIIgfdhgqyxgiAJAi5ZwkuYS/OXJczCu6RxlTIHaCVWbQ5BXI+VZhP4+ViVvIKgyQUhZxiv0kqGUK7xkqwiybpuSXaR/D4XpR6QhBO8CyfEGk5IEk7wPpyQNZwQJPXAJfWcU+oBSeoF71LPVUo9oJVYtakHcT1Wmnrg52NVUg+Cph6EnHq8l0oyhFKP91IpktTr9lK5VB6L9EL0j0X2ahvg1cci+xM02Gcfi+xPKoHvH4vsVU3Y8gyOJ2D/DM6K2qZwOocTOQtnY94ndT7lQzEvCZ7V/0/Ma7JnuaR8liXxy8NJbZZyJygPJ/WCdojVh5PmE6bmtgu6eXZrR3kWbsgvhwg1E3PjZWJuNE/MDcn021hcIgTzbe1B8ox8oNGboz7owoTy7Dt4GxD0UEI6+w4lZt/BvAMSwn49INuu9xhHXmpC2K4XKG/XC87b9YJiu16g2K4XLLbrBfPtekGwXQ/o6rCft3XZ3vSZzBemcU7+BK5LCbmxMOprma5LidJ1KZ2MpAsUSResqfzb9+/ebnORxk6++fExO8oPmxmKxzjAxvXtvLnRjlD3QM3uS+Nl96XRvPvSkOQlKbIv05jnJaG8CXMgXN9G7ceeu6gW9twRwuhAKA8JEE7bm13NHHs/BM6JV0MEyg/kBC8P+BnFYziBdMdBKPFsTrCmPfHeB5Dxfoc4iscS7ajWoT6M6MMquzCQWHF5rE15Z8rdY20qiT3Xx9pUUKPWx9oUi2XzZcDih+UyQHnn4N1lgEri5WuXASqrq5fLAOXi787JDIHEA8HF7sE7N4RYjR+SuD+4DgEQ1Aoh5MEAWEYE59K5A6exwXHzBTpKgMtQEfxMhJpBI6Q6ckCT4QNcxxAIa9HT0cQ5DSlAYhngakYu0AgDJMMMeDfWQKwDDiQZdcD7oQeyjj8QZBACl5HIuQ5HzmlMAloJn45OwbshytVmnHKJBiugld9uhy2I6+OBDmDg/SgGWYcyCGspJIOaYxrZHNHwBrRS626gK88y+2iQBR30+meZe7UdAFefZe5P0MFw5VnmXi4DY/sscy/qIFkWLHxo6RcserUdNlcXLPoTdAg9u2DRn1SG037Bold1aE0qjyhZ0EEkqzrYZrUdUPIpzcCbT9DhN6tlEM5yGUyyLANyFnVYTqo6moh5iM47R1eFs5Eug/aZHbP9Kc0Avr5jtv8KHcyzWob0LJ9vizK8J5UH+Syoc2a1uHWSedjvd+n2ajsFyKc0E4F8gk4HsroyKcgnlalBlnWCkFWdJiS1TBaSylOGLJxtjDJ9ELWdRKRzuqlEOoEnFP3u4l5tJxf5lA+NxGWikdWV6UY+qUw6snw+mXUCkkSehuTtjqvC2YjVicm0LD0/imT5ZEdYjw6EJ0IC5XXp4LwYHRQr0IFiRTlYLCMH87XjIFjCn5HfcaNq1F0qwqVC4F2t2l0qIkn9ml0qImhNyy4VwVLnuruj41L7ld0dndjFYX13R6dLRNZ2d3Sqxqbf3dFpEiXd6FCpRKjd6FClLjprGx2qKpFhSePSb3SoWo5Ju9FhltIuAEESi7oLQHgXhXYXgEhS/2YXgAha87ILQLDUuXt6vlckAqtPz/dyF49zT8/3Z0h01p+e73WN1drT870qkcuPjSuTaDWPjavQRah/bFw1iUr32LgqGolQcgyax8ZnAX+XgWofTGofgtQ+hK72odbahya1D0FrH4rWPpRc++BS++Ul8VR3J1Jzx1Jvx12tXat1dkVq7Fjr61xr6zzX1Wmu6XT/mZ7qtaP8VK+h/FSvoeapXuPlqV6j+aleQ/JUrzF5qtfYUgsi+anegcZL9edHG+0oXtoKlCfqIcQ7suwI88dAzV5w42UbuNG8A9xQ+7IrU2RbuLH8WitDedP3QPb876NHOMQ6EDEEgVheESKB14EIY/WHWCznEIxHTgn6M6eEsJwTLF8bzSQ94TyQfCbeBEvMr9QSW6kwrys8I8ovgqWz8cbTQPFe02BdFLBEML/ZdKCxLjAv9NlRXvQ0JEuJg43LfvpaXOwzW6stX9gzbppXL+JZ6loeF+zMmlbWB6cHq1fGg47L4ag2roEJNSu9xsvyrtG8pmuofTDcFFniNdY0hl+2zmR6VMc8dK6DHXmpCXl/JJRfuxuckzMokjBQJGEwFJfYUlwieN8ukK0yoz6xtBwop1dwzq6gSK5AmluhRGoFQ2YFQmIBDZ+YxwE7ymOXoTx2GWrGLuNl7DKaxy5DMnYZk7HLWBq7jOSxayDvAZFL7n/RNrbmZf5hR1joC4SFVkJpwS942eAxU15HDZw3eBiSDR7GYpkUDMYXp8WCqB3lxRpDslo02DC+5/gK+B6h3JzBuTmDojkDSV6SEg0dzPOSEFoVCH4Xjch2F40ddmdH2e4MNXZnvNid0Wx3hlq7M0XszpjYnbFid2MFjo5qqXmtbabTc4vkknaUXdJQdklDjUsaLy5pNLukIXFJY+KSxpJLGskuOdBwyfkdkXbkNSDUvA3TeHkFptH83ktD7csuTZE3XBrLr7U0lN9lOVDc17GjfM/GUL4lZqi5O2O83Pwymu94GZLbXMbkfoqxdEPLSL6LNZB3HCZ8v2oQmnLYoUyRjMkkcWYpwYKXOeJM6xzReJ4jGpI5ojGdIw4ot5EGijmiHeUOZkj66WA0R7TDJgDtHNGEOkc0LHNEY/0c0SSdIxqUOaIxmSMOJp45EHtmBGd4Jh3VdM6eSbzNXXgmIb2XFUqT1eGZxHJW8zL9Uj0gscGyTK+8M8RumV4lsca6TK+CmqQu0ysWu+TNZosXAYlx9pvNVKwWWjabKe/NtG42U0FstWw2E05GBCRpCS5WC97lLMSauJAke8E1USFotkLoU1bd2Ln0y8DJlx1zXwdTg4KgNh1C49UQq2GH1Lg2RLFucPVvCMXEXVEnd052DiSeDq7G7gK7O9haBHufh9qYPTR1fAgrtg+9eD8UHQAg6Cjggg4FzpvxwCUaFIBWumA7PEBc72o6UID3owXktZ5Yxg0IuSfKnbwlJkxlCOnu5DVSN5Cs3MlrVBlOWNIRpb2T12h5XOnu5FWJRhemMsCw1I0xrNdhhlUZaVjqBxs+Q8cb1mTIYUlGHZLIaZlK4rMkww9LXbdgvfYMVqVzsKQdgDXtA6ytdgMdk0gSe0hKGplIYQtirO7Kmg5RSWtGKdbrQJXUZqxiXYYrlnTEYq0MWiTquEUSDV1MZfRiSQcw0ngMY3wm0P1Ixic0gxnLOp6xtjKk8SllVGNRBzbWdGwjTYc3kpoRjlQa5Jiud/d2qGP9bJ/WAY+lfszjM870+jLysZZ6/auJTP8tt+zGEYI3b6gdKP5Ahx3B+wM1f4rDOHt90PxHNwy1f2nDFPnzGsbkb2oYS39I42p0OlRrHMULW+you2F5hWlmRfRxoPY7sDWlIvoOoP47/K+bp28B5O8J2H7TbMnzC/+vX+39nf/zA55JzdKoX6SFGzUjrwEjflyKOCUf07Bhxv6gDSE8REEMjxYEe13+4N0g08/st6eTrY0Dmm/EEewxUP6blcDy7p/Bpv+Wx+fHkTkwtDDeQM3biozn9xIZat9LZAqMMVD81VJH8hfoBuKmnoePEcPxsTk4dpTv0hvKbyiYUb1xb7zcuJ8pxZNwvp9vSO7aG5P3uA8WgbajHGhDTaCN83gWNIffUBt+U+S1UMZykxjKTZJ7KAd95Zn/XpWmOPfMf39KbaAzz/z3Z0izrT3z38vamPX5+zZe2sTnnr/vT6kNv/L8fa/26bD2/H0vS5KsPH8/q8Pxxt+9n8fhW/dgQu7BjNI3ksB/SX9GU6TtaL7bO47GE+HzNdA4ikCOo3FLio5yYxgq4fUW419xRD/liH7PEf1o+RNIyuvPp/GIypA4FSRxKk3iVKTMpVxZrIWjQZGKRpQKRpSKRZQKxVSKxFItkA+8VBpHVBRHVA5HVAggKQF4/Xl5WpRKIQoVRhQqkyhUNFWkhCrXgmI2QkUEo8KBUbHAqEDBpCgh1EL4O2CpDI6oCI6oBPxnnhTJ73d/5mmR2EyWn3dEP++Ift4R/TyQ/Dx4+Xmf16xMa7OcNUP77evRtvT/y4Uif+DSJk7xIeCpUcYfve+09IPNV45NUs3HsEWq07AO0ml5yl/PiKXFjPN6Ztb8B1vNLzd6NRWnO+Pd5mrlZ22uYQ+lZNztAEtnRApO0cX8/ykIJsEL8vFCziwr4wvXNywILqe3ez5bUT66xGb++0pWTZD8IA8w/rpSxs2+NWg89ctK3qkGLLvPwOVBIvC03wwUT9gmPN7NNT+16WS8lCuT8TYuIcjdjHnNz5QpMdAA8w8PEt3MjnLPM5Q73Izqk3nGy5N5M+VLx8D5gT1D8liesbjCBLMpcRzVMsvkN3hbwJjmBmofHTSlKWPMYgPlRwcHQn7PwZ/Ghfm5amscO8qGbyg/Wm6omdgbL8OC0TyFNyRTcmNyHW8svcPXSJ6PD5QTapCsy1KCISQUob5OKaGIlrUIw7WqlFDBmqpGQtlRTihDTUIZLwllNCeUoTahTJGEMpYTylBOqIEkoca8OqpvRzn4hnLwZ1SDb7wEf6Yl+IZz8A1J8I1J8Kdpj6TQIFIxnwjpmWWIWnhzC6Yq/KF//O//AWOOAgQ=";
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/packages/standard-fonts/Times-Italic.compressed.json
const Times_Italic_compressed_namespaceObject = "eJyNnVtzHMeRhf8KAk+7EZSXgEiC1Buti6W1bhZ1sxV+GAJDcFYDDDUDSKIc/u/bVd158uTJrKEfxFB/p6e7K6vq1KWrGv86/XB3c7O+vTv94PT7L+4Pq+v1yaOLi/OLk8dPLx6fnz44/WR3e/fl6mY9nfDt5mZ9eO+zu9V2c9mU++2WlRNXVjeb7VvWJvjDenP9ut3ni/XV5v5mIvP5z2+vt9N57509/tPjiR0+2fy+vvp6c3f5+vSDu/39+sHph69X+9Xl3Xr/Yt1+//Hvd+vbq/XVN7ub1e3yhH/+8+730w9+eu/sybMH752fXTw4e3j28MHTp+//88Hpd9PJ++3mdv317rC52+xu280ePiTh29eby59v14fD6QePJ/79en/op50+fHj+p4cPH043+XJ3t7lsyflw9+btvqXk5L8u//vk7NnTxw/avxf932ft32cP+7/v938vTp5f7V6uT168Pdytb6YY3V7u9m92+9Xd+upPJyfPt9uTb9rVDiffrA/r/a8TnYO5OZysTu72q6v1zWr/88nu1cnnm9vd3ds36/c+XU+/ev6Xk9Xt1f/s9ieb6ceH+5eHzdVmtd+sD3+aHvfj6TZXm9vrF5ev1z0X+lO8uJt+stpfmTqd+OHqzadLxjx5/P6D0x/t6NGjswenzw+XLdT7SXw6iR+tcdyDfPri7urTH04/eP+8/+/30/9ePJnz64v13X5zOQX0p3+d/vDj6QfnLbBfTg9yeLOa4vjvBzN+//3psg2vf7/crm7AH50vp/9yv5si9XIL5XHLuabc3t+8bBl1fZu1q912u9qDP7W7vFnvpwTcQbi4eDoLq5tJOkzRyU/Wn6DneNberPbr2+361UiKP8PjraaysN8cfoby5GIq+v1X2/sDKGJ2OdXRVb7F67dvXq899Th9Sspm5yk5t0QetqvD6/w0f6z3u0x3t55LgHe/FWfevd6vi3Nf7e49B5xufi3OPWx+L+D6V0od8Fw+c3GY6nEO0eVuO1XkhA/rm02UkAPbZgOJrn+5X3kZBL7er6eKXCTzl/v1oVuNKc+sQK/82Z+cTVWssecZ/dnRk6miNfShF9vzqcI19FH+4ccZfZJ/+JeMPs1h+szr46NHM/rf/Fx/9eQ/nmp/Q5/nqvdF/uGX+SG+yk//dT7rb/msb3IevMjP9W2+1nf5Wt/np/8hn/VjvvzfM/qHR3VqHTp6OTVmP6/vgm2gjr6ctFhP9XfRUx5ZOlaHy83mcrO/nJrWFIr7ZtqHqeUpqkj3t/Aw7lMZvcxF4rLw33yW3xlpfZV/eJ2RRwI/3GT0f/mObq84y6sw8r+IVmE6he29KWp9zjT3BiAyeHuuIvb3OUG/5ir0Wz7LnRTobX6IP/wsZO1UvmJBODefe0mNaTxfWrjWaUBpvNtsr6jA2a3npv5q91sR59A6e0sweezUT/PCcWbpf9U6huyz+M3bqu14td3tNwU/rAdXubzfT834pQfw/GyJaa82h+mhps5rqvXWa6mr1fX9ZlJudtECUCGb3C/8DnnQuXjltYPSXbSjU1ew6g5cra6vqyZt5twVkw5Hy7v1fu11//G594VW1/vVGzI1++nLaRAx9eprV+rJfLk6HInwcXUQImRA1J+ihG63mzeHjVfUabjgSb17vZsGStRVTK1+KNuecfsV9X2AV5f3d1XPpVv5q+3a6zM0qViGb1aX+6q383I/9aQyvtrdrS5DhXNpM2UkBwDKVH28GvrDTkO6qcdddFHvb69X+/ub7eq+uM3ueupluk375VacDs+Wm1BiwZ97n+e8jT/6pfdXr6ZOXugVevcktrDe+4j8mfnnV36D96dhpd3gZnK5+zZ+zL68Kpq7Kd6tc1k0XttBz3wXOa6+K7rQU92chsNTmS8y7bOUn94sx+LnTX8sNN4slTnql4tZ5z2j9AToQ19tft1QafafxCfzznJRM/yx44+8l1f8yJtHqYJoqPu4S+oIJTVf0u8X6onjFAZ/cqkM/ptBDt3LD3wEkG7i44XJIGgAEgeYktCLJxCXGY/iVmI53ieUcoBUhrj4SKB6AK8eozIaHdV7+dXVfBg1ulp0VQpn9kkvISGZxMUQvesa7/7oYrnLdvfH+va6uP038RY+gqsS6YXjaCUpRK9e2oqgJxsfhLJa0upjnxw53Obb17t9kaqv5O4ehkGuvRBuT3U1CNt3cgOPWGzZwuTG4b73cLxT5M8bi6BHccSjrcIEb+63d5s3W+9n+nNJAr2Qx+ywhm/qa91tVturzSsfXrnTZRtGFYz38QJ7rLB8fLSYHWl1xtLlIKNvRzaoJcY9JdZNNIbSrvDU29Rh4Pk3DH/2u5/XtzwIgjnu19ebNjyhbq9X0UHH67OiXmAkcj/V6jAW8WBLBxIVcxCZaXo8FnXUy0GR+oeY9qPlBsssV5wDQyo/vit6KB8ODXBb+ZZXt4HJrIet46gVfD7qPhwplYMA/zGqGqOH+mqUI6OmZ+S5h9Gdx038V0e7JWpL1i9Yb++KyZ5ppEMm7Zn02+6II467ODc+p+EpkTYcoSr7mV4XJPQ+So09nAvr4XQfnwrwfirIxaO9SCMYU7axRPqsZ9n+YoQRM+7ZU3sMe6FTeeJ4PPbZYOz42ai5/FyaPwvDFLTXqy1NvFkdbyOTWME9K46Z/G3sNXlJe0f+STcIQRg1z9fRSzlBS65WmVp3Ql+U3V0U4HqEgwI2uUT1umMnVcudsH6I+3j+o/bybXbzq81l5bMfDfqa+6O93S9j/vjjDnq73xwv1uW9YK2Daz4fenQ9SvpqMHH4x5H+5Mej1l7u7bPDZVLQHwsdAb/a0aoQH8End4/eabu7bvk9vdotMmnspfdZsqo8XWpQk6+PjhnW1JB7zAfFd3qDfKQZn0KeWgi3/FEd//i+vYic3tj/db2//Xq1mYz6g59+mt6OTa+UTx+89/7Dfz5Yjmb3CGh+zogWT2f4l3b0GEezqwTECWPhq+noEa6zNPEBUeEIHFkV6Fz/AwrOE5QlZIHNk0MBzRWH0d/C0bctRRc4QswIxdRD+G46eozrLHMSAYXUE6fUE7XUE5LUk4LUE1vqdWDdTph8Px2dPUQW/jAdPsPR39upfoQkOeJHB6X1AByg++noHDdeRm0BhQARp7sQtQARkgCRggARQ4CILQFy8mtI2m/h6G08yvHx0STochLXVyCptOBSc51r9TWF6jCQVGTwsjabSlUaSOo1eFW5IeYaDkmqOXhd1yFrhYcgtR5cqr5xqv+GyASAxAmcV3ZgKnkCkBgDeOUOELNFQBKfAK/NArI6BgS1DQjROwyzgRgjFzFEVgIk9QV8XGkqZzGN7AVIPAa8MhqI2W0gieWA174DWc0HgjoQhGhDhsmLDJEhGSJXAhqEuvCnxSbYn4DEn8DFn5yrP5lC/gQk/gRe+pOp5E9A4k/glT9BzP4ESfwJvPYnyOpPEMSfwMWfjJM/GSJ/AhJ/cl75k6nkT0DiT+CVP0HM/gRJ/Am89ifI6k8Q1J8gRH8yzP5kjPzJEPkTkFQa8HGlqfzJNPInIPEn8MqfIGZ/giT+BF77E2T1JwjqTxCiPxkmfzJE/mSI/AloEOrCnzg0bFKRi1NFUexKRPWsIJNxRS7uFcXSwsIp5GORi5lFsXK0eEa2taiLt0WxNrh4jrpcVMXqoih+F0QyvcDJ+SIX+xOx8sBwChlh5OKGUawsMZ6RfTHqYo5RrB0ynqM2GVX1yqhGwwwau2YQyDoDJ/+MXGp2FN9RvSs7DSeQp0YuxhrFyl3jGdlioy4+G8XabOM56rhRVduNavTeoJEBB04uHDhZceTHcq0wZSdsyUzFkFkSOw6SmjGJZMVMxYhZKm2YTiATZioWzFJlwKxn+2VVzJel2nr5DDVe1sR2WRLTJYkslygZLlOx2yBVZksnkNUyFaNlqbJZ1rPJsioWy1JtsHyG2itraq6sRWslhY2VMNkqUTJVplI5WTpaNSs7JZnMlKlYKUuVkbKebZRVMVGWagvlM9RAWVP7ZC2aJylknUTJOImSbTId50thmUvq2S+BxCzBxSmdq02aQh4JJAYJXrqjqWSNQOKL4JUpQsyOCEnsELz2QshqhBDEBcHFAo2T/xki8wMS53Ne2Z6p5HlAYnjgldtBzFYHSXwOvDY5yOpwENTeIERvM8zGZoxczRBZGpDUG/BxpamczDSyMSDxMPDKwCBm94Ik1gVe+xZkNS0I6lgQol0ZJq8yREZliFwKaBDqwp/sWdmgnIlDuSAWRYJ6FCQyKWfiUi6UNgWZfMqZGJULlVO5mq3KNfEqF2qzcl3dyhWxKxfEryCQYYGRYzkTyyKh8izIZFrOxLVcqGzL1exbrolxuVA7l+tqXa6od7kSzQuc3QuQ7AuM/MuZ1CoXjlSrysIgkoc5ExNzoXIxV7ONuSY+5kJtZK6rk7miVuZK9DJwMjMwcjMwsjNno8gXhmYPxobmTAzNBTE0EtTQIJGhORNDc6E0NMhkaM7E0FyoDM3VbGiuiaG5UBua62poroihuSCGBoEMDYwMzZkYGgmVoUEmQ3MmhuZCZWiuZkNzTQzNhdrQXFdDc0UNzZVoaOBsaIBkaGBkaM6kWrlwpFpVhgaRDM2ZGJoLlaG5mg3NNTE0F2pDc10NzRU1NFeioYGToYGRoYGRoTkbRb4wtPn2bGdGxMwMi5UBq5EtAtmYETExw6WFLSIZmBGxL8OVeZmWrcsUMS7DtW2ZqqZlXCzLsBjWgsmuFkJmZUSsCrgyqkUkmzIiJmW4sijTskGZIvZkuDYnU9WajKsxGY+2tFA2pQWRJS2EDMmIVArDwypRWdEikREZERsyXJmQadmCTBEDMlzbj6lqPsbVeoxH41ko2c5CyHQWQpZjpI5tYTdLJWC/ARLDARfHca6WYwp5DpCYDnjpOqaS7QCJ74BXxgMxOw8ksR7w2nsgq/lAEPcBF/sxTv5jiAwISBzIeWVBppIHAYkJgVcuBDHbECTxIfDaiCCrE0FQK4IQvcgwm5ExciNDZEdAUmfAx5WmciTTyJKAxJPAK1OCmF0JktgSeO1LkNWYIKgzQYjWZJi8yRCZkyFyJ6BBqLM//Xmi05Lb9879CEF0ZF5CKIbUOUfTKQLpyIPkzOPjzELjxCq2o1bvznrs+pGlgFB4XOL0uETtcQlJlpOChBBDQogtCZnJR0vcZ//tR2gNHEUP7ygkhDglhKglhBAelxgel9jyuEQs7o6aGcxe2o6aDfhRcwA6iq1IR6mNWHYihcgASXjAJUbgVaAg5mhBkpCBa9wgaPAgxAgCSxiNUywNUUANUVSBJLTgRXz7HsYYX0MaX+MaX+NlfE0s4muSxtd4iq8JKb4mSHwNa3wXzvFdEMd3QRxfQxpf4ym+nyyhPTvrt+6H8CJiFlJm0aBIYIciDIsi5k5E0K2IoHkRIQsbsdbTvPAjSwohSwmhkBDilA6ilgxCSAUxJILYkgYilgRH8wcup0TNhaGheMLymZqArOvHqE6Uf24gUmwnDDin1XalBlakddOKmB+hQDqKnXHnXEadogvuyLvXzvAkznbe/euH3tQ6k7bWhdDYOvbW1llqbl2i9tahDQKYoUQ7W75gGgrEHp2hfhS7Th1ZgWAUhgGz8L9L9Z/NoB9F6+jIqgyhYiTVeTKYTuP4qSMZG3XmmedsqTJE4iCpoT68RHpQ6QnFFqGjojHoPLUDncYmoCNx/87E+DsLnt9JtPuGrNLP/cNGvLfYj2IPtyPLYka5h9t56uHOlOo84djx7Ug6vp1Jx7exVtPoKD9zrGfEywdELSOkwxhXimdEFSMUe+INoYI5agM1zxyM0QgNSg+PzIjm0qPjMVKKcuWjMGKhXP11Im0mZB769qM4iu+oGMB3nsbuncZhe0fliL0rMljvzMJPyMLvyOPSj2KsO8K8BqEc/s5T+GdKBZ1wzJWOJPadSewbawV9tp9+FC2zo8IfO0/+2Gn0x47KqaWuiHN2FieUOoo22VAr1XSUnzqWauLlU6NUExo+tZdqYuL3nQW/b6TNFdBRfmqeIVhoaOq4XoggVUTUqrbIKbniyAlSh0Stq5OcpDVLZKlkokp9iyoVfhGkFooqFVLVom7KKbma6gm5xsoZUnlF1XosslbpKFPtFkEKn6hV7ZFT3lVU1QlErauXnKQ1TWSxClHFNaJKBiLC0cCUtiKnvCswajai/ieBSRYksrqRyNGYokgeJcLRwGTn+nyibWp/nlXtR+jmEQo9eRfafMHcr29HbarAj9osgZ+JCQJCaVK50WI6u+GW4PmFTj+Kb4U64io+U95zv9wg7blPvEopb0hfEsj70QVRwtN+dOU5BCZVceBt2JJGjUi1DXuRYpGg4IggIVK1ClQ8h8IVBQpaFCh0IkgARc1hjCdUwcwVqoyPBnZcoZYTFrvjwAJJSJ1XwTSVwmiIAmiIQgckQQPP4TKpCpRpFCIgCQ54CsuXE+3vUPo1+xGezhHeoTiKAzjnnAanGMA58mGaMx9KOrN3KE4wcpuRVSlKBpCkBVwSBF6lCmJOGiRJH7gmEoKmFEJMLrCkmV82KJI0p5cNyqs0Vy8bVJI055cNKmia9WWDYk1zqOGc8iho+qOqUYhqGYt4ShGReILGJaopOlFOMYqyRCqKEi97cUqRApIYgUt0wKu4QMwRgSSxANcoQND0Q4gpB45pngZ4PbmzB/ejOCXakSWSUBzhOU/vnDvFWM6Rj82c+eoEZ7YwwYmlwFFroeZeYD+yxolRaJdc6E0SjnprhKMfw5l9jYMfxfFvR2lEa4NkjnAyWuUS69poVcxRT0arXOOfjVaFmBPJaIVTnqS+auJV7oS+akSUT4Yos8LnlARJtpWfU5qlsJ2bMjByycUoSlZGscrPeEbO1KhLzkZRszeqmsdRjRkdNcnt9OGJJQ/qD0/UYpX56UMLVa5QMQicykL+/kLFpVSMv78w67RplQoGUykWLEmhYKkqEqznAsGqFAeWtDCwpkWBtVgQWJFiIJvhl+BXm+ErqSoAsh08R54ynyhlve4Rz1SyfbRHfFZtGyDlOJBkN7jkNXiV0RBzLkOSLAbX/IWgmQsh5iywZCvv8V2imvb4Jl7lJm+AlXhSPhqiTAxbYgVJ9pVbYmcpznFxFqoiOamyZKjKVb7qOTl79QzJZZU1s1XXPFc9Zr2qUgJEpoKgipSHJFfFQk6i0iEKFRJRqKyIQkVGFSk5KucChD1zVHScSaFxQYqLC1VBcTUXEdekcLigxcIVLRCuxKLgXApB2Dm7BDvvnM1CleVhN6lGl7IZjDI4bjBVJplabzCdNZvdodwEkswEl7wEr7ISYs5JSJKR4JqPEDQbIcRcBJZM5Nm8JZ5pNi/xKgfDbF5ElH+GKPt4gk/O0syrJvgWiQfpS9LSIF255F09SFcx510apCvXvMuDdBVi3qVBunDKu7R1IfEq73hdv8ST8s4Q5V1Y6S9I8q5c6d+lr5dse+ZH9ltCllmEQj4RpzsQtdwhhIwhhjwhtmQHEcsJR22x0VM/shQQshQQCikgTikgaikghBQQQwqILSkgYilwJOskG4on4CU2IStnjOpE8TtqpvRimnBOq7+CJlaktb1spqP8zPG1MvHyAfECmZC8HCWleEa8HyaUg6+LEqcdSrSjoR/FHQ0dFTsaOk87GjqNOxo6Knc0dEV2NHQmOxo6CzsavpmIbx/rR/F9bUfF2+vO08vbTuN76o7Kl9NdkTfSncX38x3Fl/INtVjTUX7qGGvi5VMj1oSGT+2xJiYvzzsLb8wb6RuxntpR82o/ap5MRyg9jriUzNQmvigPgSQk4FVcIObgQJIIgddhgqyxgiDZDC55bZwyHGiQxDLrIY6TqIUA/HgSU3GAoGUCQiwY4fvyMWOpiPB8qCIpLNV86CLZSyYqMUASTvAqnBBzOCFJOMHrcELWcEKQEgMuJcY4lRigQRLLEgNxnEQtMeDHk5hKDAQtMRBiieH9R5KxVGJ4/5EiKTHV/iOT0lJCe4h6KWGtlgEeLiWsT9BgH11KWJ+UAl8vJaxVLWdB5dIWhaOBqUtePOVdgUmlMKr/SWByiYxyKpdRltKZVt2URYlLalp1UwtaaoerbuYTpoHWPMDsz9WP4iinIwwrHRULXztPY6FO4xLXjmTJameyabuzsF+7E4wZgVqV8/SgnhGK3UrnZUBQjQhpt9IV71Y6w74dR9i2A9RGJs/OcYQRoiOMEB3FEaJzHiE6xQjRkY8QnfkI0ZmNEJ1ghAh0udvSLMBM5hHXxSMj8RcYcBGyARejULqcc+kiSgMuuggKnSMvdM6KxL9+++b1uu9fQzLaXjVPJvaqEZKpj8bawM2vioEboUF28sCNaM5OHbiRUmQ0Bm6Ecq5i4Oap981k/SinXjaTzajYTNaEw/pmYyXnCWhbOOznYLUwoWISq/M0f9VpnLrqSJfSuyLzWZ0V+WkLfJ20Dxd4mNp6OzqyNBDiVXYz5fVai6MBiRWn9VrKK1Ou1mupJPac12upoEat67UUi2VzF3vxw9TFVl45eNXFVkm8fNTFVlldPXWxlYu/GyeTBxIfABe7B69MAmJ2CkhiF+DqDBDUCiHExgBYvMO4NAuOQ9tguLiAthLg0lQ4L9oLiLnRcCm3HNCk+QDXNgTCKHramhinJgVIbA9czcgEamGABsEr2xqI42KkrQ543fRAHpUybYTAB6VJmyPj1CYBDcKnrZPzqokytWinTKLGCmhw77LZgpjbLkjSgIHXrRhkbcogjIqQNGqGqWUzRM0bkLRx4EVDlxbpWmsQBW306kW6tVo2gMNFuvUJ2hgOFunWcmoYy0W6taiNZJpVsKalnlWo1bLZHM4q1CdoE3p0VqE+KTWn9axCrWrTGlRuYKOgPhhVbWyjWnplPKVwzHiC+mZUkz1GOTUmUZYGOYpqpEHVxlnE2ESnraDlJVNzXW8FHahV0z3cCjo4oWjG662g9e9Tkz7YClpeOzXvQeVGPgraXkQ1uXXcgzl6mNT4R/XdxbrqCMQTjhbrUacgnnS87KcOQlSPlu7UWQgqdxmicDQzUvdB1LITEc6puhLhBO5Q1Ntma7XsXMRTii5GPEE7GlEddDfiSanTEeXjhVk7IEHkbkja/lcL2iUZb//rJ0zT0vR9m34U56M7it+36aiYl+48TUZ3GmegO5IZ5c5kGrmzMHfcSZxnbyh+HaYR+WaJTbJzWtMeDeWSavAq6dUeDZUkCHmPhgoaDt2joVgCY1yiY1hDlLZCLJept0KUokTsyFaI8owcu6hLAAdbIUpVQ1luhSg1CWoQJbJB0/DKdoLlctV2gkKSwA63ExR6Dmq1naCQNKDldoJCi8GsthNkSQJJioaRF+gv10kL9JVL9OoF+irmuKUF+so1YhA0XLpAX7EEyrhEybCGqFgHv1xotA5+IEvcjq6DH5yTozhaBz+QNabDdfADPUZ4tA6+liXeomrYw+rx5YJ59XgSJMiD1eNJzYHNq8eToMEsVo8nJQYwrx5XQYIGruHC33OgcDmTcLkg4XKhCperOVyuSbhc0HC5ouFyJYbLuYQLgoQLXMO1fI2egmVEQmVYAmW4CpNpOUimSIgMa4CMa3iMx+AYldAsWAKzUAnLtHigh+RJ/2k/snAQslAQCmEgTiEgasknhKQTQ7KJLUkmYsl11Ka35s9O9CNLAaH4ySjn6bsVneLTT470a3qu+JegnNkYlBA+yQjU1xafneEQU3HE/Ku4zuSruC7wVBxh/yquM/oqrkP6Kq5DfBXXkX8VFywOT2eyrJ4+f2ZIfoOJH2Y2WA5skODwpVmiNJ/DZ+NTs478U7POqihglmYeZTbUpmbmMWI/isPGjmKZc57GkJ2izDnykuXMP4QL1j8/68/qn58lNgph+Pws4aLMpM/PklQVJ//8LLGi6PhKby8pPOPhCW3THHSUQx4nNIhzQXGKAuFI0kiKFxVnRWbYdMRMpiVYZK/9KNprR9FeOyrstfNkr51Ge+1I7LUzsdfOgr12Eu21oWavc3PRjywFhIqvrnbOX/BwGr+62lH51dWuyFdXO4tfXe0I3+sA8qn9fhSnNjuKk/gdFVOcnad5zU7jZGZHMjnZmcwAdxam4DuJM5MNRVOdyWyqfk78hcyldxQn0GdUpzJPlc80zY93HCfFO5KZ8M6KxMNN5w9ONeQT3f0oTlt2JLOAjfk8dj/Kaa9mrDsvs1PmpjsqJ6S7UmS0TD13lHMVfucoT/A26rO6/SjHpJq/7TxN2nYaZ2o7KqdnuyJzsp0VWRBnXxvpM6uwDp9OdcRm3Om0HpXe6Paj+Bq3o/jutqPihW3n6S1tp/HVbEfyPrYzeQnbWXjz2kl83dpQf8faw9CP0Ao7io2wc26DnaIJdqQtsCveADtD++sIzS+Qu0k/inWoo+iSHRXVqvNUrTqN1aojqTydiVF0Flyyk1ifGooVZybsko3EX4hLdhRdckZ1KrNLzjS5ZMfRJTsSl+ysSLy8GWzI+5z9KHaAOir6nJ2nPmensc/ZkfQ5O5NuTmNuvf0oB7Sy3s7LMiLW21FpvV0pSo9Yb0e5qIj1NpStt9FmvX4OrJfQIHlsvURz8tR6SSmS59ZLLFaO8BGt2ZSAxE3zR7SEV75afkRLJHHY4iNaIqjXpo9oCRbX5e15i6UBif/W2/NUzE6ctucprz05b89TQdw5bc8TTn4GJMUSXBwbvCqzEHPBhSSlF1wLKgQtrRDqIqum7u/dQr3U13FydnEBNXpwcXvnRyJU+L5L2fyhSQsArs0AhFH0tEEwTq0CkDQN4FX7ADE3EpCkpQDX5gKCthkmUMMBNMilsgmBOC6v2piA15YLeVSctW0BHxRbbWWMF02NSdTeAA2iUrY8EMdR0TYI/HhUUmsEYVRMpV3Sr8DNzs1UWqfyK3BZqtqo0VfgsiotFUvaWNVfgctabLLKr8AliRouptJ2sVQ1X6znFoxVacRYqtsxPkObMtakNWNJGjSSyMSZSsFnSVo2lqpqwXquGaxK5WBJKwBrWgdYG1YDbe7Ca/xgD8UL/vyb+kra9LEkrV+QjkexaAODmptBlqUlZEkbQ9aOBFmbRJKoVWQqDSNLVdvIem4eWZUWkiVtJFnTdpI0aiqZjjO2bDBZP1oHtNlkqW4j+IwjtUTbT5bGVUFbUZKKhpRUakuZjsNWtqisHw2btqssvTNsqXVl7Ui5j23s5Aun/s2ZfoT3ho7iQtNFsEabfg4k1wAvL7SczBcCkguBlxcKa8DoapHLJaNYXpeiR1dlKtdkqbyiLR+iywHJtcDLC2GJB13JmVzKhfJaWP9A13Im13KhvNayZICuZESuY7i8in3ojC4DJNcBry70kk1hXurQkP/J836El1OO4ssp51StieLllKPyL5t3xV9OOZO/Z95Z+FPml63hQoeoHfnZ/SimfhEwCvRfGqKfA5XXwJ5Cv4YhugZQfY2pD7DdNkfhqwDydRyWV5p7NPOfILl6ubW/QnI2522QReNZgLlwWAFzHWWLUHwMF/wVdE9OQ+3PzPtRW0fuR16O2pH/mZTi7/J0xB2HmepUxpIIduPl6ZIbKy/TlIaiy8Mbp9QZoiQaonQaosQO/hKR85xs3cu7JNswJRtIkg1eJjtt+lwSZJySzRsVBVGyee+ipEGTXe5dXKRqybOlXZs7S0rZ3JViHYpyKbWllEUOCnOODHMOD3OOUeAaqCDmaBWDniVW0oQvKa2a8EIqo1T1N5c0k0QRIkrxIUrRIUqxYSqRYamIiw+uUmBI4sgw1tCwVseGzkjBIY2jQ5jDQ5jjQ5gDxFgjxFoOka7zXsLDHbUlcamjprwMSVowviTQOIXCEIXBEIXAECUfSJIOnpOdlg4v6Q79yiUJuV+ZhDLpeRnykioIlHgwSj0YJR+M0u9MAuBCjkBaDbxEIPSGl5Tk3nASygjklcVLyiBQBMAoAmAUATCKgDOJgAspAq9S2huZqst2fTi0qZB5NVeD03/LXuh21LT5WfqRdF4bk+Q2xH2yeQjKC47n+zfiXft+hGlNR1juSSh/w7Vzntkkyos9HcdPu3YkH3DtTD7gGkc7xUino2pwEpZWz4Gyn2pcDNNVgSRC4BIm50WsIOaAuZSjBk1CB67xg6BBzFMBjiScR6cCoGpg613ny4/yrvNakFAPdp0P1CLs413ngxNyFgx2ndeqZsdo13kpU9aIIBkkaplNgz3Uc2Y1u/Lr9aMY+Y5iuGeUY9x5CuxMUzQ7jiHsSOLWmQSrsb6o2o/yM8uSauflA/qCakflt6a7Ujyjr6Z2hDcrQK0VoaP81NxyLHRUYVSQix2tMEktYvWuCpNOyFl8tMKoqkE9XmFEpuIw+GRCrb474UV5GXwyoVbrUjT6ZEItS9kafDKhVKnEDTbS12pKtXUh597WLc9ULIhH8YbCRUmwmURHUw6S7fWj6HUdVQbXhN61m4/ylLkjueLRKXOodO3B5Ldwucu7J7/jKXS/clI8ULnXuybF+QS6T54qdyR3ODpVDpWuLbtK6RaqyJ1ULm8oJ9F9i1l7YnKv47P2LtP17Y+70OWB5Org5cVNpWvnOXlHcu2jc/JQ/drW/o/mdaMuYmfb9asWavp/2y7EPzn1TYwRT5Fctd8UWrxlcc32iZfid/jAS6VZy1dqcd47n9H8j5IObDesNLthqdmce60W49p4xpvVZc/7IjbtJ/NgM+J40eIMLxtTeOddjz0Q/SgudekIBdBRseql87TapdO4yqUjWbvSmbf4zmy3o5O4fKWh6R3NsnOlH2GQ7shyiBEyhqCNXOZoN9QKtZ+Asuwo3gmdMkL55rH7RZynEYhSR4swFjg48oUNzhBVZy2idGT5S0jKEASs75inIxpqPbFHyAt0vwjFHdrOKbVEsTPbkX7Q3RXfr+0M37R3hA3ZQD4q8rz+JSTVe0L9KPaeOopd7BmhVDEsjNocjKtfWkesXCoieFUbq3XEKkm9zOuIVdAaquuIFUtdxVs2DzSQVBxwqT3Otf6mV3hLxhqnmgwk1ZlXLisaPJ/W7nrlsoq5npcrl1WTGp9XLqugdZ+7yorEBQZdZVHVD3hV8VLZ0qpi5ZU9QMwekVYVK6/dIq8qVkF8I60qFp4cxASyEaw0zvVeDQVcXMW5Wosrlb/wF6uX6gck/pK+WK288pfqi9Uqib/kL1aroP6iX6xWLP6C19meA0BSf8Gl/jpXf4Ei/mKc/AVI/IW/ka1o8HzqL/U3slXM/lJ+I1s18Zf8jWwV1F944YAi8ZfBwgFR1V/4Q9lLfQQSf6k/lK1i9pf0oWzltb/kD2WrIP6SPpQtPPmLCeQv+LZ1rvfqL+DiL87VX1wp/SXM9LDLREG9JqrqOFEtfSeeUrhPPEE9KKrJiaKc/CjK4kpRVG+K70goD6OgPhBVdQNRk2fVL2asQAWV/SsK6mJpfroWjqYk+dqR+en6lMLjxvPT9Rnqd4P56VpO3pde6NSC+uCxFzrlOckTg8rOWE+M12rpksOJ8foEdcyjE+P1Sck964nxWlUnHbwHK4s/u2oQ2FujoA4bVfVZUZPbil547jIZ1LdtzQsGQPAoEcNeIy6+Ig+NDTUq8bvxwPIteHD3zsjNNCONH4U33P5wtBCEVXCMVxDbH2Sb/2itkfaX2ObZNiPtT7BdhHPwt9cEU4BmZZpOky+tNyKfrp6WnchJjchJ07sbnDR/wKMRnLQgHegK1tOL5XtZ4R/989//D63X5Vs=";
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/packages/standard-fonts/Times-Roman.compressed.json
const Times_Roman_compressed_namespaceObject = "eJyNnVt3HMethf8KF5/OWUvKEXWX3+S7Y0d2fE+88jAiR9QcDTnyDGlbycp/TxW6AGxsoEZ5sJb72zXTDRSAqq6uHv7r9KPd1dX6+ub0g9Mf/3J7WF2uTx4+eHbv2cmjh88ePDy9c/rp7vrmxepq3Rp8v7laH+5+u7taXXfhdrtF4cSE1dVm+w6lBn9aby5f97Noqy9uVtvN+fPry21rdq8dHz7d/LG++GZzc/769IOb/e36zulHr1f71fnNev/dun/0kz9u1tcX6ws7Ubu0Dz/c/XH6wS93zx4/vXP3/tnTO2f37t278/TZ03/cOf2hNd5vN9frb3aHzc1md336wd0mg/D96835m+v14XD6waPGf1zvD9Ls9N69+39qX9RO8mJ3sznvlny0e/tu3404+Z/z/z05e/b00Z3+7xP591n/99k9+feB/Pvk5PnF7uX65Lt3h5v11eHki+vz3f7tbr+6WV/86eTk+XZ78m3/tua39WG9/63RxY2bw8nq5Ga/ulhfrfZvTnavTr7aXO9u3r1d3/183T71/LOT1fXF/+32J5v24cPty8PmYrPab9aHP7XL/aSd5mJzffnd+eu1dIBcxXc37SOr/YWqreFHq7efjz55/Pj+ndOf9ehh98Tzw3l39b6JTx/cOf14bcfNyU/unH53c/H5T6cf3H8q//tj+9+nD5f++sv6Zr85bw795V+nP/3cmvSve9Eu5PB21fz47zsLfvCgfW3H6z/Ot6sr4w/vta/s/NfbXfPUy60pj3rPdeX69upl76jL66xd7Lbb1d74Uz3L2/W+GXBjwpMn4zSrqyYdmnfylckVSI9n7e1qv77erl/NpPgxu7xVi4X95vDGlcfNbfKp7e3BqPnsvCXnKp/i9bu3r9duvTVvpmx2bsl9NfKwXR1e56v553q/y3R37b1k8Ob3ouXN6/26aPtqd+s94HTzW9H2sPmjgOvfwDrDS3zmcGh5nE0+321bImdPrK82UbIe2PYykOj619sVxKDiy/26JbKb+fDhEH69XR+k1Kjy7P7Z6HuIvvst4Tp7bujx45ZVHX2Y0Uf5gx97q7Px/Z/4VT56vKBP8wc/y+jzHGBfOGqlTdCf8we/zBfxlaeefvAv+YMvMvo6X/03udVfs3O+zR/8Ll/X9/m7fsjoR+817c+fcqufM/pbPuPfs1dftsHszfomlA2LzJdNi3nKn4s15eHj4d/V4XyzOd/sz2+9ilpy3PaifWgjT1F5pb6Fi7Eo9ppj3/Qytzov6m9uVZz5Vf7gZUbuCXPSJqP/zx/08mqtPIWt8hfeKopOUfbeZvRrttFrg6UQFHi9iKKe3Wb0W46433OropK+y93xT0dPtWtbfMVAuG+9DoNpbE8j3EOtcj0abzbbi+lQf7H7vfBzGJ19JGg1ts3TPDjONO1f9Ykh1lm3uRo7Xm13+03BD+vJt5zf7tswfu4OPFPrJW0O7aLaxLUo/8usJXjTg/x205SrXSwB5p8uyxe/RybXa9l75dnhrJg/tYlcOR24WF1ewpBGHKdiNOHofbferyH3H/lcaHW5X72FoqYffdluH9qsvq5KYubL1eGIh4+rk/mXdUDU5Z5h8c12u3l72HimutRsvXm9a7dIMFdMw34Ibu+5/QomP4ZX57c3BV5q+avt2hPatElmXa3O9xDFMHK0qVTGF7ub1XnIOJc2rSfRAV7QMA/9YtcXzaXVHPX2+nK1v73arm6L0+wu2zTT67R/3QrtgH65CjFrk4vnPuu5/2TE/G5/8apN88K80CcocYz1+UfkdoKv/QQPznRM2F9ctTp32+8g84RkVcxGm8P79LIYvraTuflucp27YhLdsrPdELeoL3rti9ShPjDH+PPBP0aND0xll/rXxb7zuVG6AptFX2x+20A4+0filfl0uUgNv+zJh34oPuSDBeWgDdVy50VJAqbmr/TzhURxPO+IFWWDfyZenfcEfcDvAdJJ/I6hVQi4BYm3mGTok8cmjjWP4lRUc3xWGOPAraz98qK6AE+PWYzGkurz/Orb/EZq9m2xrII7c6H0CAlmAqeK6JNXOvuTcZbt7p/r68uiknw7yajPKiM9OI4mybHIfT4bRvaTLm1XEG31u5/sOZuTfP96ty+s+prO7m6gLLDbPOJPtdhO3PYDncA9Foe2sLxxuJU5jk+L/HpjCLoXZ5zKqhbBq9vtzebt1meafl3RQAjy2B068LXZ1s1mtb3YvCpusN7NS8OLeB4P2CJYPDeOhtmRUWcunU/K3fWsDFKHQk2JuWmDIX0RLr61CQOuwNkN0H73Zn2Nt0FWHPfry02/QYGJr6foZOb1Rc6Lx3YvctuyOtyNuLMnM8h2E1R6pi2Qx1yyvJyE1N+jx9rif1jniqtgZuUnNz5D8SI7LYDbqm49uD+i92ZSZNbT0XEmPJ9NH45EZXSw3y3PUmN27q9nPTIberjm2jgyO/M8j78+Oi3hEVPnBevtTbHc0251oEh7Tfx9d6Qi5pmefu7KVzXcknhF7qpynum5QK73+9Q4w3miMxyp4y2A9y2Q4dJsGEm3MNo328lA8mU5ybA7jNhxz3TdwB7pVDVxfkP2xST1v5il+Fd01eqG5rTXqy2MDJrj/c6ElrmtK47Nna/jrMkj7T39N8mE5pt6eL6MtRQNGr1adWqsZ86r6a4FcH2HYwHWqkT1wGNHqeWVMF6EjVtUbHS1pAXI5ryqsx9PxrP9UWtexP7xy6XZrk83j4b10XM9n8TC82mNru8Gvo7f43W4GDd9JjIZ7WeF4k05f7b5WJgI+LcdTYV4Cb68e/RM291l7+/2cLfopHktvc2SpnL7qkkmXx69Z1jDQO4+n4Rve4ZcDOPw+DCNEF7yZzn+yW1/FNme2X+53l9/s9q0Qv3BL7+052PtofLpnbsP7/3jzjhaqkdAy3VGNGo6ws/i0VJVAkLDUPi6HT16ZEd6CYAgOAK3rgp0yf+AQuUJynBZYMviUEBL4iD6azj6vh2dnZ3ZoTotsGA/KD+ErxrLEgFNHOCrHoFmB8RBIyiFA3TqF5hUFCQ/diMe2OFP7fCZ9enfunjPxLHkFBlcPGDYFxCc9Fs7fPJQj37vZ7uvR+/ikZ4MEJxr0NEIE8AQZYFxSgXnnA+qQFIYoswwXqaHqpAjhihOjFfBYmKOGJMobIzXsWMyB5AJlEbGKZeUQ0IpwqwyxqnlQplfKkOSGZp4sEw3E+ce5MQzftyDKQVN4Dw0ISajYsxIZZCWijA3jXGCmlBkqWplqqoI+aoIklYRZK4hSl/jOYdHKmEOG6IcNk457JxzWBXIYUOUw8bLHFYVctgQRaDxKgJNzBFoEkWg8ToCTeYINIFy2DjlsHLIYUWYw8Y4h10oc1hlyGFDEw+WOWzi3IOcw8aPezDlsAmcwybEHFaMOawMclgR5rAxzmETihxWrcxhFSGHFUEOK4IcNkQ5bDznMPYTJnLklM1RpJQmkfM6yJDckVOGR7FM89AEcj1yCtcoVjEbW+TAjTpFbxTrEI5tOI6jSuUgilQTggiFIXCsDlHgEkFqWSdCGygWkR/rgrJsxBbv6QIuIFH8L7oglZKocj2JaiwqQcPKEgQoL4FjjYkCF5qoFtUmNChLTmgBdSdwKD6BQwWKnMpQFHMtcoKVCCnVIZSoCgWJaxCIUIGQUv1Bqaw+0ABqD1IKe5SqoEc9hzyqFPAo1eGOLTjYUaNqgxLVGpCg0gDFOoOYq0zQyhoDLaDCIJ07uqwuqB91NFcWlN7r6FRVUOOaglqsKKBgPQEM1QQo1hLEXElQK+oIyGUVAR1qCFCoIEChfiCl6oFSrh2jc7BwGKKqYZxKhnOuF6pAsTBElcJ4WSZUhRphiOLWeBW0JuaINYnC1XgdqyZzoJpA5cA41QLlUAgUYRUwxiXAhTL/VYbkNzTxYJn2Js49yAlv/LgHU6qbwHluQkxyxZjhyiC9FWFuG+PENqHIatXKlFYR8lkRJLMiyGRDlMbGcw6r4zCJnVEWu0BpDALnsUmQyM4ok10oU9lkyGVnFIouVLHoag5G1ygaXajD0XWOR1copV2gnDYBktoYZrVDTmtQyrw2HRLb2cydZWq7esSdnNwuvMedKb1d4fx2JSa4ccxwg5DixjDHHXKSu1JkuYllmpsKeW4MEt0YZLozSnUXcq6rrzDXnVGuu0C5DgLnukmQ684o110oc91kyHVnFJwuVMHpag5O1yg4XaiD03UOTlco112gXDcBct0Y5rpDznVQylw3HXLd2cydZa67esSdnOsuvMedKddd4Vx3Jea6ccx1g5DrxjDXHXKuu1LkuollrpsKuW6s5/ojStGe64lZN7GAHbFoi0cw05VQniumLDfMOT4EyHAllN+Ky+weIuS2EgpFxVUgqpbDUBUKQsV1CKrKAaicslkx5fLAkMmDYB4r4iw2XubwUCGDldROK7NXtanTOHMVH3VaylrlnLPKY8YOivk6EGTrIJirijhTlRd5OqQyS4cGOToIjMaDwFishEZixXkcHhGDyWmIstM4padzzk9VIEENUYYaL1NUVchRQxRvxquAMzFHnEkUcsbrmDOZg84ESlXjlKvKIVkVYbYa43R1ocxXlSFhDU08WKasiXMPctIaP+7BlLYmcN6aEBNXMWauMkhdRZi7xjh5TSiyV7UyfVWE/FUECawIMtgQpbDxlMMfNtp22dxdTJYj/SwgzTdAoX+BwxmAaq8Csh4DZp0FbPQTEA1+Rz0wz6SH5Mg7wlC4XOCha4zq5QKi+APFDAFmhgAbhizk4+H3pUbJUayYgmKdExQMAQ6GAFVDANnlArPLBTYuF4j63VHPFj/qefLAjnqKLMklR7FOCEpVYOzmDZ4xRO4xTj4yXjnKxOwtk8hlxtlvJrDzTIgeNExuVA6+VAQOVQReNUSuNV74V94DiP5VxP5Vzv5VXvpXxcK/KrF/lSf/qpD8qwL5VzH7d3D070Do34HQv4rYv8qTfz8drl1qthzpZwGpQwEFXwKHMwBVDwIy5wEzvwEbLgOi3nLU52BnZs94eTggtQBQrK/Osb46tfrqyKuoM6+izrSKOlELHC0/DnXn7lPp2052QR+vHAU0McB3mweaDYjv5gSlMG28xB5QtmP8apUa8ucRXo/9SA0BpJ0DKNgGHGwDqrYBMguAWecAG50DRI1a0JcN9Wn4knRyZLMNR3Fq4RynFk5tauGIugIUn3Q4064AZDMMQ/3ovnSMHOlVA9I5NSI0BDgYgtRe5AhY7QNkVgCz7nDWg36ZI8lRnNcJKiZxwtMkTmicxAliT7tC0zth5mlHcS7X0a2lgBzFVBVUpKrwlKpCY6oKKlNVFEpVYVSFhIUq1EmfhLvnbf4NKHd6uNnCvCCBUoTUKluoSU4cakA5RGqdTtSIM4tkSjJSKd+iCn4kgbxMKiUkq0VuUpP39ViVsdSCkpdUzmOSOaWjDNlNAiU6qVXOU5Oc/tSAKgGpdVGgRlwfSKZSQSpVjahCASGBagmpVVmhJrnCUAMqNqTWdYcacQkimasRybEwRRFqFAlHEylXrq8a7etKyxKCHGmyIQprSS7IEss9yfR+2Cfhy+SzHy0LKybCmoqzcM9uOKyk+Nnk+YNdtT95cJSm8eM95WBjeoUl8cra8HbHuFR8u2PYHd/uiM2SB+q3O6JW+QJf2yA72SvVaxtD0pvL6gyqwRkM0RmMF2cIwQddQAJ1BKtVd8Q22ClRga6JAnYQKdxNJBedFVuUDk3pW/ooOXeavqPBKK7oXEPkVueVQ1VFVyoDJypC9xljx5lQuEy1ylmqgZsMkYOMJ9e8aNSXQ+UojqaC4nKooGJUFZ6GUqFx/BRE46EwWg4VFpZDhcTBcPxkTTDDENlinAwyXlllYjbNJLLPOBtpAltqQjTXMNmM64aMyOa0bsi8srlaN2SJbM7rhiywzbxuyJhtDlmOlkeB7Y8qeyGqpS9ik8IjsQH7JarJO1FOPooyeSqK5C99BgKeMkQ+Mk7eMV75xcTsEZPIF8bZCyaw/SZEyw1Hm9stJZgrR9FSQdFIQYV9wpNpQqNVgsggYWSLsGCGkGxBH6WWhVs5ig+QF1Q89u1CH5Ye2ZGs9tq3/hxayrKvH9l44QiHioXmQuuI3DwptM4rh88LrUvk+lmhdYE7oS60jqk7cGY8vJdmxolXvYMzY/In9JMi6CycK9MHuduqmfKQwttE0IGRUy9GkboyilV/xha5U6NOPRtF7t6och9HNXZ01Ki30+t+ow/qt/1qser89G5b1SsQBoFDLKRX3qrv4aiYvvA2dHhVBAIDKYUFShQUKFUhgXoOCFQpHFDiYECNQwG1GAioUBjQu1jD+dWrWJVUBQC9ipQ9D50PFLqe3k/K38DdPnk7aaj6YgH0uCHqbuPU18arjjYx97JJ1MXGuX9N4M41IfasYepWfLNmeDW9WJN41Zv4zgn5E/pREXQivoVCH+Tuq95BGVJcVcMuZIV6kmXqUJarfuU2uXu5BfUyy9zZrHOfsx67nlWKAJIhEFiheEhyFRbUCKKDFAgSUiBWSIGQYYUih+UcQPaqAYSOMwoaFyhcXKgCxdUcIq5RcLjAYeEKB4QrMRScUxCEd3GGs/OrOFmoujy8nMLehW42Bh0c3lfhz3Knlm+rDE1Xd6A3DVFnGqe+NF51pYm5J02ijjTO/WgCd6MJsRcNUyfiit7wZ1rRS7zqQVzRI39C/ymC7sM1Pvogd161wjekfJPuiPpucpPuvOq7+U26S9R3s5t0F7jv6pt0x9R3uFN3ODNt1E286jvcw0r+hL5TBH2Hu1rpg9x31Z7WRfpmdNuyHCtHcReqIO0sQKGfgKe9qkK1dwBZxwCzPgE2ugOI9oQj3/wkR/GJoaC4+UlQ8eRQeHpcKDQ+IxREz/yE0YM+YeHpnpC4aagj3fw0NhN3ZPuIBmvbxGHLrBzFLbOCii2zwtOWWaFxy6ygcsusKLRlVhhtmRUWtsx+20jfJLEErRzFPYuCim2JwtOORKFxM6IgumpQaIeiMH1ODSjuP+yoZ/ayAUqONKkRhXx2ofeSf4/1EqCJvdhLQLO93EugFPZ6LwEL+zA76QVo2bLWj3rtWZ6u9KNeYx77kW1gc4S70haqCznQ+4bIJcYrv5iYnWMSech47SaT2VcmUIAYpyjBhbXR/WlhLfEqaFSFyEm/mcj8mK+KQDJp4qtJSJk881UKLhNihOHa4QgzXDscsYYLhRRHHHXVQuGQ9OkLhJ4hcqfxyp0mZneaRO40XrvTZHanCRR6xin0lEPoGaLQc16FnqoQeoYmvipDz8S5rzj0jB/3VQo9Ezj0TIihh5v1R+jhZv0RerhZn+KIQ6/arK9S2h6oF1FvD6zV0sHT7YF1A3b20e2BdaPk+Hp7YK1ywKYdIhqA9Q6RiVqGcGiDgRyFoz6vgzo2eZ/PU4BH9b/xeQ72KKeQjzIFfto6o+Gfds5oEqSdM2Vcp4SY7ptZGrTuXm4zHtiR3WY4stsMR/E2wzneZji12wxHfpvhzG8znOlthhO7zTDUs/ms/SX2cWSzb0dx9u0cZ99ObfbtiGffrvjs25m9j+DIbi0M+TsVcqRXDUj9DigYAjxlgNAY9oIojIWZ3+ELh9+BxLrR0fIXrvWWdSHL7dKyVamT/oknptsmY0BaWBCFN3icp63XC4WNw9DYXuxxRNuqhfmLPcbG3z3XO9mONnbLL0dx9UQQrVt01jcVuwNtJzGgSXfinmGgahEgiktQzFZgGpeAtFcd2f2td+I+mDX+GlRA2omIwpDggv9tdK1unfZ9xg/9yIYER3EccI6h79RC3xGXeVc8KZx5QXemVdxIf4HYPdc3y8FR7m/cIjcobrYaFc0QleK02Yp5VZSrzVYsUXnOm61Y4ELNm60YU8nG24BRD9NtAPOqgle3ASxRLZ/dBrDMVT3dBjCn+q4cirwhigvjVO6NV0XCxFz4TaLqb5yHABN4HDAhDgaGaURQTsOC4zA2KIYSbYhGCeM0VDjPb+24mAcNl/LIYRoNH8Z5DDGBBxIVeDRRDkOKIaqsxnlwUQFGGEOT8CrHGhPnhYlHHeP10GMyjz8m0CBknEYi5TwcKYcxydDEfTw6Oa+GKFWLcUolGKwM0YhlvBq2TMxjl0k0gBmvRzGTeSgzgcczE+KgphhGNnwTgdEk2KqBLu2w1dEgCjzo1Ttsa7UcAKc7bOsGPBhOdtjWchoYyx22tciDZFqw0KGlXrCo1XLYnC5Y1A14CD26YFE3SsNpvWBRqzy0BhUH2ChwaEaVB9uolrUyNikG3tiAh9+opkE4ymkojjINyFHkYTmoPDiTGIfo+AYlDG31m6O1yoP2kTdHdUiNTYoBfP7maH2W+Eouq/57D6WcBvYgp+E9qDjIR4HHqqimAT/IOOzXb6vW6vvDupoIxAY8HYjqZFIQG6WpQZR5ghBVniYENU0WgopThigc7Yw0fSC1nESENtVUIjTACUX9lm2tlpOL2KSYYsQGPNGI6mS6ERulSUeU09QjyjQBCSJOQ+KLeFPhaArkiUlbloZf8JGjuB4tKP5uj6BiXVp4GhiExtFAEA0BwmgZWVhYOxYSK7yun6MZ6d0J5mSQ8cqq6t0Jlsi+/O4EC2wpvzvBmGxO7xyUnKyv3zkoxcoP03cOSp08MnnnoFTZN+U7B6VGXqLt9wUlD1Xb7wup8s5k+32hkmdQYr+U2+8LLfqk2n4/JNybzoh8kfamM6+8UO1NZ4nsz3vTWWDLeW86Y7K52NM9UcgDsz3dE7nyx5E93ZMW5J3pnu6Jzr6a7OmeqOS5sJk5MfJW3sychMpD5WbmpJFXis3MSWFPuBJ9kDczD8F+SRqsd0bWu0DWu1BZ72q23jWy3gW23hW23pVovXOyfvxSL9iuhCxXTHYrrqxWLdusClmsmO1VztYqj7YqjZa2589i5filVjm0VQVgtlcTWFxfAAFXFQDbWgIwXxwA6BsYAQ5rENnigLP+G8fLDk45iltMBcUpuwu+LUSOYj8LKjpTeOpIobETBZV7DUShrhUWd3IIyn0H+1Pl0PoOmDkBWHzK6hx/J9GprYc78vtmZ95vcCbtN0D2S4mG9AZpuXVbyNh8e/+ZIrLBlh6Q2YIDoNpUXFpACusJ+MXZBbB04Kxyga0SjB/f6KyvDSw7ZeTItm44ij+r5Rx/Q8ip/TyWI/9NLGf0U4OdyQ86upP9Fx2BxUwHAe+onNoygSNeKYTv8BUBZ7YoCO3s5t+Q78b2Zni77dHU77GfWKrbjTWgGCXOMUqcWjQ4IgtB8Thx5utKzvQnRYW0/T9LYV56Tw69a5xZcgOj7nIBCzNgK8zAvDAD9OgGqAkOyAqzM1nE9qO4S15QsUteeNolLzTukhdU7pIXhXbJC7MQc2SXbchXmOUoLi8IimvJgoqVNuFp+UFoXFMTRGtkwmhRWFhYCRYSF8g60lx48MTJUlmXNctO4iesrgLSsoqothLL6jJMLRTKKjSOg6QgGgqFFcZbUV02s3XUa6p/yGoqIJopdebLqXKUba8WToWX3UlLpILKdVFRio6mFVBBuVet8nknYuHzzu6Fb1nul6P4DpKg+OcFnKfXkoTaHxVwxH9PwBX/UwLO/K8IONM/IGCkL/A9kUdhcmTl2hGWZaFtWyTWSzmkeimM6qWwql6KkOulYKqXwrheCuR6KTDWS0FULzvzHzGVI1ukdlQ8PRGeHpkIjU9BBJW/RioK7XMQFn93VJC9fmdIZmzLLEcOvcw7sx4ARrXfBdy16jT+sLIg+mFlYfAilEN7E8pR/GnljjSRlvRaSJiPdkRG+HwUmBbOwCbGYun0S4kzUmidneC1E1jlBJ+RLrPUznr1XJ5PyJFVCkf0B0A6k8njMlzKoU/JnUVzQcAcdhr33gjigR2+gx7fCbORHdrZLYchnjx2hjXUu15+BtUd5T9+CoyMdCHdZQiNdxOCkpEu0Y2GML7REBjvtXRDeKiLxrg4pqcDSSjLZPV8IGlcMPMTgqSk0snPCBLnIorvuo0KZYjKaf2uG4u5sKZ33ZjXJTa/68YCFdv0rhtxLLvGuByZwAXYhLIwmZqrk0lUioxzPTIhFSVTqDwbpxqtnLLVcazWyiuzU902gYu3C8ccVZRxl4pabuLEi6mqmzD1YqrvKkCRN0SV3jiXexWw5hvjwm9CWf1NzUOASTQOGJ8MBqbziGACDwsm0NigPA0QKhSjhEo4VBjj8cKEctAwNY8cJtHwYXwyhpjOA4kJaTQxhYYUeqiotRYxDyzVY8VKK4eXyYPFSuZBBrU0zpTPFiuRRpvq6WKhwZiDlIYdlKqRB/U8+KBK4w9K9RCELXgUQo0GIpRoLAIJhyPEXGhR40EJtbLcYoNccVGluooSl1bUUnVFkYYplHwVKWlUNYISByyQJt+Vhi3UeOQK2nu8WYxfQS2GMNTn3k4DGWrHvJ2GM9BgRENKgxpKPK6BhkMbYh7dUCsHOGyQxzhUaZhDaTLSYRMe7FDj8Q41GvJASqMeaMXAByqOfYh5+EOtHAGxQR4EUaVxEKXJUIhNeDRELQ2IKMYxsaWt/H3JZRToR33j2vJgUUseNlAErUbxw1aKoFXY7QNNA4f2cMnQGii01e0j0FARtLLdAtDMGLQLf9t6tAt/23q0G8+koRX8dd3RBv+E52iEf8JzafUSI3dZ3O2oh+TyGTnSSARUPGUTDnEHND5lE0RxBgo9fxPmf4jG2YgmJ93SxazzdtTXQuHIsskRzosWqiEGnzVEX2A8fwu++8GIvqV690Ml/XPE4Xsc8je5kr9rGSSXP1pw8XKrf7dgqWJBjVI30H/uSY7izgBB1c4Aizw76kHnR/47VdHfhatrL+swjtdniC7SeHmlodREBNesCC48R4sjMmEeLTrlQDsMkR3GSztUBTvwxSRCYEeOV0dkxzxew/QoGBM4WxTE2qxUvQuOBiJHK5GjqYGzvUHMRsOgACYjJYNRKs3lwSdRMBUoGAoUzERKRqJUmOjz1mAjYjYStdpKaIFmAkY7AaOhgNFSxGwqatlWHbrBTkNko/HSvjAtiAjsUgQ2KQJ7DJEtxrMdNrcAQ5yRJS6UpsS5CzEwxhhYYwzMcUb2uJANskkQGOSMDHKhNChOsoiBQcbAIGNgkDMyyIVk0KtGl7t9O4o7OwT5vb2hYrOH8LTZQ2jc7CGItnQIox8+FBZ++FBI3OXRUcum7fpwkFtJg+2/4cF+1LVlhiZHcSbZEc46lhvLPo/tvvEDuyk1op5xEh/HG8an8QbtYbwRf+JuyG93DenzdgPqkoXorYdfvJFogeFohuHCFtOSQaZEqwyTacbJPuPBSKPR0vw6acmj1ZOXSUux8MD8VdJSj96YvUhaquSZ+jXSUgtesj8FZgfBH+nPf3XY0gXKkqYLosl0CLY3Is3jkG1vRFaUxH7k2S5HsUIJ8vUyR7lCCU8VaqFhVcxwLFyCqHAJo8LVmSxF+VG+Zlp4cl5eoP+dbUflfjlRimv05SRHsZLG4aQYSOoh5E1+03h83+RN41qlHjz2pnHdJLvtyJvGdQvy8exN41rmGMhv/dbCUbeUQTJ/67ducNSsSRTN3vqtZYqtyVu/pQoRN3kXtFZTHG51QUnOsg2rdAvKb6cOQX+G3ZHWpWUpKs4cizljPVu8xrI5vinfqzui75zfq1/jLfb44nzz7Ii+eH7zfB1dhF8/6TQW+FTv6bRrXB0cp1IEJzFEX288fXHLN1iH60c+o+5H8uVyPjmKSSgopZVmKn5vXqAxBGfIPUw8nysNr+OEk9WGyOHUk1WFSswXQWP5uASgcAF8t5++gU8+u9tfVJwwjPPmG1dDcMZ8l0o8n4veI4RTkgJnJgUugBW6Dpbz5YSJ0biQ4kbXGZy8uKllIZ9Qyx+cDyviOB3+VVn6IJ+s+quyQ8J8H+fCpwHjXKEExA/yucoSINLb8AVyFD8rKH9sPIaYrFJHOWr6ie36lb6ru2z5ZkGvo1bjKwmsFtvZuQnYVDeIm9xZpV3tLNNmfpbDSw0sxp3wotbOOuKpI256n4+OO+iId4655phf5k55v0fg/8ebUBhyp/1J2bLaEXG7wFX/SKG1KdII8ohjWkSNlq6KFnHyF7SYI9mG/qMuxXXaT7pUmt4olFq42KKF3OBKjYk4bjeImp2w0vRpV63GyylavF2d99MWrhFvy49mRUz9kVv0yrpY3rxr+1KWuVUnspomH5MjW9tzVJ2iC7aNY1k168ie2S7GacfxacMzsuX78jMy4uVVpA2S41LSnr9xPfz7leN6wrOu5Zvzsy7i5fWk34kc15N+AFGvp/zJLr2qIOK1RYGvMKr1ddY/e6VXG1S65hGjUqCJxKwxbCtqEce1tKjh+lNUbP0sYl85i5w2BxnX1bJIbZ0s4P47+ovfjNjqBOHC1yr6355SIn96KpD+W/DPIlGfEgYHLUpLc1nwXGZMcmSL2o60KwDFHRPOcceEU9sx4cj3RTjzfRHOdF+EE3W3I82A5SXATvzuTo7iDZ8g6wtA+c9OCU+3hQvFhSDH8a9RCaK/RiWM/hpVZ31xZ0klOYoPFwQV21SEp20qQuM2FUHlNhVRaJuKMB2SAZnvDVmeL85v0294FCRHcV4gKD4KElQsUQlPM2uhcTFKEC0uCaPVNGHhUZCQuLLUUQyoTnzlTY6yTdUam/DSAFpNE1QuoYlSmEaLZYKyHdQ5/QbdY1OOYmYIipmxoJwZwlNmLDRlhuCYGYIoM4RRZrR7L+qOTsgwvSXjlmlAH7zYcpsV/NA//v0fgxtSOw==";
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/packages/standard-fonts/Symbol.compressed.json
const Symbol_compressed_namespaceObject = "eJx9WEtv2zgQ/iuGTrtAWsjvxy3NprtBN2lQt02xRQ+0RFtEKFKlqLyK/vcdyiI5FOVchGQ+znDeM/Sv5EKWJRU62SRfr5uaHOhomq4m6Wi6Xq+XyVnyXgp9Q0oKB7bP5U5yQ2s4j2ikZPy5T72j7FAY4dc0Z00JlCtNOMvOxYHDwRT+r9+zJ5rfMp0VyUarhp4lFwVRJNNUbanh3VY0Y6S9BJR5904+JZvvb8ar9OzNZD09G6frFD7j9MdZ8kXkVHEm6K2smWZSJJs34xSuccDngmX3gtZ1spkD/StVdXssSdPx2zRdwS03UrPMmHEhq2dlDBj9kf05Gq9X8zPzXbbftfnCzea7HJ3nckdH2+da07IeXYlMqkoqomn+dnTO+agVU48Ural6ACJccwmHciYO26ygrdeMda2te5YBvtX5P3fJZj1p//wKf8L9rW+uqVYsAwu+/0ruviWbibHkBiTUFQHFf58dydPp9EimTxknpaMvxx29EewB7AfXWmhufGUg0ZQ745qD8NhsbcUxMFNoExMLruxdFVWZySd32XJ1BEgJUE1E7qDZtBNYN1mhC+KZnOYVUVRwuj8FtW6NtSegn2L1fUl0Eetf8aZ2VOe7DAqBxIdLJoZOgy1MelMm1sqakxpdaRV6oUrGVCl8sBxRPw6c1IWiA2f3slEDVIhqTK3Z0wCRPlAUYUs+Vm2cFFA/scmZ5FBAsSdoyULI+ZSb8ovT6meDM9GSD4pCGXkzZ7PZEfjZ0Lot8Yglk+IAjQRn4QSqyEDnvCp8lBeL5ZH8jmpPdYcvCuaPjjviX5Sjs4vx+Ei+rGqGjV0uujy9xULSjvg3wcnmLrxEkl2iX0l837S7Txeg8jgW8YFUFTq+WhzJ/5Jyl3v6CtpXS79uYhE3A7SPEEwVmNeF+dZbt5x1un02uvmwzDsdPhUos01bM8QtOyBPOHd+Jl6JBXTZlvil52PfQIwQ5Ayr3MeSHpDwGfRPQ/6GdF53tNsax7rT4j9shwvIDobTPdVBW1rZcENcFN1LNdCGO76wZy3mna7QUSoqcpY1nAwUdWMGWA1jZaC0FQE2wqkvcJcmJMh3VyG7IECublCqztZdmeVBvjuX014s5pPuxgoLsY48BPnuyiBw76STzIJ8t0dBrA+w0/g+yHbfYMJsny+7DCx9Ujl9BaJZftnLdj86vG1OQFuJ8VGFst1Z0SZq7EyNst0p2/Q7ih3b0mS1d4ar8ZaOAtgdf0KJbY+C6DjSL9iOGaxXLmtpkOsTm3c7lKjh+d5ctj6pGSyJiGlpx+llg+bjYhLWuzd1Muv6tZnKGlUCnizhHBnbFr83KyUeF86fTOyZYPp5YJJyqRjimHccGW92MTVnpJRov3FAQYlCs8iSYVvLvQ3jdNa1RKKUfNxJtLqYndNDQTBcarVQU53g6TWdgCmXj6inWttzCpN3wMVmewqXIlflNYXJ6+3vj/ATA75suGYV9+53gamUhCXaBA3xuXSFBdCsoDnb7z24sFkITxR4PESX5eyBIac7upD6hHpAZg/QXAXarB0I7UfJp17GpW6N4pxBCntPhX6H3Vujnu35WrSA1HvBLd0OigxgBg81RXWjfOBWEyub08qnjiv5KyiAe+CIR9+nPuJS55EyGDpaEbSvueGaMZVxGkcvxINl2+lIy0o/1yhAjosJyBRIpLBULQovlqEKNokCXI35YKEWh4kM0/E0DtGvm90gZEUPo1bwMApts31bD90XYdZE0j6NI5aDGfIBg92KFD2Y9xhYppivBAdn9hEb4iuLQ3RzWhJ138NtqMABeZMNlFK3dfjmbJt5LnXw8HI2cHkwHGB9XBEdht+HfUz6DO01y3zHX+mXgL7SMgE92TUBe7Vx7njYO21r4vKFigNaAe1u0wY3UCYOIxGo2OIoBrAtbh/EALaOrxtYv4KKmq58Fz2+sLV3QgyiPhSDO/Q6tyDakYcEI3hINIKRcOdet5Ig0TFYMvRTQ4SelIv1CcIWZsJk2TGZhgXF6evAdVyLIC0jDDf4PjbkV/+rx8l4tejJgLXoKxE7KRvjr8SsLz90bl/6AHo6bH3RrjhgCpuWCb//faBK3BKmzG9jP37/DzYUB9s=";
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/packages/standard-fonts/ZapfDingbats.compressed.json
const ZapfDingbats_compressed_namespaceObject = "eJxtmEFv4zYQhf+KoFMLOIEokSLpWzbtokGRINikSdHFHrQykwhrW4akFBss9r+Xcsx5D6guRvKZIufNDGdG/pFf9rtd2E/5On+4fh2b55BpY63JjDGVyVf5x34/3TS7EBf80xyefuv2z1+baZy/ed1uT99c3V9m87cZf93suu3b8qOPoXt+mc+8DpvudRfJ1dRsu/Zi/7yNy4v4//ix+x42t93UvuTraXgNq/zypRmadgrDXZifvTuEtmu2Jxs/fOi/5+vPZ2p1pnS18k6tXFl8WeV/7Tdh2Hb7cNuP3dT1+3x9pop4hHxx/9K13/ZhHPO1ifwhDONxWV4U5XlRFPGEm37q2lnIZX94G2bjs1/aXzPlnVnNn/b46Y6ffv70NrvY9F9Ddvc2TmE3Zlf7th8O/dBMYXOeXWy32ad5mzH7FMYw/Bvh/5yYdWPWZEN47uIWQ9hk09Bswq4ZvmX9U9wwwn0zK2q22f3bITw1bcguT6dEfB4N/z0eu4n73bUv4RiJ2VdHzz11bfz+btr88ZivS3f88yH+6aMLZk9fh2no2uiTzz/yx7/jEhvX3MQdxkM8J/+5esfe6nfcKLBanVi5sK4siLp42pFWwqzyJ6bBolffmQGbLX0/WXmi6WylnNCa1lqyExSwSkcp2Gm0QBjqjEkQlnol58NUX1UJ1ksrC1qqZVMyFE6GJovjId/pWtyMlXWZIHRaBIl0WoHQWVubIEWkTpJKCok4tIROa5LvSiiyRtIBirRPEE8bk2zHw6ZKBuHZWLRODM6ofXpWkTOceIiyJt7dUx7ySoHkNsmkCm6zPjmjojwWNRXc5lQ6PVZXgaU8Tm6TlK+g3OkUnwrS6XFKBEk5DUU4XUORq9Kemi6m7KlJkU6KNCUCVlIiyH3RpEhcpykRJEaar2tKbU0xssl4w6mdYmQ4RmlPQzGSNDSkqEhZY0hRIXtCUe1kT1JUJNcZilEpdlKMVFJkOOuSSTVnnUBSJHbWUFTHtnOCdFl9Or2Gohp7UozkItScdbInxUilENdUfqTQ1qwoybSkSFZayjqb9rQUI6lJlmIk1cty+ZGSVtBSibElnag/BV1EyREL9QRJvZQBS+pdugoW6nWVVjoIVYAQWkq1crBeS4442FmJSR4mEaRLI1fBUwkUGGceej7dRIelgJ5WKimrMJQgDC3lenqIJ0hNpkBAECZQB6iVNJQCYQJ1gGWVIuLgKIJwVCXQ4ySCdBsqNBCIMlIGFY0yTOEqL6YqSr66Tg5UJAvdUxWUfkQp/8SxiscUqZuKJppaGpGiPlhLmVLFUiNUPEAQpaJElO4wUbqZRHmsA+XCBMqVCXTpcioaJJgualvs8orbPNFFbdzoiS5qo1bPdFEbNXumi9qo3ROlfs90URt1fKaL2rjnE13Uxl2f6KI26vtMF7Vx5ye6qI17P9FFbdz9iS5q4/5PdFEbTQBMaUzD3aQZwEnPUDQExBokV5Y6vjZYTDK0UCpovsRxPK1hLY2ACvvyDlK6aELw8wvkiUIyU55MxQYaEjAPKJ4SsAONCaSC5gTWxirEXhoffCVFlSYFL5OwoqFAy5uOoqnAOVAa8yqJEM0FRKmLOjQBR34A5TYuU52i0QK0pObu6GURfgAtqZVRc6FBxMtLpKJJxMq7oaJRxNXScqhv81qauXAFaG7x5AcaxWgtvSkhQtTlKXeozVOm0pTjrSimMYdyfZ5e4s9Gf8YfV26bbph/APny8z+l8rXX";
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/packages/standard-fonts/Font.js















// prettier-ignore
const compressedJsonForFontName = {
	'Courier': Courier_compressed_namespaceObject,
	'Courier-Bold': Courier_Bold_compressed_namespaceObject,
	'Courier-Oblique': Courier_Oblique_compressed_namespaceObject,
	'Courier-BoldOblique': Courier_BoldOblique_compressed_namespaceObject,
	'Helvetica': Helvetica_compressed_namespaceObject,
	'Helvetica-Bold': Helvetica_Bold_compressed_namespaceObject,
	'Helvetica-Oblique': Helvetica_Oblique_compressed_namespaceObject,
	'Helvetica-BoldOblique': Helvetica_BoldOblique_compressed_namespaceObject,
	'Times-Roman': Times_Roman_compressed_namespaceObject,
	'Times-Bold': Times_Bold_compressed_namespaceObject,
	'Times-Italic': Times_Italic_compressed_namespaceObject,
	'Times-BoldItalic': Times_BoldItalic_compressed_namespaceObject,
	'Symbol': Symbol_compressed_namespaceObject,
	'ZapfDingbats': ZapfDingbats_compressed_namespaceObject,
};
var FontNames;
(function (FontNames) {
	FontNames["Courier"] = "Courier";
	FontNames["CourierBold"] = "Courier-Bold";
	FontNames["CourierOblique"] = "Courier-Oblique";
	FontNames["CourierBoldOblique"] = "Courier-BoldOblique";
	FontNames["Helvetica"] = "Helvetica";
	FontNames["HelveticaBold"] = "Helvetica-Bold";
	FontNames["HelveticaOblique"] = "Helvetica-Oblique";
	FontNames["HelveticaBoldOblique"] = "Helvetica-BoldOblique";
	FontNames["TimesRoman"] = "Times-Roman";
	FontNames["TimesRomanBold"] = "Times-Bold";
	FontNames["TimesRomanItalic"] = "Times-Italic";
	FontNames["TimesRomanBoldItalic"] = "Times-BoldItalic";
	FontNames["Symbol"] = "Symbol";
	FontNames["ZapfDingbats"] = "ZapfDingbats";
})(FontNames || (FontNames = {}));
const fontCache = {};
class Font {
	constructor() {
		this.getWidthOfGlyph = (glyphName) => this.CharWidths[glyphName];
		this.getXAxisKerningForPair = (leftGlyphName, rightGlyphName) => (this.KernPairXAmounts[leftGlyphName] || {})[rightGlyphName];
	}
}
Font.load = (fontName) => {
	const cachedFont = fontCache[fontName];
	if (cachedFont)
		return cachedFont;
	const json = decompressJson(compressedJsonForFontName[fontName]);
	const font = Object.assign(new Font(), JSON.parse(json));
	font.CharWidths = font.CharMetrics.reduce((acc, metric) => {
		acc[metric.N] = metric.WX;
		return acc;
	}, {});
	font.KernPairXAmounts = font.KernPairs.reduce((acc, [name1, name2, width]) => {
		if (!acc[name1])
			acc[name1] = {};
		acc[name1][name2] = width;
		return acc;
	}, {});
	fontCache[fontName] = font;
	return font;
};
//# sourceMappingURL=Font.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/packages/standard-fonts/all-encodings.compressed.json
const all_encodings_compressed_namespaceObject = "eJztWk2T47YR/S9znoNIfVG+bZxJsvnwOLY3iZ3KgSNxNMxKokxJuzvr8n/P+2iA1NhbZZevuagKDxT40AC6+zXxw83pef/Q7W4+++FmWt589u9peXtzOtbr5uY/tzfTKZHp7U3zYb2r94LmhOa3N4fL/qHpT+32IHhJeHl7c2z6dXM4C6uIVbc39R7oqT5siM4mQGcTPFn3zWHXPOrZWUG0CLRvt0+GSWAGAsfd5SRgRmB2e7Pu9vtayILIQm9uO7+CZGYgc9rVpychpDIDlY9N3wlYEVjd3nQHzXROVnOwOr9X/5x85uBzfuobP0HrzGGdx+7SCyC3Obg9tu/8BLnNwe3UflCbpprDVKfmXSMrzcl1Dq5NmuCcVOegemiDCJnOwXTd7Tr/iVTnoHpq9m1GFyS8AOFdc5JlFmS8AOPm+0u9E0LGCzDe9k19bkR6QdILkP7+0pzOrcda8a8r/PWhr9dvm3NalBUfXuHhwPOyrDizFWZ2OWywsuuuF/ei5B/w6380aZyipGXwC7wWjaLkCPiNJ/PIheZ1tQmLJedRFjDbrtu263p36PzskubE7+3NpsEc42laFL/eM/v24I1TVJxkMYEd9xcCZSEKFUy4v+zO7XH3LFibp6jAddO+azcadDYhhWKBNz3uur4Nq8mWmMKr3fFJe3FVcKJ87HfNORC+ZQnb/rGODbsqSHuBJf59s0tP8aULcLs7ntpY4VXBrbACv+/yYNwKSxjnLoCS1qow+jdP6ZmS81xiCV53CSH5JXj+pT4eAyJ1Gu6v9f5hExi5025/k31WWqIlaH4RbdKu0P5X6zY5L8H5HtuyD84lOdOmX8ZDZFyB8VdPOlerKelVoPd1uw17yO/Q4N/UfpPcTgXCb0bWmIoeR37y0PJEC/D9PAEiCEJfngIgwwpP3O+brd81084FVOc1kwNZYV4PyYTeAhOQ3OZFkwcpJnj/Jq+anEgx4ZkbEZUrKUrM+WMaUN6kmGCKGdGGKvCKc145OZRignm3aenkUooJ+L7Naye3UkxAGC45LZ48y2h3r+RYigJ8DwFoAiWAD7aO/EpRgH03WkCdv6IA+6Mfk18pCnDvYwnlVypsHjj/fV0YE/eCzi6v60LkeW7PsbALUS8wncvIYAtz5ytjJRckv8Jk1gkwecaHWNuF2dOD58XV0V+CqWxqYkv9k34xNpPh8AYMG09tQF4S2FUjCqxK7fqCG/bhsts1cjxVOZWVeBia3a7FwPIxVTmzn8BU6HjOch5AZRwepVOz7hwGq9KWXoDuI1xg8sXV1Gaja7+7OFhVMxuOrvg1Hn57dgSqZnKNBT3x+6aFJz73taMBukR8heG/uvpLpVMyPhTVfCJrrEC73jVHRcxqvtLY9DZ133fvkzNHh6cDMuq4HAMWb5pfcHbp6BF7eiD1bLr3nup8ZQeOxVHHQ3f2uxdyGwVD0ho9bb1t+gYz8N8W2uwlt7LHe8DCBLmF9n3JnZL6gt9CB6DkuUw9A8WFDkPJyJU6M8uFFqrkVkt9mehywklPMefLAVkAkhxFXuDeNtzTdX9u692mfXyMLqVKTAI+tKczciX0Ro9nzV21P56fT7HbloVi/ThgAOOSlTzw277etJFyAVew5MZG+N0PMNespCNB8LzuUULH9OKyfjo/1QmWQeigjn23uawDVnQpSz0O15h37VJBZoYlzhEXmNb9Jzt8qcgx40Jg/n17eouBwp46WKW8DWaFWB+wthwDHdgcO1i0O+Q+nxe6zcNje2jPiuPAtUvoJ+vDduejuNRRLOmBIpeIrBQ9HKbk8Y+ezgdmqZBR0Bu1B9DFER5mothRMipg/TOoLcj58Q9YniCqbctDBvfUN4+RNFVLH/hSDnXf7pwhVcul0guluodtf8kL5oPNE4yQ0Hcfcr5XVRO7JWbnWOURrvNNlw2wfYdDfnBuhS5bD+vMRHL8Hx9abTClj6M+mbxkPONywCaXh7RZK4XlkkEx9fEn99pgeB0YXv1Np5PBD6bZNR+u+rQXGSBS33hIh03G9HXbr+G/QiqgxyuHabtnnOdVlSII/SMGOzYH7LZLsv1KBkOGiGjfnfPuXMklwp0PK3u2c1nJJ5bc/6nnwZnyxEMx09U2zLn1RDllSc2jjiG5XixlXqbLu+5jc9hqqRCf7GCx2ZAbOzEFqDjPNGi9uzwEJj/CdPKpgfcx6JBFL7Jp631EocUUQUVTpavtjs9icQIZOSt2+1jgpX2zpb+C4Ue9WmxmC4g8m2Zf929H3UultbR/HOZGuogdisrM1eRS4TnPQ5+9YPLuT8i3P+ZOJbwIyiM69cH6B502NW2RpzLqlb1LGGDgOuqVGaZjXeq1ZZ9sME3qlH0DIVmAgiX3eeXZp81O/TwSVsOochOMHaPeYVydBwrtUe8wsk4Eg0gWWnlcu1Bq8dy3b2O1l0q/S4ry3JkHVR5eMhSoL1OR8y0putPeHrpkGanvrNsHIjINdfjQOfxTtqEkHzoHJvagwSQpz2Fg2YZqfdw9DC3jULyPu/PgKkCUVPKD9MxDqw5RUtUPnYP1lN6VlPhDL8f9Ebl+fXzctIftQ30+3fxsMeVnpG0kTQqzNZLUUVakGAhsGpgsQocEbKYTPVWod4KGvD6wITdDuhzYkJhBlgQ2pGRU7caynAaW3pHVNLB5YDq8TGeBLQLToWW0ALY0prMqgQ2sCsyRiE6vwCa2dHDizecQ86wTrEJID+HOIsEQ2SHPt580RHJI8w1ZkpHbMpRJZSVEasj6pQm0o2U47FEhWlmemdoTXyp2KEdBpmVENSRb9sohazLI3cb+WMbJz9k4MgRyubE7lsHiDatKqZjeEABXhB6i9kgrzYVOoUY4DEhVNprFtluttM1IwHNbqbzDY403maUDGYtwgGw5RzBFI1g0IJXWtG/S2MrctGtsJ7yfiPZMep1Ka9oxWjqIZuUlPOuwk54ipoqfWOl1hFRiEyuRIqQim1iJOiGV2bgy3vSEVGmj4bznCanUJtPJUIRUa5PxNB1CqraRvTc8IZXbSN/7HZDyb9bkam93QqoPkr13OyGV28jem52QUjiyz/9TgYjk899UxiD3/C/Vh0g9TdnlIZk9TVmHkJWm2seIEJkzE6ixuQzpCGozwvEHpDohmePcBaQCEZnjYASkE0LmcPEBqR5EovDdAZGpHAs8dkDS4KQKLx0QqcqtwDMHpEKWjluiqgMhpwIfHJBKWaSK4xmQag+kikw+IFWLSBUpfEC0MsVXjeQ9ILKnjK+RswckJUz2yNgDUsWI7FHvCUgVLbJHuScgFbXIHn7KkIIK6wE1aj0BqdJF9ij2BET2ymyQtAakGivZo9YTENlLjMMJBaSyFdlDRAQkNUH2kLwBKd0ie/iqgFRDJHso3ICU95I9XKohuVvqztoxiJBqwmSPck9A8tMUO7XDEjHXrLTFE/8oWnECqFsE5qIVZ4ByT2Cu+3AKKPgE5tIb54CaT2AuvXESyNkDs5+X60+zcKWKkrhGXSQw16XID1l1YK5L2YOkiURpigSXibQLUwrEEDsBRtBRhElsXIZRQQJVpMBcC+ebq/QSJfYqDdZVHs+VcL4Y3jUwvZgCoIZ/DUyWkY6Ahw3MZTF5X/hYgy5tyetgYRKYC1MAE0XwCu0HMHEEsRDtABNJRSZpbIBp/RSdVBQHmKg72soLIQwb5BujGoJIEjz5xqisAQyefGNU3wEGT8aMkLUAgydphKYFGDxJI2njwqGdoMWGwk9yXYzXSYEUyXkxOCfpUST3xegctSiAYXmG9lQxK5ILw+4RqBklJ4btI1AzSm4MmY1AB9I0I+dfOqxFcmWMxaFuAaYZOQPTgS2SO2NsjzoFwDQj6yWd2SK5NCaGIdEBphlZHunUFsmt+YOO5DrANCPLIZ3bIrk2f9CRfgeYZmQBpJNbJPfG9DBKUQDTjCx3lLcVycUxQYwaF8A0o6gQaUbJzXH/hIgFmGZkPaNzztw7QCfXooT8JkBn185ZEiWrDB10LHQCXRYTpeTIuAFSPRI7P4EWo6KUXBk3QKpBIvdLoIwsD4AkMYG5BgAwWV5hwLUEfhUL0NVQzcj5M0GXQT2j/KQroJpR8obcAFHRA5jmroAgNQwwTVMhQTIYYJqmgoL0L8A0TUUFCV+AaZoKC9K7sGfiqbggmYucL83d9V3ltNjPCbRc1oycxxO0SlZqlhwgN0DoWDyZ5q7g4GoLdn4CXYIR+eSkKbmiyAMwWUkxQxoYlNLcFTNU9MGTyXQKGpLEeDL/3YJW5JNH564ICYy/JyOrKiXpiyfTmIo5Erx4Mr0duyJkLsA0pr+VKjuGc0ugZqT8GM4tgZqRMmQ4N4IQuPbJ2iH+NzEHLTLyn4nJf2l/eCmJyX1pe3jexOS9tDuGd8h5aXP4WBGT77LSsUJgIUjeWHvD1iUmZ6ytAb+SQDljbQ3bkZhmop1hixHTTLQxbDBimomkkM1NTDPRXqGLgLp/3x7g4fCaX3pLIn0W+P6CQiy+GAj8xNUJiTx+xO52UYD85bcp5I84I73ohAKEK92/7paF1OCoHi/wF1y9kEbGhJ6ej0++4fD/2xi/+TaGXI3yL1espA95y0AtaUNeMFBLupCfwNWSJORnIrWkBnmlgC15EEq8P6glYcVLCWpJ/oHZn9SS8uOXRrX01R1k/qyWJCBvEqgl9cdLBGpJ+PH6gFrSfLw8oJbkHq8KsAU/H3cE1JJMApe/qyV9x/sCakna8bKAWlJ1vCeglgQdLwmoJS0HLv9QK334/6daUnC8uKCWxBu4fMuWiiW6Y6HWpy7CSLexYgg4b+NPX4+RgOMKntZty28PF3mFT1ybUZmFaR9Kq967KrMo51NLGo4lW7Uk3/ht3I5cTlL3EsKx5zsJblu08aS4bcHGuw1uW6yBrOYUubYuIbhtkQZ2/3XbAo03Ety2OONnM7ctzHgRQW07cd1DcNvXCXjrwG0X/1g/d9uCjWfCbYs1fhB02zqN59htazReMnDb1T5eMXBb/JjFvXM73xt4r7aLlLoW4bb4MW3TZyKnxb7N4fZvv+LkKwVK2Lg/zu3OH3NcINaX/1HROKs5R5f0Wdq5ixRdihDOXKTn6Md3CAaGs6JbX3r4/bVnZsVLz/Jsf+jURYLuoe/eNoc0E7kZabrRx0+nL/FBCV8H4w6EExgVNvNHGOHWzXRBXb95hPNMPtaJjMqo20uLT/n7Lh885zOqcb+8+5UL3UPwcU6jSnf6OtT4VFhk03Pt63TV5dddH7PUpkdDTNIHyNYfiJngRulb0emqT67OJfB1XAeJi2j0eL6qwxx1uCtQwwn4BgYz0hDIDqZc5zwjy3R6w3WzgdXkKZiFhlJGJL1mkuUyzL/HxrtgfwShLJqz/Ydlk/OUeMaIiGX4UBcDZgGNjqd6Z/cifyoFLWPEH2xCeVcJ6RTu8mb2XRN62FfZCfrLpOT0q8F6vmVC5/rKjpUfhN2TNfWr4Uj5hgmd66urXSoPK1n9Ctf5fE7kZ6WqXylmUnuEov58ZGQKjdDUd5ksNUVo6rtMljX60NR312RZdwphfTfmxTJTaOvXo7Gztn49Gjtr69cvx84C+/X12Flj3/mDNqS1EEzwi2wySGuC9Nj3AwVfN6Hbvh8o+K4Jfff9Cwq+bkIvfj8a2N+6MLf7K15y6fq2dXURU55dSv0+h1xodIGY25sRuazU34zIZaX+5gW5+IaMCb654hGfjzHHb4dh4qsx5vgNvkRrt0KqC2MMbfo9MvGHXYwwiPaBnSsjEu2jYQfR/pLdoNwH07k8Il12TXkQ72kb+26atbv/HN98+YV/vI3jcy9mxm+6QdbfeiVmBrL+yks507wg60+81DQYeMTLVRaKmnY0dlbw7WjsrOAjURrGzjK+vRrb1RZqmya2sUst1DW4TJVM5lILVU03UHCphaqmGyi41EJl072g4HoLFU43GjgL/O6aV9b4w8VhqHuBdJ/DJnbJhXrnMlBzyYWi5zJQc8mFyufygprrLlRAlysWLr1QCD2Phsla/5w3sSsvFETP4wGmWhAJ4nt5wanWATUZTMFy198BuGRf43aeg+nUHwKktwbQEZZq6fodDoFcm++Ghx0GKbY+ZjAuXnPvDhevU2Eg7vUMRvENBpSkMM+0XJVdFypa2C+HTSwBUD/KvGo/Qq38YRTp6Xyt0H4HpbboGG4O2vmoFDJI8If6FC93eslNkSoBw5hONbk3Ut9oWOedPJ2pczSo6xi8ol5v4YICdU2Gd5aERtUhXWHVbYqfXGHVSb++wmrcxQdsl0sqNaDLVRpeCUOioJkOs/Ene+6n3DlMJy610oENl1pjwXkHOl3IQbHlx/8B0oq1dA==";
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/packages/standard-fonts/Encoding.js
/* tslint:disable max-classes-per-file */


const decompressedEncodings = decompressJson(all_encodings_compressed_namespaceObject);
const allUnicodeMappings = JSON.parse(decompressedEncodings);
class Encoding {
	constructor(name, unicodeMappings) {
		this.canEncodeUnicodeCodePoint = (codePoint) => codePoint in this.unicodeMappings;
		this.encodeUnicodeCodePoint = (codePoint) => {
			const mapped = this.unicodeMappings[codePoint];
			if (!mapped) {
				const str = String.fromCharCode(codePoint);
				const hexCode = `0x${utils_padStart(codePoint.toString(16), 4, '0')}`;
				const msg = `${this.name} cannot encode "${str}" (${hexCode})`;
				throw new Error(msg);
			}
			return { code: mapped[0], name: mapped[1] };
		};
		this.name = name;
		this.supportedCodePoints = Object.keys(unicodeMappings)
			.map(Number)
			.sort((a, b) => a - b);
		this.unicodeMappings = unicodeMappings;
	}
}
const Encodings = {
	Symbol: new Encoding('Symbol', allUnicodeMappings.symbol),
	ZapfDingbats: new Encoding('ZapfDingbats', allUnicodeMappings.zapfdingbats),
	WinAnsi: new Encoding('WinAnsi', allUnicodeMappings.win1252),
};
//# sourceMappingURL=Encoding.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/packages/standard-fonts/index.js


//# sourceMappingURL=index.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/utils/objects.js

const objects_values = (obj) => Object.keys(obj).map((k) => obj[k]);
const StandardFontValues = objects_values(FontNames);
const isStandardFont = (input) => StandardFontValues.includes(input);
const rectanglesAreEqual = (a, b) => a.x === b.x && a.y === b.y && a.width === b.width && a.height === b.height;
//# sourceMappingURL=objects.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/utils/validators.js
/* tslint:disable:ban-types */

const backtick = (val) => `\`${val}\``;
const singleQuote = (val) => `'${val}'`;
// prettier-ignore
const formatValue = (value) => {
	const type = typeof value;
	if (type === 'string')
		return singleQuote(value);
	else if (type === 'undefined')
		return backtick(value);
	else
		return value;
};
const createValueErrorMsg = (value, valueName, values) => {
	const allowedValues = new Array(values.length);
	for (let idx = 0, len = values.length; idx < len; idx++) {
		const v = values[idx];
		allowedValues[idx] = formatValue(v);
	}
	const joinedValues = allowedValues.join(' or ');
	// prettier-ignore
	return `${backtick(valueName)} must be one of ${joinedValues}, but was actually ${formatValue(value)}`;
};
const assertIsOneOf = (value, valueName, allowedValues) => {
	if (!Array.isArray(allowedValues)) {
		allowedValues = objects_values(allowedValues);
	}
	for (let idx = 0, len = allowedValues.length; idx < len; idx++) {
		if (value === allowedValues[idx])
			return;
	}
	throw new TypeError(createValueErrorMsg(value, valueName, allowedValues));
};
const validators_assertIsOneOfOrUndefined = (value, valueName, allowedValues) => {
	if (!Array.isArray(allowedValues)) {
		allowedValues = objects_values(allowedValues);
	}
	assertIsOneOf(value, valueName, allowedValues.concat(undefined));
};
const assertIsSubset = (values, valueName, allowedValues) => {
	if (!Array.isArray(allowedValues)) {
		allowedValues = objects_values(allowedValues);
	}
	for (let idx = 0, len = values.length; idx < len; idx++) {
		assertIsOneOf(values[idx], valueName, allowedValues);
	}
};
const getType = (val) => {
	if (val === null)
		return 'null';
	if (val === undefined)
		return 'undefined';
	if (typeof val === 'string')
		return 'string';
	if (typeof val === 'number') {
		if (Number.isNaN(val))
			return 'NaN';
		return 'number';
	}
	if (typeof val === 'boolean')
		return 'boolean';
	if (typeof val === 'symbol')
		return 'symbol';
	if (typeof val === 'bigint')
		return 'bigint';
	if (val.constructor && val.constructor.name)
		return val.constructor.name;
	if (val.name)
		return val.name;
	if (val.constructor)
		return String(val.constructor);
	return String(val);
};
const isType = (value, type) => {
	if (type === 'null')
		return value === null;
	if (type === 'undefined')
		return value === undefined;
	if (type === 'string')
		return typeof value === 'string';
	if (type === 'number')
		return typeof value === 'number' && !isNaN(value);
	if (type === 'boolean')
		return typeof value === 'boolean';
	if (type === 'symbol')
		return typeof value === 'symbol';
	if (type === 'bigint')
		return typeof value === 'bigint';
	if (type === 'ArrayBufferView')
		return ArrayBuffer.isView(value);
	if (type === Date)
		return value instanceof Date;
	if (type === Array)
		return value instanceof Array;
	if (type === Uint8Array)
		return value instanceof Uint8Array;
	if (type === ArrayBuffer)
		return value instanceof ArrayBuffer;
	if (type === Function)
		return value instanceof Function;
	return value instanceof type[0];
};
const createTypeErrorMsg = (value, valueName, types) => {
	const allowedTypes = new Array(types.length);
	for (let idx = 0, len = types.length; idx < len; idx++) {
		const type = types[idx];
		if (type === 'null')
			allowedTypes[idx] = backtick('null');
		if (type === 'undefined')
			allowedTypes[idx] = backtick('undefined');
		if (type === 'string')
			allowedTypes[idx] = backtick('string');
		else if (type === 'number')
			allowedTypes[idx] = backtick('number');
		else if (type === 'boolean')
			allowedTypes[idx] = backtick('boolean');
		else if (type === 'symbol')
			allowedTypes[idx] = backtick('symbol');
		else if (type === 'bigint')
			allowedTypes[idx] = backtick('bigint');
		else if (type === 'ArrayBufferView') {
			allowedTypes[idx] = backtick('ArrayBufferView');
		}
		else if (type === Array)
			allowedTypes[idx] = backtick('Array');
		else if (type === Uint8Array)
			allowedTypes[idx] = backtick('Uint8Array');
		else if (type === ArrayBuffer)
			allowedTypes[idx] = backtick('ArrayBuffer');
		else
			allowedTypes[idx] = backtick(type[1]);
	}
	const joinedTypes = allowedTypes.join(' or ');
	// prettier-ignore
	return `${backtick(valueName)} must be of type ${joinedTypes}, but was actually of type ${backtick(getType(value))}`;
};
const validators_assertIs = (value, valueName, types) => {
	for (let idx = 0, len = types.length; idx < len; idx++) {
		if (isType(value, types[idx]))
			return;
	}
	throw new TypeError(createTypeErrorMsg(value, valueName, types));
};
const validators_assertOrUndefined = (value, valueName, types) => {
	validators_assertIs(value, valueName, types.concat('undefined'));
};
const assertEachIs = (values, valueName, types) => {
	for (let idx = 0, len = values.length; idx < len; idx++) {
		validators_assertIs(values[idx], valueName, types);
	}
};
const assertRange = (value, valueName, min, max) => {
	validators_assertIs(value, valueName, ['number']);
	validators_assertIs(min, 'min', ['number']);
	validators_assertIs(max, 'max', ['number']);
	max = Math.max(min, max);
	if (value < min || value > max) {
		// prettier-ignore
		throw new Error(`${backtick(valueName)} must be at least ${min} and at most ${max}, but was actually ${value}`);
	}
};
const assertRangeOrUndefined = (value, valueName, min, max) => {
	validators_assertIs(value, valueName, ['number', 'undefined']);
	if (typeof value === 'number')
		assertRange(value, valueName, min, max);
};
const assertMultiple = (value, valueName, multiplier) => {
	validators_assertIs(value, valueName, ['number']);
	if (value % multiplier !== 0) {
		// prettier-ignore
		throw new Error(`${backtick(valueName)} must be a multiple of ${multiplier}, but was actually ${value}`);
	}
};
const assertInteger = (value, valueName) => {
	if (!Number.isInteger(value)) {
		throw new Error(`${backtick(valueName)} must be an integer, but was actually ${value}`);
	}
};
const assertPositive = (value, valueName) => {
	if (![1, 0].includes(Math.sign(value))) {
		// prettier-ignore
		throw new Error(`${backtick(valueName)} must be a positive number or 0, but was actually ${value}`);
	}
};
//# sourceMappingURL=validators.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/utils/pdfDocEncoding.js

// Mapping from PDFDocEncoding to Unicode code point
const pdfDocEncodingToUnicode = new Uint16Array(256);
// Initialize the code points which are the same
for (let idx = 0; idx < 256; idx++) {
	pdfDocEncodingToUnicode[idx] = idx;
}
// Set differences (see "Table D.2 – PDFDocEncoding Character Set" of the PDF spec)
pdfDocEncodingToUnicode[0x16] = toCharCode('\u0017'); // SYNCRONOUS IDLE
pdfDocEncodingToUnicode[0x18] = toCharCode('\u02D8'); // BREVE
pdfDocEncodingToUnicode[0x19] = toCharCode('\u02C7'); // CARON
pdfDocEncodingToUnicode[0x1a] = toCharCode('\u02C6'); // MODIFIER LETTER CIRCUMFLEX ACCENT
pdfDocEncodingToUnicode[0x1b] = toCharCode('\u02D9'); // DOT ABOVE
pdfDocEncodingToUnicode[0x1c] = toCharCode('\u02DD'); // DOUBLE ACUTE ACCENT
pdfDocEncodingToUnicode[0x1d] = toCharCode('\u02DB'); // OGONEK
pdfDocEncodingToUnicode[0x1e] = toCharCode('\u02DA'); // RING ABOVE
pdfDocEncodingToUnicode[0x1f] = toCharCode('\u02DC'); // SMALL TILDE
pdfDocEncodingToUnicode[0x7f] = toCharCode('\uFFFD'); // REPLACEMENT CHARACTER (box with questionmark)
pdfDocEncodingToUnicode[0x80] = toCharCode('\u2022'); // BULLET
pdfDocEncodingToUnicode[0x81] = toCharCode('\u2020'); // DAGGER
pdfDocEncodingToUnicode[0x82] = toCharCode('\u2021'); // DOUBLE DAGGER
pdfDocEncodingToUnicode[0x83] = toCharCode('\u2026'); // HORIZONTAL ELLIPSIS
pdfDocEncodingToUnicode[0x84] = toCharCode('\u2014'); // EM DASH
pdfDocEncodingToUnicode[0x85] = toCharCode('\u2013'); // EN DASH
pdfDocEncodingToUnicode[0x86] = toCharCode('\u0192'); // LATIN SMALL LETTER SCRIPT F
pdfDocEncodingToUnicode[0x87] = toCharCode('\u2044'); // FRACTION SLASH (solidus)
pdfDocEncodingToUnicode[0x88] = toCharCode('\u2039'); // SINGLE LEFT-POINTING ANGLE QUOTATION MARK
pdfDocEncodingToUnicode[0x89] = toCharCode('\u203A'); // SINGLE RIGHT-POINTING ANGLE QUOTATION MARK
pdfDocEncodingToUnicode[0x8a] = toCharCode('\u2212'); // MINUS SIGN
pdfDocEncodingToUnicode[0x8b] = toCharCode('\u2030'); // PER MILLE SIGN
pdfDocEncodingToUnicode[0x8c] = toCharCode('\u201E'); // DOUBLE LOW-9 QUOTATION MARK (quotedblbase)
pdfDocEncodingToUnicode[0x8d] = toCharCode('\u201C'); // LEFT DOUBLE QUOTATION MARK (quotedblleft)
pdfDocEncodingToUnicode[0x8e] = toCharCode('\u201D'); // RIGHT DOUBLE QUOTATION MARK (quotedblright)
pdfDocEncodingToUnicode[0x8f] = toCharCode('\u2018'); // LEFT SINGLE QUOTATION MARK (quoteleft)
pdfDocEncodingToUnicode[0x90] = toCharCode('\u2019'); // RIGHT SINGLE QUOTATION MARK (quoteright)
pdfDocEncodingToUnicode[0x91] = toCharCode('\u201A'); // SINGLE LOW-9 QUOTATION MARK (quotesinglbase)
pdfDocEncodingToUnicode[0x92] = toCharCode('\u2122'); // TRADE MARK SIGN
pdfDocEncodingToUnicode[0x93] = toCharCode('\uFB01'); // LATIN SMALL LIGATURE FI
pdfDocEncodingToUnicode[0x94] = toCharCode('\uFB02'); // LATIN SMALL LIGATURE FL
pdfDocEncodingToUnicode[0x95] = toCharCode('\u0141'); // LATIN CAPITAL LETTER L WITH STROKE
pdfDocEncodingToUnicode[0x96] = toCharCode('\u0152'); // LATIN CAPITAL LIGATURE OE
pdfDocEncodingToUnicode[0x97] = toCharCode('\u0160'); // LATIN CAPITAL LETTER S WITH CARON
pdfDocEncodingToUnicode[0x98] = toCharCode('\u0178'); // LATIN CAPITAL LETTER Y WITH DIAERESIS
pdfDocEncodingToUnicode[0x99] = toCharCode('\u017D'); // LATIN CAPITAL LETTER Z WITH CARON
pdfDocEncodingToUnicode[0x9a] = toCharCode('\u0131'); // LATIN SMALL LETTER DOTLESS I
pdfDocEncodingToUnicode[0x9b] = toCharCode('\u0142'); // LATIN SMALL LETTER L WITH STROKE
pdfDocEncodingToUnicode[0x9c] = toCharCode('\u0153'); // LATIN SMALL LIGATURE OE
pdfDocEncodingToUnicode[0x9d] = toCharCode('\u0161'); // LATIN SMALL LETTER S WITH CARON
pdfDocEncodingToUnicode[0x9e] = toCharCode('\u017E'); // LATIN SMALL LETTER Z WITH CARON
pdfDocEncodingToUnicode[0x9f] = toCharCode('\uFFFD'); // REPLACEMENT CHARACTER (box with questionmark)
pdfDocEncodingToUnicode[0xa0] = toCharCode('\u20AC'); // EURO SIGN
pdfDocEncodingToUnicode[0xad] = toCharCode('\uFFFD'); // REPLACEMENT CHARACTER (box with questionmark)
const pdfDocEncodingDecode = (bytes) => {
	const codePoints = new Array(bytes.length);
	for (let idx = 0, len = bytes.length; idx < len; idx++) {
		codePoints[idx] = pdfDocEncodingToUnicode[bytes[idx]];
	}
	return String.fromCodePoint(...codePoints);
};
//# sourceMappingURL=pdfDocEncoding.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/utils/Cache.js
class Cache {
	constructor(populate) {
		this.populate = populate;
		this.value = undefined;
	}
	getValue() {
		return this.value;
	}
	access() {
		if (!this.value)
			this.value = this.populate();
		return this.value;
	}
	invalidate() {
		this.value = undefined;
	}
}
Cache.populatedBy = (populate) => new Cache(populate);
/* harmony default export */ const utils_Cache = (Cache);
//# sourceMappingURL=Cache.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/utils/index.js











//# sourceMappingURL=index.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/errors.js

class MethodNotImplementedError extends Error {
	constructor(className, methodName) {
		const msg = `Method ${className}.${methodName}() not implemented`;
		super(msg);
	}
}
class PrivateConstructorError extends Error {
	constructor(className) {
		const msg = `Cannot construct ${className} - it has a private constructor`;
		super(msg);
	}
}
class UnexpectedObjectTypeError extends Error {
	constructor(expected, actual) {
		const name = (t) => { var _a, _b; return (_a = t === null || t === void 0 ? void 0 : t.name) !== null && _a !== void 0 ? _a : (_b = t === null || t === void 0 ? void 0 : t.constructor) === null || _b === void 0 ? void 0 : _b.name; };
		const expectedTypes = Array.isArray(expected)
			? expected.map(name)
			: [name(expected)];
		const msg = `Expected instance of ${expectedTypes.join(' or ')}, ` +
			`but got instance of ${actual ? name(actual) : actual}`;
		super(msg);
	}
}
class UnsupportedEncodingError extends Error {
	constructor(encoding) {
		const msg = `${encoding} stream encoding not supported`;
		super(msg);
	}
}
class ReparseError extends Error {
	constructor(className, methodName) {
		const msg = `Cannot call ${className}.${methodName}() more than once`;
		super(msg);
	}
}
class MissingPageContentsEmbeddingError extends Error {
	constructor() {
		const msg = "Can't embed page with missing Contents";
		super(msg);
	}
}
class UnrecognizedStreamTypeError extends Error {
	constructor(stream) {
		var _a, _b, _c;
		const streamType = (_c = (_b = (_a = stream === null || stream === void 0 ? void 0 : stream.contructor) === null || _a === void 0 ? void 0 : _a.name) !== null && _b !== void 0 ? _b : stream === null || stream === void 0 ? void 0 : stream.name) !== null && _c !== void 0 ? _c : stream;
		const msg = `Unrecognized stream type: ${streamType}`;
		super(msg);
	}
}
class PageEmbeddingMismatchedContextError extends Error {
	constructor() {
		const msg = 'Found mismatched contexts while embedding pages. All pages in the array passed to `PDFDocument.embedPages()` must be from the same document.';
		super(msg);
	}
}
class PDFArrayIsNotRectangleError extends Error {
	constructor(size) {
		const msg = `Attempted to convert PDFArray with ${size} elements to rectangle, but must have exactly 4 elements.`;
		super(msg);
	}
}
class InvalidPDFDateStringError extends Error {
	constructor(value) {
		const msg = `Attempted to convert "${value}" to a date, but it does not match the PDF date string format.`;
		super(msg);
	}
}
class InvalidTargetIndexError extends Error {
	constructor(targetIndex, Count) {
		const msg = `Invalid targetIndex specified: targetIndex=${targetIndex} must be less than Count=${Count}`;
		super(msg);
	}
}
class CorruptPageTreeError extends Error {
	constructor(targetIndex, operation) {
		const msg = `Failed to ${operation} at targetIndex=${targetIndex} due to corrupt page tree: It is likely that one or more 'Count' entries are invalid`;
		super(msg);
	}
}
class IndexOutOfBoundsError extends Error {
	constructor(index, min, max) {
		const msg = `index should be at least ${min} and at most ${max}, but was actually ${index}`;
		super(msg);
	}
}
class InvalidAcroFieldValueError extends Error {
	constructor() {
		const msg = 'Attempted to set invalid field value';
		super(msg);
	}
}
class MultiSelectValueError extends Error {
	constructor() {
		const msg = 'Attempted to select multiple values for single-select field';
		super(msg);
	}
}
class MissingDAEntryError extends Error {
	constructor(fieldName) {
		const msg = `No /DA (default appearance) entry found for field: ${fieldName}`;
		super(msg);
	}
}
class MissingTfOperatorError extends Error {
	constructor(fieldName) {
		const msg = `No Tf operator found for DA of field: ${fieldName}`;
		super(msg);
	}
}
class NumberParsingError extends Error {
	constructor(pos, value) {
		const msg = 'Failed to parse number ' +
			`(line:${pos.line} col:${pos.column} offset=${pos.offset}): "${value}"`;
		super(msg);
	}
}
class PDFParsingError extends Error {
	constructor(pos, details) {
		const msg = 'Failed to parse PDF document ' +
			`(line:${pos.line} col:${pos.column} offset=${pos.offset}): ${details}`;
		super(msg);
	}
}
class NextByteAssertionError extends PDFParsingError {
	constructor(pos, expectedByte, actualByte) {
		const msg = `Expected next byte to be ${expectedByte} but it was actually ${actualByte}`;
		super(pos, msg);
	}
}
class PDFObjectParsingError extends PDFParsingError {
	constructor(pos, byte) {
		const msg = `Failed to parse PDF object starting with the following byte: ${byte}`;
		super(pos, msg);
	}
}
class PDFStreamParsingError extends PDFParsingError {
	constructor(pos) {
		const msg = 'Failed to parse PDF stream';
		super(pos, msg);
	}
}
class UnbalancedParenthesisError extends PDFParsingError {
	constructor(pos) {
		const msg = 'Failed to parse PDF literal string due to unbalanced parenthesis';
		super(pos, msg);
	}
}
class StalledParserError extends PDFParsingError {
	constructor(pos) {
		const msg = 'Parser stalled';
		super(pos, msg);
	}
}
class MissingPDFHeaderError extends PDFParsingError {
	constructor(pos) {
		const msg = 'No PDF header found';
		super(pos, msg);
	}
}
class MissingKeywordError extends PDFParsingError {
	constructor(pos, keyword) {
		const msg = `Did not find expected keyword '${arrayAsString(keyword)}'`;
		super(pos, msg);
	}
}
//# sourceMappingURL=errors.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/syntax/CharCodes.js
var CharCodes;
(function (CharCodes) {
	CharCodes[CharCodes["Null"] = 0] = "Null";
	CharCodes[CharCodes["Backspace"] = 8] = "Backspace";
	CharCodes[CharCodes["Tab"] = 9] = "Tab";
	CharCodes[CharCodes["Newline"] = 10] = "Newline";
	CharCodes[CharCodes["FormFeed"] = 12] = "FormFeed";
	CharCodes[CharCodes["CarriageReturn"] = 13] = "CarriageReturn";
	CharCodes[CharCodes["Space"] = 32] = "Space";
	CharCodes[CharCodes["ExclamationPoint"] = 33] = "ExclamationPoint";
	CharCodes[CharCodes["Hash"] = 35] = "Hash";
	CharCodes[CharCodes["Percent"] = 37] = "Percent";
	CharCodes[CharCodes["LeftParen"] = 40] = "LeftParen";
	CharCodes[CharCodes["RightParen"] = 41] = "RightParen";
	CharCodes[CharCodes["Plus"] = 43] = "Plus";
	CharCodes[CharCodes["Minus"] = 45] = "Minus";
	CharCodes[CharCodes["Dash"] = 45] = "Dash";
	CharCodes[CharCodes["Period"] = 46] = "Period";
	CharCodes[CharCodes["ForwardSlash"] = 47] = "ForwardSlash";
	CharCodes[CharCodes["Zero"] = 48] = "Zero";
	CharCodes[CharCodes["One"] = 49] = "One";
	CharCodes[CharCodes["Two"] = 50] = "Two";
	CharCodes[CharCodes["Three"] = 51] = "Three";
	CharCodes[CharCodes["Four"] = 52] = "Four";
	CharCodes[CharCodes["Five"] = 53] = "Five";
	CharCodes[CharCodes["Six"] = 54] = "Six";
	CharCodes[CharCodes["Seven"] = 55] = "Seven";
	CharCodes[CharCodes["Eight"] = 56] = "Eight";
	CharCodes[CharCodes["Nine"] = 57] = "Nine";
	CharCodes[CharCodes["LessThan"] = 60] = "LessThan";
	CharCodes[CharCodes["GreaterThan"] = 62] = "GreaterThan";
	CharCodes[CharCodes["A"] = 65] = "A";
	CharCodes[CharCodes["D"] = 68] = "D";
	CharCodes[CharCodes["E"] = 69] = "E";
	CharCodes[CharCodes["F"] = 70] = "F";
	CharCodes[CharCodes["O"] = 79] = "O";
	CharCodes[CharCodes["P"] = 80] = "P";
	CharCodes[CharCodes["R"] = 82] = "R";
	CharCodes[CharCodes["LeftSquareBracket"] = 91] = "LeftSquareBracket";
	CharCodes[CharCodes["BackSlash"] = 92] = "BackSlash";
	CharCodes[CharCodes["RightSquareBracket"] = 93] = "RightSquareBracket";
	CharCodes[CharCodes["a"] = 97] = "a";
	CharCodes[CharCodes["b"] = 98] = "b";
	CharCodes[CharCodes["d"] = 100] = "d";
	CharCodes[CharCodes["e"] = 101] = "e";
	CharCodes[CharCodes["f"] = 102] = "f";
	CharCodes[CharCodes["i"] = 105] = "i";
	CharCodes[CharCodes["j"] = 106] = "j";
	CharCodes[CharCodes["l"] = 108] = "l";
	CharCodes[CharCodes["m"] = 109] = "m";
	CharCodes[CharCodes["n"] = 110] = "n";
	CharCodes[CharCodes["o"] = 111] = "o";
	CharCodes[CharCodes["r"] = 114] = "r";
	CharCodes[CharCodes["s"] = 115] = "s";
	CharCodes[CharCodes["t"] = 116] = "t";
	CharCodes[CharCodes["u"] = 117] = "u";
	CharCodes[CharCodes["x"] = 120] = "x";
	CharCodes[CharCodes["LeftCurly"] = 123] = "LeftCurly";
	CharCodes[CharCodes["RightCurly"] = 125] = "RightCurly";
	CharCodes[CharCodes["Tilde"] = 126] = "Tilde";
})(CharCodes || (CharCodes = {}));
/* harmony default export */ const syntax_CharCodes = (CharCodes);
//# sourceMappingURL=CharCodes.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/document/PDFHeader.js


class PDFHeader {
	constructor(major, minor) {
		this.major = String(major);
		this.minor = String(minor);
	}
	getVersionString() {
		return `${this.major}.${this.minor}`;
	}
	toString() {
		const bc = charFromCode(129);
		return `%PDF-${this.major}.${this.minor}\n%${bc}${bc}${bc}${bc}`;
	}
	sizeInBytes() {
		return 12 + this.major.length + this.minor.length;
	}
	copyBytesInto(buffer, offset) {
		const initialOffset = offset;
		buffer[offset++] = syntax_CharCodes.Percent;
		buffer[offset++] = syntax_CharCodes.P;
		buffer[offset++] = syntax_CharCodes.D;
		buffer[offset++] = syntax_CharCodes.F;
		buffer[offset++] = syntax_CharCodes.Dash;
		offset += copyStringIntoBuffer(this.major, buffer, offset);
		buffer[offset++] = syntax_CharCodes.Period;
		offset += copyStringIntoBuffer(this.minor, buffer, offset);
		buffer[offset++] = syntax_CharCodes.Newline;
		buffer[offset++] = syntax_CharCodes.Percent;
		buffer[offset++] = 129;
		buffer[offset++] = 129;
		buffer[offset++] = 129;
		buffer[offset++] = 129;
		return offset - initialOffset;
	}
}
PDFHeader.forVersion = (major, minor) => new PDFHeader(major, minor);
/* harmony default export */ const document_PDFHeader = (PDFHeader);
//# sourceMappingURL=PDFHeader.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/objects/PDFObject.js

class PDFObject {
	registerChange() {
		throw new MethodNotImplementedError(this.constructor.name, 'registerChange');
	}
	clone(_context) {
		throw new MethodNotImplementedError(this.constructor.name, 'clone');
	}
	toString() {
		throw new MethodNotImplementedError(this.constructor.name, 'toString');
	}
	sizeInBytes() {
		throw new MethodNotImplementedError(this.constructor.name, 'sizeInBytes');
	}
	copyBytesInto(_buffer, _offset) {
		throw new MethodNotImplementedError(this.constructor.name, 'copyBytesInto');
	}
}
/* harmony default export */ const objects_PDFObject = (PDFObject);
//# sourceMappingURL=PDFObject.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/objects/PDFNumber.js


class PDFNumber extends objects_PDFObject {
	constructor(value) {
		super();
		this.numberValue = value;
		this.stringValue = numberToString(value);
	}
	asNumber() {
		return this.numberValue;
	}
	value() {
		return this.numberValue;
	}
	clone() {
		return PDFNumber.of(this.numberValue);
	}
	toString() {
		return this.stringValue;
	}
	sizeInBytes() {
		return this.stringValue.length;
	}
	copyBytesInto(buffer, offset) {
		copyStringIntoBuffer(this.stringValue, buffer, offset);
		return this.stringValue.length;
	}
}
PDFNumber.of = (value) => new PDFNumber(value);
/* harmony default export */ const objects_PDFNumber = (PDFNumber);
//# sourceMappingURL=PDFNumber.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/objects/PDFArray.js




class PDFArray extends objects_PDFObject {
	constructor(context) {
		super();
		this.array = [];
		this.context = context;
	}
	size() {
		return this.array.length;
	}
	push(object) {
		this.registerChange();
		this.array.push(object);
	}
	insert(index, object) {
		this.registerChange();
		this.array.splice(index, 0, object);
	}
	indexOf(object) {
		const index = this.array.indexOf(object);
		return index === -1 ? undefined : index;
	}
	remove(index) {
		this.registerChange();
		this.array.splice(index, 1);
	}
	set(idx, object) {
		this.registerChange();
		this.array[idx] = object;
	}
	get(index) {
		return this.array[index];
	}
	lookupMaybe(index, ...types) {
		return this.context.lookupMaybe(this.get(index), 
		// @ts-ignore
		...types);
	}
	lookup(index, ...types) {
		return this.context.lookup(this.get(index), 
		// @ts-ignore
		...types);
	}
	asRectangle() {
		if (this.size() !== 4)
			throw new PDFArrayIsNotRectangleError(this.size());
		const x1 = this.lookup(0, objects_PDFNumber).asNumber();
		const y1 = this.lookup(1, objects_PDFNumber).asNumber();
		const x2 = this.lookup(2, objects_PDFNumber).asNumber();
		const y2 = this.lookup(3, objects_PDFNumber).asNumber();
		const x = Math.min(x1, x2);
		const y = Math.min(y1, y2);
		const width = Math.abs(x1 - x2);
		const height = Math.abs(y1 - y2);
		return { x, y, width, height };
	}
	asArray() {
		return this.array.slice();
	}
	clone(context) {
		const clone = PDFArray.withContext(context || this.context);
		for (let idx = 0, len = this.size(); idx < len; idx++) {
			clone.push(this.array[idx]);
		}
		return clone;
	}
	toString() {
		let arrayString = '[ ';
		for (let idx = 0, len = this.size(); idx < len; idx++) {
			arrayString += this.get(idx).toString();
			arrayString += ' ';
		}
		arrayString += ']';
		return arrayString;
	}
	sizeInBytes() {
		let size = 3;
		for (let idx = 0, len = this.size(); idx < len; idx++) {
			size += this.get(idx).sizeInBytes() + 1;
		}
		return size;
	}
	copyBytesInto(buffer, offset) {
		const initialOffset = offset;
		buffer[offset++] = syntax_CharCodes.LeftSquareBracket;
		buffer[offset++] = syntax_CharCodes.Space;
		for (let idx = 0, len = this.size(); idx < len; idx++) {
			offset += this.get(idx).copyBytesInto(buffer, offset);
			buffer[offset++] = syntax_CharCodes.Space;
		}
		buffer[offset++] = syntax_CharCodes.RightSquareBracket;
		return offset - initialOffset;
	}
	scalePDFNumbers(x, y) {
		for (let idx = 0, len = this.size(); idx < len; idx++) {
			const el = this.lookup(idx);
			if (el instanceof objects_PDFNumber) {
				const factor = idx % 2 === 0 ? x : y;
				this.set(idx, objects_PDFNumber.of(el.asNumber() * factor));
			}
		}
	}
	registerChange() {
		this.context.registerObjectChange(this);
	}
}
PDFArray.withContext = (context) => new PDFArray(context);
/* harmony default export */ const objects_PDFArray = (PDFArray);
//# sourceMappingURL=PDFArray.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/objects/PDFBool.js



const ENFORCER = {};
class PDFBool extends objects_PDFObject {
	constructor(enforcer, value) {
		if (enforcer !== ENFORCER)
			throw new PrivateConstructorError('PDFBool');
		super();
		this.value = value;
	}
	asBoolean() {
		return this.value;
	}
	clone() {
		return this;
	}
	toString() {
		return String(this.value);
	}
	sizeInBytes() {
		return this.value ? 4 : 5;
	}
	copyBytesInto(buffer, offset) {
		if (this.value) {
			buffer[offset++] = syntax_CharCodes.t;
			buffer[offset++] = syntax_CharCodes.r;
			buffer[offset++] = syntax_CharCodes.u;
			buffer[offset++] = syntax_CharCodes.e;
			return 4;
		}
		else {
			buffer[offset++] = syntax_CharCodes.f;
			buffer[offset++] = syntax_CharCodes.a;
			buffer[offset++] = syntax_CharCodes.l;
			buffer[offset++] = syntax_CharCodes.s;
			buffer[offset++] = syntax_CharCodes.e;
			return 5;
		}
	}
}
PDFBool.True = new PDFBool(ENFORCER, true);
PDFBool.False = new PDFBool(ENFORCER, false);
/* harmony default export */ const objects_PDFBool = (PDFBool);
//# sourceMappingURL=PDFBool.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/syntax/Delimiters.js

const IsDelimiter = new Uint8Array(256);
IsDelimiter[syntax_CharCodes.LeftParen] = 1;
IsDelimiter[syntax_CharCodes.RightParen] = 1;
IsDelimiter[syntax_CharCodes.LessThan] = 1;
IsDelimiter[syntax_CharCodes.GreaterThan] = 1;
IsDelimiter[syntax_CharCodes.LeftSquareBracket] = 1;
IsDelimiter[syntax_CharCodes.RightSquareBracket] = 1;
IsDelimiter[syntax_CharCodes.LeftCurly] = 1;
IsDelimiter[syntax_CharCodes.RightCurly] = 1;
IsDelimiter[syntax_CharCodes.ForwardSlash] = 1;
IsDelimiter[syntax_CharCodes.Percent] = 1;
//# sourceMappingURL=Delimiters.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/syntax/Whitespace.js

const IsWhitespace = new Uint8Array(256);
IsWhitespace[syntax_CharCodes.Null] = 1;
IsWhitespace[syntax_CharCodes.Tab] = 1;
IsWhitespace[syntax_CharCodes.Newline] = 1;
IsWhitespace[syntax_CharCodes.FormFeed] = 1;
IsWhitespace[syntax_CharCodes.CarriageReturn] = 1;
IsWhitespace[syntax_CharCodes.Space] = 1;
//# sourceMappingURL=Whitespace.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/syntax/Irregular.js



const IsIrregular = new Uint8Array(256);
for (let idx = 0, len = 256; idx < len; idx++) {
	IsIrregular[idx] = IsWhitespace[idx] || IsDelimiter[idx] ? 1 : 0;
}
IsIrregular[syntax_CharCodes.Hash] = 1;
//# sourceMappingURL=Irregular.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/objects/PDFName.js





const decodePdfNameEscapes = (name) => name.replace(/#([0-9A-Fa-f]{2})/g, (_, hex) => charFromHexCode(hex));
const decodeName = (name) => name.replace(/#([\dABCDEF]{2})/g, (_, hex) => charFromHexCode(hex));
const isRegularChar = (charCode) => charCode >= syntax_CharCodes.ExclamationPoint &&
	charCode <= syntax_CharCodes.Tilde &&
	!IsIrregular[charCode];
const PDFName_ENFORCER = {};
const pool = new Map();
class PDFName extends objects_PDFObject {
	constructor(enforcer, name) {
		if (enforcer !== PDFName_ENFORCER)
			throw new PrivateConstructorError('PDFName');
		super();
		let encodedName = '/';
		for (let idx = 0, len = name.length; idx < len; idx++) {
			const character = name[idx];
			const code = toCharCode(character);
			encodedName += isRegularChar(code) ? character : `#${toHexString(code)}`;
		}
		this.encodedName = encodedName;
	}
	asBytes() {
		const bytes = [];
		let hex = '';
		let escaped = false;
		const pushByte = (byte) => {
			if (byte !== undefined)
				bytes.push(byte);
			escaped = false;
		};
		for (let idx = 1, len = this.encodedName.length; idx < len; idx++) {
			const char = this.encodedName[idx];
			const byte = toCharCode(char);
			const nextChar = this.encodedName[idx + 1];
			if (!escaped) {
				if (byte === syntax_CharCodes.Hash)
					escaped = true;
				else
					pushByte(byte);
			}
			else {
				if ((byte >= syntax_CharCodes.Zero && byte <= syntax_CharCodes.Nine) ||
					(byte >= syntax_CharCodes.a && byte <= syntax_CharCodes.f) ||
					(byte >= syntax_CharCodes.A && byte <= syntax_CharCodes.F)) {
					hex += char;
					if (hex.length === 2 ||
						!((nextChar >= '0' && nextChar <= '9') ||
							(nextChar >= 'a' && nextChar <= 'f') ||
							(nextChar >= 'A' && nextChar <= 'F'))) {
						pushByte(parseInt(hex, 16));
						hex = '';
					}
				}
				else {
					pushByte(byte);
				}
			}
		}
		return new Uint8Array(bytes);
	}
	// TODO: This should probably use `utf8Decode()`
	// TODO: Polyfill Array.from?
	decodeText() {
		const bytes = this.asBytes();
		return String.fromCharCode(...Array.from(bytes));
	}
	asString() {
		return this.encodedName;
	}
	value() {
		return this.encodedName;
	}
	clone() {
		return this;
	}
	toString() {
		return this.encodedName;
	}
	sizeInBytes() {
		return this.encodedName.length;
	}
	copyBytesInto(buffer, offset) {
		copyStringIntoBuffer(this.encodedName, buffer, offset);
		return this.encodedName.length;
	}
}
PDFName.of = (name) => {
	const decodedValue = decodeName(name);
	let instance = pool.get(decodedValue);
	if (!instance) {
		instance = new PDFName(PDFName_ENFORCER, decodedValue);
		pool.set(decodedValue, instance);
	}
	return instance;
};
/* tslint:disable member-ordering */
PDFName.Length = PDFName.of('Length');
PDFName.FlateDecode = PDFName.of('FlateDecode');
PDFName.Resources = PDFName.of('Resources');
PDFName.Font = PDFName.of('Font');
PDFName.XObject = PDFName.of('XObject');
PDFName.ExtGState = PDFName.of('ExtGState');
PDFName.Contents = PDFName.of('Contents');
PDFName.Type = PDFName.of('Type');
PDFName.Parent = PDFName.of('Parent');
PDFName.MediaBox = PDFName.of('MediaBox');
PDFName.Page = PDFName.of('Page');
PDFName.Annots = PDFName.of('Annots');
PDFName.TrimBox = PDFName.of('TrimBox');
PDFName.ArtBox = PDFName.of('ArtBox');
PDFName.BleedBox = PDFName.of('BleedBox');
PDFName.CropBox = PDFName.of('CropBox');
PDFName.Rotate = PDFName.of('Rotate');
PDFName.Title = PDFName.of('Title');
PDFName.Author = PDFName.of('Author');
PDFName.Subject = PDFName.of('Subject');
PDFName.Creator = PDFName.of('Creator');
PDFName.Keywords = PDFName.of('Keywords');
PDFName.Producer = PDFName.of('Producer');
PDFName.CreationDate = PDFName.of('CreationDate');
PDFName.ModDate = PDFName.of('ModDate');
/* harmony default export */ const objects_PDFName = (PDFName);
//# sourceMappingURL=PDFName.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/objects/PDFNull.js


class PDFNull extends objects_PDFObject {
	asNull() {
		return null;
	}
	clone() {
		return this;
	}
	toString() {
		return 'null';
	}
	sizeInBytes() {
		return 4;
	}
	copyBytesInto(buffer, offset) {
		buffer[offset++] = syntax_CharCodes.n;
		buffer[offset++] = syntax_CharCodes.u;
		buffer[offset++] = syntax_CharCodes.l;
		buffer[offset++] = syntax_CharCodes.l;
		return 4;
	}
}
/* harmony default export */ const objects_PDFNull = (new PDFNull());
//# sourceMappingURL=PDFNull.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/objects/PDFDict.js




class PDFDict extends objects_PDFObject {
	constructor(map, context) {
		super();
		this.suppressEncryption = false;
		this.dict = map;
		this.context = context;
	}
	keys() {
		return Array.from(this.dict.keys());
	}
	values() {
		return Array.from(this.dict.values());
	}
	entries() {
		return Array.from(this.dict.entries());
	}
	set(key, value) {
		this.registerChange();
		this.dict.set(key, value);
	}
	get(key, 
	// TODO: `preservePDFNull` is for backwards compatibility. Should be
	// removed in next breaking API change.
	preservePDFNull = false) {
		const value = this.dict.get(key);
		if (value === objects_PDFNull && !preservePDFNull)
			return undefined;
		return value;
	}
	has(key) {
		const value = this.dict.get(key);
		return value !== undefined && value !== objects_PDFNull;
	}
	lookupMaybe(key, ...types) {
		// TODO: `preservePDFNull` is for backwards compatibility. Should be
		// removed in next breaking API change.
		const preservePDFNull = types.includes(objects_PDFNull);
		const value = this.context.lookupMaybe(this.get(key, preservePDFNull), 
		// @ts-ignore
		...types);
		if (value === objects_PDFNull && !preservePDFNull)
			return undefined;
		return value;
	}
	lookup(key, ...types) {
		// TODO: `preservePDFNull` is for backwards compatibility. Should be
		// removed in next breaking API change.
		const preservePDFNull = types.includes(objects_PDFNull);
		const value = this.context.lookup(this.get(key, preservePDFNull), 
		// @ts-ignore
		...types);
		if (value === objects_PDFNull && !preservePDFNull)
			return undefined;
		return value;
	}
	delete(key) {
		this.registerChange();
		return this.dict.delete(key);
	}
	asMap() {
		return new Map(this.dict);
	}
	uniqueKey(tag = '') {
		const existingKeys = this.keys();
		let key = objects_PDFName.of(this.context.addRandomSuffix(tag, 10));
		while (existingKeys.includes(key)) {
			key = objects_PDFName.of(this.context.addRandomSuffix(tag, 10));
		}
		return key;
	}
	clone(context) {
		const clone = PDFDict.withContext(context || this.context);
		const entries = this.entries();
		for (let idx = 0, len = entries.length; idx < len; idx++) {
			const [key, value] = entries[idx];
			clone.set(key, value);
		}
		return clone;
	}
	toString() {
		let dictString = '<<\n';
		const entries = this.entries();
		for (let idx = 0, len = entries.length; idx < len; idx++) {
			const [key, value] = entries[idx];
			dictString += key.toString() + ' ' + value.toString() + '\n';
		}
		dictString += '>>';
		return dictString;
	}
	sizeInBytes() {
		let size = 5;
		const entries = this.entries();
		for (let idx = 0, len = entries.length; idx < len; idx++) {
			const [key, value] = entries[idx];
			size += key.sizeInBytes() + value.sizeInBytes() + 2;
		}
		return size;
	}
	copyBytesInto(buffer, offset) {
		const initialOffset = offset;
		buffer[offset++] = syntax_CharCodes.LessThan;
		buffer[offset++] = syntax_CharCodes.LessThan;
		buffer[offset++] = syntax_CharCodes.Newline;
		const entries = this.entries();
		for (let idx = 0, len = entries.length; idx < len; idx++) {
			const [key, value] = entries[idx];
			offset += key.copyBytesInto(buffer, offset);
			buffer[offset++] = syntax_CharCodes.Space;
			offset += value.copyBytesInto(buffer, offset);
			buffer[offset++] = syntax_CharCodes.Newline;
		}
		buffer[offset++] = syntax_CharCodes.GreaterThan;
		buffer[offset++] = syntax_CharCodes.GreaterThan;
		return offset - initialOffset;
	}
	registerChange() {
		this.context.registerObjectChange(this);
	}
}
PDFDict.withContext = (context) => new PDFDict(new Map(), context);
PDFDict.fromMapWithContext = (map, context) => new PDFDict(map, context);
/* harmony default export */ const objects_PDFDict = (PDFDict);
//# sourceMappingURL=PDFDict.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/objects/PDFHexString.js




class PDFHexString extends objects_PDFObject {
	constructor(value) {
		super();
		this.value = value;
	}
	asBytes() {
		// Per PDF spec 7.3.4.3, white-space inside hex strings must be ignored.
		const stripped = this.value.replace(/[\0\t\n\f\r ]/g, '');
		// Append a zero if the number of digits is odd. See PDF spec 7.3.4.3
		const hex = stripped + (stripped.length % 2 === 1 ? '0' : '');
		const hexLength = hex.length;
		const bytes = new Uint8Array(hex.length / 2);
		let hexOffset = 0;
		let bytesOffset = 0;
		// Interpret each pair of hex digits as a single byte
		while (hexOffset < hexLength) {
			const byte = parseInt(hex.substring(hexOffset, hexOffset + 2), 16);
			bytes[bytesOffset] = byte;
			hexOffset += 2;
			bytesOffset += 1;
		}
		return bytes;
	}
	decodeText() {
		const bytes = this.asBytes();
		if (hasUtf16BOM(bytes))
			return utf16Decode(bytes);
		return pdfDocEncodingDecode(bytes);
	}
	decodeDate() {
		const text = this.decodeText();
		const date = parseDate(text);
		if (!date)
			throw new InvalidPDFDateStringError(text);
		return date;
	}
	asString() {
		return this.value;
	}
	clone() {
		return PDFHexString.of(this.value);
	}
	toString() {
		return `<${this.value}>`;
	}
	sizeInBytes() {
		return this.value.length + 2;
	}
	copyBytesInto(buffer, offset) {
		buffer[offset++] = syntax_CharCodes.LessThan;
		offset += copyStringIntoBuffer(this.value, buffer, offset);
		buffer[offset++] = syntax_CharCodes.GreaterThan;
		return this.value.length + 2;
	}
}
PDFHexString.of = (value) => new PDFHexString(value);
PDFHexString.fromText = (value) => {
	const encoded = utf16Encode(value);
	let hex = '';
	for (let idx = 0, len = encoded.length; idx < len; idx++) {
		hex += toHexStringOfMinLength(encoded[idx], 4);
	}
	return new PDFHexString(hex);
};
PDFHexString.fromBytes = (bytes) => PDFHexString.of(byteArrayToHexString(bytes));
/* harmony default export */ const objects_PDFHexString = (PDFHexString);
//# sourceMappingURL=PDFHexString.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/objects/PDFStream.js





class PDFStream extends objects_PDFObject {
	constructor(dict) {
		super();
		this.dict = dict;
	}
	clone(_context) {
		throw new MethodNotImplementedError(this.constructor.name, 'clone');
	}
	getContentsString() {
		throw new MethodNotImplementedError(this.constructor.name, 'getContentsString');
	}
	getContents() {
		throw new MethodNotImplementedError(this.constructor.name, 'getContents');
	}
	getContentsSize() {
		throw new MethodNotImplementedError(this.constructor.name, 'getContentsSize');
	}
	updateContents(_contents) {
		throw new MethodNotImplementedError(this.constructor.name, 'updateContents');
	}
	updateDict() {
		const contentsSize = this.getContentsSize();
		this.dict.set(objects_PDFName.Length, objects_PDFNumber.of(contentsSize));
	}
	sizeInBytes() {
		this.updateDict();
		return this.dict.sizeInBytes() + this.getContentsSize() + 18;
	}
	toString() {
		this.updateDict();
		let streamString = this.dict.toString();
		streamString += '\nstream\n';
		streamString += this.getContentsString();
		streamString += '\nendstream';
		return streamString;
	}
	copyBytesInto(buffer, offset) {
		this.updateDict();
		const initialOffset = offset;
		offset += this.dict.copyBytesInto(buffer, offset);
		buffer[offset++] = syntax_CharCodes.Newline;
		buffer[offset++] = syntax_CharCodes.s;
		buffer[offset++] = syntax_CharCodes.t;
		buffer[offset++] = syntax_CharCodes.r;
		buffer[offset++] = syntax_CharCodes.e;
		buffer[offset++] = syntax_CharCodes.a;
		buffer[offset++] = syntax_CharCodes.m;
		buffer[offset++] = syntax_CharCodes.Newline;
		const contents = this.getContents();
		for (let idx = 0, len = contents.length; idx < len; idx++) {
			buffer[offset++] = contents[idx];
		}
		buffer[offset++] = syntax_CharCodes.Newline;
		buffer[offset++] = syntax_CharCodes.e;
		buffer[offset++] = syntax_CharCodes.n;
		buffer[offset++] = syntax_CharCodes.d;
		buffer[offset++] = syntax_CharCodes.s;
		buffer[offset++] = syntax_CharCodes.t;
		buffer[offset++] = syntax_CharCodes.r;
		buffer[offset++] = syntax_CharCodes.e;
		buffer[offset++] = syntax_CharCodes.a;
		buffer[offset++] = syntax_CharCodes.m;
		return offset - initialOffset;
	}
}
/* harmony default export */ const objects_PDFStream = (PDFStream);
//# sourceMappingURL=PDFStream.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/objects/PDFRawStream.js


class PDFRawStream extends objects_PDFStream {
	constructor(dict, contents, transform) {
		super(dict);
		this.contents = contents;
		this.transform = transform;
	}
	asUint8Array() {
		return this.contents.slice();
	}
	clone(context) {
		return PDFRawStream.of(this.dict.clone(context), this.contents.slice());
	}
	getContentsString() {
		return arrayAsString(this.contents);
	}
	getContents() {
		return this.contents;
	}
	getContentsSize() {
		return this.contents.length;
	}
	updateContents(contents) {
		this.dict.registerChange();
		this.contents = contents;
	}
}
PDFRawStream.of = (dict, contents, transform) => new PDFRawStream(dict, contents, transform);
/* harmony default export */ const objects_PDFRawStream = (PDFRawStream);
//# sourceMappingURL=PDFRawStream.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/objects/PDFRef.js



const PDFRef_ENFORCER = {};
const PDFRef_pool = new Map();
class PDFRef extends objects_PDFObject {
	constructor(enforcer, objectNumber, generationNumber) {
		if (enforcer !== PDFRef_ENFORCER)
			throw new PrivateConstructorError('PDFRef');
		super();
		this.objectNumber = objectNumber;
		this.generationNumber = generationNumber;
		this.tag = `${objectNumber} ${generationNumber} R`;
	}
	clone() {
		return this;
	}
	toString() {
		return this.tag;
	}
	sizeInBytes() {
		return this.tag.length;
	}
	copyBytesInto(buffer, offset) {
		copyStringIntoBuffer(this.tag, buffer, offset);
		return this.tag.length;
	}
}
PDFRef.of = (objectNumber, generationNumber = 0) => {
	const tag = `${objectNumber} ${generationNumber} R`;
	let instance = PDFRef_pool.get(tag);
	if (!instance) {
		instance = new PDFRef(PDFRef_ENFORCER, objectNumber, generationNumber);
		PDFRef_pool.set(tag, instance);
	}
	return instance;
};
/* harmony default export */ const objects_PDFRef = (PDFRef);
//# sourceMappingURL=PDFRef.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/objects/PDFString.js




class PDFString extends objects_PDFObject {
	constructor(value) {
		super();
		this.value = value;
	}
	asBytes() {
		const bytes = [];
		let octal = '';
		let escaped = false;
		const pushByte = (byte) => {
			if (byte !== undefined)
				bytes.push(byte);
			escaped = false;
		};
		for (let idx = 0, len = this.value.length; idx < len; idx++) {
			const char = this.value[idx];
			const byte = toCharCode(char);
			const nextChar = this.value[idx + 1];
			if (!escaped) {
				if (byte === syntax_CharCodes.BackSlash)
					escaped = true;
				else
					pushByte(byte);
			}
			else {
				if (byte === syntax_CharCodes.Newline)
					pushByte();
				else if (byte === syntax_CharCodes.CarriageReturn)
					pushByte();
				else if (byte === syntax_CharCodes.n)
					pushByte(syntax_CharCodes.Newline);
				else if (byte === syntax_CharCodes.r)
					pushByte(syntax_CharCodes.CarriageReturn);
				else if (byte === syntax_CharCodes.t)
					pushByte(syntax_CharCodes.Tab);
				else if (byte === syntax_CharCodes.b)
					pushByte(syntax_CharCodes.Backspace);
				else if (byte === syntax_CharCodes.f)
					pushByte(syntax_CharCodes.FormFeed);
				else if (byte === syntax_CharCodes.LeftParen)
					pushByte(syntax_CharCodes.LeftParen);
				else if (byte === syntax_CharCodes.RightParen)
					pushByte(syntax_CharCodes.RightParen);
				else if (byte === syntax_CharCodes.BackSlash)
					pushByte(syntax_CharCodes.BackSlash);
				else if (byte >= syntax_CharCodes.Zero && byte <= syntax_CharCodes.Seven) {
					octal += char;
					if (octal.length === 3 || !(nextChar >= '0' && nextChar <= '7')) {
						pushByte(parseInt(octal, 8));
						octal = '';
					}
				}
				else {
					pushByte(byte);
				}
			}
		}
		return new Uint8Array(bytes);
	}
	decodeText() {
		const bytes = this.asBytes();
		if (hasUtf16BOM(bytes))
			return utf16Decode(bytes);
		return pdfDocEncodingDecode(bytes);
	}
	decodeDate() {
		const text = this.decodeText();
		const date = parseDate(text);
		if (!date)
			throw new InvalidPDFDateStringError(text);
		return date;
	}
	asString() {
		return this.value;
	}
	clone() {
		return PDFString.of(this.value);
	}
	toString() {
		return `(${this.value})`;
	}
	sizeInBytes() {
		return this.value.length + 2;
	}
	copyBytesInto(buffer, offset) {
		buffer[offset++] = syntax_CharCodes.LeftParen;
		offset += copyStringIntoBuffer(this.value, buffer, offset);
		buffer[offset++] = syntax_CharCodes.RightParen;
		return this.value.length + 2;
	}
}
// The PDF spec allows newlines and parens to appear directly within a literal
// string. These character _may_ be escaped. But they do not _have_ to be. So
// for simplicity, we will not bother escaping them.
PDFString.of = (value) => new PDFString(value);
PDFString.fromDate = (date) => {
	const year = padStart(String(date.getUTCFullYear()), 4, '0');
	const month = padStart(String(date.getUTCMonth() + 1), 2, '0');
	const day = padStart(String(date.getUTCDate()), 2, '0');
	const hours = padStart(String(date.getUTCHours()), 2, '0');
	const mins = padStart(String(date.getUTCMinutes()), 2, '0');
	const secs = padStart(String(date.getUTCSeconds()), 2, '0');
	return new PDFString(`D:${year}${month}${day}${hours}${mins}${secs}Z`);
};
/* harmony default export */ const objects_PDFString = (PDFString);
//# sourceMappingURL=PDFString.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/operators/PDFOperator.js



class PDFOperator_PDFOperator {
	constructor(name, args) {
		this.name = name;
		this.args = args || [];
	}
	clone(context) {
		const args = new Array(this.args.length);
		for (let idx = 0, len = args.length; idx < len; idx++) {
			const arg = this.args[idx];
			args[idx] = arg instanceof objects_PDFObject ? arg.clone(context) : arg;
		}
		return PDFOperator_PDFOperator.of(this.name, args);
	}
	toString() {
		let value = '';
		for (let idx = 0, len = this.args.length; idx < len; idx++) {
			value += String(this.args[idx]) + ' ';
		}
		value += this.name;
		return value;
	}
	sizeInBytes() {
		let size = 0;
		for (let idx = 0, len = this.args.length; idx < len; idx++) {
			const arg = this.args[idx];
			size += (arg instanceof objects_PDFObject ? arg.sizeInBytes() : arg.length) + 1;
		}
		size += this.name.length;
		return size;
	}
	copyBytesInto(buffer, offset) {
		const initialOffset = offset;
		for (let idx = 0, len = this.args.length; idx < len; idx++) {
			const arg = this.args[idx];
			if (arg instanceof objects_PDFObject) {
				offset += arg.copyBytesInto(buffer, offset);
			}
			else {
				offset += copyStringIntoBuffer(arg, buffer, offset);
			}
			buffer[offset++] = syntax_CharCodes.Space;
		}
		offset += copyStringIntoBuffer(this.name, buffer, offset);
		return offset - initialOffset;
	}
}
PDFOperator_PDFOperator.of = (name, args) => new PDFOperator_PDFOperator(name, args);
/* harmony default export */ const operators_PDFOperator = (PDFOperator_PDFOperator);
//# sourceMappingURL=PDFOperator.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/operators/PDFOperatorNames.js
var PDFOperatorNames;
(function (PDFOperatorNames) {
	// Non Stroking Color Operators
	PDFOperatorNames["NonStrokingColor"] = "sc";
	PDFOperatorNames["NonStrokingColorN"] = "scn";
	PDFOperatorNames["NonStrokingColorRgb"] = "rg";
	PDFOperatorNames["NonStrokingColorGray"] = "g";
	PDFOperatorNames["NonStrokingColorCmyk"] = "k";
	PDFOperatorNames["NonStrokingColorspace"] = "cs";
	// Stroking Color Operators
	PDFOperatorNames["StrokingColor"] = "SC";
	PDFOperatorNames["StrokingColorN"] = "SCN";
	PDFOperatorNames["StrokingColorRgb"] = "RG";
	PDFOperatorNames["StrokingColorGray"] = "G";
	PDFOperatorNames["StrokingColorCmyk"] = "K";
	PDFOperatorNames["StrokingColorspace"] = "CS";
	// Marked Content Operators
	PDFOperatorNames["BeginMarkedContentSequence"] = "BDC";
	PDFOperatorNames["BeginMarkedContent"] = "BMC";
	PDFOperatorNames["EndMarkedContent"] = "EMC";
	PDFOperatorNames["MarkedContentPointWithProps"] = "DP";
	PDFOperatorNames["MarkedContentPoint"] = "MP";
	PDFOperatorNames["DrawObject"] = "Do";
	// Graphics State Operators
	PDFOperatorNames["ConcatTransformationMatrix"] = "cm";
	PDFOperatorNames["PopGraphicsState"] = "Q";
	PDFOperatorNames["PushGraphicsState"] = "q";
	PDFOperatorNames["SetFlatness"] = "i";
	PDFOperatorNames["SetGraphicsStateParams"] = "gs";
	PDFOperatorNames["SetLineCapStyle"] = "J";
	PDFOperatorNames["SetLineDashPattern"] = "d";
	PDFOperatorNames["SetLineJoinStyle"] = "j";
	PDFOperatorNames["SetLineMiterLimit"] = "M";
	PDFOperatorNames["SetLineWidth"] = "w";
	PDFOperatorNames["SetTextMatrix"] = "Tm";
	PDFOperatorNames["SetRenderingIntent"] = "ri";
	// Graphics Operators
	PDFOperatorNames["AppendRectangle"] = "re";
	PDFOperatorNames["BeginInlineImage"] = "BI";
	PDFOperatorNames["BeginInlineImageData"] = "ID";
	PDFOperatorNames["EndInlineImage"] = "EI";
	PDFOperatorNames["ClipEvenOdd"] = "W*";
	PDFOperatorNames["ClipNonZero"] = "W";
	PDFOperatorNames["CloseAndStroke"] = "s";
	PDFOperatorNames["CloseFillEvenOddAndStroke"] = "b*";
	PDFOperatorNames["CloseFillNonZeroAndStroke"] = "b";
	PDFOperatorNames["ClosePath"] = "h";
	PDFOperatorNames["AppendBezierCurve"] = "c";
	PDFOperatorNames["CurveToReplicateFinalPoint"] = "y";
	PDFOperatorNames["CurveToReplicateInitialPoint"] = "v";
	PDFOperatorNames["EndPath"] = "n";
	PDFOperatorNames["FillEvenOddAndStroke"] = "B*";
	PDFOperatorNames["FillEvenOdd"] = "f*";
	PDFOperatorNames["FillNonZeroAndStroke"] = "B";
	PDFOperatorNames["FillNonZero"] = "f";
	PDFOperatorNames["LegacyFillNonZero"] = "F";
	PDFOperatorNames["LineTo"] = "l";
	PDFOperatorNames["MoveTo"] = "m";
	PDFOperatorNames["ShadingFill"] = "sh";
	PDFOperatorNames["StrokePath"] = "S";
	// Text Operators
	PDFOperatorNames["BeginText"] = "BT";
	PDFOperatorNames["EndText"] = "ET";
	PDFOperatorNames["MoveText"] = "Td";
	PDFOperatorNames["MoveTextSetLeading"] = "TD";
	PDFOperatorNames["NextLine"] = "T*";
	PDFOperatorNames["SetCharacterSpacing"] = "Tc";
	PDFOperatorNames["SetFontAndSize"] = "Tf";
	PDFOperatorNames["SetTextHorizontalScaling"] = "Tz";
	PDFOperatorNames["SetTextLineHeight"] = "TL";
	PDFOperatorNames["SetTextRenderingMode"] = "Tr";
	PDFOperatorNames["SetTextRise"] = "Ts";
	PDFOperatorNames["SetWordSpacing"] = "Tw";
	PDFOperatorNames["ShowText"] = "Tj";
	PDFOperatorNames["ShowTextAdjusted"] = "TJ";
	PDFOperatorNames["ShowTextLine"] = "'";
	PDFOperatorNames["ShowTextLineAndSpace"] = "\"";
	// Type3 Font Operators
	PDFOperatorNames["Type3D0"] = "d0";
	PDFOperatorNames["Type3D1"] = "d1";
	// Compatibility Section Operators
	PDFOperatorNames["BeginCompatibilitySection"] = "BX";
	PDFOperatorNames["EndCompatibilitySection"] = "EX";
})(PDFOperatorNames || (PDFOperatorNames = {}));
/* harmony default export */ const operators_PDFOperatorNames = (PDFOperatorNames);
//# sourceMappingURL=PDFOperatorNames.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/structures/PDFFlateStream.js





class PDFFlateStream extends objects_PDFStream {
	constructor(dict, encode) {
		super(dict);
		this.computeContents = () => {
			const unencodedContents = this.getUnencodedContents();
			return this.encode ? (0,esm/* zlibSync */.$)(unencodedContents) : unencodedContents;
		};
		this.encode = encode;
		if (encode)
			dict.set(objects_PDFName.of('Filter'), objects_PDFName.of('FlateDecode'));
		this.contentsCache = utils_Cache.populatedBy(this.computeContents);
	}
	getContents() {
		return this.contentsCache.access();
	}
	getContentsSize() {
		return this.contentsCache.access().length;
	}
	getUnencodedContents() {
		throw new MethodNotImplementedError(this.constructor.name, 'getUnencodedContents');
	}
	updateContents(contents) {
		this.contentsCache = utils_Cache.populatedBy(() => contents);
	}
}
/* harmony default export */ const structures_PDFFlateStream = (PDFFlateStream);
//# sourceMappingURL=PDFFlateStream.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/structures/PDFContentStream.js


class PDFContentStream extends structures_PDFFlateStream {
	constructor(dict, operators, encode = true) {
		super(dict, encode);
		this.operators = operators;
	}
	push(...operators) {
		this.operators.push(...operators);
	}
	clone(context) {
		const operators = new Array(this.operators.length);
		for (let idx = 0, len = this.operators.length; idx < len; idx++) {
			operators[idx] = this.operators[idx].clone(context);
		}
		const { dict, encode } = this;
		return PDFContentStream.of(dict.clone(context), operators, encode);
	}
	getContentsString() {
		let value = '';
		for (let idx = 0, len = this.operators.length; idx < len; idx++) {
			value += `${this.operators[idx]}\n`;
		}
		return value;
	}
	getUnencodedContents() {
		const buffer = new Uint8Array(this.getUnencodedContentsSize());
		let offset = 0;
		for (let idx = 0, len = this.operators.length; idx < len; idx++) {
			offset += this.operators[idx].copyBytesInto(buffer, offset);
			buffer[offset++] = syntax_CharCodes.Newline;
		}
		return buffer;
	}
	getUnencodedContentsSize() {
		let size = 0;
		for (let idx = 0, len = this.operators.length; idx < len; idx++) {
			size += this.operators[idx].sizeInBytes() + 1;
		}
		return size;
	}
}
PDFContentStream.of = (dict, operators, encode = true) => new PDFContentStream(dict, operators, encode);
/* harmony default export */ const structures_PDFContentStream = (PDFContentStream);
//# sourceMappingURL=PDFContentStream.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/utils/rng.js
class SimpleRNG {
	constructor(seed) {
		this.seed = seed;
	}
	nextInt() {
		const x = Math.sin(this.seed++) * 10000;
		return x - Math.floor(x);
	}
}
SimpleRNG.withSeed = (seed) => new SimpleRNG(seed);
// getRandomValues rejects requests larger than this
const MAX_RANDOM_BYTES_PER_CALL = 65536;
const getWebCrypto = () => {
	const webCrypto = globalThis.crypto;
	if (!webCrypto || typeof webCrypto.getRandomValues !== 'function') {
		throw new Error('Web Crypto API is unavailable, so cryptographically secure random bytes ' +
			'cannot be generated. A `crypto.getRandomValues` polyfill is required ' +
			'to encrypt documents in this environment.');
	}
	return webCrypto;
};
const getRandomBytes = (byteCount) => {
	const webCrypto = getWebCrypto();
	const bytes = new Uint8Array(byteCount);
	for (let offset = 0; offset < byteCount; offset += MAX_RANDOM_BYTES_PER_CALL) {
		const end = Math.min(offset + MAX_RANDOM_BYTES_PER_CALL, byteCount);
		webCrypto.getRandomValues(bytes.subarray(offset, end));
	}
	return bytes;
};
//# sourceMappingURL=rng.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/PDFContext.js




















const byAscendingObjectNumber = ([a], [b]) => a.objectNumber - b.objectNumber;
class PDFContext {
	constructor() {
		this.isDecrypted = true;
		this.largestObjectNumber = 0;
		this.header = document_PDFHeader.forVersion(1, 7);
		this.trailerInfo = {};
		this.indirectObjects = new Map();
		this.rng = SimpleRNG.withSeed(1);
		this.pdfFileDetails = {
			pdfSize: 0,
			prevStartXRef: 0,
			useObjectStreams: false,
		};
	}
	assign(ref, object) {
		this.indirectObjects.set(ref, object);
		if (ref.objectNumber > this.largestObjectNumber) {
			this.largestObjectNumber = ref.objectNumber;
		}
	}
	nextRef() {
		this.largestObjectNumber += 1;
		const ref = objects_PDFRef.of(this.largestObjectNumber);
		if (this.snapshot)
			this.snapshot.markRefForSave(ref);
		return ref;
	}
	register(object) {
		const ref = this.nextRef();
		this.assign(ref, object);
		return ref;
	}
	delete(ref) {
		if (this.snapshot)
			this.snapshot.markDeletedRef(ref);
		return this.indirectObjects.delete(ref);
	}
	lookupMaybe(ref, ...types) {
		// TODO: `preservePDFNull` is for backwards compatibility. Should be
		// removed in next breaking API change.
		const preservePDFNull = types.includes(objects_PDFNull);
		const result = ref instanceof objects_PDFRef ? this.indirectObjects.get(ref) : ref;
		if (!result || (result === objects_PDFNull && !preservePDFNull))
			return undefined;
		for (let idx = 0, len = types.length; idx < len; idx++) {
			const type = types[idx];
			if (type === objects_PDFNull) {
				if (result === objects_PDFNull)
					return result;
			}
			else {
				if (result instanceof type)
					return result;
			}
		}
		throw new UnexpectedObjectTypeError(types, result);
	}
	lookup(ref, ...types) {
		const result = ref instanceof objects_PDFRef ? this.indirectObjects.get(ref) : ref;
		if (types.length === 0)
			return result;
		for (let idx = 0, len = types.length; idx < len; idx++) {
			const type = types[idx];
			if (type === objects_PDFNull) {
				if (result === objects_PDFNull)
					return result;
			}
			else {
				if (result instanceof type)
					return result;
			}
		}
		throw new UnexpectedObjectTypeError(types, result);
	}
	getRef(pdfObject) {
		if (pdfObject instanceof objects_PDFRef)
			return pdfObject;
		return this.getObjectRef(pdfObject);
	}
	getObjectRef(pdfObject) {
		const entries = Array.from(this.indirectObjects.entries());
		for (let idx = 0, len = entries.length; idx < len; idx++) {
			const [ref, object] = entries[idx];
			if (object === pdfObject) {
				return ref;
			}
		}
		return undefined;
	}
	enumerateIndirectObjects() {
		return Array.from(this.indirectObjects.entries()).sort(byAscendingObjectNumber);
	}
	obj(literal) {
		if (literal instanceof objects_PDFObject) {
			return literal;
		}
		else if (literal === null || literal === undefined) {
			return objects_PDFNull;
		}
		else if (typeof literal === 'string') {
			return objects_PDFName.of(literal);
		}
		else if (typeof literal === 'number') {
			return objects_PDFNumber.of(literal);
		}
		else if (typeof literal === 'boolean') {
			return literal ? objects_PDFBool.True : objects_PDFBool.False;
		}
		else if (literal instanceof Uint8Array) {
			return objects_PDFHexString.fromBytes(literal);
		}
		else if (Array.isArray(literal)) {
			const array = objects_PDFArray.withContext(this);
			for (let idx = 0, len = literal.length; idx < len; idx++) {
				array.push(this.obj(literal[idx]));
			}
			return array;
		}
		else {
			const dict = objects_PDFDict.withContext(this);
			const keys = Object.keys(literal);
			for (let idx = 0, len = keys.length; idx < len; idx++) {
				const key = keys[idx];
				const value = literal[key];
				if (value !== undefined)
					dict.set(objects_PDFName.of(key), this.obj(value));
			}
			return dict;
		}
	}
	getLiteral(obj, { deep = true, literalRef = false, literalStreamDict = false, literalString = false, } = {}) {
		const cfg = { deep, literalRef, literalStreamDict, literalString };
		if (obj instanceof objects_PDFArray) {
			const lit = obj.asArray();
			return deep ? lit.map((value) => this.getLiteral(value, cfg)) : lit;
		}
		else if (obj instanceof objects_PDFBool) {
			return obj.asBoolean();
		}
		else if (obj instanceof objects_PDFDict) {
			const lit = {};
			const entries = obj.entries();
			for (let idx = 0, len = entries.length; idx < len; idx++) {
				const [name, value] = entries[idx];
				lit[this.getLiteral(name)] = deep ? this.getLiteral(value, cfg) : value;
			}
			return lit;
		}
		else if (obj instanceof objects_PDFName) {
			return obj.decodeText();
		}
		else if (obj === objects_PDFNull) {
			return null;
		}
		else if (obj instanceof objects_PDFNumber) {
			return obj.asNumber();
		}
		else if (obj instanceof objects_PDFRef && literalRef) {
			return obj.objectNumber;
		}
		else if (obj instanceof objects_PDFStream && literalStreamDict) {
			return this.getLiteral(obj.dict, cfg);
		}
		else if ((obj instanceof objects_PDFString || obj instanceof objects_PDFHexString) &&
			literalString) {
			return obj.asString();
		}
		return obj;
	}
	stream(contents, dict = {}) {
		return objects_PDFRawStream.of(this.obj(dict), typedArrayFor(contents));
	}
	flateStream(contents, dict = {}) {
		return this.stream((0,esm/* zlibSync */.$)(typedArrayFor(contents)), Object.assign(Object.assign({}, dict), { Filter: 'FlateDecode' }));
	}
	contentStream(operators, dict = {}) {
		return structures_PDFContentStream.of(this.obj(dict), operators);
	}
	formXObject(operators, dict = {}) {
		return this.contentStream(operators, Object.assign(Object.assign({ BBox: this.obj([0, 0, 0, 0]), Matrix: this.obj([1, 0, 0, 1, 0, 0]) }, dict), { Type: 'XObject', Subtype: 'Form' }));
	}
	/*
	 * Reference to PDFContentStream that contains a single PDFOperator: `q`.
	 * Used by [[PDFPageLeaf]] instances to ensure that when content streams are
	 * added to a modified PDF, they start in the default, unchanged graphics
	 * state.
	 */
	getPushGraphicsStateContentStream() {
		if (this.pushGraphicsStateContentStreamRef) {
			return this.pushGraphicsStateContentStreamRef;
		}
		const dict = this.obj({});
		const op = operators_PDFOperator.of(operators_PDFOperatorNames.PushGraphicsState);
		const stream = structures_PDFContentStream.of(dict, [op]);
		this.pushGraphicsStateContentStreamRef = this.register(stream);
		return this.pushGraphicsStateContentStreamRef;
	}
	/*
	 * Reference to PDFContentStream that contains a single PDFOperator: `Q`.
	 * Used by [[PDFPageLeaf]] instances to ensure that when content streams are
	 * added to a modified PDF, they start in the default, unchanged graphics
	 * state.
	 */
	getPopGraphicsStateContentStream() {
		if (this.popGraphicsStateContentStreamRef) {
			return this.popGraphicsStateContentStreamRef;
		}
		const dict = this.obj({});
		const op = operators_PDFOperator.of(operators_PDFOperatorNames.PopGraphicsState);
		const stream = structures_PDFContentStream.of(dict, [op]);
		this.popGraphicsStateContentStreamRef = this.register(stream);
		return this.popGraphicsStateContentStreamRef;
	}
	addRandomSuffix(prefix, suffixLength = 4) {
		return `${prefix}-${Math.floor(this.rng.nextInt() * Math.pow(10, suffixLength))}`;
	}
	registerObjectChange(obj) {
		if (!this.snapshot)
			return;
		const ref = this.getObjectRef(obj);
		if (ref) {
			this.snapshot.markRefForSave(ref);
			return;
		}
		const containingRef = this.findContainingIndirectObject(obj);
		if (containingRef) {
			this.snapshot.markRefForSave(containingRef);
		}
	}
	findContainingIndirectObject(target) {
		const entries = Array.from(this.indirectObjects.entries());
		for (let idx = 0, len = entries.length; idx < len; idx++) {
			const [ref, object] = entries[idx];
			if (this.objectContains(object, target)) {
				return ref;
			}
		}
		return undefined;
	}
	objectContains(container, target) {
		if (container === target)
			return true;
		if (container instanceof objects_PDFDict) {
			const values = container.values();
			for (let i = 0, len = values.length; i < len; i++) {
				if (this.objectContains(values[i], target))
					return true;
			}
		}
		else if (container instanceof objects_PDFArray) {
			for (let i = 0, len = container.size(); i < len; i++) {
				if (this.objectContains(container.get(i), target))
					return true;
			}
		}
		else if (container instanceof objects_PDFStream) {
			if (this.objectContains(container.dict, target))
				return true;
		}
		return false;
	}
}
PDFContext.create = () => new PDFContext();
/* harmony default export */ const core_PDFContext = (PDFContext);
//# sourceMappingURL=PDFContext.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/structures/PDFPageLeaf.js





class PDFPageLeaf extends objects_PDFDict {
	constructor(map, context, autoNormalizeCTM = true) {
		super(map, context);
		this.normalized = false;
		this.autoNormalizeCTM = autoNormalizeCTM;
	}
	clone(context) {
		const clone = PDFPageLeaf.fromMapWithContext(new Map(), context || this.context, this.autoNormalizeCTM);
		const entries = this.entries();
		for (let idx = 0, len = entries.length; idx < len; idx++) {
			const [key, value] = entries[idx];
			clone.set(key, value);
		}
		return clone;
	}
	Parent() {
		return this.lookupMaybe(objects_PDFName.Parent, objects_PDFDict);
	}
	Contents() {
		return this.lookup(objects_PDFName.of('Contents'));
	}
	Annots() {
		return this.lookupMaybe(objects_PDFName.Annots, objects_PDFArray);
	}
	BleedBox() {
		return this.lookupMaybe(objects_PDFName.BleedBox, objects_PDFArray);
	}
	TrimBox() {
		return this.lookupMaybe(objects_PDFName.TrimBox, objects_PDFArray);
	}
	ArtBox() {
		return this.lookupMaybe(objects_PDFName.ArtBox, objects_PDFArray);
	}
	Resources() {
		const dictOrRef = this.getInheritableAttribute(objects_PDFName.Resources);
		return this.context.lookupMaybe(dictOrRef, objects_PDFDict);
	}
	MediaBox() {
		const arrayOrRef = this.getInheritableAttribute(objects_PDFName.MediaBox);
		return this.context.lookup(arrayOrRef, objects_PDFArray);
	}
	CropBox() {
		const arrayOrRef = this.getInheritableAttribute(objects_PDFName.CropBox);
		return this.context.lookupMaybe(arrayOrRef, objects_PDFArray);
	}
	Rotate() {
		const numberOrRef = this.getInheritableAttribute(objects_PDFName.Rotate);
		return this.context.lookupMaybe(numberOrRef, objects_PDFNumber);
	}
	getInheritableAttribute(name) {
		let attribute;
		this.ascend((node) => {
			if (!attribute)
				attribute = node.get(name);
		});
		return attribute;
	}
	setParent(parentRef) {
		this.set(objects_PDFName.Parent, parentRef);
	}
	addContentStream(contentStreamRef) {
		const Contents = this.normalizedEntries().Contents || this.context.obj([]);
		this.set(objects_PDFName.Contents, Contents);
		Contents.push(contentStreamRef);
	}
	wrapContentStreams(startStream, endStream) {
		const Contents = this.Contents();
		if (Contents instanceof objects_PDFArray) {
			Contents.insert(0, startStream);
			Contents.push(endStream);
			return true;
		}
		return false;
	}
	addAnnot(annotRef) {
		const { Annots } = this.normalizedEntries();
		Annots.push(annotRef);
		this.registerChange();
	}
	removeAnnot(annotRef) {
		const { Annots } = this.normalizedEntries();
		const index = Annots.indexOf(annotRef);
		if (index !== undefined) {
			Annots.remove(index);
			this.registerChange();
		}
	}
	setFontDictionary(name, fontDictRef) {
		const { Font } = this.normalizedEntries();
		Font.set(name, fontDictRef);
	}
	newFontDictionaryKey(tag) {
		const { Font } = this.normalizedEntries();
		return Font.uniqueKey(tag);
	}
	newFontDictionary(tag, fontDictRef) {
		const key = this.newFontDictionaryKey(tag);
		this.setFontDictionary(key, fontDictRef);
		return key;
	}
	setXObject(name, xObjectRef) {
		const { XObject } = this.normalizedEntries();
		XObject.set(name, xObjectRef);
	}
	newXObjectKey(tag) {
		const { XObject } = this.normalizedEntries();
		return XObject.uniqueKey(tag);
	}
	newXObject(tag, xObjectRef) {
		const key = this.newXObjectKey(tag);
		this.setXObject(key, xObjectRef);
		return key;
	}
	setExtGState(name, extGStateRef) {
		const { ExtGState } = this.normalizedEntries();
		ExtGState.set(name, extGStateRef);
	}
	newExtGStateKey(tag) {
		const { ExtGState } = this.normalizedEntries();
		return ExtGState.uniqueKey(tag);
	}
	newExtGState(tag, extGStateRef) {
		const key = this.newExtGStateKey(tag);
		this.setExtGState(key, extGStateRef);
		return key;
	}
	ascend(visitor) {
		visitor(this);
		const Parent = this.Parent();
		if (Parent)
			Parent.ascend(visitor);
	}
	normalize() {
		if (this.normalized)
			return;
		const { context } = this;
		const contentsRef = this.get(objects_PDFName.Contents);
		const contents = this.context.lookup(contentsRef);
		if (contents instanceof objects_PDFStream) {
			this.set(objects_PDFName.Contents, context.obj([contentsRef]));
		}
		if (this.autoNormalizeCTM) {
			this.wrapContentStreams(this.context.getPushGraphicsStateContentStream(), this.context.getPopGraphicsStateContentStream());
		}
		// TODO: Clone `Resources` if it is inherited
		const dictOrRef = this.getInheritableAttribute(objects_PDFName.Resources);
		const Resources = context.lookupMaybe(dictOrRef, objects_PDFDict) || context.obj({});
		this.set(objects_PDFName.Resources, Resources);
		// TODO: Clone `Font` if it is inherited
		const Font = Resources.lookupMaybe(objects_PDFName.Font, objects_PDFDict) || context.obj({});
		Resources.set(objects_PDFName.Font, Font);
		// TODO: Clone `XObject` if it is inherited
		const XObject = Resources.lookupMaybe(objects_PDFName.XObject, objects_PDFDict) || context.obj({});
		Resources.set(objects_PDFName.XObject, XObject);
		// TODO: Clone `ExtGState` if it is inherited
		const ExtGState = Resources.lookupMaybe(objects_PDFName.ExtGState, objects_PDFDict) || context.obj({});
		Resources.set(objects_PDFName.ExtGState, ExtGState);
		const Annots = this.Annots() || context.obj([]);
		this.set(objects_PDFName.Annots, Annots);
		this.normalized = true;
	}
	normalizedEntries() {
		this.normalize();
		const Annots = this.Annots();
		const Resources = this.Resources();
		const Contents = this.Contents();
		return {
			Annots,
			Resources,
			Contents,
			Font: Resources.lookup(objects_PDFName.Font, objects_PDFDict),
			XObject: Resources.lookup(objects_PDFName.XObject, objects_PDFDict),
			ExtGState: Resources.lookup(objects_PDFName.ExtGState, objects_PDFDict),
		};
	}
}
PDFPageLeaf.InheritableEntries = [
	'Resources',
	'MediaBox',
	'CropBox',
	'Rotate',
];
PDFPageLeaf.withContextAndParent = (context, parent) => {
	const dict = new Map();
	dict.set(objects_PDFName.Type, objects_PDFName.Page);
	dict.set(objects_PDFName.Parent, parent);
	dict.set(objects_PDFName.Resources, context.obj({}));
	dict.set(objects_PDFName.MediaBox, context.obj([0, 0, 612, 792]));
	return new PDFPageLeaf(dict, context, false);
};
PDFPageLeaf.fromMapWithContext = (map, context, autoNormalizeCTM = true) => new PDFPageLeaf(map, context, autoNormalizeCTM);
/* harmony default export */ const structures_PDFPageLeaf = (PDFPageLeaf);
//# sourceMappingURL=PDFPageLeaf.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/PDFObjectCopier.js






class PDFObjectCopier {
	constructor(src, dest) {
		this.traversedObjects = new Map();
		// prettier-ignore
		this.copy = (object) => (object instanceof structures_PDFPageLeaf ? this.copyPDFPage(object)
			: object instanceof objects_PDFDict ? this.copyPDFDict(object)
				: object instanceof objects_PDFArray ? this.copyPDFArray(object)
					: object instanceof objects_PDFStream ? this.copyPDFStream(object)
						: object instanceof objects_PDFRef ? this.copyPDFIndirectObject(object)
							: object.clone());
		this.copyPDFPage = (originalPage) => {
			const clonedPage = originalPage.clone();
			// Move any entries that the originalPage is inheriting from its parent
			// tree nodes directly into originalPage so they are preserved during
			// the copy.
			const { InheritableEntries } = structures_PDFPageLeaf;
			for (let idx = 0, len = InheritableEntries.length; idx < len; idx++) {
				const key = objects_PDFName.of(InheritableEntries[idx]);
				const value = clonedPage.getInheritableAttribute(key);
				if (!clonedPage.get(key) && value)
					clonedPage.set(key, value);
			}
			// Remove the parent reference to prevent the whole donor document's page
			// tree from being copied when we only need a single page.
			clonedPage.delete(objects_PDFName.of('Parent'));
			return this.copyPDFDict(clonedPage);
		};
		this.copyPDFDict = (originalDict) => {
			if (this.traversedObjects.has(originalDict)) {
				return this.traversedObjects.get(originalDict);
			}
			const clonedDict = originalDict.clone(this.dest);
			this.traversedObjects.set(originalDict, clonedDict);
			const entries = originalDict.entries();
			for (let idx = 0, len = entries.length; idx < len; idx++) {
				const [key, value] = entries[idx];
				clonedDict.set(key, this.copy(value));
			}
			return clonedDict;
		};
		this.copyPDFArray = (originalArray) => {
			if (this.traversedObjects.has(originalArray)) {
				return this.traversedObjects.get(originalArray);
			}
			const clonedArray = originalArray.clone(this.dest);
			this.traversedObjects.set(originalArray, clonedArray);
			for (let idx = 0, len = originalArray.size(); idx < len; idx++) {
				const value = originalArray.get(idx);
				clonedArray.set(idx, this.copy(value));
			}
			return clonedArray;
		};
		this.copyPDFStream = (originalStream) => {
			if (this.traversedObjects.has(originalStream)) {
				return this.traversedObjects.get(originalStream);
			}
			const clonedStream = originalStream.clone(this.dest);
			this.traversedObjects.set(originalStream, clonedStream);
			const entries = originalStream.dict.entries();
			for (let idx = 0, len = entries.length; idx < len; idx++) {
				const [key, value] = entries[idx];
				clonedStream.dict.set(key, this.copy(value));
			}
			return clonedStream;
		};
		this.copyPDFIndirectObject = (ref) => {
			const alreadyMapped = this.traversedObjects.has(ref);
			if (!alreadyMapped) {
				const newRef = this.dest.nextRef();
				this.traversedObjects.set(ref, newRef);
				const dereferencedValue = this.src.lookup(ref);
				if (dereferencedValue) {
					const cloned = this.copy(dereferencedValue);
					this.dest.assign(newRef, cloned);
				}
			}
			return this.traversedObjects.get(ref);
		};
		this.src = src;
		this.dest = dest;
	}
}
PDFObjectCopier.for = (src, dest) => new PDFObjectCopier(src, dest);
/* harmony default export */ const core_PDFObjectCopier = (PDFObjectCopier);
//# sourceMappingURL=PDFObjectCopier.js.map
// EXTERNAL MODULE: ./node_modules/tslib/tslib.js
var tslib_tslib = __webpack_require__(1860);
;// CONCATENATED MODULE: ./node_modules/tslib/modules/index.js

const {
	__extends,
	__assign,
	__rest,
	__decorate,
	__param,
	__esDecorate,
	__runInitializers,
	__propKey,
	__setFunctionName,
	__metadata,
	__awaiter: modules_awaiter,
	__generator,
	__exportStar,
	__createBinding,
	__values,
	__read,
	__spread,
	__spreadArrays,
	__spreadArray,
	__await,
	__asyncGenerator,
	__asyncDelegator,
	__asyncValues,
	__makeTemplateObject,
	__importStar,
	__importDefault,
	__classPrivateFieldGet,
	__classPrivateFieldSet,
	__classPrivateFieldIn,
	__addDisposableResource,
	__disposeResources,
	__rewriteRelativeImportExtension,
} = tslib_tslib;

/* harmony default export */ 

;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/document/PDFCrossRefSection.js



class PDFCrossRefSection {
	constructor(firstEntry) {
		this.subsections = firstEntry ? [[firstEntry]] : [];
		this.chunkIdx = 0;
		this.chunkLength = firstEntry ? 1 : 0;
	}
	addEntry(ref, offset) {
		this.append({ ref, offset, deleted: false });
	}
	addDeletedEntry(ref, nextFreeObjectNumber) {
		// fix the first entry if required
		if (!this.subsections.length) {
			this.subsections = [
				[
					{
						ref: objects_PDFRef.of(0, 65535),
						offset: ref.objectNumber,
						deleted: true,
					},
				],
			];
			this.chunkIdx = 0;
			this.chunkLength = 1;
		}
		else if (!this.subsections[0][0].offset) {
			this.subsections[0][0].offset = ref.objectNumber;
		}
		this.append({ ref, offset: nextFreeObjectNumber, deleted: true });
	}
	toString() {
		let section = 'xref\n';
		for (let rangeIdx = 0, rangeLen = this.subsections.length; rangeIdx < rangeLen; rangeIdx++) {
			const range = this.subsections[rangeIdx];
			section += `${range[0].ref.objectNumber} ${range.length}\n`;
			for (let entryIdx = 0, entryLen = range.length; entryIdx < entryLen; entryIdx++) {
				const entry = range[entryIdx];
				section += padStart(String(entry.offset), 10, '0');
				section += ' ';
				section += padStart(String(entry.ref.generationNumber), 5, '0');
				section += ' ';
				section += entry.deleted ? 'f' : 'n';
				section += ' \n';
			}
		}
		return section;
	}
	sizeInBytes() {
		let size = 5;
		for (let idx = 0, len = this.subsections.length; idx < len; idx++) {
			const subsection = this.subsections[idx];
			const subsectionLength = subsection.length;
			const [firstEntry] = subsection;
			size += 2;
			size += String(firstEntry.ref.objectNumber).length;
			size += String(subsectionLength).length;
			size += 20 * subsectionLength;
		}
		return size;
	}
	copyBytesInto(buffer, offset) {
		const initialOffset = offset;
		buffer[offset++] = syntax_CharCodes.x;
		buffer[offset++] = syntax_CharCodes.r;
		buffer[offset++] = syntax_CharCodes.e;
		buffer[offset++] = syntax_CharCodes.f;
		buffer[offset++] = syntax_CharCodes.Newline;
		offset += this.copySubsectionsIntoBuffer(this.subsections, buffer, offset);
		return offset - initialOffset;
	}
	copySubsectionsIntoBuffer(subsections, buffer, offset) {
		const initialOffset = offset;
		const length = subsections.length;
		for (let idx = 0; idx < length; idx++) {
			const subsection = this.subsections[idx];
			const firstObjectNumber = String(subsection[0].ref.objectNumber);
			offset += copyStringIntoBuffer(firstObjectNumber, buffer, offset);
			buffer[offset++] = syntax_CharCodes.Space;
			const rangeLength = String(subsection.length);
			offset += copyStringIntoBuffer(rangeLength, buffer, offset);
			buffer[offset++] = syntax_CharCodes.Newline;
			offset += this.copyEntriesIntoBuffer(subsection, buffer, offset);
		}
		return offset - initialOffset;
	}
	copyEntriesIntoBuffer(entries, buffer, offset) {
		const length = entries.length;
		for (let idx = 0; idx < length; idx++) {
			const entry = entries[idx];
			const entryOffset = padStart(String(entry.offset), 10, '0');
			offset += copyStringIntoBuffer(entryOffset, buffer, offset);
			buffer[offset++] = syntax_CharCodes.Space;
			const entryGen = padStart(String(entry.ref.generationNumber), 5, '0');
			offset += copyStringIntoBuffer(entryGen, buffer, offset);
			buffer[offset++] = syntax_CharCodes.Space;
			buffer[offset++] = entry.deleted ? syntax_CharCodes.f : syntax_CharCodes.n;
			buffer[offset++] = syntax_CharCodes.Space;
			buffer[offset++] = syntax_CharCodes.Newline;
		}
		return 20 * length;
	}
	append(currEntry) {
		if (this.chunkLength === 0) {
			this.subsections.push([currEntry]);
			this.chunkIdx = 0;
			this.chunkLength = 1;
			return;
		}
		const chunk = this.subsections[this.chunkIdx];
		const prevEntry = chunk[this.chunkLength - 1];
		if (currEntry.ref.objectNumber - prevEntry.ref.objectNumber !== 1) {
			// the current chunk is not the right chunk, find the right one, or create a new one
			for (let c = 0; c < this.subsections.length; c++) {
				const first = this.subsections[c][0];
				const last = this.subsections[c][this.subsections[c].length - 1];
				if (first.ref.objectNumber > currEntry.ref.objectNumber) {
					// goes before this subsection, or at the start of it
					if (first.ref.objectNumber - currEntry.ref.objectNumber === 1) {
						// first element of subsection
						this.subsections[c].unshift(currEntry);
						if (c === this.chunkIdx)
							this.chunkLength += 1;
						return;
					}
					else {
						// create subsection
						this.subsections.splice(c, 0, [currEntry]);
						this.chunkIdx++;
						return;
					}
				}
				else if (last.ref.objectNumber > currEntry.ref.objectNumber) {
					// goes in this subsection, find its place..
					const cep = this.subsections[c].findIndex((ee) => ee.ref.objectNumber > currEntry.ref.objectNumber);
					this.subsections[c].splice(cep, 0, currEntry);
					if (c === this.chunkIdx)
						this.chunkLength += 1;
				}
				// bigger, keep looking
			}
			// if got to here, then a new subsection is required
			this.subsections.push([currEntry]);
			this.chunkIdx += 1;
			this.chunkLength = 1;
		}
		else {
			chunk.push(currEntry);
			this.chunkLength += 1;
		}
	}
}
PDFCrossRefSection.create = () => new PDFCrossRefSection({
	ref: objects_PDFRef.of(0, 65535),
	offset: 0,
	deleted: true,
});
PDFCrossRefSection.createEmpty = () => new PDFCrossRefSection();
/* harmony default export */ const document_PDFCrossRefSection = (PDFCrossRefSection);
//# sourceMappingURL=PDFCrossRefSection.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/document/PDFTrailer.js


class PDFTrailer {
	constructor(lastXRefOffset) {
		this.lastXRefOffset = String(lastXRefOffset);
	}
	toString() {
		return `startxref\n${this.lastXRefOffset}\n%%EOF`;
	}
	sizeInBytes() {
		return 16 + this.lastXRefOffset.length;
	}
	copyBytesInto(buffer, offset) {
		const initialOffset = offset;
		buffer[offset++] = syntax_CharCodes.s;
		buffer[offset++] = syntax_CharCodes.t;
		buffer[offset++] = syntax_CharCodes.a;
		buffer[offset++] = syntax_CharCodes.r;
		buffer[offset++] = syntax_CharCodes.t;
		buffer[offset++] = syntax_CharCodes.x;
		buffer[offset++] = syntax_CharCodes.r;
		buffer[offset++] = syntax_CharCodes.e;
		buffer[offset++] = syntax_CharCodes.f;
		buffer[offset++] = syntax_CharCodes.Newline;
		offset += copyStringIntoBuffer(this.lastXRefOffset, buffer, offset);
		buffer[offset++] = syntax_CharCodes.Newline;
		buffer[offset++] = syntax_CharCodes.Percent;
		buffer[offset++] = syntax_CharCodes.Percent;
		buffer[offset++] = syntax_CharCodes.E;
		buffer[offset++] = syntax_CharCodes.O;
		buffer[offset++] = syntax_CharCodes.F;
		return offset - initialOffset;
	}
}
PDFTrailer.forLastCrossRefSectionOffset = (offset) => new PDFTrailer(offset);
/* harmony default export */ const document_PDFTrailer = (PDFTrailer);
//# sourceMappingURL=PDFTrailer.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/document/PDFTrailerDict.js

class PDFTrailerDict {
	constructor(dict) {
		this.dict = dict;
	}
	toString() {
		return `trailer\n${this.dict.toString()}`;
	}
	sizeInBytes() {
		return 8 + this.dict.sizeInBytes();
	}
	copyBytesInto(buffer, offset) {
		const initialOffset = offset;
		buffer[offset++] = syntax_CharCodes.t;
		buffer[offset++] = syntax_CharCodes.r;
		buffer[offset++] = syntax_CharCodes.a;
		buffer[offset++] = syntax_CharCodes.i;
		buffer[offset++] = syntax_CharCodes.l;
		buffer[offset++] = syntax_CharCodes.e;
		buffer[offset++] = syntax_CharCodes.r;
		buffer[offset++] = syntax_CharCodes.Newline;
		offset += this.dict.copyBytesInto(buffer, offset);
		return offset - initialOffset;
	}
}
PDFTrailerDict.of = (dict) => new PDFTrailerDict(dict);
/* harmony default export */ const document_PDFTrailerDict = (PDFTrailerDict);
//# sourceMappingURL=PDFTrailerDict.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/structures/PDFObjectStream.js





class PDFObjectStream extends structures_PDFFlateStream {
	constructor(context, objects, encode = true) {
		super(context.obj({}), encode);
		this.objects = objects;
		this.offsets = this.computeObjectOffsets();
		this.offsetsString = this.computeOffsetsString();
		this.dict.set(objects_PDFName.of('Type'), objects_PDFName.of('ObjStm'));
		this.dict.set(objects_PDFName.of('N'), objects_PDFNumber.of(this.objects.length));
		this.dict.set(objects_PDFName.of('First'), objects_PDFNumber.of(this.offsetsString.length));
	}
	getObjectsCount() {
		return this.objects.length;
	}
	clone(context) {
		return PDFObjectStream.withContextAndObjects(context || this.dict.context, this.objects.slice(), this.encode);
	}
	getContentsString() {
		let value = this.offsetsString;
		for (let idx = 0, len = this.objects.length; idx < len; idx++) {
			const [, object] = this.objects[idx];
			value += `${object}\n`;
		}
		return value;
	}
	getUnencodedContents() {
		const buffer = new Uint8Array(this.getUnencodedContentsSize());
		let offset = copyStringIntoBuffer(this.offsetsString, buffer, 0);
		for (let idx = 0, len = this.objects.length; idx < len; idx++) {
			const [, object] = this.objects[idx];
			offset += object.copyBytesInto(buffer, offset);
			buffer[offset++] = syntax_CharCodes.Newline;
		}
		return buffer;
	}
	getUnencodedContentsSize() {
		return (this.offsetsString.length +
			last(this.offsets)[1] +
			last(this.objects)[1].sizeInBytes() +
			1);
	}
	computeOffsetsString() {
		let offsetsString = '';
		for (let idx = 0, len = this.offsets.length; idx < len; idx++) {
			const [objectNumber, offset] = this.offsets[idx];
			offsetsString += `${objectNumber} ${offset} `;
		}
		return offsetsString;
	}
	computeObjectOffsets() {
		let offset = 0;
		const offsets = new Array(this.objects.length);
		for (let idx = 0, len = this.objects.length; idx < len; idx++) {
			const [ref, object] = this.objects[idx];
			offsets[idx] = [ref.objectNumber, offset];
			offset += object.sizeInBytes() + 1; // '\n'
		}
		return offsets;
	}
}
PDFObjectStream.withContextAndObjects = (context, objects, encode = true) => new PDFObjectStream(context, objects, encode);
/* harmony default export */ const structures_PDFObjectStream = (PDFObjectStream);
//# sourceMappingURL=PDFObjectStream.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/api/snapshot/DefaultDocumentSnapshot.js
class DefaultDocumentSnapshot {
	constructor() {
		this.pdfSize = 0;
		this.prevStartXRef = 0;
		this.deletedCount = 0;
	}
	shouldSave(_objectNumber) {
		return true;
	}
	markRefForSave(_ref) {
		throw new Error('This method should not be called.');
	}
	markRefsForSave(_refs) {
		throw new Error('This method should not be called.');
	}
	markObjForSave(_obj) {
		throw new Error('This method should not be called.');
	}
	markObjsForSave(_objs) {
		throw new Error('This method should not be called.');
	}
	markDeletedObj(_obj) {
		throw new Error('This method should not be called.');
	}
	markDeletedRef(_ref) {
		throw new Error('This method should not be called.');
	}
	deletedRef(_index) {
		throw new Error('This method should not be called.');
	}
}
const defaultDocumentSnapshot = new DefaultDocumentSnapshot();
//# sourceMappingURL=DefaultDocumentSnapshot.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/api/snapshot/IncrementalDocumentSnapshot.js
class IncrementalDocumentSnapshot {
	constructor(lastObjectNumber, indirectObjects, pdfSize, prevStartXRef, context) {
		this.deletedCount = 0;
		this.deleted = [];
		this.lastObjectNumber = lastObjectNumber;
		this.changedObjects = indirectObjects;
		this.pdfSize = pdfSize;
		this.prevStartXRef = prevStartXRef;
		this.context = context;
	}
	shouldSave(objectNumber) {
		if (objectNumber > this.lastObjectNumber)
			return true;
		return this.changedObjects.has(objectNumber);
	}
	markRefForSave(ref) {
		this.markRefsForSave([ref]);
	}
	markRefsForSave(refs) {
		refs.forEach((ref) => {
			if (ref)
				this.changedObjects.add(ref.objectNumber);
		});
	}
	markObjForSave(obj) {
		this.markObjsForSave([obj]);
	}
	markObjsForSave(objs) {
		this.markRefsForSave(objs
			.map((obj) => this.context.getRef(obj))
			.filter((ref) => ref !== undefined));
	}
	markDeletedRef(ref) {
		if (this.deleted.findIndex((dref) => dref.objectNumber === ref.objectNumber) <
			0) {
			this.deletedCount = this.deleted.push(ref);
		}
	}
	markDeletedObj(obj) {
		const oref = this.context.getRef(obj);
		if (oref)
			this.markDeletedRef(oref);
	}
	deletedRef(index) {
		if (index < 0 || index >= this.deleted.length)
			return null;
		return this.deleted[index];
	}
}
//# sourceMappingURL=IncrementalDocumentSnapshot.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/api/snapshot/index.js



//# sourceMappingURL=index.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/writers/PDFWriter.js













class PDFWriter {
	constructor(context, objectsPerTick, snapshot) {
		this.parsedObjects = 0;
		this._largestSkippedObjectNum = 0;
		this._lastXRefObjectNumber = 0;
		this.shouldWaitForTick = (n) => {
			this.parsedObjects += n;
			return this.parsedObjects % this.objectsPerTick === 0;
		};
		this.context = context;
		this.objectsPerTick = objectsPerTick;
		this.snapshot = snapshot;
	}
	shouldSave(incremental, objNum, objects) {
		let should = true;
		if (incremental) {
			should = this.snapshot.shouldSave(objNum);
		}
		else {
			// only the last XRef Stream will be regenerated on save
			if (!this._lastXRefObjectNumber) {
				// if no XRef Stream, then nothing should be skipped
				this._lastXRefObjectNumber = this.context.largestObjectNumber + 1;
				const checkWatermark = this._lastXRefObjectNumber - 10; // max number of objects in the final part of the PDF to check
				// search the last XRef Stream, if there is one, objects are expected to be in object number order
				for (let idx = objects.length - 1; idx > 0; idx--) {
					// if not in last 'rangeToCheck' objects, there is none that should be skipped, most probably a linearized PDF, or without XRef Streams
					if (objects[idx][0].objectNumber < checkWatermark)
						break;
					const object = objects[idx][1];
					if (object instanceof objects_PDFRawStream &&
						object.dict.lookup(objects_PDFName.of('Type')) === objects_PDFName.of('XRef')) {
						this._lastXRefObjectNumber = objects[idx][0].objectNumber;
						break;
					}
				}
			}
			should = objNum !== this._lastXRefObjectNumber;
		}
		if (!should && this._largestSkippedObjectNum < objNum) {
			this._largestSkippedObjectNum = objNum;
		}
		return should;
	}
	serializeToBuffer() {
		return modules_awaiter(this, void 0, void 0, function* () {
			const incremental = !(this.snapshot instanceof DefaultDocumentSnapshot);
			const { size, header, indirectObjects, xref, trailerDict, trailer } = yield this.computeBufferSize(incremental);
			let offset = 0;
			const buffer = new Uint8Array(size);
			if (!incremental) {
				offset += header.copyBytesInto(buffer, offset);
				buffer[offset++] = syntax_CharCodes.Newline;
			}
			buffer[offset++] = syntax_CharCodes.Newline;
			for (let idx = 0, len = indirectObjects.length; idx < len; idx++) {
				const [ref, object] = indirectObjects[idx];
				if (!this.shouldSave(incremental, ref.objectNumber, indirectObjects)) {
					continue;
				}
				if (!incremental && this.shouldSkipCopiedObjectStream(object)) {
					continue;
				}
				const objectNumber = String(ref.objectNumber);
				offset += copyStringIntoBuffer(objectNumber, buffer, offset);
				buffer[offset++] = syntax_CharCodes.Space;
				const generationNumber = String(ref.generationNumber);
				offset += copyStringIntoBuffer(generationNumber, buffer, offset);
				buffer[offset++] = syntax_CharCodes.Space;
				buffer[offset++] = syntax_CharCodes.o;
				buffer[offset++] = syntax_CharCodes.b;
				buffer[offset++] = syntax_CharCodes.j;
				buffer[offset++] = syntax_CharCodes.Newline;
				offset += object.copyBytesInto(buffer, offset);
				buffer[offset++] = syntax_CharCodes.Newline;
				buffer[offset++] = syntax_CharCodes.e;
				buffer[offset++] = syntax_CharCodes.n;
				buffer[offset++] = syntax_CharCodes.d;
				buffer[offset++] = syntax_CharCodes.o;
				buffer[offset++] = syntax_CharCodes.b;
				buffer[offset++] = syntax_CharCodes.j;
				buffer[offset++] = syntax_CharCodes.Newline;
				buffer[offset++] = syntax_CharCodes.Newline;
				const n = object instanceof structures_PDFObjectStream ? object.getObjectsCount() : 1;
				if (this.shouldWaitForTick(n))
					yield waitForTick();
			}
			if (xref) {
				offset += xref.copyBytesInto(buffer, offset);
				buffer[offset++] = syntax_CharCodes.Newline;
			}
			if (trailerDict) {
				offset += trailerDict.copyBytesInto(buffer, offset);
				buffer[offset++] = syntax_CharCodes.Newline;
				buffer[offset++] = syntax_CharCodes.Newline;
			}
			offset += trailer.copyBytesInto(buffer, offset);
			return buffer;
		});
	}
	computeIndirectObjectSize([ref, object]) {
		const refSize = ref.sizeInBytes() + 3; // 'R' -> 'obj\n'
		const objectSize = object.sizeInBytes() + 9; // '\nendobj\n\n'
		return refSize + objectSize;
	}
	createTrailerDict(prevStartXRef) {
		const size = this.context.largestObjectNumber +
			(this._largestSkippedObjectNum === this.context.largestObjectNumber
				? 0
				: 1);
		return this.context.obj({
			Size: size,
			Root: this.context.trailerInfo.Root,
			Encrypt: this.context.trailerInfo.Encrypt,
			Info: this.context.trailerInfo.Info,
			ID: this.context.trailerInfo.ID,
			Prev: prevStartXRef ? objects_PDFNumber.of(prevStartXRef) : undefined,
		});
	}
	computeBufferSize(incremental) {
		return modules_awaiter(this, void 0, void 0, function* () {
			this._largestSkippedObjectNum = 0;
			this._lastXRefObjectNumber = 0;
			const header = this.context.header;
			let size = this.snapshot.pdfSize;
			if (!incremental) {
				size += header.sizeInBytes() + 1;
			}
			size += 1;
			const xref = document_PDFCrossRefSection.create();
			const security = this.context.security;
			const indirectObjects = this.context.enumerateIndirectObjects();
			for (let idx = 0, len = indirectObjects.length; idx < len; idx++) {
				const indirectObject = indirectObjects[idx];
				const [ref, object] = indirectObject;
				if (!this.shouldSave(incremental, ref.objectNumber, indirectObjects)) {
					continue;
				}
				// Source ObjStm containers must not be re-serialised on full saves (see
				// PDFStreamWriter for a detailed explanation). For incremental saves the
				// snapshot already excludes them, so this guard is a no-op there.
				if (!incremental && this.shouldSkipCopiedObjectStream(object)) {
					continue;
				}
				if (security)
					this.encrypt(ref, object, security);
				xref.addEntry(ref, size);
				size += this.computeIndirectObjectSize(indirectObject);
				if (this.shouldWaitForTick(1))
					yield waitForTick();
			}
			// deleted objects
			for (let idx = 0; idx < this.snapshot.deletedCount; idx++) {
				const dref = this.snapshot.deletedRef(idx);
				if (!dref)
					break;
				const nextdref = this.snapshot.deletedRef(idx + 1);
				// add 1 to generation number for deleted ref
				xref.addDeletedEntry(objects_PDFRef.of(dref.objectNumber, dref.generationNumber + 1), nextdref ? nextdref.objectNumber : 0);
			}
			const xrefOffset = size;
			size += xref.sizeInBytes() + 1; // '\n'
			const trailerDict = document_PDFTrailerDict.of(this.createTrailerDict(this.snapshot.prevStartXRef));
			size += trailerDict.sizeInBytes() + 2; // '\n\n'
			const trailer = document_PDFTrailer.forLastCrossRefSectionOffset(xrefOffset);
			size += trailer.sizeInBytes();
			size -= this.snapshot.pdfSize;
			return { size, header, indirectObjects, xref, trailerDict, trailer };
		});
	}
	encrypt(ref, object, security) {
		if (object instanceof objects_PDFStream) {
			const encryptFn = security.getEncryptFn(ref.objectNumber, ref.generationNumber);
			const unencryptedContents = object.getContents();
			const encryptedContents = encryptFn(unencryptedContents);
			object.updateContents(encryptedContents);
		}
	}
	shouldSkipCopiedObjectStream(object) {
		return (object instanceof objects_PDFRawStream &&
			object.dict.lookup(objects_PDFName.of('Type')) === objects_PDFName.of('ObjStm'));
	}
}
PDFWriter.forContext = (context, objectsPerTick) => new PDFWriter(context, objectsPerTick, defaultDocumentSnapshot);
PDFWriter.forContextWithSnapshot = (context, objectsPerTick, snapshot) => new PDFWriter(context, objectsPerTick, snapshot);
/* harmony default export */ const writers_PDFWriter = (PDFWriter);
//# sourceMappingURL=PDFWriter.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/objects/PDFInvalidObject.js

class PDFInvalidObject extends objects_PDFObject {
	constructor(data) {
		super();
		this.data = data;
	}
	clone() {
		return PDFInvalidObject.of(this.data.slice());
	}
	toString() {
		return `PDFInvalidObject(${this.data.length} bytes)`;
	}
	sizeInBytes() {
		return this.data.length;
	}
	copyBytesInto(buffer, offset) {
		const length = this.data.length;
		for (let idx = 0; idx < length; idx++) {
			buffer[offset++] = this.data[idx];
		}
		return length;
	}
}
PDFInvalidObject.of = (data) => new PDFInvalidObject(data);
/* harmony default export */ const objects_PDFInvalidObject = (PDFInvalidObject);
//# sourceMappingURL=PDFInvalidObject.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/acroform/PDFAcroField.js









// Examples:
//   `/Helv 12 Tf` -> ['Helv', '12']
//   `/HeBo 8.00 Tf` -> ['HeBo', '8.00']
//   `/HeBo Tf` -> ['HeBo', undefined]
const tfRegex = /\/([^\0\t\n\f\r ]+)[\0\t\n\f\r ]*(\d*\.\d+|\d+)?[\0\t\n\f\r ]+Tf/;
class PDFAcroField {
	constructor(dict, ref) {
		this.dict = dict;
		this.ref = ref;
	}
	T() {
		return this.dict.lookupMaybe(objects_PDFName.of('T'), objects_PDFString, objects_PDFHexString);
	}
	Ff() {
		const numberOrRef = this.getInheritableAttribute(objects_PDFName.of('Ff'));
		return this.dict.context.lookupMaybe(numberOrRef, objects_PDFNumber);
	}
	V() {
		const valueOrRef = this.getInheritableAttribute(objects_PDFName.of('V'));
		return this.dict.context.lookup(valueOrRef);
	}
	Kids() {
		return this.dict.lookupMaybe(objects_PDFName.of('Kids'), objects_PDFArray);
	}
	// Parent(): PDFDict | undefined {
	//   return this.dict.lookupMaybe(PDFName.of('Parent'), PDFDict);
	// }
	DA() {
		const da = this.dict.lookup(objects_PDFName.of('DA'));
		if (da instanceof objects_PDFString || da instanceof objects_PDFHexString)
			return da;
		return undefined;
	}
	setKids(kids) {
		this.dict.set(objects_PDFName.of('Kids'), this.dict.context.obj(kids));
	}
	getParent() {
		// const parent = this.Parent();
		// if (!parent) return undefined;
		// return new PDFAcroField(parent);
		const parentRef = this.dict.get(objects_PDFName.of('Parent'));
		if (parentRef instanceof objects_PDFRef) {
			const parent = this.dict.lookup(objects_PDFName.of('Parent'), objects_PDFDict);
			return new PDFAcroField(parent, parentRef);
		}
		return undefined;
	}
	setParent(parent) {
		if (!parent)
			this.dict.delete(objects_PDFName.of('Parent'));
		else
			this.dict.set(objects_PDFName.of('Parent'), parent);
	}
	getFullyQualifiedName() {
		const parent = this.getParent();
		if (!parent)
			return this.getPartialName();
		return `${parent.getFullyQualifiedName()}.${this.getPartialName()}`;
	}
	getPartialName() {
		var _a;
		return (_a = this.T()) === null || _a === void 0 ? void 0 : _a.decodeText();
	}
	setPartialName(partialName) {
		if (!partialName)
			this.dict.delete(objects_PDFName.of('T'));
		else
			this.dict.set(objects_PDFName.of('T'), objects_PDFHexString.fromText(partialName));
	}
	setDefaultAppearance(appearance) {
		this.dict.set(objects_PDFName.of('DA'), objects_PDFString.of(appearance));
	}
	getDefaultAppearance() {
		const DA = this.DA();
		if (DA instanceof objects_PDFHexString) {
			return DA.decodeText();
		}
		return DA === null || DA === void 0 ? void 0 : DA.asString();
	}
	setFontSize(fontSize) {
		var _a;
		const name = (_a = this.getFullyQualifiedName()) !== null && _a !== void 0 ? _a : '';
		const da = this.getDefaultAppearance();
		if (!da)
			throw new MissingDAEntryError(name);
		const daMatch = findLastMatch(da, tfRegex);
		if (!daMatch.match)
			throw new MissingTfOperatorError(name);
		const daStart = da.slice(0, daMatch.pos - daMatch.match[0].length);
		const daEnd = daMatch.pos <= da.length ? da.slice(daMatch.pos) : '';
		const fontName = daMatch.match[1];
		const modifiedDa = `${daStart} /${fontName} ${fontSize} Tf ${daEnd}`;
		this.setDefaultAppearance(modifiedDa);
	}
	getFlags() {
		var _a, _b;
		return (_b = (_a = this.Ff()) === null || _a === void 0 ? void 0 : _a.asNumber()) !== null && _b !== void 0 ? _b : 0;
	}
	setFlags(flags) {
		this.dict.set(objects_PDFName.of('Ff'), objects_PDFNumber.of(flags));
	}
	hasFlag(flag) {
		const flags = this.getFlags();
		return (flags & flag) !== 0;
	}
	setFlag(flag) {
		const flags = this.getFlags();
		this.setFlags(flags | flag);
	}
	clearFlag(flag) {
		const flags = this.getFlags();
		this.setFlags(flags & ~flag);
	}
	setFlagTo(flag, enable) {
		if (enable)
			this.setFlag(flag);
		else
			this.clearFlag(flag);
	}
	getInheritableAttribute(name) {
		let attribute;
		this.ascend((node) => {
			if (!attribute)
				attribute = node.dict.get(name);
		});
		return attribute;
	}
	ascend(visitor) {
		visitor(this);
		const parent = this.getParent();
		if (parent)
			parent.ascend(visitor);
	}
}
/* harmony default export */ const acroform_PDFAcroField = (PDFAcroField);
//# sourceMappingURL=PDFAcroField.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/annotation/BorderStyle.js


// TODO: Also handle the `/S` and `/D` entries
class BorderStyle {
	constructor(dict) {
		this.dict = dict;
	}
	W() {
		const W = this.dict.lookup(objects_PDFName.of('W'));
		if (W instanceof objects_PDFNumber)
			return W;
		return undefined;
	}
	getWidth() {
		var _a, _b;
		return (_b = (_a = this.W()) === null || _a === void 0 ? void 0 : _a.asNumber()) !== null && _b !== void 0 ? _b : 1;
	}
	setWidth(width) {
		const W = this.dict.context.obj(width);
		this.dict.set(objects_PDFName.of('W'), W);
	}
}
BorderStyle.fromDict = (dict) => new BorderStyle(dict);
/* harmony default export */ const annotation_BorderStyle = (BorderStyle);
//# sourceMappingURL=BorderStyle.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/annotation/PDFAnnotation.js






class PDFAnnotation {
	constructor(dict) {
		this.dict = dict;
	}
	// This is technically required by the PDF spec
	Rect() {
		return this.dict.lookup(objects_PDFName.of('Rect'), objects_PDFArray);
	}
	AP() {
		return this.dict.lookupMaybe(objects_PDFName.of('AP'), objects_PDFDict);
	}
	F() {
		const numberOrRef = this.dict.lookup(objects_PDFName.of('F'));
		return this.dict.context.lookupMaybe(numberOrRef, objects_PDFNumber);
	}
	getRectangle() {
		var _a;
		const Rect = this.Rect();
		return (_a = Rect === null || Rect === void 0 ? void 0 : Rect.asRectangle()) !== null && _a !== void 0 ? _a : { x: 0, y: 0, width: 0, height: 0 };
	}
	setRectangle(rect) {
		const { x, y, width, height } = rect;
		const Rect = this.dict.context.obj([x, y, x + width, y + height]);
		this.dict.set(objects_PDFName.of('Rect'), Rect);
	}
	getAppearanceState() {
		const AS = this.dict.lookup(objects_PDFName.of('AS'));
		if (AS instanceof objects_PDFName)
			return AS;
		return undefined;
	}
	setAppearanceState(state) {
		this.dict.set(objects_PDFName.of('AS'), state);
	}
	setAppearances(appearances) {
		this.dict.set(objects_PDFName.of('AP'), appearances);
	}
	ensureAP() {
		let AP = this.AP();
		if (!AP) {
			AP = this.dict.context.obj({});
			this.dict.set(objects_PDFName.of('AP'), AP);
		}
		return AP;
	}
	getNormalAppearance() {
		const AP = this.ensureAP();
		const N = AP.get(objects_PDFName.of('N'));
		if (N instanceof objects_PDFRef || N instanceof objects_PDFDict)
			return N;
		throw new Error(`Unexpected N type: ${N === null || N === void 0 ? void 0 : N.constructor.name}`);
	}
	setNormalAppearance(appearance) {
		const AP = this.ensureAP();
		AP.set(objects_PDFName.of('N'), appearance);
	}
	setRolloverAppearance(appearance) {
		const AP = this.ensureAP();
		AP.set(objects_PDFName.of('R'), appearance);
	}
	setDownAppearance(appearance) {
		const AP = this.ensureAP();
		AP.set(objects_PDFName.of('D'), appearance);
	}
	removeRolloverAppearance() {
		const AP = this.AP();
		AP === null || AP === void 0 ? void 0 : AP.delete(objects_PDFName.of('R'));
	}
	removeDownAppearance() {
		const AP = this.AP();
		AP === null || AP === void 0 ? void 0 : AP.delete(objects_PDFName.of('D'));
	}
	getAppearances() {
		const AP = this.AP();
		if (!AP)
			return undefined;
		const N = AP.lookup(objects_PDFName.of('N'), objects_PDFDict, objects_PDFStream);
		const R = AP.lookupMaybe(objects_PDFName.of('R'), objects_PDFDict, objects_PDFStream);
		const D = AP.lookupMaybe(objects_PDFName.of('D'), objects_PDFDict, objects_PDFStream);
		return { normal: N, rollover: R, down: D };
	}
	getFlags() {
		var _a, _b;
		return (_b = (_a = this.F()) === null || _a === void 0 ? void 0 : _a.asNumber()) !== null && _b !== void 0 ? _b : 0;
	}
	setFlags(flags) {
		this.dict.set(objects_PDFName.of('F'), objects_PDFNumber.of(flags));
	}
	hasFlag(flag) {
		const flags = this.getFlags();
		return (flags & flag) !== 0;
	}
	setFlag(flag) {
		const flags = this.getFlags();
		this.setFlags(flags | flag);
	}
	clearFlag(flag) {
		const flags = this.getFlags();
		this.setFlags(flags & ~flag);
	}
	setFlagTo(flag, enable) {
		if (enable)
			this.setFlag(flag);
		else
			this.clearFlag(flag);
	}
}
PDFAnnotation.fromDict = (dict) => new PDFAnnotation(dict);
/* harmony default export */ const annotation_PDFAnnotation = (PDFAnnotation);
//# sourceMappingURL=PDFAnnotation.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/annotation/AppearanceCharacteristics.js





class AppearanceCharacteristics {
	constructor(dict) {
		this.dict = dict;
	}
	R() {
		const R = this.dict.lookup(objects_PDFName.of('R'));
		if (R instanceof objects_PDFNumber)
			return R;
		return undefined;
	}
	BC() {
		const BC = this.dict.lookup(objects_PDFName.of('BC'));
		if (BC instanceof objects_PDFArray)
			return BC;
		return undefined;
	}
	BG() {
		const BG = this.dict.lookup(objects_PDFName.of('BG'));
		if (BG instanceof objects_PDFArray)
			return BG;
		return undefined;
	}
	CA() {
		const CA = this.dict.lookup(objects_PDFName.of('CA'));
		if (CA instanceof objects_PDFHexString || CA instanceof objects_PDFString)
			return CA;
		return undefined;
	}
	RC() {
		const RC = this.dict.lookup(objects_PDFName.of('RC'));
		if (RC instanceof objects_PDFHexString || RC instanceof objects_PDFString)
			return RC;
		return undefined;
	}
	AC() {
		const AC = this.dict.lookup(objects_PDFName.of('AC'));
		if (AC instanceof objects_PDFHexString || AC instanceof objects_PDFString)
			return AC;
		return undefined;
	}
	getRotation() {
		var _a;
		return (_a = this.R()) === null || _a === void 0 ? void 0 : _a.asNumber();
	}
	getBorderColor() {
		const BC = this.BC();
		if (!BC)
			return undefined;
		const components = [];
		for (let idx = 0, len = BC === null || BC === void 0 ? void 0 : BC.size(); idx < len; idx++) {
			const component = BC.get(idx);
			if (component instanceof objects_PDFNumber)
				components.push(component.asNumber());
		}
		return components;
	}
	getBackgroundColor() {
		const BG = this.BG();
		if (!BG)
			return undefined;
		const components = [];
		for (let idx = 0, len = BG === null || BG === void 0 ? void 0 : BG.size(); idx < len; idx++) {
			const component = BG.get(idx);
			if (component instanceof objects_PDFNumber)
				components.push(component.asNumber());
		}
		return components;
	}
	getCaptions() {
		const CA = this.CA();
		const RC = this.RC();
		const AC = this.AC();
		return {
			normal: CA === null || CA === void 0 ? void 0 : CA.decodeText(),
			rollover: RC === null || RC === void 0 ? void 0 : RC.decodeText(),
			down: AC === null || AC === void 0 ? void 0 : AC.decodeText(),
		};
	}
	setRotation(rotation) {
		const R = this.dict.context.obj(rotation);
		this.dict.set(objects_PDFName.of('R'), R);
	}
	setBorderColor(color) {
		const BC = this.dict.context.obj(color);
		this.dict.set(objects_PDFName.of('BC'), BC);
	}
	setBackgroundColor(color) {
		const BG = this.dict.context.obj(color);
		this.dict.set(objects_PDFName.of('BG'), BG);
	}
	setCaptions(captions) {
		const CA = objects_PDFHexString.fromText(captions.normal);
		this.dict.set(objects_PDFName.of('CA'), CA);
		if (captions.rollover) {
			const RC = objects_PDFHexString.fromText(captions.rollover);
			this.dict.set(objects_PDFName.of('RC'), RC);
		}
		else {
			this.dict.delete(objects_PDFName.of('RC'));
		}
		if (captions.down) {
			const AC = objects_PDFHexString.fromText(captions.down);
			this.dict.set(objects_PDFName.of('AC'), AC);
		}
		else {
			this.dict.delete(objects_PDFName.of('AC'));
		}
	}
}
AppearanceCharacteristics.fromDict = (dict) => new AppearanceCharacteristics(dict);
/* harmony default export */ const annotation_AppearanceCharacteristics = (AppearanceCharacteristics);
//# sourceMappingURL=AppearanceCharacteristics.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/annotation/PDFWidgetAnnotation.js








class PDFWidgetAnnotation extends annotation_PDFAnnotation {
	MK() {
		const MK = this.dict.lookup(objects_PDFName.of('MK'));
		if (MK instanceof objects_PDFDict)
			return MK;
		return undefined;
	}
	BS() {
		const BS = this.dict.lookup(objects_PDFName.of('BS'));
		if (BS instanceof objects_PDFDict)
			return BS;
		return undefined;
	}
	DA() {
		const da = this.dict.lookup(objects_PDFName.of('DA'));
		if (da instanceof objects_PDFString || da instanceof objects_PDFHexString)
			return da;
		return undefined;
	}
	P() {
		const P = this.dict.get(objects_PDFName.of('P'));
		if (P instanceof objects_PDFRef)
			return P;
		return undefined;
	}
	setP(page) {
		this.dict.set(objects_PDFName.of('P'), page);
	}
	setDefaultAppearance(appearance) {
		this.dict.set(objects_PDFName.of('DA'), objects_PDFString.of(appearance));
	}
	getDefaultAppearance() {
		const DA = this.DA();
		if (DA instanceof objects_PDFHexString) {
			return DA.decodeText();
		}
		return DA === null || DA === void 0 ? void 0 : DA.asString();
	}
	getAppearanceCharacteristics() {
		const MK = this.MK();
		if (MK)
			return annotation_AppearanceCharacteristics.fromDict(MK);
		return undefined;
	}
	getOrCreateAppearanceCharacteristics() {
		const MK = this.MK();
		if (MK)
			return annotation_AppearanceCharacteristics.fromDict(MK);
		const ac = annotation_AppearanceCharacteristics.fromDict(this.dict.context.obj({}));
		this.dict.set(objects_PDFName.of('MK'), ac.dict);
		return ac;
	}
	getBorderStyle() {
		const BS = this.BS();
		if (BS)
			return annotation_BorderStyle.fromDict(BS);
		return undefined;
	}
	getOrCreateBorderStyle() {
		const BS = this.BS();
		if (BS)
			return annotation_BorderStyle.fromDict(BS);
		const bs = annotation_BorderStyle.fromDict(this.dict.context.obj({}));
		this.dict.set(objects_PDFName.of('BS'), bs.dict);
		return bs;
	}
	getOnValue() {
		var _a;
		const normal = (_a = this.getAppearances()) === null || _a === void 0 ? void 0 : _a.normal;
		if (normal instanceof objects_PDFDict) {
			const keys = normal.keys();
			for (let idx = 0, len = keys.length; idx < len; idx++) {
				const key = keys[idx];
				if (key !== objects_PDFName.of('Off'))
					return key;
			}
		}
		return undefined;
	}
}
PDFWidgetAnnotation.fromDict = (dict) => new PDFWidgetAnnotation(dict);
PDFWidgetAnnotation.create = (context, parent) => {
	const dict = context.obj({
		Type: 'Annot',
		Subtype: 'Widget',
		Rect: [0, 0, 0, 0],
		Parent: parent,
	});
	return new PDFWidgetAnnotation(dict);
};
/* harmony default export */ const annotation_PDFWidgetAnnotation = (PDFWidgetAnnotation);
//# sourceMappingURL=PDFWidgetAnnotation.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/acroform/PDFAcroTerminal.js





class PDFAcroTerminal extends acroform_PDFAcroField {
	FT() {
		const nameOrRef = this.getInheritableAttribute(objects_PDFName.of('FT'));
		return this.dict.context.lookup(nameOrRef, objects_PDFName);
	}
	getWidgets() {
		const kidDicts = this.Kids();
		// This field is itself a widget
		if (!kidDicts)
			return [annotation_PDFWidgetAnnotation.fromDict(this.dict)];
		// This field's kids are its widgets
		const widgets = new Array(kidDicts.size());
		for (let idx = 0, len = kidDicts.size(); idx < len; idx++) {
			const dict = kidDicts.lookup(idx, objects_PDFDict);
			widgets[idx] = annotation_PDFWidgetAnnotation.fromDict(dict);
		}
		return widgets;
	}
	addWidget(ref) {
		const { Kids } = this.normalizedEntries();
		Kids.push(ref);
	}
	removeWidget(idx) {
		const kidDicts = this.Kids();
		if (!kidDicts) {
			// This field is itself a widget
			if (idx !== 0)
				throw new IndexOutOfBoundsError(idx, 0, 0);
			this.setKids([]);
		}
		else {
			// This field's kids are its widgets
			if (idx < 0 || idx > kidDicts.size()) {
				throw new IndexOutOfBoundsError(idx, 0, kidDicts.size());
			}
			kidDicts.remove(idx);
		}
	}
	normalizedEntries() {
		let Kids = this.Kids();
		// If this field is itself a widget (because it was only rendered once in
		// the document, so the field and widget properties were merged) then we
		// add itself to the `Kids` array. The alternative would be to try
		// splitting apart the widget properties and creating a separate object
		// for them.
		if (!Kids) {
			Kids = this.dict.context.obj([this.ref]);
			this.dict.set(objects_PDFName.of('Kids'), Kids);
		}
		return { Kids };
	}
}
PDFAcroTerminal.fromDict = (dict, ref) => new PDFAcroTerminal(dict, ref);
/* harmony default export */ const acroform_PDFAcroTerminal = (PDFAcroTerminal);
//# sourceMappingURL=PDFAcroTerminal.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/acroform/PDFAcroButton.js






class PDFAcroButton extends acroform_PDFAcroTerminal {
	Opt() {
		return this.dict.lookupMaybe(objects_PDFName.of('Opt'), objects_PDFString, objects_PDFHexString, objects_PDFArray);
	}
	setOpt(opt) {
		this.dict.set(objects_PDFName.of('Opt'), this.dict.context.obj(opt));
	}
	getExportValues() {
		const opt = this.Opt();
		if (!opt)
			return undefined;
		if (opt instanceof objects_PDFString || opt instanceof objects_PDFHexString) {
			return [opt];
		}
		const values = [];
		for (let idx = 0, len = opt.size(); idx < len; idx++) {
			const value = opt.lookup(idx);
			if (value instanceof objects_PDFString || value instanceof objects_PDFHexString) {
				values.push(value);
			}
		}
		return values;
	}
	removeExportValue(idx) {
		const opt = this.Opt();
		if (!opt)
			return;
		if (opt instanceof objects_PDFString || opt instanceof objects_PDFHexString) {
			if (idx !== 0)
				throw new IndexOutOfBoundsError(idx, 0, 0);
			this.setOpt([]);
		}
		else {
			if (idx < 0 || idx > opt.size()) {
				throw new IndexOutOfBoundsError(idx, 0, opt.size());
			}
			opt.remove(idx);
		}
	}
	// Enforce use use of /Opt even if it isn't strictly necessary
	normalizeExportValues() {
		var _a, _b, _c, _d;
		const exportValues = (_a = this.getExportValues()) !== null && _a !== void 0 ? _a : [];
		const Opt = [];
		const widgets = this.getWidgets();
		for (let idx = 0, len = widgets.length; idx < len; idx++) {
			const widget = widgets[idx];
			const exportVal = (_b = exportValues[idx]) !== null && _b !== void 0 ? _b : objects_PDFHexString.fromText((_d = (_c = widget.getOnValue()) === null || _c === void 0 ? void 0 : _c.decodeText()) !== null && _d !== void 0 ? _d : '');
			Opt.push(exportVal);
		}
		this.setOpt(Opt);
	}
	addOpt(opt, useExistingOptIdx) {
		var _a;
		this.normalizeExportValues();
		const optText = opt.decodeText();
		let existingIdx;
		if (useExistingOptIdx) {
			const exportValues = (_a = this.getExportValues()) !== null && _a !== void 0 ? _a : [];
			for (let idx = 0, len = exportValues.length; idx < len; idx++) {
				const exportVal = exportValues[idx];
				if (exportVal.decodeText() === optText)
					existingIdx = idx;
			}
		}
		const Opt = this.Opt();
		Opt.push(opt);
		return existingIdx !== null && existingIdx !== void 0 ? existingIdx : Opt.size() - 1;
	}
	addWidgetWithOpt(widget, opt, useExistingOptIdx) {
		const optIdx = this.addOpt(opt, useExistingOptIdx);
		const apStateValue = objects_PDFName.of(String(optIdx));
		this.addWidget(widget);
		return apStateValue;
	}
}
/* harmony default export */ const acroform_PDFAcroButton = (PDFAcroButton);
//# sourceMappingURL=PDFAcroButton.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/acroform/PDFAcroCheckBox.js



class PDFAcroCheckBox extends acroform_PDFAcroButton {
	setValue(value) {
		var _a;
		const onValue = (_a = this.getOnValue()) !== null && _a !== void 0 ? _a : objects_PDFName.of('Yes');
		if (value !== onValue && value !== objects_PDFName.of('Off')) {
			throw new InvalidAcroFieldValueError();
		}
		this.dict.set(objects_PDFName.of('V'), value);
		const widgets = this.getWidgets();
		for (let idx = 0, len = widgets.length; idx < len; idx++) {
			const widget = widgets[idx];
			const state = widget.getOnValue() === value ? value : objects_PDFName.of('Off');
			widget.setAppearanceState(state);
		}
	}
	getValue() {
		const v = this.V();
		if (v instanceof objects_PDFName)
			return v;
		return objects_PDFName.of('Off');
	}
	getOnValue() {
		const [widget] = this.getWidgets();
		return widget === null || widget === void 0 ? void 0 : widget.getOnValue();
	}
}
PDFAcroCheckBox.fromDict = (dict, ref) => new PDFAcroCheckBox(dict, ref);
PDFAcroCheckBox.create = (context) => {
	const dict = context.obj({
		FT: 'Btn',
		Kids: [],
	});
	const ref = context.register(dict);
	return new PDFAcroCheckBox(dict, ref);
};
/* harmony default export */ const acroform_PDFAcroCheckBox = (PDFAcroCheckBox);
//# sourceMappingURL=PDFAcroCheckBox.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/acroform/flags.js
const flag = (bitIndex) => 1 << bitIndex;
var AcroFieldFlags;
(function (AcroFieldFlags) {
	AcroFieldFlags[AcroFieldFlags["ReadOnly"] = flag(1 - 1)] = "ReadOnly";
	AcroFieldFlags[AcroFieldFlags["Required"] = flag(2 - 1)] = "Required";
	AcroFieldFlags[AcroFieldFlags["NoExport"] = flag(3 - 1)] = "NoExport";
})(AcroFieldFlags || (AcroFieldFlags = {}));
var AcroButtonFlags;
(function (AcroButtonFlags) {
	AcroButtonFlags[AcroButtonFlags["NoToggleToOff"] = flag(15 - 1)] = "NoToggleToOff";
	AcroButtonFlags[AcroButtonFlags["Radio"] = flag(16 - 1)] = "Radio";
	AcroButtonFlags[AcroButtonFlags["PushButton"] = flag(17 - 1)] = "PushButton";
	AcroButtonFlags[AcroButtonFlags["RadiosInUnison"] = flag(26 - 1)] = "RadiosInUnison";
})(AcroButtonFlags || (AcroButtonFlags = {}));
var AcroTextFlags;
(function (AcroTextFlags) {
	AcroTextFlags[AcroTextFlags["Multiline"] = flag(13 - 1)] = "Multiline";
	AcroTextFlags[AcroTextFlags["Password"] = flag(14 - 1)] = "Password";
	AcroTextFlags[AcroTextFlags["FileSelect"] = flag(21 - 1)] = "FileSelect";
	AcroTextFlags[AcroTextFlags["DoNotSpellCheck"] = flag(23 - 1)] = "DoNotSpellCheck";
	AcroTextFlags[AcroTextFlags["DoNotScroll"] = flag(24 - 1)] = "DoNotScroll";
	AcroTextFlags[AcroTextFlags["Comb"] = flag(25 - 1)] = "Comb";
	AcroTextFlags[AcroTextFlags["RichText"] = flag(26 - 1)] = "RichText";
})(AcroTextFlags || (AcroTextFlags = {}));
var AcroChoiceFlags;
(function (AcroChoiceFlags) {
	AcroChoiceFlags[AcroChoiceFlags["Combo"] = flag(18 - 1)] = "Combo";
	AcroChoiceFlags[AcroChoiceFlags["Edit"] = flag(19 - 1)] = "Edit";
	AcroChoiceFlags[AcroChoiceFlags["Sort"] = flag(20 - 1)] = "Sort";
	AcroChoiceFlags[AcroChoiceFlags["MultiSelect"] = flag(22 - 1)] = "MultiSelect";
	AcroChoiceFlags[AcroChoiceFlags["DoNotSpellCheck"] = flag(23 - 1)] = "DoNotSpellCheck";
	AcroChoiceFlags[AcroChoiceFlags["CommitOnSelChange"] = flag(27 - 1)] = "CommitOnSelChange";
})(AcroChoiceFlags || (AcroChoiceFlags = {}));
//# sourceMappingURL=flags.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/acroform/PDFAcroChoice.js







class PDFAcroChoice extends acroform_PDFAcroTerminal {
	setValues(values) {
		if (this.hasFlag(AcroChoiceFlags.Combo) &&
			!this.hasFlag(AcroChoiceFlags.Edit) &&
			!this.valuesAreValid(values)) {
			throw new InvalidAcroFieldValueError();
		}
		if (values.length === 0) {
			this.dict.delete(objects_PDFName.of('V'));
		}
		if (values.length === 1) {
			this.dict.set(objects_PDFName.of('V'), values[0]);
		}
		if (values.length > 1) {
			if (!this.hasFlag(AcroChoiceFlags.MultiSelect)) {
				throw new MultiSelectValueError();
			}
			this.dict.set(objects_PDFName.of('V'), this.dict.context.obj(values));
		}
		this.updateSelectedIndices(values);
	}
	valuesAreValid(values) {
		const options = this.getOptions();
		for (let idx = 0, len = values.length; idx < len; idx++) {
			const val = values[idx].decodeText();
			if (!options.find((o) => val === (o.display || o.value).decodeText())) {
				return false;
			}
		}
		return true;
	}
	updateSelectedIndices(values) {
		if (values.length > 1) {
			const indices = new Array(values.length);
			const options = this.getOptions();
			for (let idx = 0, len = values.length; idx < len; idx++) {
				const val = values[idx].decodeText();
				indices[idx] = options.findIndex((o) => val === (o.display || o.value).decodeText());
			}
			this.dict.set(objects_PDFName.of('I'), this.dict.context.obj(indices.sort()));
		}
		else {
			this.dict.delete(objects_PDFName.of('I'));
		}
	}
	getValues() {
		const v = this.V();
		if (v instanceof objects_PDFString || v instanceof objects_PDFHexString)
			return [v];
		if (v instanceof objects_PDFArray) {
			const values = [];
			for (let idx = 0, len = v.size(); idx < len; idx++) {
				const value = v.lookup(idx);
				if (value instanceof objects_PDFString || value instanceof objects_PDFHexString) {
					values.push(value);
				}
			}
			return values;
		}
		return [];
	}
	Opt() {
		return this.dict.lookupMaybe(objects_PDFName.of('Opt'), objects_PDFString, objects_PDFHexString, objects_PDFArray);
	}
	setOptions(options) {
		const newOpt = new Array(options.length);
		for (let idx = 0, len = options.length; idx < len; idx++) {
			const { value, display } = options[idx];
			newOpt[idx] = this.dict.context.obj([value, display || value]);
		}
		this.dict.set(objects_PDFName.of('Opt'), this.dict.context.obj(newOpt));
	}
	getOptions() {
		const Opt = this.Opt();
		// Not supposed to happen - Opt _should_ always be `PDFArray | undefined`
		if (Opt instanceof objects_PDFString || Opt instanceof objects_PDFHexString) {
			return [{ value: Opt, display: Opt }];
		}
		if (Opt instanceof objects_PDFArray) {
			const res = [];
			for (let idx = 0, len = Opt.size(); idx < len; idx++) {
				const item = Opt.lookup(idx);
				// If `item` is a string, use that as both the export and text value
				if (item instanceof objects_PDFString || item instanceof objects_PDFHexString) {
					res.push({ value: item, display: item });
				}
				// If `item` is an array of one, treat it the same as just a string,
				// if it's an array of two then `item[0]` is the export value and
				// `item[1]` is the text value
				if (item instanceof objects_PDFArray) {
					if (item.size() > 0) {
						const first = item.lookup(0, objects_PDFString, objects_PDFHexString);
						const second = item.lookupMaybe(1, objects_PDFString, objects_PDFHexString);
						res.push({ value: first, display: second || first });
					}
				}
			}
			return res;
		}
		return [];
	}
}
/* harmony default export */ const acroform_PDFAcroChoice = (PDFAcroChoice);
//# sourceMappingURL=PDFAcroChoice.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/acroform/PDFAcroComboBox.js


class PDFAcroComboBox extends acroform_PDFAcroChoice {
}
PDFAcroComboBox.fromDict = (dict, ref) => new PDFAcroComboBox(dict, ref);
PDFAcroComboBox.create = (context) => {
	const dict = context.obj({
		FT: 'Ch',
		Ff: AcroChoiceFlags.Combo,
		Kids: [],
	});
	const ref = context.register(dict);
	return new PDFAcroComboBox(dict, ref);
};
/* harmony default export */ const acroform_PDFAcroComboBox = (PDFAcroComboBox);
//# sourceMappingURL=PDFAcroComboBox.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/acroform/PDFAcroNonTerminal.js


class PDFAcroNonTerminal extends acroform_PDFAcroField {
	addField(field) {
		const { Kids } = this.normalizedEntries();
		Kids === null || Kids === void 0 ? void 0 : Kids.push(field);
	}
	normalizedEntries() {
		let Kids = this.Kids();
		if (!Kids) {
			Kids = this.dict.context.obj([]);
			this.dict.set(objects_PDFName.of('Kids'), Kids);
		}
		return { Kids };
	}
}
PDFAcroNonTerminal.fromDict = (dict, ref) => new PDFAcroNonTerminal(dict, ref);
PDFAcroNonTerminal.create = (context) => {
	const dict = context.obj({});
	const ref = context.register(dict);
	return new PDFAcroNonTerminal(dict, ref);
};
/* harmony default export */ const acroform_PDFAcroNonTerminal = (PDFAcroNonTerminal);
//# sourceMappingURL=PDFAcroNonTerminal.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/acroform/PDFAcroSignature.js

class PDFAcroSignature extends acroform_PDFAcroTerminal {
}
PDFAcroSignature.fromDict = (dict, ref) => new PDFAcroSignature(dict, ref);
/* harmony default export */ const acroform_PDFAcroSignature = (PDFAcroSignature);
//# sourceMappingURL=PDFAcroSignature.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/acroform/PDFAcroText.js





class PDFAcroText extends acroform_PDFAcroTerminal {
	MaxLen() {
		const maxLen = this.dict.lookup(objects_PDFName.of('MaxLen'));
		if (maxLen instanceof objects_PDFNumber)
			return maxLen;
		return undefined;
	}
	Q() {
		const q = this.dict.lookup(objects_PDFName.of('Q'));
		if (q instanceof objects_PDFNumber)
			return q;
		return undefined;
	}
	setMaxLength(maxLength) {
		this.dict.set(objects_PDFName.of('MaxLen'), objects_PDFNumber.of(maxLength));
	}
	removeMaxLength() {
		this.dict.delete(objects_PDFName.of('MaxLen'));
	}
	getMaxLength() {
		var _a;
		return (_a = this.MaxLen()) === null || _a === void 0 ? void 0 : _a.asNumber();
	}
	setQuadding(quadding) {
		this.dict.set(objects_PDFName.of('Q'), objects_PDFNumber.of(quadding));
	}
	getQuadding() {
		var _a;
		return (_a = this.Q()) === null || _a === void 0 ? void 0 : _a.asNumber();
	}
	setValue(value) {
		this.dict.set(objects_PDFName.of('V'), value);
		// const widgets = this.getWidgets();
		// for (let idx = 0, len = widgets.length; idx < len; idx++) {
		//   const widget = widgets[idx];
		//   const state = widget.getOnValue() === value ? value : PDFName.of('Off');
		//   widget.setAppearanceState(state);
		// }
	}
	removeValue() {
		this.dict.delete(objects_PDFName.of('V'));
	}
	getValue() {
		const v = this.V();
		if (v instanceof objects_PDFString || v instanceof objects_PDFHexString)
			return v;
		return undefined;
	}
}
PDFAcroText.fromDict = (dict, ref) => new PDFAcroText(dict, ref);
PDFAcroText.create = (context) => {
	const dict = context.obj({
		FT: 'Tx',
		Kids: [],
	});
	const ref = context.register(dict);
	return new PDFAcroText(dict, ref);
};
/* harmony default export */ const acroform_PDFAcroText = (PDFAcroText);
//# sourceMappingURL=PDFAcroText.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/acroform/PDFAcroPushButton.js


class PDFAcroPushButton extends acroform_PDFAcroButton {
}
PDFAcroPushButton.fromDict = (dict, ref) => new PDFAcroPushButton(dict, ref);
PDFAcroPushButton.create = (context) => {
	const dict = context.obj({
		FT: 'Btn',
		Ff: AcroButtonFlags.PushButton,
		Kids: [],
	});
	const ref = context.register(dict);
	return new PDFAcroPushButton(dict, ref);
};
/* harmony default export */ const acroform_PDFAcroPushButton = (PDFAcroPushButton);
//# sourceMappingURL=PDFAcroPushButton.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/acroform/PDFAcroRadioButton.js




class PDFAcroRadioButton extends acroform_PDFAcroButton {
	setValue(value) {
		const onValues = this.getOnValues();
		if (!onValues.includes(value) && value !== objects_PDFName.of('Off')) {
			throw new InvalidAcroFieldValueError();
		}
		this.dict.set(objects_PDFName.of('V'), value);
		const widgets = this.getWidgets();
		for (let idx = 0, len = widgets.length; idx < len; idx++) {
			const widget = widgets[idx];
			const state = widget.getOnValue() === value ? value : objects_PDFName.of('Off');
			widget.setAppearanceState(state);
		}
	}
	getValue() {
		const v = this.V();
		if (v instanceof objects_PDFName)
			return v;
		return objects_PDFName.of('Off');
	}
	getOnValues() {
		const widgets = this.getWidgets();
		const onValues = [];
		for (let idx = 0, len = widgets.length; idx < len; idx++) {
			const onValue = widgets[idx].getOnValue();
			if (onValue)
				onValues.push(onValue);
		}
		return onValues;
	}
}
PDFAcroRadioButton.fromDict = (dict, ref) => new PDFAcroRadioButton(dict, ref);
PDFAcroRadioButton.create = (context) => {
	const dict = context.obj({
		FT: 'Btn',
		Ff: AcroButtonFlags.Radio,
		Kids: [],
	});
	const ref = context.register(dict);
	return new PDFAcroRadioButton(dict, ref);
};
/* harmony default export */ const acroform_PDFAcroRadioButton = (PDFAcroRadioButton);
//# sourceMappingURL=PDFAcroRadioButton.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/acroform/PDFAcroListBox.js

class PDFAcroListBox extends acroform_PDFAcroChoice {
}
PDFAcroListBox.fromDict = (dict, ref) => new PDFAcroListBox(dict, ref);
PDFAcroListBox.create = (context) => {
	const dict = context.obj({
		FT: 'Ch',
		Kids: [],
	});
	const ref = context.register(dict);
	return new PDFAcroListBox(dict, ref);
};
/* harmony default export */ const acroform_PDFAcroListBox = (PDFAcroListBox);
//# sourceMappingURL=PDFAcroListBox.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/acroform/utils.js















const createPDFAcroFields = (kidDicts) => {
	if (!kidDicts)
		return [];
	const kids = [];
	for (let idx = 0, len = kidDicts.size(); idx < len; idx++) {
		const ref = kidDicts.get(idx);
		const dict = kidDicts.lookup(idx);
		// if (dict instanceof PDFDict) kids.push(PDFAcroField.fromDict(dict));
		if (ref instanceof objects_PDFRef && dict instanceof objects_PDFDict) {
			kids.push([createPDFAcroField(dict, ref), ref]);
		}
	}
	return kids;
};
const createPDFAcroField = (dict, ref) => {
	const isNonTerminal = isNonTerminalAcroField(dict);
	if (isNonTerminal)
		return acroform_PDFAcroNonTerminal.fromDict(dict, ref);
	return createPDFAcroTerminal(dict, ref);
};
// TODO: Maybe just check if the dict is *not* a widget? That might be better.
// According to the PDF spec:
//
//   > A field's children in the hierarchy may also include widget annotations
//   > that define its appearance on the page. A field that has children that
//   > are fields is called a non-terminal field. A field that does not have
//   > children that are fields is called a terminal field.
//
// The spec is not entirely clear about how to determine whether a given
// dictionary represents an acrofield or a widget annotation. So we will assume
// that a dictionary is an acrofield if it is a member of the `/Kids` array
// and it contains a `/T` entry (widgets do not have `/T` entries). This isn't
// a bullet proof solution, because the `/T` entry is technically defined as
// optional for acrofields by the PDF spec. But in practice all acrofields seem
// to have a `/T` entry defined.
const isNonTerminalAcroField = (dict) => {
	const kids = dict.lookup(objects_PDFName.of('Kids'));
	if (kids instanceof objects_PDFArray) {
		for (let idx = 0, len = kids.size(); idx < len; idx++) {
			const kid = kids.lookup(idx);
			const kidIsField = kid instanceof objects_PDFDict && kid.has(objects_PDFName.of('T'));
			if (kidIsField)
				return true;
		}
	}
	return false;
};
const createPDFAcroTerminal = (dict, ref) => {
	const ftNameOrRef = getInheritableAttribute(dict, objects_PDFName.of('FT'));
	const type = dict.context.lookup(ftNameOrRef, objects_PDFName);
	if (type === objects_PDFName.of('Btn'))
		return createPDFAcroButton(dict, ref);
	if (type === objects_PDFName.of('Ch'))
		return createPDFAcroChoice(dict, ref);
	if (type === objects_PDFName.of('Tx'))
		return acroform_PDFAcroText.fromDict(dict, ref);
	if (type === objects_PDFName.of('Sig'))
		return acroform_PDFAcroSignature.fromDict(dict, ref);
	// We should never reach this line. But there are a lot of weird PDFs out
	// there. So, just to be safe, we'll try to handle things gracefully instead
	// of throwing an error.
	return acroform_PDFAcroTerminal.fromDict(dict, ref);
};
const createPDFAcroButton = (dict, ref) => {
	var _a;
	const ffNumberOrRef = getInheritableAttribute(dict, objects_PDFName.of('Ff'));
	const ffNumber = dict.context.lookupMaybe(ffNumberOrRef, objects_PDFNumber);
	const flags = (_a = ffNumber === null || ffNumber === void 0 ? void 0 : ffNumber.asNumber()) !== null && _a !== void 0 ? _a : 0;
	if (flagIsSet(flags, AcroButtonFlags.PushButton)) {
		return acroform_PDFAcroPushButton.fromDict(dict, ref);
	}
	else if (flagIsSet(flags, AcroButtonFlags.Radio)) {
		return acroform_PDFAcroRadioButton.fromDict(dict, ref);
	}
	else {
		return acroform_PDFAcroCheckBox.fromDict(dict, ref);
	}
};
const createPDFAcroChoice = (dict, ref) => {
	var _a;
	const ffNumberOrRef = getInheritableAttribute(dict, objects_PDFName.of('Ff'));
	const ffNumber = dict.context.lookupMaybe(ffNumberOrRef, objects_PDFNumber);
	const flags = (_a = ffNumber === null || ffNumber === void 0 ? void 0 : ffNumber.asNumber()) !== null && _a !== void 0 ? _a : 0;
	if (flagIsSet(flags, AcroChoiceFlags.Combo)) {
		return acroform_PDFAcroComboBox.fromDict(dict, ref);
	}
	else {
		return acroform_PDFAcroListBox.fromDict(dict, ref);
	}
};
const flagIsSet = (flags, flag) => (flags & flag) !== 0;
const getInheritableAttribute = (startNode, name) => {
	let attribute;
	ascend(startNode, (node) => {
		if (!attribute)
			attribute = node.get(name);
	});
	return attribute;
};
const ascend = (startNode, visitor) => {
	visitor(startNode);
	const Parent = startNode.lookupMaybe(objects_PDFName.of('Parent'), objects_PDFDict);
	if (Parent)
		ascend(Parent, visitor);
};
//# sourceMappingURL=utils.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/acroform/PDFAcroForm.js





class PDFAcroForm {
	constructor(dict) {
		this.dict = dict;
	}
	Fields() {
		const fields = this.dict.lookup(objects_PDFName.of('Fields'));
		if (fields instanceof objects_PDFArray)
			return fields;
		return undefined;
	}
	getFields() {
		const { Fields } = this.normalizedEntries();
		const fields = new Array(Fields.size());
		for (let idx = 0, len = Fields.size(); idx < len; idx++) {
			const ref = Fields.get(idx);
			const dict = Fields.lookup(idx, objects_PDFDict);
			fields[idx] = [createPDFAcroField(dict, ref), ref];
		}
		return fields;
	}
	getAllFields() {
		const allFields = [];
		const pushFields = (fields) => {
			if (!fields)
				return;
			for (let idx = 0, len = fields.length; idx < len; idx++) {
				const field = fields[idx];
				allFields.push(field);
				const [fieldModel] = field;
				if (fieldModel instanceof acroform_PDFAcroNonTerminal) {
					pushFields(createPDFAcroFields(fieldModel.Kids()));
				}
			}
		};
		pushFields(this.getFields());
		return allFields;
	}
	addField(field) {
		const { Fields } = this.normalizedEntries();
		Fields === null || Fields === void 0 ? void 0 : Fields.push(field);
	}
	removeField(field) {
		const parent = field.getParent();
		const fields = parent === undefined ? this.normalizedEntries().Fields : parent.Kids();
		const index = fields === null || fields === void 0 ? void 0 : fields.indexOf(field.ref);
		if (fields === undefined || index === undefined) {
			throw new Error(`Tried to remove inexistent field ${field.getFullyQualifiedName()}`);
		}
		fields.remove(index);
		if (parent !== undefined && fields.size() === 0) {
			this.removeField(parent);
		}
	}
	normalizedEntries() {
		let Fields = this.Fields();
		if (!Fields) {
			Fields = this.dict.context.obj([]);
			this.dict.set(objects_PDFName.of('Fields'), Fields);
		}
		return { Fields };
	}
}
PDFAcroForm.fromDict = (dict) => new PDFAcroForm(dict);
PDFAcroForm.create = (context) => {
	const dict = context.obj({ Fields: [] });
	return new PDFAcroForm(dict);
};
/* harmony default export */ const acroform_PDFAcroForm = (PDFAcroForm);
//# sourceMappingURL=PDFAcroForm.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/acroform/index.js















//# sourceMappingURL=index.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/interactive/ViewerPreferences.js





const asEnum = (rawValue, enumType) => {
	if (rawValue === undefined)
		return undefined;
	return enumType[rawValue];
};
var NonFullScreenPageMode;
(function (NonFullScreenPageMode) {
	NonFullScreenPageMode["UseNone"] = "UseNone";
	NonFullScreenPageMode["UseOutlines"] = "UseOutlines";
	NonFullScreenPageMode["UseThumbs"] = "UseThumbs";
	NonFullScreenPageMode["UseOC"] = "UseOC";
})(NonFullScreenPageMode || (NonFullScreenPageMode = {}));
var ReadingDirection;
(function (ReadingDirection) {
	ReadingDirection["L2R"] = "L2R";
	ReadingDirection["R2L"] = "R2L";
})(ReadingDirection || (ReadingDirection = {}));
var PrintScaling;
(function (PrintScaling) {
	PrintScaling["None"] = "None";
	/* Use the PDF reader's default print scaling. */
	PrintScaling["AppDefault"] = "AppDefault";
})(PrintScaling || (PrintScaling = {}));
var Duplex;
(function (Duplex) {
	Duplex["Simplex"] = "Simplex";
	Duplex["DuplexFlipShortEdge"] = "DuplexFlipShortEdge";
	Duplex["DuplexFlipLongEdge"] = "DuplexFlipLongEdge";
})(Duplex || (Duplex = {}));
class ViewerPreferences {
	constructor(dict) {
		this.dict = dict;
	}
	lookupBool(key) {
		const returnObj = this.dict.lookup(objects_PDFName.of(key));
		if (returnObj instanceof objects_PDFBool)
			return returnObj;
		return undefined;
	}
	lookupName(key) {
		const returnObj = this.dict.lookup(objects_PDFName.of(key));
		if (returnObj instanceof objects_PDFName)
			return returnObj;
		return undefined;
	}
	HideToolbar() {
		return this.lookupBool('HideToolbar');
	}
	HideMenubar() {
		return this.lookupBool('HideMenubar');
	}
	HideWindowUI() {
		return this.lookupBool('HideWindowUI');
	}
	FitWindow() {
		return this.lookupBool('FitWindow');
	}
	CenterWindow() {
		return this.lookupBool('CenterWindow');
	}
	DisplayDocTitle() {
		return this.lookupBool('DisplayDocTitle');
	}
	NonFullScreenPageMode() {
		return this.lookupName('NonFullScreenPageMode');
	}
	Direction() {
		return this.lookupName('Direction');
	}
	PrintScaling() {
		return this.lookupName('PrintScaling');
	}
	Duplex() {
		return this.lookupName('Duplex');
	}
	PickTrayByPDFSize() {
		return this.lookupBool('PickTrayByPDFSize');
	}
	PrintPageRange() {
		const PrintPageRange = this.dict.lookup(objects_PDFName.of('PrintPageRange'));
		if (PrintPageRange instanceof objects_PDFArray)
			return PrintPageRange;
		return undefined;
	}
	NumCopies() {
		const NumCopies = this.dict.lookup(objects_PDFName.of('NumCopies'));
		if (NumCopies instanceof objects_PDFNumber)
			return NumCopies;
		return undefined;
	}
	getHideToolbar() {
		var _a, _b;
		return (_b = (_a = this.HideToolbar()) === null || _a === void 0 ? void 0 : _a.asBoolean()) !== null && _b !== void 0 ? _b : false;
	}
	getHideMenubar() {
		var _a, _b;
		return (_b = (_a = this.HideMenubar()) === null || _a === void 0 ? void 0 : _a.asBoolean()) !== null && _b !== void 0 ? _b : false;
	}
	getHideWindowUI() {
		var _a, _b;
		return (_b = (_a = this.HideWindowUI()) === null || _a === void 0 ? void 0 : _a.asBoolean()) !== null && _b !== void 0 ? _b : false;
	}
	getFitWindow() {
		var _a, _b;
		return (_b = (_a = this.FitWindow()) === null || _a === void 0 ? void 0 : _a.asBoolean()) !== null && _b !== void 0 ? _b : false;
	}
	getCenterWindow() {
		var _a, _b;
		return (_b = (_a = this.CenterWindow()) === null || _a === void 0 ? void 0 : _a.asBoolean()) !== null && _b !== void 0 ? _b : false;
	}
	getDisplayDocTitle() {
		var _a, _b;
		return (_b = (_a = this.DisplayDocTitle()) === null || _a === void 0 ? void 0 : _a.asBoolean()) !== null && _b !== void 0 ? _b : false;
	}
	getNonFullScreenPageMode() {
		var _a, _b;
		const mode = (_a = this.NonFullScreenPageMode()) === null || _a === void 0 ? void 0 : _a.decodeText();
		return (_b = asEnum(mode, NonFullScreenPageMode)) !== null && _b !== void 0 ? _b : NonFullScreenPageMode.UseNone;
	}
	getReadingDirection() {
		var _a, _b;
		const direction = (_a = this.Direction()) === null || _a === void 0 ? void 0 : _a.decodeText();
		return (_b = asEnum(direction, ReadingDirection)) !== null && _b !== void 0 ? _b : ReadingDirection.L2R;
	}
	getPrintScaling() {
		var _a, _b;
		const scaling = (_a = this.PrintScaling()) === null || _a === void 0 ? void 0 : _a.decodeText();
		return (_b = asEnum(scaling, PrintScaling)) !== null && _b !== void 0 ? _b : PrintScaling.AppDefault;
	}
	getDuplex() {
		var _a;
		const duplex = (_a = this.Duplex()) === null || _a === void 0 ? void 0 : _a.decodeText();
		return asEnum(duplex, Duplex);
	}
	getPickTrayByPDFSize() {
		var _a;
		return (_a = this.PickTrayByPDFSize()) === null || _a === void 0 ? void 0 : _a.asBoolean();
	}
	getPrintPageRange() {
		const rng = this.PrintPageRange();
		if (!rng)
			return [];
		const pageRanges = [];
		for (let i = 0; i < rng.size(); i += 2) {
			// Despite the spec clearly stating that "The first page of the PDF file
			// shall be donoted by 1", several test PDFs (spec 1.7) created in
			// Acrobat XI 11.0 and also read with Reader DC 2020.013 indicate this is
			// actually a 0 based index.
			const start = rng.lookup(i, objects_PDFNumber).asNumber();
			const end = rng.lookup(i + 1, objects_PDFNumber).asNumber();
			pageRanges.push({ start, end });
		}
		return pageRanges;
	}
	getNumCopies() {
		var _a, _b;
		return (_b = (_a = this.NumCopies()) === null || _a === void 0 ? void 0 : _a.asNumber()) !== null && _b !== void 0 ? _b : 1;
	}
	setHideToolbar(hideToolbar) {
		const HideToolbar = this.dict.context.obj(hideToolbar);
		this.dict.set(objects_PDFName.of('HideToolbar'), HideToolbar);
	}
	setHideMenubar(hideMenubar) {
		const HideMenubar = this.dict.context.obj(hideMenubar);
		this.dict.set(objects_PDFName.of('HideMenubar'), HideMenubar);
	}
	setHideWindowUI(hideWindowUI) {
		const HideWindowUI = this.dict.context.obj(hideWindowUI);
		this.dict.set(objects_PDFName.of('HideWindowUI'), HideWindowUI);
	}
	setFitWindow(fitWindow) {
		const FitWindow = this.dict.context.obj(fitWindow);
		this.dict.set(objects_PDFName.of('FitWindow'), FitWindow);
	}
	setCenterWindow(centerWindow) {
		const CenterWindow = this.dict.context.obj(centerWindow);
		this.dict.set(objects_PDFName.of('CenterWindow'), CenterWindow);
	}
	setDisplayDocTitle(displayTitle) {
		const DisplayDocTitle = this.dict.context.obj(displayTitle);
		this.dict.set(objects_PDFName.of('DisplayDocTitle'), DisplayDocTitle);
	}
	setNonFullScreenPageMode(nonFullScreenPageMode) {
		assertIsOneOf(nonFullScreenPageMode, 'nonFullScreenPageMode', NonFullScreenPageMode);
		const mode = objects_PDFName.of(nonFullScreenPageMode);
		this.dict.set(objects_PDFName.of('NonFullScreenPageMode'), mode);
	}
	setReadingDirection(readingDirection) {
		assertIsOneOf(readingDirection, 'readingDirection', ReadingDirection);
		const direction = objects_PDFName.of(readingDirection);
		this.dict.set(objects_PDFName.of('Direction'), direction);
	}
	setPrintScaling(printScaling) {
		assertIsOneOf(printScaling, 'printScaling', PrintScaling);
		const scaling = objects_PDFName.of(printScaling);
		this.dict.set(objects_PDFName.of('PrintScaling'), scaling);
	}
	setDuplex(duplex) {
		assertIsOneOf(duplex, 'duplex', Duplex);
		const dup = objects_PDFName.of(duplex);
		this.dict.set(objects_PDFName.of('Duplex'), dup);
	}
	setPickTrayByPDFSize(pickTrayByPDFSize) {
		const PickTrayByPDFSize = this.dict.context.obj(pickTrayByPDFSize);
		this.dict.set(objects_PDFName.of('PickTrayByPDFSize'), PickTrayByPDFSize);
	}
	setPrintPageRange(printPageRange) {
		if (!Array.isArray(printPageRange))
			printPageRange = [printPageRange];
		const flatRange = [];
		for (let idx = 0, len = printPageRange.length; idx < len; idx++) {
			flatRange.push(printPageRange[idx].start);
			flatRange.push(printPageRange[idx].end);
		}
		assertEachIs(flatRange, 'printPageRange', ['number']);
		const pageRanges = this.dict.context.obj(flatRange);
		this.dict.set(objects_PDFName.of('PrintPageRange'), pageRanges);
	}
	setNumCopies(numCopies) {
		assertRange(numCopies, 'numCopies', 1, Number.MAX_VALUE);
		assertInteger(numCopies, 'numCopies');
		const NumCopies = this.dict.context.obj(numCopies);
		this.dict.set(objects_PDFName.of('NumCopies'), NumCopies);
	}
}
ViewerPreferences.fromDict = (dict) => new ViewerPreferences(dict);
ViewerPreferences.create = (context) => {
	const dict = context.obj({});
	return new ViewerPreferences(dict);
};
/* harmony default export */ const interactive_ViewerPreferences = (ViewerPreferences);
//# sourceMappingURL=ViewerPreferences.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/interactive/OptionalContent.js







const decodeOcgName = (ocgDict) => {
	const name = ocgDict.lookup(objects_PDFName.of('Name'));
	return name instanceof objects_PDFString || name instanceof objects_PDFHexString
		? name.decodeText()
		: '';
};
const refsIn = (array) => {
	const refs = new Set();
	if (!array)
		return refs;
	for (let idx = 0, len = array.size(); idx < len; idx++) {
		const entry = array.get(idx);
		if (entry instanceof objects_PDFRef)
			refs.add(entry);
	}
	return refs;
};
class OptionalContentProperties {
	constructor(dict) {
		this.dict = dict;
	}
	getGroups() {
		const ocgs = this.dict.lookupMaybe(objects_PDFName.of('OCGs'), objects_PDFArray);
		if (!ocgs)
			return [];
		const dDict = this.dict.lookupMaybe(objects_PDFName.of('D'), objects_PDFDict);
		const on = refsIn(dDict === null || dDict === void 0 ? void 0 : dDict.lookupMaybe(objects_PDFName.of('ON'), objects_PDFArray));
		const off = refsIn(dDict === null || dDict === void 0 ? void 0 : dDict.lookupMaybe(objects_PDFName.of('OFF'), objects_PDFArray));
		// Default BaseState is ON (ISO 32000). Unchanged → treat as ON for `/D`.
		const baseOn = (dDict === null || dDict === void 0 ? void 0 : dDict.lookupMaybe(objects_PDFName.of('BaseState'), objects_PDFName)) !==
			objects_PDFName.of('OFF');
		const groups = [];
		for (let idx = 0, len = ocgs.size(); idx < len; idx++) {
			const ref = ocgs.get(idx);
			if (!(ref instanceof objects_PDFRef))
				continue;
			const ocgDict = this.dict.context.lookupMaybe(ref, objects_PDFDict);
			if (!ocgDict)
				continue;
			groups.push({
				name: decodeOcgName(ocgDict),
				visible: on.has(ref) ? true : off.has(ref) ? false : baseOn,
				ref,
			});
		}
		return groups;
	}
	setVisibility(updates) {
		validators_assertIs(updates, 'updates', [Array]);
		const groups = this.getGroups();
		if (groups.length === 0) {
			throw new Error('This document has no optional content groups');
		}
		const visibility = new Map(groups.map((g) => [g.ref, g.visible]));
		let matched = 0;
		for (const update of updates) {
			validators_assertIs(update.visible, 'visible', ['boolean']);
			if (update.ref === undefined && update.name === undefined) {
				throw new Error('Optional content visibility update must include a name and/or ref');
			}
			for (const group of groups) {
				if ((update.ref !== undefined && group.ref === update.ref) ||
					(update.name !== undefined && group.name === update.name)) {
					visibility.set(group.ref, update.visible);
					matched += 1;
				}
			}
		}
		if (matched === 0) {
			throw new Error('No matching optional content group found');
		}
		const { context } = this.dict;
		let dDict = this.dict.lookupMaybe(objects_PDFName.of('D'), objects_PDFDict);
		if (!dDict) {
			dDict = context.obj({});
			this.dict.set(objects_PDFName.of('D'), dDict);
		}
		const onArray = context.obj([]);
		const offArray = context.obj([]);
		for (const group of groups) {
			(visibility.get(group.ref) ? onArray : offArray).push(group.ref);
		}
		dDict.set(objects_PDFName.of('ON'), onArray);
		dDict.set(objects_PDFName.of('OFF'), offArray);
		// All OCGs are listed explicitly; BaseState is irrelevant but ON is the
		// PDF default and keeps partial readers well-behaved.
		dDict.set(objects_PDFName.of('BaseState'), objects_PDFName.of('ON'));
	}
}
OptionalContentProperties.fromDict = (dict) => new OptionalContentProperties(dict);
/* harmony default export */ const OptionalContent = (OptionalContentProperties);
//# sourceMappingURL=OptionalContent.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/structures/PDFCatalog.js






class PDFCatalog extends objects_PDFDict {
	Pages() {
		return this.lookup(objects_PDFName.of('Pages'), objects_PDFDict);
	}
	AcroForm() {
		return this.lookupMaybe(objects_PDFName.of('AcroForm'), objects_PDFDict);
	}
	Names() {
		return this.lookupMaybe(objects_PDFName.of('Names'), objects_PDFDict);
	}
	AttachedFiles() {
		return this.lookupMaybe(objects_PDFName.of('AF'), objects_PDFArray);
	}
	getAcroForm() {
		const dict = this.AcroForm();
		if (!dict)
			return undefined;
		return acroform_PDFAcroForm.fromDict(dict);
	}
	getOrCreateAcroForm() {
		let acroForm = this.getAcroForm();
		if (!acroForm) {
			acroForm = acroform_PDFAcroForm.create(this.context);
			const acroFormRef = this.context.register(acroForm.dict);
			this.set(objects_PDFName.of('AcroForm'), acroFormRef);
		}
		return acroForm;
	}
	ViewerPreferences() {
		return this.lookupMaybe(objects_PDFName.of('ViewerPreferences'), objects_PDFDict);
	}
	getViewerPreferences() {
		const dict = this.ViewerPreferences();
		if (!dict)
			return undefined;
		return interactive_ViewerPreferences.fromDict(dict);
	}
	getOrCreateViewerPreferences() {
		let viewerPrefs = this.getViewerPreferences();
		if (!viewerPrefs) {
			viewerPrefs = interactive_ViewerPreferences.create(this.context);
			const viewerPrefsRef = this.context.register(viewerPrefs.dict);
			this.set(objects_PDFName.of('ViewerPreferences'), viewerPrefsRef);
		}
		return viewerPrefs;
	}
	getOCProperties() {
		const dict = this.lookupMaybe(objects_PDFName.of('OCProperties'), objects_PDFDict);
		return dict && OptionalContent.fromDict(dict);
	}
	insertLeafNode(leafRef, index) {
		const pagesRef = this.get(objects_PDFName.of('Pages'));
		const maybeParentRef = this.Pages().insertLeafNode(leafRef, index);
		return maybeParentRef || pagesRef;
	}
	removeLeafNode(index) {
		this.Pages().removeLeafNode(index);
	}
}
PDFCatalog.withContextAndPages = (context, pages) => {
	const dict = new Map();
	dict.set(objects_PDFName.of('Type'), objects_PDFName.of('Catalog'));
	dict.set(objects_PDFName.of('Pages'), pages);
	return new PDFCatalog(dict, context);
};
PDFCatalog.fromMapWithContext = (map, context) => new PDFCatalog(map, context);
/* harmony default export */ const structures_PDFCatalog = (PDFCatalog);
//# sourceMappingURL=PDFCatalog.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/structures/PDFPageTree.js






class PDFPageTree extends objects_PDFDict {
	Parent() {
		return this.lookup(objects_PDFName.of('Parent'));
	}
	Kids() {
		return this.lookup(objects_PDFName.of('Kids'), objects_PDFArray);
	}
	Count() {
		return this.lookup(objects_PDFName.of('Count'), objects_PDFNumber);
	}
	pushTreeNode(treeRef) {
		const Kids = this.Kids();
		Kids.push(treeRef);
	}
	pushLeafNode(leafRef) {
		const Kids = this.Kids();
		this.insertLeafKid(Kids.size(), leafRef);
	}
	insertLeafNode(leafRef, targetIndex) {
		const Kids = this.Kids();
		const Count = this.Count().asNumber();
		if (targetIndex > Count) {
			throw new InvalidTargetIndexError(targetIndex, Count);
		}
		let leafsRemainingUntilTarget = targetIndex;
		for (let idx = 0, len = Kids.size(); idx < len; idx++) {
			if (leafsRemainingUntilTarget === 0) {
				// Insert page and return
				this.insertLeafKid(idx, leafRef);
				return undefined;
			}
			const kidRef = Kids.get(idx);
			const kid = this.context.lookup(kidRef);
			if (kid instanceof PDFPageTree) {
				if (kid.Count().asNumber() > leafsRemainingUntilTarget) {
					// Dig in
					return (kid.insertLeafNode(leafRef, leafsRemainingUntilTarget) || kidRef);
				}
				else {
					// Move on
					leafsRemainingUntilTarget -= kid.Count().asNumber();
				}
			}
			if (kid instanceof structures_PDFPageLeaf) {
				// Move on
				leafsRemainingUntilTarget -= 1;
			}
		}
		if (leafsRemainingUntilTarget === 0) {
			// Insert page at the end and return
			this.insertLeafKid(Kids.size(), leafRef);
			return undefined;
		}
		// Should never get here if `targetIndex` is valid
		throw new CorruptPageTreeError(targetIndex, 'insertLeafNode');
	}
	removeLeafNode(targetIndex, prune = true) {
		const Kids = this.Kids();
		const Count = this.Count().asNumber();
		if (targetIndex >= Count) {
			throw new InvalidTargetIndexError(targetIndex, Count);
		}
		let leafsRemainingUntilTarget = targetIndex;
		for (let idx = 0, len = Kids.size(); idx < len; idx++) {
			const kidRef = Kids.get(idx);
			const kid = this.context.lookup(kidRef);
			if (kid instanceof PDFPageTree) {
				if (kid.Count().asNumber() > leafsRemainingUntilTarget) {
					// Dig in
					kid.removeLeafNode(leafsRemainingUntilTarget, prune);
					if (prune && kid.Kids().size() === 0)
						Kids.remove(idx);
					return;
				}
				else {
					// Move on
					leafsRemainingUntilTarget -= kid.Count().asNumber();
				}
			}
			if (kid instanceof structures_PDFPageLeaf) {
				if (leafsRemainingUntilTarget === 0) {
					// Remove page and return
					this.removeKid(idx);
					return;
				}
				else {
					// Move on
					leafsRemainingUntilTarget -= 1;
				}
			}
		}
		// Should never get here if `targetIndex` is valid
		throw new CorruptPageTreeError(targetIndex, 'removeLeafNode');
	}
	ascend(visitor) {
		visitor(this);
		const Parent = this.Parent();
		if (Parent)
			Parent.ascend(visitor);
	}
	traverse(visitor) {
		const Kids = this.Kids();
		for (let idx = 0, len = Kids.size(); idx < len; idx++) {
			const kidRef = Kids.get(idx);
			const kid = this.context.lookup(kidRef);
			if (kid instanceof PDFPageTree)
				kid.traverse(visitor);
			visitor(kid, kidRef);
		}
	}
	insertLeafKid(kidIdx, leafRef) {
		const Kids = this.Kids();
		this.ascend((node) => {
			const newCount = node.Count().asNumber() + 1;
			node.set(objects_PDFName.of('Count'), objects_PDFNumber.of(newCount));
		});
		Kids.insert(kidIdx, leafRef);
	}
	removeKid(kidIdx) {
		const Kids = this.Kids();
		const kid = Kids.lookup(kidIdx);
		if (kid instanceof structures_PDFPageLeaf) {
			this.ascend((node) => {
				const newCount = node.Count().asNumber() - 1;
				node.set(objects_PDFName.of('Count'), objects_PDFNumber.of(newCount));
			});
		}
		Kids.remove(kidIdx);
	}
}
PDFPageTree.withContext = (context, parent) => {
	const dict = new Map();
	dict.set(objects_PDFName.of('Type'), objects_PDFName.of('Pages'));
	dict.set(objects_PDFName.of('Kids'), context.obj([]));
	dict.set(objects_PDFName.of('Count'), context.obj(0));
	if (parent)
		dict.set(objects_PDFName.of('Parent'), parent);
	return new PDFPageTree(dict, context);
};
PDFPageTree.fromMapWithContext = (map, context) => new PDFPageTree(map, context);
/* harmony default export */ const structures_PDFPageTree = (PDFPageTree);
//# sourceMappingURL=PDFPageTree.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/structures/PDFCrossRefStream.js




var EntryType;
(function (EntryType) {
	EntryType[EntryType["Deleted"] = 0] = "Deleted";
	EntryType[EntryType["Uncompressed"] = 1] = "Uncompressed";
	EntryType[EntryType["Compressed"] = 2] = "Compressed";
})(EntryType || (EntryType = {}));
class PDFCrossRefStream extends structures_PDFFlateStream {
	constructor(dict, entries, encode = true) {
		super(dict, encode);
		// Returns an array of integer pairs for each subsection of the cross ref
		// section, where each integer pair represents:
		//   firstObjectNumber(OfSection), length(OfSection)
		this.computeIndex = () => {
			const subsections = [];
			let subsectionLength = 0;
			for (let idx = 0, len = this.entries.length; idx < len; idx++) {
				const currEntry = this.entries[idx];
				const prevEntry = this.entries[idx - 1];
				if (idx === 0) {
					subsections.push(currEntry.ref.objectNumber);
				}
				else if (currEntry.ref.objectNumber - prevEntry.ref.objectNumber > 1) {
					subsections.push(subsectionLength);
					subsections.push(currEntry.ref.objectNumber);
					subsectionLength = 0;
				}
				subsectionLength += 1;
			}
			subsections.push(subsectionLength);
			return subsections;
		};
		this.computeEntryTuples = () => {
			const entryTuples = new Array(this.entries.length);
			for (let idx = 0, len = this.entries.length; idx < len; idx++) {
				const entry = this.entries[idx];
				if (entry.type === EntryType.Deleted) {
					const { type, nextFreeObjectNumber, ref } = entry;
					entryTuples[idx] = [type, nextFreeObjectNumber, ref.generationNumber];
				}
				if (entry.type === EntryType.Uncompressed) {
					const { type, offset, ref } = entry;
					entryTuples[idx] = [type, offset, ref.generationNumber];
				}
				if (entry.type === EntryType.Compressed) {
					const { type, objectStreamRef, index } = entry;
					entryTuples[idx] = [type, objectStreamRef.objectNumber, index];
				}
			}
			return entryTuples;
		};
		this.computeMaxEntryByteWidths = () => {
			const entryTuples = this.entryTuplesCache.access();
			const widths = [0, 0, 0];
			for (let idx = 0, len = entryTuples.length; idx < len; idx++) {
				const [first, second, third] = entryTuples[idx];
				const firstSize = sizeInBytes(first);
				const secondSize = sizeInBytes(second);
				const thirdSize = sizeInBytes(third);
				if (firstSize > widths[0])
					widths[0] = firstSize;
				if (secondSize > widths[1])
					widths[1] = secondSize;
				if (thirdSize > widths[2])
					widths[2] = thirdSize;
			}
			return widths;
		};
		this.entries = entries || [];
		this.entryTuplesCache = utils_Cache.populatedBy(this.computeEntryTuples);
		this.maxByteWidthsCache = utils_Cache.populatedBy(this.computeMaxEntryByteWidths);
		this.indexCache = utils_Cache.populatedBy(this.computeIndex);
		dict.set(objects_PDFName.of('Type'), objects_PDFName.of('XRef'));
	}
	appendEntry(entry) {
		const eind = this.entries.findIndex((e) => e.ref.objectNumber > entry.ref.objectNumber);
		if (eind < 0 || eind > this.entries.length)
			this.entries.push(entry);
		else
			this.entries.splice(eind, 0, entry);
	}
	addDeletedEntry(ref, nextFreeObjectNumber) {
		const type = EntryType.Deleted;
		this.appendEntry({ type, ref, nextFreeObjectNumber });
		this.entryTuplesCache.invalidate();
		this.maxByteWidthsCache.invalidate();
		this.indexCache.invalidate();
		this.contentsCache.invalidate();
	}
	addUncompressedEntry(ref, offset) {
		const type = EntryType.Uncompressed;
		this.appendEntry({ type, ref, offset });
		this.entryTuplesCache.invalidate();
		this.maxByteWidthsCache.invalidate();
		this.indexCache.invalidate();
		this.contentsCache.invalidate();
	}
	addCompressedEntry(ref, objectStreamRef, index) {
		const type = EntryType.Compressed;
		this.appendEntry({ type, ref, objectStreamRef, index });
		this.entryTuplesCache.invalidate();
		this.maxByteWidthsCache.invalidate();
		this.indexCache.invalidate();
		this.contentsCache.invalidate();
	}
	clone(context) {
		const { dict, entries, encode } = this;
		return PDFCrossRefStream.of(dict.clone(context), entries.slice(), encode);
	}
	getContentsString() {
		const entryTuples = this.entryTuplesCache.access();
		const byteWidths = this.maxByteWidthsCache.access();
		let value = '';
		for (let entryIdx = 0, entriesLen = entryTuples.length; entryIdx < entriesLen; entryIdx++) {
			const [first, second, third] = entryTuples[entryIdx];
			const firstBytes = reverseArray(bytesFor(first));
			const secondBytes = reverseArray(bytesFor(second));
			const thirdBytes = reverseArray(bytesFor(third));
			for (let idx = byteWidths[0] - 1; idx >= 0; idx--) {
				value += (firstBytes[idx] || 0).toString(2);
			}
			for (let idx = byteWidths[1] - 1; idx >= 0; idx--) {
				value += (secondBytes[idx] || 0).toString(2);
			}
			for (let idx = byteWidths[2] - 1; idx >= 0; idx--) {
				value += (thirdBytes[idx] || 0).toString(2);
			}
		}
		return value;
	}
	getUnencodedContents() {
		const entryTuples = this.entryTuplesCache.access();
		const byteWidths = this.maxByteWidthsCache.access();
		const buffer = new Uint8Array(this.getUnencodedContentsSize());
		let offset = 0;
		for (let entryIdx = 0, entriesLen = entryTuples.length; entryIdx < entriesLen; entryIdx++) {
			const [first, second, third] = entryTuples[entryIdx];
			const firstBytes = reverseArray(bytesFor(first));
			const secondBytes = reverseArray(bytesFor(second));
			const thirdBytes = reverseArray(bytesFor(third));
			for (let idx = byteWidths[0] - 1; idx >= 0; idx--) {
				buffer[offset++] = firstBytes[idx] || 0;
			}
			for (let idx = byteWidths[1] - 1; idx >= 0; idx--) {
				buffer[offset++] = secondBytes[idx] || 0;
			}
			for (let idx = byteWidths[2] - 1; idx >= 0; idx--) {
				buffer[offset++] = thirdBytes[idx] || 0;
			}
		}
		return buffer;
	}
	getUnencodedContentsSize() {
		const byteWidths = this.maxByteWidthsCache.access();
		const entryWidth = sum(byteWidths);
		return entryWidth * this.entries.length;
	}
	updateDict() {
		super.updateDict();
		const byteWidths = this.maxByteWidthsCache.access();
		const index = this.indexCache.access();
		const { context } = this.dict;
		this.dict.set(objects_PDFName.of('W'), context.obj(byteWidths));
		this.dict.set(objects_PDFName.of('Index'), context.obj(index));
	}
}
PDFCrossRefStream.create = (dict, encode = true) => {
	const stream = new PDFCrossRefStream(dict, [], encode);
	stream.addDeletedEntry(objects_PDFRef.of(0, 65535), 0);
	return stream;
};
PDFCrossRefStream.of = (dict, entries, encode = true) => new PDFCrossRefStream(dict, entries, encode);
/* harmony default export */ const structures_PDFCrossRefStream = (PDFCrossRefStream);
//# sourceMappingURL=PDFCrossRefStream.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/writers/PDFStreamWriter.js

















class PDFStreamWriter extends writers_PDFWriter {
	constructor(context, objectsPerTick, snapshot, encodeStreams, objectsPerStream) {
		super(context, objectsPerTick, snapshot);
		// the process of saving uses references numbers, and creates a new indirect object, that has to be deleted after saving
		this._refToDeleteAfterSave = 0;
		this.encodeStreams = encodeStreams;
		this.objectsPerStream = objectsPerStream;
	}
	computeBufferSize(incremental) {
		return modules_awaiter(this, void 0, void 0, function* () {
			this._refToDeleteAfterSave = 0;
			const header = this.context.header;
			let size = this.snapshot.pdfSize;
			if (!incremental) {
				size += header.sizeInBytes() + 1;
			}
			size += 1;
			const xrefStream = structures_PDFCrossRefStream.create(this.createTrailerDict(), this.encodeStreams);
			const uncompressedObjects = [];
			const compressedObjects = [];
			const objectStreamRefs = [];
			const security = this.context.security;
			const indirectObjects = this.context.enumerateIndirectObjects();
			for (let idx = 0, len = indirectObjects.length; idx < len; idx++) {
				const indirectObject = indirectObjects[idx];
				const [ref, object] = indirectObject;
				if (!this.snapshot.shouldSave(ref.objectNumber)) {
					continue;
				}
				// Old XRef stream objects from the parsed PDF must be skipped: a new
				// XRef stream will be generated below. If we kept them, the xref would
				// reference an object that serializeToBuffer() (inherited from
				// PDFWriter) also skips, producing an offset mismatch.
				if (object instanceof objects_PDFRawStream &&
					object.dict.lookup(objects_PDFName.of('Type')) === objects_PDFName.of('XRef')) {
					continue;
				}
				// Source ObjStm containers must be skipped on full saves: their
				// contents have already been extracted and registered individually by
				// PDFObjectStreamParser. Re-serialising the raw container would produce
				// stale duplicate copies; on the next load those copies overwrite the
				// current versions (last-assignment wins in PDFObjectStreamParser),
				// silently discarding any modifications made between the two saves.
				// Newly-created ObjStm objects (PDFObjectStream, not PDFRawStream) are
				// unaffected by this check and are still written normally below.
				if (!incremental && this.shouldSkipCopiedObjectStream(object)) {
					continue;
				}
				const shouldNotCompress = ref === this.context.trailerInfo.Encrypt ||
					object instanceof objects_PDFStream ||
					object instanceof objects_PDFInvalidObject ||
					object instanceof structures_PDFCatalog ||
					object instanceof structures_PDFPageTree ||
					object instanceof structures_PDFPageLeaf ||
					ref.generationNumber !== 0 ||
					(object instanceof objects_PDFDict &&
						object.lookup(objects_PDFName.of('Type')) === objects_PDFName.of('Sig'));
				if (shouldNotCompress) {
					uncompressedObjects.push(indirectObject);
					if (security)
						this.encrypt(ref, object, security);
					xrefStream.addUncompressedEntry(ref, size);
					size += this.computeIndirectObjectSize(indirectObject);
					if (this.shouldWaitForTick(1))
						yield waitForTick();
				}
				else {
					let chunk = last(compressedObjects);
					let objectStreamRef = last(objectStreamRefs);
					if (!chunk || chunk.length % this.objectsPerStream === 0) {
						chunk = [];
						compressedObjects.push(chunk);
						objectStreamRef = this.context.nextRef();
						this._refToDeleteAfterSave += 1;
						objectStreamRefs.push(objectStreamRef);
					}
					xrefStream.addCompressedEntry(ref, objectStreamRef, chunk.length);
					chunk.push(indirectObject);
				}
			}
			for (let idx = 0, len = compressedObjects.length; idx < len; idx++) {
				const chunk = compressedObjects[idx];
				const ref = objectStreamRefs[idx];
				const objectStream = structures_PDFObjectStream.withContextAndObjects(this.context, chunk, this.encodeStreams);
				this.context.assign(ref, objectStream);
				if (security)
					this.encrypt(ref, objectStream, security);
				xrefStream.addUncompressedEntry(ref, size);
				size += this.computeIndirectObjectSize([ref, objectStream]);
				uncompressedObjects.push([ref, objectStream]);
				if (this.shouldWaitForTick(chunk.length))
					yield waitForTick();
			}
			const xrefStreamRef = this.context.nextRef();
			this._refToDeleteAfterSave += 1;
			xrefStream.dict.set(objects_PDFName.of('Size'), objects_PDFNumber.of(this.context.largestObjectNumber + 1));
			if (this.snapshot.prevStartXRef) {
				xrefStream.dict.set(objects_PDFName.of('Prev'), objects_PDFNumber.of(this.snapshot.prevStartXRef));
			}
			xrefStream.addUncompressedEntry(xrefStreamRef, size);
			const xrefOffset = size;
			size += this.computeIndirectObjectSize([xrefStreamRef, xrefStream]);
			uncompressedObjects.push([xrefStreamRef, xrefStream]);
			const trailer = document_PDFTrailer.forLastCrossRefSectionOffset(xrefOffset);
			size += trailer.sizeInBytes();
			size -= this.snapshot.pdfSize;
			return { size, header, indirectObjects: uncompressedObjects, trailer };
		});
	}
	serializeToBuffer() {
		const _super = Object.create(null, {
			serializeToBuffer: { get: () => super.serializeToBuffer }
		});
		return modules_awaiter(this, void 0, void 0, function* () {
			const buffer = yield _super.serializeToBuffer.call(this);
			const firstTempRef = this.context.largestObjectNumber - this._refToDeleteAfterSave + 1;
			for (let i = firstTempRef; i < firstTempRef + this._refToDeleteAfterSave - 1; i++) {
				this.context.delete(objects_PDFRef.of(i));
			}
			this.context.largestObjectNumber -= this._refToDeleteAfterSave;
			return buffer;
		});
	}
}
PDFStreamWriter.forContext = (context, objectsPerTick, encodeStreams = true, objectsPerStream = 50) => new PDFStreamWriter(context, objectsPerTick, defaultDocumentSnapshot, encodeStreams, objectsPerStream);
PDFStreamWriter.forContextWithSnapshot = (context, objectsPerTick, snapshot, encodeStreams = true, objectsPerStream = 50) => new PDFStreamWriter(context, objectsPerTick, snapshot, encodeStreams, objectsPerStream);
/* harmony default export */ const writers_PDFStreamWriter = (PDFStreamWriter);
//# sourceMappingURL=PDFStreamWriter.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/embedders/StandardFontEmbedder.js



class StandardFontEmbedder {
	constructor(fontName, customName) {
		// prettier-ignore
		this.encoding = (fontName === FontNames.ZapfDingbats ? Encodings.ZapfDingbats
			: fontName === FontNames.Symbol ? Encodings.Symbol
				: Encodings.WinAnsi);
		this.font = Font.load(fontName);
		this.fontName = this.font.FontName;
		this.customName = customName;
	}
	encodeText(text) {
		const glyphs = this.encodeTextAsGlyphs(text);
		const hexCodes = new Array(glyphs.length);
		for (let idx = 0, len = glyphs.length; idx < len; idx++) {
			hexCodes[idx] = toHexString(glyphs[idx].code);
		}
		return objects_PDFHexString.of(hexCodes.join(''));
	}
	glyphCountOfText(text) {
		return this.encodeTextAsGlyphs(text).length;
	}
	widthOfTextAtSize(text, size) {
		const glyphs = this.encodeTextAsGlyphs(text);
		let totalWidth = 0;
		for (let idx = 0, len = glyphs.length; idx < len; idx++) {
			const left = glyphs[idx].name;
			const right = (glyphs[idx + 1] || {}).name;
			const kernAmount = this.font.getXAxisKerningForPair(left, right) || 0;
			totalWidth += this.widthOfGlyph(left) + kernAmount;
		}
		const scale = size / 1000;
		return totalWidth * scale;
	}
	heightOfFontAtSize(size, options = {}) {
		const { descender = true } = options;
		const { Ascender, Descender, FontBBox } = this.font;
		const yTop = Ascender || FontBBox[3];
		const yBottom = Descender || FontBBox[1];
		let height = yTop - yBottom;
		if (!descender)
			height += Descender || 0;
		return (height / 1000) * size;
	}
	sizeOfFontAtHeight(height) {
		const { Ascender, Descender, FontBBox } = this.font;
		const yTop = Ascender || FontBBox[3];
		const yBottom = Descender || FontBBox[1];
		return (1000 * height) / (yTop - yBottom);
	}
	embedIntoContext(context, ref) {
		const fontDict = context.obj({
			Type: 'Font',
			Subtype: 'Type1',
			BaseFont: this.customName || this.fontName,
			Encoding: this.encoding === Encodings.WinAnsi ? 'WinAnsiEncoding' : undefined,
		});
		if (ref) {
			context.assign(ref, fontDict);
			return ref;
		}
		else {
			return context.register(fontDict);
		}
	}
	widthOfGlyph(glyphName) {
		// Default to 250 if font doesn't specify a width
		return this.font.getWidthOfGlyph(glyphName) || 250;
	}
	encodeTextAsGlyphs(text) {
		const codePoints = Array.from(text);
		const glyphs = new Array(codePoints.length);
		for (let idx = 0, len = codePoints.length; idx < len; idx++) {
			const codePoint = toCodePoint(codePoints[idx]);
			try {
				glyphs[idx] = this.encoding.encodeUnicodeCodePoint(codePoint);
			}
			catch (_error) {
				// Replace non-WinAnsi characters with a placeholder
				glyphs[idx] = this.encoding.encodeUnicodeCodePoint(toCodePoint('?'));
			}
		}
		return glyphs;
	}
}
StandardFontEmbedder.for = (fontName, customName) => new StandardFontEmbedder(fontName, customName);
/* harmony default export */ const embedders_StandardFontEmbedder = (StandardFontEmbedder);
//# sourceMappingURL=StandardFontEmbedder.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/types/fontkit.js
const isFontCollection = (font) => {
	if (!font || typeof font !== 'object')
		return false;
	const candidate = font;
	// fontkit collections expose `.fonts`; faces expose layout/glyph APIs instead.
	return (Array.isArray(candidate.fonts) &&
		typeof candidate.glyphForCodePoint !== 'function' &&
		typeof candidate.layout !== 'function');
};
const asFont = (font) => {
	if (!font) {
		throw new Error('fontkit.create() returned null. Check the font bytes, or pass EmbedFontOptions.postscriptName to select a face from a collection.');
	}
	if (isFontCollection(font)) {
		throw new Error('fontkit.create() returned a font collection (e.g. .ttc/.dfont). Pass EmbedFontOptions.postscriptName to select a face, or embed a single-font file.');
	}
	return font;
};
//# sourceMappingURL=fontkit.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/embedders/CMap.js


const createCmap = (glyphs, glyphId) => {
	const bfChars = new Array(glyphs.length);
	for (let idx = 0, len = glyphs.length; idx < len; idx++) {
		const glyph = glyphs[idx];
		const id = cmapHexFormat(cmapHexString(glyphId(glyph)));
		const unicode = cmapHexFormat(...glyph.codePoints.map(cmapCodePointFormat));
		bfChars[idx] = [id, unicode];
	}
	return fillCmapTemplate(bfChars);
};
/* =============================== Templates ================================ */
const fillCmapTemplate = (bfChars) => `\
/CIDInit /ProcSet findresource begin
12 dict begin
begincmap
/CIDSystemInfo <<
  /Registry (Adobe)
  /Ordering (UCS)
  /Supplement 0
>> def
/CMapName /Adobe-Identity-UCS def
/CMapType 2 def
1 begincodespacerange
<0000><ffff>
endcodespacerange
${bfChars.length} beginbfchar
${bfChars.map(([glyphId, codePoint]) => `${glyphId} ${codePoint}`).join('\n')}
endbfchar
endcmap
CMapName currentdict /CMap defineresource pop
end
end\
`;
/* =============================== Utilities ================================ */
const cmapHexFormat = (...values) => `<${values.join('')}>`;
const cmapHexString = (value) => toHexStringOfMinLength(value, 4);
const cmapCodePointFormat = (codePoint) => {
	if (isWithinBMP(codePoint))
		return cmapHexString(codePoint);
	if (hasSurrogates(codePoint)) {
		const hs = highSurrogate(codePoint);
		const ls = lowSurrogate(codePoint);
		return `${cmapHexString(hs)}${cmapHexString(ls)}`;
	}
	const hex = toHexString(codePoint);
	const msg = `0x${hex} is not a valid UTF-8 or UTF-16 codepoint.`;
	throw new Error(msg);
};
//# sourceMappingURL=CMap.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/embedders/FontFlags.js
// prettier-ignore
const makeFontFlags = (options) => {
	let flags = 0;
	const flipBit = (bit) => { flags |= (1 << (bit - 1)); };
	if (options.fixedPitch)
		flipBit(1);
	if (options.serif)
		flipBit(2);
	if (options.symbolic)
		flipBit(3);
	if (options.script)
		flipBit(4);
	if (options.nonsymbolic)
		flipBit(6);
	if (options.italic)
		flipBit(7);
	if (options.allCap)
		flipBit(17);
	if (options.smallCap)
		flipBit(18);
	if (options.forceBold)
		flipBit(19);
	return flags;
};
// From: https://github.com/foliojs/pdfkit/blob/83f5f7243172a017adcf6a7faa5547c55982c57b/lib/font/embedded.js#L123-L129
const deriveFontFlags = (font) => {
	var _a, _b, _c;
	const familyClass = font['OS/2'] ? font['OS/2'].sFamilyClass : 0;
	const flags = makeFontFlags({
		fixedPitch: !!((_a = font.post) === null || _a === void 0 ? void 0 : _a.isFixedPitch),
		serif: 1 <= familyClass && familyClass <= 7,
		symbolic: true, // Assume the font uses non-latin characters
		script: familyClass === 10,
		italic: !!((_c = (_b = font.head) === null || _b === void 0 ? void 0 : _b.macStyle) === null || _c === void 0 ? void 0 : _c.italic),
	});
	return flags;
};
//# sourceMappingURL=FontFlags.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/embedders/CustomFontEmbedder.js







class CustomFontEmbedder {
	static for(fontkit, fontData, customName, fontFeatures, postscriptName) {
		return modules_awaiter(this, void 0, void 0, function* () {
			const font = asFont(yield fontkit.create(fontData, postscriptName));
			return new CustomFontEmbedder(font, fontData, customName, fontFeatures);
		});
	}
	constructor(font, fontData, customName, fontFeatures) {
		this.allGlyphsInFontSortedById = () => {
			const glyphs = [];
			for (let idx = 0, len = this.font.characterSet.length; idx < len; idx++) {
				const glyph = this.font.glyphForCodePoint(this.font.characterSet[idx]);
				if (glyph)
					glyphs.push(glyph);
			}
			return sortedUniq(glyphs.sort(byAscendingId), (g) => g.id);
		};
		this.font = font;
		this.scale = 1000 / this.font.unitsPerEm;
		this.fontData = fontData;
		this.fontName = this.font.postscriptName || 'Font';
		this.customName = customName;
		this.fontFeatures = fontFeatures;
		this.baseFontName = '';
		this.glyphCache = utils_Cache.populatedBy(this.allGlyphsInFontSortedById);
	}
	encodeText(text) {
		const { glyphs } = this.font.layout(text, this.fontFeatures);
		const hexCodes = new Array(glyphs.length);
		for (let idx = 0, len = glyphs.length; idx < len; idx++) {
			hexCodes[idx] = toHexStringOfMinLength(glyphs[idx].id, 4);
		}
		return objects_PDFHexString.of(hexCodes.join(''));
	}
	glyphCountOfText(text) {
		const { glyphs } = this.font.layout(text, this.fontFeatures);
		return glyphs.length;
	}
	// The advanceWidth takes into account kerning automatically, so we don't
	// have to do that manually like we do for the standard fonts.
	widthOfTextAtSize(text, size) {
		const { glyphs } = this.font.layout(text, this.fontFeatures);
		let totalWidth = 0;
		for (let idx = 0, len = glyphs.length; idx < len; idx++) {
			totalWidth += glyphs[idx].advanceWidth * this.scale;
		}
		const scale = size / 1000;
		return totalWidth * scale;
	}
	heightOfFontAtSize(size, options = {}) {
		const { descender = true } = options;
		const { ascent, descent, bbox } = this.font;
		const yTop = (ascent || bbox.maxY) * this.scale;
		const yBottom = (descent || bbox.minY) * this.scale;
		let height = yTop - yBottom;
		if (!descender)
			height -= Math.abs(descent) || 0;
		return (height / 1000) * size;
	}
	sizeOfFontAtHeight(height) {
		const { ascent, descent, bbox } = this.font;
		const yTop = (ascent || bbox.maxY) * this.scale;
		const yBottom = (descent || bbox.minY) * this.scale;
		return (1000 * height) / (yTop - yBottom);
	}
	embedIntoContext(context, ref) {
		this.baseFontName =
			this.customName || context.addRandomSuffix(this.fontName);
		return this.embedFontDict(context, ref);
	}
	embedFontDict(context, ref) {
		return modules_awaiter(this, void 0, void 0, function* () {
			const cidFontDictRef = yield this.embedCIDFontDict(context);
			const unicodeCMapRef = this.embedUnicodeCmap(context);
			const fontDict = context.obj({
				Type: 'Font',
				Subtype: 'Type0',
				BaseFont: this.baseFontName,
				Encoding: 'Identity-H',
				DescendantFonts: [cidFontDictRef],
				ToUnicode: unicodeCMapRef,
			});
			if (ref) {
				context.assign(ref, fontDict);
				return ref;
			}
			else {
				return context.register(fontDict);
			}
		});
	}
	isCFF() {
		return this.font.cff;
	}
	embedCIDFontDict(context) {
		return modules_awaiter(this, void 0, void 0, function* () {
			const fontDescriptorRef = yield this.embedFontDescriptor(context);
			const cidFontDict = context.obj({
				Type: 'Font',
				Subtype: this.isCFF() ? 'CIDFontType0' : 'CIDFontType2',
				CIDToGIDMap: 'Identity',
				BaseFont: this.baseFontName,
				CIDSystemInfo: {
					Registry: objects_PDFString.of('Adobe'),
					Ordering: objects_PDFString.of('Identity'),
					Supplement: 0,
				},
				FontDescriptor: fontDescriptorRef,
				W: this.computeWidths(),
			});
			return context.register(cidFontDict);
		});
	}
	embedFontDescriptor(context) {
		return modules_awaiter(this, void 0, void 0, function* () {
			const fontStreamRef = yield this.embedFontStream(context);
			const { scale } = this;
			const { italicAngle, ascent, descent, capHeight, xHeight } = this.font;
			const { minX, minY, maxX, maxY } = this.font.bbox;
			const fontDescriptor = context.obj({
				Type: 'FontDescriptor',
				FontName: this.baseFontName,
				Flags: deriveFontFlags(this.font),
				FontBBox: [minX * scale, minY * scale, maxX * scale, maxY * scale],
				ItalicAngle: italicAngle,
				Ascent: ascent * scale,
				Descent: descent * scale,
				CapHeight: (capHeight || ascent) * scale,
				XHeight: (xHeight || 0) * scale,
				// Not sure how to compute/find this, nor is anybody else really:
				// https://stackoverflow.com/questions/35485179/stemv-value-of-the-truetype-font
				StemV: 0,
				[this.isCFF() ? 'FontFile3' : 'FontFile2']: fontStreamRef,
			});
			return context.register(fontDescriptor);
		});
	}
	serializeFont() {
		return modules_awaiter(this, void 0, void 0, function* () {
			return this.fontData;
		});
	}
	embedFontStream(context) {
		return modules_awaiter(this, void 0, void 0, function* () {
			const fontStream = context.flateStream(yield this.serializeFont(), {
				Subtype: this.isCFF() ? 'CIDFontType0C' : undefined,
			});
			return context.register(fontStream);
		});
	}
	embedUnicodeCmap(context) {
		const cmap = createCmap(this.glyphCache.access(), this.glyphId.bind(this));
		const cmapStream = context.flateStream(cmap);
		return context.register(cmapStream);
	}
	glyphId(glyph) {
		return glyph ? glyph.id : -1;
	}
	computeWidths() {
		const glyphs = this.glyphCache.access();
		const widths = [];
		let currSection = [];
		for (let idx = 0, len = glyphs.length; idx < len; idx++) {
			const currGlyph = glyphs[idx];
			const prevGlyph = glyphs[idx - 1];
			const currGlyphId = this.glyphId(currGlyph);
			const prevGlyphId = this.glyphId(prevGlyph);
			if (idx === 0) {
				widths.push(currGlyphId);
			}
			else if (currGlyphId - prevGlyphId !== 1) {
				widths.push(currSection);
				widths.push(currGlyphId);
				currSection = [];
			}
			currSection.push(currGlyph.advanceWidth * this.scale);
		}
		widths.push(currSection);
		return widths;
	}
}
/* harmony default export */ const embedders_CustomFontEmbedder = (CustomFontEmbedder);
//# sourceMappingURL=CustomFontEmbedder.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/embedders/CustomFontSubsetEmbedder.js





class CustomFontSubsetEmbedder extends embedders_CustomFontEmbedder {
	static for(fontkit, fontData, customFontName, fontFeatures, postscriptName) {
		return modules_awaiter(this, void 0, void 0, function* () {
			const font = asFont(yield fontkit.create(fontData, postscriptName));
			return new CustomFontSubsetEmbedder(font, fontData, customFontName, fontFeatures);
		});
	}
	constructor(font, fontData, customFontName, fontFeatures) {
		super(font, fontData, customFontName, fontFeatures);
		this.subset = this.font.createSubset();
		this.glyphs = [];
		this.glyphCache = utils_Cache.populatedBy(() => this.glyphs);
		this.glyphIdMap = new Map();
	}
	encodeText(text) {
		const { glyphs } = this.font.layout(text, this.fontFeatures);
		const hexCodes = new Array(glyphs.length);
		for (let idx = 0, len = glyphs.length; idx < len; idx++) {
			const glyph = glyphs[idx];
			const included = this.subset.includeGlyph(glyph);
			if (typeof included !== 'number') {
				throw new Error('fontkit subset.includeGlyph() must return a glyph id (number)');
			}
			const subsetGlyphId = included;
			this.glyphs[subsetGlyphId - 1] = glyph;
			this.glyphIdMap.set(glyph.id, subsetGlyphId);
			hexCodes[idx] = toHexStringOfMinLength(subsetGlyphId, 4);
		}
		this.glyphCache.invalidate();
		return objects_PDFHexString.of(hexCodes.join(''));
	}
	isCFF() {
		return this.subset.cff;
	}
	glyphId(glyph) {
		return glyph ? this.glyphIdMap.get(glyph.id) : -1;
	}
	serializeFont() {
		// `@cantoo/fontkit` / upstream fontkit v2+ expose sync `encode()`;
		// `@pdf-lib/fontkit` uses Node-style `encodeStream()`.
		if (typeof this.subset.encode === 'function') {
			return Promise.resolve(this.subset.encode());
		}
		return new Promise((resolve, reject) => {
			if (typeof this.subset.encodeStream !== 'function') {
				reject(new Error('Registered fontkit subsetter must provide encode() or encodeStream()'));
				return;
			}
			const parts = [];
			this.subset
				.encodeStream()
				.on('data', (bytes) => parts.push(bytes))
				.on('end', () => resolve(mergeUint8Arrays(parts)))
				.on('error', (err) => reject(err));
		});
	}
}
/* harmony default export */ const embedders_CustomFontSubsetEmbedder = (CustomFontSubsetEmbedder);
//# sourceMappingURL=CustomFontSubsetEmbedder.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/embedders/FileEmbedder.js



var FileEmbedder_AFRelationship;
(function (AFRelationship) {
	AFRelationship["Source"] = "Source";
	AFRelationship["Data"] = "Data";
	AFRelationship["Alternative"] = "Alternative";
	AFRelationship["Supplement"] = "Supplement";
	AFRelationship["EncryptedPayload"] = "EncryptedPayload";
	AFRelationship["FormData"] = "EncryptedPayload";
	AFRelationship["Schema"] = "Schema";
	AFRelationship["Unspecified"] = "Unspecified";
})(FileEmbedder_AFRelationship || (FileEmbedder_AFRelationship = {}));
class FileEmbedder {
	static for(bytes, fileName, options = {}) {
		return new FileEmbedder(bytes, fileName, options);
	}
	constructor(fileData, fileName, options = {}) {
		this.fileData = fileData;
		this.fileName = fileName;
		this.options = options;
	}
	embedIntoContext(context, ref) {
		return modules_awaiter(this, void 0, void 0, function* () {
			const { mimeType, description, creationDate, modificationDate, afRelationship, } = this.options;
			const embeddedFileStream = context.flateStream(this.fileData, {
				Type: 'EmbeddedFile',
				Subtype: mimeType !== null && mimeType !== void 0 ? mimeType : undefined,
				Params: {
					Size: this.fileData.length,
					CreationDate: creationDate
						? objects_PDFString.fromDate(creationDate)
						: undefined,
					ModDate: modificationDate
						? objects_PDFString.fromDate(modificationDate)
						: undefined,
				},
			});
			const embeddedFileStreamRef = context.register(embeddedFileStream);
			const fileSpecDict = context.obj({
				Type: 'Filespec',
				F: objects_PDFString.of(this.fileName), // TODO: Assert that this is plain ASCII
				UF: objects_PDFHexString.fromText(this.fileName),
				EF: { F: embeddedFileStreamRef },
				Desc: description ? objects_PDFHexString.fromText(description) : undefined,
				AFRelationship: afRelationship !== null && afRelationship !== void 0 ? afRelationship : undefined,
			});
			if (ref) {
				context.assign(ref, fileSpecDict);
				return ref;
			}
			else {
				return context.register(fileSpecDict);
			}
		});
	}
	getFileData() {
		return this.fileData;
	}
}
/* harmony default export */ const embedders_FileEmbedder = (FileEmbedder);
//# sourceMappingURL=FileEmbedder.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/embedders/JpegEmbedder.js

// prettier-ignore
const MARKERS = [
	0xffc0, 0xffc1, 0xffc2,
	0xffc3, 0xffc5, 0xffc6,
	0xffc7, 0xffc8, 0xffc9,
	0xffca, 0xffcb, 0xffcc,
	0xffcd, 0xffce, 0xffcf,
];
var ColorSpace;
(function (ColorSpace) {
	ColorSpace["DeviceGray"] = "DeviceGray";
	ColorSpace["DeviceRGB"] = "DeviceRGB";
	ColorSpace["DeviceCMYK"] = "DeviceCMYK";
})(ColorSpace || (ColorSpace = {}));
const ChannelToColorSpace = {
	1: ColorSpace.DeviceGray,
	3: ColorSpace.DeviceRGB,
	4: ColorSpace.DeviceCMYK,
};
class JpegEmbedder {
	static for(imageData) {
		return modules_awaiter(this, void 0, void 0, function* () {
			const dataView = new DataView(imageData.buffer, imageData.byteOffset, imageData.byteLength);
			const soi = dataView.getUint16(0);
			if (soi !== 0xffd8)
				throw new Error('SOI not found in JPEG');
			let pos = 2;
			let marker;
			while (pos < dataView.byteLength) {
				marker = dataView.getUint16(pos);
				pos += 2;
				if (MARKERS.includes(marker))
					break;
				pos += dataView.getUint16(pos);
			}
			if (!MARKERS.includes(marker))
				throw new Error('Invalid JPEG');
			pos += 2;
			const bitsPerComponent = dataView.getUint8(pos++);
			const height = dataView.getUint16(pos);
			pos += 2;
			const width = dataView.getUint16(pos);
			pos += 2;
			const channelByte = dataView.getUint8(pos++);
			const channelName = ChannelToColorSpace[channelByte];
			if (!channelName)
				throw new Error('Unknown JPEG channel.');
			const colorSpace = channelName;
			return new JpegEmbedder(imageData, bitsPerComponent, width, height, colorSpace);
		});
	}
	constructor(imageData, bitsPerComponent, width, height, colorSpace) {
		this.imageData = imageData;
		this.bitsPerComponent = bitsPerComponent;
		this.width = width;
		this.height = height;
		this.colorSpace = colorSpace;
	}
	embedIntoContext(context, ref) {
		return modules_awaiter(this, void 0, void 0, function* () {
			const xObject = context.stream(this.imageData, {
				Type: 'XObject',
				Subtype: 'Image',
				BitsPerComponent: this.bitsPerComponent,
				Width: this.width,
				Height: this.height,
				ColorSpace: this.colorSpace,
				Filter: 'DCTDecode',
				// CMYK JPEG streams in PDF are typically stored complemented,
				// with 1 as 'off' and 0 as 'on' (PDF 32000-1:2008, 8.6.4.4).
				//
				// Standalone CMYK JPEG (usually exported by Photoshop) are
				// stored inverse, with 0 as 'off' and 1 as 'on', like RGB.
				//
				// Applying a swap here as a hedge that most bytes passing
				// through this method will benefit from it.
				Decode: this.colorSpace === ColorSpace.DeviceCMYK
					? [1, 0, 1, 0, 1, 0, 1, 0]
					: undefined,
			});
			if (ref) {
				context.assign(ref, xObject);
				return ref;
			}
			else {
				return context.register(xObject);
			}
		});
	}
}
/* harmony default export */ const embedders_JpegEmbedder = (JpegEmbedder);
//# sourceMappingURL=JpegEmbedder.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/packages/upng/binary.js
function nextZero(data, p) {
	while (data[p] !== 0)
		p++;
	return p;
}
function readUshort(buff, p) {
	return (buff[p] << 8) | buff[p + 1];
}
function writeUshort(buff, p, n) {
	buff[p] = (n >> 8) & 255;
	buff[p + 1] = n & 255;
}
function readUint(buff, p) {
	return (buff[p] * (256 * 256 * 256) +
		((buff[p + 1] << 16) | (buff[p + 2] << 8) | buff[p + 3]));
}
function writeUint(buff, p, n) {
	buff[p] = (n >> 24) & 255;
	buff[p + 1] = (n >> 16) & 255;
	buff[p + 2] = (n >> 8) & 255;
	buff[p + 3] = n & 255;
}
function readASCII(buff, p, l) {
	let s = '';
	for (let i = 0; i < l; i++)
		s += String.fromCharCode(buff[p + i]);
	return s;
}
function writeASCII(data, p, s) {
	for (let i = 0; i < s.length; i++)
		data[p + i] = s.charCodeAt(i);
}
function readBytes(buff, p, l) {
	const arr = [];
	for (let i = 0; i < l; i++)
		arr.push(buff[p + i]);
	return arr;
}
function padHex(n) {
	return n.length < 2 ? '0' + n : n;
}
function readUTF8(buff, p, l) {
	let s = '';
	for (let i = 0; i < l; i++) {
		s += '%' + padHex(buff[p + i].toString(16));
	}
	try {
		return decodeURIComponent(s);
	}
	catch (_a) {
		return readASCII(buff, p, l);
	}
}
const CRC_TABLE = (() => {
	const tab = new Uint32Array(256);
	for (let n = 0; n < 256; n++) {
		let c = n;
		for (let k = 0; k < 8; k++) {
			c = c & 1 ? 0xedb88320 ^ (c >>> 1) : c >>> 1;
		}
		tab[n] = c;
	}
	return tab;
})();
function crcUpdate(c, buf, off, len) {
	for (let i = 0; i < len; i++) {
		c = CRC_TABLE[(c ^ buf[off + i]) & 0xff] ^ (c >>> 8);
	}
	return c;
}
function crc(buf, off, len) {
	return crcUpdate(0xffffffff, buf, off, len) ^ 0xffffffff;
}
//# sourceMappingURL=binary.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/packages/upng/filter.js
function paeth(a, b, c) {
	const p = a + b - c;
	const pa = p - a;
	const pb = p - b;
	const pc = p - c;
	if (pa * pa <= pb * pb && pa * pa <= pc * pc)
		return a;
	if (pb * pb <= pc * pc)
		return b;
	return c;
}
function getBPP(out) {
	const channels = [1, 0, 3, 1, 2, 0, 4][out.ctype];
	return channels * out.depth;
}
function filterZero(data, out, off, w, h) {
	let bpp = getBPP(out);
	const bpl = Math.ceil((w * bpp) / 8);
	bpp = Math.ceil(bpp / 8);
	let type = data[off];
	let x = 0;
	if (type > 1)
		data[off] = [0, 0, 1][type - 2];
	if (type === 3) {
		for (x = bpp; x < bpl; x++) {
			data[x + 1] = (data[x + 1] + (data[x + 1 - bpp] >>> 1)) & 255;
		}
	}
	for (let y = 0; y < h; y++) {
		const i = off + y * bpl;
		const di = i + y + 1;
		type = data[di - 1];
		x = 0;
		if (type === 0) {
			for (; x < bpl; x++)
				data[i + x] = data[di + x];
		}
		else if (type === 1) {
			for (; x < bpp; x++)
				data[i + x] = data[di + x];
			for (; x < bpl; x++)
				data[i + x] = data[di + x] + data[i + x - bpp];
		}
		else if (type === 2) {
			for (; x < bpl; x++)
				data[i + x] = data[di + x] + data[i + x - bpl];
		}
		else if (type === 3) {
			for (; x < bpp; x++) {
				data[i + x] = data[di + x] + (data[i + x - bpl] >>> 1);
			}
			for (; x < bpl; x++) {
				data[i + x] =
					data[di + x] + ((data[i + x - bpl] + data[i + x - bpp]) >>> 1);
			}
		}
		else {
			for (; x < bpp; x++) {
				data[i + x] = data[di + x] + paeth(0, data[i + x - bpl], 0);
			}
			for (; x < bpl; x++) {
				data[i + x] =
					data[di + x] +
						paeth(data[i + x - bpp], data[i + x - bpl], data[i + x - bpp - bpl]);
			}
		}
	}
	return data;
}
function readInterlace(data, out) {
	const w = out.width;
	const h = out.height;
	const bpp = getBPP(out);
	const cbpp = bpp >> 3;
	const bpl = Math.ceil((w * bpp) / 8);
	const img = new Uint8Array(h * bpl);
	let di = 0;
	const starting_row = [0, 0, 4, 0, 2, 0, 1];
	const starting_col = [0, 4, 0, 2, 0, 1, 0];
	const row_increment = [8, 8, 8, 4, 4, 2, 2];
	const col_increment = [8, 8, 4, 4, 2, 2, 1];
	for (let pass = 0; pass < 7; pass++) {
		const ri = row_increment[pass];
		const ci = col_increment[pass];
		let sw = 0;
		let sh = 0;
		let cr = starting_row[pass];
		while (cr < h) {
			cr += ri;
			sh++;
		}
		let cc = starting_col[pass];
		while (cc < w) {
			cc += ci;
			sw++;
		}
		const bpll = Math.ceil((sw * bpp) / 8);
		filterZero(data, out, di, sw, sh);
		let y = 0;
		let row = starting_row[pass];
		while (row < h) {
			let col = starting_col[pass];
			let cdi = (di + y * bpll) << 3;
			while (col < w) {
				if (bpp === 1) {
					let val = data[cdi >> 3];
					val = (val >> (7 - (cdi & 7))) & 1;
					img[row * bpl + (col >> 3)] |= val << (7 - (col & 7));
				}
				if (bpp === 2) {
					let val = data[cdi >> 3];
					val = (val >> (6 - (cdi & 7))) & 3;
					img[row * bpl + (col >> 2)] |= val << (6 - ((col & 3) << 1));
				}
				if (bpp === 4) {
					let val = data[cdi >> 3];
					val = (val >> (4 - (cdi & 7))) & 15;
					img[row * bpl + (col >> 1)] |= val << (4 - ((col & 1) << 2));
				}
				if (bpp >= 8) {
					const ii = row * bpl + col * cbpp;
					for (let j = 0; j < cbpp; j++)
						img[ii + j] = data[(cdi >> 3) + j];
				}
				cdi += bpp;
				col += ci;
			}
			y++;
			row += ri;
		}
		if (sw * sh !== 0)
			di += sh * (1 + bpll);
	}
	return img;
}
function filterLine(data, img, y, bpl, bpp, type) {
	const i = y * bpl;
	let di = i + y;
	data[di] = type;
	di++;
	if (type === 0) {
		if (bpl < 500) {
			for (let x = 0; x < bpl; x++)
				data[di + x] = img[i + x];
		}
		else {
			data.set(img.subarray(i, i + bpl), di);
		}
	}
	else if (type === 1) {
		for (let x = 0; x < bpp; x++)
			data[di + x] = img[i + x];
		for (let x = bpp; x < bpl; x++) {
			data[di + x] = (img[i + x] - img[i + x - bpp] + 256) & 255;
		}
	}
	else if (y === 0) {
		for (let x = 0; x < bpp; x++)
			data[di + x] = img[i + x];
		if (type === 2) {
			for (let x = bpp; x < bpl; x++)
				data[di + x] = img[i + x];
		}
		if (type === 3) {
			for (let x = bpp; x < bpl; x++) {
				data[di + x] = (img[i + x] - (img[i + x - bpp] >> 1) + 256) & 255;
			}
		}
		if (type === 4) {
			for (let x = bpp; x < bpl; x++) {
				data[di + x] = (img[i + x] - paeth(img[i + x - bpp], 0, 0) + 256) & 255;
			}
		}
	}
	else {
		if (type === 2) {
			for (let x = 0; x < bpl; x++) {
				data[di + x] = (img[i + x] + 256 - img[i + x - bpl]) & 255;
			}
		}
		if (type === 3) {
			for (let x = 0; x < bpp; x++) {
				data[di + x] = (img[i + x] + 256 - (img[i + x - bpl] >> 1)) & 255;
			}
			for (let x = bpp; x < bpl; x++) {
				data[di + x] =
					(img[i + x] + 256 - ((img[i + x - bpl] + img[i + x - bpp]) >> 1)) &
						255;
			}
		}
		if (type === 4) {
			for (let x = 0; x < bpp; x++) {
				data[di + x] = (img[i + x] + 256 - paeth(0, img[i + x - bpl], 0)) & 255;
			}
			for (let x = bpp; x < bpl; x++) {
				data[di + x] =
					(img[i + x] +
						256 -
						paeth(img[i + x - bpp], img[i + x - bpl], img[i + x - bpp - bpl])) &
						255;
			}
		}
	}
}
//# sourceMappingURL=filter.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/packages/upng/decode.js




const PNG_SIG = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
function readIHDR(data, offset, out) {
	out.width = readUint(data, offset);
	offset += 4;
	out.height = readUint(data, offset);
	offset += 4;
	out.depth = data[offset++];
	out.ctype = data[offset++];
	out.compress = data[offset++];
	out.filter = data[offset++];
	out.interlace = data[offset++];
}
function inflateZlib(data) {
	return (0,esm/* unzlibSync */.a8)(data);
}
function decompress(out, dd, w, h) {
	const inflated = out.tabs.CgBI ? (0,esm/* inflateSync */.HM)(dd) : inflateZlib(dd);
	if (out.interlace === 0)
		return filterZero(inflated, out, 0, w, h);
	if (out.interlace === 1)
		return readInterlace(inflated, out);
	return inflated;
}
function decode(buff) {
	const data = new Uint8Array(buff);
	let offset = 8;
	for (let i = 0; i < 8; i++) {
		if (data[i] !== PNG_SIG[i]) {
			throw new Error('The input is not a PNG file!');
		}
	}
	const out = {
		tabs: {},
		frames: [],
	};
	const dd = new Uint8Array(data.length);
	let doff = 0;
	let fd;
	let foff = 0;
	while (offset < data.length) {
		const len = readUint(data, offset);
		offset += 4;
		const type = readASCII(data, offset, 4);
		offset += 4;
		if (type === 'IHDR') {
			readIHDR(data, offset, out);
		}
		else if (type === 'CgBI') {
			out.tabs.CgBI = data.slice(offset, offset + 4);
		}
		else if (type === 'IDAT') {
			for (let i = 0; i < len; i++)
				dd[doff + i] = data[offset + i];
			doff += len;
		}
		else if (type === 'acTL') {
			out.tabs.acTL = {
				num_frames: readUint(data, offset),
				num_plays: readUint(data, offset + 4),
			};
			fd = new Uint8Array(data.length);
		}
		else if (type === 'fcTL') {
			if (foff !== 0 && fd) {
				const fr = out.frames[out.frames.length - 1];
				fr.data = decompress(out, fd.slice(0, foff), fr.rect.width, fr.rect.height);
				foff = 0;
			}
			const rct = {
				x: readUint(data, offset + 12),
				y: readUint(data, offset + 16),
				width: readUint(data, offset + 4),
				height: readUint(data, offset + 8),
			};
			let del = readUshort(data, offset + 22);
			del = readUshort(data, offset + 20) / (del === 0 ? 100 : del);
			out.frames.push({
				rect: rct,
				delay: Math.round(del * 1000),
				dispose: data[offset + 24],
				blend: data[offset + 25],
			});
		}
		else if (type === 'fdAT') {
			if (!fd)
				fd = new Uint8Array(data.length);
			for (let i = 0; i < len - 4; i++)
				fd[foff + i] = data[offset + i + 4];
			foff += len - 4;
		}
		else if (type === 'pHYs') {
			out.tabs.pHYs = [
				readUint(data, offset),
				readUint(data, offset + 4),
				data[offset + 8],
			];
		}
		else if (type === 'cHRM') {
			out.tabs.cHRM = [];
			for (let i = 0; i < 8; i++) {
				out.tabs.cHRM.push(readUint(data, offset + i * 4));
			}
		}
		else if (type === 'tEXt' || type === 'zTXt') {
			const textTab = type === 'tEXt' ? 'tEXt' : 'zTXt';
			if (out.tabs[textTab] === undefined)
				out.tabs[textTab] = {};
			const nz = nextZero(data, offset);
			const keyw = readASCII(data, offset, nz - offset);
			const tl = offset + len - nz - 1;
			let text;
			if (type === 'tEXt') {
				text = readASCII(data, nz + 1, tl);
			}
			else {
				const bfr = inflateZlib(data.subarray(nz + 2, offset + len));
				text = readUTF8(bfr, 0, bfr.length);
			}
			out.tabs[textTab][keyw] = text;
		}
		else if (type === 'iTXt') {
			if (out.tabs.iTXt === undefined)
				out.tabs.iTXt = {};
			let off = offset;
			let nz = nextZero(data, off);
			const keyw = readASCII(data, off, nz - off);
			off = nz + 1;
			const cflag = data[off];
			off += 2;
			nz = nextZero(data, off);
			off = nz + 1;
			nz = nextZero(data, off);
			off = nz + 1;
			const tl = len - (off - offset);
			let text;
			if (cflag === 0)
				text = readUTF8(data, off, tl);
			else {
				const bfr = inflateZlib(data.subarray(off, off + tl));
				text = readUTF8(bfr, 0, bfr.length);
			}
			out.tabs.iTXt[keyw] = text;
		}
		else if (type === 'PLTE') {
			out.tabs.PLTE = readBytes(data, offset, len);
		}
		else if (type === 'hIST') {
			const pl = out.tabs.PLTE.length / 3;
			out.tabs.hIST = [];
			for (let i = 0; i < pl; i++) {
				out.tabs.hIST.push(readUshort(data, offset + i * 2));
			}
		}
		else if (type === 'tRNS') {
			if (out.ctype === 3)
				out.tabs.tRNS = readBytes(data, offset, len);
			else if (out.ctype === 0)
				out.tabs.tRNS = readUshort(data, offset);
			else if (out.ctype === 2) {
				out.tabs.tRNS = [
					readUshort(data, offset),
					readUshort(data, offset + 2),
					readUshort(data, offset + 4),
				];
			}
		}
		else if (type === 'gAMA') {
			out.tabs.gAMA = readUint(data, offset) / 100000;
		}
		else if (type === 'sRGB') {
			out.tabs.sRGB = data[offset];
		}
		else if (type === 'bKGD') {
			if (out.ctype === 0 || out.ctype === 4) {
				out.tabs.bKGD = [readUshort(data, offset)];
			}
			else if (out.ctype === 2 || out.ctype === 6) {
				out.tabs.bKGD = [
					readUshort(data, offset),
					readUshort(data, offset + 2),
					readUshort(data, offset + 4),
				];
			}
			else if (out.ctype === 3) {
				out.tabs.bKGD = data[offset];
			}
		}
		else if (type === 'IEND') {
			break;
		}
		offset += len;
		offset += 4; // CRC
	}
	if (foff !== 0 && fd) {
		const fr = out.frames[out.frames.length - 1];
		fr.data = decompress(out, fd.slice(0, foff), fr.rect.width, fr.rect.height);
	}
	out.data = decompress(out, dd.subarray(0, doff), out.width, out.height);
	const { compress: _c, filter: _f, interlace: _i } = out, image = __rest(out, ["compress", "filter", "interlace"]);
	return image;
}
//# sourceMappingURL=decode.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/packages/upng/dither.js
function clamp255(x) {
	return Math.max(0, Math.min(255, x));
}
function sqDist(a, b) {
	const dr = a[0] - b[0];
	const dg = a[1] - b[1];
	const db = a[2] - b[2];
	const da = a[3] - b[3];
	return dr * dr + dg * dg + db * db + da * da;
}
function addErr(er, tg, ti, f) {
	tg[ti] += (er[0] * f) >> 4;
	tg[ti + 1] += (er[1] * f) >> 4;
	tg[ti + 2] += (er[2] * f) >> 4;
	tg[ti + 3] += (er[3] * f) >> 4;
}
const BAYER_S = 4;
const BAYER = [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5].map((v) => 255 * (-0.5 + (v + 0.5) / (BAYER_S * BAYER_S)));
function dither(sb, w, h, plte, tb, oind, MTD = 1) {
	const pc = plte.length;
	const nplt = [];
	for (let i = 0; i < pc; i++) {
		const c = plte[i];
		nplt.push([c & 255, (c >>> 8) & 255, (c >>> 16) & 255, (c >>> 24) & 255]);
	}
	const tb32 = new Uint32Array(tb.buffer, tb.byteOffset, tb.length >> 2);
	const err = new Int16Array(w * h * 4);
	for (let y = 0; y < h; y++) {
		for (let x = 0; x < w; x++) {
			const i = (y * w + x) * 4;
			let cc;
			if (MTD !== 2) {
				cc = [
					clamp255(sb[i] + err[i]),
					clamp255(sb[i + 1] + err[i + 1]),
					clamp255(sb[i + 2] + err[i + 2]),
					clamp255(sb[i + 3] + err[i + 3]),
				];
			}
			else {
				const ce = BAYER[(y & (BAYER_S - 1)) * BAYER_S + (x & (BAYER_S - 1))];
				cc = [
					clamp255(sb[i] + ce),
					clamp255(sb[i + 1] + ce),
					clamp255(sb[i + 2] + ce),
					clamp255(sb[i + 3] + ce),
				];
			}
			let ni = 0;
			let nd = 0xffffff;
			for (let j = 0; j < pc; j++) {
				const cd = sqDist(cc, nplt[j]);
				if (cd < nd) {
					nd = cd;
					ni = j;
				}
			}
			const nc = nplt[ni];
			if (MTD === 1) {
				const er = [cc[0] - nc[0], cc[1] - nc[1], cc[2] - nc[2], cc[3] - nc[3]];
				if (x !== w - 1)
					addErr(er, err, i + 4, 7);
				if (y !== h - 1) {
					if (x !== 0)
						addErr(er, err, i + 4 * w - 4, 3);
					addErr(er, err, i + 4 * w, 5);
					if (x !== w - 1)
						addErr(er, err, i + 4 * w + 4, 1);
				}
			}
			oind[i >> 2] = ni;
			tb32[i >> 2] = plte[ni];
		}
	}
}
//# sourceMappingURL=dither.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/packages/upng/rgba.js


function copyTile(sb, sw, sh, tb, tw, th, xoff, yoff, mode) {
	const w = Math.min(sw, tw);
	const h = Math.min(sh, th);
	for (let y = 0; y < h; y++) {
		for (let x = 0; x < w; x++) {
			let si;
			let ti;
			if (xoff >= 0 && yoff >= 0) {
				si = (y * sw + x) << 2;
				ti = ((yoff + y) * tw + xoff + x) << 2;
			}
			else {
				si = ((-yoff + y) * sw - xoff + x) << 2;
				ti = (y * tw + x) << 2;
			}
			if (mode === 0) {
				tb[ti] = sb[si];
				tb[ti + 1] = sb[si + 1];
				tb[ti + 2] = sb[si + 2];
				tb[ti + 3] = sb[si + 3];
			}
			else if (mode === 1) {
				const fa = sb[si + 3] * (1 / 255);
				const fr = sb[si] * fa;
				const fg = sb[si + 1] * fa;
				const fb = sb[si + 2] * fa;
				const ba = tb[ti + 3] * (1 / 255);
				const br = tb[ti] * ba;
				const bg = tb[ti + 1] * ba;
				const bb = tb[ti + 2] * ba;
				const ifa = 1 - fa;
				const oa = fa + ba * ifa;
				const ioa = oa === 0 ? 0 : 1 / oa;
				tb[ti + 3] = 255 * oa;
				tb[ti] = (fr + br * ifa) * ioa;
				tb[ti + 1] = (fg + bg * ifa) * ioa;
				tb[ti + 2] = (fb + bb * ifa) * ioa;
			}
			else if (mode === 2) {
				const fa = sb[si + 3];
				const fr = sb[si];
				const fg = sb[si + 1];
				const fb = sb[si + 2];
				const ba = tb[ti + 3];
				const br = tb[ti];
				const bg = tb[ti + 1];
				const bb = tb[ti + 2];
				if (fa === ba && fr === br && fg === bg && fb === bb) {
					tb[ti] = 0;
					tb[ti + 1] = 0;
					tb[ti + 2] = 0;
					tb[ti + 3] = 0;
				}
				else {
					tb[ti] = fr;
					tb[ti + 1] = fg;
					tb[ti + 2] = fb;
					tb[ti + 3] = fa;
				}
			}
			else if (mode === 3) {
				const fa = sb[si + 3];
				const fr = sb[si];
				const fg = sb[si + 1];
				const fb = sb[si + 2];
				const ba = tb[ti + 3];
				const br = tb[ti];
				const bg = tb[ti + 1];
				const bb = tb[ti + 2];
				if (fa === ba && fr === br && fg === bg && fb === bb)
					continue;
				if (fa < 220 && ba > 20)
					return false;
			}
		}
	}
	return true;
}
function decodeImage(data, w, h, out) {
	const area = w * h;
	const bpp = getBPP(out);
	const bpl = Math.ceil((w * bpp) / 8);
	const bf = new Uint8Array(area * 4);
	const bf32 = new Uint32Array(bf.buffer);
	const ctype = out.ctype;
	const depth = out.depth;
	if (ctype === 6) {
		const qarea = area << 2;
		if (depth === 8) {
			for (let i = 0; i < qarea; i += 4) {
				bf[i] = data[i];
				bf[i + 1] = data[i + 1];
				bf[i + 2] = data[i + 2];
				bf[i + 3] = data[i + 3];
			}
		}
		if (depth === 16) {
			for (let i = 0; i < qarea; i++)
				bf[i] = data[i << 1];
		}
	}
	else if (ctype === 2) {
		const ts = out.tabs.tRNS;
		if (ts === undefined) {
			if (depth === 8) {
				for (let i = 0; i < area; i++) {
					const ti = i * 3;
					bf32[i] =
						(255 << 24) | (data[ti + 2] << 16) | (data[ti + 1] << 8) | data[ti];
				}
			}
			if (depth === 16) {
				for (let i = 0; i < area; i++) {
					const ti = i * 6;
					bf32[i] =
						(255 << 24) | (data[ti + 4] << 16) | (data[ti + 2] << 8) | data[ti];
				}
			}
		}
		else {
			const tr = ts[0];
			const tg = ts[1];
			const tb = ts[2];
			if (depth === 8) {
				for (let i = 0; i < area; i++) {
					const qi = i << 2;
					const ti = i * 3;
					bf32[i] =
						(255 << 24) | (data[ti + 2] << 16) | (data[ti + 1] << 8) | data[ti];
					if (data[ti] === tr && data[ti + 1] === tg && data[ti + 2] === tb) {
						bf[qi + 3] = 0;
					}
				}
			}
			if (depth === 16) {
				for (let i = 0; i < area; i++) {
					const qi = i << 2;
					const ti = i * 6;
					bf32[i] =
						(255 << 24) | (data[ti + 4] << 16) | (data[ti + 2] << 8) | data[ti];
					if (readUshort(data, ti) === tr &&
						readUshort(data, ti + 2) === tg &&
						readUshort(data, ti + 4) === tb) {
						bf[qi + 3] = 0;
					}
				}
			}
		}
	}
	else if (ctype === 3) {
		const p = out.tabs.PLTE;
		const ap = out.tabs.tRNS;
		const tl = ap ? ap.length : 0;
		if (depth === 1) {
			for (let y = 0; y < h; y++) {
				const s0 = y * bpl;
				const t0 = y * w;
				for (let i = 0; i < w; i++) {
					const qi = (t0 + i) << 2;
					const j = (data[s0 + (i >> 3)] >> (7 - (i & 7))) & 1;
					const cj = 3 * j;
					bf[qi] = p[cj];
					bf[qi + 1] = p[cj + 1];
					bf[qi + 2] = p[cj + 2];
					bf[qi + 3] = j < tl ? ap[j] : 255;
				}
			}
		}
		if (depth === 2) {
			for (let y = 0; y < h; y++) {
				const s0 = y * bpl;
				const t0 = y * w;
				for (let i = 0; i < w; i++) {
					const qi = (t0 + i) << 2;
					const j = (data[s0 + (i >> 2)] >> (6 - ((i & 3) << 1))) & 3;
					const cj = 3 * j;
					bf[qi] = p[cj];
					bf[qi + 1] = p[cj + 1];
					bf[qi + 2] = p[cj + 2];
					bf[qi + 3] = j < tl ? ap[j] : 255;
				}
			}
		}
		if (depth === 4) {
			for (let y = 0; y < h; y++) {
				const s0 = y * bpl;
				const t0 = y * w;
				for (let i = 0; i < w; i++) {
					const qi = (t0 + i) << 2;
					const j = (data[s0 + (i >> 1)] >> (4 - ((i & 1) << 2))) & 15;
					const cj = 3 * j;
					bf[qi] = p[cj];
					bf[qi + 1] = p[cj + 1];
					bf[qi + 2] = p[cj + 2];
					bf[qi + 3] = j < tl ? ap[j] : 255;
				}
			}
		}
		if (depth === 8) {
			for (let i = 0; i < area; i++) {
				const qi = i << 2;
				const j = data[i];
				const cj = 3 * j;
				bf[qi] = p[cj];
				bf[qi + 1] = p[cj + 1];
				bf[qi + 2] = p[cj + 2];
				bf[qi + 3] = j < tl ? ap[j] : 255;
			}
		}
	}
	else if (ctype === 4) {
		if (depth === 8) {
			for (let i = 0; i < area; i++) {
				const qi = i << 2;
				const di = i << 1;
				const gr = data[di];
				bf[qi] = gr;
				bf[qi + 1] = gr;
				bf[qi + 2] = gr;
				bf[qi + 3] = data[di + 1];
			}
		}
		if (depth === 16) {
			for (let i = 0; i < area; i++) {
				const qi = i << 2;
				const di = i << 2;
				const gr = data[di];
				bf[qi] = gr;
				bf[qi + 1] = gr;
				bf[qi + 2] = gr;
				bf[qi + 3] = data[di + 2];
			}
		}
	}
	else if (ctype === 0) {
		const tr = out.tabs.tRNS !== undefined ? out.tabs.tRNS : -1;
		for (let y = 0; y < h; y++) {
			const off = y * bpl;
			const to = y * w;
			if (depth === 1) {
				for (let x = 0; x < w; x++) {
					const gr = 255 * ((data[off + (x >>> 3)] >>> (7 - (x & 7))) & 1);
					const al = gr === tr * 255 ? 0 : 255;
					bf32[to + x] = (al << 24) | (gr << 16) | (gr << 8) | gr;
				}
			}
			else if (depth === 2) {
				for (let x = 0; x < w; x++) {
					const gr = 85 * ((data[off + (x >>> 2)] >>> (6 - ((x & 3) << 1))) & 3);
					const al = gr === tr * 85 ? 0 : 255;
					bf32[to + x] = (al << 24) | (gr << 16) | (gr << 8) | gr;
				}
			}
			else if (depth === 4) {
				for (let x = 0; x < w; x++) {
					const gr = 17 * ((data[off + (x >>> 1)] >>> (4 - ((x & 1) << 2))) & 15);
					const al = gr === tr * 17 ? 0 : 255;
					bf32[to + x] = (al << 24) | (gr << 16) | (gr << 8) | gr;
				}
			}
			else if (depth === 8) {
				for (let x = 0; x < w; x++) {
					const gr = data[off + x];
					const al = gr === tr ? 0 : 255;
					bf32[to + x] = (al << 24) | (gr << 16) | (gr << 8) | gr;
				}
			}
			else if (depth === 16) {
				for (let x = 0; x < w; x++) {
					const gr = data[off + (x << 1)];
					const al = readUshort(data, off + (x << 1)) === tr ? 0 : 255;
					bf32[to + x] = (al << 24) | (gr << 16) | (gr << 8) | gr;
				}
			}
		}
	}
	return bf;
}
function toRGBA8(out) {
	const w = out.width;
	const h = out.height;
	if (out.tabs.acTL === undefined) {
		return [decodeImage(out.data, w, h, out).buffer];
	}
	const frms = [];
	if (out.frames[0].data === undefined)
		out.frames[0].data = out.data;
	const len = w * h * 4;
	const img = new Uint8Array(len);
	const empty = new Uint8Array(len);
	const prev = new Uint8Array(len);
	for (let i = 0; i < out.frames.length; i++) {
		const frm = out.frames[i];
		const fx = frm.rect.x;
		const fy = frm.rect.y;
		const fw = frm.rect.width;
		const fh = frm.rect.height;
		const fdata = decodeImage(frm.data, fw, fh, out);
		if (i !== 0)
			for (let j = 0; j < len; j++)
				prev[j] = img[j];
		if (frm.blend === 0)
			copyTile(fdata, fw, fh, img, w, h, fx, fy, 0);
		else if (frm.blend === 1)
			copyTile(fdata, fw, fh, img, w, h, fx, fy, 1);
		frms.push(img.buffer.slice(0));
		if (frm.dispose === 1) {
			copyTile(empty, fw, fh, img, w, h, fx, fy, 0);
		}
		else if (frm.dispose === 2) {
			for (let j = 0; j < len; j++)
				img[j] = prev[j];
		}
	}
	return frms;
}
//# sourceMappingURL=rgba.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/packages/upng/framize.js

function prepareDiff(cimg, w, h, nimg, rec) {
	copyTile(cimg, w, h, nimg, rec.width, rec.height, -rec.x, -rec.y, 2);
}
function updateFrame(bufs, w, h, frms, i, r, evenCrd) {
	const pimg = new Uint8Array(bufs[i - 1]);
	const pimg32 = new Uint32Array(bufs[i - 1]);
	const nimg = i + 1 < bufs.length ? new Uint8Array(bufs[i + 1]) : null;
	const cimg = new Uint8Array(bufs[i]);
	const cimg32 = new Uint32Array(cimg.buffer);
	let mix = w;
	let miy = h;
	let max = -1;
	let may = -1;
	for (let y = 0; y < r.height; y++) {
		for (let x = 0; x < r.width; x++) {
			const cx = r.x + x;
			const cy = r.y + y;
			const j = cy * w + cx;
			const cc = cimg32[j];
			// Transparency needs neither drawing nor disposing; nor does an
			// unchanged color when the next frame does not need transparency there.
			const skip = cc === 0 ||
				(frms[i - 1].dispose === 0 &&
					pimg32[j] === cc &&
					(nimg === null || nimg[j * 4 + 3] !== 0));
			if (skip)
				continue;
			if (cx < mix)
				mix = cx;
			if (cx > max)
				max = cx;
			if (cy < miy)
				miy = cy;
			if (cy > may)
				may = cy;
		}
	}
	if (max === -1)
		mix = miy = max = may = 0;
	if (evenCrd) {
		if ((mix & 1) === 1)
			mix--;
		if ((miy & 1) === 1)
			miy--;
	}
	const nr = { x: mix, y: miy, width: max - mix + 1, height: may - miy + 1 };
	const fr = frms[i];
	fr.rect = nr;
	fr.blend = 1;
	fr.img = new Uint8Array(nr.width * nr.height * 4);
	if (frms[i - 1].dispose === 0) {
		copyTile(pimg, w, h, fr.img, nr.width, nr.height, -nr.x, -nr.y, 0);
		prepareDiff(cimg, w, h, fr.img, nr);
	}
	else {
		copyTile(cimg, w, h, fr.img, nr.width, nr.height, -nr.x, -nr.y, 0);
	}
}
function framize(bufs, w, h, alwaysBlend, evenCrd, forbidPrev) {
	const frms = [];
	for (let j = 0; j < bufs.length; j++) {
		const cimg = new Uint8Array(bufs[j]);
		const cimg32 = new Uint32Array(cimg.buffer);
		let nimg;
		let nx = 0;
		let ny = 0;
		let nw = w;
		let nh = h;
		let blend = alwaysBlend ? 1 : 0;
		if (j !== 0) {
			const tlim = forbidPrev || alwaysBlend || j === 1 || frms[j - 2].dispose !== 0
				? 1
				: 2;
			let tstp = 0;
			let tarea = 1e9;
			for (let it = 0; it < tlim; it++) {
				const p32 = new Uint32Array(bufs[j - 1 - it]);
				let mix = w;
				let miy = h;
				let max = -1;
				let may = -1;
				for (let y = 0; y < h; y++) {
					for (let x = 0; x < w; x++) {
						const i = y * w + x;
						if (cimg32[i] !== p32[i]) {
							if (x < mix)
								mix = x;
							if (x > max)
								max = x;
							if (y < miy)
								miy = y;
							if (y > may)
								may = y;
						}
					}
				}
				if (max === -1)
					mix = miy = max = may = 0;
				if (evenCrd) {
					if ((mix & 1) === 1)
						mix--;
					if ((miy & 1) === 1)
						miy--;
				}
				const sarea = (max - mix + 1) * (may - miy + 1);
				if (sarea < tarea) {
					tarea = sarea;
					tstp = it;
					nx = mix;
					ny = miy;
					nw = max - mix + 1;
					nh = may - miy + 1;
				}
			}
			const pimg = new Uint8Array(bufs[j - 1 - tstp]);
			if (tstp === 1)
				frms[j - 1].dispose = 2;
			nimg = new Uint8Array(nw * nh * 4);
			copyTile(pimg, w, h, nimg, nw, nh, -nx, -ny, 0);
			blend = copyTile(cimg, w, h, nimg, nw, nh, -nx, -ny, 3) ? 1 : 0;
			if (blend === 1) {
				prepareDiff(cimg, w, h, nimg, { x: nx, y: ny, width: nw, height: nh });
			}
			else {
				copyTile(cimg, w, h, nimg, nw, nh, -nx, -ny, 0);
			}
		}
		else {
			// The image may be rewritten further — don't touch the input.
			nimg = cimg.slice(0);
		}
		frms.push({
			rect: { x: nx, y: ny, width: nw, height: nh },
			img: nimg,
			blend,
			dispose: 0,
		});
	}
	if (alwaysBlend) {
		for (let j = 0; j < frms.length; j++) {
			const frm = frms[j];
			if (frm.blend === 1)
				continue;
			const r0 = frm.rect;
			const r1 = frms[j - 1].rect;
			const miX = Math.min(r0.x, r1.x);
			const miY = Math.min(r0.y, r1.y);
			const maX = Math.max(r0.x + r0.width, r1.x + r1.width);
			const maY = Math.max(r0.y + r0.height, r1.y + r1.height);
			const r = { x: miX, y: miY, width: maX - miX, height: maY - miY };
			frms[j - 1].dispose = 1;
			if (j - 1 !== 0)
				updateFrame(bufs, w, h, frms, j - 1, r, evenCrd);
			updateFrame(bufs, w, h, frms, j, r, evenCrd);
		}
	}
	return frms;
}
function concatRGBA(bufs) {
	let tlen = 0;
	for (let i = 0; i < bufs.length; i++)
		tlen += bufs[i].byteLength;
	const nimg = new Uint8Array(tlen);
	let noff = 0;
	for (let i = 0; i < bufs.length; i++) {
		const img = new Uint8Array(bufs[i]);
		const il = img.length;
		for (let j = 0; j < il; j += 4) {
			let r = img[j];
			let g = img[j + 1];
			let b = img[j + 2];
			const a = img[j + 3];
			if (a === 0)
				r = g = b = 0;
			nimg[noff + j] = r;
			nimg[noff + j + 1] = g;
			nimg[noff + j + 2] = b;
			nimg[noff + j + 3] = a;
		}
		noff += il;
	}
	return nimg.buffer;
}
//# sourceMappingURL=framize.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/packages/upng/quantize.js
const M4 = {
	multVec(m, v) {
		return [
			m[0] * v[0] + m[1] * v[1] + m[2] * v[2] + m[3] * v[3],
			m[4] * v[0] + m[5] * v[1] + m[6] * v[2] + m[7] * v[3],
			m[8] * v[0] + m[9] * v[1] + m[10] * v[2] + m[11] * v[3],
			m[12] * v[0] + m[13] * v[1] + m[14] * v[2] + m[15] * v[3],
		];
	},
	dot(x, y) {
		return x[0] * y[0] + x[1] * y[1] + x[2] * y[2] + x[3] * y[3];
	},
	sml(a, y) {
		return [a * y[0], a * y[1], a * y[2], a * y[3]];
	},
};
function stats(nimg, i0, i1) {
	const R = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
	const m = [0, 0, 0, 0];
	const N = (i1 - i0) >> 2;
	for (let i = i0; i < i1; i += 4) {
		const r = nimg[i] * (1 / 255);
		const g = nimg[i + 1] * (1 / 255);
		const b = nimg[i + 2] * (1 / 255);
		const a = nimg[i + 3] * (1 / 255);
		m[0] += r;
		m[1] += g;
		m[2] += b;
		m[3] += a;
		R[0] += r * r;
		R[1] += r * g;
		R[2] += r * b;
		R[3] += r * a;
		R[5] += g * g;
		R[6] += g * b;
		R[7] += g * a;
		R[10] += b * b;
		R[11] += b * a;
		R[15] += a * a;
	}
	R[4] = R[1];
	R[8] = R[2];
	R[9] = R[6];
	R[12] = R[3];
	R[13] = R[7];
	R[14] = R[11];
	return { R, m, N };
}
function estats(st) {
	const R = st.R;
	const m = st.m;
	const N = st.N;
	// When all samples are equal but N is large, Rj can be non-zero (precision).
	const m0 = m[0];
	const m1 = m[1];
	const m2 = m[2];
	const m3 = m[3];
	const iN = N === 0 ? 0 : 1 / N;
	const Rj = [
		R[0] - m0 * m0 * iN,
		R[1] - m0 * m1 * iN,
		R[2] - m0 * m2 * iN,
		R[3] - m0 * m3 * iN,
		R[4] - m1 * m0 * iN,
		R[5] - m1 * m1 * iN,
		R[6] - m1 * m2 * iN,
		R[7] - m1 * m3 * iN,
		R[8] - m2 * m0 * iN,
		R[9] - m2 * m1 * iN,
		R[10] - m2 * m2 * iN,
		R[11] - m2 * m3 * iN,
		R[12] - m3 * m0 * iN,
		R[13] - m3 * m1 * iN,
		R[14] - m3 * m2 * iN,
		R[15] - m3 * m3 * iN,
	];
	// Power iteration for the dominant eigenvector of the covariance matrix.
	let b = [Math.random(), Math.random(), Math.random(), Math.random()];
	let mi = 0;
	let tmi = 0;
	if (N !== 0) {
		for (let i = 0; i < 16; i++) {
			b = M4.multVec(Rj, b);
			tmi = Math.sqrt(M4.dot(b, b));
			b = M4.sml(1 / tmi, b);
			if (i !== 0 && Math.abs(tmi - mi) < 1e-9)
				break;
			mi = tmi;
		}
	}
	const q = [m0 * iN, m1 * iN, m2 * iN, m3 * iN];
	const eMq255 = M4.dot(M4.sml(255, q), b);
	return {
		Cov: Rj,
		q,
		e: b,
		L: mi,
		eMq255,
		eMq: M4.dot(b, q),
		rgba: ((Math.round(255 * q[3]) << 24) |
			(Math.round(255 * q[2]) << 16) |
			(Math.round(255 * q[1]) << 8) |
			Math.round(255 * q[0])) >>>
			0,
	};
}
function vecDot(nimg, i, e) {
	return (nimg[i] * e[0] +
		nimg[i + 1] * e[1] +
		nimg[i + 2] * e[2] +
		nimg[i + 3] * e[3]);
}
function splitPixels(nimg, nimg32, i0, i1, e, eMq) {
	i1 -= 4;
	while (i0 < i1) {
		while (vecDot(nimg, i0, e) <= eMq)
			i0 += 4;
		while (vecDot(nimg, i1, e) > eMq)
			i1 -= 4;
		if (i0 >= i1)
			break;
		const t = nimg32[i0 >> 2];
		nimg32[i0 >> 2] = nimg32[i1 >> 2];
		nimg32[i1 >> 2] = t;
		i0 += 4;
		i1 -= 4;
	}
	while (vecDot(nimg, i0, e) > eMq)
		i0 -= 4;
	return i0 + 4;
}
function planeDst(est, r, g, b, a) {
	const e = est.e;
	return e[0] * r + e[1] * g + e[2] * b + e[3] * a - est.eMq;
}
function dist(q, r, g, b, a) {
	const d0 = r - q[0];
	const d1 = g - q[1];
	const d2 = b - q[2];
	const d3 = a - q[3];
	return d0 * d0 + d1 * d1 + d2 * d2 + d3 * d3;
}
function makeNode(i0, i1, bst) {
	return {
		i0,
		i1,
		bst,
		est: estats(bst),
		tdst: 0,
		ind: 0,
		left: null,
		right: null,
	};
}
function getKDtree(nimg, ps, err = 0.0001) {
	const nimg32 = new Uint32Array(nimg.buffer);
	const root = makeNode(0, nimg.length, stats(nimg, 0, nimg.length));
	const leafs = [root];
	while (leafs.length < ps) {
		let maxL = 0;
		let mi = 0;
		for (let i = 0; i < leafs.length; i++) {
			if (leafs[i].est.L > maxL) {
				maxL = leafs[i].est.L;
				mi = i;
			}
		}
		if (maxL < err)
			break;
		const node = leafs[mi];
		const s0 = splitPixels(nimg, nimg32, node.i0, node.i1, node.est.e, node.est.eMq255);
		if (node.i0 >= s0 || node.i1 <= s0) {
			node.est.L = 0;
			continue;
		}
		const ln = makeNode(node.i0, s0, stats(nimg, node.i0, s0));
		const rbst = { R: [], m: [], N: node.bst.N - ln.bst.N };
		for (let i = 0; i < 16; i++)
			rbst.R[i] = node.bst.R[i] - ln.bst.R[i];
		for (let i = 0; i < 4; i++)
			rbst.m[i] = node.bst.m[i] - ln.bst.m[i];
		const rn = makeNode(s0, node.i1, rbst);
		node.left = ln;
		node.right = rn;
		leafs[mi] = ln;
		leafs.push(rn);
	}
	leafs.sort((a, b) => b.bst.N - a.bst.N);
	for (let i = 0; i < leafs.length; i++)
		leafs[i].ind = i;
	return [root, leafs];
}
function getNearest(nd, r, g, b, a) {
	if (nd.left === null) {
		nd.tdst = dist(nd.est.q, r, g, b, a);
		return nd;
	}
	const pd = planeDst(nd.est, r, g, b, a);
	let node0 = nd.left;
	let node1 = nd.right;
	if (pd > 0) {
		node0 = nd.right;
		node1 = nd.left;
	}
	const ln = getNearest(node0, r, g, b, a);
	if (ln.tdst <= pd * pd)
		return ln;
	const rn = getNearest(node1, r, g, b, a);
	return rn.tdst < ln.tdst ? rn : ln;
}
function remap(inds, tb32, pl32) {
	for (let i = 0; i < inds.length; i++)
		tb32[i] = pl32[inds[i]];
}
function updatePalette(sb, inds, plte) {
	const K = plte.length >>> 2;
	const sums = new Uint32Array(K * 4);
	const cnts = new Uint32Array(K);
	for (let i = 0; i < sb.length; i += 4) {
		const ind = inds[i >>> 2];
		const qi = ind * 4;
		cnts[ind]++;
		sums[qi] += sb[i];
		sums[qi + 1] += sb[i + 1];
		sums[qi + 2] += sb[i + 2];
		sums[qi + 3] += sb[i + 3];
	}
	for (let i = 0; i < plte.length; i++) {
		plte[i] = Math.round(sums[i] / cnts[i >>> 2]);
	}
}
function findNearest(sb, inds, plte) {
	let terr = 0;
	const K = plte.length >>> 2;
	// Squared half-distance to the nearest other palette color.
	const nd = [];
	for (let i = 0; i < K; i++) {
		const qi = i * 4;
		const r = plte[qi];
		const g = plte[qi + 1];
		const b = plte[qi + 2];
		const a = plte[qi + 3];
		let te = 1e9;
		for (let j = 0; j < K; j++) {
			if (i === j)
				continue;
			const qj = j * 4;
			const dr = r - plte[qj];
			const dg = g - plte[qj + 1];
			const db = b - plte[qj + 2];
			const da = a - plte[qj + 3];
			const err = dr * dr + dg * dg + db * db + da * da;
			if (err < te)
				te = err;
		}
		const hd = Math.sqrt(te) * 0.5;
		nd[i] = hd * hd;
	}
	for (let i = 0; i < sb.length; i += 4) {
		const r = sb[i];
		const g = sb[i + 1];
		const b = sb[i + 2];
		const a = sb[i + 3];
		let ti = inds[i >>> 2];
		let qi = ti * 4;
		let dr = r - plte[qi];
		let dg = g - plte[qi + 1];
		let db = b - plte[qi + 2];
		let da = a - plte[qi + 3];
		let te = dr * dr + dg * dg + db * db + da * da;
		if (te > nd[ti]) {
			for (let j = 0; j < K; j++) {
				qi = j * 4;
				dr = r - plte[qi];
				dg = g - plte[qi + 1];
				db = b - plte[qi + 2];
				da = a - plte[qi + 3];
				const err = dr * dr + dg * dg + db * db + da * da;
				if (err < te) {
					te = err;
					ti = j;
					if (te < nd[j])
						break;
				}
			}
		}
		inds[i >>> 2] = ti;
		terr += te;
	}
	return terr / (sb.length >>> 2);
}
function kmeans(sb, inds, plte) {
	updatePalette(sb, inds, plte);
	return findNearest(sb, inds, plte);
}
function quantize(abuf, ps, doKmeans) {
	const sb = new Uint8Array(abuf);
	const tb = sb.slice(0);
	const tb32 = new Uint32Array(tb.buffer);
	const [root, leafs] = getKDtree(tb, ps);
	const K = leafs.length;
	const cl32 = new Uint32Array(K);
	const clr8 = new Uint8Array(cl32.buffer);
	for (let i = 0; i < K; i++)
		cl32[i] = leafs[i].est.rgba;
	const len = sb.length;
	const inds = new Uint8Array(len >> 2);
	if (K <= 60) {
		findNearest(sb, inds, clr8);
		remap(inds, tb32, cl32);
	}
	else if (len < 32e6) {
		// Precise, but slow.
		for (let i = 0; i < len; i += 4) {
			const nd = getNearest(root, sb[i] * (1 / 255), sb[i + 1] * (1 / 255), sb[i + 2] * (1 / 255), sb[i + 3] * (1 / 255));
			inds[i >> 2] = nd.ind;
			tb32[i >> 2] = nd.est.rgba;
		}
	}
	else {
		for (let i = 0; i < len; i += 4) {
			const r = sb[i] * (1 / 255);
			const g = sb[i + 1] * (1 / 255);
			const b = sb[i + 2] * (1 / 255);
			const a = sb[i + 3] * (1 / 255);
			let nd = root;
			while (nd.left) {
				nd = planeDst(nd.est, r, g, b, a) <= 0 ? nd.left : nd.right;
			}
			inds[i >> 2] = nd.ind;
			tb32[i >> 2] = nd.est.rgba;
		}
	}
	if (doKmeans || len * K < 10 * 4e6) {
		let le = 1e9;
		for (let i = 0; i < 10; i++) {
			const ce = kmeans(sb, inds, clr8);
			if (ce / le > 0.997)
				break;
			le = ce;
		}
		for (let i = 0; i < K; i++)
			leafs[i].est.rgba = cl32[i];
		remap(inds, tb32, cl32);
	}
	return { abuf: tb.buffer, inds, plte: leafs };
}
//# sourceMappingURL=quantize.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/packages/upng/encode.js






function filterAndCompress(img, h, bpp, bpl, filter, levelZero) {
	const data = new Uint8Array(h * bpl + h);
	let ftry = [0, 1, 2, 3, 4];
	if (filter !== -1)
		ftry = [filter];
	else if (h * bpl > 500000 || bpp === 1)
		ftry = [0];
	const opts = levelZero ? { level: 0 } : {};
	const fls = [];
	for (let i = 0; i < ftry.length; i++) {
		for (let y = 0; y < h; y++) {
			filterLine(data, img, y, bpl, bpp, ftry[i]);
		}
		fls.push((0,esm/* zlibSync */.$)(data, opts));
	}
	let ti = 0;
	let tsize = 1e9;
	for (let i = 0; i < fls.length; i++) {
		if (fls[i].length < tsize) {
			ti = i;
			tsize = fls[i].length;
		}
	}
	return fls[ti];
}
function compressPNG(nimg, filter, levelZero = false) {
	for (const frm of nimg.frames) {
		const nh = frm.rect.height;
		frm.cimg = filterAndCompress(frm.img, nh, frm.bpp, frm.bpl, filter, levelZero);
	}
}
function writePNG(nimg, w, h, dels, tabs) {
	var _a, _b;
	if (tabs === undefined)
		tabs = {};
	const anim = nimg.frames.length > 1;
	let pltAlpha = false;
	let leng = 8 + (16 + 5 + 4) + (anim ? 20 : 0);
	if (tabs.sRGB !== undefined)
		leng += 8 + 1 + 4;
	if (tabs.pHYs !== undefined)
		leng += 8 + 9 + 4;
	if (nimg.ctype === 3 && nimg.plte) {
		const dl = nimg.plte.length;
		for (let i = 0; i < dl; i++) {
			if (nimg.plte[i] >>> 24 !== 255)
				pltAlpha = true;
		}
		leng += 8 + dl * 3 + 4 + (pltAlpha ? 8 + dl * 1 + 4 : 0);
	}
	for (let j = 0; j < nimg.frames.length; j++) {
		const fr = nimg.frames[j];
		if (anim)
			leng += 38;
		leng += fr.cimg.length + 12;
		if (j !== 0)
			leng += 4;
	}
	leng += 12;
	const data = new Uint8Array(leng);
	const sig = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
	for (let i = 0; i < 8; i++)
		data[i] = sig[i];
	let offset = 8;
	writeUint(data, offset, 13);
	offset += 4;
	writeASCII(data, offset, 'IHDR');
	offset += 4;
	writeUint(data, offset, w);
	offset += 4;
	writeUint(data, offset, h);
	offset += 4;
	data[offset++] = nimg.depth;
	data[offset++] = nimg.ctype;
	data[offset++] = 0;
	data[offset++] = 0;
	data[offset++] = 0;
	writeUint(data, offset, crc(data, offset - 17, 17));
	offset += 4;
	if (tabs.sRGB !== undefined) {
		writeUint(data, offset, 1);
		offset += 4;
		writeASCII(data, offset, 'sRGB');
		offset += 4;
		data[offset++] = tabs.sRGB;
		writeUint(data, offset, crc(data, offset - 5, 5));
		offset += 4;
	}
	if (tabs.pHYs !== undefined) {
		writeUint(data, offset, 9);
		offset += 4;
		writeASCII(data, offset, 'pHYs');
		offset += 4;
		writeUint(data, offset, tabs.pHYs[0]);
		offset += 4;
		writeUint(data, offset, tabs.pHYs[1]);
		offset += 4;
		data[offset++] = tabs.pHYs[2];
		writeUint(data, offset, crc(data, offset - 13, 13));
		offset += 4;
	}
	if (anim) {
		writeUint(data, offset, 8);
		offset += 4;
		writeASCII(data, offset, 'acTL');
		offset += 4;
		writeUint(data, offset, nimg.frames.length);
		offset += 4;
		writeUint(data, offset, (_a = tabs.loop) !== null && _a !== void 0 ? _a : 0);
		offset += 4;
		writeUint(data, offset, crc(data, offset - 12, 12));
		offset += 4;
	}
	if (nimg.ctype === 3 && nimg.plte) {
		const dl = nimg.plte.length;
		writeUint(data, offset, dl * 3);
		offset += 4;
		writeASCII(data, offset, 'PLTE');
		offset += 4;
		for (let i = 0; i < dl; i++) {
			const ti = i * 3;
			const c = nimg.plte[i];
			data[offset + ti] = c & 255;
			data[offset + ti + 1] = (c >>> 8) & 255;
			data[offset + ti + 2] = (c >>> 16) & 255;
		}
		offset += dl * 3;
		writeUint(data, offset, crc(data, offset - dl * 3 - 4, dl * 3 + 4));
		offset += 4;
		if (pltAlpha) {
			writeUint(data, offset, dl);
			offset += 4;
			writeASCII(data, offset, 'tRNS');
			offset += 4;
			for (let i = 0; i < dl; i++) {
				data[offset + i] = (nimg.plte[i] >>> 24) & 255;
			}
			offset += dl;
			writeUint(data, offset, crc(data, offset - dl - 4, dl + 4));
			offset += 4;
		}
	}
	let fi = 0;
	for (let j = 0; j < nimg.frames.length; j++) {
		const fr = nimg.frames[j];
		if (anim) {
			writeUint(data, offset, 26);
			offset += 4;
			writeASCII(data, offset, 'fcTL');
			offset += 4;
			writeUint(data, offset, fi++);
			offset += 4;
			writeUint(data, offset, fr.rect.width);
			offset += 4;
			writeUint(data, offset, fr.rect.height);
			offset += 4;
			writeUint(data, offset, fr.rect.x);
			offset += 4;
			writeUint(data, offset, fr.rect.y);
			offset += 4;
			writeUshort(data, offset, (_b = dels === null || dels === void 0 ? void 0 : dels[j]) !== null && _b !== void 0 ? _b : 0);
			offset += 2;
			writeUshort(data, offset, 1000);
			offset += 2;
			data[offset++] = fr.dispose;
			data[offset++] = fr.blend;
			writeUint(data, offset, crc(data, offset - 30, 30));
			offset += 4;
		}
		const imgd = fr.cimg;
		const dl = imgd.length;
		writeUint(data, offset, dl + (j === 0 ? 0 : 4));
		offset += 4;
		const ioff = offset;
		writeASCII(data, offset, j === 0 ? 'IDAT' : 'fdAT');
		offset += 4;
		if (j !== 0) {
			writeUint(data, offset, fi++);
			offset += 4;
		}
		data.set(imgd, offset);
		offset += dl;
		writeUint(data, offset, crc(data, ioff, offset - ioff));
		offset += 4;
	}
	writeUint(data, offset, 0);
	offset += 4;
	writeASCII(data, offset, 'IEND');
	offset += 4;
	writeUint(data, offset, crc(data, offset - 4, 4));
	offset += 4;
	return data.buffer;
}
function packIndexed(inds, nw, nh, depth) {
	const bpl = Math.ceil((depth * nw) / 8);
	const nimg = new Uint8Array(bpl * nh);
	for (let y = 0; y < nh; y++) {
		const i = y * bpl;
		const ii = y * nw;
		if (depth === 8) {
			for (let x = 0; x < nw; x++)
				nimg[i + x] = inds[ii + x];
		}
		else if (depth === 4) {
			for (let x = 0; x < nw; x++) {
				nimg[i + (x >> 1)] |= inds[ii + x] << (4 - (x & 1) * 4);
			}
		}
		else if (depth === 2) {
			for (let x = 0; x < nw; x++) {
				nimg[i + (x >> 2)] |= inds[ii + x] << (6 - (x & 3) * 2);
			}
		}
		else if (depth === 1) {
			for (let x = 0; x < nw; x++) {
				nimg[i + (x >> 3)] |= inds[ii + x] << (7 - (x & 7));
			}
		}
	}
	return nimg;
}
function compress(bufs, w, h, ps, prms) {
	const [onlyBlend, evenCrd, forbidPrev, minBits, forbidPlte, dith] = prms;
	let ctype = 6;
	let depth = 8;
	let alphaAnd = 255;
	for (let j = 0; j < bufs.length; j++) {
		const img = new Uint8Array(bufs[j]);
		for (let i = 0; i < img.length; i += 4)
			alphaAnd &= img[i + 3];
	}
	const gotAlpha = alphaAnd !== 255;
	const frms = framize(bufs, w, h, onlyBlend, evenCrd, forbidPrev);
	const plte = [];
	const inds = [];
	if (ps !== 0) {
		const nbufs = [];
		for (let i = 0; i < frms.length; i++) {
			nbufs.push(frms[i].img.buffer);
		}
		const qres = quantize(concatRGBA(nbufs), ps);
		for (let i = 0; i < qres.plte.length; i++)
			plte.push(qres.plte[i].est.rgba);
		let cof = 0;
		for (let i = 0; i < frms.length; i++) {
			const frm = frms[i];
			const bln = frm.img.length;
			const ind = new Uint8Array(qres.inds.buffer, cof >> 2, bln >> 2);
			inds.push(ind);
			const bb = new Uint8Array(qres.abuf, cof, bln);
			if (dith) {
				dither(frm.img, frm.rect.width, frm.rect.height, plte, bb, ind);
			}
			frm.img.set(bb);
			cof += bln;
		}
	}
	else {
		// Even without quantization the palette may still be usable; later frames
		// can hold colors that are missing from the first one.
		const cmap = new Map();
		for (let j = 0; j < frms.length; j++) {
			const frm = frms[j];
			const img32 = new Uint32Array(frm.img.buffer);
			const nw = frm.rect.width;
			const ilen = img32.length;
			const ind = new Uint8Array(ilen);
			inds.push(ind);
			for (let i = 0; i < ilen; i++) {
				const c = img32[i];
				if (i !== 0 && c === img32[i - 1])
					ind[i] = ind[i - 1];
				else if (i > nw && c === img32[i - nw])
					ind[i] = ind[i - nw];
				else {
					let cmc = cmap.get(c);
					if (cmc === undefined) {
						cmc = plte.length;
						cmap.set(c, cmc);
						plte.push(c);
						if (plte.length >= 300)
							break;
					}
					ind[i] = cmc;
				}
			}
		}
	}
	const cc = plte.length;
	const usePlte = cc <= 256 && !forbidPlte;
	if (usePlte) {
		if (cc <= 2)
			depth = 1;
		else if (cc <= 4)
			depth = 2;
		else if (cc <= 16)
			depth = 4;
		else
			depth = 8;
		depth = Math.max(depth, minBits);
	}
	const frames = [];
	for (let j = 0; j < frms.length; j++) {
		const frm = frms[j];
		const nw = frm.rect.width;
		const nh = frm.rect.height;
		let cimg = frm.img;
		let bpl = 4 * nw;
		let bpp = 4;
		if (usePlte) {
			bpl = Math.ceil((depth * nw) / 8);
			cimg = packIndexed(inds[j], nw, nh, depth);
			ctype = 3;
			bpp = 1;
		}
		else if (!gotAlpha && frms.length === 1) {
			// Later "reduced" frames may still carry alpha for blending.
			const nimg = new Uint8Array(nw * nh * 3);
			const area = nw * nh;
			for (let i = 0; i < area; i++) {
				const ti = i * 3;
				const qi = i * 4;
				nimg[ti] = cimg[qi];
				nimg[ti + 1] = cimg[qi + 1];
				nimg[ti + 2] = cimg[qi + 2];
			}
			cimg = nimg;
			ctype = 2;
			bpp = 3;
			bpl = 3 * nw;
		}
		frames.push({
			rect: frm.rect,
			img: cimg,
			blend: frm.blend,
			dispose: frm.dispose,
			bpp,
			bpl,
		});
	}
	return { ctype, depth, plte, frames };
}
function encode_encode(imgs, w, h, cnum = 0, dels, tabs, forbidPlte = false) {
	const nimg = compress(imgs, w, h, cnum, [
		false,
		false,
		false,
		0,
		forbidPlte,
		false,
	]);
	compressPNG(nimg, -1);
	return writePNG(nimg, w, h, dels, tabs);
}
function encodeLL(imgs, w, h, cc, ac, depth, dels, tabs) {
	const nimg = {
		ctype: 0 + (cc === 1 ? 0 : 2) + (ac === 0 ? 0 : 4),
		depth,
		frames: [],
	};
	const bipp = (cc + ac) * depth;
	const bipl = bipp * w;
	for (let i = 0; i < imgs.length; i++) {
		nimg.frames.push({
			rect: { x: 0, y: 0, width: w, height: h },
			img: new Uint8Array(imgs[i]),
			blend: 0,
			dispose: 1,
			bpp: Math.ceil(bipp / 8),
			bpl: Math.ceil(bipl / 8),
		});
	}
	compressPNG(nimg, 0, true);
	return writePNG(nimg, w, h, dels, tabs);
}
//# sourceMappingURL=encode.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/packages/upng/index.js






const UPNG = {
	decode: decode,
	toRGBA8: toRGBA8,
	encode: encode_encode,
	encodeLL: encodeLL,
	quantize: quantize,
	compress: compress,
	dither: dither,
};
/* harmony default export */ const packages_upng = (UPNG);
//# sourceMappingURL=index.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/utils/png.js

const getImageType = (ctype) => {
	if (ctype === 0)
		return PngType.Greyscale;
	if (ctype === 2)
		return PngType.Truecolour;
	if (ctype === 3)
		return PngType.IndexedColour;
	if (ctype === 4)
		return PngType.GreyscaleWithAlpha;
	if (ctype === 6)
		return PngType.TruecolourWithAlpha;
	throw new Error(`Unknown color type: ${ctype}`);
};
const splitAlphaChannel = (rgbaChannel) => {
	const pixelCount = Math.floor(rgbaChannel.length / 4);
	const rgbChannel = new Uint8Array(pixelCount * 3);
	const alphaChannel = new Uint8Array(pixelCount * 1);
	let rgbaOffset = 0;
	let rgbOffset = 0;
	let alphaOffset = 0;
	while (rgbaOffset < rgbaChannel.length) {
		rgbChannel[rgbOffset++] = rgbaChannel[rgbaOffset++];
		rgbChannel[rgbOffset++] = rgbaChannel[rgbaOffset++];
		rgbChannel[rgbOffset++] = rgbaChannel[rgbaOffset++];
		alphaChannel[alphaOffset++] = rgbaChannel[rgbaOffset++];
	}
	return { rgbChannel, alphaChannel };
};
var PngType;
(function (PngType) {
	PngType["Greyscale"] = "Greyscale";
	PngType["Truecolour"] = "Truecolour";
	PngType["IndexedColour"] = "IndexedColour";
	PngType["GreyscaleWithAlpha"] = "GreyscaleWithAlpha";
	PngType["TruecolourWithAlpha"] = "TruecolourWithAlpha";
})(PngType || (PngType = {}));
class PNG {
	constructor(pngData) {
		const buffer = pngData.buffer instanceof ArrayBuffer &&
			pngData.byteOffset === 0 &&
			pngData.byteLength === pngData.buffer.byteLength
			? pngData.buffer
			: pngData.buffer instanceof ArrayBuffer
				? pngData.buffer.slice(pngData.byteOffset, pngData.byteOffset + pngData.byteLength)
				: pngData.slice().buffer;
		const upng = packages_upng.decode(buffer);
		const frames = packages_upng.toRGBA8(upng);
		if (frames.length > 1)
			throw new Error('Animated PNGs are not supported');
		const frame = new Uint8Array(frames[0]);
		const { rgbChannel, alphaChannel } = splitAlphaChannel(frame);
		this.rgbChannel = rgbChannel;
		const hasAlphaValues = alphaChannel.some((a) => a < 255);
		if (hasAlphaValues)
			this.alphaChannel = alphaChannel;
		this.type = getImageType(upng.ctype);
		this.width = upng.width;
		this.height = upng.height;
		this.bitsPerComponent = 8;
	}
}
PNG.load = (pngData) => new PNG(pngData);
//# sourceMappingURL=png.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/embedders/PngEmbedder.js


class PngEmbedder {
	static for(imageData) {
		return modules_awaiter(this, void 0, void 0, function* () {
			const png = PNG.load(imageData);
			return new PngEmbedder(png);
		});
	}
	constructor(png) {
		this.image = png;
		this.bitsPerComponent = png.bitsPerComponent;
		this.width = png.width;
		this.height = png.height;
		this.colorSpace = 'DeviceRGB';
	}
	embedIntoContext(context, ref) {
		return modules_awaiter(this, void 0, void 0, function* () {
			const SMask = this.embedAlphaChannel(context);
			const xObject = context.flateStream(this.image.rgbChannel, {
				Type: 'XObject',
				Subtype: 'Image',
				BitsPerComponent: this.image.bitsPerComponent,
				Width: this.image.width,
				Height: this.image.height,
				ColorSpace: this.colorSpace,
				SMask,
			});
			if (ref) {
				context.assign(ref, xObject);
				return ref;
			}
			else {
				return context.register(xObject);
			}
		});
	}
	embedAlphaChannel(context) {
		if (!this.image.alphaChannel)
			return undefined;
		const xObject = context.flateStream(this.image.alphaChannel, {
			Type: 'XObject',
			Subtype: 'Image',
			Height: this.image.height,
			Width: this.image.width,
			BitsPerComponent: this.image.bitsPerComponent,
			ColorSpace: 'DeviceGray',
			Decode: [0, 1],
		});
		return context.register(xObject);
	}
}
/* harmony default export */ const embedders_PngEmbedder = (PngEmbedder);
//# sourceMappingURL=PngEmbedder.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/streams/Stream.js
/*
 * Copyright 2012 Mozilla Foundation
 *
 * The Stream class contained in this file is a TypeScript port of the
 * JavaScript Stream class in Mozilla's pdf.js project, made available
 * under the Apache 2.0 open source license.
 */
class Stream {
	constructor(buffer, start, length) {
		this.bytes = buffer;
		this.start = start || 0;
		this.pos = this.start;
		this.end = !!start && !!length ? start + length : this.bytes.length;
	}
	get length() {
		return this.end - this.start;
	}
	get isEmpty() {
		return this.length === 0;
	}
	getByte() {
		if (this.pos >= this.end) {
			return -1;
		}
		return this.bytes[this.pos++];
	}
	getUint16() {
		const b0 = this.getByte();
		const b1 = this.getByte();
		if (b0 === -1 || b1 === -1) {
			return -1;
		}
		return (b0 << 8) + b1;
	}
	getInt32() {
		const b0 = this.getByte();
		const b1 = this.getByte();
		const b2 = this.getByte();
		const b3 = this.getByte();
		return (b0 << 24) + (b1 << 16) + (b2 << 8) + b3;
	}
	// Returns subarray of original buffer, should only be read.
	getBytes(length, forceClamped = false) {
		const bytes = this.bytes;
		const pos = this.pos;
		const strEnd = this.end;
		if (!length) {
			const subarray = bytes.subarray(pos, strEnd);
			// `this.bytes` is always a `Uint8Array` here.
			return forceClamped ? new Uint8ClampedArray(subarray) : subarray;
		}
		else {
			let end = pos + length;
			if (end > strEnd) {
				end = strEnd;
			}
			this.pos = end;
			const subarray = bytes.subarray(pos, end);
			// `this.bytes` is always a `Uint8Array` here.
			return forceClamped ? new Uint8ClampedArray(subarray) : subarray;
		}
	}
	peekByte() {
		const peekedByte = this.getByte();
		this.pos--;
		return peekedByte;
	}
	peekBytes(length, forceClamped = false) {
		const bytes = this.getBytes(length, forceClamped);
		this.pos -= bytes.length;
		return bytes;
	}
	skip(n) {
		if (!n) {
			n = 1;
		}
		this.pos += n;
	}
	reset() {
		this.pos = this.start;
	}
	moveStart() {
		this.start = this.pos;
	}
	makeSubStream(start, length) {
		return new Stream(this.bytes, start, length);
	}
	decode() {
		return this.bytes;
	}
}
/* harmony default export */ const streams_Stream = (Stream);
//# sourceMappingURL=Stream.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/streams/DecodeStream.js


/*
 * Copyright 2012 Mozilla Foundation
 *
 * The DecodeStream class contained in this file is a TypeScript port of the
 * JavaScript DecodeStream class in Mozilla's pdf.js project, made available
 * under the Apache 2.0 open source license.
 */
// Lots of DecodeStreams are created whose buffers are never used.  For these
// we share a single empty buffer. This is (a) space-efficient and (b) avoids
// having special cases that would be required if we used |null| for an empty
// buffer.
const emptyBuffer = new Uint8Array(0);
class DecodeStream {
	constructor(maybeMinBufferLength) {
		this.pos = 0;
		this.bufferLength = 0;
		this.eof = false;
		this.buffer = emptyBuffer;
		this.minBufferLength = 512;
		if (maybeMinBufferLength) {
			// Compute the first power of two that is as big as maybeMinBufferLength.
			while (this.minBufferLength < maybeMinBufferLength) {
				this.minBufferLength *= 2;
			}
		}
	}
	get isEmpty() {
		while (!this.eof && this.bufferLength === 0) {
			this.readBlock();
		}
		return this.bufferLength === 0;
	}
	getByte() {
		const pos = this.pos;
		while (this.bufferLength <= pos) {
			if (this.eof) {
				return -1;
			}
			this.readBlock();
		}
		return this.buffer[this.pos++];
	}
	getUint16() {
		const b0 = this.getByte();
		const b1 = this.getByte();
		if (b0 === -1 || b1 === -1) {
			return -1;
		}
		return (b0 << 8) + b1;
	}
	getInt32() {
		const b0 = this.getByte();
		const b1 = this.getByte();
		const b2 = this.getByte();
		const b3 = this.getByte();
		return (b0 << 24) + (b1 << 16) + (b2 << 8) + b3;
	}
	getBytes(length, forceClamped = false) {
		let end;
		const pos = this.pos;
		if (length) {
			this.ensureBuffer(pos + length);
			end = pos + length;
			while (!this.eof && this.bufferLength < end) {
				this.readBlock();
			}
			const bufEnd = this.bufferLength;
			if (end > bufEnd) {
				end = bufEnd;
			}
		}
		else {
			while (!this.eof) {
				this.readBlock();
			}
			end = this.bufferLength;
		}
		this.pos = end;
		const subarray = this.buffer.subarray(pos, end);
		// `this.buffer` is either a `Uint8Array` or `Uint8ClampedArray` here.
		return forceClamped && !(subarray instanceof Uint8ClampedArray)
			? new Uint8ClampedArray(subarray)
			: subarray;
	}
	peekByte() {
		const peekedByte = this.getByte();
		this.pos--;
		return peekedByte;
	}
	peekBytes(length, forceClamped = false) {
		const bytes = this.getBytes(length, forceClamped);
		this.pos -= bytes.length;
		return bytes;
	}
	skip(n) {
		if (!n) {
			n = 1;
		}
		this.pos += n;
	}
	reset() {
		this.pos = 0;
	}
	makeSubStream(start, length /* dict */) {
		const end = start + length;
		while (this.bufferLength <= end && !this.eof) {
			this.readBlock();
		}
		return new streams_Stream(this.buffer, start, length /* dict */);
	}
	decode() {
		while (!this.eof)
			this.readBlock();
		return this.buffer.subarray(0, this.bufferLength);
	}
	readBlock() {
		throw new MethodNotImplementedError(this.constructor.name, 'readBlock');
	}
	ensureBuffer(requested) {
		const buffer = this.buffer;
		if (requested <= buffer.byteLength) {
			return buffer;
		}
		let size = this.minBufferLength;
		while (size < requested) {
			size *= 2;
		}
		const buffer2 = new Uint8Array(size);
		buffer2.set(buffer);
		return (this.buffer = buffer2);
	}
}
/* harmony default export */ const streams_DecodeStream = (DecodeStream);
//# sourceMappingURL=DecodeStream.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/streams/Ascii85Stream.js
/*
 * Copyright 2012 Mozilla Foundation
 *
 * The Ascii85Stream class contained in this file is a TypeScript port of the
 * JavaScript Ascii85Stream class in Mozilla's pdf.js project, made available
 * under the Apache 2.0 open source license.
 */

const isSpace = (ch) => ch === 0x20 || ch === 0x09 || ch === 0x0d || ch === 0x0a;
class Ascii85Stream extends streams_DecodeStream {
	constructor(stream, maybeLength) {
		super(maybeLength);
		this.stream = stream;
		this.input = new Uint8Array(5);
		// Most streams increase in size when decoded, but Ascii85 streams
		// typically shrink by ~20%.
		if (maybeLength) {
			maybeLength = 0.8 * maybeLength;
		}
	}
	readBlock() {
		const TILDA_CHAR = 0x7e; // '~'
		const Z_LOWER_CHAR = 0x7a; // 'z'
		const EOF = -1;
		const stream = this.stream;
		let c = stream.getByte();
		while (isSpace(c)) {
			c = stream.getByte();
		}
		if (c === EOF || c === TILDA_CHAR) {
			this.eof = true;
			return;
		}
		const bufferLength = this.bufferLength;
		let buffer;
		let i;
		// special code for z
		if (c === Z_LOWER_CHAR) {
			buffer = this.ensureBuffer(bufferLength + 4);
			for (i = 0; i < 4; ++i) {
				buffer[bufferLength + i] = 0;
			}
			this.bufferLength += 4;
		}
		else {
			const input = this.input;
			input[0] = c;
			for (i = 1; i < 5; ++i) {
				c = stream.getByte();
				while (isSpace(c)) {
					c = stream.getByte();
				}
				input[i] = c;
				if (c === EOF || c === TILDA_CHAR) {
					break;
				}
			}
			buffer = this.ensureBuffer(bufferLength + i - 1);
			this.bufferLength += i - 1;
			// partial ending;
			if (i < 5) {
				for (; i < 5; ++i) {
					input[i] = 0x21 + 84;
				}
				this.eof = true;
			}
			let t = 0;
			for (i = 0; i < 5; ++i) {
				t = t * 85 + (input[i] - 0x21);
			}
			for (i = 3; i >= 0; --i) {
				buffer[bufferLength + i] = t & 0xff;
				t >>= 8;
			}
		}
	}
}
/* harmony default export */ const streams_Ascii85Stream = (Ascii85Stream);
//# sourceMappingURL=Ascii85Stream.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/streams/AsciiHexStream.js
/*
 * Copyright 2012 Mozilla Foundation
 *
 * The AsciiHexStream class contained in this file is a TypeScript port of the
 * JavaScript AsciiHexStream class in Mozilla's pdf.js project, made available
 * under the Apache 2.0 open source license.
 */

class AsciiHexStream extends streams_DecodeStream {
	constructor(stream, maybeLength) {
		super(maybeLength);
		this.stream = stream;
		this.firstDigit = -1;
		// Most streams increase in size when decoded, but AsciiHex streams shrink
		// by 50%.
		if (maybeLength) {
			maybeLength = 0.5 * maybeLength;
		}
	}
	readBlock() {
		const UPSTREAM_BLOCK_SIZE = 8000;
		const bytes = this.stream.getBytes(UPSTREAM_BLOCK_SIZE);
		if (!bytes.length) {
			this.eof = true;
			return;
		}
		const maxDecodeLength = (bytes.length + 1) >> 1;
		const buffer = this.ensureBuffer(this.bufferLength + maxDecodeLength);
		let bufferLength = this.bufferLength;
		let firstDigit = this.firstDigit;
		for (let i = 0, ii = bytes.length; i < ii; i++) {
			const ch = bytes[i];
			let digit;
			if (ch >= 0x30 && ch <= 0x39) {
				// '0'-'9'
				digit = ch & 0x0f;
			}
			else if ((ch >= 0x41 && ch <= 0x46) || (ch >= 0x61 && ch <= 0x66)) {
				// 'A'-'Z', 'a'-'z'
				digit = (ch & 0x0f) + 9;
			}
			else if (ch === 0x3e) {
				// '>'
				this.eof = true;
				break;
			}
			else {
				// probably whitespace
				continue; // ignoring
			}
			if (firstDigit < 0) {
				firstDigit = digit;
			}
			else {
				buffer[bufferLength++] = (firstDigit << 4) | digit;
				firstDigit = -1;
			}
		}
		if (firstDigit >= 0 && this.eof) {
			// incomplete byte
			buffer[bufferLength++] = firstDigit << 4;
			firstDigit = -1;
		}
		this.firstDigit = firstDigit;
		this.bufferLength = bufferLength;
	}
}
/* harmony default export */ const streams_AsciiHexStream = (AsciiHexStream);
//# sourceMappingURL=AsciiHexStream.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/streams/FlateStream.js
/*
 * Copyright 1996-2003 Glyph & Cog, LLC
 *
 * The flate stream implementation contained in this file is a JavaScript port
 * of XPDF's implementation, made available under the Apache 2.0 open source
 * license.
 */
/*
 * Copyright 2012 Mozilla Foundation
 *
 * The FlateStream class contained in this file is a TypeScript port of the
 * JavaScript FlateStream class in Mozilla's pdf.js project, made available
 * under the Apache 2.0 open source license.
 */
/* tslint:disable  no-conditional-assignment */

// prettier-ignore
const codeLenCodeMap = new Int32Array([
	16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15
]);
// prettier-ignore
const lengthDecode = new Int32Array([
	0x00003, 0x00004, 0x00005, 0x00006, 0x00007, 0x00008, 0x00009, 0x0000a,
	0x1000b, 0x1000d, 0x1000f, 0x10011, 0x20013, 0x20017, 0x2001b, 0x2001f,
	0x30023, 0x3002b, 0x30033, 0x3003b, 0x40043, 0x40053, 0x40063, 0x40073,
	0x50083, 0x500a3, 0x500c3, 0x500e3, 0x00102, 0x00102, 0x00102
]);
// prettier-ignore
const distDecode = new Int32Array([
	0x00001, 0x00002, 0x00003, 0x00004, 0x10005, 0x10007, 0x20009, 0x2000d,
	0x30011, 0x30019, 0x40021, 0x40031, 0x50041, 0x50061, 0x60081, 0x600c1,
	0x70101, 0x70181, 0x80201, 0x80301, 0x90401, 0x90601, 0xa0801, 0xa0c01,
	0xb1001, 0xb1801, 0xc2001, 0xc3001, 0xd4001, 0xd6001
]);
// prettier-ignore
const fixedLitCodeTab = [new Int32Array([
		0x70100, 0x80050, 0x80010, 0x80118, 0x70110, 0x80070, 0x80030, 0x900c0,
		0x70108, 0x80060, 0x80020, 0x900a0, 0x80000, 0x80080, 0x80040, 0x900e0,
		0x70104, 0x80058, 0x80018, 0x90090, 0x70114, 0x80078, 0x80038, 0x900d0,
		0x7010c, 0x80068, 0x80028, 0x900b0, 0x80008, 0x80088, 0x80048, 0x900f0,
		0x70102, 0x80054, 0x80014, 0x8011c, 0x70112, 0x80074, 0x80034, 0x900c8,
		0x7010a, 0x80064, 0x80024, 0x900a8, 0x80004, 0x80084, 0x80044, 0x900e8,
		0x70106, 0x8005c, 0x8001c, 0x90098, 0x70116, 0x8007c, 0x8003c, 0x900d8,
		0x7010e, 0x8006c, 0x8002c, 0x900b8, 0x8000c, 0x8008c, 0x8004c, 0x900f8,
		0x70101, 0x80052, 0x80012, 0x8011a, 0x70111, 0x80072, 0x80032, 0x900c4,
		0x70109, 0x80062, 0x80022, 0x900a4, 0x80002, 0x80082, 0x80042, 0x900e4,
		0x70105, 0x8005a, 0x8001a, 0x90094, 0x70115, 0x8007a, 0x8003a, 0x900d4,
		0x7010d, 0x8006a, 0x8002a, 0x900b4, 0x8000a, 0x8008a, 0x8004a, 0x900f4,
		0x70103, 0x80056, 0x80016, 0x8011e, 0x70113, 0x80076, 0x80036, 0x900cc,
		0x7010b, 0x80066, 0x80026, 0x900ac, 0x80006, 0x80086, 0x80046, 0x900ec,
		0x70107, 0x8005e, 0x8001e, 0x9009c, 0x70117, 0x8007e, 0x8003e, 0x900dc,
		0x7010f, 0x8006e, 0x8002e, 0x900bc, 0x8000e, 0x8008e, 0x8004e, 0x900fc,
		0x70100, 0x80051, 0x80011, 0x80119, 0x70110, 0x80071, 0x80031, 0x900c2,
		0x70108, 0x80061, 0x80021, 0x900a2, 0x80001, 0x80081, 0x80041, 0x900e2,
		0x70104, 0x80059, 0x80019, 0x90092, 0x70114, 0x80079, 0x80039, 0x900d2,
		0x7010c, 0x80069, 0x80029, 0x900b2, 0x80009, 0x80089, 0x80049, 0x900f2,
		0x70102, 0x80055, 0x80015, 0x8011d, 0x70112, 0x80075, 0x80035, 0x900ca,
		0x7010a, 0x80065, 0x80025, 0x900aa, 0x80005, 0x80085, 0x80045, 0x900ea,
		0x70106, 0x8005d, 0x8001d, 0x9009a, 0x70116, 0x8007d, 0x8003d, 0x900da,
		0x7010e, 0x8006d, 0x8002d, 0x900ba, 0x8000d, 0x8008d, 0x8004d, 0x900fa,
		0x70101, 0x80053, 0x80013, 0x8011b, 0x70111, 0x80073, 0x80033, 0x900c6,
		0x70109, 0x80063, 0x80023, 0x900a6, 0x80003, 0x80083, 0x80043, 0x900e6,
		0x70105, 0x8005b, 0x8001b, 0x90096, 0x70115, 0x8007b, 0x8003b, 0x900d6,
		0x7010d, 0x8006b, 0x8002b, 0x900b6, 0x8000b, 0x8008b, 0x8004b, 0x900f6,
		0x70103, 0x80057, 0x80017, 0x8011f, 0x70113, 0x80077, 0x80037, 0x900ce,
		0x7010b, 0x80067, 0x80027, 0x900ae, 0x80007, 0x80087, 0x80047, 0x900ee,
		0x70107, 0x8005f, 0x8001f, 0x9009e, 0x70117, 0x8007f, 0x8003f, 0x900de,
		0x7010f, 0x8006f, 0x8002f, 0x900be, 0x8000f, 0x8008f, 0x8004f, 0x900fe,
		0x70100, 0x80050, 0x80010, 0x80118, 0x70110, 0x80070, 0x80030, 0x900c1,
		0x70108, 0x80060, 0x80020, 0x900a1, 0x80000, 0x80080, 0x80040, 0x900e1,
		0x70104, 0x80058, 0x80018, 0x90091, 0x70114, 0x80078, 0x80038, 0x900d1,
		0x7010c, 0x80068, 0x80028, 0x900b1, 0x80008, 0x80088, 0x80048, 0x900f1,
		0x70102, 0x80054, 0x80014, 0x8011c, 0x70112, 0x80074, 0x80034, 0x900c9,
		0x7010a, 0x80064, 0x80024, 0x900a9, 0x80004, 0x80084, 0x80044, 0x900e9,
		0x70106, 0x8005c, 0x8001c, 0x90099, 0x70116, 0x8007c, 0x8003c, 0x900d9,
		0x7010e, 0x8006c, 0x8002c, 0x900b9, 0x8000c, 0x8008c, 0x8004c, 0x900f9,
		0x70101, 0x80052, 0x80012, 0x8011a, 0x70111, 0x80072, 0x80032, 0x900c5,
		0x70109, 0x80062, 0x80022, 0x900a5, 0x80002, 0x80082, 0x80042, 0x900e5,
		0x70105, 0x8005a, 0x8001a, 0x90095, 0x70115, 0x8007a, 0x8003a, 0x900d5,
		0x7010d, 0x8006a, 0x8002a, 0x900b5, 0x8000a, 0x8008a, 0x8004a, 0x900f5,
		0x70103, 0x80056, 0x80016, 0x8011e, 0x70113, 0x80076, 0x80036, 0x900cd,
		0x7010b, 0x80066, 0x80026, 0x900ad, 0x80006, 0x80086, 0x80046, 0x900ed,
		0x70107, 0x8005e, 0x8001e, 0x9009d, 0x70117, 0x8007e, 0x8003e, 0x900dd,
		0x7010f, 0x8006e, 0x8002e, 0x900bd, 0x8000e, 0x8008e, 0x8004e, 0x900fd,
		0x70100, 0x80051, 0x80011, 0x80119, 0x70110, 0x80071, 0x80031, 0x900c3,
		0x70108, 0x80061, 0x80021, 0x900a3, 0x80001, 0x80081, 0x80041, 0x900e3,
		0x70104, 0x80059, 0x80019, 0x90093, 0x70114, 0x80079, 0x80039, 0x900d3,
		0x7010c, 0x80069, 0x80029, 0x900b3, 0x80009, 0x80089, 0x80049, 0x900f3,
		0x70102, 0x80055, 0x80015, 0x8011d, 0x70112, 0x80075, 0x80035, 0x900cb,
		0x7010a, 0x80065, 0x80025, 0x900ab, 0x80005, 0x80085, 0x80045, 0x900eb,
		0x70106, 0x8005d, 0x8001d, 0x9009b, 0x70116, 0x8007d, 0x8003d, 0x900db,
		0x7010e, 0x8006d, 0x8002d, 0x900bb, 0x8000d, 0x8008d, 0x8004d, 0x900fb,
		0x70101, 0x80053, 0x80013, 0x8011b, 0x70111, 0x80073, 0x80033, 0x900c7,
		0x70109, 0x80063, 0x80023, 0x900a7, 0x80003, 0x80083, 0x80043, 0x900e7,
		0x70105, 0x8005b, 0x8001b, 0x90097, 0x70115, 0x8007b, 0x8003b, 0x900d7,
		0x7010d, 0x8006b, 0x8002b, 0x900b7, 0x8000b, 0x8008b, 0x8004b, 0x900f7,
		0x70103, 0x80057, 0x80017, 0x8011f, 0x70113, 0x80077, 0x80037, 0x900cf,
		0x7010b, 0x80067, 0x80027, 0x900af, 0x80007, 0x80087, 0x80047, 0x900ef,
		0x70107, 0x8005f, 0x8001f, 0x9009f, 0x70117, 0x8007f, 0x8003f, 0x900df,
		0x7010f, 0x8006f, 0x8002f, 0x900bf, 0x8000f, 0x8008f, 0x8004f, 0x900ff
	]), 9];
// prettier-ignore
const fixedDistCodeTab = [new Int32Array([
		0x50000, 0x50010, 0x50008, 0x50018, 0x50004, 0x50014, 0x5000c, 0x5001c,
		0x50002, 0x50012, 0x5000a, 0x5001a, 0x50006, 0x50016, 0x5000e, 0x00000,
		0x50001, 0x50011, 0x50009, 0x50019, 0x50005, 0x50015, 0x5000d, 0x5001d,
		0x50003, 0x50013, 0x5000b, 0x5001b, 0x50007, 0x50017, 0x5000f, 0x00000
	]), 5];
class FlateStream extends streams_DecodeStream {
	constructor(stream, maybeLength) {
		super(maybeLength);
		this.stream = stream;
		const cmf = stream.getByte();
		const flg = stream.getByte();
		if (cmf === -1 || flg === -1) {
			throw new Error(`Invalid header in flate stream: ${cmf}, ${flg}`);
		}
		if ((cmf & 0x0f) !== 0x08) {
			throw new Error(`Unknown compression method in flate stream: ${cmf}, ${flg}`);
		}
		if (((cmf << 8) + flg) % 31 !== 0) {
			throw new Error(`Bad FCHECK in flate stream: ${cmf}, ${flg}`);
		}
		if (flg & 0x20) {
			throw new Error(`FDICT bit set in flate stream: ${cmf}, ${flg}`);
		}
		this.codeSize = 0;
		this.codeBuf = 0;
	}
	readBlock() {
		let buffer;
		let len;
		const str = this.stream;
		// read block header
		let hdr = this.getBits(3);
		if (hdr & 1) {
			this.eof = true;
		}
		hdr >>= 1;
		if (hdr === 0) {
			// uncompressed block
			let b;
			if ((b = str.getByte()) === -1) {
				throw new Error('Bad block header in flate stream');
			}
			let blockLen = b;
			if ((b = str.getByte()) === -1) {
				throw new Error('Bad block header in flate stream');
			}
			blockLen |= b << 8;
			if ((b = str.getByte()) === -1) {
				throw new Error('Bad block header in flate stream');
			}
			let check = b;
			if ((b = str.getByte()) === -1) {
				throw new Error('Bad block header in flate stream');
			}
			check |= b << 8;
			if (check !== (~blockLen & 0xffff) && (blockLen !== 0 || check !== 0)) {
				// Ignoring error for bad "empty" block (see issue 1277)
				throw new Error('Bad uncompressed block length in flate stream');
			}
			this.codeBuf = 0;
			this.codeSize = 0;
			const bufferLength = this.bufferLength;
			buffer = this.ensureBuffer(bufferLength + blockLen);
			const end = bufferLength + blockLen;
			this.bufferLength = end;
			if (blockLen === 0) {
				if (str.peekByte() === -1) {
					this.eof = true;
				}
			}
			else {
				for (let n = bufferLength; n < end; ++n) {
					if ((b = str.getByte()) === -1) {
						this.eof = true;
						break;
					}
					buffer[n] = b;
				}
			}
			return;
		}
		let litCodeTable;
		let distCodeTable;
		if (hdr === 1) {
			// compressed block, fixed codes
			litCodeTable = fixedLitCodeTab;
			distCodeTable = fixedDistCodeTab;
		}
		else if (hdr === 2) {
			// compressed block, dynamic codes
			const numLitCodes = this.getBits(5) + 257;
			const numDistCodes = this.getBits(5) + 1;
			const numCodeLenCodes = this.getBits(4) + 4;
			// build the code lengths code table
			const codeLenCodeLengths = new Uint8Array(codeLenCodeMap.length);
			let i;
			for (i = 0; i < numCodeLenCodes; ++i) {
				codeLenCodeLengths[codeLenCodeMap[i]] = this.getBits(3);
			}
			const codeLenCodeTab = this.generateHuffmanTable(codeLenCodeLengths);
			// build the literal and distance code tables
			len = 0;
			i = 0;
			const codes = numLitCodes + numDistCodes;
			const codeLengths = new Uint8Array(codes);
			let bitsLength;
			let bitsOffset;
			let what;
			while (i < codes) {
				const code = this.getCode(codeLenCodeTab);
				if (code === 16) {
					bitsLength = 2;
					bitsOffset = 3;
					what = len;
				}
				else if (code === 17) {
					bitsLength = 3;
					bitsOffset = 3;
					what = len = 0;
				}
				else if (code === 18) {
					bitsLength = 7;
					bitsOffset = 11;
					what = len = 0;
				}
				else {
					codeLengths[i++] = len = code;
					continue;
				}
				let repeatLength = this.getBits(bitsLength) + bitsOffset;
				while (repeatLength-- > 0) {
					codeLengths[i++] = what;
				}
			}
			litCodeTable = this.generateHuffmanTable(codeLengths.subarray(0, numLitCodes));
			distCodeTable = this.generateHuffmanTable(codeLengths.subarray(numLitCodes, codes));
		}
		else {
			throw new Error('Unknown block type in flate stream');
		}
		buffer = this.buffer;
		let limit = buffer ? buffer.length : 0;
		let pos = this.bufferLength;
		while (true) {
			let code1 = this.getCode(litCodeTable);
			if (code1 < 256) {
				if (pos + 1 >= limit) {
					buffer = this.ensureBuffer(pos + 1);
					limit = buffer.length;
				}
				buffer[pos++] = code1;
				continue;
			}
			if (code1 === 256) {
				this.bufferLength = pos;
				return;
			}
			code1 -= 257;
			code1 = lengthDecode[code1];
			let code2 = code1 >> 16;
			if (code2 > 0) {
				code2 = this.getBits(code2);
			}
			len = (code1 & 0xffff) + code2;
			code1 = this.getCode(distCodeTable);
			code1 = distDecode[code1];
			code2 = code1 >> 16;
			if (code2 > 0) {
				code2 = this.getBits(code2);
			}
			const dist = (code1 & 0xffff) + code2;
			if (pos + len >= limit) {
				buffer = this.ensureBuffer(pos + len);
				limit = buffer.length;
			}
			for (let k = 0; k < len; ++k, ++pos) {
				buffer[pos] = buffer[pos - dist];
			}
		}
	}
	getBits(bits) {
		const str = this.stream;
		let codeSize = this.codeSize;
		let codeBuf = this.codeBuf;
		let b;
		while (codeSize < bits) {
			if ((b = str.getByte()) === -1) {
				throw new Error('Bad encoding in flate stream');
			}
			codeBuf |= b << codeSize;
			codeSize += 8;
		}
		b = codeBuf & ((1 << bits) - 1);
		this.codeBuf = codeBuf >> bits;
		this.codeSize = codeSize -= bits;
		return b;
	}
	getCode(table) {
		const str = this.stream;
		const codes = table[0];
		const maxLen = table[1];
		let codeSize = this.codeSize;
		let codeBuf = this.codeBuf;
		let b;
		while (codeSize < maxLen) {
			if ((b = str.getByte()) === -1) {
				// premature end of stream. code might however still be valid.
				// codeSize < codeLen check below guards against incomplete codeVal.
				break;
			}
			codeBuf |= b << codeSize;
			codeSize += 8;
		}
		const code = codes[codeBuf & ((1 << maxLen) - 1)];
		if (typeof codes === 'number') {
			console.log('FLATE:', code);
		}
		const codeLen = code >> 16;
		const codeVal = code & 0xffff;
		if (codeLen < 1 || codeSize < codeLen) {
			throw new Error('Bad encoding in flate stream');
		}
		this.codeBuf = codeBuf >> codeLen;
		this.codeSize = codeSize - codeLen;
		return codeVal;
	}
	generateHuffmanTable(lengths) {
		const n = lengths.length;
		// find max code length
		let maxLen = 0;
		let i;
		for (i = 0; i < n; ++i) {
			if (lengths[i] > maxLen) {
				maxLen = lengths[i];
			}
		}
		// build the table
		const size = 1 << maxLen;
		const codes = new Int32Array(size);
		for (let len = 1, code = 0, skip = 2; len <= maxLen; ++len, code <<= 1, skip <<= 1) {
			for (let val = 0; val < n; ++val) {
				if (lengths[val] === len) {
					// bit-reverse the code
					let code2 = 0;
					let t = code;
					for (i = 0; i < len; ++i) {
						code2 = (code2 << 1) | (t & 1);
						t >>= 1;
					}
					// fill the table entries
					for (i = code2; i < size; i += skip) {
						codes[i] = (len << 16) | val;
					}
					++code;
				}
			}
		}
		return [codes, maxLen];
	}
}
/* harmony default export */ const streams_FlateStream = (FlateStream);
//# sourceMappingURL=FlateStream.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/streams/LZWStream.js
/*
 * Copyright 2012 Mozilla Foundation
 *
 * The LZWStream class contained in this file is a TypeScript port of the
 * JavaScript LZWStream class in Mozilla's pdf.js project, made available
 * under the Apache 2.0 open source license.
 */

class LZWStream extends streams_DecodeStream {
	constructor(stream, maybeLength, earlyChange) {
		super(maybeLength);
		this.stream = stream;
		this.cachedData = 0;
		this.bitsCached = 0;
		const maxLzwDictionarySize = 4096;
		const lzwState = {
			earlyChange,
			codeLength: 9,
			nextCode: 258,
			dictionaryValues: new Uint8Array(maxLzwDictionarySize),
			dictionaryLengths: new Uint16Array(maxLzwDictionarySize),
			dictionaryPrevCodes: new Uint16Array(maxLzwDictionarySize),
			currentSequence: new Uint8Array(maxLzwDictionarySize),
			currentSequenceLength: 0,
		};
		for (let i = 0; i < 256; ++i) {
			lzwState.dictionaryValues[i] = i;
			lzwState.dictionaryLengths[i] = 1;
		}
		this.lzwState = lzwState;
	}
	readBlock() {
		const blockSize = 512;
		let estimatedDecodedSize = blockSize * 2;
		const decodedSizeDelta = blockSize;
		let i;
		let j;
		let q;
		const lzwState = this.lzwState;
		if (!lzwState) {
			return; // eof was found
		}
		const earlyChange = lzwState.earlyChange;
		let nextCode = lzwState.nextCode;
		const dictionaryValues = lzwState.dictionaryValues;
		const dictionaryLengths = lzwState.dictionaryLengths;
		const dictionaryPrevCodes = lzwState.dictionaryPrevCodes;
		let codeLength = lzwState.codeLength;
		let prevCode = lzwState.prevCode;
		const currentSequence = lzwState.currentSequence;
		let currentSequenceLength = lzwState.currentSequenceLength;
		let decodedLength = 0;
		let currentBufferLength = this.bufferLength;
		let buffer = this.ensureBuffer(this.bufferLength + estimatedDecodedSize);
		for (i = 0; i < blockSize; i++) {
			const code = this.readBits(codeLength);
			const hasPrev = currentSequenceLength > 0;
			if (!code || code < 256) {
				currentSequence[0] = code;
				currentSequenceLength = 1;
			}
			else if (code >= 258) {
				if (code < nextCode) {
					currentSequenceLength = dictionaryLengths[code];
					for (j = currentSequenceLength - 1, q = code; j >= 0; j--) {
						currentSequence[j] = dictionaryValues[q];
						q = dictionaryPrevCodes[q];
					}
				}
				else {
					currentSequence[currentSequenceLength++] = currentSequence[0];
				}
			}
			else if (code === 256) {
				codeLength = 9;
				nextCode = 258;
				currentSequenceLength = 0;
				continue;
			}
			else {
				this.eof = true;
				delete this.lzwState;
				break;
			}
			if (hasPrev) {
				dictionaryPrevCodes[nextCode] = prevCode;
				dictionaryLengths[nextCode] = dictionaryLengths[prevCode] + 1;
				dictionaryValues[nextCode] = currentSequence[0];
				nextCode++;
				codeLength =
					(nextCode + earlyChange) & (nextCode + earlyChange - 1)
						? codeLength
						: Math.min(Math.log(nextCode + earlyChange) / 0.6931471805599453 + 1, 12) | 0;
			}
			prevCode = code;
			decodedLength += currentSequenceLength;
			if (estimatedDecodedSize < decodedLength) {
				do {
					estimatedDecodedSize += decodedSizeDelta;
				} while (estimatedDecodedSize < decodedLength);
				buffer = this.ensureBuffer(this.bufferLength + estimatedDecodedSize);
			}
			for (j = 0; j < currentSequenceLength; j++) {
				buffer[currentBufferLength++] = currentSequence[j];
			}
		}
		lzwState.nextCode = nextCode;
		lzwState.codeLength = codeLength;
		lzwState.prevCode = prevCode;
		lzwState.currentSequenceLength = currentSequenceLength;
		this.bufferLength = currentBufferLength;
	}
	readBits(n) {
		let bitsCached = this.bitsCached;
		let cachedData = this.cachedData;
		while (bitsCached < n) {
			const c = this.stream.getByte();
			if (c === -1) {
				this.eof = true;
				return null;
			}
			cachedData = (cachedData << 8) | c;
			bitsCached += 8;
		}
		this.bitsCached = bitsCached -= n;
		this.cachedData = cachedData;
		return (cachedData >>> bitsCached) & ((1 << n) - 1);
	}
}
/* harmony default export */ const streams_LZWStream = (LZWStream);
//# sourceMappingURL=LZWStream.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/streams/RunLengthStream.js
/*
 * Copyright 2012 Mozilla Foundation
 *
 * The RunLengthStream class contained in this file is a TypeScript port of the
 * JavaScript RunLengthStream class in Mozilla's pdf.js project, made available
 * under the Apache 2.0 open source license.
 */

class RunLengthStream extends streams_DecodeStream {
	constructor(stream, maybeLength) {
		super(maybeLength);
		this.stream = stream;
	}
	readBlock() {
		// The repeatHeader has following format. The first byte defines type of run
		// and amount of bytes to repeat/copy: n = 0 through 127 - copy next n bytes
		// (in addition to the second byte from the header), n = 129 through 255 -
		// duplicate the second byte from the header (257 - n) times, n = 128 - end.
		const repeatHeader = this.stream.getBytes(2);
		if (!repeatHeader || repeatHeader.length < 2 || repeatHeader[0] === 128) {
			this.eof = true;
			return;
		}
		let buffer;
		let bufferLength = this.bufferLength;
		let n = repeatHeader[0];
		if (n < 128) {
			// copy n bytes
			buffer = this.ensureBuffer(bufferLength + n + 1);
			buffer[bufferLength++] = repeatHeader[1];
			if (n > 0) {
				const source = this.stream.getBytes(n);
				buffer.set(source, bufferLength);
				bufferLength += n;
			}
		}
		else {
			n = 257 - n;
			const b = repeatHeader[1];
			buffer = this.ensureBuffer(bufferLength + n + 1);
			for (let i = 0; i < n; i++) {
				buffer[bufferLength++] = b;
			}
		}
		this.bufferLength = bufferLength;
	}
}
/* harmony default export */ const streams_RunLengthStream = (RunLengthStream);
//# sourceMappingURL=RunLengthStream.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/streams/decode.js











const decodeStream = (stream, encoding, params) => {
	if (encoding === objects_PDFName.of('FlateDecode')) {
		return new streams_FlateStream(stream);
	}
	if (encoding === objects_PDFName.of('LZWDecode')) {
		let earlyChange = 1;
		if (params instanceof objects_PDFDict) {
			const EarlyChange = params.lookup(objects_PDFName.of('EarlyChange'));
			if (EarlyChange instanceof objects_PDFNumber) {
				earlyChange = EarlyChange.asNumber();
			}
		}
		return new streams_LZWStream(stream, undefined, earlyChange);
	}
	if (encoding === objects_PDFName.of('ASCII85Decode')) {
		return new streams_Ascii85Stream(stream);
	}
	if (encoding === objects_PDFName.of('ASCIIHexDecode')) {
		return new streams_AsciiHexStream(stream);
	}
	if (encoding === objects_PDFName.of('RunLengthDecode')) {
		return new streams_RunLengthStream(stream);
	}
	throw new UnsupportedEncodingError(encoding.asString());
};
const decodePDFRawStream = ({ dict, contents, transform, }) => {
	let stream = new streams_Stream(contents);
	if (transform) {
		stream = transform.createStream(stream, contents.length);
	}
	const Filter = dict.lookup(objects_PDFName.of('Filter'));
	const DecodeParms = dict.lookup(objects_PDFName.of('DecodeParms'));
	if (Filter instanceof objects_PDFName) {
		stream = decodeStream(stream, Filter, DecodeParms);
	}
	else if (Filter instanceof objects_PDFArray) {
		for (let idx = 0, len = Filter.size(); idx < len; idx++) {
			stream = decodeStream(stream, Filter.lookup(idx, objects_PDFName), DecodeParms && DecodeParms.lookupMaybe(idx, objects_PDFDict));
		}
	}
	else if (Filter) {
		throw new UnexpectedObjectTypeError([objects_PDFName, objects_PDFArray], Filter);
	}
	return stream;
};
//# sourceMappingURL=decode.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/embedders/PDFPageEmbedder.js









const fullPageBoundingBox = (page) => {
	const mediaBox = page.MediaBox();
	const x0 = mediaBox.lookup(0, objects_PDFNumber).asNumber();
	const y0 = mediaBox.lookup(1, objects_PDFNumber).asNumber();
	const x1 = mediaBox.lookup(2, objects_PDFNumber).asNumber();
	const y1 = mediaBox.lookup(3, objects_PDFNumber).asNumber();
	return {
		left: Math.min(x0, x1),
		bottom: Math.min(y0, y1),
		right: Math.max(x0, x1),
		top: Math.max(y0, y1),
	};
};
// Returns the identity matrix, modified to position the content of the given
// bounding box at (0, 0).
const boundingBoxAdjustedMatrix = (bb) => [1, 0, 0, 1, -bb.left, -bb.bottom];
class PDFPageEmbedder {
	static for(page, boundingBox, transformationMatrix) {
		return modules_awaiter(this, void 0, void 0, function* () {
			return new PDFPageEmbedder(page, boundingBox, transformationMatrix);
		});
	}
	constructor(page, boundingBox, transformationMatrix) {
		this.page = page;
		const bb = boundingBox !== null && boundingBox !== void 0 ? boundingBox : fullPageBoundingBox(page);
		this.width = bb.right - bb.left;
		this.height = bb.top - bb.bottom;
		this.boundingBox = bb;
		this.transformationMatrix =
			transformationMatrix !== null && transformationMatrix !== void 0 ? transformationMatrix : boundingBoxAdjustedMatrix(bb);
	}
	embedIntoContext(context, ref) {
		return modules_awaiter(this, void 0, void 0, function* () {
			const { Contents, Resources } = this.page.normalizedEntries();
			if (!Contents)
				throw new MissingPageContentsEmbeddingError();
			const decodedContents = this.decodeContents(Contents);
			const { left, bottom, right, top } = this.boundingBox;
			const xObject = context.flateStream(decodedContents, {
				Type: 'XObject',
				Subtype: 'Form',
				FormType: 1,
				BBox: [left, bottom, right, top],
				Matrix: this.transformationMatrix,
				Resources,
			});
			if (ref) {
				context.assign(ref, xObject);
				return ref;
			}
			else {
				return context.register(xObject);
			}
		});
	}
	// `contents` is an array of streams which are merged to include them in the XObject.
	// This methods extracts each stream and joins them with a newline character.
	decodeContents(contents) {
		const newline = Uint8Array.of(syntax_CharCodes.Newline);
		const decodedContents = [];
		for (let idx = 0, len = contents.size(); idx < len; idx++) {
			const stream = contents.lookup(idx, objects_PDFStream);
			let content;
			if (stream instanceof objects_PDFRawStream) {
				content = decodePDFRawStream(stream).decode();
			}
			else if (stream instanceof structures_PDFContentStream) {
				content = stream.getUnencodedContents();
			}
			else {
				throw new UnrecognizedStreamTypeError(stream);
			}
			decodedContents.push(content, newline);
		}
		return mergeIntoTypedArray(...decodedContents);
	}
}
/* harmony default export */ const embedders_PDFPageEmbedder = (PDFPageEmbedder);
//# sourceMappingURL=PDFPageEmbedder.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/syntax/Numeric.js

const IsDigit = new Uint8Array(256);
IsDigit[syntax_CharCodes.Zero] = 1;
IsDigit[syntax_CharCodes.One] = 1;
IsDigit[syntax_CharCodes.Two] = 1;
IsDigit[syntax_CharCodes.Three] = 1;
IsDigit[syntax_CharCodes.Four] = 1;
IsDigit[syntax_CharCodes.Five] = 1;
IsDigit[syntax_CharCodes.Six] = 1;
IsDigit[syntax_CharCodes.Seven] = 1;
IsDigit[syntax_CharCodes.Eight] = 1;
IsDigit[syntax_CharCodes.Nine] = 1;
const IsNumericPrefix = new Uint8Array(256);
IsNumericPrefix[syntax_CharCodes.Period] = 1;
IsNumericPrefix[syntax_CharCodes.Plus] = 1;
IsNumericPrefix[syntax_CharCodes.Minus] = 1;
const IsNumeric = new Uint8Array(256);
for (let idx = 0, len = 256; idx < len; idx++) {
	IsNumeric[idx] = IsDigit[idx] || IsNumericPrefix[idx] ? 1 : 0;
}
//# sourceMappingURL=Numeric.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/parser/BaseParser.js





const { Newline, CarriageReturn } = syntax_CharCodes;
// TODO: Throw error if eof is reached before finishing object parse...
class BaseParser {
	constructor(bytes, capNumbers = false) {
		this.bytes = bytes;
		this.capNumbers = capNumbers;
	}
	parseRawInt() {
		let value = '';
		while (!this.bytes.done()) {
			const byte = this.bytes.peek();
			if (!IsDigit[byte])
				break;
			value += charFromCode(this.bytes.next());
		}
		const numberValue = Number(value);
		if (!value || !isFinite(numberValue)) {
			throw new NumberParsingError(this.bytes.position(), value);
		}
		return numberValue;
	}
	// TODO: Maybe handle exponential format?
	// TODO: Compare performance of string concatenation to charFromCode(...bytes)
	parseRawNumber() {
		let value = '';
		// Parse integer-part, the leading (+ | - | . | 0-9)
		while (!this.bytes.done()) {
			const byte = this.bytes.peek();
			if (!IsNumeric[byte])
				break;
			value += charFromCode(this.bytes.next());
			if (byte === syntax_CharCodes.Period)
				break;
		}
		// Parse decimal-part, the trailing (0-9)
		while (!this.bytes.done()) {
			const byte = this.bytes.peek();
			if (!IsDigit[byte])
				break;
			value += charFromCode(this.bytes.next());
		}
		const numberValue = Number(value);
		if (!value || !isFinite(numberValue)) {
			throw new NumberParsingError(this.bytes.position(), value);
		}
		if (numberValue > Number.MAX_SAFE_INTEGER) {
			if (this.capNumbers) {
				const msg = `Parsed number that is too large for some PDF readers: ${value}, using Number.MAX_SAFE_INTEGER instead.`;
				console.warn(msg);
				return Number.MAX_SAFE_INTEGER;
			}
			else {
				const msg = `Parsed number that is too large for some PDF readers: ${value}, not capping.`;
				console.warn(msg);
			}
		}
		return numberValue;
	}
	skipWhitespace() {
		while (!this.bytes.done() && IsWhitespace[this.bytes.peek()]) {
			this.bytes.next();
		}
	}
	skipLine() {
		while (!this.bytes.done()) {
			const byte = this.bytes.peek();
			if (byte === Newline || byte === CarriageReturn)
				return;
			this.bytes.next();
		}
	}
	skipComment() {
		if (this.bytes.peek() !== syntax_CharCodes.Percent)
			return false;
		while (!this.bytes.done()) {
			const byte = this.bytes.peek();
			if (byte === Newline || byte === CarriageReturn)
				return true;
			this.bytes.next();
		}
		return true;
	}
	skipWhitespaceAndComments() {
		this.skipWhitespace();
		while (this.skipComment())
			this.skipWhitespace();
	}
	matchKeyword(keyword) {
		const initialOffset = this.bytes.offset();
		for (let idx = 0, len = keyword.length; idx < len; idx++) {
			if (this.bytes.done() || this.bytes.next() !== keyword[idx]) {
				this.bytes.moveTo(initialOffset);
				return false;
			}
		}
		return true;
	}
}
/* harmony default export */ const parser_BaseParser = (BaseParser);
//# sourceMappingURL=BaseParser.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/parser/ByteStream.js



// TODO: See how line/col tracking affects performance
class ByteStream {
	constructor(bytes) {
		this.idx = 0;
		this.line = 0;
		this.column = 0;
		this.bytes = bytes;
		this.length = this.bytes.length;
	}
	moveTo(offset) {
		this.idx = offset;
	}
	next() {
		const byte = this.bytes[this.idx++];
		if (byte === syntax_CharCodes.Newline) {
			this.line += 1;
			this.column = 0;
		}
		else {
			this.column += 1;
		}
		return byte;
	}
	assertNext(expected) {
		if (this.peek() !== expected) {
			throw new NextByteAssertionError(this.position(), expected, this.peek());
		}
		return this.next();
	}
	peek() {
		return this.bytes[this.idx];
	}
	peekAhead(steps) {
		return this.bytes[this.idx + steps];
	}
	peekAt(offset) {
		return this.bytes[offset];
	}
	done() {
		return this.idx >= this.length;
	}
	offset() {
		return this.idx;
	}
	slice(start, end) {
		return this.bytes.slice(start, end);
	}
	position() {
		return { line: this.line, column: this.column, offset: this.idx };
	}
}
ByteStream.of = (bytes) => new ByteStream(bytes);
ByteStream.fromPDFRawStream = (rawStream) => ByteStream.of(decodePDFRawStream(rawStream).decode());
/* harmony default export */ const parser_ByteStream = (ByteStream);
//# sourceMappingURL=ByteStream.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/syntax/Keywords.js

const { Space, CarriageReturn: Keywords_CarriageReturn, Newline: Keywords_Newline } = syntax_CharCodes;
const stream = [
	syntax_CharCodes.s,
	syntax_CharCodes.t,
	syntax_CharCodes.r,
	syntax_CharCodes.e,
	syntax_CharCodes.a,
	syntax_CharCodes.m,
];
const endstream = [
	syntax_CharCodes.e,
	syntax_CharCodes.n,
	syntax_CharCodes.d,
	syntax_CharCodes.s,
	syntax_CharCodes.t,
	syntax_CharCodes.r,
	syntax_CharCodes.e,
	syntax_CharCodes.a,
	syntax_CharCodes.m,
];
const Keywords = {
	header: [
		syntax_CharCodes.Percent,
		syntax_CharCodes.P,
		syntax_CharCodes.D,
		syntax_CharCodes.F,
		syntax_CharCodes.Dash,
	],
	eof: [
		syntax_CharCodes.Percent,
		syntax_CharCodes.Percent,
		syntax_CharCodes.E,
		syntax_CharCodes.O,
		syntax_CharCodes.F,
	],
	obj: [syntax_CharCodes.o, syntax_CharCodes.b, syntax_CharCodes.j],
	endobj: [
		syntax_CharCodes.e,
		syntax_CharCodes.n,
		syntax_CharCodes.d,
		syntax_CharCodes.o,
		syntax_CharCodes.b,
		syntax_CharCodes.j,
	],
	xref: [syntax_CharCodes.x, syntax_CharCodes.r, syntax_CharCodes.e, syntax_CharCodes.f],
	trailer: [
		syntax_CharCodes.t,
		syntax_CharCodes.r,
		syntax_CharCodes.a,
		syntax_CharCodes.i,
		syntax_CharCodes.l,
		syntax_CharCodes.e,
		syntax_CharCodes.r,
	],
	startxref: [
		syntax_CharCodes.s,
		syntax_CharCodes.t,
		syntax_CharCodes.a,
		syntax_CharCodes.r,
		syntax_CharCodes.t,
		syntax_CharCodes.x,
		syntax_CharCodes.r,
		syntax_CharCodes.e,
		syntax_CharCodes.f,
	],
	true: [syntax_CharCodes.t, syntax_CharCodes.r, syntax_CharCodes.u, syntax_CharCodes.e],
	false: [syntax_CharCodes.f, syntax_CharCodes.a, syntax_CharCodes.l, syntax_CharCodes.s, syntax_CharCodes.e],
	null: [syntax_CharCodes.n, syntax_CharCodes.u, syntax_CharCodes.l, syntax_CharCodes.l],
	stream,
	streamEOF1: [...stream, Space, Keywords_CarriageReturn, Keywords_Newline],
	streamEOF2: [...stream, Keywords_CarriageReturn, Keywords_Newline],
	streamEOF3: [...stream, Keywords_CarriageReturn],
	streamEOF4: [...stream, Keywords_Newline],
	endstream,
	EOF1endstream: [Keywords_CarriageReturn, Keywords_Newline, ...endstream],
	EOF2endstream: [Keywords_CarriageReturn, ...endstream],
	EOF3endstream: [Keywords_Newline, ...endstream],
};
//# sourceMappingURL=Keywords.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/parser/PDFObjectParser.js






















// TODO: Throw error if eof is reached before finishing object parse...
class PDFObjectParser extends parser_BaseParser {
	constructor(byteStream, context, capNumbers = false, cryptoFactory) {
		super(byteStream, capNumbers);
		this.context = context;
		this.cryptoFactory = cryptoFactory;
	}
	// TODO: Is it possible to reduce duplicate parsing for ref lookaheads?
	parseObject(ref) {
		this.skipWhitespaceAndComments();
		if (this.matchKeyword(Keywords.true))
			return objects_PDFBool.True;
		if (this.matchKeyword(Keywords.false))
			return objects_PDFBool.False;
		if (this.matchKeyword(Keywords.null))
			return objects_PDFNull;
		const byte = this.bytes.peek();
		if (byte === syntax_CharCodes.LessThan &&
			this.bytes.peekAhead(1) === syntax_CharCodes.LessThan) {
			return this.parseDictOrStream(ref);
		}
		if (byte === syntax_CharCodes.LessThan)
			return this.parseHexString(ref);
		if (byte === syntax_CharCodes.LeftParen)
			return this.parseString(ref);
		if (byte === syntax_CharCodes.ForwardSlash)
			return this.parseName();
		if (byte === syntax_CharCodes.LeftSquareBracket)
			return this.parseArray(ref);
		if (IsNumeric[byte])
			return this.parseNumberOrRef();
		throw new PDFObjectParsingError(this.bytes.position(), byte);
	}
	parseNumberOrRef() {
		const firstNum = this.parseRawNumber();
		this.skipWhitespaceAndComments();
		const lookaheadStart = this.bytes.offset();
		if (IsDigit[this.bytes.peek()]) {
			const secondNum = this.parseRawNumber();
			this.skipWhitespaceAndComments();
			if (this.bytes.peek() === syntax_CharCodes.R) {
				this.bytes.assertNext(syntax_CharCodes.R);
				return objects_PDFRef.of(firstNum, secondNum);
			}
		}
		this.bytes.moveTo(lookaheadStart);
		return objects_PDFNumber.of(firstNum);
	}
	parseHexString(ref) {
		let value = '';
		this.bytes.assertNext(syntax_CharCodes.LessThan);
		while (!this.bytes.done() && this.bytes.peek() !== syntax_CharCodes.GreaterThan) {
			value += charFromCode(this.bytes.next());
		}
		this.bytes.assertNext(syntax_CharCodes.GreaterThan);
		if (this.cryptoFactory && ref) {
			const transformer = this.cryptoFactory.createCipherTransform(ref.objectNumber, ref.generationNumber);
			const arr = transformer.decryptBytes(objects_PDFHexString.of(value).asBytes());
			value = arr.reduce((str, byte) => str + byte.toString(16).padStart(2, '0'), '');
		}
		return objects_PDFHexString.of(value);
	}
	parseString(ref) {
		let nestingLvl = 0;
		let isEscaped = false;
		let value = '';
		while (!this.bytes.done()) {
			const byte = this.bytes.next();
			value += charFromCode(byte);
			// Check for unescaped parenthesis
			if (!isEscaped) {
				if (byte === syntax_CharCodes.LeftParen)
					nestingLvl += 1;
				if (byte === syntax_CharCodes.RightParen)
					nestingLvl -= 1;
			}
			// Track whether current character is being escaped or not
			if (byte === syntax_CharCodes.BackSlash) {
				isEscaped = !isEscaped;
			}
			else if (isEscaped) {
				isEscaped = false;
			}
			// Once (if) the unescaped parenthesis balance out, return their contents
			if (nestingLvl === 0) {
				let actualValue = value.substring(1, value.length - 1);
				if (this.cryptoFactory && ref) {
					const transformer = this.cryptoFactory.createCipherTransform(ref.objectNumber, ref.generationNumber);
					const decrypted = transformer.decryptBytes(objects_PDFString.of(actualValue).asBytes());
					actualValue = arrayAsString(decrypted);
				}
				// Remove the outer parens so they aren't part of the contents
				return objects_PDFString.of(actualValue);
			}
		}
		throw new UnbalancedParenthesisError(this.bytes.position());
	}
	// TODO: Compare performance of string concatenation to charFromCode(...bytes)
	// TODO: Maybe preallocate small Uint8Array if can use charFromCode?
	parseName() {
		this.bytes.assertNext(syntax_CharCodes.ForwardSlash);
		let name = '';
		while (!this.bytes.done()) {
			const byte = this.bytes.peek();
			if (IsWhitespace[byte] || IsDelimiter[byte])
				break;
			name += charFromCode(byte);
			this.bytes.next();
		}
		return objects_PDFName.of(decodePdfNameEscapes(name));
	}
	parseArray(ref) {
		this.bytes.assertNext(syntax_CharCodes.LeftSquareBracket);
		this.skipWhitespaceAndComments();
		const pdfArray = objects_PDFArray.withContext(this.context);
		while (this.bytes.peek() !== syntax_CharCodes.RightSquareBracket) {
			const element = this.parseObject(ref);
			pdfArray.push(element);
			this.skipWhitespaceAndComments();
		}
		this.bytes.assertNext(syntax_CharCodes.RightSquareBracket);
		return pdfArray;
	}
	parseDict(ref) {
		this.bytes.assertNext(syntax_CharCodes.LessThan);
		this.bytes.assertNext(syntax_CharCodes.LessThan);
		this.skipWhitespaceAndComments();
		const dict = new Map();
		while (!this.bytes.done() &&
			this.bytes.peek() !== syntax_CharCodes.GreaterThan &&
			this.bytes.peekAhead(1) !== syntax_CharCodes.GreaterThan) {
			const key = this.parseName();
			const value = this.parseObject(ref);
			dict.set(key, value);
			this.skipWhitespaceAndComments();
		}
		this.skipWhitespaceAndComments();
		this.bytes.assertNext(syntax_CharCodes.GreaterThan);
		this.bytes.assertNext(syntax_CharCodes.GreaterThan);
		const Type = dict.get(objects_PDFName.of('Type'));
		if (Type === objects_PDFName.of('Catalog')) {
			return structures_PDFCatalog.fromMapWithContext(dict, this.context);
		}
		else if (Type === objects_PDFName.of('Pages')) {
			return structures_PDFPageTree.fromMapWithContext(dict, this.context);
		}
		else if (Type === objects_PDFName.of('Page')) {
			return structures_PDFPageLeaf.fromMapWithContext(dict, this.context);
		}
		else {
			return objects_PDFDict.fromMapWithContext(dict, this.context);
		}
	}
	parseDictOrStream(ref) {
		const startPos = this.bytes.position();
		const dict = this.parseDict(ref);
		this.skipWhitespaceAndComments();
		if (!this.matchKeyword(Keywords.streamEOF1) &&
			!this.matchKeyword(Keywords.streamEOF2) &&
			!this.matchKeyword(Keywords.streamEOF3) &&
			!this.matchKeyword(Keywords.streamEOF4) &&
			!this.matchKeyword(Keywords.stream)) {
			return dict;
		}
		const start = this.bytes.offset();
		let end;
		const Length = dict.get(objects_PDFName.of('Length'));
		if (Length instanceof objects_PDFNumber) {
			end = start + Length.asNumber();
			this.bytes.moveTo(end);
			this.skipWhitespaceAndComments();
			if (!this.matchKeyword(Keywords.endstream)) {
				this.bytes.moveTo(start);
				end = this.findEndOfStreamFallback(startPos);
			}
		}
		else {
			end = this.findEndOfStreamFallback(startPos);
		}
		let contents = this.bytes.slice(start, end);
		if (this.cryptoFactory && ref) {
			const transform = this.cryptoFactory.createCipherTransform(ref.objectNumber, ref.generationNumber);
			contents = transform.decryptBytes(contents);
		}
		return objects_PDFRawStream.of(dict, contents);
	}
	findEndOfStreamFallback(startPos) {
		// Move to end of stream, while handling nested streams
		let nestingLvl = 1;
		let end = this.bytes.offset();
		while (!this.bytes.done()) {
			end = this.bytes.offset();
			if (this.matchKeyword(Keywords.stream)) {
				nestingLvl += 1;
			}
			else if (this.matchKeyword(Keywords.EOF1endstream) ||
				this.matchKeyword(Keywords.EOF2endstream) ||
				this.matchKeyword(Keywords.EOF3endstream) ||
				this.matchKeyword(Keywords.endstream)) {
				nestingLvl -= 1;
			}
			else {
				this.bytes.next();
			}
			if (nestingLvl === 0)
				break;
		}
		if (nestingLvl !== 0)
			throw new PDFStreamParsingError(startPos);
		return end;
	}
}
PDFObjectParser.forBytes = (bytes, context, capNumbers) => new PDFObjectParser(parser_ByteStream.of(bytes), context, capNumbers);
PDFObjectParser.forByteStream = (byteStream, context, capNumbers = false) => new PDFObjectParser(byteStream, context, capNumbers);
/* harmony default export */ const parser_PDFObjectParser = (PDFObjectParser);
//# sourceMappingURL=PDFObjectParser.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/parser/PDFObjectStreamParser.js








class PDFObjectStreamParser extends parser_PDFObjectParser {
	constructor(rawStream, shouldWaitForTick) {
		super(parser_ByteStream.fromPDFRawStream(rawStream), rawStream.dict.context);
		const { dict } = rawStream;
		this.alreadyParsed = false;
		this.shouldWaitForTick = shouldWaitForTick || (() => false);
		this.firstOffset = dict.lookup(objects_PDFName.of('First'), objects_PDFNumber).asNumber();
		this.objectCount = dict.lookup(objects_PDFName.of('N'), objects_PDFNumber).asNumber();
	}
	parseIntoContext() {
		return modules_awaiter(this, void 0, void 0, function* () {
			if (this.alreadyParsed) {
				throw new ReparseError('PDFObjectStreamParser', 'parseIntoContext');
			}
			this.alreadyParsed = true;
			const offsetsAndObjectNumbers = this.parseOffsetsAndObjectNumbers();
			for (let idx = 0, len = offsetsAndObjectNumbers.length; idx < len; idx++) {
				const { objectNumber, offset } = offsetsAndObjectNumbers[idx];
				this.bytes.moveTo(this.firstOffset + offset);
				const ref = objects_PDFRef.of(objectNumber, 0);
				const object = this.parseObject(ref);
				this.context.assign(ref, object);
				if (this.shouldWaitForTick())
					yield waitForTick();
			}
		});
	}
	parseOffsetsAndObjectNumbers() {
		const offsetsAndObjectNumbers = [];
		for (let idx = 0, len = this.objectCount; idx < len; idx++) {
			this.skipWhitespaceAndComments();
			const objectNumber = this.parseRawInt();
			this.skipWhitespaceAndComments();
			const offset = this.parseRawInt();
			offsetsAndObjectNumbers.push({ objectNumber, offset });
		}
		return offsetsAndObjectNumbers;
	}
}
PDFObjectStreamParser.forStream = (rawStream, shouldWaitForTick) => new PDFObjectStreamParser(rawStream, shouldWaitForTick);
/* harmony default export */ const parser_PDFObjectStreamParser = (PDFObjectStreamParser);
//# sourceMappingURL=PDFObjectStreamParser.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/parser/PDFXRefStreamParser.js






class PDFXRefStreamParser {
	constructor(rawStream) {
		this.alreadyParsed = false;
		this.dict = rawStream.dict;
		this.bytes = parser_ByteStream.fromPDFRawStream(rawStream);
		this.context = this.dict.context;
		this.context.pdfFileDetails.useObjectStreams = true;
		const Size = this.dict.lookup(objects_PDFName.of('Size'), objects_PDFNumber);
		const Index = this.dict.lookup(objects_PDFName.of('Index'));
		if (Index instanceof objects_PDFArray) {
			this.subsections = [];
			for (let idx = 0, len = Index.size(); idx < len; idx += 2) {
				const firstObjectNumber = Index.lookup(idx + 0, objects_PDFNumber).asNumber();
				const length = Index.lookup(idx + 1, objects_PDFNumber).asNumber();
				this.subsections.push({ firstObjectNumber, length });
			}
		}
		else {
			this.subsections = [{ firstObjectNumber: 0, length: Size.asNumber() }];
		}
		const W = this.dict.lookup(objects_PDFName.of('W'), objects_PDFArray);
		this.byteWidths = [-1, -1, -1];
		for (let idx = 0, len = W.size(); idx < len; idx++) {
			this.byteWidths[idx] = W.lookup(idx, objects_PDFNumber).asNumber();
		}
	}
	parseIntoContext() {
		if (this.alreadyParsed) {
			throw new ReparseError('PDFXRefStreamParser', 'parseIntoContext');
		}
		this.alreadyParsed = true;
		// Merge with any previously parsed trailer. Later XRef streams (e.g. the
		// main body stream of a linearized PDF) often omit Root/Info/ID.
		const prev = this.context.trailerInfo;
		this.context.trailerInfo = {
			Size: this.dict.lookup(objects_PDFName.of('Size'), objects_PDFNumber) || prev.Size,
			Root: this.dict.get(objects_PDFName.of('Root')) || prev.Root,
			Encrypt: this.dict.get(objects_PDFName.of('Encrypt')) || prev.Encrypt,
			Info: this.dict.get(objects_PDFName.of('Info')) || prev.Info,
			ID: this.dict.get(objects_PDFName.of('ID')) || prev.ID,
		};
		// if open for incremental update, make sure next object number doesn't overlap a deleted one.
		// Use Math.max so a later section with a smaller Size (e.g. linearized PDFs) cannot lower the value.
		if (this.context.trailerInfo.Size &&
			this.context.pdfFileDetails.originalBytes) {
			this.context.largestObjectNumber = Math.max(this.context.largestObjectNumber, this.context.trailerInfo.Size.asNumber() - 1);
		}
		const entries = this.parseEntries();
		// for (let idx = 0, len = entries.length; idx < len; idx++) {
		// const entry = entries[idx];
		// if (entry.deleted) this.context.delete(entry.ref);
		// }
		return entries;
	}
	parseEntries() {
		const entries = [];
		const [typeFieldWidth, offsetFieldWidth, genFieldWidth] = this.byteWidths;
		for (let subsectionIdx = 0, subsectionLen = this.subsections.length; subsectionIdx < subsectionLen; subsectionIdx++) {
			const { firstObjectNumber, length } = this.subsections[subsectionIdx];
			for (let objIdx = 0; objIdx < length; objIdx++) {
				let type = 0;
				for (let idx = 0, len = typeFieldWidth; idx < len; idx++) {
					type = (type << 8) | this.bytes.next();
				}
				let offset = 0;
				for (let idx = 0, len = offsetFieldWidth; idx < len; idx++) {
					offset = (offset << 8) | this.bytes.next();
				}
				let generationNumber = 0;
				for (let idx = 0, len = genFieldWidth; idx < len; idx++) {
					generationNumber = (generationNumber << 8) | this.bytes.next();
				}
				// When the `type` field is absent, it defaults to 1
				if (typeFieldWidth === 0)
					type = 1;
				const objectNumber = firstObjectNumber + objIdx;
				const entry = {
					ref: objects_PDFRef.of(objectNumber, type === 2 ? 0 : generationNumber),
					offset,
					deleted: type === 0,
					inObjectStream: type === 2,
				};
				entries.push(entry);
			}
		}
		return entries;
	}
}
PDFXRefStreamParser.forStream = (rawStream) => new PDFXRefStreamParser(rawStream);
/* harmony default export */ const parser_PDFXRefStreamParser = (PDFXRefStreamParser);
//# sourceMappingURL=PDFXRefStreamParser.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/parser/PDFParser.js




















class PDFParser extends parser_PDFObjectParser {
	constructor(pdfBytes, objectsPerTick = Infinity, throwOnInvalidObject = false, warnOnInvalidObjects = false, capNumbers = false, cryptoFactory, forIncrementalUpdate = false) {
		super(parser_ByteStream.of(pdfBytes), core_PDFContext.create(), capNumbers, cryptoFactory);
		this.alreadyParsed = false;
		this.parsedObjects = 0;
		this.shouldWaitForTick = () => {
			this.parsedObjects += 1;
			return this.parsedObjects % this.objectsPerTick === 0;
		};
		this.objectsPerTick = objectsPerTick;
		this.throwOnInvalidObject = throwOnInvalidObject;
		this.warnOnInvalidObjects = warnOnInvalidObjects;
		this.context.isDecrypted = !!(cryptoFactory === null || cryptoFactory === void 0 ? void 0 : cryptoFactory.encryptionKey);
		this.context.pdfFileDetails.pdfSize = pdfBytes.length;
		if (forIncrementalUpdate) {
			this.context.pdfFileDetails.originalBytes = pdfBytes;
		}
	}
	parseDocument() {
		return modules_awaiter(this, void 0, void 0, function* () {
			if (this.alreadyParsed) {
				throw new ReparseError('PDFParser', 'parseDocument');
			}
			this.alreadyParsed = true;
			this.context.header = this.parseHeader();
			let prevOffset;
			while (!this.bytes.done()) {
				yield this.parseDocumentSection();
				const offset = this.bytes.offset();
				if (offset === prevOffset) {
					throw new StalledParserError(this.bytes.position());
				}
				prevOffset = offset;
			}
			this.maybeRecoverRoot();
			if (this.context.lookup(objects_PDFRef.of(0))) {
				console.warn('Removing parsed object: 0 0 R');
				this.context.delete(objects_PDFRef.of(0));
			}
			return this.context;
		});
	}
	maybeRecoverRoot() {
		const isValidCatalog = (obj) => obj instanceof objects_PDFDict &&
			obj.lookup(objects_PDFName.of('Type')) === objects_PDFName.of('Catalog');
		const catalog = this.context.lookup(this.context.trailerInfo.Root);
		if (!isValidCatalog(catalog)) {
			const indirectObjects = this.context.enumerateIndirectObjects();
			for (let idx = 0, len = indirectObjects.length; idx < len; idx++) {
				const [ref, object] = indirectObjects[idx];
				if (isValidCatalog(object)) {
					this.context.trailerInfo.Root = ref;
				}
			}
		}
	}
	parseHeader() {
		while (!this.bytes.done()) {
			if (this.matchKeyword(Keywords.header)) {
				const major = this.parseRawInt();
				this.bytes.assertNext(syntax_CharCodes.Period);
				const minor = this.parseRawInt();
				const header = document_PDFHeader.forVersion(major, minor);
				this.skipBinaryHeaderComment();
				return header;
			}
			this.bytes.next();
		}
		throw new MissingPDFHeaderError(this.bytes.position());
	}
	parseIndirectObjectHeader() {
		this.skipWhitespaceAndComments();
		const objectNumber = this.parseRawInt();
		this.skipWhitespaceAndComments();
		const generationNumber = this.parseRawInt();
		this.skipWhitespaceAndComments();
		if (!this.matchKeyword(Keywords.obj)) {
			throw new MissingKeywordError(this.bytes.position(), Keywords.obj);
		}
		return objects_PDFRef.of(objectNumber, generationNumber);
	}
	matchIndirectObjectHeader() {
		const initialOffset = this.bytes.offset();
		try {
			this.parseIndirectObjectHeader();
			return true;
		}
		catch (_e) {
			this.bytes.moveTo(initialOffset);
			return false;
		}
	}
	parseIndirectObject() {
		return modules_awaiter(this, void 0, void 0, function* () {
			const ref = this.parseIndirectObjectHeader();
			this.skipWhitespaceAndComments();
			const object = this.parseObject(ref);
			this.skipWhitespaceAndComments();
			// if (!this.matchKeyword(Keywords.endobj)) {
			// throw new MissingKeywordError(this.bytes.position(), Keywords.endobj);
			// }
			// TODO: Log a warning if this fails...
			this.matchKeyword(Keywords.endobj);
			if (object instanceof objects_PDFRawStream &&
				object.dict.lookup(objects_PDFName.of('Type')) === objects_PDFName.of('ObjStm')) {
				yield parser_PDFObjectStreamParser.forStream(object, this.shouldWaitForTick).parseIntoContext();
			}
			else if (object instanceof objects_PDFRawStream &&
				object.dict.lookup(objects_PDFName.of('Type')) === objects_PDFName.of('XRef')) {
				parser_PDFXRefStreamParser.forStream(object).parseIntoContext();
			}
			// always register the object and the ref, to properly handle object numeration
			this.context.assign(ref, object);
			return ref;
		});
	}
	// TODO: Improve and clean this up
	tryToParseInvalidIndirectObject() {
		const startPos = this.bytes.position();
		const msg = `Trying to parse invalid object: ${JSON.stringify(startPos)})`;
		if (this.throwOnInvalidObject)
			throw new Error(msg);
		if (this.warnOnInvalidObjects)
			console.warn(msg);
		const ref = this.parseIndirectObjectHeader();
		if (this.warnOnInvalidObjects)
			console.warn(`Invalid object ref: ${ref}`);
		this.skipWhitespaceAndComments();
		const start = this.bytes.offset();
		let failed = true;
		while (!this.bytes.done()) {
			if (this.matchKeyword(Keywords.endobj)) {
				failed = false;
			}
			if (!failed)
				break;
			this.bytes.next();
		}
		// The loop above only exits early when `endobj` was matched, so `failed`
		// means we reached EOF without finding it — the object never closes. Drop
		// it instead of failing the whole parse, and rewind so the caller can still
		// pick up an xref section or trailer that follows the broken object.
		if (failed) {
			this.bytes.moveTo(start);
			return;
		}
		const end = this.bytes.offset() - Keywords.endobj.length;
		const object = objects_PDFInvalidObject.of(this.bytes.slice(start, end));
		this.context.assign(ref, object);
		return ref;
	}
	parseIndirectObjects() {
		return modules_awaiter(this, void 0, void 0, function* () {
			this.skipWhitespaceAndComments();
			while (!this.bytes.done() && IsDigit[this.bytes.peek()]) {
				const initialOffset = this.bytes.offset();
				try {
					yield this.parseIndirectObject();
				}
				catch (_e) {
					// TODO: Add tracing/logging mechanism to track when this happens!
					this.bytes.moveTo(initialOffset);
					this.tryToParseInvalidIndirectObject();
				}
				this.skipWhitespaceAndComments();
				// TODO: Can this be done only when needed, to avoid harming performance?
				this.skipJibberish();
				if (this.shouldWaitForTick())
					yield waitForTick();
			}
		});
	}
	maybeParseCrossRefSection() {
		this.skipWhitespaceAndComments();
		if (!this.matchKeyword(Keywords.xref))
			return;
		this.skipWhitespaceAndComments();
		let objectNumber = -1;
		const xref = document_PDFCrossRefSection.createEmpty();
		while (!this.bytes.done() && IsDigit[this.bytes.peek()]) {
			const firstInt = this.parseRawInt();
			this.skipWhitespaceAndComments();
			// Check if second digit is valid integer
			if (!IsDigit[this.bytes.peek()]) {
				return document_PDFCrossRefSection.createEmpty();
			}
			const secondInt = this.parseRawInt();
			this.skipWhitespaceAndComments();
			const byte = this.bytes.peek();
			if (byte === syntax_CharCodes.n || byte === syntax_CharCodes.f) {
				const ref = objects_PDFRef.of(objectNumber, secondInt);
				if (this.bytes.next() === syntax_CharCodes.n) {
					xref.addEntry(ref, firstInt);
				}
				else {
					// this.context.delete(ref);
					xref.addDeletedEntry(ref, firstInt);
				}
				objectNumber += 1;
			}
			else {
				objectNumber = firstInt;
			}
			this.skipWhitespaceAndComments();
		}
		return xref;
	}
	maybeParseTrailerDict() {
		this.skipWhitespaceAndComments();
		if (!this.matchKeyword(Keywords.trailer))
			return;
		this.skipWhitespaceAndComments();
		const dict = this.parseDict();
		const { context } = this;
		context.trailerInfo = {
			Size: dict.lookupMaybe(objects_PDFName.of('Size'), objects_PDFNumber) ||
				context.trailerInfo.Size,
			Root: dict.get(objects_PDFName.of('Root')) || context.trailerInfo.Root,
			Encrypt: dict.get(objects_PDFName.of('Encrypt')) || context.trailerInfo.Encrypt,
			Info: dict.get(objects_PDFName.of('Info')) || context.trailerInfo.Info,
			ID: dict.get(objects_PDFName.of('ID')) || context.trailerInfo.ID,
		};
		// if open for incremental update, then deleted objects need to be preserved, and largestObjectNumber has to be at least Size-1.
		// Use Math.max so a later section with a smaller Size (e.g. linearized PDFs) cannot lower the value.
		if (context.trailerInfo.Size && context.pdfFileDetails.originalBytes) {
			context.largestObjectNumber = Math.max(context.largestObjectNumber, context.trailerInfo.Size.asNumber() - 1);
		}
	}
	maybeParseTrailer() {
		this.skipWhitespaceAndComments();
		if (!this.matchKeyword(Keywords.startxref))
			return;
		this.skipWhitespaceAndComments();
		const offset = this.parseRawInt();
		this.context.pdfFileDetails.prevStartXRef = offset;
		this.skipWhitespace();
		this.matchKeyword(Keywords.eof);
		this.skipWhitespaceAndComments();
		this.matchKeyword(Keywords.eof);
		this.skipWhitespaceAndComments();
		return document_PDFTrailer.forLastCrossRefSectionOffset(offset);
	}
	parseDocumentSection() {
		return modules_awaiter(this, void 0, void 0, function* () {
			yield this.parseIndirectObjects();
			this.maybeParseCrossRefSection();
			this.maybeParseTrailerDict();
			this.maybeParseTrailer();
			// TODO: Can this be done only when needed, to avoid harming performance?
			this.skipJibberish();
		});
	}
	skipJibberish() {
		this.skipWhitespaceAndComments();
		while (!this.bytes.done()) {
			const initialOffset = this.bytes.offset();
			const byte = this.bytes.peek();
			const isAlphaNumeric = byte >= syntax_CharCodes.Space && byte <= syntax_CharCodes.Tilde;
			if (isAlphaNumeric) {
				if (this.matchKeyword(Keywords.xref) ||
					this.matchKeyword(Keywords.trailer) ||
					this.matchKeyword(Keywords.startxref) ||
					this.matchIndirectObjectHeader()) {
					this.bytes.moveTo(initialOffset);
					break;
				}
			}
			this.bytes.next();
		}
	}
	skipBinaryHeaderComment() {
		this.skipWhitespaceAndComments();
		try {
			const initialOffset = this.bytes.offset();
			this.parseIndirectObjectHeader();
			this.bytes.moveTo(initialOffset);
		}
		catch (_e) {
			this.bytes.next();
			this.skipWhitespaceAndComments();
		}
	}
}
PDFParser.forBytesWithOptions = (pdfBytes, objectsPerTick, throwOnInvalidObject, warnOnInvalidObjects, capNumbers, cryptoFactory, forIncrementalUpdate) => new PDFParser(pdfBytes, objectsPerTick, throwOnInvalidObject, warnOnInvalidObjects, capNumbers, cryptoFactory, forIncrementalUpdate);
/* harmony default export */ const parser_PDFParser = (PDFParser);
//# sourceMappingURL=PDFParser.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/streams/DecryptStream.js

const chunkSize = 512;
class DecryptStream extends streams_DecodeStream {
	constructor(stream, decrypt, maybeLength) {
		super(maybeLength);
		this.stream = stream;
		this.decrypt = decrypt;
		this.nextChunk = null;
		this.initialized = false;
	}
	readBlock() {
		let chunk;
		if (this.initialized) {
			chunk = this.nextChunk;
		}
		else {
			chunk = this.stream.getBytes(chunkSize);
			this.initialized = true;
		}
		if (!chunk || chunk.length === 0) {
			this.eof = true;
			return;
		}
		this.nextChunk = this.stream.getBytes(chunkSize);
		const hasMoreData = this.nextChunk && this.nextChunk.length > 0;
		const decrypt = this.decrypt;
		chunk = decrypt(chunk, !hasMoreData);
		const bufferLength = this.bufferLength;
		const newLength = bufferLength + chunk.length;
		const buffer = this.ensureBuffer(newLength);
		buffer.set(chunk, bufferLength);
		this.bufferLength = newLength;
	}
}
/* harmony default export */ const streams_DecryptStream = (DecryptStream);
//# sourceMappingURL=DecryptStream.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/crypto.js
/* Copyright 2012 Mozilla Foundation
 *
 * Licensed under the Apache License, Version 2.0 (the "License");
 * you may not use this file except in compliance with the License.
 * You may obtain a copy of the License at
 *
 *     http://www.apache.org/licenses/LICENSE-2.0
 *
 * Unless required by applicable law or agreed to in writing, software
 * distributed under the License is distributed on an "AS IS" BASIS,
 * WITHOUT WARRANTIES OR CONDITIONS OF ANY KIND, either express or implied.
 * See the License for the specific language governing permissions and
 * limitations under the License.
 */
/* tslint:disable */





const encodeRevision6Password = (password = '') => {
	let encoded = password;
	try {
		encoded = unescape(encodeURIComponent(password));
	}
	catch (_a) {
		// encodeURIComponent rejects lone surrogates; keep the raw units.
	}
	return stringAsByteArray(encoded).subarray(0, Math.min(127, encoded.length));
};
class ARCFourCipher {
	constructor(key) {
		this.a = 0;
		this.b = 0;
		const s = new Uint8Array(256);
		const keyLength = key.length;
		for (let i = 0; i < 256; ++i) {
			s[i] = i;
		}
		for (let i = 0, j = 0; i < 256; ++i) {
			const tmp = s[i];
			j = (j + tmp + key[i % keyLength]) & 0xff;
			s[i] = s[j];
			s[j] = tmp;
		}
		this.s = s;
	}
	encryptBlock(data) {
		let a = this.a, b = this.b;
		const s = this.s;
		const n = data.length;
		const output = new Uint8Array(n);
		for (let i = 0; i < n; ++i) {
			a = (a + 1) & 0xff;
			const tmp = s[a];
			b = (b + tmp) & 0xff;
			const tmp2 = s[b];
			s[a] = tmp2;
			s[b] = tmp;
			output[i] = data[i] ^ s[(tmp + tmp2) & 0xff];
		}
		this.a = a;
		this.b = b;
		return output;
	}
	decryptBlock(data) {
		return this.encryptBlock(data);
	}
	encrypt(data) {
		return this.encryptBlock(data);
	}
}
const calculateMD5 = (function calculateMD5Closure() {
	const r = new Uint8Array([
		7, 12, 17, 22, 7, 12, 17, 22, 7, 12, 17, 22, 7, 12, 17, 22, 5, 9, 14, 20, 5,
		9, 14, 20, 5, 9, 14, 20, 5, 9, 14, 20, 4, 11, 16, 23, 4, 11, 16, 23, 4, 11,
		16, 23, 4, 11, 16, 23, 6, 10, 15, 21, 6, 10, 15, 21, 6, 10, 15, 21, 6, 10,
		15, 21,
	]);
	const k = new Int32Array([
		-680876936, -389564586, 606105819, -1044525330, -176418897, 1200080426,
		-1473231341, -45705983, 1770035416, -1958414417, -42063, -1990404162,
		1804603682, -40341101, -1502002290, 1236535329, -165796510, -1069501632,
		643717713, -373897302, -701558691, 38016083, -660478335, -405537848,
		568446438, -1019803690, -187363961, 1163531501, -1444681467, -51403784,
		1735328473, -1926607734, -378558, -2022574463, 1839030562, -35309556,
		-1530992060, 1272893353, -155497632, -1094730640, 681279174, -358537222,
		-722521979, 76029189, -640364487, -421815835, 530742520, -995338651,
		-198630844, 1126891415, -1416354905, -57434055, 1700485571, -1894986606,
		-1051523, -2054922799, 1873313359, -30611744, -1560198380, 1309151649,
		-145523070, -1120210379, 718787259, -343485551,
	]);
	function hash(data, offset, length) {
		let h0 = 1732584193, h1 = -271733879, h2 = -1732584194, h3 = 271733878;
		// pre-processing
		const paddedLength = (length + 72) & ~63; // data + 9 extra bytes
		const padded = new Uint8Array(paddedLength);
		let i, j;
		for (i = 0; i < length; ++i) {
			padded[i] = data[offset++];
		}
		padded[i++] = 0x80;
		const n = paddedLength - 8;
		while (i < n) {
			padded[i++] = 0;
		}
		padded[i++] = (length << 3) & 0xff;
		padded[i++] = (length >> 5) & 0xff;
		padded[i++] = (length >> 13) & 0xff;
		padded[i++] = (length >> 21) & 0xff;
		padded[i++] = (length >>> 29) & 0xff;
		padded[i++] = 0;
		padded[i++] = 0;
		padded[i++] = 0;
		const w = new Int32Array(16);
		for (i = 0; i < paddedLength;) {
			for (j = 0; j < 16; ++j, i += 4) {
				w[j] =
					padded[i] |
						(padded[i + 1] << 8) |
						(padded[i + 2] << 16) |
						(padded[i + 3] << 24);
			}
			let a = h0, b = h1, c = h2, d = h3, f, g;
			for (j = 0; j < 64; ++j) {
				if (j < 16) {
					f = (b & c) | (~b & d);
					g = j;
				}
				else if (j < 32) {
					f = (d & b) | (~d & c);
					g = (5 * j + 1) & 15;
				}
				else if (j < 48) {
					f = b ^ c ^ d;
					g = (3 * j + 5) & 15;
				}
				else {
					f = c ^ (b | ~d);
					g = (7 * j) & 15;
				}
				const tmp = d, rotateArg = (a + f + k[j] + w[g]) | 0, rotate = r[j];
				d = c;
				c = b;
				b = (b + ((rotateArg << rotate) | (rotateArg >>> (32 - rotate)))) | 0;
				a = tmp;
			}
			h0 = (h0 + a) | 0;
			h1 = (h1 + b) | 0;
			h2 = (h2 + c) | 0;
			h3 = (h3 + d) | 0;
		}
		// prettier-ignore
		return new Uint8Array([
			h0 & 0xFF, (h0 >> 8) & 0xFF, (h0 >> 16) & 0xFF, (h0 >>> 24) & 0xFF,
			h1 & 0xFF, (h1 >> 8) & 0xFF, (h1 >> 16) & 0xFF, (h1 >>> 24) & 0xFF,
			h2 & 0xFF, (h2 >> 8) & 0xFF, (h2 >> 16) & 0xFF, (h2 >>> 24) & 0xFF,
			h3 & 0xFF, (h3 >> 8) & 0xFF, (h3 >> 16) & 0xFF, (h3 >>> 24) & 0xFF
		]);
	}
	return hash;
})();
class Word64 {
	constructor(highInteger, lowInteger) {
		this.high = highInteger | 0;
		this.low = lowInteger | 0;
	}
	and(word) {
		this.high &= word.high;
		this.low &= word.low;
	}
	xor(word) {
		this.high ^= word.high;
		this.low ^= word.low;
	}
	or(word) {
		this.high |= word.high;
		this.low |= word.low;
	}
	shiftRight(places) {
		if (places >= 32) {
			this.low = (this.high >>> (places - 32)) | 0;
			this.high = 0;
		}
		else {
			this.low = (this.low >>> places) | (this.high << (32 - places));
			this.high = (this.high >>> places) | 0;
		}
	}
	shiftLeft(places) {
		if (places >= 32) {
			this.high = this.low << (places - 32);
			this.low = 0;
		}
		else {
			this.high = (this.high << places) | (this.low >>> (32 - places));
			this.low <<= places;
		}
	}
	rotateRight(places) {
		let low, high;
		if (places & 32) {
			high = this.low;
			low = this.high;
		}
		else {
			low = this.low;
			high = this.high;
		}
		places &= 31;
		this.low = (low >>> places) | (high << (32 - places));
		this.high = (high >>> places) | (low << (32 - places));
	}
	not() {
		this.high = ~this.high;
		this.low = ~this.low;
	}
	add(word) {
		const lowAdd = (this.low >>> 0) + (word.low >>> 0);
		let highAdd = (this.high >>> 0) + (word.high >>> 0);
		if (lowAdd > 0xffffffff) {
			highAdd += 1;
		}
		this.low = lowAdd | 0;
		this.high = highAdd | 0;
	}
	copyTo(bytes, offset) {
		bytes[offset] = (this.high >>> 24) & 0xff;
		bytes[offset + 1] = (this.high >> 16) & 0xff;
		bytes[offset + 2] = (this.high >> 8) & 0xff;
		bytes[offset + 3] = this.high & 0xff;
		bytes[offset + 4] = (this.low >>> 24) & 0xff;
		bytes[offset + 5] = (this.low >> 16) & 0xff;
		bytes[offset + 6] = (this.low >> 8) & 0xff;
		bytes[offset + 7] = this.low & 0xff;
	}
	assign(word) {
		this.high = word.high;
		this.low = word.low;
	}
}
const calculateSHA256 = (function calculateSHA256Closure() {
	function rotr(x, n) {
		return (x >>> n) | (x << (32 - n));
	}
	function ch(x, y, z) {
		return (x & y) ^ (~x & z);
	}
	function maj(x, y, z) {
		return (x & y) ^ (x & z) ^ (y & z);
	}
	function sigma(x) {
		return rotr(x, 2) ^ rotr(x, 13) ^ rotr(x, 22);
	}
	function sigmaPrime(x) {
		return rotr(x, 6) ^ rotr(x, 11) ^ rotr(x, 25);
	}
	function littleSigma(x) {
		return rotr(x, 7) ^ rotr(x, 18) ^ (x >>> 3);
	}
	function littleSigmaPrime(x) {
		return rotr(x, 17) ^ rotr(x, 19) ^ (x >>> 10);
	}
	const k = [
		0x428a2f98, 0x71374491, 0xb5c0fbcf, 0xe9b5dba5, 0x3956c25b, 0x59f111f1,
		0x923f82a4, 0xab1c5ed5, 0xd807aa98, 0x12835b01, 0x243185be, 0x550c7dc3,
		0x72be5d74, 0x80deb1fe, 0x9bdc06a7, 0xc19bf174, 0xe49b69c1, 0xefbe4786,
		0x0fc19dc6, 0x240ca1cc, 0x2de92c6f, 0x4a7484aa, 0x5cb0a9dc, 0x76f988da,
		0x983e5152, 0xa831c66d, 0xb00327c8, 0xbf597fc7, 0xc6e00bf3, 0xd5a79147,
		0x06ca6351, 0x14292967, 0x27b70a85, 0x2e1b2138, 0x4d2c6dfc, 0x53380d13,
		0x650a7354, 0x766a0abb, 0x81c2c92e, 0x92722c85, 0xa2bfe8a1, 0xa81a664b,
		0xc24b8b70, 0xc76c51a3, 0xd192e819, 0xd6990624, 0xf40e3585, 0x106aa070,
		0x19a4c116, 0x1e376c08, 0x2748774c, 0x34b0bcb5, 0x391c0cb3, 0x4ed8aa4a,
		0x5b9cca4f, 0x682e6ff3, 0x748f82ee, 0x78a5636f, 0x84c87814, 0x8cc70208,
		0x90befffa, 0xa4506ceb, 0xbef9a3f7, 0xc67178f2,
	];
	function hash(data, offset, length) {
		// initial hash values
		let h0 = 0x6a09e667, h1 = 0xbb67ae85, h2 = 0x3c6ef372, h3 = 0xa54ff53a, h4 = 0x510e527f, h5 = 0x9b05688c, h6 = 0x1f83d9ab, h7 = 0x5be0cd19;
		// pre-processing
		const paddedLength = Math.ceil((length + 9) / 64) * 64;
		const padded = new Uint8Array(paddedLength);
		let i, j;
		for (i = 0; i < length; ++i) {
			padded[i] = data[offset++];
		}
		padded[i++] = 0x80;
		const n = paddedLength - 8;
		while (i < n) {
			padded[i++] = 0;
		}
		padded[i++] = 0;
		padded[i++] = 0;
		padded[i++] = 0;
		padded[i++] = (length >>> 29) & 0xff;
		padded[i++] = (length >> 21) & 0xff;
		padded[i++] = (length >> 13) & 0xff;
		padded[i++] = (length >> 5) & 0xff;
		padded[i++] = (length << 3) & 0xff;
		const w = new Uint32Array(64);
		// for each 512 bit block
		for (i = 0; i < paddedLength;) {
			for (j = 0; j < 16; ++j) {
				w[j] =
					(padded[i] << 24) |
						(padded[i + 1] << 16) |
						(padded[i + 2] << 8) |
						padded[i + 3];
				i += 4;
			}
			for (j = 16; j < 64; ++j) {
				w[j] =
					(littleSigmaPrime(w[j - 2]) +
						w[j - 7] +
						littleSigma(w[j - 15]) +
						w[j - 16]) |
						0;
			}
			let a = h0, b = h1, c = h2, d = h3, e = h4, f = h5, g = h6, h = h7, t1, t2;
			for (j = 0; j < 64; ++j) {
				t1 = h + sigmaPrime(e) + ch(e, f, g) + k[j] + w[j];
				t2 = sigma(a) + maj(a, b, c);
				h = g;
				g = f;
				f = e;
				e = (d + t1) | 0;
				d = c;
				c = b;
				b = a;
				a = (t1 + t2) | 0;
			}
			h0 = (h0 + a) | 0;
			h1 = (h1 + b) | 0;
			h2 = (h2 + c) | 0;
			h3 = (h3 + d) | 0;
			h4 = (h4 + e) | 0;
			h5 = (h5 + f) | 0;
			h6 = (h6 + g) | 0;
			h7 = (h7 + h) | 0;
		}
		// prettier-ignore
		return new Uint8Array([
			(h0 >> 24) & 0xFF, (h0 >> 16) & 0xFF, (h0 >> 8) & 0xFF, (h0) & 0xFF,
			(h1 >> 24) & 0xFF, (h1 >> 16) & 0xFF, (h1 >> 8) & 0xFF, (h1) & 0xFF,
			(h2 >> 24) & 0xFF, (h2 >> 16) & 0xFF, (h2 >> 8) & 0xFF, (h2) & 0xFF,
			(h3 >> 24) & 0xFF, (h3 >> 16) & 0xFF, (h3 >> 8) & 0xFF, (h3) & 0xFF,
			(h4 >> 24) & 0xFF, (h4 >> 16) & 0xFF, (h4 >> 8) & 0xFF, (h4) & 0xFF,
			(h5 >> 24) & 0xFF, (h5 >> 16) & 0xFF, (h5 >> 8) & 0xFF, (h5) & 0xFF,
			(h6 >> 24) & 0xFF, (h6 >> 16) & 0xFF, (h6 >> 8) & 0xFF, (h6) & 0xFF,
			(h7 >> 24) & 0xFF, (h7 >> 16) & 0xFF, (h7 >> 8) & 0xFF, (h7) & 0xFF
		]);
	}
	return hash;
})();
const calculateSHA512 = (function calculateSHA512Closure() {
	function ch(result, x, y, z, tmp) {
		result.assign(x);
		result.and(y);
		tmp.assign(x);
		tmp.not();
		tmp.and(z);
		result.xor(tmp);
	}
	function maj(result, x, y, z, tmp) {
		result.assign(x);
		result.and(y);
		tmp.assign(x);
		tmp.and(z);
		result.xor(tmp);
		tmp.assign(y);
		tmp.and(z);
		result.xor(tmp);
	}
	function sigma(result, x, tmp) {
		result.assign(x);
		result.rotateRight(28);
		tmp.assign(x);
		tmp.rotateRight(34);
		result.xor(tmp);
		tmp.assign(x);
		tmp.rotateRight(39);
		result.xor(tmp);
	}
	function sigmaPrime(result, x, tmp) {
		result.assign(x);
		result.rotateRight(14);
		tmp.assign(x);
		tmp.rotateRight(18);
		result.xor(tmp);
		tmp.assign(x);
		tmp.rotateRight(41);
		result.xor(tmp);
	}
	function littleSigma(result, x, tmp) {
		result.assign(x);
		result.rotateRight(1);
		tmp.assign(x);
		tmp.rotateRight(8);
		result.xor(tmp);
		tmp.assign(x);
		tmp.shiftRight(7);
		result.xor(tmp);
	}
	function littleSigmaPrime(result, x, tmp) {
		result.assign(x);
		result.rotateRight(19);
		tmp.assign(x);
		tmp.rotateRight(61);
		result.xor(tmp);
		tmp.assign(x);
		tmp.shiftRight(6);
		result.xor(tmp);
	}
	// prettier-ignore
	const k = [
		new Word64(0x428a2f98, 0xd728ae22), new Word64(0x71374491, 0x23ef65cd),
		new Word64(0xb5c0fbcf, 0xec4d3b2f), new Word64(0xe9b5dba5, 0x8189dbbc),
		new Word64(0x3956c25b, 0xf348b538), new Word64(0x59f111f1, 0xb605d019),
		new Word64(0x923f82a4, 0xaf194f9b), new Word64(0xab1c5ed5, 0xda6d8118),
		new Word64(0xd807aa98, 0xa3030242), new Word64(0x12835b01, 0x45706fbe),
		new Word64(0x243185be, 0x4ee4b28c), new Word64(0x550c7dc3, 0xd5ffb4e2),
		new Word64(0x72be5d74, 0xf27b896f), new Word64(0x80deb1fe, 0x3b1696b1),
		new Word64(0x9bdc06a7, 0x25c71235), new Word64(0xc19bf174, 0xcf692694),
		new Word64(0xe49b69c1, 0x9ef14ad2), new Word64(0xefbe4786, 0x384f25e3),
		new Word64(0x0fc19dc6, 0x8b8cd5b5), new Word64(0x240ca1cc, 0x77ac9c65),
		new Word64(0x2de92c6f, 0x592b0275), new Word64(0x4a7484aa, 0x6ea6e483),
		new Word64(0x5cb0a9dc, 0xbd41fbd4), new Word64(0x76f988da, 0x831153b5),
		new Word64(0x983e5152, 0xee66dfab), new Word64(0xa831c66d, 0x2db43210),
		new Word64(0xb00327c8, 0x98fb213f), new Word64(0xbf597fc7, 0xbeef0ee4),
		new Word64(0xc6e00bf3, 0x3da88fc2), new Word64(0xd5a79147, 0x930aa725),
		new Word64(0x06ca6351, 0xe003826f), new Word64(0x14292967, 0x0a0e6e70),
		new Word64(0x27b70a85, 0x46d22ffc), new Word64(0x2e1b2138, 0x5c26c926),
		new Word64(0x4d2c6dfc, 0x5ac42aed), new Word64(0x53380d13, 0x9d95b3df),
		new Word64(0x650a7354, 0x8baf63de), new Word64(0x766a0abb, 0x3c77b2a8),
		new Word64(0x81c2c92e, 0x47edaee6), new Word64(0x92722c85, 0x1482353b),
		new Word64(0xa2bfe8a1, 0x4cf10364), new Word64(0xa81a664b, 0xbc423001),
		new Word64(0xc24b8b70, 0xd0f89791), new Word64(0xc76c51a3, 0x0654be30),
		new Word64(0xd192e819, 0xd6ef5218), new Word64(0xd6990624, 0x5565a910),
		new Word64(0xf40e3585, 0x5771202a), new Word64(0x106aa070, 0x32bbd1b8),
		new Word64(0x19a4c116, 0xb8d2d0c8), new Word64(0x1e376c08, 0x5141ab53),
		new Word64(0x2748774c, 0xdf8eeb99), new Word64(0x34b0bcb5, 0xe19b48a8),
		new Word64(0x391c0cb3, 0xc5c95a63), new Word64(0x4ed8aa4a, 0xe3418acb),
		new Word64(0x5b9cca4f, 0x7763e373), new Word64(0x682e6ff3, 0xd6b2b8a3),
		new Word64(0x748f82ee, 0x5defb2fc), new Word64(0x78a5636f, 0x43172f60),
		new Word64(0x84c87814, 0xa1f0ab72), new Word64(0x8cc70208, 0x1a6439ec),
		new Word64(0x90befffa, 0x23631e28), new Word64(0xa4506ceb, 0xde82bde9),
		new Word64(0xbef9a3f7, 0xb2c67915), new Word64(0xc67178f2, 0xe372532b),
		new Word64(0xca273ece, 0xea26619c), new Word64(0xd186b8c7, 0x21c0c207),
		new Word64(0xeada7dd6, 0xcde0eb1e), new Word64(0xf57d4f7f, 0xee6ed178),
		new Word64(0x06f067aa, 0x72176fba), new Word64(0x0a637dc5, 0xa2c898a6),
		new Word64(0x113f9804, 0xbef90dae), new Word64(0x1b710b35, 0x131c471b),
		new Word64(0x28db77f5, 0x23047d84), new Word64(0x32caab7b, 0x40c72493),
		new Word64(0x3c9ebe0a, 0x15c9bebc), new Word64(0x431d67c4, 0x9c100d4c),
		new Word64(0x4cc5d4be, 0xcb3e42b6), new Word64(0x597f299c, 0xfc657e2a),
		new Word64(0x5fcb6fab, 0x3ad6faec), new Word64(0x6c44198c, 0x4a475817)
	];
	function hash(data, offset, length, mode384 = false) {
		// initial hash values
		let h0, h1, h2, h3, h4, h5, h6, h7;
		if (!mode384) {
			h0 = new Word64(0x6a09e667, 0xf3bcc908);
			h1 = new Word64(0xbb67ae85, 0x84caa73b);
			h2 = new Word64(0x3c6ef372, 0xfe94f82b);
			h3 = new Word64(0xa54ff53a, 0x5f1d36f1);
			h4 = new Word64(0x510e527f, 0xade682d1);
			h5 = new Word64(0x9b05688c, 0x2b3e6c1f);
			h6 = new Word64(0x1f83d9ab, 0xfb41bd6b);
			h7 = new Word64(0x5be0cd19, 0x137e2179);
		}
		else {
			// SHA384 is exactly the same
			// except with different starting values and a trimmed result
			h0 = new Word64(0xcbbb9d5d, 0xc1059ed8);
			h1 = new Word64(0x629a292a, 0x367cd507);
			h2 = new Word64(0x9159015a, 0x3070dd17);
			h3 = new Word64(0x152fecd8, 0xf70e5939);
			h4 = new Word64(0x67332667, 0xffc00b31);
			h5 = new Word64(0x8eb44a87, 0x68581511);
			h6 = new Word64(0xdb0c2e0d, 0x64f98fa7);
			h7 = new Word64(0x47b5481d, 0xbefa4fa4);
		}
		// pre-processing
		const paddedLength = Math.ceil((length + 17) / 128) * 128;
		const padded = new Uint8Array(paddedLength);
		let i, j;
		for (i = 0; i < length; ++i) {
			padded[i] = data[offset++];
		}
		padded[i++] = 0x80;
		const n = paddedLength - 16;
		while (i < n) {
			padded[i++] = 0;
		}
		padded[i++] = 0;
		padded[i++] = 0;
		padded[i++] = 0;
		padded[i++] = 0;
		padded[i++] = 0;
		padded[i++] = 0;
		padded[i++] = 0;
		padded[i++] = 0;
		padded[i++] = 0;
		padded[i++] = 0;
		padded[i++] = 0;
		padded[i++] = (length >>> 29) & 0xff;
		padded[i++] = (length >> 21) & 0xff;
		padded[i++] = (length >> 13) & 0xff;
		padded[i++] = (length >> 5) & 0xff;
		padded[i++] = (length << 3) & 0xff;
		const w = new Array(80);
		for (i = 0; i < 80; i++) {
			w[i] = new Word64(0, 0);
		}
		let a = new Word64(0, 0), b = new Word64(0, 0), c = new Word64(0, 0);
		let d = new Word64(0, 0), e = new Word64(0, 0), f = new Word64(0, 0);
		let g = new Word64(0, 0), h = new Word64(0, 0);
		const t1 = new Word64(0, 0), t2 = new Word64(0, 0);
		const tmp1 = new Word64(0, 0), tmp2 = new Word64(0, 0);
		let tmp3;
		// for each 1024 bit block
		for (i = 0; i < paddedLength;) {
			for (j = 0; j < 16; ++j) {
				w[j].high =
					(padded[i] << 24) |
						(padded[i + 1] << 16) |
						(padded[i + 2] << 8) |
						padded[i + 3];
				w[j].low =
					(padded[i + 4] << 24) |
						(padded[i + 5] << 16) |
						(padded[i + 6] << 8) |
						padded[i + 7];
				i += 8;
			}
			for (j = 16; j < 80; ++j) {
				tmp3 = w[j];
				littleSigmaPrime(tmp3, w[j - 2], tmp2);
				tmp3.add(w[j - 7]);
				littleSigma(tmp1, w[j - 15], tmp2);
				tmp3.add(tmp1);
				tmp3.add(w[j - 16]);
			}
			a.assign(h0);
			b.assign(h1);
			c.assign(h2);
			d.assign(h3);
			e.assign(h4);
			f.assign(h5);
			g.assign(h6);
			h.assign(h7);
			for (j = 0; j < 80; ++j) {
				t1.assign(h);
				sigmaPrime(tmp1, e, tmp2);
				t1.add(tmp1);
				ch(tmp1, e, f, g, tmp2);
				t1.add(tmp1);
				t1.add(k[j]);
				t1.add(w[j]);
				sigma(t2, a, tmp2);
				maj(tmp1, a, b, c, tmp2);
				t2.add(tmp1);
				tmp3 = h;
				h = g;
				g = f;
				f = e;
				d.add(t1);
				e = d;
				d = c;
				c = b;
				b = a;
				tmp3.assign(t1);
				tmp3.add(t2);
				a = tmp3;
			}
			h0.add(a);
			h1.add(b);
			h2.add(c);
			h3.add(d);
			h4.add(e);
			h5.add(f);
			h6.add(g);
			h7.add(h);
		}
		let result;
		if (!mode384) {
			result = new Uint8Array(64);
			h0.copyTo(result, 0);
			h1.copyTo(result, 8);
			h2.copyTo(result, 16);
			h3.copyTo(result, 24);
			h4.copyTo(result, 32);
			h5.copyTo(result, 40);
			h6.copyTo(result, 48);
			h7.copyTo(result, 56);
		}
		else {
			result = new Uint8Array(48);
			h0.copyTo(result, 0);
			h1.copyTo(result, 8);
			h2.copyTo(result, 16);
			h3.copyTo(result, 24);
			h4.copyTo(result, 32);
			h5.copyTo(result, 40);
		}
		return result;
	}
	return hash;
})();
function calculateSHA384(data, offset, length) {
	return calculateSHA512(data, offset, length, /* mode384 = */ true);
}
class NullCipher {
	decryptBlock(data) {
		return data;
	}
	encrypt(data) {
		return data;
	}
}
class AESBaseCipher {
	constructor() {
		if (this.constructor === AESBaseCipher) {
			throw new Error('Cannot initialize AESBaseCipher.');
		}
		this._s = new Uint8Array([
			0x63, 0x7c, 0x77, 0x7b, 0xf2, 0x6b, 0x6f, 0xc5, 0x30, 0x01, 0x67, 0x2b,
			0xfe, 0xd7, 0xab, 0x76, 0xca, 0x82, 0xc9, 0x7d, 0xfa, 0x59, 0x47, 0xf0,
			0xad, 0xd4, 0xa2, 0xaf, 0x9c, 0xa4, 0x72, 0xc0, 0xb7, 0xfd, 0x93, 0x26,
			0x36, 0x3f, 0xf7, 0xcc, 0x34, 0xa5, 0xe5, 0xf1, 0x71, 0xd8, 0x31, 0x15,
			0x04, 0xc7, 0x23, 0xc3, 0x18, 0x96, 0x05, 0x9a, 0x07, 0x12, 0x80, 0xe2,
			0xeb, 0x27, 0xb2, 0x75, 0x09, 0x83, 0x2c, 0x1a, 0x1b, 0x6e, 0x5a, 0xa0,
			0x52, 0x3b, 0xd6, 0xb3, 0x29, 0xe3, 0x2f, 0x84, 0x53, 0xd1, 0x00, 0xed,
			0x20, 0xfc, 0xb1, 0x5b, 0x6a, 0xcb, 0xbe, 0x39, 0x4a, 0x4c, 0x58, 0xcf,
			0xd0, 0xef, 0xaa, 0xfb, 0x43, 0x4d, 0x33, 0x85, 0x45, 0xf9, 0x02, 0x7f,
			0x50, 0x3c, 0x9f, 0xa8, 0x51, 0xa3, 0x40, 0x8f, 0x92, 0x9d, 0x38, 0xf5,
			0xbc, 0xb6, 0xda, 0x21, 0x10, 0xff, 0xf3, 0xd2, 0xcd, 0x0c, 0x13, 0xec,
			0x5f, 0x97, 0x44, 0x17, 0xc4, 0xa7, 0x7e, 0x3d, 0x64, 0x5d, 0x19, 0x73,
			0x60, 0x81, 0x4f, 0xdc, 0x22, 0x2a, 0x90, 0x88, 0x46, 0xee, 0xb8, 0x14,
			0xde, 0x5e, 0x0b, 0xdb, 0xe0, 0x32, 0x3a, 0x0a, 0x49, 0x06, 0x24, 0x5c,
			0xc2, 0xd3, 0xac, 0x62, 0x91, 0x95, 0xe4, 0x79, 0xe7, 0xc8, 0x37, 0x6d,
			0x8d, 0xd5, 0x4e, 0xa9, 0x6c, 0x56, 0xf4, 0xea, 0x65, 0x7a, 0xae, 0x08,
			0xba, 0x78, 0x25, 0x2e, 0x1c, 0xa6, 0xb4, 0xc6, 0xe8, 0xdd, 0x74, 0x1f,
			0x4b, 0xbd, 0x8b, 0x8a, 0x70, 0x3e, 0xb5, 0x66, 0x48, 0x03, 0xf6, 0x0e,
			0x61, 0x35, 0x57, 0xb9, 0x86, 0xc1, 0x1d, 0x9e, 0xe1, 0xf8, 0x98, 0x11,
			0x69, 0xd9, 0x8e, 0x94, 0x9b, 0x1e, 0x87, 0xe9, 0xce, 0x55, 0x28, 0xdf,
			0x8c, 0xa1, 0x89, 0x0d, 0xbf, 0xe6, 0x42, 0x68, 0x41, 0x99, 0x2d, 0x0f,
			0xb0, 0x54, 0xbb, 0x16,
		]);
		this._inv_s = new Uint8Array([
			0x52, 0x09, 0x6a, 0xd5, 0x30, 0x36, 0xa5, 0x38, 0xbf, 0x40, 0xa3, 0x9e,
			0x81, 0xf3, 0xd7, 0xfb, 0x7c, 0xe3, 0x39, 0x82, 0x9b, 0x2f, 0xff, 0x87,
			0x34, 0x8e, 0x43, 0x44, 0xc4, 0xde, 0xe9, 0xcb, 0x54, 0x7b, 0x94, 0x32,
			0xa6, 0xc2, 0x23, 0x3d, 0xee, 0x4c, 0x95, 0x0b, 0x42, 0xfa, 0xc3, 0x4e,
			0x08, 0x2e, 0xa1, 0x66, 0x28, 0xd9, 0x24, 0xb2, 0x76, 0x5b, 0xa2, 0x49,
			0x6d, 0x8b, 0xd1, 0x25, 0x72, 0xf8, 0xf6, 0x64, 0x86, 0x68, 0x98, 0x16,
			0xd4, 0xa4, 0x5c, 0xcc, 0x5d, 0x65, 0xb6, 0x92, 0x6c, 0x70, 0x48, 0x50,
			0xfd, 0xed, 0xb9, 0xda, 0x5e, 0x15, 0x46, 0x57, 0xa7, 0x8d, 0x9d, 0x84,
			0x90, 0xd8, 0xab, 0x00, 0x8c, 0xbc, 0xd3, 0x0a, 0xf7, 0xe4, 0x58, 0x05,
			0xb8, 0xb3, 0x45, 0x06, 0xd0, 0x2c, 0x1e, 0x8f, 0xca, 0x3f, 0x0f, 0x02,
			0xc1, 0xaf, 0xbd, 0x03, 0x01, 0x13, 0x8a, 0x6b, 0x3a, 0x91, 0x11, 0x41,
			0x4f, 0x67, 0xdc, 0xea, 0x97, 0xf2, 0xcf, 0xce, 0xf0, 0xb4, 0xe6, 0x73,
			0x96, 0xac, 0x74, 0x22, 0xe7, 0xad, 0x35, 0x85, 0xe2, 0xf9, 0x37, 0xe8,
			0x1c, 0x75, 0xdf, 0x6e, 0x47, 0xf1, 0x1a, 0x71, 0x1d, 0x29, 0xc5, 0x89,
			0x6f, 0xb7, 0x62, 0x0e, 0xaa, 0x18, 0xbe, 0x1b, 0xfc, 0x56, 0x3e, 0x4b,
			0xc6, 0xd2, 0x79, 0x20, 0x9a, 0xdb, 0xc0, 0xfe, 0x78, 0xcd, 0x5a, 0xf4,
			0x1f, 0xdd, 0xa8, 0x33, 0x88, 0x07, 0xc7, 0x31, 0xb1, 0x12, 0x10, 0x59,
			0x27, 0x80, 0xec, 0x5f, 0x60, 0x51, 0x7f, 0xa9, 0x19, 0xb5, 0x4a, 0x0d,
			0x2d, 0xe5, 0x7a, 0x9f, 0x93, 0xc9, 0x9c, 0xef, 0xa0, 0xe0, 0x3b, 0x4d,
			0xae, 0x2a, 0xf5, 0xb0, 0xc8, 0xeb, 0xbb, 0x3c, 0x83, 0x53, 0x99, 0x61,
			0x17, 0x2b, 0x04, 0x7e, 0xba, 0x77, 0xd6, 0x26, 0xe1, 0x69, 0x14, 0x63,
			0x55, 0x21, 0x0c, 0x7d,
		]);
		this._mix = new Uint32Array([
			0x00000000, 0x0e090d0b, 0x1c121a16, 0x121b171d, 0x3824342c, 0x362d3927,
			0x24362e3a, 0x2a3f2331, 0x70486858, 0x7e416553, 0x6c5a724e, 0x62537f45,
			0x486c5c74, 0x4665517f, 0x547e4662, 0x5a774b69, 0xe090d0b0, 0xee99ddbb,
			0xfc82caa6, 0xf28bc7ad, 0xd8b4e49c, 0xd6bde997, 0xc4a6fe8a, 0xcaaff381,
			0x90d8b8e8, 0x9ed1b5e3, 0x8ccaa2fe, 0x82c3aff5, 0xa8fc8cc4, 0xa6f581cf,
			0xb4ee96d2, 0xbae79bd9, 0xdb3bbb7b, 0xd532b670, 0xc729a16d, 0xc920ac66,
			0xe31f8f57, 0xed16825c, 0xff0d9541, 0xf104984a, 0xab73d323, 0xa57ade28,
			0xb761c935, 0xb968c43e, 0x9357e70f, 0x9d5eea04, 0x8f45fd19, 0x814cf012,
			0x3bab6bcb, 0x35a266c0, 0x27b971dd, 0x29b07cd6, 0x038f5fe7, 0x0d8652ec,
			0x1f9d45f1, 0x119448fa, 0x4be30393, 0x45ea0e98, 0x57f11985, 0x59f8148e,
			0x73c737bf, 0x7dce3ab4, 0x6fd52da9, 0x61dc20a2, 0xad766df6, 0xa37f60fd,
			0xb16477e0, 0xbf6d7aeb, 0x955259da, 0x9b5b54d1, 0x894043cc, 0x87494ec7,
			0xdd3e05ae, 0xd33708a5, 0xc12c1fb8, 0xcf2512b3, 0xe51a3182, 0xeb133c89,
			0xf9082b94, 0xf701269f, 0x4de6bd46, 0x43efb04d, 0x51f4a750, 0x5ffdaa5b,
			0x75c2896a, 0x7bcb8461, 0x69d0937c, 0x67d99e77, 0x3daed51e, 0x33a7d815,
			0x21bccf08, 0x2fb5c203, 0x058ae132, 0x0b83ec39, 0x1998fb24, 0x1791f62f,
			0x764dd68d, 0x7844db86, 0x6a5fcc9b, 0x6456c190, 0x4e69e2a1, 0x4060efaa,
			0x527bf8b7, 0x5c72f5bc, 0x0605bed5, 0x080cb3de, 0x1a17a4c3, 0x141ea9c8,
			0x3e218af9, 0x302887f2, 0x223390ef, 0x2c3a9de4, 0x96dd063d, 0x98d40b36,
			0x8acf1c2b, 0x84c61120, 0xaef93211, 0xa0f03f1a, 0xb2eb2807, 0xbce2250c,
			0xe6956e65, 0xe89c636e, 0xfa877473, 0xf48e7978, 0xdeb15a49, 0xd0b85742,
			0xc2a3405f, 0xccaa4d54, 0x41ecdaf7, 0x4fe5d7fc, 0x5dfec0e1, 0x53f7cdea,
			0x79c8eedb, 0x77c1e3d0, 0x65daf4cd, 0x6bd3f9c6, 0x31a4b2af, 0x3fadbfa4,
			0x2db6a8b9, 0x23bfa5b2, 0x09808683, 0x07898b88, 0x15929c95, 0x1b9b919e,
			0xa17c0a47, 0xaf75074c, 0xbd6e1051, 0xb3671d5a, 0x99583e6b, 0x97513360,
			0x854a247d, 0x8b432976, 0xd134621f, 0xdf3d6f14, 0xcd267809, 0xc32f7502,
			0xe9105633, 0xe7195b38, 0xf5024c25, 0xfb0b412e, 0x9ad7618c, 0x94de6c87,
			0x86c57b9a, 0x88cc7691, 0xa2f355a0, 0xacfa58ab, 0xbee14fb6, 0xb0e842bd,
			0xea9f09d4, 0xe49604df, 0xf68d13c2, 0xf8841ec9, 0xd2bb3df8, 0xdcb230f3,
			0xcea927ee, 0xc0a02ae5, 0x7a47b13c, 0x744ebc37, 0x6655ab2a, 0x685ca621,
			0x42638510, 0x4c6a881b, 0x5e719f06, 0x5078920d, 0x0a0fd964, 0x0406d46f,
			0x161dc372, 0x1814ce79, 0x322bed48, 0x3c22e043, 0x2e39f75e, 0x2030fa55,
			0xec9ab701, 0xe293ba0a, 0xf088ad17, 0xfe81a01c, 0xd4be832d, 0xdab78e26,
			0xc8ac993b, 0xc6a59430, 0x9cd2df59, 0x92dbd252, 0x80c0c54f, 0x8ec9c844,
			0xa4f6eb75, 0xaaffe67e, 0xb8e4f163, 0xb6edfc68, 0x0c0a67b1, 0x02036aba,
			0x10187da7, 0x1e1170ac, 0x342e539d, 0x3a275e96, 0x283c498b, 0x26354480,
			0x7c420fe9, 0x724b02e2, 0x605015ff, 0x6e5918f4, 0x44663bc5, 0x4a6f36ce,
			0x587421d3, 0x567d2cd8, 0x37a10c7a, 0x39a80171, 0x2bb3166c, 0x25ba1b67,
			0x0f853856, 0x018c355d, 0x13972240, 0x1d9e2f4b, 0x47e96422, 0x49e06929,
			0x5bfb7e34, 0x55f2733f, 0x7fcd500e, 0x71c45d05, 0x63df4a18, 0x6dd64713,
			0xd731dcca, 0xd938d1c1, 0xcb23c6dc, 0xc52acbd7, 0xef15e8e6, 0xe11ce5ed,
			0xf307f2f0, 0xfd0efffb, 0xa779b492, 0xa970b999, 0xbb6bae84, 0xb562a38f,
			0x9f5d80be, 0x91548db5, 0x834f9aa8, 0x8d4697a3,
		]);
		this._mixCol = new Uint8Array(256);
		for (let i = 0; i < 256; i++) {
			if (i < 128) {
				this._mixCol[i] = i << 1;
			}
			else {
				this._mixCol[i] = (i << 1) ^ 0x1b;
			}
		}
		this.buffer = new Uint8Array(16);
		this.bufferPosition = 0;
	}
	_expandKey(_cipherKey) {
		throw new Error('Cannot call `_expandKey` on the base class');
	}
	_decrypt(input, key) {
		let t, u, v;
		const state = new Uint8Array(16);
		state.set(input);
		// AddRoundKey
		for (let j = 0, k = this._keySize; j < 16; ++j, ++k) {
			state[j] ^= key[k];
		}
		for (let i = this._cyclesOfRepetition - 1; i >= 1; --i) {
			// InvShiftRows
			t = state[13];
			state[13] = state[9];
			state[9] = state[5];
			state[5] = state[1];
			state[1] = t;
			t = state[14];
			u = state[10];
			state[14] = state[6];
			state[10] = state[2];
			state[6] = t;
			state[2] = u;
			t = state[15];
			u = state[11];
			v = state[7];
			state[15] = state[3];
			state[11] = t;
			state[7] = u;
			state[3] = v;
			// InvSubBytes
			for (let j = 0; j < 16; ++j) {
				state[j] = this._inv_s[state[j]];
			}
			// AddRoundKey
			for (let j = 0, k = i * 16; j < 16; ++j, ++k) {
				state[j] ^= key[k];
			}
			// InvMixColumns
			for (let j = 0; j < 16; j += 4) {
				const s0 = this._mix[state[j]];
				const s1 = this._mix[state[j + 1]];
				const s2 = this._mix[state[j + 2]];
				const s3 = this._mix[state[j + 3]];
				t =
					s0 ^
						(s1 >>> 8) ^
						(s1 << 24) ^
						(s2 >>> 16) ^
						(s2 << 16) ^
						(s3 >>> 24) ^
						(s3 << 8);
				state[j] = (t >>> 24) & 0xff;
				state[j + 1] = (t >> 16) & 0xff;
				state[j + 2] = (t >> 8) & 0xff;
				state[j + 3] = t & 0xff;
			}
		}
		// InvShiftRows
		t = state[13];
		state[13] = state[9];
		state[9] = state[5];
		state[5] = state[1];
		state[1] = t;
		t = state[14];
		u = state[10];
		state[14] = state[6];
		state[10] = state[2];
		state[6] = t;
		state[2] = u;
		t = state[15];
		u = state[11];
		v = state[7];
		state[15] = state[3];
		state[11] = t;
		state[7] = u;
		state[3] = v;
		for (let j = 0; j < 16; ++j) {
			// InvSubBytes
			state[j] = this._inv_s[state[j]];
			// AddRoundKey
			state[j] ^= key[j];
		}
		return state;
	}
	_encrypt(input, key) {
		const s = this._s;
		let t, u, v;
		const state = new Uint8Array(16);
		state.set(input);
		for (let j = 0; j < 16; ++j) {
			// AddRoundKey
			state[j] ^= key[j];
		}
		for (let i = 1; i < this._cyclesOfRepetition; i++) {
			// SubBytes
			for (let j = 0; j < 16; ++j) {
				state[j] = s[state[j]];
			}
			// ShiftRows
			v = state[1];
			state[1] = state[5];
			state[5] = state[9];
			state[9] = state[13];
			state[13] = v;
			v = state[2];
			u = state[6];
			state[2] = state[10];
			state[6] = state[14];
			state[10] = v;
			state[14] = u;
			v = state[3];
			u = state[7];
			t = state[11];
			state[3] = state[15];
			state[7] = v;
			state[11] = u;
			state[15] = t;
			// MixColumns
			for (let j = 0; j < 16; j += 4) {
				const s0 = state[j + 0];
				const s1 = state[j + 1];
				const s2 = state[j + 2];
				const s3 = state[j + 3];
				t = s0 ^ s1 ^ s2 ^ s3;
				state[j + 0] ^= t ^ this._mixCol[s0 ^ s1];
				state[j + 1] ^= t ^ this._mixCol[s1 ^ s2];
				state[j + 2] ^= t ^ this._mixCol[s2 ^ s3];
				state[j + 3] ^= t ^ this._mixCol[s3 ^ s0];
			}
			// AddRoundKey
			for (let j = 0, k = i * 16; j < 16; ++j, ++k) {
				state[j] ^= key[k];
			}
		}
		// SubBytes
		for (let j = 0; j < 16; ++j) {
			state[j] = s[state[j]];
		}
		// ShiftRows
		v = state[1];
		state[1] = state[5];
		state[5] = state[9];
		state[9] = state[13];
		state[13] = v;
		v = state[2];
		u = state[6];
		state[2] = state[10];
		state[6] = state[14];
		state[10] = v;
		state[14] = u;
		v = state[3];
		u = state[7];
		t = state[11];
		state[3] = state[15];
		state[7] = v;
		state[11] = u;
		state[15] = t;
		// AddRoundKey
		for (let j = 0, k = this._keySize; j < 16; ++j, ++k) {
			state[j] ^= key[k];
		}
		return state;
	}
	_decryptBlock2(data, finalize) {
		const sourceLength = data.length;
		let buffer = this.buffer, bufferLength = this.bufferPosition;
		const result = [];
		let iv = this.iv;
		for (let i = 0; i < sourceLength; ++i) {
			buffer[bufferLength] = data[i];
			++bufferLength;
			if (bufferLength < 16) {
				continue;
			}
			// buffer is full, decrypting
			const plain = this._decrypt(buffer, this._key);
			// xor-ing the IV vector to get plain text
			for (let j = 0; j < 16; ++j) {
				plain[j] ^= iv[j];
			}
			iv = buffer;
			result.push(plain);
			buffer = new Uint8Array(16);
			bufferLength = 0;
		}
		// saving incomplete buffer
		this.buffer = buffer;
		this.bufferLength = bufferLength;
		this.iv = iv;
		if (result.length === 0) {
			return new Uint8Array(0);
		}
		// combining plain text blocks into one
		let outputLength = 16 * result.length;
		if (finalize) {
			// undo a padding that is described in RFC 2898
			const lastBlock = result[result.length - 1];
			let psLen = lastBlock[15];
			if (psLen <= 16) {
				for (let i = 15, ii = 16 - psLen; i >= ii; --i) {
					if (lastBlock[i] !== psLen) {
						// Invalid padding, assume that the block has no padding.
						psLen = 0;
						break;
					}
				}
				outputLength -= psLen;
				result[result.length - 1] = lastBlock.subarray(0, 16 - psLen);
			}
		}
		const output = new Uint8Array(outputLength);
		for (let i = 0, j = 0, ii = result.length; i < ii; ++i, j += 16) {
			output.set(result[i], j);
		}
		return output;
	}
	decryptBlock(data, finalize, iv) {
		const sourceLength = data.length;
		const buffer = this.buffer;
		let bufferLength = this.bufferPosition;
		// If an IV is not supplied, wait for IV values. They are at the start
		// of the stream.
		if (iv) {
			this.iv = iv;
		}
		else {
			for (let i = 0; bufferLength < 16 && i < sourceLength; ++i, ++bufferLength) {
				buffer[bufferLength] = data[i];
			}
			if (bufferLength < 16) {
				// Need more data.
				this.bufferLength = bufferLength;
				return new Uint8Array(0);
			}
			this.iv = buffer;
			data = data.subarray(16);
		}
		this.buffer = new Uint8Array(16);
		this.bufferLength = 0;
		// starting decryption
		this.decryptBlock = this._decryptBlock2;
		return this.decryptBlock(data, finalize);
	}
	encrypt(data, iv) {
		const sourceLength = data.length;
		let buffer = this.buffer, bufferLength = this.bufferPosition;
		const result = [];
		if (!iv) {
			iv = new Uint8Array(16);
		}
		for (let i = 0; i < sourceLength; ++i) {
			buffer[bufferLength] = data[i];
			++bufferLength;
			if (bufferLength < 16) {
				continue;
			}
			for (let j = 0; j < 16; ++j) {
				buffer[j] ^= iv[j];
			}
			// buffer is full, encrypting
			const cipher = this._encrypt(buffer, this._key);
			iv = cipher;
			result.push(cipher);
			buffer = new Uint8Array(16);
			bufferLength = 0;
		}
		// saving incomplete buffer
		this.buffer = buffer;
		this.bufferLength = bufferLength;
		this.iv = iv;
		if (result.length === 0) {
			return new Uint8Array(0);
		}
		// combining plain text blocks into one
		const outputLength = 16 * result.length;
		const output = new Uint8Array(outputLength);
		for (let i = 0, j = 0, ii = result.length; i < ii; ++i, j += 16) {
			output.set(result[i], j);
		}
		return output;
	}
}
class AES128Cipher extends AESBaseCipher {
	constructor(key) {
		super();
		this._cyclesOfRepetition = 10;
		this._keySize = 160; // bits
		this._rcon = new Uint8Array([
			0x8d, 0x01, 0x02, 0x04, 0x08, 0x10, 0x20, 0x40, 0x80, 0x1b, 0x36, 0x6c,
			0xd8, 0xab, 0x4d, 0x9a, 0x2f, 0x5e, 0xbc, 0x63, 0xc6, 0x97, 0x35, 0x6a,
			0xd4, 0xb3, 0x7d, 0xfa, 0xef, 0xc5, 0x91, 0x39, 0x72, 0xe4, 0xd3, 0xbd,
			0x61, 0xc2, 0x9f, 0x25, 0x4a, 0x94, 0x33, 0x66, 0xcc, 0x83, 0x1d, 0x3a,
			0x74, 0xe8, 0xcb, 0x8d, 0x01, 0x02, 0x04, 0x08, 0x10, 0x20, 0x40, 0x80,
			0x1b, 0x36, 0x6c, 0xd8, 0xab, 0x4d, 0x9a, 0x2f, 0x5e, 0xbc, 0x63, 0xc6,
			0x97, 0x35, 0x6a, 0xd4, 0xb3, 0x7d, 0xfa, 0xef, 0xc5, 0x91, 0x39, 0x72,
			0xe4, 0xd3, 0xbd, 0x61, 0xc2, 0x9f, 0x25, 0x4a, 0x94, 0x33, 0x66, 0xcc,
			0x83, 0x1d, 0x3a, 0x74, 0xe8, 0xcb, 0x8d, 0x01, 0x02, 0x04, 0x08, 0x10,
			0x20, 0x40, 0x80, 0x1b, 0x36, 0x6c, 0xd8, 0xab, 0x4d, 0x9a, 0x2f, 0x5e,
			0xbc, 0x63, 0xc6, 0x97, 0x35, 0x6a, 0xd4, 0xb3, 0x7d, 0xfa, 0xef, 0xc5,
			0x91, 0x39, 0x72, 0xe4, 0xd3, 0xbd, 0x61, 0xc2, 0x9f, 0x25, 0x4a, 0x94,
			0x33, 0x66, 0xcc, 0x83, 0x1d, 0x3a, 0x74, 0xe8, 0xcb, 0x8d, 0x01, 0x02,
			0x04, 0x08, 0x10, 0x20, 0x40, 0x80, 0x1b, 0x36, 0x6c, 0xd8, 0xab, 0x4d,
			0x9a, 0x2f, 0x5e, 0xbc, 0x63, 0xc6, 0x97, 0x35, 0x6a, 0xd4, 0xb3, 0x7d,
			0xfa, 0xef, 0xc5, 0x91, 0x39, 0x72, 0xe4, 0xd3, 0xbd, 0x61, 0xc2, 0x9f,
			0x25, 0x4a, 0x94, 0x33, 0x66, 0xcc, 0x83, 0x1d, 0x3a, 0x74, 0xe8, 0xcb,
			0x8d, 0x01, 0x02, 0x04, 0x08, 0x10, 0x20, 0x40, 0x80, 0x1b, 0x36, 0x6c,
			0xd8, 0xab, 0x4d, 0x9a, 0x2f, 0x5e, 0xbc, 0x63, 0xc6, 0x97, 0x35, 0x6a,
			0xd4, 0xb3, 0x7d, 0xfa, 0xef, 0xc5, 0x91, 0x39, 0x72, 0xe4, 0xd3, 0xbd,
			0x61, 0xc2, 0x9f, 0x25, 0x4a, 0x94, 0x33, 0x66, 0xcc, 0x83, 0x1d, 0x3a,
			0x74, 0xe8, 0xcb, 0x8d,
		]);
		this._key = this._expandKey(key);
	}
	_expandKey(cipherKey) {
		const b = 176;
		const s = this._s;
		const rcon = this._rcon;
		const result = new Uint8Array(b);
		result.set(cipherKey);
		for (let j = 16, i = 1; j < b; ++i) {
			// RotWord
			let t1 = result[j - 3];
			let t2 = result[j - 2];
			let t3 = result[j - 1];
			let t4 = result[j - 4];
			// SubWord
			t1 = s[t1];
			t2 = s[t2];
			t3 = s[t3];
			t4 = s[t4];
			// Rcon
			t1 ^= rcon[i];
			for (let n = 0; n < 4; ++n) {
				result[j] = t1 ^= result[j - 16];
				j++;
				result[j] = t2 ^= result[j - 16];
				j++;
				result[j] = t3 ^= result[j - 16];
				j++;
				result[j] = t4 ^= result[j - 16];
				j++;
			}
		}
		return result;
	}
}
class AES256Cipher extends AESBaseCipher {
	constructor(key) {
		super();
		this._cyclesOfRepetition = 14;
		this._keySize = 224; // bits
		this._key = this._expandKey(key);
	}
	_expandKey(cipherKey) {
		const b = 240;
		const s = this._s;
		const result = new Uint8Array(b);
		result.set(cipherKey);
		let r = 1;
		let t1 = 0, t2 = 0, t3 = 0, t4 = 0;
		for (let j = 32, i = 1; j < b; ++i) {
			if (j % 32 === 16) {
				t1 = s[t1];
				t2 = s[t2];
				t3 = s[t3];
				t4 = s[t4];
			}
			else if (j % 32 === 0) {
				// RotWord
				t1 = result[j - 3];
				t2 = result[j - 2];
				t3 = result[j - 1];
				t4 = result[j - 4];
				// SubWord
				t1 = s[t1];
				t2 = s[t2];
				t3 = s[t3];
				t4 = s[t4];
				// Rcon
				t1 ^= r;
				if ((r <<= 1) >= 256) {
					r = (r ^ 0x1b) & 0xff;
				}
			}
			for (let n = 0; n < 4; ++n) {
				result[j] = t1 ^= result[j - 32];
				j++;
				result[j] = t2 ^= result[j - 32];
				j++;
				result[j] = t3 ^= result[j - 32];
				j++;
				result[j] = t4 ^= result[j - 32];
				j++;
			}
		}
		return result;
	}
}
class PDF17 {
	checkOwnerPassword(password, ownerValidationSalt, userBytes, ownerPassword) {
		const hashData = new Uint8Array(password.length + 56);
		hashData.set(password, 0);
		hashData.set(ownerValidationSalt, password.length);
		hashData.set(userBytes, password.length + ownerValidationSalt.length);
		const result = calculateSHA256(hashData, 0, hashData.length);
		return isArrayEqual(result, ownerPassword);
	}
	checkUserPassword(password, userValidationSalt, userPassword) {
		const hashData = new Uint8Array(password.length + 8);
		hashData.set(password, 0);
		hashData.set(userValidationSalt, password.length);
		const result = calculateSHA256(hashData, 0, hashData.length);
		return isArrayEqual(result, userPassword);
	}
	getOwnerKey(password, ownerKeySalt, userBytes, ownerEncryption) {
		const hashData = new Uint8Array(password.length + 56);
		hashData.set(password, 0);
		hashData.set(ownerKeySalt, password.length);
		hashData.set(userBytes, password.length + ownerKeySalt.length);
		const key = calculateSHA256(hashData, 0, hashData.length);
		const cipher = new AES256Cipher(key);
		return cipher.decryptBlock(ownerEncryption, false, new Uint8Array(16));
	}
	getUserKey(password, userKeySalt, userEncryption) {
		const hashData = new Uint8Array(password.length + 8);
		hashData.set(password, 0);
		hashData.set(userKeySalt, password.length);
		// `key` is the decryption key for the UE string.
		const key = calculateSHA256(hashData, 0, hashData.length);
		const cipher = new AES256Cipher(key);
		return cipher.decryptBlock(userEncryption, false, new Uint8Array(16));
	}
}
const getNodeCrypto = (() => {
	let resolved = null;
	const hex = (bytes) => Array.from(bytes).map(toHexString).join('');
	return () => {
		var _a, _b;
		if (resolved !== null)
			return resolved;
		try {
			const module = (_b = (_a = globalThis.process) === null || _a === void 0 ? void 0 : _a.getBuiltinModule) === null || _b === void 0 ? void 0 : _b.call(_a, 'crypto');
			if (typeof (module === null || module === void 0 ? void 0 : module.createHash) !== 'function' ||
				typeof (module === null || module === void 0 ? void 0 : module.createCipheriv) !== 'function') {
				return (resolved = undefined);
			}
			const primitives = {
				hash: (algorithm, data) => new Uint8Array(module.createHash(algorithm).update(data).digest()),
				aes128CbcNoPadding: (key, iv, data) => {
					const cipher = module.createCipheriv('aes-128-cbc', key, iv);
					cipher.setAutoPadding(false);
					const body = cipher.update(data);
					const tail = cipher.final();
					const output = new Uint8Array(body.length + tail.length);
					output.set(body, 0);
					output.set(tail, body.length);
					return output;
				},
			};
			const empty = new Uint8Array(0);
			const zeros = new Uint8Array(16);
			const ok = hex(primitives.hash('sha256', empty)) ===
				'E3B0C44298FC1C149AFBF4C8996FB92427AE41E4649B934CA495991B7852B855' &&
				hex(primitives.hash('sha384', empty)) ===
					'38B060A751AC96384CD9327EB1B1E36A21FDB71114BE07434C0CC7BF63F6E1DA' +
						'274EDEBFE76F65FBD51AD2F14898B95B' &&
				hex(primitives.hash('sha512', empty)) ===
					'CF83E1357EEFB8BDF1542850D66D8007D620E4050B5715DC83F4A921D36CE9CE' +
						'47D0D13C5D85F2B0FF8318D2877EEC2F63B931BD47417A81A538327AF927DA3E' &&
				hex(primitives.aes128CbcNoPadding(zeros, zeros, zeros)) ===
					'66E94BD4EF8A2C3B884CFA59CA342B2E';
			return (resolved = ok ? primitives : undefined);
		}
		catch (_c) {
			return (resolved = undefined);
		}
	};
})();
const jsPdf20Hash = (algorithm, data) => algorithm === 'sha256'
	? calculateSHA256(data, 0, data.length)
	: algorithm === 'sha384'
		? calculateSHA384(data, 0, data.length)
		: calculateSHA512(data, 0, data.length);
const jsPdf20Encrypt = (key, iv, data) => new AES128Cipher(key).encrypt(data, iv);
class PDF20 {
	calculatePDF20Hash(password, input, userBytes) {
		// ISO 32000-2 Algorithm 2.B. Prefer Node's OpenSSL bindings when present.
		const native = getNodeCrypto();
		const hash = native ? native.hash : jsPdf20Hash;
		const encrypt = native ? native.aes128CbcNoPadding : jsPdf20Encrypt;
		let k = hash('sha256', input).subarray(0, 32);
		let e = new Uint8Array([0]);
		let i = 0;
		while (i < 64 || e[e.length - 1] > i - 32) {
			const combinedLength = password.length + k.length + userBytes.length;
			const combinedArray = new Uint8Array(combinedLength);
			combinedArray.set(password, 0);
			combinedArray.set(k, password.length);
			combinedArray.set(userBytes, password.length + k.length);
			const k1 = new Uint8Array(combinedLength * 64);
			for (let j = 0, pos = 0; j < 64; j++, pos += combinedLength) {
				k1.set(combinedArray, pos);
			}
			e = encrypt(k.subarray(0, 16), k.subarray(16, 32), k1);
			const remainder = e.slice(0, 16).reduce((a, b) => a + b, 0) % 3;
			k = hash(remainder === 0 ? 'sha256' : remainder === 1 ? 'sha384' : 'sha512', e);
			i++;
		}
		return k.subarray(0, 32);
	}
	hash(password, concatBytes, userBytes) {
		return this.calculatePDF20Hash(password, concatBytes, userBytes);
	}
	checkOwnerPassword(password, ownerValidationSalt, userBytes, ownerPassword) {
		const hashData = new Uint8Array(password.length + 56);
		hashData.set(password, 0);
		hashData.set(ownerValidationSalt, password.length);
		hashData.set(userBytes, password.length + ownerValidationSalt.length);
		const result = this.calculatePDF20Hash(password, hashData, userBytes);
		return isArrayEqual(result, ownerPassword);
	}
	checkUserPassword(password, userValidationSalt, userPassword) {
		const hashData = new Uint8Array(password.length + 8);
		hashData.set(password, 0);
		hashData.set(userValidationSalt, password.length);
		const result = this.calculatePDF20Hash(password, hashData, new Uint8Array());
		return isArrayEqual(result, userPassword);
	}
	getOwnerKey(password, ownerKeySalt, userBytes, ownerEncryption) {
		const hashData = new Uint8Array(password.length + 56);
		hashData.set(password, 0);
		hashData.set(ownerKeySalt, password.length);
		hashData.set(userBytes, password.length + ownerKeySalt.length);
		const key = this.calculatePDF20Hash(password, hashData, userBytes);
		const cipher = new AES256Cipher(key);
		return cipher.decryptBlock(ownerEncryption, false, new Uint8Array(16));
	}
	getUserKey(password, userKeySalt, userEncryption) {
		const hashData = new Uint8Array(password.length + 8);
		hashData.set(password, 0);
		hashData.set(userKeySalt, password.length);
		// `key` is the decryption key for the UE string.
		const key = this.calculatePDF20Hash(password, hashData, new Uint8Array());
		const cipher = new AES256Cipher(key);
		return cipher.decryptBlock(userEncryption, false, new Uint8Array(16));
	}
}
class CipherTransform {
	constructor(stringCipherConstructor, streamCipherConstructor) {
		this.StringCipherConstructor = stringCipherConstructor;
		this.StreamCipherConstructor = streamCipherConstructor;
	}
	createStream(stream, length) {
		const cipher = this.StreamCipherConstructor();
		return new streams_DecryptStream(stream, function cipherTransformDecryptStream(data, finalize) {
			return cipher.decryptBlock(data, finalize);
		}, length);
	}
	decryptString(s) {
		const cipher = this.StringCipherConstructor();
		let data = stringAsByteArray(s);
		data = cipher.decryptBlock(data, true);
		return arrayAsString(data);
	}
	decryptBytes(d) {
		const cipher = this.StringCipherConstructor();
		return cipher.decryptBlock(d, true);
	}
	encryptString(s) {
		const cipher = this.StringCipherConstructor();
		if (cipher instanceof AESBaseCipher) {
			// Append some chars equal to "16 - (M mod 16)"
			// where M is the string length (see section 7.6.2 in PDF specification)
			// to have a final string where the length is a multiple of 16.
			// Special note:
			//   "Note that the pad is present when M is evenly divisible by 16;
			//   it contains 16 bytes of 0x10."
			const strLen = s.length;
			const pad = 16 - (strLen % 16);
			s += String.fromCharCode(pad).repeat(pad);
			// Generate an initialization vector
			const iv = new Uint8Array(16);
			if (typeof crypto !== 'undefined') {
				crypto.getRandomValues(iv);
			}
			else {
				for (let i = 0; i < 16; i++) {
					iv[i] = Math.floor(256 * Math.random());
				}
			}
			let data = stringAsByteArray(s);
			data = cipher.encrypt(data, iv);
			const buf = new Uint8Array(16 + data.length);
			buf.set(iv);
			buf.set(data, 16);
			return arrayAsString(buf);
		}
		let data = stringAsByteArray(s);
		data = cipher.encrypt(data);
		return arrayAsString(data);
	}
}
class CipherTransformFactory {
	constructor(dict, fileIdBytes, password) {
		var _a, _b;
		this.defaultPasswordBytes = new Uint8Array([
			0x28, 0xbf, 0x4e, 0x5e, 0x4e, 0x75, 0x8a, 0x41, 0x64, 0x00, 0x4e, 0x56,
			0xff, 0xfa, 0x01, 0x08, 0x2e, 0x2e, 0x00, 0xb6, 0xd0, 0x68, 0x3e, 0x80,
			0x2f, 0x0c, 0xa9, 0xfe, 0x64, 0x53, 0x69, 0x7a,
		]);
		this.identityName = objects_PDFName.of('Identity');
		const filter = dict.get(objects_PDFName.of('Filter'));
		if (filter.asString() !== '/Standard') {
			throw new Error('unknown encryption method');
		}
		this.filterName = filter.asString();
		this.dict = dict;
		const algorithm = dict.get(objects_PDFName.of('V')).asNumber();
		if (!Number.isInteger(algorithm) ||
			(algorithm !== 1 && algorithm !== 2 && algorithm !== 4 && algorithm !== 5)) {
			throw new Error('unsupported encryption algorithm');
		}
		this.algorithm = algorithm;
		let keyLength = (_a = dict.get(objects_PDFName.of('Length'))) === null || _a === void 0 ? void 0 : _a.asNumber();
		if (!keyLength) {
			// Spec asks to rely on encryption dictionary's Length entry, however
			// some PDFs don't have it. Trying to recover.
			if (algorithm <= 3) {
				// For 1 and 2 it's fixed to 40-bit, for 3 40-bit is a minimal value.
				keyLength = 40;
			}
			else {
				// Trying to find default handler -- it usually has Length.
				const cfDict = dict.lookup(objects_PDFName.of('CF'));
				const streamCryptoName = dict.lookup(objects_PDFName.of('StmF'));
				if (cfDict instanceof objects_PDFDict && streamCryptoName instanceof objects_PDFName) {
					cfDict.suppressEncryption = true;
					const handlerDict = cfDict.lookup(streamCryptoName);
					let keyLen = null;
					if (handlerDict) {
						keyLen = handlerDict.lookup(objects_PDFName.of('Length'));
					}
					keyLength = (keyLen && keyLen.asNumber()) || 128;
					if (keyLength < 40) {
						// Sometimes it's incorrect value of bits, generators specify
						// bytes.
						keyLength <<= 3;
					}
				}
			}
		}
		if (keyLength === undefined ||
			!Number.isInteger(keyLength) ||
			keyLength < 40 ||
			keyLength % 8 !== 0) {
			throw new Error(`invalid key length: ${keyLength}`);
		}
		const oPdfStr = dict.get(objects_PDFName.of('O')).asBytes();
		const uPdfStr = dict.get(objects_PDFName.of('U')).asBytes();
		// prepare keys
		const ownerPassword = oPdfStr.subarray(0, 32);
		const userPassword = uPdfStr.subarray(0, 32);
		const flags = dict.get(objects_PDFName.of('P')).asNumber();
		const revision = dict.get(objects_PDFName.of('R')).asNumber();
		// meaningful when V is 4 or 5
		const encryptMetadata = (algorithm === 4 || algorithm === 5) &&
			((_b = dict.get(objects_PDFName.of('EncryptMetadata'))) === null || _b === void 0 ? void 0 : _b.asBoolean()) !==
				false;
		this.encryptMetadata = encryptMetadata;
		let passwordBytes;
		if (password) {
			passwordBytes =
				revision === 6
					? encodeRevision6Password(password)
					: stringAsByteArray(password);
		}
		let encryptionKey;
		if (algorithm !== 5) {
			encryptionKey = this.prepareKeyData(fileIdBytes, passwordBytes, ownerPassword, userPassword, flags, revision, keyLength, encryptMetadata);
		}
		else {
			const ownerValidationSalt = oPdfStr.subarray(32, 40);
			const ownerKeySalt = oPdfStr.subarray(40, 48);
			const uBytes = uPdfStr.subarray(0, 48);
			const userValidationSalt = uPdfStr.subarray(32, 40);
			const userKeySalt = uPdfStr.subarray(40, 48);
			const ownerEncryption = dict.get(objects_PDFName.of('OE')).asBytes();
			const userEncryption = dict.get(objects_PDFName.of('UE')).asBytes();
			const perms = dict.get(objects_PDFName.of('Perms')).asBytes();
			encryptionKey = this.createEncryptionKey20(revision, passwordBytes, ownerPassword, ownerValidationSalt, ownerKeySalt, uBytes, userPassword, userValidationSalt, userKeySalt, ownerEncryption, userEncryption, perms);
		}
		if (!encryptionKey && !password) {
			throw new Error('NEEDS PASSWORD');
		}
		else if (!encryptionKey && password) {
			// Attempting use the password as an owner password
			const decodedPassword = this.decodeUserPassword(passwordBytes, ownerPassword, revision, keyLength);
			encryptionKey = this.prepareKeyData(fileIdBytes, decodedPassword, ownerPassword, userPassword, flags, revision, keyLength, encryptMetadata);
		}
		if (!encryptionKey) {
			throw new Error('Password incorrect');
		}
		this.encryptionKey = encryptionKey;
		if (algorithm >= 4) {
			const cf = dict.lookup(objects_PDFName.of('CF'));
			if (cf instanceof objects_PDFDict) {
				// The 'CF' dictionary itself should not be encrypted, and by setting
				// `suppressEncryption` we can prevent an infinite loop inside of
				// `XRef_fetchUncompressed` if the dictionary contains indirect
				// objects (fixes issue7665.pdf).
				cf.suppressEncryption = true;
			}
			this.cf = cf;
			this.stmf =
				dict.lookup(objects_PDFName.of('StmF')) || this.identityName;
			this.strf =
				dict.lookup(objects_PDFName.of('StrF')) || this.identityName;
			this.eff = dict.lookup(objects_PDFName.of('EFF')) || this.stmf;
		}
	}
	createCipherTransform(num, gen) {
		if (this.algorithm === 4 || this.algorithm === 5) {
			return new CipherTransform(this.buildCipherConstructor(this.cf, this.strf, num, gen, this.encryptionKey), this.buildCipherConstructor(this.cf, this.stmf, num, gen, this.encryptionKey));
		}
		// algorithms 1 and 2
		const key = this.buildObjectKey(num, gen, this.encryptionKey, 
		/* isAes = */ false);
		const cipherConstructor = function buildCipherCipherConstructor() {
			return new ARCFourCipher(key);
		};
		return new CipherTransform(cipherConstructor, cipherConstructor);
	}
	createEncryptionKey20(revision, password, ownerPassword, ownerValidationSalt, ownerKeySalt, uBytes, userPassword, userValidationSalt, userKeySalt, ownerEncryption, userEncryption, _perms) {
		if (password) {
			const passwordLength = Math.min(127, password.length);
			password = password.subarray(0, passwordLength);
		}
		else {
			password = new Uint8Array();
		}
		let pdfAlgorithm;
		if (revision === 6) {
			pdfAlgorithm = new PDF20();
		}
		else {
			pdfAlgorithm = new PDF17();
		}
		if (pdfAlgorithm.checkUserPassword(password, userValidationSalt, userPassword)) {
			return pdfAlgorithm.getUserKey(password, userKeySalt, userEncryption);
		}
		else if (password.length &&
			pdfAlgorithm.checkOwnerPassword(password, ownerValidationSalt, uBytes, ownerPassword)) {
			return pdfAlgorithm.getOwnerKey(password, ownerKeySalt, uBytes, ownerEncryption);
		}
		return null;
	}
	prepareKeyData(fileId, password, ownerPassword, userPassword, flags, revision, keyLength, encryptMetadata) {
		const hashDataSize = 40 + ownerPassword.length + fileId.length;
		const hashData = new Uint8Array(hashDataSize);
		let i = 0, j, n;
		if (password) {
			n = Math.min(32, password.length);
			for (; i < n; ++i) {
				hashData[i] = password[i];
			}
		}
		j = 0;
		while (i < 32) {
			hashData[i++] = this.defaultPasswordBytes[j++];
		}
		// as now the padded password in the hashData[0..i]
		for (j = 0, n = ownerPassword.length; j < n; ++j) {
			hashData[i++] = ownerPassword[j];
		}
		hashData[i++] = flags & 0xff;
		hashData[i++] = (flags >> 8) & 0xff;
		hashData[i++] = (flags >> 16) & 0xff;
		hashData[i++] = (flags >>> 24) & 0xff;
		for (j = 0, n = fileId.length; j < n; ++j) {
			hashData[i++] = fileId[j];
		}
		if (revision >= 4 && !encryptMetadata) {
			hashData[i++] = 0xff;
			hashData[i++] = 0xff;
			hashData[i++] = 0xff;
			hashData[i++] = 0xff;
		}
		let hash = calculateMD5(hashData, 0, i);
		const keyLengthInBytes = keyLength >> 3;
		if (revision >= 3) {
			for (j = 0; j < 50; ++j) {
				hash = calculateMD5(hash, 0, keyLengthInBytes);
			}
		}
		const encryptionKey = hash.subarray(0, keyLengthInBytes);
		let cipher, checkData;
		if (revision >= 3) {
			for (i = 0; i < 32; ++i) {
				hashData[i] = this.defaultPasswordBytes[i];
			}
			for (j = 0, n = fileId.length; j < n; ++j) {
				hashData[i++] = fileId[j];
			}
			cipher = new ARCFourCipher(encryptionKey);
			checkData = cipher.encryptBlock(calculateMD5(hashData, 0, i));
			n = encryptionKey.length;
			const derivedKey = new Uint8Array(n);
			for (j = 1; j <= 19; ++j) {
				for (let k = 0; k < n; ++k) {
					derivedKey[k] = encryptionKey[k] ^ j;
				}
				cipher = new ARCFourCipher(derivedKey);
				checkData = cipher.encryptBlock(checkData);
			}
			for (j = 0, n = checkData.length; j < n; ++j) {
				if (userPassword[j] !== checkData[j]) {
					return null;
				}
			}
		}
		else {
			cipher = new ARCFourCipher(encryptionKey);
			checkData = cipher.encryptBlock(this.defaultPasswordBytes);
			for (j = 0, n = checkData.length; j < n; ++j) {
				if (userPassword[j] !== checkData[j]) {
					return null;
				}
			}
		}
		return encryptionKey;
	}
	decodeUserPassword(password, ownerPassword, revision, keyLength) {
		const hashData = new Uint8Array(32);
		let i = 0;
		const n = Math.min(32, password.length);
		for (; i < n; ++i) {
			hashData[i] = password[i];
		}
		let j = 0;
		while (i < 32) {
			hashData[i++] = this.defaultPasswordBytes[j++];
		}
		let hash = calculateMD5(hashData, 0, i);
		const keyLengthInBytes = keyLength >> 3;
		if (revision >= 3) {
			for (j = 0; j < 50; ++j) {
				hash = calculateMD5(hash, 0, hash.length);
			}
		}
		let cipher, userPassword;
		if (revision >= 3) {
			userPassword = ownerPassword;
			const derivedKey = new Uint8Array(keyLengthInBytes);
			for (j = 19; j >= 0; j--) {
				for (let k = 0; k < keyLengthInBytes; ++k) {
					derivedKey[k] = hash[k] ^ j;
				}
				cipher = new ARCFourCipher(derivedKey);
				userPassword = cipher.encryptBlock(userPassword);
			}
		}
		else {
			cipher = new ARCFourCipher(hash.subarray(0, keyLengthInBytes));
			userPassword = cipher.encryptBlock(ownerPassword);
		}
		return userPassword;
	}
	buildObjectKey(num, gen, encryptionKey, isAes = false) {
		const key = new Uint8Array(encryptionKey.length + 9);
		const n = encryptionKey.length;
		let i;
		for (i = 0; i < n; ++i) {
			key[i] = encryptionKey[i];
		}
		key[i++] = num & 0xff;
		key[i++] = (num >> 8) & 0xff;
		key[i++] = (num >> 16) & 0xff;
		key[i++] = gen & 0xff;
		key[i++] = (gen >> 8) & 0xff;
		if (isAes) {
			key[i++] = 0x73;
			key[i++] = 0x41;
			key[i++] = 0x6c;
			key[i++] = 0x54;
		}
		const hash = calculateMD5(key, 0, i);
		return hash.subarray(0, Math.min(encryptionKey.length + 5, 16));
	}
	buildCipherConstructor(cf, name, num, gen, key) {
		if (!(name instanceof objects_PDFName)) {
			throw new Error('Invalid crypt filter name.');
		}
		const cryptFilter = cf.lookup(name);
		let cfm;
		if (cryptFilter !== null && cryptFilter !== undefined) {
			cfm = cryptFilter.lookup(objects_PDFName.of('CFM'));
		}
		if (!cfm || cfm.asString() === '/None') {
			return function cipherTransformFactoryBuildCipherConstructorNone() {
				return new NullCipher();
			};
		}
		if (cfm.asString() === '/V2') {
			return () => new ARCFourCipher(this.buildObjectKey(num, gen, key, /* isAes = */ false));
		}
		if (cfm.asString() === '/AESV2') {
			return () => new AES128Cipher(this.buildObjectKey(num, gen, key, /* isAes = */ true));
		}
		if (cfm.asString() === '/AESV3') {
			return () => new AES256Cipher(key);
		}
		throw new Error('Unknown crypto method');
	}
}

//# sourceMappingURL=crypto.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/security/PDFSecurity.js







const ALGORITHM_PROFILES = {
	'AES-256': {
		V: 5,
		R: 6,
		keyBits: 256,
		minimumVersion: [1, 7],
		weak: false,
	},
	'AES-128': {
		V: 4,
		R: 4,
		keyBits: 128,
		minimumVersion: [1, 6],
		weak: false,
	},
	'RC4-128': {
		V: 2,
		R: 3,
		keyBits: 128,
		minimumVersion: [1, 4],
		weak: true,
	},
	'RC4-40': {
		V: 1,
		R: 2,
		keyBits: 40,
		minimumVersion: [1, 1],
		weak: true,
	},
};
const DEFAULT_ALGORITHM = 'AES-256';
const AES256_EXTENSION_LEVEL = 8;
class PDFSecurity {
	static create(context, options) {
		return new PDFSecurity(context, options);
	}
	constructor(context, options) {
		if (!options.ownerPassword && !options.userPassword) {
			throw new Error('Either an owner password or a user password must be specified.');
		}
		this.context = context;
		this.initialize(options);
	}
	initialize(options) {
		var _a;
		this.id = generateRandomFileId();
		const algorithm = (_a = options.algorithm) !== null && _a !== void 0 ? _a : DEFAULT_ALGORITHM;
		const profile = ALGORITHM_PROFILES[algorithm];
		if (!profile) {
			throw new Error(`Unknown encryption algorithm '${algorithm}'. Expected one of ` +
				`${Object.keys(ALGORITHM_PROFILES).join(', ')}.`);
		}
		if (profile.weak && !options.allowWeakCryptography) {
			throw new Error(`Refusing to encrypt with ${algorithm}: RC4 is broken and was removed ` +
				"from ISO 32000-2. Use 'AES-256' (the default), or pass " +
				'allowWeakCryptography: true if you must target a viewer released ' +
				'before Acrobat 7.');
		}
		this.profile = profile;
		this.encryption =
			profile.V === 5
				? this.initializeV5(options)
				: this.initializeV1V2V4(profile, options);
	}
	raiseHeaderVersion() {
		const [major, minor] = this.profile.minimumVersion;
		const [currentMajor, currentMinor] = this.context.header
			.getVersionString()
			.split('.')
			// A minor version may carry a suffix, as in the '1.7ext3' that older
			// releases used to request AES-256.
			.map((part) => parseInt(part, 10) || 0);
		if (currentMajor > major ||
			(currentMajor === major && currentMinor >= minor)) {
			return;
		}
		this.context.header = document_PDFHeader.forVersion(major, minor);
	}
	declareExtensionLevel() {
		var _a, _b, _c, _d;
		if (this.profile.V !== 5)
			return;
		const major = parseInt(this.context.header.getVersionString(), 10) || 0;
		if (major >= 2)
			return;
		const { Root } = this.context.trailerInfo;
		if (!Root)
			return;
		const catalog = this.context.lookupMaybe(Root, objects_PDFDict);
		if (!catalog)
			return;
		const extensions = (_a = catalog.lookupMaybe(objects_PDFName.of('Extensions'), objects_PDFDict)) !== null && _a !== void 0 ? _a : this.context.obj({});
		// Other developer prefixes describe unrelated extensions and are left alone;
		// only ADBE numbers the levels the security handlers belong to.
		const adbe = (_b = extensions.lookupMaybe(objects_PDFName.of('ADBE'), objects_PDFDict)) !== null && _b !== void 0 ? _b : this.context.obj({});
		const declared = (_d = (_c = adbe.lookupMaybe(objects_PDFName.of('ExtensionLevel'), objects_PDFNumber)) === null || _c === void 0 ? void 0 : _c.asNumber()) !== null && _d !== void 0 ? _d : 0;
		if (declared < AES256_EXTENSION_LEVEL) {
			adbe.set(objects_PDFName.of('BaseVersion'), objects_PDFName.of(this.context.header.getVersionString()));
			adbe.set(objects_PDFName.of('ExtensionLevel'), objects_PDFNumber.of(AES256_EXTENSION_LEVEL));
		}
		extensions.set(objects_PDFName.of('ADBE'), adbe);
		catalog.set(objects_PDFName.of('Extensions'), extensions);
	}
	initializeV1V2V4(profile, options) {
		const encryption = {
			Filter: 'Standard',
		};
		const v = profile.V;
		const r = profile.R;
		this.keyBits = profile.keyBits;
		const permissions = r === 2
			? getPermissionsR2(options.permissions)
			: getPermissionsR3(options.permissions);
		const paddedUserPassword = processPasswordR2R3R4(options.userPassword);
		const paddedOwnerPassword = options.ownerPassword
			? processPasswordR2R3R4(options.ownerPassword)
			: paddedUserPassword;
		const ownerPasswordEntry = getOwnerPasswordR2R3R4(r, this.keyBits, paddedUserPassword, paddedOwnerPassword);
		this.encryptionKey = getEncryptionKeyR2R3R4(r, this.keyBits, this.id, paddedUserPassword, ownerPasswordEntry, permissions);
		let userPasswordEntry;
		if (r === 2) {
			userPasswordEntry = getUserPasswordR2(this.encryptionKey);
		}
		else {
			userPasswordEntry = getUserPasswordR3R4(this.id, this.encryptionKey);
		}
		encryption.V = v;
		if (v >= 2) {
			encryption.Length = this.keyBits;
		}
		if (v === 4) {
			encryption.CF = {
				StdCF: {
					AuthEvent: 'DocOpen',
					CFM: 'AESV2',
					Length: this.keyBits / 8,
				},
			};
			encryption.StmF = 'StdCF';
			encryption.StrF = 'StdCF';
		}
		encryption.R = r;
		encryption.O = ownerPasswordEntry;
		encryption.U = userPasswordEntry;
		encryption.P = permissions;
		return encryption;
	}
	initializeV5(options) {
		this.keyBits = this.profile.keyBits;
		this.encryptionKey = getRandomBytes(32);
		const userPassword = encodeRevision6Password(options.userPassword);
		const userPasswordEntry = r6PasswordEntry(userPassword, EMPTY_BYTES);
		const userEncryptionKeyEntry = r6WrappedKey(userPassword, userPasswordEntry.subarray(40, 48), EMPTY_BYTES, this.encryptionKey);
		const ownerPassword = options.ownerPassword
			? encodeRevision6Password(options.ownerPassword)
			: userPassword;
		const ownerPasswordEntry = r6PasswordEntry(ownerPassword, userPasswordEntry);
		const ownerEncryptionKeyEntry = r6WrappedKey(ownerPassword, ownerPasswordEntry.subarray(40, 48), userPasswordEntry, this.encryptionKey);
		const permissions = getPermissionsR3(options.permissions);
		// One-block CBC with a zero IV is ECB, which ISO 32000-2 Algorithm 10 asks for.
		const permissionsEntry = aesCbcEncrypt(this.encryptionKey, ZERO_IV, mergeUint8Arrays([
			lsbFirstBytes(permissions),
			PERMS_SUFFIX,
			getRandomBytes(4),
		]));
		return {
			Filter: 'Standard',
			V: this.profile.V,
			R: this.profile.R,
			Length: this.keyBits,
			CF: {
				StdCF: {
					AuthEvent: 'DocOpen',
					CFM: 'AESV3',
					Length: this.keyBits / 8,
				},
			},
			StmF: 'StdCF',
			StrF: 'StdCF',
			O: ownerPasswordEntry,
			OE: ownerEncryptionKeyEntry,
			U: userPasswordEntry,
			UE: userEncryptionKeyEntry,
			P: permissions,
			Perms: permissionsEntry,
		};
	}
	getEncryptFn(obj, gen) {
		const v = this.encryption.V;
		if (v === 5)
			return aesEncryptFn(this.encryptionKey);
		if (v !== 1 && v !== 2 && v !== 4) {
			throw new Error(`Unsupported algorithm '${v}'.`);
		}
		/*
		  7.6.2 Algorithm 1
		  The object key is derived from the file encryption key plus the low order
		  3 bytes of the object number and 2 bytes of the generation number.
		*/
		const digest = mergeUint8Arrays([
			this.encryptionKey,
			new Uint8Array([
				obj & 0xff,
				(obj >> 8) & 0xff,
				(obj >> 16) & 0xff,
				gen & 0xff,
				(gen >> 8) & 0xff,
			]),
		]);
		if (v === 4) {
			return aesEncryptFn(md5(mergeUint8Arrays([digest, AESV2_SALT])));
		}
		const key = md5(digest).subarray(0, Math.min(16, this.keyBits / 8 + 5));
		return (buffer) => rc4(key, buffer);
	}
	encrypt() {
		this.raiseHeaderVersion();
		this.declareExtensionLevel();
		const ID = this.context.obj([this.id, this.id]);
		this.context.trailerInfo.ID = ID;
		const Encrypt = this.context.obj(this.encryption);
		this.context.trailerInfo.Encrypt = this.context.register(Encrypt);
		return this;
	}
}
const generateRandomFileId = () => getRandomBytes(16);
const aesEncryptFn = (key) => (buffer) => {
	const iv = getRandomBytes(16);
	return mergeUint8Arrays([iv, aesCbcEncrypt(key, iv, pkcs7Pad(buffer))]);
};
const getPermissionsR2 = (permissions = {}) => {
	let flags = 0xffffffc0 >> 0;
	if (permissions.printing) {
		flags |= 0b000000000100;
	}
	if (permissions.modifying) {
		flags |= 0b000000001000;
	}
	if (permissions.copying) {
		flags |= 0b000000010000;
	}
	if (permissions.annotating) {
		flags |= 0b000000100000;
	}
	return flags;
};
const getPermissionsR3 = (permissions = {}) => {
	let flags = 0xfffff0c0 >> 0;
	if (permissions.printing === 'lowResolution' || permissions.printing) {
		flags |= 0b000000000100;
	}
	if (permissions.printing === 'highResolution') {
		flags |= 0b100000000100;
	}
	if (permissions.modifying) {
		flags |= 0b000000001000;
	}
	if (permissions.copying) {
		flags |= 0b000000010000;
	}
	if (permissions.annotating) {
		flags |= 0b000000100000;
	}
	if (permissions.fillingForms) {
		flags |= 0b000100000000;
	}
	if (permissions.contentAccessibility) {
		flags |= 0b001000000000;
	}
	if (permissions.documentAssembly) {
		flags |= 0b010000000000;
	}
	return flags;
};
const getUserPasswordR2 = (encryptionKey) => rc4(encryptionKey, processPasswordR2R3R4());
const getUserPasswordR3R4 = (documentId, encryptionKey) => {
	let cipher = md5(mergeUint8Arrays([processPasswordR2R3R4(), documentId]));
	const key = new Uint8Array(encryptionKey.length);
	for (let i = 0; i < 20; i++) {
		for (let j = 0; j < key.length; j++)
			key[j] = encryptionKey[j] ^ i;
		cipher = rc4(key, cipher);
	}
	// Padded to 32 bytes with arbitrary data
	return mergeUint8Arrays([cipher, new Uint8Array(16)]);
};
const getOwnerPasswordR2R3R4 = (r, keyBits, paddedUserPassword, paddedOwnerPassword) => {
	let digest = paddedOwnerPassword;
	let round = r >= 3 ? 51 : 1;
	for (let i = 0; i < round; i++) {
		digest = md5(digest);
	}
	const key = new Uint8Array(keyBits / 8);
	let cipher = paddedUserPassword;
	round = r >= 3 ? 20 : 1;
	for (let i = 0; i < round; i++) {
		for (let j = 0; j < key.length; j++)
			key[j] = digest[j] ^ i;
		cipher = rc4(key, cipher);
	}
	return cipher;
};
const getEncryptionKeyR2R3R4 = (r, keyBits, documentId, paddedUserPassword, ownerPasswordEntry, permissions) => {
	let key = mergeUint8Arrays([
		paddedUserPassword,
		ownerPasswordEntry,
		lsbFirstBytes(permissions),
		documentId,
	]);
	const round = r >= 3 ? 51 : 1;
	for (let i = 0; i < round; i++) {
		key = md5(key).subarray(0, keyBits / 8);
	}
	return key;
};
const pdf20 = new PDF20();
const r6PasswordEntry = (password, userBytes) => {
	const validationSalt = getRandomBytes(8);
	const keySalt = getRandomBytes(8);
	return mergeUint8Arrays([
		pdf20.hash(password, mergeUint8Arrays([password, validationSalt, userBytes]), userBytes),
		validationSalt,
		keySalt,
	]);
};
const r6WrappedKey = (password, keySalt, userBytes, encryptionKey) => aesCbcEncrypt(pdf20.hash(password, mergeUint8Arrays([password, keySalt, userBytes]), userBytes), ZERO_IV, encryptionKey);
const processPasswordR2R3R4 = (password = '') => {
	const out = new Uint8Array(32);
	const length = password.length;
	let index = 0;
	while (index < length && index < 32) {
		const code = password.charCodeAt(index);
		if (code > 0xff) {
			throw new Error('Password contains one or more invalid characters.');
		}
		out[index] = code;
		index++;
	}
	while (index < 32) {
		out[index] = PASSWORD_PADDING[index - length];
		index++;
	}
	return out;
};
const md5 = (data) => calculateMD5(data, 0, data.length);
const rc4 = (key, data) => new ARCFourCipher(key).encrypt(data);
const aesCbcEncrypt = (key, iv, data) => {
	const cipher = key.length === 32 ? new AES256Cipher(key) : new AES128Cipher(key);
	return cipher.encrypt(data, iv);
};
const pkcs7Pad = (data) => {
	const padding = 16 - (data.length % 16);
	const padded = new Uint8Array(data.length + padding);
	padded.set(data);
	padded.fill(padding, data.length);
	return padded;
};
const lsbFirstBytes = (data) => new Uint8Array([
	data & 0xff,
	(data >> 8) & 0xff,
	(data >> 16) & 0xff,
	(data >> 24) & 0xff,
]);
const ZERO_IV = new Uint8Array(16);
const EMPTY_BYTES = new Uint8Array();
const AESV2_SALT = new Uint8Array([0x73, 0x41, 0x6c, 0x54]);
/* 0xffffffff followed by 'Tadb', as required by ISO 32000-2 Algorithm 10 */
const PERMS_SUFFIX = new Uint8Array([
	0xff, 0xff, 0xff, 0xff, 0x54, 0x61, 0x64, 0x62,
]);
/*
  7.6.3.3 Encryption Key Algorithm
  Algorithm 2
  Password Padding to pad or truncate
  the password to exactly 32 bytes
*/
const PASSWORD_PADDING = [
	0x28, 0xbf, 0x4e, 0x5e, 0x4e, 0x75, 0x8a, 0x41, 0x64, 0x00, 0x4e, 0x56, 0xff,
	0xfa, 0x01, 0x08, 0x2e, 0x2e, 0x00, 0xb6, 0xd0, 0x68, 0x3e, 0x80, 0x2f, 0x0c,
	0xa9, 0xfe, 0x64, 0x53, 0x69, 0x7a,
];
/* harmony default export */ const security_PDFSecurity = (PDFSecurity);
//# sourceMappingURL=PDFSecurity.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/annotation/flags.js
const flags_flag = (bitIndex) => 1 << bitIndex;
var AnnotationFlags;
(function (AnnotationFlags) {
	AnnotationFlags[AnnotationFlags["Invisible"] = flags_flag(1 - 1)] = "Invisible";
	AnnotationFlags[AnnotationFlags["Hidden"] = flags_flag(2 - 1)] = "Hidden";
	AnnotationFlags[AnnotationFlags["Print"] = flags_flag(3 - 1)] = "Print";
	AnnotationFlags[AnnotationFlags["NoZoom"] = flags_flag(4 - 1)] = "NoZoom";
	AnnotationFlags[AnnotationFlags["NoRotate"] = flags_flag(5 - 1)] = "NoRotate";
	AnnotationFlags[AnnotationFlags["NoView"] = flags_flag(6 - 1)] = "NoView";
	AnnotationFlags[AnnotationFlags["ReadOnly"] = flags_flag(7 - 1)] = "ReadOnly";
	AnnotationFlags[AnnotationFlags["Locked"] = flags_flag(8 - 1)] = "Locked";
	AnnotationFlags[AnnotationFlags["ToggleNoView"] = flags_flag(9 - 1)] = "ToggleNoView";
	AnnotationFlags[AnnotationFlags["LockedContents"] = flags_flag(10 - 1)] = "LockedContents";
})(AnnotationFlags || (AnnotationFlags = {}));
//# sourceMappingURL=flags.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/annotation/index.js




//# sourceMappingURL=index.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/index.js

















































//# sourceMappingURL=index.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/api/objects.js

const asPDFName = (name) => name instanceof objects_PDFName ? name : objects_PDFName.of(name);
const objects_asPDFNumber = (num) => num instanceof objects_PDFNumber ? num : objects_PDFNumber.of(num);
const objects_asNumber = (num) => num instanceof objects_PDFNumber ? num.asNumber() : num;
//# sourceMappingURL=objects.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/api/rotations.js

var RotationTypes;
(function (RotationTypes) {
	RotationTypes["Degrees"] = "degrees";
	RotationTypes["Radians"] = "radians";
})(RotationTypes || (RotationTypes = {}));
const degrees = (degreeAngle) => {
	validators_assertIs(degreeAngle, 'degreeAngle', ['number']);
	return { type: RotationTypes.Degrees, angle: degreeAngle };
};
const rotations_degreesToRadians = (degree) => (degree * Math.PI) / 180;
const radiansToDegrees = (radian) => (radian * 180) / Math.PI;
// prettier-ignore
const rotations_toRadians = (rotation) => rotation.type === RotationTypes.Radians ? rotation.angle
	: rotation.type === RotationTypes.Degrees ? rotations_degreesToRadians(rotation.angle)
		: error(`Invalid rotation: ${JSON.stringify(rotation)}`);
// prettier-ignore
const toDegrees = (rotation) => rotation.type === RotationTypes.Radians ? radiansToDegrees(rotation.angle)
	: rotation.type === RotationTypes.Degrees ? rotation.angle
		: error(`Invalid rotation: ${JSON.stringify(rotation)}`);
const reduceRotation = (degreeAngle = 0) => {
	const quadrants = (degreeAngle / 90) % 4;
	if (quadrants === 0)
		return 0;
	if (quadrants === 1)
		return 90;
	if (quadrants === 2)
		return 180;
	if (quadrants === 3)
		return 270;
	return 0; // `degreeAngle` is not a multiple of 90
};
const adjustDimsForRotation = (dims, degreeAngle = 0) => {
	const rotation = reduceRotation(degreeAngle);
	return rotation === 90 || rotation === 270
		? { width: dims.height, height: dims.width }
		: { width: dims.width, height: dims.height };
};
const rotateRectangle = (rectangle, borderWidth = 0, degreeAngle = 0) => {
	const { x, y, width: w, height: h } = rectangle;
	const r = reduceRotation(degreeAngle);
	const b = borderWidth / 2;
	// prettier-ignore
	if (r === 0)
		return { x: x - b, y: y - b, width: w, height: h };
	else if (r === 90)
		return { x: x - h + b, y: y - b, width: h, height: w };
	else if (r === 180)
		return { x: x - w + b, y: y - h + b, width: w, height: h };
	else if (r === 270)
		return { x: x - b, y: y - w + b, width: h, height: w };
	else
		return { x: x - b, y: y - b, width: w, height: h };
};
//# sourceMappingURL=rotations.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/api/operators.js



/* ==================== Clipping Path Operators ==================== */
const clip = () => operators_PDFOperator.of(operators_PDFOperatorNames.ClipNonZero);
/* ==================== Graphics State Operators ==================== */
const { cos, sin, tan } = Math;
const concatTransformationMatrix = (a, b, c, d, e, f) => operators_PDFOperator.of(operators_PDFOperatorNames.ConcatTransformationMatrix, [
	objects_asPDFNumber(a),
	objects_asPDFNumber(b),
	objects_asPDFNumber(c),
	objects_asPDFNumber(d),
	objects_asPDFNumber(e),
	objects_asPDFNumber(f),
]);
const translate = (xPos, yPos) => concatTransformationMatrix(1, 0, 0, 1, xPos, yPos);
const scale = (xPos, yPos) => concatTransformationMatrix(xPos, 0, 0, yPos, 0, 0);
const rotateRadians = (angle) => concatTransformationMatrix(cos(objects_asNumber(angle)), sin(objects_asNumber(angle)), -sin(objects_asNumber(angle)), cos(objects_asNumber(angle)), 0, 0);
const rotateDegrees = (angle) => rotateRadians(rotations_degreesToRadians(objects_asNumber(angle)));
const skewRadians = (xSkewAngle, ySkewAngle) => concatTransformationMatrix(1, tan(objects_asNumber(xSkewAngle)), tan(objects_asNumber(ySkewAngle)), 1, 0, 0);
const setDashPattern = (dashArray, dashPhase) => operators_PDFOperator.of(operators_PDFOperatorNames.SetLineDashPattern, [
	`[${dashArray.map(objects_asPDFNumber).join(' ')}]`,
	objects_asPDFNumber(dashPhase),
]);
var LineCapStyle;
(function (LineCapStyle) {
	LineCapStyle[LineCapStyle["Butt"] = 0] = "Butt";
	LineCapStyle[LineCapStyle["Round"] = 1] = "Round";
	LineCapStyle[LineCapStyle["Projecting"] = 2] = "Projecting";
})(LineCapStyle || (LineCapStyle = {}));
const setLineCap = (style) => operators_PDFOperator.of(operators_PDFOperatorNames.SetLineCapStyle, [objects_asPDFNumber(style)]);
var LineJoinStyle;
(function (LineJoinStyle) {
	LineJoinStyle[LineJoinStyle["Miter"] = 0] = "Miter";
	LineJoinStyle[LineJoinStyle["Round"] = 1] = "Round";
	LineJoinStyle[LineJoinStyle["Bevel"] = 2] = "Bevel";
})(LineJoinStyle || (LineJoinStyle = {}));
const operators_setGraphicsState = (state) => operators_PDFOperator.of(operators_PDFOperatorNames.SetGraphicsStateParams, [asPDFName(state)]);
const operators_pushGraphicsState = () => operators_PDFOperator.of(operators_PDFOperatorNames.PushGraphicsState);
const operators_popGraphicsState = () => operators_PDFOperator.of(operators_PDFOperatorNames.PopGraphicsState);
const operators_setLineWidth = (width) => operators_PDFOperator.of(operators_PDFOperatorNames.SetLineWidth, [objects_asPDFNumber(width)]);
/* ==================== Path Construction Operators ==================== */
const appendBezierCurve = (x1, y1, x2, y2, x3, y3) => operators_PDFOperator.of(operators_PDFOperatorNames.AppendBezierCurve, [
	objects_asPDFNumber(x1),
	objects_asPDFNumber(y1),
	objects_asPDFNumber(x2),
	objects_asPDFNumber(y2),
	objects_asPDFNumber(x3),
	objects_asPDFNumber(y3),
]);
const appendQuadraticCurve = (x1, y1, x2, y2) => operators_PDFOperator.of(operators_PDFOperatorNames.CurveToReplicateInitialPoint, [
	objects_asPDFNumber(x1),
	objects_asPDFNumber(y1),
	objects_asPDFNumber(x2),
	objects_asPDFNumber(y2),
]);
const closePath = () => operators_PDFOperator.of(operators_PDFOperatorNames.ClosePath);
const moveTo = (xPos, yPos) => operators_PDFOperator.of(operators_PDFOperatorNames.MoveTo, [objects_asPDFNumber(xPos), objects_asPDFNumber(yPos)]);
const lineTo = (xPos, yPos) => operators_PDFOperator.of(operators_PDFOperatorNames.LineTo, [objects_asPDFNumber(xPos), objects_asPDFNumber(yPos)]);
const rectangle = (xPos, yPos, width, height) => PDFOperator.of(Ops.AppendRectangle, [
	asPDFNumber(xPos),
	asPDFNumber(yPos),
	asPDFNumber(width),
	asPDFNumber(height),
]);
const square = (xPos, yPos, size) => rectangle(xPos, yPos, size, size);
/* ==================== Path Painting Operators ==================== */
const stroke = () => operators_PDFOperator.of(operators_PDFOperatorNames.StrokePath);
var FillRule;
(function (FillRule) {
	FillRule["NonZero"] = "f";
	FillRule["EvenOdd"] = "f*";
})(FillRule || (FillRule = {}));
const fill = () => operators_PDFOperator.of(operators_PDFOperatorNames.FillNonZero);
const fillEvenOdd = () => operators_PDFOperator.of(operators_PDFOperatorNames.FillEvenOdd);
const fillAndStroke = () => operators_PDFOperator.of(operators_PDFOperatorNames.FillNonZeroAndStroke);
const endPath = () => operators_PDFOperator.of(operators_PDFOperatorNames.EndPath);
/* ==================== Text Positioning Operators ==================== */
const nextLine = () => operators_PDFOperator.of(operators_PDFOperatorNames.NextLine);
/* ==================== Text Showing Operators ==================== */
const operators_showText = (text) => operators_PDFOperator.of(operators_PDFOperatorNames.ShowText, [text]);
/* ==================== Text State Operators ==================== */
const operators_beginText = () => operators_PDFOperator.of(operators_PDFOperatorNames.BeginText);
const operators_endText = () => operators_PDFOperator.of(operators_PDFOperatorNames.EndText);
const operators_setFontAndSize = (name, size) => operators_PDFOperator.of(operators_PDFOperatorNames.SetFontAndSize, [asPDFName(name), objects_asPDFNumber(size)]);
const operators_setCharacterSpacing = (spacing) => operators_PDFOperator.of(operators_PDFOperatorNames.SetCharacterSpacing, [objects_asPDFNumber(spacing)]);
const setLineHeight = (lineHeight) => operators_PDFOperator.of(operators_PDFOperatorNames.SetTextLineHeight, [objects_asPDFNumber(lineHeight)]);
var TextRenderingMode;
(function (TextRenderingMode) {
	TextRenderingMode[TextRenderingMode["Fill"] = 0] = "Fill";
	TextRenderingMode[TextRenderingMode["Outline"] = 1] = "Outline";
	TextRenderingMode[TextRenderingMode["FillAndOutline"] = 2] = "FillAndOutline";
	TextRenderingMode[TextRenderingMode["Invisible"] = 3] = "Invisible";
	TextRenderingMode[TextRenderingMode["FillAndClip"] = 4] = "FillAndClip";
	TextRenderingMode[TextRenderingMode["OutlineAndClip"] = 5] = "OutlineAndClip";
	TextRenderingMode[TextRenderingMode["FillAndOutlineAndClip"] = 6] = "FillAndOutlineAndClip";
	TextRenderingMode[TextRenderingMode["Clip"] = 7] = "Clip";
})(TextRenderingMode || (TextRenderingMode = {}));
const operators_setTextRenderingMode = (mode) => operators_PDFOperator.of(operators_PDFOperatorNames.SetTextRenderingMode, [objects_asPDFNumber(mode)]);
const setTextMatrix = (a, b, c, d, e, f) => operators_PDFOperator.of(operators_PDFOperatorNames.SetTextMatrix, [
	objects_asPDFNumber(a),
	objects_asPDFNumber(b),
	objects_asPDFNumber(c),
	objects_asPDFNumber(d),
	objects_asPDFNumber(e),
	objects_asPDFNumber(f),
]);
const operators_rotateAndSkewTextRadiansAndTranslate = (rotationAngle, xSkewAngle, ySkewAngle, x, y) => setTextMatrix(cos(objects_asNumber(rotationAngle)), sin(objects_asNumber(rotationAngle)) + tan(objects_asNumber(xSkewAngle)), -sin(objects_asNumber(rotationAngle)) + tan(objects_asNumber(ySkewAngle)), cos(objects_asNumber(rotationAngle)), x, y);
/* ==================== XObject Operator ==================== */
const drawObject = (name) => operators_PDFOperator.of(operators_PDFOperatorNames.DrawObject, [asPDFName(name)]);
/* ==================== Color Operators ==================== */
const setFillingGrayscaleColor = (gray) => operators_PDFOperator.of(operators_PDFOperatorNames.NonStrokingColorGray, [objects_asPDFNumber(gray)]);
const setStrokingGrayscaleColor = (gray) => operators_PDFOperator.of(operators_PDFOperatorNames.StrokingColorGray, [objects_asPDFNumber(gray)]);
const setFillingRgbColor = (red, green, blue) => operators_PDFOperator.of(operators_PDFOperatorNames.NonStrokingColorRgb, [
	objects_asPDFNumber(red),
	objects_asPDFNumber(green),
	objects_asPDFNumber(blue),
]);
const setStrokingRgbColor = (red, green, blue) => operators_PDFOperator.of(operators_PDFOperatorNames.StrokingColorRgb, [
	objects_asPDFNumber(red),
	objects_asPDFNumber(green),
	objects_asPDFNumber(blue),
]);
const setFillingCmykColor = (cyan, magenta, yellow, key) => operators_PDFOperator.of(operators_PDFOperatorNames.NonStrokingColorCmyk, [
	objects_asPDFNumber(cyan),
	objects_asPDFNumber(magenta),
	objects_asPDFNumber(yellow),
	objects_asPDFNumber(key),
]);
const setStrokingCmykColor = (cyan, magenta, yellow, key) => operators_PDFOperator.of(operators_PDFOperatorNames.StrokingColorCmyk, [
	objects_asPDFNumber(cyan),
	objects_asPDFNumber(magenta),
	objects_asPDFNumber(yellow),
	objects_asPDFNumber(key),
]);
/* ==================== Marked Content Operators ==================== */
const beginMarkedContent = (tag) => operators_PDFOperator.of(operators_PDFOperatorNames.BeginMarkedContent, [asPDFName(tag)]);
const endMarkedContent = () => operators_PDFOperator.of(operators_PDFOperatorNames.EndMarkedContent);
//# sourceMappingURL=operators.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/api/colors.js



const toRgb = (0,left_out/* converter */.Hs)('rgb');
var ColorTypes;
(function (ColorTypes) {
	ColorTypes["Grayscale"] = "Grayscale";
	ColorTypes["RGB"] = "RGB";
	ColorTypes["CMYK"] = "CMYK";
})(ColorTypes || (ColorTypes = {}));
const grayscale = (gray) => {
	assertRange(gray, 'gray', 0.0, 1.0);
	return { type: ColorTypes.Grayscale, gray };
};
const rgb = (red, green, blue) => {
	assertRange(red, 'red', 0, 1);
	assertRange(green, 'green', 0, 1);
	assertRange(blue, 'blue', 0, 1);
	return { type: ColorTypes.RGB, red, green, blue };
};
const cmyk = (cyan, magenta, yellow, key) => {
	assertRange(cyan, 'cyan', 0, 1);
	assertRange(magenta, 'magenta', 0, 1);
	assertRange(yellow, 'yellow', 0, 1);
	assertRange(key, 'key', 0, 1);
	return { type: ColorTypes.CMYK, cyan, magenta, yellow, key };
};
const colorString = (color) => {
	validators_assertIs(color, 'color', ['string']);
	const parsed = toRgb(color);
	if (!parsed) {
		throw new Error(`Unable to parse color from string: ${color}`);
	}
	return {
		rgb: rgb(parsed.r, parsed.g, parsed.b),
		alpha: parsed.alpha,
	};
};
// prettier-ignore
const colors_setFillingColor = (color) => color.type === ColorTypes.Grayscale ? setFillingGrayscaleColor(color.gray)
	: color.type === ColorTypes.RGB ? setFillingRgbColor(color.red, color.green, color.blue)
		: color.type === ColorTypes.CMYK ? setFillingCmykColor(color.cyan, color.magenta, color.yellow, color.key)
			: error(`Invalid color: ${JSON.stringify(color)}`);
// prettier-ignore
const colors_setStrokingColor = (color) => color.type === ColorTypes.Grayscale ? setStrokingGrayscaleColor(color.gray)
	: color.type === ColorTypes.RGB ? setStrokingRgbColor(color.red, color.green, color.blue)
		: color.type === ColorTypes.CMYK ? setStrokingCmykColor(color.cyan, color.magenta, color.yellow, color.key)
			: error(`Invalid color: ${JSON.stringify(color)}`);
// prettier-ignore
const componentsToColor = (comps, scale = 1) => ((comps === null || comps === void 0 ? void 0 : comps.length) === 1 ? grayscale(comps[0] * scale)
	: (comps === null || comps === void 0 ? void 0 : comps.length) === 3 ? rgb(comps[0] * scale, comps[1] * scale, comps[2] * scale)
		: (comps === null || comps === void 0 ? void 0 : comps.length) === 4 ? cmyk(comps[0] * scale, comps[1] * scale, comps[2] * scale, comps[3] * scale)
			: undefined);
// prettier-ignore
const colorToComponents = (color) => color.type === ColorTypes.Grayscale ? [color.gray]
	: color.type === ColorTypes.RGB ? [color.red, color.green, color.blue]
		: color.type === ColorTypes.CMYK ? [color.cyan, color.magenta, color.yellow, color.key]
			: error(`Invalid color: ${JSON.stringify(color)}`);
//# sourceMappingURL=colors.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/api/svgPath.js
// Originated from pdfkit Copyright (c) 2014 Devon Govett
// https://github.com/foliojs/pdfkit/blob/1e62e6ffe24b378eb890df507a47610f4c4a7b24/lib/path.js
// MIT LICENSE
// Updated for pdf-lib & TypeScript by Jeremy Messenger

let cx = 0;
let cy = 0;
let px = 0;
let py = 0;
let sx = 0;
let sy = 0;
const parameters = new Map([
	['A', 7],
	['a', 7],
	['C', 6],
	['c', 6],
	['H', 1],
	['h', 1],
	['L', 2],
	['l', 2],
	['M', 2],
	['m', 2],
	['Q', 4],
	['q', 4],
	['S', 4],
	['s', 4],
	['T', 2],
	['t', 2],
	['V', 1],
	['v', 1],
	['Z', 0],
	['z', 0],
]);
const parse = (path) => {
	let cmd;
	const ret = [];
	let args = [];
	let curArg = '';
	let foundDecimal = false;
	let params = 0;
	for (const c of path) {
		if (parameters.has(c)) {
			params = parameters.get(c);
			if (cmd) {
				// save existing command
				if (curArg.length > 0) {
					args[args.length] = +curArg;
				}
				ret[ret.length] = { cmd, args };
				args = [];
				curArg = '';
				foundDecimal = false;
			}
			cmd = c;
		}
		else if ([' ', ','].includes(c) ||
			(c === '-' && curArg.length > 0 && curArg[curArg.length - 1] !== 'e') ||
			(c === '.' && foundDecimal)) {
			if (curArg.length === 0) {
				continue;
			}
			if (args.length === params) {
				// handle reused commands
				ret[ret.length] = { cmd, args };
				args = [+curArg];
				// handle assumed commands
				if (cmd === 'M') {
					cmd = 'L';
				}
				if (cmd === 'm') {
					cmd = 'l';
				}
			}
			else {
				args[args.length] = +curArg;
			}
			foundDecimal = c === '.';
			// fix for negative numbers or repeated decimals with no delimeter between commands
			curArg = ['-', '.'].includes(c) ? c : '';
		}
		else {
			curArg += c;
			if (c === '.') {
				foundDecimal = true;
			}
		}
	}
	// add the last command
	if (curArg.length > 0) {
		if (args.length === params) {
			// handle reused commands
			ret[ret.length] = { cmd, args };
			args = [+curArg];
			// handle assumed commands
			if (cmd === 'M') {
				cmd = 'L';
			}
			if (cmd === 'm') {
				cmd = 'l';
			}
		}
		else {
			args[args.length] = +curArg;
		}
	}
	ret[ret.length] = { cmd, args };
	return ret;
};
const apply = (commands) => {
	// current point, control point, and subpath starting point
	cx = cy = px = py = sx = sy = 0;
	// run the commands
	let cmds = [];
	for (let i = 0; i < commands.length; i++) {
		const c = commands[i];
		if (c.cmd && typeof runners[c.cmd] === 'function') {
			const cmd = runners[c.cmd](c.args);
			if (Array.isArray(cmd)) {
				cmds = cmds.concat(cmd);
			}
			else {
				cmds.push(cmd);
			}
		}
	}
	return cmds;
};
const runners = {
	M(a) {
		cx = a[0];
		cy = a[1];
		px = py = null;
		sx = cx;
		sy = cy;
		return moveTo(cx, cy);
	},
	m(a) {
		cx += a[0];
		cy += a[1];
		px = py = null;
		sx = cx;
		sy = cy;
		return moveTo(cx, cy);
	},
	C(a) {
		cx = a[4];
		cy = a[5];
		px = a[2];
		py = a[3];
		return appendBezierCurve(a[0], a[1], a[2], a[3], a[4], a[5]);
	},
	c(a) {
		const cmd = appendBezierCurve(a[0] + cx, a[1] + cy, a[2] + cx, a[3] + cy, a[4] + cx, a[5] + cy);
		px = cx + a[2];
		py = cy + a[3];
		cx += a[4];
		cy += a[5];
		return cmd;
	},
	S(a) {
		if (px === null || py === null) {
			px = cx;
			py = cy;
		}
		const cmd = appendBezierCurve(cx - (px - cx), cy - (py - cy), a[0], a[1], a[2], a[3]);
		px = a[0];
		py = a[1];
		cx = a[2];
		cy = a[3];
		return cmd;
	},
	s(a) {
		if (px === null || py === null) {
			px = cx;
			py = cy;
		}
		const cmd = appendBezierCurve(cx - (px - cx), cy - (py - cy), cx + a[0], cy + a[1], cx + a[2], cy + a[3]);
		px = cx + a[0];
		py = cy + a[1];
		cx += a[2];
		cy += a[3];
		return cmd;
	},
	Q(a) {
		px = a[0];
		py = a[1];
		cx = a[2];
		cy = a[3];
		return appendQuadraticCurve(a[0], a[1], cx, cy);
	},
	q(a) {
		const cmd = appendQuadraticCurve(a[0] + cx, a[1] + cy, a[2] + cx, a[3] + cy);
		px = cx + a[0];
		py = cy + a[1];
		cx += a[2];
		cy += a[3];
		return cmd;
	},
	T(a) {
		if (px === null || py === null) {
			px = cx;
			py = cy;
		}
		else {
			px = cx - (px - cx);
			py = cy - (py - cy);
		}
		const cmd = appendQuadraticCurve(px, py, a[0], a[1]);
		cx = a[0];
		cy = a[1];
		return cmd;
	},
	t(a) {
		if (px === null || py === null) {
			px = cx;
			py = cy;
		}
		else {
			px = cx - (px - cx);
			py = cy - (py - cy);
		}
		const cmd = appendQuadraticCurve(px, py, cx + a[0], cy + a[1]);
		cx += a[0];
		cy += a[1];
		return cmd;
	},
	A(a) {
		const cmds = solveArc(cx, cy, a);
		cx = a[5];
		cy = a[6];
		return cmds;
	},
	a(a) {
		a[5] += cx;
		a[6] += cy;
		const cmds = solveArc(cx, cy, a);
		cx = a[5];
		cy = a[6];
		return cmds;
	},
	L(a) {
		cx = a[0];
		cy = a[1];
		px = py = null;
		return lineTo(cx, cy);
	},
	l(a) {
		cx += a[0];
		cy += a[1];
		px = py = null;
		return lineTo(cx, cy);
	},
	H(a) {
		cx = a[0];
		px = py = null;
		return lineTo(cx, cy);
	},
	h(a) {
		cx += a[0];
		px = py = null;
		return lineTo(cx, cy);
	},
	V(a) {
		cy = a[0];
		px = py = null;
		return lineTo(cx, cy);
	},
	v(a) {
		cy += a[0];
		px = py = null;
		return lineTo(cx, cy);
	},
	Z() {
		const cmd = closePath();
		cx = sx;
		cy = sy;
		return cmd;
	},
	z() {
		const cmd = closePath();
		cx = sx;
		cy = sy;
		return cmd;
	},
};
const solveArc = (x, y, coords) => {
	const [rx, ry, rot, large, sweep, ex, ey] = coords;
	const segs = arcToSegments(ex, ey, rx, ry, large, sweep, rot, x, y);
	const cmds = [];
	for (const seg of segs) {
		const bez = segmentToBezier(...seg);
		cmds.push(appendBezierCurve(...bez));
	}
	return cmds;
};
// from Inkscape svgtopdf, thanks!
const arcToSegments = (x, y, rx, ry, large, sweep, rotateX, ox, oy) => {
	const th = rotateX * (Math.PI / 180);
	const sinTh = Math.sin(th);
	const cosTh = Math.cos(th);
	rx = Math.abs(rx);
	ry = Math.abs(ry);
	px = cosTh * (ox - x) * 0.5 + sinTh * (oy - y) * 0.5;
	py = cosTh * (oy - y) * 0.5 - sinTh * (ox - x) * 0.5;
	let pl = (px * px) / (rx * rx) + (py * py) / (ry * ry);
	if (pl > 1) {
		pl = Math.sqrt(pl);
		rx *= pl;
		ry *= pl;
	}
	const a00 = cosTh / rx;
	const a01 = sinTh / rx;
	const a10 = -sinTh / ry;
	const a11 = cosTh / ry;
	const x0 = a00 * ox + a01 * oy;
	const y0 = a10 * ox + a11 * oy;
	const x1 = a00 * x + a01 * y;
	const y1 = a10 * x + a11 * y;
	const d = (x1 - x0) * (x1 - x0) + (y1 - y0) * (y1 - y0);
	let sfactorSq = 1 / d - 0.25;
	if (sfactorSq < 0) {
		sfactorSq = 0;
	}
	let sfactor = Math.sqrt(sfactorSq);
	if (sweep === large) {
		sfactor = -sfactor;
	}
	const xc = 0.5 * (x0 + x1) - sfactor * (y1 - y0);
	const yc = 0.5 * (y0 + y1) + sfactor * (x1 - x0);
	const th0 = Math.atan2(y0 - yc, x0 - xc);
	const th1 = Math.atan2(y1 - yc, x1 - xc);
	let thArc = th1 - th0;
	if (thArc < 0 && sweep === 1) {
		thArc += 2 * Math.PI;
	}
	else if (thArc > 0 && sweep === 0) {
		thArc -= 2 * Math.PI;
	}
	const segments = Math.ceil(Math.abs(thArc / (Math.PI * 0.5 + 0.001)));
	const result = [];
	for (let i = 0; i < segments; i++) {
		const th2 = th0 + (i * thArc) / segments;
		const th3 = th0 + ((i + 1) * thArc) / segments;
		result[i] = [xc, yc, th2, th3, rx, ry, sinTh, cosTh];
	}
	return result;
};
const segmentToBezier = (cx1, cy1, th0, th1, rx, ry, sinTh, cosTh) => {
	const a00 = cosTh * rx;
	const a01 = -sinTh * ry;
	const a10 = sinTh * rx;
	const a11 = cosTh * ry;
	const thHalf = 0.5 * (th1 - th0);
	const t = ((8 / 3) * Math.sin(thHalf * 0.5) * Math.sin(thHalf * 0.5)) /
		Math.sin(thHalf);
	const x1 = cx1 + Math.cos(th0) - t * Math.sin(th0);
	const y1 = cy1 + Math.sin(th0) + t * Math.cos(th0);
	const x3 = cx1 + Math.cos(th1);
	const y3 = cy1 + Math.sin(th1);
	const x2 = x3 + t * Math.sin(th1);
	const y2 = y3 - t * Math.cos(th1);
	const result = [
		a00 * x1 + a01 * y1,
		a10 * x1 + a11 * y1,
		a00 * x2 + a01 * y2,
		a10 * x2 + a11 * y2,
		a00 * x3 + a01 * y3,
		a10 * x3 + a11 * y3,
	];
	return result;
};
const svgPathToOperators = (path) => apply(parse(path));
//# sourceMappingURL=svgPath.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/api/PDFSvg.js
class PDFSvg {
	constructor(svg, images = {}) {
		this.svg = svg;
		this.images = images;
	}
}
//# sourceMappingURL=PDFSvg.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/api/PDFPageOptions.js
var BlendMode;
(function (BlendMode) {
	BlendMode["Normal"] = "Normal";
	BlendMode["Multiply"] = "Multiply";
	BlendMode["Screen"] = "Screen";
	BlendMode["Overlay"] = "Overlay";
	BlendMode["Darken"] = "Darken";
	BlendMode["Lighten"] = "Lighten";
	BlendMode["ColorDodge"] = "ColorDodge";
	BlendMode["ColorBurn"] = "ColorBurn";
	BlendMode["HardLight"] = "HardLight";
	BlendMode["SoftLight"] = "SoftLight";
	BlendMode["Difference"] = "Difference";
	BlendMode["Exclusion"] = "Exclusion";
})(BlendMode || (BlendMode = {}));
//# sourceMappingURL=PDFPageOptions.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/types/matrix.js
const identityMatrix = [1, 0, 0, 1, 0, 0];
//# sourceMappingURL=matrix.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/api/svg.js







const combineMatrix = ([a, b, c, d, e, f], [a2, b2, c2, d2, e2, f2]) => [
	a * a2 + c * b2,
	b * a2 + d * b2,
	a * c2 + c * d2,
	b * c2 + d * d2,
	a * e2 + c * f2 + e,
	b * e2 + d * f2 + f,
];
const applyTransformation = ([a, b, c, d, e, f], { x, y }) => ({
	x: a * x + c * y + e,
	y: b * x + d * y + f,
});
const transformationToMatrix = (name, args) => {
	switch (name) {
		case 'scale':
		case 'scaleX':
		case 'scaleY': {
			// [sx 0 0 sy 0 0]
			const [sx, sy = sx] = args;
			return [
				name === 'scaleY' ? 1 : sx,
				0,
				0,
				name === 'scaleX' ? 1 : sy,
				0,
				0,
			];
		}
		case 'translate':
		case 'translateX':
		case 'translateY': {
			// [1 0 0 1 tx ty]
			const [tx, ty = tx] = args;
			// -ty is necessary because the pdf's y axis is inverted
			return [
				1,
				0,
				0,
				1,
				name === 'translateY' ? 0 : tx,
				name === 'translateX' ? 0 : -ty,
			];
		}
		case 'rotate': {
			// [cos(a) sin(a) -sin(a) cos(a) 0 0]
			const [a, x = 0, y = 0] = args;
			const t1 = transformationToMatrix('translate', [x, y]);
			const t2 = transformationToMatrix('translate', [-x, -y]);
			// -args[0] -> the '-' operator is necessary because the pdf rotation system is inverted
			const aRadians = rotations_degreesToRadians(-a);
			const r = [
				Math.cos(aRadians),
				Math.sin(aRadians),
				-Math.sin(aRadians),
				Math.cos(aRadians),
				0,
				0,
			];
			// rotation around a point is the combination of: translate * rotate * (-translate)
			return combineMatrix(combineMatrix(t1, r), t2);
		}
		case 'skewY':
		case 'skewX': {
			// [1 tan(a) 0 1 0 0]
			// [1 0 tan(a) 1 0 0]
			// -args[0] -> the '-' operator is necessary because the pdf rotation system is inverted
			const a = rotations_degreesToRadians(-args[0]);
			const skew = Math.tan(a);
			const skewX = name === 'skewX' ? skew : 0;
			const skewY = name === 'skewY' ? skew : 0;
			return [1, skewY, skewX, 1, 0, 0];
		}
		case 'matrix': {
			const [a, b, c, d, e, f] = args;
			const r = transformationToMatrix('scale', [1, -1]);
			const m = [a, b, c, d, e, f];
			return combineMatrix(combineMatrix(r, m), r);
		}
		default:
			return identityMatrix;
	}
};
const combineTransformation = (matrix, name, args) => combineMatrix(matrix, transformationToMatrix(name, args));
const StrokeLineCapMap = {
	butt: LineCapStyle.Butt,
	round: LineCapStyle.Round,
	square: LineCapStyle.Projecting,
};
const FillRuleMap = {
	evenodd: FillRule.EvenOdd,
	nonzero: FillRule.NonZero,
};
const StrokeLineJoinMap = {
	bevel: LineJoinStyle.Bevel,
	miter: LineJoinStyle.Miter,
	round: LineJoinStyle.Round,
};
// TODO: Improve type system to require the correct props for each tagName.
const runnersToPage = (page, options) => ({
	text(element) {
		const anchor = element.svgAttributes.textAnchor;
		const dominantBaseline = element.svgAttributes.dominantBaseline;
		const text = element.text.trim().replace(/\s/g, ' ');
		const fontSize = element.svgAttributes.fontSize || 12;
		const getBestFont = (style, fonts) => {
			const family = style.fontFamily;
			if (!family)
				return undefined;
			const isBold = style.fontWeight === 'bold' || Number(style.fontWeight) >= 700;
			const isItalic = style.fontStyle === 'italic';
			const getFont = (bold, italic, fontFamily) => fonts[fontFamily + (bold ? '_bold' : '') + (italic ? '_italic' : '')];
			const key = Object.keys(fonts).find((fontFamily) => fontFamily.startsWith(family));
			return (getFont(isBold, isItalic, family) ||
				getFont(isBold, false, family) ||
				getFont(false, isItalic, family) ||
				getFont(false, false, family) ||
				(key ? fonts[key] : undefined));
		};
		const font = options.fonts && getBestFont(element.svgAttributes, options.fonts);
		const textWidth = (font || page.getFont()[0]).widthOfTextAtSize(text, fontSize);
		const textHeight = (font || page.getFont()[0]).heightAtSize(fontSize);
		const overLineHeight = (font || page.getFont()[0]).heightAtSize(fontSize, {
			descender: false,
		});
		const offsetX = anchor === 'middle' ? textWidth / 2 : anchor === 'end' ? textWidth : 0;
		let offsetY = 0;
		switch (dominantBaseline) {
			case 'middle':
			case 'central':
				offsetY = overLineHeight - textHeight / 2;
				break;
			case 'mathematical':
				offsetY = fontSize * 0.6; // Mathematical (approximation)
				break;
			case 'hanging':
				offsetY = overLineHeight; // Hanging baseline is at the top
				break;
			case 'text-before-edge':
				offsetY = fontSize; // Top of the text
				break;
			case 'ideographic':
			case 'text-after-edge':
				offsetY = overLineHeight - textHeight; // After edge (similar to text-bottom)
				break;
			case 'text-top':
			case 'text-bottom':
			case 'auto':
			case 'use-script':
			case 'no-change':
			case 'reset-size':
			case 'alphabetic':
			default:
				offsetY = 0; // Default to alphabetic if not specified
				break;
		}
		page.drawText(text, {
			x: -offsetX,
			y: -offsetY,
			font,
			// TODO: the font size should be correctly scaled too
			size: fontSize,
			color: element.svgAttributes.fill,
			opacity: element.svgAttributes.fillOpacity,
			matrix: element.svgAttributes.matrix,
			clipSpaces: element.svgAttributes.clipSpaces,
			blendMode: element.svgAttributes.blendMode || options.blendMode,
		});
	},
	line(element) {
		page.drawLine({
			start: {
				x: element.svgAttributes.x1 || 0,
				y: -element.svgAttributes.y1 || 0,
			},
			end: {
				x: element.svgAttributes.x2 || 0,
				y: -element.svgAttributes.y2 || 0,
			},
			thickness: element.svgAttributes.strokeWidth,
			color: element.svgAttributes.stroke,
			opacity: element.svgAttributes.strokeOpacity,
			lineCap: element.svgAttributes.strokeLineCap,
			matrix: element.svgAttributes.matrix,
			clipSpaces: element.svgAttributes.clipSpaces,
			blendMode: element.svgAttributes.blendMode || options.blendMode,
		});
	},
	path(element) {
		if (!element.svgAttributes.d)
			return;
		// See https://jsbin.com/kawifomupa/edit?html,output and
		page.drawSvgPath(element.svgAttributes.d, {
			x: 0,
			y: 0,
			borderColor: element.svgAttributes.stroke,
			borderWidth: element.svgAttributes.strokeWidth,
			borderOpacity: element.svgAttributes.strokeOpacity,
			borderLineCap: element.svgAttributes.strokeLineCap,
			color: element.svgAttributes.fill,
			opacity: element.svgAttributes.fillOpacity,
			fillRule: element.svgAttributes.fillRule,
			// drawSvgPath already handle the page y coord correctly, so we can undo the svg parsing correction
			matrix: combineTransformation(element.svgAttributes.matrix, 'scale', [1, -1]),
			clipSpaces: element.svgAttributes.clipSpaces,
			blendMode: element.svgAttributes.blendMode || options.blendMode,
		});
	},
	image(element) {
		var _a, _b;
		const { src } = element.svgAttributes;
		if (!(src && ((_a = options.images) === null || _a === void 0 ? void 0 : _a[src])))
			return;
		const img = (_b = options.images) === null || _b === void 0 ? void 0 : _b[src];
		const { x, y, width, height } = getFittingRectangle(img.width, img.height, element.svgAttributes.width || img.width, element.svgAttributes.height || img.height, element.svgAttributes.preserveAspectRatio);
		page.drawImage(img, {
			x,
			y: -y - height,
			width,
			height,
			opacity: element.svgAttributes.fillOpacity,
			matrix: element.svgAttributes.matrix,
			clipSpaces: element.svgAttributes.clipSpaces,
			blendMode: element.svgAttributes.blendMode || options.blendMode,
		});
	},
	rect(element) {
		if (!element.svgAttributes.fill && !element.svgAttributes.stroke)
			return;
		page.drawRectangle({
			x: 0,
			y: 0,
			width: element.svgAttributes.width,
			height: element.svgAttributes.height,
			rx: element.svgAttributes.rx,
			ry: element.svgAttributes.ry,
			borderColor: element.svgAttributes.stroke,
			borderWidth: element.svgAttributes.strokeWidth,
			borderOpacity: element.svgAttributes.strokeOpacity,
			borderLineCap: element.svgAttributes.strokeLineCap,
			color: element.svgAttributes.fill,
			opacity: element.svgAttributes.fillOpacity,
			matrix: combineTransformation(element.svgAttributes.matrix, 'translateY', [element.svgAttributes.height]),
			clipSpaces: element.svgAttributes.clipSpaces,
			blendMode: element.svgAttributes.blendMode || options.blendMode,
		});
	},
	ellipse(element) {
		page.drawEllipse({
			x: element.svgAttributes.cx || 0,
			y: -(element.svgAttributes.cy || 0),
			xScale: element.svgAttributes.rx,
			yScale: element.svgAttributes.ry,
			borderColor: element.svgAttributes.stroke,
			borderWidth: element.svgAttributes.strokeWidth,
			borderOpacity: element.svgAttributes.strokeOpacity,
			borderLineCap: element.svgAttributes.strokeLineCap,
			color: element.svgAttributes.fill,
			opacity: element.svgAttributes.fillOpacity,
			matrix: element.svgAttributes.matrix,
			clipSpaces: element.svgAttributes.clipSpaces,
			blendMode: element.svgAttributes.blendMode || options.blendMode,
		});
	},
	circle(element) {
		return runnersToPage(page, options).ellipse(element);
	},
});
const styleOrAttribute = (attributes, style, attribute, def) => {
	const value = style[attribute] || attributes[attribute];
	if (!value && typeof def !== 'undefined')
		return def;
	return value;
};
const parseStyles = (style) => {
	const cssRegex = /([^:\s]+)*\s*:\s*([^;]+)/g;
	const css = {};
	let match = cssRegex.exec(style);
	while (match !== null) {
		css[match[1]] = match[2];
		match = cssRegex.exec(style);
	}
	return css;
};
const parseColor = (color, inherited) => {
	if (!color || color.length === 0)
		return undefined;
	if (['none', 'transparent'].includes(color))
		return undefined;
	if (color === 'currentColor')
		return inherited || parseColor('#000000');
	const parsedColor = colorString(color);
	return {
		rgb: parsedColor.rgb,
		alpha: parsedColor.alpha ? parsedColor.alpha + '' : undefined,
	};
};
const parseAttributes = (element, inherited, matrix) => {
	var _a, _b, _c, _d;
	const attributes = element.attributes;
	const style = parseStyles(attributes.style);
	const widthRaw = styleOrAttribute(attributes, style, 'width', '');
	const heightRaw = styleOrAttribute(attributes, style, 'height', '');
	const fillRaw = parseColor(styleOrAttribute(attributes, style, 'fill'));
	const fillOpacityRaw = styleOrAttribute(attributes, style, 'fill-opacity');
	const opacityRaw = styleOrAttribute(attributes, style, 'opacity');
	const strokeRaw = parseColor(styleOrAttribute(attributes, style, 'stroke'));
	const strokeOpacityRaw = styleOrAttribute(attributes, style, 'stroke-opacity');
	const strokeLineCapRaw = styleOrAttribute(attributes, style, 'stroke-linecap');
	const strokeLineJoinRaw = styleOrAttribute(attributes, style, 'stroke-linejoin');
	const fillRuleRaw = styleOrAttribute(attributes, style, 'fill-rule');
	const strokeWidthRaw = styleOrAttribute(attributes, style, 'stroke-width');
	const fontFamilyRaw = styleOrAttribute(attributes, style, 'font-family');
	const fontStyleRaw = styleOrAttribute(attributes, style, 'font-style');
	const fontWeightRaw = styleOrAttribute(attributes, style, 'font-weight');
	const fontSizeRaw = styleOrAttribute(attributes, style, 'font-size');
	const blendModeRaw = styleOrAttribute(attributes, style, 'mix-blend-mode');
	const width = parseFloatValue(widthRaw, inherited.width);
	const height = parseFloatValue(heightRaw, inherited.height);
	const x = parseFloatValue(attributes.x, inherited.width);
	const y = parseFloatValue(attributes.y, inherited.height);
	const x1 = parseFloatValue(attributes.x1, inherited.width);
	const x2 = parseFloatValue(attributes.x2, inherited.width);
	const y1 = parseFloatValue(attributes.y1, inherited.height);
	const y2 = parseFloatValue(attributes.y2, inherited.height);
	const cx = parseFloatValue(attributes.cx, inherited.width);
	const cy = parseFloatValue(attributes.cy, inherited.height);
	const rx = parseFloatValue(attributes.rx || attributes.r, inherited.width);
	const ry = parseFloatValue(attributes.ry || attributes.r, inherited.height);
	const newInherited = {
		fontFamily: fontFamilyRaw || inherited.fontFamily,
		fontStyle: fontStyleRaw || inherited.fontStyle,
		fontWeight: fontWeightRaw || inherited.fontWeight,
		fontSize: (_a = parseFloatValue(fontSizeRaw)) !== null && _a !== void 0 ? _a : inherited.fontSize,
		fill: (fillRaw === null || fillRaw === void 0 ? void 0 : fillRaw.rgb) || inherited.fill,
		fillOpacity: (_b = parseFloatValue(fillOpacityRaw || opacityRaw || (fillRaw === null || fillRaw === void 0 ? void 0 : fillRaw.alpha))) !== null && _b !== void 0 ? _b : inherited.fillOpacity,
		fillRule: FillRuleMap[fillRuleRaw] || inherited.fillRule,
		stroke: (strokeRaw === null || strokeRaw === void 0 ? void 0 : strokeRaw.rgb) || inherited.stroke,
		strokeWidth: (_c = parseFloatValue(strokeWidthRaw)) !== null && _c !== void 0 ? _c : inherited.strokeWidth,
		strokeOpacity: (_d = parseFloatValue(strokeOpacityRaw || opacityRaw || (strokeRaw === null || strokeRaw === void 0 ? void 0 : strokeRaw.alpha))) !== null && _d !== void 0 ? _d : inherited.strokeOpacity,
		strokeLineCap: StrokeLineCapMap[strokeLineCapRaw] || inherited.strokeLineCap,
		strokeLineJoin: StrokeLineJoinMap[strokeLineJoinRaw] || inherited.strokeLineJoin,
		width: width || inherited.width,
		height: height || inherited.height,
		rotation: inherited.rotation,
		viewBox: element.tagName === 'svg' && element.attributes.viewBox
			? parseViewBox(element.attributes.viewBox)
			: inherited.viewBox,
		blendMode: parseBlendMode(blendModeRaw) || inherited.blendMode,
	};
	const svgAttributes = {
		src: attributes.src || attributes.href || attributes['xlink:href'],
		textAnchor: attributes['text-anchor'],
		dominantBaseline: attributes['dominant-baseline'],
		preserveAspectRatio: attributes.preserveAspectRatio,
	};
	let transformList = attributes.transform || '';
	// Handle transformations set as direct attributes
	[
		'translate',
		'translateX',
		'translateY',
		'skewX',
		'skewY',
		'rotate',
		'scale',
		'scaleX',
		'scaleY',
		'matrix',
	].forEach((name) => {
		if (attributes[name]) {
			transformList = attributes[name] + ' ' + transformList;
		}
	});
	// Convert x/y as if it was a translation
	if (x || y) {
		transformList = transformList + `translate(${x || 0} ${y || 0}) `;
	}
	let newMatrix = matrix;
	// Apply the transformations
	if (transformList) {
		const regexTransform = /(\w+)\((.+?)\)/g;
		let parsed = regexTransform.exec(transformList);
		while (parsed !== null) {
			const [, name, rawArgs] = parsed;
			const args = (rawArgs || '')
				.split(/\s*,\s*|\s+/)
				.filter((value) => value.length > 0)
				.map((value) => parseFloat(value));
			newMatrix = combineTransformation(newMatrix, name, args);
			parsed = regexTransform.exec(transformList);
		}
	}
	svgAttributes.x = x;
	svgAttributes.y = y;
	if (attributes.cx || attributes.cy) {
		svgAttributes.cx = cx;
		svgAttributes.cy = cy;
	}
	if (attributes.rx || attributes.ry || attributes.r) {
		svgAttributes.rx = rx;
		svgAttributes.ry = ry;
	}
	if (attributes.x1 || attributes.y1) {
		svgAttributes.x1 = x1;
		svgAttributes.y1 = y1;
	}
	if (attributes.x2 || attributes.y2) {
		svgAttributes.x2 = x2;
		svgAttributes.y2 = y2;
	}
	if (attributes.width || attributes.height) {
		svgAttributes.width = width !== null && width !== void 0 ? width : inherited.width;
		svgAttributes.height = height !== null && height !== void 0 ? height : inherited.height;
	}
	if (attributes.d) {
		newMatrix = combineTransformation(newMatrix, 'scale', [1, -1]);
		svgAttributes.d = attributes.d;
	}
	if (newInherited.fontFamily) {
		// Handle complex fontFamily like `"Linux Libertine O", serif`
		const inner = newInherited.fontFamily.match(/^"(.*?)"|^'(.*?)'/);
		if (inner)
			newInherited.fontFamily = inner[1] || inner[2];
	}
	if (newInherited.strokeWidth) {
		svgAttributes.strokeWidth = newInherited.strokeWidth;
	}
	return {
		inherited: newInherited,
		svgAttributes,
		tagName: element.tagName,
		matrix: newMatrix,
	};
};
const getFittingRectangle = (originalWidth, originalHeight, targetWidth, targetHeight, preserveAspectRatio) => {
	if (preserveAspectRatio === 'none') {
		return { x: 0, y: 0, width: targetWidth, height: targetHeight };
	}
	const originalRatio = originalWidth / originalHeight;
	const targetRatio = targetWidth / targetHeight;
	const width = targetRatio > originalRatio ? originalRatio * targetHeight : targetWidth;
	const height = targetRatio >= originalRatio ? targetHeight : targetWidth / originalRatio;
	const dx = targetWidth - width;
	const dy = targetHeight - height;
	const [x, y] = (() => {
		switch (preserveAspectRatio) {
			case 'xMinYMin':
				return [0, 0];
			case 'xMidYMin':
				return [dx / 2, 0];
			case 'xMaxYMin':
				return [dx, dy / 2];
			case 'xMinYMid':
				return [0, dy];
			case 'xMaxYMid':
				return [dx, dy / 2];
			case 'xMinYMax':
				return [0, dy];
			case 'xMidYMax':
				return [dx / 2, dy];
			case 'xMaxYMax':
				return [dx, dy];
			case 'xMidYMid':
			default:
				return [dx / 2, dy / 2];
		}
	})();
	return { x, y, width, height };
};
// this function should reproduce the behavior described here: https://www.w3.org/TR/SVG11/coords.html#ViewBoxAttribute
const getAspectRatioTransformation = (matrix, originalWidth, originalHeight, targetWidth, targetHeight, preserveAspectRatioProp = 'xMidYMid') => {
	const [preserveAspectRatio, meetOrSlice = 'meet'] = preserveAspectRatioProp.split(' ');
	const scaleX = targetWidth / originalWidth;
	const scaleY = targetHeight / originalHeight;
	const boxScale = combineTransformation(matrix, 'scale', [scaleX, scaleY]);
	if (preserveAspectRatio === 'none') {
		return {
			clipBox: boxScale,
			content: boxScale,
		};
	}
	const scale = meetOrSlice === 'slice'
		? Math.max(scaleX, scaleY)
		: // since 'meet' is the default value, any value other than 'slice' should be handled as 'meet'
			Math.min(scaleX, scaleY);
	const dx = targetWidth - originalWidth * scale;
	const dy = targetHeight - originalHeight * scale;
	const [x, y] = (() => {
		switch (preserveAspectRatio) {
			case 'xMinYMin':
				return [0, 0];
			case 'xMidYMin':
				return [dx / 2, 0];
			case 'xMaxYMin':
				return [dx, dy / 2];
			case 'xMinYMid':
				return [0, dy];
			case 'xMaxYMid':
				return [dx, dy / 2];
			case 'xMinYMax':
				return [0, dy];
			case 'xMidYMax':
				return [dx / 2, dy];
			case 'xMaxYMax':
				return [dx, dy];
			case 'xMidYMid':
			default:
				return [dx / 2, dy / 2];
		}
	})();
	const contentTransform = combineTransformation(combineTransformation(matrix, 'translate', [x, y]), 'scale', [scale]);
	return {
		clipBox: boxScale,
		content: contentTransform,
	};
};
const parseHTMLNode = (node, inherited, matrix, clipSpaces) => {
	if (node.nodeType === left_out/* NodeType */.Z6.COMMENT_NODE)
		return [];
	else if (node.nodeType === left_out/* NodeType */.Z6.TEXT_NODE)
		return [];
	else if (node.tagName === 'g') {
		return parseGroupNode(node, inherited, matrix, clipSpaces);
	}
	else if (node.tagName === 'svg') {
		return parseSvgNode(node, inherited, matrix, clipSpaces);
	}
	else {
		if (node.tagName === 'polygon') {
			node.tagName = 'path';
			node.attributes.d = `M${node.attributes.points}Z`;
			delete node.attributes.points;
		}
		const attributes = parseAttributes(node, inherited, matrix);
		const svgAttributes = Object.assign(Object.assign(Object.assign({}, attributes.inherited), attributes.svgAttributes), { matrix: attributes.matrix, clipSpaces });
		Object.assign(node, { svgAttributes });
		return [node];
	}
};
const parseSvgNode = (node, inherited, matrix, clipSpaces) => {
	var _a, _b;
	// if the width/height aren't set, the svg will have the same dimension as the current drawing space
	/* tslint:disable:no-unused-expression */
	(_a = node.attributes.width) !== null && _a !== void 0 ? _a : node.setAttribute('width', inherited.viewBox.width + '');
	(_b = node.attributes.height) !== null && _b !== void 0 ? _b : node.setAttribute('height', inherited.viewBox.height + '');
	/* tslint:enable:no-unused-expression */
	const attributes = parseAttributes(node, inherited, matrix);
	const result = [];
	const viewBox = node.attributes.viewBox
		? parseViewBox(node.attributes.viewBox)
		: node.attributes.width && node.attributes.height
			? parseViewBox(`0 0 ${node.attributes.width} ${node.attributes.height}`)
			: inherited.viewBox;
	const x = parseFloat(node.attributes.x) || 0;
	const y = parseFloat(node.attributes.y) || 0;
	let newMatrix = combineTransformation(matrix, 'translate', [x, y]);
	const { clipBox: clipBoxTransform, content: contentTransform } = getAspectRatioTransformation(newMatrix, viewBox.width, viewBox.height, parseFloat(node.attributes.width), parseFloat(node.attributes.height), node.attributes.preserveAspectRatio);
	const topLeft = applyTransformation(clipBoxTransform, {
		x: 0,
		y: 0,
	});
	const topRight = applyTransformation(clipBoxTransform, {
		x: viewBox.width,
		y: 0,
	});
	const bottomRight = applyTransformation(clipBoxTransform, {
		x: viewBox.width,
		y: -viewBox.height,
	});
	const bottomLeft = applyTransformation(clipBoxTransform, {
		x: 0,
		y: -viewBox.height,
	});
	const baseClipSpace = {
		topLeft,
		topRight,
		bottomRight,
		bottomLeft,
	};
	newMatrix = combineTransformation(contentTransform, 'translate', [
		-viewBox.x,
		-viewBox.y,
	]);
	node.childNodes.forEach((child) => {
		const parsedNodes = parseHTMLNode(child, Object.assign(Object.assign({}, attributes.inherited), { viewBox }), newMatrix, [...clipSpaces, baseClipSpace]);
		result.push(...parsedNodes);
	});
	return result;
};
const parseGroupNode = (node, inherited, matrix, clipSpaces) => {
	const attributes = parseAttributes(node, inherited, matrix);
	const result = [];
	node.childNodes.forEach((child) => {
		result.push(...parseHTMLNode(child, attributes.inherited, attributes.matrix, clipSpaces));
	});
	return result;
};
const parseFloatValue = (value, reference = 1) => {
	if (!value)
		return undefined;
	const v = parseFloat(value);
	if (isNaN(v))
		return undefined;
	if (value.endsWith('%'))
		return (v * reference) / 100;
	return v;
};
const parseBlendMode = (blendMode) => {
	switch (blendMode) {
		case 'normal':
			return BlendMode.Normal;
		case 'multiply':
			return BlendMode.Multiply;
		case 'screen':
			return BlendMode.Screen;
		case 'overlay':
			return BlendMode.Overlay;
		case 'darken':
			return BlendMode.Darken;
		case 'lighten':
			return BlendMode.Lighten;
		case 'color-dodge':
			return BlendMode.ColorDodge;
		case 'color-burn':
			return BlendMode.ColorBurn;
		case 'hard-light':
			return BlendMode.HardLight;
		case 'soft-light':
			return BlendMode.SoftLight;
		case 'difference':
			return BlendMode.Difference;
		case 'exclusion':
			return BlendMode.Exclusion;
		default:
			return undefined;
	}
};
const parseViewBox = (viewBox) => {
	if (!viewBox)
		return;
	const [xViewBox = 0, yViewBox = 0, widthViewBox = 1, heightViewBox = 1] = (viewBox || '')
		.split(' ')
		.map((val) => parseFloatValue(val));
	return {
		x: xViewBox,
		y: yViewBox,
		width: widthViewBox,
		height: heightViewBox,
	};
};
const svg_parse = (svg, { width, height, fontSize }, size, matrix) => {
	const htmlElement = (0,left_out/* parse */.qg)(svg).firstChild;
	if (width)
		htmlElement.setAttribute('width', width + '');
	if (height)
		htmlElement.setAttribute('height', height + '');
	if (fontSize)
		htmlElement.setAttribute('font-size', fontSize + '');
	// TODO: what should be the default viewBox?
	return parseHTMLNode(htmlElement, Object.assign(Object.assign({}, size), { viewBox: parseViewBox(htmlElement.attributes.viewBox || '0 0 1 1') }), matrix, []);
};
const drawSvg = (page, svg, options) => {
	const pdfSvg = typeof svg === 'string' ? new PDFSvg(svg) : svg;
	if (!pdfSvg.svg)
		return;
	const size = page.getSize();
	const svgNode = (0,left_out/* parse */.qg)(pdfSvg.svg).querySelector('svg');
	if (!svgNode) {
		return console.error('This is not an svg. Ignoring: ' + pdfSvg.svg);
	}
	const attributes = svgNode.attributes;
	const style = parseStyles(attributes.style);
	const widthRaw = styleOrAttribute(attributes, style, 'width', '');
	const heightRaw = styleOrAttribute(attributes, style, 'height', '');
	const width = options.width !== undefined ? options.width : parseFloat(widthRaw);
	const height = options.height !== undefined ? options.height : parseFloat(heightRaw);
	// it's important to add the viewBox to allow svg resizing through the options
	if (!attributes.viewBox) {
		svgNode.setAttribute('viewBox', `0 0 ${widthRaw || width} ${heightRaw || height}`);
	}
	if (options.width || options.height) {
		if (width !== undefined)
			style.width = width + (isNaN(width) ? '' : 'px');
		if (height !== undefined) {
			style.height = height + (isNaN(height) ? '' : 'px');
		}
		svgNode.setAttribute('style', Object.entries(style) // tslint:disable-line
			.map(([key, val]) => `${key}:${val};`)
			.join(''));
	}
	const baseTransformation = [
		1,
		0,
		0,
		1,
		options.x || 0,
		options.y || 0,
	];
	const elements = svg_parse(svgNode.outerHTML, options, size, baseTransformation);
	const runners = runnersToPage(page, Object.assign(Object.assign({}, options), { images: pdfSvg.images }));
	elements.forEach((elt) => {
		// uncomment these lines to draw the clipSpaces
		// elt.svgAttributes.clipSpaces.forEach(space => {
		//   page.drawLine({
		//     start: space.topLeft,
		//     end: space.topRight,
		//     color: parseColor('#000000')?.rgb,
		//     thickness: 1
		//   })
		var _a;
		//   page.drawLine({
		//     start: space.topRight,
		//     end: space.bottomRight,
		//     color: parseColor('#000000')?.rgb,
		//     thickness: 1
		//   })
		//   page.drawLine({
		//     start: space.bottomRight,
		//     end: space.bottomLeft,
		//     color: parseColor('#000000')?.rgb,
		//     thickness: 1
		//   })
		//   page.drawLine({
		//     start: space.bottomLeft,
		//     end: space.topLeft,
		//     color: parseColor('#000000')?.rgb,
		//     thickness: 1
		//   })
		// })
		(_a = runners[elt.tagName]) === null || _a === void 0 ? void 0 : _a.call(runners, elt);
	});
};
//# sourceMappingURL=svg.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/api/operations.js







const clipSpace = ({ topLeft, topRight, bottomRight, bottomLeft }) => [
	moveTo(topLeft.x, topLeft.y),
	lineTo(topRight.x, topRight.y),
	lineTo(bottomRight.x, bottomRight.y),
	lineTo(bottomLeft.x, bottomLeft.y),
	closePath(),
	clip(),
	endPath(),
];
const clipSpaces = (spaces) => spaces.flatMap(clipSpace);
const drawText = (line, options) => [
	pushGraphicsState(),
	options.graphicsState && setGraphicsState(options.graphicsState),
	beginText(),
	setFillingColor(options.color),
	setFontAndSize(options.font, options.size),
	options.characterSpacing !== undefined &&
		setCharacterSpacing(options.characterSpacing),
	options.strokeWidth && setLineWidth(options.strokeWidth),
	options.strokeColor && setStrokingColor(options.strokeColor),
	options.renderMode && setTextRenderingMode(options.renderMode),
	rotateAndSkewTextRadiansAndTranslate(toRadians(options.rotate), toRadians(options.xSkew), toRadians(options.ySkew), options.x, options.y),
	showText(line),
	endText(),
	popGraphicsState(),
].filter(Boolean);
const drawLinesOfText = (lines, options) => {
	const operators = [
		operators_pushGraphicsState(),
		options.graphicsState && operators_setGraphicsState(options.graphicsState),
		...(options.clipSpaces ? clipSpaces(options.clipSpaces) : []),
		options.matrix && concatTransformationMatrix(...options.matrix),
		operators_beginText(),
		colors_setFillingColor(options.color),
		operators_setFontAndSize(options.font, options.size),
		setLineHeight(options.lineHeight),
		options.characterSpacing !== undefined &&
			operators_setCharacterSpacing(options.characterSpacing),
		options.strokeWidth && operators_setLineWidth(options.strokeWidth),
		options.strokeColor && colors_setStrokingColor(options.strokeColor),
		options.renderMode && operators_setTextRenderingMode(options.renderMode),
		operators_rotateAndSkewTextRadiansAndTranslate(rotations_toRadians(options.rotate), rotations_toRadians(options.xSkew), rotations_toRadians(options.ySkew), options.x, options.y),
	].filter(Boolean);
	for (let idx = 0, len = lines.length; idx < len; idx++) {
		operators.push(operators_showText(lines[idx]), nextLine());
	}
	operators.push(operators_endText(), operators_popGraphicsState());
	return operators;
};
const drawImage = (name, options) => [
	operators_pushGraphicsState(),
	options.graphicsState && operators_setGraphicsState(options.graphicsState),
	...(options.clipSpaces ? clipSpaces(options.clipSpaces) : []),
	options.matrix && concatTransformationMatrix(...options.matrix),
	translate(options.x, options.y),
	rotateRadians(rotations_toRadians(options.rotate)),
	scale(options.width, options.height),
	skewRadians(rotations_toRadians(options.xSkew), rotations_toRadians(options.ySkew)),
	drawObject(name),
	operators_popGraphicsState(),
].filter(Boolean);
const drawPage = (name, options) => [
	operators_pushGraphicsState(),
	options.graphicsState && operators_setGraphicsState(options.graphicsState),
	translate(options.x, options.y),
	rotateRadians(rotations_toRadians(options.rotate)),
	scale(options.xScale, options.yScale),
	skewRadians(rotations_toRadians(options.xSkew), rotations_toRadians(options.ySkew)),
	drawObject(name),
	operators_popGraphicsState(),
].filter(Boolean);
const drawLine = (options) => {
	var _a, _b;
	return [
		operators_pushGraphicsState(),
		options.graphicsState && operators_setGraphicsState(options.graphicsState),
		...(options.clipSpaces ? clipSpaces(options.clipSpaces) : []),
		options.matrix && concatTransformationMatrix(...options.matrix),
		options.color && colors_setStrokingColor(options.color),
		operators_setLineWidth(options.thickness),
		setDashPattern((_a = options.dashArray) !== null && _a !== void 0 ? _a : [], (_b = options.dashPhase) !== null && _b !== void 0 ? _b : 0),
		moveTo(options.start.x, options.start.y),
		options.lineCap && setLineCap(options.lineCap),
		moveTo(options.start.x, options.start.y),
		lineTo(options.end.x, options.end.y),
		stroke(),
		operators_popGraphicsState(),
	].filter(Boolean);
};
const KAPPA = 4.0 * ((Math.sqrt(2) - 1.0) / 3.0);
const drawRectangle = (options) => {
	const { width, height, xSkew, ySkew, rotate, matrix } = options;
	const w = typeof width === 'number' ? width : width.asNumber();
	const h = typeof height === 'number' ? height : height.asNumber();
	const x = typeof options.x === 'number' ? options.x : options.x.asNumber();
	const y = typeof options.y === 'number' ? options.y : options.y.asNumber();
	// Ensure rx and ry are within bounds
	const rx = Math.max(0, Math.min(options.rx || 0, w / 2));
	const ry = Math.max(0, Math.min(options.ry || 0, h / 2));
	// Generate the SVG path
	const d = rx > 0 || ry > 0
		? [
			`M ${rx},0`,
			`H ${w - rx}`,
			`C ${w - rx * (1 - KAPPA)},0 ${w},${ry * (1 - KAPPA)} ${w},${ry}`,
			`V ${h - ry}`,
			`C ${w},${h - ry * (1 - KAPPA)} ${w - rx * (1 - KAPPA)},${h} ${w - rx},${h}`,
			`H ${rx}`,
			`C ${rx * (1 - KAPPA)},${h} 0,${h - ry * (1 - KAPPA)} 0,${h - ry}`,
			`V ${ry}`,
			`C 0,${ry * (1 - KAPPA)} ${rx * (1 - KAPPA)},0 ${rx},0`,
			'Z',
		].join(' ')
		: `M 0,0 H ${w} V ${h} H 0 Z`;
	// the drawRectangle applies the rotation around its anchor point (bottom-left), it means that the translation should be applied before the rotation
	// invert the y parameter because transformationToMatrix expects parameters from an svg space. The same is valid for rotate and ySkew
	let fullMatrix = combineMatrix(matrix || identityMatrix, transformationToMatrix('translate', [x, -y]));
	// Transformation to apply rotation and skew
	if (rotate) {
		fullMatrix = combineMatrix(fullMatrix, transformationToMatrix('rotate', [-toDegrees(rotate)]));
	}
	if (xSkew) {
		fullMatrix = combineMatrix(fullMatrix, transformationToMatrix('skewX', [toDegrees(xSkew)]));
	}
	if (ySkew) {
		fullMatrix = combineMatrix(fullMatrix, transformationToMatrix('skewY', [-toDegrees(ySkew)]));
	}
	// move the rectangle upward so that the (x, y) coord is bottom-left
	fullMatrix = combineMatrix(fullMatrix, transformationToMatrix('translateY', [-h]));
	return drawSvgPath(d, Object.assign(Object.assign({}, options), { x: 0, y: 0, rotate: degrees(0), scale: 1, matrix: fullMatrix }));
};
const drawEllipse = (options) => {
	const xScale = objects_asNumber(options.xScale);
	const yScale = objects_asNumber(options.yScale);
	const x = objects_asNumber(options.x);
	const y = objects_asNumber(options.y);
	const KAPPA = 4.0 * ((Math.sqrt(2) - 1.0) / 3.0);
	const ox = xScale * KAPPA;
	const oy = yScale * KAPPA;
	// Path en sens mathématique (y vers le haut)
	const d = [
		`M 0,${yScale}`,
		`C ${ox},${yScale} ${xScale},${oy} ${xScale},0`,
		`C ${xScale},${-oy} ${ox},${-yScale} 0,${-yScale}`,
		`C ${-ox},${-yScale} ${-xScale},${-oy} ${-xScale},0`,
		`C ${-xScale},${oy} ${-ox},${yScale} 0,${yScale}`,
		'Z',
	].join(' ');
	let fullMatrix = combineMatrix(options.matrix || identityMatrix, transformationToMatrix('translate', [x, -y]));
	if (options.rotate) {
		fullMatrix = combineMatrix(fullMatrix, transformationToMatrix('rotate', [-toDegrees(options.rotate)]));
	}
	return drawSvgPath(d, Object.assign(Object.assign({}, options), { x: 0, y: 0, rotate: degrees(0), scale: 1, matrix: fullMatrix }));
};
const drawSvgPath = (path, options) => {
	var _a, _b, _c;
	const drawingOperator = getDrawingOperator(options);
	if (!drawingOperator) {
		// no-op when there is no fill and no border color/width.
		return [];
	}
	return [
		operators_pushGraphicsState(),
		options.graphicsState && operators_setGraphicsState(options.graphicsState),
		...(options.clipSpaces ? clipSpaces(options.clipSpaces) : []),
		options.matrix && concatTransformationMatrix(...options.matrix),
		translate(options.x, options.y),
		rotateRadians(rotations_toRadians((_a = options.rotate) !== null && _a !== void 0 ? _a : degrees(0))),
		// SVG path Y axis is opposite pdf-lib's
		options.scale ? scale(options.scale, -options.scale) : scale(1, -1),
		options.color && colors_setFillingColor(options.color),
		options.borderColor && colors_setStrokingColor(options.borderColor),
		options.borderWidth && operators_setLineWidth(options.borderWidth),
		options.borderLineCap && setLineCap(options.borderLineCap),
		setDashPattern((_b = options.borderDashArray) !== null && _b !== void 0 ? _b : [], (_c = options.borderDashPhase) !== null && _c !== void 0 ? _c : 0),
		...svgPathToOperators(path),
		drawingOperator(),
		operators_popGraphicsState(),
	].filter(Boolean);
};
const drawCheckMark = (options) => {
	const size = objects_asNumber(options.size);
	/*********************** Define Check Mark Points ***************************/
	// A check mark is defined by three points in some coordinate space. Here, we
	// define these points in a unit coordinate system, where the range of the x
	// and y axis are both [-1, 1].
	//
	// Note that we do not hard code `p1y` in case we wish to change the
	// size/shape of the check mark in the future. We want the check mark to
	// always form a right angle. This means that the dot product between (p1-p2)
	// and (p3-p2) should be zero:
	//
	//   (p1x-p2x) * (p3x-p2x) + (p1y-p2y) * (p3y-p2y) = 0
	//
	// We can now rejigger this equation to solve for `p1y`:
	//
	//   (p1y-p2y) * (p3y-p2y) = -((p1x-p2x) * (p3x-p2x))
	//   (p1y-p2y) = -((p1x-p2x) * (p3x-p2x)) / (p3y-p2y)
	//   p1y = -((p1x-p2x) * (p3x-p2x)) / (p3y-p2y) + p2y
	//
	// Thanks to my friend Joel Walker (https://github.com/JWalker1995) for
	// devising the above equation and unit coordinate system approach!
	// (x, y) coords of the check mark's bottommost point
	const p2x = -1 + 0.75;
	const p2y = -1 + 0.51;
	// (x, y) coords of the check mark's topmost point
	const p3y = 1 - 0.525;
	const p3x = 1 - 0.31;
	// (x, y) coords of the check mark's center (vertically) point
	const p1x = -1 + 0.325;
	const p1y = -((p1x - p2x) * (p3x - p2x)) / (p3y - p2y) + p2y;
	/****************************************************************************/
	return [
		operators_pushGraphicsState(),
		options.color && colors_setStrokingColor(options.color),
		operators_setLineWidth(options.thickness),
		translate(options.x, options.y),
		moveTo(p1x * size, p1y * size),
		lineTo(p2x * size, p2y * size),
		lineTo(p3x * size, p3y * size),
		stroke(),
		operators_popGraphicsState(),
	].filter(Boolean);
};
// prettier-ignore
const rotateInPlace = (options) => options.rotation === 0 ? [
	translate(0, 0),
	rotateDegrees(0)
]
	: options.rotation === 90 ? [
		translate(options.width, 0),
		rotateDegrees(90)
	]
		: options.rotation === 180 ? [
			translate(options.width, options.height),
			rotateDegrees(180)
		]
			: options.rotation === 270 ? [
				translate(0, options.height),
				rotateDegrees(270)
			]
				: []; // Invalid rotation - noop
const drawCheckBox = (options) => {
	const outline = drawRectangle({
		x: options.x,
		y: options.y,
		width: options.width,
		height: options.height,
		borderWidth: options.borderWidth,
		color: options.color,
		borderColor: options.borderColor,
		rotate: degrees(0),
		xSkew: degrees(0),
		ySkew: degrees(0),
	});
	if (!options.filled)
		return outline;
	const width = objects_asNumber(options.width);
	const height = objects_asNumber(options.height);
	const checkMarkSize = Math.min(width, height) / 2;
	const checkMark = drawCheckMark({
		x: width / 2,
		y: height / 2,
		size: checkMarkSize,
		thickness: options.thickness,
		color: options.markColor,
	});
	return [operators_pushGraphicsState(), ...outline, ...checkMark, operators_popGraphicsState()];
};
const drawRadioButton = (options) => {
	const width = objects_asNumber(options.width);
	const height = objects_asNumber(options.height);
	const outlineScale = Math.min(width, height) / 2;
	const outline = drawEllipse({
		x: options.x,
		y: options.y,
		xScale: outlineScale,
		yScale: outlineScale,
		color: options.color,
		borderColor: options.borderColor,
		borderWidth: options.borderWidth,
	});
	if (!options.filled)
		return outline;
	const dot = drawEllipse({
		x: options.x,
		y: options.y,
		xScale: outlineScale * 0.45,
		yScale: outlineScale * 0.45,
		color: options.dotColor,
		borderColor: undefined,
		borderWidth: 0,
	});
	return [operators_pushGraphicsState(), ...outline, ...dot, operators_popGraphicsState()];
};
const drawButton = (options) => {
	const x = objects_asNumber(options.x);
	const y = objects_asNumber(options.y);
	const width = objects_asNumber(options.width);
	const height = objects_asNumber(options.height);
	const background = drawRectangle({
		x,
		y,
		width,
		height,
		borderWidth: options.borderWidth,
		color: options.color,
		borderColor: options.borderColor,
		rotate: degrees(0),
		xSkew: degrees(0),
		ySkew: degrees(0),
	});
	const lines = drawTextLines(options.textLines, {
		color: options.textColor,
		font: options.font,
		size: options.fontSize,
		rotate: degrees(0),
		xSkew: degrees(0),
		ySkew: degrees(0),
	});
	return [operators_pushGraphicsState(), ...background, ...lines, operators_popGraphicsState()];
};
const drawTextLines = (lines, options) => {
	const operators = [
		operators_beginText(),
		colors_setFillingColor(options.color),
		operators_setFontAndSize(options.font, options.size),
	];
	for (let idx = 0, len = lines.length; idx < len; idx++) {
		const { encoded, x, y } = lines[idx];
		operators.push(operators_rotateAndSkewTextRadiansAndTranslate(rotations_toRadians(options.rotate), rotations_toRadians(options.xSkew), rotations_toRadians(options.ySkew), x, y), operators_showText(encoded));
	}
	operators.push(operators_endText());
	return operators;
};
const drawTextField = (options) => {
	const x = objects_asNumber(options.x);
	const y = objects_asNumber(options.y);
	const width = objects_asNumber(options.width);
	const height = objects_asNumber(options.height);
	const borderWidth = objects_asNumber(options.borderWidth);
	const padding = objects_asNumber(options.padding);
	const clipX = x + borderWidth / 2 + padding;
	const clipY = y + borderWidth / 2 + padding;
	const clipWidth = width - (borderWidth / 2 + padding) * 2;
	const clipHeight = height - (borderWidth / 2 + padding) * 2;
	const clippingArea = [
		moveTo(clipX, clipY),
		lineTo(clipX, clipY + clipHeight),
		lineTo(clipX + clipWidth, clipY + clipHeight),
		lineTo(clipX + clipWidth, clipY),
		closePath(),
		clip(),
		endPath(),
	];
	const background = drawRectangle({
		x,
		y,
		width,
		height,
		borderWidth: options.borderWidth,
		color: options.color,
		borderColor: options.borderColor,
		rotate: degrees(0),
		xSkew: degrees(0),
		ySkew: degrees(0),
	});
	const lines = drawTextLines(options.textLines, {
		color: options.textColor,
		font: options.font,
		size: options.fontSize,
		rotate: degrees(0),
		xSkew: degrees(0),
		ySkew: degrees(0),
	});
	const markedContent = [
		beginMarkedContent('Tx'),
		operators_pushGraphicsState(),
		...lines,
		operators_popGraphicsState(),
		endMarkedContent(),
	];
	return [
		operators_pushGraphicsState(),
		...background,
		...clippingArea,
		...markedContent,
		operators_popGraphicsState(),
	];
};
const drawOptionList = (options) => {
	const x = objects_asNumber(options.x);
	const y = objects_asNumber(options.y);
	const width = objects_asNumber(options.width);
	const height = objects_asNumber(options.height);
	const lineHeight = objects_asNumber(options.lineHeight);
	const borderWidth = objects_asNumber(options.borderWidth);
	const padding = objects_asNumber(options.padding);
	const clipX = x + borderWidth / 2 + padding;
	const clipY = y + borderWidth / 2 + padding;
	const clipWidth = width - (borderWidth / 2 + padding) * 2;
	const clipHeight = height - (borderWidth / 2 + padding) * 2;
	const clippingArea = [
		moveTo(clipX, clipY),
		lineTo(clipX, clipY + clipHeight),
		lineTo(clipX + clipWidth, clipY + clipHeight),
		lineTo(clipX + clipWidth, clipY),
		closePath(),
		clip(),
		endPath(),
	];
	const background = drawRectangle({
		x,
		y,
		width,
		height,
		borderWidth: options.borderWidth,
		color: options.color,
		borderColor: options.borderColor,
		rotate: degrees(0),
		xSkew: degrees(0),
		ySkew: degrees(0),
	});
	const highlights = [];
	for (let idx = 0, len = options.selectedLines.length; idx < len; idx++) {
		const line = options.textLines[options.selectedLines[idx]];
		highlights.push(...drawRectangle({
			x: line.x - padding,
			y: line.y - (lineHeight - line.height) / 2,
			width: width - borderWidth,
			height: line.height + (lineHeight - line.height) / 2,
			borderWidth: 0,
			color: options.selectedColor,
			borderColor: undefined,
			rotate: degrees(0),
			xSkew: degrees(0),
			ySkew: degrees(0),
		}));
	}
	const lines = drawTextLines(options.textLines, {
		color: options.textColor,
		font: options.font,
		size: options.fontSize,
		rotate: degrees(0),
		xSkew: degrees(0),
		ySkew: degrees(0),
	});
	const markedContent = [
		beginMarkedContent('Tx'),
		operators_pushGraphicsState(),
		...lines,
		operators_popGraphicsState(),
		endMarkedContent(),
	];
	return [
		operators_pushGraphicsState(),
		...background,
		...highlights,
		...clippingArea,
		...markedContent,
		operators_popGraphicsState(),
	];
};
const getDrawingOperator = ({ color, borderWidth, borderColor, fillRule, }) => {
	if (color && borderColor && borderWidth !== 0) {
		return fillAndStroke;
	}
	else if (color) {
		return fillRule === FillRule.EvenOdd ? fillEvenOdd : fill;
	}
	else if (borderColor && borderWidth !== 0) {
		return stroke;
	}
	return undefined;
};
//# sourceMappingURL=operations.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/api/errors.js
// tslint:disable: max-classes-per-file
// TODO: Include link to documentation with example
class EncryptedPDFError extends Error {
	constructor() {
		const msg = 'Input document to `PDFDocument.load` is encrypted. You can use `PDFDocument.load(..., { ignoreEncryption: true })` if you wish to load the document anyways.';
		super(msg);
	}
}
// TODO: Include link to documentation with example
class FontkitNotRegisteredError extends Error {
	constructor() {
		const msg = 'Input to `PDFDocument.embedFont` was a custom font, but no `fontkit` instance was found. You must register a `fontkit` instance with `PDFDocument.registerFontkit(...)` before embedding custom fonts.';
		super(msg);
	}
}
// TODO: Include link to documentation with example
class ForeignPageError extends Error {
	constructor() {
		const msg = 'A `page` passed to `PDFDocument.addPage` or `PDFDocument.insertPage` was from a different (foreign) PDF document. If you want to copy pages from one PDFDocument to another, you must use `PDFDocument.copyPages(...)` to copy the pages before adding or inserting them.';
		super(msg);
	}
}
// TODO: Include link to documentation with example
class RemovePageFromEmptyDocumentError extends Error {
	constructor() {
		const msg = 'PDFDocument has no pages so `PDFDocument.removePage` cannot be called';
		super(msg);
	}
}
class NoSuchFieldError extends Error {
	constructor(name) {
		const msg = `PDFDocument has no form field with the name "${name}"`;
		super(msg);
	}
}
class UnexpectedFieldTypeError extends Error {
	constructor(name, expected, actual) {
		var _a, _b;
		const expectedType = expected === null || expected === void 0 ? void 0 : expected.name;
		const actualType = (_b = (_a = actual === null || actual === void 0 ? void 0 : actual.constructor) === null || _a === void 0 ? void 0 : _a.name) !== null && _b !== void 0 ? _b : actual;
		const msg = `Expected field "${name}" to be of type ${expectedType}, ` +
			`but it is actually of type ${actualType}`;
		super(msg);
	}
}
class FieldAlreadyExistsError extends Error {
	constructor(name) {
		const msg = `A field already exists with the specified name: "${name}"`;
		super(msg);
	}
}
class InvalidFieldNamePartError extends Error {
	constructor(namePart) {
		const msg = `Field name contains invalid component: "${namePart}"`;
		super(msg);
	}
}
class RichTextFieldReadError extends Error {
	constructor(fieldName) {
		const msg = `Reading rich text fields is not supported: Attempted to read rich text field: ${fieldName}`;
		super(msg);
	}
}
class CombedTextLayoutError extends Error {
	constructor(lineLength, cellCount) {
		const msg = `Failed to layout combed text as lineLength=${lineLength} is greater than cellCount=${cellCount}`;
		super(msg);
	}
}
class ExceededMaxLengthError extends Error {
	constructor(textLength, maxLength, name) {
		const msg = `Attempted to set text with length=${textLength} for TextField with maxLength=${maxLength} and name=${name}`;
		super(msg);
	}
}
class InvalidMaxLengthError extends Error {
	constructor(textLength, maxLength, name) {
		const msg = `Attempted to set maxLength=${maxLength}, which is less than ${textLength}, the length of this field's current value (name=${name})`;
		super(msg);
	}
}
//# sourceMappingURL=errors.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/api/text/alignment.js
var TextAlignment;
(function (TextAlignment) {
	TextAlignment[TextAlignment["Left"] = 0] = "Left";
	TextAlignment[TextAlignment["Center"] = 1] = "Center";
	TextAlignment[TextAlignment["Right"] = 2] = "Right";
})(TextAlignment || (TextAlignment = {}));
//# sourceMappingURL=alignment.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/api/text/layout.js



const MIN_FONT_SIZE = 4;
const MAX_FONT_SIZE = 500;
const computeFontSize = (lines, font, bounds, multiline = false) => {
	let fontSize = MIN_FONT_SIZE;
	while (fontSize < MAX_FONT_SIZE) {
		let linesUsed = 0;
		for (let lineIdx = 0, lineLen = lines.length; lineIdx < lineLen; lineIdx++) {
			linesUsed += 1;
			const line = lines[lineIdx];
			const words = line.split(' ');
			// Layout the words using the current `fontSize`, line wrapping
			// whenever we reach the end of the current line.
			let spaceInLineRemaining = bounds.width;
			for (let idx = 0, len = words.length; idx < len; idx++) {
				const isLastWord = idx === len - 1;
				const word = isLastWord ? words[idx] : words[idx] + ' ';
				const widthOfWord = font.widthOfTextAtSize(word, fontSize);
				spaceInLineRemaining -= widthOfWord;
				if (spaceInLineRemaining <= 0) {
					linesUsed += 1;
					spaceInLineRemaining = bounds.width - widthOfWord;
				}
			}
		}
		// Return if we exceeded the allowed width
		if (!multiline && linesUsed > lines.length)
			return fontSize - 1;
		const height = font.heightAtSize(fontSize);
		const lineHeight = height + height * 0.2;
		const totalHeight = lineHeight * linesUsed;
		// Return if we exceeded the allowed height
		if (totalHeight > Math.abs(bounds.height))
			return fontSize - 1;
		fontSize += 1;
	}
	return fontSize;
};
const computeCombedFontSize = (line, font, bounds, cellCount) => {
	const cellWidth = bounds.width / cellCount;
	const cellHeight = bounds.height;
	let fontSize = MIN_FONT_SIZE;
	const chars = charSplit(line);
	while (fontSize < MAX_FONT_SIZE) {
		for (let idx = 0, len = chars.length; idx < len; idx++) {
			const c = chars[idx];
			const tooLong = font.widthOfTextAtSize(c, fontSize) > cellWidth * 0.75;
			if (tooLong)
				return fontSize - 1;
		}
		const height = font.heightAtSize(fontSize, { descender: false });
		if (height > cellHeight)
			return fontSize - 1;
		fontSize += 1;
	}
	return fontSize;
};
const lastIndexOfWhitespace = (line) => {
	for (let idx = line.length; idx > 0; idx--) {
		if (/\s/.test(line[idx]))
			return idx;
	}
	return undefined;
};
const splitOutLines = (input, maxWidth, font, fontSize) => {
	var _a;
	let lastWhitespaceIdx = input.length;
	while (lastWhitespaceIdx > 0) {
		const line = input.substring(0, lastWhitespaceIdx);
		const encoded = font.encodeText(line);
		const width = font.widthOfTextAtSize(line, fontSize);
		if (width < maxWidth) {
			const remainder = input.substring(lastWhitespaceIdx) || undefined;
			return { line, encoded, width, remainder };
		}
		lastWhitespaceIdx = (_a = lastIndexOfWhitespace(line)) !== null && _a !== void 0 ? _a : 0;
	}
	// We were unable to split the input enough to get a chunk that would fit
	// within the specified `maxWidth` so we'll just return everything
	return {
		line: input,
		encoded: font.encodeText(input),
		width: font.widthOfTextAtSize(input, fontSize),
		remainder: undefined,
	};
};
const layoutMultilineText = (text, { alignment, fontSize, font, bounds }) => {
	const lines = lineSplit(cleanText(text));
	if (fontSize === undefined || fontSize === 0) {
		fontSize = computeFontSize(lines, font, bounds, true);
	}
	const height = font.heightAtSize(fontSize);
	const lineHeight = height + height * 0.2;
	const textLines = [];
	let minX = bounds.x;
	let minY = bounds.y;
	let maxX = bounds.x + bounds.width;
	let maxY = bounds.y + bounds.height;
	let y = bounds.y + bounds.height;
	for (let idx = 0, len = lines.length; idx < len; idx++) {
		let prevRemainder = lines[idx];
		while (prevRemainder !== undefined) {
			const { line, encoded, width, remainder } = splitOutLines(prevRemainder, bounds.width, font, fontSize);
			// prettier-ignore
			const x = (alignment === TextAlignment.Left ? bounds.x
				: alignment === TextAlignment.Center ? bounds.x + (bounds.width / 2) - (width / 2)
					: alignment === TextAlignment.Right ? bounds.x + bounds.width - width
						: bounds.x);
			y -= lineHeight;
			if (x < minX)
				minX = x;
			if (y < minY)
				minY = y;
			if (x + width > maxX)
				maxX = x + width;
			if (y + height > maxY)
				maxY = y + height;
			textLines.push({ text: line, encoded, width, height, x, y });
			// Only trim lines that we had to split ourselves. So we won't trim lines
			// that the user provided themselves with whitespace.
			prevRemainder = remainder === null || remainder === void 0 ? void 0 : remainder.trim();
		}
	}
	return {
		fontSize,
		lineHeight,
		lines: textLines,
		bounds: {
			x: minX,
			y: minY,
			width: maxX - minX,
			height: maxY - minY,
		},
	};
};
const layoutCombedText = (text, { fontSize, font, bounds, cellCount }) => {
	const line = mergeLines(cleanText(text));
	if (line.length > cellCount) {
		throw new CombedTextLayoutError(line.length, cellCount);
	}
	if (fontSize === undefined || fontSize === 0) {
		fontSize = computeCombedFontSize(line, font, bounds, cellCount);
	}
	const cellWidth = bounds.width / cellCount;
	const height = font.heightAtSize(fontSize, { descender: false });
	const y = bounds.y + (bounds.height / 2 - height / 2);
	const cells = [];
	let minX = bounds.x;
	let minY = bounds.y;
	let maxX = bounds.x + bounds.width;
	let maxY = bounds.y + bounds.height;
	let cellOffset = 0;
	let charOffset = 0;
	while (cellOffset < cellCount) {
		const [char, charLength] = charAtIndex(line, charOffset);
		const encoded = font.encodeText(char);
		const width = font.widthOfTextAtSize(char, fontSize);
		const cellCenter = bounds.x + (cellWidth * cellOffset + cellWidth / 2);
		const x = cellCenter - width / 2;
		if (x < minX)
			minX = x;
		if (y < minY)
			minY = y;
		if (x + width > maxX)
			maxX = x + width;
		if (y + height > maxY)
			maxY = y + height;
		cells.push({ text: line, encoded, width, height, x, y });
		cellOffset += 1;
		charOffset += charLength;
	}
	return {
		fontSize,
		cells,
		bounds: {
			x: minX,
			y: minY,
			width: maxX - minX,
			height: maxY - minY,
		},
	};
};
const layoutSinglelineText = (text, { alignment, fontSize, font, bounds }) => {
	const line = mergeLines(cleanText(text));
	if (fontSize === undefined || fontSize === 0) {
		fontSize = computeFontSize([line], font, bounds);
	}
	const encoded = font.encodeText(line);
	const width = font.widthOfTextAtSize(line, fontSize);
	const height = font.heightAtSize(fontSize, { descender: false });
	// prettier-ignore
	const x = (alignment === TextAlignment.Left ? bounds.x
		: alignment === TextAlignment.Center ? bounds.x + (bounds.width / 2) - (width / 2)
			: alignment === TextAlignment.Right ? bounds.x + bounds.width - width
				: bounds.x);
	const y = bounds.y + (bounds.height / 2 - height / 2);
	return {
		fontSize,
		line: { text: line, encoded, width, height, x, y },
		bounds: { x, y, width, height },
	};
};
//# sourceMappingURL=layout.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/api/form/appearances.js







/********************* Appearance Provider Functions **************************/
const normalizeAppearance = (appearance) => {
	if ('normal' in appearance)
		return appearance;
	return { normal: appearance };
};
// Examples:
//   `/Helv 12 Tf` -> ['/Helv 12 Tf', 'Helv', '12']
//   `/HeBo 8.00 Tf` -> ['/HeBo 8 Tf', 'HeBo', '8.00']
const appearances_tfRegex = /\/([^\0\t\n\f\r ]+)[\0\t\n\f\r ]+(\d*\.\d+|\d+)[\0\t\n\f\r ]+Tf/;
const getDefaultFontSize = (field) => {
	var _a, _b;
	const da = (_a = field.getDefaultAppearance()) !== null && _a !== void 0 ? _a : '';
	const daMatch = (_b = findLastMatch(da, appearances_tfRegex).match) !== null && _b !== void 0 ? _b : [];
	const defaultFontSize = Number(daMatch[2]);
	return isFinite(defaultFontSize) ? defaultFontSize : undefined;
};
// Examples:
//   `0.3 g` -> ['0.3', 'g']
//   `0.3 1 .3 rg` -> ['0.3', '1', '.3', 'rg']
//   `0.3 1 .3 0 k` -> ['0.3', '1', '.3', '0', 'k']
const colorRegex = /(\d*\.\d+|\d+)[\0\t\n\f\r ]*(\d*\.\d+|\d+)?[\0\t\n\f\r ]*(\d*\.\d+|\d+)?[\0\t\n\f\r ]*(\d*\.\d+|\d+)?[\0\t\n\f\r ]+(g|rg|k)/;
const getDefaultColor = (field) => {
	var _a;
	const da = (_a = field.getDefaultAppearance()) !== null && _a !== void 0 ? _a : '';
	const daMatch = findLastMatch(da, colorRegex).match;
	const [, c1, c2, c3, c4, colorSpace] = daMatch !== null && daMatch !== void 0 ? daMatch : [];
	if (colorSpace === 'g' && c1) {
		return grayscale(Number(c1));
	}
	if (colorSpace === 'rg' && c1 && c2 && c3) {
		return rgb(Number(c1), Number(c2), Number(c3));
	}
	if (colorSpace === 'k' && c1 && c2 && c3 && c4) {
		return cmyk(Number(c1), Number(c2), Number(c3), Number(c4));
	}
	return undefined;
};
const updateDefaultAppearance = (field, color, font, fontSize = 0) => {
	var _a;
	const da = [
		colors_setFillingColor(color).toString(),
		operators_setFontAndSize((_a = font === null || font === void 0 ? void 0 : font.name) !== null && _a !== void 0 ? _a : 'dummy__noop', fontSize).toString(),
	].join('\n');
	field.setDefaultAppearance(da);
};
const defaultCheckBoxAppearanceProvider = (checkBox, widget) => {
	var _a, _b, _c;
	// The `/DA` entry can be at the widget or field level - so we handle both
	const widgetColor = getDefaultColor(widget);
	const fieldColor = getDefaultColor(checkBox.acroField);
	const rectangle = widget.getRectangle();
	const ap = widget.getAppearanceCharacteristics();
	const bs = widget.getBorderStyle();
	const borderWidth = (_a = bs === null || bs === void 0 ? void 0 : bs.getWidth()) !== null && _a !== void 0 ? _a : 0;
	const rotation = reduceRotation(ap === null || ap === void 0 ? void 0 : ap.getRotation());
	const { width, height } = adjustDimsForRotation(rectangle, rotation);
	const rotate = rotateInPlace(Object.assign(Object.assign({}, rectangle), { rotation }));
	const black = rgb(0, 0, 0);
	const borderColor = (_b = componentsToColor(ap === null || ap === void 0 ? void 0 : ap.getBorderColor())) !== null && _b !== void 0 ? _b : black;
	const normalBackgroundColor = componentsToColor(ap === null || ap === void 0 ? void 0 : ap.getBackgroundColor());
	const downBackgroundColor = componentsToColor(ap === null || ap === void 0 ? void 0 : ap.getBackgroundColor(), 0.8);
	// Update color
	const textColor = (_c = widgetColor !== null && widgetColor !== void 0 ? widgetColor : fieldColor) !== null && _c !== void 0 ? _c : black;
	if (widgetColor) {
		updateDefaultAppearance(widget, textColor);
	}
	else {
		updateDefaultAppearance(checkBox.acroField, textColor);
	}
	const options = {
		x: 0 + borderWidth / 2,
		y: 0 + borderWidth / 2,
		width: width - borderWidth,
		height: height - borderWidth,
		thickness: 1.5,
		borderWidth,
		borderColor,
		markColor: textColor,
	};
	return {
		normal: {
			on: [
				...rotate,
				...drawCheckBox(Object.assign(Object.assign({}, options), { color: normalBackgroundColor, filled: true })),
			],
			off: [
				...rotate,
				...drawCheckBox(Object.assign(Object.assign({}, options), { color: normalBackgroundColor, filled: false })),
			],
		},
		down: {
			on: [
				...rotate,
				...drawCheckBox(Object.assign(Object.assign({}, options), { color: downBackgroundColor, filled: true })),
			],
			off: [
				...rotate,
				...drawCheckBox(Object.assign(Object.assign({}, options), { color: downBackgroundColor, filled: false })),
			],
		},
	};
};
const defaultRadioGroupAppearanceProvider = (radioGroup, widget) => {
	var _a, _b, _c;
	// The `/DA` entry can be at the widget or field level - so we handle both
	const widgetColor = getDefaultColor(widget);
	const fieldColor = getDefaultColor(radioGroup.acroField);
	const rectangle = widget.getRectangle();
	const ap = widget.getAppearanceCharacteristics();
	const bs = widget.getBorderStyle();
	const borderWidth = (_a = bs === null || bs === void 0 ? void 0 : bs.getWidth()) !== null && _a !== void 0 ? _a : 0;
	const rotation = reduceRotation(ap === null || ap === void 0 ? void 0 : ap.getRotation());
	const { width, height } = adjustDimsForRotation(rectangle, rotation);
	const rotate = rotateInPlace(Object.assign(Object.assign({}, rectangle), { rotation }));
	const black = rgb(0, 0, 0);
	const borderColor = (_b = componentsToColor(ap === null || ap === void 0 ? void 0 : ap.getBorderColor())) !== null && _b !== void 0 ? _b : black;
	const normalBackgroundColor = componentsToColor(ap === null || ap === void 0 ? void 0 : ap.getBackgroundColor());
	const downBackgroundColor = componentsToColor(ap === null || ap === void 0 ? void 0 : ap.getBackgroundColor(), 0.8);
	// Update color
	const textColor = (_c = widgetColor !== null && widgetColor !== void 0 ? widgetColor : fieldColor) !== null && _c !== void 0 ? _c : black;
	if (widgetColor) {
		updateDefaultAppearance(widget, textColor);
	}
	else {
		updateDefaultAppearance(radioGroup.acroField, textColor);
	}
	const options = {
		x: width / 2,
		y: height / 2,
		width: width - borderWidth,
		height: height - borderWidth,
		borderWidth,
		borderColor,
		dotColor: textColor,
	};
	return {
		normal: {
			on: [
				...rotate,
				...drawRadioButton(Object.assign(Object.assign({}, options), { color: normalBackgroundColor, filled: true })),
			],
			off: [
				...rotate,
				...drawRadioButton(Object.assign(Object.assign({}, options), { color: normalBackgroundColor, filled: false })),
			],
		},
		down: {
			on: [
				...rotate,
				...drawRadioButton(Object.assign(Object.assign({}, options), { color: downBackgroundColor, filled: true })),
			],
			off: [
				...rotate,
				...drawRadioButton(Object.assign(Object.assign({}, options), { color: downBackgroundColor, filled: false })),
			],
		},
	};
};
const defaultButtonAppearanceProvider = (button, widget, font) => {
	var _a, _b, _c, _d, _e;
	// The `/DA` entry can be at the widget or field level - so we handle both
	const widgetColor = getDefaultColor(widget);
	const fieldColor = getDefaultColor(button.acroField);
	const widgetFontSize = getDefaultFontSize(widget);
	const fieldFontSize = getDefaultFontSize(button.acroField);
	const rectangle = widget.getRectangle();
	const ap = widget.getAppearanceCharacteristics();
	const bs = widget.getBorderStyle();
	const captions = ap === null || ap === void 0 ? void 0 : ap.getCaptions();
	const normalText = (_a = captions === null || captions === void 0 ? void 0 : captions.normal) !== null && _a !== void 0 ? _a : '';
	const downText = (_c = (_b = captions === null || captions === void 0 ? void 0 : captions.down) !== null && _b !== void 0 ? _b : normalText) !== null && _c !== void 0 ? _c : '';
	const borderWidth = (_d = bs === null || bs === void 0 ? void 0 : bs.getWidth()) !== null && _d !== void 0 ? _d : 0;
	const rotation = reduceRotation(ap === null || ap === void 0 ? void 0 : ap.getRotation());
	const { width, height } = adjustDimsForRotation(rectangle, rotation);
	const rotate = rotateInPlace(Object.assign(Object.assign({}, rectangle), { rotation }));
	const black = rgb(0, 0, 0);
	const borderColor = componentsToColor(ap === null || ap === void 0 ? void 0 : ap.getBorderColor());
	const normalBackgroundColor = componentsToColor(ap === null || ap === void 0 ? void 0 : ap.getBackgroundColor());
	const downBackgroundColor = componentsToColor(ap === null || ap === void 0 ? void 0 : ap.getBackgroundColor(), 0.8);
	const bounds = {
		x: borderWidth,
		y: borderWidth,
		width: width - borderWidth * 2,
		height: height - borderWidth * 2,
	};
	const normalLayout = layoutSinglelineText(normalText, {
		alignment: TextAlignment.Center,
		fontSize: widgetFontSize !== null && widgetFontSize !== void 0 ? widgetFontSize : fieldFontSize,
		font,
		bounds,
	});
	const downLayout = layoutSinglelineText(downText, {
		alignment: TextAlignment.Center,
		fontSize: widgetFontSize !== null && widgetFontSize !== void 0 ? widgetFontSize : fieldFontSize,
		font,
		bounds,
	});
	// Update font size and color
	const fontSize = Math.min(normalLayout.fontSize, downLayout.fontSize);
	const textColor = (_e = widgetColor !== null && widgetColor !== void 0 ? widgetColor : fieldColor) !== null && _e !== void 0 ? _e : black;
	if (widgetColor || widgetFontSize !== undefined) {
		updateDefaultAppearance(widget, textColor, font, fontSize);
	}
	else {
		updateDefaultAppearance(button.acroField, textColor, font, fontSize);
	}
	const options = {
		x: 0 + borderWidth / 2,
		y: 0 + borderWidth / 2,
		width: width - borderWidth,
		height: height - borderWidth,
		borderWidth,
		borderColor,
		textColor,
		font: font.name,
		fontSize,
	};
	return {
		normal: [
			...rotate,
			...drawButton(Object.assign(Object.assign({}, options), { color: normalBackgroundColor, textLines: [normalLayout.line] })),
		],
		down: [
			...rotate,
			...drawButton(Object.assign(Object.assign({}, options), { color: downBackgroundColor, textLines: [downLayout.line] })),
		],
	};
};
const defaultTextFieldAppearanceProvider = (textField, widget, font) => {
	var _a, _b, _c, _d;
	// The `/DA` entry can be at the widget or field level - so we handle both
	const widgetColor = getDefaultColor(widget);
	const fieldColor = getDefaultColor(textField.acroField);
	const widgetFontSize = getDefaultFontSize(widget);
	const fieldFontSize = getDefaultFontSize(textField.acroField);
	const rectangle = widget.getRectangle();
	const ap = widget.getAppearanceCharacteristics();
	const bs = widget.getBorderStyle();
	const text = (_a = textField.getText()) !== null && _a !== void 0 ? _a : '';
	const borderWidth = (_b = bs === null || bs === void 0 ? void 0 : bs.getWidth()) !== null && _b !== void 0 ? _b : 0;
	const rotation = reduceRotation(ap === null || ap === void 0 ? void 0 : ap.getRotation());
	const { width, height } = adjustDimsForRotation(rectangle, rotation);
	const rotate = rotateInPlace(Object.assign(Object.assign({}, rectangle), { rotation }));
	const black = rgb(0, 0, 0);
	const borderColor = componentsToColor(ap === null || ap === void 0 ? void 0 : ap.getBorderColor());
	const normalBackgroundColor = componentsToColor(ap === null || ap === void 0 ? void 0 : ap.getBackgroundColor());
	let textLines;
	let fontSize;
	const padding = textField.isCombed() ? 0 : 1;
	const bounds = {
		x: borderWidth + padding,
		y: borderWidth + padding,
		width: width - (borderWidth + padding) * 2,
		height: height - (borderWidth + padding) * 2,
	};
	if (textField.isMultiline()) {
		const layout = layoutMultilineText(text, {
			alignment: textField.getAlignment(),
			fontSize: widgetFontSize !== null && widgetFontSize !== void 0 ? widgetFontSize : fieldFontSize,
			font,
			bounds,
		});
		textLines = layout.lines;
		fontSize = layout.fontSize;
	}
	else if (textField.isCombed()) {
		const layout = layoutCombedText(text, {
			fontSize: widgetFontSize !== null && widgetFontSize !== void 0 ? widgetFontSize : fieldFontSize,
			font,
			bounds,
			cellCount: (_c = textField.getMaxLength()) !== null && _c !== void 0 ? _c : 0,
		});
		textLines = layout.cells;
		fontSize = layout.fontSize;
	}
	else {
		const layout = layoutSinglelineText(text, {
			alignment: textField.getAlignment(),
			fontSize: widgetFontSize !== null && widgetFontSize !== void 0 ? widgetFontSize : fieldFontSize,
			font,
			bounds,
		});
		textLines = [layout.line];
		fontSize = layout.fontSize;
	}
	// Update font size and color
	const textColor = (_d = widgetColor !== null && widgetColor !== void 0 ? widgetColor : fieldColor) !== null && _d !== void 0 ? _d : black;
	if (widgetColor || widgetFontSize !== undefined) {
		updateDefaultAppearance(widget, textColor, font, fontSize);
	}
	else {
		updateDefaultAppearance(textField.acroField, textColor, font, fontSize);
	}
	const options = {
		x: 0 + borderWidth / 2,
		y: 0 + borderWidth / 2,
		width: width - borderWidth,
		height: height - borderWidth,
		borderWidth: borderWidth !== null && borderWidth !== void 0 ? borderWidth : 0,
		borderColor,
		textColor,
		font: font.name,
		fontSize,
		color: normalBackgroundColor,
		textLines,
		padding,
	};
	return [...rotate, ...drawTextField(options)];
};
const defaultDropdownAppearanceProvider = (dropdown, widget, font) => {
	var _a, _b, _c;
	// The `/DA` entry can be at the widget or field level - so we handle both
	const widgetColor = getDefaultColor(widget);
	const fieldColor = getDefaultColor(dropdown.acroField);
	const widgetFontSize = getDefaultFontSize(widget);
	const fieldFontSize = getDefaultFontSize(dropdown.acroField);
	const rectangle = widget.getRectangle();
	const ap = widget.getAppearanceCharacteristics();
	const bs = widget.getBorderStyle();
	const text = (_a = dropdown.getSelected()[0]) !== null && _a !== void 0 ? _a : '';
	const borderWidth = (_b = bs === null || bs === void 0 ? void 0 : bs.getWidth()) !== null && _b !== void 0 ? _b : 0;
	const rotation = reduceRotation(ap === null || ap === void 0 ? void 0 : ap.getRotation());
	const { width, height } = adjustDimsForRotation(rectangle, rotation);
	const rotate = rotateInPlace(Object.assign(Object.assign({}, rectangle), { rotation }));
	const black = rgb(0, 0, 0);
	const borderColor = componentsToColor(ap === null || ap === void 0 ? void 0 : ap.getBorderColor());
	const normalBackgroundColor = componentsToColor(ap === null || ap === void 0 ? void 0 : ap.getBackgroundColor());
	const padding = 1;
	const bounds = {
		x: borderWidth + padding,
		y: borderWidth + padding,
		width: width - (borderWidth + padding) * 2,
		height: height - (borderWidth + padding) * 2,
	};
	const { line, fontSize } = layoutSinglelineText(text, {
		alignment: TextAlignment.Left,
		fontSize: widgetFontSize !== null && widgetFontSize !== void 0 ? widgetFontSize : fieldFontSize,
		font,
		bounds,
	});
	// Update font size and color
	const textColor = (_c = widgetColor !== null && widgetColor !== void 0 ? widgetColor : fieldColor) !== null && _c !== void 0 ? _c : black;
	if (widgetColor || widgetFontSize !== undefined) {
		updateDefaultAppearance(widget, textColor, font, fontSize);
	}
	else {
		updateDefaultAppearance(dropdown.acroField, textColor, font, fontSize);
	}
	const options = {
		x: 0 + borderWidth / 2,
		y: 0 + borderWidth / 2,
		width: width - borderWidth,
		height: height - borderWidth,
		borderWidth: borderWidth !== null && borderWidth !== void 0 ? borderWidth : 0,
		borderColor,
		textColor,
		font: font.name,
		fontSize,
		color: normalBackgroundColor,
		textLines: [line],
		padding,
	};
	return [...rotate, ...drawTextField(options)];
};
const defaultOptionListAppearanceProvider = (optionList, widget, font) => {
	var _a, _b;
	// The `/DA` entry can be at the widget or field level - so we handle both
	const widgetColor = getDefaultColor(widget);
	const fieldColor = getDefaultColor(optionList.acroField);
	const widgetFontSize = getDefaultFontSize(widget);
	const fieldFontSize = getDefaultFontSize(optionList.acroField);
	const rectangle = widget.getRectangle();
	const ap = widget.getAppearanceCharacteristics();
	const bs = widget.getBorderStyle();
	const borderWidth = (_a = bs === null || bs === void 0 ? void 0 : bs.getWidth()) !== null && _a !== void 0 ? _a : 0;
	const rotation = reduceRotation(ap === null || ap === void 0 ? void 0 : ap.getRotation());
	const { width, height } = adjustDimsForRotation(rectangle, rotation);
	const rotate = rotateInPlace(Object.assign(Object.assign({}, rectangle), { rotation }));
	const black = rgb(0, 0, 0);
	const borderColor = componentsToColor(ap === null || ap === void 0 ? void 0 : ap.getBorderColor());
	const normalBackgroundColor = componentsToColor(ap === null || ap === void 0 ? void 0 : ap.getBackgroundColor());
	const options = optionList.getOptions();
	const selected = optionList.getSelected();
	if (optionList.isSorted())
		options.sort();
	let text = '';
	for (let idx = 0, len = options.length; idx < len; idx++) {
		text += options[idx];
		if (idx < len - 1)
			text += '\n';
	}
	const padding = 1;
	const bounds = {
		x: borderWidth + padding,
		y: borderWidth + padding,
		width: width - (borderWidth + padding) * 2,
		height: height - (borderWidth + padding) * 2,
	};
	const { lines, fontSize, lineHeight } = layoutMultilineText(text, {
		alignment: TextAlignment.Left,
		fontSize: widgetFontSize !== null && widgetFontSize !== void 0 ? widgetFontSize : fieldFontSize,
		font,
		bounds,
	});
	const selectedLines = [];
	for (let idx = 0, len = lines.length; idx < len; idx++) {
		const line = lines[idx];
		if (selected.includes(line.text))
			selectedLines.push(idx);
	}
	const blue = rgb(153 / 255, 193 / 255, 218 / 255);
	// Update font size and color
	const textColor = (_b = widgetColor !== null && widgetColor !== void 0 ? widgetColor : fieldColor) !== null && _b !== void 0 ? _b : black;
	if (widgetColor || widgetFontSize !== undefined) {
		updateDefaultAppearance(widget, textColor, font, fontSize);
	}
	else {
		updateDefaultAppearance(optionList.acroField, textColor, font, fontSize);
	}
	return [
		...rotate,
		...drawOptionList({
			x: 0 + borderWidth / 2,
			y: 0 + borderWidth / 2,
			width: width - borderWidth,
			height: height - borderWidth,
			borderWidth: borderWidth !== null && borderWidth !== void 0 ? borderWidth : 0,
			borderColor,
			textColor,
			font: font.name,
			fontSize,
			color: normalBackgroundColor,
			textLines: lines,
			lineHeight,
			selectedColor: blue,
			selectedLines,
			padding,
		}),
	];
};
//# sourceMappingURL=appearances.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/api/PDFEmbeddedPage.js




class PDFEmbeddedPage {
	constructor(ref, doc, embedder) {
		this.alreadyEmbedded = false;
		validators_assertIs(ref, 'ref', [[objects_PDFRef, 'PDFRef']]);
		validators_assertIs(doc, 'doc', [[PDFDocument_PDFDocument, 'PDFDocument']]);
		validators_assertIs(embedder, 'embedder', [[embedders_PDFPageEmbedder, 'PDFPageEmbedder']]);
		this.ref = ref;
		this.doc = doc;
		this.width = embedder.width;
		this.height = embedder.height;
		this.embedder = embedder;
	}
	scale(factor) {
		validators_assertIs(factor, 'factor', ['number']);
		return { width: this.width * factor, height: this.height * factor };
	}
	size() {
		return this.scale(1);
	}
	embed() {
		return modules_awaiter(this, void 0, void 0, function* () {
			if (!this.alreadyEmbedded) {
				yield this.embedder.embedIntoContext(this.doc.context, this.ref);
				this.alreadyEmbedded = true;
			}
		});
	}
}
PDFEmbeddedPage.of = (ref, doc, embedder) => new PDFEmbeddedPage(ref, doc, embedder);
/* harmony default export */ const api_PDFEmbeddedPage = (PDFEmbeddedPage);
//# sourceMappingURL=PDFEmbeddedPage.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/api/PDFFont.js




class PDFFont {
	constructor(ref, doc, embedder) {
		this.alreadyEmbedded = false;
		validators_assertIs(ref, 'ref', [[objects_PDFRef, 'PDFRef']]);
		validators_assertIs(doc, 'doc', [[PDFDocument_PDFDocument, 'PDFDocument']]);
		validators_assertIs(embedder, 'embedder', [
			[embedders_CustomFontEmbedder, 'CustomFontEmbedder'],
			[embedders_StandardFontEmbedder, 'StandardFontEmbedder'],
		]);
		this.ref = ref;
		this.doc = doc;
		this.name = embedder.fontName;
		this.embedder = embedder;
	}
	encodeText(text) {
		validators_assertIs(text, 'text', ['string']);
		return this.embedder.encodeText(text);
	}
	widthOfTextAtSize(text, size) {
		validators_assertIs(text, 'text', ['string']);
		validators_assertIs(size, 'size', ['number']);
		return this.embedder.widthOfTextAtSize(text, size);
	}
	glyphCountOfText(text) {
		validators_assertIs(text, 'text', ['string']);
		return this.embedder.glyphCountOfText(text);
	}
	heightAtSize(size, options) {
		var _a;
		validators_assertIs(size, 'size', ['number']);
		validators_assertOrUndefined(options === null || options === void 0 ? void 0 : options.descender, 'options.descender', ['boolean']);
		return this.embedder.heightOfFontAtSize(size, {
			descender: (_a = options === null || options === void 0 ? void 0 : options.descender) !== null && _a !== void 0 ? _a : true,
		});
	}
	sizeAtHeight(height) {
		validators_assertIs(height, 'height', ['number']);
		return this.embedder.sizeOfFontAtHeight(height);
	}
	getCharacterSet() {
		if (this.embedder instanceof embedders_StandardFontEmbedder) {
			return this.embedder.encoding.supportedCodePoints;
		}
		else {
			return this.embedder.font.characterSet;
		}
	}
	embed() {
		return modules_awaiter(this, void 0, void 0, function* () {
			if (!this.alreadyEmbedded) {
				yield this.embedder.embedIntoContext(this.doc.context, this.ref);
				this.alreadyEmbedded = true;
			}
		});
	}
}
PDFFont.of = (ref, doc, embedder) => new PDFFont(ref, doc, embedder);
/* harmony default export */ const api_PDFFont = (PDFFont);
//# sourceMappingURL=PDFFont.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/api/PDFImage.js




class PDFImage {
	constructor(ref, doc, embedder) {
		validators_assertIs(ref, 'ref', [[objects_PDFRef, 'PDFRef']]);
		validators_assertIs(doc, 'doc', [[PDFDocument_PDFDocument, 'PDFDocument']]);
		validators_assertIs(embedder, 'embedder', [
			[embedders_JpegEmbedder, 'JpegEmbedder'],
			[embedders_PngEmbedder, 'PngEmbedder'],
		]);
		this.ref = ref;
		this.doc = doc;
		this.width = embedder.width;
		this.height = embedder.height;
		this.embedder = embedder;
	}
	scale(factor) {
		validators_assertIs(factor, 'factor', ['number']);
		return { width: this.width * factor, height: this.height * factor };
	}
	scaleToFit(width, height) {
		validators_assertIs(width, 'width', ['number']);
		validators_assertIs(height, 'height', ['number']);
		const imgWidthScale = width / this.width;
		const imgHeightScale = height / this.height;
		const scale = Math.min(imgWidthScale, imgHeightScale);
		return this.scale(scale);
	}
	size() {
		return this.scale(1);
	}
	embed() {
		return modules_awaiter(this, void 0, void 0, function* () {
			if (!this.embedder)
				return;
			// The image should only be embedded once. If there's a pending embed
			// operation then wait on it. Otherwise we need to start the embed.
			if (!this.embedTask) {
				const { doc, ref } = this;
				this.embedTask = this.embedder.embedIntoContext(doc.context, ref);
			}
			yield this.embedTask;
			// We clear `this.embedder` so that the indirectly referenced image data
			// can be garbage collected, thus avoiding a memory leak.
			// See https://github.com/Hopding/pdf-lib/pull/1032/files.
			this.embedder = undefined;
		});
	}
}
PDFImage.of = (ref, doc, embedder) => new PDFImage(ref, doc, embedder);
/* harmony default export */ const api_PDFImage = (PDFImage);
//# sourceMappingURL=PDFImage.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/api/image/alignment.js
var ImageAlignment;
(function (ImageAlignment) {
	ImageAlignment[ImageAlignment["Left"] = 0] = "Left";
	ImageAlignment[ImageAlignment["Center"] = 1] = "Center";
	ImageAlignment[ImageAlignment["Right"] = 2] = "Right";
})(ImageAlignment || (ImageAlignment = {}));
//# sourceMappingURL=alignment.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/api/image/index.js

//# sourceMappingURL=index.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/api/PDFJavaScriptAction.js

class PDFJavaScriptAction {
	constructor(dict, doc, ref) {
		this.dict = dict;
		this.doc = doc;
		this.ref = ref;
	}
	static of(dict, doc, ref) {
		const s = dict.lookup(objects_PDFName.of('S'));
		if (s instanceof objects_PDFName && s.asString() === '/JavaScript') {
			return new PDFJavaScriptAction(dict, doc, ref);
		}
		return undefined;
	}
	getScript() {
		const js = this.dict.lookup(objects_PDFName.of('JS'));
		if (js instanceof objects_PDFString)
			return js.asString();
		if (js instanceof objects_PDFHexString)
			return js.decodeText();
		if (js instanceof objects_PDFName)
			return js.decodeText();
		if (js instanceof objects_PDFStream) {
			const bytes = js instanceof objects_PDFRawStream
				? decodePDFRawStream(js).decode()
				: js.getContents();
			return new TextDecoder('utf-8').decode(bytes);
		}
		return undefined;
	}
	setScript(script) {
		this.dict.set(objects_PDFName.of('JS'), objects_PDFHexString.fromText(script));
	}
}
const FIELD_ACTION_KEYS = [
	{ key: 'K', prop: 'keystroke' },
	{ key: 'F', prop: 'format' },
	{ key: 'V', prop: 'validate' },
	{ key: 'C', prop: 'calculate' },
	{ key: 'U', prop: 'mouseUp' },
	{ key: 'D', prop: 'mouseDown' },
	{ key: 'E', prop: 'mouseEnter' },
	{ key: 'X', prop: 'mouseExit' },
	{ key: 'Fo', prop: 'focus' },
	{ key: 'Bl', prop: 'blur' },
];
const PAGE_ACTION_KEYS = [
	{ key: 'O', prop: 'pageOpen' },
	{ key: 'C', prop: 'pageClose' },
];
function extractAdditionalActions(aaDict, doc, context) {
	const actions = {};
	let actionKeys;
	switch (context) {
		case 'page':
			actionKeys = PAGE_ACTION_KEYS;
			break;
		case 'field':
			actionKeys = FIELD_ACTION_KEYS;
			break;
		default:
			// field actions plus the unambiguous page-open key. `C` resolves to `calculate`
			actionKeys = [
				...FIELD_ACTION_KEYS,
				{ key: 'O', prop: 'pageOpen' },
			];
	}
	for (const { key, prop } of actionKeys) {
		const name = objects_PDFName.of(key);
		const actionDict = aaDict.lookupMaybe(name, objects_PDFDict);
		if (!actionDict)
			continue;
		const actionObj = aaDict.get(name);
		const action = PDFJavaScriptAction.of(actionDict, doc, actionObj instanceof objects_PDFRef ? actionObj : undefined);
		if (action)
			actions[prop] = action;
	}
	return actions;
}
//# sourceMappingURL=PDFJavaScriptAction.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/api/form/PDFField.js








const assertFieldAppearanceOptions = (options) => {
	validators_assertOrUndefined(options === null || options === void 0 ? void 0 : options.x, 'options.x', ['number']);
	validators_assertOrUndefined(options === null || options === void 0 ? void 0 : options.y, 'options.y', ['number']);
	validators_assertOrUndefined(options === null || options === void 0 ? void 0 : options.width, 'options.width', ['number']);
	validators_assertOrUndefined(options === null || options === void 0 ? void 0 : options.height, 'options.height', ['number']);
	validators_assertOrUndefined(options === null || options === void 0 ? void 0 : options.textColor, 'options.textColor', [
		[Object, 'Color'],
	]);
	validators_assertOrUndefined(options === null || options === void 0 ? void 0 : options.backgroundColor, 'options.backgroundColor', [
		[Object, 'Color'],
	]);
	validators_assertOrUndefined(options === null || options === void 0 ? void 0 : options.borderColor, 'options.borderColor', [
		[Object, 'Color'],
	]);
	validators_assertOrUndefined(options === null || options === void 0 ? void 0 : options.borderWidth, 'options.borderWidth', ['number']);
	validators_assertOrUndefined(options === null || options === void 0 ? void 0 : options.rotate, 'options.rotate', [[Object, 'Rotation']]);
};
class PDFField {
	constructor(acroField, ref, doc) {
		validators_assertIs(acroField, 'acroField', [[acroform_PDFAcroTerminal, 'PDFAcroTerminal']]);
		validators_assertIs(ref, 'ref', [[objects_PDFRef, 'PDFRef']]);
		validators_assertIs(doc, 'doc', [[PDFDocument_PDFDocument, 'PDFDocument']]);
		this.acroField = acroField;
		this.ref = ref;
		this.doc = doc;
	}
	getName() {
		var _a;
		return (_a = this.acroField.getFullyQualifiedName()) !== null && _a !== void 0 ? _a : '';
	}
	isReadOnly() {
		return this.acroField.hasFlag(AcroFieldFlags.ReadOnly);
	}
	enableReadOnly() {
		this.acroField.setFlagTo(AcroFieldFlags.ReadOnly, true);
	}
	disableReadOnly() {
		this.acroField.setFlagTo(AcroFieldFlags.ReadOnly, false);
	}
	isRequired() {
		return this.acroField.hasFlag(AcroFieldFlags.Required);
	}
	enableRequired() {
		this.acroField.setFlagTo(AcroFieldFlags.Required, true);
	}
	disableRequired() {
		this.acroField.setFlagTo(AcroFieldFlags.Required, false);
	}
	isExported() {
		return !this.acroField.hasFlag(AcroFieldFlags.NoExport);
	}
	enableExporting() {
		this.acroField.setFlagTo(AcroFieldFlags.NoExport, false);
	}
	disableExporting() {
		this.acroField.setFlagTo(AcroFieldFlags.NoExport, true);
	}
	getJavaScriptActions() {
		const aaDict = this.acroField.dict.lookupMaybe(objects_PDFName.of('AA'), objects_PDFDict);
		if (!aaDict)
			return undefined;
		return extractAdditionalActions(aaDict, this.doc, 'field');
	}
	getAction() {
		const actionObj = this.acroField.dict.get(objects_PDFName.of('A'));
		const actionDict = this.acroField.dict.lookupMaybe(objects_PDFName.of('A'), objects_PDFDict);
		if (!actionDict)
			return undefined;
		return PDFJavaScriptAction.of(actionDict, this.doc, actionObj instanceof objects_PDFRef ? actionObj : undefined);
	}
	needsAppearancesUpdate() {
		throw new MethodNotImplementedError(this.constructor.name, 'needsAppearancesUpdate');
	}
	defaultUpdateAppearances(_font) {
		throw new MethodNotImplementedError(this.constructor.name, 'defaultUpdateAppearances');
	}
	markAsDirty() {
		this.doc.getForm().markFieldAsDirty(this.ref);
	}
	markAsClean() {
		this.doc.getForm().markFieldAsClean(this.ref);
	}
	isDirty() {
		return this.doc.getForm().fieldIsDirty(this.ref);
	}
	createWidget(options) {
		var _a;
		const textColor = options.textColor;
		const backgroundColor = options.backgroundColor;
		const borderColor = options.borderColor;
		const borderWidth = options.borderWidth;
		const degreesAngle = toDegrees(options.rotate);
		const caption = options.caption;
		const x = options.x;
		const y = options.y;
		const width = options.width + borderWidth;
		const height = options.height + borderWidth;
		const hidden = Boolean(options.hidden);
		const pageRef = options.page;
		assertMultiple(degreesAngle, 'degreesAngle', 90);
		// Create a widget for this field
		const widget = annotation_PDFWidgetAnnotation.create(this.doc.context, this.ref);
		// Set widget properties
		const rect = rotateRectangle({ x, y, width, height }, borderWidth, degreesAngle);
		widget.setRectangle(rect);
		if (pageRef)
			widget.setP(pageRef);
		const ac = widget.getOrCreateAppearanceCharacteristics();
		if (backgroundColor) {
			ac.setBackgroundColor(colorToComponents(backgroundColor));
		}
		ac.setRotation(degreesAngle);
		if (caption)
			ac.setCaptions({ normal: caption });
		if (borderColor)
			ac.setBorderColor(colorToComponents(borderColor));
		const bs = widget.getOrCreateBorderStyle();
		if (borderWidth !== undefined)
			bs.setWidth(borderWidth);
		widget.setFlagTo(AnnotationFlags.Print, true);
		widget.setFlagTo(AnnotationFlags.Hidden, hidden);
		widget.setFlagTo(AnnotationFlags.Invisible, false);
		// Set acrofield properties
		if (textColor) {
			const da = (_a = this.acroField.getDefaultAppearance()) !== null && _a !== void 0 ? _a : '';
			const newDa = da + '\n' + colors_setFillingColor(textColor).toString();
			this.acroField.setDefaultAppearance(newDa);
		}
		return widget;
	}
	updateWidgetAppearanceWithFont(widget, font, { normal, rollover, down }) {
		this.updateWidgetAppearances(widget, {
			normal: this.createAppearanceStream(widget, normal, font),
			rollover: rollover && this.createAppearanceStream(widget, rollover, font),
			down: down && this.createAppearanceStream(widget, down, font),
		});
	}
	updateOnOffWidgetAppearance(widget, onValue, { normal, rollover, down, }) {
		this.updateWidgetAppearances(widget, {
			normal: this.createAppearanceDict(widget, normal, onValue),
			rollover: rollover && this.createAppearanceDict(widget, rollover, onValue),
			down: down && this.createAppearanceDict(widget, down, onValue),
		});
	}
	updateWidgetAppearances(widget, { normal, rollover, down }) {
		widget.setNormalAppearance(normal);
		if (rollover) {
			widget.setRolloverAppearance(rollover);
		}
		else {
			widget.removeRolloverAppearance();
		}
		if (down) {
			widget.setDownAppearance(down);
		}
		else {
			widget.removeDownAppearance();
		}
	}
	// // TODO: Do we need to do this...?
	// private foo(font: PDFFont, dict: PDFDict) {
	//   if (!dict.lookup(PDFName.of('DR'))) {
	//     dict.set(PDFName.of('DR'), dict.context.obj({}));
	//   }
	//   const DR = dict.lookup(PDFName.of('DR'), PDFDict);
	//   if (!DR.lookup(PDFName.of('Font'))) {
	//     DR.set(PDFName.of('Font'), dict.context.obj({}));
	//   }
	//   const Font = DR.lookup(PDFName.of('Font'), PDFDict);
	//   Font.set(PDFName.of(font.name), font.ref);
	// }
	createAppearanceStream(widget, appearance, font) {
		const { context } = this.acroField.dict;
		const { width, height } = widget.getRectangle();
		// TODO: Do we need to do this...?
		// if (font) {
		//   this.foo(font, widget.dict);
		//   this.foo(font, this.doc.getForm().acroForm.dict);
		// }
		// END TODO
		const Resources = font && { Font: { [font.name]: font.ref } };
		const stream = context.formXObject(appearance, {
			Resources,
			BBox: context.obj([0, 0, width, height]),
			Matrix: context.obj([1, 0, 0, 1, 0, 0]),
		});
		const streamRef = context.register(stream);
		return streamRef;
	}
	createImageAppearanceStream(widget, image, alignment) {
		// NOTE: This implementation doesn't handle image borders.
		// NOTE: Acrobat seems to resize the image (maybe even skewing its aspect
		//       ratio) to fit perfectly within the widget's rectangle. This method
		//       does not currently do that. Should there be an option for that?
		var _a;
		const { context } = this.acroField.dict;
		const rectangle = widget.getRectangle();
		const ap = widget.getAppearanceCharacteristics();
		const bs = widget.getBorderStyle();
		const borderWidth = (_a = bs === null || bs === void 0 ? void 0 : bs.getWidth()) !== null && _a !== void 0 ? _a : 0;
		const rotation = reduceRotation(ap === null || ap === void 0 ? void 0 : ap.getRotation());
		const rotate = rotateInPlace(Object.assign(Object.assign({}, rectangle), { rotation }));
		const adj = adjustDimsForRotation(rectangle, rotation);
		const imageDims = image.scaleToFit(adj.width - borderWidth * 2, adj.height - borderWidth * 2);
		// Support borders on images and maybe other properties
		const options = {
			x: borderWidth,
			y: borderWidth,
			width: imageDims.width,
			height: imageDims.height,
			//
			rotate: degrees(0),
			xSkew: degrees(0),
			ySkew: degrees(0),
		};
		if (alignment === ImageAlignment.Center) {
			options.x += (adj.width - borderWidth * 2) / 2 - imageDims.width / 2;
			options.y += (adj.height - borderWidth * 2) / 2 - imageDims.height / 2;
		}
		else if (alignment === ImageAlignment.Right) {
			options.x = adj.width - borderWidth - imageDims.width;
			options.y = adj.height - borderWidth - imageDims.height;
		}
		const imageName = this.doc.context.addRandomSuffix('Image', 10);
		const appearance = [...rotate, ...drawImage(imageName, options)];
		////////////
		const Resources = { XObject: { [imageName]: image.ref } };
		const stream = context.formXObject(appearance, {
			Resources,
			BBox: context.obj([0, 0, rectangle.width, rectangle.height]),
			Matrix: context.obj([1, 0, 0, 1, 0, 0]),
		});
		return context.register(stream);
	}
	createAppearanceDict(widget, appearance, onValue) {
		const { context } = this.acroField.dict;
		const onStreamRef = this.createAppearanceStream(widget, appearance.on);
		const offStreamRef = this.createAppearanceStream(widget, appearance.off);
		const appearanceDict = context.obj({});
		appearanceDict.set(onValue, onStreamRef);
		appearanceDict.set(objects_PDFName.of('Off'), offStreamRef);
		return appearanceDict;
	}
}
//# sourceMappingURL=PDFField.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/api/form/PDFCheckBox.js







class PDFCheckBox extends PDFField {
	constructor(acroCheckBox, ref, doc) {
		super(acroCheckBox, ref, doc);
		validators_assertIs(acroCheckBox, 'acroCheckBox', [
			[acroform_PDFAcroCheckBox, 'PDFAcroCheckBox'],
		]);
		this.acroField = acroCheckBox;
	}
	check() {
		var _a;
		const onValue = (_a = this.acroField.getOnValue()) !== null && _a !== void 0 ? _a : objects_PDFName.of('Yes');
		this.markAsDirty();
		this.acroField.setValue(onValue);
	}
	uncheck() {
		this.markAsDirty();
		this.acroField.setValue(objects_PDFName.of('Off'));
	}
	isChecked() {
		const onValue = this.acroField.getOnValue();
		return !!onValue && onValue === this.acroField.getValue();
	}
	addToPage(page, options) {
		var _a, _b, _c, _d, _e, _f;
		validators_assertIs(page, 'page', [[api_PDFPage, 'PDFPage']]);
		assertFieldAppearanceOptions(options);
		if (!options)
			options = {};
		if (!('textColor' in options))
			options.textColor = rgb(0, 0, 0);
		if (!('backgroundColor' in options))
			options.backgroundColor = rgb(1, 1, 1);
		if (!('borderColor' in options))
			options.borderColor = rgb(0, 0, 0);
		if (!('borderWidth' in options))
			options.borderWidth = 1;
		// Create a widget for this check box
		const widget = this.createWidget({
			x: (_a = options.x) !== null && _a !== void 0 ? _a : 0,
			y: (_b = options.y) !== null && _b !== void 0 ? _b : 0,
			width: (_c = options.width) !== null && _c !== void 0 ? _c : 50,
			height: (_d = options.height) !== null && _d !== void 0 ? _d : 50,
			textColor: options.textColor,
			backgroundColor: options.backgroundColor,
			borderColor: options.borderColor,
			borderWidth: (_e = options.borderWidth) !== null && _e !== void 0 ? _e : 0,
			rotate: (_f = options.rotate) !== null && _f !== void 0 ? _f : degrees(0),
			hidden: options.hidden,
			page: page.ref,
		});
		const widgetRef = this.doc.context.register(widget.dict);
		// Add widget to this field
		this.acroField.addWidget(widgetRef);
		// Set appearance streams for widget
		widget.setAppearanceState(objects_PDFName.of('Off'));
		this.updateWidgetAppearance(widget, objects_PDFName.of('Yes'));
		// Add widget to the given page
		page.node.addAnnot(widgetRef);
	}
	needsAppearancesUpdate() {
		var _a;
		const widgets = this.acroField.getWidgets();
		for (let idx = 0, len = widgets.length; idx < len; idx++) {
			const widget = widgets[idx];
			const state = widget.getAppearanceState();
			const normal = (_a = widget.getAppearances()) === null || _a === void 0 ? void 0 : _a.normal;
			if (!(normal instanceof objects_PDFDict))
				return true;
			if (state && !normal.has(state))
				return true;
		}
		return false;
	}
	defaultUpdateAppearances() {
		this.updateAppearances();
	}
	updateAppearances(provider) {
		var _a;
		validators_assertOrUndefined(provider, 'provider', [Function]);
		const widgets = this.acroField.getWidgets();
		for (let idx = 0, len = widgets.length; idx < len; idx++) {
			const widget = widgets[idx];
			const onValue = (_a = widget.getOnValue()) !== null && _a !== void 0 ? _a : objects_PDFName.of('Yes');
			if (!onValue)
				continue;
			this.updateWidgetAppearance(widget, onValue, provider);
		}
		this.markAsClean();
	}
	updateWidgetAppearance(widget, onValue, provider) {
		const apProvider = provider !== null && provider !== void 0 ? provider : defaultCheckBoxAppearanceProvider;
		const appearances = normalizeAppearance(apProvider(this, widget));
		this.updateOnOffWidgetAppearance(widget, onValue, appearances);
	}
}
PDFCheckBox.of = (acroCheckBox, ref, doc) => new PDFCheckBox(acroCheckBox, ref, doc);
/* harmony default export */ const form_PDFCheckBox = (PDFCheckBox);
//# sourceMappingURL=PDFCheckBox.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/api/form/PDFDropdown.js








class PDFDropdown extends PDFField {
	constructor(acroComboBox, ref, doc) {
		super(acroComboBox, ref, doc);
		validators_assertIs(acroComboBox, 'acroComboBox', [
			[acroform_PDFAcroComboBox, 'PDFAcroComboBox'],
		]);
		this.acroField = acroComboBox;
	}
	getOptions() {
		const rawOptions = this.acroField.getOptions();
		const options = new Array(rawOptions.length);
		for (let idx = 0, len = options.length; idx < len; idx++) {
			const { display, value } = rawOptions[idx];
			options[idx] = (display !== null && display !== void 0 ? display : value).decodeText();
		}
		return options;
	}
	getSelected() {
		const values = this.acroField.getValues();
		const selected = new Array(values.length);
		for (let idx = 0, len = values.length; idx < len; idx++) {
			selected[idx] = values[idx].decodeText();
		}
		return selected;
	}
	setOptions(options) {
		validators_assertIs(options, 'options', [Array]);
		const optionObjects = new Array(options.length);
		for (let idx = 0, len = options.length; idx < len; idx++) {
			optionObjects[idx] = { value: objects_PDFHexString.fromText(options[idx]) };
		}
		this.acroField.setOptions(optionObjects);
	}
	addOptions(options) {
		validators_assertIs(options, 'options', ['string', Array]);
		const optionsArr = Array.isArray(options) ? options : [options];
		const existingOptions = this.acroField.getOptions();
		const newOptions = new Array(optionsArr.length);
		for (let idx = 0, len = optionsArr.length; idx < len; idx++) {
			newOptions[idx] = { value: objects_PDFHexString.fromText(optionsArr[idx]) };
		}
		this.acroField.setOptions(existingOptions.concat(newOptions));
	}
	select(options, merge = false) {
		validators_assertIs(options, 'options', ['string', Array]);
		validators_assertIs(merge, 'merge', ['boolean']);
		const optionsArr = Array.isArray(options) ? options : [options];
		const validOptions = this.getOptions();
		const hasCustomOption = optionsArr.find((option) => !validOptions.includes(option));
		if (hasCustomOption)
			this.enableEditing();
		this.markAsDirty();
		if (optionsArr.length > 1 || (optionsArr.length === 1 && merge)) {
			this.enableMultiselect();
		}
		const values = new Array(optionsArr.length);
		for (let idx = 0, len = optionsArr.length; idx < len; idx++) {
			values[idx] = objects_PDFHexString.fromText(optionsArr[idx]);
		}
		if (merge) {
			const existingValues = this.acroField.getValues();
			this.acroField.setValues(existingValues.concat(values));
		}
		else {
			this.acroField.setValues(values);
		}
	}
	clear() {
		this.markAsDirty();
		this.acroField.setValues([]);
	}
	setFontSize(fontSize) {
		assertPositive(fontSize, 'fontSize');
		this.acroField.setFontSize(fontSize);
		this.markAsDirty();
	}
	isEditable() {
		return this.acroField.hasFlag(AcroChoiceFlags.Edit);
	}
	enableEditing() {
		this.acroField.setFlagTo(AcroChoiceFlags.Edit, true);
	}
	disableEditing() {
		this.acroField.setFlagTo(AcroChoiceFlags.Edit, false);
	}
	isSorted() {
		return this.acroField.hasFlag(AcroChoiceFlags.Sort);
	}
	enableSorting() {
		this.acroField.setFlagTo(AcroChoiceFlags.Sort, true);
	}
	disableSorting() {
		this.acroField.setFlagTo(AcroChoiceFlags.Sort, false);
	}
	isMultiselect() {
		return this.acroField.hasFlag(AcroChoiceFlags.MultiSelect);
	}
	enableMultiselect() {
		this.acroField.setFlagTo(AcroChoiceFlags.MultiSelect, true);
	}
	disableMultiselect() {
		this.acroField.setFlagTo(AcroChoiceFlags.MultiSelect, false);
	}
	isSpellChecked() {
		return !this.acroField.hasFlag(AcroChoiceFlags.DoNotSpellCheck);
	}
	enableSpellChecking() {
		this.acroField.setFlagTo(AcroChoiceFlags.DoNotSpellCheck, false);
	}
	disableSpellChecking() {
		this.acroField.setFlagTo(AcroChoiceFlags.DoNotSpellCheck, true);
	}
	isSelectOnClick() {
		return this.acroField.hasFlag(AcroChoiceFlags.CommitOnSelChange);
	}
	enableSelectOnClick() {
		this.acroField.setFlagTo(AcroChoiceFlags.CommitOnSelChange, true);
	}
	disableSelectOnClick() {
		this.acroField.setFlagTo(AcroChoiceFlags.CommitOnSelChange, false);
	}
	addToPage(page, options) {
		var _a, _b, _c, _d, _e, _f, _g;
		validators_assertIs(page, 'page', [[api_PDFPage, 'PDFPage']]);
		assertFieldAppearanceOptions(options);
		if (!options)
			options = {};
		if (!('textColor' in options))
			options.textColor = rgb(0, 0, 0);
		if (!('backgroundColor' in options))
			options.backgroundColor = rgb(1, 1, 1);
		if (!('borderColor' in options))
			options.borderColor = rgb(0, 0, 0);
		if (!('borderWidth' in options))
			options.borderWidth = 1;
		// Create a widget for this dropdown
		const widget = this.createWidget({
			x: (_a = options.x) !== null && _a !== void 0 ? _a : 0,
			y: (_b = options.y) !== null && _b !== void 0 ? _b : 0,
			width: (_c = options.width) !== null && _c !== void 0 ? _c : 200,
			height: (_d = options.height) !== null && _d !== void 0 ? _d : 50,
			textColor: options.textColor,
			backgroundColor: options.backgroundColor,
			borderColor: options.borderColor,
			borderWidth: (_e = options.borderWidth) !== null && _e !== void 0 ? _e : 0,
			rotate: (_f = options.rotate) !== null && _f !== void 0 ? _f : degrees(0),
			hidden: options.hidden,
			page: page.ref,
		});
		const widgetRef = this.doc.context.register(widget.dict);
		// Add widget to this field
		this.acroField.addWidget(widgetRef);
		// Set appearance streams for widget
		const font = (_g = options.font) !== null && _g !== void 0 ? _g : this.doc.getForm().getDefaultFont();
		this.updateWidgetAppearance(widget, font);
		// Add widget to the given page
		page.node.addAnnot(widgetRef);
	}
	needsAppearancesUpdate() {
		var _a;
		if (this.isDirty())
			return true;
		const widgets = this.acroField.getWidgets();
		for (let idx = 0, len = widgets.length; idx < len; idx++) {
			const widget = widgets[idx];
			const hasAppearances = ((_a = widget.getAppearances()) === null || _a === void 0 ? void 0 : _a.normal) instanceof objects_PDFStream;
			if (!hasAppearances)
				return true;
		}
		return false;
	}
	defaultUpdateAppearances(font) {
		validators_assertIs(font, 'font', [[api_PDFFont, 'PDFFont']]);
		this.updateAppearances(font);
	}
	updateAppearances(font, provider) {
		validators_assertIs(font, 'font', [[api_PDFFont, 'PDFFont']]);
		validators_assertOrUndefined(provider, 'provider', [Function]);
		const widgets = this.acroField.getWidgets();
		for (let idx = 0, len = widgets.length; idx < len; idx++) {
			const widget = widgets[idx];
			this.updateWidgetAppearance(widget, font, provider);
		}
		this.markAsClean();
	}
	// getOption(index: number): string {}
	// getSelectedIndices(): number[] {}
	// removeOptions(option: string | string[]) {}
	// removeIndices(option: number[]) {}
	// deselect(options: string | string[]) {}
	// deselectIndices(optionIndices: number[]) {}
	updateWidgetAppearance(widget, font, provider) {
		const apProvider = provider !== null && provider !== void 0 ? provider : defaultDropdownAppearanceProvider;
		const appearances = normalizeAppearance(apProvider(this, widget, font));
		this.updateWidgetAppearanceWithFont(widget, font, appearances);
	}
}
PDFDropdown.of = (acroComboBox, ref, doc) => new PDFDropdown(acroComboBox, ref, doc);
/* harmony default export */ const form_PDFDropdown = (PDFDropdown);
//# sourceMappingURL=PDFDropdown.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/api/form/PDFOptionList.js








class PDFOptionList extends PDFField {
	constructor(acroListBox, ref, doc) {
		super(acroListBox, ref, doc);
		validators_assertIs(acroListBox, 'acroListBox', [[acroform_PDFAcroListBox, 'PDFAcroListBox']]);
		this.acroField = acroListBox;
	}
	getOptions() {
		const rawOptions = this.acroField.getOptions();
		const options = new Array(rawOptions.length);
		for (let idx = 0, len = options.length; idx < len; idx++) {
			const { display, value } = rawOptions[idx];
			options[idx] = (display !== null && display !== void 0 ? display : value).decodeText();
		}
		return options;
	}
	getSelected() {
		const values = this.acroField.getValues();
		const selected = new Array(values.length);
		for (let idx = 0, len = values.length; idx < len; idx++) {
			selected[idx] = values[idx].decodeText();
		}
		return selected;
	}
	setOptions(options) {
		validators_assertIs(options, 'options', [Array]);
		this.markAsDirty();
		const optionObjects = new Array(options.length);
		for (let idx = 0, len = options.length; idx < len; idx++) {
			optionObjects[idx] = { value: objects_PDFHexString.fromText(options[idx]) };
		}
		this.acroField.setOptions(optionObjects);
	}
	addOptions(options) {
		validators_assertIs(options, 'options', ['string', Array]);
		this.markAsDirty();
		const optionsArr = Array.isArray(options) ? options : [options];
		const existingOptions = this.acroField.getOptions();
		const newOptions = new Array(optionsArr.length);
		for (let idx = 0, len = optionsArr.length; idx < len; idx++) {
			newOptions[idx] = { value: objects_PDFHexString.fromText(optionsArr[idx]) };
		}
		this.acroField.setOptions(existingOptions.concat(newOptions));
	}
	select(options, merge = false) {
		validators_assertIs(options, 'options', ['string', Array]);
		validators_assertIs(merge, 'merge', ['boolean']);
		const optionsArr = Array.isArray(options) ? options : [options];
		const validOptions = this.getOptions();
		assertIsSubset(optionsArr, 'option', validOptions);
		this.markAsDirty();
		if (optionsArr.length > 1 || (optionsArr.length === 1 && merge)) {
			this.enableMultiselect();
		}
		const values = new Array(optionsArr.length);
		for (let idx = 0, len = optionsArr.length; idx < len; idx++) {
			values[idx] = objects_PDFHexString.fromText(optionsArr[idx]);
		}
		if (merge) {
			const existingValues = this.acroField.getValues();
			this.acroField.setValues(existingValues.concat(values));
		}
		else {
			this.acroField.setValues(values);
		}
	}
	clear() {
		this.markAsDirty();
		this.acroField.setValues([]);
	}
	setFontSize(fontSize) {
		assertPositive(fontSize, 'fontSize');
		this.acroField.setFontSize(fontSize);
		this.markAsDirty();
	}
	isSorted() {
		return this.acroField.hasFlag(AcroChoiceFlags.Sort);
	}
	enableSorting() {
		this.acroField.setFlagTo(AcroChoiceFlags.Sort, true);
	}
	disableSorting() {
		this.acroField.setFlagTo(AcroChoiceFlags.Sort, false);
	}
	isMultiselect() {
		return this.acroField.hasFlag(AcroChoiceFlags.MultiSelect);
	}
	enableMultiselect() {
		this.acroField.setFlagTo(AcroChoiceFlags.MultiSelect, true);
	}
	disableMultiselect() {
		this.acroField.setFlagTo(AcroChoiceFlags.MultiSelect, false);
	}
	isSelectOnClick() {
		return this.acroField.hasFlag(AcroChoiceFlags.CommitOnSelChange);
	}
	enableSelectOnClick() {
		this.acroField.setFlagTo(AcroChoiceFlags.CommitOnSelChange, true);
	}
	disableSelectOnClick() {
		this.acroField.setFlagTo(AcroChoiceFlags.CommitOnSelChange, false);
	}
	addToPage(page, options) {
		var _a, _b, _c, _d, _e, _f, _g;
		validators_assertIs(page, 'page', [[api_PDFPage, 'PDFPage']]);
		assertFieldAppearanceOptions(options);
		if (!options)
			options = {};
		if (!('textColor' in options))
			options.textColor = rgb(0, 0, 0);
		if (!('backgroundColor' in options))
			options.backgroundColor = rgb(1, 1, 1);
		if (!('borderColor' in options))
			options.borderColor = rgb(0, 0, 0);
		if (!('borderWidth' in options))
			options.borderWidth = 1;
		// Create a widget for this option list
		const widget = this.createWidget({
			x: (_a = options.x) !== null && _a !== void 0 ? _a : 0,
			y: (_b = options.y) !== null && _b !== void 0 ? _b : 0,
			width: (_c = options.width) !== null && _c !== void 0 ? _c : 200,
			height: (_d = options.height) !== null && _d !== void 0 ? _d : 100,
			textColor: options.textColor,
			backgroundColor: options.backgroundColor,
			borderColor: options.borderColor,
			borderWidth: (_e = options.borderWidth) !== null && _e !== void 0 ? _e : 0,
			rotate: (_f = options.rotate) !== null && _f !== void 0 ? _f : degrees(0),
			hidden: options.hidden,
			page: page.ref,
		});
		const widgetRef = this.doc.context.register(widget.dict);
		// Add widget to this field
		this.acroField.addWidget(widgetRef);
		// Set appearance streams for widget
		const font = (_g = options.font) !== null && _g !== void 0 ? _g : this.doc.getForm().getDefaultFont();
		this.updateWidgetAppearance(widget, font);
		// Add widget to the given page
		page.node.addAnnot(widgetRef);
	}
	needsAppearancesUpdate() {
		var _a;
		if (this.isDirty())
			return true;
		const widgets = this.acroField.getWidgets();
		for (let idx = 0, len = widgets.length; idx < len; idx++) {
			const widget = widgets[idx];
			const hasAppearances = ((_a = widget.getAppearances()) === null || _a === void 0 ? void 0 : _a.normal) instanceof objects_PDFStream;
			if (!hasAppearances)
				return true;
		}
		return false;
	}
	defaultUpdateAppearances(font) {
		validators_assertIs(font, 'font', [[api_PDFFont, 'PDFFont']]);
		this.updateAppearances(font);
	}
	updateAppearances(font, provider) {
		validators_assertIs(font, 'font', [[api_PDFFont, 'PDFFont']]);
		validators_assertOrUndefined(provider, 'provider', [Function]);
		const widgets = this.acroField.getWidgets();
		for (let idx = 0, len = widgets.length; idx < len; idx++) {
			const widget = widgets[idx];
			this.updateWidgetAppearance(widget, font, provider);
		}
		this.markAsClean();
	}
	// getOption(index: number): string {}
	// getSelectedIndices(): number[] {}
	// removeOptions(option: string | string[]) {}
	// removeIndices(option: number[]) {}
	// deselect(options: string | string[]) {}
	// deselectIndices(optionIndices: number[]) {}
	updateWidgetAppearance(widget, font, provider) {
		const apProvider = provider !== null && provider !== void 0 ? provider : defaultOptionListAppearanceProvider;
		const appearances = normalizeAppearance(apProvider(this, widget, font));
		this.updateWidgetAppearanceWithFont(widget, font, appearances);
	}
}
PDFOptionList.of = (acroListBox, ref, doc) => new PDFOptionList(acroListBox, ref, doc);
/* harmony default export */ const form_PDFOptionList = (PDFOptionList);
//# sourceMappingURL=PDFOptionList.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/api/form/PDFRadioGroup.js







class PDFRadioGroup extends PDFField {
	constructor(acroRadioButton, ref, doc) {
		super(acroRadioButton, ref, doc);
		validators_assertIs(acroRadioButton, 'acroRadioButton', [
			[acroform_PDFAcroRadioButton, 'PDFAcroRadioButton'],
		]);
		this.acroField = acroRadioButton;
	}
	getOptions() {
		const exportValues = this.acroField.getExportValues();
		if (exportValues) {
			const exportOptions = new Array(exportValues.length);
			for (let idx = 0, len = exportValues.length; idx < len; idx++) {
				exportOptions[idx] = exportValues[idx].decodeText();
			}
			return exportOptions;
		}
		const onValues = this.acroField.getOnValues();
		const onOptions = new Array(onValues.length);
		for (let idx = 0, len = onOptions.length; idx < len; idx++) {
			onOptions[idx] = onValues[idx].decodeText();
		}
		return onOptions;
	}
	getSelected() {
		const value = this.acroField.getValue();
		if (value === objects_PDFName.of('Off'))
			return undefined;
		const exportValues = this.acroField.getExportValues();
		if (exportValues) {
			const onValues = this.acroField.getOnValues();
			for (let idx = 0, len = onValues.length; idx < len; idx++) {
				if (onValues[idx] === value)
					return exportValues[idx].decodeText();
			}
		}
		return value.decodeText();
	}
	// // TODO: Figure out why this seems to crash Acrobat. Maybe it's because we
	// //       aren't removing the widget reference from the page's Annots?
	// removeOption(option: string) {
	//   assertIs(option, 'option', ['string']);
	//   // TODO: Assert is valid `option`!
	//   const onValues = this.acroField.getOnValues();
	//   const exportValues = this.acroField.getExportValues();
	//   if (exportValues) {
	//     for (let idx = 0, len = exportValues.length; idx < len; idx++) {
	//       if (exportValues[idx].decodeText() === option) {
	//         this.acroField.removeWidget(idx);
	//         this.acroField.removeExportValue(idx);
	//       }
	//     }
	//   } else {
	//     for (let idx = 0, len = onValues.length; idx < len; idx++) {
	//       const value = onValues[idx];
	//       if (value.decodeText() === option) {
	//         this.acroField.removeWidget(idx);
	//         this.acroField.removeExportValue(idx);
	//       }
	//     }
	//   }
	// }
	select(option) {
		validators_assertIs(option, 'option', ['string']);
		const validOptions = this.getOptions();
		assertIsOneOf(option, 'option', validOptions);
		this.markAsDirty();
		const onValues = this.acroField.getOnValues();
		const exportValues = this.acroField.getExportValues();
		if (exportValues) {
			for (let idx = 0, len = exportValues.length; idx < len; idx++) {
				if (exportValues[idx].decodeText() === option) {
					this.acroField.setValue(onValues[idx]);
				}
			}
		}
		else {
			for (let idx = 0, len = onValues.length; idx < len; idx++) {
				const value = onValues[idx];
				if (value.decodeText() === option)
					this.acroField.setValue(value);
			}
		}
	}
	clear() {
		this.markAsDirty();
		this.acroField.setValue(objects_PDFName.of('Off'));
	}
	isOffToggleable() {
		return !this.acroField.hasFlag(AcroButtonFlags.NoToggleToOff);
	}
	enableOffToggling() {
		this.acroField.setFlagTo(AcroButtonFlags.NoToggleToOff, false);
	}
	disableOffToggling() {
		this.acroField.setFlagTo(AcroButtonFlags.NoToggleToOff, true);
	}
	isMutuallyExclusive() {
		return !this.acroField.hasFlag(AcroButtonFlags.RadiosInUnison);
	}
	enableMutualExclusion() {
		this.acroField.setFlagTo(AcroButtonFlags.RadiosInUnison, false);
	}
	disableMutualExclusion() {
		this.acroField.setFlagTo(AcroButtonFlags.RadiosInUnison, true);
	}
	addOptionToPage(option, page, options) {
		var _a, _b, _c, _d, _e, _f, _g, _h, _j;
		validators_assertIs(option, 'option', ['string']);
		validators_assertIs(page, 'page', [[api_PDFPage, 'PDFPage']]);
		assertFieldAppearanceOptions(options);
		// Create a widget for this radio button
		const widget = this.createWidget({
			x: (_a = options === null || options === void 0 ? void 0 : options.x) !== null && _a !== void 0 ? _a : 0,
			y: (_b = options === null || options === void 0 ? void 0 : options.y) !== null && _b !== void 0 ? _b : 0,
			width: (_c = options === null || options === void 0 ? void 0 : options.width) !== null && _c !== void 0 ? _c : 50,
			height: (_d = options === null || options === void 0 ? void 0 : options.height) !== null && _d !== void 0 ? _d : 50,
			textColor: (_e = options === null || options === void 0 ? void 0 : options.textColor) !== null && _e !== void 0 ? _e : rgb(0, 0, 0),
			backgroundColor: (_f = options === null || options === void 0 ? void 0 : options.backgroundColor) !== null && _f !== void 0 ? _f : rgb(1, 1, 1),
			borderColor: (_g = options === null || options === void 0 ? void 0 : options.borderColor) !== null && _g !== void 0 ? _g : rgb(0, 0, 0),
			borderWidth: (_h = options === null || options === void 0 ? void 0 : options.borderWidth) !== null && _h !== void 0 ? _h : 1,
			rotate: (_j = options === null || options === void 0 ? void 0 : options.rotate) !== null && _j !== void 0 ? _j : degrees(0),
			hidden: options === null || options === void 0 ? void 0 : options.hidden,
			page: page.ref,
		});
		const widgetRef = this.doc.context.register(widget.dict);
		// Add widget to this field
		const apStateValue = this.acroField.addWidgetWithOpt(widgetRef, objects_PDFHexString.fromText(option), !this.isMutuallyExclusive());
		// Set appearance streams for widget
		widget.setAppearanceState(objects_PDFName.of('Off'));
		this.updateWidgetAppearance(widget, apStateValue);
		// Add widget to the given page
		page.node.addAnnot(widgetRef);
	}
	needsAppearancesUpdate() {
		var _a;
		const widgets = this.acroField.getWidgets();
		for (let idx = 0, len = widgets.length; idx < len; idx++) {
			const widget = widgets[idx];
			const state = widget.getAppearanceState();
			const normal = (_a = widget.getAppearances()) === null || _a === void 0 ? void 0 : _a.normal;
			if (!(normal instanceof objects_PDFDict))
				return true;
			if (state && !normal.has(state))
				return true;
		}
		return false;
	}
	defaultUpdateAppearances() {
		this.updateAppearances();
	}
	// rg.updateAppearances((field: any, widget: any) => {
	//   assert(field === rg);
	//   assert(widget instanceof PDFWidgetAnnotation);
	//   return { on: [...rectangle, ...circle], off: [...rectangle, ...circle] };
	// });
	updateAppearances(provider) {
		validators_assertOrUndefined(provider, 'provider', [Function]);
		const widgets = this.acroField.getWidgets();
		for (let idx = 0, len = widgets.length; idx < len; idx++) {
			const widget = widgets[idx];
			const onValue = widget.getOnValue();
			if (!onValue)
				continue;
			this.updateWidgetAppearance(widget, onValue, provider);
		}
	}
	updateWidgetAppearance(widget, onValue, provider) {
		const apProvider = provider !== null && provider !== void 0 ? provider : defaultRadioGroupAppearanceProvider;
		const appearances = normalizeAppearance(apProvider(this, widget));
		this.updateOnOffWidgetAppearance(widget, onValue, appearances);
	}
}
PDFRadioGroup.of = (acroRadioButton, ref, doc) => new PDFRadioGroup(acroRadioButton, ref, doc);
/* harmony default export */ const form_PDFRadioGroup = (PDFRadioGroup);
//# sourceMappingURL=PDFRadioGroup.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/api/form/PDFSignature.js



class PDFSignature extends PDFField {
	constructor(acroSignature, ref, doc) {
		super(acroSignature, ref, doc);
		validators_assertIs(acroSignature, 'acroSignature', [
			[acroform_PDFAcroSignature, 'PDFAcroSignature'],
		]);
		this.acroField = acroSignature;
	}
	needsAppearancesUpdate() {
		return false;
	}
}
PDFSignature.of = (acroSignature, ref, doc) => new PDFSignature(acroSignature, ref, doc);
/* harmony default export */ const form_PDFSignature = (PDFSignature);
//# sourceMappingURL=PDFSignature.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/api/form/PDFTextField.js











class PDFTextField extends PDFField {
	constructor(acroText, ref, doc) {
		super(acroText, ref, doc);
		validators_assertIs(acroText, 'acroText', [[acroform_PDFAcroText, 'PDFAcroText']]);
		this.acroField = acroText;
	}
	getText() {
		const value = this.acroField.getValue();
		if (!value && this.isRichFormatted()) {
			throw new RichTextFieldReadError(this.getName());
		}
		return value === null || value === void 0 ? void 0 : value.decodeText();
	}
	setText(text) {
		validators_assertOrUndefined(text, 'text', ['string']);
		const maxLength = this.getMaxLength();
		if (maxLength !== undefined && text && text.length > maxLength) {
			throw new ExceededMaxLengthError(text.length, maxLength, this.getName());
		}
		this.markAsDirty();
		this.disableRichFormatting();
		if (text) {
			this.acroField.setValue(objects_PDFHexString.fromText(text));
		}
		else {
			this.acroField.removeValue();
		}
	}
	getAlignment() {
		const quadding = this.acroField.getQuadding();
		// prettier-ignore
		return (quadding === 0 ? TextAlignment.Left
			: quadding === 1 ? TextAlignment.Center
				: quadding === 2 ? TextAlignment.Right
					: TextAlignment.Left);
	}
	setAlignment(alignment) {
		assertIsOneOf(alignment, 'alignment', TextAlignment);
		this.markAsDirty();
		this.acroField.setQuadding(alignment);
	}
	getMaxLength() {
		return this.acroField.getMaxLength();
	}
	setMaxLength(maxLength) {
		assertRangeOrUndefined(maxLength, 'maxLength', 0, Number.MAX_SAFE_INTEGER);
		this.markAsDirty();
		if (maxLength === undefined) {
			this.acroField.removeMaxLength();
		}
		else {
			const text = this.getText();
			if (text && text.length > maxLength) {
				throw new InvalidMaxLengthError(text.length, maxLength, this.getName());
			}
			this.acroField.setMaxLength(maxLength);
		}
	}
	removeMaxLength() {
		this.markAsDirty();
		this.acroField.removeMaxLength();
	}
	setImage(image) {
		const fieldAlignment = this.getAlignment();
		// prettier-ignore
		const alignment = fieldAlignment === TextAlignment.Center ? ImageAlignment.Center
			: fieldAlignment === TextAlignment.Right ? ImageAlignment.Right
				: ImageAlignment.Left;
		const widgets = this.acroField.getWidgets();
		for (let idx = 0, len = widgets.length; idx < len; idx++) {
			const widget = widgets[idx];
			const streamRef = this.createImageAppearanceStream(widget, image, alignment);
			this.updateWidgetAppearances(widget, { normal: streamRef });
		}
		this.markAsClean();
	}
	setFontSize(fontSize) {
		assertPositive(fontSize, 'fontSize');
		this.acroField.setFontSize(fontSize);
		this.markAsDirty();
	}
	isMultiline() {
		return this.acroField.hasFlag(AcroTextFlags.Multiline);
	}
	enableMultiline() {
		this.markAsDirty();
		this.acroField.setFlagTo(AcroTextFlags.Multiline, true);
	}
	disableMultiline() {
		this.markAsDirty();
		this.acroField.setFlagTo(AcroTextFlags.Multiline, false);
	}
	isPassword() {
		return this.acroField.hasFlag(AcroTextFlags.Password);
	}
	enablePassword() {
		this.acroField.setFlagTo(AcroTextFlags.Password, true);
	}
	disablePassword() {
		this.acroField.setFlagTo(AcroTextFlags.Password, false);
	}
	isFileSelector() {
		return this.acroField.hasFlag(AcroTextFlags.FileSelect);
	}
	enableFileSelection() {
		this.acroField.setFlagTo(AcroTextFlags.FileSelect, true);
	}
	disableFileSelection() {
		this.acroField.setFlagTo(AcroTextFlags.FileSelect, false);
	}
	isSpellChecked() {
		return !this.acroField.hasFlag(AcroTextFlags.DoNotSpellCheck);
	}
	enableSpellChecking() {
		this.acroField.setFlagTo(AcroTextFlags.DoNotSpellCheck, false);
	}
	disableSpellChecking() {
		this.acroField.setFlagTo(AcroTextFlags.DoNotSpellCheck, true);
	}
	isScrollable() {
		return !this.acroField.hasFlag(AcroTextFlags.DoNotScroll);
	}
	enableScrolling() {
		this.acroField.setFlagTo(AcroTextFlags.DoNotScroll, false);
	}
	disableScrolling() {
		this.acroField.setFlagTo(AcroTextFlags.DoNotScroll, true);
	}
	isCombed() {
		return (this.acroField.hasFlag(AcroTextFlags.Comb) &&
			!this.isMultiline() &&
			!this.isPassword() &&
			!this.isFileSelector() &&
			this.getMaxLength() !== undefined);
	}
	enableCombing() {
		if (this.getMaxLength() === undefined) {
			const msg = 'PDFTextFields must have a max length in order to be combed';
			console.warn(msg);
		}
		this.markAsDirty();
		this.disableMultiline();
		this.disablePassword();
		this.disableFileSelection();
		this.acroField.setFlagTo(AcroTextFlags.Comb, true);
	}
	disableCombing() {
		this.markAsDirty();
		this.acroField.setFlagTo(AcroTextFlags.Comb, false);
	}
	isRichFormatted() {
		return this.acroField.hasFlag(AcroTextFlags.RichText);
	}
	enableRichFormatting() {
		this.acroField.setFlagTo(AcroTextFlags.RichText, true);
	}
	disableRichFormatting() {
		this.acroField.setFlagTo(AcroTextFlags.RichText, false);
	}
	addToPage(page, options) {
		var _a, _b, _c, _d, _e, _f, _g;
		validators_assertIs(page, 'page', [[api_PDFPage, 'PDFPage']]);
		assertFieldAppearanceOptions(options);
		if (!options)
			options = {};
		if (!('textColor' in options))
			options.textColor = rgb(0, 0, 0);
		if (!('backgroundColor' in options))
			options.backgroundColor = rgb(1, 1, 1);
		if (!('borderColor' in options))
			options.borderColor = rgb(0, 0, 0);
		if (!('borderWidth' in options))
			options.borderWidth = 1;
		// Create a widget for this text field
		const widget = this.createWidget({
			x: (_a = options.x) !== null && _a !== void 0 ? _a : 0,
			y: (_b = options.y) !== null && _b !== void 0 ? _b : 0,
			width: (_c = options.width) !== null && _c !== void 0 ? _c : 200,
			height: (_d = options.height) !== null && _d !== void 0 ? _d : 50,
			textColor: options.textColor,
			backgroundColor: options.backgroundColor,
			borderColor: options.borderColor,
			borderWidth: (_e = options.borderWidth) !== null && _e !== void 0 ? _e : 0,
			rotate: (_f = options.rotate) !== null && _f !== void 0 ? _f : degrees(0),
			hidden: options.hidden,
			page: page.ref,
		});
		const widgetRef = this.doc.context.register(widget.dict);
		// Add widget to this field
		this.acroField.addWidget(widgetRef);
		// Set appearance streams for widget
		const font = (_g = options.font) !== null && _g !== void 0 ? _g : this.doc.getForm().getDefaultFont();
		this.updateWidgetAppearance(widget, font);
		// Add widget to the given page
		page.node.addAnnot(widgetRef);
	}
	needsAppearancesUpdate() {
		var _a;
		if (this.isDirty())
			return true;
		const widgets = this.acroField.getWidgets();
		for (let idx = 0, len = widgets.length; idx < len; idx++) {
			const widget = widgets[idx];
			const hasAppearances = ((_a = widget.getAppearances()) === null || _a === void 0 ? void 0 : _a.normal) instanceof objects_PDFStream;
			if (!hasAppearances)
				return true;
		}
		return false;
	}
	defaultUpdateAppearances(font) {
		validators_assertIs(font, 'font', [[api_PDFFont, 'PDFFont']]);
		this.updateAppearances(font);
	}
	updateAppearances(font, provider) {
		validators_assertIs(font, 'font', [[api_PDFFont, 'PDFFont']]);
		validators_assertOrUndefined(provider, 'provider', [Function]);
		const widgets = this.acroField.getWidgets();
		for (let idx = 0, len = widgets.length; idx < len; idx++) {
			const widget = widgets[idx];
			this.updateWidgetAppearance(widget, font, provider);
		}
		this.markAsClean();
	}
	updateWidgetAppearance(widget, font, provider) {
		const apProvider = provider !== null && provider !== void 0 ? provider : defaultTextFieldAppearanceProvider;
		const appearances = normalizeAppearance(apProvider(this, widget, font));
		this.updateWidgetAppearanceWithFont(widget, font, appearances);
	}
}
PDFTextField.of = (acroText, ref, doc) => new PDFTextField(acroText, ref, doc);
/* harmony default export */ const form_PDFTextField = (PDFTextField);
//# sourceMappingURL=PDFTextField.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/api/StandardFonts.js
var StandardFonts;
(function (StandardFonts) {
	StandardFonts["Courier"] = "Courier";
	StandardFonts["CourierBold"] = "Courier-Bold";
	StandardFonts["CourierOblique"] = "Courier-Oblique";
	StandardFonts["CourierBoldOblique"] = "Courier-BoldOblique";
	StandardFonts["Helvetica"] = "Helvetica";
	StandardFonts["HelveticaBold"] = "Helvetica-Bold";
	StandardFonts["HelveticaOblique"] = "Helvetica-Oblique";
	StandardFonts["HelveticaBoldOblique"] = "Helvetica-BoldOblique";
	StandardFonts["TimesRoman"] = "Times-Roman";
	StandardFonts["TimesRomanBold"] = "Times-Bold";
	StandardFonts["TimesRomanItalic"] = "Times-Italic";
	StandardFonts["TimesRomanBoldItalic"] = "Times-BoldItalic";
	StandardFonts["Symbol"] = "Symbol";
	StandardFonts["ZapfDingbats"] = "ZapfDingbats";
})(StandardFonts || (StandardFonts = {}));
//# sourceMappingURL=StandardFonts.js.map
// EXTERNAL MODULE: ./node_modules/html-entities/dist/esm/index.js + 3 modules
var dist_esm = __webpack_require__(9104);
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/api/form/xfa.js



const readXfaTemplatePacket = (acroFormDict) => {
	const context = acroFormDict.context;
	const xfaObj = acroFormDict.get(objects_PDFName.of('XFA'));
	if (!xfaObj)
		return null;
	const xfa = xfaObj instanceof objects_PDFRef ? context.lookup(xfaObj) : xfaObj;
	if (!(xfa instanceof objects_PDFArray))
		return null;
	for (let idx = 0; idx < xfa.size(); idx += 2) {
		const nameObj = xfa.get(idx);
		const streamObj = xfa.get(idx + 1);
		if (!nameObj || !streamObj)
			continue;
		let sectionName;
		if (nameObj instanceof objects_PDFString) {
			sectionName = nameObj.asString();
		}
		else if (nameObj instanceof objects_PDFHexString) {
			sectionName = nameObj.decodeText();
		}
		else {
			continue;
		}
		if (sectionName !== 'template')
			continue;
		const streamRef = streamObj instanceof objects_PDFRef ? streamObj : null;
		const stream = streamRef ? context.lookup(streamRef) : streamObj;
		if (!(stream instanceof objects_PDFRawStream))
			continue;
		return {
			xfa,
			templateIndex: idx + 1,
			streamRef,
			stream,
			xml: decodeXfaXml(decodePDFRawStream(stream).decode()),
		};
	}
	return null;
};
const parseXfaTemplate = (xml) => (0,left_out/* parse */.qg)(xml, { script: true });
const walkXfaTree = (node, visit, currentField) => {
	var _a, _b;
	const tag = (_a = node.tagName) === null || _a === void 0 ? void 0 : _a.toLowerCase();
	const fieldCtx = tag === 'field' ? ((_b = node.getAttribute('name')) !== null && _b !== void 0 ? _b : undefined) : currentField;
	visit(node, fieldCtx);
	for (const child of node.childNodes) {
		if (child.nodeType === left_out/* NodeType */.Z6.ELEMENT_NODE) {
			walkXfaTree(child, visit, fieldCtx);
		}
	}
};
const collectXfaScripts = (root) => {
	const results = [];
	// Scripts also need the enclosing event name, so this walk tracks both
	// field and event (walkXfaTree only tracks field).
	const walk = (node, field, event) => {
		var _a, _b, _c;
		const tag = (_a = node.tagName) === null || _a === void 0 ? void 0 : _a.toLowerCase();
		let fieldCtx = field;
		let eventCtx = event;
		if (tag === 'field') {
			fieldCtx = (_b = node.getAttribute('name')) !== null && _b !== void 0 ? _b : undefined;
			eventCtx = undefined;
		}
		else if (tag === 'event') {
			eventCtx = (_c = node.getAttribute('name')) !== null && _c !== void 0 ? _c : undefined;
		}
		else if (tag === 'script' && fieldCtx && eventCtx) {
			results.push({ scriptNode: node, field: fieldCtx, event: eventCtx });
		}
		for (const child of node.childNodes) {
			if (child.nodeType === left_out/* NodeType */.Z6.ELEMENT_NODE) {
				walk(child, fieldCtx, eventCtx);
			}
		}
	};
	walk(root);
	return results;
};
const collectXfaRefs = (node) => {
	var _a, _b;
	const refs = [];
	for (const child of node.childNodes) {
		if (child.nodeType !== left_out/* NodeType */.Z6.ELEMENT_NODE)
			continue;
		const el = child;
		if (((_a = el.tagName) === null || _a === void 0 ? void 0 : _a.toLowerCase()) !== 'ref')
			continue;
		const text = (_b = el.text) === null || _b === void 0 ? void 0 : _b.trim();
		if (text)
			refs.push(text);
	}
	return refs;
};
const collectXfaSignatures = (root) => {
	const signatures = [];
	const manifests = new Map();
	walkXfaTree(root, (node, fieldCtx) => {
		var _a, _b;
		const tag = (_a = node.tagName) === null || _a === void 0 ? void 0 : _a.toLowerCase();
		if (tag === 'manifest') {
			const id = node.getAttribute('id');
			if (id)
				manifests.set(id, collectXfaRefs(node));
			return;
		}
		if (tag !== 'signature' || !fieldCtx)
			return;
		let manifestUse;
		const inlineRefs = [];
		for (const child of node.childNodes) {
			if (child.nodeType !== left_out/* NodeType */.Z6.ELEMENT_NODE)
				continue;
			const el = child;
			if (((_b = el.tagName) === null || _b === void 0 ? void 0 : _b.toLowerCase()) !== 'manifest')
				continue;
			const use = el.getAttribute('use');
			if (use)
				manifestUse = use.replace(/^#/, '');
			const id = el.getAttribute('id');
			const refs = collectXfaRefs(el);
			if (id)
				manifests.set(id, refs);
			inlineRefs.push(...refs);
		}
		signatures.push({ field: fieldCtx, manifestUse, inlineRefs });
	});
	return { signatures, manifests };
};
//# sourceMappingURL=xfa.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/api/form/PDFForm.js

















class PDFForm {
	constructor(acroForm, doc) {
		this.embedDefaultFont = () => this.doc.embedStandardFont(StandardFonts.Helvetica);
		validators_assertIs(acroForm, 'acroForm', [[acroform_PDFAcroForm, 'PDFAcroForm']]);
		validators_assertIs(doc, 'doc', [[PDFDocument_PDFDocument, 'PDFDocument']]);
		this.acroForm = acroForm;
		this.doc = doc;
		this.dirtyFields = new Set();
		this.defaultFontCache = utils_Cache.populatedBy(this.embedDefaultFont);
	}
	hasXFA() {
		return this.acroForm.dict.has(objects_PDFName.of('XFA'));
	}
	deleteXFA() {
		this.acroForm.dict.delete(objects_PDFName.of('XFA'));
	}
	getFields() {
		const allFields = this.acroForm.getAllFields();
		const fields = [];
		for (let idx = 0, len = allFields.length; idx < len; idx++) {
			const [acroField, ref] = allFields[idx];
			const field = convertToPDFField(acroField, ref, this.doc);
			if (field)
				fields.push(field);
		}
		return fields;
	}
	getFieldMaybe(name) {
		validators_assertIs(name, 'name', ['string']);
		const fields = this.getFields();
		for (let idx = 0, len = fields.length; idx < len; idx++) {
			const field = fields[idx];
			if (field.getName() === name)
				return field;
		}
		return undefined;
	}
	getField(name) {
		validators_assertIs(name, 'name', ['string']);
		const field = this.getFieldMaybe(name);
		if (field)
			return field;
		throw new NoSuchFieldError(name);
	}
	getButton(name) {
		validators_assertIs(name, 'name', ['string']);
		const field = this.getField(name);
		if (field instanceof form_PDFButton)
			return field;
		throw new UnexpectedFieldTypeError(name, form_PDFButton, field);
	}
	getCheckBox(name) {
		validators_assertIs(name, 'name', ['string']);
		const field = this.getField(name);
		if (field instanceof form_PDFCheckBox)
			return field;
		throw new UnexpectedFieldTypeError(name, form_PDFCheckBox, field);
	}
	getDropdown(name) {
		validators_assertIs(name, 'name', ['string']);
		const field = this.getField(name);
		if (field instanceof form_PDFDropdown)
			return field;
		throw new UnexpectedFieldTypeError(name, form_PDFDropdown, field);
	}
	getOptionList(name) {
		validators_assertIs(name, 'name', ['string']);
		const field = this.getField(name);
		if (field instanceof form_PDFOptionList)
			return field;
		throw new UnexpectedFieldTypeError(name, form_PDFOptionList, field);
	}
	getRadioGroup(name) {
		validators_assertIs(name, 'name', ['string']);
		const field = this.getField(name);
		if (field instanceof form_PDFRadioGroup)
			return field;
		throw new UnexpectedFieldTypeError(name, form_PDFRadioGroup, field);
	}
	getSignature(name) {
		validators_assertIs(name, 'name', ['string']);
		const field = this.getField(name);
		if (field instanceof form_PDFSignature)
			return field;
		throw new UnexpectedFieldTypeError(name, form_PDFSignature, field);
	}
	getXFASignatures() {
		var _a;
		const result = [];
		if (!this.hasXFA())
			return result;
		try {
			const packet = readXfaTemplatePacket(this.acroForm.dict);
			if (!packet)
				return result;
			const { signatures, manifests } = collectXfaSignatures(parseXfaTemplate(packet.xml));
			for (const sig of signatures) {
				const refs = sig.manifestUse && manifests.has(sig.manifestUse)
					? manifests.get(sig.manifestUse)
					: sig.inlineRefs;
				result.push({
					field: sig.field,
					manifest: (_a = sig.manifestUse) !== null && _a !== void 0 ? _a : null,
					refs,
				});
			}
		}
		catch (error) {
			if (error instanceof Error) {
				throw new Error(`Failed to parse XFA template: ${error.message}`);
			}
			throw error;
		}
		return result;
	}
	getSignatureFields() {
		const results = [];
		for (const field of this.getFields()) {
			if (field instanceof form_PDFSignature) {
				results.push({
					name: field.getName(),
					source: 'acroform',
					acroField: field,
				});
			}
		}
		for (const xfaSig of this.getXFASignatures()) {
			results.push({
				name: xfaSig.field,
				source: 'xfa',
				manifest: xfaSig.manifest,
				refs: xfaSig.refs,
			});
		}
		return results;
	}
	getXFAJavaScripts() {
		var _a;
		const scripts = [];
		try {
			const packet = readXfaTemplatePacket(this.acroForm.dict);
			if (!packet)
				return scripts;
			for (const entry of collectXfaScripts(parseXfaTemplate(packet.xml))) {
				const scriptContent = (_a = entry.scriptNode.text) === null || _a === void 0 ? void 0 : _a.trim();
				if (scriptContent) {
					scripts.push({
						field: entry.field,
						event: entry.event,
						script: scriptContent,
					});
				}
			}
		}
		catch (error) {
			if (error instanceof Error) {
				if (error.message.includes('decode')) {
					throw new Error(`Failed to decode XFA template stream: Invalid UTF-8 encoding. ${error.message}`);
				}
				throw new Error(`Failed to parse XFA template: ${error.message}`);
			}
			throw error;
		}
		return scripts;
	}
	setXFAJavaScript(fieldName, eventName, newScript) {
		let packet;
		try {
			packet = readXfaTemplatePacket(this.acroForm.dict);
		}
		catch (error) {
			throw new Error(`Failed to decode XFA template stream: ${error instanceof Error ? error.message : String(error)}`);
		}
		if (!packet) {
			throw new Error('XFA form not found in document. Ensure the document has XFA forms and was loaded with preserveXFA: true.');
		}
		const doc = parseXfaTemplate(packet.xml);
		const entries = collectXfaScripts(doc).filter((e) => e.field === fieldName && e.event === eventName);
		if (entries.length === 0) {
			throw new Error(`Script not found for field "${fieldName}" and event "${eventName}". ` +
				'Verify the field and event names exist in the XFA template.');
		}
		for (const entry of entries) {
			entry.scriptNode.set_content((0,dist_esm/* encode */.lF)(newScript));
		}
		const context = this.acroForm.dict.context;
		const newXmlBytes = new TextEncoder().encode(doc.toString());
		const filter = packet.stream.dict.get(objects_PDFName.of('Filter'));
		const newStream = filter !== undefined
			? context.flateStream(newXmlBytes)
			: context.stream(newXmlBytes);
		if (packet.streamRef) {
			// Overwrite the existing template stream in place, preserving its object
			// reference. Creating a new object and re-pointing the XFA array does not
			// survive a save/reload for documents whose objects live in compressed
			// object streams, because the re-emitted stale copy wins on the next load.
			context.assign(packet.streamRef, newStream);
			if (context.snapshot) {
				context.snapshot.markRefForSave(packet.streamRef);
			}
		}
		else {
			// The template was stored as a direct (inline) stream; replace the array
			// slot with a freshly registered stream object.
			packet.xfa.set(packet.templateIndex, context.register(newStream));
		}
	}
	getTextField(name) {
		validators_assertIs(name, 'name', ['string']);
		const field = this.getField(name);
		if (field instanceof form_PDFTextField)
			return field;
		throw new UnexpectedFieldTypeError(name, form_PDFTextField, field);
	}
	createButton(name) {
		validators_assertIs(name, 'name', ['string']);
		const nameParts = splitFieldName(name);
		const parent = this.findOrCreateNonTerminals(nameParts.nonTerminal);
		const button = acroform_PDFAcroPushButton.create(this.doc.context);
		button.setPartialName(nameParts.terminal);
		addFieldToParent(parent, [button, button.ref], nameParts.terminal);
		return form_PDFButton.of(button, button.ref, this.doc);
	}
	createCheckBox(name) {
		validators_assertIs(name, 'name', ['string']);
		const nameParts = splitFieldName(name);
		const parent = this.findOrCreateNonTerminals(nameParts.nonTerminal);
		const checkBox = acroform_PDFAcroCheckBox.create(this.doc.context);
		checkBox.setPartialName(nameParts.terminal);
		addFieldToParent(parent, [checkBox, checkBox.ref], nameParts.terminal);
		return form_PDFCheckBox.of(checkBox, checkBox.ref, this.doc);
	}
	createDropdown(name) {
		validators_assertIs(name, 'name', ['string']);
		const nameParts = splitFieldName(name);
		const parent = this.findOrCreateNonTerminals(nameParts.nonTerminal);
		const comboBox = acroform_PDFAcroComboBox.create(this.doc.context);
		comboBox.setPartialName(nameParts.terminal);
		addFieldToParent(parent, [comboBox, comboBox.ref], nameParts.terminal);
		return form_PDFDropdown.of(comboBox, comboBox.ref, this.doc);
	}
	createOptionList(name) {
		validators_assertIs(name, 'name', ['string']);
		const nameParts = splitFieldName(name);
		const parent = this.findOrCreateNonTerminals(nameParts.nonTerminal);
		const listBox = acroform_PDFAcroListBox.create(this.doc.context);
		listBox.setPartialName(nameParts.terminal);
		addFieldToParent(parent, [listBox, listBox.ref], nameParts.terminal);
		return form_PDFOptionList.of(listBox, listBox.ref, this.doc);
	}
	createRadioGroup(name) {
		validators_assertIs(name, 'name', ['string']);
		const nameParts = splitFieldName(name);
		const parent = this.findOrCreateNonTerminals(nameParts.nonTerminal);
		const radioButton = acroform_PDFAcroRadioButton.create(this.doc.context);
		radioButton.setPartialName(nameParts.terminal);
		addFieldToParent(parent, [radioButton, radioButton.ref], nameParts.terminal);
		return form_PDFRadioGroup.of(radioButton, radioButton.ref, this.doc);
	}
	createTextField(name) {
		validators_assertIs(name, 'name', ['string']);
		const nameParts = splitFieldName(name);
		const parent = this.findOrCreateNonTerminals(nameParts.nonTerminal);
		const text = acroform_PDFAcroText.create(this.doc.context);
		text.setPartialName(nameParts.terminal);
		addFieldToParent(parent, [text, text.ref], nameParts.terminal);
		return form_PDFTextField.of(text, text.ref, this.doc);
	}
	flatten(options = { updateFieldAppearances: true }) {
		if (options.updateFieldAppearances) {
			this.updateFieldAppearances();
		}
		const fields = this.getFields();
		for (let i = 0, lenFields = fields.length; i < lenFields; i++) {
			const field = fields[i];
			const widgets = field.acroField.getWidgets();
			for (let j = 0, lenWidgets = widgets.length; j < lenWidgets; j++) {
				try {
					const widget = widgets[j];
					const page = this.findWidgetPage(widget);
					const appearanceRef = this.findWidgetAppearanceRef(field, widget);
					this.flattenWidgetOntoPage(page, widget, appearanceRef);
				}
				catch (err) {
					console.error(err);
				}
			}
			this.removeField(field);
		}
		// Widgets with /FT on the annot itself but missing from AcroForm.Fields
		this.flattenOrphanWidgets();
	}
	removeField(field) {
		const widgets = field.acroField.getWidgets();
		const pages = new Set();
		for (let i = 0, len = widgets.length; i < len; i++) {
			try {
				const widget = widgets[i];
				const widgetRef = this.doc.context.getObjectRef(widget.dict);
				const page = this.findWidgetPage(widget);
				pages.add(page);
				if (widgetRef !== undefined) {
					page.node.removeAnnot(widgetRef);
				}
			}
			catch (err) {
				console.error(err);
			}
		}
		pages.forEach((page) => page.node.removeAnnot(field.ref));
		this.acroForm.removeField(field.acroField);
		const fieldKids = field.acroField.normalizedEntries().Kids;
		const kidsCount = fieldKids.size();
		for (let childIndex = 0; childIndex < kidsCount; childIndex++) {
			const child = fieldKids.get(childIndex);
			if (child instanceof objects_PDFRef) {
				this.doc.context.delete(child);
			}
		}
		this.doc.context.delete(field.ref);
	}
	updateFieldAppearances(font) {
		validators_assertOrUndefined(font, 'font', [[api_PDFFont, 'PDFFont']]);
		font = font !== null && font !== void 0 ? font : this.getDefaultFont();
		const fields = this.getFields();
		for (let idx = 0, len = fields.length; idx < len; idx++) {
			const field = fields[idx];
			if (field.needsAppearancesUpdate()) {
				field.defaultUpdateAppearances(font);
			}
		}
	}
	markFieldAsDirty(fieldRef) {
		validators_assertOrUndefined(fieldRef, 'fieldRef', [[objects_PDFRef, 'PDFRef']]);
		this.dirtyFields.add(fieldRef);
	}
	markFieldAsClean(fieldRef) {
		validators_assertOrUndefined(fieldRef, 'fieldRef', [[objects_PDFRef, 'PDFRef']]);
		this.dirtyFields.delete(fieldRef);
	}
	fieldIsDirty(fieldRef) {
		validators_assertOrUndefined(fieldRef, 'fieldRef', [[objects_PDFRef, 'PDFRef']]);
		return this.dirtyFields.has(fieldRef);
	}
	getDefaultFont() {
		return this.defaultFontCache.access();
	}
	findWidgetPage(widget) {
		const pageRef = widget.P();
		let page = this.doc.getPages().find((x) => x.ref === pageRef);
		if (page === undefined) {
			const widgetRef = this.doc.context.getObjectRef(widget.dict);
			if (widgetRef === undefined) {
				throw new Error('Could not find PDFRef for PDFObject');
			}
			page = this.doc.findPageForAnnotationRef(widgetRef);
			if (page === undefined) {
				throw new Error(`Could not find page for PDFRef ${widgetRef}`);
			}
		}
		return page;
	}
	flattenWidgetOntoPage(page, widget, appearanceRef) {
		const rectangle = widget.getRectangle();
		const xObjectKey = page.node.newXObject('FlatWidget', appearanceRef);
		page.pushOperators(operators_pushGraphicsState(), translate(rectangle.x, rectangle.y), ...rotateInPlace(Object.assign(Object.assign({}, rectangle), { rotation: 0 })), drawObject(xObjectKey), operators_popGraphicsState());
	}
	flattenOrphanWidgets() {
		const pages = this.doc.getPages();
		for (let p = 0, pageCount = pages.length; p < pageCount; p++) {
			const page = pages[p];
			const annots = page.node.Annots();
			if (!annots)
				continue;
			const annotsToRemove = [];
			for (let i = 0, len = annots.size(); i < len; i++) {
				const annotRef = annots.get(i);
				if (!(annotRef instanceof objects_PDFRef))
					continue;
				const dict = this.doc.context.lookup(annotRef);
				if (!(dict instanceof objects_PDFDict))
					continue;
				if (dict.lookup(objects_PDFName.of('Subtype')) !== objects_PDFName.of('Widget')) {
					continue;
				}
				// Self-contained field widget (kids inherit /FT from Parent)
				if (!dict.has(objects_PDFName.of('FT')))
					continue;
				try {
					const widget = annotation_PDFWidgetAnnotation.fromDict(dict);
					const appearanceRef = this.findOrphanWidgetAppearanceRef(widget);
					this.flattenWidgetOntoPage(page, widget, appearanceRef);
					annotsToRemove.push(annotRef);
				}
				catch (err) {
					console.error(err);
				}
			}
			for (let i = 0, len = annotsToRemove.length; i < len; i++) {
				const ref = annotsToRemove[i];
				page.node.removeAnnot(ref);
				this.doc.context.delete(ref);
			}
		}
	}
	findWidgetAppearanceRef(field, widget) {
		var _a;
		let refOrDict = widget.getNormalAppearance();
		if (field instanceof form_PDFCheckBox || field instanceof form_PDFRadioGroup) {
			if (refOrDict instanceof objects_PDFRef) {
				refOrDict = this.doc.context.lookup(refOrDict, objects_PDFDict);
			}
			if (refOrDict instanceof objects_PDFDict) {
				const value = field.acroField.getValue();
				const ref = (_a = refOrDict.get(value)) !== null && _a !== void 0 ? _a : refOrDict.get(objects_PDFName.of('Off'));
				if (ref instanceof objects_PDFRef) {
					refOrDict = ref;
				}
			}
		}
		if (!(refOrDict instanceof objects_PDFRef)) {
			const name = field.getName();
			throw new Error(`Failed to extract appearance ref for: ${name}`);
		}
		return refOrDict;
	}
	findOrphanWidgetAppearanceRef(widget) {
		var _a, _b, _c, _d;
		const n = (_a = widget.AP()) === null || _a === void 0 ? void 0 : _a.get(objects_PDFName.of('N'));
		let refOrDict = n;
		if (refOrDict instanceof objects_PDFRef) {
			const lookedUp = this.doc.context.lookup(refOrDict);
			if (lookedUp instanceof objects_PDFDict)
				refOrDict = lookedUp;
		}
		if (refOrDict instanceof objects_PDFDict) {
			const value = widget.dict.lookup(objects_PDFName.of('V'));
			const state = (_c = (_b = widget.getAppearanceState()) !== null && _b !== void 0 ? _b : (value instanceof objects_PDFName ? value : undefined)) !== null && _c !== void 0 ? _c : objects_PDFName.of('Off');
			const ref = (_d = refOrDict.get(state)) !== null && _d !== void 0 ? _d : refOrDict.get(objects_PDFName.of('Off'));
			if (!(ref instanceof objects_PDFRef)) {
				throw new Error('Failed to extract appearance ref for orphaned widget');
			}
			return ref;
		}
		if (!(refOrDict instanceof objects_PDFRef)) {
			throw new Error('Failed to extract appearance ref for orphaned widget');
		}
		return refOrDict;
	}
	findOrCreateNonTerminals(partialNames) {
		let nonTerminal = [
			this.acroForm,
		];
		for (let idx = 0, len = partialNames.length; idx < len; idx++) {
			const namePart = partialNames[idx];
			if (!namePart)
				throw new InvalidFieldNamePartError(namePart);
			const [parent, parentRef] = nonTerminal;
			const res = this.findNonTerminal(namePart, parent);
			if (res) {
				nonTerminal = res;
			}
			else {
				const node = acroform_PDFAcroNonTerminal.create(this.doc.context);
				node.setPartialName(namePart);
				node.setParent(parentRef);
				const nodeRef = this.doc.context.register(node.dict);
				parent.addField(nodeRef);
				nonTerminal = [node, nodeRef];
			}
		}
		return nonTerminal;
	}
	findNonTerminal(partialName, parent) {
		const fields = parent instanceof acroform_PDFAcroForm
			? this.acroForm.getFields()
			: createPDFAcroFields(parent.Kids());
		for (let idx = 0, len = fields.length; idx < len; idx++) {
			const [field, ref] = fields[idx];
			if (field.getPartialName() === partialName) {
				if (field instanceof acroform_PDFAcroNonTerminal)
					return [field, ref];
				throw new FieldAlreadyExistsError(partialName);
			}
		}
		return undefined;
	}
}
PDFForm.of = (acroForm, doc) => new PDFForm(acroForm, doc);
/* harmony default export */ const form_PDFForm = (PDFForm);
const convertToPDFField = (field, ref, doc) => {
	if (field instanceof acroform_PDFAcroPushButton)
		return form_PDFButton.of(field, ref, doc);
	if (field instanceof acroform_PDFAcroCheckBox)
		return form_PDFCheckBox.of(field, ref, doc);
	if (field instanceof acroform_PDFAcroComboBox)
		return form_PDFDropdown.of(field, ref, doc);
	if (field instanceof acroform_PDFAcroListBox)
		return form_PDFOptionList.of(field, ref, doc);
	if (field instanceof acroform_PDFAcroText)
		return form_PDFTextField.of(field, ref, doc);
	if (field instanceof acroform_PDFAcroRadioButton) {
		return form_PDFRadioGroup.of(field, ref, doc);
	}
	if (field instanceof acroform_PDFAcroSignature) {
		return form_PDFSignature.of(field, ref, doc);
	}
	return undefined;
};
const splitFieldName = (fullyQualifiedName) => {
	if (fullyQualifiedName.length === 0) {
		throw new Error('PDF field names must not be empty strings');
	}
	const parts = fullyQualifiedName.split('.');
	for (let idx = 0, len = parts.length; idx < len; idx++) {
		if (parts[idx] === '') {
			throw new Error(`Periods in PDF field names must be separated by at least one character: "${fullyQualifiedName}"`);
		}
	}
	if (parts.length === 1)
		return { nonTerminal: [], terminal: parts[0] };
	return {
		nonTerminal: parts.slice(0, parts.length - 1),
		terminal: parts[parts.length - 1],
	};
};
const addFieldToParent = ([parent, parentRef], [field, fieldRef], partialName) => {
	const entries = parent.normalizedEntries();
	const fields = createPDFAcroFields('Kids' in entries ? entries.Kids : entries.Fields);
	for (let idx = 0, len = fields.length; idx < len; idx++) {
		if (fields[idx][0].getPartialName() === partialName) {
			throw new FieldAlreadyExistsError(partialName);
		}
	}
	parent.addField(fieldRef);
	field.setParent(parentRef);
};
//# sourceMappingURL=PDFForm.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/api/sizes.js
const PageSizes = {
	'4A0': [4767.87, 6740.79],
	'2A0': [3370.39, 4767.87],
	A0: [2383.94, 3370.39],
	A1: [1683.78, 2383.94],
	A2: [1190.55, 1683.78],
	A3: [841.89, 1190.55],
	A4: [595.28, 841.89],
	A5: [419.53, 595.28],
	A6: [297.64, 419.53],
	A7: [209.76, 297.64],
	A8: [147.4, 209.76],
	A9: [104.88, 147.4],
	A10: [73.7, 104.88],
	B0: [2834.65, 4008.19],
	B1: [2004.09, 2834.65],
	B2: [1417.32, 2004.09],
	B3: [1000.63, 1417.32],
	B4: [708.66, 1000.63],
	B5: [498.9, 708.66],
	B6: [354.33, 498.9],
	B7: [249.45, 354.33],
	B8: [175.75, 249.45],
	B9: [124.72, 175.75],
	B10: [87.87, 124.72],
	C0: [2599.37, 3676.54],
	C1: [1836.85, 2599.37],
	C2: [1298.27, 1836.85],
	C3: [918.43, 1298.27],
	C4: [649.13, 918.43],
	C5: [459.21, 649.13],
	C6: [323.15, 459.21],
	C7: [229.61, 323.15],
	C8: [161.57, 229.61],
	C9: [113.39, 161.57],
	C10: [79.37, 113.39],
	RA0: [2437.8, 3458.27],
	RA1: [1729.13, 2437.8],
	RA2: [1218.9, 1729.13],
	RA3: [864.57, 1218.9],
	RA4: [609.45, 864.57],
	SRA0: [2551.18, 3628.35],
	SRA1: [1814.17, 2551.18],
	SRA2: [1275.59, 1814.17],
	SRA3: [907.09, 1275.59],
	SRA4: [637.8, 907.09],
	Executive: [521.86, 756.0],
	Folio: [612.0, 936.0],
	Legal: [612.0, 1008.0],
	Letter: [612.0, 792.0],
	Tabloid: [792.0, 1224.0],
};
//# sourceMappingURL=sizes.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/api/PDFDocumentOptions.js
var ParseSpeeds;
(function (ParseSpeeds) {
	ParseSpeeds[ParseSpeeds["Fastest"] = Infinity] = "Fastest";
	ParseSpeeds[ParseSpeeds["Fast"] = 1500] = "Fast";
	ParseSpeeds[ParseSpeeds["Medium"] = 500] = "Medium";
	ParseSpeeds[ParseSpeeds["Slow"] = 100] = "Slow";
})(ParseSpeeds || (ParseSpeeds = {}));
//# sourceMappingURL=PDFDocumentOptions.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/api/nameTree.js

const compareBytes = (left, right) => {
	const length = Math.min(left.length, right.length);
	for (let idx = 0; idx < length; idx++) {
		if (left[idx] !== right[idx])
			return left[idx] - right[idx];
	}
	return left.length - right.length;
};
const isNameTreeKey = (object) => object instanceof objects_PDFString || object instanceof objects_PDFHexString;
const isWritableFlatNameTree = (node) => {
	if (node.has(objects_PDFName.of('Kids')))
		return false;
	if (!node.has(objects_PDFName.of('Names')))
		return true;
	const names = node.lookup(objects_PDFName.of('Names'));
	if (!(names instanceof objects_PDFArray) || names.size() % 2 !== 0)
		return false;
	for (let idx = 0, len = names.size(); idx < len; idx += 2) {
		if (!isNameTreeKey(names.get(idx)))
			return false;
	}
	return true;
};
const sortNameTreeNames = (names) => {
	const pairCount = names.size() / 2;
	const pairs = [];
	for (let idx = 0; idx < pairCount; idx++) {
		const keyIdx = idx * 2;
		pairs.push({
			key: names.lookup(keyIdx, objects_PDFString, objects_PDFHexString),
			value: names.get(keyIdx + 1),
		});
	}
	pairs.sort((a, b) => compareBytes(a.key.asBytes(), b.key.asBytes()));
	for (let idx = 0; idx < pairs.length; idx++) {
		names.set(idx * 2, pairs[idx].key);
		names.set(idx * 2 + 1, pairs[idx].value);
	}
};
const syncLimitsIfPresent = (node, names) => {
	if (!node.has(objects_PDFName.of('Limits')) || names.size() === 0)
		return;
	const limits = node.lookup(objects_PDFName.of('Limits'));
	if (!(limits instanceof objects_PDFArray) || limits.size() < 2)
		return;
	limits.set(0, names.get(0));
	limits.set(1, names.get(names.size() - 2));
};
const addNameTreeEntry = (node, key, value) => {
	if (!isWritableFlatNameTree(node))
		return false;
	if (!node.has(objects_PDFName.of('Names'))) {
		node.set(objects_PDFName.of('Names'), node.context.obj([]));
	}
	const names = node.lookup(objects_PDFName.of('Names'), objects_PDFArray);
	names.push(key);
	names.push(value);
	sortNameTreeNames(names);
	syncLimitsIfPresent(node, names);
	return true;
};
//# sourceMappingURL=nameTree.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/api/PDFEmbeddedFile.js



class PDFEmbeddedFile {
	constructor(ref, doc, embedder) {
		this.alreadyEmbedded = false;
		this.ref = ref;
		this.doc = doc;
		this.embedder = embedder;
	}
	embed() {
		return modules_awaiter(this, void 0, void 0, function* () {
			if (!this.alreadyEmbedded) {
				const ref = yield this.embedder.embedIntoContext(this.doc.context, this.ref);
				if (!this.doc.catalog.has(objects_PDFName.of('Names'))) {
					this.doc.catalog.set(objects_PDFName.of('Names'), this.doc.context.obj({}));
				}
				const Names = this.doc.catalog.lookup(objects_PDFName.of('Names'), objects_PDFDict);
				if (!Names.has(objects_PDFName.of('EmbeddedFiles'))) {
					Names.set(objects_PDFName.of('EmbeddedFiles'), this.doc.context.obj({}));
				}
				const EmbeddedFiles = Names.lookup(objects_PDFName.of('EmbeddedFiles'), objects_PDFDict);
				// Flat `/Names` only — leave `/Kids` (and other incompatible) trees alone.
				addNameTreeEntry(EmbeddedFiles, objects_PDFHexString.fromText(this.embedder.fileName), ref);
				if (!this.doc.catalog.has(objects_PDFName.of('AF'))) {
					this.doc.catalog.set(objects_PDFName.of('AF'), this.doc.context.obj([]));
				}
				const AF = this.doc.catalog.lookup(objects_PDFName.of('AF'), objects_PDFArray);
				AF.push(ref);
				this.alreadyEmbedded = true;
			}
		});
	}
	getEmbedder() {
		return this.embedder;
	}
	getAlreadyEmbedded() {
		return this.alreadyEmbedded;
	}
	getRef() {
		return this.ref;
	}
}
PDFEmbeddedFile.of = (ref, doc, embedder) => new PDFEmbeddedFile(ref, doc, embedder);
/* harmony default export */ const api_PDFEmbeddedFile = (PDFEmbeddedFile);
//# sourceMappingURL=PDFEmbeddedFile.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/api/PDFJavaScript.js



class PDFJavaScript {
	constructor(ref, doc, embedder) {
		this.alreadyEmbedded = false;
		this.ref = ref;
		this.doc = doc;
		this.embedder = embedder;
	}
	embed() {
		return modules_awaiter(this, void 0, void 0, function* () {
			if (!this.alreadyEmbedded) {
				const { catalog, context } = this.doc;
				const ref = yield this.embedder.embedIntoContext(this.doc.context, this.ref);
				if (!catalog.has(objects_PDFName.of('Names'))) {
					catalog.set(objects_PDFName.of('Names'), context.obj({}));
				}
				const Names = catalog.lookup(objects_PDFName.of('Names'), objects_PDFDict);
				if (!Names.has(objects_PDFName.of('JavaScript'))) {
					Names.set(objects_PDFName.of('JavaScript'), context.obj({}));
				}
				const Javascript = Names.lookup(objects_PDFName.of('JavaScript'), objects_PDFDict);
				// Flat `/Names` only — leave `/Kids` (and other incompatible) trees alone.
				addNameTreeEntry(Javascript, objects_PDFHexString.fromText(this.embedder.scriptName), ref);
				this.alreadyEmbedded = true;
			}
		});
	}
}
PDFJavaScript.of = (ref, doc, embedder) => new PDFJavaScript(ref, doc, embedder);
/* harmony default export */ const api_PDFJavaScript = (PDFJavaScript);
//# sourceMappingURL=PDFJavaScript.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/core/embedders/JavaScriptEmbedder.js


class JavaScriptEmbedder {
	static for(script, scriptName) {
		return new JavaScriptEmbedder(script, scriptName);
	}
	constructor(script, scriptName) {
		this.script = script;
		this.scriptName = scriptName;
	}
	embedIntoContext(context, ref) {
		return modules_awaiter(this, void 0, void 0, function* () {
			const jsActionDict = context.obj({
				Type: 'Action',
				S: 'JavaScript',
				JS: objects_PDFHexString.fromText(this.script),
			});
			if (ref) {
				context.assign(ref, jsActionDict);
				return ref;
			}
			else {
				return context.register(jsActionDict);
			}
		});
	}
}
/* harmony default export */ const embedders_JavaScriptEmbedder = (JavaScriptEmbedder);
//# sourceMappingURL=JavaScriptEmbedder.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/api/pdfa/PDFAConformance.js
const CONFORMANCE_LEVELS = [
	'1B',
	'2B',
	'2U',
	'3B',
	'3U',
];
const parseConformance = (conformance) => {
	if (!CONFORMANCE_LEVELS.includes(conformance)) {
		throw new Error(`Unsupported PDF/A conformance "${conformance}". ` +
			`Supported values are: ${CONFORMANCE_LEVELS.join(', ')}. ` +
			'Level "A" (accessible/tagged) conformance is not supported.');
	}
	return {
		part: Number(conformance[0]),
		level: conformance[1],
	};
};
//# sourceMappingURL=PDFAConformance.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/api/pdfa/srgbProfile.js

const sRGBProfileBase64 = 'AAAMSExpbm8CEAAAbW50clJHQiBYWVogB84AAgAJAAYAMQAAYWNzcE1TRlQAAAAASUVDIHNSR0IA' +
	'AAAAAAAAAAAAAAAAAPbWAAEAAAAA0y1IUCAgAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA' +
	'AAAAAAAAAAAAAAAAAAAAAAARY3BydAAAAVAAAAAzZGVzYwAAAYQAAABsd3RwdAAAAfAAAAAUYmtw' +
	'dAAAAgQAAAAUclhZWgAAAhgAAAAUZ1hZWgAAAiwAAAAUYlhZWgAAAkAAAAAUZG1uZAAAAlQAAABw' +
	'ZG1kZAAAAsQAAACIdnVlZAAAA0wAAACGdmlldwAAA9QAAAAkbHVtaQAAA/gAAAAUbWVhcwAABAwA' +
	'AAAkdGVjaAAABDAAAAAMclRSQwAABDwAAAgMZ1RSQwAABDwAAAgMYlRSQwAABDwAAAgMdGV4dAAA' +
	'AABDb3B5cmlnaHQgKGMpIDE5OTggSGV3bGV0dC1QYWNrYXJkIENvbXBhbnkAAGRlc2MAAAAAAAAA' +
	'EnNSR0IgSUVDNjE5NjYtMi4xAAAAAAAAAAAAAAASc1JHQiBJRUM2MTk2Ni0yLjEAAAAAAAAAAAAA' +
	'AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAFhZWiAAAAAAAADzUQABAAAA' +
	'ARbMWFlaIAAAAAAAAAAAAAAAAAAAAABYWVogAAAAAAAAb6IAADj1AAADkFhZWiAAAAAAAABimQAA' +
	't4UAABjaWFlaIAAAAAAAACSgAAAPhAAAts9kZXNjAAAAAAAAABZJRUMgaHR0cDovL3d3dy5pZWMu' +
	'Y2gAAAAAAAAAAAAAABZJRUMgaHR0cDovL3d3dy5pZWMuY2gAAAAAAAAAAAAAAAAAAAAAAAAAAAAA' +
	'AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAZGVzYwAAAAAAAAAuSUVDIDYxOTY2LTIuMSBEZWZhdWx0' +
	'IFJHQiBjb2xvdXIgc3BhY2UgLSBzUkdCAAAAAAAAAAAAAAAuSUVDIDYxOTY2LTIuMSBEZWZhdWx0' +
	'IFJHQiBjb2xvdXIgc3BhY2UgLSBzUkdCAAAAAAAAAAAAAAAAAAAAAAAAAAAAAGRlc2MAAAAAAAAA' +
	'LFJlZmVyZW5jZSBWaWV3aW5nIENvbmRpdGlvbiBpbiBJRUM2MTk2Ni0yLjEAAAAAAAAAAAAAACxS' +
	'ZWZlcmVuY2UgVmlld2luZyBDb25kaXRpb24gaW4gSUVDNjE5NjYtMi4xAAAAAAAAAAAAAAAAAAAA' +
	'AAAAAAAAAAAAAAB2aWV3AAAAAAATpP4AFF8uABDPFAAD7cwABBMLAANcngAAAAFYWVogAAAAAABM' +
	'CVYAUAAAAFcf521lYXMAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAAAAKPAAAAAnNpZyAAAAAAQ1JU' +
	'IGN1cnYAAAAAAAAEAAAAAAUACgAPABQAGQAeACMAKAAtADIANwA7AEAARQBKAE8AVABZAF4AYwBo' +
	'AG0AcgB3AHwAgQCGAIsAkACVAJoAnwCkAKkArgCyALcAvADBAMYAywDQANUA2wDgAOUA6wDwAPYA' +
	'+wEBAQcBDQETARkBHwElASsBMgE4AT4BRQFMAVIBWQFgAWcBbgF1AXwBgwGLAZIBmgGhAakBsQG5' +
	'AcEByQHRAdkB4QHpAfIB+gIDAgwCFAIdAiYCLwI4AkECSwJUAl0CZwJxAnoChAKOApgCogKsArYC' +
	'wQLLAtUC4ALrAvUDAAMLAxYDIQMtAzgDQwNPA1oDZgNyA34DigOWA6IDrgO6A8cD0wPgA+wD+QQG' +
	'BBMEIAQtBDsESARVBGMEcQR+BIwEmgSoBLYExATTBOEE8AT+BQ0FHAUrBToFSQVYBWcFdwWGBZYF' +
	'pgW1BcUF1QXlBfYGBgYWBicGNwZIBlkGagZ7BowGnQavBsAG0QbjBvUHBwcZBysHPQdPB2EHdAeG' +
	'B5kHrAe/B9IH5Qf4CAsIHwgyCEYIWghuCIIIlgiqCL4I0gjnCPsJEAklCToJTwlkCXkJjwmkCboJ' +
	'zwnlCfsKEQonCj0KVApqCoEKmAquCsUK3ArzCwsLIgs5C1ELaQuAC5gLsAvIC+EL+QwSDCoMQwxc' +
	'DHUMjgynDMAM2QzzDQ0NJg1ADVoNdA2ODakNww3eDfgOEw4uDkkOZA5/DpsOtg7SDu4PCQ8lD0EP' +
	'Xg96D5YPsw/PD+wQCRAmEEMQYRB+EJsQuRDXEPURExExEU8RbRGMEaoRyRHoEgcSJhJFEmQShBKj' +
	'EsMS4xMDEyMTQxNjE4MTpBPFE+UUBhQnFEkUahSLFK0UzhTwFRIVNBVWFXgVmxW9FeAWAxYmFkkW' +
	'bBaPFrIW1hb6Fx0XQRdlF4kXrhfSF/cYGxhAGGUYihivGNUY+hkgGUUZaxmRGbcZ3RoEGioaURp3' +
	'Gp4axRrsGxQbOxtjG4obshvaHAIcKhxSHHscoxzMHPUdHh1HHXAdmR3DHeweFh5AHmoelB6+Hukf' +
	'Ex8+H2kflB+/H+ogFSBBIGwgmCDEIPAhHCFIIXUhoSHOIfsiJyJVIoIiryLdIwojOCNmI5QjwiPw' +
	'JB8kTSR8JKsk2iUJJTglaCWXJccl9yYnJlcmhya3JugnGCdJJ3onqyfcKA0oPyhxKKIo1CkGKTgp' +
	'aymdKdAqAio1KmgqmyrPKwIrNitpK50r0SwFLDksbiyiLNctDC1BLXYtqy3hLhYuTC6CLrcu7i8k' +
	'L1ovkS/HL/4wNTBsMKQw2zESMUoxgjG6MfIyKjJjMpsy1DMNM0YzfzO4M/E0KzRlNJ402DUTNU01' +
	'hzXCNf02NzZyNq426TckN2A3nDfXOBQ4UDiMOMg5BTlCOX85vDn5OjY6dDqyOu87LTtrO6o76Dwn' +
	'PGU8pDzjPSI9YT2hPeA+ID5gPqA+4D8hP2E/oj/iQCNAZECmQOdBKUFqQaxB7kIwQnJCtUL3QzpD' +
	'fUPARANER0SKRM5FEkVVRZpF3kYiRmdGq0bwRzVHe0fASAVIS0iRSNdJHUljSalJ8Eo3Sn1KxEsM' +
	'S1NLmkviTCpMcky6TQJNSk2TTdxOJU5uTrdPAE9JT5NP3VAnUHFQu1EGUVBRm1HmUjFSfFLHUxNT' +
	'X1OqU/ZUQlSPVNtVKFV1VcJWD1ZcVqlW91dEV5JX4FgvWH1Yy1kaWWlZuFoHWlZaplr1W0VblVvl' +
	'XDVchlzWXSddeF3JXhpebF69Xw9fYV+zYAVgV2CqYPxhT2GiYfViSWKcYvBjQ2OXY+tkQGSUZOll' +
	'PWWSZedmPWaSZuhnPWeTZ+loP2iWaOxpQ2maafFqSGqfavdrT2una/9sV2yvbQhtYG25bhJua27E' +
	'bx5veG/RcCtwhnDgcTpxlXHwcktypnMBc11zuHQUdHB0zHUodYV14XY+dpt2+HdWd7N4EXhueMx5' +
	'KnmJeed6RnqlewR7Y3vCfCF8gXzhfUF9oX4BfmJ+wn8jf4R/5YBHgKiBCoFrgc2CMIKSgvSDV4O6' +
	'hB2EgITjhUeFq4YOhnKG14c7h5+IBIhpiM6JM4mZif6KZIrKizCLlov8jGOMyo0xjZiN/45mjs6P' +
	'No+ekAaQbpDWkT+RqJIRknqS45NNk7aUIJSKlPSVX5XJljSWn5cKl3WX4JhMmLiZJJmQmfyaaJrV' +
	'm0Kbr5wcnImc951kndKeQJ6unx2fi5/6oGmg2KFHobaiJqKWowajdqPmpFakx6U4pammGqaLpv2n' +
	'bqfgqFKoxKk3qamqHKqPqwKrdavprFys0K1ErbiuLa6hrxavi7AAsHWw6rFgsdayS7LCszizrrQl' +
	'tJy1E7WKtgG2ebbwt2i34LhZuNG5SrnCuju6tbsuu6e8IbybvRW9j74KvoS+/796v/XAcMDswWfB' +
	'48JfwtvDWMPUxFHEzsVLxcjGRsbDx0HHv8g9yLzJOsm5yjjKt8s2y7bMNcy1zTXNtc42zrbPN8+4' +
	'0DnQutE80b7SP9LB00TTxtRJ1MvVTtXR1lXW2Ndc1+DYZNjo2WzZ8dp22vvbgNwF3IrdEN2W3hze' +
	'ot8p36/gNuC94UThzOJT4tvjY+Pr5HPk/OWE5g3mlucf56noMui86Ubp0Opb6uXrcOv77IbtEe2c' +
	'7ijutO9A78zwWPDl8XLx//KM8xnzp/Q09ML1UPXe9m32+/eK+Bn4qPk4+cf6V/rn+3f8B/yY/Sn9' +
	'uv5L/tz/bf//';
let cached;
const getDefaultSRGBProfile = () => {
	if (!cached)
		cached = decodeFromBase64(sRGBProfileBase64);
	return cached;
};
//# sourceMappingURL=srgbProfile.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/api/pdfa/xmp.js

const OWNED_XMP_NAMESPACE_URIS = new Set([
	'http://purl.org/dc/elements/1.1/',
	'http://ns.adobe.com/xap/1.0/',
	'http://ns.adobe.com/pdf/1.3/',
	'http://www.aiim.org/pdfa/ns/id/',
]);
const STRUCTURAL_XMP_NAMESPACE_URIS = new Set([
	'http://www.w3.org/1999/02/22-rdf-syntax-ns#',
	'http://www.w3.org/XML/1998/namespace',
]);
// The recommended, fixed XMP packet id (see the XMP specification, part 1).
const XPACKET_ID = 'W5M0MpCehiHzreSzNTczkc9d';
// XMP dates use ISO 8601. We drop the milliseconds so the value matches the
// (second-precision) date stored in the document information dictionary, which
// PDF/A requires to be equivalent.
const formatDate = (date) => `${date.toISOString().split('.')[0]}Z`;
const DESCRIPTION_RE = /<rdf:Description\b[^>]*\/>|<rdf:Description\b[^>]*>[\s\S]*?<\/rdf:Description>/g;
const XMLNS_RE = /\sxmlns(?::[A-Za-z_][\w.-]*)?=["']([^"']+)["']/g;
const declaredNamespaceUris = (description) => {
	const openTagEnd = description.indexOf('>');
	const openTag = openTagEnd === -1 ? description : description.slice(0, openTagEnd + 1);
	const uris = [];
	XMLNS_RE.lastIndex = 0;
	let match;
	while ((match = XMLNS_RE.exec(openTag)) !== null) {
		uris.push(match[1]);
	}
	return uris;
};
const isStrictlyForeignDescription = (description) => {
	const nss = declaredNamespaceUris(description).filter((uri) => !STRUCTURAL_XMP_NAMESPACE_URIS.has(uri));
	if (nss.length === 0)
		return false;
	return nss.every((uri) => !OWNED_XMP_NAMESPACE_URIS.has(uri));
};
const extractForeignXmpDescriptions = (xml) => {
	const foreign = [];
	DESCRIPTION_RE.lastIndex = 0;
	let match;
	while ((match = DESCRIPTION_RE.exec(xml)) !== null) {
		if (isStrictlyForeignDescription(match[0]))
			foreign.push(match[0]);
	}
	return foreign;
};
const parsePDFAConformanceFromXmp = (xml) => {
	// Element form (pdf-lib / many writers) or attribute form (common in Acrobat).
	const partMatch = /<pdfaid:part>\s*([123])\s*<\/pdfaid:part>/.exec(xml) ||
		/\bpdfaid:part\s*=\s*["']([123])["']/.exec(xml);
	const levelMatch = /<pdfaid:conformance>\s*([BU])\s*<\/pdfaid:conformance>/.exec(xml) ||
		/\bpdfaid:conformance\s*=\s*["']([BU])["']/.exec(xml);
	if (!partMatch || !levelMatch)
		return undefined;
	const part = Number(partMatch[1]);
	const level = levelMatch[1];
	if (part === 1 && level === 'U')
		return undefined;
	return { part, level };
};
const foreignNamespaceUris = (description) => declaredNamespaceUris(description).filter((uri) => !STRUCTURAL_XMP_NAMESPACE_URIS.has(uri) &&
	!OWNED_XMP_NAMESPACE_URIS.has(uri));
const mergeXmpExtensionFragments = (extras, preserved) => {
	const claimed = new Set();
	const merged = [];
	const appendUnique = (fragment) => {
		const trimmed = fragment.trim();
		if (!trimmed)
			return;
		const nss = foreignNamespaceUris(trimmed);
		if (nss.length === 0 || nss.some((ns) => claimed.has(ns)))
			return;
		for (let i = 0; i < nss.length; i++)
			claimed.add(nss[i]);
		merged.push(trimmed);
	};
	if (extras) {
		for (let idx = 0, len = extras.length; idx < len; idx++) {
			appendUnique(extras[idx]);
		}
	}
	for (let idx = 0, len = preserved.length; idx < len; idx++) {
		appendUnique(preserved[idx]);
	}
	return merged;
};
const buildPDFAMetadata = (info) => {
	const { part, level } = info.conformance;
	const dcEntries = ['<dc:format>application/pdf</dc:format>'];
	if (info.title !== undefined) {
		dcEntries.push('<dc:title><rdf:Alt><rdf:li xml:lang="x-default">' +
			`${(0,dist_esm/* encode */.lF)(info.title)}</rdf:li></rdf:Alt></dc:title>`);
	}
	if (info.author !== undefined) {
		dcEntries.push('<dc:creator><rdf:Seq><rdf:li>' +
			`${(0,dist_esm/* encode */.lF)(info.author)}</rdf:li></rdf:Seq></dc:creator>`);
	}
	if (info.subject !== undefined) {
		dcEntries.push('<dc:description><rdf:Alt><rdf:li xml:lang="x-default">' +
			`${(0,dist_esm/* encode */.lF)(info.subject)}</rdf:li></rdf:Alt></dc:description>`);
	}
	const xmpEntries = [];
	if (info.creator !== undefined) {
		xmpEntries.push(`<xmp:CreatorTool>${(0,dist_esm/* encode */.lF)(info.creator)}</xmp:CreatorTool>`);
	}
	if (info.creationDate !== undefined) {
		xmpEntries.push(`<xmp:CreateDate>${formatDate(info.creationDate)}</xmp:CreateDate>`);
	}
	if (info.modificationDate !== undefined) {
		const modify = formatDate(info.modificationDate);
		xmpEntries.push(`<xmp:ModifyDate>${modify}</xmp:ModifyDate>`);
		xmpEntries.push(`<xmp:MetadataDate>${modify}</xmp:MetadataDate>`);
	}
	const pdfEntries = [];
	if (info.producer !== undefined) {
		pdfEntries.push(`<pdf:Producer>${(0,dist_esm/* encode */.lF)(info.producer)}</pdf:Producer>`);
	}
	if (info.keywords !== undefined) {
		pdfEntries.push(`<pdf:Keywords>${(0,dist_esm/* encode */.lF)(info.keywords)}</pdf:Keywords>`);
	}
	const descriptions = [
		'<rdf:Description rdf:about="" ' +
			`xmlns:dc="http://purl.org/dc/elements/1.1/">${dcEntries.join('')}` +
			'</rdf:Description>',
	];
	if (xmpEntries.length > 0) {
		descriptions.push('<rdf:Description rdf:about="" ' +
			`xmlns:xmp="http://ns.adobe.com/xap/1.0/">${xmpEntries.join('')}` +
			'</rdf:Description>');
	}
	if (pdfEntries.length > 0) {
		descriptions.push('<rdf:Description rdf:about="" ' +
			`xmlns:pdf="http://ns.adobe.com/pdf/1.3/">${pdfEntries.join('')}` +
			'</rdf:Description>');
	}
	descriptions.push('<rdf:Description rdf:about="" ' +
		'xmlns:pdfaid="http://www.aiim.org/pdfa/ns/id/">' +
		`<pdfaid:part>${part}</pdfaid:part>` +
		`<pdfaid:conformance>${level}</pdfaid:conformance>` +
		'</rdf:Description>');
	const extensions = info.extensions;
	if (extensions) {
		for (let idx = 0, len = extensions.length; idx < len; idx++) {
			const fragment = extensions[idx].trim();
			if (fragment.length > 0)
				descriptions.push(fragment);
		}
	}
	return (`<?xpacket begin="\uFEFF" id="${XPACKET_ID}"?>\n` +
		'<x:xmpmeta xmlns:x="adobe:ns:meta/" x:xmptk="pdf-lib">\n' +
		'<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">\n' +
		descriptions.join('\n') +
		'\n</rdf:RDF>\n' +
		'</x:xmpmeta>\n' +
		'<?xpacket end="w"?>');
};
//# sourceMappingURL=xmp.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/api/pdfa/index.js



//# sourceMappingURL=index.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/api/pdfa/catalogMetadata.js




const readCatalogMetadataXml = (catalog) => {
	try {
		const meta = catalog.lookup(objects_PDFName.of('Metadata'));
		if (!(meta instanceof objects_PDFRawStream))
			return undefined;
		const bytes = decodePDFRawStream(meta).decode();
		return new TextDecoder('utf-8').decode(bytes);
	}
	catch (_a) {
		return undefined;
	}
};
const catalogMetadata_readCatalogPDFAConformance = (catalog) => {
	const xml = readCatalogMetadataXml(catalog);
	return xml ? parsePDFAConformanceFromXmp(xml) : undefined;
};
//# sourceMappingURL=catalogMetadata.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/api/PDFDocument.js
























class PDFDocument_PDFDocument {
	static load(pdf_1) {
		return modules_awaiter(this, arguments, void 0, function* (pdf, options = {}) {
			const { ignoreEncryption = false, parseSpeed = ParseSpeeds.Slow, throwOnInvalidObject = false, warnOnInvalidObjects = false, updateMetadata = true, capNumbers = false, password, forIncrementalUpdate = false, preserveXFA = false, } = options;
			validators_assertIs(pdf, 'pdf', ['string', ArrayBuffer, 'ArrayBufferView']);
			validators_assertIs(ignoreEncryption, 'ignoreEncryption', ['boolean']);
			validators_assertIs(parseSpeed, 'parseSpeed', ['number']);
			validators_assertIs(throwOnInvalidObject, 'throwOnInvalidObject', ['boolean']);
			validators_assertIs(warnOnInvalidObjects, 'warnOnInvalidObjects', ['boolean']);
			validators_assertIs(password, 'password', ['string', 'undefined']);
			validators_assertIs(forIncrementalUpdate, 'forIncrementalUpdate', ['boolean']);
			const bytes = arrays_toUint8Array(pdf);
			const context = yield parser_PDFParser.forBytesWithOptions(bytes, parseSpeed, throwOnInvalidObject, undefined, capNumbers, undefined, forIncrementalUpdate).parseDocument();
			if (!!context.lookup(context.trailerInfo.Encrypt) &&
				password !== undefined) {
				// Decrypt
				const fileIds = context.lookup(context.trailerInfo.ID, objects_PDFArray);
				const encryptDict = context.lookup(context.trailerInfo.Encrypt, objects_PDFDict);
				const decryptedContext = yield parser_PDFParser.forBytesWithOptions(bytes, parseSpeed, throwOnInvalidObject, warnOnInvalidObjects, capNumbers, new CipherTransformFactory(encryptDict, fileIds.get(0).asBytes(), password), forIncrementalUpdate).parseDocument();
				const pdfDoc = new PDFDocument_PDFDocument(decryptedContext, true, updateMetadata, preserveXFA);
				if (forIncrementalUpdate)
					pdfDoc.takeSnapshot();
				return pdfDoc;
			}
			else {
				const pdfDoc = new PDFDocument_PDFDocument(context, ignoreEncryption, updateMetadata, preserveXFA);
				if (forIncrementalUpdate)
					pdfDoc.takeSnapshot();
				return pdfDoc;
			}
		});
	}
	static create() {
		return modules_awaiter(this, arguments, void 0, function* (options = {}) {
			const { updateMetadata = true } = options;
			const context = core_PDFContext.create();
			const pageTree = structures_PDFPageTree.withContext(context);
			const pageTreeRef = context.register(pageTree);
			const catalog = structures_PDFCatalog.withContextAndPages(context, pageTreeRef);
			context.trailerInfo.Root = context.register(catalog);
			return new PDFDocument_PDFDocument(context, false, updateMetadata);
		});
	}
	constructor(context, ignoreEncryption, updateMetadata, preserveXFA = false) {
		this.defaultWordBreaks = [' '];
		this.managePDFAMetadata = false;
		this.computePages = () => {
			const pages = [];
			this.catalog.Pages().traverse((node, ref) => {
				if (node instanceof structures_PDFPageLeaf) {
					let page = this.pageMap.get(node);
					if (!page) {
						page = api_PDFPage.of(node, ref, this);
						this.pageMap.set(node, page);
					}
					pages.push(page);
				}
			});
			return pages;
		};
		this.getOrCreateForm = () => {
			const acroForm = this.catalog.getOrCreateAcroForm();
			return form_PDFForm.of(acroForm, this);
		};
		validators_assertIs(context, 'context', [[core_PDFContext, 'PDFContext']]);
		validators_assertIs(ignoreEncryption, 'ignoreEncryption', ['boolean']);
		validators_assertIs(preserveXFA, 'preserveXFA', ['boolean']);
		this.context = context;
		this.catalog = context.lookup(context.trailerInfo.Root);
		if (!!context.lookup(context.trailerInfo.Encrypt) && context.isDecrypted) {
			// context.delete(context.trailerInfo.Encrypt);
			delete context.trailerInfo.Encrypt;
		}
		this.isEncrypted = !!context.lookup(context.trailerInfo.Encrypt);
		this.pageCache = utils_Cache.populatedBy(this.computePages);
		this.pageMap = new Map();
		this.formCache = utils_Cache.populatedBy(this.getOrCreateForm);
		this.fonts = [];
		this.images = [];
		this.embeddedPages = [];
		this.embeddedFiles = [];
		this.javaScripts = [];
		this.preserveXFA = preserveXFA;
		if (!ignoreEncryption && this.isEncrypted)
			throw new EncryptedPDFError();
		if (updateMetadata)
			this.updateInfoDict();
	}
	registerFontkit(fontkit) {
		this.fontkit = fontkit;
	}
	getForm() {
		const form = this.formCache.access();
		if (form.hasXFA() && !this.preserveXFA) {
			console.warn('Removing XFA form data as pdf-lib does not support reading or writing XFA. Set preserveXFA: true in load options to keep XFA data.');
			form.deleteXFA();
		}
		return form;
	}
	getOptionalContentGroups() {
		var _a, _b;
		return (_b = (_a = this.catalog.getOCProperties()) === null || _a === void 0 ? void 0 : _a.getGroups()) !== null && _b !== void 0 ? _b : [];
	}
	setOptionalContentGroupVisibility(nameOrRefOrUpdates, visible) {
		const ocProperties = this.catalog.getOCProperties();
		if (!ocProperties) {
			throw new Error('This document has no optional content properties');
		}
		const updates = Array.isArray(nameOrRefOrUpdates)
			? nameOrRefOrUpdates
			: [
				nameOrRefOrUpdates instanceof objects_PDFRef
					? { ref: nameOrRefOrUpdates, visible: visible }
					: { name: nameOrRefOrUpdates, visible: visible },
			];
		ocProperties.setVisibility(updates);
	}
	getTitle() {
		const title = this.getInfoDict().lookup(objects_PDFName.Title);
		if (!title)
			return undefined;
		assertIsLiteralOrHexString(title);
		return title.decodeText();
	}
	getAuthor() {
		const author = this.getInfoDict().lookup(objects_PDFName.Author);
		if (!author)
			return undefined;
		assertIsLiteralOrHexString(author);
		return author.decodeText();
	}
	getSubject() {
		const subject = this.getInfoDict().lookup(objects_PDFName.Subject);
		if (!subject)
			return undefined;
		assertIsLiteralOrHexString(subject);
		return subject.decodeText();
	}
	getKeywords() {
		const keywords = this.getInfoDict().lookup(objects_PDFName.Keywords);
		if (!keywords)
			return undefined;
		assertIsLiteralOrHexString(keywords);
		return keywords.decodeText();
	}
	getCreator() {
		const creator = this.getInfoDict().lookup(objects_PDFName.Creator);
		if (!creator)
			return undefined;
		assertIsLiteralOrHexString(creator);
		return creator.decodeText();
	}
	getProducer() {
		const producer = this.getInfoDict().lookup(objects_PDFName.Producer);
		if (!producer)
			return undefined;
		assertIsLiteralOrHexString(producer);
		return producer.decodeText();
	}
	getLanguage() {
		const language = this.catalog.get(objects_PDFName.of('Lang'));
		if (!language)
			return undefined;
		assertIsLiteralOrHexString(language);
		return language.decodeText();
	}
	getCreationDate() {
		const creationDate = this.getInfoDict().lookup(objects_PDFName.CreationDate);
		if (!creationDate)
			return undefined;
		assertIsLiteralOrHexString(creationDate);
		return creationDate.decodeDate();
	}
	getModificationDate() {
		const modificationDate = this.getInfoDict().lookup(objects_PDFName.ModDate);
		if (!modificationDate)
			return undefined;
		assertIsLiteralOrHexString(modificationDate);
		return modificationDate.decodeDate();
	}
	setTitle(title, options) {
		validators_assertIs(title, 'title', ['string']);
		const key = objects_PDFName.of('Title');
		this.getInfoDict().set(key, objects_PDFHexString.fromText(title));
		// Indicate that readers should display the title rather than the filename
		if (options === null || options === void 0 ? void 0 : options.showInWindowTitleBar) {
			const prefs = this.catalog.getOrCreateViewerPreferences();
			prefs.setDisplayDocTitle(true);
		}
	}
	setAuthor(author) {
		validators_assertIs(author, 'author', ['string']);
		const key = objects_PDFName.of('Author');
		this.getInfoDict().set(key, objects_PDFHexString.fromText(author));
	}
	setSubject(subject) {
		validators_assertIs(subject, 'author', ['string']);
		const key = objects_PDFName.of('Subject');
		this.getInfoDict().set(key, objects_PDFHexString.fromText(subject));
	}
	setKeywords(keywords) {
		validators_assertIs(keywords, 'keywords', [Array]);
		const key = objects_PDFName.of('Keywords');
		this.getInfoDict().set(key, objects_PDFHexString.fromText(keywords.join(' ')));
	}
	setCreator(creator) {
		validators_assertIs(creator, 'creator', ['string']);
		const key = objects_PDFName.of('Creator');
		this.getInfoDict().set(key, objects_PDFHexString.fromText(creator));
	}
	setProducer(producer) {
		validators_assertIs(producer, 'creator', ['string']);
		const key = objects_PDFName.of('Producer');
		this.getInfoDict().set(key, objects_PDFHexString.fromText(producer));
	}
	setLanguage(language) {
		validators_assertIs(language, 'language', ['string']);
		const key = objects_PDFName.of('Lang');
		this.catalog.set(key, objects_PDFString.of(language));
	}
	setCreationDate(creationDate) {
		validators_assertIs(creationDate, 'creationDate', [[Date, 'Date']]);
		const key = objects_PDFName.of('CreationDate');
		this.getInfoDict().set(key, objects_PDFString.fromDate(creationDate));
	}
	setModificationDate(modificationDate) {
		validators_assertIs(modificationDate, 'modificationDate', [[Date, 'Date']]);
		const key = objects_PDFName.of('ModDate');
		this.getInfoDict().set(key, objects_PDFString.fromDate(modificationDate));
	}
	convertToPDFA(options = {}) {
		validators_assertOrUndefined(options.conformance, 'options.conformance', ['string']);
		validators_assertOrUndefined(options.iccProfile, 'options.iccProfile', [Uint8Array]);
		validators_assertOrUndefined(options.outputConditionIdentifier, 'options.outputConditionIdentifier', ['string']);
		validators_assertIsOneOfOrUndefined(options.colorComponents, 'options.colorComponents', [1, 3, 4]);
		validators_assertOrUndefined(options.extensions, 'options.extensions', [Array]);
		const { conformance = '3B', iccProfile = getDefaultSRGBProfile(), outputConditionIdentifier = 'sRGB IEC61966-2.1', colorComponents = 3, extensions, } = options;
		const parsed = parseConformance(conformance);
		if (this.isEncrypted) {
			throw new Error('PDF/A documents must not be encrypted.');
		}
		const alreadyConverted = catalogMetadata_readCatalogPDFAConformance(this.catalog) !== undefined;
		// PDF/A-1 is based on PDF 1.4; parts 2 and 3 are based on PDF 1.7.
		this.context.header = document_PDFHeader.forVersion(1, parsed.part === 1 ? 4 : 7);
		// A file identifier (`/ID`) is required by PDF/A. Reuse an existing one if
		// present so incremental updates and encryption stay consistent with the
		// previously assigned identity.
		if (!this.context.lookup(this.context.trailerInfo.ID)) {
			const id = objects_PDFHexString.fromBytes(generateRandomFileId());
			this.context.trailerInfo.ID = this.context.obj([id, id]);
		}
		// Only (re)install the OutputIntent on first conversion, or when the caller
		// supplies a custom ICC profile / condition — avoids orphaning ICC streams
		// on repeated convertToPDFA / embedFacturX calls.
		const shouldUpdateOutputIntent = !alreadyConverted ||
			options.iccProfile !== undefined ||
			options.outputConditionIdentifier !== undefined ||
			options.colorComponents !== undefined;
		if (shouldUpdateOutputIntent) {
			// PDF/A permits FlateDecode on ICC streams; the XMP packet stays
			// unfiltered in writeCatalogMetadataXml.
			const iccStream = this.context.flateStream(iccProfile, {
				N: colorComponents,
			});
			const outputIntent = this.context.obj({
				Type: 'OutputIntent',
				S: 'GTS_PDFA1',
				OutputConditionIdentifier: objects_PDFString.of(outputConditionIdentifier),
				DestOutputProfile: this.context.register(iccStream),
			});
			this.catalog.set(objects_PDFName.of('OutputIntents'), this.context.obj([this.context.register(outputIntent)]));
		}
		// Opt into Info↔XMP sync on later saves; write `pdfaid` into catalog XMP
		// (the single source of truth for part/level).
		this.managePDFAMetadata = true;
		this.syncPDFAMetadata(extensions, parsed);
	}
	getPageCount() {
		if (this.pageCount === undefined)
			this.pageCount = this.getPages().length;
		return this.pageCount;
	}
	getPages() {
		return this.pageCache.access();
	}
	getPage(index) {
		const pages = this.getPages();
		assertRange(index, 'index', 0, pages.length - 1);
		return pages[index];
	}
	getPageIndices() {
		return range(0, this.getPageCount());
	}
	removePage(index) {
		const pageCount = this.getPageCount();
		if (this.pageCount === 0)
			throw new RemovePageFromEmptyDocumentError();
		assertRange(index, 'index', 0, pageCount - 1);
		const page = this.getPage(index);
		this.catalog.removeLeafNode(index);
		this.pageCount = pageCount - 1;
		this.context.delete(page.ref);
		this.pageCache.invalidate();
	}
	addPage(page) {
		validators_assertIs(page, 'page', ['undefined', [api_PDFPage, 'PDFPage'], Array]);
		return this.insertPage(this.getPageCount(), page);
	}
	insertPage(index, page) {
		const pageCount = this.getPageCount();
		assertRange(index, 'index', 0, pageCount);
		validators_assertIs(page, 'page', ['undefined', [api_PDFPage, 'PDFPage'], Array]);
		if (!page || Array.isArray(page)) {
			const dims = Array.isArray(page) ? page : PageSizes.A4;
			page = api_PDFPage.create(this);
			page.setSize(...dims);
		}
		else if (page.doc !== this) {
			throw new ForeignPageError();
		}
		const parentRef = this.catalog.insertLeafNode(page.ref, index);
		page.node.setParent(parentRef);
		this.pageMap.set(page.node, page);
		this.pageCache.invalidate();
		this.pageCount = pageCount + 1;
		return page;
	}
	copyPages(srcDoc, indices) {
		return modules_awaiter(this, void 0, void 0, function* () {
			validators_assertIs(srcDoc, 'srcDoc', [[PDFDocument_PDFDocument, 'PDFDocument']]);
			validators_assertIs(indices, 'indices', [Array]);
			yield srcDoc.flush();
			const copier = core_PDFObjectCopier.for(srcDoc.context, this.context);
			const srcPages = srcDoc.getPages();
			// Copy each page in a separate thread
			const copiedPages = indices
				.map((i) => srcPages[i])
				.map((page) => modules_awaiter(this, void 0, void 0, function* () { return copier.copy(page.node); }))
				.map((p) => p.then((copy) => api_PDFPage.of(copy, this.context.register(copy), this)));
			return Promise.all(copiedPages);
		});
	}
	copy() {
		return modules_awaiter(this, void 0, void 0, function* () {
			const pdfCopy = yield PDFDocument_PDFDocument.create();
			const contentPages = yield pdfCopy.copyPages(this, this.getPageIndices());
			for (let idx = 0, len = contentPages.length; idx < len; idx++) {
				pdfCopy.addPage(contentPages[idx]);
			}
			if (this.getAuthor() !== undefined) {
				pdfCopy.setAuthor(this.getAuthor());
			}
			if (this.getCreationDate() !== undefined) {
				pdfCopy.setCreationDate(this.getCreationDate());
			}
			if (this.getCreator() !== undefined) {
				pdfCopy.setCreator(this.getCreator());
			}
			if (this.getLanguage() !== undefined) {
				pdfCopy.setLanguage(this.getLanguage());
			}
			if (this.getModificationDate() !== undefined) {
				pdfCopy.setModificationDate(this.getModificationDate());
			}
			if (this.getProducer() !== undefined) {
				pdfCopy.setProducer(this.getProducer());
			}
			if (this.getSubject() !== undefined) {
				pdfCopy.setSubject(this.getSubject());
			}
			if (this.getTitle() !== undefined) {
				pdfCopy.setTitle(this.getTitle());
			}
			pdfCopy.defaultWordBreaks = this.defaultWordBreaks;
			return pdfCopy;
		});
	}
	addJavaScript(name, script) {
		validators_assertIs(name, 'name', ['string']);
		validators_assertIs(script, 'script', ['string']);
		const embedder = embedders_JavaScriptEmbedder.for(script, name);
		const ref = this.context.nextRef();
		const javaScript = api_PDFJavaScript.of(ref, this, embedder);
		this.javaScripts.push(javaScript);
	}
	getDocumentJavaScripts() {
		var _a;
		const scripts = [];
		const namesDict = this.catalog.lookupMaybe(objects_PDFName.of('Names'), objects_PDFDict);
		const javascriptDict = namesDict === null || namesDict === void 0 ? void 0 : namesDict.lookupMaybe(objects_PDFName.of('JavaScript'), objects_PDFDict);
		const jsNames = javascriptDict === null || javascriptDict === void 0 ? void 0 : javascriptDict.lookupMaybe(objects_PDFName.of('Names'), objects_PDFArray);
		if (!jsNames)
			return scripts;
		// Names array is a flat array of [name1, dict1, name2, dict2, ...]
		for (let idx = 0; idx < jsNames.size(); idx += 2) {
			const nameObj = jsNames.get(idx);
			const actionObj = jsNames.get(idx + 1);
			if (!nameObj || !actionObj)
				continue;
			let name;
			if (nameObj instanceof objects_PDFString) {
				name = nameObj.asString();
			}
			else if (nameObj instanceof objects_PDFHexString) {
				name = nameObj.decodeText();
			}
			else {
				continue;
			}
			const actionDict = actionObj instanceof objects_PDFRef
				? this.context.lookupMaybe(actionObj, objects_PDFDict)
				: actionObj instanceof objects_PDFDict
					? actionObj
					: undefined;
			if (!actionDict)
				continue;
			const script = (_a = PDFJavaScriptAction.of(actionDict, this, actionObj instanceof objects_PDFRef ? actionObj : undefined)) === null || _a === void 0 ? void 0 : _a.getScript();
			if (!script)
				continue;
			scripts.push({ name, script });
		}
		return scripts;
	}
	getXFAJavaScripts() {
		var _a, _b;
		// Avoid [[getForm]] (strips XFA) and formCache.access() (creates AcroForm).
		return (_b = (_a = this.getExistingForm()) === null || _a === void 0 ? void 0 : _a.getXFAJavaScripts()) !== null && _b !== void 0 ? _b : [];
	}
	setXFAJavaScript(fieldName, eventName, newScript) {
		const form = this.getExistingForm();
		if (!form) {
			throw new Error('XFA form not found in document. Ensure the document has XFA forms and was loaded with preserveXFA: true.');
		}
		form.setXFAJavaScript(fieldName, eventName, newScript);
	}
	attach(attachment_1, name_1) {
		return modules_awaiter(this, arguments, void 0, function* (attachment, name, options = {}) {
			validators_assertIs(attachment, 'attachment', [
				'string',
				ArrayBuffer,
				'ArrayBufferView',
			]);
			validators_assertIs(name, 'name', ['string']);
			validators_assertOrUndefined(options.mimeType, 'mimeType', ['string']);
			validators_assertOrUndefined(options.description, 'description', ['string']);
			validators_assertOrUndefined(options.creationDate, 'options.creationDate', [Date]);
			validators_assertOrUndefined(options.modificationDate, 'options.modificationDate', [
				Date,
			]);
			validators_assertIsOneOfOrUndefined(options.afRelationship, 'options.afRelationship', FileEmbedder_AFRelationship);
			const bytes = arrays_toUint8Array(attachment);
			const embedder = embedders_FileEmbedder.for(bytes, name, options);
			const ref = this.context.nextRef();
			const embeddedFile = api_PDFEmbeddedFile.of(ref, this, embedder);
			this.embeddedFiles.push(embeddedFile);
		});
	}
	getRawAttachments() {
		if (!this.catalog.has(objects_PDFName.of('Names')))
			return [];
		const Names = this.catalog.lookup(objects_PDFName.of('Names'), objects_PDFDict);
		if (!Names.has(objects_PDFName.of('EmbeddedFiles')))
			return [];
		const EmbeddedFiles = Names.lookup(objects_PDFName.of('EmbeddedFiles'), objects_PDFDict);
		if (!EmbeddedFiles.has(objects_PDFName.of('Names')))
			return [];
		const EFNames = EmbeddedFiles.lookup(objects_PDFName.of('Names'), objects_PDFArray);
		const rawAttachments = [];
		for (let idx = 0, len = EFNames.size(); idx < len; idx += 2) {
			const fileName = EFNames.lookup(idx);
			const fileSpec = EFNames.lookup(idx + 1, objects_PDFDict);
			rawAttachments.push({
				fileName,
				fileSpec,
				specRef: EFNames.get(idx + 1),
			});
		}
		return rawAttachments;
	}
	getSavedAttachments() {
		const rawAttachments = this.getRawAttachments();
		return rawAttachments.flatMap(({ fileName, fileSpec, specRef }) => {
			const efDict = fileSpec.lookup(objects_PDFName.of('EF'));
			if (!(efDict instanceof objects_PDFDict))
				return [];
			const stream = efDict.lookup(objects_PDFName.of('F'));
			if (!(stream instanceof objects_PDFStream))
				return [];
			const afr = fileSpec.lookup(objects_PDFName.of('AFRelationship'));
			const afRelationship = afr instanceof objects_PDFName
				? afr.toString().slice(1) // Remove leading slash
				: afr instanceof objects_PDFString
					? afr.decodeText()
					: undefined;
			const embeddedFileDict = stream.dict;
			const subtype = embeddedFileDict.lookup(objects_PDFName.of('Subtype'));
			const mimeType = subtype instanceof objects_PDFName
				? subtype.toString().slice(1)
				: subtype instanceof objects_PDFString
					? subtype.decodeText()
					: undefined;
			const paramsDict = embeddedFileDict.lookup(objects_PDFName.of('Params'), objects_PDFDict);
			let creationDate;
			let modificationDate;
			if (paramsDict instanceof objects_PDFDict) {
				const creationDateRaw = paramsDict.lookup(objects_PDFName.of('CreationDate'));
				const modDateRaw = paramsDict.lookup(objects_PDFName.of('ModDate'));
				if (creationDateRaw instanceof objects_PDFString) {
					creationDate = creationDateRaw.decodeDate();
				}
				if (modDateRaw instanceof objects_PDFString) {
					modificationDate = modDateRaw.decodeDate();
				}
			}
			const descRaw = fileSpec.lookup(objects_PDFName.of('Desc'));
			let description;
			if (descRaw instanceof objects_PDFHexString) {
				description = descRaw.decodeText();
			}
			return [
				{
					name: fileName.decodeText(),
					data: decodePDFRawStream(stream).decode(),
					mimeType: mimeType === null || mimeType === void 0 ? void 0 : mimeType.replace(/#([0-9A-Fa-f]{2})/g, (_, hex) => String.fromCharCode(parseInt(hex, 16))),
					afRelationship: afRelationship,
					description,
					creationDate,
					modificationDate,
					embeddedFileDict: efDict,
					specRef,
				},
			];
		});
	}
	getUnsavedAttachments() {
		const attachments = this.embeddedFiles.flatMap((file) => {
			if (file.getAlreadyEmbedded())
				return [];
			const embedder = file.getEmbedder();
			return {
				name: embedder.fileName,
				data: embedder.getFileData(),
				description: embedder.options.description,
				mimeType: embedder.options.mimeType,
				afRelationship: embedder.options.afRelationship,
				creationDate: embedder.options.creationDate,
				modificationDate: embedder.options.modificationDate,
				pdfEmbeddedFile: file,
			};
		});
		return attachments;
	}
	getAttachments() {
		const savedAttachments = this.getSavedAttachments();
		const unsavedAttachments = this.getUnsavedAttachments();
		return [...savedAttachments, ...unsavedAttachments];
	}
	detach(name) {
		const attachedFiles = this.getAttachments();
		attachedFiles.forEach((file) => {
			var _a, _b, _c;
			if (file.name !== name)
				return;
			// the file wasn't embedded into context yet
			if ('pdfEmbeddedFile' in file) {
				const i = this.embeddedFiles.findIndex((f) => file.pdfEmbeddedFile === f);
				if (i !== undefined)
					this.embeddedFiles.splice(i, 1);
			}
			else {
				// remove references from catalog
				const namesArr = (_a = this.catalog
					.Names()) === null || _a === void 0 ? void 0 : _a.lookup(objects_PDFName.of('EmbeddedFiles'), objects_PDFDict).lookup(objects_PDFName.of('Names'), objects_PDFArray);
				const iNames = namesArr === null || namesArr === void 0 ? void 0 : namesArr.indexOf(file.specRef);
				if (iNames !== undefined && iNames > 0) {
					// attachment spec ref
					namesArr === null || namesArr === void 0 ? void 0 : namesArr.remove(iNames);
					// attachment name
					namesArr === null || namesArr === void 0 ? void 0 : namesArr.remove(iNames - 1);
				}
				// AF-Tag for PDF-A3 compliance
				const AF = this.catalog.AttachedFiles();
				const afIndex = AF === null || AF === void 0 ? void 0 : AF.indexOf(file.specRef);
				if (afIndex !== undefined)
					AF === null || AF === void 0 ? void 0 : AF.remove(afIndex);
				// remove references from context
				const streamRef = (_c = (_b = this.context
					.lookupMaybe(file.specRef, objects_PDFDict)) === null || _b === void 0 ? void 0 : _b.lookupMaybe(objects_PDFName.of('EF'), objects_PDFDict)) === null || _c === void 0 ? void 0 : _c.get(objects_PDFName.of('F'));
				if (streamRef)
					this.context.delete(streamRef);
				this.context.delete(file.specRef);
			}
		});
	}
	embedFont(font_1) {
		return modules_awaiter(this, arguments, void 0, function* (font, options = {}) {
			const { subset = false, customName, features, postscriptName } = options;
			validators_assertIs(font, 'font', ['string', ArrayBuffer, 'ArrayBufferView']);
			validators_assertIs(subset, 'subset', ['boolean']);
			validators_assertOrUndefined(postscriptName, 'postscriptName', ['string']);
			let embedder;
			if (isStandardFont(font)) {
				embedder = embedders_StandardFontEmbedder.for(font, customName);
			}
			else if (canBeConvertedToUint8Array(font)) {
				const bytes = arrays_toUint8Array(font);
				const fontkit = this.assertFontkit();
				embedder = subset
					? yield embedders_CustomFontSubsetEmbedder.for(fontkit, bytes, customName, features, postscriptName)
					: yield embedders_CustomFontEmbedder.for(fontkit, bytes, customName, features, postscriptName);
			}
			else {
				throw new TypeError('`font` must be one of `StandardFonts | string | ArrayBuffer | ArrayBufferView`');
			}
			const ref = this.context.nextRef();
			const pdfFont = api_PDFFont.of(ref, this, embedder);
			this.fonts.push(pdfFont);
			return pdfFont;
		});
	}
	embedStandardFont(font, customName) {
		validators_assertIs(font, 'font', ['string']);
		if (!isStandardFont(font)) {
			throw new TypeError('`font` must be one of type `StandardFonts`');
		}
		const embedder = embedders_StandardFontEmbedder.for(font, customName);
		const ref = this.context.nextRef();
		const pdfFont = api_PDFFont.of(ref, this, embedder);
		this.fonts.push(pdfFont);
		return pdfFont;
	}
	embedJpg(jpg) {
		return modules_awaiter(this, void 0, void 0, function* () {
			validators_assertIs(jpg, 'jpg', ['string', ArrayBuffer, 'ArrayBufferView']);
			const bytes = arrays_toUint8Array(jpg);
			const embedder = yield embedders_JpegEmbedder.for(bytes);
			const ref = this.context.nextRef();
			const pdfImage = api_PDFImage.of(ref, this, embedder);
			this.images.push(pdfImage);
			return pdfImage;
		});
	}
	embedPng(png) {
		return modules_awaiter(this, void 0, void 0, function* () {
			validators_assertIs(png, 'png', ['string', ArrayBuffer, 'ArrayBufferView']);
			const bytes = arrays_toUint8Array(png);
			const embedder = yield embedders_PngEmbedder.for(bytes);
			const ref = this.context.nextRef();
			const pdfImage = api_PDFImage.of(ref, this, embedder);
			this.images.push(pdfImage);
			return pdfImage;
		});
	}
	embedSvg(svg) {
		return modules_awaiter(this, void 0, void 0, function* () {
			if (!svg)
				return new PDFSvg(svg);
			const parsedSvg = (0,left_out/* parse */.qg)(svg);
			const findImages = (element) => {
				if (element.tagName === 'image')
					return [element];
				else {
					return element.childNodes
						.map((child) => child.nodeType === left_out/* NodeType */.Z6.ELEMENT_NODE ? findImages(child) : [])
						.flat();
				}
			};
			const images = findImages(parsedSvg);
			const imagesDict = {};
			yield Promise.all(images.map((image) => modules_awaiter(this, void 0, void 0, function* () {
				var _a;
				const href = (_a = image.attributes.href) !== null && _a !== void 0 ? _a : image.attributes['xlink:href'];
				if (!href || imagesDict[href])
					return;
				const isPng = href.match(/\.png(\?|$)|^data:image\/png;base64/gim);
				const pdfImage = isPng
					? yield this.embedPng(href)
					: yield this.embedJpg(href);
				imagesDict[href] = pdfImage;
			})));
			return new PDFSvg(svg, imagesDict);
		});
	}
	embedPdf(pdf_1) {
		return modules_awaiter(this, arguments, void 0, function* (pdf, indices = [0]) {
			validators_assertIs(pdf, 'pdf', [
				'string',
				ArrayBuffer,
				'ArrayBufferView',
				[PDFDocument_PDFDocument, 'PDFDocument'],
			]);
			validators_assertIs(indices, 'indices', [Array]);
			const srcDoc = pdf instanceof PDFDocument_PDFDocument ? pdf : yield PDFDocument_PDFDocument.load(pdf);
			const srcPages = pluckIndices(srcDoc.getPages(), indices);
			return this.embedPages(srcPages);
		});
	}
	embedPage(page, boundingBox, transformationMatrix) {
		return modules_awaiter(this, void 0, void 0, function* () {
			validators_assertIs(page, 'page', [[api_PDFPage, 'PDFPage']]);
			const [embeddedPage] = yield this.embedPages([page], [boundingBox], [transformationMatrix]);
			return embeddedPage;
		});
	}
	embedPages(pages_1) {
		return modules_awaiter(this, arguments, void 0, function* (pages, boundingBoxes = [], transformationMatrices = []) {
			if (pages.length === 0)
				return [];
			// Assert all pages have the same context
			for (let idx = 0, len = pages.length - 1; idx < len; idx++) {
				const currPage = pages[idx];
				const nextPage = pages[idx + 1];
				if (currPage.node.context !== nextPage.node.context) {
					throw new PageEmbeddingMismatchedContextError();
				}
			}
			const context = pages[0].node.context;
			const maybeCopyPage = context === this.context
				? (p) => p
				: core_PDFObjectCopier.for(context, this.context).copy;
			const embeddedPages = new Array(pages.length);
			for (let idx = 0, len = pages.length; idx < len; idx++) {
				const page = maybeCopyPage(pages[idx].node);
				const box = boundingBoxes[idx];
				const matrix = transformationMatrices[idx];
				const embedder = yield embedders_PDFPageEmbedder.for(page, box, matrix);
				const ref = this.context.nextRef();
				embeddedPages[idx] = api_PDFEmbeddedPage.of(ref, this, embedder);
			}
			this.embeddedPages.push(...embeddedPages);
			return embeddedPages;
		});
	}
	encrypt(options) {
		// PDF/A forbids encryption — refuse when the catalog already claims PDF/A.
		if (catalogMetadata_readCatalogPDFAConformance(this.catalog)) {
			throw new Error('Cannot encrypt a PDF/A document: PDF/A forbids encryption. A file ' +
				'cannot be both encrypted and PDF/A compliant.');
		}
		this.context.security = security_PDFSecurity.create(this.context, options).encrypt();
	}
	flush() {
		return modules_awaiter(this, void 0, void 0, function* () {
			yield this.embedAll(this.fonts);
			yield this.embedAll(this.images);
			yield this.embedAll(this.embeddedPages);
			yield this.embedAll(this.embeddedFiles);
			yield this.embedAll(this.javaScripts);
		});
	}
	save() {
		return modules_awaiter(this, arguments, void 0, function* (options = {}) {
			var _a;
			const vparts = this.context.header.getVersionString().split('.');
			const pdfaPart = (_a = catalogMetadata_readCatalogPDFAConformance(this.catalog)) === null || _a === void 0 ? void 0 : _a.part;
			const uOS = 
			// PDF/A-1 forbids object and cross-reference streams, so never enable
			// them by default when targeting that part.
			pdfaPart !== 1 &&
				(options.rewrite || Number(vparts[0]) > 1 || Number(vparts[1]) >= 5);
			const { useObjectStreams = uOS, addDefaultPage = true, objectsPerTick = 50, updateFieldAppearances = true, rewrite = false, } = options;
			validators_assertIs(useObjectStreams, 'useObjectStreams', ['boolean']);
			validators_assertIs(addDefaultPage, 'addDefaultPage', ['boolean']);
			validators_assertIs(objectsPerTick, 'objectsPerTick', ['number']);
			validators_assertIs(updateFieldAppearances, 'updateFieldAppearances', ['boolean']);
			validators_assertIs(rewrite, 'rewrite', ['boolean']);
			if (pdfaPart === 1 && useObjectStreams) {
				throw new Error('PDF/A-1 forbids object and cross-reference streams. ' +
					'Save with useObjectStreams: false (the default for PDF/A-1).');
			}
			// Object streams require PDF >= 1.5. If a loaded document still advertises
			// an older header (e.g. 1.3/1.4) but we are about to emit ObjStm — typically
			// via `rewrite: true` — bump the header so the declared version matches the
			// features we write.
			if (useObjectStreams) {
				const [maj, min] = this.context.header
					.getVersionString()
					.split('.')
					.map(Number);
				if (maj < 1 || (maj === 1 && min < 5)) {
					this.context.header = document_PDFHeader.forVersion(1, 7);
				}
			}
			const incrementalUpdate = !rewrite &&
				this.context.pdfFileDetails.originalBytes &&
				this.context.snapshot;
			if (incrementalUpdate) {
				options.addDefaultPage = false;
				options.updateFieldAppearances = false;
			}
			yield this.prepareForSave(options);
			const Writer = useObjectStreams ? writers_PDFStreamWriter : writers_PDFWriter;
			if (incrementalUpdate) {
				const increment = yield Writer.forContextWithSnapshot(this.context, objectsPerTick, this.context.snapshot).serializeToBuffer();
				const result = new Uint8Array(this.context.pdfFileDetails.originalBytes.byteLength +
					increment.byteLength);
				result.set(this.context.pdfFileDetails.originalBytes);
				result.set(increment, this.context.pdfFileDetails.originalBytes.byteLength);
				return result;
			}
			return Writer.forContext(this.context, objectsPerTick).serializeToBuffer();
		});
	}
	saveIncremental(snapshot_1) {
		return modules_awaiter(this, arguments, void 0, function* (snapshot, options = {}) {
			var _a;
			// check PDF version
			const vparts = this.context.header.getVersionString().split('.');
			const pdfaPart = (_a = catalogMetadata_readCatalogPDFAConformance(this.catalog)) === null || _a === void 0 ? void 0 : _a.part;
			const uOS = pdfaPart !== 1 && (Number(vparts[0]) > 1 || Number(vparts[1]) >= 5);
			const { objectsPerTick = 50 } = options;
			validators_assertIs(objectsPerTick, 'objectsPerTick', ['number']);
			if (pdfaPart === 1 && options.useObjectStreams === true) {
				throw new Error('PDF/A-1 forbids object and cross-reference streams. ' +
					'Save with useObjectStreams: false (the default for PDF/A-1).');
			}
			const saveOptions = Object.assign(Object.assign({ useObjectStreams: uOS }, options), { addDefaultPage: false, updateFieldAppearances: false });
			yield this.prepareForSave(saveOptions);
			const Writer = saveOptions.useObjectStreams ? writers_PDFStreamWriter : writers_PDFWriter;
			return Writer.forContextWithSnapshot(this.context, objectsPerTick, snapshot).serializeToBuffer();
		});
	}
	saveAsBase64() {
		return modules_awaiter(this, arguments, void 0, function* (options = {}) {
			const { dataUri = false } = options, otherOptions = __rest(options, ["dataUri"]);
			validators_assertIs(dataUri, 'dataUri', ['boolean']);
			const bytes = yield this.save(otherOptions);
			const base64 = encodeToBase64(bytes);
			return dataUri ? `data:application/pdf;base64,${base64}` : base64;
		});
	}
	findPageForAnnotationRef(ref) {
		const pages = this.getPages();
		for (let idx = 0, len = pages.length; idx < len; idx++) {
			const page = pages[idx];
			const annotations = page.node.Annots();
			if ((annotations === null || annotations === void 0 ? void 0 : annotations.indexOf(ref)) !== undefined) {
				return page;
			}
		}
		return undefined;
	}
	takeSnapshot() {
		const indirectObjects = new Set();
		const snapshot = new IncrementalDocumentSnapshot(this.context.largestObjectNumber, indirectObjects, this.context.pdfFileDetails.pdfSize, this.context.pdfFileDetails.prevStartXRef, this.context);
		if (!this.context.snapshot && this.context.pdfFileDetails.originalBytes) {
			this.context.snapshot = snapshot;
			this.catalog.registerChange();
		}
		return snapshot;
	}
	commit() {
		return modules_awaiter(this, arguments, void 0, function* (options = {}) {
			if (!this.context.snapshot || !this.context.pdfFileDetails.originalBytes) {
				throw new Error('commit() requires the document to be loaded with forIncrementalUpdate: true');
			}
			const incrementalBytes = yield this.saveIncremental(this.context.snapshot, options);
			const originalBytes = this.context.pdfFileDetails.originalBytes;
			const newPdfBytes = new Uint8Array(originalBytes.byteLength + incrementalBytes.byteLength);
			newPdfBytes.set(originalBytes);
			newPdfBytes.set(incrementalBytes, originalBytes.byteLength);
			this.context.pdfFileDetails.originalBytes = newPdfBytes;
			this.context.pdfFileDetails.pdfSize = newPdfBytes.byteLength;
			const incrementalStr = new TextDecoder('latin1').decode(incrementalBytes);
			const startxrefMatch = incrementalStr.match(/startxref\s+(\d+)/);
			if (startxrefMatch) {
				this.context.pdfFileDetails.prevStartXRef = parseInt(startxrefMatch[1], 10);
			}
			else {
				this.context.pdfFileDetails.prevStartXRef = originalBytes.byteLength;
			}
			this.context.snapshot = this.takeSnapshot();
			return newPdfBytes;
		});
	}
	prepareForSave(options) {
		return modules_awaiter(this, void 0, void 0, function* () {
			const { addDefaultPage = true, updateFieldAppearances = true } = options;
			validators_assertIs(addDefaultPage, 'addDefaultPage', ['boolean']);
			validators_assertIs(updateFieldAppearances, 'updateFieldAppearances', ['boolean']);
			if (addDefaultPage && this.getPageCount() === 0)
				this.addPage();
			if (updateFieldAppearances) {
				const form = this.formCache.getValue();
				if (form)
					form.updateFieldAppearances();
			}
			// Keep Info dict and XMP Metadata equivalent, as required by PDF/A.
			this.syncPDFAMetadata();
			yield this.flush();
		});
	}
	embedAll(embeddables) {
		return modules_awaiter(this, void 0, void 0, function* () {
			for (let idx = 0, len = embeddables.length; idx < len; idx++) {
				yield embeddables[idx].embed();
			}
		});
	}
	updateInfoDict() {
		const pdfLib = 'pdf-lib (https://github.com/Hopding/pdf-lib)';
		const now = new Date();
		const info = this.getInfoDict();
		this.setProducer(pdfLib);
		this.setModificationDate(now);
		if (!info.get(objects_PDFName.of('Creator')))
			this.setCreator(pdfLib);
		if (!info.get(objects_PDFName.of('CreationDate')))
			this.setCreationDate(now);
	}
	syncPDFAMetadata(extraExtensions, conformance) {
		if (!this.managePDFAMetadata)
			return;
		const conf = conformance !== null && conformance !== void 0 ? conformance : catalogMetadata_readCatalogPDFAConformance(this.catalog);
		if (!conf)
			return;
		const existingXml = readCatalogMetadataXml(this.catalog);
		const preserved = existingXml
			? extractForeignXmpDescriptions(existingXml)
			: [];
		const extensions = mergeXmpExtensionFragments(extraExtensions, preserved);
		const metadataXML = buildPDFAMetadata({
			conformance: conf,
			title: this.getTitle(),
			author: this.getAuthor(),
			subject: this.getSubject(),
			keywords: this.getKeywords(),
			creator: this.getCreator(),
			producer: this.getProducer(),
			creationDate: this.getCreationDate(),
			modificationDate: this.getModificationDate(),
			extensions,
		});
		this.writeCatalogMetadataXml(metadataXML);
	}
	writeCatalogMetadataXml(metadataXML) {
		// Unfiltered UTF-8 stream so validators can read XMP without decompressing.
		const metadataStream = this.context.stream(utf8Encode(metadataXML, false), {
			Type: 'Metadata',
			Subtype: 'XML',
		});
		const metaKey = objects_PDFName.of('Metadata');
		const existingRef = this.catalog.get(metaKey);
		if (existingRef instanceof objects_PDFRef) {
			// Reuse the catalog ref so repeated saves do not orphan Metadata streams.
			this.context.assign(existingRef, metadataStream);
			if (this.context.snapshot) {
				this.context.snapshot.markRefForSave(existingRef);
			}
		}
		else {
			this.catalog.set(metaKey, this.context.register(metadataStream));
		}
	}
	getInfoDict() {
		const existingInfo = this.context.lookup(this.context.trailerInfo.Info);
		if (existingInfo instanceof objects_PDFDict)
			return existingInfo;
		const newInfo = this.context.obj({});
		this.context.trailerInfo.Info = this.context.register(newInfo);
		return newInfo;
	}
	assertFontkit() {
		if (!this.fontkit)
			throw new FontkitNotRegisteredError();
		return this.fontkit;
	}
	getExistingForm() {
		const cached = this.formCache.getValue();
		if (cached)
			return cached;
		const acroForm = this.catalog.getAcroForm();
		if (!acroForm)
			return undefined;
		return form_PDFForm.of(acroForm, this);
	}
}
/* tslint:disable-next-line only-arrow-functions */
function assertIsLiteralOrHexString(pdfObject) {
	if (!(pdfObject instanceof objects_PDFHexString) &&
		!(pdfObject instanceof objects_PDFString)) {
		throw new UnexpectedObjectTypeError([objects_PDFHexString, objects_PDFString], pdfObject);
	}
}
//# sourceMappingURL=PDFDocument.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/api/extraction/ContentStreamParser.js





const parseContentStream = (bytes) => {
	const parser = new ContentStreamParser(bytes);
	return parser.parse();
};
class ContentStreamParser {
	constructor(bytes) {
		this.idx = 0;
		this.bytes = bytes;
	}
	parse() {
		const operations = [];
		let args = [];
		while (!this.done()) {
			this.skipWhitespaceAndComments();
			if (this.done())
				break;
			const byte = this.peek();
			if (byte === syntax_CharCodes.ForwardSlash) {
				args.push(this.parseName());
				continue;
			}
			if (byte === syntax_CharCodes.LeftParen) {
				args.push(this.parseLiteralString());
				continue;
			}
			if (byte === syntax_CharCodes.LessThan &&
				this.peekAhead(1) === syntax_CharCodes.LessThan) {
				args.push(this.parseDict());
				continue;
			}
			if (byte === syntax_CharCodes.LessThan) {
				args.push(this.parseHexString());
				continue;
			}
			if (byte === syntax_CharCodes.LeftSquareBracket) {
				args.push(this.parseArray());
				continue;
			}
			if (byte === syntax_CharCodes.Plus ||
				byte === syntax_CharCodes.Minus ||
				byte === syntax_CharCodes.Period ||
				IsDigit[byte]) {
				args.push(this.parseNumber());
				continue;
			}
			// Operator (or keyword true/false/null — treat as operand-like no-ops via skip)
			const op = this.parseOperator();
			if (op === 'true') {
				args.push(1);
				continue;
			}
			if (op === 'false') {
				args.push(0);
				continue;
			}
			if (op === 'null') {
				args.push(0);
				continue;
			}
			if (op === 'BI') {
				this.skipInlineImage();
				args = [];
				continue;
			}
			operations.push({ name: op, args });
			args = [];
		}
		return operations;
	}
	done() {
		return this.idx >= this.bytes.length;
	}
	peek() {
		return this.bytes[this.idx];
	}
	peekAhead(n) {
		return this.bytes[this.idx + n];
	}
	next() {
		return this.bytes[this.idx++];
	}
	skipWhitespaceAndComments() {
		while (!this.done()) {
			const byte = this.peek();
			if (IsWhitespace[byte]) {
				this.next();
				continue;
			}
			if (byte === syntax_CharCodes.Percent) {
				while (!this.done()) {
					const b = this.next();
					if (b === syntax_CharCodes.Newline || b === syntax_CharCodes.CarriageReturn)
						break;
				}
				continue;
			}
			break;
		}
	}
	parseName() {
		this.next(); // /
		let value = '';
		while (!this.done()) {
			const byte = this.peek();
			if (IsWhitespace[byte] || IsDelimiter[byte])
				break;
			value += charFromCode(this.next());
		}
		// Decode #HH escapes
		value = value.replace(/#([0-9A-Fa-f]{2})/g, (_, hex) => charFromCode(parseInt(hex, 16)));
		return { type: 'name', value };
	}
	parseNumber() {
		let value = '';
		while (!this.done()) {
			const byte = this.peek();
			if (!IsNumeric[byte])
				break;
			value += charFromCode(this.next());
			if (byte === syntax_CharCodes.Period)
				break;
		}
		while (!this.done() && IsDigit[this.peek()]) {
			value += charFromCode(this.next());
		}
		return Number(value);
	}
	parseHexString() {
		this.next(); // <
		let hex = '';
		while (!this.done()) {
			const byte = this.peek();
			if (byte === syntax_CharCodes.GreaterThan) {
				this.next();
				break;
			}
			if (!IsWhitespace[byte])
				hex += charFromCode(this.next());
			else
				this.next();
		}
		if (hex.length % 2 === 1)
			hex += '0';
		const bytes = new Uint8Array(hex.length / 2);
		for (let i = 0; i < bytes.length; i++) {
			bytes[i] = parseInt(hex.substring(i * 2, i * 2 + 2), 16);
		}
		return { type: 'hexString', bytes };
	}
	parseLiteralString() {
		this.next(); // (
		const out = [];
		let depth = 1;
		while (!this.done() && depth > 0) {
			const byte = this.next();
			if (byte === syntax_CharCodes.BackSlash) {
				if (this.done())
					break;
				const esc = this.next();
				if (esc === syntax_CharCodes.n)
					out.push(syntax_CharCodes.Newline);
				else if (esc === syntax_CharCodes.r)
					out.push(syntax_CharCodes.CarriageReturn);
				else if (esc === syntax_CharCodes.t)
					out.push(syntax_CharCodes.Tab);
				else if (esc === syntax_CharCodes.b)
					out.push(syntax_CharCodes.Backspace);
				else if (esc === syntax_CharCodes.f)
					out.push(syntax_CharCodes.FormFeed);
				else if (esc === syntax_CharCodes.LeftParen)
					out.push(syntax_CharCodes.LeftParen);
				else if (esc === syntax_CharCodes.RightParen)
					out.push(syntax_CharCodes.RightParen);
				else if (esc === syntax_CharCodes.BackSlash)
					out.push(syntax_CharCodes.BackSlash);
				else if (IsDigit[esc]) {
					let oct = charFromCode(esc);
					if (!this.done() && IsDigit[this.peek()]) {
						oct += charFromCode(this.next());
					}
					if (!this.done() && IsDigit[this.peek()]) {
						oct += charFromCode(this.next());
					}
					out.push(parseInt(oct, 8) & 0xff);
				}
				else if (esc === syntax_CharCodes.Newline ||
					esc === syntax_CharCodes.CarriageReturn) {
					// line continuation — skip
					if (esc === syntax_CharCodes.CarriageReturn &&
						!this.done() &&
						this.peek() === syntax_CharCodes.Newline) {
						this.next();
					}
				}
				else {
					out.push(esc);
				}
			}
			else if (byte === syntax_CharCodes.LeftParen) {
				depth++;
				out.push(byte);
			}
			else if (byte === syntax_CharCodes.RightParen) {
				depth--;
				if (depth > 0)
					out.push(byte);
			}
			else {
				out.push(byte);
			}
		}
		return { type: 'string', bytes: Uint8Array.from(out) };
	}
	parseArray() {
		this.next(); // [
		const items = [];
		while (!this.done()) {
			this.skipWhitespaceAndComments();
			if (this.done())
				break;
			if (this.peek() === syntax_CharCodes.RightSquareBracket) {
				this.next();
				break;
			}
			// Reuse operand parsers; operators shouldn't appear in arrays, but TJ has nested strings/numbers
			const byte = this.peek();
			if (byte === syntax_CharCodes.ForwardSlash)
				items.push(this.parseName());
			else if (byte === syntax_CharCodes.LeftParen) {
				items.push(this.parseLiteralString());
			}
			else if (byte === syntax_CharCodes.LessThan &&
				this.peekAhead(1) === syntax_CharCodes.LessThan) {
				items.push(this.parseDict());
			}
			else if (byte === syntax_CharCodes.LessThan)
				items.push(this.parseHexString());
			else if (byte === syntax_CharCodes.LeftSquareBracket) {
				items.push(this.parseArray());
			}
			else if (byte === syntax_CharCodes.Plus ||
				byte === syntax_CharCodes.Minus ||
				byte === syntax_CharCodes.Period ||
				IsDigit[byte]) {
				items.push(this.parseNumber());
			}
			else {
				// Unexpected operator-like token inside array — skip as name-ish
				this.parseOperator();
			}
		}
		return items;
	}
	parseDict() {
		this.next(); // <
		this.next(); // <
		const dict = {};
		while (!this.done()) {
			this.skipWhitespaceAndComments();
			if (this.peek() === syntax_CharCodes.GreaterThan &&
				this.peekAhead(1) === syntax_CharCodes.GreaterThan) {
				this.next();
				this.next();
				break;
			}
			const key = this.parseName();
			this.skipWhitespaceAndComments();
			const byte = this.peek();
			let value;
			if (byte === syntax_CharCodes.ForwardSlash)
				value = this.parseName();
			else if (byte === syntax_CharCodes.LeftParen)
				value = this.parseLiteralString();
			else if (byte === syntax_CharCodes.LessThan &&
				this.peekAhead(1) === syntax_CharCodes.LessThan) {
				value = this.parseDict();
			}
			else if (byte === syntax_CharCodes.LessThan)
				value = this.parseHexString();
			else if (byte === syntax_CharCodes.LeftSquareBracket)
				value = this.parseArray();
			else if (byte === syntax_CharCodes.Plus ||
				byte === syntax_CharCodes.Minus ||
				byte === syntax_CharCodes.Period ||
				IsDigit[byte]) {
				value = this.parseNumber();
			}
			else {
				const op = this.parseOperator();
				value = op === 'true' ? 1 : op === 'false' ? 0 : op === 'null' ? 0 : op;
			}
			dict[key.value] = value;
		}
		return dict;
	}
	parseOperator() {
		const first = this.peek();
		// Single-char operators ' and "
		if (first === 39 /* ' */ || first === 34 /* " */) {
			return charFromCode(this.next());
		}
		let value = '';
		while (!this.done()) {
			const byte = this.peek();
			if (IsWhitespace[byte] || IsDelimiter[byte])
				break;
			value += charFromCode(this.next());
		}
		return value;
	}
	skipInlineImage() {
		// Skip until ID, then consume until EI after whitespace
		while (!this.done()) {
			this.skipWhitespaceAndComments();
			if (this.done())
				return;
			// Look for ID keyword
			if (this.peek() === 73 /* I */ &&
				this.peekAhead(1) === syntax_CharCodes.D &&
				(this.idx + 2 >= this.bytes.length ||
					IsWhitespace[this.bytes[this.idx + 2]] ||
					IsDelimiter[this.bytes[this.idx + 2]])) {
				this.next();
				this.next();
				// Skip one whitespace after ID
				if (!this.done() && IsWhitespace[this.peek()])
					this.next();
				break;
			}
			// Skip a dict key/value or token
			if (this.peek() === syntax_CharCodes.ForwardSlash) {
				this.parseName();
				this.skipWhitespaceAndComments();
				// skip value crudely
				const b = this.peek();
				if (b === syntax_CharCodes.ForwardSlash)
					this.parseName();
				else if (IsNumeric[b] ||
					b === syntax_CharCodes.Plus ||
					b === syntax_CharCodes.Minus) {
					this.parseNumber();
				}
				else if (b === syntax_CharCodes.LeftParen)
					this.parseLiteralString();
				else if (b === syntax_CharCodes.LessThan) {
					if (this.peekAhead(1) === syntax_CharCodes.LessThan)
						this.parseDict();
					else
						this.parseHexString();
				}
				else
					this.parseOperator();
			}
			else {
				this.parseOperator();
			}
		}
		// Scan for EI
		while (!this.done()) {
			if (this.peek() === syntax_CharCodes.E &&
				this.peekAhead(1) === 73 /* I */ &&
				(this.idx === 0 || IsWhitespace[this.bytes[this.idx - 1]] || true)) {
				// EI must be preceded by whitespace or start; check previous byte
				const prev = this.idx > 0 ? this.bytes[this.idx - 1] : syntax_CharCodes.Space;
				const next = this.bytes[this.idx + 2];
				if (IsWhitespace[prev] &&
					(next === undefined || IsWhitespace[next] || IsDelimiter[next])) {
					this.next();
					this.next();
					return;
				}
			}
			this.next();
		}
	}
}
//# sourceMappingURL=ContentStreamParser.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/api/extraction/ToUnicode.js

const parseToUnicode = (data) => {
	const text = typeof data === 'string' ? data : arrayAsString(data);
	const map = new Map();
	// bfchar: <src> <dst>
	const bfcharRe = /(\d+)\s+beginbfchar([\s\S]*?)endbfchar/g;
	let match;
	while ((match = bfcharRe.exec(text))) {
		const body = match[2];
		const pairRe = /<([0-9A-Fa-f]+)>\s*<([0-9A-Fa-f]+)>/g;
		let pair;
		while ((pair = pairRe.exec(body))) {
			const src = parseInt(pair[1], 16);
			map.set(src, hexToUnicodeString(pair[2]));
		}
	}
	// bfrange: <srcLow> <srcHigh> <dstLow>  OR  <srcLow> <srcHigh> [<dst> ...]
	const bfrangeRe = /(\d+)\s+beginbfrange([\s\S]*?)endbfrange/g;
	while ((match = bfrangeRe.exec(text))) {
		const body = match[2];
		// Array form first
		const arrayRangeRe = /<([0-9A-Fa-f]+)>\s*<([0-9A-Fa-f]+)>\s*\[([^\]]*)\]/g;
		let range;
		const consumedSpans = [];
		while ((range = arrayRangeRe.exec(body))) {
			consumedSpans.push({
				start: range.index,
				end: range.index + range[0].length,
			});
			const low = parseInt(range[1], 16);
			const high = parseInt(range[2], 16);
			const dests = [...range[3].matchAll(/<([0-9A-Fa-f]+)>/g)].map((m) => m[1]);
			for (let code = low, i = 0; code <= high && i < dests.length; code++, i++) {
				map.set(code, hexToUnicodeString(dests[i]));
			}
		}
		// Offset form: <low> <high> <dstLow>
		const offsetRangeRe = /<([0-9A-Fa-f]+)>\s*<([0-9A-Fa-f]+)>\s*<([0-9A-Fa-f]+)>/g;
		while ((range = offsetRangeRe.exec(body))) {
			const inArray = consumedSpans.some((s) => range.index >= s.start && range.index < s.end);
			if (inArray)
				continue;
			const low = parseInt(range[1], 16);
			const high = parseInt(range[2], 16);
			let dst = parseInt(range[3], 16);
			for (let code = low; code <= high; code++) {
				map.set(code, codePointToString(dst));
				dst++;
			}
		}
	}
	return map;
};
const inferCodeByteLength = (cmapText, mapping) => {
	const spaceMatch = /begincodespacersange\s*<([0-9A-Fa-f]+)>\s*<([0-9A-Fa-f]+)>/i.exec(cmapText);
	if (spaceMatch) {
		return Math.ceil(spaceMatch[1].length / 2);
	}
	let maxKey = 0;
	for (const key of mapping.keys()) {
		if (key > maxKey)
			maxKey = key;
	}
	return maxKey > 0xff ? 2 : 1;
};
const hexToUnicodeString = (hex) => {
	// Pad to even length
	const h = hex.length % 2 === 1 ? '0' + hex : hex;
	// UTF-16BE code units
	let out = '';
	for (let i = 0; i < h.length; i += 4) {
		if (i + 4 <= h.length) {
			const unit = parseInt(h.substring(i, i + 4), 16);
			out += String.fromCharCode(unit);
		}
		else if (i + 2 <= h.length) {
			out += String.fromCharCode(parseInt(h.substring(i, i + 2), 16));
		}
	}
	return out;
};
const codePointToString = (codePoint) => {
	if (codePoint <= 0xffff)
		return String.fromCharCode(codePoint);
	return String.fromCodePoint(codePoint);
};
//# sourceMappingURL=ToUnicode.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/api/extraction/FontDecoder.js








const winAnsiReverse = (() => {
	const map = new Map();
	for (const cp of Encodings.WinAnsi.supportedCodePoints) {
		const { code } = Encodings.WinAnsi.encodeUnicodeCodePoint(cp);
		if (!map.has(code))
			map.set(code, cp);
	}
	return map;
})();
class FontDecoder {
	constructor(fontFamily, toUnicode, codeByteLength, simpleEncoding) {
		this.fontFamily = fontFamily;
		this.toUnicode = toUnicode;
		this.codeByteLength = codeByteLength;
		this.simpleEncoding = simpleEncoding;
	}
	static forFontDict(font, context) {
		const toUnicodeObj = font.lookup(objects_PDFName.of('ToUnicode'));
		let toUnicode;
		let codeByteLength = 1;
		let cmapText = '';
		if (toUnicodeObj instanceof objects_PDFStream) {
			const bytes = FontDecoder_decodeStream(toUnicodeObj);
			cmapText = arrayAsString(bytes);
			toUnicode = parseToUnicode(cmapText);
			codeByteLength = inferCodeByteLength(cmapText, toUnicode);
		}
		else {
			// Type0 Identity-H without parsed cmap still uses 2-byte codes typically
			const subtype = font.lookup(objects_PDFName.of('Subtype'));
			const encoding = font.lookup(objects_PDFName.of('Encoding'));
			if (subtype === objects_PDFName.of('Type0') ||
				encoding === objects_PDFName.of('Identity-H')) {
				codeByteLength = 2;
			}
		}
		const simpleEncoding = buildSimpleEncoding(font, context);
		const baseFont = font.lookup(objects_PDFName.of('BaseFont'));
		const rawName = baseFont instanceof objects_PDFName ? baseFont.decodeText() : 'Unknown';
		return new FontDecoder(stripSubsetPrefix(rawName), toUnicode, codeByteLength, simpleEncoding);
	}
	decode(operand) {
		const bytes = operand.bytes;
		let out = '';
		for (let i = 0; i + this.codeByteLength <= bytes.length; i += this.codeByteLength) {
			let code = 0;
			for (let b = 0; b < this.codeByteLength; b++) {
				code = (code << 8) | bytes[i + b];
			}
			if (this.toUnicode) {
				const mapped = this.toUnicode.get(code);
				if (mapped !== undefined) {
					out += mapped;
					continue;
				}
			}
			if (this.simpleEncoding) {
				const cp = this.simpleEncoding.get(code);
				if (cp !== undefined) {
					out += String.fromCodePoint(cp);
					continue;
				}
			}
			// ASCII fallback for single-byte codes
			if (this.codeByteLength === 1 && code >= 0x20 && code <= 0x7e) {
				out += String.fromCharCode(code);
			}
		}
		return out;
	}
}
const FontDecoder_decodeStream = (stream) => {
	if (stream instanceof objects_PDFRawStream) {
		return decodePDFRawStream(stream).decode();
	}
	if (stream instanceof structures_PDFContentStream) {
		return stream.getUnencodedContents();
	}
	return stream.getContents();
};
const buildSimpleEncoding = (font, _context) => {
	const encoding = font.lookup(objects_PDFName.of('Encoding'));
	if (encoding === objects_PDFName.of('WinAnsiEncoding') || encoding === undefined) {
		// Standard 14 fonts often omit Encoding and imply WinAnsi
		const subtype = font.lookup(objects_PDFName.of('Subtype'));
		if (encoding === objects_PDFName.of('WinAnsiEncoding') ||
			subtype === objects_PDFName.of('Type1') ||
			subtype === objects_PDFName.of('TrueType') ||
			subtype === objects_PDFName.of('MMType1')) {
			return winAnsiReverse;
		}
	}
	if (encoding === objects_PDFName.of('MacRomanEncoding')) {
		// Approximate with WinAnsi for v1 (close enough for common Latin)
		return winAnsiReverse;
	}
	return undefined;
};
const stripSubsetPrefix = (name) => {
	const plus = name.indexOf('+');
	return plus >= 0 ? name.slice(plus + 1) : name;
};
const isStringOperand = (value) => !!value &&
	typeof value === 'object' &&
	(value.type === 'hexString' ||
		value.type === 'string');
//# sourceMappingURL=FontDecoder.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/api/extraction/graphicsSvg.js
class PdfPathBuilder {
	constructor() {
		this.ops = [];
		this.hasGeometry = false;
	}
	get isEmpty() {
		return !this.hasGeometry;
	}
	clear() {
		this.ops = [];
		this.current = undefined;
		this.subpathStart = undefined;
		this.hasGeometry = false;
	}
	moveTo(x, y) {
		this.current = { x, y };
		this.subpathStart = { x, y };
		this.ops.push({ type: 'M', x, y });
		this.hasGeometry = true;
	}
	lineTo(x, y) {
		this.current = { x, y };
		this.ops.push({ type: 'L', x, y });
		this.hasGeometry = true;
	}
	curveTo(x1, y1, x2, y2, x3, y3) {
		this.current = { x: x3, y: y3 };
		this.ops.push({ type: 'C', x1, y1, x2, y2, x3, y3 });
		this.hasGeometry = true;
	}
	curveV(x2, y2, x3, y3) {
		var _a, _b, _c, _d;
		const x1 = (_b = (_a = this.current) === null || _a === void 0 ? void 0 : _a.x) !== null && _b !== void 0 ? _b : 0;
		const y1 = (_d = (_c = this.current) === null || _c === void 0 ? void 0 : _c.y) !== null && _d !== void 0 ? _d : 0;
		this.curveTo(x1, y1, x2, y2, x3, y3);
	}
	curveY(x1, y1, x3, y3) {
		this.curveTo(x1, y1, x3, y3, x3, y3);
	}
	closePath() {
		if (this.subpathStart) {
			this.current = Object.assign({}, this.subpathStart);
		}
		this.ops.push({ type: 'Z' });
	}
	rectangle(x, y, w, h) {
		this.moveTo(x, y);
		this.lineTo(x + w, y);
		this.lineTo(x + w, y + h);
		this.lineTo(x, y + h);
		this.closePath();
	}
	paint(ctm, style) {
		var _a, _b;
		if (!this.hasGeometry || this.ops.length === 0)
			return undefined;
		let minX = Infinity;
		let minY = Infinity;
		let maxX = -Infinity;
		let maxY = -Infinity;
		const include = (p) => {
			if (p.x < minX)
				minX = p.x;
			if (p.y < minY)
				minY = p.y;
			if (p.x > maxX)
				maxX = p.x;
			if (p.y > maxY)
				maxY = p.y;
		};
		const dParts = [];
		for (const op of this.ops) {
			if (op.type === 'Z') {
				dParts.push('Z');
				continue;
			}
			if (op.type === 'M' || op.type === 'L') {
				const p = applyCtm(op.x, op.y, ctm);
				include(p);
				dParts.push(`${op.type} ${fmt(p.x)} ${fmt(p.y)}`);
				continue;
			}
			if (op.type === 'C') {
				const p1 = applyCtm(op.x1, op.y1, ctm);
				const p2 = applyCtm(op.x2, op.y2, ctm);
				const p3 = applyCtm(op.x3, op.y3, ctm);
				include(p1);
				include(p2);
				include(p3);
				dParts.push(`C ${fmt(p1.x)} ${fmt(p1.y)} ${fmt(p2.x)} ${fmt(p2.y)} ${fmt(p3.x)} ${fmt(p3.y)}`);
			}
		}
		if (!Number.isFinite(minX))
			return undefined;
		const width = maxX - minX || 1;
		const height = maxY - minY || 1;
		const scale = averageScale(ctm);
		const strokeWidth = style.lineWidth * scale;
		const fill = (_a = style.fill) !== null && _a !== void 0 ? _a : (style.stroke ? 'none' : '#000000');
		const stroke = (_b = style.stroke) !== null && _b !== void 0 ? _b : 'none';
		const fillRule = style.fillRule === 'evenodd' ? ' fill-rule="evenodd"' : '';
		const attrs = [
			`d="${dParts.join(' ')}"`,
			`fill="${fill}"`,
			`stroke="${stroke}"`,
			stroke !== 'none' ? `stroke-width="${fmt(strokeWidth)}"` : undefined,
			fillRule || undefined,
		]
			.filter(Boolean)
			.join(' ');
		const vbX = minX;
		const vbY = -maxY;
		const svg = '<svg xmlns="http://www.w3.org/2000/svg" ' +
			`viewBox="${fmt(vbX)} ${fmt(vbY)} ${fmt(width)} ${fmt(height)}">` +
			`<g transform="scale(1,-1)"><path ${attrs}/></g></svg>`;
		return { x: minX, y: minY, width, height, svg };
	}
}
const rgbCss = (r, g, b) => {
	const R = Math.round(clamp01(r) * 255);
	const G = Math.round(clamp01(g) * 255);
	const B = Math.round(clamp01(b) * 255);
	return `#${hex2(R)}${hex2(G)}${hex2(B)}`;
};
const grayCss = (g) => rgbCss(g, g, g);
const cmykCss = (c, m, y, k) => {
	const C = clamp01(c);
	const M = clamp01(m);
	const Y = clamp01(y);
	const K = clamp01(k);
	return rgbCss(1 - Math.min(1, C * (1 - K) + K), 1 - Math.min(1, M * (1 - K) + K), 1 - Math.min(1, Y * (1 - K) + K));
};
const clamp01 = (n) => Math.min(1, Math.max(0, n));
const hex2 = (n) => n.toString(16).padStart(2, '0');
const fmt = (n) => {
	if (!Number.isFinite(n))
		return '0';
	return String(Math.round(n * 1000) / 1000);
};
const applyCtm = (x, y, [a, b, c, d, e, f]) => ({
	x: a * x + c * y + e,
	y: b * x + d * y + f,
});
const averageScale = ([a, b, c, d]) => {
	const sx = Math.hypot(a, b);
	const sy = Math.hypot(c, d);
	return (sx + sy) / 2 || 1;
};
//# sourceMappingURL=graphicsSvg.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/api/extraction/imageBytes.js








const extractImageBytes = (stream) => {
	var _a, _b, _c;
	const dict = stream.dict;
	const width = dict.lookup(objects_PDFName.of('Width'), objects_PDFNumber).asNumber();
	const height = dict.lookup(objects_PDFName.of('Height'), objects_PDFNumber).asNumber();
	const bits = (_b = (_a = dict.lookupMaybe(objects_PDFName.of('BitsPerComponent'), objects_PDFNumber)) === null || _a === void 0 ? void 0 : _a.asNumber()) !== null && _b !== void 0 ? _b : 8;
	if (hasFilter(dict, 'DCTDecode')) {
		const bytes = getRawContents(stream);
		return { width, height, mimeType: 'image/jpeg', bytes };
	}
	if (hasFilter(dict, 'JPXDecode')) {
		return undefined;
	}
	const colorSpace = dict.lookup(objects_PDFName.of('ColorSpace'));
	let csName;
	if (colorSpace instanceof objects_PDFName) {
		csName = colorSpace.decodeText();
	}
	else if (colorSpace instanceof objects_PDFArray) {
		csName = (_c = colorSpace.lookupMaybe(0, objects_PDFName)) === null || _c === void 0 ? void 0 : _c.decodeText();
	}
	if (bits !== 8)
		return undefined;
	if (csName !== 'DeviceRGB' &&
		csName !== 'DeviceGray' &&
		csName !== 'CalRGB') {
		return undefined;
	}
	let pixels;
	try {
		pixels = getDecodedContents(stream);
	}
	catch (_d) {
		return undefined;
	}
	const channels = csName === 'DeviceGray' ? 1 : 3;
	const expected = width * height * channels;
	if (pixels.length < expected)
		return undefined;
	if (pixels.length > expected)
		pixels = pixels.subarray(0, expected);
	let smaskPixels;
	const smask = dict.lookup(objects_PDFName.of('SMask'));
	if (smask instanceof objects_PDFStream) {
		try {
			smaskPixels = getDecodedContents(smask);
			if (smaskPixels.length >= width * height) {
				smaskPixels = smaskPixels.subarray(0, width * height);
			}
			else {
				smaskPixels = undefined;
			}
		}
		catch (_e) {
			smaskPixels = undefined;
		}
	}
	const pngBytes = encodePng(pixels, width, height, channels, smaskPixels);
	return { width, height, mimeType: 'image/png', bytes: pngBytes };
};
const hasFilter = (dict, name) => {
	const filter = dict.lookup(objects_PDFName.of('Filter'));
	const target = objects_PDFName.of(name);
	if (filter === target)
		return true;
	if (filter instanceof objects_PDFArray) {
		for (let i = 0, len = filter.size(); i < len; i++) {
			if (filter.lookup(i) === target)
				return true;
		}
	}
	return false;
};
const getRawContents = (stream) => {
	if (stream instanceof objects_PDFRawStream) {
		return new Uint8Array(stream.contents);
	}
	if (stream instanceof structures_PDFContentStream) {
		return new Uint8Array(stream.getContents());
	}
	return new Uint8Array(stream.getContents());
};
const getDecodedContents = (stream) => {
	if (stream instanceof objects_PDFRawStream) {
		return decodePDFRawStream(stream).decode();
	}
	if (stream instanceof structures_PDFContentStream) {
		return stream.getUnencodedContents();
	}
	return stream.getContents();
};
const encodePng = (pixels, width, height, channels, alpha) => {
	const colorType = alpha ? 6 : channels === 1 ? 0 : 2; // Gray / RGB / RGBA
	const outChannels = alpha ? 4 : channels;
	const stride = width * outChannels;
	const raw = new Uint8Array((stride + 1) * height);
	for (let y = 0; y < height; y++) {
		const rowStart = y * (stride + 1);
		raw[rowStart] = 0; // filter: None
		if (alpha) {
			for (let x = 0; x < width; x++) {
				const dst = rowStart + 1 + x * 4;
				if (channels === 1) {
					const g = pixels[y * width + x];
					raw[dst] = g;
					raw[dst + 1] = g;
					raw[dst + 2] = g;
				}
				else {
					const src = (y * width + x) * 3;
					raw[dst] = pixels[src];
					raw[dst + 1] = pixels[src + 1];
					raw[dst + 2] = pixels[src + 2];
				}
				raw[dst + 3] = alpha[y * width + x];
			}
		}
		else {
			raw.set(pixels.subarray(y * stride, y * stride + stride), rowStart + 1);
		}
	}
	const compressed = (0,esm/* zlibSync */.$)(raw);
	const signature = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a);
	const ihdr = new Uint8Array(13);
	writeUint32(ihdr, 0, width);
	writeUint32(ihdr, 4, height);
	ihdr[8] = 8; // bit depth
	ihdr[9] = colorType;
	ihdr[10] = 0; // compression
	ihdr[11] = 0; // filter
	ihdr[12] = 0; // interlace
	const parts = [
		signature,
		pngChunk('IHDR', ihdr),
		pngChunk('IDAT', compressed),
		pngChunk('IEND', new Uint8Array(0)),
	];
	let total = 0;
	for (let i = 0; i < parts.length; i++)
		total += parts[i].length;
	const out = new Uint8Array(total);
	let offset = 0;
	for (let i = 0; i < parts.length; i++) {
		out.set(parts[i], offset);
		offset += parts[i].length;
	}
	return out;
};
const pngChunk = (type, data) => {
	const chunk = new Uint8Array(12 + data.length);
	writeUint32(chunk, 0, data.length);
	chunk[4] = type.charCodeAt(0);
	chunk[5] = type.charCodeAt(1);
	chunk[6] = type.charCodeAt(2);
	chunk[7] = type.charCodeAt(3);
	chunk.set(data, 8);
	const crc = crc32(chunk.subarray(4, 8 + data.length));
	writeUint32(chunk, 8 + data.length, crc);
	return chunk;
};
const writeUint32 = (bytes, offset, value) => {
	bytes[offset] = (value >>> 24) & 0xff;
	bytes[offset + 1] = (value >>> 16) & 0xff;
	bytes[offset + 2] = (value >>> 8) & 0xff;
	bytes[offset + 3] = value & 0xff;
};
const crcTable = (() => {
	const table = new Uint32Array(256);
	for (let n = 0; n < 256; n++) {
		let c = n;
		for (let k = 0; k < 8; k++) {
			c = c & 1 ? 0xedb88320 ^ (c >>> 1) : c >>> 1;
		}
		table[n] = c;
	}
	return table;
})();
const crc32 = (data) => {
	let c = 0xffffffff;
	for (let i = 0; i < data.length; i++) {
		c = crcTable[(c ^ data[i]) & 0xff] ^ (c >>> 8);
	}
	return (c ^ 0xffffffff) >>> 0;
};
//# sourceMappingURL=imageBytes.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/api/extraction/extractPageContents.js
















const multiply = ([a, b, c, d, e, f], [a2, b2, c2, d2, e2, f2]) => [
	a * a2 + c * b2,
	b * a2 + d * b2,
	a * c2 + c * d2,
	b * c2 + d * d2,
	a * e2 + c * f2 + e,
	b * e2 + d * f2 + f,
];
const cloneMatrix = (m) => [
	m[0],
	m[1],
	m[2],
	m[3],
	m[4],
	m[5],
];
const extractPageContents = (page) => {
	page.normalize();
	const { Contents, Resources } = page.normalizedEntries();
	if (!Contents)
		return [];
	const bytes = decodeContentsArray(Contents);
	const operations = parseContentStream(bytes);
	return walkOperations(operations, Resources, page.context, new Set(), identityMatrix);
};
const decodeContentsArray = (contents) => {
	const newline = Uint8Array.of(syntax_CharCodes.Newline);
	const parts = [];
	for (let idx = 0, len = contents.size(); idx < len; idx++) {
		const stream = contents.lookup(idx, objects_PDFStream);
		parts.push(decodeStreamBytes(stream), newline);
	}
	return mergeIntoTypedArray(...parts);
};
const decodeStreamBytes = (stream) => {
	if (stream instanceof objects_PDFRawStream) {
		return decodePDFRawStream(stream).decode();
	}
	if (stream instanceof structures_PDFContentStream) {
		return stream.getUnencodedContents();
	}
	return stream.getContents();
};
const walkOperations = (operations, resources, context, visitedForms, initialCtm) => {
	var _a;
	const assets = [];
	const fontCache = new Map();
	let gs = {
		ctm: cloneMatrix(initialCtm),
		lineWidth: 1,
	};
	const gsStack = [];
	const path = new PdfPathBuilder();
	let textMatrix = cloneMatrix(identityMatrix);
	let textLineMatrix = cloneMatrix(identityMatrix);
	let leading = 0;
	let currentFont;
	let fontSize = 0;
	let textBuffer = '';
	let textMeta;
	let inTextObject = false;
	const flushText = () => {
		if (textBuffer.length > 0 && textMeta) {
			const text = textBuffer;
			const meta = textMeta;
			assets.push({
				kind: 'text',
				getText: () => text,
				x: meta.x,
				y: meta.y,
				fontSize: meta.fontSize,
				fontFamily: meta.fontFamily,
			});
		}
		textBuffer = '';
		textMeta = undefined;
	};
	const textPosition = () => {
		const combined = multiply(textMatrix, gs.ctm);
		return { x: combined[4], y: combined[5] };
	};
	const captureTextMetaIfNeeded = () => {
		var _a;
		if (textMeta)
			return;
		const pos = textPosition();
		textMeta = {
			x: pos.x,
			y: pos.y,
			fontSize,
			fontFamily: (_a = currentFont === null || currentFont === void 0 ? void 0 : currentFont.fontFamily) !== null && _a !== void 0 ? _a : 'Unknown',
		};
	};
	const resolveFont = (name) => {
		const cached = fontCache.get(name);
		if (cached)
			return cached;
		const fontDict = lookupResource(resources, 'Font', name, context);
		if (!(fontDict instanceof objects_PDFDict))
			return undefined;
		const decoder = FontDecoder.forFontDict(fontDict, context);
		fontCache.set(name, decoder);
		return decoder;
	};
	const appendText = (value) => {
		if (!value)
			return;
		captureTextMetaIfNeeded();
		textBuffer += value;
	};
	const paintPath = (opts) => {
		var _a, _b;
		if (opts.close)
			path.closePath();
		if (path.isEmpty) {
			path.clear();
			return;
		}
		const result = path.paint(gs.ctm, {
			fill: opts.fill
				? ((_a = gs.fill) !== null && _a !== void 0 ? _a : '#000000')
				: opts.stroke
					? 'none'
					: undefined,
			stroke: opts.stroke ? ((_b = gs.stroke) !== null && _b !== void 0 ? _b : '#000000') : 'none',
			fillRule: opts.evenOdd ? 'evenodd' : undefined,
			lineWidth: gs.lineWidth,
		});
		path.clear();
		if (!result)
			return;
		const svg = result.svg;
		assets.push({
			kind: 'graphics',
			x: result.x,
			y: result.y,
			width: result.width,
			height: result.height,
			getSvg: () => svg,
		});
	};
	const num = (args, i) => typeof args[i] === 'number' ? args[i] : 0;
	for (const op of operations) {
		switch (op.name) {
			case 'q':
				gsStack.push({
					ctm: cloneMatrix(gs.ctm),
					fill: gs.fill,
					stroke: gs.stroke,
					lineWidth: gs.lineWidth,
				});
				break;
			case 'Q': {
				const restored = gsStack.pop();
				gs = restored
					? {
						ctm: cloneMatrix(restored.ctm),
						fill: restored.fill,
						stroke: restored.stroke,
						lineWidth: restored.lineWidth,
					}
					: { ctm: cloneMatrix(identityMatrix), lineWidth: 1 };
				break;
			}
			case 'cm': {
				const m = argsToMatrix(op.args);
				if (m)
					gs.ctm = multiply(gs.ctm, m);
				break;
			}
			case 'w':
				gs.lineWidth = num(op.args, 0);
				break;
			case 'rg':
				gs.fill = rgbCss(num(op.args, 0), num(op.args, 1), num(op.args, 2));
				break;
			case 'RG':
				gs.stroke = rgbCss(num(op.args, 0), num(op.args, 1), num(op.args, 2));
				break;
			case 'g':
				gs.fill = grayCss(num(op.args, 0));
				break;
			case 'G':
				gs.stroke = grayCss(num(op.args, 0));
				break;
			case 'k':
				gs.fill = cmykCss(num(op.args, 0), num(op.args, 1), num(op.args, 2), num(op.args, 3));
				break;
			case 'K':
				gs.stroke = cmykCss(num(op.args, 0), num(op.args, 1), num(op.args, 2), num(op.args, 3));
				break;
			case 'm':
				path.moveTo(num(op.args, 0), num(op.args, 1));
				break;
			case 'l':
				path.lineTo(num(op.args, 0), num(op.args, 1));
				break;
			case 'c':
				path.curveTo(num(op.args, 0), num(op.args, 1), num(op.args, 2), num(op.args, 3), num(op.args, 4), num(op.args, 5));
				break;
			case 'v':
				path.curveV(num(op.args, 0), num(op.args, 1), num(op.args, 2), num(op.args, 3));
				break;
			case 'y':
				path.curveY(num(op.args, 0), num(op.args, 1), num(op.args, 2), num(op.args, 3));
				break;
			case 'h':
				path.closePath();
				break;
			case 're':
				path.rectangle(num(op.args, 0), num(op.args, 1), num(op.args, 2), num(op.args, 3));
				break;
			case 'W':
			case 'W*':
				// Clip path — discarded on following `n`
				break;
			case 'n':
				path.clear();
				break;
			case 'f':
			case 'F':
				paintPath({ fill: true });
				break;
			case 'f*':
				paintPath({ fill: true, evenOdd: true });
				break;
			case 'S':
				paintPath({ stroke: true });
				break;
			case 's':
				paintPath({ stroke: true, close: true });
				break;
			case 'B':
				paintPath({ fill: true, stroke: true });
				break;
			case 'B*':
				paintPath({ fill: true, stroke: true, evenOdd: true });
				break;
			case 'b':
				paintPath({ fill: true, stroke: true, close: true });
				break;
			case 'b*':
				paintPath({ fill: true, stroke: true, close: true, evenOdd: true });
				break;
			case 'BT':
				inTextObject = true;
				textBuffer = '';
				textMeta = undefined;
				textMatrix = cloneMatrix(identityMatrix);
				textLineMatrix = cloneMatrix(identityMatrix);
				break;
			case 'ET':
				flushText();
				inTextObject = false;
				break;
			case 'Tf': {
				const fontArg = op.args[0];
				const sizeArg = op.args[1];
				if (isName(fontArg)) {
					currentFont = resolveFont(fontArg.value);
				}
				if (typeof sizeArg === 'number') {
					fontSize = sizeArg;
				}
				break;
			}
			case 'TL': {
				if (typeof op.args[0] === 'number')
					leading = op.args[0];
				break;
			}
			case 'Tm': {
				const m = argsToMatrix(op.args);
				if (m) {
					textMatrix = m;
					textLineMatrix = cloneMatrix(m);
				}
				break;
			}
			case 'Td': {
				const tx = typeof op.args[0] === 'number' ? op.args[0] : 0;
				const ty = typeof op.args[1] === 'number' ? op.args[1] : 0;
				textMatrix = multiply([1, 0, 0, 1, tx, ty], textLineMatrix);
				textLineMatrix = cloneMatrix(textMatrix);
				if (textBuffer.length > 0 && !textBuffer.endsWith('\n')) {
					textBuffer += '\n';
				}
				break;
			}
			case 'TD': {
				const tx = typeof op.args[0] === 'number' ? op.args[0] : 0;
				const ty = typeof op.args[1] === 'number' ? op.args[1] : 0;
				leading = -ty;
				textMatrix = multiply([1, 0, 0, 1, tx, ty], textLineMatrix);
				textLineMatrix = cloneMatrix(textMatrix);
				if (textBuffer.length > 0 && !textBuffer.endsWith('\n')) {
					textBuffer += '\n';
				}
				break;
			}
			case 'T*': {
				textMatrix = multiply([1, 0, 0, 1, 0, -leading], textLineMatrix);
				textLineMatrix = cloneMatrix(textMatrix);
				if (textBuffer.length > 0 && !textBuffer.endsWith('\n')) {
					textBuffer += '\n';
				}
				break;
			}
			case 'Tj':
			case "'":
			case '"': {
				if (op.name === "'" || op.name === '"') {
					textMatrix = multiply([1, 0, 0, 1, 0, -leading], textLineMatrix);
					textLineMatrix = cloneMatrix(textMatrix);
				}
				const strArg = op.name === '"' ? op.args[2] : op.args[0];
				if (isStringOperand(strArg) && currentFont) {
					appendText(currentFont.decode(strArg));
				}
				break;
			}
			case 'TJ': {
				const arr = op.args[0];
				if (Array.isArray(arr) && currentFont) {
					for (const item of arr) {
						if (isStringOperand(item)) {
							appendText(currentFont.decode(item));
						}
					}
				}
				break;
			}
			case 'Do': {
				flushText();
				path.clear();
				const nameArg = op.args[0];
				if (!isName(nameArg))
					break;
				const xObject = lookupResource(resources, 'XObject', nameArg.value, context);
				if (!(xObject instanceof objects_PDFStream))
					break;
				const subtype = xObject.dict.lookup(objects_PDFName.of('Subtype'));
				if (subtype === objects_PDFName.of('Image')) {
					const image = extractImageBytes(xObject);
					if (image) {
						const { width, height, mimeType, bytes } = image;
						assets.push({
							kind: 'image',
							x: gs.ctm[4],
							y: gs.ctm[5],
							width,
							height,
							drawWidth: Math.hypot(gs.ctm[0], gs.ctm[1]),
							drawHeight: Math.hypot(gs.ctm[2], gs.ctm[3]),
							mimeType,
							getBytes: () => bytes.slice(),
						});
					}
				}
				else if (subtype === objects_PDFName.of('Form')) {
					const refKey = formVisitKey(xObject, context);
					if (visitedForms.has(refKey))
						break;
					visitedForms.add(refKey);
					const formResources = (_a = xObject.dict.lookupMaybe(objects_PDFName.of('Resources'), objects_PDFDict)) !== null && _a !== void 0 ? _a : resources;
					const formMatrix = readFormMatrix(xObject.dict);
					const formCtm = multiply(gs.ctm, formMatrix);
					const formBytes = decodeStreamBytes(xObject);
					const formOps = parseContentStream(formBytes);
					assets.push(...walkOperations(formOps, formResources, context, visitedForms, formCtm));
				}
				break;
			}
			default:
				break;
		}
	}
	if (inTextObject)
		flushText();
	return assets;
};
const argsToMatrix = (args) => {
	if (args.length >= 6 &&
		typeof args[0] === 'number' &&
		typeof args[1] === 'number' &&
		typeof args[2] === 'number' &&
		typeof args[3] === 'number' &&
		typeof args[4] === 'number' &&
		typeof args[5] === 'number') {
		return [args[0], args[1], args[2], args[3], args[4], args[5]];
	}
	return undefined;
};
const readFormMatrix = (dict) => {
	const matrix = dict.lookup(objects_PDFName.of('Matrix'));
	if (!(matrix instanceof objects_PDFArray) || matrix.size() < 6) {
		return cloneMatrix(identityMatrix);
	}
	const values = [];
	for (let i = 0; i < 6; i++) {
		const n = matrix.lookup(i);
		values.push(n instanceof objects_PDFNumber ? n.asNumber() : 0);
	}
	return values;
};
const isName = (value) => !!value &&
	typeof value === 'object' &&
	!Array.isArray(value) &&
	value.type === 'name';
const lookupResource = (resources, category, name, context) => {
	if (!resources)
		return undefined;
	const categoryDict = resources.lookup(objects_PDFName.of(category));
	if (!(categoryDict instanceof objects_PDFDict))
		return undefined;
	const value = categoryDict.get(objects_PDFName.of(name));
	if (value instanceof objects_PDFRef)
		return context.lookup(value);
	return value;
};
const formVisitKey = (stream, context) => {
	const entries = context.enumerateIndirectObjects();
	for (let i = 0; i < entries.length; i++) {
		const [ref, obj] = entries[i];
		if (obj === stream)
			return `${ref.objectNumber}R${ref.generationNumber}`;
	}
	return `direct:${assetsIdentity(stream)}`;
};
const streamIds = new WeakMap();
let nextStreamId = 1;
const assetsIdentity = (stream) => {
	let id = streamIds.get(stream);
	if (id === undefined) {
		id = nextStreamId++;
		streamIds.set(stream, id);
	}
	return id;
};
//# sourceMappingURL=extractPageContents.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/api/PDFPage.js
















class PDFPage {
	constructor(leafNode, ref, doc) {
		this.fontSize = 24;
		this.fontColor = rgb(0, 0, 0);
		this.lineHeight = 24;
		this.x = 0;
		this.y = 0;
		validators_assertIs(leafNode, 'leafNode', [[structures_PDFPageLeaf, 'PDFPageLeaf']]);
		validators_assertIs(ref, 'ref', [[objects_PDFRef, 'PDFRef']]);
		validators_assertIs(doc, 'doc', [[PDFDocument_PDFDocument, 'PDFDocument']]);
		this.node = leafNode;
		this.ref = ref;
		this.doc = doc;
	}
	setRotation(angle) {
		const degreesAngle = toDegrees(angle);
		assertMultiple(degreesAngle, 'degreesAngle', 90);
		this.node.set(objects_PDFName.of('Rotate'), this.doc.context.obj(degreesAngle));
	}
	getRotation() {
		const Rotate = this.node.Rotate();
		return degrees(Rotate ? Rotate.asNumber() : 0);
	}
	setSize(width, height) {
		validators_assertIs(width, 'width', ['number']);
		validators_assertIs(height, 'height', ['number']);
		const mediaBox = this.getMediaBox();
		this.setMediaBox(mediaBox.x, mediaBox.y, width, height);
		const cropBox = this.getCropBox();
		const bleedBox = this.getBleedBox();
		const trimBox = this.getTrimBox();
		const artBox = this.getArtBox();
		const hasCropBox = this.node.CropBox();
		const hasBleedBox = this.node.BleedBox();
		const hasTrimBox = this.node.TrimBox();
		const hasArtBox = this.node.ArtBox();
		if (hasCropBox && rectanglesAreEqual(cropBox, mediaBox)) {
			this.setCropBox(mediaBox.x, mediaBox.y, width, height);
		}
		if (hasBleedBox && rectanglesAreEqual(bleedBox, mediaBox)) {
			this.setBleedBox(mediaBox.x, mediaBox.y, width, height);
		}
		if (hasTrimBox && rectanglesAreEqual(trimBox, mediaBox)) {
			this.setTrimBox(mediaBox.x, mediaBox.y, width, height);
		}
		if (hasArtBox && rectanglesAreEqual(artBox, mediaBox)) {
			this.setArtBox(mediaBox.x, mediaBox.y, width, height);
		}
	}
	setWidth(width) {
		validators_assertIs(width, 'width', ['number']);
		this.setSize(width, this.getSize().height);
	}
	setHeight(height) {
		validators_assertIs(height, 'height', ['number']);
		this.setSize(this.getSize().width, height);
	}
	setMediaBox(x, y, width, height) {
		validators_assertIs(x, 'x', ['number']);
		validators_assertIs(y, 'y', ['number']);
		validators_assertIs(width, 'width', ['number']);
		validators_assertIs(height, 'height', ['number']);
		const mediaBox = this.doc.context.obj([x, y, x + width, y + height]);
		this.node.set(objects_PDFName.MediaBox, mediaBox);
	}
	setCropBox(x, y, width, height) {
		validators_assertIs(x, 'x', ['number']);
		validators_assertIs(y, 'y', ['number']);
		validators_assertIs(width, 'width', ['number']);
		validators_assertIs(height, 'height', ['number']);
		const cropBox = this.doc.context.obj([x, y, x + width, y + height]);
		this.node.set(objects_PDFName.CropBox, cropBox);
	}
	setBleedBox(x, y, width, height) {
		validators_assertIs(x, 'x', ['number']);
		validators_assertIs(y, 'y', ['number']);
		validators_assertIs(width, 'width', ['number']);
		validators_assertIs(height, 'height', ['number']);
		const bleedBox = this.doc.context.obj([x, y, x + width, y + height]);
		this.node.set(objects_PDFName.BleedBox, bleedBox);
	}
	setTrimBox(x, y, width, height) {
		validators_assertIs(x, 'x', ['number']);
		validators_assertIs(y, 'y', ['number']);
		validators_assertIs(width, 'width', ['number']);
		validators_assertIs(height, 'height', ['number']);
		const trimBox = this.doc.context.obj([x, y, x + width, y + height]);
		this.node.set(objects_PDFName.TrimBox, trimBox);
	}
	setArtBox(x, y, width, height) {
		validators_assertIs(x, 'x', ['number']);
		validators_assertIs(y, 'y', ['number']);
		validators_assertIs(width, 'width', ['number']);
		validators_assertIs(height, 'height', ['number']);
		const artBox = this.doc.context.obj([x, y, x + width, y + height]);
		this.node.set(objects_PDFName.ArtBox, artBox);
	}
	getSize() {
		const { width, height } = this.getMediaBox();
		return { width, height };
	}
	getWidth() {
		return this.getSize().width;
	}
	getHeight() {
		return this.getSize().height;
	}
	extractContents() {
		return extractPageContents(this.node);
	}
	getMediaBox() {
		const mediaBox = this.node.MediaBox();
		return mediaBox.asRectangle();
	}
	getCropBox() {
		var _a;
		const cropBox = this.node.CropBox();
		return (_a = cropBox === null || cropBox === void 0 ? void 0 : cropBox.asRectangle()) !== null && _a !== void 0 ? _a : this.getMediaBox();
	}
	getBleedBox() {
		var _a;
		const bleedBox = this.node.BleedBox();
		return (_a = bleedBox === null || bleedBox === void 0 ? void 0 : bleedBox.asRectangle()) !== null && _a !== void 0 ? _a : this.getCropBox();
	}
	getTrimBox() {
		var _a;
		const trimBox = this.node.TrimBox();
		return (_a = trimBox === null || trimBox === void 0 ? void 0 : trimBox.asRectangle()) !== null && _a !== void 0 ? _a : this.getCropBox();
	}
	getArtBox() {
		var _a;
		const artBox = this.node.ArtBox();
		return (_a = artBox === null || artBox === void 0 ? void 0 : artBox.asRectangle()) !== null && _a !== void 0 ? _a : this.getCropBox();
	}
	translateContent(x, y) {
		validators_assertIs(x, 'x', ['number']);
		validators_assertIs(y, 'y', ['number']);
		this.node.normalize();
		this.getContentStream();
		const start = this.createContentStream(operators_pushGraphicsState(), translate(x, y));
		const startRef = this.doc.context.register(start);
		const end = this.createContentStream(operators_popGraphicsState());
		const endRef = this.doc.context.register(end);
		this.node.wrapContentStreams(startRef, endRef);
	}
	scale(x, y) {
		validators_assertIs(x, 'x', ['number']);
		validators_assertIs(y, 'y', ['number']);
		this.setSize(this.getWidth() * x, this.getHeight() * y);
		this.scaleContent(x, y);
		this.scaleAnnotations(x, y);
	}
	scaleContent(x, y) {
		validators_assertIs(x, 'x', ['number']);
		validators_assertIs(y, 'y', ['number']);
		this.node.normalize();
		this.getContentStream();
		const start = this.createContentStream(operators_pushGraphicsState(), scale(x, y));
		const startRef = this.doc.context.register(start);
		const end = this.createContentStream(operators_popGraphicsState());
		const endRef = this.doc.context.register(end);
		this.node.wrapContentStreams(startRef, endRef);
	}
	scaleAnnotations(x, y) {
		validators_assertIs(x, 'x', ['number']);
		validators_assertIs(y, 'y', ['number']);
		const annots = this.node.Annots();
		if (!annots)
			return;
		for (let idx = 0; idx < annots.size(); idx++) {
			const annot = annots.lookup(idx);
			if (annot instanceof objects_PDFDict)
				this.scaleAnnot(annot, x, y);
		}
	}
	resetPosition() {
		this.getContentStream(false);
		this.x = 0;
		this.y = 0;
	}
	setFont(font) {
		// TODO: Reuse image Font name if we've already added this image to Resources.Fonts
		validators_assertIs(font, 'font', [[api_PDFFont, 'PDFFont']]);
		this.font = font;
		this.fontKey = this.node.newFontDictionary(this.font.name, this.font.ref);
	}
	getJavaScriptActions() {
		const aaDict = this.node.lookupMaybe(objects_PDFName.of('AA'), objects_PDFDict);
		if (!aaDict)
			return undefined;
		return extractAdditionalActions(aaDict, this.doc, 'page');
	}
	setFontSize(fontSize) {
		validators_assertIs(fontSize, 'fontSize', ['number']);
		this.fontSize = fontSize;
	}
	setFontColor(fontColor) {
		validators_assertIs(fontColor, 'fontColor', [[Object, 'Color']]);
		this.fontColor = fontColor;
	}
	setLineHeight(lineHeight) {
		validators_assertIs(lineHeight, 'lineHeight', ['number']);
		this.lineHeight = lineHeight;
	}
	getPosition() {
		return { x: this.x, y: this.y };
	}
	getX() {
		return this.x;
	}
	getY() {
		return this.y;
	}
	moveTo(x, y) {
		validators_assertIs(x, 'x', ['number']);
		validators_assertIs(y, 'y', ['number']);
		this.x = x;
		this.y = y;
	}
	moveDown(yDecrease) {
		validators_assertIs(yDecrease, 'yDecrease', ['number']);
		this.y -= yDecrease;
	}
	moveUp(yIncrease) {
		validators_assertIs(yIncrease, 'yIncrease', ['number']);
		this.y += yIncrease;
	}
	moveLeft(xDecrease) {
		validators_assertIs(xDecrease, 'xDecrease', ['number']);
		this.x -= xDecrease;
	}
	moveRight(xIncrease) {
		validators_assertIs(xIncrease, 'xIncrease', ['number']);
		this.x += xIncrease;
	}
	pushOperators(...operator) {
		assertEachIs(operator, 'operator', [[operators_PDFOperator, 'PDFOperator']]);
		const contentStream = this.getContentStream();
		contentStream.push(...operator);
	}
	drawText(text, options = {}) {
		var _a, _b, _c, _d, _e, _f, _g, _h;
		validators_assertIs(text, 'text', ['string']);
		validators_assertOrUndefined(options.color, 'options.color', [[Object, 'Color']]);
		assertRangeOrUndefined(options.opacity, 'opacity.opacity', 0, 1);
		validators_assertOrUndefined(options.font, 'options.font', [[api_PDFFont, 'PDFFont']]);
		validators_assertOrUndefined(options.size, 'options.size', ['number']);
		validators_assertOrUndefined(options.rotate, 'options.rotate', [[Object, 'Rotation']]);
		validators_assertOrUndefined(options.xSkew, 'options.xSkew', [[Object, 'Rotation']]);
		validators_assertOrUndefined(options.ySkew, 'options.ySkew', [[Object, 'Rotation']]);
		validators_assertOrUndefined(options.x, 'options.x', ['number']);
		validators_assertOrUndefined(options.y, 'options.y', ['number']);
		validators_assertOrUndefined(options.lineHeight, 'options.lineHeight', ['number']);
		validators_assertOrUndefined(options.maxWidth, 'options.maxWidth', ['number']);
		validators_assertOrUndefined(options.wordBreaks, 'options.wordBreaks', [Array]);
		validators_assertIsOneOfOrUndefined(options.blendMode, 'options.blendMode', BlendMode);
		validators_assertOrUndefined(options.characterSpacing, 'options.characterSpacing', [
			'number',
		]);
		validators_assertOrUndefined(options.strokeColor, 'options.strokeColor', [
			[Object, 'Color'],
		]);
		validators_assertOrUndefined(options.strokeWidth, 'options.strokeWidth', ['number']);
		validators_assertOrUndefined(options.renderMode, 'options.renderMode', ['number']);
		const { oldFont, newFont, newFontKey } = this.setOrEmbedFont(options.font);
		const fontSize = options.size || this.fontSize;
		const characterSpacing = (_a = options.characterSpacing) !== null && _a !== void 0 ? _a : 0;
		const wordBreaks = options.wordBreaks || this.doc.defaultWordBreaks;
		const textWidth = (t) => newFont.widthOfTextAtSize(t, fontSize) +
			characterSpacing * newFont.glyphCountOfText(t);
		const lines = options.maxWidth === undefined
			? lineSplit(cleanText(text))
			: breakTextIntoLines(text, wordBreaks, options.maxWidth, textWidth);
		const encodedLines = new Array(lines.length);
		for (let idx = 0, len = lines.length; idx < len; idx++) {
			encodedLines[idx] = newFont.encodeText(lines[idx]);
		}
		const graphicsStateKey = this.maybeEmbedGraphicsState({
			opacity: options.opacity,
			blendMode: options.blendMode,
		});
		const contentStream = this.getContentStream();
		contentStream.push(...drawLinesOfText(encodedLines, {
			color: (_b = options.color) !== null && _b !== void 0 ? _b : this.fontColor,
			font: newFontKey,
			size: fontSize,
			rotate: (_c = options.rotate) !== null && _c !== void 0 ? _c : degrees(0),
			xSkew: (_d = options.xSkew) !== null && _d !== void 0 ? _d : degrees(0),
			ySkew: (_e = options.ySkew) !== null && _e !== void 0 ? _e : degrees(0),
			x: (_f = options.x) !== null && _f !== void 0 ? _f : this.x,
			y: (_g = options.y) !== null && _g !== void 0 ? _g : this.y,
			lineHeight: (_h = options.lineHeight) !== null && _h !== void 0 ? _h : this.lineHeight,
			graphicsState: graphicsStateKey,
			matrix: options.matrix,
			clipSpaces: options.clipSpaces,
			characterSpacing: options.characterSpacing,
			strokeColor: options.strokeColor,
			strokeWidth: options.strokeWidth,
			renderMode: options.renderMode,
		}));
		if (options.font) {
			if (oldFont)
				this.setFont(oldFont);
			else
				this.resetFont();
		}
	}
	drawImage(image, options = {}) {
		var _a, _b, _c, _d, _e, _f, _g;
		// TODO: Reuse image XObject name if we've already added this image to Resources.XObjects
		validators_assertIs(image, 'image', [[api_PDFImage, 'PDFImage']]);
		validators_assertOrUndefined(options.x, 'options.x', ['number']);
		validators_assertOrUndefined(options.y, 'options.y', ['number']);
		validators_assertOrUndefined(options.width, 'options.width', ['number']);
		validators_assertOrUndefined(options.height, 'options.height', ['number']);
		validators_assertOrUndefined(options.rotate, 'options.rotate', [[Object, 'Rotation']]);
		validators_assertOrUndefined(options.xSkew, 'options.xSkew', [[Object, 'Rotation']]);
		validators_assertOrUndefined(options.ySkew, 'options.ySkew', [[Object, 'Rotation']]);
		assertRangeOrUndefined(options.opacity, 'opacity.opacity', 0, 1);
		validators_assertIsOneOfOrUndefined(options.blendMode, 'options.blendMode', BlendMode);
		const xObjectKey = this.node.newXObject('Image', image.ref);
		const graphicsStateKey = this.maybeEmbedGraphicsState({
			opacity: options.opacity,
			blendMode: options.blendMode,
		});
		const contentStream = this.getContentStream();
		contentStream.push(...drawImage(xObjectKey, {
			x: (_a = options.x) !== null && _a !== void 0 ? _a : this.x,
			y: (_b = options.y) !== null && _b !== void 0 ? _b : this.y,
			width: (_c = options.width) !== null && _c !== void 0 ? _c : image.size().width,
			height: (_d = options.height) !== null && _d !== void 0 ? _d : image.size().height,
			rotate: (_e = options.rotate) !== null && _e !== void 0 ? _e : degrees(0),
			xSkew: (_f = options.xSkew) !== null && _f !== void 0 ? _f : degrees(0),
			ySkew: (_g = options.ySkew) !== null && _g !== void 0 ? _g : degrees(0),
			graphicsState: graphicsStateKey,
			matrix: options.matrix,
			clipSpaces: options.clipSpaces,
		}));
	}
	drawPage(embeddedPage, options = {}) {
		var _a, _b, _c, _d, _e;
		// TODO: Reuse embeddedPage XObject name if we've already added this embeddedPage to Resources.XObjects
		validators_assertIs(embeddedPage, 'embeddedPage', [
			[api_PDFEmbeddedPage, 'PDFEmbeddedPage'],
		]);
		validators_assertOrUndefined(options.x, 'options.x', ['number']);
		validators_assertOrUndefined(options.y, 'options.y', ['number']);
		validators_assertOrUndefined(options.xScale, 'options.xScale', ['number']);
		validators_assertOrUndefined(options.yScale, 'options.yScale', ['number']);
		validators_assertOrUndefined(options.width, 'options.width', ['number']);
		validators_assertOrUndefined(options.height, 'options.height', ['number']);
		validators_assertOrUndefined(options.rotate, 'options.rotate', [[Object, 'Rotation']]);
		validators_assertOrUndefined(options.xSkew, 'options.xSkew', [[Object, 'Rotation']]);
		validators_assertOrUndefined(options.ySkew, 'options.ySkew', [[Object, 'Rotation']]);
		assertRangeOrUndefined(options.opacity, 'opacity.opacity', 0, 1);
		validators_assertIsOneOfOrUndefined(options.blendMode, 'options.blendMode', BlendMode);
		const xObjectKey = this.node.newXObject('EmbeddedPdfPage', embeddedPage.ref);
		const graphicsStateKey = this.maybeEmbedGraphicsState({
			opacity: options.opacity,
			blendMode: options.blendMode,
		});
		// prettier-ignore
		const xScale = (options.width !== undefined ? options.width / embeddedPage.width
			: options.xScale !== undefined ? options.xScale
				: 1);
		// prettier-ignore
		const yScale = (options.height !== undefined ? options.height / embeddedPage.height
			: options.yScale !== undefined ? options.yScale
				: 1);
		const contentStream = this.getContentStream();
		contentStream.push(...drawPage(xObjectKey, {
			x: (_a = options.x) !== null && _a !== void 0 ? _a : this.x,
			y: (_b = options.y) !== null && _b !== void 0 ? _b : this.y,
			xScale,
			yScale,
			rotate: (_c = options.rotate) !== null && _c !== void 0 ? _c : degrees(0),
			xSkew: (_d = options.xSkew) !== null && _d !== void 0 ? _d : degrees(0),
			ySkew: (_e = options.ySkew) !== null && _e !== void 0 ? _e : degrees(0),
			graphicsState: graphicsStateKey,
		}));
	}
	drawSvgPath(path, options = {}) {
		var _a, _b, _c, _d, _e, _f, _g, _h, _j;
		validators_assertIs(path, 'path', ['string']);
		validators_assertOrUndefined(options.x, 'options.x', ['number']);
		validators_assertOrUndefined(options.y, 'options.y', ['number']);
		validators_assertOrUndefined(options.scale, 'options.scale', ['number']);
		validators_assertOrUndefined(options.rotate, 'options.rotate', [[Object, 'Rotation']]);
		validators_assertOrUndefined(options.borderWidth, 'options.borderWidth', ['number']);
		validators_assertOrUndefined(options.color, 'options.color', [[Object, 'Color']]);
		assertRangeOrUndefined(options.opacity, 'opacity.opacity', 0, 1);
		validators_assertOrUndefined(options.borderColor, 'options.borderColor', [
			[Object, 'Color'],
		]);
		validators_assertOrUndefined(options.borderDashArray, 'options.borderDashArray', [
			Array,
		]);
		validators_assertOrUndefined(options.borderDashPhase, 'options.borderDashPhase', [
			'number',
		]);
		validators_assertIsOneOfOrUndefined(options.borderLineCap, 'options.borderLineCap', LineCapStyle);
		assertRangeOrUndefined(options.borderOpacity, 'options.borderOpacity', 0, 1);
		validators_assertIsOneOfOrUndefined(options.blendMode, 'options.blendMode', BlendMode);
		validators_assertIsOneOfOrUndefined(options.fillRule, 'options.fillRule', FillRule);
		const graphicsStateKey = this.maybeEmbedGraphicsState({
			opacity: options.opacity,
			borderOpacity: options.borderOpacity,
			blendMode: options.blendMode,
		});
		if (!('color' in options) && !('borderColor' in options)) {
			options.borderColor = rgb(0, 0, 0);
		}
		const contentStream = this.getContentStream();
		contentStream.push(...drawSvgPath(path, {
			x: (_a = options.x) !== null && _a !== void 0 ? _a : this.x,
			y: (_b = options.y) !== null && _b !== void 0 ? _b : this.y,
			scale: options.scale,
			rotate: (_c = options.rotate) !== null && _c !== void 0 ? _c : degrees(0),
			color: (_d = options.color) !== null && _d !== void 0 ? _d : undefined,
			borderColor: (_e = options.borderColor) !== null && _e !== void 0 ? _e : undefined,
			borderWidth: (_f = options.borderWidth) !== null && _f !== void 0 ? _f : 1,
			borderDashArray: (_g = options.borderDashArray) !== null && _g !== void 0 ? _g : undefined,
			borderDashPhase: (_h = options.borderDashPhase) !== null && _h !== void 0 ? _h : undefined,
			borderLineCap: (_j = options.borderLineCap) !== null && _j !== void 0 ? _j : undefined,
			graphicsState: graphicsStateKey,
			fillRule: options.fillRule,
			matrix: options.matrix,
			clipSpaces: options.clipSpaces,
		}));
	}
	drawLine(options) {
		var _a, _b, _c, _d, _e;
		validators_assertIs(options.start, 'options.start', [
			[Object, '{ x: number, y: number }'],
		]);
		validators_assertIs(options.end, 'options.end', [
			[Object, '{ x: number, y: number }'],
		]);
		validators_assertIs(options.start.x, 'options.start.x', ['number']);
		validators_assertIs(options.start.y, 'options.start.y', ['number']);
		validators_assertIs(options.end.x, 'options.end.x', ['number']);
		validators_assertIs(options.end.y, 'options.end.y', ['number']);
		validators_assertOrUndefined(options.thickness, 'options.thickness', ['number']);
		validators_assertOrUndefined(options.color, 'options.color', [[Object, 'Color']]);
		validators_assertOrUndefined(options.dashArray, 'options.dashArray', [Array]);
		validators_assertOrUndefined(options.dashPhase, 'options.dashPhase', ['number']);
		validators_assertIsOneOfOrUndefined(options.lineCap, 'options.lineCap', LineCapStyle);
		assertRangeOrUndefined(options.opacity, 'opacity.opacity', 0, 1);
		validators_assertIsOneOfOrUndefined(options.blendMode, 'options.blendMode', BlendMode);
		const graphicsStateKey = this.maybeEmbedGraphicsState({
			borderOpacity: options.opacity,
			blendMode: options.blendMode,
		});
		if (!('color' in options)) {
			options.color = rgb(0, 0, 0);
		}
		const contentStream = this.getContentStream();
		contentStream.push(...drawLine({
			start: options.start,
			end: options.end,
			thickness: (_a = options.thickness) !== null && _a !== void 0 ? _a : 1,
			color: (_b = options.color) !== null && _b !== void 0 ? _b : undefined,
			dashArray: (_c = options.dashArray) !== null && _c !== void 0 ? _c : undefined,
			dashPhase: (_d = options.dashPhase) !== null && _d !== void 0 ? _d : undefined,
			lineCap: (_e = options.lineCap) !== null && _e !== void 0 ? _e : undefined,
			graphicsState: graphicsStateKey,
			matrix: options.matrix,
			clipSpaces: options.clipSpaces,
		}));
	}
	drawRectangle(options = {}) {
		var _a, _b, _c, _d, _e, _f, _g, _h, _j, _k, _l, _m, _o, _p, _q;
		validators_assertOrUndefined(options.x, 'options.x', ['number']);
		validators_assertOrUndefined(options.y, 'options.y', ['number']);
		validators_assertOrUndefined(options.width, 'options.width', ['number']);
		validators_assertOrUndefined(options.height, 'options.height', ['number']);
		validators_assertOrUndefined(options.rotate, 'options.rotate', [[Object, 'Rotation']]);
		validators_assertOrUndefined(options.xSkew, 'options.xSkew', [[Object, 'Rotation']]);
		validators_assertOrUndefined(options.ySkew, 'options.ySkew', [[Object, 'Rotation']]);
		validators_assertOrUndefined(options.borderWidth, 'options.borderWidth', ['number']);
		validators_assertOrUndefined(options.color, 'options.color', [[Object, 'Color']]);
		assertRangeOrUndefined(options.opacity, 'options.opacity', 0, 1);
		validators_assertOrUndefined(options.rx, 'options.rx', ['number']);
		validators_assertOrUndefined(options.ry, 'options.ry', ['number']);
		validators_assertOrUndefined(options.borderColor, 'options.borderColor', [
			[Object, 'Color'],
		]);
		validators_assertOrUndefined(options.borderDashArray, 'options.borderDashArray', [
			Array,
		]);
		validators_assertOrUndefined(options.borderDashPhase, 'options.borderDashPhase', [
			'number',
		]);
		validators_assertIsOneOfOrUndefined(options.borderLineCap, 'options.borderLineCap', LineCapStyle);
		assertRangeOrUndefined(options.borderOpacity, 'options.borderOpacity', 0, 1);
		validators_assertIsOneOfOrUndefined(options.blendMode, 'options.blendMode', BlendMode);
		const graphicsStateKey = this.maybeEmbedGraphicsState({
			opacity: options.opacity,
			borderOpacity: options.borderOpacity,
			blendMode: options.blendMode,
		});
		if (!('color' in options) && !('borderColor' in options)) {
			options.color = rgb(0, 0, 0);
		}
		const contentStream = this.getContentStream();
		contentStream.push(...drawRectangle({
			x: (_a = options.x) !== null && _a !== void 0 ? _a : this.x,
			y: (_b = options.y) !== null && _b !== void 0 ? _b : this.y,
			width: (_c = options.width) !== null && _c !== void 0 ? _c : 150,
			height: (_d = options.height) !== null && _d !== void 0 ? _d : 100,
			rotate: (_e = options.rotate) !== null && _e !== void 0 ? _e : degrees(0),
			xSkew: (_f = options.xSkew) !== null && _f !== void 0 ? _f : degrees(0),
			ySkew: (_g = options.ySkew) !== null && _g !== void 0 ? _g : degrees(0),
			borderWidth: (_h = options.borderWidth) !== null && _h !== void 0 ? _h : 0,
			color: (_j = options.color) !== null && _j !== void 0 ? _j : undefined,
			rx: (_k = options.rx) !== null && _k !== void 0 ? _k : 0,
			ry: (_l = options.ry) !== null && _l !== void 0 ? _l : 0,
			borderColor: (_m = options.borderColor) !== null && _m !== void 0 ? _m : undefined,
			borderDashArray: (_o = options.borderDashArray) !== null && _o !== void 0 ? _o : undefined,
			borderDashPhase: (_p = options.borderDashPhase) !== null && _p !== void 0 ? _p : undefined,
			graphicsState: graphicsStateKey,
			borderLineCap: (_q = options.borderLineCap) !== null && _q !== void 0 ? _q : undefined,
			matrix: options.matrix,
			clipSpaces: options.clipSpaces,
		}));
	}
	drawSquare(options = {}) {
		const { size } = options;
		validators_assertOrUndefined(size, 'size', ['number']);
		this.drawRectangle(Object.assign(Object.assign({}, options), { width: size, height: size }));
	}
	drawEllipse(options = {}) {
		var _a, _b, _c, _d, _e, _f, _g, _h, _j, _k, _l;
		validators_assertOrUndefined(options.x, 'options.x', ['number']);
		validators_assertOrUndefined(options.y, 'options.y', ['number']);
		validators_assertOrUndefined(options.xScale, 'options.xScale', ['number']);
		validators_assertOrUndefined(options.yScale, 'options.yScale', ['number']);
		validators_assertOrUndefined(options.rotate, 'options.rotate', [[Object, 'Rotation']]);
		validators_assertOrUndefined(options.color, 'options.color', [[Object, 'Color']]);
		assertRangeOrUndefined(options.opacity, 'opacity.opacity', 0, 1);
		validators_assertOrUndefined(options.borderColor, 'options.borderColor', [
			[Object, 'Color'],
		]);
		assertRangeOrUndefined(options.borderOpacity, 'options.borderOpacity', 0, 1);
		validators_assertOrUndefined(options.borderWidth, 'options.borderWidth', ['number']);
		validators_assertOrUndefined(options.borderDashArray, 'options.borderDashArray', [
			Array,
		]);
		validators_assertOrUndefined(options.borderDashPhase, 'options.borderDashPhase', [
			'number',
		]);
		validators_assertIsOneOfOrUndefined(options.borderLineCap, 'options.borderLineCap', LineCapStyle);
		validators_assertIsOneOfOrUndefined(options.blendMode, 'options.blendMode', BlendMode);
		const graphicsStateKey = this.maybeEmbedGraphicsState({
			opacity: options.opacity,
			borderOpacity: options.borderOpacity,
			blendMode: options.blendMode,
		});
		if (!('color' in options) && !('borderColor' in options)) {
			options.color = rgb(0, 0, 0);
		}
		const contentStream = this.getContentStream();
		contentStream.push(...drawEllipse({
			x: (_a = options.x) !== null && _a !== void 0 ? _a : this.x,
			y: (_b = options.y) !== null && _b !== void 0 ? _b : this.y,
			xScale: (_c = options.xScale) !== null && _c !== void 0 ? _c : 100,
			yScale: (_d = options.yScale) !== null && _d !== void 0 ? _d : 100,
			rotate: (_e = options.rotate) !== null && _e !== void 0 ? _e : undefined,
			color: (_f = options.color) !== null && _f !== void 0 ? _f : undefined,
			borderColor: (_g = options.borderColor) !== null && _g !== void 0 ? _g : undefined,
			borderWidth: (_h = options.borderWidth) !== null && _h !== void 0 ? _h : 0,
			borderDashArray: (_j = options.borderDashArray) !== null && _j !== void 0 ? _j : undefined,
			borderDashPhase: (_k = options.borderDashPhase) !== null && _k !== void 0 ? _k : undefined,
			borderLineCap: (_l = options.borderLineCap) !== null && _l !== void 0 ? _l : undefined,
			graphicsState: graphicsStateKey,
			matrix: options.matrix,
			clipSpaces: options.clipSpaces,
		}));
	}
	drawCircle(options = {}) {
		const { size = 100 } = options;
		validators_assertOrUndefined(size, 'size', ['number']);
		this.drawEllipse(Object.assign(Object.assign({}, options), { xScale: size, yScale: size }));
	}
	setOrEmbedFont(font) {
		const oldFont = this.font;
		const oldFontKey = this.fontKey;
		if (font)
			this.setFont(font);
		else
			this.getFont();
		const newFont = this.font;
		const newFontKey = this.fontKey;
		return { oldFont, oldFontKey, newFont, newFontKey };
	}
	drawSvg(svg, options = {}) {
		var _a, _b;
		validators_assertIs(svg, 'svg', ['string', [PDFSvg, 'PDFSvg']]);
		validators_assertOrUndefined(options.x, 'options.x', ['number']);
		validators_assertOrUndefined(options.y, 'options.y', ['number']);
		validators_assertOrUndefined(options.width, 'options.width', ['number']);
		validators_assertOrUndefined(options.height, 'options.height', ['number']);
		validators_assertIsOneOfOrUndefined(options.blendMode, 'options.blendMode', BlendMode);
		drawSvg(this, svg, {
			x: (_a = options.x) !== null && _a !== void 0 ? _a : this.x,
			y: (_b = options.y) !== null && _b !== void 0 ? _b : this.y,
			fonts: options.fonts,
			width: options.width,
			height: options.height,
			blendMode: options.blendMode,
		});
	}
	getFont() {
		if (!this.font || !this.fontKey) {
			const font = this.doc.embedStandardFont(StandardFonts.Helvetica);
			this.setFont(font);
		}
		return [this.font, this.fontKey];
	}
	resetFont() {
		this.font = undefined;
		this.fontKey = undefined;
	}
	getContentStream(useExisting = true) {
		if (useExisting && this.contentStream)
			return this.contentStream;
		this.contentStream = this.createContentStream();
		this.contentStreamRef = this.doc.context.register(this.contentStream);
		this.node.addContentStream(this.contentStreamRef);
		return this.contentStream;
	}
	createContentStream(...operators) {
		const dict = this.doc.context.obj({});
		const contentStream = structures_PDFContentStream.of(dict, operators);
		return contentStream;
	}
	maybeEmbedGraphicsState(options) {
		const { opacity, borderOpacity, blendMode } = options;
		if (opacity === undefined &&
			borderOpacity === undefined &&
			blendMode === undefined) {
			return undefined;
		}
		const graphicsState = this.doc.context.obj({
			Type: 'ExtGState',
			ca: opacity,
			CA: borderOpacity,
			BM: blendMode,
		});
		const key = this.node.newExtGState('GS', graphicsState);
		return key;
	}
	scaleAnnot(annot, x, y) {
		const selectors = ['RD', 'CL', 'Vertices', 'QuadPoints', 'L', 'Rect'];
		for (let idx = 0, len = selectors.length; idx < len; idx++) {
			const list = annot.lookup(objects_PDFName.of(selectors[idx]));
			if (list instanceof objects_PDFArray)
				list.scalePDFNumbers(x, y);
		}
		const inkLists = annot.lookup(objects_PDFName.of('InkList'));
		if (inkLists instanceof objects_PDFArray) {
			for (let idx = 0, len = inkLists.size(); idx < len; idx++) {
				const arr = inkLists.lookup(idx);
				if (arr instanceof objects_PDFArray)
					arr.scalePDFNumbers(x, y);
			}
		}
	}
}
PDFPage.of = (leafNode, ref, doc) => new PDFPage(leafNode, ref, doc);
PDFPage.create = (doc) => {
	validators_assertIs(doc, 'doc', [[PDFDocument_PDFDocument, 'PDFDocument']]);
	const dummyRef = objects_PDFRef.of(-1);
	const pageLeaf = structures_PDFPageLeaf.withContextAndParent(doc.context, dummyRef);
	const pageRef = doc.context.register(pageLeaf);
	return new PDFPage(pageLeaf, pageRef, doc);
};
/* harmony default export */ const api_PDFPage = (PDFPage);
//# sourceMappingURL=PDFPage.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/api/form/PDFButton.js









class PDFButton extends PDFField {
	constructor(acroPushButton, ref, doc) {
		super(acroPushButton, ref, doc);
		validators_assertIs(acroPushButton, 'acroButton', [
			[acroform_PDFAcroPushButton, 'PDFAcroPushButton'],
		]);
		this.acroField = acroPushButton;
	}
	setImage(image, alignment = ImageAlignment.Center) {
		const widgets = this.acroField.getWidgets();
		for (let idx = 0, len = widgets.length; idx < len; idx++) {
			const widget = widgets[idx];
			const streamRef = this.createImageAppearanceStream(widget, image, alignment);
			this.updateWidgetAppearances(widget, { normal: streamRef });
		}
		this.markAsClean();
	}
	setFontSize(fontSize) {
		assertPositive(fontSize, 'fontSize');
		this.acroField.setFontSize(fontSize);
		this.markAsDirty();
	}
	addToPage(
	// TODO: This needs to be optional, e.g. for image buttons
	text, page, options) {
		var _a, _b, _c, _d, _e, _f, _g, _h, _j, _k, _l;
		validators_assertOrUndefined(text, 'text', ['string']);
		validators_assertOrUndefined(page, 'page', [[api_PDFPage, 'PDFPage']]);
		assertFieldAppearanceOptions(options);
		// Create a widget for this button
		const widget = this.createWidget({
			x: ((_a = options === null || options === void 0 ? void 0 : options.x) !== null && _a !== void 0 ? _a : 0) - ((_b = options === null || options === void 0 ? void 0 : options.borderWidth) !== null && _b !== void 0 ? _b : 0) / 2,
			y: ((_c = options === null || options === void 0 ? void 0 : options.y) !== null && _c !== void 0 ? _c : 0) - ((_d = options === null || options === void 0 ? void 0 : options.borderWidth) !== null && _d !== void 0 ? _d : 0) / 2,
			width: (_e = options === null || options === void 0 ? void 0 : options.width) !== null && _e !== void 0 ? _e : 100,
			height: (_f = options === null || options === void 0 ? void 0 : options.height) !== null && _f !== void 0 ? _f : 50,
			textColor: (_g = options === null || options === void 0 ? void 0 : options.textColor) !== null && _g !== void 0 ? _g : rgb(0, 0, 0),
			backgroundColor: (_h = options === null || options === void 0 ? void 0 : options.backgroundColor) !== null && _h !== void 0 ? _h : rgb(0.75, 0.75, 0.75),
			borderColor: options === null || options === void 0 ? void 0 : options.borderColor,
			borderWidth: (_j = options === null || options === void 0 ? void 0 : options.borderWidth) !== null && _j !== void 0 ? _j : 0,
			rotate: (_k = options === null || options === void 0 ? void 0 : options.rotate) !== null && _k !== void 0 ? _k : degrees(0),
			caption: text,
			hidden: options === null || options === void 0 ? void 0 : options.hidden,
			page: page.ref,
		});
		const widgetRef = this.doc.context.register(widget.dict);
		// Add widget to this field
		this.acroField.addWidget(widgetRef);
		// Set appearance streams for widget
		const font = (_l = options === null || options === void 0 ? void 0 : options.font) !== null && _l !== void 0 ? _l : this.doc.getForm().getDefaultFont();
		this.updateWidgetAppearance(widget, font);
		// Add widget to the given page
		page.node.addAnnot(widgetRef);
	}
	needsAppearancesUpdate() {
		var _a;
		if (this.isDirty())
			return true;
		const widgets = this.acroField.getWidgets();
		for (let idx = 0, len = widgets.length; idx < len; idx++) {
			const widget = widgets[idx];
			const hasAppearances = ((_a = widget.getAppearances()) === null || _a === void 0 ? void 0 : _a.normal) instanceof objects_PDFStream;
			if (!hasAppearances)
				return true;
		}
		return false;
	}
	defaultUpdateAppearances(font) {
		validators_assertIs(font, 'font', [[api_PDFFont, 'PDFFont']]);
		this.updateAppearances(font);
	}
	updateAppearances(font, provider) {
		validators_assertIs(font, 'font', [[api_PDFFont, 'PDFFont']]);
		validators_assertOrUndefined(provider, 'provider', [Function]);
		const widgets = this.acroField.getWidgets();
		for (let idx = 0, len = widgets.length; idx < len; idx++) {
			const widget = widgets[idx];
			this.updateWidgetAppearance(widget, font, provider);
		}
	}
	updateWidgetAppearance(widget, font, provider) {
		const apProvider = provider !== null && provider !== void 0 ? provider : defaultButtonAppearanceProvider;
		const appearances = normalizeAppearance(apProvider(this, widget, font));
		this.updateWidgetAppearanceWithFont(widget, font, appearances);
	}
}
PDFButton.of = (acroPushButton, ref, doc) => new PDFButton(acroPushButton, ref, doc);
/* harmony default export */ const form_PDFButton = (PDFButton);
//# sourceMappingURL=PDFButton.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/api/form/index.js










//# sourceMappingURL=index.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/api/text/index.js


//# sourceMappingURL=index.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/api/extraction/index.js






//# sourceMappingURL=index.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/api/pdfa/facturx.js






const FACTUR_X_NAMESPACE_URI = 'urn:factur-x:pdfa:CrossIndustryDocument:invoice:1p0#';
const FACTUR_X_EXTENSION_SCHEMA = '<rdf:Description rdf:about="" ' +
	'xmlns:pdfaExtension="http://www.aiim.org/pdfa/ns/extension/" ' +
	'xmlns:pdfaSchema="http://www.aiim.org/pdfa/ns/schema#" ' +
	'xmlns:pdfaProperty="http://www.aiim.org/pdfa/ns/property#">' +
	'<pdfaExtension:schemas><rdf:Bag><rdf:li rdf:parseType="Resource">' +
	'<pdfaSchema:schema>Factur-X PDFA Extension Schema</pdfaSchema:schema>' +
	`<pdfaSchema:namespaceURI>${FACTUR_X_NAMESPACE_URI}</pdfaSchema:namespaceURI>` +
	'<pdfaSchema:prefix>fx</pdfaSchema:prefix>' +
	'<pdfaSchema:property><rdf:Seq>' +
	'<rdf:li rdf:parseType="Resource">' +
	'<pdfaProperty:name>DocumentFileName</pdfaProperty:name>' +
	'<pdfaProperty:valueType>Text</pdfaProperty:valueType>' +
	'<pdfaProperty:category>external</pdfaProperty:category>' +
	'<pdfaProperty:description>name of the embedded XML invoice file</pdfaProperty:description>' +
	'</rdf:li>' +
	'<rdf:li rdf:parseType="Resource">' +
	'<pdfaProperty:name>DocumentType</pdfaProperty:name>' +
	'<pdfaProperty:valueType>Text</pdfaProperty:valueType>' +
	'<pdfaProperty:category>external</pdfaProperty:category>' +
	'<pdfaProperty:description>INVOICE</pdfaProperty:description>' +
	'</rdf:li>' +
	'<rdf:li rdf:parseType="Resource">' +
	'<pdfaProperty:name>Version</pdfaProperty:name>' +
	'<pdfaProperty:valueType>Text</pdfaProperty:valueType>' +
	'<pdfaProperty:category>external</pdfaProperty:category>' +
	'<pdfaProperty:description>The actual version of the Factur-X XML schema</pdfaProperty:description>' +
	'</rdf:li>' +
	'<rdf:li rdf:parseType="Resource">' +
	'<pdfaProperty:name>ConformanceLevel</pdfaProperty:name>' +
	'<pdfaProperty:valueType>Text</pdfaProperty:valueType>' +
	'<pdfaProperty:category>external</pdfaProperty:category>' +
	'<pdfaProperty:description>The conformance level of the embedded Factur-X data</pdfaProperty:description>' +
	'</rdf:li>' +
	'</rdf:Seq></pdfaSchema:property>' +
	'</rdf:li></rdf:Bag></pdfaExtension:schemas>' +
	'</rdf:Description>';
//# sourceMappingURL=facturx.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/api/index.js


























//# sourceMappingURL=index.js.map
;// CONCATENATED MODULE: ./node_modules/@cantoo/pdf-lib/es/index.js




//# sourceMappingURL=index.js.map

/***/ }),

/***/ 1306:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

"use strict";
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ zlibSync),
/* harmony export */   HM: () => (/* binding */ inflateSync),
/* harmony export */   L: () => (/* binding */ zipSync),
/* harmony export */   a8: () => (/* binding */ unzlibSync)
/* harmony export */ });
/* harmony import */ var module__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3339);

var require = (0,module__WEBPACK_IMPORTED_MODULE_0__.createRequire)('/');
// DEFLATE is a complex format; to read this code, you should probably check the RFC first:
// https://tools.ietf.org/html/rfc1951
// You may also wish to take a look at the guide I made about this program:
// https://gist.github.com/101arrowz/253f31eb5abc3d9275ab943003ffecad
// Some of the following code is similar to that of UZIP.js:
// https://github.com/photopea/UZIP.js
// However, the vast majority of the codebase has diverged from UZIP.js to increase performance and reduce bundle size.
// Sometimes 0 will appear where -1 would be more appropriate. This is because using a uint
// is better for memory in most engines (I *think*).
var _a;
// Mediocre shim
var Worker;
var isMarkedAsUntransferable;
try {
	(_a = require('worker_threads'), Worker = _a.Worker, isMarkedAsUntransferable = _a.isMarkedAsUntransferable);
}
catch (e) {
}
;

// aliases for shorter compressed code (most minifers don't do this)
var u8 = Uint8Array, u16 = Uint16Array, i32 = Int32Array;
// fixed length extra bits
var fleb = new u8([0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 3, 4, 4, 4, 4, 5, 5, 5, 5, 0, /* unused */ 0, 0, /* impossible */ 0]);
// fixed distance extra bits
var fdeb = new u8([0, 0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6, 7, 7, 8, 8, 9, 9, 10, 10, 11, 11, 12, 12, 13, 13, /* unused */ 0, 0]);
// code length index map
var clim = new u8([16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15]);
// get base, reverse index map from extra bits
var freb = function (eb, start) {
	var b = new u16(31);
	for (var i = 0; i < 31; ++i) {
		b[i] = start += 1 << eb[i - 1];
	}
	// numbers here are at max 18 bits
	var r = new i32(b[30]);
	for (var i = 1; i < 30; ++i) {
		for (var j = b[i]; j < b[i + 1]; ++j) {
			r[j] = ((j - b[i]) << 5) | i;
		}
	}
	return { b: b, r: r };
};
var _a = freb(fleb, 2), fl = _a.b, revfl = _a.r;
// we can ignore the fact that the other numbers are wrong; they never happen anyway
fl[28] = 258, revfl[258] = 28;
var _b = freb(fdeb, 0), fd = _b.b, revfd = _b.r;
// map of value to reverse (assuming 16 bits)
var rev = new u16(32768);
for (var i = 0; i < 32768; ++i) {
	// reverse table algorithm from SO
	var x = ((i & 0xAAAA) >> 1) | ((i & 0x5555) << 1);
	x = ((x & 0xCCCC) >> 2) | ((x & 0x3333) << 2);
	x = ((x & 0xF0F0) >> 4) | ((x & 0x0F0F) << 4);
	rev[i] = (((x & 0xFF00) >> 8) | ((x & 0x00FF) << 8)) >> 1;
}
// create huffman tree from u8 "map": index -> code length for code index
// mb (max bits) must be at most 15
// TODO: optimize/split up?
var hMap = (function (cd, mb, r) {
	var s = cd.length;
	// index
	var i = 0;
	// u16 "map": index -> # of codes with bit length = index
	var l = new u16(mb);
	// length of cd must be 288 (total # of codes)
	for (; i < s; ++i) {
		if (cd[i])
			++l[cd[i] - 1];
	}
	// u16 "map": index -> minimum code for bit length = index
	var le = new u16(mb);
	for (i = 1; i < mb; ++i) {
		le[i] = (le[i - 1] + l[i - 1]) << 1;
	}
	var co;
	if (r) {
		// u16 "map": index -> number of actual bits, symbol for code
		co = new u16(1 << mb);
		// bits to remove for reverser
		var rvb = 15 - mb;
		for (i = 0; i < s; ++i) {
			// ignore 0 lengths
			if (cd[i]) {
				// num encoding both symbol and bits read
				var sv = (i << 4) | cd[i];
				// free bits
				var r_1 = mb - cd[i];
				// start value
				var v = le[cd[i] - 1]++ << r_1;
				// m is end value
				for (var m = v | ((1 << r_1) - 1); v <= m; ++v) {
					// every 16 bit value starting with the code yields the same result
					co[rev[v] >> rvb] = sv;
				}
			}
		}
	}
	else {
		co = new u16(s);
		for (i = 0; i < s; ++i) {
			if (cd[i]) {
				co[i] = rev[le[cd[i] - 1]++] >> (15 - cd[i]);
			}
		}
	}
	return co;
});
// fixed length tree
var flt = new u8(288);
for (var i = 0; i < 144; ++i)
	flt[i] = 8;
for (var i = 144; i < 256; ++i)
	flt[i] = 9;
for (var i = 256; i < 280; ++i)
	flt[i] = 7;
for (var i = 280; i < 288; ++i)
	flt[i] = 8;
// fixed distance tree
var fdt = new u8(32);
for (var i = 0; i < 32; ++i)
	fdt[i] = 5;
// fixed length map
var flm = /*#__PURE__*/ hMap(flt, 9, 0), flrm = /*#__PURE__*/ hMap(flt, 9, 1);
// fixed distance map
var fdm = /*#__PURE__*/ hMap(fdt, 5, 0), fdrm = /*#__PURE__*/ hMap(fdt, 5, 1);
// find max of array
var max = function (a) {
	var m = a[0];
	for (var i = 1; i < a.length; ++i) {
		if (a[i] > m)
			m = a[i];
	}
	return m;
};
// read d, starting at bit p and mask with m
var bits = function (d, p, m) {
	var o = (p / 8) | 0;
	return ((d[o] | (d[o + 1] << 8)) >> (p & 7)) & m;
};
// read d, starting at bit p continuing for at least 16 bits
var bits16 = function (d, p) {
	var o = (p / 8) | 0;
	return ((d[o] | (d[o + 1] << 8) | (d[o + 2] << 16)) >> (p & 7));
};
// get end of byte
var shft = function (p) { return ((p + 7) / 8) | 0; };
// typed array slice - allows garbage collector to free original reference,
// while being more compatible than .slice
var slc = function (v, s, e) {
	if (s == null || s < 0)
		s = 0;
	if (e == null || e > v.length)
		e = v.length;
	// can't use .constructor in case user-supplied
	return new u8(v.subarray(s, e));
};
// error codes
var ec = [
	'unexpected EOF',
	'invalid block type',
	'invalid length/literal',
	'invalid distance',
	'stream finished',
	'no stream handler',
	, // determined by compression function
	'no callback',
	'invalid UTF-8 data',
	'invalid extra field',
	'date not in range 1980-2099',
	'filename too long',
	'stream finishing',
	'invalid zip data', // determined by unknown compression method
	'comment too long'
];
;
var err = function (ind, msg, nt) {
	var e = new Error(msg || ec[ind]);
	e.code = ind;
	if (Error.captureStackTrace)
		Error.captureStackTrace(e, err);
	if (!nt)
		throw e;
	return e;
};
// expands raw DEFLATE data
var inflt = function (dat, st, buf, dict) {
	// source length       dict length                  total bits
	var sl = dat.length, dl = dict ? dict.length : 0, tbts = sl * 8;
	//    no buffer     final state
	var noBuf = !buf, fst = st.i;
	// have to estimate size
	var resize = noBuf || fst != 2;
	//  last chunk         bitpos           bytes
	var final = st.f || 0, pos = st.p || 0, bt = st.b || 0, lm = st.l, dm = st.d, lbt = st.m, dbt = st.n;
	// skip empty context
	if (!sl || final && !lm)
		return noBuf ? new u8(0) : buf.subarray(0, st.b || 0);
	// Assumes roughly 33% compression ratio average
	if (noBuf)
		buf = new u8(sl * 3);
	// ensure buffer can fit at least l elements
	var cbuf = function (l) {
		var bl = buf.length;
		// need to increase size to fit
		if (l > bl) {
			// Double or set to necessary, whichever is greater
			var nbuf = new u8(Math.max(bl * 2, l));
			nbuf.set(buf);
			buf = nbuf;
		}
	};
	do {
		if (!lm) {
			// BFINAL - this is only 1 when last chunk is next
			final = bits(dat, pos, 1);
			// type: 0 = no compression, 1 = fixed huffman, 2 = dynamic huffman
			var type = bits(dat, pos + 1, 3);
			pos += 3;
			if (!type) {
				// go to end of byte boundary
				var s = shft(pos) + 4, l = dat[s - 4] | (dat[s - 3] << 8), t = s + l;
				if (t > sl) {
					if (fst)
						err(0);
					break;
				}
				// ensure size
				if (resize)
					cbuf(bt + l);
				// Copy over uncompressed data
				buf.set(dat.subarray(s, Math.min(t, s + buf.length - bt)), bt);
				// Get new bitpos, update byte count
				st.b = bt += l, st.p = pos = t * 8, st.f = final;
				continue;
			}
			else if (type == 1)
				lm = flrm, dm = fdrm, lbt = 9, dbt = 5;
			else if (type == 2) {
				//  literal                            lengths
				var hLit = bits(dat, pos, 31) + 257, hcLen = bits(dat, pos + 10, 15) + 4;
				var tl = hLit + bits(dat, pos + 5, 31) + 1;
				pos += 14;
				// length+distance tree
				var ldt = new u8(tl);
				// code length tree
				var clt = new u8(19);
				for (var i = 0; i < hcLen; ++i) {
					// use index map to get real code
					clt[clim[i]] = bits(dat, pos + i * 3, 7);
				}
				pos += hcLen * 3;
				// code lengths bits
				var clb = max(clt), clbmsk = (1 << clb) - 1;
				// code lengths map
				var clm = hMap(clt, clb, 1);
				for (var i = 0; i < tl;) {
					var r = clm[bits(dat, pos, clbmsk)];
					// bits read
					pos += r & 15;
					// symbol
					var s = r >> 4;
					// code length to copy
					if (s < 16) {
						ldt[i++] = s;
					}
					else {
						//  copy   count
						var c = 0, n = 0;
						if (s == 16)
							n = 3 + bits(dat, pos, 3), pos += 2, c = ldt[i - 1];
						else if (s == 17)
							n = 3 + bits(dat, pos, 7), pos += 3;
						else if (s == 18)
							n = 11 + bits(dat, pos, 127), pos += 7;
						while (n--)
							ldt[i++] = c;
					}
				}
				//    length tree                 distance tree
				var lt = ldt.subarray(0, hLit), dt = ldt.subarray(hLit);
				// max length bits
				lbt = max(lt);
				// max dist bits
				dbt = max(dt);
				lm = hMap(lt, lbt, 1);
				dm = hMap(dt, dbt, 1);
			}
			else
				err(1);
			if (pos > tbts) {
				if (fst)
					err(0);
				break;
			}
		}
		// Make sure the buffer can hold this + the largest possible addition
		// Maximum chunk size (practically, theoretically infinite) is 2^17
		if (resize)
			cbuf(bt + 131072);
		var lms = (1 << lbt) - 1, dms = (1 << dbt) - 1;
		var lpos = pos;
		for (;; lpos = pos) {
			// bits read, code
			var c = lm[bits16(dat, pos) & lms], sym = c >> 4;
			pos += c & 15;
			if (pos > tbts) {
				if (fst)
					err(0);
				break;
			}
			if (!c)
				err(2);
			if (sym < 256)
				buf[bt++] = sym;
			else if (sym == 256) {
				lpos = pos, lm = null;
				break;
			}
			else {
				var add = sym - 254;
				// no extra bits needed if less
				if (sym > 264) {
					// index
					var i = sym - 257, b = fleb[i];
					add = bits(dat, pos, (1 << b) - 1) + fl[i];
					pos += b;
				}
				// dist
				var d = dm[bits16(dat, pos) & dms], dsym = d >> 4;
				if (!d)
					err(3);
				pos += d & 15;
				var dt = fd[dsym];
				if (dsym > 3) {
					var b = fdeb[dsym];
					dt += bits16(dat, pos) & (1 << b) - 1, pos += b;
				}
				if (pos > tbts) {
					if (fst)
						err(0);
					break;
				}
				if (resize)
					cbuf(bt + 131072);
				var end = bt + add;
				if (bt < dt) {
					var shift = dl - dt, dend = Math.min(dt, end);
					if (shift + bt < 0)
						err(3);
					for (; bt < dend; ++bt)
						buf[bt] = dict[shift + bt];
				}
				for (; bt < end; ++bt)
					buf[bt] = buf[bt - dt];
			}
		}
		st.l = lm, st.p = lpos, st.b = bt, st.f = final;
		if (lm)
			final = 1, st.m = lbt, st.d = dm, st.n = dbt;
	} while (!final && (resize || bt < buf.length));
	// don't reallocate for streams or user buffers
	return bt != buf.length && noBuf ? slc(buf, 0, bt) : buf.subarray(0, bt);
};
// starting at p, write the minimum number of bits that can hold v to d
var wbits = function (d, p, v) {
	v <<= p & 7;
	var o = (p / 8) | 0;
	d[o] |= v;
	d[o + 1] |= v >> 8;
};
// starting at p, write the minimum number of bits (>8) that can hold v to d
var wbits16 = function (d, p, v) {
	v <<= p & 7;
	var o = (p / 8) | 0;
	d[o] |= v;
	d[o + 1] |= v >> 8;
	d[o + 2] |= v >> 16;
};
// creates code lengths from a frequency table
var hTree = function (d, mb) {
	// Need extra info to make a tree
	var t = [];
	for (var i = 0; i < d.length; ++i) {
		if (d[i])
			t.push({ s: i, f: d[i] });
	}
	var s = t.length;
	var t2 = t.slice();
	if (s <= 1) {
		var c = s && t[0].s;
		var v = new u8(c + 1);
		v[c] = 1;
		return { t: v, l: 1 };
	}
	t.sort(function (a, b) { return a.f - b.f; });
	// after i2 reaches last ind, will be stopped
	// freq must be greater than largest possible number of symbols
	t.push({ s: -1, f: 25001 });
	var l = t[0], r = t[1], i0 = 0, i1 = 1, i2 = 2;
	t[0] = { s: -1, f: l.f + r.f, l: l, r: r };
	// efficient algorithm from UZIP.js
	// i0 is lookbehind, i2 is lookahead - after processing two low-freq
	// symbols that combined have high freq, will start processing i2 (high-freq,
	// non-composite) symbols instead
	// see https://reddit.com/r/photopea/comments/ikekht/uzipjs_questions/
	while (i1 != s - 1) {
		l = t[t[i0].f < t[i2].f ? i0++ : i2++];
		r = t[i0 != i1 && t[i0].f < t[i2].f ? i0++ : i2++];
		t[i1++] = { s: -1, f: l.f + r.f, l: l, r: r };
	}
	var maxSym = t2[0].s;
	for (var i = 1; i < s; ++i) {
		if (t2[i].s > maxSym)
			maxSym = t2[i].s;
	}
	// code lengths
	var tr = new u16(maxSym + 1);
	// max bits in tree
	var mbt = ln(t[i1 - 1], tr, 0);
	if (mbt > mb) {
		// more algorithms from UZIP.js
		// TODO: find out how this code works (debt)
		//  ind    debt
		var i = 0, dt = 0;
		//    left            cost
		var lft = mbt - mb, cst = 1 << lft;
		t2.sort(function (a, b) { return tr[b.s] - tr[a.s] || a.f - b.f; });
		for (; i < s; ++i) {
			var i2_1 = t2[i].s;
			if (tr[i2_1] > mb) {
				dt += cst - (1 << (mbt - tr[i2_1]));
				tr[i2_1] = mb;
			}
			else
				break;
		}
		dt >>= lft;
		while (dt > 0) {
			var i2_2 = t2[i].s;
			if (tr[i2_2] < mb)
				dt -= 1 << (mb - tr[i2_2]++ - 1);
			else
				++i;
		}
		for (; i >= 0 && dt; --i) {
			var i2_3 = t2[i].s;
			if (tr[i2_3] == mb) {
				--tr[i2_3];
				++dt;
			}
		}
		mbt = mb;
	}
	return { t: new u8(tr), l: mbt };
};
// get the max length and assign length codes
var ln = function (n, l, d) {
	return n.s == -1
		? Math.max(ln(n.l, l, d + 1), ln(n.r, l, d + 1))
		: (l[n.s] = d);
};
// length codes generation
var lc = function (c) {
	var s = c.length;
	// Note that the semicolon was intentional
	while (s && !c[--s])
		;
	var cl = new u16(++s);
	//  ind      num         streak
	var cli = 0, cln = c[0], cls = 1;
	var w = function (v) { cl[cli++] = v; };
	for (var i = 1; i <= s; ++i) {
		if (c[i] == cln && i != s)
			++cls;
		else {
			if (!cln && cls > 2) {
				for (; cls > 138; cls -= 138)
					w(32754);
				if (cls > 2) {
					w(cls > 10 ? ((cls - 11) << 5) | 28690 : ((cls - 3) << 5) | 12305);
					cls = 0;
				}
			}
			else if (cls > 3) {
				w(cln), --cls;
				for (; cls > 6; cls -= 6)
					w(8304);
				if (cls > 2)
					w(((cls - 3) << 5) | 8208), cls = 0;
			}
			while (cls--)
				w(cln);
			cls = 1;
			cln = c[i];
		}
	}
	return { c: cl.subarray(0, cli), n: s };
};
// calculate the length of output from tree, code lengths
var clen = function (cf, cl) {
	var l = 0;
	for (var i = 0; i < cl.length; ++i)
		l += cf[i] * cl[i];
	return l;
};
// writes a fixed block
// returns the new bit pos
var wfblk = function (out, pos, dat) {
	// no need to write 00 as type: TypedArray defaults to 0
	var s = dat.length;
	var o = shft(pos + 2);
	// write has implicit & 255
	out[o] = s;
	out[o + 1] = s >> 8;
	out[o + 2] = out[o] ^ 255;
	out[o + 3] = out[o + 1] ^ 255;
	for (var i = 0; i < s; ++i)
		out[o + i + 4] = dat[i];
	return (o + 4 + s) * 8;
};
// writes a block
var wblk = function (dat, out, final, syms, lf, df, eb, li, bs, bl, p) {
	wbits(out, p++, final);
	++lf[256];
	var _a = hTree(lf, 15), dlt = _a.t, mlb = _a.l;
	var _b = hTree(df, 15), ddt = _b.t, mdb = _b.l;
	var _c = lc(dlt), lclt = _c.c, nlc = _c.n;
	var _d = lc(ddt), lcdt = _d.c, ndc = _d.n;
	var lcfreq = new u16(19);
	for (var i = 0; i < lclt.length; ++i)
		++lcfreq[lclt[i] & 31];
	for (var i = 0; i < lcdt.length; ++i)
		++lcfreq[lcdt[i] & 31];
	var _e = hTree(lcfreq, 7), lct = _e.t, mlcb = _e.l;
	var nlcc = 19;
	for (; nlcc > 4 && !lct[clim[nlcc - 1]]; --nlcc)
		;
	var flen = (bl + 5) << 3;
	var ftlen = clen(lf, flt) + clen(df, fdt) + eb;
	var dtlen = clen(lf, dlt) + clen(df, ddt) + eb + 14 + 3 * nlcc + clen(lcfreq, lct) + 2 * lcfreq[16] + 3 * lcfreq[17] + 7 * lcfreq[18];
	if (bs >= 0 && flen <= ftlen && flen <= dtlen)
		return wfblk(out, p, dat.subarray(bs, bs + bl));
	var lm, ll, dm, dl;
	wbits(out, p, 1 + (dtlen < ftlen)), p += 2;
	if (dtlen < ftlen) {
		lm = hMap(dlt, mlb, 0), ll = dlt, dm = hMap(ddt, mdb, 0), dl = ddt;
		var llm = hMap(lct, mlcb, 0);
		wbits(out, p, nlc - 257);
		wbits(out, p + 5, ndc - 1);
		wbits(out, p + 10, nlcc - 4);
		p += 14;
		for (var i = 0; i < nlcc; ++i)
			wbits(out, p + 3 * i, lct[clim[i]]);
		p += 3 * nlcc;
		var lcts = [lclt, lcdt];
		for (var it = 0; it < 2; ++it) {
			var clct = lcts[it];
			for (var i = 0; i < clct.length; ++i) {
				var len = clct[i] & 31;
				wbits(out, p, llm[len]), p += lct[len];
				if (len > 15)
					wbits(out, p, (clct[i] >> 5) & 127), p += clct[i] >> 12;
			}
		}
	}
	else {
		lm = flm, ll = flt, dm = fdm, dl = fdt;
	}
	for (var i = 0; i < li; ++i) {
		var sym = syms[i];
		if (sym > 255) {
			var len = (sym >> 18) & 31;
			wbits16(out, p, lm[len + 257]), p += ll[len + 257];
			if (len > 7)
				wbits(out, p, (sym >> 23) & 31), p += fleb[len];
			var dst = sym & 31;
			wbits16(out, p, dm[dst]), p += dl[dst];
			if (dst > 3)
				wbits16(out, p, (sym >> 5) & 8191), p += fdeb[dst];
		}
		else {
			wbits16(out, p, lm[sym]), p += ll[sym];
		}
	}
	wbits16(out, p, lm[256]);
	return p + ll[256];
};
// deflate options (nice << 13) | chain
var deo = /*#__PURE__*/ new i32([65540, 131080, 131088, 131104, 262176, 1048704, 1048832, 2114560, 2117632]);
// empty
var et = /*#__PURE__*/ new u8(0);
// compresses data into a raw DEFLATE buffer
var dflt = function (dat, lvl, plvl, pre, post, st) {
	var s = st.z == null ? dat.length : st.z;
	var o = new u8(pre + s + 5 * (1 + Math.ceil(s / 7000)) + post);
	// writing to this writes to the output buffer
	var w = o.subarray(pre, o.length - post);
	var lst = st.l;
	//  bitpos                 waitdx
	var pos = (st.r || 0) & 7, wi = st.w || 0;
	if (lvl) {
		if (pos)
			w[0] = st.r >> 3;
		var opt = deo[lvl - 1];
		var n = opt >> 13, c = opt & 8191;
		var msk_1 = (1 << plvl) - 1;
		//    prev 2-byte val map    curr 2-byte val map
		var prev = st.p || new u16(32768), head = st.h || new u16(msk_1 + 1);
		var bs1_1 = Math.ceil(plvl / 3), bs2_1 = 2 * bs1_1;
		var hsh = function (i) { return (dat[i] ^ (dat[i + 1] << bs1_1) ^ (dat[i + 2] << bs2_1)) & msk_1; };
		// 24576 is an arbitrary number of maximum symbols per block
		// 424 buffer for last block
		var syms = new i32(25000);
		// length/literal freq   distance freq
		var lf = new u16(288), df = new u16(32);
		//  l/lcnt  exbits  index          l/lind  blkpos
		var lc_1 = 0, eb = 0, i = st.i || 0, li = 0, bs = wi;
		for (; i + 2 < s; ++i) {
			// hash value
			var hv = hsh(i);
			// index mod 32768    previous index mod
			var imod = i & 32767, pimod = head[hv];
			prev[imod] = pimod;
			head[hv] = imod;
			// We always should modify head and prev, but only add symbols if
			// this data is not yet processed ("wait" for wait index)
			if (wi <= i) {
				// bytes remaining
				var rem = s - i;
				if ((lc_1 > 7000 || li > 24576) && (rem > 423 || !lst)) {
					pos = wblk(dat, w, 0, syms, lf, df, eb, li, bs, i - bs, pos);
					li = lc_1 = eb = 0, bs = i;
					for (var j = 0; j < 286; ++j)
						lf[j] = 0;
					for (var j = 0; j < 30; ++j)
						df[j] = 0;
				}
				//  len    dist   chain
				var l = 2, d = 0, ch_1 = c, dif = imod - pimod & 32767;
				if (rem > 2 && hv == hsh(i - dif)) {
					var maxn = Math.min(n, rem) - 1;
					var maxd = Math.min(32767, i);
					// max possible length
					// not capped at dif because decompressors implement "rolling" index population
					var ml = Math.min(258, rem);
					while (dif <= maxd && --ch_1 && imod != pimod) {
						if (dat[i + l] == dat[i + l - dif]) {
							var nl = 0;
							for (; nl < ml && dat[i + nl] == dat[i + nl - dif]; ++nl)
								;
							if (nl > l) {
								l = nl, d = dif;
								// break out early when we reach "nice" (we are satisfied enough)
								if (nl > maxn)
									break;
								// now, find the rarest 2-byte sequence within this
								// length of literals and search for that instead.
								// Much faster than just using the start
								var mmd = Math.min(dif, nl - 2);
								var md = 0;
								for (var j = 0; j < mmd; ++j) {
									var ti = i - dif + j & 32767;
									var pti = prev[ti];
									var cd = ti - pti & 32767;
									if (cd > md)
										md = cd, pimod = ti;
								}
							}
						}
						// check the previous match
						imod = pimod, pimod = prev[imod];
						dif += imod - pimod & 32767;
					}
				}
				// d will be nonzero only when a match was found
				if (d) {
					// store both dist and len data in one int32
					// Make sure this is recognized as a len/dist with 28th bit (2^28)
					syms[li++] = 268435456 | (revfl[l] << 18) | revfd[d];
					var lin = revfl[l] & 31, din = revfd[d] & 31;
					eb += fleb[lin] + fdeb[din];
					++lf[257 + lin];
					++df[din];
					wi = i + l;
					++lc_1;
				}
				else {
					syms[li++] = dat[i];
					++lf[dat[i]];
				}
			}
		}
		for (i = Math.max(i, wi); i < s; ++i) {
			syms[li++] = dat[i];
			++lf[dat[i]];
		}
		pos = wblk(dat, w, lst, syms, lf, df, eb, li, bs, i - bs, pos);
		if (!lst) {
			st.r = (pos & 7) | w[(pos / 8) | 0] << 3;
			// shft(pos) now 1 less if pos & 7 != 0
			pos -= 7;
			st.h = head, st.p = prev, st.i = i;
		}
	}
	else {
		var z = Math.max(s, wi + lst);
		for (var i = wi; i < z; i += 65535) {
			// end
			var e = i + 65535;
			if (e >= s) {
				// write final block
				w[(pos / 8) | 0] = lst;
				e = s;
			}
			pos = wfblk(w, pos + 1, dat.subarray(i, e));
		}
		st.i = s;
	}
	return slc(o, 0, pre + shft(pos) + post);
};
// CRC32 table
var crct = /*#__PURE__*/ (function () {
	var t = new Int32Array(256);
	for (var i = 0; i < 256; ++i) {
		var c = i, k = 9;
		while (--k)
			c = ((c & 1) && -306674912) ^ (c >>> 1);
		t[i] = c;
	}
	return t;
})();
// CRC32
var crc = function () {
	var c = -1;
	return {
		p: function (d) {
			// closures have awful performance
			var cr = c;
			for (var i = 0; i < d.length; ++i)
				cr = crct[(cr & 255) ^ d[i]] ^ (cr >>> 8);
			c = cr;
		},
		d: function () { return ~c; }
	};
};
// Adler32
var adler = function () {
	var a = 1, b = 0;
	return {
		p: function (d) {
			// closures have awful performance
			var n = a, m = b;
			var l = d.length | 0;
			for (var i = 0; i != l;) {
				var e = Math.min(i + 2655, l);
				for (; i < e; ++i)
					m += n += d[i];
				n = (n & 65535) + 15 * (n >> 16), m = (m & 65535) + 15 * (m >> 16);
			}
			a = n, b = m;
		},
		d: function () {
			a %= 65521, b %= 65521;
			return (a & 255) << 24 | (a & 0xFF00) << 8 | (b & 255) << 8 | (b >> 8);
		}
	};
};
;
// deflate with opts
var dopt = function (dat, opt, pre, post, st) {
	if (!st) {
		st = { l: 1 };
		if (opt.dictionary) {
			var dict = opt.dictionary.subarray(-32768);
			var newDat = new u8(dict.length + dat.length);
			newDat.set(dict);
			newDat.set(dat, dict.length);
			dat = newDat;
			st.w = dict.length;
		}
	}
	return dflt(dat, opt.level == null ? 6 : opt.level, opt.mem == null ? (st.l ? Math.ceil(Math.max(8, Math.min(13, Math.log(dat.length))) * 1.5) : 20) : (12 + opt.mem), pre, post, st);
};
// Walmart object spread
var mrg = function (a, b) {
	var o = {};
	for (var k in a)
		o[k] = a[k];
	for (var k in b)
		o[k] = b[k];
	return o;
};
// worker clone
// This is possibly the craziest part of the entire codebase, despite how simple it may seem.
// The only parameter to this function is a closure that returns an array of variables outside of the function scope.
// We're going to try to figure out the variable names used in the closure as strings because that is crucial for workerization.
// We will return an object mapping of true variable name to value (basically, the current scope as a JS object).
// The reason we can't just use the original variable names is minifiers mangling the toplevel scope.
// This took me three weeks to figure out how to do.
// use a worker to execute code
// base async inflate fn
// gzip extra
// gunzip extra
// zlib extra
// unzlib extra
// post buf
// get opts
// async helper
// async stream attach
// read 2 bytes
// read 4 bytes
// read 8 bytes
// write up to 4 bytes
var wbytes = function (d, b, v) {
	for (; v; ++b)
		d[b] = v, v >>>= 8;
};
// write up to 8 bytes; precision lost after 53 bits
var wbytes8 = function (d, b, v) {
	for (; v; ++b)
		v -= d[b] = v % 256, v /= 256;
};
// gzip header
// gzip footer: -8 to -4 = CRC, -4 to -0 is length
// gzip start
// gzip length
// gzip header length
// zlib header
var zlh = function (c, o) {
	var lv = o.level, fl = lv == 0 ? 0 : lv < 6 ? 1 : lv == 9 ? 3 : 2;
	c[0] = 120, c[1] = (fl << 6) | (o.dictionary && 32);
	c[1] |= 31 - ((c[0] << 8) | c[1]) % 31;
	if (o.dictionary) {
		var h = adler();
		h.p(o.dictionary);
		wbytes(c, 2, h.d());
	}
};
// zlib start
var zls = function (d, dict) {
	if ((d[0] & 15) != 8 || (d[0] >> 4) > 7 || ((d[0] << 8 | d[1]) % 31))
		err(6, 'invalid zlib data');
	if ((d[1] >> 5 & 1) == +!dict)
		err(6, 'invalid zlib data: ' + (d[1] & 32 ? 'need' : 'unexpected') + ' dictionary');
	return (d[1] >> 3 & 4) + 2;
};


function deflateSync(data, opts) {
	return dopt(data, opts || {}, 0, 0);
}


function inflateSync(data, opts) {
	return inflt(data, { i: 2 }, opts && opts.out, opts && opts.dictionary);
}
// before you yell at me for not just using extends, my reason is that TS inheritance is hard to workerize.






function zlibSync(data, opts) {
	if (!opts)
		opts = {};
	var a = adler();
	a.p(data);
	var d = dopt(data, opts, opts.dictionary ? 6 : 2, 4);
	return zlh(d, opts), wbytes(d, d.length - 4, a.d()), d;
}


function unzlibSync(data, opts) {
	return inflt(data.subarray(zls(data, opts && opts.dictionary), -4), { i: 2 }, opts && opts.out, opts && opts.dictionary);
}
// Default algorithm for compression (used because having a known output size allows faster decompression)




// flatten a directory structure
var fltn = function (d, p, t, o) {
	for (var k in d) {
		var val = d[k], n = p + k, op = o;
		if (Array.isArray(val))
			op = mrg(o, val[1]), val = val[0];
		if (ArrayBuffer.isView(val))
			t[n] = [val, op];
		else {
			t[n += '/'] = [new u8(0), op];
			fltn(val, n, t, o);
		}
	}
};
// text encoder
var te = typeof TextEncoder != 'undefined' && /*#__PURE__*/ new TextEncoder();
// text decoder
var td = typeof TextDecoder != 'undefined' && /*#__PURE__*/ new TextDecoder();
// text decoder stream
var tds = 0;
try {
	td.decode(et, { stream: true });
	tds = 1;
}
catch (e) { }
// decode UTF8
;


function strToU8(str, latin1) {
	if (latin1) {
		var ar_1 = new u8(str.length);
		for (var i = 0; i < str.length; ++i)
			ar_1[i] = str.charCodeAt(i);
		return ar_1;
	}
	if (te)
		return te.encode(str);
	var l = str.length;
	var ar = new u8(str.length + (str.length >> 1));
	var ai = 0;
	var w = function (v) { ar[ai++] = v; };
	for (var i = 0; i < l; ++i) {
		if (ai + 5 > ar.length) {
			var n = new u8(ai + 8 + ((l - i) << 1));
			n.set(ar);
			ar = n;
		}
		var c = str.charCodeAt(i);
		if (c < 128 || latin1)
			w(c);
		else if (c < 2048)
			w(192 | (c >> 6)), w(128 | (c & 63));
		else if (c > 55295 && c < 57344)
			c = 65536 + ((c & 1023) << 10) | (str.charCodeAt(++i) & 1023),
				w(240 | (c >> 18)), w(128 | ((c >> 12) & 63)), w(128 | ((c >> 6) & 63)), w(128 | (c & 63));
		else
			w(224 | (c >> 12)), w(128 | ((c >> 6) & 63)), w(128 | (c & 63));
	}
	return slc(ar, 0, ai);
}
;
// deflate bit flag
// skip local zip header
// decode zip string
// read zip date
// read zip header
// read zip64 header sizes
// extra field length
var exfl = function (ex) {
	var le = 0;
	if (ex) {
		for (var k in ex) {
			var l = ex[k].length;
			le += l + 4;
		}
	}
	if (le > 65535)
		err(9);
	return le;
};
// zip64 extra size
var z64es = function (su, sc, lh) { return Math.max(su, sc, lh) > 4294967295 ? lh < 0 ? 20 : 28 : 0; };
// write zip header
var wzh = function (d, b, f, fn, u, c, ce, co) {
	var fl = fn.length, col = co && co.length;
	var ex = f.extra, su = f.size;
	if (ex && ex[1])
		err(9);
	wbytes(d, b, ce >= 0 ? 0x2014B50 : 0x4034B50), b += 4;
	if (ce >= 0)
		d[b++] = 20, d[b++] = f.os;
	d[b] = 20, b += 2; // spec compliance? what's that?
	d[b++] = (f.flag << 1) | (c < 0 && 8), d[b++] = u && 8;
	d[b++] = f.compression, d[b++] = f.compression >> 8;
	var dt = new Date(f.mtime == null ? Date.now() : f.mtime), y = dt.getFullYear() - 1980;
	if (y < 0 || y > 119)
		err(10);
	wbytes(d, b, (y << 25) | ((dt.getMonth() + 1) << 21) | (dt.getDate() << 16) | (dt.getHours() << 11) | (dt.getMinutes() << 5) | (dt.getSeconds() >> 1)), b += 4;
	if (c >= 0) {
		var z64s = z64es(su, c, ce);
		if (z64s) {
			// could technically write only overflowing fields but not necessary
			var z64e = new u8(z64s - 4);
			ex = mrg(ex || {}, { 1: z64e });
			wbytes8(z64e, 0, su);
			wbytes8(z64e, 8, c);
			if (ce >= 0) {
				wbytes8(z64e, 16, ce);
				ce = 4294967295;
			}
			su = c = 4294967295;
		}
		wbytes(d, b, f.crc);
		wbytes(d, b + 4, c);
		wbytes(d, b + 8, su);
	}
	wbytes(d, b + 12, fl);
	wbytes(d, b + 14, exfl(ex)), b += 16;
	if (ce >= 0) {
		wbytes(d, b, col);
		wbytes(d, b + 6, f.attrs);
		wbytes(d, b + 10, ce), b += 14;
	}
	d.set(fn, b);
	b += fl;
	for (var k in ex) {
		var exf = ex[k], l = exf.length;
		wbytes(d, b, +k);
		wbytes(d, b + 2, l);
		d.set(exf, b + 4), b += 4 + l;
	}
	if (col)
		d.set(co, b), b += col;
	return b;
};
// zip footer length
var zfl = function (c, e) { return (c > 65535 || e > 4294967295) ? 98 : 22; };
// write zip footer (end of central directory)
var wzf = function (o, b, p, c, d, e) {
	if (c > 65535 || e > 4294967295) {
		wbytes(o, b, 0x6064B50);
		o[b + 4] = 44;
		o[b + 12] = o[b + 14] = 45;
		// skip disk
		wbytes8(o, b + 24, c);
		wbytes8(o, b + 32, c);
		wbytes8(o, b + 40, d);
		wbytes8(o, b + 48, e);
		wbytes(o, b + 56, 0x7064B50); // skip disk
		wbytes8(o, b + 64, b + p);
		o[b + 72] = 1;
		c = 65535, d = e = 4294967295, b += 76;
	}
	wbytes(o, b, 0x6054B50); // skip disk
	wbytes(o, b + 8, c);
	wbytes(o, b + 10, c);
	wbytes(o, b + 12, d);
	wbytes(o, b + 16, e);
};

// I don't extend because TypeScript extension adds 1kB of runtime bloat


// TODO: Better tree shaking

function zipSync(data, opts) {
	if (!opts)
		opts = {};
	var r = Object.create(null);
	var files = [];
	fltn(data, '', r, opts);
	var o = 0;
	var tot = 0;
	for (var fn in r) {
		var _a = r[fn], file = _a[0], p = _a[1];
		var compression = p.level == 0 ? 0 : 8;
		var f = strToU8(fn), s = f.length;
		var com = p.comment, m = com && strToU8(com), ms = m ? m.length : 0;
		var exl = exfl(p.extra);
		if (s > 65535)
			err(11);
		if (ms > 65535)
			err(15);
		var d = compression ? deflateSync(file, p) : file, l = d.length;
		var c = crc();
		c.p(file);
		files.push(mrg(p, {
			size: file.length,
			crc: c.d(),
			c: d,
			f: f,
			m: m,
			u: s != fn.length || (m && (com.length != ms)),
			o: o,
			compression: compression
		}));
		var linc = 30 + s + exl + z64es(file.length, l, -1) + l;
		tot += linc + 46 + s + exl + z64es(file.length, l, o) + ms;
		o += linc;
	}
	var out = new u8(tot + zfl(files.length, o)), oe = o, cdl = tot - o;
	for (var i = 0; i < files.length; ++i) {
		var f = files[i];
		out.set(f.c, wzh(out, f.o, f, f.f, f.u, f.c.length, -1));
		o = wzh(out, o, f, f.f, f.u, f.c.length, f.o, f.m);
	}
	wzf(out, o, 0, files.length, cdl, oe);
	return out;
}




var mt = typeof queueMicrotask == 'function' ? queueMicrotask : typeof setTimeout == 'function' ? setTimeout : function (fn) { fn(); };


/***/ })

};
;