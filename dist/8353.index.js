export const id = 8353;
export const ids = [8353];
export const modules = {

/***/ 58353:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseConfig: () => (/* binding */ parseConfig)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38815);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76578);
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34968);



const MAX_DEPTH = 64;
const MAX_VALUES = 100_000;
const MAX_ALIASES = 1000;
/** In our own words: the parser's message quotes the file, which may hold a secret. */
function describeSyntaxError({ code, message, pos }, text) {
    const here = text.slice(pos[0], pos[0] + 200);
    const line = text.slice(text.lastIndexOf('\n', pos[0]) + 1).split('\n', 1)[0] ?? '';
    if (code === 'DUPLICATE_KEY')
        return `the key ${/^[^:\n]*/.exec(here)?.[0] ?? ''} is there twice. Keep one.`;
    if (code === 'RESOURCE_EXHAUSTION')
        return `it nests deeper than ${MAX_DEPTH} levels.`;
    if (line.includes('\u00A0'))
        return 'this line holds a no-break space, as text from a web page does. Type a plain one.';
    if (code === 'TAB_AS_INDENT' || /^ *\t/.test(line))
        return 'a tab is used to indent. YAML allows only spaces there.';
    if (code === 'MULTIPLE_DOCS')
        return 'a second YAML document starts here. Remove the --- line.';
    if (code === 'BAD_DQ_ESCAPE')
        return 'a backslash in double quotes is an escape. Use single quotes.';
    const special = code === 'BAD_SCALAR_START' ? here[0] : /(?:: |- )\s*(\{\{)/.exec(line)?.[1];
    if (special)
        return `a value that starts with ${special} must be in quotes.`;
    if (code === 'BLOCK_AS_IMPLICIT_KEY') {
        return 'not valid YAML. Put a value that holds ": " in quotes, and check the indentation.';
    }
    return `not valid YAML: ${message.replace(/: [^]*/, '')}. Check the quotes and the indentation.`;
}
/** Before parsing, as the parser is slow on deep brackets. */
function nestsTooDeep(text) {
    let depth = 0;
    for (const token of new yaml__WEBPACK_IMPORTED_MODULE_0__/* .Lexer */ .JG().lex(text)) {
        if (token === '[' || token === '{')
            depth++;
        else if (token === ']' || token === '}')
            depth--;
        if (depth > MAX_DEPTH)
            return true;
    }
    return false;
}
/** A tree in which no two places share an object, as an alias makes them do. */
function unshare(value, budget, depth = 0) {
    if (depth > MAX_DEPTH)
        throw new Error(`it nests deeper than ${MAX_DEPTH} levels`);
    if (--budget.left < 0)
        throw new Error(`it expands to more than ${MAX_VALUES} values`);
    if (Array.isArray(value))
        return value.map((item) => unshare(item, budget, depth + 1));
    if (!(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(value))
        return value;
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, unshare(item, budget, depth + 1)]));
}
/** Where the deepest part of the path that is written in the file starts. */
function offsetOf(document, path) {
    let node = document.contents;
    let offset = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isNode */ .Ll)(node) ? (node.range?.[0] ?? 0) : 0;
    for (const step of path) {
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isAlias */ .Vj)(node))
            node = node.resolve(document);
        // A single item that stands for a list.
        if (step === 0 && !(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isSeq */ .oP)(node))
            continue;
        const pair = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(node)
            ? node.items.find(({ key }) => (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(key) && String(key.value) === String(step))
            : undefined;
        node = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isSeq */ .oP)(node) ? node.items[Number(step)] : pair?.value;
        const written = pair?.key ?? node;
        if (!(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isNode */ .Ll)(written))
            break;
        offset = written.range?.[0] ?? offset;
    }
    return offset;
}
function parseConfig({ label, text }) {
    if (nestsTooDeep(text))
        throw (0,_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .configError */ .Fj)([`${label}: it nests deeper than ${MAX_DEPTH} levels.`]);
    const lineCounter = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .LineCounter */ .HN();
    const at = (offset) => `${label}:${lineCounter.linePos(offset).line}`;
    const document = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseDocument */ .Tp)(text, { lineCounter, merge: true, prettyErrors: false, logLevel: 'error' });
    if (document.errors.length > 0) {
        // One for each line: the rest of a line's errors follow from its first.
        const first = new Map(document.errors.toReversed().map((error) => [at(error.pos[0]), error]));
        throw (0,_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .configError */ .Fj)([...first].map(([place, error]) => `${place}: ${describeSyntaxError(error, text)}`));
    }
    let data;
    try {
        data = unshare(document.toJS({ maxAliasCount: MAX_ALIASES }), { left: MAX_VALUES });
    }
    catch (error) {
        const alias = /^Unresolved alias.*: (.*)/.exec((0,_system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error))?.[1];
        throw (0,_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .configError */ .Fj)([
            alias === undefined
                ? `${label}: ${(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error).replace(/^Excessive alias.*/, 'its aliases expand too far')}. Make it simpler.`
                : `${at(text.indexOf(`*${alias}`))}: *${alias} is read as an alias, and has no anchor. If it is a value, put it in quotes.`,
        ]);
    }
    if (!(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(data)) {
        const fault = data === null ? 'it is empty' : 'it is not a mapping of keys';
        throw (0,_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .configError */ .Fj)([`${label}:1: ${fault}. Start it with version: '1', or delete it.`]);
    }
    return { data, locate: (path) => at(offsetOf(document, path)) };
}


/***/ })

};
