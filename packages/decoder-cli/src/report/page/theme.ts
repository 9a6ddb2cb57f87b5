import { byId } from "./dom.js";

/** Follows the system's theme, until the button chooses the other one. */
export function watchTheme(onChange: () => void): void {
  const system = matchMedia("(prefers-color-scheme: dark)");
  const apply = (dark: boolean): void => {
    document.documentElement.dataset.theme = dark ? "dark" : "light";
    byId("theme").textContent = dark ? "Light theme" : "Dark theme";
    byId("theme").onclick = () => apply(!dark);
    onChange();
  };
  system.onchange = () => apply(system.matches);
  apply(system.matches);
}
