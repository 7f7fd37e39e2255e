// Each of their points is [value, percentile, least allowed, greatest allowed].
function referencePoints(name, index, points) {
  const colour = COLOURS[index % COLOURS.length];
  return {
    type: 'custom', name, data: points, encode: {x: [0, 2, 3], y: 1}, z: 5,
    renderItem: ({dataIndex}, api) => {
      const [value, percentile, low, high] = points[dataIndex];
      const [[x, y], [left], [right]] = [value, low, high].map(at => api.coord([at, percentile]));
      return {type: 'group', children: [
        {type: 'line', shape: {x1: left, y1: y, x2: right, y2: y}, style: {stroke: colour, lineWidth: 1.5}},
        {type: 'circle', shape: {cx: x, cy: y, r: 3.5}, style: {fill: '#fff', stroke: colour, lineWidth: 2}},
      ]};
    },
  };
}

setTitle('against 3GPP');
const parent = emptied('curves');
const titleOf = curve => `${curve.quantity} (${curve.source})`;
for (const title of new Set(data.curves.map(titleOf))) {
  const curves = data.curves.filter(curve => titleOf(curve) === title);
  const names = curves.map(curve => curve.deployment.replace('IMT-2020 ', ''));
  const series = curves.flatMap((curve, i) => [{...cdfLine(names[i], i, curve.ours), symbolSize: 0.1, symbol: 'none'}, referencePoints(names[i], i, curve.theirs)]);
  chart(parent, title[0].toUpperCase() + title.slice(1), names, {
    xAxis: axis(curves[0].unit, {type: 'value', scale: true}), yAxis: valueAxis('CDF, %', {min: 0, max: 100, axisLine: {onZero: false}}), series,
    tooltip: {formatter: item => tooltipOf([item.seriesName, `${item.value[1]}%: ${short(item.value[0])} ${curves[0].unit}`])},
  }, 190);
}
