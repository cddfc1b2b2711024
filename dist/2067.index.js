export const id = 2067;
export const ids = [2067];
export const modules = {

/***/ 59259:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ URL_OPTION),
/* harmony export */   B2: () => (/* binding */ postJson),
/* harmony export */   wv: () => (/* binding */ validateUrl)
/* harmony export */ });
/* harmony import */ var _api_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79691);
/* harmony import */ var _report_markup_markup_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(94427);
/* harmony import */ var _system_secrets_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(91376);
/* harmony import */ var _system_time_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66388);
/* harmony import */ var _options_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76639);





const TIMEOUT = 30 * _system_time_js__WEBPACK_IMPORTED_MODULE_2__/* .SECOND */ .Z2;
const MOST_REPLY_BYTES = 65_536;
const SHORTEST_KEY = 8;
const URL_OPTION = (0,_options_js__WEBPACK_IMPORTED_MODULE_3__/* .secretOption */ .qG)("The webhook's address.");
/** Does not show the value: a mistyped address is still a secret. */
function validateUrl({ url }) {
    const isValid = typeof url !== 'string' || (/^https?:\/\//i.test(url.trim()) && URL.canParse(url));
    const isUrl = 'must be an address that starts with https:// or http://. If it is a variable, check its value.';
    return Promise.resolve(isValid ? [] : [{ property: 'url', constraints: { isUrl } }]);
}
/** A refusal often quotes the path or a header, which is where the secret is. */
function quotableReply(reply, url, headers) {
    const masker = new _system_secrets_js__WEBPACK_IMPORTED_MODULE_4__/* .Masker */ .G();
    const parts = [...url.pathname.split('/'), ...url.searchParams.values(), url.password];
    for (const part of [url.pathname + url.search, url.pathname, ...Object.values(headers)])
        masker.add(part);
    for (const part of [...parts, ...Object.values(headers).flatMap((value) => value.split(' '))]) {
        if (part.length >= SHORTEST_KEY)
            masker.add(part);
    }
    return (0,_report_markup_markup_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)((0,_report_markup_markup_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(masker.mask(reply).replace(/<[^<>]*>/g, ' ')).trim(), 200);
}
/** Is not repeated after a server error or a lost answer, as the message may have arrived. */
async function postJson(tools, address, payload, headers = {}) {
    const url = new URL(address);
    const response = await tools.http({
        url: url.href,
        method: 'POST',
        headers: { 'content-type': 'application/json', ...headers },
        body: JSON.stringify(payload),
        timeout: TIMEOUT,
        maxBytes: MOST_REPLY_BYTES,
        keepTail: true,
    });
    const { status } = response;
    if (status >= 200 && status < 300)
        return;
    // The start of a long reply is gone, and with it perhaps the start of a secret.
    const reply = response.body.length < MOST_REPLY_BYTES ? quotableReply(response.text(), url, headers) : '';
    throw new _api_index_js__WEBPACK_IMPORTED_MODULE_0__.PmbotError(`${url.host} answered ${status}${reply && `: ${reply}`}`, 'message-refused', {
        remedy: status >= 500 || status === 429
            ? 'The next run sends the message again.'
            : "Check this action's url and other options, and that the webhook still exists.",
    });
}


/***/ }),

/***/ 82067:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   "default": () => (__WEBPACK_DEFAULT_EXPORT__)
/* harmony export */ });
/* harmony import */ var _report_chat_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81564);
/* harmony import */ var _shared_base_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83172);
/* harmony import */ var _shared_options_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76639);
/* harmony import */ var _shared_post_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59259);




