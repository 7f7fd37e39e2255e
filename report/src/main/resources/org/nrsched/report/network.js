// Viridis, which also rises in grey.
const RAMP = ['#440154', '#3b528b', '#21918c', '#5ec962', '#fde725'];
const SCALE_PX = 78;

// Draws sites, and UEs coloured by a value each. Maps that share `all` values share a scale.
function siteMap(parent, title, network, values, {unit, words, all = values}) {
  const places = [...network.cells, ...network.ues];
  const [xAxis, yAxis] = ['x (m)', 'y (m)'].map((name, i) => {
    const coordinates = places.map(place => place[i]);
    const margin = 0.2 * network.reachM;
    return {name, min: Math.min(...coordinates) - margin, max: Math.max(...coordinates) + margin};
  });
  // A metre is as long one way as the other, so the shorter side grows to a readable shape.
  const span = side => side.max - side.min;
  const shape = Math.min(1.2, Math.max(0.45, span(yAxis) / span(xAxis)));
  const grow = (side, length) => Object.assign(side, {min: side.min - (length - span(side)) / 2, max: side.max + (length - span(side)) / 2});
  const widthM = Math.max(span(xAxis), span(yAxis) / shape);
  const edges = {type: 'value', axisLine: {onZero: false}, axisLabel: {showMinLabel: false, showMaxLabel: false, hideOverlap: true}, splitLine: {show: false}};

  const ues = network.ues.map((ue, i) => ({value: [ue[0], ue[1], values[i]], ue, index: i}));
  const symbolSize = ues.length > 1000 ? 4 : 7;
  const describe = ({value, ue, index}) => [`UE ${index} in ${network.cells[ue[2]][3]}`, `shelter: ${ue[3]}`,
    value[2] === null ? 'no value' : words?.[value[2]] ?? `${short(value[2])} ${unit}`, `coupling gain ${short(ue[5])} dB`];
  chart(parent, title, [], {
    grid: {right: SCALE_PX},
    xAxis: axis('', {...grow(xAxis, widthM), ...edges}), yAxis: valueAxis('', {...grow(yAxis, widthM * shape), ...edges}),
    visualMap: colourScale(all, unit, words),
    series: [
      {type: 'scatter', data: ues.filter(ue => ue.value[2] !== null), symbolSize, progressive: 0, itemStyle: {opacity: 1}},
      {type: 'scatter', data: ues.filter(ue => ue.value[2] === null), symbolSize, progressive: 0, itemStyle: {color: '#fff', borderColor: '#888'}},
      cellMarks(network.cells),
    ],
    tooltip: {formatter: item => tooltipOf(item.data.ue ? describe(item.data) : [network.cells[item.dataIndex][3]])},
  }, width => (width - 58 - SCALE_PX) * shape);
}

function colourScale(values, unit, words) {
  const place = {seriesIndex: 0, dimension: 2, right: 0, top: 40, textStyle: {fontSize: 11}};
  if (words) {
    return {...place, type: 'piecewise', itemWidth: 8, itemHeight: 8, itemSymbol: 'circle', textGap: 3, pieces: [{value: 1, label: 'yes', color: '#74b3e0'}, {value: 0, label: 'no', color: '#a33500'}]};
  }
  const known = values.filter(value => value !== null).sort((a, b) => a - b);
  const [min, max] = [Math.floor(known[Math.floor(0.02 * known.length)] ?? 0), Math.ceil(known[Math.floor(0.98 * known.length)] ?? 0)];
  // Values beyond the scale take the colours of its ends.
  return {...place, type: 'continuous', min, max: Math.max(max, min + 1), itemWidth: 12, itemHeight: 110, text: [`${max} ${unit}`, `${min} ${unit}`], inRange: {color: RAMP}, hoverLink: false};
}

function cellMarks(cells) {
  return {
    type: 'custom', data: cells.map(cell => cell.slice(0, 2)), z: 5, progressive: 0,
    renderItem: ({dataIndex}, api) => {
      const [x, y] = api.coord(cells[dataIndex].slice(0, 2));
      const radians = cells[dataIndex][2] * Math.PI / 180;
      return {type: 'group', children: [
        {type: 'line', shape: {x1: x, y1: y, x2: x + 11 * Math.cos(radians), y2: y - 11 * Math.sin(radians)}, style: {stroke: '#000', lineWidth: 2}},
        {type: 'circle', shape: {cx: x, cy: y, r: 3.5}, style: {fill: '#fff', stroke: '#000', lineWidth: 2}},
      ]};
    },
  };
}
