async (selector) => {
  const element = document.querySelector(selector);
  const center = () => {
    const box = element.getBoundingClientRect();
    return { x: Math.floor(box.left + box.width / 2), y: Math.floor(box.top + box.height / 2) };
  };
  const topmost = () => document.elementFromPoint(center().x, center().y);

  if (!element.contains(topmost())) {
    element.scrollIntoView({ block: "center", inline: "center", behavior: "instant" });
    // The scroll event comes with the next frame, and must not follow the click.
    await new Promise(requestAnimationFrame);
  }
  if (!element.contains(topmost())) {
    const cover = topmost()?.cloneNode().outerHTML ?? "nothing";
    throw new Error(`${selector} is hidden or covered: its middle shows ${cover}`);
  }
  return center();
};
