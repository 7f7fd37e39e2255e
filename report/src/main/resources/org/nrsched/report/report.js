const allOf = scheduler => scheduler.classes.at(-1);

// A view is a line through the points: the UE counts of one variant, or the variants at one count.
function listViews() {
  const byUes = data.variants.map((variant, index) => {
    const points = data.points.filter(point => point.variant === index);
    const xs = points.map(point => point.ues);
    const margin = Math.max(0.5, 0.04 * (xs.at(-1) - xs[0]));
    const axisLabel = {showMinLabel: false, showMaxLabel: false};
    return {
      label: 'UE count' + (variant.label && `, with ${variant.label}`), points, xs, variants: [variant],
      axis: axis('UEs', {type: 'value', min: xs[0] - margin, max: xs.at(-1) + margin, minInterval: 1, axisLabel}),
    };
  });
  const bySweep = [...new Set(data.points.map(point => point.ues))].sort((a, b) => b - a).map(ues => {
    const points = data.points.filter(point => point.ues === ues);
    const variants = points.map(point => data.variants[point.variant]);
    return {label: `${data.sweep}, with ${ues} UEs`, points, xs: points.map((point, i) => i), variants, axis: axis(data.sweep, {type: 'category', data: variants.map(variant => variant.values)})};
  });
  const lines = [...byUes, ...bySweep].filter(view => view.points.length > 1);
  return lines.length ? lines : byUes;
}

function drawView(view) {
  const capacity = emptied('capacity');
  const paper = emptied('paper');
  view.variants.forEach(variant => drawTable(capacity, variant.capacity));
  if (view.variants.length === 1) drawTable(paper, view.variants[0].paper);

  const overall = emptied('overall');
  const satisfiedTarget = data.satisfiedTarget === null ? null : 100 * data.satisfiedTarget;
  estimateChart(overall, 'Satisfied UEs', view, s => allOf(s).satisfied, {unit: '%', scale: 100, max: 100, target: satisfiedTarget});
  estimateChart(overall, 'Goodput, all classes', view, s => allOf(s).goodput, {unit: 'Mb/s'});
  estimateChart(overall, 'Packet loss, all classes', view, s => allOf(s).loss, {unit: 'lost', isLoss: true});
  estimateChart(overall, 'RB use', view, s => allOf(s).rbUse, {unit: '%', scale: 100, max: 100});

  const byClass = emptied('by-class');
  view.points[0].classes.forEach((name, c) => {
    const summaries = view.points.map(point => point.schedulers[0].classes[c]);
    const targets = new Set(summaries.map(summary => summary.lossTarget).filter(target => target !== null));
    const flag = summaries.some(summary => summary.fewPackets) ? ' (too few packets for its target)' : '';
    estimateChart(byClass, `Goodput, ${name}`, view, s => s.classes[c].goodput, {unit: 'Mb/s'});
    estimateChart(byClass, `Loss, ${name}${flag}`, view, s => s.classes[c].loss, {unit: 'lost', isLoss: true, target: targets.size === 1 ? [...targets][0] : null});
  });
}

function drawPoint(point) {
  const tables = emptied('tables');
  point.tables.forEach(table => drawTable(tables, table));
  drawNetwork(point);
  drawCdfs(emptied('cdfs'), point);
  drawMaps(emptied('maps'), point);
  drawDelays(emptied('delays'), point);
  drawLosses(emptied('losses'), point);
}

function drawNetwork(point) {
  const network = point.network;
  document.getElementById('network-part').hidden = !network;
  if (!network) return;
  document.getElementById('network-note').textContent = `The drop of seed ${point.firstSeed}. A line shows where a cell faces.`;
  const outcome = (label, unit, column, more) => ({label, unit, values: s => network.outcomes[s].map(ue => ue[column]), ...more});
  const colourings = [outcome('SINR', 'dB', 0), outcome('goodput', 'Mb/s', 1)];
  if (network.outcomes[0].some(ue => ue[2] !== null)) colourings.unshift(outcome('satisfaction', '', 2, {words: ['not satisfied', 'satisfied']}));
  offer('colour', colourings, 0, colouring => {
    const parent = emptied('network');
    const all = data.schedulers.flatMap((name, s) => colouring.values(s));
    data.schedulers.forEach((name, s) => siteMap(parent, `${name}: ${colouring.label}`, network, colouring.values(s), {...colouring, all}));
  });
}

function drawCdfs(parent, point) {
  cdfChart(parent, 'SINR of a UE', 'dB', data.schedulers, point.schedulers.map(s => s.sinrs));
  point.classes.forEach((name, c) => cdfChart(parent, `User throughput, ${name}`, 'Mb/s', data.schedulers, point.schedulers.map(s => s.classes[c].throughputs)));
}

function drawDelays(parent, point) {
  point.classes.forEach((name, c) => {
    const curves = point.schedulers.map(s => s.classes[c].delays.map(([ms, share]) => [ms, 100 * share]));
    if (curves.every(curve => curve.length === 0)) return;
    curveChart(parent, `Delay CDF, ${name}`, curves.map(curve => [[0, 0], ...curve]), axis('delay (ms)', {type: 'value'}), valueAxis('% of packets', {max: 100}),
      curve => ({step: 'end', symbolSize: (value, {dataIndex}) => dataIndex % Math.ceil(curve.length / 8) === 1 % Math.ceil(curve.length / 8) ? 8 : 0.1}));
  });
}

function drawLosses(parent, point) {
  const distance = axis('distance (m)', {type: 'value', scale: true});
  const rings = column => point.schedulers.map(s => s.rings.filter(ring => ring[column] !== null).map(ring => [ring[0], ring[column]]));
  curveChart(parent, 'Goodput of a UE against distance', rings(1), distance, valueAxis('Mb/s'));
  curveChart(parent, 'Packet loss against distance', rings(2).map(curve => curve.map(([m, loss]) => [m, 100 * loss])), distance, valueAxis('% of packets'));
  const lossy = point.classes.map((name, c) => [name, c]).filter(([, c]) => point.schedulers.some(s => s.classes[c].lost.some(count => count > 0)));
  lossy.forEach(([name, c]) => drawCauses(parent, `Lost packets by cause, ${name}`, point.schedulers.map(s => s.classes[c].lost)));
  if (lossy.length === 0) element('p', parent, 'No packet was lost at this point.');
}

function drawCauses(parent, title, lostByScheduler) {
  const causes = ['contention', 'channel', 'block errors'];
  chart(parent, title, causes, {
    grid: {left: 112, right: 28},
    xAxis: axis('packets', {type: 'value', minInterval: 1, splitNumber: 3}),
    yAxis: {type: 'category', data: data.schedulers, inverse: true, axisLabel: {width: 104, overflow: 'truncate'}},
    series: causes.map((name, i) => ({type: 'bar', name, stack: 'lost', color: FILLS[[0, 2, 1][i]], data: lostByScheduler.map(lost => lost[i])})),
    tooltip: {formatter: item => tooltipOf([item.name, `${item.seriesName}: ${item.value} packets`])},
  }, 26 * data.schedulers.length);
}

setTitle('report');
document.getElementById('scenario').textContent = data.scenario;
data.answer.forEach(text => element('p', document.getElementById('answer'), pretty(text)));
data.assumptions.forEach(text => element('li', document.getElementById('assumptions'), text));
offer('view', listViews(), 0, drawView);
offer('point', data.points, data.points.findLastIndex(point => point.variant === 0), drawPoint);
