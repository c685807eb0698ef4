import { LIGHT, MONO, SANS } from '../picture/look';

const TOKENS = Object.entries(LIGHT).map(([name, value]) => `--${name}:${value}`);

export const STYLE = `
:root{${TOKENS.join(';')}}
*{box-sizing:border-box}
body{margin:0;font:13px/1.45 ${SANS};color:var(--text);background:var(--canvas)}
h1,h2,h3,p,ul,pre{margin:0;padding:0}
ul{list-style:none}
a{color:var(--accent-text)}
small,.muted{color:var(--muted)}
small{font-size:11px}
nav{position:fixed;inset:0 auto 0 0;width:280px;padding:16px;overflow:auto;background:var(--surface);border-right:1px solid var(--border)}
h1{font-size:16px;overflow-wrap:anywhere}
nav a{color:inherit;text-decoration:none}
nav li a,summary{display:block;padding:3px 6px;border-radius:6px;overflow-wrap:anywhere}
summary{display:list-item;margin-top:8px;font-weight:600;cursor:pointer}
nav li a:hover,.cards a:hover{background:var(--hover)}
.areas a{display:flex;justify-content:space-between;align-items:baseline;gap:8px}
#search{width:100%;margin:12px 0 8px;padding:6px 8px;font:inherit;border:1px solid var(--border-strong);border-radius:6px}
#found small{display:block;overflow:hidden;white-space:nowrap;text-overflow:ellipsis}
main{margin-left:280px}
section{display:none;padding:16px 24px}
section:target,main:not(:has(:target))>.start{display:block}
h2{font-size:20px;overflow-wrap:anywhere}
h3,caption{margin:16px 0 6px;font-size:13px;font-weight:600;text-align:left}
.comment{white-space:pre-wrap}
p.comment{max-width:80ch;margin-top:8px}
.focus{display:grid;grid-template-columns:auto minmax(0,1fr) auto;align-items:start}
.middle{grid-area:1/2}
.side:not(:empty){width:216px}
.side:nth-child(2):not(:empty){grid-area:1/1;margin-right:20px}
.side:last-child:not(:empty){grid-area:1/3;margin-left:20px}
.cards li>*,.chips a,.overview a,table,pre,.picture{background:var(--surface);border:1px solid var(--border-strong);border-radius:8px;text-decoration:none}
.cards li>*{display:block;margin-bottom:4px;padding:4px 8px;overflow-wrap:anywhere}
.cards small{display:block}
table{width:100%;border-spacing:0}
th,td{padding:3px 8px;text-align:left;vertical-align:baseline}
th{font-size:11px;font-weight:500;color:var(--muted)}
td{border-top:1px solid var(--border)}
td.name{font-weight:500}
td.key{width:0;font-size:11px;color:var(--warning);white-space:nowrap}
td.type,td.default,td.definition,pre{font:12px/1.5 ${MONO}}
td.rule,td.default,td.definition,td.comment,pre{overflow-wrap:anywhere}
.hit{background:var(--accent-soft)}
pre{padding:8px;white-space:pre-wrap}
.chips{display:flex;flex-wrap:wrap;gap:4px;margin-top:8px}
.chips a{display:block;padding:3px 8px}
.fit{display:block;margin:12px 0 6px}
.picture{max-height:85vh;overflow:auto;background:var(--canvas)}
.picture svg{display:block;width:100%;height:auto;min-width:calc(var(--width)*.9);max-width:var(--width)}
.fit:has(:checked)+.picture svg{min-width:0;max-height:84vh}
.overview{position:relative}
.overview polyline{fill:none;stroke:var(--line);stroke-linejoin:round}
.overview a{position:absolute;padding:6px 10px;overflow:hidden;color:inherit}
.overview a:hover{border-color:var(--accent)}
.overview a>*{display:block;overflow:hidden;white-space:nowrap;text-overflow:ellipsis}
.overview a>b{white-space:normal;line-height:17px}
.overview span{font-size:12px;line-height:17px}
@media(max-width:1100px){.focus{display:block}.side:not(:empty):nth-child(n){width:auto;margin:0}}
@media(max-width:760px){nav{position:static;width:auto}main{margin:0}section{overflow:auto}}
`;
