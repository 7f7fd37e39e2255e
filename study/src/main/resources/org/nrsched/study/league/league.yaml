# Every scenario has HARQ and the realistic receiver, and a load at which the baseline leaves about 10 to 20% of the UEs unsatisfied.
# A drop has the 100 packets for each UE that a loss target of 1% needs. The league marks targets that need more.
baseline: first-fit:deadline
schedulers: [jade, dase, date, leap, first-fit, jade:deadline, leap:deadline, type0:deadline, packer:deadline,
  'first-fit:deadline:link=olla-plus', 'packer:deadline:link=olla-plus',
  'date:link=risk', 'jade:deadline:link=risk', 'leap:deadline:link=risk', 'first-fit:deadline:link=risk',
  'type0:deadline:link=risk', 'packer0:deadline:link=risk', 'packer:mlwdf:link=risk', 'packer:deadline:link=risk']
scenarios:
  # Our schedulers were tuned on these seven, with seeds from 101 on.
  - {name: deployed, preset: deployed}
  - name: fast-ues
    preset: deployed
    changes:
      ues: 24
      slots: 2000
      warmupSlots: 300
      carrier: {frequencyGhz: 2.1, bandwidthMhz: 20, numerology: 0, rbgRbs: 8, effectiveMcs: eesm}
      cell: {radiusM: 400, lineOfSight: random}
      radio: {txPowerDbm: 43, antennaGainDb: 6, interferenceMarginDb: 14, gnbAntennas: 2, ueAntennas: 2}
      channel: {model: tdl-c, delaySpreadNs: 300, dopplerHz: 160}
      csi: {cqi: differential, subbandRbs: 8, periodSlots: 10, rankPeriodSlots: 40, delaySlots: 4}
      traffic:
        - {name: steering, model: periodic, delayBudgetMs: 12, dropProbability: 0.001, packetBits: 8000, packetsPerSecond: 100}
        - {name: video, delayBudgetMs: 80, dropProbability: 0.02, packetBits: 12000, packetsPerSecond: 300}
  - {name: factory, preset: factory, changes: {ues: 72, slots: 3400}}
  - {name: uplink, preset: uplink, changes: {ues: 78, slots: 4000}}
  - {name: indoor-factory, preset: indoor-factory, changes: {ues: 16, slots: 800, warmupSlots: 200}}
  - {name: urban-macro, preset: urban-macro, changes: {seeds: 4, slots: 500, warmupSlots: 300}}
  - name: small-packets
    preset: deployed
    changes:
      ues: 100
      slots: 2400
      warmupSlots: 400
      carrier: {frequencyGhz: 2.1, bandwidthMhz: 20, numerology: 0, rbgRbs: 8, effectiveMcs: eesm}
      limits.maxGrants: 275
      control: {symbols: 1}
      cell: {radiusM: 400, lineOfSight: random, shadowing: true}
      radio: {txPowerDbm: 43, antennaGainDb: 6, interferenceMarginDb: 20, gnbAntennas: 2, ueAntennas: 2}
      channel: {model: tdl-c, delaySpreadNs: 300, dopplerHz: 10}
      csi: {cqi: differential, subbandRbs: 8, periodSlots: 20, rankPeriodSlots: 40, delaySlots: 4}
      traffic:
        - {name: voice, model: periodic, share: 2, delayBudgetMs: 50, dropProbability: 0.01, packetBits: 400, packetsPerSecond: 50}
        - {name: game, model: periodic, delayBudgetMs: 15, dropProbability: 0.01, packetBits: 800, packetsPerSecond: 125}
        - {name: signalling, delayBudgetMs: 10, dropProbability: 0.01, packetBits: 500, packetsPerSecond: 200}
  # These were held out.
  - {name: wideband, preset: deployed, changes: {csi.cqi: wideband, ues: 31, slots: 2000, warmupSlots: 400}}
  - name: fresh-csi
    preset: paper
    changes: {ues: 56, warmupSlots: 400, carrier.effectiveMcs: eesm, link: {model: harq, receiver: realistic}}
  - {name: xr, preset: xr, changes: {ues: 42, slots: 3400, warmupSlots: 600}}
  - name: mmwave
    preset: xr
    changes:
      ues: 62
      slots: 13600
      warmupSlots: 640
      carrier: {frequencyGhz: 28, bandwidthMhz: 100, numerology: 3, rbgRbs: 4, mcsTable: qam64, dataResPerRb: 132, effectiveMcs: eesm, tddPattern: DDDSU}
      limits.maxGrants: 4
      cell.radiusM: 80
      radio: {txPowerDbm: 33, antennaGainDb: 18, noiseFigureDb: 10, gnbAntennas: 2, ueAntennas: 2}
      channel: {model: tdl-a, delaySpreadNs: 30, speedKmh: 3}
      csi: {cqi: differential, subbandRbs: 8, periodSlots: 40, rankPeriodSlots: 160, delaySlots: 8}
      traffic:
        - {name: game, model: xr, delayBudgetMs: 15, dropProbability: 0.01, packetBits: 133000, packetsPerSecond: 60}
        - {name: control, model: periodic, delayBudgetMs: 4, dropProbability: 0.001, packetBits: 4000, packetsPerSecond: 500}
  - name: uplink-tdd
    preset: factory
    changes:
      ues: 28
      slots: 3400
      carrier: {direction: uplink, frequencyGhz: 3.5, bandwidthMhz: 40, numerology: 1, rbgRbs: 8, effectiveMcs: eesm, tddPattern: DDSU}
      cell: {radiusM: 150, minDistanceM: 10, environment: umi, lineOfSight: random, shadowing: true}
      radio: {antennaGainDb: 8, noiseFigureDb: 5, interferenceMarginDb: 3, gnbAntennas: 4, ueAntennas: 2}
      channel: {model: tdl-c, delaySpreadNs: 100, speedKmh: 15}
      uplink.p0Dbm: -85
      traffic:
        - {name: pose, model: periodic, delayBudgetMs: 10, dropProbability: 0.01, packetBits: 800, packetsPerSecond: 250}
        - {name: camera, model: xr, delayBudgetMs: 30, dropProbability: 0.01, packetBits: 35000, packetsPerSecond: 60}
  - name: narrow-coreset
    preset: xr
    changes:
      ues: 160
      slots: 4400
      warmupSlots: 600
      carrier: {frequencyGhz: 3.5, bandwidthMhz: 60, numerology: 1, rbgRbs: 16, effectiveMcs: eesm, tddPattern: DDDSU}
      limits.maxGrants: 275
      control: {symbols: 2, rbs: 48, interleaverSize: 2}
      radio: {txPowerDbm: 33, antennaGainDb: 8, interferenceMarginDb: 22, gnbAntennas: 4, ueAntennas: 2}
      traffic:
        - {name: pose, model: periodic, delayBudgetMs: 8, dropProbability: 0.01, packetBits: 800, packetsPerSecond: 250}
        - {name: sensor, share: 2, delayBudgetMs: 20, dropProbability: 0.01, packetBits: 1600, packetsPerSecond: 100}
        - {name: video, model: xr, delayBudgetMs: 30, dropProbability: 0.01, packetBits: 16000, packetsPerSecond: 60}
  - {name: dense-urban, preset: dense-urban, changes: {ues: 7, seeds: 3, slots: 3400, warmupSlots: 200}}
  - name: full-buffer
    preset: deployed
    changes: {ues: 16, slots: 1600, warmupSlots: 400, carrier.bandwidthMhz: 40, carrier.rbgRbs: 8, csi.subbandRbs: 8, traffic: [{name: data, model: full-buffer}]}
