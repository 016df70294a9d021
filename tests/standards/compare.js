// Compares what we read and write with `@lhncbc/ucum-lhc` and `udunits2`. `.ci/standards` runs it.
//
// It fails on a difference that is not listed here, on one that is listed and gone, and on one that
// the guide does not name.

const fs = require("fs");
const { ours, ucum, udunits } = require("./peers.js");

const program = process.argv[2];
const guide = fs.readFileSync("docs/standards.md", "utf8");
const words = (text) => text.trim().split(/\s+/);

// The atoms that are further apart than `rounding`, or that only one side reads.
const DELIBERATE = {
  ucum: {
    rounding: 1e-12,
    atoms: words(`
      u eV AU pc [h] [k] [e] [eps_0] [mu_0] [m_e] [m_p] [G] B Np [IU] [iU] [m/s2/Hz^(1/2)]
      %[slope] bit_s [pH] [degRe] [diop] [mesh_i] Bd [LPF]`),
    // Codes that hold such an atom.
    holding: /\[[iI]U\]|\[pH\]|\bd?B\b(?!\[)|Np|eV|\bu\b|\[degRe\]|\[diop\]|Bd|\[LPF\]| $/,
  },
  udunits: {
    rounding: 1e-6,
    atoms: words(`
      footcandle BV Bv BµV B_SPL degree_west degrees_west degree_W degrees_W degreeW degreesW`),
    holding: /^(footcandle|degrees?_?w)/i,
  },
};

// Xorshift, so that each run makes the same strings.
let state = 0x5eed1234;
function below(limit) {
  state ^= state << 13;
  state ^= state >>> 17;
  state ^= state << 5;
  return (state >>> 0) % limit;
}
const pick = (items) => items[below(items.length)];

// A code, and how far its atoms may take it from the peer's value.
function compound(peer, atoms, depth = 0) {
  const isUcum = peer === ucum;
  let [code, slack] = [isUcum && depth === 0 && below(8) === 0 ? "/" : "", 0];
  for (let left = 1 + below(3); left >= 0; left--) {
    const kind = below(10);
    const power = kind === 1 && isUcum ? 1 : pick([1, 1, 1, 2, 3, -1, -2]);
    const factor = kind === 0 ? { code: pick(isUcum ? ["8", "24", "100", "10*3", "10*-6", "10^9"] : ["8", "0.25", "1e-3", "1.5E2", "10^3"]), slack: 0 }
      : kind === 1 && depth < 2 ? compound(peer, atoms, depth + 1)
      : pick(atoms);
    const isGroup = kind === 1 && depth < 2;
    const raised = kind === 0 || power === 1 ? "" : (isUcum ? "" : pick(isGroup ? ["^", "**"] : ["", "", "^", "**"])) + power;
    code += (isGroup ? `(${factor.code})` : factor.code) + raised;
    slack += factor.slack * Math.abs(power);
    if (isUcum && kind === 2) code += pick(["{total}", "{1.73_m2}"]);
    if (left > 0) code += pick(isUcum ? [".", "/"] : [" ", " ", "*", "/", "/", " / ", " per ", "·"]);
  }
  return { code, slack };
}

// The relative distance of two readings, or infinity if they are not even alike.
function distance(peer, mine, theirs) {
  if (mine.error || !theirs) return mine.error && !theirs ? 0 : Infinity;
  const [dimension, bases] = [{ ...mine.dimension }, { ...theirs.dimension, ...mine.dimension }];
  let scale = 1;
  for (const [base, size] of Object.entries(peer.numbers)) {
    scale *= size ** (dimension[base] ?? 0);
    delete dimension[base];
  }
  if (Object.keys(bases).some((base) => (dimension[base] ?? 0) !== (theirs.dimension[base] ?? 0))) return Infinity;
  const apart = (x, y) => (x * scale === y ? 0 : Math.abs(x * scale - y) / Math.abs(y));
  const worst = Math.max(apart(mine.zero, theirs.zero), apart(mine.one, theirs.one));
  return Number.isNaN(worst) ? Infinity : worst;
}

let failures = 0;
function fail(message) {
  if (++failures <= 60) console.log(`  ${message}`);
}

// Reads `cases` on both sides, and then has the peer read what we write of them.
function compare(peer, title, cases, dialect = peer.name) {
  const mine = ours(program, dialect, cases.map((it) => it.code));
  const check = (it, code, theirs, slack) => {
    if (distance(peer, it.mine, theirs) <= slack + 1e-12) return;
    fail(`${it.code}${code === it.code ? "" : ` as ${code}`}: ${JSON.stringify(it.mine)} against ${JSON.stringify(theirs)}`);
  };
  const all = cases.map((it, at) => ({ ...it, mine: mine[at] }))
    .filter((it) => !/past a limit|pass the limits/.test(it.mine.error ?? it.mine[peer.name]));
  if (all.length < 0.99 * cases.length) fail(`${cases.length - all.length} codes are past our limits`);
  if (dialect === peer.name) {
    peer.read(all.map((it) => it.code)).forEach((theirs, at) => check(all[at], all[at].code, theirs, all[at].slack));
  }
  const read = all.filter((it) => !it.mine.error);
  const written = read.filter((it) => !it.mine[peer.name].startsWith("!"));
  if (dialect === peer.name) {
    for (const it of read) if (!written.includes(it)) fail(`${it.code}: ${it.mine[peer.name]}`);
  }
  const codes = written.map((it) => it.mine[peer.name]);
  const isComparable = (at) => dialect === peer.name || !DELIBERATE[peer.name].holding.test(codes[at]);
  // What is written may be another spelling of a size that the peer rounds.
  const slack = (it) => it.slack + 4 * DELIBERATE[peer.name].rounding + (dialect === peer.name ? 0 : 1e-6);
  peer.read(codes).forEach((theirs, at) => isComparable(at) && check(written[at], codes[at], theirs, slack(written[at])));
  console.log(`${peer.name}, ${title}: ${cases.length} codes, ${read.length} read, ${written.length} written`);
}

for (const peer of [ucum, udunits]) {
  const { atoms, prefixable, prefixes, inUse } = peer.table();
  const { rounding, holding, atoms: listed } = DELIBERATE[peer.name];
  const [mine, theirs] = [ours(program, peer.name, atoms), peer.read(atoms)];
  const measured = atoms.map((code, at) => ({ code, mine: mine[at], slack: 1.001 * distance(peer, mine[at], theirs[at]) }));
  for (const { code, slack } of measured.filter((it) => listed.includes(it.code))) {
    if (slack <= rounding) fail(`${code} is listed, but does not differ`);
    if (!guide.includes(`\`${code}\``)) fail(`${code} is not in the guide`);
  }

  const alike = measured.filter((it) => !listed.includes(it.code) || it.slack < 1e-3)
    .map((it) => ({ ...it, slack: listed.includes(it.code) ? it.slack : Math.min(it.slack, rounding) }));
  compare(peer, "atoms", alike);

  const sized = alike.filter((it) => !it.mine.error);
  const prefixed = (atoms, prefixes) => atoms.filter((it) => prefixable.includes(it.code))
    .flatMap((it) => prefixes.map((prefix) => ({ code: prefix + it.code, slack: Math.max(it.slack, rounding) })));
  compare(peer, "prefixed", prefixed(sized, prefixes));

  compare(peer, "other spellings", inUse.filter((code) => !holding.test(code)).map((code) => ({ code, slack: rounding })));

  // The products stay within the floats. After a space, `udunits2` takes the start of `percent` or
  // of `refrigeration_ton` for an operator.
  const scalar = sized.filter((it) => it.mine.zero === 0 && Math.abs(Math.log10(it.mine.one)) < 13 && !/^(10|per|ref)/.test(it.code));
  const factors = [...scalar, ...scalar, ...prefixed(scalar, ["k", "m"]).filter((it) => !atoms.includes(it.code))];
  compare(peer, "compounds", Array.from({ length: 3000 }, () => compound(peer, factors)));

  const catalog = fs.readFileSync("tests/data/factors.tsv", "utf8").trim().split("\n").slice(1);
  const symbols = [...new Set(catalog.map((row) => row.split("\t")[1]))].flatMap((it) => [it, `k${it}`, `μ${it}`, `0.25 ${it}`]);
  compare(peer, "built-in units", symbols.map((code) => ({ code, slack: 0 })), "default");
}

console.log(failures ? `${failures} differences` : "No difference but the listed ones");
process.exit(failures ? 1 : 0);
