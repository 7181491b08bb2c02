// Lets a double click be one however long the driver and the page take between its two halves.
// It gives a function that ends this.
() => {
  const types = ["mousedown", "mouseup", "click"];
  let presses = 0;
  /** @type {(event: MouseEvent) => void} */
  const count = (event) => {
    if (!event.isTrusted) return;
    if (event.type === "mousedown") presses++;
    if (presses === 2) Object.defineProperty(event, "detail", { value: 2 });
  };
  for (const type of types) addEventListener(type, count, { capture: true });

  // A timer that waits for the end of a double click must not fire in the middle of this one.
  const { setTimeout, clearTimeout } = window;
  let isOver = false;
  const cleared = new Set();
  window.clearTimeout = (id) => {
    cleared.add(id);
    clearTimeout(id);
  };
  window.setTimeout = (callback, delay, ...rest) => {
    if (!(delay >= 500)) return setTimeout(callback, delay, ...rest);
    const fire = () => {
      if (!isOver) setTimeout(fire, 50);
      else if (!cleared.has(id)) callback(...rest);
    };
    const id = setTimeout(fire, delay);
    return id;
  };
  return () => {
    isOver = true;
    window.setTimeout = setTimeout;
    for (const type of types) removeEventListener(type, count, { capture: true });
  };
};
