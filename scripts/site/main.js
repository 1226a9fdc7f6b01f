// Makes a release of Trunk's output, and prints its size. Usage: main.js PARTS SITE
import { assemble } from "./assemble.js";
import { sizeTable } from "./size.js";

const [parts, site] = process.argv.slice(2);
assemble(parts, site);
console.log(`${sizeTable(site)}\n\nThe site is in ${site}/.`);
