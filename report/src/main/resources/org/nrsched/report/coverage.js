setTitle('coverage');
document.getElementById('scenario').textContent = data.scenario;
document.getElementById('notes').textContent = [`The maps show ${data.network.ues.length} UEs. A line shows where a cell faces.`, ...data.notes].join(' ');
drawTable(emptied('table'), data.table);
const maps = emptied('maps-of-sites');
siteMap(maps, 'SINR', data.network, data.network.ues.map(ue => ue[4]), {unit: 'dB'});
siteMap(maps, 'Coupling gain', data.network, data.network.ues.map(ue => ue[5]), {unit: 'dB'});
const cdfs = emptied('cdfs');
for (const names of [['SINR', 'SIR'].filter(name => data.curves[name]), ['Coupling gain']]) {
  cdfChart(cdfs, names.join(' and '), 'dB', names, names.map(name => data.curves[name]));
}
