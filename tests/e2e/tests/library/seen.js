// What a user can see. The tests of the changing page run this in it.

/** @type {(element: Element) => {x: number, y: number}} */
window.middleOf = (element) => {
  const box = element.getBoundingClientRect();
  return { x: Math.floor(box.left + box.width / 2), y: Math.floor(box.top + box.height / 2) };
};

/** Whether the element is drawn, and nothing covers its middle.
 * @type {(element: Element) => boolean} */
window.isSeen = (element) => {
  const { x, y } = middleOf(element);
  const isDrawn = element.checkVisibility({ visibilityProperty: true });
  return isDrawn && element.contains(document.elementFromPoint(x, y));
};

/** @type {(selector: string) => Element[]} */
window.seen = (selector) => [...document.querySelectorAll(selector)].filter(isSeen);

/** @type {() => boolean} */
window.isBlockedByUnseenDialog = () => $(":modal") !== null && seen(":modal").length === 0;

/** @type {() => boolean} */
window.isFocusVisible = () => {
  const focused = document.activeElement;
  return focused !== document.body && focused.checkVisibility({ visibilityProperty: true });
};
