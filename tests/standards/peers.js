// The three readers. Each takes codes, and gives for each `null` if it refuses it, or else
// `{ dimension, zero, one }`: the exponents of the base dimensions, and what 0 and 1 are in SI units.

const { spawnSync } = require("child_process");
const fs = require("fs");

function run(program, options, input) {
  const done = spawnSync(program, options, { input, encoding: "utf8", maxBuffer: 1 << 28 });
  if (done.status !== 0) throw new Error(`${program} failed: ${done.error ?? done.stderr}`);
  return done.stdout;
}

// Ours has the error too, or the codes that we write.
function ours(program, dialect, codes) {
  const lines = run(program, [dialect], codes.join("\n") + "\n").split("\n");
  return codes.map((_, at) => {
    if (lines[at].startsWith("!")) return { error: lines[at] };
    const [, powers, zero, one, ucum, udunits] = lines[at].split("\t");
    const dimension = {};
    for (const [base, power = 1] of powers.split(" ").map((factor) => factor.split("^"))) {
      if (base !== "1") dimension[base] = Number(power);
    }
    const [at0, at1] = [zero, one].map((text) => Number(text.replace("inf", "Infinity")));
    return { dimension, zero: at0, one: at1, ucum, udunits };
  });
}

const library = require("@lhncbc/ucum-lhc").UcumLhcUtils.getInstance();
const UCUM_BASES = { m: ["L"], s: ["T"], g: ["M"], K: ["Θ"], C: ["I", "T"], cd: ["J"], rad: [] };

function quietly(action) {
  const log = console.log;
  console.log = () => {};
  try {
    return action();
  } finally {
    console.log = log;
  }
}

const ucum = {
  name: "ucum",
  // UCUM counts moles and bits as numbers.
  numbers: { N: 6.0221367e23, Info: 1 },

  table() {
    const { units, prefixes } = JSON.parse(fs.readFileSync(require.resolve("@lhncbc/ucum-lhc/data/ucumDefs.min.json")));
    const rows = (table) => table.data.map((row) => Object.fromEntries(table.config.map((key, at) => [key, row[at]])));
    const own = rows(units).filter((row) => row.source_ === "UCUM");
    return {
      atoms: own.map((row) => row.csCode_),
      prefixable: own.filter((row) => row.isMetric_ || row.isBase_).map((row) => row.csCode_),
      prefixes: rows(prefixes).map((row) => row.code_),
      inUse: rows(units).filter((row) => row.source_ !== "UCUM").map((row) => row.csCode_),
    };
  },

  read(codes) {
    return codes.map((code) => quietly(() => {
      if (library.validateUnitString(code).status !== "valid") return null;
      const [zero, one] = [0, 1].map((value) => library.convertToBaseUnits(code, value));
      if (one.status !== "succeeded") return null;
      const dimension = {};
      for (const [unit, power] of Object.entries(one.unitToExp)) {
        for (const base of UCUM_BASES[unit]) dimension[base] = (dimension[base] ?? 0) + power;
      }
      const kilograms = 1e-3 ** (dimension.M ?? 0);
      return { dimension, zero: zero.magnitude * kilograms, one: one.magnitude * kilograms };
    }));
  },
};

const UDUNITS_BASES = { m: "L", kg: "M", s: "T", A: "I", K: "Θ", cd: "J", mol: "N" };

// Reads a definition as `udunits2` prints it: `0.5 m·s⁻¹`, `K @ 273.15` or `0.1 lg(re 0.001 m³)`.
function definition(text) {
  const logarithm = text.match(/^(\S+ )?lg\(re (.*)\)$/);
  if (logarithm) {
    const { dimension, one } = definition(logarithm[2]);
    return { dimension, zero: one, one: one * 10 ** Number(logarithm[1] ?? 1) };
  }
  const [scaled, origin = 0] = text.split(" @ ");
  const words = scaled.split(" ");
  const size = words.length > 1 ? Number(words[0]) : 1;
  const dimension = {};
  for (const factor of words.at(-1).split("·")) {
    const [, unit, raised] = factor.match(/^([a-zA-Z1]*)(.*)$/);
    const power = [...raised].map((sign) => "0123456789-"["⁰¹²³⁴⁵⁶⁷⁸⁹⁻".indexOf(sign)]).join("");
    if (unit in UDUNITS_BASES) dimension[UDUNITS_BASES[unit]] = Number(power || 1);
  }
  return { dimension, zero: size * origin, one: size * (Number(origin) + 1) };
}

const udunits = {
  name: "udunits",
  numbers: { Info: 1 },

  table() {
    const file = (part) => fs.readFileSync(`/usr/share/xml/udunits/udunits2-${part}.xml`, "utf8")
      .replace(/<!--.*?-->/gs, "")
      .replace(/&#x(\w+);/g, (_, code) => String.fromCodePoint(parseInt(code, 16)));
    const all = (text, tag) => [...text.matchAll(new RegExp(`<${tag}\\b[^>]*>([^<]+)<`, "g"))].map((it) => it[1].trim());
    const text = ["base", "derived", "accepted", "common"].map(file).join("");
    const atoms = [...new Set(["singular", "plural", "symbol"].flatMap((tag) => all(text, tag)))];
    const names = all(text, "singular");
    return {
      atoms,
      prefixable: atoms.filter((atom) => !"%'\"".includes(atom)),
      prefixes: [...all(file("prefixes"), "symbol"), ...all(file("prefixes"), "name")],
      inUse: names.flatMap((name) => [name + "s", name + "es", name.replace(/y$/, "ies"), name.toUpperCase()]),
    };
  },

  // One process reads all. A marker follows each code, since one that is refused prints nothing.
  // The parentheses keep the program from taking a leading number for an amount.
  read(codes) {
    const output = run("udunits2", ["-U"], codes.map((code) => `(${code})\n\n(7 cd^99)\n\n`).join(""));
    const answers = output.replace(/You (have|want): /g, "").split("7 cd⁹⁹\n").map((it) => it.trim());
    if (answers.length !== codes.length + 1) throw new Error("udunits2 lost step");
    return codes.map((_, at) => (answers[at] ? definition(answers[at]) : null));
  },
};

module.exports = { ours, ucum, udunits };
