// Tells the model what the page shows, and what the user's input has landed on.

/** @typedef {{action: string, host: string, subject: string}} Choice */

const PENDING = ".yc-menu-notice, .pending";
const CONTROLS = `[data-action], [aria-haspopup=menu], :is(dialog, ${PENDING}) :is(button, input)`;

/** @type {(element: Element, name: string) => string} */
const inherited = (element, name) => element.closest(`[data-${name}]`)?.dataset[name] ?? "";

/** @type {(element: Element) => Choice} */
const choiceOf = (element) => ({
  action: element.closest("dialog") ? "" : inherited(element, "action"),
  host: inherited(element, "host"),
  subject: inherited(element, "subject"),
});

/** @type {(element: Element) => string} */
const placeOf = (element) => {
  if (element.closest("dialog")) return "dialog";
  if (element.closest(PENDING)) return "notice";
  if (element.closest("[role=menu]")) return "popup";
  return element.matches(CONTROLS) ? "menu button" : "page";
};

/** @type {(element: Element) => string} */
const describe = (element) => {
  const name = element.ariaLabel ?? element.textContent.trim().slice(0, 20);
  const { host, subject } = choiceOf(element);
  const where = element.closest("dialog") ? "the dialog" : `${host} ${subject}`.trim();
  return `<${element.localName}> "${name}" in ${where || "the page"}`;
};

// The target is noted as the input arrives, since a submenu may open under the pointer on the way.
// In WebKit a click does not always come with a `pointerup`.
/** @type {Choice[]} */
const activated = [];
/** @type {{error?: string, question?: string} | undefined} */
let answered;
/** @type {Choice | undefined} */
let mustAct;
/** @type {Element | null} */
let lastPressed = null;
for (const type of ["pointerup", "mouseup", "keydown"]) {
  /** @type {(event: Event) => void} */
  const note = (event) => {
    const activates = type === "keydown" ? ["Enter", " "].includes(event.key) : event.button === 0;
    const choice = choiceOf(event.target);
    if (event.isTrusted && activates && choice.action) activated.push(choice);
    const around = event.target.closest(`dialog, ${PENDING}`);
    if (around && (activates || event.key === "Escape")) {
      answered ??= { error: around.querySelector("[role=alert]")?.textContent, question: around.dataset.question };
    }
  };
  addEventListener(type, note, { capture: true });
}

// A click that the library has not taken for the second half of a double click has to act.
document.addEventListener(
  "click",
  ({ target }) => {
    const item = target.closest("[data-action]:not([aria-haspopup=menu], [aria-disabled], dialog *)");
    if (item) mustAct = choiceOf(item);
  },
  { capture: true },
);
// So does any click on a row's plain button, if the click before it was on that button too.
addEventListener(
  "pointerdown",
  ({ target, button }) => {
    const item = target.closest("[data-host$=bars] [data-action=open]:not([role=menu] *)");
    if (item && item === lastPressed && button === 0) mustAct = choiceOf(item);
    lastPressed = item;
  },
  { capture: true },
);

/** @type {(element: Element) => boolean} */
const isDrawn = (element) => element.checkVisibility({ visibilityProperty: true });

/** @type {(selector: string, within?: ParentNode) => Element[]} */
const drawn = (selector, within = document) => [...within.querySelectorAll(selector)].filter(isDrawn);

/** A notice waits for a modal dialog to close.
 * @type {() => Element[]} */
const shownOrWaitingErrors = () =>
  [...document.querySelectorAll("[role=alert]")].filter(
    (error) => isDrawn(error) || ($(":modal") && error.closest(".yc-menu-notice")),
  );

/** @type {() => string[]} */
const changesToForm = () => {
  const fields = JSON.stringify([...new FormData($("#outer"))]);
  return [
    fields !== '[["title","Draft"]]' && `its data is ${fields}`,
    !$("#outer").checkValidity() && "it is not valid",
  ].filter(Boolean);
};
$("#title").value = "Draft";

// No driver can close the browser's own menu.
addEventListener("contextmenu", (event) => event.preventDefault());

/** The focus moves between an app's button and its wrapper when the button starts or stops being busy.
 * @type {(element: Element) => Element} */
const buttonOf = (element) => element.closest(".yc-menu-button-wrapper") ?? element;

let lastFocused = document.activeElement;

/** @type {(needsFocus: boolean) => Promise<object>} */
window.observe = async (needsFocus) => {
  const nextFrame = () => new Promise(requestAnimationFrame);
  await nextFrame();
  await nextFrame();
  // The library may answer a change a little later, from an observer. Only a fault uses this up.
  const deadline = performance.now() + 1500;
  const isSettled = () => !isBlockedByUnseenDialog() && (!needsFocus || isFocusVisible());
  while (!isSettled() && performance.now() < deadline) await nextFrame();

  const focused = document.activeElement;
  const previous = lastFocused;
  lastFocused = focused;
  const input = { answered, must_act: mustAct };
  answered = mustAct = undefined;
  const popup = $("[role=menu]:popover-open");
  return {
    controls: seen(`${CONTROLS}, #after, #notes, .card > span`).map((control) => ({
      ...middleOf(control),
      ...choiceOf(control),
      place: placeOf(control),
      description: describe(control),
    })),
    focus: {
      place: placeOf(focused),
      description: describe(focused),
      is_visible: isFocusVisible(),
      is_field: focused.matches("dialog input, #notes"),
      owner: choiceOf(focused),
      has_moved: buttonOf(focused) !== buttonOf(previous),
      is_wrapper: focused.matches(".yc-menu-button-wrapper"),
      is_last_in_dialog: focused.matches("dialog :is(button, .yc-menu-button-wrapper):last-child"),
      previous_is_in_page: previous.isConnected && previous.checkVisibility(),
    },
    ...input,
    is_status_open: popup?.matches(".status") ?? false,
    open_menu: popup && choiceOf(popup),
    has_dialog: $(":modal") !== null,
    is_blocked_unseen: isBlockedByUnseenDialog(),
    menus: [...document.querySelectorAll("[aria-haspopup=menu]")].map(choiceOf),
    requests: requests.map(([name]) => name),
    is_running: $("[data-running]") !== null,
    errors: shownOrWaitingErrors().map((error) => ({
      text: error.textContent,
      origin: error.closest(".yc-menu-dialog")?.querySelector(".yc-menu-dialog-origin")?.textContent,
      is_in_dialog: error.closest("dialog") !== null,
      is_in_app: error.closest(".pending") !== null,
    })),
    app_questions: drawn("[data-question]").map(({ dataset }) => dataset.question),
    bars_without_tab_stop: drawn("[role=toolbar]")
      .filter((bar) => drawn("button:enabled", bar).length > 0 && drawn("[tabindex='0']", bar).length === 0)
      .map(describe),
    activated: activated.splice(0),
    log: log.splice(0),
    changes_to_form: changesToForm(),
  };
};
