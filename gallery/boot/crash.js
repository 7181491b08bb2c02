// Shows a panic, a thrown error or a failed download. It is JavaScript because after any of
// those the WebAssembly cannot be relied on to run.
{
  const show = (error) => {
    const dialog = document.getElementById("crash");
    // The first error is the cause, and the rest follow from it.
    if (dialog.open) return;
    dialog.querySelector("pre").textContent = error?.message ?? error;
    dialog.showModal();
    addEventListener("hashchange", () => location.reload());
  };

  addEventListener("unhandledrejection", (event) => show(event.reason));
  addEventListener(
    "error",
    (event) => {
      if (event.target.matches?.("script:not([data-optional])"))
        show("A script could not be loaded.");
      // Notices without an error, and the errors of browser extensions, do not stop the gallery.
      else if (event.error && !event.filename.includes("-extension:")) show(event.error);
    },
    { capture: true },
  );
}
