import type { Environment } from '../api/index.js';
import { isRecord } from './errors.js';

const SECRET_NAME =
  /(token|password|passwd|passphrase|secret|(^|_)(pass|auth|pat|jwt)|authorization|credentials?|(api|access|private|secret)_?key|webhook(_?url)?)$/;
const URL_PASSWORD = /(\b[a-z][a-z0-9+.-]{0,20}:\/\/[^\s/:@]{0,200}:)[^\s/@]{1,500}@/gi;
const SHORTEST_SECRET = 4;
const MASK = '***';

/** Whether a variable or config key of this name holds a secret. */
export function isSecretName(name: string): boolean {
  const words = name.replace(/([a-z])([A-Z])/g, '$1_$2').replace(/[-.:/]/g, '_');
  return SECRET_NAME.test(words.toLowerCase());
}

/** The parts of a value's Base64 that do not depend on what stands around it, at each of the three offsets. */
function base64Forms(secret: string): string[] {
  const bytes = Buffer.from(secret);
  const inner = [0, 1, 2].map((offset) =>
    Buffer.concat([Buffer.alloc(offset), bytes])
      .toString('base64')
      .slice(Math.ceil((offset * 8) / 6), Math.floor(((offset + bytes.length) * 8) / 6)),
  );
  return [bytes.toString('base64'), ...inner].filter((form) => form.length >= 8);
}

/** The one place where secrets are taken out of text. */
export class Masker {
  /** Longest first, so that no secret is left half masked by one that it contains. */
  private forms: string[] = [];
  private readonly own = new Set<string>();

  /** One of pmbot's own secrets: masked, and withheld from children under whatever name. */
  add(secret: string | undefined): void {
    const value = secret?.trim();
    if (!value || value.length < SHORTEST_SECRET) return;
    this.own.add(value);
    this.hide(value);
  }

  /** Short or plain words are passed over: `DB_PASSWORD=postgres` must not blank out a package's name. */
  addEnvironment(env: Environment): void {
    for (const [name, value = ''] of Object.entries(env)) {
      if (isSecretName(name) && value.length >= 8 && !/^[a-z]{1,12}$/.test(value)) this.hide(value);
    }
  }

  /** Every string under a key that names a secret. A variable that is not resolved yet is none. */
  addConfig(value: unknown, key = ''): void {
    if (typeof value === 'string' && isSecretName(key) && !/\$\{.*\}/.test(value)) this.add(value);
    else if (Array.isArray(value)) for (const item of value) this.addConfig(item, key);
    else if (isRecord(value)) for (const [name, item] of Object.entries(value)) this.addConfig(item, name);
  }

  holdsOwnSecret(text: string): boolean {
    for (const secret of this.own)
      if (secret.length >= 12 ? text.includes(secret) : text === secret) return true;
    return false;
  }

  mask(text: string): string {
    let masked = text;
    for (const form of this.forms) masked = masked.replaceAll(form, MASK);
    return masked.includes('@') ? masked.replace(URL_PASSWORD, `$1${MASK}@`) : masked;
  }

  /** A copy as JSON would carry it, with every string masked. */
  maskData<Data>(data: Data): Data {
    const json = JSON.stringify(data, (_key, value: unknown) =>
      typeof value === 'string' ? this.mask(value) : value,
    ) as string | undefined;
    return json === undefined ? data : (JSON.parse(json) as Data);
  }

  /** For data that others hold on to. */
  maskInPlace(data: unknown): void {
    if (typeof data !== 'object' || data === null) return;
    for (const [key, value] of Object.entries(data)) {
      if (typeof value === 'string') Reflect.set(data, key, this.mask(value));
      else this.maskInPlace(value);
    }
  }

  private hide(secret: string): void {
    const lines = secret.split(/\r?\n/).filter((line) => line.length >= 16);
    const query = new URLSearchParams({ v: secret }).toString().slice(2);
    const encoded = [query, query.replaceAll('+', '%20'), JSON.stringify(secret).slice(1, -1)];
    const forms = [secret, ...lines, ...encoded, encodeURIComponent(secret), ...base64Forms(secret)];
    this.forms = [...new Set([...this.forms, ...forms])].sort((a, b) => b.length - a.length);
  }
}
