export const id = 6438;
export const ids = [6438,7183];
export const modules = {

/***/ 16438:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": () => (/* binding */ email)
});

// EXTERNAL MODULE: external "node:querystring"
var external_node_querystring_ = __webpack_require__(41792);
// EXTERNAL MODULE: ./src/api/index.ts + 2 modules
var api = __webpack_require__(79691);
// EXTERNAL MODULE: ./src/report/markup/html.ts
var html = __webpack_require__(59490);
// EXTERNAL MODULE: ./src/report/markup/markdown.ts
var markdown = __webpack_require__(25498);
// EXTERNAL MODULE: ./src/report/markup/markup.ts
var markup = __webpack_require__(94427);
// EXTERNAL MODULE: ./src/report/message.ts
var message = __webpack_require__(3061);
;// CONCATENATED MODULE: ./src/report/mail.ts




const MOST_LOGS = 20;
const LONGEST_LOG = 4000;
const BODY_STYLE = 'font-family:system-ui,sans-serif;line-height:1.5';
const LOG_STYLE = 'background:#f6f8fa;color:#1f2328;padding:12px;font-size:12px;white-space:pre-wrap';
/** Updates that failed together have the same log, which is shown under the first. */
function withLogs({ items }) {
    const shown = new Set();
    return items.map(({ line, log }) => {
        if (!log || shown.has(log) || shown.size === MOST_LOGS)
            return { line };
        shown.add(log);
        return { line, log: (0,markup/* clip */.$Q)((0,markup/* visibleText */.Q6)(log).trimEnd(), LONGEST_LOG) };
    });
}
function asText({ opening, lists, closing }, additionalText) {
    const sections = lists.map((list) => {
        const items = withLogs(list).map(({ line, log }) => log ? `- ${line}\n${log.replace(/^/gm, '    | ')}` : `- ${line}`);
        return [list.heading, ...items].join('\n');
    });
    return `${(0,markdown/* paragraphs */.qN)(opening, ...sections, ...closing, additionalText)}\n`;
}
function asHtml({ opening, lists, closing }, additionalText) {
    const sections = lists.flatMap((list) => [
        `<h3>${list.heading}</h3>`,
        '<ul>',
        ...withLogs(list).map(({ line, log }) => `<li>${line}${log ? `<pre style="${LOG_STYLE}">${(0,html/* escapeHtml */.Z)(log)}</pre>` : ''}</li>`),
        '</ul>',
    ]);
    const ending = [...closing, (0,html/* escapeHtml */.Z)(additionalText).replaceAll('\n', '<br>')].filter(Boolean);
    return [
        `<!doctype html>\n<html lang="en"><body style="${BODY_STYLE}">`,
        `<p>${opening}</p>`,
        ...sections,
        ...ending.map((line) => `<p>${line}</p>`),
        '</body></html>',
    ].join('\n');
}
/** The two parts of a mail. The additional text is plain in both. */
function renderMail(entry, context, additionalText = '') {
    return {
        text: asText((0,message/* composeMessage */.S)(entry, context, markup/* plain */.pj), additionalText.trim()),
        html: asHtml((0,message/* composeMessage */.S)(entry, context, html/* html */.q), additionalText.trim()),
    };
}

// EXTERNAL MODULE: ./src/system/errors.ts
var errors = __webpack_require__(76578);
// EXTERNAL MODULE: ./src/system/time.ts + 1 modules
var time = __webpack_require__(68057);
// EXTERNAL MODULE: ./src/actions/shared/base.ts
var base = __webpack_require__(83172);
// EXTERNAL MODULE: ./src/actions/shared/options.ts
var shared_options = __webpack_require__(76639);
;// CONCATENATED MODULE: ./src/actions/email.ts







