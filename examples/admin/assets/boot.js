// The policy allows no inline script, so this is a file.
import init from "./app.js";

init();
