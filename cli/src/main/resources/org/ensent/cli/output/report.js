// Draws each figure from its data-chart attribute. The values are already scaled to read well.
"use strict";
const INK = "#1f5fa8";
const ACCENT = "#c2570c";
// A figure that is folded away has no width yet.
const FOLDED_WIDTH = 280;

const label = (value) => (value == null ? "" : String(+value.toPrecision(6)));

// Round ticks, at least two of them, and about one for each `space` pixels.
function ticks(low, high, pixels, space, leastStep) {
  const most = Math.max(leastStep, (high - low) / Math.max(2, pixels / space / 1.6));
  const unit = 10 ** Math.floor(Math.log10(most));
  const step = unit * [5, 2, 1].find((factor) => factor * unit <= most * 1.000001);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (unused, i) => (first + i) * step);
}

const gapOf = (chart) => (chart.x.length > 1 ? chart.x[1] - chart.x[0] : 1);
const span = (values) => [Math.min(...values), Math.max(...values)];

// `alike` are the same figure for every group. They share their axes, so that they can be compared.
function draw(element, chart, alike) {
  const show = (plot, value) => label(value);
  const series = [
    { label: chart.xLabel || "value", value: show },
    { label: chart.yLabel, value: show, stroke: INK, width: chart.x.length > 100 ? 1 : 2, points: { show: ["drift", "points"].includes(chart.kind), size: 7 } },
    ...chart.guides.map((guide, i) => ({
      label: chart.guides.length > 1 ? ["from", "to"][i] : "result",
      value: show,
      stroke: ACCENT,
      dash: chart.guides.length > 1 ? [] : [6, 4],
      points: { show: false },
    })),
  ];
  const marks = chart.mark == null ? [] : [chart.y.map((value, i) => (i === chart.mark ? value : null))];
  marks.forEach(() => series.push({ label: "chosen", value: show, stroke: ACCENT, points: { show: true, size: 14, fill: ACCENT } }));
  const bands = chart.guides.length > 1 ? [{ series: [3, 2], fill: "#c2570c22" }] : [];
  const across = span(alike.flatMap((other) => [other.x[0] - gapOf(other), other.x[other.x.length - 1] + gapOf(other)]));
  const up = span(alike.flatMap((other) => [other.y, ...other.guides].flat()));
  const scales = { x: { time: false, range: () => across }, y: { range: () => uPlot.rangeNum(...up, 0.1, true) } };
  const values = (plot, splits) => splits.map(label);
  const size = () => ({ width: element.clientWidth || FOLDED_WIDTH, height: chart.yLabel === "rows" ? 160 : 240 });
  const axes = [
    { label: chart.xLabel || " ", labelSize: 18, size: 30, values, splits: (plot, axis, low, high) => ticks(low, high, size().width - 80, 70, chart.kind === "points" && chart.x.every(Number.isInteger) ? 1 : 0) },
    { label: chart.yLabel, labelSize: 18, size: 56, values, splits: (plot, axis, low, high) => ticks(low, high, size().height - 60, 40, 0) },
  ];
  if (chart.kind === "bars") {
    Object.assign(series[1], { paths: uPlot.paths.bars({ size: [0.85] }), fill: INK, width: 0 });
    scales.y = { range: () => [Math.min(0, up[0] * 1.05), up[1] * 1.05] };
  } else if (chart.kind === "drift") {
    Object.assign(scales.x, { distr: 3, range: (plot, low, high) => [low / 1.3, high * 1.3] });
    Object.assign(axes[0], { splits: () => chart.x, filter: (plot, splits) => splits });
  }
  // The ticks stand in the page too, for those who cannot see the canvas.
  const describe = (plot) => plot.axes.forEach((axis, i) => (element.dataset["xy"[i] + "Ticks"] = (axis._values || []).join(" ")));
  const options = { ...size(), series, scales, axes, bands, cursor: { y: false, drag: { x: false } }, hooks: { draw: [describe] } };
  const plot = new uPlot(options, [chart.x, chart.y, ...chart.guides, ...marks], element);
  new ResizeObserver(() => plot.setSize(size())).observe(element);
}

const figures = [...document.querySelectorAll("[data-chart]")].map((element) => {
  const chart = JSON.parse(element.dataset.chart);
  return { element, chart, key: [element.getAttribute("aria-label"), chart.xLabel, chart.yLabel].join() };
});
figures.forEach(({ element, chart, key }) => draw(element, chart, figures.filter((other) => other.key === key).map((other) => other.chart)));
