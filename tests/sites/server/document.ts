import type { ServerResponse } from 'node:http';
import type { Boot } from '../wire.ts';
import type { Bundle } from './bundle.ts';

const POLICY = "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:";

export function serveDocument(response: ServerResponse, url: URL, boot: Boot, bundle: Bundle) {
  const { hydrationMs, language, trustedTypes, scramble } = boot.switches;
  const markup = hydrationMs > 0 ? bundle.prerender(boot, url.href) : '';
  response.writeHead(200, {
    'content-type': 'text/html; charset=utf-8',
    'cache-control': 'no-cache',
    'content-security-policy': trustedTypes ? `${POLICY}; require-trusted-types-for 'script'` : POLICY,
  });
  response.end(`<!doctype html>
<html lang="${language}" class="x-${boot.site}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${boot.site === 'claude' ? 'Claude' : 'ChatGPT'}</title>
<link rel="stylesheet" href="/assets/app.css?scramble=${scramble}">
<script type="application/json" id="x-boot">${JSON.stringify(boot).replaceAll('<', '\\u003c')}</script>
<script defer src="/assets/app.js?scramble=${scramble}"></script>
</head>
<body><div id="x-root">${markup}</div></body>
</html>`);
}