/** Nodemailer's own would let a silent server hold the run for ten minutes. */
const TIMEOUTS = { connectionTimeout: 30 * time/* SECOND */.Z2, greetingTimeout: 30 * time/* SECOND */.Z2, socketTimeout: 60 * time/* SECOND */.Z2 };
const REMEDIES = {
    EAUTH: 'Check user and pass under transportOptions.auth.',
    EENVELOPE: 'Check the addresses under messageConfig.',
};
class Email extends base/* Notifier */.z {
    async send({ transportOptions, messageConfig, additionalText }, { packageManagerUpdateState: entry }) {
        const options = typeof transportOptions === 'string' ? { url: transportOptions } : transportOptions;
        if (options.url && URL.canParse(options.url)) {
            this.context.tools.addSecret((0,external_node_querystring_.unescape)(new URL(options.url).password));
        }
        const message = {
            ...messageConfig,
            ...renderMail(entry, this.context, additionalText),
            subject: await (0,shared_options/* titleOf */.Gg)(messageConfig.subject, entry),
        };
        const { createTransport } = await __webpack_require__.e(/* import() */ 6739).then(__webpack_require__.bind(__webpack_require__, 16739));
        const transport = createTransport({ ...TIMEOUTS, ...options });
        try {
            const sent = await transport.sendMail(message);
            if (sent.rejected?.length)
                this.logger.warn(`The mail server refused ${sent.rejected.map(String).join(', ')}.`);
        }
        catch (error) {
            throw new api.PmbotError(`The mail was not sent: ${(0,errors/* messageOf */.bD)(error)}`, 'message-refused', {
                remedy: REMEDIES[(0,errors/* codeOf */.$N)(error) ?? ''] ?? 'Check host, port and secure under transportOptions.',
                cause: error,
            });
        }
        finally {
            transport.close();
        }
    }
}
function validate({ transportOptions, messageConfig }) {
    const problems = [];
    if (typeof transportOptions === 'string' &&
        !(/^smtps?:\/\//.test(transportOptions) && URL.canParse(transportOptions))) {
        const isUrl = 'must be a mapping of keys, or an address that starts with smtp:// or smtps://.';
        problems.push({ property: 'transportOptions', constraints: { isUrl } });
    }
    if (![messageConfig.to, messageConfig.cc, messageConfig.bcc, messageConfig.envelope].some(Boolean)) {
        problems.push({ property: 'messageConfig', constraints: { recipient: 'names no recipient. Add to.' } });
    }
    return Promise.resolve(problems);
}
// Only what needs masking, or converting when it comes from a variable. Nodemailer's other keys pass through.
const TRANSPORT = {
    type: ['object', 'string'],
    description: "Nodemailer's transport options, or an smtp:// address.",
    properties: {
        port: { type: 'integer', minimum: 1, maximum: 65_535 },
        secure: (0,shared_options/* flagOption */.kY)('Use TLS from the start.'),
        requireTLS: (0,shared_options/* flagOption */.kY)('Refuse a server without STARTTLS.'),
        ignoreTLS: (0,shared_options/* flagOption */.kY)('Do not use STARTTLS.'),
        auth: { type: 'object', properties: { user: { type: 'string' }, pass: (0,shared_options/* secretOption */.qG)('The password.') } },
        tls: {
            type: 'object',
            properties: { rejectUnauthorized: (0,shared_options/* flagOption */.kY)("Check the server's certificate.") },
        },
    },
};
const email_plugin = {
    name: 'email',
    type: 'action',
    core: Email,
    configSchema: (0,shared_options/* optionsSchema */.ci)({
        transportOptions: TRANSPORT,
        messageConfig: {
            type: 'object',
            description: "Nodemailer's message options. pmbot writes html and text.",
            properties: { subject: shared_options/* TEMPLATE */.nE },
        },
        additionalText: shared_options/* ADDITIONAL_TEXT */.g0,
    }, ['transportOptions', 'messageConfig']),
    validator: validate,
};
/* harmony default export */ const email = (email_plugin);


/***/ }),

/***/ 83172:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ BaseAction),
/* harmony export */   z: () => (/* binding */ Notifier)
/* harmony export */ });
class BaseAction {
    context;
    logger;
    constructor(context, logger) {
        this.context = context;
        this.logger = logger;
    }
}
/** An action that tells someone, and so keeps quiet when it has told the same before. */
class Notifier extends BaseAction {
    async execute(config, args) {
        if (args.repeated)
            return { skipped: 'Nothing is new since the last message.' };
        await this.send(config, args);
        return { status: 'sent' };
    }
}


/***/ }),

