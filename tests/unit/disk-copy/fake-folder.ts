type Step = 'write' | 'close';

/** A directory handle that swaps a file in on `close()`, as the browser's does. */
export class FakeFolder {
  readonly files = new Map<string, File>();
  /** Runs before each step of a write. It may throw, or change the folder. */
  before: (step: Step, name: string) => unknown = () => {};
  #clock = 0;

  save(name: string, ...parts: BlobPart[]) {
    this.files.set(name, new File(parts, name, { lastModified: ++this.#clock }));
  }

  read = (name: string) => this.files.get(name).text();

  async edit(name: string, change: (text: string) => string) {
    this.save(name, change(await this.read(name)));
  }

  async getFileHandle(name: string, { create = false } = {}) {
    if (!this.files.has(name) && !create) throw new DOMException('', 'NotFoundError');
    if (!this.files.has(name)) this.save(name);
    return { getFile: async () => this.files.get(name), createWritable: async () => this.#swapFor(name) };
  }

  async removeEntry(name: string) {
    this.files.delete(name);
  }

  #swapFor(name: string) {
    const parts: BlobPart[] = [];
    const write = async (data: BlobPart) => {
      await this.before('write', name);
      parts.push(data);
    };
    const close = async () => {
      await this.before('close', name);
      this.save(name, ...parts);
    };
    return Object.assign(new WritableStream({ write, close }), { write, close });
  }
}
