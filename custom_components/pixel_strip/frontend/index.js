import { loadWords } from "./text.js";

const languages = new URL(import.meta.url).searchParams.get("languages")?.split(",") ?? [];
// Home Assistant replaces the browser's element registry as it starts, and an element defined before that is lost.
const defined = customElements.whenDefined("home-assistant");
await Promise.all([loadWords(languages), defined]);
await import("./register.js");
