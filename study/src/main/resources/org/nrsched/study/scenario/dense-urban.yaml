# XR video in a dense city: 21 cells of 32 ports on 100 MHz TDD, as in TR 38.838.
name: dense-urban
schedulers: [jade, first-fit:deadline, type0:deadline, packer:deadline, 'packer:deadline:link=risk']
ues: [6, 8]
seeds: 2
slots: 1600
warmupSlots: 200
carrier: {frequencyGhz: 4, bandwidthMhz: 100, numerology: 1, rbgRbs: 16, dataResPerRb: 132, effectiveMcs: eesm, tddPattern: DDDSU}
limits: {maxGrants: 8}
network: {environment: uma, sites: 7, sectors: 3, siteDistanceM: 200, minDistanceM: 10, wrapAround: true}
# 44 dBm for each 20 MHz, on 8 rows and 8 columns of crossed elements.
radio: {txPowerDbm: 51, noiseFigureDb: 9, gnbAntennas: 32, ueAntennas: 4, panel: {portRows: 2, rowsPerPort: 4, verticalWavelengths: 0.8, tiltDeg: 12}}
channel: {model: spatial, speedKmh: 3}
csi: {cqi: differential, subbandRbs: 16, periodSlots: 20, rankPeriodSlots: 80, delaySlots: 4}
link: {model: harq, receiver: realistic, combining: incremental}
traffic:
  # 30 Mb/s at 60 frames a second, of which 99% must arrive within 10 ms.
  - {name: video, model: xr, delayBudgetMs: 10, dropProbability: 0.01, packetBits: 500000, packetsPerSecond: 60, blerTarget: 0.1}
