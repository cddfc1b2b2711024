import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { inflateSync } from 'node:zlib';
import { parseManifest, type Release } from './registry.js';

/** One package of one project that moved. */
export interface Change extends Release {
  directory: string;
  from: string;
}

/** Reads the forge's repository. Its objects and refs are loose files, so that this needs no process. */
export class History {
  private readonly objects = new Map<string, Buffer>();

  constructor(private readonly repository: string) {}

  /** Each ref under a prefix, which is cut off. */
  refs(prefix = 'refs/heads') {
    const root = join(this.repository, prefix);
    const refs = new Map<string, string>();
    const visit = (folder: string) => {
      for (const entry of readdirSync(join(root, folder), { withFileTypes: true })) {
        const name = posix.join(folder, entry.name);
        try {
          if (entry.isDirectory()) visit(name);
          else if (!name.endsWith('.lock')) refs.set(name, readFileSync(join(root, name), 'utf8').trim());
        } catch (error) {
          // A push that is under way has just deleted it.
          if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
        }
      }
    };
    if (existsSync(root)) visit('');
    return refs;
  }

  tip(branch: string) {
    const file = join(this.repository, 'refs/heads', branch);
    return existsSync(file) ? readFileSync(file, 'utf8').trim() : undefined;
  }

  commit(id: string) {
    const text = this.object('commit', id).toString();
    return {
      text,
      tree: /^tree (\w+)/.exec(text)![1],
      parents: [...text.matchAll(/^parent (\w+)$/gm)].map(([, parent]) => parent),
      madeAt: Number(/^committer .* (\d+) \S+$/m.exec(text)![1]) * 1000,
    };
  }

  /** With the commit itself. */
  ancestors(id: string) {
    const found = new Set([id]);
    for (const each of found) for (const parent of this.commit(each).parents) found.add(parent);
    return found;
  }

  /** The newest commit of main that this one holds. */
  baseOf(id: string) {
    const ancestors = this.ancestors(id);
    let base = this.tip('main')!;
    while (!ancestors.has(base)) base = this.commit(base).parents[0];
    return base;
  }

  files(id: string) {
    const files: Record<string, string> = {};
    const visit = (tree: string, folder: string) => {
      const data = this.object('tree', tree);
      for (let at = 0; at < data.length;) {
        const end = data.indexOf(0, at);
        const [mode, name] = data.toString('utf8', at, end).split(' ');
        const child = data.toString('hex', end + 1, (at = end + 21));
        if (mode === '40000') visit(child, `${folder}${name}/`);
        else files[folder + name] = this.object('blob', child).toString();
      }
    };
    visit(this.commit(id).tree, '');
    return files;
  }

  project(id: string, directory: string) {
    const files = this.files(id);
    return {
      code: files[posix.join(directory, 'code.txt')].trim(),
      manifest: parseManifest(files[posix.join(directory, 'deps.txt')]),
    };
  }

  changedPaths(from: string, to: string) {
    const [before, after] = [this.files(from), this.files(to)];
    return Object.keys({ ...before, ...after }).filter((path) => before[path] !== after[path]);
  }

  changes(from: string, to: string): Change[] {
    const manifests = this.changedPaths(from, to).filter((path) => posix.basename(path) === 'deps.txt');
    return manifests.map(posix.dirname).flatMap((directory) => {
      const before = this.project(from, directory).manifest;
      return Object.entries(this.project(to, directory).manifest)
        .filter(([name, version]) => before[name] !== version)
        .map(([name, version]) => ({ directory, name, version, from: before[name] }));
    });
  }

  /** What a commit would bring to main. */
  offeredBy(id: string) {
    return this.changes(this.baseOf(id), id);
  }

  /** In one process, where a clone and a push would take ten. */
  commitOnMain(files: Record<string, string>, message: string, now: number) {
    const data = (text: string) => `data ${Buffer.byteLength(text)}\n${text}\n`;
    const input = [
      `commit refs/heads/main\ncommitter A Person <person@example.test> ${Math.floor(now / 1000)} +0000\n`,
      `${data(message)}from ${this.tip('main')}\n`,
      ...Object.entries(files).map(([path, text]) => `M 100644 inline ${path}\n${data(text)}`),
    ].join('');
    execFileSync('git', ['fast-import', '--quiet'], { cwd: this.repository, input });
  }

  private object(type: string, id: string) {
    if (!this.objects.has(id)) {
      const file = join(this.repository, 'objects', id.slice(0, 2), id.slice(2));
      const loose = existsSync(file) && inflateSync(readFileSync(file));
      const content = loose
        ? loose.subarray(loose.indexOf(0) + 1)
        : execFileSync('git', ['cat-file', type, id], { cwd: this.repository });
      this.objects.set(id, content);
    }
    return this.objects.get(id)!;
  }
}
