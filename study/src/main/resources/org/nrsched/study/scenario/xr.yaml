# A street cell that streams XR video beside downloads: 100 MHz TDD with HARQ.
name: xr
schedulers: [jade, date, leap, first-fit, first-fit:deadline, type0, packer:deadline]
ues: [18, 24, 30, 36]
seeds: 10
slots: 4000
warmupSlots: 1000
carrier: {frequencyGhz: 3.5, bandwidthMhz: 100, numerology: 1, rbgRbs: 16, dataResPerRb: 132, tddPattern: DDDSU}
limits: {maxGrants: 8}
cell: {radiusM: 115, minDistanceM: 10, environment: umi, lineOfSight: random, shadowing: true}
radio: {txPowerDbm: 40, antennaGainDb: 8, interferenceMarginDb: 9, gnbAntennas: 4, ueAntennas: 4}
channel: {model: tdl-a, delaySpreadNs: 100, dopplerHz: 10}
csi: {cqi: differential, subbandRbs: 16, periodSlots: 10, rankPeriodSlots: 40, delaySlots: 4}
link: {model: harq, receiver: realistic, combining: incremental}
traffic:
  # 30 Mb/s at 60 frames a second, of which 99% must arrive within 10 ms.
  - {name: video, model: xr, share: 2, delayBudgetMs: 10, dropProbability: 0.01, packetBits: 500000, packetsPerSecond: 60}
  - {name: download, model: ftp3, delayBudgetMs: 1000, dropProbability: 0.1, packetBits: 4000000, packetsPerSecond: 2}
