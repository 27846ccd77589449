// Times the module that `src/lib.rs` builds: node race.mjs MODULE
// The contenders take turns, and each keeps its best time.
import { readFileSync } from "node:fs";

const ROUNDS = 500;

const { instance } = await WebAssembly.instantiate(readFileSync(process.argv[2]));
const { memory, name, new_data, pass } = instance.exports;
const data = new_data();

function text(address) {
    const bytes = new Uint8Array(memory.buffer, address);
    return new TextDecoder().decode(bytes.subarray(0, bytes.indexOf(0)));
}

function nanosecondsAnElement(row, isOurs) {
    const start = process.hrtime.bigint();
    const count = pass(data, row, isOurs);
    return Number(process.hrtime.bigint() - start) / count;
}

const rows = [];
while (name(rows.length)) {
    rows.push({ label: text(name(rows.length)), ours: Infinity, glam: Infinity });
}
for (let round = 0; round < ROUNDS; round++) {
    for (const [index, row] of rows.entries()) {
        row.ours = Math.min(row.ours, nanosecondsAnElement(index, true));
        row.glam = Math.min(row.glam, nanosecondsAnElement(index, false));
    }
}

console.log("| Method | Ours, ns | Ratio |\n|---|---|---|");
for (const { label, ours, glam } of rows) {
    console.log(`| ${label} | ${ours.toFixed(1)} | ${(ours / glam).toFixed(2)} |`);
}
