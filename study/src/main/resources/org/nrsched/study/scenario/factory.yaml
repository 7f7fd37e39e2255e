# A private network in a factory hall: 40 MHz TDD with HARQ, for robots, vehicles and screens.
name: factory
schedulers: [jade, date, leap, first-fit, first-fit:deadline, type0, packer:deadline]
ues: [36, 48, 60]
seeds: 10
slots: 2000
warmupSlots: 400
carrier: {frequencyGhz: 3.75, bandwidthMhz: 40, numerology: 1, rbgRbs: 8, dataResPerRb: 132, tddPattern: DDSU}
limits: {maxGrants: 12}
cell: {radiusM: 50, minDistanceM: 3, environment: inh-mixed, lineOfSight: random, shadowing: true, gnbHeightM: 8}
radio: {txPowerDbm: 24, antennaGainDb: 3, interferenceMarginDb: 3, gnbAntennas: 4, ueAntennas: 2}
channel: {model: tdl-c, delaySpreadNs: 50, dopplerHz: 10}
csi: {cqi: differential, subbandRbs: 8, periodSlots: 8, rankPeriodSlots: 40, delaySlots: 4}
link: {model: harq, receiver: realistic, combining: incremental, feedbackDelaySlots: 3}
traffic:
  - {name: control, model: periodic, share: 2, fiveQi: 82, packetBits: 2040, packetsPerSecond: 500}
  - {name: vehicle, model: periodic, fiveQi: 83, packetBits: 10832, packetsPerSecond: 100}
  - {name: screen, model: xr, delayBudgetMs: 30, dropProbability: 0.01, packetBits: 133000, packetsPerSecond: 60}
