# The study of Sun and Moon: 100 MHz, 4x4 EPA, four traffic classes and an ideal link.
name: paper
schedulers: [jade, dase, date, leap, type0, packer:deadline]
metric: mlwdf
ues: [10, 20, 30, 40, 50, 60, 70]
seeds: 10
slots: 1200
carrier: {frequencyGhz: 3.5, bandwidthMhz: 100, numerology: 1, rbgRbs: 4, mcsTable: qam256, dataResPerRb: 144, effectiveMcs: median}
cell: {radiusM: 250, minDistanceM: 35, environment: uma, lineOfSight: never, shadowing: false}
radio: {txPowerDbm: 23, antennaGainDb: 5.3, noiseFigureDb: 7, gnbAntennas: 4, ueAntennas: 4}
channel: {model: epa, dopplerHz: 20, correlation: low}
csi: {cqi: subband, subbandRbs: 4, periodSlots: 1, rankPeriodSlots: 10, delaySlots: 1}
link: {model: ideal}
traffic:
  - {name: eMBB, delayBudgetMs: 100, dropProbability: 0.1, packetBits: 12000, packetsPerSecond: 1000}
  - {name: arVr2, delayBudgetMs: 7, dropProbability: 0.001, packetBits: 32768, packetsPerSecond: 60}
  - {name: ITS, delayBudgetMs: 7, dropProbability: 0.00001, packetBits: 10960, packetsPerSecond: 100}
  - {name: powerDist2, delayBudgetMs: 6, dropProbability: 0.00001, packetBits: 2000, packetsPerSecond: 1200}
