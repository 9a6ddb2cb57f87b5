// scripts/inline.js resolves these.
declare module "*?inline" {
  const text: string;
  export default text;
}
