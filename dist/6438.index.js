export const id = 6438;
export const ids = [6438];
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
// EXTERNAL MODULE: ./src/system/time.ts
var time = __webpack_require__(66388);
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


/***/ })

};
