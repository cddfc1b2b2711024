import { writeSync } from 'node:fs';

type Write = (data: Uint8Array, done?: () => void) => unknown;

/** stdout or stderr. Opening the stream would be a quarter of what `--help` costs, so it waits until it must. */
export class Channel {
  private writer: Write | undefined;

  constructor(private readonly name: 'stdout' | 'stderr') {}

  /** Call this before the stream's `write` is wrapped. */
  open(): Write {
    if (this.writer) return this.writer;
    // A reader that has gone away, as `head` does, is no reason to stop half way.
    const stream = process[this.name].on('error', () => undefined);
    return (this.writer = stream.write.bind(stream));
  }

  write(text: string): void {
    const bytes = Buffer.from(text);
    const written = this.writeDirectly(bytes);
    if (written < bytes.length) this.open()(bytes.subarray(written));
  }

  flush(): Promise<void> {
    return new Promise((done) => {
      if (this.writer) this.writer(Buffer.alloc(0), done);
      else done();
    });
  }

  private writeDirectly(bytes: Buffer): number {
    // The Windows console takes UTF-8 only through the stream.
    if (this.writer || process.platform === 'win32') return 0;
    try {
      return writeSync(this.name === 'stdout' ? 1 : 2, bytes);
    } catch {
      return 0;
    }
  }
}
