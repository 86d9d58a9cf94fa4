// Notes, for the page in each frame, its charts, their ticks, and whatever is cut off.
"use strict";

function inspect(frame) {
  const page = frame.contentDocument;
  const all = (selector) => [...page.querySelectorAll(selector)];
  all("details").forEach((folded) => (folded.open = true));
  const isOutside = (element) => {
    const box = element.getBoundingClientRect();
    return box.width > 0 && (box.left < -1 || box.right > +frame.width + 1);
  };
  const spills = (element) => element.matches("th, td:not(.plot, .axis), p, h2, pre, figure") && element.scrollWidth > element.clientWidth + 1;
  return {
    page: frame.getAttribute("src"),
    width: +frame.width,
    title: page.title,
    charts: all("canvas").length,
    // The cursor's lines wait outside a chart until they are needed.
    cut: all("body *:not(.u-over *)").filter((element) => isOutside(element) || spills(element)).map((element) => element.outerHTML.slice(0, 80)),
    axes: [
      ...all("[data-chart]").flatMap((chart) => [chart.dataset.xTicks.split(" "), chart.dataset.yTicks.split(" ")]),
      ...all(".axis").map((axis) => [...axis.querySelectorAll(".tick")].map((tick) => tick.textContent)),
    ],
  };
}

onload = () => (document.body.dataset.found = encodeURIComponent(JSON.stringify([...document.querySelectorAll("iframe")].map(inspect))));
