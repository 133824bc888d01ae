/** HTML that cannot be injected into: whatever goes into a template is text, unless a template made it. */
import { visible } from '../common/escape.js';

export class Markup {
  constructor(readonly source: string) {}
}

export type Content = Markup | string | number | false | null | undefined | readonly Content[];

function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (typeof content === 'string')
    return visible(content).replace(/[&<>"'#]/g, (c) => `&#${c.charCodeAt(0)};`);
  if (typeof content === 'number') return `${Math.round(content * 10) / 10}`;
  return content ? content.map(sourceOf).join('') : '';
}

/** Attributes must be quoted. A number is a count or a pixel, and keeps one decimal. Lines are joined. */
export function markup(template: TemplateStringsArray, ...contents: readonly Content[]): Markup {
  return new Markup(
    template.map((text, index) => text.replace(/\n\s*/g, ' ') + sourceOf(contents[index])).join(''),
  );
}
