// Just enough of WebAssembly's binary format to read a module's functions and to name them.

const CODE_SECTION = 10;
const FUNCTION_NAMES = 1;

/**
 * The code of each function that a module defines.
 * @param {Uint8Array} module
 */
export function functionBodies(module) {
  let at = 8;
  const number = () => {
    let value = 0;
    for (let scale = 1; ; scale *= 128) {
      const byte = module[at++];
      value += (byte & 127) * scale;
      if (!(byte & 128)) return value;
    }
  };
  const sized = () => {
    const length = number();
    return module.subarray(at, (at += length));
  };
  while (module[at++] !== CODE_SECTION) {
    if (at > module.length) throw new Error("The module has no code.");
    sized();
  }
  number();
  return Array.from({ length: number() }, sized);
}

/**
 * A module that had no names, with these for its functions, the imported ones first.
 * @param {Uint8Array} module
 * @param {string[]} names
 */
export function withFunctionNames(module, names) {
  const entries = names.flatMap((name, index) => [...encoded(index), ...text(name)]);
  const section = [...text("name"), FUNCTION_NAMES, ...withSize([...encoded(names.length), ...entries])];
  return Buffer.concat([module, Buffer.from([0, ...withSize(section)])]);
}

/** @type {(value: number) => number[]} */
const encoded = (value) => (value < 128 ? [value] : [128 | (value & 127), ...encoded(value >>> 7)]);
/** @param {number[]} bytes */
const withSize = (bytes) => [...encoded(bytes.length), ...bytes];
/** @param {string} name */
const text = (name) => withSize([...Buffer.from(name)]);
