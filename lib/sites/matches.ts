export const SITE_MATCHES: string[] = ['https://chatgpt.com/*', 'https://claude.ai/*'];
