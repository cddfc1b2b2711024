/** Keeps the first and the last bytes of a stream, so that any amount of output costs the same memory. */
export class BoundedOutput {
  private readonly head: Buffer[] = [];
  private readonly tail: Buffer[] = [];
  private headSize = 0;
  private tailSize = 0;
  private dropped = 0;

  constructor(
    private readonly headLimit: number,
    private readonly tailLimit: number,
  ) {}

  push(chunk: Buffer): void {
    if (this.headSize < this.headLimit) {
      this.head.push(chunk);
      this.headSize += chunk.length;
      return;
    }
    this.tail.push(chunk);
    this.tailSize += chunk.length;
    for (
      let first = this.tail[0];
      first && this.tailSize - first.length >= this.tailLimit;
      first = this.tail[0]
    ) {
      this.tail.shift();
      this.tailSize -= first.length;
      this.dropped += first.length;
    }
  }

  toBuffer(): Buffer {
    const head = Buffer.concat(this.head);
    const tail = Buffer.concat(this.tail);
    if (this.dropped === 0) return Buffer.concat([head, tail]);
    // Cut at line ends: half a secret would get past the masker.
    return Buffer.concat([
      head.subarray(0, head.lastIndexOf('\n') + 1),
      Buffer.from(`[${this.dropped} bytes left out]\n`),
      tail.subarray(tail.indexOf('\n') + 1),
    ]);
  }
}