/***/ 76639:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gg: () => (/* binding */ titleOf),
/* harmony export */   YI: () => (/* binding */ namesOption),
/* harmony export */   ci: () => (/* binding */ optionsSchema),
/* harmony export */   g0: () => (/* binding */ ADDITIONAL_TEXT),
/* harmony export */   kY: () => (/* binding */ flagOption),
/* harmony export */   nE: () => (/* binding */ TEMPLATE),
/* harmony export */   pN: () => (/* binding */ WORDING),
/* harmony export */   pz: () => (/* binding */ fillIn),
/* harmony export */   qG: () => (/* binding */ secretOption)
/* harmony export */ });
/* harmony import */ var _report_markup_markup_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(94427);
/* harmony import */ var _report_phrases_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64792);
/* harmony import */ var _system_template_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47183);



const DEFAULT_TITLE = 'Automated update of {{slug}} dependencies {{statusEmoji}}';
/** GitLab admits 255 characters, a draft's prefix included. */
const LONGEST_TITLE = 240;
function optionsSchema(properties, required = []) {
    return { type: 'object', additionalProperties: false, properties, required };
}
function flagOption(description) {
    return { type: 'boolean', description };
}
function namesOption(description) {
    return { type: 'array', items: { type: 'string', minLength: 1 }, description };
}
function secretOption(description) {
    return { type: 'string', writeOnly: true, description };
}
const TEMPLATE = {
    type: 'string',
    format: 'template',
    description: 'Handlebars, with slug, status and statusEmoji.',
};
const ADDITIONAL_TEXT = {
    type: 'string',
    description: 'Your own text, added at the end.',
};
const WORDING = {
    title: TEMPLATE,
    additionalText: ADDITIONAL_TEXT,
};
function fillIn(template, { slug, status }) {
    return (0,_system_template_js__WEBPACK_IMPORTED_MODULE_2__.renderTemplate)(template, { slug, status, statusEmoji: _report_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .STATUS_EMOJI */ .cu[status] });
}
/** One line that every medium admits. A template that comes out empty gives way to the default. */
async function titleOf(template, entry) {
    const given = (await fillIn(template ?? '', entry)).trim() || (await fillIn(DEFAULT_TITLE, entry));
    return (0,_report_markup_markup_js__WEBPACK_IMPORTED_MODULE_0__/* .clip */ .$Q)(given.replace(/[\s\p{Cc}]+/gu, ' '), LONGEST_TITLE);
}


/***/ }),

/***/ 59490:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ escapeHtml),
/* harmony export */   q: () => (/* binding */ html)
/* harmony export */ });
/* harmony import */ var _markup_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(94427);

const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
function escapeHtml(text) {
    return text.replace(/[&<>"]/g, (sign) => ENTITIES[sign] ?? sign);
}
const html = {
    text: (text) => escapeHtml((0,_markup_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(text)),
    code: (text) => `<code>${escapeHtml((0,_markup_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(text))}</code>`,
    bold: (markup) => `<strong>${markup}</strong>`,
    link: (label, url) => {
        const address = (0,_markup_js__WEBPACK_IMPORTED_MODULE_0__/* .webAddress */ .Dy)(url);
        return address ? `<a href="${escapeHtml(address)}">${label}</a>` : label;
    },
};


/***/ }),

/***/ 79963:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UJ: () => (/* binding */ inertText),
/* harmony export */   gQ: () => (/* binding */ inertCode),
/* harmony export */   n7: () => (/* binding */ inertAddress)
/* harmony export */ });
/* harmony import */ var _markup_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(94427);

