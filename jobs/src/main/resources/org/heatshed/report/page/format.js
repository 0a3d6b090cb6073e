// Writes figures by the steps that Unit.java defines.

const numberFormats = [0, 1, 2].map(
  (digits) => new Intl.NumberFormat("en", { minimumFractionDigits: digits, maximumFractionDigits: digits }),
);

function stepFor(unit, size) {
  const steps = data.units[unit];
  return steps.filter((step) => size >= step.size).pop() ?? steps[0];
}

const minus = (value) => (value < 0 ? "−" : "");

/** A value with its unit, to three figures. */
function format(unit, value) {
  if (value === null) return "–";
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (unit === "TEXT") return String(value);
  const size = Math.abs(value);
  if (unit === "SHARE" && size > 0 && size < 0.0005) return "<0.1%";
  const rounded = Number(size.toPrecision(3));
  const step = stepFor(unit, rounded);
  const scaled = (unit === "NUMBER" && size >= 100 ? size : rounded) / step.size;
  const whole = scaled >= 100 || scaled === 0 || (unit === "NUMBER" && Number.isInteger(size));
  const digits = whole ? 0 : scaled >= 10 || unit === "SHARE" ? 1 : 2;
  return minus(value) + step.pattern.replace("#", numberFormats[digits].format(scaled));
}

/** A round value, such as a tick of an axis, without its trailing zeros. */
const formatRound = (unit, value) => format(unit, value).replace(/(\.\d*?)0+(?!\d)/, "$1").replace(/\.(?!\d)/, "");

const formatChange = (unit, value) => (value > 0 ? "+" : "") + format(unit, value);

/** One unit and one number of decimals for a whole column, chosen to suit its middle value. */
function columnFormat({ unit, values }) {
  if (unit === "TEXT" || unit === "NUMBER") return { symbol: "", write: (value) => format(unit, value) };
  const sizes = Float64Array.from(values.filter(Boolean), Math.abs).sort();
  const middle = sizes[sizes.length >> 1] ?? 0;
  const step = stepFor(unit, Math.max(middle * 3, (sizes[sizes.length - 1] ?? 0) / 1000));
  const typical = middle / step.size;
  const digits = unit === "SHARE" ? 0 : typical >= 300 || typical === 0 ? 0 : typical >= 3 ? 1 : 2;
  return {
    symbol: step.pattern.replace("#", "").trim(),
    write: (value) => {
      if (value === null) return "–";
      const size = Math.abs(value) / step.size;
      if (size > 0 && size < 0.5 / 10 ** digits) return "≈0";
      return minus(value) + numberFormats[digits].format(digits === 0 && size >= 10000 ? Number(size.toPrecision(3)) : size);
    },
  };
}
