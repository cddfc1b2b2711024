import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import type { AdapterContext } from '../../../api/index.js';
import { decodeText, encodeText } from '../../../system/text-file.js';
import { projectPath } from '../../../toolkit/adapter.js';
import type { SpecChange } from './manifest-edits.js';
import type { Project } from './types.js';

export type SetStrings = (file: string, text: string, edits: { path: string[]; value: string }[]) => string;

/** One set of updates on its way into the project's files. Every write starts from the bytes that were there. */
export class Draft {
  private readonly originals = new Map<string, Buffer>();
  private readonly originalLock: Buffer | undefined;
  private readonly lockPath: string;

  constructor(
    private readonly context: AdapterContext,
    project: Project,
    readonly changes: readonly SpecChange[],
    private readonly setStrings: SetStrings,
  ) {
    for (const file of new Set([...project.manifests, ...changes].map(({ file }) => file))) {
      this.originals.set(file, readFileSync(projectPath(context, file)));
    }
    this.lockPath = projectPath(context, project.lockFile);
    this.originalLock = existsSync(this.lockPath) ? readFileSync(this.lockPath) : undefined;
  }

  get oldLock(): string | undefined {
    return this.originalLock && decodeText(this.originalLock).text;
  }

  /** Writes the manifests for the tool to read: in UTF-8, whatever they were saved in. */
  stage(specs: 'pinned' | 'final', editRoot = (text: string): string => text): void {
    for (const [file, bytes] of this.originals) {
      const text = this.edited(file, decodeText(bytes).text, specs);
      writeFileSync(projectPath(this.context, file), file === 'package.json' ? editRoot(text) : text);
    }
  }

  /** Writes the manifests as they are to be committed, undoing whatever the tool did to them. */
  finish(): void {
    for (const [file, bytes] of this.originals) {
      const { text, ...form } = decodeText(bytes);
      writeFileSync(projectPath(this.context, file), encodeText(this.edited(file, text, 'final'), form));
    }
    if (!this.originalLock) this.resetLock();
    else if (this.oldLock?.includes('\r\n')) this.editLock((text) => text.replace(/\r?\n/g, '\r\n'));
  }

  discard(): void {
    for (const [file, bytes] of this.originals) writeFileSync(projectPath(this.context, file), bytes);
    this.resetLock();
  }

  resetLock(): void {
    if (this.originalLock) writeFileSync(this.lockPath, this.originalLock);
    else rmSync(this.lockPath, { force: true });
  }

  readLock(): string {
    return existsSync(this.lockPath) ? decodeText(readFileSync(this.lockPath)).text : '';
  }

  editLock(edit: (text: string) => string): void {
    if (existsSync(this.lockPath)) writeFileSync(this.lockPath, edit(this.readLock()));
  }

  private edited(file: string, text: string, specs: 'pinned' | 'final'): string {
    const edits = this.changes
      .filter((change) => change.file === file && change[specs] !== change.spec)
      .map((change) => ({ path: change.path, value: change[specs] }));
    return edits.length > 0 ? this.setStrings(file, text, edits) : text;
  }
}
