import { REPORT_STYLE } from '@shared/report/page';
import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';

const MEDIA_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
};

const hashOf = (style: string) => `'sha256-${createHash('sha256').update(style).digest('base64')}'`;

/** The style library fills empty style elements through the CSSOM; the only other inline style is the reports'. */
export const contentSecurityPolicy = (connectTo = "'none'"): string =>
  [
    "default-src 'none'",
    "script-src 'self'",
    `style-src 'self' ${hashOf('')} ${hashOf(REPORT_STYLE)}`,
    "font-src 'self'",
    "img-src 'self'",
    `connect-src ${connectTo}`,
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; ');

export const SECURITY_HEADERS = {
  'X-Content-Type-Options': 'nosniff',
  'Referrer-Policy': 'no-referrer',
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Cache-Control': 'no-store',
};

/** The built screens are one page and a flat folder of assets, so no other path can name a file. */
export async function readPage(
  folder: string,
  path: string,
): Promise<{ body: Buffer; type: string } | undefined> {
  const name = path === '/' ? 'index.html' : /^\/(assets\/\w[\w.-]*)$/.exec(path)?.[1];
  const type = name && MEDIA_TYPES[extname(name)];
  const body = type ? await readFile(join(folder, name), {}).catch(() => undefined) : undefined;
  return body && type ? { body, type } : undefined;
}
