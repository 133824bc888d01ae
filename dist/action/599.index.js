export const id=599;export const ids=[599];export const modules={528:(t,e,n)=>{n.d(e,{OY:()=>extentOf,hs:()=>scale,ji:()=>spaced,q5:()=>tickLabel,sc:()=>textWidth});var o=n(9284);var r=n(6930);var a=n(3821);const s=8;const i=1e5;function tickLabel(t){const e=(0,o.Bo)(t);return e.length<=s?e:(0,a.Vz)(t,4)}function extentOf(t){const[e,n]=[t.reduce((t,e)=>t.min(e)),t.reduce((t,e)=>t.max(e))];return[e,e.equals(n)?n.add(r.xr):n]}function scale([t,e],n,o){const r=e.sub(t);return a=>{const{numerator:s,denominator:l}=a.max(t).min(e).sub(t).div(r);return n+(o-n)*Number(s*BigInt(i)/l)/i}}function spaced(t,e){const n=[];for(const o of t){const isClear=({at:t,label:n})=>Math.abs(t-o.at)>=(e(n)+e(o.label))/2;if(n.every(isClear))n.push(o)}return n}function textWidth(t,e){return[...t].reduce((t,e)=>t+(e>"\u2e7f"?1.1:.6),0)*e}},6730:(t,e,n)=>{n.d(e,{D:()=>checkedFunctions,f:()=>solvedFunctions});var o=n(9284);var r=n(6876);var a=n(7236);var s=n(3821);var i=n(8779);var l=n(5856);var c=n(943);var d=n(8593);var m=n(8043);var p=n(7093);var h=n(6958);var f=n(8889);var u=n(6930);var g=n(528);const[$,v]=[340,210];const[x,b,w]=[6,v-36,$-16];const k=20;const P=12;const M=11;const O=u.P4.of(1,4);const S=40;const plot_isFinite=t=>t.isFinite;const endsOf=({from:t,to:e})=>[t,e];const isApproached=({guarantee:t,offset:e})=>t===f.sL&&e.isFinite;function curveMarks({pieces:t,thinnedFrom:e},{x:n,y:o,end:a}){const s=t.map(r.nt);const place=(t,e)=>(0,p.P)`${n(e)} ${o((0,f.mh)(t,e.min(a)))}`;const line=t=>(0,p.P)`M${place(t,t.from)}L${place(t,t.to)}`;const[i,l,c,d]=[[],[],[],[]];const dot=(t,e,r)=>{if(!e.isFinite)return;(r?d:c).push((0,p.P)`<circle class="${r?"closed":"open"}" cx="${n(e)}" cy="${o((0,f.mh)(t,e))}" r="3.2"/>`)};s.forEach((t,n)=>{if(n===0)dot(t,t.from,t.fromClosed);const o=s.at(n+1);if(!o)return dot(t,t.to,t.toClosed);const r=t.to.equals(o.from);const a=(0,p.P)`M${place(t,t.to)}L${place(o,o.from)}`;if(!r&&e)return void l.push(a);if(r&&(0,f.mh)(t,t.to).equals((0,f.mh)(o,o.from)))return;if(r)i.push(a);if(s.length>S)return;dot(t,t.to,t.toClosed);dot(o,o.from,o.fromClosed)});const m={jump:i,bridge:l,line:s.filter(t=>!isApproached(t)).map(line),"line approached":s.filter(isApproached).map(line)};return[Object.entries(m).map(([t,e])=>e.length>0&&(0,p.P)`<path class="${t}" d="${e}"/>`),c,d]}function violatingMark({from:t,to:e},{x:n}){const o=n(e)-n(t);return o<4?(0,p.P)`<path class="violating" d="M${n(t)} ${x}V${b}"/>`:(0,p.P)`<rect class="violating" x="${n(t)}" y="${x}" width="${o}" height="${b-x}"/>`}function plot(t,e){const{clock:n,curve:o,base:a}=t;const i=[...o.pieces,...a?.pieces??[]].map(r.nt);const l=(t.starts??[]).map(r.U$);const c=(t.violations??[]).map(r.U$);const d=t.limit===undefined?[]:[(0,r.zT)(t.limit)].filter(plot_isFinite);const m=[...c,...i,...l].flatMap(endsOf);const[h,S]=(0,g.OY)([u.f2,...m.filter(plot_isFinite)]);const q=!m.every(plot_isFinite);const z=q?S.add(S.mul(O)):S;const j=i.flatMap(t=>endsOf(t).map(e=>(0,f.mh)(t,e.min(z))));const C=[...d,...j.filter(plot_isFinite)];const[F,N]=(0,g.OY)(C.length>0?C:[u.f2]);const L=C.every(t=>t.equals(F));const T=[1,-1].map(t=>j.find(e=>!e.isFinite&&e.sign===t));const[V,B]=T.map(t=>t?k:0);const E=(0,g.hs)([L?F.sub(u.xr):F,N],b-B-P,x+V+P);const y=t=>t.isFinite?E(t):t.sign>0?x+k/2:b-k/2;const H=i.flatMap(t=>endsOf(t).filter(plot_isFinite).map(e=>(0,f.mh)(t,e)));const A=(0,g.ji)([...d,...L?[]:[F,N],...H].map(t=>({at:y(t),label:(0,g.q5)(t)})),()=>18);const K=10+Math.max(20,...A.map(({label:t})=>(0,g.sc)(t,M)));const U=(0,g.hs)([h,z],K+8,w);const Y=(0,g.ji)([h,...m.filter(plot_isFinite)].map(t=>({at:U(t),label:(0,g.q5)(t)})),t=>(0,g.sc)(t,M)+12);const W={x:U,y:y,end:z};return(0,p.P)`<svg class="plot" viewBox="0 0 ${$} ${v}" role="img" aria-label="${e}">
    ${T.map(t=>t&&(0,p.P)`<rect class="band" x="${K}" y="${y(t)-k/2}" width="${w-K}" height="${k}"/>`)}
    <path class="grid" d="${A.map(({at:t})=>(0,p.P)`M${K} ${t}H${w}`)}${Y.map(({at:t})=>(0,p.P)`M${t} ${x}V${b+5}`)}"/>
    ${c.map(t=>violatingMark(t,W))}
    <path class="axis" d="M${K} ${x}V${b}H${w}"/>
    ${l.map(({from:t,to:e})=>(0,p.P)`<path class="starts" d="M${U(t)} ${b}H${U(e)}"/>`)}
    <g text-anchor="end">
      ${A.map(({at:t,label:e})=>(0,p.P)`<text class="soft" x="${K-5}" y="${t+4}">${e}</text>`)}
      <text class="soft" x="${w}" y="${v-4}">clock ${(0,s.ml)(n,20)}${q&&", on without end \u2192"}</text>
    </g>
    <g text-anchor="middle">
      ${Y.map(({at:t,label:e})=>{const n=Math.min(t,$-(0,g.sc)(e,M)/2);return(0,p.P)`<text class="soft" x="${n}" y="${b+17}">${e}</text>`})}
    </g>
    ${d.map(t=>(0,p.P)`<path class="bound" d="M${K} ${y(t)}H${w}"/>`)}
    ${a&&(0,p.P)`<g class="base">${curveMarks(a,W)}</g>`}
    <g class="curve">${curveMarks(o,W)}</g>
    </svg>`}function plotKey(t){const stroke=(t,e)=>(0,p.P)`<g class="${t}"><path class="${e}" d="M2 7H24"/></g>`;const dot=t=>(0,p.P)`<g class="curve"><circle class="${t}" cx="18" cy="7" r="3.2"/></g>`;const e=t.flatMap(({curve:t})=>t.pieces.map(r.nt));return(0,h.Eb)([[stroke("curve","line"),"value"],e.some(isApproached)&&[stroke("curve","approached"),"approached, not attained"],t.some(({base:t})=>t)&&[stroke("base","line"),"at the base"],t.some(({limit:t})=>t&&t!=="inf")&&[stroke("","bound"),"bound"],t.some(({starts:t})=>t?.length)&&[stroke("","starts"),"starts checked"],t.some(({violations:t})=>t?.length)&&[(0,p.P)`<rect class="violating" width="26" height="14"/>`,"violating starts"],[dot("closed"),"end included"],[dot("open"),"end excluded"]])}const q=48;const z=20;const j=120;function figure(t,e,n){const{clock:a,curve:l}=n;const c=l.thinnedFrom??l.pieces.length;const m=l.pieces.slice(0,z).map(t=>[(0,o.vy)((0,r.U$)(t),a),(0,d.formula)(t,a)].map(t=>(0,s.ml)(t,j)));const f=l.thinnedFrom?(0,h.N4)(`Thinned to ${l.pieces.length} of ${c} pieces; thin lines bridge the rest.`):(0,p.P)`<details><summary>${(0,i.hS)(c,"piece")}</summary>${(0,h.tp)(["Where","Value"],m)}
        ${c>m.length&&(0,h.N4)(`Not listed: ${(0,i.hS)(c-m.length,"more piece")}.`)}</details>`;return(0,p.P)`<figure><figcaption>${t} <small>${e}</small></figcaption>
    ${c===0?(0,h.N4)("Its invariant never holds."):[plot(n,`The value in ${t} as a function of ${a}`),f]}</figure>`}function subjectOf({quantity:t,relation:e,limit:n}){if(t==="reachable")return"0 where a target can be forced";if(t==="regression")return"value, against the base";return`${(0,i.YD)({quantity:t,relation:e})} ${(0,s.dh)(n)}`}function checkedFunctions({plots:t,omittedStates:e}){if(t.length===0)return false;const n=t.map(t=>t.quantity==="regression"?{...t,limit:undefined}:t);const o=t.map((t,e)=>figure((0,i.Vi)(t),subjectOf(t),n[e]));return(0,p.P)`<h3>Value by clock at the start</h3>${plotKey(n)}<div class="plots">${o}</div>
    ${e>0&&(0,h.N4)(`Not plotted: ${(0,i.hS)(e,"more start state")}. The worst comes first.`)}`}function solvedFunctions({states:t,clocks:e,clock:n,initial:o}){if(t.length===0)return false;const s=(0,m.m)(t,({pieces:t})=>JSON.stringify(t));const isInitial=([{first:t}])=>Number(t.location===o?.location);const i=(0,a.$z)(s,({first:t})=>t.location);const d=(0,c.M)(i.sort((t,e)=>isInitial(e)-isInitial(t)),q);const f=d.reduce((t,{size:e})=>t-e,t.length);const u=d.map(({first:t})=>({clock:n??e.at(0)??"x",curve:(0,l.Fi)(t.pieces.map(r.nt))}));return(0,p.P)`<h2>Value functions</h2>${plotKey(u)}
    <div class="plots">${d.map(({name:t},e)=>figure(t,false,u[e]))}</div>
    ${(0,h.ig)(f,"more state")}`}},8952:(t,e,n)=>{n.d(e,{l:()=>drawGraph});var o=n(4516);var r=n(3821);var a=n(8779);var s=n(5471);var i=n(528);var l=n(2440);const c=36;const d=6;function layOut(t,e){const n=t.map((t,n)=>e.filter(({from:t,to:e})=>t===n&&e===n));const heightOf=t=>t.reduce((t,{height:e})=>t+e+d,0);const o=new l.TS({multigraph:true});o.setGraph({nodesep:24,edgesep:14,ranksep:48,marginx:14,marginy:14});t.forEach(({width:t,height:e},r)=>{const a=Math.max(0,...n[r].map(t=>t.width+c));o.setNode(`n${r}`,{width:t+2*a,height:Math.max(e,heightOf(n[r]))})});e.forEach(({from:t,to:e,width:n,height:r},a)=>{if(t!==e)o.setEdge(`n${t}`,`n${e}`,{width:n,height:r,labelpos:"c"},`${a}`)});(0,l.Zp)(o);const r=t.map((t,e)=>o.node(`n${e}`));const border=(e,n)=>{const{x:o,y:a}=r[e];const[s,i]=[n.x-o,n.y-a];const l=Math.min(t[e].width/Math.abs(s),t[e].height/Math.abs(i))/2;return{x:o+s*l,y:a+i*l}};const loop=e=>{const[{x:o,y:a},s]=[r[e.from],n[e.from]];const i=heightOf(s.slice(0,s.indexOf(e)));const l=a-heightOf(s)/2+i+(e.height+d)/2;const m=o+t[e.from].width/2+c-4;const p=[l-16,l+16].map(t=>({x:m,y:t}));return{label:{x:m+4+e.width/2,y:l},route:[border(e.from,p[0]),...p,border(e.from,p[1])]}};const{width:a=0,height:s=0}=o.graph();return{width:a,height:s,boxes:r,arrows:e.map((t,e)=>{const{from:n,to:r}=t;if(n===r)return loop(t);const{x:a,y:s,points:i}=o.edge(`n${n}`,`n${r}`,`${e}`);const l=i.slice(1,-1);return{label:{x:a,y:s},route:[border(n,l[0]),...l,border(r,l[l.length-1])]}})}}var m=n(7093);var p=n(6958);const h=14;const f=28;const u=4;const g=8;const $=.75;function linesOf(t,e,n=""){const o=[...(t?.split(", ")??[]).map(t=>({text:t,kind:"name"})),...e.map(t=>({text:t,kind:"soft"})),{text:n,kind:"steps"}];return o.flatMap(({text:t,kind:e})=>t?[{text:t,kind:e}]:[])}function locationLines(t){const{name:e,owner:n,start:o,target:s,avoided:i,urgent:l,rate:c,invariant:d,hidden:m}=t;const p=[o&&"start",s&&"target",i&&"avoided",l&&"urgent"];const h=n!==null&&!s&&!l;return linesOf(e,[p.filter(Boolean).join(", "),n===null&&"not reached",h&&(c===null?"rate varies":c!=="0"&&`rate ${(0,r.dh)(c)}`),n!==null&&(d??"invariant varies"),m>0&&`+ ${(0,a.hS)(m,"transition")}`])}function transitionLines(t,e){const{name:n,edges:o,channel:a,guard:i,cost:l,resets:c}=t;const d=o?.map(t=>(0,s.q9)({edges:[t]}))??[];const m=[l===null?"cost varies":l!=="0"&&`cost ${(0,r.dh)(l)}`,c.length>0&&`reset ${c.join(", ")}`];const p=e.slice(0,u).join(", ")+(e.length>u?", \u2026":"");return linesOf(o?a:n,[...d,i??"guard varies",m.filter(Boolean).join(", ")],p&&`${e.length>1?"steps":"step"} ${p}`)}function sizeOf(t,e){const n=t.map(({text:t,kind:e})=>(0,i.sc)((0,r.ml)(t,f),e==="soft"?11:13));return{width:Math.max(8,...n)+2*e,height:Math.max(1,t.length)*h+1.5*e}}function label(t,{x:e,y:n},o){const a=n-(t.length-1)*h/2+4;return(0,m.P)`<title>${[...t.map(({text:t})=>t),`line ${o}`].join("; ")}</title>${t.map(({text:t,kind:n},o)=>(0,m.P)`<text class="${n}" x="${e}" y="${a+o*h}">${(0,r.ml)(t,f)}</text>`)}`}function arrow(t,e){const[n,o]=t.slice(-2);const r=Math.hypot(o.x-n.x,o.y-n.y)||1;const[a,s]=[o.x-n.x,o.y-n.y].map(t=>t*g/r);const[i,l]=[o.x-a,o.y-s];const c=t.with(-1,{x:i,y:l});const handle=(t,e)=>{const[n,o,r]=[c[t-1],c[t],c[t+1]];if(!n||!r)return(0,m.P)`${(2*o.x+e.x)/3} ${(2*o.y+e.y)/3}`;return(0,m.P)`${o.x} ${o.y+(e.y-o.y)/3}`};const d=c.slice(1).map((t,e)=>(0,m.P)`C${handle(e,t)} ${handle(e+1,c[e])} ${t.x} ${t.y}`);const p=e?(0,m.P)`C${c.slice(1).map(t=>(0,m.P)` ${t.x} ${t.y}`)}`:d;return(0,m.P)`<path d="M${t[0].x} ${t[0].y}${p}"/>
    <polygon points="${o.x},${o.y} ${i-s/2},${l+a/2} ${i+s/2},${l-a/2}"/>`}function backdrop(t,{x:e,y:n}){const{width:o,height:r}=sizeOf(t,0);return t.length>0&&(0,m.P)`<rect x="${e-o/2}" y="${n-r/2}" width="${o}" height="${r}"/>`}function box({owner:t,target:e},{x:n,y:o},{width:r,height:a}){const s=t==="environment"?0:13;return(e?[0,3.5]:[0]).map(t=>(0,m.P)`<rect x="${n-r/2+t}" y="${o-a/2+t}" width="${r-2*t}"
        height="${a-2*t}" rx="${Math.max(0,s-t)}"/>`)}function graphKey(t){const shape=(t,e)=>(0,m.P)`<g class="location ${t}"><rect x="1" y="1" width="24" height="12" rx="${e}"/></g>`;const stroke=t=>(0,m.P)`<g class="transition ${t}"><path d="M2 7H24"/></g>`;return(0,p.Eb)([[shape("controller",6),"controller's location"],[shape("environment",0),"environment's location"],[stroke("controller"),"controller's move"],[stroke("environment"),"environment's move"],t&&[stroke("played"),"the play"]])}function drawGraph(t,e){const{locations:n,omittedLocations:r,omittedTransitions:s}=t;const i=new Map(n.map(({name:t},e)=>[t,e]));const l=e?.steps??[];const c=new Set([...l,...e?[e.last]:[]].map(({location:t})=>t));const d=n.map(t=>({location:t,lines:locationLines(t)}));const h=t.transitions.map(t=>{const e=l.flatMap((e,n)=>e.location===t.from&&(0,o.Ug)(e)===(0,o.Ug)(t)?n+1:[]);return{transition:t,isPlayed:e.length>0,lines:transitionLines(t,e)}});const f=d.map(({lines:t})=>sizeOf(t,11));const{width:u,height:g,boxes:v,arrows:x}=layOut(f,h.map(({transition:{from:t,to:e},lines:n})=>({from:i.get(t)??0,to:i.get(e)??0,...sizeOf(n,2)})));const b=`${(0,a.hS)(r,"location")} and ${(0,a.hS)(s,"transition")}`;return(0,m.P)`${graphKey(e!==undefined)}<div class="graph scroll" tabindex="0">
    <svg viewBox="0 0 ${u} ${g}" text-anchor="middle" role="img" aria-label="The locations and transitions of the game"
      style="min-width:${u*$}px;max-width:${u}px">
    ${h.map(({transition:{by:t,line:e,from:n,to:o},isPlayed:r,lines:a},s)=>(0,m.P)`<g class="transition ${t}${r&&" played"}">${arrow(x[s].route,n===o)}
          ${backdrop(a,x[s].label)}${label(a,x[s].label,e)}</g>`)}
    ${d.map(({location:t,lines:e},n)=>(0,m.P)`<g class="location ${t.owner}${t.avoided&&" avoided"}${c.has(t.name)&&" played"}">
          ${box(t,v[n],f[n])}${label(e,v[n],t.line)}</g>`)}
    </svg></div>
    ${r+s>0&&(0,p.N4)(`This is the neighbourhood of the ${e?"play":"start"}. It leaves out ${b}.`)}`}},7093:(t,e,n)=>{n.d(e,{P:()=>markup});var o=n(238);class Markup{source;constructor(t){this.source=t}}function sourceOf(t){if(t instanceof Markup)return t.source;if(typeof t==="string")return(0,o.RK)(t).replace(/[&<>"'#]/g,t=>`&#${t.charCodeAt(0)};`);if(typeof t==="number")return`${Math.round(t*10)/10}`;return t?t.map(sourceOf).join(""):""}function markup(t,...e){return new Markup(t.map((t,n)=>t.replace(/\n\s*/g," ")+sourceOf(e[n])).join(""))}},6958:(t,e,n)=>{n.d(e,{Eb:()=>key,ig:()=>leftOut,N4:()=>note,MY:()=>page,Bk:()=>problems,n_:()=>strategyCards,tp:()=>table});var o=n(8779);var r=n(8975);var a=n(8593);var s=n(7093);const i=(0,s.P)`<style>
:root { color-scheme: light dark; --page: #fff; --panel: #f5f7f9; --ink: #1c2229; --soft: #57616c; --rule: #d5dbe1;
  --pass: #16753a; --fail: #c4202c; --unknown: #8a5d00; --curve: #0b62c9; --base: #7a838d; --second: #fdf0d9; }
@media (prefers-color-scheme: dark) {
  :root { --page: #11151a; --panel: #1a2028; --ink: #e3e8ee; --soft: #9ca7b3; --rule: #353e49;
    --pass: #56c878; --fail: #ff7f78; --unknown: #e2b341; --curve: #66b0ff; --base: #929ca7; --second: #3a2f1a; }
}
* { box-sizing: border-box; }
body { max-width: 68rem; margin: 0 auto; padding: 1.5rem 1rem 4rem; background: var(--page); color: var(--ink);
  font: 15px/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
h1 { margin: 0; font-size: 1.6rem; line-height: 1.25; }
h2 { margin: 2rem 0 .6rem; font-size: 1.2rem; }
h3 { margin: 1.4rem 0 .4rem; font-size: 1rem; }
p, ul { margin: .4rem 0; }
a { color: var(--curve); }
code, pre { font: .88em/1.5 ui-monospace, monospace; }
pre { margin: .4rem 0; padding: .5rem .7rem; overflow-x: auto; background: var(--panel); border-radius: 6px; }
.pass { color: var(--pass); } .fail, .error { color: var(--fail); } .unknown, .warning { color: var(--unknown); }
.note, .skipped, .notice, dt, th, small { color: var(--soft); }
.note { font-size: .88rem; }
.scroll { overflow: auto; }
table { width: 100%; margin: .5rem 0; border-collapse: collapse; font-variant-numeric: tabular-nums; overflow-wrap: normal; }
th, td { padding: .3rem .9rem .3rem 0; border-bottom: 1px solid var(--rule); text-align: left; vertical-align: top; }
th { font-size: .85rem; }
td b, td div { white-space: nowrap; }
td small { display: block; }
td a, td small { overflow-wrap: anywhere; min-width: 9rem; display: block; }
summary { cursor: pointer; }
.card { margin: .7rem 0; padding: .6rem 1rem; border: 1px solid var(--rule); border-radius: 8px; }
.card > summary { font-weight: 600; }
dl { display: grid; grid-template-columns: max-content minmax(0, 1fr); gap: .15rem 1rem; margin: .6rem 0; }
dd { margin: 0; }
.plots { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(20rem, 100%), 1fr)); gap: 1rem; }
figure { margin: 0; min-width: 0; max-width: 28rem; }
figcaption { font-size: .9rem; font-weight: 600; } figcaption small { display: block; font-weight: 400; }
figure details { font-size: .88rem; }
svg text { fill: var(--ink); font: 12px system-ui, sans-serif; }
svg .soft { fill: var(--soft); font-size: 11px; }
svg path { fill: none; }
.plot { width: 100%; }
.axis { stroke: var(--soft); } .grid { stroke: var(--rule); stroke-width: .6; }
.band { fill: var(--panel); }
.violating { fill: var(--fail); fill-opacity: .14; }
path.violating { stroke: var(--fail); stroke-opacity: .25; stroke-width: 6; }
.starts { stroke: var(--ink); stroke-width: 4; stroke-linecap: round; }
.bound { stroke: var(--fail); stroke-width: 1.5; stroke-dasharray: 7 4; }
.curve { color: var(--curve); } .base { color: var(--base); }
.curve, .base { stroke: currentColor; stroke-width: 2.2; }
.base { stroke-width: 1.6; } .base .line { stroke-dasharray: 4 3; }
.curve .approached { stroke-dasharray: .1 5; stroke-linecap: round; stroke-width: 2.8; }
.jump { stroke-width: 1; stroke-dasharray: 1 3; } .bridge { stroke-width: 1; }
.closed { fill: currentColor; } .open { fill: var(--page); } .closed, .open { stroke-width: 1.5; }
.key { display: flex; flex-wrap: wrap; gap: .1rem 1rem; padding: 0; list-style: none; }
.key svg { margin-right: .3rem; vertical-align: middle; }
.graph { max-height: 48rem; border: 1px solid var(--rule); border-radius: 6px; }
.graph svg { display: block; margin: auto; }
.location rect { fill: var(--panel); stroke: var(--soft); stroke-width: 1.2; }
.location.environment rect { fill: var(--second); }
.location.avoided rect { stroke-dasharray: 3 3; }
.location .name { font-weight: 600; }
.transition path { stroke: var(--soft); stroke-width: 1.2; } .transition polygon { fill: var(--soft); }
.transition.environment path { stroke-dasharray: 5 3; }
.transition rect { fill: var(--page); fill-opacity: .92; }
.transition.played path { stroke: var(--fail); stroke-width: 2.4; }
.location.played rect { stroke: var(--fail); stroke-width: 2; }
.transition.played polygon, .played .steps { fill: var(--fail); font-weight: 600; }
.rows { padding: 0; list-style: none; } .rows li { padding-left: 1.2rem; text-indent: -1.2rem; white-space: pre-wrap; }
@media (max-width: 36rem) {
  dl { display: block; } dd { margin-bottom: .3rem; } .card { padding: .5rem .6rem; } table { font-size: .8rem; }
  th, td { padding-right: .5rem; } td a, td small { min-width: 4.5rem; } td div { white-space: normal; }
}
</style>`;const l=100;const c=150;const d=["error","warning","notice"];function page(t,e){const{source:n}=(0,s.P)`<!doctype html><html lang="en"><head><meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${t}</title>${i}</head><body><main>${e}</main></body></html>`;return`${n}\n`}function note(t){return(0,s.P)`<p class="note">${t}</p>`}function leftOut(t,e){return t>0&&note(`Not shown: ${(0,o.hS)(t,e)}. The JSON report lists all.`)}function table(t,e){return(0,s.P)`<div class="scroll" tabindex="0"><table>
    <thead><tr>${t.map(t=>(0,s.P)`<th scope="col">${t}</th>`)}</tr></thead>
    <tbody>${e.map(t=>(0,s.P)`<tr>${t.map(t=>(0,s.P)`<td>${t}</td>`)}</tr>`)}</tbody>
    </table></div>`}function key(t){return(0,s.P)`<ul class="key note">${t.map(t=>t&&(0,s.P)`<li><svg width="26" height="14" aria-hidden="true">${t[0]}</svg>${t[1]}</li>`)}</ul>`}function problem({severity:t,code:e,file:n,line:o,column:r,message:a,excerpt:i}){return(0,s.P)`<p><b class="${t}">${t}</b>
    ${n!==""&&(0,s.P)`<code>${n}:${o}:${r}</code>`} ${a} <small>(${e})</small></p>
    ${i&&(0,s.P)`<pre>${i.text}<br>${"^".padStart(i.column)}</pre>`}`}function problems(t){const e=t.toSorted((t,e)=>d.indexOf(t.severity)-d.indexOf(e.severity)).slice(0,l);return e.length>0&&(0,s.P)`<section id="problems"><h2>Problems</h2>${e.map(problem)}
      ${leftOut(t.length-e.length,"more problem")}</section>`}function strategyCards(t,e){return(0,a.strategyBlocks)(t,r.tZ).map(([t,...n])=>{const o=n.slice(0,c).map(t=>(0,s.P)`<li>${t.replace(/^ {2}/,"")}</li>`);const r=n.length-o.length;return(0,s.P)`<details class="card strategy"${e&&" open"}><summary>${t.replace(/^t/,"T")}</summary>
      <ul class="rows">${o}</ul>
      ${r>0&&note(`Not shown: ${r} more rows. "ptg solve --strategy" prints them.`)}</details>`})}},5856:(t,e,n)=>{n.d(e,{Fi:()=>curveOf,W2:()=>stateValues,fh:()=>isAttained});var o=n(282);var r=n(2846);var a=n(8889);var s=n(6930);function isAttained({guarantee:t,offset:e}){return t!==a.sL&&e.isFinite}function liesOn(t,e){return t.from.equals(t.to)?(0,a.mh)(t,t.from).equals((0,a.mh)(e,t.from)):t.slope.equals(e.slope)&&t.offset.equals(e.offset)}function joined(t,e){if(isAttained(t)!==isAttained(e))return undefined;if(liesOn(e,t))return{...t,...(0,r.Ln)(t,e)};return liesOn(t,e)?{...e,...(0,r.Ln)(t,e)}:undefined}function reportPieces(t){const e=[];for(const n of t){const t=e.length>0&&joined(e[e.length-1],n);if(t)e[e.length-1]=t;else e.push(n)}const n=e.map(t=>t.from.equals(t.to)?{...t,slope:s.f2,offset:(0,a.mh)(t,t.from)}:t);return n.map(t=>({from:t.from.toString(),fromClosed:t.fromClosed,to:t.to.toString(),toClosed:t.toClosed,slope:t.slope.toString(),offset:t.offset.toString(),attained:isAttained(t)}))}function stateValues({states:t},e){return t.map(({location:t,variables:n},r)=>({location:t,variables:(0,o.qE)(n),pieces:reportPieces(e[r])}))}const i=120;function byHeight(t,e){return(0,a.mh)(t,t.from).compare((0,a.mh)(e,e.from))}function thin(t){const e=Math.ceil(t.length/(i/2-1));const n=new Set([t[0],t[t.length-1]]);for(let o=0;o<t.length;o+=e){const r=t.slice(o,o+e).sort(byHeight);n.add(r[0]).add(r[r.length-1])}return t.filter(t=>n.has(t))}function curveOf(t){if(t.length<=i)return{pieces:reportPieces(t)};return{pieces:thin(t).flatMap(t=>reportPieces([t])),thinnedFrom:t.length}}}};