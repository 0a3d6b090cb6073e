// Heat demand as a grid. Cells merge as the map zooms out, so that each stays large enough to see.

const DENSITY_BREAKS = [10, 50, 250, 1000];
const DENSITY_RAMPS = {
  individual: ["#e9e9e6", "#d4d7da", "#b5bcc4", "#8e98a4", "#65717f"],
  served: ["#fde7d2", "#fbcda4", "#f7ab6b", "#ee8434", "#d55e00"],
};
const DENSITY_COLOURS = [...DENSITY_RAMPS.individual, ...DENSITY_RAMPS.served];

/** A plain grid does not show what is served, which in a pathway depends on the year. */
function prepareDensity({ cellM, side, blocks }, plain) {
  const placed = blocks.map(({ corners, cells }) => {
    const [x, y, eastX, eastY, northX, northY] = toWorld(corners);
    const box = boxOf([[x, y, eastX, eastY, northX, northY, eastX + northX - x, eastY + northY - y]]);
    return { x, y, east: [eastX - x, eastY - y], north: [northX - x, northY - y], box, cells, merged: new Map() };
  });
  return { cellM, side, blocks: placed, plain, on: true };
}

/** The box of the cells themselves, which for a small study is much less than that of their blocks. */
function densityBox({ side, blocks }) {
  return boxOf(
    blocks.map(({ x, y, east, north, cells }) => {
      const xy = [];
      for (let i = 0; i < cells.length; i += 3) {
        const [u, v] = [((cells[i] % side) + 0.5) / side, (Math.floor(cells[i] / side) + 0.5) / side];
        xy.push(x + u * east[0] + v * north[0], y + u * east[1] + v * north[1]);
      }
      return xy;
    }),
  );
}

/** A block's cells merged `factor` by `factor`: column, row and colour of each. */
function mergedCells(block, side, factor) {
  if (!block.merged.has(factor)) {
    const across = side / factor;
    const [heat, served] = [new Float64Array(across * across), new Float64Array(across * across)];
    for (let i = 0; i < block.cells.length; i += 3) {
      const at = Math.floor(block.cells[i] / side / factor) * across + Math.floor((block.cells[i] % side) / factor);
      heat[at] += block.cells[i + 1] / 10;
      served[at] += (block.cells[i + 1] / 10) * (block.cells[i + 2] / 100);
    }
    const cells = [];
    heat.forEach((total, at) => {
      if (total === 0) return;
      const shade = DENSITY_BREAKS.filter((limit) => total / factor ** 2 >= limit).length;
      cells.push(at % across, Math.floor(at / across), shade + (served[at] >= total / 2 ? 5 : 0));
    });
    block.merged.set(factor, cells);
  }
  return block.merged.get(factor);
}

function paintDensity(pen, { cellM, side, blocks, plain }, view) {
  let factor = 1;
  while (factor < side && (factor * cellM) / view.metresPerPx < 1.6) factor *= 2;
  const perCell = (view.scale * factor) / side;
  // Cells overlap by half a pixel, or their smoothed edges would show as a mesh.
  const size = 1 + (0.5 * view.metresPerPx) / (factor * cellM);
  for (const block of blocks.filter((each) => overlap(each.box, view.box))) {
    pen.save();
    pen.transform(...[...block.east, ...block.north].map((step) => step * perCell), view.x(block.x), view.y(block.y));
    const cells = mergedCells(block, side, factor);
    for (let i = 0; i < cells.length; i += 3) {
      pen.fillStyle = DENSITY_COLOURS[plain ? cells[i + 2] % 5 : cells[i + 2]];
      pen.fillRect(cells[i], cells[i + 1], size, size);
    }
    pen.restore();
  }
}
