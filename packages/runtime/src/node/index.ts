export { fastClock } from "./fast-clock.js";