// A zero-width space takes the power out of a mention or a reference, and changes nothing that people see.
const BREAK = '$&\u200B';
/** Also at the end of a text, as a link may follow. */
const CLOSING_WORD = /(?<![a-z])(?:clos(?:e[sd]?|ing)|fix(?:e[sd]|ing)?|resolv(?:e[sd]?|ing)|implement(?:s|ed|ing)?)(?=:?\s*$|:?\s+(?:issues?\s+)?\S{0,200}?(?:#|:\/\/|[a-z]-\d|\[\w+:))/gim;
const REFERENCE = /@(?!\s)|[#!&$%~](?=\d)|(?<![a-z])g[hl](?=-\d)|\[(?=\w+:)|:(?=\/\/)|www(?=\.)/gi;
const QUICK_ACTION = /^[ \t]*(?=\/\w+(?![\w./-]))/gm;
const ITEM_PATH = /\/(?:issues|pulls?|merge_requests|discussions|work_items|epics)\/+\d|\/commit\/+[\da-f]{7}/i;
/** For code, where GitLab still reads "fixes #1" from the raw text. */
function inertCode(text) {
    return text.replace(CLOSING_WORD, BREAK).replace(QUICK_ACTION, BREAK);
}
/** Text that mentions nobody, refers to nothing and becomes no link. */
function inertText(text) {
    return text.replace(CLOSING_WORD, BREAK).replace(REFERENCE, BREAK);
}
/**
 * A stranger's address, if it can be linked without a trace. A link to an issue would add "mentioned this"
 * to that issue; GitHub has a host that avoids it, and elsewhere there is no link.
 */
function inertAddress(address) {
    const href = (0,_markup_js__WEBPACK_IMPORTED_MODULE_0__/* .webAddress */ .Dy)(address);
    if (!href)
        return undefined;
    const decoded = href.replace(/%([\da-f]{2})/gi, (_match, hex) => String.fromCharCode(parseInt(hex, 16)));
    if (!ITEM_PATH.test(decoded))
        return href;
    const github = /^https?:\/\/(?:www\.|redirect\.)?github\.com\//;
    return github.test(href) ? href.replace(github, 'https://redirect.github.com/') : undefined;
}


/***/ }),

/***/ 25498:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AU: () => (/* binding */ fold),
/* harmony export */   EU: () => (/* binding */ fence),
/* harmony export */   hD: () => (/* binding */ quote),
/* harmony export */   qN: () => (/* binding */ paragraphs),
/* harmony export */   tp: () => (/* binding */ table),
/* harmony export */   wD: () => (/* binding */ markdown)
/* harmony export */ });
/* harmony import */ var _html_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(59490);
/* harmony import */ var _inert_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79963);
/* harmony import */ var _markup_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(94427);



function text(foreign) {
    // Entities for angle brackets: Mattermost reads Slack's `<url|label>` even after a backslash.
    return (0,_inert_js__WEBPACK_IMPORTED_MODULE_1__/* .inertText */ .UJ)((0,_markup_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(foreign))
        .replace(/[\\`*[\]|~$]|\b_|_\b|!$/g, '\\$&')
        .replace(/[&<>]/g, _html_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeHtml */ .Z)
        .replace(/^( ?)([-+=#/:])/, '$1\\$2')
        .replace(/^( ?\d+)([.)])(?= |$)/, '$1\\$2');
}
function code(foreign) {
    const line = (0,_markup_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(foreign).trim();
    // Parsers disagree about these inside a table's code span.
    return line === '' || /[`|\\<]/.test(line) ? text(line) : `\`${(0,_inert_js__WEBPACK_IMPORTED_MODULE_1__/* .inertCode */ .gQ)(line)}\``;
}
/** The Markdown that GitHub, GitLab and Mattermost have in common. */
const markdown = {
    text,
    code,
    bold: (markup) => `**${markup}**`,
    link: (label, url) => {
        const address = (0,_markup_js__WEBPACK_IMPORTED_MODULE_2__/* .webAddress */ .Dy)(url);
        return address ? `[${label}](${address})` : label;
    },
};
function fence(foreign) {
    const content = (0,_inert_js__WEBPACK_IMPORTED_MODULE_1__/* .inertCode */ .gQ)((0,_markup_js__WEBPACK_IMPORTED_MODULE_2__/* .visibleText */ .Q6)(foreign)).trimEnd();
    const longestRun = (content.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
    const rule = '`'.repeat(longestRun + 1);
    return `${rule}text\n${content}\n${rule}`;
}
/** The summary is plain text, the content Markdown. */
function fold(summary, content) {
    return `<details>\n<summary>${(0,_html_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeHtml */ .Z)((0,_inert_js__WEBPACK_IMPORTED_MODULE_1__/* .inertText */ .UJ)((0,_markup_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(summary)))}</summary>\n\n${content}\n\n</details>`;
}
function quote(content) {
    return content.replace(/^/gm, '> ').replace(/^> $/gm, '>');
}
/** A column with nothing in it is left out. */
function table(headings, rows) {
    const used = headings.map((_heading, column) => rows.some((row) => row[column]));
    return [headings, headings.map(() => '---'), ...rows]
        .map((cells) => `| ${cells.filter((_cell, column) => used[column]).join(' | ')} |`)
        .join('\n');
}
function paragraphs(...parts) {
    return parts.filter(Boolean).join('\n\n');
}


/***/ }),

/***/ 94427:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Q: () => (/* binding */ clip),
/* harmony export */   Dy: () => (/* binding */ webAddress),
/* harmony export */   Q6: () => (/* binding */ visibleText),
/* harmony export */   TN: () => (/* binding */ oneLine),
/* harmony export */   pj: () => (/* binding */ plain)
/* harmony export */ });
/* harmony import */ var _system_logs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23742);

