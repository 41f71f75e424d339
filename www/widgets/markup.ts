import { type ComponentChild, render } from "preact";

/** What the page would show, as HTML for a file. */
export function markupOf(content: ComponentChild): string {
  const holder = document.createElement("div");
  render(content, holder);
  const markup = holder.innerHTML;
  render(null, holder);
  return markup;
}
