// Compares what `parse_units_expecting` reads with the factors of each dictionary. `.ci/dictionaries` runs it.

const { execFileSync } = require('child_process');
const fs = require('fs');
const sources = require('./sources.js');

const [work, reader, option] = process.argv.slice(2);

// The dictionaries round most factors to six or seven digits.
const TOLERANCE = 1e-5;

// The kind of each disagreement that has been looked into, by its dictionary and its symbol.
const explained = new Map();
const listed = fs.readFileSync(`${__dirname}/disagreements.txt`, 'utf8');
for (const [, kind, dictionary, symbols] of listed.matchAll(/^(factor|symbol) (\S+): (.*)$/gm)) {
  for (const symbol of symbols.split(' | ')) explained.set(`${dictionary}: ${symbol}`, kind);
}

const inUnits = powers =>
  Object.entries(powers).filter(([, power]) => power).map(([base, power]) => `${base}^${power}`).join('*') || '1';
const isNear = (found, wanted) => Math.abs(found - wanted) <= TOLERANCE * Math.abs(wanted);

const seen = new Set();
for (const [dictionary, source] of Object.entries(sources)) {
  const entries = source(work);
  const input = entries.map(entry => `${entry.symbol}\t${inUnits(entry.powers)}\n`).join('');
  const answers = execFileSync(reader, { input, encoding: 'utf8', maxBuffer: 1 << 26 }).split('\n');
  const counts = { agree: 0, factor: 0, symbol: 0, unexplained: 0, refused: 0 };
  entries.forEach((entry, at) => {
    const [units, zero, one] = answers[at].split('\t');
    const key = `${dictionary}: ${entry.symbol}`;
    if (units[0] == '!') {
      counts.refused++;
      if (option == '--list') console.log(`refused  ${key}\t${entry.name}\t${entry.size} ${inUnits(entry.powers)}\t${units}`);
    } else if (isNear(one - zero, entry.size) && isNear(Number(zero), entry.zero ?? Number(zero))) {
      counts.agree++;
    } else {
      counts[explained.get(key) ?? 'unexplained']++;
      seen.add(key);
      if (explained.has(key)) return;
      console.log(`DIFFERS  ${key}\t${entry.name}\tread as ${units}\tours/theirs ${(one - zero) / entry.size}`);
      process.exitCode = 1;
    }
  });
  const share = 100 * (counts.agree + counts.factor) / entries.length;
  console.log(`${dictionary}: ${share.toFixed(1)} % of ${entries.length} are read`, JSON.stringify(counts));
  if (share < 90) process.exitCode = 1;
}
for (const key of explained.keys()) {
  if (seen.has(key)) continue;
  console.log(`STALE    ${key} no longer disagrees`);
  process.exitCode = 1;
}