const LONGEST_URL = 1000;
/** Never splits a character. */
function clip(text, length) {
    return text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\uD800-\uDBFF]$/, '')}…`;
}
/** Without control characters, and without invisible ones that could disguise a command or a name. */
function visibleText(text) {
    return (0,_system_logs_js__WEBPACK_IMPORTED_MODULE_0__/* .plainText */ .wh)(text).replace(/[\p{Cf}\p{Cs}]/gu, '');
}
function oneLine(text) {
    return visibleText(text).replace(/\s+/g, ' ');
}
/** An http or https address without a login, and without a character that ends a link in any medium. */
function webAddress(address) {
    if (address === undefined || address.length > LONGEST_URL || !URL.canParse(address))
        return undefined;
    const url = new URL(address);
    if (!/^https?:$/.test(url.protocol))
        return undefined;
    url.username = url.password = '';
    return url.href.replace(/[\s"'()*;<>\\`|]/g, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`);
}
const plain = {
    text: oneLine,
    code: oneLine,
    bold: (markup) => markup,
    link: (label, url) => {
        const address = webAddress(url);
        return address ? `${label} (${address})` : label;
    },
};


/***/ }),

/***/ 3061:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ chatList),
/* harmony export */   S: () => (/* binding */ composeMessage)
/* harmony export */ });
/* harmony import */ var _markup_inert_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79963);
/* harmony import */ var _outcome_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85066);
/* harmony import */ var _phrases_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(64792);



function linksOf(entry, context, markup) {
    const issue = entry.actions.find((action) => action.name === 'create-issue');
    const noun = context.updateRunData.gitProvider.type === 'GITHUB' ? 'Pull request' : 'Merge request';
    const links = [
        [noun, (0,_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .mergeRequestUrl */ .XF)(entry)],
        ['Issue', issue && (0,_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .resultField */ .E3)(issue, 'url')],
        ['Job', context.urls.update],
    ];
    return links.flatMap(([label, url]) => (url ? [markup.link(label, url)] : [])).join(' · ');
}
function mergeOf(entry, branch) {
    const status = (0,_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .mergeStatus */ .RC)(entry);
    if (status === 'failed')
        return `Merging into ${branch} failed.`;
    return status && `${status === 'queued' ? 'Queued to merge' : 'Merged'} into ${branch}.`;
}
function composeMessage(entry, context, markup) {
    const outcome = (0,_outcome_js__WEBPACK_IMPORTED_MODULE_1__/* .outcomeOf */ .sG)(entry);
    const project = (0,_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .name */ .UU)(context.updateRunData.project.id, markup);
    const branch = (0,_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .name */ .UU)(context.projectUpdateState.sourceBranch, markup);
    const explained = (missed) => {
        const { log, logUrl } = missed.update;
        const runUrl = (0,_markup_inert_js__WEBPACK_IMPORTED_MODULE_0__/* .inertAddress */ .n7)(logUrl);
        const run = runUrl ? ` ${markup.link('See the run', runUrl)}` : '';
        return { line: `${(0,_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .heldBackStep */ .dR)(missed, markup)}: ${(0,_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .sentence */ .em)(missed.reason.message, markup)}${run}`, log };
    };
    const delivered = outcome.delivered.map((update) => ({
        line: (0,_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .step */ .PM)({ update, version: (0,_outcome_js__WEBPACK_IMPORTED_MODULE_1__/* .targetOf */ .$r)(update) }, markup) + (update.bump === 'major' ? ' (major)' : ''),
    }));
    const closing = [
        delivered.length > 0 ? (0,_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .verificationOf */ .zM)(entry.verification, markup) : undefined,
        mergeOf(entry, branch),
        linksOf(entry, context, markup),
    ];
    return {
        headline: (0,_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .headline */ .Pl)(entry, outcome),
        opening: `${markup.bold((0,_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .headline */ .Pl)(entry, outcome))} in ${project} on ${branch}`,
        lists: [
            { heading: 'Updated', items: delivered },
            { heading: 'Held back', items: outcome.heldBack.map(explained) },
            { heading: 'Undecided', items: outcome.undecided.map(explained) },
        ].filter(({ items }) => items.length > 0),
        closing: closing.filter((line) => !!line),
    };
}
const MOST_CHAT_LINES = 20;
const ROOM_FOR_LAST_LINE = 30;
/** A list for chat: whole lines within the length, then how many more there are. */
function chatList({ heading, items }, markup, sign, length) {
    let text = markup.bold(heading);
    for (const [index, { line }] of items.entries()) {
        const longer = `${text}\n${sign} ${line}`;
        if (index === MOST_CHAT_LINES || longer.length > length - ROOM_FOR_LAST_LINE)
            return `${text}\n${sign} … and ${items.length - index} more`;
        text = longer;
    }
    return text;
}


/***/ }),

/***/ 85066:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $r: () => (/* binding */ targetOf),
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   C1: () => (/* binding */ byFailure),
/* harmony export */   r2: () => (/* binding */ fellBack),
/* harmony export */   sG: () => (/* binding */ outcomeOf)
/* harmony export */ });
/* harmony import */ var _system_state_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(95064);

const BUMP_ORDER = { major: 0, minor: 1, patch: 2, unknown: 3 };
function boldestFirst(updates) {
    return updates.toSorted((a, b) => BUMP_ORDER[a.bump ?? 'unknown'] - BUMP_ORDER[b.bump ?? 'unknown']);
}
/** What was delivered, or else what would be. */
function targetOf(update) {
    return update.version ?? update.dependency.wanted;
}
function fellBack(update) {
    return update.status === 'success' && targetOf(update) !== update.dependency.wanted;
}
function missed(update) {
    const { current, wanted, latest } = update.dependency;
    const reason = update.reason ?? { code: update.status, message: 'No reason was recorded.' };
    return { update, version: wanted === current ? latest : wanted, reason };
}
function notTriedOf(update) {
    const code = update.reason?.code;
    if (code === 'ignored')
        return [];
    const withheld = (update.withheld ?? []).map((release) => ({ update, ...release }));
    const told = code === 'up-to-date' || withheld.some(({ reason }) => reason.message === update.reason?.message);
    const waits = update.status === 'skipped' || (fellBack(update) && !(0,_system_state_js__WEBPACK_IMPORTED_MODULE_0__/* .isHeldBack */ .PT)(update));
    return waits && code && !told ? [missed(update), ...withheld] : withheld;
}
function outcomeOf({ dependencyUpdates: all }) {
    const having = (...statuses) => all.filter(({ status }) => statuses.includes(status));
    const ignored = having('skipped').filter(({ reason }) => reason?.code === 'ignored');
    const untold = having('skipped').filter((update) => notTriedOf(update).length === 0);
    return {
        delivered: boldestFirst(having('success')),
        heldBack: all.filter(_system_state_js__WEBPACK_IMPORTED_MODULE_0__/* .isHeldBack */ .PT).map(missed),
        undecided: having('unknown').map(missed),
        pending: boldestFirst(having('pending', 'running')),
        notTried: all.flatMap(notTriedOf),
        ignored,
        upToDate: untold.length - ignored.length,
    };
}
/** Items with the same key side by side, in the order in which each key first appears. */
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const key = JSON.stringify([keyOf(item)]);
        const group = groups.get(key);
        if (group)
            group.push(item);
        else
            groups.set(key, [item]);
    }
    return [...groups.values()];
}
/** Updates that failed in the same way, so that their reason and log are shown once. */
function byFailure(heldBack) {
    return groupBy(heldBack, ({ update, reason }) => [reason.message, update.log, update.logUrl]);
}


/***/ }),

/***/ 64792:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E3: () => (/* binding */ resultField),
/* harmony export */   IW: () => (/* binding */ remarks),
/* harmony export */   MV: () => (/* binding */ publicationOf),
/* harmony export */   PM: () => (/* binding */ step),
/* harmony export */   Pl: () => (/* binding */ headline),
/* harmony export */   RC: () => (/* binding */ mergeStatus),
/* harmony export */   UU: () => (/* binding */ name),
/* harmony export */   XF: () => (/* binding */ mergeRequestUrl),
/* harmony export */   cu: () => (/* binding */ STATUS_EMOJI),
/* harmony export */   dR: () => (/* binding */ heldBackStep),
/* harmony export */   em: () => (/* binding */ sentence),
/* harmony export */   pG: () => (/* binding */ actionOutcome),
/* harmony export */   zM: () => (/* binding */ verificationOf)
/* harmony export */ });
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76578);
/* harmony import */ var _system_wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(23605);
/* harmony import */ var _markup_inert_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79963);
/* harmony import */ var _markup_markup_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(94427);
/* harmony import */ var _outcome_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85066);





const LONGEST_NAME = 214;
const LONGEST_SENTENCE = 600;
const STATUS_EMOJI = {
    success: '✅',
    partial: '⚠️',
    failure: '❌',
    unknown: '❔',
    interrupted: '🛑',
    pending: '⏳',
    running: '⏳',
};
function name(text, markup) {
    return markup.code((0,_markup_markup_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(text, LONGEST_NAME));
}
function sentence(text, markup) {
    const line = (0,_markup_markup_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)((0,_markup_markup_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(text).trim(), LONGEST_SENTENCE);
    return markup.text(/[\p{L}\p{N})]$/u.test(line) ? `${line}.` : line);
}
function fate(verification) {
    if (verification?.method === 'none')
        return 'applied unverified';
    return verification?.hasTests === false ? 'passed without tests' : 'passed your CI';
}
/** `48 updates passed your CI, 2 held back`. */
function headline(entry, outcome) {
    const parts = [
        [outcome.delivered.length, fate(entry.verification)],
        [outcome.heldBack.length, 'held back'],
        [outcome.undecided.length, 'undecided'],
        [outcome.pending.length, entry.error || entry.status === 'interrupted' ? 'not tried' : 'to try'],
    ];
    const told = parts
        .filter(([amount]) => amount > 0)
        .map(([amount, words], index) => `${index === 0 ? (0,_system_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U)(amount, 'update') : amount} ${words}`)
        .join(', ');
    if (entry.status === 'interrupted')
        return told ? `Interrupted: ${told}` : 'Interrupted';
    if (entry.error)
        return told ? `Could not finish: ${told}` : 'Could not finish';
    return told || 'Nothing to update';
}
/** How the delivered updates were verified, or that they were not. */
function verificationOf(verification, markup) {
    if (!verification)
        return undefined;
    const { method, hasTests, url } = verification;
    const command = markup.code((0,_markup_markup_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(verification.command ?? '', LONGEST_SENTENCE));
    const setting = markup.code('ci.command');
    if (method === 'none')
        return `${markup.bold('Not verified:')} ${markup.code('ci.enabled')} is false, so nothing was run.`;
    if (method === 'pipeline')
        return `Verified together by ${markup.link('your pipeline', (0,_markup_inert_js__WEBPACK_IMPORTED_MODULE_0__/* .inertAddress */ .n7)(url))}.`;
    if (hasTests === false)
        return `${markup.bold('No tests were found,')} so only ${command} was run. Set ${setting} to check more.`;
    return method === 'command'
        ? `Verified together with ${command}.`
        : `Verified together with ${command}, the usual test for this kind of project. Set ${setting} to choose another.`;
}
/** `left 1.0.0 → 1.2.0`. */
function step({ update, version }, markup) {
    const versions = [...new Set([update.dependency.current, version])].filter(Boolean);
    const arrow = versions.map((each) => markup.text((0,_markup_markup_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(each, LONGEST_NAME))).join(' → ');
    return `${name(update.dependency.name, markup)} ${arrow}`.trimEnd();
}
/** A held-back step, with the older version that passed in its place. */
function heldBackStep(missed, markup) {
    const instead = markup.text((0,_markup_markup_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)((0,_outcome_js__WEBPACK_IMPORTED_MODULE_2__/* .targetOf */ .$r)(missed.update), LONGEST_NAME));
    return `${step(missed, markup)}${(0,_outcome_js__WEBPACK_IMPORTED_MODULE_2__/* .fellBack */ .r2)(missed.update) ? ` (updated to ${instead} instead)` : ''}`;
}
/** The entry's notes, then each warning that no other list gives, with the dependencies that it is about. */
function remarks(entry, markup) {
    const warnings = entry.dependencyUpdates.flatMap(({ dependency, warnings = [], withheld = [] }) => warnings
        .filter((warning) => !withheld.some(({ reason }) => reason.message === warning))
        .map((warning) => ({ warning, about: name(dependency.name, markup) })));
    const { failedBranch } = entry;
    return [
        ...entry.notes.map((note) => sentence(note, markup)),
        ...(failedBranch ? [`The failing attempt is on the branch ${name(failedBranch, markup)}.`] : []),
        ...(0,_outcome_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(warnings, ({ warning }) => warning).map((group) => `${(0,_system_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .listSome */ .X)(group.map(({ about }) => about))}: ${sentence(group[0].warning, markup)}`),
    ];
}
function publicationOf(entry, markup) {
    const branch = name(entry.updateBranch, markup);
    const sentences = {
        pushed: `Pushed to ${branch}.`,
        unchanged: `${branch} already holds these updates.`,
        'left-alone': `${branch} holds someone else's commit, so it was left alone. Merge or delete it, and updates resume.`,
        'dry-run': `Dry run: nothing was pushed to ${branch}.`,
    };
    return entry.publication && sentences[entry.publication.status];
}
/** A text that an action's result holds, such as its `url`. */
function resultField(action, field) {
    const value = (0,_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .isRecord */ .u4)(action.result) ? action.result[field] : undefined;
    return typeof value === 'string' ? value : undefined;
}
function mergeRequestUrl({ actions }) {
    return actions
        .filter((action) => action.name === 'create-merge-request' || action.name === 'auto-merge')
        .map((action) => resultField(action, 'url'))
        .find((url) => url !== undefined);
}
/** `merged`, `queued` or `failed`, once `auto-merge` has acted. */
function mergeStatus({ actions }) {
    const merge = actions.find((action) => action.name === 'auto-merge');
    return merge?.status === 'failure' ? 'failed' : merge && resultField(merge, 'status');
}
/** `created`, `failed: …`. */
function actionOutcome(action, markup) {
    if (action.status === 'success')
        return markup.text((0,_markup_markup_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(resultField(action, 'status') ?? 'done', 100));
    const word = action.status === 'failure' ? 'failed' : 'skipped';
    return action.message ? `${word}: ${sentence(action.message, markup)}` : word;
}


/***/ }),

/***/ 47183:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderTemplate: () => (/* binding */ renderTemplate)
/* harmony export */ });
/** Renders Handlebars without HTML escaping. The library is loaded only for more than plain `{{names}}`. */
async function renderTemplate(template, values) {
    const placeholder = /(?<![\\{])\{\{\s*(\w+)\s*\}\}(?!\})/g;
    if (!template.replace(placeholder, '').includes('{{')) {
        return template.replace(placeholder, (_match, name) => Object.hasOwn(values, name) ? (values[name] ?? '') : '');
    }
    const { default: handlebars } = await __webpack_require__.e(/* import() */ 8508).then(__webpack_require__.t.bind(__webpack_require__, 88508, 23));
    return handlebars.compile(template, { noEscape: true })(values);
}


/***/ })

};
