// The six kinds of message in the NanoLog paper, as template literals. `i` changes at every call.
export const SHAPES = [
  { name: "static text", message: "`Starting the nightly sweep of the replica store`" },
  { name: "one integer", message: "`Sweep finished after ${i} ms`" },
  { name: "two integers", message: "`Buffer holds ${i} bytes after a request for ${i & 4095}`" },
  { name: "one double", message: "`Cleaner runs at a load of ${i * 0.37}`" },
  {
    name: "four integers, one double",
    message:
      "`Queues: ${i} in, ${i & 255} out, ${i >> 4} held, ${i & 7} lost, ${i * 0.37} us each`",
  },
  {
    name: "a recurring string",
    message: "`Opened a session with ${recurring[i & 7]}`",
    text: true,
  },
  {
    name: "a never-repeated string",
    message: "`Opened a session with ${fresh[i & 0xffff]}`",
    text: true,
    outsideMean: true,
  },
];

// Strings of 40 characters, parsed so that they are flat, as strings from a socket or file are.
// `fresh` comes round only after 65,536 others, long after any table has forgotten it.
export const STRINGS = `
const address = (n) => "tcp://store-" + String(n * 7919).padStart(9, "0") + ".rack.example:11100";
const strings = (length) => JSON.parse(JSON.stringify(Array.from({ length }, (_, n) => address(n))));
const recurring = strings(8);
const fresh = strings(65536);
`;
