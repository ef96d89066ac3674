import type { IncomingMessage, ServerResponse } from 'node:http';
import { json } from 'node:stream/consumers';
import type { Site } from '../layouts.ts';
import type { Switches } from '../switches.ts';
import { isInProgress, type Reply, type SendRequest } from '../wire.ts';
import type { Backend } from './backend.ts';

interface Call {
  backend: Backend;
  site: Site;
  switches: Switches;
  url: URL;
  request: IncomingMessage;
  response: ServerResponse;
}

/** One line of JSON per change, each with only the text that is new. */
function streamReply({ backend, response }: Call, reply: Reply) {
  let sent = 0;
  function report(changed: Reply) {
    if (changed !== reply) return;
    response.write(`${JSON.stringify({ ...reply, text: reply.text.slice(sent) })}\n`);
    sent = reply.text.length;
    if (!isInProgress(reply)) response.end();
  }
  response.writeHead(200, { 'content-type': 'application/x-ndjson', 'cache-control': 'no-store' });
  backend.replies.changes.on('change', report);
  response.on('close', () => backend.replies.changes.off('change', report));
  report(reply);
}

export async function serveApi(call: Call) {
  const { backend, site, url, request, response } = call;
  const { chats } = backend;
  const id = url.searchParams.get('chat') ?? '';
  const turns = () => (chats.has(id) ? chats.turns(id) : []);
  const reply = () => turns().find((turn) => turn.id === url.searchParams.get('turn'))?.reply;
  const respond = (body: unknown, status = 200) => {
    response.writeHead(status, { 'content-type': 'application/json', 'cache-control': 'no-store' });
    response.end(JSON.stringify(body));
  };

  switch (url.pathname) {
    case '/api/send': {
      const status = await backend.accept(site, (await json(request)) as SendRequest, call.switches);
      return respond(chats.links(site), status);
    }
    case '/api/turns':
      return respond(turns());
    case '/api/reply':
      return streamReply(call, reply() ?? { text: '', state: 'done' });
    case '/api/stop': {
      const running = reply();
      if (running) backend.replies.stop(running);
      return respond(null);
    }
    case '/api/branch': {
      const { position, branch } = (await json(request)) as { position: number; branch: number };
      chats.choose(id, position, branch);
      return respond(turns());
    }
    case '/api/branch-off': {
      const { branchId, count } = (await json(request)) as { branchId: string; count: number };
      chats.create({ id: branchId, site, path: '', listed: false });
      chats.copy(id, branchId, count);
      return respond(null);
    }
    case '/api/draft':
      backend.draftUploads.push((await json(request)) as string);
      return respond(null);
    default:
      return respond(null, 404);
  }
}
