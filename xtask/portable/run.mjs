// Runs the tests that Cargo built from wasm.rs. One that fails panics, which throws here.

import { readFileSync } from "node:fs";

let lines = 0;
const print = (start, length) => {
  lines += 1;
  console.log(Buffer.from(tests.memory.buffer, start >>> 0, length).toString());
};
const module = new WebAssembly.Module(readFileSync(process.argv[2]));
const tests = new WebAssembly.Instance(module, { node: { print } }).exports;

tests.print_panics();
const status = tests.main(0, 0);
if (status !== 0 || lines === 0) {
  throw new Error(`the tests ended with status ${status}, after printing ${lines} lines`);
}
