// Draws the charts that the page holds as JSON.
"use strict";
{
  // The palette of Okabe and Ito, which stays apart for colour-blind readers.
  const palette = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#444444"];
  const greys = ["#2f3844", "#6b7787", "#a5afbc", "#dbe0e6"];
  const paint = (colour) => (colour < 0 ? greys[-1 - colour] : palette[colour % palette.length]);

  const indexBands = (bounds) => ({
    id: "indexBands",
    beforeDatasetsDraw({ ctx, chartArea: area, scales: { y } }) {
      ctx.save();
      ctx.font = "11px system-ui, sans-serif";
      ctx.textBaseline = "middle";
      [...bounds, y.max].forEach((upper, index) => {
        const lower = index === 0 ? 0 : bounds[index - 1];
        if (lower >= y.max) return;
        const top = y.getPixelForValue(Math.min(upper, y.max));
        const bottom = y.getPixelForValue(lower);
        ctx.fillStyle = index % 2 === 0 ? "rgba(90, 110, 140, 0.03)" : "rgba(90, 110, 140, 0.14)";
        ctx.fillRect(area.left, top, area.width, bottom - top);
        ctx.fillStyle = "#4a5563";
        if (bottom - top > 9) ctx.fillText("index " + index, area.right + 5, (top + bottom) / 2);
      });
      ctx.restore();
    },
  });

  const dataset = (chart, { label, colour, style, points }) => ({
    label,
    data: points.map(([x, y]) => (style === "BAR" ? y : { x, y })),
    borderColor: paint(colour),
    backgroundColor: paint(colour) + (style === "DOTS" && !chart.map ? "99" : ""),
    borderWidth: style === "DOTS" || style === "BAR" ? 0 : 2,
    borderDash: style === "DASHED" ? [6, 4] : [],
    showLine: style !== "DOTS",
    stepped: style === "STEPS",
    pointRadius: style !== "DOTS" ? 0 : chart.map ? 6 : 2,
    pointHitRadius: 4,
    // A ground track does not run back across the map where it wraps.
    segment: chart.map && {
      borderColor: ({ p0, p1 }) => (Math.abs(p0.parsed.x - p1.parsed.x) > 180 ? "transparent" : undefined),
    },
  });

  const timeAxis = {
    min: 0,
    bounds: "data",
    // The end of the data gets a tick of its own, which can collide with the last round one.
    afterBuildTicks({ ticks }) {
      const [before, last] = ticks.slice(-2);
      if (ticks.length > 2 && last.value - before.value < ticks[1].value / 2) ticks.pop();
    },
  };
  const canvases = document.querySelectorAll("canvas");
  const charts = JSON.parse(document.getElementById("charts").textContent);

  // The charts of a row are compared, so each axis spans the points of them all.
  const shared = (row, coordinate) =>
    charts
      .filter((chart) => chart.row === row)
      .flatMap((chart) => chart.series.flatMap((series) => series.points.map((point) => point[coordinate])))
      .reduce(
        ({ suggestedMin, suggestedMax }, value) => ({
          suggestedMin: value > 0 ? Math.min(suggestedMin, value) : suggestedMin,
          suggestedMax: Math.max(suggestedMax, value),
        }),
        { suggestedMin: Infinity, suggestedMax: 0 },
      );

  charts.forEach((chart, i) => {
    const bars = Boolean(chart.categories);
    const axis = (text, more) => ({ title: { display: text !== "", text }, stacked: bars, ...more });
    new Chart(canvases[i], {
      type: bars ? "bar" : "scatter",
      data: { labels: chart.categories, datasets: chart.series.map((series) => dataset(chart, series)) },
      plugins: chart.bands ? [indexBands(chart.bands)] : [],
      options: {
        animation: false,
        maintainAspectRatio: false,
        layout: { padding: { right: chart.bands ? 52 : 0 } },
        plugins: {
          title: { display: true, text: chart.title },
          legend: { position: "bottom", labels: { boxWidth: 12, filter: ({ text }) => text !== "" } },
        },
        scales: {
          x: axis(chart.x, chart.map ? { min: 0, max: 360, ticks: { stepSize: 30 } } : bars ? {} : { ...timeAxis, max: shared(chart.row, 0).suggestedMax }),
          y: axis(chart.y, {
            type: chart.logarithmic ? "logarithmic" : "linear",
            beginAtZero: !chart.logarithmic,
            grid: { display: !chart.bands },
            ...(bars ? { max: 100 } : chart.map ? { min: -chart.map, max: chart.map, ticks: { stepSize: 30 } } : shared(chart.row, 1)),
          }),
        },
      },
    });
  });
}
