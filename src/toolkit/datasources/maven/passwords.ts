import { createDecipheriv, createHash } from 'node:crypto';
import { readTextIfPresent } from '../../../system/text-file.js';
import { parseXml, textAt } from '../../files/xml.js';

const ENCRYPTED = /(?<![\\$])\{([\w+/=\s]+)\}/;
const SALT_BYTES = 8;

/** The form of `mvn --encrypt-password`: a salt, the length of a random tail, AES-128-CBC, and that tail. */
function decrypt(written: string, passphrase: string): string {
  const bytes = Buffer.from(ENCRYPTED.exec(written)?.[1] ?? '', 'base64');
  const tail = bytes.readUInt8(SALT_BYTES);
  const derived = createHash('sha256').update(passphrase).update(bytes.subarray(0, SALT_BYTES)).digest();
  const cipher = createDecipheriv('aes-128-cbc', derived.subarray(0, 16), derived.subarray(16));
  const encrypted = bytes.subarray(SALT_BYTES + 1, bytes.length - tail);
  return Buffer.concat([cipher.update(encrypted), cipher.final()]).toString();
}

/** A password from the settings in the clear. As for Maven, one that does not decrypt is meant as it stands. */
export function revealPassword(written: string, securityFile: string): string {
  if (!ENCRYPTED.test(written)) return written;
  const read = (path: string, field: string): string | undefined =>
    textAt(parseXml(readTextIfPresent(path) ?? '', path), field);
  try {
    const master = read(read(securityFile, 'relocation') ?? securityFile, 'master');
    return decrypt(written, decrypt(master ?? '', 'settings.security'));
  } catch {
    return written;
  }
}
