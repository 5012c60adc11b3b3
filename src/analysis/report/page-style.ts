import { readFileSync } from 'node:fs';
import { COLORS, FAINT_INK, FONT_FAMILY, INK } from '../figures/style.js';
import { fontFile } from '../figures/text-width.js';

/** Figures are laid out for Arial's widths. Where that is missing, a wider font would run their text off the edge. */
export function fontFace(): string {
  return `@font-face { font-family: Arimo; src: url(data:font/ttf;base64,${readFileSync(fontFile(), 'base64')}); }`;
}

export const PAGE_STYLE = `
body { font: 15px/1.45 ${FONT_FAMILY}; color: ${INK}; background: #fff; max-width: 1240px; margin: 0 auto; padding: 24px; }
h1 { margin: 0 0 4px; font-size: 28px; }
h1, p, li { overflow-wrap: anywhere; }
h2 { margin: 36px 0 10px; padding-bottom: 4px; font-size: 20px; border-bottom: 1px solid #ccc; }
h3 { margin: 20px 0 6px; font-size: 16px; }
a { color: ${COLORS[0]}; }
nav a { margin-right: 14px; }
figure { margin: 0 0 24px; }
.scroll { overflow-x: auto; }
.note { margin: 4px 0; color: ${FAINT_INK}; font-size: 13px; }
.problem { padding: 8px 12px; border-left: 4px solid ${COLORS[5]}; background: #fdf3ec; }
table { border-collapse: collapse; font-size: 13px; font-variant-numeric: tabular-nums; margin-bottom: 8px; }
th, td { padding: 3px 10px; text-align: left; vertical-align: top; white-space: pre-wrap; }
th { border-bottom: 1px solid ${INK}; }
tbody tr:nth-child(even) { background: #f5f5f5; }
#runs td, #runs th { white-space: nowrap; }
.number { text-align: right; }
th button { all: unset; cursor: pointer; }
th button:focus-visible { outline: 2px solid ${COLORS[0]}; }
th[aria-sort=ascending] button::after { content: " \\25b2"; }
th[aria-sort=descending] button::after { content: " \\25bc"; }
#runs tbody tr { cursor: pointer; }
#runs tbody tr:hover { background: #e3eff7; }
#runs td button { all: unset; display: block; width: 1em; text-align: center; }
#runs td button:focus-visible { outline: 2px solid ${COLORS[0]}; }
.controls { display: flex; flex-wrap: wrap; align-items: center; gap: 6px 16px; margin: 6px 0; font-size: 14px; }
.controls b { display: inline-block; min-width: 44px; }
.controls select, .controls button, #filter { box-sizing: border-box; max-width: 100%; padding: 3px 6px; font: inherit; }
.wide select, #scope, #filter { width: 290px; }
.warning { color: #b04500; }
#scatter { height: 480px; }
#explorer[aria-busy=true] #scatter { opacity: 0.6; transition: opacity 0s 0.3s; }
.stacks { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(420px, 100%), 1fr)); gap: 12px; }
.stacks > div { height: 460px; min-width: 0; }
.share { width: 160px; }
.share div { height: 12px; margin-top: 3px; background: ${COLORS[0]}; }
.unclear { color: ${FAINT_INK}; }
.unclear .share div { background: #bbb; }
summary { cursor: pointer; margin: 8px 0; }
`;
