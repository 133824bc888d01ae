/** A small model as UPPAAL's editor saves it. The worst case costs 2 + 3 * 4 + 5 = 19. */
export const PLANT = `<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE nta PUBLIC '-//Uppaal Team//DTD Flat System 1.1//EN' 'flat-1_2.dtd'>
<nta>
  <declaration>// Tarifs de l'été
const int RATE = 3;
const int SLOWEST = 4;
int fee() {
  int base = 1;
  return base + 1;
}</declaration>
  <template>
    <name x="5" y="5">Oven</name>
    <declaration>clock x;</declaration>
    <location id="id0" x="0" y="0">
      <name x="-10" y="-30">idle</name>
      <urgent/>
    </location>
    <location id="id1" x="100" y="0" color="#ff0000">
      <name>baking</name>
      <label kind="invariant" x="90" y="20">x &lt;= SLOWEST &amp;&amp; cost' == RATE</label>
      <label kind="comments">Hot!</label>
    </location>
    <location id="id2" x="200" y="0">
      <committed/>
    </location>
    <location id="id3" x="300" y="0">
      <name>done</name>
    </location>
    <init ref="id0"/>
    <transition>
      <source ref="id0"/>
      <target ref="id1"/>
      <label kind="assignment">x = 0, cost += fee()</label>
    </transition>
    <transition controllable="false">
      <source ref="id1"/>
      <target ref="id2"/>
      <label kind="guard">x &gt;= 1</label>
      <nail x="150" y="40"/>
    </transition>
    <transition>
      <source ref="id2"/>
      <target ref="id3"/>
      <label kind="assignment">cost += 5</label>
    </transition>
  </template>
  <system>system Oven;</system>
  <queries>
    <query><formula>control: A&lt;&gt; Oven.done</formula><comment>It ends.</comment></query>
    <query><formula/><comment/></query>
  </queries>
</nta>
`;

/** The text with each passage replaced, given in pairs. */
export function edited(text: string, ...pairs: string[]): string {
  for (let index = 0; index < pairs.length; index += 2) {
    if (!text.includes(pairs[index])) throw new Error(`no "${pairs[index]}" to replace`);
    text = text.replace(pairs[index], () => pairs[index + 1]);
  }
  return text;
}

export const lineOf = (text: string, passage: string) =>
  text.slice(0, text.indexOf(passage)).split('\n').length;

/** What saving again after some tidying does: nothing that means anything. */
export function redrawn(text: string): string {
  const edges = text.match(/<transition[^]*?<\/transition>/g) ?? [];
  const locations = text.match(/<location[^]*?<\/location>/g) ?? [];
  return text
    .replace(/<transition[^]*?<\/transition>/g, () => edges.pop() ?? '')
    .replace(/<location[^]*?<\/location>/g, () => locations.pop() ?? '')
    .replace(/"id(\d)"/g, (_, id) => `"id${3 - id}"`)
    .replace(/ ([xy])="(-?\d+)"/g, (_, axis, at) => ` ${axis}="${Number(at) + 17}"`)
    .replace('x = 0, ', 'x:=0, // start\n')
    .replace('int fee() {', '/* Flat. */ int fee()\n{')
    .replace('Hot!', 'Warm');
}
