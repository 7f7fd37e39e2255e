# Control traffic in a cluttered factory hall: 8 cells under the ceiling, on 40 MHz TDD.
name: indoor-factory
schedulers: [jade, first-fit, first-fit:deadline, type0:deadline, packer:deadline, 'packer:deadline:link=risk']
ues: [16, 24]
seeds: 4
slots: 1200
warmupSlots: 400
carrier: {frequencyGhz: 3.75, bandwidthMhz: 40, numerology: 1, rbgRbs: 8, dataResPerRb: 132, effectiveMcs: eesm, tddPattern: DDSU}
limits: {maxGrants: 12}
network: {environment: inf-dh, hallLengthM: 120, hallWidthM: 60, siteDistanceM: 30}
radio: {txPowerDbm: 24, noiseFigureDb: 9, gnbAntennas: 4, ueAntennas: 2, panel: {element: ceiling, mechanicalTiltDeg: 90}}
channel: {model: spatial, speedKmh: 3}
csi: {cqi: differential, subbandRbs: 8, periodSlots: 16, rankPeriodSlots: 80, delaySlots: 4}
link: {model: harq, receiver: realistic, combining: incremental, feedbackDelaySlots: 3}
traffic:
  - {name: control, model: periodic, share: 2, fiveQi: 82, packetBits: 2040, packetsPerSecond: 500}
  - {name: vehicle, model: periodic, fiveQi: 83, packetBits: 10832, packetsPerSecond: 100}
