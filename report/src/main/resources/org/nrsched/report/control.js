// Charts of the control channel. In a sweep, only some points may have one.
function drawControl(view) {
  const parent = emptied('control');
  show('control-part', view.items.some(point => point.schedulers[0].control));
  const pooled = name => (point, s) => [point.schedulers[s].control?.[name] ?? null, null, null];
  const percent = {unit: '%', scale: 100, min: 0};
  estimateChart(parent, 'CCE use', view, pooled('cceUse'), {...percent, max: 100});
  estimateChart(parent, 'Blocked DCIs', view, pooled('blocking'), percent);
  estimateChart(parent, 'Missed DCIs', view, pooled('missed'), percent);
}

function drawLevels(point) {
  const parent = emptied('levels');
  show('levels-part', point.schedulers[0].control);
  if (!point.schedulers[0].control) return;
  const levels = ['1 CCE', '2 CCEs', '4 CCEs', '8 CCEs', '16 CCEs'];
  const fills = ['#c6dbef', '#74b3e0', '#0072b2', '#0b2545', '#d55e00'];
  chart(parent, 'DCIs by aggregation level', levels, {
    ...rowsOf(data.schedulers),
    xAxis: axis('% of DCIs', {type: 'value', max: 100}),
    series: levels.map((name, i) => ({type: 'bar', name, stack: 'levels', color: fills[i], data: point.schedulers.map(s => 100 * s.control.levels[i])})),
    tooltip: {formatter: item => tooltipOf([item.name, `${item.seriesName}: ${short(item.value)}%`])},
  }, 26 * data.schedulers.length);
}
