// Made at build time by scripts/build/schema-context.ts.
declare module 'virtual:schema-org-coercions' {
  const coercions: Record<string, string>;
  export default coercions;
}
