import { randomUUID } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { createServer } from 'node:https';
import type { AddressInfo, Socket } from 'node:net';
import type { Site } from './layouts.ts';
import { planFor } from './scramble/plan.ts';
import { serveApi } from './server/api.ts';
import { createBackend, type ReceivedMessage } from './server/backend.ts';
import { loadBundle } from './server/bundle.ts';
import { loadCertificate } from './server/certificate.ts';
import type { SeedMessage } from './server/chats.ts';
import { serveDocument } from './server/document.ts';
import type { ScriptedReply } from './server/replies.ts';
import { DEFAULT_SWITCHES, type Switches } from './switches.ts';
import { PROVISIONAL_TAGS } from './wire.ts';

export type { ReceivedMessage, ScriptedReply, SeedMessage };

export interface LoggedRequest {
  host: string;
  method: string;
  path: string;
  /** Made by a web page or a script in one, and not by the browser itself. */
  isFromPage: boolean;
}

export interface PracticeSites {
  port: number;
  /** In PEM form. A browser caches nothing from a server whose certificate it does not trust. */
  certificate: string;
  /** Every message a page sent, failed ones included. */
  received: ReceivedMessage[];
  /** Every request, whatever its host. */
  requests: LoggedRequest[];
  /** The unsent drafts that ChatGPT uploaded during typing. */
  draftUploads: string[];
  /** Applies to pages loaded afterwards. */
  configure(switches: Partial<Switches>): void;
  /** Resolves with `received` once it holds `count` messages. */
  waitForMessages(count: number, timeoutMs?: number): Promise<ReceivedMessage[]>;
  /** Scripts the answer to the next message that has none yet. */
  queueReply(reply: string | ScriptedReply): void;
  /** Lets the held replies finish. */
  release(): void;
  /** Makes a chat and returns its path. */
  seedChat(site: Site, messages: SeedMessage[], id?: string): string;
  /** Makes what "Branch in new chat" opens on Shell or Classic, and returns its provisional path. */
  seedBranch(messages: SeedMessage[]): string;
  /** Continues a chat as another device would: open pages see it when they next load the chat. */
  appendMessages(path: string, messages: SeedMessage[]): void;
  /** Serves `html` at `path` on either host, in place of the app. */
  servePage(path: string, html: string): void;
  /** Forgets chats, drafts, logs, scripts and switches. */
  reset(): void;
  close(): Promise<void>;
}

const SITES: Record<string, Site> = { 'chatgpt.com': 'chatgpt', 'claude.ai': 'claude' };

export async function startPracticeSites(): Promise<PracticeSites> {
  const [bundle, certificate] = await Promise.all([loadBundle(), loadCertificate()]);
  const backend = createBackend();
  const requests: LoggedRequest[] = [];
  const switches = { ...DEFAULT_SWITCHES };
  const pages = new Map<string, string>();
  let epoch = randomUUID();

  async function serve(request: IncomingMessage, response: ServerResponse) {
    const url = new URL(`https://${request.headers.host}${request.url}`);
    const { method = 'GET', headers } = request;
    const isFromPage = (headers['sec-fetch-site'] ?? 'none') !== 'none';
    requests.push({ host: url.hostname, method, path: url.pathname + url.search, isFromPage });
    const site = SITES[url.hostname];
    const asset = bundle.assets.get(url.pathname);
    if (!site) {
      response.writeHead(404, { 'content-type': 'text/plain' });
      response.end('Only the practice sites chatgpt.com and claude.ai are served here.');
    } else if (asset) {
      const body =
        switches.scramble && asset.type.startsWith('text/')
          ? String(asset.body).replaceAll('ProseMirror', planFor(switches.scramble).editorName)
          : asset.body;
      response.writeHead(200, { 'content-type': asset.type, 'cache-control': 'max-age=3600' }).end(body);
    } else if (pages.has(url.pathname)) {
      response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).end(pages.get(url.pathname));
    } else if (url.pathname === '/favicon.ico') {
      response.writeHead(204).end();
    } else if (url.pathname.startsWith('/api/')) {
      await serveApi({ backend, site, switches, url, request, response });
    } else {
      serveDocument(response, url, { site, switches, epoch, chats: backend.chats.links(site) }, bundle);
    }
  }

  const server = createServer(certificate, (request, response) => {
    serve(request, response).catch((error) => {
      if (!response.headersSent) response.writeHead(500);
      response.end(String(error));
    });
  });
  // Browsers open spare connections that never finish a handshake, and those would stall close().
  const sockets = new Set<Socket>();
  server.on('connection', (socket: Socket) => {
    sockets.add(socket);
    socket.on('close', () => sockets.delete(socket));
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));

  return {
    port: (server.address() as AddressInfo).port,
    received: backend.received,
    certificate: certificate.cert,
    requests,
    draftUploads: backend.draftUploads,
    configure: (changes) => void Object.assign(switches, changes),
    waitForMessages: backend.waitForMessages,
    queueReply: backend.queueReply,
    release: backend.replies.release,
    seedChat(site, messages, id = randomUUID()) {
      const chatgptRoot = switches.chatgptLayout === 'guest' ? 'uc' : 'c';
      const path = `/${site === 'claude' ? 'chat' : chatgptRoot}/${id}`;
      backend.chats.create({ id, site, path, listed: true });
      backend.chats.append(id, messages);
      return path;
    },
    seedBranch(messages) {
      const tag = PROVISIONAL_TAGS[switches.chatgptLayout];
      if (!tag) throw new Error('Guest has no branches');
      const id = randomUUID();
      backend.chats.create({ id, site: 'chatgpt', path: '', listed: false });
      backend.chats.append(id, messages);
      return `/c/${tag}${id}`;
    },
    appendMessages(path, messages) {
      backend.chats.append(path.match(/([^/?]+)(\?.*)?$/)?.[1] ?? path, messages);
    },
    servePage: (path, html) => void pages.set(path, html),
    reset() {
      pages.clear();
      backend.reset();
      requests.length = 0;
      Object.assign(switches, DEFAULT_SWITCHES);
      epoch = randomUUID();
    },
    close() {
      backend.replies.stopAll();
      for (const socket of sockets) socket.destroy();
      return new Promise((resolve) => server.close(() => resolve()));
    },
  };
}
