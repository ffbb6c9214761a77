// Draws each <figure> from the JSON in its data-figure attribute. A point is [x, y, note, low, high].
// Names come from the user's files: they reach the page only as text nodes, never as markup.
"use strict";
(() => {
  // Okabe and Ito's palette, which stays distinct under the common kinds of colour blindness.
  const PALETTE = ["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#F0E442", "#000000"];
  const SYMBOLS = ["circle", "diamond", "rect", "triangle"];
  const GREY = "#8c96a1";
  const INK = "#1c2530";
  const MUTED = "#566270";
  const FONT = "Helvetica, Arial, 'Liberation Sans', sans-serif";
  const ruler = document.createElement("canvas").getContext("2d");
  ruler.font = "12px " + FONT;

  const textWidth = (text) => ruler.measureText(text).width;
  const shorten = (text, most) => (text.length > most ? text.slice(0, most - 1) + "…" : text);
  const legendText = (name) => shorten(name, 32);
  const isCategorical = (axis) => axis.categories.length > 0;

  function colourOf(series) {
    if (series.colour < 0) return series.style === "STACKED" ? "#d5dae0" : GREY;
    const place = series.colour % PALETTE.length;
    // Yellow is too faint for a line on white.
    return PALETTE[place === 6 && series.style !== "STACKED" ? 7 : place];
  }

  function format(value, axis, digits = 4) {
    if (isCategorical(axis)) return axis.categories[value];
    const percent = axis.scale === "PERCENT";
    const rounded = Number((percent ? 100 * value : value).toPrecision(digits));
    const plain = rounded === 0 || (Math.abs(rounded) >= 1e-3 && Math.abs(rounded) < 1e6);
    return (plain ? String(rounded) : rounded.toExponential()).replaceAll("-", "−") + (percent ? " %" : "");
  }

  function axisOption(axis) {
    const option = {
      name: axis.title,
      nameLocation: "middle",
      nameGap: 30,
      nameTextStyle: { color: INK, fontSize: 12 },
      axisLine: { onZero: false, lineStyle: { color: "#b7c0ca" } },
      axisLabel: { color: MUTED, hideOverlap: true, margin: 10 },
      splitLine: { lineStyle: { color: "#edf0f3" } },
    };
    if (isCategorical(axis)) {
      option.axisLabel.formatter = (name) => shorten(name, 22);
      return { ...option, type: "category", data: axis.categories, boundaryGap: axis.scale === "NAMES" };
    }
    option.axisLabel.formatter = (value) => format(value, axis, 7);
    return { ...option, type: axis.scale === "LOG" ? "log" : "value", scale: true };
  }

  function seriesOption(series) {
    const color = colourOf(series);
    const symbol = SYMBOLS[Math.max(0, series.colour) % SYMBOLS.length];
    const data = series.points.map((point) => ({ value: point.slice(0, 2), point }));
    // Without zlevel, ECharts 5.3 warns when it shows a symbol under the pointer.
    const base = { name: series.name, data, color, zlevel: 0, emphasis: { disabled: true } };
    const line = { ...base, type: "line", symbol: "circle", showSymbol: data.length === 1, z: 4 };
    switch (series.style) {
      case "DASHED": return { ...line, lineStyle: { type: [6, 4] } };
      case "THIN": return { ...line, lineStyle: { width: 1 }, z: 3 };
      case "PATH": return { ...line, symbol, showSymbol: true, symbolSize: 6, lineStyle: { width: 1 } };
      case "POINTS": return { ...base, type: "scatter", symbol, symbolSize: 13, z: 5 };
      case "BREACHES": return { ...base, type: "scatter", symbol: "triangle", symbolSize: 8, z: 5 };
      case "STACKED": return { ...line, areaStyle: { opacity: 1 }, lineStyle: { width: 0 } };
      case "BARS":
        return { ...base, type: "bar", barGap: "10%", barMaxWidth: 20,
          data: series.points.map((point) => ({ value: [point[1], point[0]], point })) };
      default: return line;
    }
  }

  // A line that runs out along the upper edge and back along the lower one encloses the band.
  function bandOption(series) {
    const upper = series.points.map((point) => [point[0], point[4]]);
    const lower = series.points.map((point) => [point[0], point[3]]).reverse();
    return { name: series.name, type: "line", data: [...upper, ...lower], color: colourOf(series), z: 2,
      symbol: "none", silent: true, lineStyle: { opacity: 0 }, areaStyle: { opacity: 0.16, origin: "start" } };
  }

  // ECharts stacks only over a category axis, so layers are summed here, and each covers the next.
  function stack(layers) {
    layers.forEach((layer, k) => {
      layer.z = 2 + layers.length - k;
      if (k > 0) layer.data.forEach((item, i) => { item.value[1] += layers[k - 1].data[i].value[1]; });
    });
  }

  // The main mark is labelled above the plot and the others in rows at its foot, so that none overlap.
  function marksOption(marks, crowdedFrom) {
    const label = (mark, row) => (mark.emphasised
      ? { position: "end", distance: [0, 4], color: INK, fontWeight: "bold" }
      : { position: "start", distance: [0, -18 - 15 * row], align: mark.at > crowdedFrom ? "right" : "left",
        padding: [1, 4], color: MUTED, textBorderColor: "#fff", textBorderWidth: 3 });
    return {
      type: "line",
      data: [],
      markLine: {
        silent: true,
        symbol: "none",
        precision: 6,
        data: marks.map((mark, row) => ({
          xAxis: mark.at,
          lineStyle: { color: mark.emphasised ? INK : GREY, type: mark.emphasised ? "solid" : [2, 3], width: 1 },
          label: { formatter: () => mark.label, fontSize: 11, ...label(mark, row) },
        })),
      },
      markArea: {
        silent: true,
        itemStyle: { color: "rgba(28,37,48,0.05)" },
        data: marks.filter((mark) => mark.low < mark.high).map((mark) => [{ xAxis: mark.low }, { xAxis: mark.high }]),
      },
    };
  }

  function tooltip(figure, shared) {
    const describe = (hits) => {
      const box = document.createElement("div");
      const add = (text, colour) => {
        const line = box.appendChild(document.createElement("div"));
        line.textContent = text;
        if (colour) line.style.cssText = "padding-left:6px;border-left:4px solid " + colour;
      };
      const points = [hits].flat().filter((hit) => hit.data && hit.data.point);
      if (points.length > 0) add(figure.x.title + ": " + format(points[0].data.point[0], figure.x));
      for (const hit of points) {
        const [, y, note, low, high] = hit.data.point;
        const band = low === undefined ? "" : ` (${format(low, figure.y)} to ${format(high, figure.y)})`;
        add(`${note || hit.seriesName}: ${format(y, figure.y)}${band}`, hit.color);
      }
      return box;
    };
    return { trigger: shared ? "axis" : "item", confine: true, formatter: describe, textStyle: { fontSize: 12 } };
  }

  function legendHeight(figure, width) {
    let rows = 1;
    let used = 0;
    for (const series of figure.series) {
      const item = 37 + textWidth(legendText(series.name));
      if (used > 0 && used + item > width) [rows, used] = [rows + 1, 0];
      used += item;
    }
    return 22 * rows;
  }

  function legendEntry(series) {
    const icons = { LINE: "path://M0 0h20v2H0z", THIN: "path://M0 0h20v1H0z", DASHED: "path://M0 0h8v2H0zM12 0h8v2h-8z",
      STACKED: "rect", BARS: "rect" };
    const shapes = ["circle", "path://M5 0l5 5-5 5-5-5z", "path://M0 0h10v10H0z", "path://M5 0l5 10H0z"];
    const shape = series.style === "BREACHES" ? shapes[3] : shapes[series.colour % shapes.length];
    return { name: series.name, icon: ["POINTS", "BREACHES"].includes(series.style) ? shape : icons[series.style] };
  }

  function chartOption(figure, width, titled) {
    const points = figure.series.flatMap((series) => series.points);
    const related = points.some((point) => point[2] !== "");
    const bars = figure.x.scale === "NAMES";
    const x = axisOption(figure.x);
    const y = axisOption(figure.y);
    const series = figure.series.map(seriesOption);
    const first = points.reduce((least, point) => Math.min(least, point[0]), Infinity);
    const last = points.reduce((greatest, point) => Math.max(greatest, point[0]), -Infinity);
    if (!related && !isCategorical(figure.x)) Object.assign(x, { min: first, max: last });
    if (width < 500) (bars ? y : x).splitNumber = 4;
    if (figure.series[0].style === "STACKED") {
      Object.assign(y, { min: 0, max: 1 });
      stack(series);
    }
    series.push(...figure.series.filter((one) => one.points.some((point) => point.length > 3)).map(bandOption));
    if (figure.marks.length > 0) series.push(marksOption(figure.marks, last - (last - first) * 110 / (width - 80)));
    const top = titled ? 34 : 0;
    Object.assign(y, bars ? { scale: false } : { name: "" });
    return {
      animation: false,
      backgroundColor: "#fff",
      textStyle: { fontFamily: FONT },
      title: titled ? { text: figure.title, top: 6, left: 6, textStyle: { color: INK, fontSize: 15 } } : undefined,
      // Unlike an axis name, this keeps its place whatever the width of the tick labels.
      graphic: bars ? [] : [{ type: "text", left: 6, top: "middle", rotation: Math.PI / 2,
        style: { text: figure.y.title, fill: INK, font: "12px " + FONT } }],
      legend: { top, left: titled ? 6 : 0, itemWidth: 20, itemHeight: 10, itemGap: 12, formatter: legendText,
        textStyle: { color: INK }, data: figure.series.map(legendEntry) },
      grid: { top: top + legendHeight(figure, width - 10) + 20, left: bars ? 4 : 30, right: related || figure.x.scale === "DATES" ? 36 : 20,
        bottom: 26, containLabel: true },
      tooltip: tooltip(figure, !related),
      xAxis: bars ? y : x,
      yAxis: bars ? { ...x, name: "", inverse: true, axisLabel: { ...x.axisLabel, interval: 0 } } : y,
      series,
    };
  }

  function heightOf(figure) {
    const barRows = figure.x.categories.length * Math.max(20, 6 + 9 * figure.series.length);
    return figure.x.scale === "NAMES" ? 110 + barRows : 340;
  }

  // Drawn afresh at a fixed size, so that the file is the same from a phone and from a desktop.
  function toSvg(figure) {
    const size = { width: 760, height: heightOf(figure) + 80 };
    const holder = document.createElement("div");
    const chart = echarts.init(holder, null, { renderer: "svg", ...size });
    chart.setOption(chartOption(figure, size.width, true));
    const svg = holder.querySelector("svg");
    svg.setAttribute("viewBox", `0 0 ${size.width} ${size.height}`);
    svg.removeAttribute("style");
    const text = new XMLSerializer().serializeToString(svg);
    chart.dispose();
    return text;
  }

  function save(name, type, text) {
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([text], { type }));
    link.download = name;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60000);
  }

  for (const element of document.querySelectorAll("figure")) {
    const figure = JSON.parse(element.dataset.figure);
    const holder = element.querySelector(".chart");
    holder.style.height = heightOf(figure) + "px";
    const chart = echarts.init(holder, null, { renderer: "svg" });
    chart.setOption(chartOption(figure, chart.getWidth(), false));
    new ResizeObserver(() => {
      if (holder.clientWidth > 0 && holder.clientWidth !== chart.getWidth()) {
        chart.resize();
        chart.setOption(chartOption(figure, chart.getWidth(), false));
      }
    }).observe(holder);
    element.querySelector("[data-save=svg]").onclick = () => save(element.id + ".svg", "image/svg+xml", toSvg(figure));
    element.querySelector("[data-save=csv]").onclick = () => save(element.id + ".csv", "text/csv", element.dataset.csv);
  }
})();
