// Checks logs in which each writer counts up from 0, without holding a million records.
import { readdirSync, readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { createDecoder } from "mlog-ts/decoder";

/** Feeds the chunks in order. Each record's first value must be its number among its writer's. */
export function tally(app, chunks, isRight = () => true) {
  const decoder = createDecoder(readFileSync(app.path("mlog.map.json")));
  const result = { records: 0, wrong: 0, writers: new Map(), remarks: [] };
  function take(entries) {
    for (const entry of entries) {
      if (entry.type !== "record") {
        result.remarks.push([entry.kind, entry.records]);
        continue;
      }
      const writer = result.writers.get(entry.writer.run) ?? {
        ...entry.writer,
        records: 0,
        last: -1,
      };
      result.writers.set(writer.run, writer);
      if (entry.values[0] !== entry.index || entry.index <= writer.last || !isRight(entry))
        result.wrong++;
      writer.last = entry.index;
      writer.records++;
      result.records++;
    }
  }
  for (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at += 65536)
      take(decoder.push(chunk.subarray(at, at + 65536)));
  }
  take(decoder.end());
  return { ...result, writers: [...result.writers.values()] };
}

/** The contents of a folder's logs and archives, by name and unzipped. */
export function logsIn(app, folder) {
  return readdirSync(app.path(folder))
    .sort()
    .filter((name) => !name.endsWith(".tmp"))
    .map((name) => {
      const bytes = readFileSync(app.path(`${folder}/${name}`));
      return name.endsWith(".gz") ? gunzipSync(bytes) : bytes;
    });
}

/** A folder's names, with `*` for an archive's stamp. */
export const shapeOf = (app, folder) =>
  readdirSync(app.path(folder))
    .sort()
    .map((name) => name.replace(/\d{8}T[\dZ-]+/, "*"));

export const sumOf = (remarks) => remarks.reduce((sum, [, records]) => sum + records, 0);

/** All that a sink says of a loss: its cause when it begins, and the total at the end. */
export const lossReport = (cause, records) =>
  new RegExp(
    `^mlog: the .* cannot write .*(${cause}).*\\nmlog: the .* could not deliver ${records} records? .*\\n$`,
  );
