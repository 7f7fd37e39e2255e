# When is contiguous allocation worth it? Type 0 against type 1, with a real control channel. See docs/results.md.
name: contiguity
# Both have the same objective, metric and link adapter. Type 0 has the standard's RBGs of 16 RBs at every granularity.
schedulers: ['packer0:deadline:link=risk', 'packer:deadline:link=risk']
ues: [100]
seeds: 4
slots: 1200
warmupSlots: 400
mapSlots: 0
carrier: {rbgRbs: 16, effectiveMcs: eesm}
cell: {radiusM: 150, environment: umi, lineOfSight: random, shadowing: true}
radio: {txPowerDbm: 40, antennaGainDb: 8, interferenceMarginDb: 20, gnbAntennas: 4, ueAntennas: 2}
channel: {model: tdl-c, delaySpreadNs: 100, dopplerHz: 20}
csi: {cqi: subband, subbandRbs: 16, rankPeriodSlots: 80, delaySlots: 1}
link: {model: harq, receiver: realistic, combining: incremental}
control: {}
sweep:
  - setting: traffic
    values:
      - '[{name: data, packetBits: 800, packetsPerSecond: 1000, delayBudgetMs: 3, dropProbability: 0.01}]'
      - '[{name: data, packetBits: 24000, packetsPerSecond: 200, delayBudgetMs: 20, dropProbability: 0.01}]'
  - {setting: csi.periodSlots, values: [4, 80]}
  - setting: control
    values: ['{rbs: 96}', '{rbs: 96, dci: compact}', '{rbs: 270}', '{rbs: 270, dci: compact}']
  - {setting: limits.granularityRbs, values: [1, 2, 4, 8, 16]}
