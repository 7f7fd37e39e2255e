# Dense Urban of ITU-R M.2412 with channel model A, as TR 37.910 has it, but with one UE on an RB.
name: dense urban efficiency
schedulers: [type0:pf, packer:pf, 'packer:pf:link=risk']
ues: [10]
seeds: 2
slots: 500
warmupSlots: 300
carrier: {frequencyGhz: 4, bandwidthMhz: 10, subcarrierSpacingKhz: 15, dataResPerRb: 132, effectiveMcs: eesm}
network: {siteDistanceM: 200, minDistanceM: 10, legacyWalls: true, carShare: 1}
radio: {txPowerDbm: 41, gnbAntennas: 32, panel: {portRows: 2, rowsPerPort: 4, verticalWavelengths: 0.8, tiltDeg: 12}}
channel: {model: spatial, speedKmh: 3}
csi: {cqi: differential, periodSlots: 5, rankPeriodSlots: 20, delaySlots: 4}
link: {model: harq, receiver: realistic, combining: incremental}
traffic: [{name: data, model: full-buffer}]
