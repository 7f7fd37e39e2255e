'use strict';

const data = JSON.parse(document.getElementById('data').textContent);

// Colour, marker and dash all differ, so that any one tells series apart. Schedulers bring their own colours;
// other series take Okabe and Ito's.
const COLOURS = ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#000000', '#d55e00', '#56b4e9', '#777777'];
const MARKERS = ['circle', 'rect', 'triangle', 'diamond', 'path://M0 2L2 0 5 3 8 0 10 2 7 5 10 8 8 10 5 7 2 10 0 8 3 5z',
  'path://M5 0L6.4 3.5 10 3.7 7.2 6 8.1 9.6 5 7.6 1.9 9.6 2.8 6 0 3.7 3.6 3.5z', 'path://M3.5 0h3v3.5H10v3H6.5V10h-3V6.5H0v-3h3.5z'];
const DASHES = ['solid', [8, 4], [2, 3], [10, 3, 2, 3], [4, 4], 'solid'];
const LEGEND_ROW_PX = 22;

// Users' text reaches the page only through textContent.
function element(tag, parent, text) {
  const node = parent.appendChild(document.createElement(tag));
  if (text !== undefined) node.textContent = text;
  return node;
}

function setTitle(kind) {
  document.title = `${data.title}: nrsched ${kind}`;
  document.getElementById('title').textContent = `nrsched: ${data.title}`;
}

const pretty = text => text.replaceAll('+/-', '±');

function drawTable(parent, table) {
  if (!table || table.rows.length < 2 || table.rows[0].length < 2) return;
  const box = element('div', parent);
  element('h3', box, table.title);
  const scroll = element('div', box);
  scroll.className = 'scroll';
  const body = element('table', scroll);
  table.rows.forEach((cells, i) => {
    const row = element('tr', body);
    cells.forEach((cell, column) => element(i === 0 ? 'th' : 'td', row, i === 0 || column === 0 ? cell : pretty(cell)));
  });
  element('p', box, table.note).className = 'note';
}

function offer(id, choices, first, draw) {
  fill(document.getElementById(id), choices, first, draw);
}

function fill(select, choices, first, draw) {
  select.replaceChildren();
  choices.forEach(choice => element('option', select, choice.label));
  select.selectedIndex = first;
  select.parentElement.hidden = choices.length < 2;
  select.onchange = () => draw(choices[select.selectedIndex]);
  draw(choices[first]);
}

function tooltipOf(lines) {
  const box = document.createElement('div');
  box.className = 'tooltip';
  lines.forEach((line, i) => element(i === 0 ? 'b' : 'div', box, line));
  return box;
}

function short(value) {
  if (value === null) return 'unknown';
  return value !== 0 && Math.abs(value) < 0.01 ? value.toExponential(1) : String(Number(value.toPrecision(4)));
}

function emptied(id) {
  const parent = document.getElementById(id);
  parent.querySelectorAll('.chart').forEach(box => echarts.dispose(box));
  parent.replaceChildren();
  return parent;
}

function saveSvg(box, title) {
  const svg = box.querySelector('svg').cloneNode(true);
  svg.removeAttribute('style');
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([new XMLSerializer().serializeToString(svg)], {type: 'image/svg+xml'}));
  link.download = title.replace(/[^\p{L}\p{N}]+/gu, '-').toLowerCase() + '.svg';
  link.click();
}

function legendRows(names, widthPx) {
  let rows = names.length ? 1 : 0;
  let used = 0;
  for (const name of names) {
    const itemPx = 46 + 6.6 * name.length;
    if (used > 0 && used + itemPx > widthPx - 10) {
      rows++;
      used = 0;
    }
    used += itemPx;
  }
  return rows;
}

// Adds a chart whose title and legend are part of its SVG, so that a saved one stands alone.
// Its plot has that height, or one that follows from its width.
function chart(parent, title, legend, option, plotPx = 250) {
  const figure = element('figure', parent);
  const box = element('div', figure);
  box.className = 'chart';
  box.setAttribute('role', 'img');
  box.setAttribute('aria-label', title);
  element('button', figure, 'Save SVG').onclick = () => saveSvg(box, title);
  const instance = echarts.init(box, null, {renderer: 'svg', width: 400, height: 300});
  instance.setOption({
    animation: false,
    backgroundColor: '#fff',
    textStyle: {fontFamily: 'sans-serif'},
    title: {text: title, textStyle: {fontSize: 14, overflow: 'truncate', width: 300}},
    legend: {top: 24, left: 0, data: legend, itemWidth: 28, itemHeight: 10},
    ...option,
    tooltip: {confine: true, transitionDuration: 0, ...option.tooltip},
  });
  const fit = () => {
    const width = figure.clientWidth;
    if (!figure.isConnected || width === 0) return;
    const top = 38 + LEGEND_ROW_PX * legendRows(legend, width);
    instance.resize({width, height: top + (typeof plotPx === 'function' ? plotPx(width) : plotPx) + 48});
    instance.setOption({title: {textStyle: {width: width - 10}}, grid: {top, left: 58, right: 16, bottom: 48, ...option.grid}});
  };
  fit();
  new ResizeObserver(() => figure.isConnected && figure.clientWidth !== instance.getWidth() && requestAnimationFrame(fit)).observe(figure);
}

function axis(name, more) {
  return {name, nameLocation: 'middle', nameGap: 26, nameTextStyle: {color: '#333'}, splitLine: {lineStyle: {color: '#e8e8e8'}}, ...more};
}

function valueAxis(name, more) {
  return axis(name, {type: 'value', nameGap: 42, ...more});
}

const colourOf = index => data.colours?.[index] ?? COLOURS[index % COLOURS.length];

function line(name, index, data, more) {
  return {
    type: 'line', name, data, color: colourOf(index), symbol: MARKERS[index % MARKERS.length], symbolSize: 9,
    lineStyle: {width: 1.8, type: DASHES[index % DASHES.length]}, emphasis: {focus: 'series'}, ...more,
  };
}

// Draws [x, y] pairs for each scheduler.
function curveChart(parent, title, curves, xAxis, yAxis, more = () => ({})) {
  chart(parent, title, data.schedulers, {
    xAxis, yAxis, series: curves.map((points, s) => line(data.schedulers[s], s, points, more(points))),
    tooltip: {formatter: item => tooltipOf([item.seriesName, `${xAxis.name}: ${short(item.value[0])}`, `${yAxis.name}: ${short(item.value[1])}`])},
  });
}

// Takes the values at 1% to 99%.
function cdfLine(name, index, percentiles) {
  return line(name, index, percentiles.map((value, i) => [value, i + 1]), {symbolSize: (value, {dataIndex}) => (dataIndex + 4 * index) % 20 === 9 ? 7 : 0.1, showAllSymbol: true});
}

function cdfChart(parent, title, unit, names, curves, moreSeries = []) {
  if (curves.every(curve => curve[0] === null)) return;
  chart(parent, title, names.length > 1 ? names : [], {
    xAxis: axis(unit, {type: 'value', scale: true}), yAxis: valueAxis('CDF, %', {min: 0, max: 100, axisLine: {onZero: false}}),
    series: [...curves.map((curve, i) => cdfLine(names[i], i, curve)), ...moreSeries],
    tooltip: {formatter: item => tooltipOf([item.seriesName, `${item.value[1]}%: ${short(item.value[0])} ${unit}`])},
  });
}
