// Runs the module that `wasm.rs` builds: node wasm.mjs MODULE
import { readFileSync } from "node:fs";

const { instance } = await WebAssembly.instantiate(readFileSync(process.argv[2]));
const start = instance.exports.report();
const bytes = new Uint8Array(instance.exports.memory.buffer, start);
const text = new TextDecoder().decode(bytes.subarray(0, bytes.indexOf(0)));
console.log(text);
process.exitCode = text.startsWith("ok") ? 0 : 1;
