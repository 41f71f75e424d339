/** Marks a list that is too long for scrolling.css, with the room after it that makes it end at an item's top. */
function markOverflow(list: HTMLElement, faded: number): void {
  const { height } = list.getBoundingClientRect();
  const items = [...list.children].map((item) => item.getBoundingClientRect());
  const [start, end] = [items[0]?.top ?? 0, items.at(-1)?.bottom ?? 0];
  list.toggleAttribute("data-overflows", end - start > height + 1);
  const lastTop = items.find(({ top }) => top + height >= end + faded)?.top;
  list.style.setProperty("--room-after", `${lastTop === undefined ? faded : lastTop + height - end}px`);
}

/** Scrolls `list` to its current item. Unlike `scrollIntoView`, this leaves the page itself where it is. */
export function keepInView(list: HTMLElement | null): void {
  if (!list) return;
  const faded = Number.parseFloat(getComputedStyle(list).fontSize);
  markOverflow(list, faded);
  const item = list.querySelector("[aria-current]")?.getBoundingClientRect();
  const { top, bottom } = list.getBoundingClientRect();
  if (item && (item.top < top - 1 || item.bottom > bottom - faded)) {
    list.scrollTop += (item.top + item.bottom - top - bottom) / 2;
  }
}
