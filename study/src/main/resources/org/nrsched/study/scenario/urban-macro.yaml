# A macro network under full load: 21 cells of 4x4 on 20 MHz, with the channel of TR 38.901.
name: urban-macro
schedulers: [jade:pf, leap:pf, first-fit:pf, type0:pf, packer:pf, 'packer:pf:link=risk']
ues: [10]
seeds: 4
slots: 1200
warmupSlots: 400
carrier: {frequencyGhz: 3.5, bandwidthMhz: 20, numerology: 1, rbgRbs: 4, effectiveMcs: eesm}
network: {environment: uma, sites: 7, sectors: 3, siteDistanceM: 500, wrapAround: true}
radio: {txPowerDbm: 44, noiseFigureDb: 9, gnbAntennas: 4, ueAntennas: 4, panel: {rowsPerPort: 8, verticalWavelengths: 0.8, tiltDeg: 9}}
channel: {model: spatial, speedKmh: 3}
csi: {cqi: differential, subbandRbs: 4, periodSlots: 40, rankPeriodSlots: 40, delaySlots: 4}
link: {model: harq, receiver: realistic, combining: incremental}
traffic:
  - {name: data, model: full-buffer}
