import type { ServerResponse } from 'node:http';
import type { Boot } from '../wire.ts';
import type { Bundle } from './bundle.ts';

/** ChatGPT's practice site allows no inline style sheet but its own, as a real site may not. Claude's editor brings one of its own. */
const STYLES = {
  chatgpt: "style-src 'self' 'nonce-practice'; style-src-attr 'unsafe-inline'",
  claude: "style-src 'self' 'unsafe-inline'",
};

export function serveDocument(response: ServerResponse, url: URL, boot: Boot, bundle: Bundle) {
  const { hydrationMs, language, trustedTypes, scramble } = boot.switches;
  const policy = `default-src 'self'; ${STYLES[boot.site]}; img-src 'self' data: blob:`;
  const markup = hydrationMs > 0 ? bundle.prerender(boot, url.href) : '';
  response.writeHead(200, {
    'content-type': 'text/html; charset=utf-8',
    'cache-control': 'no-cache',
    'content-security-policy': trustedTypes ? `${policy}; require-trusted-types-for 'script'` : policy,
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
