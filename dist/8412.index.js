export const id = 8412;
export const ids = [8412];
export const modules = {

/***/ 68412:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RecordFiles: () => (/* binding */ RecordFiles)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var fflate__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(51306);
/* harmony import */ var _api_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79691);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(76578);
/* harmony import */ var _system_text_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(47797);
/* harmony import */ var _record_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(334);







/** A whole ecosystem's zip unpacks to gigabytes, so it is read in parts of this many bytes. */
const PART = 64 * 2 ** 20;
const REMEDY = "advisories.source must be a folder or a zip of OSV's records, or the address of its API.";
const isRecordFile = (name) => /\.json$/i.test(name) && !/(^|\/)\.|^__MACOSX\//.test(name);
function* filesInZip(path) {
    const zip = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path);
    for (let part = 0, hasMore = true; hasMore; part++) {
        let offset = 0;
        const files = (0,fflate__WEBPACK_IMPORTED_MODULE_5__.unzipSync)(zip, {
            filter({ name, originalSize }) {
                if (!isRecordFile(name))
                    return false;
                offset += originalSize;
                return Math.floor(offset / PART) === part;
            },
        });
        hasMore = Math.floor(offset / PART) > part;
        yield* Object.entries(files);
    }
}
function* filesIn(path) {
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isDirectory()) {
        for (const name of (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(path).filter((it) => !it.startsWith('.')))
            yield* filesIn((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, name));
    }
    else if (/\.zip$/i.test(path))
        yield* filesInZip(path);
    else if (isRecordFile((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path)))
        yield [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path), (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path)];
}
/** A folder or a zip of OSV's records, for a closed network. */
class RecordFiles {
    path;
    label;
    matchesVersions = false;
    index;
    constructor(path, 
    /** As the config names it. */
    label) {
        this.path = path;
        this.label = label;
    }
    async ask({ ecosystem, name }) {
        const { byPackage, ecosystems } = await (this.index ??= Promise.resolve().then(() => this.read()));
        // Another ecosystem's zip must not pass for a clean bill.
        if (!ecosystems.has(ecosystem)) {
            throw new _api_index_js__WEBPACK_IMPORTED_MODULE_2__.PmbotError(`${this.label} holds no record for ${ecosystem}.`, 'advisories', {
                remedy: "Add that ecosystem's records to it.",
            });
        }
        return byPackage.get((0,_record_js__WEBPACK_IMPORTED_MODULE_4__/* .packageKey */ .MO)(ecosystem, name)) ?? [];
    }
    read() {
        const byPackage = new Map();
        const ecosystems = new Set();
        let current = '';
        try {
            for (const [name, bytes] of filesIn(this.path)) {
                current = ` (${name})`;
                const data = JSON.parse((0,_system_text_file_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g7)(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)).text);
                current = '';
                if (!(0,_record_js__WEBPACK_IMPORTED_MODULE_4__/* .isAdvisory */ .kW)(data))
                    continue;
                const record = (0,_record_js__WEBPACK_IMPORTED_MODULE_4__/* .readAdvisory */ .Cn)({ ...data, withdrawn: undefined });
                for (const key of new Set(record?.affected.map((it) => it.key))) {
                    ecosystems.add(key.slice(0, key.indexOf('\t')));
                    if (record && !data.withdrawn)
                        byPackage.set(key, [...(byPackage.get(key) ?? []), record]);
                }
            }
        }
        catch (error) {
            if ((0,_system_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .isPmbotError */ .l3)(error))
                throw error;
            const cause = current ? 'it is not valid JSON' : (0,_system_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .messageOf */ .bD)(error).replaceAll(this.path, this.label);
            throw new _api_index_js__WEBPACK_IMPORTED_MODULE_2__.PmbotError(`${this.label}${current} could not be read: ${cause}.`, 'advisories', {
                remedy: REMEDY,
            });
        }
        return { byPackage, ecosystems };
    }
}


/***/ })

};
