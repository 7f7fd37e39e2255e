// These differ in lightness as well as in hue, so they stay apart in grey.
const FILLS = ['#74b3e0', '#d55e00', '#0b2545', '#f7ef8a', '#009e73', '#e3a9c9', '#5b3a8c', '#b0b0b0'];

function drawMaps(parent, point) {
  const note = document.getElementById('map-note');
  if (point.mapSlots === 0) {
    note.textContent = 'No map was kept for this point. Maps are kept for the 12 points with the most UEs, unless mapSlots is 0.';
    return;
  }
  note.textContent = `${point.mapSlots} slots of seed ${point.firstSeed}${point.network ? ` in ${point.network.cells[point.network.ues[0][2]][3]}` : ''}, with the same channel and packets for every scheduler. `
    + 'Hover over a grant for its UE, MCS, CQI and delay. A black outline marks a retransmission.';
  data.schedulers.forEach((name, s) => chart(parent, name, point.classes, {
    xAxis: axis('slot', {type: 'value', min: point.mapFirstSlot, max: point.mapFirstSlot + point.mapSlots, minInterval: 1, splitLine: {show: false}}),
    yAxis: valueAxis('RB', {min: 0, max: point.rbs, minInterval: 1, splitLine: {show: false}}),
    series: point.classes.map((className, c) => tiles(className, FILLS[c % FILLS.length], point.schedulers[s].map.filter(tile => point.classOfUe[tile[1]] === c))),
    tooltip: {formatter: item => describeTile(item.seriesName, item.value)},
  }, 300));
}

function tiles(name, fill, rows) {
  return {
    type: 'custom', name, color: fill, data: rows, encode: {x: 0, y: 2}, progressive: 0,
    renderItem: ({dataIndex}, api) => {
      const [slot, , startRb, rbs, , , , , isRetransmission] = rows[dataIndex];
      const [left, top] = api.coord([slot, startRb + rbs]);
      const [right, bottom] = api.coord([slot + 1, startRb]);
      return {
        type: 'rect', shape: {x: left, y: top, width: right - left, height: bottom - top}, z2: isRetransmission,
        style: {fill, stroke: isRetransmission ? '#000' : '#fff', lineWidth: isRetransmission ? 1.2 : 0.4},
      };
    },
  };
}

function describeTile(className, [slot, ue, startRb, rbs, mcs, rank, cqi, delayMs, isRetransmission]) {
  return tooltipOf([
    `UE ue${ue} (${className})`,
    `slot ${slot}, RBs ${startRb} to ${startRb + rbs - 1}${isRetransmission ? ', retransmission' : ''}`,
    `MCS ${mcs}, rank ${rank}, mean CQI ${cqi}`,
    `head-of-line delay ${delayMs} ms`,
  ]);
}
