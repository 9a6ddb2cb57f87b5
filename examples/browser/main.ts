import { MLOG_INFO, MLOG_TAG } from "mlog-ts";
import { sendOnError } from "mlog-ts/browser";

MLOG_TAG(Cart);

sendOnError("/mlog");
MLOG_INFO(Page_loaded);

let items = 0;

document.querySelector("#add")?.addEventListener("click", () => {
  items++;
  MLOG_INFO(`Added item ${items}`);
  document.querySelector("output")?.replaceChildren(String(items));
});

document.querySelector("#pay")?.addEventListener("click", () => {
  MLOG_INFO(`Paying for ${items} items`);
  // The bug: nothing has stored a card, so this reads a property of null.
  const card = JSON.parse(sessionStorage.getItem("card") ?? "null");
  MLOG_INFO(`Charged the card of ${card.holder}`);
});
