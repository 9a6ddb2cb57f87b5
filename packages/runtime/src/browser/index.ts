export { type SendOptions, sendOnError } from "./send-on-error.js";
