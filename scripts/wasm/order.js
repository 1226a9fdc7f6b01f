// Orders functions so that gzip finds their repeats, which it looks for only in the last 32 kB.

const WINDOW_BYTES = 32_768;
const PHRASE_BYTES = 8;

/**
 * Greedy: next comes the function with the largest share of its phrases in the window.
 * @param {Uint8Array[]} bodies
 * @returns {number[]} Their indices, in the new order.
 */
export function orderBySimilarity(bodies) {
  const phrases = sharedPhrases(bodies);
  const wholes = phrases.map((own) => own.reduce((sum, { weight }) => sum + weight, 1));
  const inWindow = new Float64Array(bodies.length);
  /** @type {(body: number, change: 1 | -1) => void} */
  const slide = (body, change) => {
    for (const phrase of phrases[body]) {
      const wasThere = phrase.copies > 0;
      phrase.copies += change;
      const isThere = phrase.copies > 0;
      if (isThere === wasThere) continue;
      for (const user of phrase.users) inWindow[user] += change * phrase.weight;
    }
  };

  const left = new Set(bodies.keys());
  /** @type {number[]} */
  const order = [];
  let [oldest, bytes] = [0, 0];
  while (left.size > 0) {
    let [next, most] = [0, -Infinity];
    for (const body of left) {
      const share = inWindow[body] / wholes[body];
      if (share > most) [next, most] = [body, share];
    }
    left.delete(next);
    order.push(next);
    slide(next, 1);
    bytes += bodies[next].length;
    while (bytes - bodies[order[oldest]].length > WINDOW_BYTES) {
      bytes -= bodies[order[oldest]].length;
      slide(order[oldest++], -1);
    }
  }
  return order;
}

/**
 * For each function, the runs of bytes that others have too. A rare one weighs more, since it is
 * seldom in the window by chance.
 * @param {Uint8Array[]} bodies
 */
function sharedPhrases(bodies) {
  /** @type {Map<string, number[]>} */
  const usersOf = new Map();
  for (const [index, body] of bodies.entries()) {
    const code = Buffer.from(body).toString("latin1");
    for (let at = 0; at + PHRASE_BYTES <= code.length; at++) {
      const phrase = code.slice(at, at + PHRASE_BYTES);
      const users = usersOf.get(phrase);
      if (!users) usersOf.set(phrase, [index]);
      else if (users.at(-1) !== index) users.push(index);
    }
  }
  /** @type {{users: number[], weight: number, copies: number}[][]} */
  const phrases = bodies.map(() => []);
  for (const users of usersOf.values()) {
    if (users.length === 1) continue;
    const phrase = { users, weight: 1 / Math.sqrt(users.length), copies: 0 };
    for (const user of users) phrases[user].push(phrase);
  }
  return phrases;
}
