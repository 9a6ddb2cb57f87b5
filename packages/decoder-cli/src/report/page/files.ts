import { byId } from "./dom.js";

/** Calls `add` with the files that are dropped anywhere on the page, or chosen with the button. */
export function watchFiles(add: (files: File[]) => void): void {
  const picker = byId<HTMLInputElement>("picker");
  byId("add").onclick = () => picker.click();
  picker.onchange = () => {
    add([...(picker.files ?? [])]);
    // Or choosing the same file again, after it has grown, would be no change.
    picker.value = "";
  };

  const cover = byId("drop");
  addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    cover.hidden = false;
  });
  cover.ondragleave = () => {
    cover.hidden = true;
  };
  addEventListener("drop", (event) => {
    cover.hidden = true;
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    add([...event.dataTransfer.files]);
  });
}