class Slack extends _shared_base_js__WEBPACK_IMPORTED_MODULE_3__/* .Notifier */ .z {
    async send(config, { packageManagerUpdateState: entry }) {
        const wording = { title: await (0,_shared_options_js__WEBPACK_IMPORTED_MODULE_1__/* .titleOf */ .Gg)(config.title, entry), additionalText: config.additionalText };
        await (0,_shared_post_js__WEBPACK_IMPORTED_MODULE_2__/* .postJson */ .B2)(this.context.tools, config.url, (0,_report_chat_js__WEBPACK_IMPORTED_MODULE_0__/* .renderSlack */ .D)(entry, this.context, wording));
    }
}
const plugin = {
    name: 'slack',
    type: 'action',
    core: Slack,
    configSchema: (0,_shared_options_js__WEBPACK_IMPORTED_MODULE_1__/* .optionsSchema */ .ci)({ url: _shared_post_js__WEBPACK_IMPORTED_MODULE_2__/* .URL_OPTION */ .A, ..._shared_options_js__WEBPACK_IMPORTED_MODULE_1__/* .WORDING */ .pN }, ['url']),
    validator: _shared_post_js__WEBPACK_IMPORTED_MODULE_2__/* .validateUrl */ .wv,
};
/* harmony default export */ const __WEBPACK_DEFAULT_EXPORT__ = (plugin);


/***/ }),

/***/ 81564:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  f: () => (/* binding */ renderMattermost),
  D: () => (/* binding */ renderSlack)
});

// EXTERNAL MODULE: ./src/report/markup/markdown.ts
var markdown = __webpack_require__(25498);
// EXTERNAL MODULE: ./src/report/markup/markup.ts
var markup = __webpack_require__(94427);
// EXTERNAL MODULE: ./src/report/markup/html.ts
var html = __webpack_require__(59490);
// EXTERNAL MODULE: ./src/report/markup/inert.ts
var inert = __webpack_require__(79963);
;// CONCATENATED MODULE: ./src/report/markup/slack.ts



// Slack cannot escape its formatting signs, so those that could start a style give way to look-alikes.
const LOOK_ALIKES = { '*': '∗', _: 'ˍ', '~': '∼', '`': 'ˋ' };
/** Slack decodes only `&amp;`, `&lt;` and `&gt;`. */
function escapeSlack(text) {
    return text.replace(/[&<>]/g, html/* escapeHtml */.Z);
}
/** For text objects with `verbatim`, in which only `<…>` mentions or links. */
const slack = {
    text: (text) => escapeSlack((0,inert/* inertText */.UJ)((0,markup/* oneLine */.TN)(text))).replace(/[*~`]|\b_/g, (sign) => LOOK_ALIKES[sign] ?? sign),
    code: (text) => `\`${escapeSlack((0,markup/* oneLine */.TN)(text).trim()).replaceAll('`', 'ˋ') || ' '}\``,
    bold: (markup) => `*${markup}*`,
    link: (label, url) => {
        const address = (0,markup/* webAddress */.Dy)(url);
        return address ? `<${escapeSlack(address)}|${label}>` : label;
    },
};

// EXTERNAL MODULE: ./src/report/message.ts
var message = __webpack_require__(3061);
;// CONCATENATED MODULE: ./src/report/chat.ts




const SLACK_HEADER = 150;
const SLACK_SECTION = 3000;
/** Five lists and the user's text stay under the 16,383 characters at which Mattermost splits a post. */
const MATTERMOST_PART = 2300;
function renderSlack(entry, context, { title, additionalText }) {
    const { headline, opening, lists, closing } = (0,message/* composeMessage */.S)(entry, context, slack);
    const section = (text, verbatim) => ({
        type: 'section',
        text: { type: 'mrkdwn', text: (0,markup/* clip */.$Q)(text, SLACK_SECTION), verbatim },
    });
    const parts = [opening, ...lists.map((list) => (0,message/* chatList */.P)(list, slack, '•', SLACK_SECTION)), ...closing];
    return {
        text: `${escapeSlack(title)}\n${headline}`,
        blocks: [
            { type: 'header', text: { type: 'plain_text', text: (0,markup/* clip */.$Q)(title, SLACK_HEADER) } },
            ...parts.map((part) => section(part, true)),
            ...(additionalText?.trim() ? [section(additionalText, false)] : []),
        ],
    };
}
function renderMattermost(entry, context, { title, additionalText = '' }) {
    const { opening, lists, closing } = (0,message/* composeMessage */.S)(entry, context, markdown/* markdown */.wD);
    return (0,markdown/* paragraphs */.qN)(`#### ${title}`, opening, ...lists.map((list) => (0,message/* chatList */.P)(list, markdown/* markdown */.wD, '-', MATTERMOST_PART)), ...closing, (0,markup/* clip */.$Q)(additionalText.trim(), MATTERMOST_PART));
}


/***/ })

};
