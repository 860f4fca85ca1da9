import type { Translator } from '../i18n/translator';

/** Markup that has been escaped already. */
export class Html {
  constructor(readonly text: string) {}
}

export type Content = Html | string | number | false | undefined | Content[];

function render(content: Content): string {
  if (content instanceof Html) return content.text;
  if (Array.isArray(content)) return content.map(render).join('');
  return content === false || content === undefined
    ? ''
    : String(content).replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);
}

/** Every value put into this template is escaped, so users' text stays text. */
export const markup = (parts: TemplateStringsArray, ...values: Content[]): Html =>
  new Html(parts.map((part, index) => part + render(values[index])).join(''));

/** The app's content security policy allows exactly this text, so reports carry no other style. */
export const REPORT_STYLE = `
@page { size: A4; margin: 16mm; }
body { font: 10pt/1.4 system-ui, sans-serif; color: #111; background: #fff; max-width: 180mm; margin: 0 auto; padding: 6mm; overflow-wrap: anywhere; }
h1 { font-size: 17pt; margin: 0 0 3mm; }
h2 { font-size: 12pt; margin: 7mm 0 2mm; border-bottom: 1px solid #111; break-after: avoid; }
h3 { font-size: 10.5pt; margin: 5mm 0 1mm; break-after: avoid; }
p { margin: 1.5mm 0; }
table { width: 100%; border-collapse: collapse; margin: 2mm 0; font-variant-numeric: tabular-nums; }
th, td { text-align: left; vertical-align: top; padding: 0.8mm 2mm; border-bottom: 1px solid #ccc; overflow-wrap: break-word; }
th { font-weight: 600; }
tr, svg, .sign { break-inside: avoid; }
.facts th { width: 36%; font-weight: 400; color: #444; }
.bad { color: #a31515; font-weight: 700; }
.figures { font-size: 9pt; }
.figures td { white-space: nowrap; }
.note { color: #444; font-size: 9pt; }
.banner { border: 2px solid #111; padding: 2mm 3mm; font-weight: 700; }
.sign { display: flex; gap: 10mm; margin-top: 16mm; }
.sign div { flex: 1; border-top: 1px solid #111; padding-top: 1mm; font-size: 9pt; }
svg { width: 100%; font: 11px system-ui, sans-serif; }
`;

export const facts = (rows: [string, Content][]): Html =>
  markup`<table class="facts">${rows.map(([label, value]) => markup`<tr><th scope="row">${label}</th><td>${value || '—'}</td></tr>`)}</table>`;

export const table = (headings: string[], rows: Content[][]): Html =>
  markup`<table><thead><tr>${headings.map((heading) => markup`<th scope="col">${heading}</th>`)}</tr></thead><tbody>${rows.map((row) => markup`<tr>${row.map((cell) => markup`<td>${cell}</td>`)}</tr>\n`)}</tbody></table>`;

export const flagged = (text: string, isBad: boolean): Content =>
  isBad ? markup`<span class="bad">${text}</span>` : text;

export const signatures = (...labels: string[]): Html =>
  markup`<div class="sign">${labels.map((label) => markup`<div>${label}</div>`)}</div>`;

export const virtualBanner = (t: Translator, isVirtual: boolean): Content =>
  isVirtual && markup`<p class="banner">${t('report.virtual')}</p>`;

/** A self-contained page: no script, and nothing to fetch. */
export const page = (t: Translator, title: string, body: Content): string =>
  markup`<!doctype html>
<html lang="${t.language}"><head><meta charset="utf-8"><title>${title}</title><style>${new Html(REPORT_STYLE)}</style></head>
<body><main><h1>${title}</h1>${body}</main></body></html>
`.text;
