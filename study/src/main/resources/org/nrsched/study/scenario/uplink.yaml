# The uplink of a macro cell: 20 MHz FDD, DFT-s-OFDM and HARQ, for voice, sensors and cameras.
name: uplink
schedulers: [jade, dase, date, leap, first-fit, first-fit:deadline, packer:deadline]
ues: [30, 45, 60]
seeds: 10
slots: 2000
warmupSlots: 400
carrier: {direction: uplink, frequencyGhz: 1.8, bandwidthMhz: 20, numerology: 0, rbgRbs: 8, mcsTable: qam64, dataResPerRb: 144}
# The band's edges hold the uplink control channel.
limits: {maxGrants: 10, reservedRbs: [{startRb: 0, rbs: 3}, {startRb: 103, rbs: 3}]}
cell: {radiusM: 500, environment: uma, lineOfSight: random, shadowing: true}
radio: {antennaGainDb: 10, noiseFigureDb: 5, interferenceMarginDb: 3, gnbAntennas: 4, ueAntennas: 1}
channel: {model: tdl-c, delaySpreadNs: 300, dopplerHz: 5}
csi: {subbandRbs: 8, periodSlots: 10, rankPeriodSlots: 10, delaySlots: 2}
link: {model: harq, receiver: realistic, combining: incremental}
uplink: {p0Dbm: -85, alpha: 0.8, bufferReportDelaySlots: 4, grantDelaySlots: 2, waveform: dft-s-ofdm}
traffic:
  - {name: voice, model: periodic, fiveQi: 1, packetBits: 640, packetsPerSecond: 50}
  - {name: sensor, fiveQi: 84, packetBits: 2400, packetsPerSecond: 50}
  - {name: camera, model: xr, delayBudgetMs: 100, dropProbability: 0.01, packetBits: 80000, packetsPerSecond: 25}
