declare module '*.as.ts?wasm' {
  /** The compiled module, in base 64. */
  const base64: string;
  export default base64;
}
