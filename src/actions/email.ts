import { unescape } from 'node:querystring';
import type { SendMailOptions, SMTPTransportOptions } from 'nodemailer';
import { type ActionPlugin, PmbotError, type ValidationError } from '../api/index.js';
import { renderMail } from '../report/mail.js';
import { codeOf, messageOf } from '../system/errors.js';
import { SECOND } from '../system/time.js';
import { type MessageArguments, Notifier } from './shared/base.js';
import {
  ADDITIONAL_TEXT,
  flagOption,
  optionsSchema,
  secretOption,
  TEMPLATE,
  titleOf,
} from './shared/options.js';

interface EmailConfig {
  transportOptions: SMTPTransportOptions | string;
  messageConfig: SendMailOptions;
  additionalText?: string;
}

/** Nodemailer's own would let a silent server hold the run for ten minutes. */
const TIMEOUTS = { connectionTimeout: 30 * SECOND, greetingTimeout: 30 * SECOND, socketTimeout: 60 * SECOND };

const REMEDIES: Record<string, string> = {
  EAUTH: 'Check user and pass under transportOptions.auth.',
  EENVELOPE: 'Check the addresses under messageConfig.',
};

class Email extends Notifier<EmailConfig> {
  protected async send(
    { transportOptions, messageConfig, additionalText }: EmailConfig,
    { packageManagerUpdateState: entry }: MessageArguments,
  ): Promise<void> {
    const options = typeof transportOptions === 'string' ? { url: transportOptions } : transportOptions;
    if (options.url && URL.canParse(options.url)) {
      this.context.tools.addSecret(unescape(new URL(options.url).password));
    }
    const message = {
      ...messageConfig,
      ...renderMail(entry, this.context, additionalText),
      subject: await titleOf(messageConfig.subject, entry),
    };
    const { createTransport } = await import('nodemailer');
    const transport = createTransport({ ...TIMEOUTS, ...options });
    try {
      const sent: { rejected?: unknown[] } = await transport.sendMail(message);
      if (sent.rejected?.length)
        this.logger.warn(`The mail server refused ${sent.rejected.map(String).join(', ')}.`);
    } catch (error) {
      throw new PmbotError(`The mail was not sent: ${messageOf(error)}`, 'message-refused', {
        remedy: REMEDIES[codeOf(error) ?? ''] ?? 'Check host, port and secure under transportOptions.',
        cause: error,
      });
    } finally {
      transport.close();
    }
  }
}

function validate({ transportOptions, messageConfig }: EmailConfig): Promise<ValidationError[]> {
  const problems: ValidationError[] = [];
  if (
    typeof transportOptions === 'string' &&
    !(/^smtps?:\/\//.test(transportOptions) && URL.canParse(transportOptions))
  ) {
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
    secure: flagOption('Use TLS from the start.'),
    requireTLS: flagOption('Refuse a server without STARTTLS.'),
    ignoreTLS: flagOption('Do not use STARTTLS.'),
    auth: { type: 'object', properties: { user: { type: 'string' }, pass: secretOption('The password.') } },
    tls: {
      type: 'object',
      properties: { rejectUnauthorized: flagOption("Check the server's certificate.") },
    },
  },
};

const plugin: ActionPlugin<EmailConfig> = {
  name: 'email',
  type: 'action',
  core: Email,
  configSchema: optionsSchema(
    {
      transportOptions: TRANSPORT,
      messageConfig: {
        type: 'object',
        description: "Nodemailer's message options. pmbot writes html and text.",
        properties: { subject: TEMPLATE },
      },
      additionalText: ADDITIONAL_TEXT,
    },
    ['transportOptions', 'messageConfig'],
  ),
  validator: validate,
};

export default plugin;
