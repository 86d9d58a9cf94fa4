// Draws each figure from its data-chart attribute.
"use strict";
const INK = "#1f5fa8";
const ACCENT = "#c2570c";

function tick(value) {
  if (value === null) return "";
  const size = Math.abs(value);
  return size !== 0 && (size < 1e-4 || size >= 1e8) ? value.toExponential(1) : String(+value.toPrecision(8));
}

function draw(element) {
  const chart = JSON.parse(element.dataset.chart);
  const data = [chart.x, chart.y];
  const series = [{}, { stroke: INK, width: 2, points: { show: chart.kind === "drift", size: 8 } }];
  const scales = { x: { time: false } };
  const labels = (plot, values) => values.map(tick);
  const axes = [{ label: chart.xLabel, values: labels, size: 32, space: 60 }, { values: labels, size: 56 }];
  const bands = [];
  const addLevel = (level, style) => {
    data.push(chart.x.map(() => level));
    series.push({ stroke: ACCENT, points: { show: false }, ...style });
  };
  if (chart.kind === "bars") {
    const gap = chart.x.length > 1 ? chart.x[1] - chart.x[0] : 1;
    Object.assign(series[1], { paths: uPlot.paths.bars({ size: [0.85] }), fill: INK, width: 0 });
    scales.x.range = () => [chart.x[0] - gap, chart.x[chart.x.length - 1] + gap];
    scales.y = { range: (plot, low, high) => [Math.min(0, low * 1.05), high * 1.05] };
  } else if (chart.kind === "drift") {
    chart.band.forEach((level) => addLevel(level, { width: 1 }));
    bands.push({ series: [3, 2], fill: "#c2570c22" });
    Object.assign(scales.x, { distr: 3, range: (plot, low, high) => [low / 1.3, high * 1.3] });
    Object.assign(axes[0], { splits: () => chart.x, filter: (plot, values) => values });
  } else {
    addLevel(chart.level, { width: 2, dash: [6, 4] });
  }
  const size = () => ({ width: element.clientWidth, height: chart.xLabel ? 240 : 150 });
  const options = { ...size(), series, scales, axes, bands, legend: { show: false }, cursor: { show: false } };
  const plot = new uPlot(options, data, element);
  addEventListener("resize", () => plot.setSize(size()));
}

document.querySelectorAll("[data-chart]").forEach(draw);
