// Tells the model what the page shows, and what the user's input has landed on.

/** @typedef {{action: string, host: string, subject: string}} Choice */

const CONTROLS = "[data-action], [aria-haspopup=menu], dialog :is(button, input)";
const ERROR = ":modal [role=alert]";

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
for (const type of ["pointerup", "mouseup", "keydown"]) {
  /** @type {(event: Event) => void} */
  const note = (event) => {
    const activates = type === "keydown" ? ["Enter", " "].includes(event.key) : event.button === 0;
    const choice = choiceOf(event.target);
    if (event.isTrusted && activates && choice.action) activated.push(choice);
  };
  addEventListener(type, note, { capture: true });
}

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
  const popup = $("[role=menu]:popover-open");
  return {
    controls: seen(`${CONTROLS}, #after`).map((control) => ({
      ...middleOf(control),
      ...choiceOf(control),
      place: placeOf(control),
      description: describe(control),
    })),
    focus: {
      place: placeOf(focused),
      description: describe(focused),
      is_visible: isFocusVisible(),
      is_field: focused.matches("dialog input"),
      is_last_in_dialog: focused.matches("dialog :is(button, .yc-menu-button-wrapper):last-child"),
      previous_is_in_page: previous.isConnected && previous.checkVisibility(),
    },
    open_menu: popup && choiceOf(popup),
    has_dialog: $(":modal") !== null,
    is_blocked_unseen: isBlockedByUnseenDialog(),
    subjects: [...document.querySelectorAll("[data-subject]")]
      .map(choiceOf)
      .map(({ host, subject }) => `${host} ${subject}`),
    requests: requests.map(([name]) => name),
    errors: [...document.querySelectorAll(ERROR)].map((error) => error.textContent),
    seen_error: seen(ERROR)[0]?.textContent,
    activated: activated.splice(0),
    log: log.splice(0),
    changes_to_form: changesToForm(),
  };
};
