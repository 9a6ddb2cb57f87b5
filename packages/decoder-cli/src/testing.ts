export { type CaptureOptions, captureLogs } from "./testing/capture.js";
export type { CapturedRecord } from "./testing/records.js";
