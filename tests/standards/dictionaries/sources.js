// Turns each dictionary into entries `{symbol, name, powers, size, zero}`. `powers` holds the exponents of
// our base units and of `rad`, and `size` and `zero` are in those units. An entry for which the dictionary
// gives no symbol, or no size in proportion to an SI unit, is left out: nothing could be compared.

const fs = require('fs');

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹⁻';
const plainPowers = text => text.replace(/[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+/g,
  power => '^' + [...power].map(c => '0123456789-'[SUPERSCRIPTS.indexOf(c)]).join(''));

function times(left, right, exponent) {
  const product = { ...left };
  for (const base in right) product[base] = (product[base] ?? 0) + right[base] * exponent;
  return product;
}

// QUDT's dimensions have no angle and no information, so those come from the words of the unit's identifier.
function qudt(work) {
  const { config } = require(`${work}/node_modules/@qudtlib/allunits/dist/cjs/units.js`);
  const bases = { A: 'mol', E: 'A', L: 'm', I: 'cd', M: 'kg', H: 'K', T: 's' };
  return [...config.units.values()].flatMap(unit => {
    const name = unit.iri.split('/').pop();
    const vector = unit.dimensionVectorIri?.split('/').pop().replace(/dot|pt/g, '.') ?? '';
    let size = Number(unit.conversionMultiplier);
    const isMoney = unit.iri.includes('/currency/') || name.includes('CCY_');
    if (!unit.symbol || unit.deprecated || isMoney || !size || !/^A-?\d/.test(vector)) return [];
    let powers = {}, sign = 1;
    for (const [, base, power] of vector.matchAll(/([AELIMHT])(-?[\d.]+)/g)) powers[bases[base]] = Number(power);
    for (const word of name.split('-')) {
      const [, stem, power] = word.match(/^(?:[A-Z][a-z]+)?(.*?)(\d?)$/);
      const exponent = sign * Number(power || 1);
      if (word == 'PER') sign = -1;
      if (/^(RAD|DEG|REV|GON|GRAD|ARCMIN|ARCSEC|MIN_Angle|MIL_Angle)$/.test(stem)) {
        powers = times(powers, { rad: 1 }, exponent);
      } else if (/^(BIT|BYTE|OCTET)$/.test(stem)) {
        powers = times(powers, { bit: 1 }, exponent);
        size /= Math.LN2 ** exponent;
      }
    }
    return [{ symbol: unit.symbol, name, powers, size, zero: Number(unit.conversionOffset) * size }];
  });
}

function energistics(work) {
  const { units } = JSON.parse(fs.readFileSync(`${work}/resqpy/resqpy/olio/data/properties.json`));
  const bases = { A: 'rad', D: 'K', I: 'A', J: 'cd', K: 'K', L: 'm', M: 'kg', N: 'mol', T: 's' };
  return Object.entries(units).flatMap(([symbol, unit]) => {
    if (unit.dimension == 'none') return [];
    let powers = /bit/.test(unit.baseUnit ?? symbol) ? { bit: 1 } : {};
    unit.dimension.split('/').forEach((part, isDivisor) => {
      for (const [, base, power] of part.matchAll(/([ADIJKLMNT])(\d*)/g)) {
        powers = times(powers, { [bases[base]]: Number(power || 1) }, isDivisor ? -1 : 1);
      }
    });
    const { A = 0, B = 1, C = 1 } = unit;
    return [{ symbol, name: unit.name, powers, size: B / C, zero: A / C }];
  });
}

// The SI units in which Recommendation 20 gives its factors.
const SI = {
  m: { m: 1 }, kg: { kg: 1 }, s: { s: 1 }, A: { A: 1 }, K: { K: 1 }, mol: { mol: 1 }, cd: { cd: 1 },
  rad: { rad: 1 }, bit: { bit: 1 }, sr: {}, Hz: { s: -1 }, Bq: { s: -1 }, N: { kg: 1, m: 1, s: -2 },
  Pa: { kg: 1, m: -1, s: -2 }, J: { kg: 1, m: 2, s: -2 }, W: { kg: 1, m: 2, s: -3 }, C: { A: 1, s: 1 },
  V: { kg: 1, m: 2, s: -3, A: -1 }, F: { kg: -1, m: -2, s: 4, A: 2 }, Ω: { kg: 1, m: 2, s: -3, A: -2 },
  S: { kg: -1, m: -2, s: 3, A: 2 }, Wb: { kg: 1, m: 2, s: -2, A: -1 }, T: { kg: 1, s: -2, A: -1 },
  H: { kg: 1, m: 2, s: -2, A: -2 }, lm: { cd: 1 }, lx: { cd: 1, m: -2 }, Gy: { m: 2, s: -2 }, Sv: { m: 2, s: -2 },
};

// Reads a factor such as `4 186,8 J/(kg x K)`. The result is undefined unless it is a number and SI units.
function factor(text) {
  const plain = plainPowers(text.replace(/\\u\{a9\}|\s/g, ' ').replace(/(?<=[\d,]) (?=\d{1,3}(?![\d⁰¹²³⁴⁵⁶⁷⁸⁹⁻]))/g, ''));
  const tokens = plain.normalize('NFC').replace(/,/g, '.').match(/\^-?\d+|[\d.]+|[x×·]|[^\sx×·()/^\d]+|\S/g) ?? [];
  function product() {
    let result = { size: 1, powers: {} }, sign = 1;
    for (let token; (token = tokens.shift()) && token != ')';) {
      if ('x×·/'.includes(token)) { sign = token == '/' ? -1 : 1; continue; }
      const next = token == '(' ? product() : { size: SI[token] ? 1 : Number(token), powers: SI[token] ?? {} };
      const exponent = sign * (tokens[0]?.[0] == '^' ? Number(tokens.shift().slice(1)) : 1);
      result = { size: result.size * next.size ** exponent, powers: times(result.powers, next.powers, exponent) };
      sign = 1;
    }
    return result;
  }
  const result = product();
  return result.size > 0 && !/[a-z]\d/.test(plain.replace(/x/g, ' ')) ? result : undefined;
}

// The Recommendation gives no zero for a temperature scale, so only the size of its degree is compared.
function rec20(work) {
  return fs.readFileSync(`${work}/rec20.rs`, 'utf8').split('UnitInfo {').flatMap(record => {
    const field = name => record.match(new RegExp(`${name}: (?:Some\\()?"(.*)"`))?.[1];
    const [symbol, name, text] = ['symbol', 'name', 'conversion_factor'].map(field);
    const size = text && factor(text);
    const isCurrent = /^ *status: Status::Current,/m.test(record);
    return symbol && size && isCurrent ? [{ symbol: symbol.replace(/\\"/g, '"').replace(/\\u\{a[09]\}/g, ' '), name, ...size }] : [];
  });
}

// Haystack lists a name first and the symbol last. Its quantities tell angles and information from numbers.
function haystack(work) {
  const source = fs.readFileSync(`${work}/node_modules/haystack-units/dist/index.es.js`, 'utf8');
  return [...source.matchAll(/HUnit\.define\((\{[^]*?\n\})\)/g)].flatMap(([, literal]) => {
    const { ids, scale, offset, dimensions, quantity } = new Function(`return ${literal}`)();
    if (quantity == 'currency' || (!dimensions && quantity != 'bytes' && scale == 1)) return [];
    const { sec = 0, ...others } = dimensions ?? {};
    const hasAngle = /^(plane angle|angular (velocity|acceleration))$/.test(quantity);
    const powers = { ...others, s: sec, rad: Number(hasAngle), bit: Number(quantity == 'bytes') };
    return [{ symbol: ids.at(-1), name: ids[0], powers, size: scale * 8 ** powers.bit, zero: offset }];
  });
}

module.exports = { QUDT: qudt, Energistics: energistics, 'UN/ECE': rec20, Haystack: haystack };
