export function decodeAs(encoding: string, bytes: Uint8Array): string {
  const decoder = new TextDecoder(encoding);
  // Without `stream`, Node 20 takes a shortcut that reads Windows-1252 as Latin-1.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

export function decodeLegacy(bytes: Buffer): string {
  return decodeAs('windows-1252', bytes);
}
