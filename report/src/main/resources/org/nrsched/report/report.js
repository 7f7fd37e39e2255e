const allOf = (point, s) => point.schedulers[s].classes.at(-1);
const show = (id, isShown) => document.getElementById(id).hidden = !isShown;
let baseline = 0;

function drawView(view) {
  const overall = emptied('overall');
  const target = data.satisfiedTarget === null ? null : 100 * data.satisfiedTarget;
  estimateChart(overall, 'Satisfied UEs', view, (point, s) => allOf(point, s).satisfied, {unit: '%', scale: 100, max: 100, target});
  estimateChart(overall, 'Goodput, all classes', view, (point, s) => allOf(point, s).goodput, {unit: 'Mb/s'});
  estimateChart(overall, 'Packet loss, all classes', view, (point, s) => allOf(point, s).loss, {unit: 'lost', isLoss: true, target: view.items[0].classes.length === 1 ? lossTarget(view, 0) : null});
  estimateChart(overall, 'RB use', view, (point, s) => allOf(point, s).rbUse, {unit: '%', scale: 100, min: 0, max: 100});
  drawControl(view);
  drawDifferences(view);
  drawClasses(view);
  const variants = new Set(view.items.map(point => point.variant));
  drawTable(emptied('paper'), variants.size === 1 && data.variants[view.items[0].variant].paper);
}

function lossTarget(view, c) {
  const targets = new Set(view.items.map(point => point.schedulers[0].classes[c].lossTarget).filter(target => target !== null));
  return targets.size === 1 ? [...targets][0] : null;
}

function drawCapacities(view) {
  estimateChart(emptied('overall'), `Capacity with ${short(100 * data.satisfiedTarget)}% of UEs satisfied`, view, (variant, s) => variant.capacities[s], {unit: data.load});
  ['control-part', 'paired-part', 'by-class-heading'].forEach(id => show(id, false));
  ['control', 'paired', 'by-class', 'paper'].forEach(emptied);
}

function drawDifferences(view) {
  show('paired-part', data.schedulers.length > 1);
  offer('baseline', data.schedulers.map((label, index) => ({label, index})), baseline, ({label, index}) => {
    baseline = index;
    const parent = emptied('paired');
    estimateChart(parent, `Satisfied UEs, less those of ${label}`, view, (point, s) => point.schedulers[s].satisfiedOver[index], {unit: 'points', baseline});
    estimateChart(parent, `Goodput, less that of ${label}`, view, (point, s) => point.schedulers[s].goodputOver[index], {unit: 'Mb/s', baseline});
  });
}

function drawClasses(view) {
  const parent = emptied('by-class');
  const names = view.items[0].classes;
  show('by-class-heading', names.length > 1);
  if (names.length === 1) return;
  names.forEach((name, c) => {
    const flag = view.items.some(point => point.schedulers[0].classes[c].fewPackets) ? ' (too few packets for its target)' : '';
    estimateChart(parent, `Goodput, ${name}`, view, (point, s) => point.schedulers[s].classes[c].goodput, {unit: 'Mb/s'});
    estimateChart(parent, `Loss, ${name}${flag}`, view, (point, s) => point.schedulers[s].classes[c].loss, {unit: 'lost', isLoss: true, target: lossTarget(view, c)});
  });
}

function drawPoint(point) {
  const tables = emptied('tables');
  point.tables.forEach(table => drawTable(tables, table));
  drawNetwork(point);
  drawLevels(point);
  drawTimelines(emptied('time'), point);
  drawCdfs(emptied('cdfs'), point);
  drawMaps(emptied('maps'), point);
  drawDelays(emptied('delays'), point);
  drawLosses(emptied('losses'), point);
}

function drawNetwork(point) {
  const network = point.network;
  show('network-part', network);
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

function drawTimelines(parent, point) {
  show('time-part', point.schedulers[0].timeline.length > 1);
  const markArea = {silent: true, itemStyle: {color: 'rgba(0, 0, 0, 0.02)'}, data: point.warmupS > 0 ? [[{xAxis: 0}, {xAxis: point.warmupS}]] : []};
  [['Goodput over time', 'Mb/s', 1], ['Backlog over time', 'kbit', 2]].forEach(([title, unit, column]) => {
    const curves = point.schedulers.map(s => s.timeline.map(bin => [bin[0], bin[column]]));
    if (curves.flat().every(([, value]) => value === 0)) return;
    curveChart(parent, title, curves, axis('time (s)', {type: 'value', min: 0}), valueAxis(unit, {scale: column === 1, nameGap: 46}),
      () => ({symbolSize: (value, {dataIndex}) => dataIndex % 10 === 5 ? 7 : 0.1, showAllSymbol: true, markArea}));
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
    ...rowsOf(data.schedulers),
    xAxis: axis('packets', {type: 'value', minInterval: 1, splitNumber: 3}),
    series: causes.map((name, i) => ({type: 'bar', name, stack: 'lost', color: FILLS[[0, 2, 1][i]], data: lostByScheduler.map(lost => lost[i])})),
    tooltip: {formatter: item => tooltipOf([item.name, `${item.seriesName}: ${item.value} packets`])},
  }, 26 * data.schedulers.length);
}

setTitle('report');
document.getElementById('scenario').textContent = data.scenario;
data.answer.forEach(text => element('p', document.getElementById('answer'), pretty(text)));
data.assumptions.forEach(text => element('li', document.getElementById('assumptions'), text));
drawTable(document.getElementById('opening'), data.table);
offerViews(drawView, drawCapacities);
// A search opens at the highest capacity, and any other study at its heaviest load.
const mostUes = Math.max(...data.variants[0].capacities.map(([ues]) => ues));
offer('point', data.points, Math.max(0, data.points.findLastIndex(point => point.variant === 0 && !(data.satisfiedTarget !== null && point.ues > mostUes))), drawPoint);
