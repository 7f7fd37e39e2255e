// Charts of an estimate [value, low, high] for each scheduler.
const UPPER_BOUND_MARKER = 'path://M0 0L10 0 5 9z';

// Series stand at most this share of the axis apart.
const DODGE = 0.008;

// Returns an axis for some positions, and the place of a series' marker near one.
// Numbers that span two decades get a logarithmic axis, and words even steps.
function placesOf({title, xs, words}, series) {
  const isLog = !words && Math.min(...xs) > 0 && Math.max(...xs) >= 100 * Math.min(...xs);
  const [to, from] = isLog ? [Math.log10, x => 10 ** x] : [x => x, x => x];
  const [least, most] = [to(Math.min(...xs)), to(Math.max(...xs))];
  const margin = words ? 0.4 : 0.05 * (most - least);
  const closest = Math.min(...xs.slice(1).map((x, i) => to(x) - to(xs[i])));
  const step = Math.min(DODGE * (most - least + 2 * margin), 0.35 * closest / series);
  const axisLabel = {showMinLabel: false, showMaxLabel: false, hideOverlap: true, formatter: x => words ? words[x] ?? '' : short(x)};
  const range = isLog ? {min: 10 ** Math.floor(least - margin), max: 10 ** Math.ceil(most + margin)} : {min: least - margin, max: most + margin};
  const minInterval = xs.every(Number.isInteger) ? 1 : 0;
  return {
    xAxis: axis(title, {type: isLog ? 'log' : 'value', ...range, minInterval, ...words && {maxInterval: 1}, axisLabel, axisLine: {onZero: false}}),
    place: (i, rank) => from(to(xs[i]) + step * (rank - (series - 1) / 2)),
  };
}

function lossAxis(values) {
  const least = Math.min(0.1, ...values.filter(value => value > 0));
  const min = 10 ** Math.floor(Math.log10(least));
  return valueAxis('loss rate', {type: 'log', min, max: 1, axisLabel: {formatter: value => value >= 0.1 ? short(value) : value.toExponential(0)}});
}

// Bounds stand apart from the lines, so that no loss is not mistaken for a loss of that size.
function upperBounds(name, index, items) {
  return {type: 'scatter', name, data: items, symbol: UPPER_BOUND_MARKER, symbolSize: 8, itemStyle: {color: '#fff', borderColor: colourOf(index), borderWidth: 1.2, opacity: 1}};
}

// Each row is [place, low, high]. Sharing the line's name lets the legend hide both.
function errorBars(name, index, rows, isLevel) {
  const turned = ([along, across]) => isLevel ? [across, along] : [along, across];
  return {
    type: 'custom', name, data: rows, silent: true, clip: true, encode: isLevel ? {y: 0, x: [1, 2]} : {x: 0, y: [1, 2]},
    renderItem: (params, api) => {
      const [[at, low], [, high]] = [1, 2].map(end => turned(api.coord(turned([api.value(0), api.value(end)]))));
      const points = [[at - 3, low], [at + 3, low], [at, low], [at, high], [at - 3, high], [at + 3, high]].map(turned);
      return {type: 'polyline', shape: {points}, style: {stroke: colourOf(index), lineWidth: 1.3, fill: 'none'}};
    },
  };
}

function referenceLine(label, value, isLevel) {
  return {type: 'line', data: [], markLine: {
    silent: true, symbol: 'none', precision: 12, lineStyle: {color: '#555'}, data: [isLevel ? {xAxis: value} : {yAxis: value}],
    label: {formatter: label, position: value > 1 ? 'insideStartBottom' : 'insideStartTop'},
  }};
}

// Draws lines along a view's items, or a row for each scheduler if it has only one.
// With a baseline, the estimates are differences from that scheduler.
function estimateChart(parent, title, view, estimateOf, {unit, scale = 1, isLoss = false, target = null, min = null, max = null, baseline = null}) {
  const shown = data.schedulers.map((name, s) => s).filter(s => s !== baseline);
  const estimates = shown.map(s => view.items.map(item => estimateOf(item, s).map(v => v === null ? null : v * scale)));
  if (estimates.flat().every(([value]) => value === null)) return;
  const isLevel = view.items.length === 1;
  const isBound = ([value]) => isLoss && value === 0;
  const reference = baseline === null ? target : 0;
  const covering = pick => range => reference === null || pick(range.min, range.max, reference) !== reference ? null : reference;
  const measured = isLoss ? lossAxis([target, ...estimates.flat().map(estimate => estimate[isBound(estimate) ? 2 : 0])])
    : valueAxis(unit, {scale: true, min: min ?? covering(Math.min), max: max ?? covering(Math.max)});
  const floor = isLoss ? measured.min : baseline === null ? 0 : -Infinity;
  const {xAxis, place} = isLevel ? {place: (i, rank) => rank} : placesOf(view, shown.length);

  const series = shown.flatMap((s, rank) => {
    const item = (estimate, i, value) => ({value: isLevel ? [value, rank] : [place(i, rank), value], estimate, where: view.items[i].label});
    const own = estimates[rank];
    const name = data.schedulers[s];
    return [
      line(name, s, own.map((estimate, i) => item(estimate, i, isBound(estimate) ? null : estimate[0])), {symbolSize: isLevel ? 10 : 7, z: 4, ...view.words && {lineStyle: {width: 0}}}),
      upperBounds(name, s, own.flatMap((estimate, i) => isBound(estimate) ? [item(estimate, i, estimate[2])] : [])),
      errorBars(name, s, own.flatMap(([value, low, high], i) => high === null || isBound([value]) ? [] : [[place(i, rank), Math.max(low, floor), Math.min(high, max ?? high)]]), isLevel),
    ];
  });
  if (reference !== null) series.push(referenceLine(baseline === null ? 'target' : '', reference, isLevel));

  const describe = ([value, low, high]) => isBound([value]) ? `no loss seen; below ${short(high)} at 95%`
    : `${short(value)} ${unit}` + (high === null ? '' : ` (${short(Math.max(isLoss ? 0 : floor, low))} to ${short(high)})`);
  const tooltip = {formatter: item => tooltipOf([item.seriesName, item.data.where, describe(item.data.estimate)])};
  const names = shown.map(s => data.schedulers[s]);
  if (isLevel) {
    chart(parent, title, [], {...rowsOf(names), xAxis: {...measured, nameGap: 26}, series, tooltip}, 26 * names.length);
  } else {
    chart(parent, title, names, {xAxis, yAxis: {...measured, axisLine: {onZero: false}}, series, tooltip});
  }
}

// Returns what gives a chart a row for each name.
function rowsOf(names) {
  const width = Math.min(170, 7 * Math.max(...names.map(name => name.length)));
  return {grid: {left: width + 12, right: 28}, yAxis: {type: 'category', data: names, inverse: true, axisLine: {onZero: false}, axisLabel: {width, overflow: 'truncate'}}};
}
