type Step = 'list' | 'read' | 'write';

let clock = 0;

/** A directory handle that swaps a file in on `close()`, as the browser's does. */
export class FakeFolder {
  readonly files = new Map<string, File>();
  /** Runs before each step of the extension's. It may throw, or change the folder. */
  before: (step: Step, name: string) => unknown = () => {};
  writes = 0;

  save(name: string, ...parts: BlobPart[]) {
    this.files.set(name, new File(parts, name, { lastModified: ++clock }));
  }

  bytes = async (name: string) => Buffer.from(await Blob.prototype.arrayBuffer.call(this.files.get(name)));
  /** With its byte order mark, if it has one. */
  read = async (name: string) => (await this.bytes(name)).toString();

  async edit(name: string, change: (text: string) => BlobPart) {
    this.save(name, change(await this.read(name)));
  }

  queryPermission = async () => 'granted';

  async *entries() {
    await this.before('list', '');
    for (const name of [...this.files.keys()]) yield [name, { kind: 'file' }];
  }

  async getFileHandle(name: string, { create = false } = {}) {
    if (!this.files.has(name) && !create) throw new DOMException('', 'NotFoundError');
    if (!this.files.has(name)) this.save(name);
    return { getFile: async () => this.#open(name), createWritable: async () => this.#swapFor(name) };
  }

  async removeEntry(name: string) {
    this.files.delete(name);
  }

  #open(name: string) {
    const file = this.files.get(name);
    return Object.assign(file, {
      arrayBuffer: async () => {
        await this.before('read', name);
        return Blob.prototype.arrayBuffer.call(file);
      },
    });
  }

  #swapFor(name: string) {
    const parts: BlobPart[] = [];
    const write = async (data: BlobPart) => {
      await this.before('write', name);
      parts.push(data);
    };
    const close = async () => {
      this.writes++;
      this.save(name, ...parts);
    };
    return { write, close, abort: async () => {} };
  }
}
